/* Every vector loop again, for AVX2: see base/vector_ops.h. */
#include "base/vectors.h"

#ifdef HAVE_X86_VECTORS
#define COMPILING_FOR_AVX2 1
#include "base/byte_set_vectors.c"
#include "engine/bitmask/bitmask_vectors.c"
#include "lines/line_bytes_vectors.c"
#include "prefilter/find_vectors.c"
#include "prefilter/shift_and_vectors.c"
#endif

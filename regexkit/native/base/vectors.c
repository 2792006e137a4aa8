#include "base/vectors.h"

VectorLevel vector_level;

VectorLevel best_vector_level(void)
{
#ifdef HAVE_X86_VECTORS
    return __builtin_cpu_supports("avx2") ? VECTORS_AVX2 : VECTORS_SSE2;
#else
    return VECTORS_NONE;
#endif
}

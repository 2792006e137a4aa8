#include "base/vectors.h"

VectorLevel vector_level;

VectorLevel best_vector_level(void)
{
#if defined(HAVE_X86_VECTORS)
    return __builtin_cpu_supports("avx2")    ? VECTORS_32
           : __builtin_cpu_supports("ssse3") ? VECTORS_16
                                             : VECTORS_NONE;
#elif defined(HAVE_VECTORS)
    return VECTORS_16;
#else
    return VECTORS_NONE;
#endif
}

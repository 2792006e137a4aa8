/* Which vector instructions may be used, and the byte projection, by which one vector loop serves
   text of any width. vector_ops.h says how to write such a loop.

   A character projects to min(character & keep, 255). So U+0436 is 255 under KEEP_ALL_BITS, like
   every wide character, and 0x36 under KEEP_LOW_BYTE, like "6". */
#ifndef REGEXKIT_VECTORS_H
#define REGEXKIT_VECTORS_H

#include "base/common.h"

/* REGEXKIT_PORTABLE builds what other processors and compilers get. */
#if defined(__GNUC__) && !defined(REGEXKIT_PORTABLE)
#if defined(__x86_64__)
#define HAVE_X86_VECTORS 1
#define HAVE_VECTORS 1
#elif defined(__AARCH64EL__) && defined(__ARM_NEON)
#define HAVE_VECTORS 1
#endif
#endif

/* By bytes in a vector: 16 is SSSE3 or NEON, and 32 is AVX2. */
typedef enum { VECTORS_NONE, VECTORS_16, VECTORS_32 } VectorLevel;

/* Chosen from the processor at import. Tests lower it. */
extern VectorLevel vector_level;

VectorLevel best_vector_level(void);

/* Call loop_32, loop_16 or loop_portably: the widest that the processor has and `length`
   characters fill. */
#if defined(HAVE_X86_VECTORS)
#define BY_VECTORS(length, loop, ...)                                                              \
    (vector_level == VECTORS_32 && (length) >= 32     ? loop##_32(__VA_ARGS__)                     \
     : vector_level != VECTORS_NONE && (length) >= 16 ? loop##_16(__VA_ARGS__)                     \
                                                      : loop##_portably(__VA_ARGS__))
#elif defined(HAVE_VECTORS)
#define BY_VECTORS(length, loop, ...)                                                              \
    (vector_level != VECTORS_NONE && (length) >= 16 ? loop##_16(__VA_ARGS__)                       \
                                                    : loop##_portably(__VA_ARGS__))
#else
#define BY_VECTORS(length, loop, ...) loop##_portably(__VA_ARGS__)
#endif

#define KEEP_ALL_BITS 0x1FFFFF
#define KEEP_LOW_BYTE 0xFF

INLINE uint8_t projected_byte(const void *data, Position at, uint32_t keep, int width)
{
    uint32_t character = read_character(data, at, width);
    return (uint8_t)(width == 1 ? character : Py_MIN(character & keep, 255));
}

#endif

/* What every file of the extension shares: texts, outcomes and a few compiler hints. */
#ifndef REGEXKIT_COMMON_H
#define REGEXKIT_COMMON_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#if defined(__GNUC__)
#define INLINE static inline __attribute__((always_inline))
#define NOINLINE __attribute__((noinline))
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
/* Keeps the compiler from folding a value into later arithmetic. */
#define COMPUTE_NOW(value) __asm__("" : "+r"(value))
#else
#define INLINE static inline
#define NOINLINE
#define UNLIKELY(condition) (condition)
#define COMPUTE_NOW(value) ((void)0)
#endif

/* A loop is written once, as an INLINE function whose last parameter is the character width.
   This makes the compiler specialize it for each. */
#define BY_WIDTH(width, function, ...)                                                             \
    ((width) == 1   ? function(__VA_ARGS__, 1)                                                     \
     : (width) == 2 ? function(__VA_ARGS__, 2)                                                     \
                    : function(__VA_ARGS__, 4))

#define CACHE_LINE 64

typedef Py_ssize_t Position;

/* Bytes, or a str at its own width. `length` is already cut to `endpos`. */
typedef struct {
    const void *data;
    Position length;
    int width;
} Text;

typedef struct {
    Position start, end;
} Span;

typedef enum {
    FAILED = -1, /* a Python exception is set, and the GIL is held */
    NOT_FOUND = 0,
    FOUND = 1,
    GAVE_UP = 2, /* another engine would do better */
} Outcome;

INLINE uint32_t read_character(const void *data, Position at, int width)
{
    return width == 1   ? ((const uint8_t *)data)[at]
           : width == 2 ? ((const uint16_t *)data)[at]
                        : ((const uint32_t *)data)[at];
}

INLINE int lowest_bit(uint64_t bits)
{
#if defined(__GNUC__)
    return __builtin_ctzll(bits);
#else
    int index = 0;
    for (; !(bits & 1); bits >>= 1)
        index++;
    return index;
#endif
}

INLINE int highest_bit(uint64_t bits)
{
#if defined(__GNUC__)
    return 63 - __builtin_clzll(bits);
#else
    int index = 0;
    while (bits >>= 1)
        index++;
    return index;
#endif
}

INLINE uint64_t load_little_endian(const uint8_t *from)
{
    uint64_t bits = 0;
#if PY_BIG_ENDIAN
    for (int i = 0; i < 8; i++)
        bits |= (uint64_t)from[i] << 8 * i;
#else
    memcpy(&bits, from, sizeof bits);
#endif
    return bits;
}

INLINE bool bit_at(const uint8_t *bits, size_t index)
{
    return bits[index >> 3] >> (index & 7) & 1;
}

#endif

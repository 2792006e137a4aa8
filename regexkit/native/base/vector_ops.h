/* One interface to SSSE3, AVX2 and NEON, so that each vector loop is written once.

   A Vector is VECTOR_SIZE unsigned bytes. C's operators work on it byte by byte, by an extension of
   GCC and Clang, so only what has no operator is here: loads, table look-ups, and turning flags
   into bits. This says which of the characters from `at` are digits:

       Vector bytes = vector_project(data, at, KEEP_ALL_BITS, width);
       uint32_t digits = vector_bits((Flags)(bytes - '0' < 10), width);

   The loops are in the files named *_vectors.c. Each is compiled as it stands for 16 bytes, and on
   x86 again for 32, by avx2.c. Mark its functions VECTORIZED, name its entry SIZED(loop), write a
   plain loop_portably beside the caller, and call them through BY_VECTORS. */
#ifndef REGEXKIT_VECTOR_OPS_H
#define REGEXKIT_VECTOR_OPS_H

#include "base/vectors.h"

#ifdef HAVE_VECTORS

#ifdef COMPILING_FOR_AVX2
#define VECTOR_SIZE 32
#define SIZED(loop) loop##_32
#else
#define VECTOR_SIZE 16
#define SIZED(loop) loop##_16
#endif

typedef uint8_t Vector __attribute__((vector_size(VECTOR_SIZE)));

/* Each byte is 255 for yes or 0 for no. A comparison gives these, but signed: cast it. */
typedef Vector Flags;

/* A block is 64 characters, so that its flags fill one word of bits. */
#define VECTORS_PER_BLOCK (64 / VECTOR_SIZE)

/* Each of the three headers below defines:

   vector_table(table)                   16 bytes, ready for the two look-ups
   vector_by_low_nibble(table, bytes)    table[byte & 15], but 0 for a byte from 128 up
   vector_by_high_nibble(table, bytes)   table[byte >> 4]
   vector_narrow(from, keep, width)      the projections of characters of 2 or 4 bytes, in any order
   vector_any(flags)                     whether any flag is set
   vector_bits(flags, width)             bit i is the flag of character i, whatever that order was
   vector_block_bits(flags, width)       the same for the VECTORS_PER_BLOCK vectors of a block */
#if defined(COMPILING_FOR_AVX2)
#include "base/vector_ops_avx2.h"
#elif defined(HAVE_X86_VECTORS)
#include "base/vector_ops_ssse3.h"
#else
#include "base/vector_ops_neon.h"
#endif

/* `from` need not be aligned. */
VECTORIZED INLINE Vector vector_load(const uint8_t *from)
{
    Vector bytes;
    memcpy(&bytes, from, sizeof bytes);
    return bytes;
}

VECTORIZED INLINE Vector vector_of(uint8_t byte)
{
    return (Vector){0} + byte;
}

/* The projections of the VECTOR_SIZE characters from `at`. */
VECTORIZED INLINE Vector vector_project(const void *data, Position at, uint32_t keep, int width)
{
    const uint8_t *from = (const uint8_t *)data + at * width;
    return width == 1 ? vector_load(from) : vector_narrow(from, keep, width);
}

#endif
#endif

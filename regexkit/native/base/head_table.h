/* Which of many options can match at a position, going by its first few characters.

   An option's *head* says what each of its first characters can be. The table has the heads
   transposed: for each offset and character, a bit for each option that allows it. At "def" the
   three rows for d, e and f together leave de\w+ and \w+, but not do or \d+. */
#ifndef REGEXKIT_HEAD_TABLE_H
#define REGEXKIT_HEAD_TABLE_H

#include "base/byte_set.h"

/* Heads know a character by its *key*. An ASCII character has a key to itself, and the others share
   the upper 128 by their low bits, so that the letters of one script have different keys. */
INLINE uint8_t key_of(uint32_t character)
{
    return (uint8_t)(character < 256 ? character : character | 128);
}

#define HEAD_LENGTH 4

typedef struct {
    int length; /* nothing is known of later characters */
    ByteSet keys[HEAD_LENGTH];
} Head;

typedef struct {
    uint32_t count;  /* of options */
    uint32_t stride; /* the bytes in a row */
    uint32_t depth;  /* the offsets that have rows */
    uint8_t rows[];  /* by offset, then by key */
} HeadTable;

/* NULL if memory ran out. Free it with PyMem_RawFree. */
HeadTable *head_table_new(const Head *heads, uint32_t count);
size_t head_table_size(const HeadTable *table);

/* The rows for one position. */
typedef struct {
    const uint8_t *rows[HEAD_LENGTH];
    uint32_t count;
} HeadRows;

/* There must be a character at `at`. What lies past the end of the text rules nothing out. */
INLINE HeadRows head_rows_at(const HeadTable *table, const Text *text, Position at, int width)
{
    HeadRows found = {.count = table->count};
    Position known = Py_MIN(table->depth, text->length - at);
    found.rows[0] =
        table->rows + (size_t)key_of(read_character(text->data, at, width)) * table->stride;
    for (int offset = 1; offset < HEAD_LENGTH; offset++) {
        found.rows[offset] = found.rows[0];
        if (offset < known) {
            size_t key = key_of(read_character(text->data, at + offset, width));
            found.rows[offset] = table->rows + (256 * offset + key) * table->stride;
        }
    }
    return found;
}

/* Up to this many options fit one load. */
#define FEW_OPTIONS 63

/* For a table of so few: a bit for each that the position allows. It takes no HeadRows. */
INLINE uint64_t few_allowed_options(const HeadTable *table, const Text *text, Position at,
                                    int width)
{
    const uint8_t *rows = table->rows;
    const size_t stride = table->stride;
    uint64_t allowed = ((uint64_t)1 << table->count) - 1;
    Position stop = Py_MIN(at + table->depth, text->length);
    do {
        allowed &=
            load_little_endian(rows + key_of(read_character(text->data, at, width)) * stride);
        rows += 256 * stride;
    } while (++at < stop && allowed & (allowed - 1)); /* a single option can speak for itself */
    return allowed;
}

/* The first option from `option` on that the position allows. If there is none, `count` or more. */
INLINE uint32_t next_allowed_option(const HeadRows *found, uint32_t option)
{
    /* A load may run on into the next row, but those bits come after the last option's. */
    for (; option < found->count; option = (option & ~7u) + 64) {
        uint64_t allowed = UINT64_MAX;
        for (int offset = 0; offset < HEAD_LENGTH; offset++)
            allowed &= load_little_endian(found->rows[offset] + option / 8);
        if ((allowed >>= option % 8))
            return option + (uint32_t)lowest_bit(allowed);
    }
    return option;
}

#endif

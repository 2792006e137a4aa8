/* What the portable loops in line_bytes.c and the vector loops in line_bytes_vectors.c share. */
#ifndef REGEXKIT_LINE_BYTES_VECTORS_H
#define REGEXKIT_LINE_BYTES_VECTORS_H

#include "lines/line_bytes.h"

typedef Position BlockLoop(const Block *block, Position from, Position to);
BlockLoop count_lines_portably, count_lines_16, count_lines_32;
BlockLoop line_start_portably, line_start_16, line_start_32;

/* Whether each byte from `from` on may follow the three before it. `from` is at least 3. */
typedef bool Utf8Loop(const Block *block, Position from);
Utf8Loop is_utf8_portably, is_utf8_16, is_utf8_32;

/* Turn each NUL from `at` on into the terminator. */
typedef void NulLoop(uint8_t *data, Position at, Position length, uint8_t terminator);
NulLoop replace_nuls_portably, replace_nuls_16, replace_nuls_32;

/* Nonzero if in UTF-8 `byte` cannot follow the three before it. A macro, so that it serves bytes
   and vectors alike. In turn: a continuation byte is missing or stray; the byte never occurs; the
   form is overlong; it is a surrogate or above U+10FFFF. */
#define IS_MISPLACED(third, second, last, byte)                                                    \
    (((((last) >= 0xC0) | ((second) >= 0xE0) | ((third) >= 0xF0)) ^ (((byte) & 0xC0) == 0x80)) |   \
     (((byte) & 0xFE) == 0xC0) | ((byte) > 0xF4) | (((last) == 0xE0) & ((byte) < 0xA0)) |          \
     (((last) == 0xF0) & ((byte) < 0x90)) | (((last) == 0xED) & ((byte) >= 0xA0)) |                \
     (((last) == 0xF4) & ((byte) >= 0x90)))

#endif

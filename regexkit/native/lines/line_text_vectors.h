/* What line_text.c and the vector loop in line_text_vectors.c share. */
#ifndef REGEXKIT_LINE_TEXT_VECTORS_H
#define REGEXKIT_LINE_TEXT_VECTORS_H

#include "base/vectors.h"
#include "lines/line_text.h"

/* How far past a line the loop may read, in bytes, and write, in characters. */
#define DECODING_MARGIN 18

/* Decode valid UTF-8, and note where each character starts. Returns their number, or -1 if one is
   beyond the first plane. There is no version for 32 bytes, since shuffles stay within 16. */
Position decode_16(const uint8_t *bytes, uint16_t length, uint16_t *characters, uint16_t *starts);

#endif

/* One line of UTF-8 as the characters that a str pattern reads.

   An ASCII line is read in place, and any other is decoded into a scratch buffer. An invalid byte
   becomes a lone surrogate, as with Python's "surrogateescape"; grep's sets hold none of those. */
#ifndef REGEXKIT_LINE_TEXT_H
#define REGEXKIT_LINE_TEXT_H

#include "base/polling.h"

#define ESCAPED_BYTES 0xDC00

typedef struct {
    const uint8_t *bytes;
    Position length;
    Text text;
    /* The character last sought, and its offset in bytes. `line_seek` walks from here. */
    Position character, byte;
    const uint16_t *starts; /* that offset for every character, if decoding has noted them */
    void *scratch;
    size_t capacity;
} Line;

/* Each byte is a character, until `line_decode`. Start from a zeroed Line, and free its scratch at
   the end. */
INLINE void line_load_raw(Line *line, const uint8_t *bytes, Position length)
{
    line->bytes = bytes;
    line->length = length;
    line->character = line->byte = 0;
    line->starts = NULL;
    line->text = (Text){bytes, length, 1};
}

Outcome line_decode(Line *line, Fuel *fuel);
/* Quicker, for a line that is known to be valid UTF-8. `readable` bytes come after it. */
Outcome line_decode_valid(Line *line, Fuel *fuel, Position readable);
/* Once, before that. */
void line_text_init(void);

Position line_seek(Line *line, Position character);

/* Where a character lies in the line's bytes. */
INLINE Position line_byte_of(Line *line, Position character)
{
    if (line->text.width == 1)
        return character;
    return line->starts ? line->starts[character] : line_seek(line, character);
}

INLINE bool is_escaped_byte(uint32_t code)
{
    return (code & ~(uint32_t)0x7F) == (ESCAPED_BYTES | 0x80);
}

/* Read the character at `*at`, which is before `length`, and step past it. */
INLINE uint32_t decode_character(const uint8_t *bytes, Position *at, Position length)
{
    const uint8_t *from = bytes + (*at)++;
    uint32_t lead = from[0];
    if (lead < 0x80)
        return lead;
    int more = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    if (lead < 0xC2 || lead > 0xF4 || more > length - *at)
        return ESCAPED_BYTES | lead;
    uint32_t code = lead & (0x3F >> more);
    for (int i = 1; i <= more; i++) {
        if ((from[i] & 0xC0) != 0x80)
            return ESCAPED_BYTES | lead;
        code = code << 6 | (from[i] & 0x3F);
    }
    if (more == 2 ? code < 0x800 || (code >= 0xD800 && code < 0xE000)
                  : more == 3 && (code < 0x10000 || code > 0x10FFFF))
        return ESCAPED_BYTES | lead;
    *at += more;
    return code;
}

#endif

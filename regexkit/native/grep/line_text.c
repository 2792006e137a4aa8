#include "grep/line_text.h"

/* In units of `Fuel`, for each byte. */
#define COST_OF_DECODING 2

INLINE uint8_t greatest_byte(const uint8_t *bytes, Position length)
{
    uint8_t greatest = 0;
    for (Position at = 0; at < length; at++)
        greatest = Py_MAX(greatest, bytes[at]);
    return greatest;
}

INLINE bool is_ascii(const uint8_t *bytes, Position length)
{
    if (length < 8)
        return greatest_byte(bytes, length) < 0x80;
    uint64_t all, word;
    memcpy(&all, bytes + length - 8, 8);
    for (Position at = 0; at + 8 < length; at += 8) {
        memcpy(&word, bytes + at, 8);
        all |= word;
    }
    return !(all & 0x8080808080808080);
}

INLINE Outcome decode(Line *line, Fuel *fuel, int width)
{
    const uint8_t *bytes = line->bytes;
    void *scratch = line->scratch;
    Position length = line->length, count = 0;
    for (Position at = 0; at < length;) {
        Position from = at, stop = Py_MIN(length, at + POLL_INTERVAL);
        while (at < stop) {
            uint32_t code = decode_character(bytes, &at, length);
            if (width == 2)
                ((uint16_t *)scratch)[count++] = (uint16_t)code;
            else
                ((uint32_t *)scratch)[count++] = code;
        }
        if (!fuel_spend(fuel, COST_OF_DECODING * (at - from)))
            return FAILED;
    }
    line->text = (Text){scratch, count, width};
    return FOUND;
}

Outcome line_decode(Line *line, Fuel *fuel)
{
    const uint8_t *bytes = line->bytes;
    Position length = line->length;
    if (is_ascii(bytes, length))
        return FOUND;
    size_t width = greatest_byte(bytes, length) < 0xF0 ? 2 : 4;
    if ((size_t)length > line->capacity / width) {
        PyMem_RawFree(line->scratch);
        size_t room = (size_t)Py_MAX(length, 1024);
        line->scratch = room <= PY_SSIZE_T_MAX / width ? PyMem_RawMalloc(room * width) : NULL;
        line->capacity = line->scratch ? room * width : 0;
        if (!line->scratch)
            return raise_out_of_memory(fuel);
    }
    return width == 2 ? decode(line, fuel, 2) : decode(line, fuel, 4);
}

INLINE int bytes_of_character(const Text *text, Position at)
{
    uint32_t code = read_character(text->data, at, text->width);
    return is_escaped_byte(code) ? 1 : 1 + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
}

Position line_seek(Line *line, Position character)
{
    while (line->character < character)
        line->byte += bytes_of_character(&line->text, line->character++);
    while (line->character > character)
        line->byte -= bytes_of_character(&line->text, --line->character);
    return line->byte;
}

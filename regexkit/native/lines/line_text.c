#include "lines/line_text_vectors.h"

/* In units of `Fuel`, for each byte. */
#define COST_OF_DECODING 2

/* The bytes that each of its characters needs: 1 for ASCII, else 2, or 4 beyond the first plane. */
INLINE int width_of(const uint8_t *bytes, Position length)
{
    const uint64_t tops = 0x8080808080808080;
    uint64_t word = 0, any = 0, four_ones = 0;
    for (Position at = 0; length < 8 && at < length; at++)
        word = word << 8 | bytes[at];
    if (length >= 8)
        memcpy(&word, bytes + length - 8, 8);
    for (Position at = 0;; at += 8) {
        any |= word;
        uint64_t two_ones = word & word << 1;
        four_ones |= two_ones & two_ones << 2;
        if (at + 8 >= length)
            break;
        memcpy(&word, bytes + at, 8);
    }
    return four_ones & tops ? 4 : any & tops ? 2 : 1;
}

INLINE bool make_room(Line *line, int bytes_per_character)
{
    size_t characters = (size_t)line->length + DECODING_MARGIN, each = (size_t)bytes_per_character;
    if (characters <= line->capacity / each)
        return true;
    PyMem_RawFree(line->scratch);
    characters = Py_MAX(characters, 1024);
    line->scratch = characters <= PY_SSIZE_T_MAX / 4 ? PyMem_RawMalloc(characters * each) : NULL;
    line->capacity = line->scratch ? characters * each : 0;
    return line->scratch;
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
    int width = width_of(line->bytes, line->length);
    if (width == 1)
        return FOUND;
    if (!make_room(line, width))
        return raise_out_of_memory(fuel);
    return width == 2 ? decode(line, fuel, 2) : decode(line, fuel, 4);
}

Outcome line_decode_valid(Line *line, Fuel *fuel, Position readable)
{
#ifdef HAVE_VECTORS
    if (vector_level != VECTORS_NONE && readable >= DECODING_MARGIN && line->length <= UINT16_MAX) {
        if (!make_room(line, 2 * sizeof(uint16_t)))
            return raise_out_of_memory(fuel);
        uint16_t *characters = line->scratch, *starts = characters + line->length + DECODING_MARGIN;
        Position count = decode_16(line->bytes, (uint16_t)line->length, characters, starts);
        if (count >= 0 && count < line->length) {
            line->text = (Text){characters, count, 2};
            line->starts = starts;
        }
        if (count >= 0)
            return fuel_spend(fuel, line->length / 4) ? FOUND : FAILED;
    }
#endif
    (void)readable;
    return line_decode(line, fuel);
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

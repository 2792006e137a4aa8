#include "grep/line_output.h"
#include "lines/line_text.h"

#define LONGEST_NUMBER 20

void output_flush(Output *output)
{
    if (output->used && !output->has_failed) {
        bool was_released = output->fuel->released;
        hold_gil(output->fuel);
        PyObject *result = PyObject_CallFunction(output->write, "y#", output->buffer, output->used);
        output->has_failed = !result || PyErr_CheckSignals() < 0;
        Py_XDECREF(result);
        if (was_released && !output->has_failed)
            release_gil(output->fuel);
    }
    output->flushed += output->used;
    output->used = 0;
}

void output_put_long(Output *output, Piece piece)
{
    while (piece.length && !output->has_failed) {
        Py_ssize_t length = Py_MIN(piece.length, OUTPUT_CAPACITY - output->used);
        memcpy(output->buffer + output->used, piece.data, length);
        output->used += length;
        piece = (Piece){piece.data + length, piece.length - length};
        if (piece.length)
            output_flush(output);
    }
}

void output_put_number(Output *output, int64_t number, int width)
{
    if (UNLIKELY(OUTPUT_CAPACITY - output->used < LONGEST_NUMBER))
        output_flush(output);
    uint64_t rest = (uint64_t)Py_MAX(number, 0);
    int length = 1;
    for (uint64_t bound = 10; bound <= rest; bound *= 10)
        length++;
    char *start = output->buffer + output->used;
    char *at = start + Py_MIN(Py_MAX(length, width), LONGEST_NUMBER);
    output->used += at - start;
    for (; rest >= 100; rest /= 100) {
        unsigned pair = rest % 100;
        *--at = (char)('0' + pair % 10);
        *--at = (char)('0' + pair / 10);
    }
    *--at = (char)('0' + rest % 10);
    if (rest >= 10)
        *--at = (char)('0' + rest / 10);
    while (at > start)
        *--at = ' ';
}

static void put_escape(Output *output, uint32_t code)
{
    static const char specials[] = "\"\\\b\f\n\r\t", letters[] = "\"\\bfnrt";
    const char *special = code < 0x80 ? memchr(specials, (int)code, sizeof specials - 1) : NULL;
    char escape[6] = {'\\', special ? letters[special - specials] : 'u'};
    for (int i = 0; i < 4; i++)
        escape[2 + i] = "0123456789abcdef"[code >> (12 - 4 * i) & 15];
    output_put(output, (Piece){escape, special ? 2 : 6});
}

void output_put_escaped(Output *output, Piece piece)
{
    Position copied = 0;
    for (Position at = 0; at < piece.length && !output->has_failed;) {
        Position start = at;
        uint32_t code = decode_character((const uint8_t *)piece.data, &at, piece.length);
        if (UNLIKELY(code < ' ' || code == '"' || code == '\\' || is_escaped_byte(code))) {
            output_put(output, (Piece){piece.data + copied, start - copied});
            put_escape(output, code);
            copied = at;
        }
    }
    output_put(output, (Piece){piece.data + copied, piece.length - copied});
}

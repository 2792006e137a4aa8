/* Printed bytes on their way to a Python function, which gets them a buffer at a time.

   A failure is remembered and later bytes are dropped, so that callers need check only once for
   each line or match. */
#ifndef REGEXKIT_LINE_OUTPUT_H
#define REGEXKIT_LINE_OUTPUT_H

#include "base/polling.h"

#define OUTPUT_CAPACITY (1 << 17)

typedef struct {
    const char *data;
    Py_ssize_t length;
} Piece;

typedef struct {
    char *buffer;
    Py_ssize_t used;
    long long flushed; /* the bytes that came before those in the buffer */
    PyObject *write;
    Fuel *fuel;
    bool has_failed; /* then an exception is set, and the GIL is held */
} Output;

void output_flush(Output *output);
void output_put_long(Output *output, Piece piece);
/* Right-aligned in `width` columns. */
void output_put_number(Output *output, int64_t number, int width);
/* As the inside of a JSON string. */
void output_put_escaped(Output *output, Piece piece);

INLINE void output_put(Output *output, Piece piece)
{
    if (UNLIKELY(piece.length > OUTPUT_CAPACITY - output->used)) {
        output_put_long(output, piece);
    } else if (piece.length == 1) {
        output->buffer[output->used++] = *piece.data;
    } else if (piece.length) {
        memcpy(output->buffer + output->used, piece.data, piece.length);
        output->used += piece.length;
    }
}

#define PIECE(text) ((Piece){text, sizeof text - 1})

#endif

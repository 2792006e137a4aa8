/* The rows of an Arrow array of text, read a batch at a time.

   Whatever the layout, a batch is one stretch of bytes with the starts of its rows, so that vector
   loops can run over many rows at once. Offsets and views are checked as they are read. */
#ifndef REGEXKIT_COLUMNS_BATCH_H
#define REGEXKIT_COLUMNS_BATCH_H

#include "base/polling.h"

#define BATCH_ROWS 256
/* A batch ends at about this size. Views that do not lie side by side are copied together. */
#define BATCH_BYTES (1 << 15)

#define VIEW_SIZE 16

/* From `Chunk.for_native` in `columns/chunks.py`. It borrows the buffers. */
typedef struct {
    int slot_size; /* 4 or 8 for offsets, or VIEW_SIZE */
    Position offset, length;
    const uint8_t *validity; /* NULL if no row is null */
    const uint8_t *slots;
    PyObject *data; /* a tuple of memoryviews; one, unless the slots are views */
} Rows;

typedef struct {
    const uint8_t *data;
    int count;
    Position starts[BATCH_ROWS + 1]; /* from 0; the last is where the data ends */
    bool is_null[BATCH_ROWS];
    bool is_ascii;
    uint8_t copies[BATCH_BYTES + VIEW_SIZE];
} Batch;

/* For "O&" in PyArg_ParseTuple. */
int as_rows(PyObject *fields, void *rows);

/* Rows from `first` on, before `stop`. It ends before a faulty row, and if that is the first, it
   raises ValueError and returns false. With `is_utf8`, invalid UTF-8 is a fault. */
bool batch_load(Batch *batch, const Rows *rows, Position first, Position stop, bool is_utf8,
                Fuel *fuel);

/* The buffer of a contiguous memoryview, or NULL with an exception. */
const Py_buffer *contiguous_view(PyObject *object);

#endif

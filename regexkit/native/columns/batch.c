#include "columns/batch.h"
#include "base/byte_set.h"
#include "base/unpack.h"
#include "lines/line_bytes.h"

/* A view is a length, and then the text itself if it is this short. Otherwise it goes on with a
   prefix, the number of a buffer, and an offset into that. */
#define LONGEST_INLINE 12

static const ByteSet ASCII = {
    {{255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255}, {0}}};

const Py_buffer *contiguous_view(PyObject *object)
{
    if (PyMemoryView_Check(object) && PyBuffer_IsContiguous(PyMemoryView_GET_BUFFER(object), 'C'))
        return PyMemoryView_GET_BUFFER(object);
    invalid("buffer");
    return NULL;
}

int as_rows(PyObject *fields, void *address)
{
    Rows *rows = address;
    PyObject *validity, *slots;
    if (!unpack_tuple(fields, "innOOO!", &rows->slot_size, &rows->offset, &rows->length, &validity,
                      &slots, &PyTuple_Type, &rows->data))
        return false;
    const Py_buffer *bits = contiguous_view(validity), *index = contiguous_view(slots);
    if (!bits || !index)
        return false;
    for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(rows->data); i++)
        if (!contiguous_view(PyTuple_GET_ITEM(rows->data, i)))
            return false;
    rows->validity = bits->len ? bits->buf : NULL;
    rows->slots = index->buf;
    bool has_views = rows->slot_size == VIEW_SIZE;
    bool has_offsets =
        (rows->slot_size == 4 || rows->slot_size == 8) && PyTuple_GET_SIZE(rows->data) == 1;
    return ((has_views || has_offsets) && rows->offset >= 0 && rows->length >= 0 &&
            rows->length <= index->len / rows->slot_size - has_offsets - rows->offset &&
            (!bits->len || (rows->offset + rows->length + 7) / 8 <= bits->len)) ||
           invalid("rows");
}

INLINE int64_t read_integer(const uint8_t *from, int size)
{
    int32_t narrow;
    int64_t wide;
    memcpy(size == 4 ? (void *)&narrow : &wide, from, (size_t)size);
    return size == 4 ? narrow : wide;
}

INLINE const Py_buffer *data_buffer(const Rows *rows, Py_ssize_t number)
{
    return PyMemoryView_GET_BUFFER(PyTuple_GET_ITEM(rows->data, number));
}

/* ---- The layouts. Each of these takes at most `batch->count` rows, and says how many it took. */

INLINE int load_offsets(Batch *batch, const Rows *rows, const uint8_t *slot, int size)
{
    const Py_buffer *buffer = data_buffer(rows, 0);
    const int64_t base = read_integer(slot, size);
    if (base < 0 || base > buffer->len)
        return 0;
    batch->data = buffer->len ? (const uint8_t *)buffer->buf + base : batch->copies;
    int count = 0;
    for (int64_t last = base; count < batch->count && last - base < BATCH_BYTES;) {
        int64_t end = read_integer(slot += size, size);
        if (end < last || end > buffer->len)
            break;
        batch->starts[++count] = (Position)((last = end) - base);
    }
    return count;
}

/* False if it points outside its buffer. */
INLINE bool read_view(const Rows *rows, const uint8_t *view, const uint8_t **text, Position *length)
{
    *length = (Position)read_integer(view, 4);
    *text = view + 4;
    if (*length <= LONGEST_INLINE)
        return *length >= 0;
    int64_t number = read_integer(view + 8, 4), offset = read_integer(view + 12, 4);
    if (number < 0 || number >= PyTuple_GET_SIZE(rows->data) || offset < 0 ||
        offset + *length > data_buffer(rows, (Py_ssize_t)number)->len)
        return false;
    *text = (const uint8_t *)data_buffer(rows, (Py_ssize_t)number)->buf + offset;
    return true;
}

static int load_views(Batch *batch, const Rows *rows, const uint8_t *view)
{
    Position end = 0;
    int count = 0;
    batch->data = batch->copies;
    for (; count < batch->count; batch->starts[++count] = end, view += VIEW_SIZE) {
        const uint8_t *text;
        Position length;
        if (batch->is_null[count])
            continue;
        if (!read_view(rows, view, &text, &length))
            break;
        if (!end && length > LONGEST_INLINE)
            batch->data = text;
        if (batch->data == batch->copies || text != batch->data + end) {
            if (end + length > BATCH_BYTES)
                break;
            if (batch->data != batch->copies)
                batch->data = memcpy(batch->copies, batch->data, (size_t)end);
            if (length <= LONGEST_INLINE)
                memcpy(batch->copies + end, text, LONGEST_INLINE);
            else
                memcpy(batch->copies + end, text, (size_t)length);
        } else if (end > BATCH_BYTES) {
            break;
        }
        end += length;
    }
    return count;
}

/* ---- */

static bool is_whole_utf8(const uint8_t *bytes, Position length)
{
    uint8_t ending[4] = {0}; /* its last three bytes, and one of ASCII */
    for (Position back = 1; back <= Py_MIN(length, 3); back++)
        ending[3 - back] = bytes[length - back];
    bool is_cut_short = ending[2] >= 0xC0 || ending[1] >= 0xE0 || ending[0] >= 0xF0;
    return !is_cut_short && block_is_utf8(&(Block){.data = bytes, .length = length});
}

/* How many rows come before the first that is not UTF-8. */
static int count_valid_rows(const Batch *batch)
{
    const Position *starts = batch->starts, length = starts[batch->count];
    bool is_valid = is_whole_utf8(batch->data, length);
    for (int row = 1; row < batch->count && starts[row] < length; row++)
        is_valid &= (batch->data[starts[row]] & 0xC0) != 0x80;
    /* A null row may hold any bytes, so the fault may be nobody's. */
    for (int row = 0; !is_valid && row < batch->count; row++)
        if (!batch->is_null[row] &&
            !is_whole_utf8(batch->data + starts[row], starts[row + 1] - starts[row]))
            return row;
    return batch->count;
}

static bool refuse(Fuel *fuel, const char *fault)
{
    hold_gil(fuel);
    PyErr_SetString(PyExc_ValueError, fault);
    return false;
}

bool batch_load(Batch *batch, const Rows *rows, Position first, Position stop, bool is_utf8,
                Fuel *fuel)
{
    const size_t at = (size_t)(rows->offset + first);
    const uint8_t *slot = rows->slots + at * (size_t)rows->slot_size;
    batch->count = (int)Py_MIN(stop - first, BATCH_ROWS);
    memset(batch->is_null, false, sizeof batch->is_null);
    for (int row = 0; rows->validity && row < batch->count; row++)
        batch->is_null[row] = !bit_at(rows->validity, at + (size_t)row);
    batch->starts[0] = 0;
    batch->count = rows->slot_size == 4   ? load_offsets(batch, rows, slot, 4)
                   : rows->slot_size == 8 ? load_offsets(batch, rows, slot, 8)
                                          : load_views(batch, rows, slot);
    if (!batch->count)
        return refuse(fuel, "its offsets point outside the buffer, or backwards");
    const Text bytes = {batch->data, batch->starts[batch->count], 1};
    batch->is_ascii = !is_utf8 || byte_set_skip(&ASCII, &bytes, 0, bytes.length) == bytes.length;
    if (!batch->is_ascii && !(batch->count = count_valid_rows(batch)))
        return refuse(fuel, "it is not valid UTF-8");
    return fuel_spend(fuel, batch->count + bytes.length / 16);
}

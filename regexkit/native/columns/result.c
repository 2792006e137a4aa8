#include "columns/result.h"
#include "base/unpack.h"
#include "binding/objects.h"
#include "columns/batch.h"

#include <structmember.h>

#ifdef __linux__
#include <sys/mman.h>
#include <unistd.h>
#endif

#define FIRST_CAPACITY 256
#define MOST_FORESEEN (1 << 28)
#define LARGE_BUFFER (4 << 20)

/* ---- Growing */

/* A large result is memory never touched before. In small pages, faulting that in takes a third of
   the time of a `sub`. */
static void *reallocate(void *memory, size_t size)
{
    memory = PyMem_RawRealloc(memory, size);
#ifdef MADV_HUGEPAGE
    if (memory && size >= LARGE_BUFFER) {
        size_t before = (uintptr_t)memory % (size_t)sysconf(_SC_PAGESIZE);
        madvise((void *)((uintptr_t)memory - before), before + size, MADV_HUGEPAGE);
    }
#endif
    return memory;
}

/* Room for `more` beyond `used`; or 0, if that could overflow. */
static size_t next_capacity(size_t used, size_t more)
{
    const size_t most = PY_SSIZE_T_MAX / 32;
    return used > most || more > most ? 0 : Py_MAX(used + more + 1, 2 * used + FIRST_CAPACITY);
}

bool array_grow(Array *array, Fuel *fuel, size_t items)
{
    size_t capacity = next_capacity(array->length, items);
    uint8_t *flags = capacity ? reallocate(array->flags, capacity) : NULL;
    if (!flags)
        return raise_out_of_memory(fuel) != FAILED;
    array->flags = flags;
    if (array->kind != BOOLEANS) {
        int64_t *values = reallocate(array->values, (capacity + 1) * sizeof *values);
        if (!values)
            return raise_out_of_memory(fuel) != FAILED;
        values[0] = 0;
        array->values = values;
    }
    array->capacity = capacity;
    return true;
}

bool array_grow_text(Array *array, Fuel *fuel, size_t bytes)
{
    size_t capacity = next_capacity(array->text_length, bytes);
    uint8_t *text = capacity ? reallocate(array->text, capacity) : NULL;
    if (!text)
        return raise_out_of_memory(fuel) != FAILED;
    array->text = text;
    array->text_capacity = capacity;
    return true;
}

/* What `used` will have come to by then, with some to spare. */
static size_t foreseen(size_t used, double factor)
{
    return (size_t)Py_MIN((double)used * factor * 1.125, (double)MOST_FORESEEN);
}

static PyObject *result_expect(ResultObject *self, PyObject *argument)
{
    int64_t rows;
    if (!unpack_integer(argument, 0, INT64_MAX, &rows))
        return NULL;
    const double factor = (double)rows / (double)Py_MAX(self->rows, 1);
    Fuel fuel;
    fuel_start(&fuel);
    for (Array *array = self->arrays; array < self->arrays + Py_SIZE(self); array++) {
        size_t items = foreseen(array->length, factor),
               bytes = foreseen(array->text_length, factor);
        /* It is a guess, so failing is no error. */
        if ((items > array->capacity && !array_grow(array, &fuel, items - array->length)) ||
            (bytes > array->text_capacity &&
             !array_grow_text(array, &fuel, bytes - array->text_length)))
            PyErr_Clear();
    }
    Py_RETURN_NONE;
}

static bool is_column(const ResultObject *result, Py_ssize_t index)
{
    return !index || result->arrays[index - 1].kind != LISTS;
}

bool result_add_null(ResultObject *result, Fuel *fuel)
{
    for (Py_ssize_t i = 0; i < Py_SIZE(result); i++) {
        Array *array = &result->arrays[i];
        if (is_column(result, i) &&
            !(array->kind == BOOLEANS ? array_add_flags(array, fuel, IS_NULL)
              : array->kind == LISTS  ? array_end_list(array, fuel, IS_NULL)
                                      : array_end_text(array, fuel, IS_NULL)))
            return false;
    }
    return true;
}

/* ---- Copying from another result */

static bool copy_items(Array *to, const Array *from, size_t first, size_t count, Fuel *fuel)
{
    if (!count)
        return true;
    if (count > to->capacity - to->length && !array_grow(to, fuel, count))
        return false;
    memcpy(to->flags + to->length, from->flags + first, count);
    if (to->kind != BOOLEANS) {
        const int64_t *values = from->values + first, start = values[0];
        const size_t size = (size_t)(values[count] - start);
        int64_t shift = to->kind == INTEGERS ? 0 : to->values[to->length] - start;
        if (to->kind == TEXTS && size && !array_write(to, fuel, from->text + start, size))
            return false;
        if (to->kind == LISTS && !copy_items(to + 1, from + 1, (size_t)start, size, fuel))
            return false;
        for (size_t i = 1; i <= count; i++)
            to->values[to->length + i] = values[i] + shift;
    }
    to->length += count;
    return true;
}

static bool copy_rows(ResultObject *to, const ResultObject *from, size_t first, size_t count,
                      Fuel *fuel)
{
    for (Py_ssize_t i = 0; i < Py_SIZE(to); i++)
        if (is_column(to, i) && !copy_items(&to->arrays[i], &from->arrays[i], first, count, fuel))
            return false;
    return true;
}

static bool is_alike(const ResultObject *self, const ResultObject *other)
{
    bool is_alike = self != other && Py_SIZE(self) == Py_SIZE(other);
    for (Py_ssize_t i = 0; is_alike && i < Py_SIZE(self); i++)
        is_alike = self->arrays[i].kind == other->arrays[i].kind;
    return is_alike || invalid("result");
}

static PyObject *result_absorb(ResultObject *self, PyObject *argument)
{
    ResultObject *other;
    if (!as_column_result(argument, &other) || !is_alike(self, other))
        return NULL;
    Fuel fuel;
    fuel_start(&fuel);
    release_gil(&fuel);
    if (!copy_rows(self, other, 0, (size_t)other->rows, &fuel))
        return NULL;
    hold_gil(&fuel);
    self->rows += other->rows;
    other->rows = 0;
    for (Array *array = other->arrays; array < other->arrays + Py_SIZE(other); array++)
        array->length = array->text_length = 0;
    Py_RETURN_NONE;
}

/* A negative one comes out too large for any dictionary. */
INLINE uint64_t index_at(const Py_buffer *indices, size_t at, bool is_signed)
{
    const char *from = (const char *)indices->buf + at * (size_t)indices->itemsize;
    union {
        uint8_t one;
        uint16_t two;
        uint32_t four;
        uint64_t eight;
    } read;
    switch (indices->itemsize) {
    case 1:
        memcpy(&read, from, 1);
        return is_signed ? (uint64_t)(int8_t)read.one : read.one;
    case 2:
        memcpy(&read, from, 2);
        return is_signed ? (uint64_t)(int16_t)read.two : read.two;
    case 4:
        memcpy(&read, from, 4);
        return is_signed ? (uint64_t)(int32_t)read.four : read.four;
    default:
        memcpy(&read, from, 8);
        return read.eight;
    }
}

static PyObject *result_take(ResultObject *self, PyObject *arguments)
{
    ResultObject *other;
    PyObject *index_view, *validity_view;
    Py_ssize_t offset, length;
    const Py_buffer *indices, *validity;
    if (!PyArg_ParseTuple(arguments, "O&OOnn", as_column_result, &other, &index_view,
                          &validity_view, &offset, &length) ||
        !is_alike(self, other) || !(indices = contiguous_view(index_view)) ||
        !(validity = contiguous_view(validity_view)))
        return NULL;
    Py_ssize_t size = indices->itemsize;
    if ((size != 1 && size != 2 && size != 4 && size != 8) || offset < 0 || length < 0 ||
        length > indices->len / size - offset ||
        (validity->len && validity->len < (offset + length + 7) / 8)) {
        invalid("indices");
        return NULL;
    }
    const bool is_signed = Py_ISLOWER(indices->format[0]);
    Fuel fuel;
    fuel_start(&fuel);
    for (size_t at = (size_t)offset; at < (size_t)(offset + length); at++, self->rows++) {
        bool is_null = validity->len && !bit_at(validity->buf, at);
        uint64_t index = index_at(indices, at, is_signed);
        if (!is_null && index >= (uint64_t)other->rows) {
            hold_gil(&fuel);
            return PyErr_Format(PyExc_ValueError, "its index points outside the dictionary");
        }
        if (!(is_null ? result_add_null(self, &fuel)
                      : copy_rows(self, other, (size_t)index, 1, &fuel)) ||
            !fuel_spend(&fuel, 16 * Py_SIZE(self)))
            return NULL;
    }
    hold_gil(&fuel);
    Py_RETURN_NONE;
}

/* ---- Finishing */

/* The flag `1 << shift` of each item, as Arrow's bits. Adds the number of zeros to `*zeros`. */
static PyObject *pack_flags(PyTypeObject *buffer_type, const Array *array, int shift, size_t *zeros)
{
    const size_t size = (array->length + 7) / 8;
    uint8_t *bits = allocate(size + 1, 1);
    if (!bits)
        return NULL;
    *zeros += array->length;
    for (size_t byte = 0; byte < size; byte++) {
        uint8_t flags[8] = {0};
        if (8 * byte + 8 <= array->length)
            memcpy(flags, array->flags + 8 * byte, 8);
        else
            memcpy(flags, array->flags + 8 * byte, array->length % 8);
        /* Multiplying gathers the low bits of eight bytes in the top one, or adds them up there. */
        uint64_t ones = load_little_endian(flags) >> shift & 0x0101010101010101;
        bits[byte] = (uint8_t)(ones * 0x0102040810204080 >> 56);
        *zeros -= ones * 0x0101010101010101 >> 56;
    }
    return buffer_owning(buffer_type, bits, size);
}

/* It takes them from the array. They become 32 bits if the last is below `small_below`. */
static PyObject *pack_values(PyTypeObject *buffer_type, Array *array, int64_t small_below)
{
    int64_t *values = array->values ? array->values : allocate(1, sizeof *values);
    size_t count = array->length + 1, size = sizeof *values;
    if (!values)
        return NULL;
    array->values = NULL;
    if (array->kind == INTEGERS) {
        memmove(values, values + 1, --count * size);
    } else if (values[array->length] < small_below) {
        size = sizeof(int32_t);
        for (size_t i = 0; i < count; i++)
            memcpy((char *)values + i * sizeof(int32_t), &(int32_t){(int32_t)values[i]},
                   sizeof(int32_t));
    }
    return buffer_owning(buffer_type, values, count * size);
}

static void array_clear(Array *array)
{
    PyMem_RawFree(array->flags);
    PyMem_RawFree(array->values);
    PyMem_RawFree(array->text);
    *array = (Array){.kind = array->kind};
}

/* The fields of a `Finished` in `columns/python_result.py`. */
static PyObject *finish_array(PyTypeObject *buffer_type, Array *array, int64_t small_below)
{
    size_t nulls = 0, falses = 0;
    PyObject *validity = pack_flags(buffer_type, array, 0, &nulls);
    PyObject *values = !validity                 ? NULL
                       : array->kind == BOOLEANS ? pack_flags(buffer_type, array, 1, &falses)
                                                 : pack_values(buffer_type, array, small_below);
    PyObject *text = NULL, *fields = NULL;
    if (values) {
        text = buffer_owning(buffer_type, array->text, array->text_length);
        array->text = NULL;
    }
    if (text)
        fields = Py_BuildValue("nnOOO", (Py_ssize_t)array->length, (Py_ssize_t)nulls, validity,
                               values, text);
    Py_XDECREF(validity);
    Py_XDECREF(values);
    Py_XDECREF(text);
    return fields;
}

static PyObject *result_finish(ResultObject *self, PyObject *argument)
{
    int64_t small_below;
    if (!unpack_integer(argument, 0, (int64_t)INT32_MAX + 1, &small_below))
        return NULL;
    const ModuleState *state = PyType_GetModuleState(Py_TYPE(self));
    PyObject *finished = PyTuple_New(Py_SIZE(self));
    for (Py_ssize_t i = 0; i < Py_SIZE(self); i++) {
        if (finished)
            finished = set_new(finished, i,
                               finish_array(state->buffer_type, &self->arrays[i], small_below));
        array_clear(&self->arrays[i]);
    }
    self->rows = 0;
    return finished;
}

/* ---- ColumnResult(kinds) */

static PyObject *result_new(PyTypeObject *type, PyObject *arguments, PyObject *Py_UNUSED(keywords))
{
    const char *kinds;
    if (!PyArg_ParseTuple(arguments, "s", &kinds))
        return NULL;
    size_t count = strlen(kinds);
    if (!count || strspn(kinds, "BITL") != count || kinds[count - 1] == LISTS ||
        strstr(kinds, "LLL")) {
        invalid("kinds");
        return NULL;
    }
    ResultObject *self = (ResultObject *)type->tp_alloc(type, (Py_ssize_t)count);
    for (size_t i = 0; self && i < count; i++)
        self->arrays[i].kind = kinds[i];
    return (PyObject *)self;
}

static void result_dealloc(ResultObject *self)
{
    PyTypeObject *type = Py_TYPE(self);
    for (Py_ssize_t i = 0; i < Py_SIZE(self); i++)
        array_clear(&self->arrays[i]);
    type->tp_free(self);
    Py_DECREF(type);
}

int as_column_result(PyObject *object, void *result)
{
    *(PyObject **)result = object;
    return Py_TYPE(object)->tp_dealloc == (destructor)result_dealloc || invalid("result");
}

static PyMethodDef methods[] = {
    {"absorb", (PyCFunction)result_absorb, METH_O,
     PyDoc_STR("Move another result's rows to the end of this one.")},
    {"expect", (PyCFunction)result_expect, METH_O,
     PyDoc_STR("Make room for this many rows in all, like those so far.")},
    {"take", (PyCFunction)result_take, METH_VARARGS,
     PyDoc_STR("Add the rows of another result that a dictionary's indices name.")},
    {"finish", (PyCFunction)result_finish, METH_O, PyDoc_STR("Give up the buffers, packed.")},
    {0},
};

static PyMemberDef members[] = {
    {"rows", T_PYSSIZET, offsetof(ResultObject, rows), READONLY, NULL},
    {0},
};

static PyType_Slot slots[] = {
    {Py_tp_new, result_new},
    {Py_tp_dealloc, result_dealloc},
    {Py_tp_methods, methods},
    {Py_tp_members, members},
    {0},
};

PyType_Spec column_result_spec = {
    .name = "regexkit._native.ColumnResult",
    .basicsize = offsetof(ResultObject, arrays),
    .itemsize = sizeof(Array),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_IMMUTABLETYPE,
    .slots = slots,
};

/* A result on its way to becoming Arrow arrays. `columns/python_result.py` is the twin.

   It is a list of arrays, named by letters. The items of a list array are in the array after it,
   so "LT" is a list of texts for each row, and "TT" is a table of two columns. While it grows,
   which needs no GIL, each item has a whole byte of flags and offsets are 64 bits. `finish` packs
   them. */
#ifndef REGEXKIT_COLUMNS_RESULT_H
#define REGEXKIT_COLUMNS_RESULT_H

#include "base/polling.h"

enum { BOOLEANS = 'B', INTEGERS = 'I', TEXTS = 'T', LISTS = 'L' };

/* An item's flags. */
enum { IS_NULL = 0, IS_VALID = 1, IS_TRUE = 2 };

typedef struct {
    char kind;
    size_t length, capacity;
    uint8_t *flags;
    /* Item i has values[i + 1]: its integer, or where its text or list ends. Booleans have none. */
    int64_t *values;
    uint8_t *text;
    size_t text_length, text_capacity;
} Array;

typedef struct {
    PyObject_VAR_HEAD
    Py_ssize_t rows; /* those that are complete; after an error, the next is the one at fault */
    Array arrays[];
} ResultObject;

extern PyType_Spec column_result_spec, buffer_spec;

/* For "O&" in PyArg_ParseTuple. */
int as_column_result(PyObject *object, void *result);

/* buffer.c: an object that lends out this raw memory, and frees it. So does a failure. */
PyObject *buffer_owning(PyTypeObject *type, void *memory, size_t size);

/* All of these return false if memory ran out, with an exception set and the GIL held. */

bool array_grow(Array *array, Fuel *fuel, size_t items);
bool array_grow_text(Array *array, Fuel *fuel, size_t bytes);

INLINE bool array_add_flags(Array *array, Fuel *fuel, uint8_t flags)
{
    if (UNLIKELY(array->length == array->capacity) && !array_grow(array, fuel, 1))
        return false;
    array->flags[array->length++] = flags;
    return true;
}

INLINE bool array_add_value(Array *array, Fuel *fuel, uint8_t flags, int64_t value)
{
    if (!array_add_flags(array, fuel, flags))
        return false;
    array->values[array->length] = value;
    return true;
}

/* Add to the text of the next item. */
INLINE bool array_write(Array *array, Fuel *fuel, const uint8_t *bytes, size_t count)
{
    if (UNLIKELY(count >= array->text_capacity - array->text_length) &&
        !array_grow_text(array, fuel, count))
        return false;
    memcpy(array->text + array->text_length, bytes, count);
    array->text_length += count;
    return true;
}

/* Add an item, with the text or the list that has been written since the last. */
INLINE bool array_end_text(Array *array, Fuel *fuel, uint8_t flags)
{
    return array_add_value(array, fuel, flags, (int64_t)array->text_length);
}

INLINE bool array_end_list(Array *array, Fuel *fuel, uint8_t flags)
{
    return array_add_value(array, fuel, flags, (int64_t)array[1].length);
}

/* A null in each column. */
bool result_add_null(ResultObject *result, Fuel *fuel);

#endif

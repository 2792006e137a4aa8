/* Helpers for building the tuples and lists that calls return. */
#ifndef REGEXKIT_RESULTS_H
#define REGEXKIT_RESULTS_H

#include "base/common.h"

/* Fill a place in a new tuple, taking over the reference. A NULL item frees the tuple. */
INLINE PyObject *set_new(PyObject *tuple, Py_ssize_t index, PyObject *item)
{
    PyTuple_SET_ITEM(tuple, index, item);
    if (!item)
        Py_CLEAR(tuple);
    return tuple;
}

/* Append to a list, taking over the reference. A NULL item passes its error on. */
INLINE bool append_new(PyObject *list, PyObject *item)
{
    Py_ssize_t size = PyList_GET_SIZE(list);
    if (item && size < ((PyListObject *)list)->allocated) {
        PyList_SET_ITEM(list, size, item);
        Py_SET_SIZE(list, size + 1);
        return true;
    }
    bool succeeded = item && PyList_Append(list, item) == 0;
    Py_XDECREF(item);
    return succeeded;
}

#endif

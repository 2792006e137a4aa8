/* Helpers for reading what Python hands over. Each sets an exception when it fails.

   Nothing handed over is trusted: a wrong program may give wrong answers, but it must not crash. */
#ifndef REGEXKIT_UNPACK_H
#define REGEXKIT_UNPACK_H

#include "base/common.h"

static inline bool invalid(const char *what)
{
    PyErr_Format(PyExc_ValueError, "invalid regexkit %s", what);
    return false;
}

/* Zeroed memory that may be freed without the GIL. */
static inline void *allocate(size_t count, size_t size)
{
    void *memory = PyMem_RawCalloc(count, size);
    return memory ? memory : PyErr_NoMemory();
}

/* With one argument, or none for NULL. An interned name leaves no copies in the type's cache. */
static inline PyObject *call_method(PyObject *object, const char *name, PyObject *argument)
{
    PyObject *interned = PyUnicode_InternFromString(name);
    PyObject *result =
        interned ? PyObject_CallMethodObjArgs(object, interned, argument, NULL) : NULL;
    Py_XDECREF(interned);
    return result;
}

#define unpack_tuple(tuple, ...)                                                                   \
    (PyTuple_Check(tuple) ? PyArg_ParseTuple(tuple, __VA_ARGS__) : invalid("part"))

/* Read a dict by name: the format and the outputs are those of PyArg_ParseTupleAndKeywords. `names`
   ends in NULL. A missing or an unknown name is an error. */
static inline bool unpack_fields(PyObject *fields, const char *format, char **names, ...)
{
    PyObject *nothing = PyDict_Check(fields) || invalid("part") ? PyTuple_New(0) : NULL;
    va_list outputs;
    va_start(outputs, names);
    bool succeeded =
        nothing && PyArg_VaParseTupleAndKeywords(nothing, fields, format, names, outputs);
    va_end(outputs);
    Py_XDECREF(nothing);
    return succeeded;
}

/* An int from `low` to `high`. No Python code runs, so a list cannot change meanwhile. */
static inline bool unpack_integer(PyObject *object, int64_t low, int64_t high, int64_t *value)
{
    int overflow = 1;
    if (PyLong_Check(object))
        *value = PyLong_AsLongLongAndOverflow(object, &overflow);
    return (!overflow && *value >= low && *value <= high) || invalid("number");
}

#endif

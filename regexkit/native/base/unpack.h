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

/* Add a type to the module. `kept`, unless NULL, gets a reference to the type. */
static inline bool add_type(PyObject *module, PyType_Spec *spec, PyTypeObject **kept)
{
    PyTypeObject *type = (PyTypeObject *)PyType_FromModuleAndSpec(module, spec, NULL);
    bool succeeded = type && PyModule_AddType(module, type) == 0;
    if (kept)
        *kept = type;
    else
        Py_XDECREF(type);
    return succeeded;
}

#define unpack_tuple(tuple, ...)                                                                   \
    (PyTuple_Check(tuple) ? PyArg_ParseTuple(tuple, __VA_ARGS__) : invalid("part"))

/* A borrowed value, or NULL. Fields mostly come in the order in which they are read, so going on
   from the last `*position` is quicker than making a str to look up. */
static inline PyObject *field_named(PyObject *fields, const char *name, Py_ssize_t *position)
{
    PyObject *key, *value;
    for (int pass = 0; name && pass < 2; pass++, *position = 0)
        while (PyDict_Next(fields, position, &key, &value))
            if (PyUnicode_Check(key) && PyUnicode_CompareWithASCIIString(key, name) == 0)
                return value;
    return NULL;
}

/* Read a dict by name: the format and the outputs are those of PyArg_ParseTuple. `names` ends in
   NULL. A missing or an unknown name is an error. */
static inline bool unpack_fields(PyObject *fields, const char *format, char **names, ...)
{
    PyObject *values =
        PyDict_Check(fields) || invalid("part") ? PyTuple_New(PyDict_GET_SIZE(fields)) : NULL;
    for (Py_ssize_t i = 0, position = 0; values && i < PyTuple_GET_SIZE(values); i++) {
        PyObject *value = field_named(fields, names[i], &position);
        if (value || invalid(names[i] ? names[i] : "part"))
            PyTuple_SET_ITEM(values, i, Py_NewRef(value));
        else
            Py_CLEAR(values);
    }
    va_list outputs;
    va_start(outputs, names);
    bool succeeded = values && PyArg_VaParse(values, format, outputs);
    va_end(outputs);
    Py_XDECREF(values);
    return succeeded;
}

/* An int from `low` to `high`. No Python code runs, so a list cannot change meanwhile. */
static inline bool unpack_integer(PyObject *object, int64_t low, int64_t high, int64_t *value)
{
    int overflow = 1;
    *value = PyLong_Check(object) ? PyLong_AsLongLongAndOverflow(object, &overflow) : 0;
    return (!overflow && *value >= low && *value <= high) || invalid("number");
}

#endif

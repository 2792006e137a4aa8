/* Arguments of METH_FASTCALL methods. The public API has no parser for them, and going through a
   tuple would cost as much as a short match does. */
#ifndef REGEXKIT_ARGUMENTS_H
#define REGEXKIT_ARGUMENTS_H

#include "base/common.h"

/* The values of a call are its positional arguments, and then the keyword-only `timeout`. */
enum { MAX_POSITIONAL = 3, TIMEOUT = MAX_POSITIONAL, MAX_ARGUMENTS };

typedef struct {
    const char *function;
    int required, count;
    const char *names[MAX_POSITIONAL];
    bool takes_timeout;
} Signature;

#define FAST_PARAMETERS PyObject *const *arguments, Py_ssize_t count, PyObject *keywords
#define FAST_ARGUMENTS arguments, count, keywords
#define FAST_METHOD(name, function, doc)                                                           \
    {name, (PyCFunction)(void (*)(void))function, METH_FASTCALL | METH_KEYWORDS, PyDoc_STR(doc)}

bool bind_keywords(const Signature *signature, FAST_PARAMETERS, PyObject **values);

/* Put the arguments in `values`, in the signature's order, with NULL for those left out. */
INLINE bool bind_arguments(const Signature *signature, FAST_PARAMETERS,
                           PyObject *values[MAX_ARGUMENTS])
{
    for (int i = 0; i < MAX_POSITIONAL; i++)
        values[i] = i < count ? arguments[i] : NULL;
    values[TIMEOUT] = NULL;
    if (UNLIKELY(keywords || count < signature->required || count > signature->count))
        return bind_keywords(signature, FAST_ARGUMENTS, values);
    return true;
}

/* Seconds from now as a deadline for `Fuel`. None gives 0. */
bool deadline_after(PyObject *timeout, int64_t *deadline);

/* Leaves `*value` as it is if the argument was left out. */
INLINE bool optional_size(PyObject *argument, Py_ssize_t *value)
{
    if (!argument)
        return true;
    PyObject *integer =
        PyLong_CheckExact(argument) ? Py_NewRef(argument) : PyNumber_Index(argument);
    if (!integer)
        return false;
    *value = PyLong_AsSsize_t(integer);
    Py_DECREF(integer);
    return *value != -1 || !PyErr_Occurred();
}

#endif

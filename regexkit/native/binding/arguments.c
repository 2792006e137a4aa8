#include "binding/arguments.h"
#include "base/polling.h"

/* About 30 years: a longer timeout would overflow the clock. */
#define MAX_TIMEOUT_SECONDS 1e9

static bool is_named(PyObject *keyword, const char *name)
{
    return PyUnicode_CompareWithASCIIString(keyword, name) == 0;
}

bool bind_keywords(const Signature *signature, FAST_PARAMETERS, PyObject **values)
{
    const char *function = signature->function;
    Py_ssize_t keyword_count = keywords ? PyTuple_GET_SIZE(keywords) : 0;
    Py_ssize_t timeout_index = -1;
    for (Py_ssize_t k = 0; signature->takes_timeout && k < keyword_count; k++) {
        if (is_named(PyTuple_GET_ITEM(keywords, k), "timeout")) {
            timeout_index = k;
            values[TIMEOUT] = arguments[count + k];
        }
    }
    Py_ssize_t given = count + keyword_count - (timeout_index >= 0);
    if (given > signature->count) {
        PyErr_Format(PyExc_TypeError, "%s() takes at most %d argument%s (%zd given)", function,
                     signature->count, signature->count == 1 ? "" : "s", given);
        return false;
    }
    for (Py_ssize_t k = 0; k < keyword_count; k++) {
        if (k == timeout_index)
            continue;
        PyObject *keyword = PyTuple_GET_ITEM(keywords, k);
        int i = 0;
        while (i < signature->count && !is_named(keyword, signature->names[i]))
            i++;
        if (i == signature->count) {
            PyErr_Format(PyExc_TypeError, "'%U' is an invalid keyword argument for %s()", keyword,
                         function);
            return false;
        }
        if (values[i]) {
            PyErr_Format(PyExc_TypeError,
                         "argument for %s() given by name ('%U') and position (%d)", function,
                         keyword, i + 1);
            return false;
        }
        values[i] = arguments[count + k];
    }
    for (int i = 0; i < signature->required; i++) {
        if (!values[i]) {
            PyErr_Format(PyExc_TypeError, "%s() missing required argument '%s' (pos %d)", function,
                         signature->names[i], i + 1);
            return false;
        }
    }
    return true;
}

bool deadline_after(PyObject *timeout, int64_t *deadline)
{
    *deadline = 0;
    if (timeout == Py_None)
        return true;
    double seconds = PyFloat_AsDouble(timeout);
    if (!(seconds >= 0)) {
        if (!PyErr_Occurred())
            PyErr_SetString(PyExc_ValueError, "timeout must be a non-negative number");
        return false;
    }
    *deadline = monotonic_nanoseconds() + (int64_t)(Py_MIN(seconds, MAX_TIMEOUT_SECONDS) * 1e9);
    return true;
}

#include "binding/arguments.h"

bool bind_keywords(const Signature *signature, FAST_PARAMETERS, PyObject **values)
{
    const char *function = signature->function;
    Py_ssize_t keyword_count = keywords ? PyTuple_GET_SIZE(keywords) : 0;
    if (count + keyword_count > signature->count) {
        PyErr_Format(PyExc_TypeError, "%s() takes at most %d argument%s (%zd given)", function,
                     signature->count, signature->count == 1 ? "" : "s", count + keyword_count);
        return false;
    }
    for (Py_ssize_t k = 0; k < keyword_count; k++) {
        PyObject *keyword = PyTuple_GET_ITEM(keywords, k);
        int i = 0;
        while (i < signature->count &&
               PyUnicode_CompareWithASCIIString(keyword, signature->names[i]))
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

#include "pace.h"

/* About Python's own switch interval, so a scan shares the GIL as fairly as any thread. */
#define SLICE (1 << 22)

/* Looking for signals means waiting for the GIL, so it is not done after every slice. */
#define SLICES_PER_SIGNAL_CHECK 4

bool pace_next_slice(Pace *pace)
{
    pace->granted += SLICE - pace->left;
    pace->left = SLICE;
    if (!pace->released || ++pace->slices % SLICES_PER_SIGNAL_CHECK == 0) {
        pace_hold(pace);
        if (PyErr_CheckSignals() < 0)
            return false;
        pace->released = PyEval_SaveThread();
    }
    return true;
}

Outcome pace_out_of_memory(Pace *pace)
{
    pace_hold(pace);
    PyErr_NoMemory();
    return FAILED;
}

Outcome pace_over_limit(Pace *pace, const char *format, long long limit)
{
    pace_hold(pace);
    PyObject *errors = PyImport_ImportModule("regexkit.errors");
    PyObject *type = errors ? PyObject_GetAttrString(errors, "LimitError") : NULL;
    if (type)
        PyErr_Format(type, format, limit);
    Py_XDECREF(type);
    Py_XDECREF(errors);
    return FAILED;
}

Outcome pace_bad_program(Pace *pace)
{
    pace_hold(pace);
    PyErr_SetString(PyExc_ValueError, "invalid regexkit program");
    return FAILED;
}

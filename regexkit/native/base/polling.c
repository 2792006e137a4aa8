#include "base/polling.h"

/* The fuel of one refill lasts about as long as Python's own switch interval. */
#define REFILL (1 << 22)

/* Looking for signals means waiting for the GIL, so it is not done at every refill. */
#define REFILLS_PER_SIGNAL_CHECK 4

bool fuel_refill(Fuel *fuel)
{
    fuel->granted += REFILL - fuel->left;
    fuel->left = REFILL;
    if (!fuel->released || ++fuel->refills % REFILLS_PER_SIGNAL_CHECK == 0) {
        hold_gil(fuel);
        if (PyErr_CheckSignals() < 0)
            return false;
        fuel->released = PyEval_SaveThread();
    }
    return true;
}

Outcome raise_out_of_memory(Fuel *fuel)
{
    hold_gil(fuel);
    PyErr_NoMemory();
    return FAILED;
}

Outcome raise_over_limit(Fuel *fuel, const char *format, long long limit)
{
    hold_gil(fuel);
    PyObject *errors = PyImport_ImportModule("regexkit.errors");
    PyObject *type = errors ? PyObject_GetAttrString(errors, "LimitError") : NULL;
    if (type)
        PyErr_Format(type, format, limit);
    Py_XDECREF(type);
    Py_XDECREF(errors);
    return FAILED;
}

Outcome raise_bad_program(Fuel *fuel)
{
    hold_gil(fuel);
    PyErr_SetString(PyExc_ValueError, "invalid regexkit program");
    return FAILED;
}

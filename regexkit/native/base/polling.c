#include "base/polling.h"

/* The fuel of one refill lasts about as long as Python's own switch interval. */
#define REFILL (1 << 22)

/* With a deadline, refills are smaller, so that the clock is read more often. */
#define TIMED_REFILL (1 << 17)

/* Looking for signals means waiting for the GIL, so it is not done at every refill. */
#define FUEL_PER_SIGNAL_CHECK (4 * REFILL)

#define ERRORS_MODULE "regexkit.errors"

int64_t monotonic_nanoseconds(void)
{
#if PY_VERSION_HEX >= 0x030D0000
    PyTime_t now;
    PyTime_MonotonicRaw(&now);
    return now;
#else
    return _PyTime_GetMonotonicClock();
#endif
}

bool fuel_check_deadline(Fuel *fuel)
{
    if (monotonic_nanoseconds() < fuel->deadline)
        return true;
    hold_gil(fuel);
    PyErr_SetString(PyExc_TimeoutError, "regular expression timed out");
    return false;
}

bool fuel_refill(Fuel *fuel)
{
    int64_t refill = fuel->deadline ? TIMED_REFILL : REFILL, before = fuel->granted;
    fuel->granted += refill - fuel->left;
    fuel->left = refill;
    if (fuel->deadline && !fuel_check_deadline(fuel))
        return false;
    if (!fuel->released || fuel->granted / FUEL_PER_SIGNAL_CHECK > before / FUEL_PER_SIGNAL_CHECK) {
        hold_gil(fuel);
        if (PyErr_CheckSignals() < 0)
            return false;
        release_gil(fuel);
    }
    return true;
}

Outcome raise_out_of_memory(Fuel *fuel)
{
    hold_gil(fuel);
    PyErr_NoMemory();
    return FAILED;
}

bool polling_init(void)
{
    PyObject *shared = PyInterpreterState_GetDict(PyInterpreterState_Get());
    PyObject *errors = shared ? PyImport_ImportModule(ERRORS_MODULE) : PyErr_NoMemory();
    bool succeeded = errors && PyDict_SetItemString(shared, ERRORS_MODULE, errors) == 0;
    Py_XDECREF(errors);
    return succeeded;
}

Outcome raise_over_limit(Fuel *fuel, const char *format, long long limit)
{
    hold_gil(fuel);
    PyObject *shared = PyInterpreterState_GetDict(PyInterpreterState_Get());
    PyObject *errors = shared ? PyDict_GetItemString(shared, ERRORS_MODULE) : NULL;
    PyObject *type = errors ? PyObject_GetAttrString(errors, "LimitError") : NULL;
    if (!PyErr_Occurred())
        PyErr_Format(type ? type : PyExc_RuntimeError, format, limit);
    Py_XDECREF(type);
    return FAILED;
}

Outcome raise_bad_program(Fuel *fuel)
{
    hold_gil(fuel);
    PyErr_SetString(PyExc_ValueError, "invalid regexkit program");
    return FAILED;
}

/* Successive matches in one text: what both `finditer` and `scanner` return. */
#include "binding/objects.h"

#include <structmember.h>

typedef struct {
    PyObject_HEAD
    PatternObject *pattern; /* borrowed from `holder` */
    PyObject *holder, *string;
    bool is_open;
    atomic_bool is_running;
    int64_t paused_at; /* a timeout does not count the time between one search and the next */
    Call call;
} ScannerObject;

INLINE void scanner_pause(ScannerObject *self)
{
    call_pause(&self->call);
    if (UNLIKELY(self->call.fuel.deadline))
        self->paused_at = monotonic_nanoseconds();
}

INLINE bool scanner_resume(ScannerObject *self)
{
    if (!(self->call.scan.workspace = engine_take_workspace(self->call.scan.engine)))
        return false;
    if (UNLIKELY(self->call.fuel.deadline))
        self->call.fuel.deadline += monotonic_nanoseconds() - self->paused_at;
    return true;
}

static PyObject *scanner_new(PatternObject *pattern, const Signature *signature, FAST_PARAMETERS)
{
    ScannerObject *self = PyObject_GC_New(ScannerObject, pattern->scanner_type);
    if (!self)
        return NULL;
    self->pattern = pattern;
    self->holder = self->string = NULL;
    publish(self->is_running, false);
    if (!(self->is_open = call_open_range(&self->call, pattern, signature, FAST_ARGUMENTS))) {
        Py_DECREF(self);
        return NULL;
    }
    scan_will_read_all(&self->call.scan);
    self->holder = pattern_hold(pattern, self->call.scan.workspace);
    self->string = Py_NewRef(self->call.subject.object);
    scanner_pause(self);
    if (UNLIKELY(may_be_in_a_cycle(pattern, self->string)))
        PyObject_GC_Track(self);
    return (PyObject *)self;
}

PyObject *pattern_scanner(PatternObject *self, FAST_PARAMETERS)
{
    static const Signature signature = RANGE_SIGNATURE("scanner");
    return scanner_new(self, &signature, FAST_ARGUMENTS);
}

PyObject *pattern_finditer(PatternObject *self, FAST_PARAMETERS)
{
    static const Signature signature = RANGE_SIGNATURE("finditer");
    return scanner_new(self, &signature, FAST_ARGUMENTS);
}

/* Done as soon as no match is left, since a buffer cannot be resized until then. */
static void scanner_close(ScannerObject *self)
{
    if (self->is_open) {
        self->is_open = false;
        call_close(&self->call);
    }
}

INLINE PyObject *advance(ScannerObject *self, Anchoring anchoring)
{
    if (!self->is_open)
        Py_RETURN_NONE;
    if (!scanner_resume(self))
        return NULL;
    Position position = self->call.scan.position;
    bool refused_empty = self->call.scan.refuses_empty;
    PyObject *match = call_next_match(&self->call, anchoring);
    if (match == Py_None)
        scanner_close(self);
    else
        scanner_pause(self);
    if (UNLIKELY(!match)) {
        /* Step back, so that a caller who handles the error and asks again misses no match. */
        self->call.scan.position = position;
        self->call.scan.refuses_empty = refused_empty;
    }
    return match;
}

INLINE PyObject *next_match(ScannerObject *self, Anchoring anchoring)
{
    if (UNLIKELY(!claim(&self->is_running)))
        return PyErr_Format(PyExc_ValueError, "regular expression scanner already executing");
    PyObject *match = advance(self, anchoring);
    publish(self->is_running, false);
    return match;
}

static PyObject *scanner_match(ScannerObject *self, PyObject *Py_UNUSED(ignored))
{
    return next_match(self, AT_START);
}

static PyObject *scanner_search(ScannerObject *self, PyObject *Py_UNUSED(ignored))
{
    return next_match(self, ANYWHERE);
}

static PyObject *scanner_next(ScannerObject *self)
{
    PyObject *match = next_match(self, ANYWHERE);
    if (match == Py_None)
        Py_CLEAR(match);
    return match;
}

/* As with `re`'s iterators, a copy shares its position with the original. */
static PyObject *scanner_copy(PyObject *self, PyObject *Py_UNUSED(ignored))
{
    return Py_NewRef(self);
}

static void scanner_dealloc(ScannerObject *self)
{
    PyTypeObject *type = Py_TYPE(self);
    PyObject_GC_UnTrack(self);
    scanner_close(self);
    Py_XDECREF(self->string);
    Py_XDECREF(self->holder);
    PyObject_GC_Del(self);
    Py_DECREF(type);
}

static int scanner_traverse(ScannerObject *self, visitproc visit, void *arg)
{
    Py_VISIT(Py_TYPE(self));
    Py_VISIT(self->holder);
    Py_VISIT(self->string);
    if (self->is_open && self->call.subject.has_view)
        Py_VISIT(self->call.subject.view.obj);
    return 0;
}

static PyMethodDef methods[] = {
    {"match", (PyCFunction)scanner_match, METH_NOARGS,
     PyDoc_STR("The match right after the last.")},
    {"prefixmatch", (PyCFunction)scanner_match, METH_NOARGS, PyDoc_STR("The same as match.")},
    {"search", (PyCFunction)scanner_search, METH_NOARGS, PyDoc_STR("The next match.")},
    {"__copy__", scanner_copy, METH_NOARGS, NULL},
    {0},
};

static PyMemberDef members[] = {
    {"pattern", T_OBJECT, offsetof(ScannerObject, pattern), READONLY, NULL},
    {0},
};

static PyType_Slot slots[] = {
    {Py_tp_dealloc, scanner_dealloc},
    {Py_tp_traverse, scanner_traverse},
    {Py_tp_iter, PyObject_SelfIter},
    {Py_tp_iternext, scanner_next},
    {Py_tp_methods, methods},
    {Py_tp_members, members},
    {0},
};

PyType_Spec scanner_spec = {
    .name = "regexkit._native.Scanner",
    .basicsize = sizeof(ScannerObject),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_HAVE_GC | Py_TPFLAGS_DISALLOW_INSTANTIATION |
             Py_TPFLAGS_IMMUTABLETYPE,
    .slots = slots,
};

/* The Python types behind a PatternSet's `match`, `search` and `finditer`. See set_scan.h. */
#include "binding/set_scan.h"
#include "base/unpack.h"

static PyObject *next_pair(SetScan *scan, Anchoring anchoring)
{
    Outcome outcome = set_scan_next(scan, anchoring);
    if (outcome == FOUND)
        return pair_new(scan->index, match_new(&scan->call));
    return outcome == FAILED ? NULL : Py_NewRef(Py_None);
}

/* ---- Searcher(patterns, heads, make_finder, is_partial) */

INLINE PyObject *match_once(SearcherObject *self, Anchoring anchoring, PyObject *const *arguments,
                            Py_ssize_t count)
{
    SetScan scan;
    Position pos = 0;
    if (!(count == 2 || invalid("arguments")) || !optional_size(arguments[1], &pos) ||
        !set_scan_open(&scan, self, arguments[0], pos))
        return NULL;
    PyObject *pair = next_pair(&scan, anchoring);
    set_scan_close(&scan);
    return pair;
}

static PyObject *searcher_match(SearcherObject *self, PyObject *const *arguments, Py_ssize_t count)
{
    return match_once(self, AT_START, arguments, count);
}

static PyObject *searcher_search(SearcherObject *self, PyObject *const *arguments, Py_ssize_t count)
{
    return match_once(self, ANYWHERE, arguments, count);
}

/* A head has a stretch for each of its member's first characters, as far as those are known. */
static bool load_table(SearcherObject *self, PyObject *heads)
{
    Py_ssize_t count = PyList_GET_SIZE(heads);
    self->words = (count + 63) / 64;
    if (!(self->table = allocate(HEAD_LENGTH * 256 * self->words, sizeof *self->table)))
        return false;
    for (Py_ssize_t index = 0; index < count; index++) {
        PyObject *packed = PyList_GET_ITEM(heads, index);
        Stretch head[HEAD_LENGTH];
        if (!PyList_Check(packed) || PyList_GET_SIZE(packed) > HEAD_LENGTH)
            return invalid("head");
        if (!stretches_load(head, packed))
            return false;
        for (int offset = 0; offset < HEAD_LENGTH; offset++)
            for (int byte = 0; byte < 256; byte++)
                if (offset >= PyList_GET_SIZE(packed) ||
                    byte_set_has(&head[offset].bytes, (uint8_t)byte))
                    self->table[(256 * offset + byte) * self->words + index / 64] |= (uint64_t)1
                                                                                     << index % 64;
    }
    return true;
}

static PyObject *searcher_new(PyTypeObject *type, PyObject *arguments,
                              PyObject *Py_UNUSED(keywords))
{
    PyObject *patterns, *heads, *make_finder;
    int is_partial;
    if (!PyArg_ParseTuple(arguments, "O!O!Op", &PyTuple_Type, &patterns, &PyList_Type, &heads,
                          &make_finder, &is_partial))
        return NULL;
    const ModuleState *state = PyType_GetModuleState(type);
    SearcherObject *self = (SearcherObject *)type->tp_alloc(type, 0);
    if (!self)
        return NULL;
    self->patterns = Py_NewRef(patterns);
    self->make_finder = Py_NewRef(make_finder);
    self->is_partial = is_partial;
    Py_ssize_t count = PyTuple_GET_SIZE(patterns);
    bool is_valid = count > 0 && PyList_GET_SIZE(heads) == count;
    for (Py_ssize_t i = 0; i < count; i++)
        is_valid &= Py_IS_TYPE(PyTuple_GET_ITEM(patterns, i), state->pattern_type);
    if (!(is_valid || invalid("members")) || (count > 1 && !load_table(self, heads)))
        Py_CLEAR(self);
    return (PyObject *)self;
}

static void searcher_dealloc(SearcherObject *self)
{
    PyTypeObject *type = Py_TYPE(self);
    Py_XDECREF(self->patterns);
    Py_XDECREF(self->make_finder);
    Py_XDECREF(self->finder);
    PyMem_RawFree(self->table);
    type->tp_free(self);
    Py_DECREF(type);
}

int as_searcher(PyObject *object, void *searcher)
{
    *(PyObject **)searcher = object;
    return Py_TYPE(object)->tp_dealloc == (destructor)searcher_dealloc || invalid("searcher");
}

static PyMethodDef searcher_methods[] = {
    {"match", (PyCFunction)(void (*)(void))searcher_match, METH_FASTCALL, NULL},
    {"search", (PyCFunction)(void (*)(void))searcher_search, METH_FASTCALL, NULL},
    {0},
};

static PyType_Slot searcher_slots[] = {
    {Py_tp_new, searcher_new},
    {Py_tp_dealloc, searcher_dealloc},
    {Py_tp_methods, searcher_methods},
    {0},
};

PyType_Spec searcher_spec = {
    .name = "regexkit._native.Searcher",
    .basicsize = sizeof(SearcherObject),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_IMMUTABLETYPE,
    .slots = searcher_slots,
};

/* ---- SetIterator(searcher, text, pos) */

typedef struct {
    PyObject_HEAD
    SearcherObject *searcher;
    PyObject *string;
    bool is_open, is_running;
    SetScan scan;
} SetIteratorObject;

static PyObject *iterator_new(PyTypeObject *type, PyObject *arguments,
                              PyObject *Py_UNUSED(keywords))
{
    SearcherObject *searcher;
    PyObject *string;
    Position pos;
    if (!PyArg_ParseTuple(arguments, "O&On", as_searcher, &searcher, &string, &pos))
        return NULL;
    SetIteratorObject *self = (SetIteratorObject *)type->tp_alloc(type, 0);
    if (!self)
        return NULL;
    self->searcher = (SearcherObject *)Py_NewRef(searcher);
    self->string = Py_NewRef(string);
    if ((self->is_open = set_scan_open(&self->scan, searcher, string, pos)))
        call_pause(&self->scan.call);
    else
        Py_CLEAR(self);
    return (PyObject *)self;
}

/* Done as soon as no match is left, since a buffer cannot be resized until then. */
static void iterator_close(SetIteratorObject *self)
{
    if (self->is_open) {
        self->is_open = false;
        set_scan_close(&self->scan);
    }
}

static PyObject *iterator_next(SetIteratorObject *self)
{
    if (UNLIKELY(self->is_running))
        return PyErr_Format(PyExc_ValueError, "regular expression scanner already executing");
    if (!self->is_open)
        return NULL;
    self->is_running = true;
    Position position = self->scan.position;
    bool refused_empty = self->scan.refuses_empty;
    PyObject *pair = next_pair(&self->scan, ANYWHERE);
    call_pause(&self->scan.call);
    self->is_running = false;
    if (UNLIKELY(!pair)) { /* so that a caller who asks again misses no match */
        self->scan.position = position;
        self->scan.refuses_empty = refused_empty;
    } else if (pair == Py_None) {
        iterator_close(self);
        Py_CLEAR(pair);
    }
    return pair;
}

static void iterator_dealloc(SetIteratorObject *self)
{
    PyTypeObject *type = Py_TYPE(self);
    PyObject_GC_UnTrack(self);
    iterator_close(self);
    Py_XDECREF(self->string);
    Py_XDECREF(self->searcher);
    type->tp_free(self);
    Py_DECREF(type);
}

static int iterator_traverse(SetIteratorObject *self, visitproc visit, void *arg)
{
    Py_VISIT(Py_TYPE(self));
    Py_VISIT(self->string);
    if (self->is_open && self->scan.call.subject.has_view)
        Py_VISIT(self->scan.call.subject.view.obj);
    return 0;
}

static PyType_Slot iterator_slots[] = {
    {Py_tp_new, iterator_new},           {Py_tp_dealloc, iterator_dealloc},
    {Py_tp_traverse, iterator_traverse}, {Py_tp_iter, PyObject_SelfIter},
    {Py_tp_iternext, iterator_next},     {0},
};

PyType_Spec set_iterator_spec = {
    .name = "regexkit._native.SetIterator",
    .basicsize = sizeof(SetIteratorObject),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_HAVE_GC | Py_TPFLAGS_IMMUTABLETYPE,
    .slots = iterator_slots,
};

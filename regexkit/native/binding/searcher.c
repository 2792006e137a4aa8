/* The Python types behind a PatternSet's `match`, `search` and `finditer`. See set_scan.h. */
#include "binding/set_scan.h"
#include "base/unpack.h"

#include <structmember.h>

static PyObject *next_pair(SetScan *scan, Anchoring anchoring)
{
    Outcome outcome = set_scan_next(scan, anchoring);
    if (outcome == FOUND)
        return pair_new(scan->index, match_new(&scan->call));
    return outcome == FAILED ? NULL : Py_NewRef(Py_None);
}

/* ---- Searcher(patterns, heads, make_candidates, is_partial) */

/* A list with a mask for each of a member's first characters, as far as those are known. */
static bool load_head(Head *head, PyObject *masks)
{
    if (!PyList_Check(masks) || PyList_GET_SIZE(masks) > HEAD_LENGTH)
        return invalid("head");
    for (; head->length < PyList_GET_SIZE(masks); head->length++)
        if (!keys_load(&head->keys[head->length], PyList_GET_ITEM(masks, head->length)))
            return false;
    return true;
}

static bool load_table(SearcherObject *self, PyObject *list)
{
    Py_ssize_t count = PyList_GET_SIZE(list), loaded = 0;
    Head *heads = count < INT32_MAX || invalid("members") ? allocate(count, sizeof *heads) : NULL;
    while (heads && loaded < count && load_head(&heads[loaded], PyList_GET_ITEM(list, loaded)))
        loaded++;
    if (loaded == count && !(self->table = head_table_new(heads, (uint32_t)count)))
        PyErr_NoMemory();
    PyMem_RawFree(heads);
    return self->table;
}

static bool list_empty_members(SearcherObject *self)
{
    Py_ssize_t count = PyTuple_GET_SIZE(self->patterns);
    if (!(self->empty_members = allocate(count, sizeof *self->empty_members)))
        return false;
    for (Py_ssize_t i = 0; i < count; i++)
        if (!member_of(self, i)->engine.settings.min_width)
            self->empty_members[self->empty_count++] = (uint32_t)i;
    return true;
}

static PyObject *searcher_new(PyTypeObject *type, PyObject *arguments,
                              PyObject *Py_UNUSED(keywords))
{
    PyObject *patterns, *heads, *make_candidates;
    int is_partial;
    if (!PyArg_ParseTuple(arguments, "O!O!Op", &PyTuple_Type, &patterns, &PyList_Type, &heads,
                          &make_candidates, &is_partial))
        return NULL;
    const ModuleState *state = PyType_GetModuleState(type);
    SearcherObject *self = (SearcherObject *)type->tp_alloc(type, 0);
    if (!self)
        return NULL;
    self->patterns = Py_NewRef(patterns);
    self->make_candidates = Py_NewRef(make_candidates);
    self->is_partial = is_partial;
    Py_ssize_t count = PyTuple_GET_SIZE(patterns);
    bool is_valid = count > 0 && PyList_GET_SIZE(heads) == count;
    for (Py_ssize_t i = 0; i < count; i++)
        is_valid &= Py_IS_TYPE(PyTuple_GET_ITEM(patterns, i), state->pattern_type);
    if (!(is_valid || invalid("members")) ||
        (count > 1 && !(load_table(self, heads) && list_empty_members(self))))
        Py_CLEAR(self);
    return (PyObject *)self;
}

static void searcher_dealloc(SearcherObject *self)
{
    PyTypeObject *type = Py_TYPE(self);
    Py_XDECREF(self->patterns);
    Py_XDECREF(self->make_candidates);
    Py_XDECREF(self->candidates);
    PyMem_RawFree(self->table);
    PyMem_RawFree(self->empty_members);
    type->tp_free(self);
    Py_DECREF(type);
}

int as_searcher(PyObject *object, void *searcher)
{
    *(PyObject **)searcher = object;
    return Py_TYPE(object)->tp_dealloc == (destructor)searcher_dealloc || invalid("searcher");
}

static PyType_Slot searcher_slots[] = {
    {Py_tp_new, searcher_new},
    {Py_tp_dealloc, searcher_dealloc},
    {0},
};

PyType_Spec searcher_spec = {
    .name = "regexkit._native.Searcher",
    .basicsize = sizeof(SearcherObject),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_IMMUTABLETYPE,
    .slots = searcher_slots,
};

/* ---- SetBase, the base class of PatternSet. A call through Python would make each token take half
 * as long again. */

typedef struct {
    PyObject_HEAD
    PyObject *searcher; /* NULL or None until `_searcher_for` has kept one */
} SetBaseObject;

INLINE PyObject *first_pair(SetBaseObject *self, const Signature *signature, Anchoring anchoring,
                            FAST_PARAMETERS)
{
    PyObject *values[MAX_ARGUMENTS], *pair = NULL;
    Position pos = 0;
    if (!bind_arguments(signature, FAST_ARGUMENTS, values) || !optional_size(values[1], &pos))
        return NULL;
    PyObject *held;
    Py_BEGIN_CRITICAL_SECTION(self);
    held = self->searcher == Py_None ? NULL : Py_XNewRef(self->searcher);
    Py_END_CRITICAL_SECTION();
    if (UNLIKELY(!held))
        held = call_method((PyObject *)self, "_searcher_for", values[0]);
    SearcherObject *searcher;
    SetScan scan;
    if (held && as_searcher(held, &searcher) && set_scan_open(&scan, searcher, values[0], pos)) {
        pair = next_pair(&scan, anchoring);
        set_scan_close(&scan);
    }
    Py_XDECREF(held);
    return pair;
}

static PyObject *base_match(SetBaseObject *self, FAST_PARAMETERS)
{
    static const Signature signature = {"match", 1, 2, {"text", "pos"}, false};
    return first_pair(self, &signature, AT_START, FAST_ARGUMENTS);
}

static PyObject *base_search(SetBaseObject *self, FAST_PARAMETERS)
{
    static const Signature signature = {"search", 1, 2, {"text", "pos"}, false};
    return first_pair(self, &signature, ANYWHERE, FAST_ARGUMENTS);
}

static void base_dealloc(SetBaseObject *self)
{
    PyTypeObject *type = Py_TYPE(self);
    Py_XDECREF(self->searcher);
    type->tp_free(self);
    Py_DECREF(type);
}

static PyMethodDef base_methods[] = {
    FAST_METHOD("match", base_match,
                "match($self, /, text, pos=0)\n--\n\n"
                "(index, match) for the earliest member that matches at pos, or None."),
    FAST_METHOD("search", base_search,
                "search($self, /, text, pos=0)\n--\n\n"
                "(index, match) for the first match from pos on, or None."),
    {0},
};

static PyMemberDef base_members[] = {
    {"_searcher", T_OBJECT, offsetof(SetBaseObject, searcher), 0, NULL},
    {0},
};

static PyType_Slot base_slots[] = {
    {Py_tp_dealloc, base_dealloc},
    {Py_tp_methods, base_methods},
    {Py_tp_members, base_members},
    {0},
};

PyType_Spec set_base_spec = {
    .name = "regexkit._native.SetBase",
    .basicsize = sizeof(SetBaseObject),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE | Py_TPFLAGS_IMMUTABLETYPE,
    .slots = base_slots,
};

/* ---- SetIterator(searcher, text, pos) */

typedef struct {
    PyObject_HEAD
    SearcherObject *searcher;
    PyObject *string;
    bool is_open;
    atomic_bool is_running;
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

INLINE PyObject *advance(SetIteratorObject *self)
{
    if (!self->is_open)
        return NULL;
    Position position = self->scan.position;
    bool refused_empty = self->scan.refuses_empty;
    PyObject *pair = next_pair(&self->scan, ANYWHERE);
    call_pause(&self->scan.call);
    if (UNLIKELY(!pair)) { /* so that a caller who asks again misses no match */
        self->scan.position = position;
        self->scan.refuses_empty = refused_empty;
    } else if (pair == Py_None) {
        iterator_close(self);
        Py_CLEAR(pair);
    }
    return pair;
}

static PyObject *iterator_next(SetIteratorObject *self)
{
    if (UNLIKELY(!claim(&self->is_running)))
        return PyErr_Format(PyExc_ValueError, "regular expression scanner already executing");
    PyObject *pair = advance(self);
    publish(self->is_running, false);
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

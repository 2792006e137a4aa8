#include "binding/literal_index.h"
#include "base/unpack.h"

/* A test checks that this and `project` agree with `matching/sets/required_text.py`. */
#define MAX_CLAUSES 8

INLINE uint8_t project(uint32_t character)
{
    if (character < 256)
        return (uint8_t)(character - 'A' < 26 ? character + 32 : character);
    if (character == 0x130 || character == 0x131)
        return 'i';
    return character == 0x17F ? 's' : character == 0x212A ? 'k' : (uint8_t)(character | 128);
}

INLINE bool cross_off_clauses(const LiteralIndexObject *self, const Text *text, Fuel *fuel,
                              uint8_t *missing, uint8_t *was_seen, int width)
{
    const TrieNode *nodes = self->trie.nodes;
    uint32_t node = 0;
    for (Position at = 0; at < text->length; at++) {
        node = aho_corasick_step(&self->trie, node, project(read_character(text->data, at, width)));
        /* Visit the literals that end here, longest first. Stop at one that was seen before: its
           suffixes were visited then. */
        for (uint32_t end = nodes[node].output; end && !bit_at(was_seen, nodes[end].literal);
             end = nodes[nodes[end].failure].output) {
            uint32_t literal = nodes[end].literal;
            was_seen[literal >> 3] |= (uint8_t)(1 << (literal & 7));
            for (size_t i = self->first_use[literal]; i < self->first_use[literal + 1]; i++)
                missing[self->uses[i] / MAX_CLAUSES] &=
                    (uint8_t)~(1 << self->uses[i] % MAX_CLAUSES);
        }
        if (!fuel_spend(fuel, 2))
            return false;
    }
    return true;
}

bool literal_index_cross_off(const LiteralIndexObject *index, const Text *text, Fuel *fuel,
                             uint8_t *scratch)
{
    size_t count = (size_t)PyTuple_GET_SIZE(index->patterns);
    memcpy(scratch, PyBytes_AS_STRING(index->needed), count);
    memset(scratch + count, 0, literal_index_scratch_size(index) - count);
    return BY_WIDTH(text->width, cross_off_clauses, index, text, fuel, scratch, scratch + count);
}

static PyObject *search_candidates(LiteralIndexObject *self, PyObject *string,
                                   const uint8_t *missing)
{
    const uint8_t *end = missing + PyTuple_GET_SIZE(self->patterns);
    PyObject *found = PyList_New(0);
    for (const uint8_t *next = missing; found && (next = memchr(next, 0, end - next)); next++) {
        PatternObject *pattern = (PatternObject *)PyTuple_GET_ITEM(self->patterns, next - missing);
        Call call;
        Outcome outcome = FAILED;
        if (PyErr_CheckSignals() == 0 &&
            call_open(&call, pattern, string, 0, PY_SSIZE_T_MAX, NULL)) {
            outcome = call_next(&call, ANYWHERE, false);
            call_close(&call);
        }
        if (outcome == FAILED ||
            (outcome == FOUND && !append_new(found, PyLong_FromSsize_t(next - missing))))
            Py_CLEAR(found);
    }
    return found;
}

static PyObject *index_matching(LiteralIndexObject *self, PyObject *string)
{
    Py_ssize_t count = PyTuple_GET_SIZE(self->patterns);
    bool is_bytes = count ? ((PatternObject *)PyTuple_GET_ITEM(self->patterns, 0))->is_bytes
                          : !PyUnicode_Check(string);
    Subject subject;
    if (!subject_open_as(&subject, string, is_bytes))
        return NULL;
    PyObject *found = NULL;
    uint8_t *missing = allocate(literal_index_scratch_size(self), 1);
    Fuel fuel;
    fuel_start(&fuel);
    if (missing && literal_index_cross_off(self, &subject.text, &fuel, missing)) {
        hold_gil(&fuel);
        found = search_candidates(self, string, missing);
    }
    PyMem_RawFree(missing);
    subject_close(&subject);
    return found;
}

static bool load_uses(LiteralIndexObject *self, PyObject *uses)
{
    if (!(self->first_use = allocate(self->literal_count + 1, sizeof *self->first_use)))
        return false;
    for (Py_ssize_t i = 0; i < self->literal_count; i++) {
        if (!PyList_Check(PyList_GET_ITEM(uses, i)))
            return invalid("index");
        self->first_use[i + 1] = self->first_use[i] + PyList_GET_SIZE(PyList_GET_ITEM(uses, i));
    }
    if (!(self->uses = allocate(self->first_use[self->literal_count], sizeof *self->uses)))
        return false;
    int64_t use,
        last = Py_MIN(MAX_CLAUSES * (int64_t)PyTuple_GET_SIZE(self->patterns) - 1, UINT32_MAX);
    for (Py_ssize_t i = 0; i < self->literal_count; i++) {
        PyObject *row = PyList_GET_ITEM(uses, i);
        for (Py_ssize_t k = 0; k < PyList_GET_SIZE(row); k++) {
            if (!unpack_integer(PyList_GET_ITEM(row, k), 0, last, &use))
                return false;
            self->uses[self->first_use[i] + k] = (uint32_t)use;
        }
    }
    return true;
}

static PyObject *index_new(PyTypeObject *type, PyObject *arguments, PyObject *Py_UNUSED(keywords))
{
    PyObject *patterns, *needed, *literals, *uses;
    if (!PyArg_ParseTuple(arguments, "O!SO!O!", &PyTuple_Type, &patterns, &needed, &PyList_Type,
                          &literals, &PyList_Type, &uses))
        return NULL;
    const ModuleState *state = PyType_GetModuleState(type);
    LiteralIndexObject *self = (LiteralIndexObject *)type->tp_alloc(type, 0);
    if (!self)
        return NULL;
    self->patterns = Py_NewRef(patterns);
    self->needed = Py_NewRef(needed);
    self->literal_count = PyList_GET_SIZE(literals);
    bool is_valid = PyBytes_GET_SIZE(needed) == PyTuple_GET_SIZE(patterns) &&
                    PyList_GET_SIZE(uses) == self->literal_count;
    for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(patterns); i++)
        is_valid &= Py_IS_TYPE(PyTuple_GET_ITEM(patterns, i), state->pattern_type);
    if (!(is_valid || invalid("index")) || !aho_corasick_init(&self->trie, literals) ||
        !load_uses(self, uses))
        Py_CLEAR(self);
    return (PyObject *)self;
}

static void index_dealloc(LiteralIndexObject *self)
{
    PyTypeObject *type = Py_TYPE(self);
    Py_XDECREF(self->patterns);
    Py_XDECREF(self->needed);
    aho_corasick_free(&self->trie);
    PyMem_RawFree(self->first_use);
    PyMem_RawFree(self->uses);
    type->tp_free(self);
    Py_DECREF(type);
}

int as_literal_index(PyObject *object, void *index)
{
    *(PyObject **)index = object;
    return Py_TYPE(object)->tp_dealloc == (destructor)index_dealloc || invalid("index");
}

static PyMethodDef methods[] = {
    {"matching", (PyCFunction)index_matching, METH_O, NULL},
    {0},
};

static PyType_Slot slots[] = {
    {Py_tp_new, index_new},
    {Py_tp_dealloc, index_dealloc},
    {Py_tp_methods, methods},
    {0},
};

PyType_Spec literal_index_spec = {
    .name = "regexkit._native.LiteralIndex",
    .basicsize = sizeof(LiteralIndexObject),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_IMMUTABLETYPE,
    .slots = slots,
};

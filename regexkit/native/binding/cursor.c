/* One attempt of a regular pattern, followed from chunk to chunk in a lazy DFA.
   `matching/streams/python_cursor.py` is the twin, and explains it.

   The DFA is the cursor's own, since any search may empty a shared one and so lose the state. */
#include "binding/set_scan.h"
#include "base/unpack.h"

/* Nobody can empty a cursor's cache to make room, and a server may have many streams. */
#define MAX_CACHE_BYTES (1 << 20)

#define DEAD 0 /* no state has this id */

typedef struct {
    PyObject_HEAD
    PatternObject *pattern;
    Dfa *dfa;
    int32_t state;
    atomic_bool is_running;
} CursorObject;

/* Where the class leads. Building that may move the cursor's own state. */
INLINE bool successor(CursorObject *self, Fuel *fuel, uint32_t class, int32_t *target)
{
    Dfa *dfa = self->dfa;
    if (UNLIKELY(dfa->table[self->state + class] == DFA_UNKNOWN) &&
        dfa_build_transition(dfa, fuel, &self->state, class, false) == FAILED)
        return false;
    int32_t transition = dfa->table[self->state + class];
    *target = transition < 0 && transition & DFA_DEAD ? DEAD : DFA_TARGET(transition);
    return fuel_spend(fuel, 1);
}

/* FOUND if, after the text from `at` on, some character would keep a path alive. */
static Outcome follow(CursorObject *self, Fuel *fuel, const Text *text, Position at)
{
    const Alphabet *alphabet = self->dfa->program->alphabet;
    int32_t target;
    for (; at < text->length && self->state != DEAD; at++) {
        uint32_t character = read_character(text->data, at, text->width);
        if (!successor(self, fuel, class_of(alphabet, character, text->width), &target))
            return FAILED;
        self->state = target;
    }
    for (uint32_t class = 0; class < alphabet->size && self->state != DEAD; class++) {
        if (!successor(self, fuel, class, &target))
            return FAILED;
        if (target != DEAD)
            return FOUND;
    }
    return NOT_FOUND;
}

/* A negative mode goes on with the attempt, and any other begins one. */
static PyObject *run(CursorObject *self, PyObject *string, Position at, int mode)
{
    Subject subject;
    if (!subject_open_as(&subject, string, self->pattern->is_bytes))
        return NULL;
    if (!claim(&self->is_running)) {
        subject_close(&subject);
        return PyErr_Format(PyExc_ValueError, "the stream is being fed by another thread");
    }
    Fuel fuel;
    fuel_start(&fuel);
    at = Py_MAX(0, Py_MIN(at, subject.text.length));
    Outcome outcome = mode < 0 ? FOUND
                               : dfa_start_state(self->dfa, &subject.text, &fuel, at - 1, mode,
                                                 &self->state, subject.text.width);
    if (outcome == FOUND)
        outcome = follow(self, &fuel, &subject.text, at);
    hold_gil(&fuel);
    publish(self->is_running, false);
    self->pattern->engine.steps += fuel_spent(&fuel);
    subject_close(&subject);
    return outcome == FAILED ? NULL : PyBool_FromLong(outcome == FOUND);
}

static PyObject *cursor_start(CursorObject *self, PyObject *arguments)
{
    PyObject *string;
    Position at;
    int refuses_empty;
    if (!PyArg_ParseTuple(arguments, "Onp", &string, &at, &refuses_empty))
        return NULL;
    return run(self, string, at, refuses_empty ? DFA_REFUSES_EMPTY : 0);
}

static PyObject *cursor_advance(CursorObject *self, PyObject *chunk)
{
    return run(self, chunk, 0, -1);
}

static Dfa *dfa_of(Engine *engine)
{
    Workspace *workspace = engine_take_workspace(engine);
    if (!workspace)
        return NULL;
    Fuel fuel;
    fuel_start(&fuel);
    bool is_ready =
        engine_prepare(engine, workspace, &fuel, STAGE_CHOICES) == FOUND &&
        (engine->choices.is_regular || invalid("pattern for a cursor")) &&
        engine_prepare(engine, workspace, &fuel, STAGE_WIDE_ALPHABET | STAGE_FORWARD) == FOUND;
    workspace_return(workspace);
    if (!is_ready)
        return NULL;
    Dfa *dfa = dfa_new(engine->forward, false,
                       Py_MIN((size_t)engine->choices.dfa_cache_bytes, MAX_CACHE_BYTES), &fuel);
    return dfa ? dfa : (void *)PyErr_NoMemory();
}

static PyObject *cursor_new(PyTypeObject *type, PyObject *arguments, PyObject *Py_UNUSED(keywords))
{
    const ModuleState *state = PyType_GetModuleState(type);
    PatternObject *pattern;
    if (!PyArg_ParseTuple(arguments, "O!", state->pattern_type, &pattern))
        return NULL;
    CursorObject *self = (CursorObject *)type->tp_alloc(type, 0);
    if (!self)
        return NULL;
    self->pattern = (PatternObject *)Py_NewRef(pattern);
    if (!(self->dfa = dfa_of(&pattern->engine)))
        Py_CLEAR(self);
    return (PyObject *)self;
}

static void cursor_dealloc(CursorObject *self)
{
    PyTypeObject *type = Py_TYPE(self);
    dfa_free(self->dfa);
    Py_DECREF(self->pattern);
    type->tp_free(self);
    Py_DECREF(type);
}

static PyMethodDef methods[] = {
    {"start", (PyCFunction)cursor_start, METH_VARARGS, NULL},
    {"advance", (PyCFunction)cursor_advance, METH_O, NULL},
    {0},
};

static PyType_Slot slots[] = {
    {Py_tp_new, cursor_new},
    {Py_tp_dealloc, cursor_dealloc},
    {Py_tp_methods, methods},
    {0},
};

PyType_Spec cursor_spec = {
    .name = "regexkit._native.Cursor",
    .basicsize = sizeof(CursorObject),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_IMMUTABLETYPE,
    .slots = slots,
};

/* Load a program, and check every index in it. */
#include "engine/program/heads.h"
#include "base/unpack.h"

/* Holding a set twice does no harm, so only this many are looked through. */
#define SETS_COMPARED 32

#define MAX_THREADS ((size_t)1 << 30)

static bool load_sets(Program *program, PyObject *bytes)
{
    const Alphabet *alphabet = program->alphabet;
    Py_ssize_t stride = alphabet->size / 8 + 2, length = PyBytes_GET_SIZE(bytes);
    if (length % stride || length / stride > 4 * MAX_PROGRAM_STATES)
        return invalid("sets");
    program->set_count = (uint32_t)(length / stride);
    uint8_t *wide = allocate(stride, 1); /* the classes of the characters from 255 up */
    if (!wide || !(program->sets = allocate(program->set_count, sizeof(Set))) ||
        !(program->class_bits = allocate(length, 1))) {
        PyMem_RawFree(wide);
        return false;
    }
    memcpy(program->class_bits, PyBytes_AS_STRING(bytes), length);
    for (Py_ssize_t i = -1; i < alphabet->interval_count; i++) {
        uint32_t class = i < 0 ? alphabet->narrow[255] : alphabet->interval_classes[i];
        wide[class >> 3] |= (uint8_t)(1 << (class & 7));
    }
    for (uint32_t index = 0; index < program->set_count; index++) {
        Set *set = &program->sets[index];
        set->classes = program->class_bits + index * stride;
        set_init_from_classes(set, alphabet, wide, (size_t)stride);
    }
    PyMem_RawFree(wide);
    return true;
}

static bool load_shared_set(const Program *program, PyObject *capsule, const Set **set)
{
    PyObject *held = program->shared_sets;
    if (!(*set = shared_set_in(capsule)))
        return false;
    for (Py_ssize_t i = 0; i < Py_MIN(PyList_GET_SIZE(held), SETS_COMPARED); i++)
        if (PyList_GET_ITEM(held, i) == capsule)
            return true;
    return PyList_Append(held, capsule) == 0;
}

bool program_load_set(const Program *program, PyObject *number, const Set **set)
{
    if (!program->alphabet)
        return load_shared_set(program, number, set);
    int64_t index;
    if (!unpack_integer(number, 0, (int64_t)program->set_count - 1, &index))
        return false;
    *set = &program->sets[index];
    return true;
}

static bool load_edge(const Program *program, PyObject *number, bool required, const State **edge)
{
    int64_t index;
    if (!unpack_integer(number, required ? 0 : -1, (int64_t)program->size - 1, &index))
        return false;
    *edge = index < 0 ? NULL : &program->states[index];
    return true;
}

static bool load_number(PyObject *number, int64_t low, int64_t high, uint32_t *field)
{
    int64_t value;
    if (!unpack_integer(number, low, high, &value))
        return false;
    *field = (uint32_t)value;
    return true;
}

/* The label of a repeat or of a counter, which differ in their `first` field. */
static bool load_counts(State *state, PyObject *label, PyObject **first)
{
    PyObject *greed, *min, *max;
    int64_t mode;
    if (!unpack_tuple(label, "OOOO", first, &greed, &min, &max) ||
        !unpack_integer(greed, 0, REPEAT_POSSESSIVE, &mode))
        return false;
    state->greed = (int32_t)mode;
    return load_number(min, 0, NO_LIMIT, &state->min) &&
           load_number(max, state->min, NO_LIMIT, &state->max);
}

/* The tuples are made by `lowering/program.py`. */
static bool load_label(Program *program, State *state, PyObject *label, Py_ssize_t groups)
{
    PyObject *set, *group, *flag, *number;
    switch (state->kind) {
    case KIND_CHARACTER:
        if (!load_number(label, 0, UINT32_MAX, &state->code))
            return false;
        state->class = program->alphabet ? alphabet_search(program->alphabet, state->code) : 0;
        return true;
    case KIND_LITERAL:
        if (!PyUnicode_Check(label) || PyUnicode_GetLength(label) < 1)
            return invalid("literal");
        state->length = (uint32_t)PyUnicode_GET_LENGTH(label);
        return (state->literal = PyUnicode_AsUCS4Copy(label));
    case KIND_SET:
    case KIND_SET_BEHIND:
        return program_load_set(program, label, &state->set);
    case KIND_SAVE:
        return load_number(label, 0, 2 * groups + 1, &state->slot);
    case KIND_CONDITION:
        return load_number(label, 1, groups, &state->group);
    case KIND_BACKREFERENCE:
    case KIND_PARTIAL_BACKREFERENCE:
        return unpack_tuple(label, "OO", &group, &number) &&
               load_number(number, 0, FOLD_LOCALE, &state->folding) &&
               load_number(group, 1, groups, &state->group);
    case KIND_ASSERT:
        return unpack_tuple(label, "OO", &set, &number) &&
               program_load_set(program, set, &state->set) &&
               load_number(number, 0, UINT16_MAX, &state->truth_table);
    case KIND_LOOK:
        return unpack_tuple(label, "OO", &flag, &number) &&
               load_number(flag, 0, 1, &state->is_negated) &&
               load_number(number, 0, UINT32_MAX, &state->width_behind);
    case KIND_CLASS_REPEAT:
        if (!load_counts(state, label, &set) || !program_load_set(program, set, &state->set))
            return false;
        program->max_threads += state->max == NO_LIMIT ? state->min : state->max;
        return true;
    case KIND_COUNTER_RESET:
    case KIND_COUNTER_LOOP:
    case KIND_COUNTER_STEP:
        if (!load_counts(state, label, &number) ||
            !load_number(number, 0, program->size, &state->counter))
            return false;
        program->counter_count = Py_MAX(program->counter_count, state->counter + 1);
        return true;
    default:
        return true;
    }
}

static bool load_states(Program *program, PyObject *kinds, PyObject *labels, PyObject *nexts,
                        PyObject *others, Py_ssize_t groups)
{
    Py_ssize_t size = PyList_GET_SIZE(kinds);
    if (size > MAX_PROGRAM_STATES || PyList_GET_SIZE(labels) != size ||
        PyList_GET_SIZE(nexts) != size || PyList_GET_SIZE(others) != size)
        return invalid("program");
    if (!(program->states = allocate(size, sizeof(State))))
        return false;
    program->size = (uint32_t)size;
    program->max_threads = 2 * (size_t)size;
    for (Py_ssize_t i = 0; i < size; i++) {
        State *state = &program->states[i];
        int64_t kind;
        if (!unpack_integer(PyList_GET_ITEM(kinds, i), 0, KIND_PARTIAL_BACKREFERENCE, &kind))
            return false;
        state->kind = (uint8_t)kind;
        program->has_assertions |= kind == KIND_ASSERT;
        program->reads_leftwards |= kind == KIND_SET_BEHIND;
        bool has_next = kind != KIND_ACCEPT && kind != KIND_LOOK_END;
        bool has_other = kind == KIND_SPLIT || kind == KIND_LOOK || kind == KIND_CLASS_REPEAT ||
                         kind == KIND_BACKREFERENCE || kind == KIND_CONDITION ||
                         kind == KIND_COUNTER_LOOP || kind == KIND_PARTIAL_BACKREFERENCE;
        const State *other;
        if (!load_edge(program, PyList_GET_ITEM(nexts, i), has_next, &state->next) ||
            !load_edge(program, PyList_GET_ITEM(others, i), has_other, &other) ||
            !load_label(program, state, PyList_GET_ITEM(labels, i), groups))
            return false;
        state->to_other = other ? (int32_t)(other - state) : 0;
    }
    return true;
}

static bool is_silent(const State *state)
{
    return state->kind == KIND_SAVE || state->kind == KIND_ASSERT;
}

/* No engine polls at a SAVE or an ASSERT, so nothing could interrupt a cycle of them. */
static bool check_for_silent_cycles(const Program *program)
{
    uint32_t *reached_from = allocate(program->size, sizeof *reached_from);
    bool has_cycle = false;
    for (uint32_t root = 1; reached_from && root <= program->size; root++) {
        const State *state = &program->states[root - 1];
        for (; is_silent(state) && !reached_from[state - program->states]; state = state->next)
            reached_from[state - program->states] = root;
        has_cycle |= reached_from[state - program->states] == root;
    }
    bool is_checked = reached_from && (!has_cycle || invalid("cycle"));
    PyMem_RawFree(reached_from);
    return is_checked;
}

/* Only to the sets that states test. A large program has many more first sets. */
static void add_keys(Program *program)
{
    for (const State *state = program->states; state < program->states + program->size; state++)
        if (state->kind == KIND_SET || state->kind == KIND_CLASS_REPEAT ||
            state->kind == KIND_ASSERT)
            set_add_keys(&program->sets[state->set - program->sets], program->alphabet);
}

static bool load(Program *program, PyObject *fields, Py_ssize_t groups, Purpose purpose)
{
    static char *baseline_names[] = {"start",  "kinds",     "labels", "nexts",
                                     "others", "empty_set", NULL};
    static char *names[] = {"start",  "kinds", "labels",     "nexts",
                            "others", "sets",  "first_sets", NULL};
    PyObject *start, *kinds, *labels, *nexts, *others, *sets, *first_sets = Py_None;
    bool is_baseline = purpose == FOR_BASELINE;
    if (!unpack_fields(fields, is_baseline ? "OO!O!O!O!O" : "OO!O!O!O!S|O",
                       is_baseline ? baseline_names : names, &start, &PyList_Type, &kinds,
                       &PyList_Type, &labels, &PyList_Type, &nexts, &PyList_Type, &others, &sets,
                       &first_sets) ||
        !(is_baseline ? (program->shared_sets = PyList_New(0)) != NULL
                      : load_sets(program, sets)) ||
        !load_states(program, kinds, labels, nexts, others, groups) ||
        !load_edge(program, start, true, &program->start) || !check_for_silent_cycles(program))
        return false;
    for (program->after_assertions = program->start; is_silent(program->after_assertions);)
        program->after_assertions = program->after_assertions->next;
    if (purpose == FOR_DFA)
        return program->max_threads <= MAX_THREADS || invalid("repeat");
    if (!heads_number_chains(program))
        return false;
    if (!is_baseline) {
        add_keys(program);
        return hints_load(program, first_sets) && (program->heads = heads_new(program));
    }
    if (!hints_for_baseline(program, sets) || !heads_add_first_keys(program))
        return false;
    Py_SETREF(program->shared_sets, PyList_AsTuple(program->shared_sets)); /* which is smaller */
    return program->shared_sets;
}

Program *program_load(PyObject *fields, const Alphabet *alphabet, Py_ssize_t groups,
                      Purpose purpose)
{
    Program *program = allocate(1, sizeof *program);
    if (!program)
        return NULL;
    program->alphabet = purpose == FOR_BASELINE ? NULL : alphabet;
    if (load(program, fields, groups, purpose))
        return program;
    program_free(program);
    return NULL;
}

size_t program_size(const Program *program)
{
    return program ? sizeof *program + program->size * sizeof(State) +
                         program->set_count * sizeof(Set) + program->hint_count * sizeof(Hints) +
                         heads_size(program->heads)
                   : 0;
}

void program_free(Program *program)
{
    if (!program)
        return;
    for (uint32_t i = 0; i < program->size; i++)
        if (program->states[i].kind == KIND_LITERAL)
            PyMem_Free(program->states[i].literal);
    heads_free(program->heads);
    PyMem_RawFree(program->hints);
    Py_XDECREF(program->shared_sets);
    PyMem_RawFree(program->states);
    PyMem_RawFree(program->sets);
    PyMem_RawFree(program->class_bits);
    PyMem_RawFree(program);
}

/* What tells the backtracker which paths not to try: see `lowering/first_sets.py`. */
#include "base/unpack.h"
#include "engine/program/program.h"

bool hints_load(Program *program, PyObject *fields)
{
    static char *names[] = {"first_sets", "skip_sets", "cannot_start", "skip_after_failure", NULL};
    PyObject *first_sets, *skip_sets, *cannot_start, *skip_after_failure;
    if (!unpack_fields(fields, "O!O!OO", names, &PyList_Type, &first_sets, &PyList_Type, &skip_sets,
                       &cannot_start, &skip_after_failure))
        return false;
    if (PyList_GET_SIZE(first_sets) != program->size || PyList_GET_SIZE(skip_sets) != program->size)
        return invalid("first sets");
    uint32_t count = 0;
    for (uint32_t i = 0; i < program->size; i++)
        count +=
            program->states[i].kind == KIND_SPLIT || program->states[i].kind == KIND_CLASS_REPEAT;
    if (!(program->hints = allocate(count, sizeof(Hints))))
        return false;
    for (uint32_t i = 0; i < program->size; i++) {
        State *state = &program->states[i];
        if (state->kind != KIND_SPLIT && state->kind != KIND_CLASS_REPEAT)
            continue;
        Hints *hints = &program->hints[state->hints = program->hint_count++];
        PyObject *next = PyList_GET_ITEM(first_sets, state->next - program->states);
        PyObject *other = PyList_GET_ITEM(first_sets, other_of(state) - program->states);
        if (!program_load_set(program, next, &hints->next_first) ||
            !program_load_set(program, other, &hints->other_first) ||
            !program_load_set(program, PyList_GET_ITEM(skip_sets, i), &hints->skip_set))
            return false;
    }
    return program_load_set(program, cannot_start, &program->cannot_start) &&
           program_load_set(program, skip_after_failure, &program->skip_after_failure);
}

static bool has_references(const Program *program)
{
    for (const State *state = program->states; state < program->states + program->size; state++)
        if (state->kind == KIND_BACKREFERENCE || state->kind == KIND_CONDITION ||
            state->kind == KIND_PARTIAL_BACKREFERENCE)
            return true;
    return false;
}

/* It has no first sets, and peeks at states instead: see backtrack/peek.h. Of the two cases in
   `_skip_after_failure`, it has the one that needs no new set: the \w+ of \w+@. */
bool hints_for_baseline(Program *program, PyObject *empty_set)
{
    if (!program_load_set(program, empty_set, &program->cannot_start))
        return false;
    const State *first = after_saves(program->start);
    bool is_loop = first->kind == KIND_CLASS_REPEAT && first->max == NO_LIMIT;
    program->skip_after_failure =
        is_loop && !has_references(program) ? first->set : program->cannot_start;
    return true;
}

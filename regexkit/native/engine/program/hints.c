/* What tells the backtracker which paths not to try: see `lowering/first_sets.py`. */
#include "base/unpack.h"
#include "engine/program/program.h"

#define SHORTEST_CHAIN_WITH_TABLE 3
#define LONGEST_JUMP 64
#define MAX_JUMP_TABLES 512

static const Hints *hints_of(const Program *program, const State *state)
{
    return &program->hints[state->hints];
}

static bool add_jump_tables(Program *program)
{
    int tables = 0;
    for (uint32_t i = 0; i < program->size && tables < MAX_JUMP_TABLES; i++) {
        const State *split = &program->states[i];
        const State *link = split;
        int length = 0;
        for (; link->kind == KIND_SPLIT && length < SHORTEST_CHAIN_WITH_TABLE; length++)
            link = other_of(link);
        if (length < SHORTEST_CHAIN_WITH_TABLE)
            continue;
        uint32_t *jump_table = allocate(256, sizeof *jump_table);
        if (!jump_table)
            return false;
        for (int character = 0; character < 256; character++) {
            link = split;
            for (length = 0; length < LONGEST_JUMP && link->kind == KIND_SPLIT &&
                             !hints_of(program, link)->next_first->narrow[character];
                 length++) {
                const uint32_t *further = hints_of(program, link)->jump_table;
                link = further ? &program->states[further[character]] : other_of(link);
            }
            jump_table[character] = (uint32_t)(link - program->states);
        }
        program->hints[split->hints].jump_table = jump_table;
        tables++;
    }
    return true;
}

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
           program_load_set(program, skip_after_failure, &program->skip_after_failure) &&
           add_jump_tables(program);
}

/* Add to `starters` what the state can read first, and return whether it may read nothing. */
static bool add_first_characters(ByteSet *starters, const State *state)
{
    uint32_t code = state->kind == KIND_LITERAL ? state->literal[0] : state->code;
    if (state->kind == KIND_LITERAL || state->kind == KIND_CHARACTER) {
        byte_set_add(starters, (uint8_t)Py_MIN(code, 255));
    } else if (state->kind == KIND_SET || state->kind == KIND_CLASS_REPEAT) {
        byte_set_add_all(starters, &state->set->bytes);
        if (state->set->has_some_wide)
            byte_set_add(starters, 255);
    } else if (state->kind == KIND_BACKREFERENCE || state->kind == KIND_PARTIAL_BACKREFERENCE ||
               state->kind == KIND_SET_BEHIND || !state->next) {
        memset(starters, 0xFF, sizeof *starters);
    } else {
        return true;
    }
    return state->kind == KIND_CLASS_REPEAT && !state->min;
}

static bool add_cannot_start(Program *program)
{
    const State **pending = allocate(program->size + 1, 2 * sizeof *pending + sizeof(bool));
    if (!pending)
        return false;
    bool *is_seen = (bool *)(pending + 2 * ((size_t)program->size + 1));
    ByteSet starters = {0};
    size_t count = 0;
    for (pending[count++] = program->start; count;) {
        const State *state = pending[--count];
        if (is_seen[state - program->states])
            continue;
        is_seen[state - program->states] = true;
        if (!add_first_characters(&starters, state))
            continue;
        pending[count++] = state->next;
        if (state->kind != KIND_LOOK)
            pending[count++] = other_of(state);
    }
    PyMem_RawFree(pending);
    program->cannot_start_bytes = byte_set_complement(&starters);
    return true;
}

/* All states share one entry: any path may be worth trying, and a repeat skips nothing. */
bool hints_for_baseline(Program *program, PyObject *sets)
{
    PyObject *everything, *nothing;
    Hints *hints = program->hints = allocate(1, sizeof *hints);
    if (!hints || !unpack_tuple(sets, "OO", &everything, &nothing) ||
        !program_load_set(program, everything, &hints->next_first) ||
        !program_load_set(program, nothing, &hints->skip_set))
        return false;
    hints->other_first = hints->next_first;
    program->cannot_start = program->skip_after_failure = hints->skip_set;
    return add_cannot_start(program);
}

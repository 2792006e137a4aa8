#include "engine/program/heads.h"
#include "base/unpack.h"

/* In a shorter chain, testing the options in turn is as fast as a table. */
#define FEWEST_OPTIONS 4

/* The states that are visited for one head. Past that it is shorter, never wrong. */
#define EFFORT_FOR_OPTION 200
#define EFFORT_FOR_START 2000

/* ---- The head of a state: the subset construction, for a text of which nothing is known */

typedef struct {
    uint32_t state, read; /* the characters read so far inside a LITERAL or a CLASS_REPEAT */
} Place;

typedef struct {
    const Program *program;
    Place *here,
        *ahead; /* those at this offset that are yet to be visited, and those at the next */
    size_t here_count, ahead_count;
    uint32_t *stamps, stamp; /* by state, the last offset at which it was visited */
    bool is_last_offset;
    void *memory;
} Walk;

/* A visit adds at most one to the places in either list. */
static bool walk_open(Walk *walk, const Program *program, size_t effort)
{
    size_t places = effort + 2, stamps = program->size * sizeof *walk->stamps;
    *walk =
        (Walk){.program = program, .memory = PyMem_RawMalloc(2 * places * sizeof(Place) + stamps)};
    if (!walk->memory)
        return PyErr_NoMemory();
    walk->here = walk->memory;
    walk->ahead = walk->here + places;
    walk->stamps = memset(walk->ahead + places, 0, stamps);
    return true;
}

static void pass_to(Walk *walk, const State *state)
{
    walk->here[walk->here_count++] = (Place){(uint32_t)(state - walk->program->states), 0};
}

static void read_to(Walk *walk, const State *state, uint32_t read)
{
    walk->ahead[walk->ahead_count++] = (Place){(uint32_t)(state - walk->program->states), read};
}

/* Whether this is like the $ of a$: all that is left, and it wants one of its set or the end. */
static bool ends_on_a_member(const State *assertion)
{
    for (Side left = 0; left <= SIDE_FINAL_NEWLINE; left++)
        if (assertion_holds(assertion, left, SIDE_NON_MEMBER))
            return false;
    return after_saves(assertion->next)->kind == KIND_ACCEPT;
}

/* Add what the state reads to `keys`. False if nothing can be said of the character there. */
static bool visit(Walk *walk, const State *state, uint32_t read, ByteSet *keys)
{
    switch (state->kind) {
    case KIND_CHARACTER:
        byte_set_add(keys, key_of(state->code));
        read_to(walk, state->next, 0);
        return true;
    case KIND_LITERAL:
        byte_set_add(keys, key_of(state->literal[read++]));
        read_to(walk, read < state->length ? state : state->next, read < state->length ? read : 0);
        return true;
    case KIND_SET:
        byte_set_add_all(keys, &state->set->keys);
        read_to(walk, state->next, 0);
        return true;
    case KIND_CLASS_REPEAT:
        if (read >= state->min)
            pass_to(walk, read ? state->next : other_of(state));
        if (read < state->max) {
            byte_set_add_all(keys, &state->set->keys);
            read_to(walk, state, read + 1);
        }
        return true;
    case KIND_ASSERT:
        if (ends_on_a_member(state)) {
            byte_set_add_all(keys, &state->set->keys);
            walk->is_last_offset = true;
        } else {
            pass_to(walk, state->next);
        }
        return true;
    case KIND_SPLIT:
    case KIND_CONDITION:
    case KIND_COUNTER_LOOP:
        pass_to(walk, other_of(state));
        pass_to(walk, state->next);
        return true;
    case KIND_SAVE:
    case KIND_LOOK:
    case KIND_ATOMIC:
    case KIND_COUNTER_RESET:
    case KIND_COUNTER_STEP:
        pass_to(walk, state->next);
        return true;
    default: /* An ATOMIC_END too: what follows an atomic group must not steer the choices in it. */
        return false;
    }
}

/* Fill in `keys` with what each character on a path from the state can be, and return for how many
   characters that is known. */
static int head_of(Walk *walk, const State *state, ByteSet *keys, int max_length, size_t effort)
{
    walk->here_count = walk->ahead_count = 0;
    walk->is_last_offset = false;
    pass_to(walk, state);
    int offset = 0;
    for (; offset < max_length && !walk->is_last_offset; offset++) {
        keys[offset] = (ByteSet){0};
        walk->stamp++;
        while (walk->here_count) {
            Place place = walk->here[--walk->here_count];
            if (!place.read && walk->stamps[place.state] == walk->stamp)
                continue;
            if (!place.read)
                walk->stamps[place.state] = walk->stamp;
            if (!effort-- ||
                !visit(walk, &walk->program->states[place.state], place.read, &keys[offset]))
                return offset;
        }
        Place *emptied = walk->here;
        walk->here = walk->ahead;
        walk->here_count = walk->ahead_count;
        walk->ahead = emptied;
        walk->ahead_count = 0;
    }
    return offset;
}

bool heads_add_first_keys(Program *program)
{
    Walk walk;
    if (!walk_open(&walk, program, program->size))
        return false;
    if (!head_of(&walk, program->start, &program->first_keys, 1, program->size))
        memset(&program->first_keys, 0xFF, sizeof program->first_keys);
    PyMem_RawFree(walk.memory);
    return true;
}

/* ---- Chains */

static bool is_free_link(const State *state)
{
    return state->kind == KIND_SPLIT && !state->chain;
}

static void number_chain(Program *program, State *link)
{
    const State *probe = link;
    for (int options = 1; options < FEWEST_OPTIONS; options++, probe = other_of(probe))
        if (!is_free_link(probe))
            return;
    program->chain_count++;
    for (uint32_t option = 0; is_free_link(link); link += link->to_other) {
        link->chain = program->chain_count;
        link->option = option++;
    }
}

bool heads_number_chains(Program *program)
{
    bool *is_later_link = allocate(program->size, sizeof *is_later_link);
    if (!is_later_link)
        return false;
    for (uint32_t i = 0; i < program->size; i++)
        if (program->states[i].kind == KIND_SPLIT)
            is_later_link[other_of(&program->states[i]) - program->states] = true;
    for (uint32_t i = 0; i < program->size; i++)
        if (!is_later_link[i])
            number_chain(program, &program->states[i]);
    PyMem_RawFree(is_later_link);
    return true;
}

static bool is_link(const State *state, uint32_t chain, uint32_t option)
{
    return state->kind == KIND_SPLIT && state->chain == chain && state->option == option;
}

static bool init_chain(Chain *chain, Walk *walk, const State *link)
{
    uint32_t last = 0;
    for (const State *each = link; is_link(each, link->chain, last); each = other_of(each))
        last++;
    Head *heads = allocate(last + 1, sizeof *heads);
    if (heads && (chain->links = allocate(last + 1, sizeof *chain->links))) {
        for (uint32_t option = 0; option <= last; option++, link = other_of(link)) {
            chain->links[option] = (uint32_t)(link - walk->program->states);
            heads[option].length = head_of(walk, option < last ? link->next : link,
                                           heads[option].keys, HEAD_LENGTH, EFFORT_FOR_OPTION);
        }
        if (!(chain->table = head_table_new(heads, last + 1)))
            PyErr_NoMemory();
    }
    PyMem_RawFree(heads);
    return chain->table;
}

/* ---- */

Heads *heads_new(const Program *program)
{
    Walk walk;
    size_t effort = EFFORT_FOR_START + (size_t)program->size;
    if (!walk_open(&walk, program, effort))
        return NULL;
    Heads *heads = allocate(1, sizeof *heads + program->chain_count * sizeof(Chain));
    if (heads) {
        ByteSet keys[MAX_SHIFT_AND_LENGTH];
        shift_and_init(&heads->start, keys,
                       head_of(&walk, program->start, keys, MAX_SHIFT_AND_LENGTH, effort));
        heads->chain_count = program->chain_count;
    }
    for (uint32_t i = 0; heads && i < program->size; i++) {
        const State *state = &program->states[i];
        if (state->kind == KIND_SPLIT && state->chain && !state->option &&
            !init_chain(&heads->chains[state->chain - 1], &walk, state)) {
            heads_free(heads);
            heads = NULL;
        }
    }
    PyMem_RawFree(walk.memory);
    return heads;
}

size_t heads_size(const Heads *heads)
{
    size_t size = heads ? sizeof *heads : 0;
    for (uint32_t i = 0; heads && i < heads->chain_count; i++) {
        const HeadTable *table = heads->chains[i].table;
        size += sizeof(Chain) + head_table_size(table) + table->count * sizeof(uint32_t);
    }
    return size;
}

void heads_free(Heads *heads)
{
    for (uint32_t i = 0; heads && i < heads->chain_count; i++) {
        PyMem_RawFree(heads->chains[i].table);
        PyMem_RawFree(heads->chains[i].links);
    }
    PyMem_RawFree(heads);
}

#include "engine/program/heads.h"
#include "base/unpack.h"

/* In a shorter chain, testing the options in turn is as fast as a table. */
#define FEWEST_OPTIONS 4

/* The states that are visited for one head. Past that it is shorter, never wrong. */
#define EFFORT_FOR_OPTION 200
#define EFFORT_FOR_START 2000

#define MOST_LEADING_LOOKS 4
#define MOST_BEHIND 24

static const ByteSet UPPER_KEYS = {
    {{0}, {255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255, 255}}};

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

/* ---- The head of a match, with what the lookarounds at its start ask for */

static void narrow_to(ByteSet *keys, const ByteSet *allowed, int count)
{
    for (int offset = 0; offset < count; offset++)
        byte_set_keep_common(&keys[offset], &allowed[offset]);
}

/* Whether it is like (?m)^ or (?<=a): the character before it, if any, must be of its set. */
static bool follows_a_member(const State *assertion)
{
    for (Side right = 0; right <= SIDE_FINAL_NEWLINE; right++)
        if (assertion_holds(assertion, SIDE_NON_MEMBER, right))
            return false;
    return true;
}

/* `keys` has room for `max_behind` characters before the match, and `max_ahead` from its start.
   Returns how many of those before it are known. What is not known has every key. */
static int head_of_match(Walk *walk, ByteSet *keys, int max_behind, int max_ahead, size_t effort)
{
    ByteSet allowed[MOST_BEHIND + MAX_SHIFT_AND_LENGTH], *ahead = keys + max_behind;
    const State *state = walk->program->start;
    int known_behind = 0;
    memset(keys, 0xFF, (size_t)(max_behind + max_ahead) * sizeof *keys);
    narrow_to(ahead, allowed, head_of(walk, state, allowed, max_ahead, effort));
    for (int looks = 0; looks < MOST_LEADING_LOOKS; looks++, state = state->next) {
        state = after_saves(state);
        if (state->kind == KIND_ASSERT) {
            if (max_behind && follows_a_member(state)) {
                narrow_to(ahead - 1, &state->set->keys, 1);
                known_behind = Py_MAX(known_behind, 1);
            }
        } else if (state->kind != KIND_LOOK) {
            break;
        } else if (!state->is_negated && state->width_behind <= (uint32_t)max_behind) {
            int behind = (int)state->width_behind;
            narrow_to(ahead - behind, allowed,
                      head_of(walk, other_of(state), allowed, behind + max_ahead, effort));
            known_behind = Py_MAX(known_behind, behind);
        }
    }
    return known_behind;
}

bool heads_add_first_keys(Program *program)
{
    Walk walk;
    if (!walk_open(&walk, program, program->size))
        return false;
    ByteSet keys, *others = &program->never_first;
    head_of_match(&walk, &keys, 0, 1, program->size);
    PyMem_RawFree(walk.memory);
    for (int i = 0; i < 32; i++)
        others->rows[i >> 4][i & 15] = (uint8_t)~keys.rows[i >> 4][i & 15];
    /* To a vector every wide character is 255. */
    if (byte_sets_overlap(&keys, &UPPER_KEYS))
        byte_set_remove(others, 255);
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

static bool are_all_alike(const Head *heads, uint32_t count)
{
    for (uint32_t i = 1; i < count; i++)
        if (heads[i].length != heads->length ||
            memcmp(heads[i].keys, heads->keys, (size_t)heads->length * sizeof *heads->keys))
            return false;
    return true;
}

static bool init_chain(Chain *chain, Walk *walk, const State *link)
{
    uint32_t last = 0;
    for (const State *each = link; is_link(each, link->chain, last); each = other_of(each))
        last++;
    Head *heads = allocate(last + 1, sizeof *heads);
    bool succeeded = heads && (chain->options = allocate(last + 1, sizeof *chain->options));
    for (uint32_t option = 0; succeeded && option <= last; option++, link = other_of(link)) {
        const State *entry = option < last ? link->next : link;
        chain->options[option] = (Option){entry, (uint32_t)(link - walk->program->states)};
        heads[option].length =
            head_of(walk, entry, heads[option].keys, HEAD_LENGTH, EFFORT_FOR_OPTION);
    }
    if (succeeded && !are_all_alike(heads, last + 1) &&
        !(chain->table = head_table_new(heads, last + 1)))
        succeeded = PyErr_NoMemory();
    PyMem_RawFree(heads);
    return succeeded;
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
        ByteSet keys[MOST_BEHIND + MAX_SHIFT_AND_LENGTH];
        heads->behind = head_of_match(&walk, keys, MOST_BEHIND, MAX_SHIFT_AND_LENGTH, effort);
        shift_and_init(&heads->start, keys + MOST_BEHIND - heads->behind, MAX_SHIFT_AND_LENGTH);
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
        size +=
            sizeof(Chain) + (table ? head_table_size(table) + table->count * sizeof(Option) : 0);
    }
    return size;
}

void heads_free(Heads *heads)
{
    for (uint32_t i = 0; heads && i < heads->chain_count; i++) {
        PyMem_RawFree(heads->chains[i].table);
        PyMem_RawFree(heads->chains[i].options);
    }
    PyMem_RawFree(heads);
}

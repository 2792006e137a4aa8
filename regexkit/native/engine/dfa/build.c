/* Build the lazy DFA's states and transitions. Runs without the GIL. */
#include "engine/dfa/dfa.h"
#include "base/cache_budget.h"

#define HEADER_WORDS (sizeof(DfaHeader) / sizeof(int32_t))
#define FIRST_BUCKET_COUNT 16
#define FIRST_STATE_COUNT 8

/* Building a transition costs at least this many steps, so it must be used as often to pay. */
#define COST_OF_TRANSITION 10

/* And each thread that it follows, which is then hashed and stored too, costs this many more. */
#define COST_OF_THREAD 3

/* A new state costs this many more, and some for its row: that is memory not touched before. */
#define COST_OF_STATE 40

/* Past this, trying every class costs more than skipping is likely to save. */
#define MAX_CLASSES_TO_ACCELERATE 1024

/* In a pending thread's count: a lazy CLASS_REPEAT has tried to leave, and should now read. */
#define READ_NOW (1u << 31)

/* A state that is not in the array yet. Its threads lie elsewhere. */
typedef struct {
    DfaHeader header;
    const Thread *threads;
} Draft;

static Thread *threads_of(const Dfa *dfa, int32_t state)
{
    return (Thread *)(dfa->table + state + dfa->columns);
}

static size_t words_for(const Dfa *dfa, size_t thread_count)
{
    return HEADER_WORDS + dfa->columns + 2 * thread_count;
}

/* ---- One step of the subset construction */

typedef struct {
    Dfa *dfa;
    uint32_t class, left, right;
    bool refuses_empty, longest;
    uint32_t count;
    int64_t work;
} Step;

static Side side_of(const Set *set, const Alphabet *alphabet, uint32_t class)
{
    if (class == EDGE(alphabet))
        return SIDE_EDGE;
    if (!set_has_class(set, class))
        return SIDE_NON_MEMBER;
    return class == FINAL_NEWLINE(alphabet) ? SIDE_FINAL_NEWLINE : SIDE_MEMBER;
}

static void queue_state(Step *step, const State *state)
{
    Dfa *dfa = step->dfa;
    uint32_t index = (uint32_t)(state - dfa->program->states);
    if (dfa->marks[index].queued != dfa->stamp) {
        dfa->marks[index].queued = dfa->stamp;
        dfa->successors[step->count++] = (Thread){index, 0};
    }
}

static void read_in_repeat(Step *step, const State *repeat, Thread thread)
{
    Dfa *dfa = step->dfa;
    if (thread.count == repeat->max || step->class == EDGE(dfa->program->alphabet) ||
        !set_has_class(repeat->set, step->class))
        return;
    thread.count++;
    if (repeat->max == NO_LIMIT)
        thread.count = Py_MIN(thread.count, Py_MAX(repeat->min, 1));
    if (thread.count >= repeat->min) {
        /* In a{2,5}, a thread that has read 3 can match all that one that has read 4 can. If it
           also comes first, the other is of no use. */
        DfaMarks *marks = &dfa->marks[thread.state];
        if (marks->repeat_queued == dfa->stamp && marks->lowest_count <= thread.count)
            return;
        marks->repeat_queued = dfa->stamp;
        marks->lowest_count = thread.count;
    }
    if (thread.count == repeat->max)
        queue_state(step, repeat->next);
    else
        dfa->successors[step->count++] = thread;
}

/* Follow ε-edges in order of priority, and queue the threads that read the class. True if it
   matched; then the threads of lower priority are left out, unless the longest is wanted. */
static bool follow(Step *step, Thread first)
{
    Dfa *dfa = step->dfa;
    const State *states = dfa->program->states;
    const Alphabet *alphabet = dfa->program->alphabet;
    uint32_t real_class =
        step->class == FINAL_NEWLINE(alphabet) ? alphabet->narrow['\n'] : step->class;
    bool matched = false;
    Thread *top = dfa->pending;
    for (*top++ = first; top > dfa->pending; step->work++) {
        Thread thread = *--top;
        const State *state = &states[thread.state];
        if (!thread.count) {
            if (dfa->marks[thread.state].visited == dfa->stamp)
                continue;
            dfa->marks[thread.state].visited = dfa->stamp;
        }
        const State *then = NULL;
        switch (state->kind) {
        case KIND_ACCEPT:
            matched = !step->refuses_empty;
            if (matched && !step->longest)
                return true;
            break;
        case KIND_CHARACTER:
            if (state->class == real_class)
                queue_state(step, state->next);
            break;
        case KIND_SET:
            if (set_has_class(state->set, step->class))
                queue_state(step, state->next);
            break;
        case KIND_CLASS_REPEAT:
            if (!(thread.count & READ_NOW) && thread.count >= state->min)
                then = thread.count ? state->next : other_of(state);
            if (then && state->greed == REPEAT_LAZY)
                *top++ = (Thread){thread.state, thread.count | READ_NOW};
            else
                read_in_repeat(step, state, (Thread){thread.state, thread.count & ~READ_NOW});
            break;
        case KIND_SPLIT:
            *top++ = (Thread){(uint32_t)(other_of(state) - states), 0};
            then = state->next;
            break;
        case KIND_ASSERT:
            if (assertion_holds(state, side_of(state->set, alphabet, step->left),
                                side_of(state->set, alphabet, step->right)))
                then = state->next;
            break;
        default:
            then = state->next;
        }
        if (then)
            *top++ = (Thread){(uint32_t)(then - states), 0};
    }
    return matched;
}

/* The state after reading a class. Its threads stay valid until the next step. */
static Draft successor(Dfa *dfa, int32_t state, uint32_t class, int64_t *work)
{
    const DfaHeader *from = dfa_header(dfa, state);
    const Thread *threads = threads_of(dfa, state);
    if (++dfa->stamp == 0) {
        memset(dfa->marks, 0, dfa->program->size * sizeof *dfa->marks);
        dfa->stamp = 1;
    }
    uint32_t previous = dfa->class_of_context[from->context];
    Step step = {
        .dfa = dfa,
        .class = class,
        .left = dfa->is_backward ? class : previous,
        .right = dfa->is_backward ? previous : class,
        .refuses_empty = from->flags & DFA_REFUSES_EMPTY,
        .longest = from->flags & DFA_LONGEST,
    };
    DfaHeader to = {.flags = from->flags & (DFA_SEARCHING | DFA_LONGEST),
                    .context = dfa->context_of_class[class]};
    /* A new start comes last, so the leftmost match wins. */
    Thread start = {(uint32_t)(dfa->program->start - dfa->program->states), 0};
    uint32_t count = from->thread_count + (from->flags & DFA_SEARCHING ? 1 : 0);
    for (uint32_t i = 0; i < count; i++) {
        bool is_first = i < from->first_count || !from->thread_count;
        bool matched = follow(&step, i < from->thread_count ? threads[i] : start);
        if (is_first)
            to.first_count = step.count;
        if (matched) {
            to.flags = (to.flags & ~DFA_SEARCHING) | DFA_MATCHED | (is_first ? DFA_START_KNOWN : 0);
            if (!step.longest)
                break;
        }
    }
    to.thread_count = step.count;
    *work += COST_OF_THREAD * step.work;
    return (Draft){to, dfa->successors};
}

/* ---- The array of states */

static bool is_same(const Dfa *dfa, int32_t state, const Draft *draft)
{
    const DfaHeader *a = dfa_header(dfa, state), *b = &draft->header;
    return a->thread_count == b->thread_count && a->first_count == b->first_count &&
           a->context == b->context && !((a->flags ^ b->flags) & ~DFA_ACCELERATED) &&
           !memcmp(threads_of(dfa, state), draft->threads, b->thread_count * sizeof(Thread));
}

static uint32_t hash_of(const Draft *draft)
{
    const DfaHeader *header = &draft->header;
    uint64_t hash = (uint64_t)header->first_count << 32 | (uint32_t)header->context << 16 |
                    (header->flags & ~DFA_ACCELERATED);
    for (uint32_t i = 0; i < header->thread_count; i++) {
        hash *= 0x9E3779B97F4A7C15u;
        hash ^= (hash >> 32) + ((uint64_t)draft->threads[i].count << 24) + draft->threads[i].state;
    }
    return (uint32_t)(hash * 0x9E3779B97F4A7C15u >> 32);
}

static void link_state(Dfa *dfa, int32_t state)
{
    DfaHeader *header = dfa_header(dfa, state);
    uint32_t *bucket = &dfa->buckets[header->hash & (dfa->bucket_count - 1)];
    header->next_in_bucket = *bucket;
    *bucket = (uint32_t)state;
}

static bool resize(Dfa *dfa, size_t capacity)
{
    int32_t *table =
        capacity < DFA_DEAD ? PyMem_RawRealloc(dfa->table, capacity * sizeof *table) : NULL;
    if (!table)
        return false;
    dfa->bytes += (capacity - dfa->capacity) * sizeof *table;
    dfa->table = table;
    dfa->capacity = capacity;
    return true;
}

/* Whether the array has room for a state of this size, or can get it within the budget. */
static bool may_grow(Dfa *dfa, Fuel *fuel, size_t words)
{
    if (dfa->used + words <= dfa->capacity)
        return true;
    size_t capacity = Py_MAX(2 * dfa->capacity, FIRST_STATE_COUNT * words_for(dfa, 2));
    capacity = Py_MIN(Py_MAX(capacity, dfa->used + words), dfa->max_words);
    size_t added = (capacity - dfa->capacity) * sizeof *dfa->table;
    if (capacity < dfa->used + words || !cache_budget_take(fuel, added))
        return false;
    if (resize(dfa, capacity))
        return true;
    cache_budget_return(added);
    return false;
}

static void give_memory_back(Dfa *dfa)
{
    size_t spare = dfa->capacity - dfa->used;
    if (resize(dfa, dfa->used))
        cache_budget_return(spare * sizeof *dfa->table);
}

/* A scan needs its start states and two more, whatever the budget says. */
static bool make_room(Dfa *dfa, size_t words)
{
    if (dfa->used + words > dfa->capacity) {
        size_t added = dfa->used + words - dfa->capacity;
        if (!resize(dfa, dfa->used + words))
            return false;
        cache_budget_overdraw(added * sizeof *dfa->table);
    }
    if (dfa->state_count == dfa->bucket_count) {
        uint32_t *buckets = PyMem_RawCalloc(2 * (size_t)dfa->bucket_count, sizeof *buckets);
        if (!buckets)
            return false;
        PyMem_RawFree(dfa->buckets);
        dfa->buckets = buckets;
        cache_budget_overdraw(dfa->bucket_count * sizeof *buckets);
        dfa->bytes += dfa->bucket_count * sizeof *buckets;
        dfa->bucket_count *= 2;
        for (size_t at = HEADER_WORDS; at < dfa->used;
             at += words_for(dfa, dfa_header(dfa, (int32_t)at)->thread_count))
            link_state(dfa, (int32_t)at);
    }
    return true;
}

/* The id of the state, which is added if new; zero if memory ran out. */
static int32_t intern(Dfa *dfa, const Draft *draft)
{
    uint32_t hash = hash_of(draft);
    int32_t state = (int32_t)dfa->buckets[hash & (dfa->bucket_count - 1)];
    for (; state; state = (int32_t)dfa_header(dfa, state)->next_in_bucket)
        if (dfa_header(dfa, state)->hash == hash && is_same(dfa, state, draft))
            return state;
    size_t words = words_for(dfa, draft->header.thread_count);
    if (!make_room(dfa, words))
        return 0;
    state = (int32_t)(dfa->used + HEADER_WORDS);
    dfa->used += words;
    dfa->state_count++;
    *dfa_header(dfa, state) = draft->header;
    dfa_header(dfa, state)->hash = hash;
    memset(dfa->table + state, DFA_UNKNOWN, dfa->columns * sizeof *dfa->table);
    memcpy(threads_of(dfa, state), draft->threads, draft->header.thread_count * sizeof(Thread));
    link_state(dfa, state);
    return state;
}

/* Leave only the unanchored start states. This needs memory only the first time. */
static bool empty(Dfa *dfa)
{
    dfa->used = dfa->state_count = 0;
    dfa->characters_read = dfa->transitions_built = 0;
    memset(dfa->buckets, 0, dfa->bucket_count * sizeof *dfa->buckets);
    memset(dfa->starts, 0, dfa->context_count * DFA_START_MODES * sizeof *dfa->starts);
    for (uint32_t context = 0; context < dfa->context_count && !dfa->is_backward; context++) {
        Draft waiting = {{.flags = DFA_SEARCHING, .context = (uint16_t)context}, dfa->saved};
        if (!(dfa->last_unanchored_start = intern(dfa, &waiting)))
            return false;
        dfa->starts[context * DFA_START_MODES + DFA_SEARCHING] = dfa->last_unanchored_start;
    }
    return true;
}

Outcome dfa_build_start(Dfa *dfa, Fuel *fuel, uint32_t context, int mode)
{
    Thread start = {(uint32_t)(dfa->program->start - dfa->program->states), 0};
    uint32_t count = mode & DFA_SEARCHING ? 0 : 1;
    Draft draft = {{.flags = (uint16_t)mode,
                    .context = (uint16_t)context,
                    .thread_count = count,
                    .first_count = count},
                   &start};
    int32_t state = dfa->starts[context * DFA_START_MODES + mode] = intern(dfa, &draft);
    return state ? FOUND : raise_out_of_memory(fuel);
}

Outcome dfa_build_transition(Dfa *dfa, Fuel *fuel, int32_t *state, uint32_t class, bool may_give_up)
{
    int64_t work = COST_OF_TRANSITION, states_before = dfa->state_count;
    Draft draft = successor(dfa, *state, class, &work);
    int before = dfa_header(dfa, *state)->flags, after = draft.header.flags;
    int32_t transition;
    if (class == EDGE(dfa->program->alphabet) ||
        !(draft.header.thread_count || after & DFA_SEARCHING)) {
        transition = DFA_SPECIAL | DFA_DEAD;
        if (after & DFA_MATCHED)
            transition |= after & (DFA_MATCHED | DFA_START_KNOWN);
        else if (before & DFA_MATCHED)
            transition |= (before & (DFA_MATCHED | DFA_START_KNOWN)) | DFA_MATCHED_BEFORE;
    } else {
        if (!may_grow(dfa, fuel, words_for(dfa, draft.header.thread_count))) {
            bool is_thrashing = dfa->characters_read < COST_OF_TRANSITION * dfa->transitions_built;
            Draft current = {*dfa_header(dfa, *state), dfa->saved};
            memcpy(dfa->saved, threads_of(dfa, *state),
                   current.header.thread_count * sizeof(Thread));
            if (!empty(dfa) || !(*state = intern(dfa, &current)))
                return raise_out_of_memory(fuel);
            if (is_thrashing && may_give_up) {
                give_memory_back(dfa);
                return GAVE_UP;
            }
        }
        if (!(transition = intern(dfa, &draft)))
            return raise_out_of_memory(fuel);
        if (dfa->state_count != states_before)
            work += COST_OF_STATE + dfa->columns / 2;
        /* While a+ goes on matching, only its last end counts. So the scan need stop only when it
           leaves the matched states. */
        if (before & ~after & DFA_MATCHED)
            transition |= DFA_SPECIAL;
    }
    dfa->table[*state + class] = transition;
    dfa->transitions_built++;
    return fuel_spend(fuel, work) ? FOUND : FAILED;
}

int64_t dfa_accelerate(Dfa *dfa, int32_t state)
{
    const Alphabet *alphabet = dfa->program->alphabet;
    DfaHeader *header = dfa_header(dfa, state);
    header->flags |= DFA_ACCELERATED;
    if (alphabet->size > MAX_CLASSES_TO_ACCELERATE)
        return 0;
    int64_t work = 0;
    bool loops[MAX_CLASSES_TO_ACCELERATE];
    for (uint32_t class = 0; class < alphabet->size; class++) {
        loops[class] = dfa->table[state + class] == state;
        if (dfa->table[state + class] == DFA_UNKNOWN) {
            Draft draft = successor(dfa, state, class, &work);
            loops[class] = is_same(dfa, state, &draft);
        }
    }
    bool loops_on_all_wide = true;
    for (Py_ssize_t i = 0; i < alphabet->interval_count; i++)
        loops_on_all_wide &= loops[alphabet->interval_classes[i]];
    for (int byte = 0; byte < 256; byte++)
        if (loops[alphabet->narrow[byte]] && (byte < 255 || loops_on_all_wide))
            byte_set_add(&header->acceleration, (uint8_t)byte);
    return work;
}

/* ---- A new DFA */

/* Whether it can matter to the assertion that the character on that side is `a` and not `b`. */
static bool tells_apart(const State *assertion, bool on_left, Side a, Side b)
{
    bool differs = false;
    for (Side other = 0; other <= SIDE_FINAL_NEWLINE; other++)
        differs |=
            on_left ? assertion_holds(assertion, a, other) != assertion_holds(assertion, b, other)
                    : assertion_holds(assertion, other, a) != assertion_holds(assertion, other, b);
    return differs;
}

/* A state's context is all that assertions can tell of the character just read. With \b there are
   three contexts: a word character, another character, and the edge of the text. */
static bool find_contexts(Dfa *dfa)
{
    const Program *program = dfa->program;
    const Alphabet *alphabet = program->alphabet;
    uint32_t *renumbered = PyMem_RawMalloc(4 * dfa->columns * sizeof *renumbered);
    bool *is_done = PyMem_RawCalloc(program->set_count, sizeof *is_done);
    dfa->context_count = 1;
    for (uint32_t i = 0; renumbered && is_done && i < program->size; i++) {
        const State *state = &program->states[i];
        if (state->kind != KIND_ASSERT)
            continue;
        dfa->sees_final_newline |= tells_apart(state, false, SIDE_MEMBER, SIDE_FINAL_NEWLINE);
        bool on_left = !dfa->is_backward, *is_set_done = &is_done[state->set - program->sets];
        if (*is_set_done || !(tells_apart(state, on_left, SIDE_NON_MEMBER, SIDE_MEMBER) ||
                              tells_apart(state, on_left, SIDE_NON_MEMBER, SIDE_EDGE)))
            continue;
        *is_set_done = true;
        memset(renumbered, 0, 4 * dfa->context_count * sizeof *renumbered);
        dfa->context_count = 0;
        for (uint32_t class = 0; class < dfa->columns; class++) {
            Side side = side_of(state->set, alphabet, class);
            uint32_t *number = &renumbered[4 * dfa->context_of_class[class] + side];
            if (!*number) {
                dfa->class_of_context[dfa->context_count] = (uint16_t)class;
                *number = ++dfa->context_count;
            }
            dfa->context_of_class[class] = (uint16_t)(*number - 1);
        }
    }
    bool succeeded = renumbered && is_done;
    PyMem_RawFree(renumbered);
    PyMem_RawFree(is_done);
    return succeeded;
}

Dfa *dfa_new(const Program *program, bool is_backward, size_t cache_bytes, Fuel *fuel)
{
    Dfa *dfa = PyMem_RawCalloc(1, sizeof *dfa);
    if (!dfa)
        return NULL;
    dfa->program = program;
    dfa->is_backward = is_backward;
    dfa->columns = EDGE(program->alphabet) + 1;
    /* Half the budget, so that the other direction and other patterns have room too. */
    dfa->max_words = Py_MIN(cache_bytes, cache_budget_limit() / 2) / sizeof *dfa->table;
    dfa->bytes = sizeof *dfa + program->size * (sizeof(Thread) + sizeof(DfaMarks)) +
                 2 * program->max_threads * sizeof(Thread) + 2 * dfa->columns * sizeof(uint16_t);
    if (!cache_budget_take(fuel, dfa->bytes))
        cache_budget_overdraw(dfa->bytes);
    dfa->bucket_count = FIRST_BUCKET_COUNT;
    /* A step visits each state once, and a visit leaves at most one thread more pending. */
    if ((dfa->pending = PyMem_RawMalloc((program->size + 2) * sizeof(Thread))) &&
        (dfa->successors = PyMem_RawMalloc(program->max_threads * sizeof(Thread))) &&
        (dfa->saved = PyMem_RawMalloc(program->max_threads * sizeof(Thread))) &&
        (dfa->marks = PyMem_RawCalloc(program->size, sizeof *dfa->marks)) &&
        (dfa->buckets = PyMem_RawCalloc(dfa->bucket_count, sizeof *dfa->buckets)) &&
        (dfa->context_of_class = PyMem_RawCalloc(dfa->columns, sizeof(uint16_t))) &&
        (dfa->class_of_context = PyMem_RawCalloc(dfa->columns, sizeof(uint16_t))) &&
        find_contexts(dfa) &&
        (dfa->starts = PyMem_RawCalloc(dfa->context_count * DFA_START_MODES, sizeof(int32_t))) &&
        empty(dfa))
        return dfa;
    dfa_free(dfa);
    return NULL;
}

size_t dfa_size(const Dfa *dfa)
{
    return dfa ? dfa->bytes : 0;
}

void dfa_free(Dfa *dfa)
{
    if (!dfa)
        return;
    cache_budget_return(dfa->bytes);
    void *parts[] = {dfa->table,   dfa->starts,  dfa->context_of_class, dfa->class_of_context,
                     dfa->marks,   dfa->buckets, dfa->successors,       dfa->saved,
                     dfa->pending, dfa};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(parts); i++)
        PyMem_RawFree(parts[i]);
}

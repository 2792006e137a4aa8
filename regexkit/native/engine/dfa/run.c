/* Run the lazy DFA over a text. */
#include "engine/dfa/dfa.h"

/* Acceleration: the forward scan reads in blocks. A block that ends in the state that it began in
   suggests a long loop, such as the [^"]* of "[^"]*", so a vector skips the bytes on which that
   state leads to itself. When this gains little the blocks grow, so that it is tried less often. */
#define SHORTEST_BLOCK 16
#define LONGEST_BLOCK 1024
#define GOOD_SKIP 12
/* Less text than this is not worth a block of its own. */
#define SHORTEST_TAIL 24

static NOINLINE Outcome build(Dfa *dfa, DfaSearch *search, int32_t *state, uint32_t class)
{
    int64_t spent = fuel_spent(search->fuel);
    if (search->may_give_up && search->building > search->allowance &&
        2 * search->building > spent - search->spent_before)
        return GAVE_UP;
    Outcome outcome = dfa_build_transition(dfa, search->fuel, state, class, search->may_give_up);
    search->building += fuel_spent(search->fuel) - spent;
    search->has_thrashed = outcome == GAVE_UP;
    return outcome;
}

INLINE Outcome transition_of(Dfa *dfa, DfaSearch *search, int32_t *state, uint32_t class,
                             int32_t *transition)
{
    if (UNLIKELY(dfa->table[*state + class] == DFA_UNKNOWN)) {
        int32_t moved = *state; /* a copy, so that the caller's can stay in a register */
        Outcome outcome = build(dfa, search, &moved, class);
        if (outcome != FOUND)
            return outcome;
        *state = moved;
    }
    *transition = dfa->table[*state + class];
    return FOUND;
}

INLINE bool account(Dfa *dfa, Fuel *fuel, Position characters)
{
    dfa->characters_read += characters;
    return fuel_spend(fuel, characters);
}

INLINE Outcome scan_forward(Dfa *dfa, DfaSearch *search, Position at, int mode, int width)
{
    const Alphabet *alphabet = dfa->program->alphabet;
    const Text *text = search->text;
    const void *data = text->data;
    const Prefilter *prefilter = search->prefilter;
    /* Where `$` cares, a final newline is a class of its own, so the inner loop stops before it. */
    Position last = text->length;
    if (dfa->sees_final_newline && last && read_character(data, last - 1, width) == '\n')
        last--;
    Position start = at, end = -1, block = SHORTEST_BLOCK;
    int32_t state, transition = 0;
    int match_flags = 0;
    Outcome outcome;
    if (dfa_start_state(dfa, search->text, search->fuel, at - 1, mode, &state, width) == FAILED)
        return FAILED;
    for (;;) {
        /* The inner loop stops at transitions up to this: to ask the prefilter again, when the DFA
           is back in an unanchored start state. */
        int32_t floor = 0;
        const int32_t last_unanchored_start = dfa->last_unanchored_start;
        if (prefilter && at >= search->prefilter_state->resume) {
            if (state > last_unanchored_start) {
                floor = last_unanchored_start;
            } else {
                Position moved = at;
                outcome =
                    prefilter_skip(prefilter, text, search->prefilter_state, search->fuel, &moved);
                if (outcome != FOUND)
                    return outcome;
                at = moved;
                dfa_start_state(dfa, search->text, search->fuel, at - 1, DFA_SEARCHING, &state,
                                width);
                floor = search->prefilter_state->resume <= at + 1 ? last_unanchored_start : 0;
            }
        }

        const int32_t *table = dfa->table;
        const int32_t entered = state;
        const Position block_start = at,
                       stop = last - at < block + SHORTEST_TAIL ? last : at + block;
        for (; at < stop; at++) {
            start = state <= last_unanchored_start ? at : start;
            const int32_t *column =
                table + class_of(alphabet, read_character(data, at, width), width);
            COMPUTE_NOW(column); /* so that from one state to the next is a single load */
            transition = column[(uint32_t)state];
            if (UNLIKELY(transition <= floor))
                break;
            state = transition;
        }
        if (!account(dfa, search->fuel, at - block_start + 1))
            return FAILED;

        if (at == stop && at < last) {
            if (state == entered) {
                if (!(dfa_header(dfa, state)->flags & DFA_ACCELERATED)) {
                    int64_t work = dfa_accelerate(dfa, state);
                    search->building += work;
                    if (!fuel_spend(search->fuel, work))
                        return FAILED;
                }
                Position limit = Py_MIN(last, at + POLL_INTERVAL);
                at = byte_set_skip(&dfa_header(dfa, state)->acceleration, text, at, limit);
                block = at - stop >= GOOD_SKIP ? SHORTEST_BLOCK : Py_MIN(2 * block, LONGEST_BLOCK);
                if (!account(dfa, search->fuel, (at - stop) / 16))
                    return FAILED;
            }
            continue;
        }
        if (at >= last || UNLIKELY(transition == DFA_UNKNOWN)) {
            start = state <= last_unanchored_start ? at : start;
            outcome = transition_of(dfa, search, &state, class_at(alphabet, text, at, width),
                                    &transition);
            search->read_to = at;
            search->span.start = start;
            if (outcome != FOUND)
                return outcome;
        }
        if (transition < 0 && transition & DFA_DEAD)
            break;
        if (transition < 0) {
            match_flags = dfa_header(dfa, state)->flags;
            end = at - 1;
        }
        state = DFA_TARGET(transition);
        at++;
    }
    if (transition & DFA_MATCHED) {
        match_flags = transition;
        end = at - (transition & DFA_MATCHED_BEFORE);
    }
    search->span = (Span){start, end};
    search->start_is_known = match_flags & DFA_START_KNOWN;
    search->read_to = at;
    return end < 0 ? NOT_FOUND : FOUND;
}

Outcome dfa_scan_forward(Dfa *dfa, DfaSearch *search, Position from, int mode)
{
    return BY_WIDTH(search->text->width, scan_forward, dfa, search, from, mode);
}

INLINE Outcome scan_backward(Dfa *dfa, DfaSearch *search, int width)
{
    const Alphabet *alphabet = dfa->program->alphabet;
    Position start = -1;
    int32_t state, transition;
    if (dfa_start_state(dfa, search->text, search->fuel, search->span.end, DFA_LONGEST, &state,
                        width) == FAILED)
        return FAILED;
    for (Position at = search->span.end; at >= search->span.start; at--) {
        uint32_t class = class_at(alphabet, search->text, at - 1, width);
        Outcome outcome = transition_of(dfa, search, &state, class, &transition);
        if (outcome != FOUND)
            return outcome;
        if (!account(dfa, search->fuel, 1))
            return FAILED;
        if (transition < 0 && transition & DFA_DEAD) {
            if ((transition & (DFA_MATCHED | DFA_MATCHED_BEFORE)) == DFA_MATCHED)
                start = at;
            break;
        }
        state = DFA_TARGET(transition);
        if (dfa_header(dfa, state)->flags & DFA_MATCHED)
            start = at;
    }
    /* There is a start, unless another thread wrote to the buffer after the forward scan. */
    search->span.start = Py_MAX(search->span.start, start);
    return FOUND;
}

Outcome dfa_scan_backward(Dfa *dfa, DfaSearch *search)
{
    return BY_WIDTH(search->text->width, scan_backward, dfa, search);
}

/* What the backtracker does rarely: grow, account for its steps, and start and feed its memo. */
#include "engine/backtrack/backtrack.h"

#include <ctype.h>

#define FIRST_FRAME_CAPACITY 32

/* The steps allowed for each character before the memo starts: enough that ordinary patterns never
   pay for it, and bounded, so that time stays linear. */
#define FREE_STEPS 24
#define FREE_STEPS_PER_STATE 1
#define MAX_FREE_STEPS 256
/* And this many for each state, so that trying each of 3,000 options once needs no memo. */
#define FREE_PASSES 16

bool backtrack_space_init(BacktrackSpace *space, Py_ssize_t groups, uint32_t counters)
{
    size_t slot_count = 2 * (size_t)groups + 3, all = 2 * slot_count + 2 * (size_t)counters;
    if (all <= space->slot_capacity) /* the baseline program has been here before */
        return true;
    Position *slots = PyMem_RawCalloc(all, sizeof *slots + sizeof(bool));
    if (!slots)
        return false;
    PyMem_RawFree(space->slots);
    space->slots = slots;
    space->slot_is_recorded = (bool *)(slots + all);
    space->slot_count = slot_count;
    space->slot_capacity = all;
    return true;
}

void backtrack_space_free(BacktrackSpace *space)
{
    PyMem_RawFree(space->frames);
    PyMem_RawFree(space->slots);
}

static Outcome over_memory_limit(const BacktrackSearch *search)
{
    if (search->budget != NO_BUDGET)
        return GAVE_UP;
    return raise_over_limit(search->fuel, "backtracking needs more than the limit of %lld bytes",
                            (long long)search->max_bytes);
}

static size_t bytes_left_for_memo(const BacktrackSearch *search)
{
    size_t stack = search->space->frame_capacity * sizeof(Frame);
    return search->max_bytes - Py_MIN(stack, search->max_bytes);
}

Outcome backtrack_grow_stack(const BacktrackSearch *search)
{
    BacktrackSpace *space = search->space;
    Memo *memo = search->backtrack_state->memo;
    size_t capacity =
        Py_MAX(space->frame_capacity + space->frame_capacity / 2, FIRST_FRAME_CAPACITY);
    if (capacity * sizeof(Frame) + (memo ? memo->bytes : 0) > search->max_bytes)
        return over_memory_limit(search);
    Frame *frames = PyMem_RawRealloc(space->frames, capacity * sizeof *frames);
    if (!frames)
        return raise_out_of_memory(search->fuel);
    space->frames = frames;
    space->frame_capacity = capacity;
    if (memo)
        memo->max_bytes = bytes_left_for_memo(search);
    return FOUND;
}

Outcome backtrack_memo_failed(const BacktrackSearch *search)
{
    if (search->backtrack_state->memo->is_over_limit)
        return over_memory_limit(search);
    return raise_out_of_memory(search->fuel);
}

Outcome backtrack_start_memo(const BacktrackSearch *search)
{
    BacktrackState *state = search->backtrack_state;
    if (!state->memo && !(state->memo = memo_new(0)))
        return raise_out_of_memory(search->fuel);
    state->memo->max_bytes = bytes_left_for_memo(search);
    return FOUND;
}

Memo *backtrack_forget_before(const BacktrackSearch *search, Position start)
{
    BacktrackState *state = search->backtrack_state;
    if (search->program->reads_leftwards) /* it can come back */
        return state->memo;
    state->memo->floor = start;
    if (start > Py_MAX(state->memo->furthest, state->furthest)) {
        memo_free(state->memo);
        *state = backtrack_state_from(start);
    }
    return state->memo;
}

Outcome backtrack_account(const BacktrackSearch *search, int64_t steps, Position at)
{
    BacktrackState *state = search->backtrack_state;
    state->steps_accounted = state->steps += steps;
    state->furthest = Py_MAX(state->furthest, at);
    if (!fuel_spend(search->fuel, steps))
        return FAILED;
    int64_t earned = search->rate * (state->furthest - search->first_start) / RATE_SCALE;
    if (search->budget != NO_BUDGET &&
        fuel_spent(search->fuel) - search->spent_before > search->budget + earned)
        return GAVE_UP;
    if (search->max_steps) {
        if (state->steps <= search->max_steps)
            return FOUND;
        return raise_over_limit(
            search->fuel,
            "a pattern with backreferences or conditionals, or with a huge repeat, "
            "passed the limit of %lld steps",
            search->max_steps);
    }
    int64_t each =
        Py_MIN(FREE_STEPS + FREE_STEPS_PER_STATE * search->program->size, MAX_FREE_STEPS);
    int64_t allowed = each * (state->furthest - state->origin + FREE_STEPS) +
                      FREE_PASSES * (int64_t)search->program->size;
    if (search->may_memoize && !state->memo && state->steps > allowed)
        return backtrack_start_memo(search);
    return FOUND;
}

/* The positions at which a frame's choice was visited. False if it is no choice. */
static bool positions_of(const BacktrackSearch *search, const Frame *frame, Span *positions)
{
    const State *repeat =
        frame->kind == FRAME_REPEAT ? &search->program->states[frame->state] : NULL;
    if (frame->kind == FRAME_VISIT)
        *positions = (Span){frame->at, frame->at};
    else if (repeat && repeat->max == NO_LIMIT && !is_long_repeat(search, repeat))
        *positions = (Span){first_loop_position(repeat, frame->at), frame->more};
    else
        return false;
    return positions->start <= positions->end;
}

Outcome backtrack_record_success(const BacktrackSearch *search, const Frame *first,
                                 const Frame *top, const State *end, Position at)
{
    const Program *program = search->program;
    Memo *memo = search->backtrack_state->memo;
    BacktrackSpace *space = search->space;
    uint32_t end_index = (uint32_t)(end - program->states);
    Span positions;
    while (first < top && !positions_of(search, first, &positions))
        first++;

    /* Each choice on the path needs the captures made after it. Going from the last frame to the
       first, that list only grows, so the choices share its tail. */
    Verdict captures = 0, verdict = end->kind == KIND_LOOK_END ? MEMO_REACHES(end_index) : 0;
    bool succeeded = true;
    for (const Frame *frame = top; succeeded && frame-- > first;) {
        if (frame->kind == FRAME_UNDO) {
            /* Closing a group sets two slots. */
            uint32_t slots[2] = {frame->state, (uint32_t)space->slot_count - 1};
            for (uint32_t i = 0; succeeded && i <= (frame->state & 1); i++) {
                if (space->slot_is_recorded[slots[i]])
                    continue;
                space->slot_is_recorded[slots[i]] = true;
                captures = memo_add_record(memo, slots[i], space->slots[slots[i]], captures);
                succeeded = captures != 0;
                verdict = 0;
            }
        } else if (positions_of(search, frame, &positions)) {
            if (!verdict)
                verdict = memo_add_record(memo, end_index, at, captures);
            succeeded =
                verdict && memo_set(memo, frame->state, positions.start, positions.end, verdict);
        }
    }
    for (; first < top; first++)
        if (first->kind == FRAME_UNDO)
            space->slot_is_recorded[first->state] = false;
    space->slot_is_recorded[space->slot_count - 1] = false;
    return succeeded ? FOUND : backtrack_memo_failed(search);
}

static uint32_t folded(uint32_t character, int folding)
{
    if (folding == FOLD_UNICODE)
        return Py_UNICODE_TOLOWER(character);
    if (folding == FOLD_LOCALE && character < 256)
        return (uint32_t)tolower((int)character);
    return folding == FOLD_ASCII && character - 'A' < 26 ? character + 32 : character;
}

bool backtrack_is_same_letter(uint32_t a, uint32_t b, int folding)
{
    return folded(a, folding) == folded(b, folding);
}

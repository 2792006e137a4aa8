/* The backtracker's loop. See backtrack.h. */
#include "engine/backtrack.h"
#include "engine/spans.h"

/* A step is a state passed or a character read, and weighs about as much as a step of the DFA. */
#define STEPS_PER_ACCOUNT 1024
#define STEPS_PER_RETURN 4 /* to a choice: the processor will have guessed wrong */

/* Accounts only sample the position. One step that reads further than this must report it, or the
   memo could go off with that text still ahead. */
#define LONG_SPAN 64

#define NO_BARRIER (-1)

#define CHECK(call)                                                                                \
    do {                                                                                           \
        if (UNLIKELY((outcome = (call)) != FOUND))                                                 \
            goto done;                                                                             \
    } while (0)

#define SPEND(count)                                                                               \
    do {                                                                                           \
        if (UNLIKELY((steps += (count)) > STEPS_PER_ACCOUNT)) {                                    \
            CHECK(backtrack_account(search, steps, at));                                           \
            steps = 0;                                                                             \
            memo = backtrack_state->memo;                                                          \
        }                                                                                          \
    } while (0)

#define PUSH(kind, state, at, more)                                                                \
    do {                                                                                           \
        if (UNLIKELY(depth == space->frame_capacity)) {                                            \
            CHECK(backtrack_grow_stack(search));                                                   \
            frames = space->frames;                                                                \
        }                                                                                          \
        frames[depth++] = (Frame){kind, (uint32_t)(state), at, more};                              \
    } while (0)

#define SPAN(result, set, from, to)                                                                \
    do {                                                                                           \
        Position span_start = (from), span_stop = Py_MIN(to, span_start + POLL_INTERVAL);          \
        (result) = span(set, alphabet, text, span_start, span_stop, &steps, width);                \
        if (UNLIKELY((result) - span_start > LONG_SPAN)) {                                         \
            if ((result) == span_stop && span_stop < (to))                                         \
                CHECK(((result) = span_far(search, set, span_stop, to)) < 0 ? FAILED : FOUND);     \
            backtrack_state->furthest = Py_MAX(backtrack_state->furthest, result);                 \
        }                                                                                          \
    } while (0)

/* Reads on from `cursor`, and sets `verdict`. */
#define SPAN_UNTIL_KNOWN(set, known_from, to)                                                      \
    do {                                                                                           \
        Verdict known;                                                                             \
        cursor = span_until_known(search, INDEX(state), set, cursor, known_from, to, &known);      \
        CHECK(cursor < 0 ? FAILED : FOUND);                                                        \
        verdict = known;                                                                           \
    } while (0)

#define REMEMBER_FAILURE(index, first, last)                                                       \
    CHECK(memo_set(memo, index, first, last, MEMO_FAILS) ? FOUND : backtrack_memo_failed(search))

#define ALLOWS(set, character, bits) set_allows(set, alphabet, character, bits, width)
#define EXIT_MAY_ACCEPT(repeat)                                                                    \
    (((repeat)->next->first_set->narrow[0] | (repeat)->other->first_set->narrow[0]) & viable &     \
     MAY_ACCEPT)
#define READ(position) read_character(data, position, width)
#define INDEX(state) ((uint32_t)((state) - states))

/* How many characters of the group's text are at `at`. */
INLINE Position common_length(const void *data, Span group, Position at, int folding, int width)
{
    Position same = 0;
    for (; same < group.end - group.start; same++) {
        uint32_t a = read_character(data, group.start + same, width);
        uint32_t b = read_character(data, at + same, width);
        if (a != b && (folding == FOLD_NONE || !backtrack_is_same_letter(a, b, folding)))
            break;
    }
    return same;
}

INLINE bool holds_at(const State *assertion, const Alphabet *alphabet, const Text *text,
                     Position at, int width)
{
    if (at < 1 || at >= text->length - 1)
        return assertion_holds(assertion, alphabet, class_at(alphabet, text, at - 1, width),
                               class_at(alphabet, text, at, width));
    /* Away from the ends there are no pseudo-classes. */
    const Set *set = assertion->set;
    bool left =
        set_allows(set, alphabet, read_character(text->data, at - 1, width), IS_MEMBER, width);
    bool right = set_allows(set, alphabet, read_character(text->data, at, width), IS_MEMBER, width);
    if (assertion->mode <= ASSERT_RIGHT)
        return assertion->mode == ASSERT_LEFT ? left : right;
    return (left != right) == (assertion->mode == ASSERT_BOUNDARY);
}

INLINE void clear_slots(BacktrackSpace *space)
{
    /* A constant size needs no call. */
    memset(space->slots, UNSET, MIN_SLOTS * sizeof(Position));
    if (space->slot_count > MIN_SLOTS)
        memset(space->slots, UNSET, space->slot_count * sizeof(Position));
}

INLINE Outcome search_loop(const BacktrackSearch *search, int width)
{
    const Program *program = search->program;
    const State *const states = program->states;
    const Alphabet *const alphabet = program->alphabet;
    const Text *const text = search->text;
    const void *const data = text->data;
    const Position limit = search->end == UNSET ? text->length : search->end;
    /* Before a required end, being able to accept is no reason to take a path. */
    const int viable = search->end == UNSET ? IS_MEMBER | MAY_ACCEPT : IS_MEMBER;
    BacktrackSpace *const space = search->space;
    Position *const slots = space->slots, *const last_closed = slots + space->slot_count - 1;
    const Position last_start = search->last_start;
    const Prefilter *const prefilter = search->prefilter;
    const Set *const cannot_start = program->cannot_start;
    BacktrackState *const backtrack_state = search->backtrack_state;
    Memo *memo = backtrack_state->memo;
    Frame *frames = space->frames, *frame;
    size_t depth = 0;
    int64_t steps = 0;
    Position start = search->first_start, at = start, barrier = NO_BARRIER, best_end = UNSET;
    Position began, cursor; /* of the CLASS_REPEAT in hand */
    bool slots_are_stale = true;
    const State *state;
    Verdict verdict;
    Outcome outcome;

next_start:
    if (start < last_start) {
        if (prefilter && start >= search->prefilter_state->resume) {
            Position moved = start;
            CHECK(prefilter_skip(prefilter, text, search->prefilter_state, search->fuel, &moved));
            start = moved;
        }
        if (start < last_start && ALLOWS(cannot_start, READ(start), IS_MEMBER))
            SPAN(start, cannot_start, start, last_start);
    }
    CHECK(start <= last_start ? FOUND : NOT_FOUND);
    if (UNLIKELY(memo)) {
        memo->floor = start;
        if (start > Py_MAX(memo->furthest, backtrack_state->furthest)) {
            memo_free(memo);
            memo = NULL;
            *backtrack_state = backtrack_state_from(start);
        }
    }
    if (slots_are_stale)
        clear_slots(space);
    slots_are_stale = false;
    state = program->start;
    at = start;
    SPEND(STEPS_PER_RETURN);

    for (;; steps++) {
        /* The commonest kind, and a plain branch is cheaper than the switch's jump. */
        for (; state->kind == KIND_SAVE; state = state->next, steps++) {
            /* With no choice to return to, there will be nothing to undo. */
            if (depth)
                PUSH(FRAME_UNDO, state->argument, slots[state->argument], *last_closed);
            else
                slots_are_stale = true;
            slots[state->argument] = at;
            if (state->argument & 1)
                *last_closed = state->argument / 2;
        }
        switch (state->kind) {
        case KIND_CHARACTER:
            if (at >= limit || READ(at) != state->argument)
                goto fail;
            at++;
            break;

        case KIND_SET:
            if (at >= limit || !ALLOWS(state->set, READ(at), IS_MEMBER))
                goto fail;
            at++;
            break;

        case KIND_ASSERT:
            if (!holds_at(state, alphabet, text, at, width))
                goto fail;
            break;

        case KIND_SPLIT:
            SPEND(1);
            if (UNLIKELY(memo)) {
                if ((verdict = memo_get(memo, INDEX(state), at)))
                    goto recall;
                PUSH(FRAME_VISIT, INDEX(state), at, 0);
            }
            if (at < limit) {
                uint32_t character = READ(at);
                if (!ALLOWS(state->next->first_set, character, viable)) {
                    bool has_shortcut = state->shortcuts && character < 256;
                    const State *later =
                        has_shortcut ? &states[state->shortcuts[character]] : state;
                    state = later == state ? state->other : later;
                    continue;
                }
                if (!ALLOWS(state->other->first_set, character, viable))
                    break;
            }
            PUSH(FRAME_CHOICE, INDEX(state->other), at, 0);
            break;

        case KIND_CLASS_REPEAT: {
            SPEND(1);
            began = at;
            if (limit - at < state->min)
                goto fail;
            Position low = at + state->min;
            if (UNLIKELY(memo) && state->max != NO_LIMIT) {
                if ((verdict = memo_get(memo, INDEX(state), at)))
                    goto recall;
                PUSH(FRAME_VISIT, INDEX(state), at, 0);
            }
            bool remembers = UNLIKELY(memo) && state->max == NO_LIMIT;
            bool reads_least_first = remembers || state->mode == REPEAT_LAZY;
            Position ceiling =
                state->max != NO_LIMIT && limit - at > state->max ? at + state->max : limit;
            SPAN(cursor, state->set, at, reads_least_first ? low : ceiling);
            if (cursor < low)
                goto fail;
            if (!reads_least_first && (cursor == low || state->mode == REPEAT_POSSESSIVE))
                goto leave_repeat;
            PUSH(FRAME_REPEAT, INDEX(state), began, cursor);
            if (state->mode == REPEAT_LAZY)
                goto read_lazily;
            if (remembers) {
                SPAN_UNTIL_KNOWN(state->set, first_loop_position(state, began), limit);
                frames[depth - 1].more = cursor;
                if (verdict != MEMO_UNKNOWN && verdict != MEMO_FAILS)
                    goto recall;
                if (state->mode == REPEAT_POSSESSIVE && verdict == MEMO_FAILS)
                    goto abandon_repeat;
                if (state->mode == REPEAT_POSSESSIVE)
                    goto leave_repeat;
            }
            goto give_back;
        }

        case KIND_ATOMIC:
        case KIND_LOOK:
            SPEND(1);
            PUSH(FRAME_BARRIER, INDEX(state), at, barrier);
            barrier = (Position)depth - 1;
            if (state->kind == KIND_ATOMIC)
                break;
            if (at < state->min)
                goto fail;
            at -= state->min;
            state = state->other;
            continue;

        case KIND_ATOMIC_END:
        case KIND_LOOK_END: {
            CHECK(barrier == NO_BARRIER ? raise_bad_program(search->fuel) : FOUND);
            SPEND(1);
            if (UNLIKELY(memo))
                CHECK(
                    backtrack_record_success(search, frames + barrier, frames + depth, state, at));
            /* Drop the inner search's choices, and keep only the means to undo its captures. */
            Frame opening = frames[barrier];
            size_t kept = (size_t)barrier;
            for (size_t i = kept + 1; i < depth; i++)
                if (frames[i].kind == FRAME_UNDO)
                    frames[kept++] = frames[i];
            depth = kept;
            barrier = opening.more;
            if (state->kind == KIND_ATOMIC_END)
                break;
            state = &states[opening.state];
            if (state->mode == LOOK_NEGATIVE)
                goto fail;
            at = opening.at;
            break;
        }

        case KIND_CONDITION:
        case KIND_BACKREFERENCE: {
            SPEND(1);
            Span group = {slots[2 * state->argument], slots[2 * state->argument + 1]};
            bool has_captured = group.start != UNSET && group.start <= group.end;
            if (state->kind == KIND_CONDITION) {
                state = has_captured ? state->next : state->other;
                continue;
            }
            Position length = group.end - group.start;
            if (!has_captured || length > limit - at)
                goto fail;
            Position same = common_length(data, group, at, state->mode, width);
            steps += same / 2;
            if (same < length)
                goto fail;
            at += length;
            state = length ? state->next : state->other;
            continue;
        }

        case KIND_ACCEPT:
            if (at < start || (search->end != UNSET && at != search->end) ||
                (search->refuses_empty && at == search->first_start) || at <= best_end)
                goto fail;
            slots[0] = start;
            slots[1] = at;
            outcome = FOUND;
            if (!search->longest)
                goto done;
            best_end = at;
            memcpy(last_closed + 1, slots, space->slot_count * sizeof *slots);
            goto fail;

        default:
            CHECK(raise_bad_program(search->fuel));
        }
        state = state->next;
        continue;

    give_back: /* A greedy CLASS_REPEAT's frame is on top, and `cursor` is its next exit to try. */
        {
            Position low = began + state->min;
            /* The run's characters are members, so those that it may pass are those with no exit.
             */
            if (cursor >= low && cursor < limit && !EXIT_MAY_ACCEPT(state) &&
                !ALLOWS(state->next->first_set, READ(cursor), IS_MEMBER) &&
                (cursor > began || state->next == state->other)) {
                Position floor = Py_MAX(low, cursor - POLL_INTERVAL);
                cursor =
                    span_back(state->skip_set, alphabet, text, cursor, floor, &steps, width) - 1;
            }
            if (cursor < low)
                goto abandon_repeat;
            frame = &frames[depth - 1];
            if (UNLIKELY(memo) && state->max == NO_LIMIT)
                REMEMBER_FAILURE(frame->state, cursor + 1, frame->more);
            else if (cursor == low)
                depth--;
            frame->more = cursor;
            goto leave_repeat;
        }

    read_lazily: /* A lazy CLASS_REPEAT's frame is on top, and it has read up to `cursor`. */
        {
            Position ceiling =
                state->max != NO_LIMIT && limit - began > state->max ? began + state->max : limit;
            if (EXIT_MAY_ACCEPT(state))
                ceiling = cursor;
            verdict = MEMO_UNKNOWN;
            if (UNLIKELY(memo) && state->max == NO_LIMIT) {
                SPAN_UNTIL_KNOWN(state->skip_set, Py_MAX(cursor, began + 1), ceiling);
            } else {
                SPAN(cursor, state->skip_set, cursor, ceiling);
            }
            frames[depth - 1].more = cursor;
            if (verdict == MEMO_FAILS)
                goto abandon_repeat;
            if (verdict != MEMO_UNKNOWN)
                goto recall;
        }
    leave_repeat:
        at = cursor;
        state = cursor == began ? state->other : state->next;
        continue;

    recall:
        if (verdict == MEMO_FAILS)
            goto fail;
        if (verdict < 0) {
            state = &states[MEMO_REACHES(verdict)];
            continue;
        }
        state = &states[memo->records[verdict].what];
        at = memo->records[verdict].position;
        while ((verdict = memo->records[verdict].rest)) {
            uint32_t slot = memo->records[verdict].what;
            PUSH(FRAME_UNDO, slot, slots[slot], *last_closed);
            slots[slot] = memo->records[verdict].position;
        }
        continue;

    abandon_repeat:
        frame = &frames[--depth];
        if (UNLIKELY(memo) && state->max == NO_LIMIT)
            REMEMBER_FAILURE(frame->state, first_loop_position(state, began), frame->more);
    fail:
        if (!depth)
            break;
        frame = &frames[--depth];
        switch (frame->kind) {
        case FRAME_CHOICE:
            state = &states[frame->state];
            at = frame->at;
            steps += STEPS_PER_RETURN;
            continue;
        case FRAME_UNDO:
            *last_closed = frame->more;
            slots[frame->state] = frame->at;
            goto fail;
        case FRAME_VISIT:
            REMEMBER_FAILURE(frame->state, frame->at, frame->at);
            goto fail;
        case FRAME_BARRIER:
            barrier = frame->more;
            state = &states[frame->state];
            if (state->kind != KIND_LOOK || state->mode != LOOK_NEGATIVE)
                goto fail;
            at = frame->at;
            state = state->next;
            continue;
        default:
            depth++;
            SPEND(STEPS_PER_RETURN);
            state = &states[frame->state];
            began = frame->at;
            cursor = frame->more;
            if (state->mode == REPEAT_GREEDY) {
                cursor--;
                goto give_back;
            }
            if (state->mode == REPEAT_POSSESSIVE || cursor >= limit ||
                (state->max != NO_LIMIT && cursor - began == state->max) ||
                !ALLOWS(state->set, READ(cursor), IS_MEMBER))
                goto abandon_repeat;
            cursor++;
            goto read_lazily;
        }
    }

    if (best_end != UNSET) {
        memcpy(slots, last_closed + 1, space->slot_count * sizeof *slots);
        outcome = FOUND;
        goto done;
    }
    CHECK(start < last_start ? FOUND : NOT_FOUND);
    if (ALLOWS(program->skip_after_failure, READ(start), IS_MEMBER))
        SPAN(start, program->skip_after_failure, start, last_start);
    start++;
    goto next_start;

done:
    backtrack_state->steps += steps;
    if (outcome != FAILED && !fuel_spend(search->fuel, steps))
        return FAILED;
    return outcome;
}

Outcome backtrack(const BacktrackSearch *search)
{
    /* A search may end just after a long span, and many short ones add up. */
    const BacktrackState *backtrack_state = search->backtrack_state;
    if (UNLIKELY(backtrack_state->steps - backtrack_state->steps_accounted > STEPS_PER_ACCOUNT)) {
        Outcome outcome = backtrack_account(search, 0, search->first_start);
        if (outcome != FOUND)
            return outcome;
    }
    return BY_WIDTH(search->text->width, search_loop, search);
}

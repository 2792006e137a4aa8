/* The backtracker's loop. See backtrack.h.

       begin_attempt ─→ step ──GO_ON──┐    `step` runs one state.
             ↑           │ ↑──────────┤
             │          FAIL          │
             │           ↓          GO_ON
             │         unwind ────────┘    `unwind` pops frames until one is a choice.
             │           │
             │          FAIL: the stack is empty
             │           ↓
             └────── end_attempt           Each may also STOP: on a match, or on an error. */
#include "engine/backtrack/repeats.h"

INLINE bool set_slot(Machine *m, uint32_t slot, Position value)
{
    /* With no choice to return to there is nothing to undo, so (ab)+c needs no memory. */
    if (!m->depth)
        m->slots_are_stale = true;
    else if (!push(m, FRAME_UNDO, slot, m->slots[slot], *m->last_closed))
        return false;
    m->slots[slot] = value;
    return true;
}

INLINE bool save(Machine *m)
{
    uint32_t slot = m->state->slot;
    if (!set_slot(m, slot, m->at))
        return false;
    if (slot & 1)
        *m->last_closed = slot / 2;
    return true;
}

INLINE Next read_literal(Machine *m)
{
    const State *state = m->state;
    if (m->limit - m->at < state->length)
        return FAIL;
    for (uint32_t i = 0; i < state->length; i++, m->steps++)
        if (character_at(m, m->at + i) != state->literal[i])
            return FAIL;
    m->at += state->length;
    return go_to(m, state->next);
}

/* A counter's slots hold its iterations, and where the last optional one began. */
INLINE Next count(Machine *m)
{
    const State *state = m->state;
    uint32_t slot = 2 * ((uint32_t)m->search->space->slot_count + state->counter);
    Position iterations = m->slots[slot];
    if (!spend(m, STEPS_PER_RETURN))
        return STOP;
    if (state->kind != KIND_COUNTER_LOOP) {
        bool is_step = state->kind == KIND_COUNTER_STEP;
        return set_slot(m, slot, is_step ? iterations + 1 : 0) &&
                       set_slot(m, slot + 1, is_step && iterations >= state->min ? m->at : UNSET)
                   ? go_to(m, state->next)
                   : STOP;
    }
    if (iterations < state->min)
        return go_to(m, state->next);
    /* An empty iteration ends the loop. */
    if ((iterations == state->max && state->max != NO_LIMIT) || m->at == m->slots[slot + 1])
        return go_to(m, other_of(state));
    bool is_lazy = state->greed == REPEAT_LAZY;
    if (!push(m, FRAME_CHOICE, index_of(m, is_lazy ? state->next : other_of(state)), m->at, 0))
        return STOP;
    return go_to(m, is_lazy ? other_of(state) : state->next);
}

/* Take the first option, from this link on, whose head fits. Come back only if a later one does. */
INLINE Next choose_option(Machine *m, const Chain *chain)
{
    const uint32_t count = chain->table->count, first = m->state->option;
    uint32_t option, later;
    if (count <= FEW_OPTIONS) {
        /* The bit after the last option's stands for none. */
        const uint64_t none = (uint64_t)1 << count;
        uint64_t allowed =
            few_allowed_options(chain->table, m->text, m->at, m->width) >> first << first;
        option = (uint32_t)lowest_bit(allowed | none);
        later = (uint32_t)lowest_bit((allowed & (allowed - 1)) | none);
    } else {
        const HeadRows rows = head_rows_at(chain->table, m->text, m->at, m->width);
        option = next_allowed_option(&rows, first);
        later = option < count ? next_allowed_option(&rows, option + 1) : option;
        m->steps += (Py_MIN(later, count) - first) / OPTIONS_PER_STEP;
    }
    if (is_baseline(m))
        m->search->backtrack_state->options_passed +=
            Py_MIN(later, count) - first - (option < count);
    if (option >= count)
        return FAIL;
    if (later < count && !push(m, FRAME_CHOICE, chain->options[later].link, m->at, 0))
        return STOP;
    return go_to(m, chain->options[option].entry);
}

INLINE Next split(Machine *m)
{
    const State *state = m->state;
    if (!spend(m, 1))
        return STOP;
    if (UNLIKELY(m->memo)) {
        Verdict verdict = memo_get(m->memo, index_of(m, state), m->at);
        if (verdict != MEMO_UNKNOWN)
            return recall(m, verdict);
        if (!push(m, FRAME_VISIT, index_of(m, state), m->at, 0))
            return STOP;
    }
    if (state->chain && m->search->heads && m->at < m->text->length) {
        const Chain *chain = &m->search->heads->chains[state->chain - 1];
        if (chain->table)
            return choose_option(m, chain);
    }
    if (m->at < m->limit && is_baseline(m)) {
        if (rules_out(m, peek_at(state->next), m->at))
            return go_to(m, other_of(state));
    } else if (m->at < m->limit) {
        const Hints *hints = hints_here(m);
        uint32_t character = character_at(m, m->at);
        if (!set_allows(hints->next_first, m->alphabet, character, m->viable, m->width))
            return go_to(m, other_of(state));
        if (!set_allows(hints->other_first, m->alphabet, character, m->viable, m->width))
            return go_to(m, state->next);
    }
    return push(m, FRAME_CHOICE, index_of(m, other_of(state)), m->at, 0) ? go_to(m, state->next)
                                                                         : STOP;
}

/* A lookaround or an atomic group is an inner search, whose frames lie above a barrier. */
INLINE Next open_inner_search(Machine *m)
{
    const State *state = m->state;
    if (!spend(m, 1) || !push(m, FRAME_BARRIER, index_of(m, state), m->at, m->barrier))
        return STOP;
    m->barrier = (Position)m->depth - 1;
    if (state->kind == KIND_ATOMIC)
        return go_to(m, state->next);
    if (m->at < state->width_behind)
        return FAIL;
    m->at -= state->width_behind;
    return go_to(m, other_of(state));
}

/* It has succeeded: drop its choices, and keep only the means to undo its captures. */
INLINE Next close_inner_search(Machine *m)
{
    const State *end = m->state;
    if (!check(m, m->barrier == NO_BARRIER ? raise_bad_program(m->search->fuel) : FOUND) ||
        !spend(m, 1))
        return STOP;
    Frame *kept = m->frames + m->barrier, *top = m->frames + m->depth;
    if (UNLIKELY(m->memo) && !check(m, backtrack_record_success(m->search, kept, top, end, m->at)))
        return STOP;
    const Frame opening = *kept;
    for (const Frame *frame = kept + 1; frame < top; frame++)
        if (frame->kind == FRAME_UNDO)
            *kept++ = *frame;
    m->depth = (size_t)(kept - m->frames);
    m->barrier = opening.more;
    if (end->kind == KIND_ATOMIC_END)
        return go_to(m, end->next);
    const State *look = &m->states[opening.state];
    if (look->is_negated)
        return FAIL;
    m->at = opening.at;
    return go_to(m, look->next);
}

/* A CONDITION, a BACKREFERENCE or a PARTIAL_BACKREFERENCE. */
INLINE Next refer_to_group(Machine *m)
{
    const State *state = m->state;
    if (!spend(m, 1))
        return STOP;
    Span group = {m->slots[2 * state->group], m->slots[2 * state->group + 1]};
    bool has_captured = group.start != UNSET && group.start <= group.end;
    if (state->kind == KIND_CONDITION)
        return go_to(m, has_captured ? state->next : other_of(state));
    Position length = group.end - group.start, same = 0;
    if (!has_captured || (length > m->limit - m->at) != (state->kind == KIND_PARTIAL_BACKREFERENCE))
        return FAIL;
    length = Py_MIN(length, m->limit - m->at);
    for (; same < length; same++) {
        uint32_t a = character_at(m, group.start + same), b = character_at(m, m->at + same);
        if (a != b &&
            (state->folding == FOLD_NONE || !backtrack_is_same_letter(a, b, state->folding)))
            break;
    }
    m->steps += same / 2;
    if (same < length)
        return FAIL;
    m->at += length;
    return go_to(m, length ? state->next : other_of(state));
}

INLINE Next accept_match(Machine *m)
{
    const BacktrackSearch *search = m->search;
    if (m->at < m->start || (search->end != UNSET && m->at != search->end) ||
        (search->refuses_empty && m->at == search->first_start) || m->at <= m->best_end)
        return FAIL;
    if (m->slots[0] == UNSET) /* unless \K has set it */
        m->slots[0] = m->start;
    m->slots[1] = m->at;
    m->outcome = FOUND;
    if (!search->longest)
        return STOP;
    m->best_end = m->at;
    memcpy(m->last_closed + 1, m->slots, search->space->slot_count * sizeof(Position));
    return FAIL;
}

INLINE Next step(Machine *m)
{
    /* SAVE is the commonest kind, and a plain branch is cheaper than the switch's jump. */
    for (m->steps++; m->state->kind == KIND_SAVE; m->state = m->state->next, m->steps++)
        if (!save(m))
            return STOP;
    const State *state = m->state;
    switch (state->kind) {
    case KIND_CHARACTER:
        if (m->at >= m->limit || character_at(m, m->at) != state->code)
            return FAIL;
        m->at++;
        return go_to(m, state->next);
    case KIND_SET:
        if (m->at >= m->limit || !is_member_at(m, state->set, m->at))
            return FAIL;
        m->at++;
        return go_to(m, state->next);
    case KIND_LITERAL:
        return read_literal(m);
    case KIND_SET_BEHIND:
        if (!spend(m, 1))
            return STOP;
        if (m->at == 0 || !is_member_at(m, state->set, m->at - 1))
            return FAIL;
        m->at--;
        return go_to(m, state->next);
    case KIND_COUNTER_RESET:
    case KIND_COUNTER_LOOP:
    case KIND_COUNTER_STEP:
        return count(m);
    case KIND_ASSERT:
        return assertion_holds_at(state, m->alphabet, m->text, m->at, m->width)
                   ? go_to(m, state->next)
                   : FAIL;
    case KIND_SPLIT:
        return split(m);
    case KIND_CLASS_REPEAT:
        return enter_repeat(m);
    case KIND_ATOMIC:
    case KIND_LOOK:
        return open_inner_search(m);
    case KIND_ATOMIC_END:
    case KIND_LOOK_END:
        return close_inner_search(m);
    case KIND_CONDITION:
    case KIND_BACKREFERENCE:
    case KIND_PARTIAL_BACKREFERENCE:
        return refer_to_group(m);
    case KIND_ACCEPT:
        return accept_match(m);
    default:
        m->outcome = raise_bad_program(m->search->fuel);
        return STOP;
    }
}

INLINE Next unwind(Machine *m)
{
    while (m->depth) {
        const Frame *frame = &m->frames[--m->depth];
        switch (frame->kind) {
        case FRAME_CHOICE:
            m->at = frame->at;
            m->steps += STEPS_PER_RETURN;
            return go_to(m, &m->states[frame->state]);
        case FRAME_UNDO:
            *m->last_closed = frame->more;
            m->slots[frame->state] = frame->at;
            break;
        case FRAME_VISIT:
            if (!remember_failure(m, frame->state, frame->at, frame->at))
                return STOP;
            break;
        case FRAME_BARRIER: {
            const State *opener = &m->states[frame->state];
            m->barrier = frame->more;
            if (opener->kind != KIND_LOOK || !opener->is_negated)
                break;
            m->at = frame->at;
            return go_to(m, opener->next);
        }
        default: {
            m->depth++;
            Next next = resume_repeat(m, frame);
            if (next != FAIL)
                return next;
        }
        }
    }
    return FAIL;
}

/* Most patterns have few groups, and for those a call of `memset` would take longer. */
INLINE void clear_slots(Machine *m)
{
    size_t count = m->search->space->slot_count;
    if (count > 7) {
        memset(m->slots, UNSET, count * sizeof(Position));
        return;
    }
    /* There are 3, 5 or 7. */
    m->slots[0] = m->slots[1] = m->slots[2] = UNSET;
    m->slots[count / 2] = m->slots[count - 3] = m->slots[count - 2] = m->slots[count - 1] = UNSET;
}

/* Where the prefilter has left fewer starts than this, trying them costs less than a filter. */
#define FEW_STARTS 4

/* For the first character alone, the program's own set does as well. */
INLINE bool has_shift_and(const Machine *m)
{
    const Heads *heads = m->search->heads;
    if (m->search->prefilter && m->search->prefilter_state->resume - m->start < FEW_STARTS)
        return false;
    /* Where matches are dense, the first attempt is enough. */
    if (m->start == m->search->first_start && !is_baseline(m))
        return false;
    return heads && heads->start.length > !heads->behind && m->start >= heads->behind &&
           m->start >= m->search->shift_and_state->resume;
}

/* Move `start` to where a match could start. False if the search must STOP. */
INLINE bool begin_attempt(Machine *m)
{
    const BacktrackSearch *search = m->search;
    const Program *program = search->program;
    if (m->start < search->last_start) {
        if (search->prefilter && m->start >= search->prefilter_state->resume) {
            Position moved = m->start;
            bool is_found = check(m, prefilter_skip(search->prefilter, m->text,
                                                    search->prefilter_state, search->fuel, &moved));
            m->start = is_found ? moved : m->text->length;
            if (!is_found)
                return false;
        } else if (has_shift_and(m)) {
            const int behind = search->heads->behind;
            Position fit =
                shift_and_skip(&search->heads->start, m->text, search->shift_and_state,
                               search->fuel, m->start - behind, search->last_start + 1 - behind);
            if (fit < 0)
                return check(m, FAILED);
            m->start = fit + behind;
        }
        if (is_baseline(m))
            peek_for_start(m);
        else if (m->start < search->last_start &&
                 is_member_at(m, program->cannot_start, m->start) &&
                 !pass_members(m, program->cannot_start, &m->start, search->last_start))
            return false;
    }
    if (m->start > search->last_start) {
        m->start--;
        return check(m, NOT_FOUND);
    }
    if (UNLIKELY(m->memo))
        m->memo = backtrack_forget_before(search, m->start);

    if (m->slots_are_stale)
        clear_slots(m);
    m->slots_are_stale = false;
    m->state = program->start;
    m->at = m->start;
    return spend(m, STEPS_PER_RETURN);
}

/* Every path from `start` has been tried. False if the search must STOP. */
INLINE bool end_attempt(Machine *m)
{
    const BacktrackSearch *search = m->search;
    if (m->best_end != UNSET)
        memcpy(m->slots, m->last_closed + 1, search->space->slot_count * sizeof(Position));
    if (m->best_end != UNSET || m->start >= search->last_start) {
        m->outcome = m->best_end != UNSET ? FOUND : NOT_FOUND;
        return false;
    }
    const Set *skipped = search->program->skip_after_failure;
    if (is_member_at(m, skipped, m->start) &&
        !pass_members(m, skipped, &m->start, search->last_start))
        return false;
    m->start++;
    return true;
}

INLINE Outcome search_at_width(const BacktrackSearch *search, int width)
{
    BacktrackSpace *space = search->space;
    Machine m = {
        .search = search,
        .states = search->program->states,
        .hints = search->program->hints,
        .alphabet = search->program->alphabet,
        .text = search->text,
        .data = search->text->data,
        .width = width,
        .limit = search->end == UNSET ? search->text->length : search->end,
        /* Before a required end, being able to accept is no reason to take a path. */
        .viable = search->end == UNSET ? IS_MEMBER | MAY_ACCEPT : IS_MEMBER,
        .slots = space->slots,
        .last_closed = space->slots + space->slot_count - 1,
        .memo = search->backtrack_state->memo,
        .frames = space->frames,
        .barrier = NO_BARRIER,
        .start = search->first_start,
        .best_end = UNSET,
        .slots_are_stale = true,
    };

    while (begin_attempt(&m)) {
        Next next;
        while ((next = step(&m)) == GO_ON || (next == FAIL && (next = unwind(&m)) == GO_ON))
            continue;
        if (next == STOP || !end_attempt(&m))
            break;
    }
    search->backtrack_state->steps += m.steps;
    search->backtrack_state->start = m.start;
    return m.outcome == FAILED || fuel_spend(search->fuel, m.steps) ? m.outcome : FAILED;
}

Outcome backtrack(const BacktrackSearch *search)
{
    /* Many short searches add up, though none of them reaches an account by itself. */
    BacktrackState *state = search->backtrack_state;
    if (UNLIKELY(state->steps - state->steps_accounted > STEPS_PER_ACCOUNT)) {
        state->start = search->first_start;
        Outcome outcome = backtrack_account(search, 0, search->first_start);
        if (outcome != FOUND)
            return outcome;
    }
    return BY_WIDTH(search->text->width, search_at_width, search);
}

#include "engine/scan.h"

/* How many times over the DFA may read the text before the backtracker's memo takes over. */
#define REREADING_ALLOWED 4

/* Standing in for the DFA, the backtracker gets no more memory than the DFA would need. */
#define STAND_IN_BYTES (8 << 20)

/* And it takes this many starts at a time, so that the DFA can have its turn in a long search. */
#define STARTS_PER_ROUND (1 << 15)

/* The work of starting each, and of making use of a match. */
#define COST_OF_DFA_SEARCH 8
#define COST_OF_BACKTRACKING 8
#define COST_OF_MATCH 16

/* The baseline is patient so that optimizing never puts it behind `re`, which tries each option in
   turn. Where a head table has put it far ahead, its steps count for more, up to this many times.
 */
#define STEPS_PER_PASSED_OPTION 3
#define MOST_LEAD 16

/* FOUND once the stages are ready. */
INLINE Outcome prepare(Scan *scan, int stages)
{
    if (scan->text.width > 1 && stages >= STAGE_ALPHABET)
        stages |= STAGE_WIDE_ALPHABET;
    if (UNLIKELY(stages & ~scan->workspace->ready))
        return engine_prepare(scan->engine, scan->workspace, scan->fuel, stages);
    return FOUND;
}

/* Field by field: clearing the whole struct first would show on short matches. */
INLINE void set_up(BacktrackSearch *search, Scan *scan, BacktrackState *backtrack_state,
                   Position start, Position end)
{
    search->space = &scan->workspace->backtracking;
    search->backtrack_state = backtrack_state;
    search->text = &scan->text;
    search->fuel = scan->fuel;
    search->prefilter = NULL;
    search->prefilter_state = &scan->prefilter_state;
    search->shift_and_state = &scan->shift_and_state;
    search->first_start = search->last_start = start;
    search->end = end;
    search->refuses_empty = search->longest = false;
    search->budget = NO_BUDGET;
    search->rate = 0;
    search->may_memoize = true;
    search->long_count = (uint32_t)scan->engine->settings.long_count;
    search->spent_before = fuel_spent(scan->fuel);
    search->max_bytes = (size_t)scan->engine->settings.backtracking_bytes;
    search->max_steps = 0;
}

INLINE void use_optimized_program(BacktrackSearch *search, const Scan *scan)
{
    search->program = scan->engine->backtracking;
    search->heads = search->program->heads;
}

INLINE void use_baseline_program(BacktrackSearch *search, const Scan *scan)
{
    search->program = scan->engine->baseline;
    search->heads = scan->workspace->ready & STAGE_BASELINE_HEADS ? search->program->heads : NULL;
}

/* The memo then lasts at least until the search is past `until`. */
static Outcome memoize_now(const BacktrackSearch *search, Position until)
{
    search->backtrack_state->furthest = Py_MAX(search->backtrack_state->furthest, until);
    return backtrack_start_memo(search);
}

INLINE int64_t max_steps(const Scan *scan)
{
    const Settings *settings = &scan->engine->settings;
    return settings->base_steps + settings->steps_per_character * scan->text.length;
}

/* A search for the next match, from `from` on. */
INLINE void set_up_next(BacktrackSearch *search, Scan *scan, BacktrackState *state, Position from,
                        Anchoring anchoring)
{
    const Settings *settings = &scan->engine->settings;
    Position length = scan->text.length;
    set_up(search, scan, state, from, anchoring == WHOLE ? length : UNSET);
    search->refuses_empty = scan->refuses_empty && from == scan->position;
    search->longest = settings->longest;
    if (anchoring == ANYWHERE)
        search->last_start = length - settings->min_width;
    if (!settings->is_linear)
        search->max_steps = max_steps(scan);
}

INLINE Outcome backtrack_to_next(Scan *scan, const BacktrackSearch *search)
{
    Outcome outcome = backtrack(search);
    scan->span = (Span){scan_slots(scan)[0], scan_slots(scan)[1]};
    scan->has_groups = true;
    return outcome;
}

/* One search within the baseline's steps, which bound its work, so that it needs no memo. */
INLINE Outcome try_baseline(Scan *scan, Position *from, Anchoring anchoring, int64_t budget)
{
    BacktrackSearch search;
    BacktrackState state = backtrack_state_from(*from);
    set_up_next(&search, scan, &state, *from, anchoring);
    use_baseline_program(&search, scan);
    search.budget = budget;
    search.rate = search.heads ? scan->baseline_rate : 0;
    search.may_memoize = false;
    search.max_bytes = Py_MIN(search.max_bytes, STAND_IN_BYTES);
    if (!fuel_spend(scan->fuel, COST_OF_BACKTRACKING))
        return FAILED;
    Outcome outcome = backtrack_to_next(scan, &search);
    int64_t spent = fuel_spent(scan->fuel) - search.spent_before;
    scan->workspace->baseline_steps -=
        Py_MIN(spent + STEPS_PER_PASSED_OPTION * state.options_passed, MOST_LEAD * spent);
    *from = state.start;
    return outcome;
}

/* A pattern's first searches run on its baseline program: see `matching/pipeline.py`. GAVE_UP means
   that the second tier takes over, at `*from`. */
static NOINLINE Outcome by_baseline(Scan *scan, Position *from, Anchoring anchoring)
{
    Workspace *workspace = scan->workspace;
    const Settings *settings = &scan->engine->settings;
    while (workspace->baseline_steps > 0) {
        int64_t budget = workspace->baseline_steps - scan->baseline_reserve +
                         scan->baseline_rate * (*from - scan->origin) / RATE_SCALE;
        int64_t until_heads =
            settings->steps_before_heads - (settings->baseline_steps - workspace->baseline_steps);
        bool has_heads = until_heads <= 0;
        if (prepare(scan, STAGE_BASELINE | has_heads * STAGE_BASELINE_HEADS) == FAILED)
            return FAILED;
        Outcome outcome = !has_heads   ? try_baseline(scan, from, anchoring, until_heads)
                          : budget > 0 ? try_baseline(scan, from, anchoring, budget)
                                       : GAVE_UP;
        if (outcome != GAVE_UP)
            return outcome;
        if (has_heads)
            workspace->baseline_steps = 0;
    }
    if (prepare(scan, STAGE_CHOICES) == FAILED)
        return FAILED;
    if (workspace->is_optimized)
        return GAVE_UP;
    /* Python is shutting down and cannot optimize. The memo keeps the baseline linear, unless it
       has counters: then it gets the limit on steps. */
    if (prepare(scan, STAGE_BASELINE) == FAILED)
        return FAILED;
    BacktrackSearch search;
    set_up_next(&search, scan, &scan->backtrack_state, *from, anchoring);
    use_baseline_program(&search, scan);
    if (search.program->counter_count)
        search.max_steps = max_steps(scan);
    return backtrack_to_next(scan, &search);
}

/* `stands_in` if the DFA could do this search too. Then the backtracker may give up, and NOT_FOUND
   speaks only for the starts up to `backtrack_state.start`. */
INLINE Outcome by_backtracking(Scan *scan, Position from, Anchoring anchoring, bool stands_in)
{
    if (prepare(scan, STAGE_BACKTRACKING) == FAILED)
        return FAILED;
    Position length = scan->text.length;
    BacktrackSearch search;
    set_up_next(&search, scan, &scan->backtrack_state, from, anchoring);
    use_optimized_program(&search, scan);
    if (anchoring == ANYWHERE)
        search.prefilter = scan->engine->prefilter;
    if (stands_in) {
        Position starts = (Position)Py_MIN(scan->workspace->strategy.threshold, STARTS_PER_ROUND);
        search.last_start = Py_MIN(search.last_start, from + starts);
        search.budget = scan->workspace->strategy.budget;
        search.rate = scan->workspace->strategy.rate;
        search.max_bytes = STAND_IN_BYTES;
    }
    if (!search.max_steps &&
        UNLIKELY(scan->engine->choices.memoize_at_once || from < scan->backtrack_until) &&
        memoize_now(&search,
                    scan->engine->choices.memoize_at_once ? length : scan->backtrack_until) ==
            FAILED)
        return FAILED;
    return backtrack_to_next(scan, &search);
}

INLINE Outcome by_dfa(Scan *scan, DfaSearch *search, Position from, Anchoring anchoring)
{
    const Settings *settings = &scan->engine->settings;
    const Strategy *strategy = &scan->workspace->strategy;
    if (prepare(scan, STAGE_FORWARD) == FAILED)
        return FAILED;
    search->text = &scan->text;
    search->fuel = scan->fuel;
    search->prefilter = anchoring == ANYWHERE ? scan->engine->prefilter : NULL;
    search->prefilter_state = &scan->prefilter_state;
    search->read_to = from;
    search->may_give_up = scan->engine->choices.dfa_may_give_up && !scan->needs_dfa;
    search->allowance = strategy->threshold - strategy->building;
    search->spent_before = fuel_spent(scan->fuel);
    search->building = 0;
    search->has_thrashed = false;
    int mode = anchoring == ANYWHERE                     ? DFA_SEARCHING
               : anchoring == WHOLE || settings->longest ? DFA_LONGEST
                                                         : 0;
    if (scan->refuses_empty && from == scan->position)
        mode |= DFA_REFUSES_EMPTY;
    Outcome outcome = dfa_scan_forward(scan->workspace->forward, search, from, mode);
    if (outcome == FOUND && !search->start_is_known &&
        (outcome = prepare(scan, STAGE_BACKWARD)) == FOUND)
        outcome = dfa_scan_backward(scan->workspace->backward, search);
    if (outcome == FOUND && UNLIKELY(settings->longest) && anchoring == ANYWHERE)
        outcome =
            dfa_scan_forward(scan->workspace->forward, search, search->span.start, DFA_LONGEST);
    if (outcome != FOUND)
        return outcome;
    if (anchoring == WHOLE && search->span.end < scan->text.length)
        return NOT_FOUND;
    /* With .*z|a on "aaaa" the DFA reads to the end for each "a", which is quadratic. The
       backtracker's memo learns once that there is no "z". */
    scan->reread += search->read_to - search->span.end;
    if (UNLIKELY(scan->reread > REREADING_ALLOWED * (search->read_to - scan->origin)))
        scan->backtrack_until = search->read_to;
    scan->span = search->span;
    scan->has_groups = false;
    return FOUND;
}

/* The two rounds of `by_either`. GAVE_UP means that the search is to go on from `*from`. */

INLINE Outcome round_of_backtracker(Scan *scan, Position *from, Anchoring anchoring,
                                    bool dfa_thrashes)
{
    Strategy *strategy = &scan->workspace->strategy;
    const Position began = *from;
    int64_t work = COST_OF_BACKTRACKING - fuel_spent(scan->fuel);
    Outcome outcome = by_backtracking(scan, began, anchoring, true);
    if (outcome == FAILED)
        return FAILED;
    work += fuel_spent(scan->fuel);
    *from = scan->backtrack_state.start;
    if (UNLIKELY(outcome == GAVE_UP)) {
        scan_finish(scan);
        scan->needs_dfa = dfa_thrashes;
        strategy_note_loss(strategy, work);
        return GAVE_UP;
    }
    strategy_note_backtracker(strategy, work, (outcome == FOUND ? scan->span.end : *from) - began,
                              scan->engine->choices.dfa_threshold);
    if (outcome == FOUND || anchoring != ANYWHERE)
        return outcome;
    return ++*from > scan->text.length - scan->engine->settings.min_width ? NOT_FOUND : GAVE_UP;
}

INLINE Outcome round_of_dfa(Scan *scan, Position *from, Anchoring anchoring, bool *dfa_thrashes)
{
    DfaSearch search;
    Outcome outcome = by_dfa(scan, &search, *from, anchoring);
    if (outcome == FAILED || scan->needs_dfa)
        return outcome;
    Position reached =
        outcome == NOT_FOUND && anchoring == ANYWHERE ? scan->text.length : search.read_to;
    strategy_note_dfa(&scan->workspace->strategy,
                      fuel_spent(scan->fuel) - search.spent_before + COST_OF_DFA_SEARCH,
                      reached - *from, &search, outcome == GAVE_UP);
    if (UNLIKELY(outcome == GAVE_UP)) {
        *from = search.span.start;
        *dfa_thrashes |= search.has_thrashed;
    }
    return outcome;
}

/* The rounds come to an end: each loss of the backtracker doubles the DFA's allowance, and if the
   DFA has thrashed before that loss, it must finish. */
INLINE Outcome by_either(Scan *scan, Position from, Anchoring anchoring)
{
    Strategy *strategy = &scan->workspace->strategy;
    if (UNLIKELY(!strategy->has_begun) && scan->engine->choices.dfa_may_give_up) {
        if (prepare(scan, STAGE_ALPHABET) == FAILED)
            return FAILED;
        strategy_begin(strategy, scan->engine->alphabet->size);
    }
    bool dfa_thrashes = false;
    Outcome outcome;
    do
        outcome = strategy->is_backtrackers_turn && !scan->needs_dfa
                      ? round_of_backtracker(scan, &from, anchoring, dfa_thrashes)
                      : round_of_dfa(scan, &from, anchoring, &dfa_thrashes);
    while (UNLIKELY(outcome == GAVE_UP));
    return outcome;
}

/* Whether the word boundaries from `state` on hold. `known` is a set that has one there, or
   NULL. */
INLINE bool boundaries_hold(const Scan *scan, const State *state, Position at, const Set *known)
{
    const Alphabet *alphabet = scan->engine->alphabet;
    for (; state->kind == KIND_SAVE || state->kind == KIND_ASSERT; state = state->next)
        if (state->kind == KIND_ASSERT && state->set != known &&
            !BY_WIDTH(scan->text.width, assertion_holds_at, state, alphabet, &scan->text, at))
            return false;
    return true;
}

/* The assertions of \b[a-z]+\b cannot hold between two letters, so only the two ends of a whole
   stretch of letters need testing. */
INLINE Outcome by_bitmask(Scan *scan, Position from)
{
    if (prepare(scan, STAGE_FORWARD) == FAILED)
        return FAILED;
    const Program *program = scan->engine->forward;
    const State *repeat = program->after_assertions;
    if (repeat->kind != KIND_CLASS_REPEAT)
        return raise_bad_program(scan->fuel);
    scan->has_groups = false;
    for (;; from = scan->span.end) {
        Outcome outcome = bitmask_find(repeat->set, program->alphabet, &scan->text, &scan->bitmask,
                                       scan->fuel, from, &scan->span);
        if (outcome != FOUND || !program->has_assertions)
            return outcome;
        /* A stretch that starts at `from` may be the rest of a longer one. */
        const Set *known_at_start = scan->span.start > from ? repeat->set : NULL;
        if (boundaries_hold(scan, program->start, scan->span.start, known_at_start) &&
            boundaries_hold(scan, repeat->next, scan->span.end, repeat->set))
            return FOUND;
    }
}

/* Threads that search row after row must not wait for the GIL at each. */
static Workspace *take_twins_workspace(Engine *twin, Fuel *fuel)
{
    for (Workspace *each = observe(twin->workspaces); each; each = each->next)
        if (claim_without_gil(&each->cache.is_busy))
            return each;
    hold_gil(fuel);
    return engine_new_workspace(twin);
}

/* See `Pipeline.unordered`. Unless the match is WHOLE, only its start is this pattern's too.
   GAVE_UP if there is no twin. */
static NOINLINE Outcome by_unordered_twin(Scan *scan, Position from, Anchoring anchoring)
{
    if (prepare(scan, STAGE_UNORDERED) == FAILED)
        return FAILED;
    if (!scan->engine->unordered)
        return GAVE_UP;
    Scan inner;
    scan_start(&inner, scan->engine->unordered, scan->fuel, scan->text, from);
    if (!(inner.workspace = take_twins_workspace(inner.engine, scan->fuel)))
        return FAILED;
    Outcome outcome = scan_next(&inner, anchoring);
    scan_finish(&inner);
    if (workspace_has_new_stack(inner.workspace))
        hold_gil(scan->fuel);
    workspace_return(inner.workspace);
    if (outcome == FOUND)
        scan->span = inner.span;
    scan->has_groups = false;
    return outcome;
}

INLINE Outcome find(Scan *scan, Anchoring anchoring)
{
    const Settings *settings = &scan->engine->settings;
    Position from = scan->position;
    if (anchoring == ANYWHERE && settings->is_anchored)
        anchoring = AT_START;
    if (scan->text.length - from < settings->min_width)
        return NOT_FOUND;
    /* A lexer tries its rules in turn, and most fail on the first character. */
    const Program *baseline = scan->workspace->baseline;
    if (anchoring != ANYWHERE && baseline && from < scan->text.length &&
        cannot_start_with(baseline, read_character(scan->text.data, from, scan->text.width)))
        return NOT_FOUND;
    if (UNLIKELY(!scan->workspace->is_optimized)) {
        Position moved = from;
        Outcome outcome = by_baseline(scan, &moved, anchoring);
        if (outcome != GAVE_UP)
            return outcome;
        from = moved;
    }
    if (anchoring == ANYWHERE && scan->engine->choices.uses_bitmask &&
        scan->text.length >= BITMASK_BLOCK)
        return by_bitmask(scan, from);
    if (anchoring == ANYWHERE) {
        from = Py_MAX(from, scan->text.length - scan->engine->choices.reach_from_end);
        /* The prefilter comes first: if it finds nothing, no automaton need be built. */
        if (prepare(scan, STAGE_PREFILTER) == FAILED)
            return FAILED;
        if (scan->engine->prefilter && from >= scan->prefilter_state.resume) {
            Outcome outcome = prefilter_skip(scan->engine->prefilter, &scan->text,
                                             &scan->prefilter_state, scan->fuel, &from);
            if (outcome != FOUND)
                return outcome;
            if (scan->prefilter_state.is_match) {
                scan->span = (Span){from, from + scan->engine->prefilter->shortest};
                scan->has_groups = false;
                return FOUND;
            }
        }
    }
    /* Only for the first search: the twin starts afresh, so more of them could be quadratic. */
    if (UNLIKELY(scan->engine->choices.may_have_twin) && scan->position == scan->origin &&
        !scan->refuses_empty) {
        Outcome outcome = by_unordered_twin(scan, from, anchoring);
        if (outcome == FOUND && anchoring != WHOLE) {
            from = scan->span.start;
            anchoring = AT_START;
        } else if (outcome != GAVE_UP) {
            return outcome;
        }
    }
    if (!scan->engine->choices.is_regular || UNLIKELY(from < scan->backtrack_until))
        return by_backtracking(scan, from, anchoring, false);
    return by_either(scan, from, anchoring);
}

Outcome scan_next(Scan *scan, Anchoring anchoring)
{
    Outcome outcome = find(scan, anchoring);
    if (outcome == FOUND && !fuel_spend(scan->fuel, COST_OF_MATCH))
        outcome = FAILED;
    if (outcome == FOUND) {
        scan->position = scan->span.end;
        scan->refuses_empty = scan->span.start == scan->span.end;
    } else if (outcome == NOT_FOUND) {
        scan->position = scan->text.length + 1;
    }
    return outcome;
}

Outcome scan_find_groups(Scan *scan)
{
    if (scan->has_groups)
        return FOUND;
    if (prepare(scan, STAGE_CHOICES | STAGE_BACKTRACKING) == FAILED)
        return FAILED;
    BacktrackState backtrack_state = backtrack_state_from(scan->span.start);
    BacktrackSearch search;
    set_up(&search, scan, &backtrack_state, scan->span.start, scan->span.end);
    use_optimized_program(&search, scan);
    Outcome outcome = FOUND;
    if (UNLIKELY(scan->engine->choices.memoize_at_once))
        outcome = memoize_now(&search, scan->span.end);
    if (outcome == FOUND)
        outcome = backtrack(&search);
    if (UNLIKELY(backtrack_state.memo))
        memo_free(backtrack_state.memo);
    /* Charge this to the DFA, since the backtracker would have found the groups as it went. */
    scan->workspace->strategy.work +=
        fuel_spent(scan->fuel) - search.spent_before + COST_OF_BACKTRACKING;
    if (UNLIKELY(outcome == NOT_FOUND)) {
        /* Another thread wrote to the buffer after the DFA read it. */
        BacktrackSpace *space = &scan->workspace->backtracking;
        for (size_t slot = 0; slot < space->slot_count; slot++)
            space->slots[slot] = slot == 0 ? scan->span.start : slot == 1 ? scan->span.end : UNSET;
        outcome = FOUND;
    }
    scan->has_groups = outcome == FOUND;
    return outcome;
}

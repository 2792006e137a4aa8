#include "engine/backtrack/spans.h"

static Position fueled_span(const BacktrackSearch *search, const Set *set, Position at,
                            Position limit)
{
    int64_t steps = STEPS_PER_VECTOR_SPAN;
    at = BY_WIDTH(search->text->width, span, set, search->program->alphabet, search->text, at,
                  limit, &steps);
    search->backtrack_state->steps += steps;
    return fuel_spend(search->fuel, steps) ? at : -1;
}

Position span_far(const BacktrackSearch *search, const Set *set, Position at, Position limit)
{
    for (;;) {
        Position stop = Py_MIN(limit, at + POLL_INTERVAL);
        if ((at = fueled_span(search, set, at, stop)) < stop || at == limit)
            return at;
    }
}

Position span_until_known(const BacktrackSearch *search, uint32_t repeat, const Set *set,
                          Position at, Position known_from, Position limit, Verdict *verdict)
{
    const Memo *memo = search->backtrack_state->memo;
    *verdict = MEMO_UNKNOWN;
    for (;; known_from = at + 1) {
        uint64_t known = memo_known_from(memo, repeat, known_from);
        Position target = known ? known_from + lowest_bit(known) : known_from | 63;
        if ((at = fueled_span(search, set, at, Py_MIN(target, limit))) < target)
            return at;
        if (known) {
            *verdict = memo_get(memo, repeat, at);
            return at - 1;
        }
    }
}

#include "spans.h"

static Position paced_span(const BacktrackSearch *search, const Set *set, Position at,
                           Position limit)
{
    int64_t steps = STEPS_PER_VECTOR_SPAN;
    at = BY_WIDTH(search->text->width, span, set, search->program->alphabet, search->text, at,
                  limit, &steps);
    search->effort->steps += steps;
    return pace_spend(search->pace, steps) ? at : -1;
}

Position span_far(const BacktrackSearch *search, const Set *set, Position at, Position limit)
{
    for (;;) {
        Position stop = Py_MIN(limit, at + PACE_CHUNK);
        if ((at = paced_span(search, set, at, stop)) < stop || at == limit)
            return at;
    }
}

Position span_until_known(const BacktrackSearch *search, uint32_t run, const Set *set, Position at,
                          Position known_from, Position limit, Verdict *verdict)
{
    const Memo *memo = search->effort->memo;
    *verdict = MEMO_UNKNOWN;
    for (;; known_from = at + 1) {
        uint64_t known = memo_known_from(memo, run, known_from);
        Position target = known ? known_from + lowest_bit(known) : known_from | 63;
        if ((at = paced_span(search, set, at, Py_MIN(target, limit))) < target)
            return at;
        if (known) {
            *verdict = memo_get(memo, run, at);
            return at - 1;
        }
    }
}

/* A CLASS_REPEAT with a long count, such as .{0,2000000}?, while the memo is on.

   Entered at each position, it would read the same two million characters again and try the same
   exits again. So the memo keeps two sets of positions for it: those known to hold a member, and
   those where leaving has failed. Each position joins a set once, and passing over a set takes
   nearly constant time, so the work does not depend on the count. */
#include "engine/backtrack/spans.h"

static uint32_t failed_exits(const BacktrackSearch *search, const State *repeat)
{
    return (uint32_t)(repeat - search->program->states);
}

static uint32_t known_members(const BacktrackSearch *search, const State *repeat)
{
    return failed_exits(search, repeat) + search->program->size;
}

Outcome long_repeat_reach(const BacktrackSearch *search, const State *repeat, Position *at,
                          Position ceiling)
{
    Memo *memo = search->backtrack_state->memo;
    uint32_t members = known_members(search, repeat);
    while ((*at = memo_skip(memo, members, *at, 1)) < ceiling) {
        Position from = *at, stop = Py_MIN(ceiling, (from | 63) + 1);
        if ((*at = span_far(search, repeat->set, from, stop)) < 0)
            return FAILED;
        if (!memo_set(memo, members, from, *at - 1, MEMO_FAILS))
            return backtrack_memo_failed(search);
        if (*at < stop)
            return FOUND;
    }
    *at = ceiling;
    return FOUND;
}

Outcome long_repeat_next_exit(const BacktrackSearch *search, const State *repeat, Frame *frame,
                              bool last_has_failed, Position ceiling)
{
    Memo *memo = search->backtrack_state->memo;
    uint32_t exits = failed_exits(search, repeat);
    const Position began = frame->at;
    const int step = repeat->greed == REPEAT_LAZY ? 1 : -1;
    Position exit = frame->more;
    /* Leaving without reading takes the other edge, so the memo neither learns nor skips that. */
    if (last_has_failed && exit > began && !memo_set(memo, exits, exit, exit, MEMO_FAILS))
        return backtrack_memo_failed(search);
    if ((exit += last_has_failed * step) > began)
        exit = Py_MAX(began, memo_skip(memo, exits, exit, step));
    Position reach = began;
    if (step > 0) {
        Outcome outcome = long_repeat_reach(search, repeat, &reach, Py_MIN(exit, ceiling));
        if (outcome != FOUND)
            return outcome;
    }
    frame->more = exit;
    return (step > 0 ? exit <= reach : exit >= began + repeat->min) ? FOUND : NOT_FOUND;
}

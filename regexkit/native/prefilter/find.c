/* Find the next fingerprint, and from it where a match could start. */
#include "prefilter/find.h"

/* A prefilter must pay its way. Each call earns the characters that it skipped, and costs as many
   as the DFA would read in the time of a call. In debt, it is not asked for PAUSE characters. */
#define COST_OF_ASKING 8
#define MAX_BUDGET 2000
#define PAUSE 2000

/* Read each window from its end: a character outside the set rules out all before it. */
INLINE Position find_streak_portably(const Prefilter *filter, const Text *text, Position at,
                                     Position to, int width)
{
    while (at < to) {
        Position back = at + filter->shortest;
        while (back > at && byte_set_has(&filter->streak,
                                         projected_byte(text->data, back - 1, filter->keep, width)))
            back--;
        if (back == at)
            return at;
        at = back;
    }
    return to;
}

/* A bit for each fingerprint that allows what the text has at rare byte `i` from `at`. */
INLINE uint8_t test_rare_byte(const Prefilter *filter, const Text *text, Position at, int i,
                              bool has_tables, int width)
{
    int offset = filter->rare[i].offset;
    uint8_t byte = projected_byte(text->data, at + offset, filter->keep, width);
    return has_tables ? filter->rare_tables[i][byte] : allowing(filter, offset, byte);
}

INLINE Position find_pair_portably(const Prefilter *filter, const Text *text, Position at,
                                   Position to, bool has_tables, int width)
{
    for (; at < to; at++)
        if (UNLIKELY(test_rare_byte(filter, text, at, 0, has_tables, width) &
                     test_rare_byte(filter, text, at, 1, has_tables, width)) &&
            has_fingerprint_at(filter, text, at, width))
            break;
    return at;
}

NOINLINE Position prefilter_find_portably(const Prefilter *filter, const Text *text, Position at,
                                          Position to, PrefilterState *Py_UNUSED(state))
{
    if (!filter->rare_count)
        return BY_WIDTH(text->width, find_streak_portably, filter, text, at, to);
    return filter->rare_tables
               ? BY_WIDTH(text->width, find_pair_portably, filter, text, at, to, true)
               : BY_WIDTH(text->width, find_pair_portably, filter, text, at, to, false);
}

/* See `Find`. */
INLINE Position find(const Prefilter *filter, const Text *text, Position from, Position to,
                     PrefilterState *state, int width)
{
    /* Where matches are dense, the last search has seen the next hit already. */
    Position known = state->hits_end - from;
    if (known > 0 && known <= 64) {
        Position found = first_fingerprint(filter, text, from, state->hits >> (64 - known), width);
        if (found >= 0)
            return found;
        from += known;
    }
    return BY_VECTORS(to, prefilter_find, filter, text, from, to, state);
}

/* Whether a hit is certainly a match. Only the byte 255 stands for more than one character. */
INLINE bool is_match(const Prefilter *filter, const void *data, Position at, int width)
{
    bool is_exact = filter->is_whole;
    for (int offset = 0; is_exact && offset < filter->shortest; offset++)
        is_exact = read_character(data, at + offset, width) < 255;
    return is_exact;
}

INLINE Outcome skip(const Prefilter *filter, const Text *text, PrefilterState *state, Fuel *fuel,
                    Position *at, int width)
{
    Position hit = Py_MAX(0, *at + filter->min_offset - filter->behind);
    Position end = text->length - filter->shortest + 1, stop;
    do {
        if (hit >= end)
            return NOT_FOUND;
        Position from = hit;
        stop = Py_MIN(end, from + POLL_INTERVAL);
        hit = find(filter, text, from, stop, state, width);
        if (!fuel_spend(fuel, 1 + (size_t)(hit - from) / 16))
            return FAILED;
    } while (hit == stop);
    state->hit = hit;
    if ((state->is_match = is_match(filter, text->data, hit, width))) {
        *at = hit;
        state->resume = hit + 1;
        return FOUND;
    }

    Position point = Py_MIN(hit + filter->behind, text->length);
    Position start = walk_back(filter->stretches, filter->stretch_count, text, point, *at);
    state->resume = point - filter->min_offset + 1;
    state->budget = Py_MIN(MAX_BUDGET, state->budget + start - *at - COST_OF_ASKING);
    if (state->budget < 0) {
        state->resume += PAUSE;
        state->budget = PREFILTER_FIRST_BUDGET;
    }
    *at = start;
    return FOUND;
}

Outcome prefilter_skip(const Prefilter *filter, const Text *text, PrefilterState *state, Fuel *fuel,
                       Position *at)
{
    return BY_WIDTH(text->width, skip, filter, text, state, fuel, at);
}

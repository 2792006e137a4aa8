/* How far the members of a set go on in a text: the loops of the backtracker's CLASS_REPEAT. */
#ifndef REGEXKIT_SPANS_H
#define REGEXKIT_SPANS_H

#include "engine/backtrack/backtrack.h"

#define SHORTEST_VECTOR_SPAN 8
#define STEPS_PER_VECTOR_SPAN 3
#define CHARACTERS_PER_VECTOR_STEP 16

INLINE bool is_worth_a_vector(const Set *set, const Text *text, uint32_t first, Position room,
                              int width)
{
    return room >= SHORTEST_VECTOR_SPAN && text->length >= BYTE_SET_SHORTEST_TEXT &&
           (width == 1 || byte_set_has(&set->bytes, (uint8_t)Py_MIN(first, 255)));
}

/* Where the members that start at `at` end. Adds what that cost to `*steps`. */
INLINE Position span(const Set *set, const Alphabet *alphabet, const Text *text, Position at,
                     Position limit, int64_t *steps, int width)
{
    const void *data = text->data;
    if (at >= limit ||
        !set_allows(set, alphabet, read_character(data, at, width), IS_MEMBER, width))
        return at;
    if (UNLIKELY(set->has_everything)) /* as in (?s).* */
        return limit;
    Position from = at++;
    if (is_worth_a_vector(set, text, read_character(data, from, width), limit - from, width)) {
        at = byte_set_skip(&set->bytes, text, at, limit);
        *steps += STEPS_PER_VECTOR_SPAN + (size_t)(at - from) / CHARACTERS_PER_VECTOR_STEP;
        from = at;
    }
    /* A vector cannot tell the characters from 255 up apart, so it may have stopped at a member. */
    while (at < limit &&
           set_allows(set, alphabet, read_character(data, at, width), IS_MEMBER, width))
        at++;
    *steps += at - from;
    return at;
}

/* Where the members that end at `at` start. */
INLINE Position span_back(const Set *set, const Alphabet *alphabet, const Text *text, Position at,
                          Position floor, int64_t *steps, int width)
{
    const void *data = text->data;
    Position from = at;
    if (at > floor &&
        is_worth_a_vector(set, text, read_character(data, at - 1, width), at - floor, width)) {
        at = byte_set_skip_back(&set->bytes, text, at, floor);
        *steps += STEPS_PER_VECTOR_SPAN + (size_t)(from - at) / CHARACTERS_PER_VECTOR_STEP;
        from = at;
    }
    while (at > floor &&
           set_allows(set, alphabet, read_character(data, at - 1, width), IS_MEMBER, width))
        at--;
    *steps += from - at;
    return at;
}

/* The rest of a span that has gone on for a whole chunk; negative if interrupted. */
Position span_far(const BacktrackSearch *search, const Set *set, Position at, Position limit);

/* Like `span`, but stops just before the first position, from `known_from` on, that the memo has a
   verdict on. Reading on to the end before asking would be quadratic. Negative if interrupted. */
Position span_until_known(const BacktrackSearch *search, uint32_t repeat, const Set *set,
                          Position at, Position known_from, Position limit, Verdict *verdict);

#endif

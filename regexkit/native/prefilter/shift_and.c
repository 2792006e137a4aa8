#include "prefilter/shift_and.h"

/* A set with this many keys, such as the dot's, is not worth reading at the end of the sequence. */
#define NEARLY_ALL_KEYS 250

/* After the vector loop, the automaton reads this far beyond the sequence's length. That doubles
   each time the vector loop gains less than GOOD_SKIP, as it does in DNA. */
#define SHORTEST_RUN 4
#define LONGEST_RUN 1024
#define GOOD_SKIP 16

/* As a prefilter does, it must pay its way: see find.c. Each pause is twice as long as the last. */
#define COST_OF_ASKING 4
#define MAX_BUDGET 1000
#define FIRST_PAUSE 1000
#define MOST_DOUBLINGS 6

/* Of the characters that have these keys. A wide one's key hides the top bit of its low byte. */
static ByteSet low_bytes_of(const ByteSet *keys, bool is_wide)
{
    ByteSet bytes = *keys;
    for (int i = 0; is_wide && i < 16; i++)
        bytes.rows[0][i] |= keys->rows[1][i];
    return bytes;
}

/* Roughly how often text has one of these. */
static int frequency_of(const uint8_t *keys, int count)
{
    int frequency = 0;
    for (int i = 0; i < count; i++)
        frequency += keys[i] == ' ' ? 16 : keys[i] >= 'a' && keys[i] <= 'z' ? 4 : 1;
    return frequency;
}

/* Among equals it prefers the two ends, since neighbouring characters tend to come together. */
static void choose_rare_sets(ShiftAnd *filter, const ByteSet *keys, int *frequencies)
{
    for (int i = 0; i < RARE_SETS; i++) {
        int rarest = i % 2 ? filter->length - 1 : 0;
        for (int offset = 0; offset < filter->length; offset++)
            if (frequencies[offset] < frequencies[rarest])
                rarest = offset;
        frequencies[rarest] = INT_MAX;
        for (int is_wide = 0; is_wide < 2; is_wide++) {
            filter->rare[is_wide].offsets[i] = rarest;
            filter->rare[is_wide].low_bytes[i] = low_bytes_of(&keys[rarest], is_wide);
        }
    }
}

void shift_and_init(ShiftAnd *filter, const ByteSet *keys, int length)
{
    int frequencies[MAX_SHIFT_AND_LENGTH];
    while (length && byte_set_count(&keys[length - 1]) >= NEARLY_ALL_KEYS)
        length--;
    filter->length = length;
    for (int offset = 0; offset < length; offset++) {
        uint8_t members[256];
        int count = byte_set_list(&keys[offset], members);
        for (int i = 0; i < count; i++)
            filter->table[members[i]] |= (uint64_t)1 << offset;
        frequencies[offset] = frequency_of(members, count);
    }
    if (length)
        choose_rare_sets(filter, keys, frequencies);
}

INLINE Position rare_sets_skip_portably(const ShiftAnd *Py_UNUSED(filter),
                                        const Text *Py_UNUSED(text), Position at,
                                        Position Py_UNUSED(to))
{
    return at;
}

/* As `shift_and_skip`, but it may pass `to`. Adds what that cost to `*work`. */
INLINE Position first_fit(const ShiftAnd *filter, const Text *text, Position at, Position to,
                          int64_t *work, int width)
{
    const uint64_t complete = (uint64_t)1 << (filter->length - 1);
    for (Position run = SHORTEST_RUN; at < to;) {
        Position from = at;
        at = BY_VECTORS(text->length - filter->length + 1, rare_sets_skip, filter, text, at, to);
        run = at - from >= GOOD_SKIP ? SHORTEST_RUN : Py_MIN(2 * run, LONGEST_RUN);
        *work += 2 + (at - from) / 16;
        if (at >= to)
            break;
        Position stop = Py_MIN(at + filter->length + run, text->length);
        uint64_t state = 0;
        for (from = at; at < stop && !(state & complete); at++)
            state = (state << 1 | 1) & filter->table[key_of(read_character(text->data, at, width))];
        *work += (at - from) / 2;
        bool is_over = state & complete || at == text->length;
        /* Back to the start of the longest beginning that still fits. */
        if (state)
            at -= highest_bit(state) + 1;
        if (is_over)
            break;
    }
    return at;
}

Position shift_and_skip(const ShiftAnd *filter, const Text *text, ShiftAndState *state, Fuel *fuel,
                        Position at, Position to)
{
    const Position from = at;
    for (Position stop = at; at >= stop && at < to;) {
        int64_t work = COST_OF_ASKING;
        stop = Py_MIN(to, at + POLL_INTERVAL);
        at = BY_WIDTH(text->width, first_fit, filter, text, at, stop, &work);
        if (!fuel_spend(fuel, work))
            return -1;
    }
    at = Py_MIN(at, to);
    state->budget =
        (int)Py_MIN(MAX_BUDGET, state->budget + at - from - COST_OF_ASKING - filter->length / 4);
    if (state->budget < 0)
        *state = (ShiftAndState){at + (FIRST_PAUSE << state->pauses), SHIFT_AND_FIRST_BUDGET,
                                 Py_MIN(state->pauses + 1, MOST_DOUBLINGS)};
    return at;
}

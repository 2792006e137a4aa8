/* A baseline program has no first sets. In their place it peeks at the one state that a path would
   run next, as `re` does: in .*foo, the repeat is left only where there is an f. */
#ifndef REGEXKIT_BACKTRACK_PEEK_H
#define REGEXKIT_BACKTRACK_PEEK_H

#include "engine/backtrack/machine.h"

/* What a state must read first: a member of the `set`, or without one the `code`. */
typedef struct {
    bool is_known;
    uint32_t code;
    const Set *set;
    const uint32_t *second; /* a literal's next character, or NULL */
} Peek;

INLINE Peek peek_at(const State *state)
{
    state = after_saves(state);
    if (state->kind == KIND_LITERAL)
        return (Peek){true, state->literal[0], NULL, state->length > 1 ? state->literal + 1 : NULL};
    if (state->kind == KIND_CHARACTER)
        return (Peek){true, state->code, NULL, NULL};
    if (state->kind == KIND_SET || (state->kind == KIND_CLASS_REPEAT && state->min))
        return (Peek){true, 0, state->set, NULL};
    return (Peek){false, 0, NULL, NULL};
}

INLINE bool second_rules_out(const Machine *m, Peek peek, Position at)
{
    return peek.second && (at + 1 >= m->limit || character_at(m, at + 1) != *peek.second);
}

INLINE bool rules_out(const Machine *m, Peek peek, Position at)
{
    if (peek.set)
        return !is_member_at(m, peek.set, at);
    return peek.is_known && (character_at(m, at) != peek.code || second_rules_out(m, peek, at));
}

/* From `at` down to `floor`; else just below `floor`. It tests a word of characters at a time. */
INLINE Position last_occurrence(const void *data, uint32_t code, Position at, Position floor,
                                int width)
{
    const int per_word = 8 / width;
    const uint64_t ones = UINT64_MAX / (((uint64_t)1 << 8 * width) - 1),
                   tops = ones << (8 * width - 1);
    for (; at - floor >= per_word; at -= per_word) {
        uint64_t word;
        memcpy(&word, (const char *)data + (at + 1 - per_word) * width, sizeof word);
        word ^= code * ones;
        if ((word - ones) & ~word & tops) /* some character has become zero */
            break;
    }
    while (at >= floor && read_character(data, at, width) != code)
        at--;
    return at;
}

/* The last position, from `cursor` down to `low`, that is worth leaving the repeat at. It may stop
   early, so that the search is still polled. */
INLINE Position peek_backwards(Machine *m, Position cursor, Position low)
{
    const Peek peek = peek_at(m->state->next);
    const Position from = cursor, floor = Py_MAX(low, cursor - POLL_INTERVAL);
    if (!peek.is_known)
        return cursor;
    cursor = Py_MIN(cursor, m->limit - 1);
    if (peek.set)
        while (cursor >= floor && !is_member_at(m, peek.set, cursor))
            cursor--;
    else
        while ((cursor = last_occurrence(m->data, peek.code, cursor, floor, m->width)) >= floor &&
               second_rules_out(m, peek, cursor))
            cursor--;
    m->steps += (from - cursor) / 2;
    return cursor;
}

/* The same for a lazy repeat: the first such position up to `ceiling`, or where its members end. */
INLINE Position peek_forwards(Machine *m, Position cursor, Position ceiling)
{
    const Peek peek = peek_at(m->state->next);
    const Position from = cursor;
    ceiling = Py_MIN(ceiling, cursor + POLL_INTERVAL);
    while (cursor < ceiling && rules_out(m, peek, cursor) && is_member_at(m, m->state->set, cursor))
        cursor++;
    m->steps += cursor - from;
    return cursor;
}

/* Move `start` on to a character with which a match could begin. It stops soon enough for the steps
   to be counted, and Shift-And to be asked again. */
INLINE void peek_for_start(Machine *m)
{
    const Program *program = m->search->program;
    const Position last = m->search->last_start;
    if (m->start >= last)
        return;
    const uint32_t first = character_at(m, m->start);
    if ((m->width == 1 || first < 256) && cannot_start_with(program, first)) {
        const Position from = m->start,
                       limit = Py_MIN(last, from + CHARACTERS_PER_VECTOR_STEP * STEPS_PER_ACCOUNT);
        m->start = byte_set_skip(&program->never_first, m->text, from + 1, limit);
        m->steps += STEPS_PER_VECTOR_SPAN + (size_t)(m->start - from) / CHARACTERS_PER_VECTOR_STEP;
    }
    if (m->width == 1)
        return;
    /* Wide characters share their keys, and the digits of all scripts together have every one. */
    const Peek peek = peek_at(program->after_assertions);
    const Position from = m->start, limit = Py_MIN(last, from + STEPS_PER_ACCOUNT);
    while (m->start < limit &&
           (cannot_start_with(program, character_at(m, m->start)) || rules_out(m, peek, m->start)))
        m->start++;
    m->steps += m->start - from;
}

#endif

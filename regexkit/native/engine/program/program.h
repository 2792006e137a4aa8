/* An NFA as the engines run it. `automata/tagged/nfa.py` says what each kind of state does, and
   `lowering/program.py` makes the labels. */
#ifndef REGEXKIT_PROGRAM_H
#define REGEXKIT_PROGRAM_H

#include "engine/program/sets.h"

typedef enum {
    KIND_ACCEPT,
    KIND_CHARACTER,
    KIND_SET,
    KIND_SPLIT,
    KIND_SAVE,
    KIND_ASSERT,
    KIND_LOOK,
    KIND_LOOK_END,
    KIND_ATOMIC,
    KIND_ATOMIC_END,
    KIND_BACKREFERENCE,
    KIND_CONDITION,
    KIND_CLASS_REPEAT,
    KIND_ITERATION,
    KIND_ITERATION_END,
    KIND_LITERAL,
    KIND_SET_BEHIND,
    KIND_COUNTER_RESET,
    KIND_COUNTER_LOOP,
    KIND_COUNTER_STEP,
    KIND_PARTIAL_BACKREFERENCE,
} Kind;

/* What an assertion sees of a neighbouring character: see `automata/tagged/assertions.py`. */
typedef enum { SIDE_NON_MEMBER, SIDE_MEMBER, SIDE_EDGE, SIDE_FINAL_NEWLINE } Side;

enum { REPEAT_GREEDY, REPEAT_LAZY, REPEAT_POSSESSIVE };
enum { FOLD_NONE, FOLD_ASCII, FOLD_UNICODE, FOLD_LOCALE };

#define NO_LIMIT UINT32_MAX
#define MAX_PROGRAM_STATES (1 << 24)

/* Which fields a state has depends on its kind. It is kept small, since it is most of a pattern. */
typedef struct State {
    uint32_t kind : 8;
    uint32_t hints : 24;   /* SPLIT, CLASS_REPEAT: an index into the program's */
    int32_t greed : 3;     /* CLASS_REPEAT, COUNTER_LOOP */
    int32_t to_other : 29; /* the distance in states: see `other_of` */
    /* clang-format off */
    union {
        struct { uint32_t code, class; };              /* CHARACTER */
        struct { uint32_t min, max; };                 /* CLASS_REPEAT, the COUNTER kinds */
        struct { uint32_t is_negated, width_behind; }; /* LOOK */
        struct { uint32_t group, folding; };           /* BACKREFERENCE, CONDITION */
        struct { uint32_t chain, option; };            /* SPLIT: see heads.h; chain 0 is none */
        uint32_t length;                               /* LITERAL */
        uint32_t slot;                                 /* SAVE */
        uint32_t truth_table;                          /* ASSERT */
    };
    /* clang-format on */
    const struct State *next;
    union {
        const Set *set;    /* SET, SET_BEHIND, CLASS_REPEAT, ASSERT */
        uint32_t *literal; /* LITERAL */
        uint32_t counter;  /* the COUNTER kinds */
    };
} State;

/* The second edge. A state that has none gives itself. */
INLINE const State *other_of(const State *state)
{
    return state + state->to_other;
}

INLINE const State *after_saves(const State *state)
{
    while (state->kind == KIND_SAVE)
        state = state->next;
    return state;
}

/* For an optimized backtracker, at a state that has a choice: see `lowering/first_sets.py`. */
typedef struct {
    const Set *next_first, *other_first, *skip_set;
} Hints;

typedef struct {
    const Alphabet *alphabet; /* NULL in a baseline program */
    State *states;
    const State *start;
    const State *after_assertions; /* the first state from `start` that is no SAVE or ASSERT */
    uint32_t size, set_count, hint_count, counter_count, chain_count;
    size_t max_threads; /* the size with every CLASS_REPEAT written out */
    bool has_assertions, reads_leftwards;
    Set *sets;
    uint8_t *class_bits;
    PyObject *shared_sets; /* instead of those two, a baseline program has a tuple of capsules */
    Hints *hints;
    const Set *cannot_start, *skip_after_failure;
    /* A baseline program's `cannot_start` is empty. It has keys with which no match starts. */
    ByteSet never_first;
    struct Heads *heads; /* a baseline program gets them later: see STAGE_BASELINE_HEADS */
} Program;

typedef enum { FOR_BASELINE, FOR_DFA, FOR_BACKTRACKER } Purpose;

/* These need the GIL. */
Program *program_load(PyObject *fields, const Alphabet *alphabet, Py_ssize_t groups,
                      Purpose purpose);

size_t program_size(const Program *program);
void program_free(Program *program);
/* The set that a number means, or in a baseline program a capsule. */
bool program_load_set(const Program *program, PyObject *number, const Set **set);

/* hints.c */
bool hints_load(Program *program, PyObject *fields);
bool hints_for_baseline(Program *program, PyObject *empty_set);

/* Whether no match of a baseline program begins with this character. */
INLINE bool cannot_start_with(const Program *baseline, uint32_t character)
{
    return byte_set_has(&baseline->never_first, key_of(character));
}

INLINE bool assertion_holds(const State *assertion, Side left, Side right)
{
    return assertion->truth_table >> (4 * left + right) & 1;
}

INLINE Side side_at(const Set *set, const Alphabet *alphabet, const Text *text, Position at,
                    int width)
{
    if (at < 0 || at >= text->length)
        return SIDE_EDGE;
    uint32_t character = read_character(text->data, at, width);
    bool is_member = set_allows(set, alphabet, character, IS_MEMBER, width);
    if (at == text->length - 1 && character == '\n' && is_member)
        return SIDE_FINAL_NEWLINE;
    return is_member ? SIDE_MEMBER : SIDE_NON_MEMBER;
}

INLINE bool assertion_holds_at(const State *assertion, const Alphabet *alphabet, const Text *text,
                               Position at, int width)
{
    if (at > 0 && at < text->length - 1) { /* away from the ends, a side is a member or not */
        uint32_t left = read_character(text->data, at - 1, width),
                 right = read_character(text->data, at, width);
        return assertion_holds(assertion,
                               set_allows(assertion->set, alphabet, left, IS_MEMBER, width),
                               set_allows(assertion->set, alphabet, right, IS_MEMBER, width));
    }
    return assertion_holds(assertion, side_at(assertion->set, alphabet, text, at - 1, width),
                           side_at(assertion->set, alphabet, text, at, width));
}

#endif

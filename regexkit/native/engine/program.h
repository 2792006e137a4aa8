/* An NFA as the engines run it. `automata/tagged.py` says what each kind of state does, and
   `lowering/program.py` makes the labels. */
#ifndef REGEXKIT_PROGRAM_H
#define REGEXKIT_PROGRAM_H

#include "engine/alphabet.h"
#include "base/byte_set.h"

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
} Kind;

/* What an assertion sees of a neighbouring character: see `matching/assertions.py`. */
typedef enum { SIDE_NON_MEMBER, SIDE_MEMBER, SIDE_EDGE, SIDE_FINAL_NEWLINE } Side;

enum { REPEAT_GREEDY, REPEAT_LAZY, REPEAT_POSSESSIVE };
enum { FOLD_NONE, FOLD_ASCII, FOLD_UNICODE, FOLD_LOCALE };

#define NO_LIMIT UINT32_MAX
#define MAX_PROGRAM_STATES (1 << 22)

/* The bits of `Set.narrow`. A first set has MAY_ACCEPT throughout if its state can accept at once.
 */
#define IS_MEMBER 1
#define MAY_ACCEPT 2

typedef struct {
    uint8_t narrow[256];    /* by character, for those below 256 */
    ByteSet bytes;          /* has 255 only if every character from there up is a member */
    bool has_some_wide;     /* a member from 255 up */
    const uint8_t *classes; /* a bit for each class of the alphabet */
} Set;

typedef struct State {
    Kind kind;
    union {
        struct {
            uint32_t code, class;
        }; /* CHARACTER */
        struct {
            uint32_t min, max, greed;
        }; /* CLASS_REPEAT */
        struct {
            uint32_t is_negated, width_behind;
        }; /* LOOK */
        struct {
            uint32_t group, folding;
        };                    /* BACKREFERENCE, CONDITION */
        uint32_t slot;        /* SAVE */
        uint32_t truth_table; /* ASSERT */
    };
    const struct State *next, *other;
    union {
        const Set *set; /* SET, CLASS_REPEAT, ASSERT */
        /* A SPLIT in a long chain, as for a|b|c|d: by character, the first option worth trying. */
        uint32_t *jump_table;
    };
    /* For the backtracker: see `lowering/first_sets.py`. */
    const Set *first_set, *skip_set;
} State;

typedef struct {
    const Alphabet *alphabet;
    State *states;
    uint32_t size;
    size_t max_threads; /* the size with every CLASS_REPEAT written out */
    const State *start;
    const State *after_assertions; /* the first state from `start` that is no SAVE or ASSERT */
    bool has_assertions;
    Set *sets;
    uint32_t set_count;
    uint8_t *class_bits;
    const Set *cannot_start, *skip_after_failure;
} Program;

Program *program_load(PyObject *fields, const Alphabet *alphabet, Py_ssize_t groups,
                      bool has_first_sets);
void program_free(Program *program);

INLINE bool set_has_class(const Set *set, uint32_t class)
{
    return bit_at(set->classes, class);
}

/* Whether any of the `wanted` bits holds for the character. */
INLINE bool set_allows(const Set *set, const Alphabet *alphabet, uint32_t character, int wanted,
                       int width)
{
    if (width == 1 || character < 256)
        return set->narrow[character] & wanted;
    return set_has_class(set, class_of(alphabet, character, width)) ||
           (set->narrow[0] & wanted & MAY_ACCEPT);
}

INLINE bool assertion_holds(const State *assertion, Side left, Side right)
{
    return assertion->truth_table >> (4 * left + right) & 1;
}

INLINE Side side_at(const Set *set, const Alphabet *alphabet, const Text *text, Position at,
                    int width)
{
    if (UNLIKELY((size_t)at >= (size_t)text->length))
        return SIDE_EDGE;
    uint32_t character = read_character(text->data, at, width);
    bool is_member = set_allows(set, alphabet, character, IS_MEMBER, width);
    if (UNLIKELY(at == text->length - 1) && character == '\n' && is_member)
        return SIDE_FINAL_NEWLINE;
    return is_member ? SIDE_MEMBER : SIDE_NON_MEMBER;
}

INLINE bool assertion_holds_at(const State *assertion, const Alphabet *alphabet, const Text *text,
                               Position at, int width)
{
    return assertion_holds(assertion, side_at(assertion->set, alphabet, text, at - 1, width),
                           side_at(assertion->set, alphabet, text, at, width));
}

#endif

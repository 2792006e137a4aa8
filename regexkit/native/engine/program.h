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

enum {
    ASSERT_LEFT,
    ASSERT_RIGHT,
    ASSERT_BOUNDARY,
    ASSERT_NON_BOUNDARY,
    ASSERT_NON_BOUNDARY_IN_TEXT
};
enum { REPEAT_GREEDY, REPEAT_LAZY, REPEAT_POSSESSIVE };
enum { FOLD_NONE, FOLD_ASCII, FOLD_UNICODE, FOLD_LOCALE };
enum { LOOK_POSITIVE, LOOK_NEGATIVE };

#define NO_LIMIT UINT32_MAX
#define MAX_PROGRAM_STATES (1 << 22)

/* The bits of `Set.narrow`. */
#define IS_MEMBER 1
#define MAY_ACCEPT 2

typedef struct {
    uint8_t narrow[256];
    ByteSet bytes; /* has 255 only if every character from there up is a member */
    bool has_everything, has_some_wide;
    const uint8_t *classes;
} Set;

typedef struct State {
    uint8_t kind, mode;
    uint32_t argument; /* a code point, a slot or a group */
    uint32_t min, max; /* a CLASS_REPEAT's counts; a LOOK's width behind; a CHARACTER's class */
    const struct State *next, *other;
    const Set *set;
    /* For the backtracker: see `lowering/first_sets.py`. */
    const Set *first_set, *skip_set;
    /* For a SPLIT in a long chain: by character, the first state of the chain worth trying. */
    uint32_t *shortcuts;
} State;

typedef struct {
    const Alphabet *alphabet;
    State *states;
    uint32_t size;
    size_t max_threads; /* the size with every CLASS_REPEAT written out */
    const State *start;
    Set *sets;
    uint32_t set_count;
    uint8_t *class_bits;
    const Set *cannot_start, *skip_after_failure;
} Program;

Program *program_load(PyObject *packed, const Alphabet *alphabet, Py_ssize_t groups,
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

INLINE bool assertion_holds(const State *state, const Alphabet *alphabet, uint32_t left,
                            uint32_t right)
{
    if (state->mode == ASSERT_LEFT)
        return set_has_class(state->set, left);
    if (state->mode == ASSERT_RIGHT)
        return set_has_class(state->set, right);
    if (state->mode == ASSERT_NON_BOUNDARY_IN_TEXT && left == EDGE(alphabet) && right == left)
        return false;
    bool is_boundary = set_has_class(state->set, left) != set_has_class(state->set, right);
    return is_boundary == (state->mode == ASSERT_BOUNDARY);
}

#endif

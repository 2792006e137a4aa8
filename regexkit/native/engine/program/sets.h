/* A set of characters, as the engines test it.

   Below 256 it is a table. Above, a set of an optimized program has a bit for each class of that
   program's alphabet. A baseline program has no alphabet: its sets have their own ranges, and so
   one set can serve every pattern. */
#ifndef REGEXKIT_SETS_H
#define REGEXKIT_SETS_H

#include "base/head_table.h"
#include "engine/program/alphabet.h"

/* The bits of `Set.narrow`. A first set has MAY_ACCEPT throughout if its state accepts at once. */
#define IS_MEMBER 1
#define MAY_ACCEPT 2

typedef struct Set {
    uint8_t narrow[256]; /* by character */
    ByteSet bytes;       /* has 255 only if every character from there up is a member */
    ByteSet keys;        /* those of its members, and perhaps more: see base/head_table.h */
    bool has_keys, has_everything;
    bool has_some_wide;     /* false if there is no member from 255 up */
    const uint8_t *classes; /* a bit for each class; NULL in a shared set */
} Set;

/* `_native.make_set(bounds[, base, is_negated])`: a shared set in a capsule. The base is such a
   capsule too: see `LazyUnion` in `syntax/charset.py`. */
PyObject *make_set(PyObject *module, PyObject *arguments);
/* The set in such a capsule, or NULL with an exception. */
const Set *shared_set_in(PyObject *capsule);

/* Fill in a zeroed set from its `classes`. `wide` has the classes of the characters from 255 up. */
void set_init_from_classes(Set *set, const Alphabet *alphabet, const uint8_t *wide, size_t bytes);

/* Fill in the `keys` of such a set. */
void set_add_keys(Set *set, const Alphabet *alphabet);

/* For a character from 256 up. */
bool shared_set_has(const Set *set, uint32_t character);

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
    if (UNLIKELY(!alphabet))
        return shared_set_has(set, character);
    return set_has_class(set, class_of(alphabet, character, width)) ||
           (set->narrow[0] & wanted & MAY_ACCEPT);
}

#endif

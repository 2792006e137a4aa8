/* Very many fixed strings, with leftmost-longest matches in linear time.
   `lines/python_literals.py` is the twin.

   The trie holds the strings reversed, and reads a line from its end. So its state at a position
   names the longest string that *starts* there, and no match makes it read anything again.

   Whole words and whole lines need no second look either. Wherever a match may start or end, a
   marker byte is read along with the text, and each string is spelled with its own markers. */
#ifndef REGEXKIT_LINE_LITERALS_H
#define REGEXKIT_LINE_LITERALS_H

#include "prefilter/aho_corasick.h"
#include "base/polling.h"

typedef struct {
    PyObject_HEAD
    AhoCorasick trie;
    /* For each code point: the bits in which it differs from its folded case, and INSIDE. */
    uint32_t *traits;
    bool has_markers, has_empty;
    int32_t *lengths; /* in characters, by literal */
    Position longest;
} LiteralSetObject;

/* The length of the longest match, or -1, at each position from `start` and before `end`. */
typedef struct {
    int32_t *lengths;
    Position start, end;
} LiteralWindow;

extern PyTypeObject *literal_set_type;
extern PyType_Spec literal_set_spec;

Outcome literal_set_occurs(const LiteralSetObject *set, Fuel *fuel, const Text *text);

/* The first match from `from` on. For a new text, set `window->end` to zero.
   `window->lengths` starts as NULL, and is the caller's to free. */
Outcome literal_set_find(const LiteralSetObject *set, Fuel *fuel, const Text *text,
                         LiteralWindow *window, Position from, Span *span);

#endif

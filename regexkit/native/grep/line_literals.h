/* Very many fixed strings, with leftmost-longest matches in linear time.
   `lines/python_literals.py` is the twin.

   The trie holds the strings reversed, and reads a line from its end. So its state at a position
   names the longest string that *starts* there, and no match makes it read anything again.

   -w and -x are decided in the same pass. The trie reads a marker byte wherever a match may start
   (<) or end (>), and the strings are stored with their markers. Under -w "cat" is stored as
   "<cat>"; the line "cats" is read as "<cats>", which does not hold it. */
#ifndef REGEXKIT_LINE_LITERALS_H
#define REGEXKIT_LINE_LITERALS_H

#include "prefilter/aho_corasick.h"
#include "base/polling.h"

typedef struct {
    PyObject_HEAD
    AhoCorasick trie;
    /* For each code point: itself XOR its folded case, so zero for most; and the bit INSIDE. */
    uint32_t *traits;
    bool has_markers, has_empty;
    Position longest;
} LiteralSetObject;

/* The length of the longest match, or -1, at each position from `start` and before `end`. */
typedef struct {
    int32_t *lengths;
    Position start, end;
} LiteralWindow;

extern PyType_Spec literal_set_spec;

bool is_literal_set(PyObject *object);

Outcome literal_set_occurs(const LiteralSetObject *set, Fuel *fuel, const Text *text);

/* The first match from `from` on. For a new text, set `window->end` to zero.
   `window->lengths` starts as NULL, and is the caller's to free. */
Outcome literal_set_find(const LiteralSetObject *set, Fuel *fuel, const Text *text,
                         LiteralWindow *window, Position from, Span *span);

#endif

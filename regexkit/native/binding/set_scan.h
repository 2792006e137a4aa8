/* The searches of one call over one text, for a list of patterns: the leftmost match, and at one
   position that of the earliest member. `matching/sets/python_searcher.py` is the twin.

   Each member runs on its own engines, anchored. Two things keep most of them from running at all:

   - A table of their heads gives those that can match at a position: see base/head_table.h. A
     lexer needs nothing else.
   - Where matches are far apart, the *candidate pattern* skips to the next place where one may
     start. It is one regular pattern for all the members: see `matching/sets/candidates.py`.

   Trying a*b at each position of "aaaa" would be quadratic. So a member that is seen to waste much
   work gets a memo, which it keeps for the rest of the text. */
#ifndef REGEXKIT_SET_SCAN_H
#define REGEXKIT_SET_SCAN_H

#include "binding/objects.h"

typedef struct {
    PyObject_HEAD
    PyObject *patterns; /* a tuple, never empty */
    bool is_partial;    /* the members and the candidate pattern are partial patterns */
    HeadTable *table;   /* NULL for a single member */
    /* With the table: the members that can match at the end of a text. */
    uint32_t *empty_members, empty_count;
    PyObject *make_candidates;
    atomic_bool has_made_candidates;
    PatternObject *candidates; /* NULL if there is none */
    Position candidate_behind;
} SearcherObject;

typedef struct {
    bool is_in_use;
    BacktrackState state;
} MemberMemo;

typedef struct {
    SearcherObject *searcher; /* borrowed */
    /* Where the next search starts. A caller may move it forward. */
    Position position;
    bool refuses_empty;
    /* The last match is that of `call`, whose pattern is the member with this index. */
    Py_ssize_t index;
    Call call;
    Position origin;
    Position tail; /* see `partial_next` */
    int64_t wasted;
    MemberMemo *memos; /* by member; NULL until one needs its own */
    bool uses_candidates;
    Position ask_from; /* the candidate pattern is of no use before here */
    Position candidate_end, candidate_reread;
    Scan candidate_scan;
} SetScan;

extern PyType_Spec searcher_spec, set_base_spec, set_iterator_spec, stream_reader_spec, cursor_spec;

/* searcher.c: for "O&" in PyArg_ParseTuple. */
int as_searcher(PyObject *object, void *searcher);

/* As the `call_` functions, these return with the GIL held. */
bool set_scan_open(SetScan *scan, SearcherObject *searcher, PyObject *string, Position pos);
Outcome set_scan_next(SetScan *scan, Anchoring anchoring);
void set_scan_close(SetScan *scan);

INLINE PatternObject *member_of(const SearcherObject *searcher, Py_ssize_t index)
{
    return (PatternObject *)PyTuple_GET_ITEM(searcher->patterns, index);
}

/* (index, match), taking over the reference. A NULL match passes its error on. */
INLINE PyObject *pair_new(Py_ssize_t index, PyObject *match)
{
    PyObject *pair = match ? PyTuple_New(2) : NULL;
    if (!pair) {
        Py_XDECREF(match);
        return NULL;
    }
    PyTuple_SET_ITEM(pair, 1, match);
    return set_new(pair, 0, PyLong_FromSsize_t(index));
}

#endif

/* The index behind a PatternSet. One Aho-Corasick pass over the text crosses off the clauses that
   its literals satisfy, and then the patterns with no clause left are searched.
   `matching/sets/python_index.py` is the twin. */
#ifndef REGEXKIT_LITERAL_INDEX_H
#define REGEXKIT_LITERAL_INDEX_H

#include "binding/objects.h"
#include "prefilter/aho_corasick.h"

typedef struct {
    PyObject_HEAD
    PyObject *patterns;
    PyObject *needed; /* bytes: for each pattern, a bit for each of its clauses */
    AhoCorasick trie;
    Py_ssize_t literal_count;
    /* The clauses that literal i satisfies are uses[first_use[i]] up to uses[first_use[i + 1]],
       each as pattern * MAX_CLAUSES + clause. */
    size_t *first_use;
    uint32_t *uses;
} LiteralIndexObject;

/* For "O&" in PyArg_ParseTuple. */
int as_literal_index(PyObject *object, void *index);

INLINE size_t literal_index_scratch_size(const LiteralIndexObject *index)
{
    return (size_t)(PyTuple_GET_SIZE(index->patterns) + index->literal_count / 8 + 1);
}

/* Leave in the scratch space a byte for each pattern, which is zero if it has to be searched. It
   needs no GIL. False if interrupted. */
bool literal_index_cross_off(const LiteralIndexObject *index, const Text *text, Fuel *fuel,
                             uint8_t *scratch);

#endif

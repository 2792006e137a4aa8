/* The Aho-Corasick automaton of many literals: a trie in which each node also has a failure link,
   to the longest proper suffix of its text that is a node. With "she" and "hers", the link of "she"
   leads to "he", so one pass over "shers" finds both.

   Nodes are numbered breadth first. The shallow ones, where a scan spends its time, have a full
   row of transitions. The others search their children and follow failure links, to save memory. */
#ifndef REGEXKIT_AHO_CORASICK_H
#define REGEXKIT_AHO_CORASICK_H

#include "base/common.h"

#define NO_LITERAL UINT32_MAX

typedef struct {
    uint32_t first_child; /* its children end where those of the next node begin */
    uint32_t failure;
    uint32_t literal; /* the name of the one that ends here, or NO_LITERAL */
    uint32_t output;  /* the nearest node where one ends, itself or along failure links; or 0 */
} TrieNode;

typedef struct {
    uint16_t column_of_byte[256];
    uint32_t columns, node_count, row_count;
    TrieNode *nodes;
    uint8_t *labels; /* the byte that leads to each node */
    uint32_t *rows;
} AhoCorasick;

typedef struct {
    const uint8_t *bytes;
    uint32_t length;
    uint32_t name;   /* what its last node will have as `literal` */
    uint64_t prefix; /* set for sorting: its first bytes, which settle most comparisons */
} TrieLiteral;

/* Sorts the literals. Empty ones are left out, and of equal ones only one is kept. Free the trie
   even if this fails. */
bool aho_corasick_build(AhoCorasick *trie, TrieLiteral *literals, size_t count);
/* From a sorted list of distinct, non-empty bytes objects, each named by its index. */
bool aho_corasick_init(AhoCorasick *trie, PyObject *literals);
void aho_corasick_free(AhoCorasick *trie);

INLINE uint32_t aho_corasick_step(const AhoCorasick *trie, uint32_t node, uint8_t byte)
{
    for (; node >= trie->row_count; node = trie->nodes[node].failure)
        for (uint32_t child = trie->nodes[node].first_child;
             child < trie->nodes[node + 1].first_child; child++)
            if (trie->labels[child] == byte)
                return child;
    return trie->rows[node * trie->columns + trie->column_of_byte[byte]];
}

#endif

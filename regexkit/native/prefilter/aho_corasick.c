#include "prefilter/aho_corasick.h"
#include "base/unpack.h"

#define MAX_ROW_BYTES (4 << 20)
#define PREFETCH_DISTANCE 16

static int compare(const void *left, const void *right)
{
    const TrieLiteral *a = left, *b = right;
    if (a->prefix != b->prefix)
        return a->prefix < b->prefix ? -1 : 1;
    int order = memcmp(a->bytes, b->bytes, Py_MIN(a->length, b->length));
    return order ? order : (a->length > b->length) - (a->length < b->length);
}

static void sort(TrieLiteral *literals, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        TrieLiteral *literal = &literals[i];
        literal->prefix = 0;
        for (uint32_t at = 0; at < sizeof literal->prefix; at++)
            literal->prefix =
                literal->prefix << 8 | (at < literal->length ? literal->bytes[at] : 0);
    }
    qsort(literals, count, sizeof *literals, compare);
}

/* In sorted order, a literal adds a node for each byte past those that it shares with the last. */
static uint32_t shared_length(const TrieLiteral *literals, size_t index)
{
    uint32_t shared = 0,
             end = index ? Py_MIN(literals[index - 1].length, literals[index].length) : 0;
    while (shared < end && literals[index].bytes[shared] == literals[index - 1].bytes[shared])
        shared++;
    return shared;
}

/* Give each byte that occurs a column, and put in `next` the first node's number for each depth. */
static bool measure(AhoCorasick *trie, const TrieLiteral *literals, size_t count, uint32_t *next,
                    size_t depths)
{
    trie->columns = next[0] = 1;
    for (size_t i = 0; i < count; i++) {
        for (uint32_t at = shared_length(literals, i); at < literals[i].length; at++) {
            next[at + 1]++;
            if (!trie->column_of_byte[literals[i].bytes[at]])
                trie->column_of_byte[literals[i].bytes[at]] = (uint16_t)trie->columns++;
        }
    }
    uint64_t total = 0;
    for (size_t depth = 0; depth < depths; depth++) {
        uint32_t at_this_depth = next[depth];
        next[depth] = (uint32_t)total;
        total += at_this_depth;
    }
    trie->node_count = (uint32_t)total;
    trie->row_count = Py_MIN(trie->node_count, MAX_ROW_BYTES / sizeof(uint32_t) / trie->columns);
    return total <= INT32_MAX || invalid("list of literals");
}

/* Sorted literals reach the nodes of each depth in breadth-first order. */
static void add_nodes(AhoCorasick *trie, const TrieLiteral *literals, size_t count, uint32_t *next)
{
    trie->nodes[0] = (TrieNode){.first_child = 1, .literal = NO_LITERAL};
    for (size_t i = 0; i < count; i++) {
        uint32_t length = literals[i].length;
        for (uint32_t depth = shared_length(literals, i) + 1; depth <= length; depth++) {
            uint32_t node = next[depth]++;
            trie->labels[node] = literals[i].bytes[depth - 1];
            trie->nodes[node].first_child = next[depth + 1];
            trie->nodes[node].literal = depth == length ? literals[i].name : NO_LITERAL;
        }
    }
    trie->nodes[trie->node_count].first_child = trie->node_count;
}

/* A large trie's failure links lead all over memory. Ask early for the node that a later turn will
   read, and then for the labels of its children. A link that is not set yet is 0, and harmless. */
INLINE void prefetch_failures(const AhoCorasick *trie, uint32_t number)
{
#if defined(__GNUC__)
    if (number + 2 * PREFETCH_DISTANCE >= trie->node_count)
        return;
    const TrieNode *nodes = trie->nodes;
    __builtin_prefetch(&nodes[nodes[number + 2 * PREFETCH_DISTANCE].failure]);
    const TrieNode *near = &nodes[nodes[number + PREFETCH_DISTANCE].failure];
    __builtin_prefetch(&trie->labels[near->first_child]);
    __builtin_prefetch(&nodes[near->failure]);
#endif
}

/* A failure link leads to a shallower node, which breadth-first order has already finished. */
static void add_failure_links(AhoCorasick *trie)
{
    for (uint32_t number = 0; number < trie->node_count; number++) {
        prefetch_failures(trie, number);
        TrieNode *node = &trie->nodes[number];
        node->output = node->literal != NO_LITERAL ? number : trie->nodes[node->failure].output;
        uint32_t *row = number < trie->row_count ? &trie->rows[number * trie->columns] : NULL;
        if (row && number)
            memcpy(row, &trie->rows[node->failure * trie->columns], trie->columns * sizeof *row);
        for (uint32_t child = node->first_child; child < node[1].first_child; child++) {
            uint8_t byte = trie->labels[child];
            trie->nodes[child].failure = number ? aho_corasick_step(trie, node->failure, byte) : 0;
            if (row)
                row[trie->column_of_byte[byte]] = child;
        }
    }
}

bool aho_corasick_build(AhoCorasick *trie, TrieLiteral *literals, size_t count)
{
    *trie = (AhoCorasick){0};
    sort(literals, count);
    size_t depths = 2; /* the root's, and an empty one below the deepest */
    for (size_t i = 0; i < count; i++)
        depths = Py_MAX(depths, (size_t)literals[i].length + 2);
    uint32_t *next = allocate(depths, sizeof *next);
    bool succeeded = next && measure(trie, literals, count, next, depths) &&
                     (trie->nodes = allocate(trie->node_count + 1, sizeof(TrieNode))) &&
                     (trie->labels = allocate(trie->node_count, 1)) &&
                     (trie->rows = allocate(trie->row_count * trie->columns, sizeof(uint32_t)));
    if (succeeded) {
        add_nodes(trie, literals, count, next);
        add_failure_links(trie);
    }
    PyMem_RawFree(next);
    return succeeded;
}

bool aho_corasick_init(AhoCorasick *trie, PyObject *list)
{
    *trie = (AhoCorasick){0};
    Py_ssize_t count = PyList_GET_SIZE(list);
    TrieLiteral *literals = allocate(count + 1, sizeof *literals);
    bool succeeded = literals;
    for (Py_ssize_t i = 0; succeeded && i < count; i++) {
        PyObject *item = PyList_GET_ITEM(list, i);
        Py_ssize_t length = PyBytes_Check(item) ? PyBytes_GET_SIZE(item) : 0;
        if (length && length < INT32_MAX)
            literals[i] =
                (TrieLiteral){(uint8_t *)PyBytes_AS_STRING(item), (uint32_t)length, (uint32_t)i, 0};
        succeeded = (literals[i].length && (!i || compare(&literals[i - 1], &literals[i]) < 0)) ||
                    invalid("list of literals");
    }
    succeeded = succeeded && aho_corasick_build(trie, literals, count);
    PyMem_RawFree(literals);
    return succeeded;
}

void aho_corasick_free(AhoCorasick *trie)
{
    PyMem_RawFree(trie->nodes);
    PyMem_RawFree(trie->labels);
    PyMem_RawFree(trie->rows);
}

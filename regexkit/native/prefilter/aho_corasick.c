#include "prefilter/aho_corasick.h"
#include "base/unpack.h"

#define MAX_ROW_BYTES (4 << 20)

/* The literals that start with a node's text. */
typedef struct {
    uint32_t first, stop, depth;
} Branch;

static Text literal_at(PyObject *literals, Py_ssize_t index)
{
    PyObject *literal = PyList_GET_ITEM(literals, index);
    return (Text){PyBytes_AS_STRING(literal), PyBytes_GET_SIZE(literal), 1};
}

/* Check the list, count the nodes and give each byte that occurs a column. */
static bool measure(AhoCorasick *trie, PyObject *literals)
{
    Text previous = {"", 0, 1};
    int64_t node_count = 1;
    trie->columns = 1;
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(literals); i++) {
        if (!PyBytes_Check(PyList_GET_ITEM(literals, i)))
            return invalid("literal");
        Text literal = literal_at(literals, i);
        const uint8_t *bytes = literal.data, *before = previous.data;
        Position shared = 0;
        while (shared < Py_MIN(literal.length, previous.length) && bytes[shared] == before[shared])
            shared++;
        node_count += literal.length - shared;
        if (shared == literal.length ||
            (shared < previous.length && bytes[shared] < before[shared]) || node_count > INT32_MAX)
            return invalid("list of literals");
        for (; shared < literal.length; shared++)
            if (!trie->column_of_byte[bytes[shared]])
                trie->column_of_byte[bytes[shared]] = (uint16_t)trie->columns++;
        previous = literal;
    }
    trie->node_count = (uint32_t)node_count;
    trie->row_count = Py_MIN(trie->node_count, MAX_ROW_BYTES / sizeof(uint32_t) / trie->columns);
    return true;
}

static void add_nodes(AhoCorasick *trie, PyObject *literals, Branch *branches)
{
    branches[0] = (Branch){0, (uint32_t)PyList_GET_SIZE(literals), 0};
    uint32_t count = 1;
    for (uint32_t node = 0; node < trie->node_count; node++) {
        Branch branch = branches[node];
        bool ends_here = node && literal_at(literals, branch.first).length == branch.depth;
        trie->nodes[node].literal = ends_here ? branch.first++ : NO_LITERAL;
        trie->nodes[node].first_child = count;
        for (uint32_t i = branch.first; i < branch.stop; i++) {
            uint8_t byte = ((const uint8_t *)literal_at(literals, i).data)[branch.depth];
            if (i == branch.first || byte != trie->labels[count - 1]) {
                trie->labels[count] = byte;
                branches[count++] = (Branch){i, i, branch.depth + 1};
            }
            branches[count - 1].stop++;
        }
    }
    trie->nodes[trie->node_count].first_child = count;
}

/* A failure link leads to a shallower node, which breadth-first order has already finished. */
static void add_failure_links(AhoCorasick *trie)
{
    for (uint32_t number = 0; number < trie->node_count; number++) {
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

bool aho_corasick_init(AhoCorasick *trie, PyObject *literals)
{
    *trie = (AhoCorasick){0};
    Branch *branches;
    if (!measure(trie, literals) ||
        !(trie->nodes = allocate(trie->node_count + 1, sizeof(TrieNode))) ||
        !(trie->labels = allocate(trie->node_count, 1)) ||
        !(trie->rows = allocate(trie->row_count * trie->columns, sizeof(uint32_t))) ||
        !(branches = allocate(trie->node_count, sizeof *branches)))
        return false;
    add_nodes(trie, literals, branches);
    PyMem_RawFree(branches);
    add_failure_links(trie);
    return true;
}

void aho_corasick_free(AhoCorasick *trie)
{
    PyMem_RawFree(trie->nodes);
    PyMem_RawFree(trie->labels);
    PyMem_RawFree(trie->rows);
}

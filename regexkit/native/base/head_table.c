#include "base/head_table.h"

/* One offset is enough if the first character always leaves at most one option, as in a trie. */
static uint32_t depth_for(const Head *heads, uint32_t count)
{
    ByteSet seen = {0};
    bool overlap = false;
    int longest = 1;
    for (const Head *head = heads; head < heads + count; head++) {
        longest = Py_MAX(longest, head->length);
        if (head->length) {
            overlap |= byte_sets_overlap(&seen, &head->keys[0]);
            byte_set_add_all(&seen, &head->keys[0]);
        }
    }
    return overlap ? (uint32_t)longest : 1;
}

static size_t size_for(uint32_t depth, uint32_t stride)
{
    return sizeof(HeadTable) + (size_t)depth * 256 * stride + sizeof(uint64_t);
}

static void fill_rows(uint8_t *rows, size_t stride, const Head *heads, uint32_t count, int offset)
{
    /* The options whose heads have ended are in every row, so write them once and copy that. */
    for (uint32_t option = 0; option < count; option++)
        if (offset >= heads[option].length)
            rows[option / 8] |= (uint8_t)(1 << option % 8);
    for (size_t key = 1; key < 256; key++)
        memcpy(rows + key * stride, rows, stride);
    for (uint32_t option = 0; option < count; option++) {
        uint8_t keys[256];
        int key_count =
            offset < heads[option].length ? byte_set_list(&heads[option].keys[offset], keys) : 0;
        for (int i = 0; i < key_count; i++)
            rows[keys[i] * stride + option / 8] |= (uint8_t)(1 << option % 8);
    }
}

HeadTable *head_table_new(const Head *heads, uint32_t count)
{
    uint32_t depth = depth_for(heads, count), stride = count / 8 + 1;
    HeadTable *table = PyMem_RawCalloc(1, size_for(depth, stride));
    if (!table)
        return NULL;
    table->count = count;
    table->stride = stride;
    table->depth = depth;
    for (uint32_t offset = 0; offset < depth; offset++)
        fill_rows(table->rows + (size_t)offset * 256 * stride, stride, heads, count, (int)offset);
    return table;
}

size_t head_table_size(const HeadTable *table)
{
    return size_for(table->depth, table->stride);
}

#include "engine/backtrack/memo.h"

#define CHOICE_BITS 25 /* enough for twice MAX_PROGRAM_STATES: see long_repeats.c */
#define FIRST_CAPACITY 16

static uint64_t key_of(uint32_t choice, Position at)
{
    return ((uint64_t)(at >> 6) + 1) << CHOICE_BITS | choice;
}

static MemoCell *find_cell(MemoCell *cells, size_t count, uint64_t key)
{
    size_t index = (size_t)(key * 0x9E3779B97F4A7C15u >> 32);
    for (;; index++) {
        MemoCell *cell = &cells[index & (count - 1)];
        if (cell->key == key || !cell->key)
            return cell;
    }
}

static bool may_take(Memo *memo, size_t bytes)
{
    memo->is_over_limit = memo->bytes + bytes > memo->max_bytes;
    return !memo->is_over_limit;
}

/* Returns the array, moved if it had to grow, or NULL. */
static void *with_room(Memo *memo, void *items, size_t count, size_t *capacity, size_t item_size)
{
    if (count < *capacity)
        return items;
    size_t added = Py_MAX(*capacity / 2, FIRST_CAPACITY);
    if (!may_take(memo, added * item_size) || *capacity + added > INT32_MAX ||
        !(items = PyMem_RawRealloc(items, (*capacity + added) * item_size)))
        return NULL;
    *capacity += added;
    memo->bytes += added * item_size;
    return items;
}

/* Move to a table with room to spare, leaving behind the cells that the search has passed. */
static bool rehash(Memo *memo)
{
    uint64_t first_key = key_of(0, memo->floor);
    size_t live = 0, count = FIRST_CAPACITY;
    for (size_t i = 0; i < memo->cell_count; i++)
        live += memo->cells[i].key >= first_key;
    while (count < 2 * live + 2)
        count *= 2;
    MemoCell *cells = NULL;
    if (!may_take(memo, count * sizeof *cells) || !(cells = PyMem_RawCalloc(count, sizeof *cells)))
        return false;
    for (size_t i = 0; i < memo->cell_count; i++)
        if (memo->cells[i].key >= first_key)
            *find_cell(cells, count, memo->cells[i].key) = memo->cells[i];
    PyMem_RawFree(memo->cells);
    memo->bytes += (count - memo->cell_count) * sizeof *cells;
    memo->cells = cells;
    memo->cell_count = count;
    memo->cells_used = live;
    return true;
}

Memo *memo_new(size_t max_bytes)
{
    Memo *memo = PyMem_RawCalloc(1, sizeof *memo);
    if (!memo)
        return NULL;
    memo->max_bytes = SIZE_MAX;
    memo->record_count = 1; /* zero is no record */
    if (!rehash(memo)) {
        memo_free(memo);
        return NULL;
    }
    memo->max_bytes = max_bytes;
    return memo;
}

void memo_free(Memo *memo)
{
    if (!memo)
        return;
    PyMem_RawFree(memo->cells);
    PyMem_RawFree(memo->records);
    PyMem_RawFree(memo->tables);
    PyMem_RawFree(memo);
}

Verdict memo_get(const Memo *memo, uint32_t choice, Position at)
{
    const MemoCell *cell = find_cell(memo->cells, memo->cell_count, key_of(choice, at));
    uint64_t bit = (uint64_t)1 << (at & 63);
    if (!(cell->known & bit))
        return MEMO_UNKNOWN;
    if (cell->fails & bit)
        return MEMO_FAILS;
    return cell->table ? memo->tables[cell->table - 1][at & 63] : cell->success;
}

uint64_t memo_known_from(const Memo *memo, uint32_t choice, Position at)
{
    return find_cell(memo->cells, memo->cell_count, key_of(choice, at))->known >> (at & 63);
}

Position memo_skip(Memo *memo, uint32_t choice, Position at, int step)
{
    /* A full cell says how many blocks may be passed from it, and each walk lengthens that. */
    MemoCell *previous = NULL;
    for (;;) {
        MemoCell *cell = find_cell(memo->cells, memo->cell_count, key_of(choice, at));
        uint64_t open = step > 0 ? ~cell->fails >> (at & 63) : ~cell->fails << (63 - (at & 63));
        if (open)
            return step > 0 ? at + lowest_bit(open) : at - (63 - highest_bit(open));
        Position blocks = 1;
        if (cell->fails == UINT64_MAX) {
            blocks += cell->further_full;
            if (previous)
                previous->further_full =
                    (uint32_t)Py_MIN(previous->further_full + blocks, UINT32_MAX);
        }
        previous = cell->fails == UINT64_MAX ? cell : NULL;
        at = step > 0 ? (at | 63) + 1 + 64 * (blocks - 1)
                      : (at & ~(Position)63) - 1 - 64 * (blocks - 1);
        if (at < 0)
            return -1;
    }
}

static bool set_successes(Memo *memo, MemoCell *cell, uint64_t bits, Verdict verdict)
{
    if (!cell->table && (!cell->success || cell->success == verdict)) {
        cell->success = verdict;
        return true;
    }
    if (!cell->table) {
        void *tables = with_room(memo, memo->tables, memo->table_count, &memo->table_capacity,
                                 sizeof *memo->tables);
        if (!tables)
            return false;
        memo->tables = tables;
        for (int i = 0; i < 64; i++)
            memo->tables[memo->table_count][i] = cell->success;
        cell->table = (uint32_t)++memo->table_count;
    }
    for (; bits; bits &= bits - 1)
        memo->tables[cell->table - 1][lowest_bit(bits)] = verdict;
    return true;
}

bool memo_set(Memo *memo, uint32_t choice, Position first, Position last, Verdict verdict)
{
    memo->furthest = Py_MAX(memo->furthest, last);
    for (; first <= last; first = (first | 63) + 1) {
        if (4 * memo->cells_used >= 3 * memo->cell_count && !rehash(memo))
            return false;
        uint64_t key = key_of(choice, first);
        MemoCell *cell = find_cell(memo->cells, memo->cell_count, key);
        memo->cells_used += !cell->key;
        cell->key = key;
        uint64_t bits = UINT64_MAX >> (63 - (Py_MIN(last, first | 63) - first)) << (first & 63);
        if (verdict == MEMO_FAILS)
            cell->fails |= bits;
        else if (!set_successes(memo, cell, bits, verdict))
            return false;
        cell->known |= bits;
    }
    return true;
}

Verdict memo_add_record(Memo *memo, uint32_t what, Position position, Verdict rest)
{
    Record *records =
        with_room(memo, memo->records, memo->record_count, &memo->record_capacity, sizeof *records);
    if (!records)
        return 0;
    memo->records = records;
    records[memo->record_count] = (Record){what, rest, position};
    return (Verdict)memo->record_count++;
}

/* What the backtracker has learnt: for a choice at a position, that it fails, or how it succeeds.

   A hash table holds 64 neighbouring positions of one choice in a cell, so a CLASS_REPEAT reads and
   writes a word of positions at a time, and memory goes only where the search has been. */
#ifndef REGEXKIT_MEMO_H
#define REGEXKIT_MEMO_H

#include "base/common.h"

/* One of four things:
   - MEMO_UNKNOWN.
   - MEMO_FAILS.
   - MEMO_REACHES(state): the path reaches that LOOK_END and captures nothing. A lookaround goes
     back to where it began, so no position is needed. The macro is its own inverse.
   - Any other success: the index, above zero, of its first `Record`. */
typedef int32_t Verdict;
#define MEMO_UNKNOWN 0
#define MEMO_FAILS (-1)
#define MEMO_REACHES(state) (-2 - (Verdict)(state))

/* A success is a linked list. Its first record holds the state and the position at which the inner
   search ended. Each of the others holds a slot, and the position captured in it. */
typedef struct {
    uint32_t what; /* the state, or the slot */
    Verdict rest;
    Position position;
} Record;

typedef struct {
    uint64_t key;          /* the choice and the block of 64 positions; zero when free */
    uint64_t known, fails; /* a bit for each position */
    /* The positions that succeed mostly share one verdict, `success`. When they do not, each has
       its own, in the memo's `tables[table - 1]`. */
    Verdict success;
    union {
        uint32_t table;
        uint32_t
            further_full; /* for `memo_skip`: how many of the next blocks fail throughout too */
    };
} MemoCell;

typedef struct {
    MemoCell *cells;
    size_t cell_count, cells_used;
    Record *records;
    size_t record_count, record_capacity;
    Verdict (*tables)[64];
    size_t table_count, table_capacity;
    Position floor;    /* what lies before it may be forgotten */
    Position furthest; /* nothing is known beyond it */
    size_t bytes, max_bytes;
    bool is_over_limit; /* why a function below failed; otherwise memory ran out */
} Memo;

Memo *memo_new(size_t max_bytes);
void memo_free(Memo *memo);

Verdict memo_get(const Memo *memo, uint32_t choice, Position at);

/* A bit for each known position from `at` to the end of its cell. */
uint64_t memo_known_from(const Memo *memo, uint32_t choice, Position at);

/* The first position from `at`, going by a `step` of 1 or -1, that is not known to fail. A choice
   must always be skipped in the same direction, and must never succeed. */
Position memo_skip(Memo *memo, uint32_t choice, Position at, int step);

/* For the positions from `first` to `last`, which may be none. */
bool memo_set(Memo *memo, uint32_t choice, Position first, Position last, Verdict verdict);

/* Zero on failure. */
Verdict memo_add_record(Memo *memo, uint32_t what, Position position, Verdict rest);

#endif

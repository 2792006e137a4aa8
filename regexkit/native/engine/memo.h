/* What the backtracker has learnt: for a choice at a position, that it fails, or how it succeeds.

   A hash table holds 64 neighbouring positions of one choice in a cell, so a CLASS_REPEAT reads and
   writes a word of positions at a time, and memory goes only where the search has been. */
#ifndef REGEXKIT_MEMO_H
#define REGEXKIT_MEMO_H

#include "base/common.h"

/* Above zero, the index of a `Record` for a success. Below MEMO_FAILS, a success that captured
   nothing and whose position does not matter: see MEMO_REACHES. */
typedef int32_t Verdict;
#define MEMO_UNKNOWN 0
#define MEMO_FAILS (-1)
#define MEMO_REACHES(state) (-2 - (Verdict)(state))

/* A list, whose head says where a success ended and whose other records are what it captured. */
typedef struct {
    uint32_t what; /* the state, or the slot */
    Verdict rest;
    Position position;
} Record;

typedef struct {
    uint64_t key; /* zero when free */
    uint64_t known, fails;
    Verdict success; /* of every position that succeeds, unless there is a `spread` */
    uint32_t spread; /* one more than the index of a verdict for each position */
} MemoCell;

typedef struct {
    MemoCell *cells;
    size_t cell_count, cells_used;
    Record *records;
    size_t record_count, record_capacity;
    Verdict (*spreads)[64];
    size_t spread_count, spread_capacity;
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

/* For the positions from `first` to `last`, which may be none. */
bool memo_set(Memo *memo, uint32_t choice, Position first, Position last, Verdict verdict);

/* Zero on failure. */
Verdict memo_add_record(Memo *memo, uint32_t what, Position position, Verdict rest);

#endif

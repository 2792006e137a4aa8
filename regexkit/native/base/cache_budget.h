/* One budget of memory for the caches of all patterns in the process.

   A cache asks for each byte that it grows by. When the budget is spent, idle caches are emptied to
   make room, by the clock algorithm: one that was used since the hand last passed gets a second
   chance. Growth is also the moment when caches that have long been idle are emptied, since there
   is no thread of ours that could do it in between. */
#ifndef REGEXKIT_CACHE_BUDGET_H
#define REGEXKIT_CACHE_BUDGET_H

#include "base/polling.h"
#include "base/threads.h"

typedef struct Cache {
    atomic_bool is_busy; /* whoever claims this has the cache to itself */
    bool was_used;       /* since the hand last passed */
    /* The rest belongs to cache_budget.c. */
    bool is_listed;
    struct Cache *previous, *next;
    PyInterpreterState *interpreter;
    int64_t idle_since;
    void (*empty)(struct Cache *);
} Cache;

/* These need no GIL. `cache_budget_take` takes it if it must make room, and says whether the bytes
   may be had. `cache_budget_overdraw` is for the little that a cache cannot work without. */
bool cache_budget_take(Fuel *fuel, size_t bytes);
void cache_budget_overdraw(size_t bytes);
void cache_budget_return(size_t bytes);
size_t cache_budget_limit(void);

/* These need the GIL. A listed cache may have `empty` called, while it is not busy, from any thread
   of its interpreter; that must return all its bytes. The caller of `cache_list` has claimed it. */
void cache_list(Cache *cache, void (*empty)(Cache *));
void cache_unlist(Cache *cache);

/* For Python: `set_cache_budget(bytes)`, `cache_bytes()` and `empty_caches()`. */
extern PyMethodDef cache_budget_functions[];

#endif

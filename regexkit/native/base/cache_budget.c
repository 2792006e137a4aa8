#include "base/cache_budget.h"

#define SECOND 1000000000
#define LONGEST_IDLE (10 * (int64_t)SECOND)

/* For the whole process, subinterpreters included. */
static atomic_size_t limit, used;
static _Atomic int64_t last_sweep;

/* The listed caches form a ring. Its lock is held only briefly and with the GIL, so no thread has
   it when another forks. */
static atomic_flag ring_lock = ATOMIC_FLAG_INIT;
static Cache *hand;
static size_t ring_size;

static void lock_ring(void)
{
    while (atomic_flag_test_and_set_explicit(&ring_lock, memory_order_acquire))
        continue;
}

static void unlock_ring(void)
{
    atomic_flag_clear_explicit(&ring_lock, memory_order_release);
}

static void remove_from_ring(Cache *cache)
{
    cache->previous->next = cache->next;
    cache->next->previous = cache->previous;
    if (hand == cache)
        hand = cache->next == cache ? NULL : cache->next;
    cache->is_listed = false;
    ring_size--;
}

void cache_list(Cache *cache, void (*empty)(Cache *))
{
    if (cache->is_listed)
        return;
    lock_ring();
    cache->empty = empty;
    cache->interpreter = PyInterpreterState_Get();
    cache->is_listed = cache->was_used = true;
    /* Just behind the hand, where it comes last. */
    cache->next = hand ? hand : cache;
    cache->previous = hand ? hand->previous : cache;
    cache->next->previous = cache->previous->next = cache;
    hand = cache->next;
    ring_size++;
    unlock_ring();
}

void cache_unlist(Cache *cache)
{
    lock_ring();
    if (cache->is_listed)
        remove_from_ring(cache);
    unlock_ring();
}

/* Go once round the ring, or until no more than `enough` bytes are in use. Empty each cache that
   was last seen in use before `idle_before`. */
static void turn_hand(size_t enough, int64_t idle_before)
{
    PyInterpreterState *interpreter = PyInterpreterState_Get();
    int64_t now = monotonic_nanoseconds();
    lock_ring();
    for (size_t count = ring_size; count && used > enough; count--) {
        Cache *cache = hand;
        hand = cache->next;
        /* Another interpreter may be running under a GIL of its own. */
        if (cache->interpreter != interpreter || !claim_without_gil(&cache->is_busy))
            continue;
        if (cache->was_used)
            cache->idle_since = now;
        cache->was_used = false;
        if (cache->idle_since < idle_before) {
            remove_from_ring(cache);
            cache->empty(cache);
        }
        publish(cache->is_busy, false);
    }
    unlock_ring();
}

bool cache_budget_take(Fuel *fuel, size_t bytes)
{
    int64_t now = monotonic_nanoseconds();
    bool is_sweep_due = now - last_sweep > SECOND;
    used += bytes;
    if (used <= limit && !is_sweep_due)
        return true;
    bool was_released = fuel->released;
    hold_gil(fuel);
    if (is_sweep_due) {
        last_sweep = now;
        turn_hand(0, now - LONGEST_IDLE);
    }
    turn_hand(limit, now);
    turn_hand(limit, INT64_MAX);
    if (was_released)
        release_gil(fuel);
    if (used <= limit)
        return true;
    used -= bytes;
    return false;
}

void cache_budget_overdraw(size_t bytes)
{
    used += bytes;
}

void cache_budget_return(size_t bytes)
{
    used -= bytes;
}

size_t cache_budget_limit(void)
{
    return limit;
}

static PyObject *set_cache_budget(PyObject *Py_UNUSED(module), PyObject *bytes)
{
    size_t wanted = PyLong_AsSize_t(bytes);
    if (PyErr_Occurred())
        return NULL;
    limit = wanted;
    Py_RETURN_NONE;
}

static PyObject *cache_bytes(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(ignored))
{
    return PyLong_FromSize_t(used);
}

static PyObject *empty_caches(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(ignored))
{
    turn_hand(0, INT64_MAX);
    Py_RETURN_NONE;
}

PyMethodDef cache_budget_functions[] = {
    {"set_cache_budget", set_cache_budget, METH_O, NULL},
    {"cache_bytes", cache_bytes, METH_NOARGS, NULL},
    {"empty_caches", empty_caches, METH_NOARGS, NULL},
    {0},
};

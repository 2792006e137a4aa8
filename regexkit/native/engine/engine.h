/* Everything that one pattern's searches need, loaded from `matching/pipeline.py` when first
   needed.

   Loaded stages never change, so any thread may read them. What a search writes to is in a
   workspace, which one search has to itself; so threads and callbacks need no locks. Without the
   GIL each thread keeps to workspaces of its own, so that no two write to the same memory. */
#ifndef REGEXKIT_ENGINE_H
#define REGEXKIT_ENGINE_H

#include "engine/strategy.h"
#include "base/cache_budget.h"
#include "engine/dfa/dfa.h"

/* From `Pipeline.settings`. */
typedef struct {
    Py_ssize_t groups;
    Position min_width;
    int is_linear, is_anchored, longest, long_count;
    long long baseline_steps, steps_before_heads;
    Py_ssize_t backtracking_bytes;
    long long base_steps, steps_per_character;
} Settings;

/* From `Pipeline.choices`, when the pattern is optimized. */
typedef struct {
    bool is_optimized; /* false if Python could not do that */
    int is_regular, uses_bitmask, may_have_twin;
    Position reach_from_end;
    Py_ssize_t dfa_cache_bytes;
    int dfa_may_give_up;
    long long dfa_threshold;
    int memoize_at_once;
} Choices;

/* What the pipeline makes on request: see `Stage` in `matching/pipeline.py`. */
enum {
    STAGE_SETTINGS = 0,
    STAGE_BASELINE = 1,
    STAGE_BASELINE_HEADS = 2, /* made here, from the baseline */
    STAGE_CHOICES = 4,
    STAGE_PREFILTER = 8,
    STAGE_UNORDERED = 16,
    /* Those from here on need the alphabet. */
    STAGE_ALPHABET = 32,
    STAGE_WIDE_ALPHABET = 64, /* made here, from the alphabet */
    STAGE_FORWARD = 128,
    STAGE_BACKWARD = 256,
    STAGE_BACKTRACKING = 512,
};

typedef struct Workspace {
    /* These two never change. Other threads read them, so they get a cache line to themselves. */
    struct Workspace *next;
    int thread_key;
#ifdef Py_GIL_DISABLED
    char padding[CACHE_LINE];
    PyObject *holder; /* see `pattern_hold` */
#endif
    Cache cache;
    const Program *baseline; /* the engine's, if it had one when this last looked */
    size_t charged_frames;   /* the stack's size, as far as the budget knows */
    int64_t steps;           /* of its calls so far, for tests of how work grows */
    int ready; /* the stages that are loaded, and whose caches and slots it has allocated */
    bool is_optimized;
    int64_t baseline_steps; /* left on the first tier */
    Dfa *forward, *backward;
    BacktrackSpace backtracking;
    Strategy strategy;
#ifdef Py_GIL_DISABLED
    char end_padding[CACHE_LINE];
#endif
} Workspace;

typedef struct Engine {
    Settings settings;
    Choices choices;
    Workspace *_Atomic workspaces; /* the list only grows */
    PyObject *pipeline;
    atomic_int loaded; /* a stage is set, under the pipeline's lock, before its bit is */
    Alphabet *alphabet;
    Prefilter *prefilter;
    Program *baseline, *forward, *backward, *backtracking;
    struct Engine *unordered; /* see `Pipeline.unordered`; most have none */
    _Atomic int64_t steps;    /* those that no workspace has counted */
} Engine;

/* These need the GIL. */
bool engine_add_constants(PyObject *module);
bool engine_init(Engine *engine, PyObject *pipeline);
void engine_free(Engine *engine);
/* The bytes that it holds, about. */
size_t engine_size(Engine *engine);
int64_t engine_steps(const Engine *engine);
Workspace *engine_new_workspace(Engine *engine);
void workspace_settle_stack(Workspace *workspace);

/* Takes the GIL if it has to ask Python. */
Outcome engine_prepare(Engine *engine, Workspace *workspace, Fuel *fuel, int stages);

INLINE Workspace *engine_take_workspace(Engine *engine)
{
    int key = thread_key();
    for (Workspace *each = observe(engine->workspaces); each; each = each->next)
        if (each->thread_key == key && claim(&each->cache.is_busy))
            return each;
    return engine_new_workspace(engine);
}

/* Only then does returning it need the GIL. */
INLINE bool workspace_has_new_stack(const Workspace *workspace)
{
    return workspace->backtracking.frame_capacity != workspace->charged_frames;
}

INLINE void workspace_return(Workspace *workspace)
{
    if (UNLIKELY(workspace_has_new_stack(workspace)))
        workspace_settle_stack(workspace);
    workspace->cache.was_used = true;
    publish(workspace->cache.is_busy, false);
}

#endif

/* Everything that one pattern's searches need, loaded from `matching/pipeline.py` when first
   needed.

   Loaded stages never change, so any thread may read them. What a search writes to is in a
   workspace, which one search has to itself; so threads and callbacks need no locks. */
#ifndef REGEXKIT_ENGINE_H
#define REGEXKIT_ENGINE_H

#include "engine/strategy.h"
#include "engine/dfa/dfa.h"

/* From `Pipeline.settings`. */
typedef struct {
    Py_ssize_t groups;
    Position min_width;
    int is_linear, is_anchored, longest, long_count;
    long long baseline_steps;
    Py_ssize_t backtracking_bytes;
    long long base_steps, steps_per_character;
} Settings;

/* From `Pipeline.choices`, when the pattern is optimized. */
typedef struct {
    bool is_optimized; /* false if Python could not do that */
    int is_regular, uses_bitmask;
    Py_ssize_t dfa_cache_bytes;
    int dfa_may_give_up;
    long long dfa_threshold;
    int memoize_at_once;
} Choices;

/* What the pipeline makes on request: see `Stage` in `matching/pipeline.py`. */
enum {
    STAGE_SETTINGS = 0,
    STAGE_BASELINE = 1,
    STAGE_CHOICES = 2,
    STAGE_PREFILTER = 4,
    /* Those from here on need the alphabet. */
    STAGE_ALPHABET = 8,
    STAGE_WIDE_ALPHABET = 16, /* made here, from the alphabet */
    STAGE_FORWARD = 32,
    STAGE_BACKWARD = 64,
    STAGE_BACKTRACKING = 128,
};

typedef struct Workspace {
    struct Workspace *next_free;
    int ready; /* the stages that are loaded, and whose caches and slots it has allocated */
    bool is_optimized;
    int64_t baseline_steps; /* left on the first tier */
    Dfa *forward, *backward;
    BacktrackSpace backtracking;
    Strategy strategy;
} Workspace;

typedef struct {
    Settings settings;
    Choices choices;
    Workspace *free_workspaces;
    PyObject *pipeline;
    int loaded;
    Alphabet *alphabet;
    Prefilter *prefilter;
    Program *baseline, *forward, *backward, *backtracking;
    int64_t steps; /* of all calls so far, for tests of how work grows */
} Engine;

/* These need the GIL. */
bool engine_add_constants(PyObject *module);
bool engine_init(Engine *engine, PyObject *pipeline);
void engine_free(Engine *engine);
/* The bytes that it holds, about. */
size_t engine_size(const Engine *engine);
Workspace *engine_new_workspace(const Engine *engine);
void engine_trim_workspace(Workspace *workspace);

/* Takes the GIL if it has to ask Python. */
Outcome engine_prepare(Engine *engine, Workspace *workspace, Fuel *fuel, int stages);

/* A stack larger than this is freed after the call that needed it. So is a baseline program's. */
#define MAX_KEPT_FRAMES 4096

INLINE Workspace *engine_take_workspace(Engine *engine)
{
    Workspace *workspace = engine->free_workspaces;
    if (UNLIKELY(!workspace))
        return engine_new_workspace(engine);
    engine->free_workspaces = workspace->next_free;
    return workspace;
}

INLINE void engine_return_workspace(Engine *engine, Workspace *workspace)
{
    if (UNLIKELY(workspace->backtracking.frame_capacity >
                 (workspace->is_optimized ? MAX_KEPT_FRAMES : 0)))
        engine_trim_workspace(workspace);
    workspace->next_free = engine->free_workspaces;
    engine->free_workspaces = workspace;
}

#endif

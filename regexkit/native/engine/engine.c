#include "engine/engine.h"
#include "base/unpack.h"

/* A stack larger than this is freed after the call that needed it. So is that of a pattern
   which has hardly been used. */
#define MAX_KEPT_FRAMES 4096

static PyObject *ask_pipeline(const Engine *engine, int stage)
{
    return PyObject_CallFunction(engine->pipeline, "i", stage);
}

bool engine_init(Engine *engine, PyObject *pipeline)
{
    Settings *s = &engine->settings;
    engine->pipeline = Py_NewRef(pipeline);
    PyObject *fields = ask_pipeline(engine, STAGE_SETTINGS);
    static char *names[] = {"groups",
                            "min_width",
                            "is_linear",
                            "is_anchored",
                            "longest",
                            "long_count",
                            "baseline_steps",
                            "steps_before_heads",
                            "backtracking_bytes",
                            "base_steps",
                            "steps_per_character",
                            NULL};
    bool succeeded =
        fields && unpack_fields(fields, "nnpppiLLnLL", names, &s->groups, &s->min_width,
                                &s->is_linear, &s->is_anchored, &s->longest, &s->long_count,
                                &s->baseline_steps, &s->steps_before_heads, &s->backtracking_bytes,
                                &s->base_steps, &s->steps_per_character);
    Py_XDECREF(fields);
    if (succeeded &&
        (s->groups < 0 || s->groups > MAX_PROGRAM_STATES || s->min_width < 0 || s->long_count < 0 ||
         s->baseline_steps < 0 || s->baseline_steps > MAX_THRESHOLD || s->steps_before_heads < 0 ||
         s->steps_before_heads > MAX_THRESHOLD || s->backtracking_bytes < 0 || s->base_steps < 1 ||
         s->base_steps > INT64_MAX / 2 || s->steps_per_character < 0 ||
         s->steps_per_character > UINT16_MAX))
        return invalid("settings");
    return succeeded;
}

static bool load_choices(Choices *c, PyObject *fields)
{
    static char *names[] = {"is_regular",     "uses_bitmask",    "may_have_twin",
                            "reach_from_end", "dfa_cache_bytes", "dfa_may_give_up",
                            "dfa_threshold",  "memoize_at_once", NULL};
    c->is_optimized = unpack_fields(fields, "pppnnpLp", names, &c->is_regular, &c->uses_bitmask,
                                    &c->may_have_twin, &c->reach_from_end, &c->dfa_cache_bytes,
                                    &c->dfa_may_give_up, &c->dfa_threshold, &c->memoize_at_once) &&
                      ((c->reach_from_end >= 0 && c->dfa_cache_bytes >= 0 && c->dfa_threshold > 0 &&
                        c->dfa_threshold <= MAX_THRESHOLD) ||
                       invalid("choices"));
    return c->is_optimized;
}

size_t engine_size(Engine *engine)
{
    size_t size;
    Py_BEGIN_CRITICAL_SECTION(engine->pipeline);
    size = program_size(engine->baseline) + program_size(engine->forward) +
           program_size(engine->backward) + program_size(engine->backtracking);
    Py_END_CRITICAL_SECTION();
    if (engine->loaded & STAGE_UNORDERED && engine->unordered)
        size += engine_size(engine->unordered);
    for (Workspace *each = engine->workspaces; each; each = each->next) {
        if (!claim_without_gil(&each->cache.is_busy))
            continue;
        size += sizeof *each + each->charged_frames * sizeof(Frame) + dfa_size(each->forward) +
                dfa_size(each->backward);
        publish(each->cache.is_busy, false);
    }
    return size;
}

int64_t engine_steps(const Engine *engine)
{
    int64_t steps = engine->steps;
    for (const Workspace *each = engine->workspaces; each; each = each->next)
        steps += each->steps;
    return steps;
}

static void free_stack(Workspace *workspace)
{
    cache_budget_return(workspace->charged_frames * sizeof(Frame));
    PyMem_RawFree(workspace->backtracking.frames);
    workspace->backtracking.frames = NULL;
    workspace->backtracking.frame_capacity = workspace->charged_frames = 0;
}

static void empty_workspace(Cache *cache)
{
    Workspace *workspace = (Workspace *)((char *)cache - offsetof(Workspace, cache));
    dfa_free(workspace->forward);
    dfa_free(workspace->backward);
    workspace->forward = workspace->backward = NULL;
    workspace->ready &= ~(STAGE_FORWARD | STAGE_BACKWARD);
    free_stack(workspace);
}

void workspace_settle_stack(Workspace *workspace)
{
    size_t capacity = workspace->backtracking.frame_capacity;
    Fuel fuel;
    fuel_start(&fuel);
    if (workspace->ready & (STAGE_BASELINE_HEADS | STAGE_CHOICES) && capacity <= MAX_KEPT_FRAMES &&
        cache_budget_take(&fuel, (capacity - workspace->charged_frames) * sizeof(Frame))) {
        workspace->charged_frames = capacity;
        cache_list(&workspace->cache, empty_workspace);
    } else {
        free_stack(workspace);
    }
}

static void free_inner_engine(Engine *inner)
{
    if (inner)
        engine_free(inner);
    PyMem_RawFree(inner);
}

void engine_free(Engine *engine)
{
    for (Workspace *each = engine->workspaces, *next; each; each = next) {
        next = each->next;
        cache_unlist(&each->cache);
        empty_workspace(&each->cache);
        backtrack_space_free(&each->backtracking);
        PyMem_RawFree(each);
    }
    program_free(engine->baseline);
    program_free(engine->forward);
    program_free(engine->backward);
    program_free(engine->backtracking);
    alphabet_free(engine->alphabet);
    PyMem_RawFree(engine->prefilter);
    free_inner_engine(engine->unordered);
    Py_XDECREF(engine->pipeline);
}

Workspace *engine_new_workspace(Engine *engine)
{
    Workspace *workspace = allocate(1, sizeof *workspace);
    if (!workspace)
        return NULL;
    workspace->thread_key = thread_key();
    claim(&workspace->cache.is_busy);
    Py_BEGIN_CRITICAL_SECTION(engine->pipeline);
    if (!(engine->loaded & STAGE_CHOICES))
        workspace->baseline_steps = engine->settings.baseline_steps;
    workspace->baseline = engine->baseline;
    workspace->next = engine->workspaces;
    publish(engine->workspaces, workspace);
    Py_END_CRITICAL_SECTION();
    return workspace;
}

static bool unpack_stage(Engine *engine, int stage, PyObject *fields)
{
    if (stage == STAGE_CHOICES)
        return fields == Py_None || load_choices(&engine->choices, fields);
    if (stage == STAGE_PREFILTER)
        return fields == Py_None || (engine->prefilter = prefilter_load(fields));
    if (stage == STAGE_BASELINE_HEADS)
        return (engine->baseline->heads = heads_new(engine->baseline));
    if (stage == STAGE_ALPHABET)
        return (engine->alphabet = alphabet_load(fields));
    if (stage == STAGE_WIDE_ALPHABET)
        return alphabet_make_pages(engine->alphabet);
    Program **program = stage == STAGE_BASELINE   ? &engine->baseline
                        : stage == STAGE_FORWARD  ? &engine->forward
                        : stage == STAGE_BACKWARD ? &engine->backward
                                                  : &engine->backtracking;
    Purpose purpose = stage == STAGE_BASELINE       ? FOR_BASELINE
                      : stage == STAGE_BACKTRACKING ? FOR_BACKTRACKER
                                                    : FOR_DFA;
    return (*program = program_load(fields, engine->alphabet, engine->settings.groups, purpose));
}

/* Unlike the other stages, unpacking this one runs Python, so it is done outside the lock. */
static bool load_unordered(Engine *engine)
{
    PyObject *pipeline = ask_pipeline(engine, STAGE_UNORDERED);
    Engine *unordered = NULL;
    bool succeeded =
        pipeline && (pipeline == Py_None || ((unordered = allocate(1, sizeof *unordered)) &&
                                             engine_init(unordered, pipeline)));
    Py_XDECREF(pipeline);
    Py_BEGIN_CRITICAL_SECTION(engine->pipeline);
    if (succeeded && !(engine->loaded & STAGE_UNORDERED)) {
        engine->unordered = unordered;
        unordered = NULL;
        engine->loaded |= STAGE_UNORDERED;
    }
    Py_END_CRITICAL_SECTION();
    free_inner_engine(unordered);
    return succeeded;
}

static bool load_stage(Engine *engine, int stage)
{
    if (stage == STAGE_UNORDERED)
        return load_unordered(engine);
    bool is_made_here = stage == STAGE_WIDE_ALPHABET || stage == STAGE_BASELINE_HEADS;
    PyObject *fields = is_made_here ? Py_NewRef(Py_None) : ask_pipeline(engine, stage);
    if (!fields)
        return false;
    bool succeeded;
    Py_BEGIN_CRITICAL_SECTION(engine->pipeline);
    /* Another thread may have loaded it while Python ran. */
    succeeded = engine->loaded & stage || unpack_stage(engine, stage, fields);
    if (succeeded)
        engine->loaded |= stage;
    Py_END_CRITICAL_SECTION();
    Py_DECREF(fields);
    return succeeded;
}

static bool allocate_for(const Engine *engine, Workspace *workspace, Fuel *fuel, int stage)
{
    if (stage == STAGE_FORWARD || stage == STAGE_BACKWARD) {
        bool is_backward = stage == STAGE_BACKWARD;
        cache_list(&workspace->cache, empty_workspace);
        Dfa **dfa = is_backward ? &workspace->backward : &workspace->forward;
        *dfa = dfa_new(is_backward ? engine->backward : engine->forward, is_backward,
                       (size_t)engine->choices.dfa_cache_bytes, fuel);
        return *dfa != NULL;
    }
    if (stage == STAGE_CHOICES) {
        workspace->is_optimized = engine->choices.is_optimized;
        workspace->strategy.threshold = engine->choices.dfa_threshold;
    }
    if (stage == STAGE_BASELINE)
        workspace->baseline = engine->baseline;
    const Program *program = stage == STAGE_BASELINE       ? engine->baseline
                             : stage == STAGE_BACKTRACKING ? engine->backtracking
                                                           : NULL;
    return !program || backtrack_space_init(&workspace->backtracking, engine->settings.groups,
                                            program->counter_count);
}

Outcome engine_prepare(Engine *engine, Workspace *workspace, Fuel *fuel, int stages)
{
    hold_gil(fuel);
    if (stages > STAGE_ALPHABET)
        stages |= STAGE_ALPHABET;
    for (int stage = 1; stage <= stages; stage <<= 1) {
        if (!(stages & ~workspace->ready & stage))
            continue;
        if (!(engine->loaded & stage) && !load_stage(engine, stage))
            return FAILED;
        if (!allocate_for(engine, workspace, fuel, stage))
            return raise_out_of_memory(fuel);
        workspace->ready |= stage;
    }
    return FOUND;
}

#include "engine/engine.h"
#include "base/unpack.h"

static PyObject *ask_pipeline(const Engine *engine, int stage)
{
    return PyObject_CallFunction(engine->pipeline, "i", stage);
}

bool engine_init(Engine *engine, PyObject *pipeline)
{
    Settings *s = &engine->settings;
    engine->pipeline = Py_NewRef(pipeline);
    PyObject *fields = ask_pipeline(engine, STAGE_SETTINGS);
    static char *names[] = {
        "groups",     "min_width",      "is_linear",          "is_anchored", "longest",
        "long_count", "baseline_steps", "backtracking_bytes", "base_steps",  "steps_per_character",
        NULL};
    bool succeeded =
        fields &&
        unpack_fields(fields, "nnpppiLnLL", names, &s->groups, &s->min_width, &s->is_linear,
                      &s->is_anchored, &s->longest, &s->long_count, &s->baseline_steps,
                      &s->backtracking_bytes, &s->base_steps, &s->steps_per_character);
    Py_XDECREF(fields);
    if (succeeded &&
        (s->groups < 0 || s->groups > MAX_PROGRAM_STATES || s->min_width < 0 || s->long_count < 0 ||
         s->baseline_steps < 0 || s->baseline_steps > MAX_THRESHOLD || s->backtracking_bytes < 0 ||
         s->base_steps < 1 || s->base_steps > INT64_MAX / 2 || s->steps_per_character < 0 ||
         s->steps_per_character > UINT16_MAX))
        return invalid("settings");
    return succeeded;
}

static bool load_choices(Choices *c, PyObject *fields)
{
    static char *names[] = {"is_regular",
                            "uses_bitmask",
                            "dfa_cache_bytes",
                            "dfa_may_give_up",
                            "dfa_threshold",
                            "memoize_at_once",
                            NULL};
    c->is_optimized =
        unpack_fields(fields, "ppnpLp", names, &c->is_regular, &c->uses_bitmask,
                      &c->dfa_cache_bytes, &c->dfa_may_give_up, &c->dfa_threshold,
                      &c->memoize_at_once) &&
        ((c->dfa_cache_bytes >= 0 && c->dfa_threshold > 0 && c->dfa_threshold <= MAX_THRESHOLD) ||
         invalid("choices"));
    return c->is_optimized;
}

size_t engine_size(const Engine *engine)
{
    size_t size = program_size(engine->baseline) + program_size(engine->forward) +
                  program_size(engine->backward) + program_size(engine->backtracking);
    for (const Workspace *each = engine->free_workspaces; each; each = each->next_free) {
        size += sizeof *each + each->backtracking.frame_capacity * sizeof(Frame);
        size += ((each->forward ? each->forward->capacity : 0) +
                 (each->backward ? each->backward->capacity : 0)) *
                sizeof(int32_t);
    }
    return size;
}

void engine_free(Engine *engine)
{
    while (engine->free_workspaces) {
        Workspace *workspace = engine_take_workspace(engine);
        dfa_free(workspace->forward);
        dfa_free(workspace->backward);
        backtrack_space_free(&workspace->backtracking);
        PyMem_RawFree(workspace);
    }
    program_free(engine->baseline);
    program_free(engine->forward);
    program_free(engine->backward);
    program_free(engine->backtracking);
    alphabet_free(engine->alphabet);
    PyMem_RawFree(engine->prefilter);
    Py_XDECREF(engine->pipeline);
}

Workspace *engine_new_workspace(const Engine *engine)
{
    Workspace *workspace = allocate(1, sizeof *workspace);
    if (workspace && !(engine->loaded & STAGE_CHOICES))
        workspace->baseline_steps = engine->settings.baseline_steps;
    return workspace;
}

void engine_trim_workspace(Workspace *workspace)
{
    PyMem_RawFree(workspace->backtracking.frames);
    workspace->backtracking.frames = NULL;
    workspace->backtracking.frame_capacity = 0;
}

static bool unpack_stage(Engine *engine, int stage, PyObject *fields)
{
    if (stage == STAGE_CHOICES)
        return fields == Py_None || load_choices(&engine->choices, fields);
    if (stage == STAGE_PREFILTER)
        return fields == Py_None || (engine->prefilter = prefilter_load(fields));
    if (stage == STAGE_ALPHABET)
        return (engine->alphabet = alphabet_load(fields));
    Program **program = stage == STAGE_BASELINE   ? &engine->baseline
                        : stage == STAGE_FORWARD  ? &engine->forward
                        : stage == STAGE_BACKWARD ? &engine->backward
                                                  : &engine->backtracking;
    Purpose purpose = stage == STAGE_BASELINE       ? FOR_BASELINE
                      : stage == STAGE_BACKTRACKING ? FOR_BACKTRACKER
                                                    : FOR_DFA;
    return (*program = program_load(fields, engine->alphabet, engine->settings.groups, purpose));
}

static bool load_stage(Engine *engine, int stage)
{
    if (stage == STAGE_WIDE_ALPHABET)
        return alphabet_make_pages(engine->alphabet);
    PyObject *fields = ask_pipeline(engine, stage);
    /* Another thread may have loaded it while Python ran. */
    bool succeeded = fields && (engine->loaded & stage || unpack_stage(engine, stage, fields));
    if (succeeded)
        engine->loaded |= stage;
    Py_XDECREF(fields);
    return succeeded;
}

static bool allocate_for(const Engine *engine, Workspace *workspace, int stage)
{
    size_t cache_bytes = (size_t)engine->choices.dfa_cache_bytes;
    if (stage == STAGE_FORWARD)
        return (workspace->forward = dfa_new(engine->forward, false, cache_bytes));
    if (stage == STAGE_BACKWARD)
        return (workspace->backward = dfa_new(engine->backward, true, cache_bytes));
    if (stage == STAGE_CHOICES) {
        workspace->is_optimized = engine->choices.is_optimized;
        workspace->strategy.threshold = engine->choices.dfa_threshold;
    }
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
        engine->loaded |= stage;
        if (!allocate_for(engine, workspace, stage))
            return raise_out_of_memory(fuel);
        workspace->ready |= stage;
    }
    return FOUND;
}

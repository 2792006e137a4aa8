/* The Pattern and Match types, and `Call`, which every matching method goes through.
   The methods that are not on a hot path are in `matching/shared_methods.py`. */
#ifndef REGEXKIT_OBJECTS_H
#define REGEXKIT_OBJECTS_H

#include "base/results.h"
#include "binding/arguments.h"
#include "engine/scan.h"
#include "binding/subject.h"

/* Each interpreter has a module of its own, with its own types. */
typedef struct {
    PyTypeObject *pattern_type, *match_type, *stream_match_type, *scanner_type, *buffer_type;
} ModuleState;

typedef struct PatternObject {
    PyObject_HEAD
    Engine engine;
    bool is_bytes;
    bool has_plain_source; /* not of a subclass, whose attributes could refer to a match */
    PyTypeObject *match_type, *scanner_type; /* from the module's state, and quicker to reach */
    struct MatchObject *spare_match; /* the last match freed, whose memory the next one reuses */
    PyObject *source, *plan;
    PyObject *group_names;    /* a dict from name to number; NULL without names */
    PyObject *names_by_group; /* a tuple with a name or None for each; likewise */
    PyObject *_Atomic last_replacement;
    PyObject *last_template; /* see `template_for` */
    /* For LOCALE: a function that compiles for the current locale, and its results by locale. */
    PyObject *localize, *localized;
    PyObject *weak_references;
} PatternObject;

typedef struct MatchObject {
    PyObject_VAR_HEAD
    PatternObject *pattern; /* borrowed from `holder` */
    PyObject *holder, *string;
    Position pos, endpos;
    Position offset;        /* of `string` in a stream; zero in an ordinary match */
    atomic_bool has_groups; /* if not, only the slots of group 0 are filled yet */
    bool is_tracked;        /* by the garbage collector */
    Position slots[];       /* each group's start and end, then `lastindex` */
} MatchObject;

extern PyType_Spec pattern_spec, match_spec, stream_match_spec, scanner_spec, literal_index_spec;

/* One method call's scan of a Python object. Each `call_` function returns with the GIL held. */
typedef struct {
    PatternObject *pattern; /* borrowed */
    Subject subject;
    Fuel fuel;
    Scan scan;
} Call;

INLINE bool is_plain_string(PyObject *object)
{
    return PyUnicode_CheckExact(object) || PyBytes_CheckExact(object);
}

/* For a match or a scanner. A plain str or bytes cannot refer back to it, so the collector need not
   track it. */
INLINE bool may_be_in_a_cycle(const PatternObject *pattern, PyObject *string)
{
    return !(pattern->has_plain_source && is_plain_string(string));
}

Engine *pattern_engine_for_locale(PatternObject *pattern);

/* A new reference to something that keeps the pattern alive.

   Threads without the GIL would all write to the pattern's count of references, twice for each
   match, and wait for each other. So once they share it, `pattern_share` gives each a tuple that
   holds it. That puts the pattern in a cycle, so one thread alone does without. */
INLINE PyObject *pattern_hold(PatternObject *pattern, const Workspace *workspace)
{
#ifdef Py_GIL_DISABLED
    if (workspace->holder)
        return Py_NewRef(workspace->holder);
#endif
    (void)workspace;
    return Py_NewRef(pattern);
}

void pattern_share(PatternObject *pattern, Workspace *workspace);

/* NULL with an exception. */
INLINE Engine *pattern_engine(PatternObject *pattern)
{
    return UNLIKELY(pattern->localize) ? pattern_engine_for_locale(pattern) : &pattern->engine;
}

/* `timeout` is the argument of that name, or NULL. */
INLINE bool call_open(Call *call, PatternObject *pattern, PyObject *string, Position pos,
                      Position endpos, PyObject *timeout)
{
    fuel_start(&call->fuel);
    if (UNLIKELY(timeout) && !deadline_after(timeout, &call->fuel.deadline))
        return false;
    Engine *engine = pattern_engine(pattern);
    if (!engine || !subject_open_as(&call->subject, string, pattern->is_bytes))
        return false;
    Text text = call->subject.text;
    pos = Py_MAX(0, Py_MIN(pos, text.length));
    text.length = Py_MAX(0, Py_MIN(endpos, text.length));
    call->pattern = pattern;
    scan_start(&call->scan, engine, &call->fuel, text, pos);
    Workspace *workspace = call->scan.workspace = engine_take_workspace(engine);
    if (!workspace) {
        subject_close(&call->subject);
        return false;
    }
#ifdef Py_GIL_DISABLED
    if (UNLIKELY(!workspace->holder && observe(engine->workspaces)->next && !pattern->localize))
        pattern_share(pattern, workspace);
#endif
    return true;
}

/* For the arguments (string, pos, endpos). */
INLINE bool call_open_range(Call *call, PatternObject *pattern, const Signature *signature,
                            FAST_PARAMETERS)
{
    PyObject *values[MAX_ARGUMENTS];
    Position pos = 0, endpos = PY_SSIZE_T_MAX;
    return bind_arguments(signature, FAST_ARGUMENTS, values) && optional_size(values[1], &pos) &&
           optional_size(values[2], &endpos) &&
           call_open(call, pattern, values[0], pos, endpos, values[TIMEOUT]);
}

#define RANGE_SIGNATURE(function) {function, 1, 3, {"string", "pos", "endpos"}, true}

/* Give the workspace back to the engine while Python code runs, which may use the same pattern. */
INLINE void call_pause(Call *call)
{
    if (call->scan.workspace)
        workspace_return(call->scan.workspace);
    call->scan.workspace = NULL;
}

INLINE void call_close(Call *call)
{
    if (call->scan.workspace)
        call->scan.workspace->steps += fuel_spent(&call->fuel);
    else
        call->pattern->engine.steps += fuel_spent(&call->fuel);
    call_pause(call);
    scan_finish(&call->scan);
    subject_close(&call->subject);
}

INLINE Outcome call_next(Call *call, Anchoring anchoring, bool wants_groups)
{
    if (UNLIKELY(call->subject.has_view))
        scan_forget_text(&call->scan);
    /* Fuel does not count what is done between matches, such as calling `sub`'s function. */
    if (UNLIKELY(call->fuel.deadline) && !fuel_check_deadline(&call->fuel))
        return FAILED;
    Outcome outcome = scan_next(&call->scan, anchoring);
    if (outcome == FOUND && wants_groups)
        outcome = scan_find_groups(&call->scan);
    hold_gil(&call->fuel);
    return outcome;
}

/* `span_of_group` for the call's last match. Group 0 needs no slots. */
INLINE bool call_group_span(const Call *call, Py_ssize_t group, Span *span)
{
    *span = call->scan.span;
    return !group || span_of_group(scan_slots(&call->scan), group, span);
}

/* pattern.c: the `__class__` of a Pattern or a Match. See `matching/shared_methods.py`. */
PyObject *class_in_re(PyObject *self, void *closure);

/* match.c: the Match for the call's last match. */
PyObject *match_new(Call *call);

INLINE PyObject *call_next_match(Call *call, Anchoring anchoring)
{
    Outcome outcome = call_next(call, anchoring, false);
    return outcome == FOUND ? match_new(call) : outcome == FAILED ? NULL : Py_NewRef(Py_None);
}

/* scanner.c */
PyObject *pattern_scanner(PatternObject *self, FAST_PARAMETERS);
PyObject *pattern_finditer(PatternObject *self, FAST_PARAMETERS);

/* lists.c */
PyObject *pattern_findall(PatternObject *self, FAST_PARAMETERS);
PyObject *pattern_split(PatternObject *self, FAST_PARAMETERS);

/* substitute.c */
PyObject *pattern_sub(PatternObject *self, FAST_PARAMETERS);
PyObject *pattern_subn(PatternObject *self, FAST_PARAMETERS);

#endif

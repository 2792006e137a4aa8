/* `findall` and `split`, which make their lists without any Match objects. */
#include "binding/objects.h"

/* Empty for a group that took no part. */
static PyObject *text_or_empty(const Call *call, Py_ssize_t group)
{
    Span span;
    if (!call_group_span(call, group, &span))
        span = (Span){0, 0};
    return subject_slice(&call->subject, span.start, span.end);
}

static PyObject *tuple_of_groups(const Call *call, Py_ssize_t groups)
{
    PyObject *texts = PyTuple_New(groups);
    for (Py_ssize_t i = 0; texts && i < groups; i++)
        texts = set_new(texts, i, text_or_empty(call, i + 1));
    /* A tuple of strings is in no cycle. Untracking it saves the collector a visit to each. */
    if (texts)
        PyObject_GC_UnTrack(texts);
    return texts;
}

PyObject *pattern_findall(PatternObject *self, FAST_PARAMETERS)
{
    static const Signature signature = RANGE_SIGNATURE("findall");
    Call call;
    if (!call_open_range(&call, self, &signature, FAST_ARGUMENTS))
        return NULL;
    Py_ssize_t groups = self->engine.settings.groups;
    scan_will_read_all(&call.scan);
    PyObject *list = PyList_New(0);
    Outcome outcome = list ? FOUND : FAILED;
    while (outcome == FOUND && (outcome = call_next(&call, ANYWHERE, groups > 0)) == FOUND)
        if (!append_new(list,
                        groups > 1 ? tuple_of_groups(&call, groups) : text_or_empty(&call, groups)))
            outcome = FAILED;
    call_close(&call);
    if (outcome == FAILED)
        Py_CLEAR(list);
    return list;
}

static bool split_into(PyObject *list, Call *call, Py_ssize_t max_count)
{
    Py_ssize_t groups = call->pattern->engine.settings.groups;
    Position position = 0;
    for (Py_ssize_t splits = 0; !max_count || splits < max_count; splits++) {
        Outcome outcome = call_next(call, ANYWHERE, groups > 0);
        if (outcome == NOT_FOUND)
            break;
        if (outcome == FAILED ||
            !append_new(list, subject_slice(&call->subject, position, call->scan.span.start)))
            return false;
        for (Py_ssize_t group = 1; group <= groups; group++) {
            Span span;
            if (!append_new(list, call_group_span(call, group, &span)
                                      ? subject_slice(&call->subject, span.start, span.end)
                                      : Py_NewRef(Py_None)))
                return false;
        }
        position = call->scan.span.end;
    }
    return append_new(list, subject_slice(&call->subject, position, call->scan.text.length));
}

PyObject *pattern_split(PatternObject *self, FAST_PARAMETERS)
{
    static const Signature signature = {"split", 1, 2, {"string", "maxsplit"}, true};
    PyObject *values[MAX_ARGUMENTS];
    Py_ssize_t max_count = 0;
    Call call;
    if (!bind_arguments(&signature, FAST_ARGUMENTS, values) ||
        !optional_size(values[1], &max_count) ||
        !call_open(&call, self, values[0], 0, PY_SSIZE_T_MAX, values[TIMEOUT]))
        return NULL;
    if (!max_count)
        scan_will_read_all(&call.scan);
    PyObject *list = PyList_New(0);
    if (list && !split_into(list, &call, max_count))
        Py_CLEAR(list);
    call_close(&call);
    return list;
}

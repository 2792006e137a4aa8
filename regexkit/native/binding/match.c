/* The Match type. Where the DFA found the match, its groups are found only if asked for. */
#include "binding/objects.h"

#include <structmember.h>

static void copy_groups(MatchObject *match, const Scan *scan)
{
    memcpy(match->slots + 2, scan_slots(scan) + 2, (Py_SIZE(match) - 2) * sizeof(Position));
    publish(match->has_groups, true);
}

PyObject *match_new(Call *call)
{
    PatternObject *pattern = call->pattern;
    Scan *scan = &call->scan;
    Py_ssize_t groups = pattern->engine.settings.groups, size = 2 * groups + 3;
    /* Groups cannot be left for later if the buffer's content or the locale may change, or if a
       timeout must cover the work. */
    if (groups && UNLIKELY(call->subject.has_view || pattern->localize || call->fuel.deadline)) {
        Outcome outcome = scan_find_groups(scan);
        hold_gil(&call->fuel);
        if (outcome == FAILED)
            return NULL;
    }
    MatchObject *match = pattern->spare_match;
    if (match) {
        pattern->spare_match = NULL;
        PyObject_InitVar((PyVarObject *)match, pattern->match_type, size);
    } else if (!(match = PyObject_GC_NewVar(MatchObject, pattern->match_type, size))) {
        return NULL;
    }
    match->pattern = pattern;
    match->holder = pattern_hold(pattern, scan->workspace);
    match->string = Py_NewRef(call->subject.object);
    match->offset = 0;
    match->pos = scan->origin;
    match->endpos = scan->text.length;
    match->slots[0] = scan->span.start;
    match->slots[1] = scan->span.end;
    match->slots[size - 1] = UNSET;
    publish(match->has_groups, !groups);
    if (groups && scan->has_groups)
        copy_groups(match, scan);
    match->is_tracked = may_be_in_a_cycle(pattern, match->string);
    if (UNLIKELY(match->is_tracked))
        PyObject_GC_Track(match);
    return (PyObject *)match;
}

static void match_dealloc(MatchObject *self)
{
    PatternObject *pattern = self->pattern;
    PyObject *holder = self->holder, *string = self->string;
    PyTypeObject *type = Py_TYPE(self);
    if (UNLIKELY(self->is_tracked))
        PyObject_GC_UnTrack(self);
    /* A pattern that has not been optimized is too little used for a spare to pay. */
    if (!HAS_GIL || pattern->spare_match || self->is_tracked ||
        !pattern->engine.choices.is_optimized)
        PyObject_GC_Del(self);
    else
        pattern->spare_match = self;
    Py_DECREF(string);
    Py_DECREF(holder);
    Py_DECREF(type);
}

static int match_traverse(MatchObject *self, visitproc visit, void *arg)
{
    Py_VISIT(Py_TYPE(self));
    Py_VISIT(self->holder);
    Py_VISIT(self->string);
    return 0;
}

static NOINLINE bool find_groups(MatchObject *self)
{
    Call call;
    if (!call_open(&call, self->pattern, self->string, self->pos, self->endpos, NULL))
        return false;
    call.scan.span = (Span){self->slots[0], self->slots[1]};
    call.scan.has_groups = false;
    Outcome outcome = scan_find_groups(&call.scan);
    hold_gil(&call.fuel);
    Py_BEGIN_CRITICAL_SECTION(self);
    if (outcome == FOUND && !self->has_groups) /* another thread may be reading them by now */
        copy_groups(self, &call.scan);
    Py_END_CRITICAL_SECTION();
    call_close(&call);
    return outcome == FOUND;
}

INLINE bool need_groups(MatchObject *self)
{
    return observe(self->has_groups) || find_groups(self);
}

/* The number of the group that a number or name means, with its slots filled; negative on error. */
INLINE Py_ssize_t group_number(MatchObject *self, PyObject *key)
{
    Py_ssize_t group = -1;
    if (PyLong_CheckExact(key)) {
        if ((group = PyLong_AsSsize_t(key)) == -1)
            PyErr_Clear();
    } else if (PyIndex_Check(key)) {
        group = PyNumber_AsSsize_t(key, NULL);
    } else if (self->pattern->group_names) {
        PyObject *number = PyDict_GetItemWithError(self->pattern->group_names, key);
        group = number ? PyLong_AsSsize_t(number) : -1;
    }
    if (group >= 0 && group <= self->pattern->engine.settings.groups)
        return !group || need_groups(self) ? group : -1;
    if (!PyErr_Occurred())
        PyErr_SetString(PyExc_IndexError, "no such group");
    return -1;
}

/* `subject` is the match's string. */
INLINE PyObject *text_in(const MatchObject *self, const Subject *subject, Py_ssize_t group,
                         PyObject *otherwise)
{
    Span span;
    return span_of_group(self->slots, group, &span) ? subject_slice(subject, span.start, span.end)
                                                    : Py_NewRef(otherwise);
}

INLINE PyObject *group_text(MatchObject *self, Py_ssize_t group)
{
    Subject subject;
    if (!subject_open(&subject, self->string))
        return NULL;
    PyObject *text = text_in(self, &subject, group, Py_None);
    subject_close(&subject);
    return text;
}

static PyObject *match_subscript(MatchObject *self, PyObject *key)
{
    Py_ssize_t group = group_number(self, key);
    return group < 0 ? NULL : group_text(self, group);
}

static PyObject *match_group(MatchObject *self, PyObject *const *keys, Py_ssize_t count)
{
    if (count < 2)
        return count ? match_subscript(self, keys[0]) : group_text(self, 0);
    PyObject *texts = PyTuple_New(count);
    for (Py_ssize_t i = 0; texts && i < count; i++)
        texts = set_new(texts, i, match_subscript(self, keys[i]));
    return texts;
}

static PyObject *match_groups(MatchObject *self, FAST_PARAMETERS)
{
    static const Signature signature = {"groups", 0, 1, {"default"}, false};
    PyObject *values[MAX_ARGUMENTS];
    Subject subject;
    if (!bind_arguments(&signature, FAST_ARGUMENTS, values) || !need_groups(self) ||
        !subject_open(&subject, self->string))
        return NULL;
    Py_ssize_t groups = self->pattern->engine.settings.groups;
    PyObject *texts = PyTuple_New(groups), *otherwise = values[0] ? values[0] : Py_None;
    for (Py_ssize_t i = 0; texts && i < groups; i++)
        texts = set_new(texts, i, text_in(self, &subject, i + 1, otherwise));
    subject_close(&subject);
    /* A tuple of plain strings is in no cycle. Untracking it saves the collector a visit. */
    if (texts && groups && !values[0] && is_plain_string(self->string))
        PyObject_GC_UnTrack(texts);
    return texts;
}

static PyObject *match_groupdict(MatchObject *self, FAST_PARAMETERS)
{
    static const Signature signature = {"groupdict", 0, 1, {"default"}, false};
    PyObject *values[MAX_ARGUMENTS], *names = self->pattern->names_by_group;
    Subject subject;
    if (!bind_arguments(&signature, FAST_ARGUMENTS, values) || !need_groups(self))
        return NULL;
    if (!names)
        return PyDict_New();
    if (!subject_open(&subject, self->string))
        return NULL;
    /* Copying the dict of names is faster than inserting each key in a new one. */
    PyObject *texts = PyDict_Copy(self->pattern->group_names);
    for (Py_ssize_t group = 1; texts && group < PyTuple_GET_SIZE(names); group++) {
        if (PyTuple_GET_ITEM(names, group) == Py_None)
            continue;
        PyObject *text = text_in(self, &subject, group, values[0] ? values[0] : Py_None);
        if (!text || PyDict_SetItem(texts, PyTuple_GET_ITEM(names, group), text) < 0)
            Py_CLEAR(texts);
        Py_XDECREF(text);
    }
    subject_close(&subject);
    return texts;
}

INLINE bool span_of(MatchObject *self, const char *function, PyObject *const *keys,
                    Py_ssize_t count, Span *span)
{
    if (UNLIKELY(count > 1)) {
        PyErr_Format(PyExc_TypeError, "%s expected at most 1 argument, got %zd", function, count);
        return false;
    }
    Py_ssize_t group = count ? group_number(self, keys[0]) : 0;
    if (group < 0)
        return false;
    *span = span_of_group(self->slots, group, span)
                ? (Span){span->start + self->offset, span->end + self->offset}
                : (Span){UNSET, UNSET};
    return true;
}

static PyObject *match_start(MatchObject *self, PyObject *const *keys, Py_ssize_t count)
{
    Span span;
    return span_of(self, "start", keys, count, &span) ? PyLong_FromSsize_t(span.start) : NULL;
}

static PyObject *match_end(MatchObject *self, PyObject *const *keys, Py_ssize_t count)
{
    Span span;
    return span_of(self, "end", keys, count, &span) ? PyLong_FromSsize_t(span.end) : NULL;
}

static PyObject *match_span(MatchObject *self, PyObject *const *keys, Py_ssize_t count)
{
    Span span;
    PyObject *pair = span_of(self, "span", keys, count, &span) ? PyTuple_New(2) : NULL;
    for (int i = 0; pair && i < 2; i++)
        pair = set_new(pair, i, PyLong_FromSsize_t(i ? span.end : span.start));
    return pair;
}

static PyObject *match_lastindex(MatchObject *self, void *Py_UNUSED(closure))
{
    if (!need_groups(self))
        return NULL;
    Position group = self->slots[Py_SIZE(self) - 1];
    return group == UNSET ? Py_NewRef(Py_None) : PyLong_FromSsize_t(group);
}

static PyObject *match_lastgroup(MatchObject *self, void *Py_UNUSED(closure))
{
    if (!need_groups(self))
        return NULL;
    Position group = self->slots[Py_SIZE(self) - 1];
    PyObject *names = self->pattern->names_by_group;
    return Py_NewRef(names ? PyTuple_GET_ITEM(names, Py_MAX(group, 0)) : Py_None);
}

#define POSITIONAL_METHOD(name, function, doc)                                                     \
    {name, (PyCFunction)(void (*)(void))function, METH_FASTCALL, PyDoc_STR(doc)}

static PyMethodDef methods[] = {
    POSITIONAL_METHOD("group", match_group,
                      "group($self, /, *groups)\n--\n\n"
                      "The text of a group, by number or name; or a tuple for several."),
    POSITIONAL_METHOD("start", match_start,
                      "start($self, group=0, /)\n--\n\nWhere the group starts, or -1."),
    POSITIONAL_METHOD("end", match_end,
                      "end($self, group=0, /)\n--\n\nWhere the group ends, or -1."),
    POSITIONAL_METHOD("span", match_span,
                      "span($self, group=0, /)\n--\n\nThe group's start and end."),
    FAST_METHOD("groups", match_groups,
                "groups($self, /, default=None)\n--\n\nThe text of each group from 1 on."),
    FAST_METHOD("groupdict", match_groupdict,
                "groupdict($self, /, default=None)\n--\n\nThe text of each named group."),
    {0},
};

static PyMemberDef members[] = {
    {"re", T_OBJECT, offsetof(MatchObject, pattern), READONLY, PyDoc_STR("The pattern.")},
    {"string", T_OBJECT, offsetof(MatchObject, string), READONLY, PyDoc_STR("What was searched.")},
    {"pos", T_PYSSIZET, offsetof(MatchObject, pos), READONLY, PyDoc_STR("Where the search began.")},
    {"endpos", T_PYSSIZET, offsetof(MatchObject, endpos), READONLY,
     PyDoc_STR("Where the text was taken to end.")},
    {0},
};

static PyGetSetDef properties[] = {
    {"__class__", class_in_re, NULL, NULL, NULL},
    {"lastindex", (getter)match_lastindex, NULL, PyDoc_STR("The group that closed last."), NULL},
    {"lastgroup", (getter)match_lastgroup, NULL, PyDoc_STR("The name of that group."), NULL},
    {0},
};

static PyType_Slot slots[] = {
    {Py_tp_doc, "The result of a successful search."},
    {Py_tp_dealloc, match_dealloc},
    {Py_tp_traverse, match_traverse},
    {Py_tp_methods, methods},
    {Py_tp_members, members},
    {Py_tp_getset, properties},
    {Py_mp_subscript, match_subscript},
    {0},
};

PyType_Spec match_spec = {
    .name = "regexkit.Match",
    .basicsize = offsetof(MatchObject, slots),
    .itemsize = sizeof(Position),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_HAVE_GC | Py_TPFLAGS_DISALLOW_INSTANTIATION,
    .slots = slots,
};

/* A stream's match has only a piece of the text, so it lacks `string`, `pos` and `endpos`. That
   piece is a plain str or bytes, so the collector need not know of it. */
static void stream_match_dealloc(MatchObject *self)
{
    PyTypeObject *type = Py_TYPE(self);
    Py_DECREF(self->string);
    Py_DECREF(self->holder);
    PyObject_Free(self);
    Py_DECREF(type);
}

static PyMemberDef stream_members[] = {
    {"re", T_OBJECT, offsetof(MatchObject, pattern), READONLY, PyDoc_STR("The pattern.")},
    {0},
};

static PyType_Slot stream_slots[] = {
    {Py_tp_doc, "A match in a stream. Positions count from the start of the stream."},
    {Py_tp_dealloc, stream_match_dealloc},
    {Py_tp_methods, methods},
    {Py_tp_members, stream_members},
    {Py_tp_getset, properties + 1}, /* all but `__class__` */
    {Py_mp_subscript, match_subscript},
    {0},
};

PyType_Spec stream_match_spec = {
    .name = "regexkit._native.StreamMatch",
    .basicsize = offsetof(MatchObject, slots),
    .itemsize = sizeof(Position),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_DISALLOW_INSTANTIATION,
    .slots = stream_slots,
};

/* The Pattern type. */
#include "binding/objects.h"
#include "base/unpack.h"

#include <locale.h>
#include <structmember.h>

Engine *pattern_engine_for_locale(PatternObject *pattern)
{
    const char *name = setlocale(LC_CTYPE, NULL);
    PyObject *key = PyBytes_FromString(name ? name : "");
    if (!key)
        return NULL;
    /* Entries are never replaced, so they live as long as the pattern. */
    PyObject *found = PyDict_GetItemWithError(pattern->localized, key);
    if (!found && !PyErr_Occurred()) {
        PyObject *made = PyObject_CallNoArgs(pattern->localize);
        if (made && Py_IS_TYPE(made, Py_TYPE(pattern)) &&
            ((PatternObject *)made)->engine.settings.groups == pattern->engine.settings.groups)
            found = PyDict_SetDefault(pattern->localized, key, made);
        else if (made)
            invalid("pattern for the locale");
        Py_XDECREF(made);
    }
    Py_DECREF(key);
    return found ? &((PatternObject *)found)->engine : NULL;
}

INLINE PyObject *match_once(PatternObject *self, const Signature *signature, Anchoring anchoring,
                            FAST_PARAMETERS)
{
    Call call;
    if (!call_open_range(&call, self, signature, FAST_ARGUMENTS))
        return NULL;
    PyObject *match = call_next_match(&call, anchoring);
    call_close(&call);
    return match;
}

static PyObject *pattern_match(PatternObject *self, FAST_PARAMETERS)
{
    static const Signature signature = RANGE_SIGNATURE("match");
    return match_once(self, &signature, AT_START, FAST_ARGUMENTS);
}

static PyObject *pattern_prefixmatch(PatternObject *self, FAST_PARAMETERS)
{
    static const Signature signature = RANGE_SIGNATURE("prefixmatch");
    return match_once(self, &signature, AT_START, FAST_ARGUMENTS);
}

static PyObject *pattern_fullmatch(PatternObject *self, FAST_PARAMETERS)
{
    static const Signature signature = RANGE_SIGNATURE("fullmatch");
    return match_once(self, &signature, WHOLE, FAST_ARGUMENTS);
}

static PyObject *pattern_search(PatternObject *self, FAST_PARAMETERS)
{
    static const Signature signature = RANGE_SIGNATURE("search");
    return match_once(self, &signature, ANYWHERE, FAST_ARGUMENTS);
}

static bool set_group_names(PatternObject *self, PyObject *names)
{
    Py_ssize_t groups = self->engine.settings.groups, position = 0;
    if (!PyDict_GET_SIZE(names)) /* most patterns, which then need neither */
        return true;
    if (!(self->group_names = PyDict_Copy(names)) ||
        !(self->names_by_group = PyTuple_New(groups + 1)))
        return false;
    for (Py_ssize_t group = 0; group <= groups; group++)
        PyTuple_SET_ITEM(self->names_by_group, group, Py_NewRef(Py_None));
    PyObject *name, *number;
    while (PyDict_Next(self->group_names, &position, &name, &number)) {
        int64_t group;
        if (!unpack_integer(number, 1, groups, &group) ||
            PyTuple_SetItem(self->names_by_group, (Py_ssize_t)group, Py_NewRef(name)) < 0)
            return false;
    }
    return true;
}

static PyObject *pattern_make(PyObject *class, PyObject *arguments)
{
    PyObject *plan, *pipeline, *names, *localize;
    int is_bytes;
    if (!PyArg_ParseTuple(arguments, "OOpO!O", &plan, &pipeline, &is_bytes, &PyDict_Type, &names,
                          &localize))
        return NULL;
    PyTypeObject *type = (PyTypeObject *)class;
    const ModuleState *state = PyType_GetModuleState(type);
    PatternObject *self = (PatternObject *)type->tp_alloc(type, 0);
    if (!self)
        return NULL;
    self->match_type = (PyTypeObject *)Py_NewRef(state->match_type);
    self->scanner_type = (PyTypeObject *)Py_NewRef(state->scanner_type);
    self->plan = Py_NewRef(plan);
    PyObject *name = PyUnicode_InternFromString("source");
    self->source = name ? PyObject_GetAttr(plan, name) : NULL;
    Py_XDECREF(name);
    self->has_plain_source =
        self->source == Py_None || (self->source && is_plain_string(self->source));
    self->is_bytes = is_bytes;
    self->localize = localize == Py_None ? NULL : Py_NewRef(localize);
    if (!self->source || !engine_init(&self->engine, pipeline) || !set_group_names(self, names) ||
        (self->localize && !(self->localized = PyDict_New())))
        Py_CLEAR(self);
    return (PyObject *)self;
}

#ifdef Py_GIL_DISABLED
void pattern_share(PatternObject *pattern, Workspace *workspace)
{
    if (!(workspace->holder = PyTuple_Pack(1, pattern)))
        PyErr_Clear(); /* it is only for speed */
#if PY_VERSION_HEX >= 0x030E0000
    /* The interpreter then leaves the count alone too, when it loads the pattern to call it. */
    PyUnstable_Object_EnableDeferredRefcount((PyObject *)pattern);
#endif
}
#endif

static PyObject *pattern_steps(PatternObject *self, void *Py_UNUSED(closure))
{
    return PyLong_FromLongLong(engine_steps(&self->engine));
}

static void release_pattern(PyObject *capsule)
{
    Py_XDECREF(PyCapsule_GetContext(capsule));
}

/* For grep, which runs the engine without knowing this type. The capsule keeps the pattern alive.
 */
static PyObject *pattern_engine_capsule(PatternObject *self, PyObject *Py_UNUSED(arguments))
{
    const char *name = self->is_bytes ? "regexkit.Engine.bytes" : "regexkit.Engine.str";
    PyObject *capsule = PyCapsule_New(&self->engine, name, release_pattern);
    if (capsule)
        PyCapsule_SetContext(capsule, Py_NewRef(self));
    return capsule;
}

static PyObject *pattern_native_size(PatternObject *self, PyObject *Py_UNUSED(ignored))
{
    return PyLong_FromSize_t(engine_size(&self->engine));
}

static void pattern_dealloc(PatternObject *self)
{
    PyTypeObject *type = Py_TYPE(self);
    PyObject_GC_UnTrack(self);
    if (self->weak_references)
        PyObject_ClearWeakRefs((PyObject *)self);
    engine_free(&self->engine);
    if (self->spare_match)
        PyObject_GC_Del(self->spare_match);
    Py_XDECREF(self->match_type);
    Py_XDECREF(self->scanner_type);
    Py_XDECREF(self->source);
    Py_XDECREF(self->plan);
    Py_XDECREF(self->group_names);
    Py_XDECREF(self->names_by_group);
    Py_XDECREF(observe(self->last_replacement));
    Py_XDECREF(self->last_template);
    Py_XDECREF(self->localize);
    Py_XDECREF(self->localized);
    type->tp_free(self);
    Py_DECREF(type);
}

/* Any other cycle also passes through a Python object that can be cleared. */
static int pattern_clear(PatternObject *self)
{
#ifdef Py_GIL_DISABLED
    for (Workspace *each = self->engine.workspaces; each; each = each->next)
        Py_CLEAR(each->holder);
#else
    (void)self;
#endif
    return 0;
}

static int pattern_traverse(PatternObject *self, visitproc visit, void *arg)
{
    Py_VISIT(Py_TYPE(self));
    Py_VISIT(self->match_type);
    Py_VISIT(self->scanner_type);
    Py_VISIT(self->source);
    Py_VISIT(self->plan);
    Py_VISIT(self->engine.pipeline);
    Py_VISIT(self->localize);
    Py_VISIT(self->localized);
#ifdef Py_GIL_DISABLED
    for (Workspace *each = self->engine.workspaces; each; each = each->next)
        Py_VISIT(each->holder);
#endif
    return 0;
}

#define RANGE_DOC(name, summary)                                                                   \
    name "($self, /, string, pos=0, endpos=sys.maxsize, *, timeout=None)\n--\n\n" summary

static PyMethodDef methods[] = {
    FAST_METHOD("match", pattern_match,
                RANGE_DOC("match", "The match that starts at pos, or None.")),
    FAST_METHOD("prefixmatch", pattern_prefixmatch, RANGE_DOC("prefixmatch", "The same as match.")),
    FAST_METHOD("fullmatch", pattern_fullmatch,
                RANGE_DOC("fullmatch", "The match from pos to endpos, or None.")),
    FAST_METHOD("search", pattern_search, RANGE_DOC("search", "The first match, or None.")),
    FAST_METHOD("finditer", pattern_finditer,
                RANGE_DOC("finditer", "An iterator over the matches, which do not overlap.")),
    FAST_METHOD("findall", pattern_findall,
                RANGE_DOC("findall", "A list with each match's text, group or tuple of groups.")),
    FAST_METHOD("scanner", pattern_scanner,
                RANGE_DOC("scanner", "An object whose match() and search() go on from the last.")),
    FAST_METHOD("split", pattern_split,
                "split($self, /, string, maxsplit=0, *, timeout=None)\n--\n\n"
                "The pieces between matches, and the matches' groups."),
    FAST_METHOD("sub", pattern_sub,
                "sub($self, /, repl, string, count=0, *, timeout=None)\n--\n\n"
                "The string with matches replaced by a template, or by what a function returns."),
    FAST_METHOD("subn", pattern_subn,
                "subn($self, /, repl, string, count=0, *, timeout=None)\n--\n\n"
                "What sub returns, and the number of replacements."),
    {"_engine", (PyCFunction)pattern_engine_capsule, METH_NOARGS, NULL},
    {"_native_size", (PyCFunction)pattern_native_size, METH_NOARGS, NULL},
    {"_make", pattern_make, METH_VARARGS | METH_CLASS, NULL},
    {0},
};

static PyMemberDef members[] = {
    {"groups", T_PYSSIZET, offsetof(PatternObject, engine.settings.groups), READONLY,
     PyDoc_STR("The number of capturing groups.")},
    {"pattern", T_OBJECT, offsetof(PatternObject, source), READONLY,
     PyDoc_STR("The pattern as it was given.")},
    {"_plan", T_OBJECT, offsetof(PatternObject, plan), READONLY, NULL},
    {"_pipeline", T_OBJECT, offsetof(PatternObject, engine.pipeline), READONLY, NULL},
    {"__weaklistoffset__", T_PYSSIZET, offsetof(PatternObject, weak_references), READONLY, NULL},
    {0},
};

PyObject *class_in_re(PyObject *self, void *Py_UNUSED(closure))
{
    return call_method(self, "_class_in_re", NULL);
}

static PyGetSetDef properties[] = {
    {"__class__", class_in_re, NULL, NULL, NULL},
    {"_steps", (getter)pattern_steps, NULL, NULL, NULL},
    {0},
};

static PyType_Slot slots[] = {
    {Py_tp_doc, "A compiled pattern."}, {Py_tp_dealloc, pattern_dealloc},
    {Py_tp_traverse, pattern_traverse}, {Py_tp_clear, pattern_clear},
    {Py_tp_methods, methods},           {Py_tp_members, members},
    {Py_tp_getset, properties},         {0},
};

PyType_Spec pattern_spec = {
    .name = "regexkit.Pattern",
    .basicsize = sizeof(PatternObject),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_HAVE_GC | Py_TPFLAGS_DISALLOW_INSTANTIATION,
    .slots = slots,
};

/* `sub` and `subn`. Python parses a template into a tuple of texts and group numbers. */
#include "binding/objects.h"
#include "base/unpack.h"

/* The result so far, at the width of its widest piece. */
typedef struct {
    const Subject *subject;
    char *data;
    Position length, capacity; /* in characters, and in bytes */
    int width;
    Py_ssize_t piece_count;           /* for errors, which give a bad piece's index as `re`'s do */
    _Alignas(4) char first_data[512]; /* a short result needs no allocation */
} Output;

static bool reserve(Output *output, Position added, int width)
{
    if (added > PY_SSIZE_T_MAX / 8 - output->length) {
        PyErr_NoMemory();
        return false;
    }
    Position needed = (output->length + added) * width;
    if (needed > output->capacity) {
        /* Most results are about as long as the subject. */
        Position capacity = Py_MAX(needed + needed / 2, output->subject->text.length * width);
        bool is_first = output->data == output->first_data;
        char *data = PyMem_Realloc(is_first ? NULL : output->data, capacity);
        if (!data) {
            PyErr_NoMemory();
            return false;
        }
        if (is_first)
            memcpy(data, output->first_data, sizeof output->first_data);
        output->data = data;
        output->capacity = capacity;
    }
    if (width > output->width)
        for (Position i = output->length; i-- > 0;)
            PyUnicode_WRITE(width, output->data, i, read_character(output->data, i, output->width));
    output->width = width;
    return true;
}

INLINE bool add_text(Output *output, const Text *text, Position start, Position end)
{
    Position count = end - start;
    if (count <= 0)
        return true;
    int width = Py_MAX(text->width, output->width);
    if (UNLIKELY(width > output->width ||
                 count * width > output->capacity - output->length * width) &&
        !reserve(output, count, width))
        return false;
    char *to = output->data + output->length * width;
    if (width == text->width)
        memcpy(to, (const char *)text->data + start * width, count * width);
    else
        for (Position i = 0; i < count; i++)
            PyUnicode_WRITE(width, to, i, read_character(text->data, start + i, text->width));
    output->length += count;
    output->piece_count++;
    return true;
}

static bool add_object(Output *output, PyObject *piece)
{
    Subject source;
    if (output->subject->is_bytes ? PyBytes_CheckExact(piece) : PyUnicode_Check(piece))
        return subject_open(&source, piece) &&
               add_text(output, &source.text, 0, source.text.length);
    if (!output->subject->is_bytes) {
        PyErr_Format(PyExc_TypeError, "sequence item %zd: expected str instance, %.80s found",
                     output->piece_count, Py_TYPE(piece)->tp_name);
        return false;
    }
    source.object = piece;
    if (!subject_open_buffer(&source)) {
        PyErr_Format(PyExc_TypeError,
                     "sequence item %zd: expected a bytes-like object, %.80s found",
                     output->piece_count, Py_TYPE(piece)->tp_name);
        return false;
    }
    bool succeeded = add_text(output, &source.text, 0, source.text.length);
    subject_close(&source);
    return succeeded;
}

static bool add_template(Output *output, const Call *call, PyObject *template)
{
    for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(template); i++) {
        PyObject *piece = PyTuple_GET_ITEM(template, i);
        Span span;
        if (!PyLong_Check(piece)) {
            if (!add_object(output, piece))
                return false;
        } else if (call_group_span(call, PyLong_AsSsize_t(piece), &span) &&
                   !add_text(output, &call->subject.text, span.start, span.end)) {
            return false;
        }
    }
    return true;
}

static bool add_result_of(Output *output, Call *call, PyObject *function)
{
    PyObject *match = match_new(call);
    if (!match)
        return false;
    /* The function may well use this pattern, if only to find the match's groups. */
    call_pause(call);
    PyObject *result = PyObject_CallOneArg(function, match);
    Py_DECREF(match);
    bool succeeded = result && (result == Py_None || add_object(output, result));
    Py_XDECREF(result);
    return succeeded && (call->scan.workspace = engine_take_workspace(call->scan.engine));
}

/* Without the GIL only the first is kept, since another thread might be about to use it. */
static void remember_template(PatternObject *pattern, PyObject *replacement, PyObject *template)
{
    Py_BEGIN_CRITICAL_SECTION(pattern);
    PyObject *before = pattern->last_replacement;
    if (HAS_GIL || !before) {
        Py_XSETREF(pattern->last_template, Py_NewRef(template));
        publish(pattern->last_replacement, Py_NewRef(replacement));
        Py_XDECREF(before);
    }
    Py_END_CRITICAL_SECTION();
}

static PyObject *template_for(PatternObject *pattern, PyObject *replacement)
{
    if (replacement == observe(pattern->last_replacement))
        return Py_NewRef(pattern->last_template);
    bool is_constant = is_plain_string(replacement);
    if (is_constant) {
        /* Without a backslash there is nothing to parse. */
        Subject plain;
        if (!subject_open(&plain, replacement))
            return NULL;
        if (!memchr(plain.text.data, '\\', plain.text.length * plain.text.width))
            return PyTuple_Pack(1, replacement);
    }
    PyObject *template = call_method((PyObject *)pattern, "_pieces_for_sub", replacement);
    if (!template)
        return NULL;
    bool is_valid = PyTuple_CheckExact(template) || invalid("template");
    for (Py_ssize_t i = 0; is_valid && i < PyTuple_GET_SIZE(template); i++) {
        PyObject *piece = PyTuple_GET_ITEM(template, i);
        int64_t group;
        is_valid = !PyLong_Check(piece) ||
                   unpack_integer(piece, 0, pattern->engine.settings.groups, &group);
    }
    if (!is_valid) {
        Py_CLEAR(template);
    } else if (is_constant) {
        remember_template(pattern, replacement, template);
    }
    return template;
}

static bool uses_groups(PyObject *template)
{
    for (Py_ssize_t i = 0; template && i < PyTuple_GET_SIZE(template); i++) {
        PyObject *piece = PyTuple_GET_ITEM(template, i);
        if (PyLong_Check(piece) && PyLong_AsSsize_t(piece))
            return true;
    }
    return false;
}

/* `template` is NULL if `replacement` is a function. */
static PyObject *replace(Call *call, PyObject *replacement, PyObject *template,
                         Py_ssize_t max_count, Py_ssize_t *replaced)
{
    const Text *text = &call->subject.text;
    Output output;
    output.subject = &call->subject;
    output.data = output.first_data;
    output.capacity = sizeof output.first_data;
    output.length = output.piece_count = 0;
    output.width = text->width;
    bool wants_groups = uses_groups(template), succeeded = true;
    Position position = 0;
    for (*replaced = 0; succeeded && (!max_count || *replaced < max_count); ++*replaced) {
        Outcome outcome = call_next(call, ANYWHERE, wants_groups);
        if (outcome == NOT_FOUND)
            break;
        succeeded = outcome == FOUND && add_text(&output, text, position, call->scan.span.start) &&
                    (template ? add_template(&output, call, template)
                              : add_result_of(&output, call, replacement));
        position = call->scan.position;
    }
    PyObject *result = NULL;
    if (!*replaced)
        result = subject_slice(&call->subject, 0, text->length);
    else if (succeeded && add_text(&output, text, position, text->length))
        result = call->subject.is_bytes
                     ? PyBytes_FromStringAndSize(output.data, output.length)
                     : PyUnicode_FromKindAndData(output.width, output.data, output.length);
    if (output.data != output.first_data)
        PyMem_Free(output.data);
    return result;
}

static PyObject *substitute(PatternObject *self, const Signature *signature, FAST_PARAMETERS,
                            Py_ssize_t *replaced)
{
    PyObject *values[MAX_ARGUMENTS], *template = NULL, *result = NULL;
    Py_ssize_t max_count = 0;
    if (!bind_arguments(signature, FAST_ARGUMENTS, values) || !optional_size(values[2], &max_count))
        return NULL;
    /* Without the GIL the kept template never changes, so threads need not all count a reference.
     */
    bool is_borrowed = !HAS_GIL && values[0] == observe(self->last_replacement);
    if (is_borrowed)
        template = self->last_template;
    else if (!PyCallable_Check(values[0]) && !(template = template_for(self, values[0])))
        return NULL;
    Call call;
    if (call_open(&call, self, values[1], 0, PY_SSIZE_T_MAX, values[TIMEOUT])) {
        if (!max_count)
            scan_will_read_all(&call.scan);
        result = replace(&call, values[0], template, max_count, replaced);
        call_close(&call);
    }
    if (!is_borrowed)
        Py_XDECREF(template);
    return result;
}

PyObject *pattern_sub(PatternObject *self, FAST_PARAMETERS)
{
    static const Signature signature = {"sub", 2, 3, {"repl", "string", "count"}, true};
    Py_ssize_t replaced;
    return substitute(self, &signature, FAST_ARGUMENTS, &replaced);
}

PyObject *pattern_subn(PatternObject *self, FAST_PARAMETERS)
{
    static const Signature signature = {"subn", 2, 3, {"repl", "string", "count"}, true};
    Py_ssize_t replaced;
    PyObject *result = substitute(self, &signature, FAST_ARGUMENTS, &replaced);
    return result ? Py_BuildValue("Nn", result, replaced) : NULL;
}

/* The object that is searched: a str, or anything with a buffer. */
#ifndef REGEXKIT_SUBJECT_H
#define REGEXKIT_SUBJECT_H

#include "base/common.h"

typedef struct {
    PyObject *object; /* borrowed */
    Text text;
    bool is_bytes;
    bool has_view; /* a buffer: it may be written to, but not resized until it is closed */
    Py_buffer view;
} Subject;

bool subject_open_buffer(Subject *subject);
PyObject *subject_slice(const Subject *subject, Position start, Position end);

INLINE bool subject_open(Subject *subject, PyObject *object)
{
    subject->object = object;
    subject->has_view = false;
    subject->is_bytes = !PyUnicode_Check(object);
    if (!subject->is_bytes) {
#if PY_VERSION_HEX < 0x030C0000
        if (PyUnicode_READY(object) < 0)
            return false;
#endif
        subject->text = (Text){PyUnicode_DATA(object), PyUnicode_GET_LENGTH(object),
                               (int)PyUnicode_KIND(object)};
    } else if (PyBytes_CheckExact(object)) {
        subject->text = (Text){PyBytes_AS_STRING(object), PyBytes_GET_SIZE(object), 1};
    } else {
        return subject_open_buffer(subject);
    }
    return true;
}

INLINE void subject_close(Subject *subject)
{
    if (UNLIKELY(subject->has_view))
        PyBuffer_Release(&subject->view);
    subject->has_view = false;
}

/* Open it for a pattern, which must be of the same kind. */
INLINE bool subject_open_as(Subject *subject, PyObject *object, bool is_bytes)
{
    if (!subject_open(subject, object))
        return false;
    if (subject->is_bytes == is_bytes)
        return true;
    subject_close(subject);
    PyErr_SetString(PyExc_TypeError, is_bytes
                                         ? "cannot use a bytes pattern on a string-like object"
                                         : "cannot use a string pattern on a bytes-like object");
    return false;
}

#endif

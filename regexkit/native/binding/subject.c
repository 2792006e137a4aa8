#include "binding/subject.h"

bool subject_open_buffer(Subject *subject)
{
    if (PyObject_GetBuffer(subject->object, &subject->view, PyBUF_SIMPLE) < 0) {
        if (!PyErr_ExceptionMatches(PyExc_MemoryError))
            PyErr_Format(PyExc_TypeError, "expected string or bytes-like object, got '%.200s'",
                         Py_TYPE(subject->object)->tp_name);
        return false;
    }
    subject->has_view = true;
    subject->text = (Text){subject->view.buf ? subject->view.buf : "", subject->view.len, 1};
    return true;
}

PyObject *subject_slice(const Subject *subject, Position start, Position end)
{
    PyObject *object = subject->object;
    /* A buffer may have shrunk since it was matched. */
    end = Py_MIN(end, subject->text.length);
    start = Py_MIN(start, end);
    const char *data = subject->text.data;
    bool is_whole = end - start == subject->text.length;
    if (subject->is_bytes)
        return is_whole && !subject->has_view
                   ? Py_NewRef(object)
                   : PyBytes_FromStringAndSize(data + start, end - start);
    if (end - start == 1)
        return PyUnicode_FromOrdinal((int)read_character(data, start, subject->text.width));
    if (is_whole || end == start || !PyUnicode_IS_ASCII(object))
        return PyUnicode_Substring(object, start, end);
    PyObject *slice = PyUnicode_New(end - start, 127);
    if (slice)
        memcpy(PyUnicode_1BYTE_DATA(slice), data + start, end - start);
    return slice;
}

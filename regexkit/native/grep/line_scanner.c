#include "grep/line_scanner.h"
#include "base/unpack.h"

/* A shorter block is done sooner than another thread could take the GIL over. */
#define SHORTEST_WITHOUT_GIL 8192

bool line_search_open(LineSearch *search, LineScannerObject *scanner, const Py_buffer *buffer)
{
    Block block = {buffer->buf, buffer->len, scanner->terminator};
    *search = (LineSearch){.scanner = scanner, .block = block};
    fuel_start(&search->fuel);
    if (scanner->pattern && !(search->scan.workspace = engine_take_workspace(scanner->pattern)))
        return false;
    Py_INCREF(scanner);
    return true;
}

void line_search_release_gil(LineSearch *search)
{
    if (!search->fuel.released && search->block.length >= SHORTEST_WITHOUT_GIL)
        search->fuel.released = PyEval_SaveThread();
}

void line_search_close(LineSearch *search)
{
    hold_gil(&search->fuel);
    scan_finish(&search->scan);
    Engine *pattern = search->scanner->pattern;
    if (pattern) {
        pattern->steps += fuel_spent(&search->fuel);
        engine_return_workspace(pattern, search->scan.workspace);
    }
    PyMem_RawFree(search->line.scratch);
    PyMem_RawFree(search->window.lengths);
    Py_DECREF(search->scanner);
}

Outcome line_search_start(LineSearch *search, Span text)
{
    Line *line = &search->line;
    if (line_load(line, &search->fuel, search->block.data + text.start, text.end - text.start) ==
        FAILED)
        return FAILED;
    search->position = search->window.end = 0;
    if (search->scanner->pattern) {
        scan_finish(&search->scan);
        scan_start(&search->scan, search->scanner->pattern, &search->fuel, line->text, 0);
    }
    return FOUND;
}

Outcome line_search_next(LineSearch *search, bool retries_empty)
{
    if (search->scanner->literals) {
        Outcome outcome =
            literal_set_find(search->scanner->literals, &search->fuel, &search->line.text,
                             &search->window, search->position, &search->match);
        search->position = Py_MAX(search->match.end, search->match.start + 1);
        return outcome;
    }
    Scan *scan = &search->scan;
    if (scan->refuses_empty && !retries_empty) {
        scan->position++;
        scan->refuses_empty = false;
    }
    Outcome outcome = scan_next(scan, ANYWHERE);
    search->match = scan->span;
    return outcome;
}

static PyObject *scanner_last_lines(LineScannerObject *self, PyObject *arguments)
{
    Py_buffer buffer;
    Position count;
    if (!PyArg_ParseTuple(arguments, "y*n", &buffer, &count))
        return NULL;
    Block block = {buffer.buf, buffer.len, self->terminator};
    Position start = block_lines_back(&block, 0, block.length, count);
    Position found = block_count_lines(&block, start, block.length);
    PyBuffer_Release(&buffer);
    return Py_BuildValue("nn", start, found);
}

/* A Pattern hands out its engine in a capsule, whose name says what kind of text it reads. */
static Engine *engine_of(PyObject *pattern, const char *kind, PyObject **capsule)
{
    if ((*capsule = call_method(pattern, "_engine", NULL)))
        return PyCapsule_GetPointer(*capsule, kind);
    if (PyErr_ExceptionMatches(PyExc_AttributeError))
        invalid("pattern");
    return NULL;
}

static bool load_verifier(LineScannerObject *self, PyObject *verifier)
{
    if (!is_literal_set(verifier))
        return (self->pattern = engine_of(verifier, "regexkit.Engine.str", &self->verifier_owner));
    self->verifier_owner = Py_NewRef(verifier);
    self->literals = (LiteralSetObject *)verifier;
    return true;
}

static PyObject *scanner_new(PyTypeObject *type, PyObject *arguments, PyObject *keywords)
{
    static char *names[] = {"verifier",      "candidates", "inexactness", "terminator",
                            "strips_return", "inverts",    NULL};
    PyObject *verifier, *candidates;
    char terminator;
    int inexactness, strips_return, inverts;
    if (!PyArg_ParseTupleAndKeywords(arguments, keywords, "OOicpp", names, &verifier, &candidates,
                                     &inexactness, &terminator, &strips_return, &inverts) ||
        ((uint8_t)terminator >= 0x80 && !invalid("terminator")))
        return NULL;
    LineScannerObject *self = (LineScannerObject *)type->tp_alloc(type, 0);
    if (!self)
        return NULL;
    self->inexactness = inexactness;
    self->terminator = (uint8_t)terminator;
    self->strips_return = strips_return;
    self->inverts = inverts;
    if (!load_verifier(self, verifier) ||
        (candidates != Py_None &&
         !(self->candidates =
               engine_of(candidates, "regexkit.Engine.bytes", &self->candidates_owner))))
        Py_CLEAR(self);
    return (PyObject *)self;
}

static void scanner_dealloc(LineScannerObject *self)
{
    PyTypeObject *type = Py_TYPE(self);
    Py_XDECREF(self->verifier_owner);
    Py_XDECREF(self->candidates_owner);
    type->tp_free(self);
    Py_DECREF(type);
}

static PyMethodDef line_methods[] = {
    {"select", (PyCFunction)line_scanner_select, METH_VARARGS, NULL},
    {"print", (PyCFunction)(void (*)(void))line_scanner_print, METH_VARARGS | METH_KEYWORDS, NULL},
    {"last_lines", (PyCFunction)scanner_last_lines, METH_VARARGS, NULL},
    {0},
};

PyType_Spec line_scanner_spec = {
    .name = "regexkit._native.LineScanner",
    .basicsize = sizeof(LineScannerObject),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_IMMUTABLETYPE,
    .slots = (PyType_Slot[]){{Py_tp_new, scanner_new},
                             {Py_tp_dealloc, scanner_dealloc},
                             {Py_tp_methods, line_methods},
                             {0}},
};

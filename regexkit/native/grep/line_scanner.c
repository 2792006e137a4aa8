#include "grep/line_scanner.h"
#include "base/unpack.h"

#include <structmember.h>

/* A shorter block is done sooner than another thread could take the GIL over. */
#define SHORTEST_WITHOUT_GIL 8192

static bool take_workspaces(LineSearch *search)
{
    const LineScannerObject *scanner = search->scanner;
    return (!scanner->pattern ||
            (search->scan.workspace = engine_take_workspace(scanner->pattern))) &&
           (!scanner->candidates ||
            (search->block_scan.workspace = engine_take_workspace(scanner->candidates)));
}

static void return_workspaces(LineSearch *search)
{
    scan_finish(&search->scan);
    scan_finish(&search->block_scan);
    if (search->scan.workspace)
        workspace_return(search->scan.workspace);
    if (search->block_scan.workspace)
        workspace_return(search->block_scan.workspace);
    PyMem_RawFree(search->line.scratch);
    PyMem_RawFree(search->window.lengths);
}

static bool open_conditions(LineSearch *search)
{
    PyObject *scanners = search->scanner->conditions;
    Py_ssize_t count = scanners ? PyTuple_GET_SIZE(scanners) : 0;
    if (count && !(search->conditions = allocate(count, sizeof(LineSearch))))
        return false;
    for (Py_ssize_t i = 0; i < count; i++) {
        LineSearch *condition = &search->conditions[search->condition_count++];
        *condition = (LineSearch){.scanner = (LineScannerObject *)PyTuple_GET_ITEM(scanners, i),
                                  .fuel = search->fuel};
        if (!take_workspaces(condition))
            return false;
    }
    return true;
}

bool line_search_open(LineSearch *search, LineScannerObject *scanner, const void *data,
                      Position length)
{
    *search = (LineSearch){.scanner = scanner,
                           .block = {data, length, scanner->terminator},
                           .fuel = &search->own_fuel};
    Py_INCREF(scanner);
    fuel_start(search->fuel);
    if (take_workspaces(search) && open_conditions(search))
        return true;
    line_search_close(search);
    return false;
}

void line_search_release_gil(LineSearch *search)
{
    if (search->block.length >= SHORTEST_WITHOUT_GIL)
        release_gil(search->fuel);
}

void line_search_close(LineSearch *search)
{
    hold_gil(search->fuel);
    LineScannerObject *scanner = search->scanner;
    if (search->has_matched)
        publish(scanner->has_matched, true);
    if (search->scan.workspace)
        search->scan.workspace->steps += fuel_spent(search->fuel);
    return_workspaces(search);
    for (Py_ssize_t i = 0; i < search->condition_count; i++)
        return_workspaces(&search->conditions[i]);
    PyMem_RawFree(search->conditions);
    Py_DECREF(scanner);
}

Outcome line_search_start(LineSearch *search, Span text)
{
    Line *line = &search->line;
    line_load_raw(line, search->block.data + text.start, text.end - text.start);
    if (!search->scanner->is_raw && line_decode(line, search->fuel) == FAILED)
        return FAILED;
    search->position = search->window.end = 0;
    if (search->scanner->pattern) {
        scan_finish(&search->scan);
        scan_start(&search->scan, search->scanner->pattern, search->fuel, line->text, 0);
    }
    return FOUND;
}

Outcome line_search_next(LineSearch *search, bool retries_empty)
{
    if (search->scanner->literals) {
        Outcome outcome =
            literal_set_find(search->scanner->literals, search->fuel, &search->line.text,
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

static bool load_conditions(LineScannerObject *self, PyObject *conditions)
{
    if (!conditions || !PyTuple_GET_SIZE(conditions))
        return true;
    for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(conditions); i++) {
        PyObject *item = PyTuple_GET_ITEM(conditions, i);
        const LineScannerObject *condition = (LineScannerObject *)item;
        if (!Py_IS_TYPE(item, Py_TYPE(self)) || condition->conditions ||
            condition->terminator != self->terminator)
            return invalid("condition");
    }
    self->conditions = Py_NewRef(conditions);
    return true;
}

static PyObject *scanner_new(PyTypeObject *type, PyObject *arguments, PyObject *keywords)
{
    static char *names[] = {"verifier", "candidates", "inexactness", "terminator", "strips_return",
                            "inverts",  "is_raw",     "conditions",  NULL};
    PyObject *verifier, *candidates, *conditions = NULL;
    char terminator;
    int inexactness, strips_return, inverts, is_raw = false;
    if (!PyArg_ParseTupleAndKeywords(arguments, keywords, "OOicpp|pO!", names, &verifier,
                                     &candidates, &inexactness, &terminator, &strips_return,
                                     &inverts, &is_raw, &PyTuple_Type, &conditions) ||
        ((uint8_t)terminator >= 0x80 && !invalid("terminator")))
        return NULL;
    LineScannerObject *self = (LineScannerObject *)type->tp_alloc(type, 0);
    if (!self)
        return NULL;
    self->inexactness = inexactness;
    self->terminator = (uint8_t)terminator;
    self->strips_return = strips_return;
    self->inverts = inverts;
    self->is_raw = is_raw;
    if (!load_verifier(self, verifier) || !load_conditions(self, conditions) ||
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
    Py_XDECREF(self->conditions);
    type->tp_free(self);
    Py_DECREF(type);
}

static PyMethodDef line_methods[] = {
    {"select", (PyCFunction)line_scanner_select, METH_VARARGS, NULL},
    {"print", (PyCFunction)(void (*)(void))line_scanner_print, METH_VARARGS | METH_KEYWORDS, NULL},
#ifdef HAVE_POSIX_FILES
    {"search_files", (PyCFunction)(void (*)(void))line_scanner_search_files,
     METH_VARARGS | METH_KEYWORDS, NULL},
#endif
    {"last_lines", (PyCFunction)scanner_last_lines, METH_VARARGS, NULL},
    {0},
};

static PyMemberDef members[] = {
    {"has_matched", T_BOOL, offsetof(LineScannerObject, has_matched), READONLY, NULL},
    {0},
};

PyType_Spec line_scanner_spec = {
    .name = "regexkit._native.LineScanner",
    .basicsize = sizeof(LineScannerObject),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_IMMUTABLETYPE,
    .slots = (PyType_Slot[]){{Py_tp_new, scanner_new},
                             {Py_tp_dealloc, scanner_dealloc},
                             {Py_tp_methods, line_methods},
                             {Py_tp_members, members},
                             {0}},
};

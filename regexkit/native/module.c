/* The module `regexkit._native`. Each interpreter gets its own, with its own types. */
#include "grep/grep.h"
#include "base/unpack.h"
#include "binding/set_scan.h"
#include "columns/column_scan.h"
#include "lines/line_text.h"
#include "parser/parser.h"

static PyObject *use_vectors(PyObject *Py_UNUSED(module), PyObject *level)
{
    long wanted = PyLong_AsLong(level);
    if (wanted == -1 && PyErr_Occurred())
        return NULL;
    vector_level = (VectorLevel)Py_MAX(0, Py_MIN(wanted, (long)best_vector_level()));
    return PyLong_FromLong(vector_level);
}

static PyMethodDef functions[] = {
    {"make_set", make_set, METH_VARARGS,
     PyDoc_STR("The set with these bounds, for baseline programs.")},
    {"scan_column", scan_column, METH_VARARGS, PyDoc_STR("See columns/column_scan.h.")},
    {"use_vectors", use_vectors, METH_O,
     PyDoc_STR(
         "For tests: use at most no (0), 16-byte (1) or 32-byte (2) vectors. Returns the level.")},
    {0},
};

static int module_exec(PyObject *module)
{
    ModuleState *state = PyModule_GetState(module);
    bool succeeded =
        polling_init() && PyModule_AddFunctions(module, cache_budget_functions) == 0 &&
        add_type(module, &pattern_spec, &state->pattern_type) &&
        add_type(module, &match_spec, &state->match_type) &&
        add_type(module, &stream_match_spec, &state->stream_match_type) &&
        add_type(module, &scanner_spec, &state->scanner_type) &&
        add_type(module, &parser_spec, NULL) && engine_add_constants(module) &&
        add_type(module, &literal_index_spec, NULL) && add_type(module, &searcher_spec, NULL) &&
        add_type(module, &set_base_spec, NULL) && add_type(module, &set_iterator_spec, NULL) &&
        add_type(module, &stream_reader_spec, NULL) && add_type(module, &cursor_spec, NULL) &&
        add_type(module, &buffer_spec, &state->buffer_type) &&
        add_type(module, &column_result_spec, NULL) && grep_add_types(module) == 0;
#ifdef Py_GIL_DISABLED
    /* Every thread would write to these counts, for each object freed. This makes them immortal. */
    if (succeeded) {
        Py_SET_REFCNT(state->match_type, PY_SSIZE_T_MAX);
        Py_SET_REFCNT(state->scanner_type, PY_SSIZE_T_MAX);
    }
#endif
    return succeeded ? 0 : -1;
}

static int module_traverse(PyObject *module, visitproc visit, void *arg)
{
    ModuleState *state = PyModule_GetState(module);
    Py_VISIT(state->pattern_type);
    Py_VISIT(state->match_type);
    Py_VISIT(state->stream_match_type);
    Py_VISIT(state->scanner_type);
    Py_VISIT(state->buffer_type);
    return 0;
}

static int module_clear(PyObject *module)
{
    ModuleState *state = PyModule_GetState(module);
    Py_CLEAR(state->pattern_type);
    Py_CLEAR(state->match_type);
    Py_CLEAR(state->stream_match_type);
    Py_CLEAR(state->scanner_type);
    Py_CLEAR(state->buffer_type);
    return 0;
}

static void module_free(void *module)
{
    module_clear(module);
}

static PyModuleDef_Slot slots[] = {
    {Py_mod_exec, module_exec},
#if PY_VERSION_HEX >= 0x030C0000
    {Py_mod_multiple_interpreters, Py_MOD_PER_INTERPRETER_GIL_SUPPORTED},
#endif
#ifdef Py_GIL_DISABLED
    {Py_mod_gil, Py_MOD_GIL_NOT_USED},
#endif
    {0},
};

static struct PyModuleDef definition = {
    PyModuleDef_HEAD_INIT,
    .m_name = "regexkit._native",
    .m_size = sizeof(ModuleState),
    .m_methods = functions,
    .m_slots = slots,
    .m_traverse = module_traverse,
    .m_clear = module_clear,
    .m_free = module_free,
};

PyMODINIT_FUNC PyInit__native(void)
{
    /* Every interpreter sets these globals to the same values. */
    vector_level = best_vector_level();
    line_text_init();
    return PyModuleDef_Init(&definition);
}

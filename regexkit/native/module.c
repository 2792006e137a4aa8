/* The module `regexkit._native`. */
#include "grep/grep.h"
#include "binding/objects.h"

PyTypeObject *pattern_type, *match_type, *scanner_type;
static PyTypeObject *literal_index_type;

static PyObject *use_vectors(PyObject *Py_UNUSED(module), PyObject *level)
{
    long wanted = PyLong_AsLong(level);
    if (wanted == -1 && PyErr_Occurred())
        return NULL;
    vector_level = (VectorLevel)Py_MAX(0, Py_MIN(wanted, (long)best_vector_level()));
    return PyLong_FromLong(vector_level);
}

static PyMethodDef functions[] = {
    {"use_vectors", use_vectors, METH_O,
     PyDoc_STR("For tests: use at most none (0), SSE2 (1) or AVX2 (2). Returns the level in use.")},
    {0},
};

static struct PyModuleDef definition = {
    PyModuleDef_HEAD_INIT,
    .m_name = "regexkit._native",
    .m_size = -1,
    .m_methods = functions,
};

static bool add_type(PyObject *module, PyType_Spec *spec, PyTypeObject **type)
{
    return (*type = (PyTypeObject *)PyType_FromSpec(spec)) && PyModule_AddType(module, *type) == 0;
}

PyMODINIT_FUNC PyInit__native(void)
{
    vector_level = best_vector_level();
    PyObject *module = PyModule_Create(&definition);
    if (module &&
        !(engine_add_constants(module) && add_type(module, &pattern_spec, &pattern_type) &&
          add_type(module, &match_spec, &match_type) &&
          add_type(module, &scanner_spec, &scanner_type) &&
          add_type(module, &literal_index_spec, &literal_index_type) &&
          grep_add_types(module) == 0))
        Py_CLEAR(module);
    return module;
}

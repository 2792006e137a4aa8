#include "grep/line_scanner.h"
#include "base/unpack.h"

static PyMethodDef functions[] = {
#ifdef HAVE_POSIX_FILES
    {"list_directory", list_directory, METH_VARARGS, NULL},
#endif
    {0},
};

#define ADD(name) (PyModule_AddIntConstant(module, "GREP_" #name, name) == 0)

int grep_add_types(PyObject *module)
{
    bool succeeded =
        add_type(module, &literal_set_spec, NULL) && add_type(module, &line_scanner_spec, NULL) &&
        ADD(SPLIT_AT_NULS) && ADD(COUNT_LINES) && ADD(CHECK_UTF8) && ADD(WHOLE_LINES) &&
        ADD(ONLY_MATCHES) && ADD(JSON) && ADD(NOTHING_PRINTED) && ADD(INEXACT_NON_ASCII) &&
        ADD(INEXACT_RETURN) && ADD(INEXACT_ALWAYS) && ADD(ENTRY_DIRECTORY) && ADD(ENTRY_LINK) &&
        ADD(ENTRY_DEVICE) && ADD(FILE_IS_TEXT) && ADD(FILE_IS_BINARY) && ADD(FILE_IS_UNUSUAL) &&
        PyModule_AddFunctions(module, functions) == 0;
#ifndef HAVE_POSIX_FILES
    succeeded = succeeded && PyModule_AddObjectRef(module, "list_directory", Py_None) == 0;
#endif
    return succeeded ? 0 : -1;
}

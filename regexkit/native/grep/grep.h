/* grep's types in the module, and the numbers that they share with the Python. */
#ifndef REGEXKIT_GREP_H
#define REGEXKIT_GREP_H

#include "base/common.h"

/* `layout.py`, `paths.py`, `file_batch.py` and `line_candidates.py` explain these. A test compares
 * their values. */
enum { SPLIT_AT_NULS = 1, COUNT_LINES = 2, CHECK_UTF8 = 4 };
enum { WHOLE_LINES, ONLY_MATCHES, JSON };
enum { NOTHING_PRINTED = -1 };
enum { ENTRY_DIRECTORY = 1, ENTRY_LINK, ENTRY_DEVICE };
enum { FILE_IS_TEXT, FILE_IS_BINARY, FILE_IS_UNUSUAL };
enum { INEXACT_NON_ASCII = 1, INEXACT_RETURN = 2, INEXACT_ALWAYS = 4 };

/* Elsewhere Python opens every file and directory. */
#if defined(__unix__) || defined(__APPLE__)
#define HAVE_POSIX_FILES 1
PyObject *list_directory(PyObject *module, PyObject *arguments);
#endif

/* Returns 0, or -1 with an exception set. */
int grep_add_types(PyObject *module);

#endif

/* grep's types in the module, and the numbers that they share with `grep/lines/`. */
#ifndef REGEXKIT_GREP_H
#define REGEXKIT_GREP_H

#include "base/common.h"

/* `layout.py` and `candidates.py` explain these. A test compares their values. */
enum { SPLIT_AT_NULS = 1, COUNT_LINES = 2, CHECK_UTF8 = 4 };
enum { WHOLE_LINES, ONLY_MATCHES, JSON };
enum { NOTHING_PRINTED = -1 };
enum { INEXACT_NON_ASCII = 1, INEXACT_RETURN = 2, INEXACT_ALWAYS = 4 };

/* Returns 0, or -1 with an exception set. */
int grep_add_types(PyObject *module);

#endif

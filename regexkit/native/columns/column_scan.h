/* Run one method on each row of an Arrow array, without the GIL.
   `columns/questions.py` says in Python what each gives for a row, and is the twin.

   The engines see one row at a time, as in grep, so no match can cross into the next. Two things
   are done for a whole batch at once: finding that it is ASCII, so that no row needs decoding, and
   searching it for the pattern's needles, so that a row without one needs no engine. */
#ifndef REGEXKIT_COLUMN_SCAN_H
#define REGEXKIT_COLUMN_SCAN_H

#include "columns/result.h"

/* scan_column(result, method, patterns, filters, template, max_count, rows, start, stop)

   Adds the answers for those rows to the result. `method` is the name of a public function, and
   only "which" has several patterns. `filters` has a tuple for each pattern, as in
   `columns/prefilters.py`. For "which" it may be the set's LiteralIndex instead.
   `template` is a tuple of bytes and group numbers. */
PyObject *scan_column(PyObject *module, PyObject *arguments);

#endif

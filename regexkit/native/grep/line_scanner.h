/* The LineScanner type: grep's loops over a block of lines.
   `lines/python_scanner.py` is the twin, and says what the methods do. */
#ifndef REGEXKIT_LINE_SCANNER_H
#define REGEXKIT_LINE_SCANNER_H

#include "lines/line_bytes.h"
#include "grep/line_literals.h"
#include "lines/line_text.h"
#include "grep/grep.h"
#include "engine/scan.h"

/* In units of `Fuel`: the fixed cost of verifying or printing a line. */
#define COST_OF_LINE 16

/* Threads share it. Only `has_matched` changes. */
typedef struct {
    PyObject_HEAD
    /* The verifier, which decides on a line's characters: one of the two. */
    Engine *pattern;
    LiteralSetObject *literals;
    Engine *candidates; /* may be NULL; see `lowering/line_candidates.py` */
    int inexactness;
    PyObject *verifier_owner, *candidates_owner; /* these keep the above alive */
    PyObject *conditions; /* a tuple of scanners that have none themselves; may be NULL */
    uint8_t terminator;
    bool strips_return, inverts, is_raw;
    atomic_bool has_matched;
} LineScannerObject;

/* One call's work on its blocks. Between opening and closing it, the GIL may be released. */
typedef struct LineSearch {
    LineScannerObject *scanner;
    Block block;
    Fuel *fuel, own_fuel; /* a condition's search spends that of the main one */
    struct LineSearch *conditions;
    Py_ssize_t condition_count;
    Scan block_scan; /* by the candidate pattern */
    bool has_matched;
    Line line;
    Scan scan; /* by the verifier */
    LiteralWindow window;
    Position position;
    Span match; /* in characters */
} LineSearch;

extern PyType_Spec line_scanner_spec;

/* line_scanner.c */
bool line_search_open(LineSearch *search, LineScannerObject *scanner, const void *data,
                      Position length);
void line_search_release_gil(LineSearch *search);
void line_search_close(LineSearch *search);
/* Start on another line, whose text is this span of the block. */
Outcome line_search_start(LineSearch *search, Span text);
/* Find the line's next match.
   After an empty match, `sub` tries the same place for a longer one, and grep moves on. */
Outcome line_search_next(LineSearch *search, bool retries_empty);

/* The line from `start` to `next`, without its ending. */
INLINE Span line_search_text(const LineSearch *search, Position start, Position next)
{
    Position end = next - 1;
    bool has_return = end > start && search->block.data[end - 1] == '\r';
    return (Span){start, end - (has_return && search->scanner->strips_return)};
}

/* The selected lines of a block, as ranges of consecutive ones. */
typedef struct {
    LineSearch *search;
    Span *ranges; /* the caller's to free */
    size_t range_count, capacity;
    Position count, limit;
} Selection;

/* line_select.c. Fills the selection afresh from the search's block. */
bool select_lines(Selection *selection);
PyObject *line_scanner_select(LineScannerObject *self, PyObject *arguments);

/* line_print.c */
PyObject *line_scanner_print(LineScannerObject *self, PyObject *arguments, PyObject *keywords);

/* file_batch.c */
PyObject *line_scanner_search_files(LineScannerObject *self, PyObject *arguments,
                                    PyObject *keywords);

#endif

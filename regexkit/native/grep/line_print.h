/* Printing the selected lines of a block, and their context.
   `lines/layout.py` describes the layout, and `lines/python_printer.py` is the twin. */
#ifndef REGEXKIT_LINE_PRINT_H
#define REGEXKIT_LINE_PRINT_H

#include "grep/line_output.h"
#include "grep/line_scanner.h"

#define NO_GROUP (-1)

typedef struct {
    Piece open, close;
} Around;

typedef struct {
    Piece head, after_name, before_text;
    Around number, offset, match;
    PyObject *held;
} Style;

typedef struct {
    Piece text;
    int64_t group; /* or NO_GROUP, for the text */
} TemplatePart;

typedef struct {
    int form, shows_number, shows_offset, shows_column, number_width;
    Position before, after;
    Piece name, separator;
    TemplatePart *template; /* may be NULL */
    Py_ssize_t template_length;
    Style selected, context;
    PyObject *held; /* owns the bytes that the pieces point into */
} Layout;

typedef struct {
    LineSearch *search;
    Output output;
    Layout layout;
    long long offset, last_end; /* in the file: of the block, and of the last line printed */
    long long number;           /* of the line at `counted` */
    Position counted;
    Position pending; /* lines of context still owed */
} Printer;

/* For a zeroed Printer. These two need the GIL, and it is closed even if opening fails. */
bool printer_open(Printer *printer, LineSearch *search, PyObject *layout, PyObject *write);
void printer_close(Printer *printer);

/* Print the search's block. `ranges` holds Spans. A failure shows in `output.has_failed`. */
void printer_put_block(Printer *printer, Piece ranges);

#endif

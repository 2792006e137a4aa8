/* `LineScanner.print`: the selected lines of a block, and their context.
   `lines/layout.py` describes the layout, and `lines/python_printer.py` is the twin. */
#include "grep/line_output.h"
#include "grep/line_scanner.h"
#include "base/unpack.h"

enum { WHOLE_LINES, ONLY_MATCHES, JSON };

#define NOTHING_PRINTED (-1)
#define NO_GROUP (-1)
#define COST_OF_LINE 16

typedef struct {
    Piece head, number_open, number_close, offset_open, offset_close, text_open;
    Piece match_open, match_close;
} Style;

typedef struct {
    Piece text;
    int64_t group; /* or NO_GROUP, for the text */
} TemplatePart;

typedef struct {
    int form, shows_number, shows_offset, number_width;
    Position before, after;
    Piece separator;
    TemplatePart *template; /* may be NULL */
    Py_ssize_t template_length;
    Style selected, context;
} Layout;

typedef struct {
    LineSearch search;
    Output output;
    Layout layout;
    long long offset, last_end; /* in the file: of the block, and of the last line printed */
    long long number;           /* of the line at `counted` */
    Position counted;
} Printer;

INLINE Piece piece_of(const Printer *printer, Position start, Position end)
{
    return (Piece){(const char *)printer->search.block.data + start, end - start};
}

/* For a span of characters in the current line. */
INLINE Span bytes_of(Printer *printer, Span characters)
{
    Line *line = &printer->search.line;
    Position base = line->bytes - printer->search.block.data;
    Position start = base + line_byte_of(line, characters.start);
    return (Span){start, base + line_byte_of(line, characters.end)};
}

INLINE void put_text(Printer *printer, Piece piece)
{
    if (printer->layout.form == JSON)
        output_put_escaped(&printer->output, piece);
    else
        output_put(&printer->output, piece);
}

INLINE void put_prefix(Printer *printer, const Style *style, Span text)
{
    Output *output = &printer->output;
    output_put(output, style->head);
    if (printer->layout.shows_number) {
        output_put(output, style->number_open);
        output_put_number(output, printer->number, printer->layout.number_width);
        output_put(output, style->number_close);
    }
    if (printer->layout.shows_offset) {
        output_put(output, style->offset_open);
        output_put_number(output, printer->offset + text.start, printer->layout.number_width);
        output_put(output, style->offset_close);
    }
    if (text.start < text.end)
        output_put(output, style->text_open);
}

static void put_replacement(Printer *printer)
{
    LineSearch *search = &printer->search;
    for (Py_ssize_t i = 0; i < printer->layout.template_length && !printer->output.has_failed;
         i++) {
        Py_ssize_t group = (Py_ssize_t)printer->layout.template[i].group;
        if (group == NO_GROUP) {
            put_text(printer, printer->layout.template[i].text);
            continue;
        }
        Span span = search->match;
        if (group && scan_find_groups(&search->scan) == FAILED) {
            printer->output.has_failed = true;
        } else if (!group || group_span(scan_slots(&search->scan), group, &span)) {
            span = bytes_of(printer, span);
            put_text(printer, piece_of(printer, span.start, span.end));
        }
    }
}

/* Move to the line's next match, and give its bytes. Empty ones count only as `sub` counts them. */
static bool next_match(Printer *printer, bool like_sub, Span *bytes)
{
    LineSearch *search = &printer->search;
    while (!printer->output.has_failed) {
        Outcome outcome = line_search_next(search, like_sub);
        printer->output.has_failed = outcome == FAILED;
        if (outcome != FOUND)
            break;
        if (like_sub || search->match.start < search->match.end) {
            *bytes = bytes_of(printer, search->match);
            return true;
        }
    }
    return false;
}

static void put_match(Printer *printer, const Style *style, Span match)
{
    output_put(&printer->output, style->match_open);
    if (!printer->layout.template)
        output_put(&printer->output, piece_of(printer, match.start, match.end));
    else
        put_replacement(printer);
    output_put(&printer->output, style->match_close);
}

static void put_json(Printer *printer, Span text, bool has_matches)
{
    Output *output = &printer->output;
    output_put(output, PIECE("\"text\":\""));
    put_text(printer, piece_of(printer, text.start, text.end));
    output_put(output, PIECE("\",\"matches\":["));
    Span match;
    for (bool is_first = true; has_matches && next_match(printer, false, &match);
         is_first = false) {
        output_put(output, is_first ? PIECE("{\"start\":") : PIECE(",{\"start\":"));
        output_put_number(output, printer->search.match.start, 0);
        output_put(output, PIECE(",\"end\":"));
        output_put_number(output, printer->search.match.end, 0);
        output_put(output, PIECE(",\"text\":\""));
        put_text(printer, piece_of(printer, match.start, match.end));
        if (printer->layout.template) {
            output_put(output, PIECE("\",\"replacement\":\""));
            put_replacement(printer);
        }
        output_put(output, PIECE("\"}"));
    }
    output_put(output, PIECE("]}\n"));
}

INLINE void put_line(Printer *printer, const Style *style, Span line, bool shows_matches)
{
    LineSearch *search = &printer->search;
    Output *output = &printer->output;
    Span text = line_search_text(search, line.start, line.end), match;
    if (shows_matches && line_search_start(search, text) == FAILED) {
        output->has_failed = true;
        return;
    }
    if (printer->layout.form == ONLY_MATCHES) {
        while (shows_matches && next_match(printer, false, &match)) {
            put_prefix(printer, style, match);
            put_match(printer, style, match);
            output_put(output, piece_of(printer, line.end - 1, line.end));
        }
        return;
    }
    put_prefix(printer, style, text);
    if (printer->layout.form == JSON) {
        put_json(printer, text, shows_matches);
        return;
    }
    while (shows_matches && next_match(printer, printer->layout.template, &match)) {
        output_put(output, piece_of(printer, line.start, match.start));
        put_match(printer, style, match);
        line.start = match.end;
    }
    output_put(output, piece_of(printer, line.start, line.end));
}

static void put_lines(Printer *printer, Span lines, bool are_selected)
{
    if (lines.start == lines.end)
        return;
    const Layout *layout = &printer->layout;
    const Style *style = are_selected ? &layout->selected : &layout->context;
    const Block *block = &printer->search.block;
    Output *output = &printer->output;
    if (printer->last_end != NOTHING_PRINTED && printer->last_end != printer->offset + lines.start)
        output_put(output, layout->separator);
    printer->last_end = printer->offset + lines.end;
    bool shows_matches =
        are_selected != printer->search.scanner->inverts &&
        (layout->form != WHOLE_LINES || layout->template || style->match_open.length);
    if (layout->form == WHOLE_LINES && !shows_matches && !style->head.length &&
        !style->text_open.length && !layout->shows_number && !layout->shows_offset) {
        output_put(output, piece_of(printer, lines.start, lines.end));
        return;
    }
    if (layout->shows_number)
        printer->number += block_count_lines(block, printer->counted, lines.start);
    printer->counted = lines.end;
    for (Position at = lines.start; at < lines.end && !output->has_failed; printer->number++) {
        Span line = {at, block_next_line(block, at)};
        at = line.end;
        put_line(printer, style, line, shows_matches);
        output->has_failed = output->has_failed || !fuel_spend(output->fuel, COST_OF_LINE);
    }
}

/* Print up to `*pending` lines of context from `at`, short of `stop`. Returns where they end. */
static Position put_pending(Printer *printer, Position at, Position stop, Position *pending)
{
    Position end = at;
    for (; *pending > 0 && end < stop; --*pending)
        end = Py_MIN(stop, block_next_line(&printer->search.block, end));
    put_lines(printer, (Span){at, end}, false);
    return end;
}

static void put_block(Printer *printer, Piece runs, Position *pending)
{
    const Block *block = &printer->search.block;
    Position at = 0;
    for (Py_ssize_t i = 0; i < runs.length && !printer->output.has_failed; i += sizeof(Span)) {
        Span run;
        memcpy(&run, runs.data + i, sizeof run);
        if (run.start < at || run.end <= run.start || run.end > block->length) {
            hold_gil(&printer->search.fuel);
            printer->output.has_failed = !invalid("run of lines");
            return;
        }
        at = put_pending(printer, at, run.start, pending);
        Position before = block_lines_back(block, at, run.start, printer->layout.before);
        put_lines(printer, (Span){before, run.start}, false);
        put_lines(printer, run, true);
        at = run.end;
        *pending = printer->layout.after;
    }
    put_pending(printer, at, block->length, pending);
    output_flush(&printer->output);
}

#define PARSED(piece) &(piece).data, &(piece).length

static bool load_style(Style *style, PyObject *packed)
{
    return unpack_tuple(packed, "y#y#y#y#y#y#y#y#", PARSED(style->head), PARSED(style->number_open),
                        PARSED(style->number_close), PARSED(style->offset_open),
                        PARSED(style->offset_close), PARSED(style->text_open),
                        PARSED(style->match_open), PARSED(style->match_close));
}

static bool load_template(Layout *layout, PyObject *template, Py_ssize_t groups)
{
    if (!PyTuple_Check(template))
        return template == Py_None || invalid("template");
    layout->template_length = PyTuple_GET_SIZE(template);
    if (!(layout->template = allocate(layout->template_length + 1, sizeof(TemplatePart))))
        return false;
    for (Py_ssize_t i = 0; i < layout->template_length; i++) {
        PyObject *item = PyTuple_GET_ITEM(template, i);
        TemplatePart *part = &layout->template[i];
        if (PyBytes_Check(item))
            *part = (TemplatePart){{PyBytes_AS_STRING(item), PyBytes_GET_SIZE(item)}, NO_GROUP};
        else if (!unpack_integer(item, 0, groups, &part->group))
            return false;
    }
    return true;
}

/* The layout borrows from `packed`. Free its template even if this fails. */
static bool load_layout(Layout *layout, PyObject *packed, Py_ssize_t groups)
{
    PyObject *template, *selected, *context;
    return unpack_tuple(packed, "ippinny#OOO", &layout->form, &layout->shows_number,
                        &layout->shows_offset, &layout->number_width, &layout->before,
                        &layout->after, PARSED(layout->separator), &template, &selected,
                        &context) &&
           ((layout->form >= WHOLE_LINES && layout->form <= JSON) || invalid("layout")) &&
           load_style(&layout->selected, selected) && load_style(&layout->context, context) &&
           load_template(layout, template, groups);
}

static PyObject *call_packed(PyObject *layout)
{
    /* Interned, or the cache of methods would keep a copy of the name from each call. */
    PyObject *name = PyUnicode_InternFromString("packed");
    PyObject *packed = name ? PyObject_CallMethodNoArgs(layout, name) : NULL;
    Py_XDECREF(name);
    return packed;
}

static bool is_offset(long long value)
{
    return (value >= 0 && value <= INT64_MAX / 2) || invalid("position");
}

PyObject *line_scanner_print(LineScannerObject *self, PyObject *arguments)
{
    Py_buffer buffer;
    Printer printer = {.output.fuel = &printer.search.fuel};
    Piece runs;
    PyObject *layout, *packed, *result = NULL;
    Position pending;
    if (!PyArg_ParseTuple(arguments, "y*y#OOLLnL", &buffer, PARSED(runs), &layout,
                          &printer.output.write, &printer.offset, &printer.number, &pending,
                          &printer.last_end))
        return NULL;
    Py_ssize_t groups = self->pattern ? self->pattern->engine.settings.groups : 0;
    if ((packed = call_packed(layout)) && load_layout(&printer.layout, packed, groups) &&
        is_offset(printer.offset) && is_offset(printer.number) &&
        (runs.length % sizeof(Span) == 0 || invalid("run of lines")) &&
        ((printer.output.buffer = PyMem_RawMalloc(OUTPUT_CAPACITY)) || PyErr_NoMemory()) &&
        line_search_open(&printer.search, self, &buffer)) {
        line_search_release_gil(&printer.search);
        put_block(&printer, runs, &pending);
        line_search_close(&printer.search);
        if (!printer.output.has_failed)
            result = Py_BuildValue("nL", pending, printer.last_end);
    }
    PyMem_RawFree(printer.output.buffer);
    PyMem_RawFree(printer.layout.template);
    Py_XDECREF(packed);
    PyBuffer_Release(&buffer);
    return result;
}

#include "grep/line_print.h"
#include "base/unpack.h"

INLINE Piece piece_of(const Printer *printer, Position start, Position end)
{
    return (Piece){(const char *)printer->search->block.data + start, end - start};
}

/* Where a span of the current line's characters lies in the block. */
INLINE Span bytes_of(Printer *printer, Span characters)
{
    Line *line = &printer->search->line;
    Position base = line->bytes - printer->search->block.data;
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

/* A `column` of 0 is left out. */
INLINE void put_prefix(Printer *printer, const Style *style, Span text, Position column)
{
    Output *output = &printer->output;
    output_put(output, style->head);
    put_text(printer, printer->layout.name);
    output_put(output, style->after_name);
    if (printer->layout.shows_number) {
        output_put(output, style->number.open);
        output_put_number(output, printer->number, printer->layout.number_width);
        output_put(output, style->number.close);
    }
    if (column) {
        output_put(output, style->number.open);
        output_put_number(output, column, 0);
        output_put(output, style->number.close);
    }
    if (printer->layout.shows_offset) {
        output_put(output, style->offset.open);
        output_put_number(output, printer->offset + text.start, printer->layout.number_width);
        output_put(output, style->offset.close);
    }
    if (text.start < text.end)
        output_put(output, style->before_text);
}

static void put_replacement(Printer *printer)
{
    LineSearch *search = printer->search;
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
        } else if (!group || span_of_group(scan_slots(&search->scan), group, &span)) {
            span = bytes_of(printer, span);
            put_text(printer, piece_of(printer, span.start, span.end));
        }
    }
}

/* Move to the line's next match, and give its bytes. Empty ones are skipped, unless `like_sub`. */
static bool next_match(Printer *printer, bool like_sub, Span *bytes)
{
    LineSearch *search = printer->search;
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
    output_put(&printer->output, style->match.open);
    if (!printer->layout.template)
        output_put(&printer->output, piece_of(printer, match.start, match.end));
    else
        put_replacement(printer);
    output_put(&printer->output, style->match.close);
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
        output_put_number(output, printer->search->match.start, 0);
        output_put(output, PIECE(",\"end\":"));
        output_put_number(output, printer->search->match.end, 0);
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

/* Print the line once for each match. False if it has none to show. */
static bool put_each_match(Printer *printer, const Style *style, Span line)
{
    const Layout *layout = &printer->layout;
    bool is_whole = layout->form == WHOLE_LINES, has_printed = false;
    for (Span match; next_match(printer, false, &match); has_printed = true) {
        put_prefix(printer, style, match, layout->shows_column ? match.start - line.start + 1 : 0);
        if (is_whole)
            output_put(&printer->output, piece_of(printer, line.start, match.start));
        put_match(printer, style, match);
        output_put(&printer->output,
                   piece_of(printer, is_whole ? match.end : line.end - 1, line.end));
    }
    return has_printed;
}

INLINE void put_line(Printer *printer, const Style *style, Span line, bool shows_matches)
{
    LineSearch *search = printer->search;
    Output *output = &printer->output;
    Span text = line_search_text(search, line.start, line.end), match;
    if (shows_matches && line_search_start(search, text) == FAILED) {
        output->has_failed = true;
        return;
    }
    const Layout *layout = &printer->layout;
    if (layout->form == ONLY_MATCHES || layout->shows_column) {
        if ((shows_matches && put_each_match(printer, style, line)) || layout->form == ONLY_MATCHES)
            return;
        shows_matches = false;
    }
    put_prefix(printer, style, text, layout->shows_column && style == &layout->selected);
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
    const Block *block = &printer->search->block;
    Output *output = &printer->output;
    if (printer->last_end != NOTHING_PRINTED && printer->last_end != printer->offset + lines.start)
        output_put(output, layout->separator);
    printer->last_end = printer->offset + lines.end;
    bool shows_matches = are_selected != printer->search->scanner->inverts &&
                         (layout->form != WHOLE_LINES || layout->shows_column || layout->template ||
                          style->match.open.length);
    if (layout->form == WHOLE_LINES && !shows_matches && !style->head.length &&
        !layout->name.length && !style->after_name.length && !style->before_text.length &&
        !layout->shows_number && !layout->shows_offset && !layout->shows_column) {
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

/* Print up to `pending` lines of context from `at`, short of `stop`. Returns where they end. */
static Position put_pending(Printer *printer, Position at, Position stop)
{
    Position end = at;
    for (; printer->pending > 0 && end < stop; printer->pending--)
        end = Py_MIN(stop, block_next_line(&printer->search->block, end));
    put_lines(printer, (Span){at, end}, false);
    return end;
}

void printer_put_block(Printer *printer, Piece ranges)
{
    const Block *block = &printer->search->block;
    Position at = 0;
    for (Py_ssize_t i = 0; i < ranges.length && !printer->output.has_failed; i += sizeof(Span)) {
        Span range;
        memcpy(&range, ranges.data + i, sizeof range);
        if (range.start < at || range.end <= range.start || range.end > block->length) {
            hold_gil(printer->search->fuel);
            printer->output.has_failed = !invalid("range of lines");
            return;
        }
        at = put_pending(printer, at, range.start);
        Position before = block_lines_back(block, at, range.start, printer->layout.before);
        put_lines(printer, (Span){before, range.start}, false);
        put_lines(printer, range, true);
        at = range.end;
        printer->pending = printer->layout.after;
    }
    put_pending(printer, at, block->length);
}

#define PARSED(piece) &(piece).data, &(piece).length

/* A copy that no Python code can change, so that its values may be borrowed while it is held. */
static PyObject *attributes_of(PyObject *object)
{
    PyObject *attributes = PyObject_GenericGetDict(object, NULL);
    PyObject *copy = attributes ? PyDict_Copy(attributes) : NULL;
    Py_XDECREF(attributes);
    return copy;
}

static int load_around(PyObject *pair, Around *around)
{
    return unpack_tuple(pair, "y#y#", PARSED(around->open), PARSED(around->close));
}

static int load_style(PyObject *object, Style *style)
{
    static char *names[] = {"head",        "around_number", "around_offset",
                            "before_text", "around_match",  "after_name",
                            NULL};
    return (style->held = attributes_of(object)) &&
           unpack_fields(style->held, "y#O&O&y#O&y#", names, PARSED(style->head), load_around,
                         &style->number, load_around, &style->offset, PARSED(style->before_text),
                         load_around, &style->match, PARSED(style->after_name));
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

static bool load_layout(Layout *layout, PyObject *object, Py_ssize_t groups)
{
    static char *names[] = {"selected",     "context",      "form",  "shows_number", "shows_offset",
                            "number_width", "before",       "after", "separator",    "template",
                            "name",         "shows_column", NULL};
    PyObject *template;
    return (layout->held = attributes_of(object)) &&
           unpack_fields(layout->held, "O&O&ippinny#Oy#p", names, load_style, &layout->selected,
                         load_style, &layout->context, &layout->form, &layout->shows_number,
                         &layout->shows_offset, &layout->number_width, &layout->before,
                         &layout->after, PARSED(layout->separator), &template, PARSED(layout->name),
                         &layout->shows_column) &&
           ((layout->form >= WHOLE_LINES && layout->form <= JSON) || invalid("layout")) &&
           load_template(layout, template, groups);
}

bool printer_open(Printer *printer, LineSearch *search, PyObject *layout, PyObject *write)
{
    Engine *pattern = search->scanner->pattern;
    printer->search = search;
    printer->output = (Output){.write = write, .fuel = search->fuel};
    return load_layout(&printer->layout, layout, pattern ? pattern->settings.groups : 0) &&
           ((printer->output.buffer = PyMem_RawMalloc(OUTPUT_CAPACITY)) || PyErr_NoMemory());
}

void printer_close(Printer *printer)
{
    PyMem_RawFree(printer->output.buffer);
    PyMem_RawFree(printer->layout.template);
    Py_XDECREF(printer->layout.selected.held);
    Py_XDECREF(printer->layout.context.held);
    Py_XDECREF(printer->layout.held);
}

static bool is_offset(long long value)
{
    return (value >= 0 && value <= INT64_MAX / 2) || invalid("position");
}

PyObject *line_scanner_print(LineScannerObject *self, PyObject *arguments, PyObject *keywords)
{
    static char *names[] = {"block",  "ranges",  "layout",   "write", "offset",
                            "number", "pending", "last_end", NULL};
    Py_buffer buffer;
    LineSearch search;
    Printer printer = {.last_end = NOTHING_PRINTED};
    Piece ranges;
    PyObject *layout, *write, *result = NULL;
    if (!PyArg_ParseTupleAndKeywords(arguments, keywords, "y*y#OOLL|nL", names, &buffer,
                                     PARSED(ranges), &layout, &write, &printer.offset,
                                     &printer.number, &printer.pending, &printer.last_end))
        return NULL;
    if (is_offset(printer.offset) && is_offset(printer.number) &&
        (ranges.length % sizeof(Span) == 0 || invalid("range of lines")) &&
        line_search_open(&search, self, buffer.buf, buffer.len)) {
        bool succeeded = printer_open(&printer, &search, layout, write);
        if (succeeded) {
            line_search_release_gil(&search);
            printer_put_block(&printer, ranges);
            output_flush(&printer.output);
        }
        line_search_close(&search);
        if (succeeded && !printer.output.has_failed)
            result = Py_BuildValue("nL", printer.pending, printer.last_end);
        printer_close(&printer);
    }
    PyBuffer_Release(&buffer);
    return result;
}

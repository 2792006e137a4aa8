/* `LineScanner.select`: which lines of a block are selected. */
#include "grep/line_scanner.h"
#include "base/unpack.h"

/* From `lines/layout.py`. */
enum { SPLIT_AT_NULS = 1, COUNT_LINES = 2, CHECK_UTF8 = 4 };

#define COST_OF_LINE 16

typedef struct {
    LineSearch search;
    Scan finding; /* of the whole block, if there is a finder */
    Span *runs;
    size_t run_count, capacity;
    Position count, limit;
} Selection;

/* The finder looks at one byte on each side of its match, and no further. */
INLINE bool is_in_doubt(const Block *block, Span match, int doubts)
{
    if (!doubts || doubts & DOUBT_ALWAYS)
        return doubts;
    uint8_t all = 0, has_return = 0;
    for (Position at = Py_MAX(match.start - 1, 0); at <= match.end; at++) {
        all |= block->data[at];
        has_return |= block->data[at] == '\r';
    }
    return (doubts & DOUBT_NON_ASCII && all >= 0x80) || (doubts & DOUBT_RETURN && has_return);
}

static Outcome judge(LineSearch *search, Span line)
{
    if (!fuel_spend(&search->fuel, COST_OF_LINE) ||
        line_search_start(search, line_search_text(search, line.start, line.end)) == FAILED)
        return FAILED;
    if (search->scanner->literals)
        return literal_set_occurs(search->scanner->literals, &search->fuel, &search->line.text);
    return line_search_next(search, false);
}

/* The first line from `from` on that matches, with its terminator. */
INLINE Outcome next_matching_line(Selection *selection, Position from, Span *line)
{
    LineSearch *search = &selection->search;
    const Block *block = &search->block;
    Scan *finding = &selection->finding;
    for (; from < block->length; from = line->end) {
        if (search->scanner->finder) {
            finding->position = from;
            finding->refuses_empty = false;
            Outcome outcome = scan_next(finding, ANYWHERE);
            if (outcome != FOUND)
                return outcome;
            line->start = block_line_start(block, from, finding->span.start);
            line->end = block_next_line(block, finding->span.end);
            if (!is_in_doubt(block, finding->span, search->scanner->doubts))
                return FOUND;
        } else {
            *line = (Span){from, block_next_line(block, from)};
        }
        Outcome outcome = judge(search, *line);
        if (outcome != NOT_FOUND)
            return outcome;
    }
    return NOT_FOUND;
}

INLINE Outcome add_run(Selection *selection, Span run, Position lines)
{
    selection->count += lines;
    if (selection->run_count && selection->runs[selection->run_count - 1].end == run.start) {
        selection->runs[selection->run_count - 1].end = run.end;
        return FOUND;
    }
    if (UNLIKELY(selection->run_count == selection->capacity)) {
        size_t capacity = 2 * selection->capacity + 64;
        Span *runs = capacity <= PY_SSIZE_T_MAX / sizeof(Span)
                         ? PyMem_RawRealloc(selection->runs, capacity * sizeof(Span))
                         : NULL;
        if (!runs)
            return raise_out_of_memory(&selection->search.fuel);
        selection->runs = runs;
        selection->capacity = capacity;
    }
    selection->runs[selection->run_count++] = run;
    return FOUND;
}

/* The lines between two that match, as far as the limit allows. */
static Outcome add_gap(Selection *selection, Span gap)
{
    const Block *block = &selection->search.block;
    if (gap.start == gap.end)
        return FOUND;
    Position lines = block_count_lines(block, gap.start, gap.end);
    Position excess = Py_MAX(0, lines - (selection->limit - selection->count));
    gap.end = block_lines_back(block, gap.start, gap.end, excess);
    return add_run(selection, gap, lines - excess);
}

static bool select_lines(Selection *selection)
{
    Position length = selection->search.block.length;
    bool inverts = selection->search.scanner->inverts;
    Span line;
    for (Position at = 0; at < length && selection->count < selection->limit; at = line.end) {
        Outcome outcome = next_matching_line(selection, at, &line);
        if (outcome == NOT_FOUND)
            line = (Span){length, length};
        if (outcome != FAILED && inverts)
            outcome = add_gap(selection, (Span){at, line.start});
        else if (outcome == FOUND)
            outcome = add_run(selection, line, 1);
        if (outcome == FAILED)
            return false;
    }
    return true;
}

static PyObject *survey_and_select(Selection *selection, uint8_t *data, int survey)
{
    LineSearch *search = &selection->search;
    const Block *block = &search->block;
    Scan *finding = &selection->finding;
    Engine *engine = search->scanner->finder ? &search->scanner->finder->engine : NULL;
    if (engine) {
        /* Without the last terminator, or there would seem to be an empty line after it. */
        scan_start(finding, engine, &search->fuel, (Text){data, block->length - 1, 1}, 0);
        if (!(finding->workspace = engine_take_workspace(engine)))
            return NULL;
    }
    line_search_release_gil(search);
    Position first_nul =
        survey & SPLIT_AT_NULS ? split_at_nuls(data, block->length, block->terminator) : -1;
    Position lines = survey & COUNT_LINES ? block_count_lines(block, 0, block->length) : 0;
    bool is_utf8 = !(survey & CHECK_UTF8) || block_is_utf8(block);
    bool succeeded = select_lines(selection);
    hold_gil(&search->fuel);
    if (engine) {
        scan_finish(finding);
        engine_return_workspace(engine, finding->workspace);
    }
    if (!succeeded)
        return NULL;
    return Py_BuildValue("y#nnnO", selection->runs ? (const char *)selection->runs : "",
                         (Py_ssize_t)(selection->run_count * sizeof(Span)), selection->count, lines,
                         first_nul, is_utf8 ? Py_True : Py_False);
}

PyObject *line_scanner_select(LineScannerObject *self, PyObject *arguments)
{
    Py_buffer buffer;
    Selection selection = {0};
    int survey;
    if (!PyArg_ParseTuple(arguments, "w*ni", &buffer, &selection.limit, &survey))
        return NULL;
    PyObject *result = NULL;
    uint8_t *data = buffer.buf, last = buffer.len ? data[buffer.len - 1] : self->terminator;
    if (last != self->terminator && (last || !(survey & SPLIT_AT_NULS))) {
        invalid("block of lines");
    } else if (line_search_open(&selection.search, self, &buffer)) {
        result = survey_and_select(&selection, data, survey);
        line_search_close(&selection.search);
    }
    PyMem_RawFree(selection.runs);
    PyBuffer_Release(&buffer);
    return result;
}

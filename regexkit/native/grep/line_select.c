/* `LineScanner.select`: which lines of a block are selected. */
#include "grep/line_scanner.h"
#include "base/unpack.h"

/* Lines that fail a condition within so many bytes of each other show that it is the rarer pattern.
 */
#define DENSE_FAILURES 1024

/* The candidate pattern sees its match and one byte on each side, so only those can mislead it. */
INLINE bool needs_verifying(const Block *block, Span match, int inexactness)
{
    if (!inexactness || inexactness & INEXACT_ALWAYS)
        return inexactness;
    uint8_t all = 0, has_return = 0;
    for (Position at = Py_MAX(match.start - 1, 0); at <= match.end; at++) {
        all |= block->data[at];
        has_return |= block->data[at] == '\r';
    }
    return (inexactness & INEXACT_NON_ASCII && all >= 0x80) ||
           (inexactness & INEXACT_RETURN && has_return);
}

static Outcome verify(LineSearch *search, Span line)
{
    if (!fuel_spend(search->fuel, COST_OF_LINE) ||
        line_search_start(search, line_search_text(search, line.start, line.end)) == FAILED)
        return FAILED;
    if (search->scanner->literals)
        return literal_set_occurs(search->scanner->literals, search->fuel, &search->line.text);
    return line_search_next(search, false);
}

/* The first line from `from` on that matches, with its terminator. */
INLINE Outcome next_matching_line(LineSearch *search, Position from, Span *line)
{
    const Block *block = &search->block;
    Scan *block_scan = &search->block_scan;
    for (; from < block->length; from = line->end) {
        if (search->scanner->candidates) {
            block_scan->position = from;
            block_scan->refuses_empty = false;
            Outcome outcome = scan_next(block_scan, ANYWHERE);
            if (outcome != FOUND)
                return outcome;
            line->start = block_line_start(block, from, block_scan->span.start);
            line->end = block_next_line(block, block_scan->span.end);
            if (!needs_verifying(block, block_scan->span, search->scanner->inexactness))
                return FOUND;
        } else {
            *line = (Span){from, block_next_line(block, from)};
        }
        Outcome outcome = verify(search, *line);
        if (outcome != NOT_FOUND)
            return outcome;
    }
    return NOT_FOUND;
}

static void start_block(LineSearch *search)
{
    if (!search->scanner->candidates)
        return;
    scan_finish(&search->block_scan);
    /* Without the last terminator, or there would seem to be an empty line after it. */
    Text text = {search->block.data, search->block.length - 1, 1};
    scan_start(&search->block_scan, search->scanner->candidates, search->fuel, text, 0);
}

/* The first of these lines of the block that a condition's pattern matches. */
static Outcome search_condition(LineSearch *condition, const Block *block, Span lines, Span *found)
{
    condition->block = (Block){block->data, lines.end, block->terminator};
    start_block(condition);
    return next_matching_line(condition, lines.start, found);
}

/* Whether the line meets every condition. If not, `*next` is where one that does may start.
   With `leaps`, a pattern that the line lacks is sought in the rest of the block. */
static Outcome check_conditions(LineSearch *search, Span line, bool leaps, Position *next)
{
    const Block *block = &search->block;
    for (Py_ssize_t i = 0; i < search->condition_count; i++) {
        LineSearch *condition = &search->conditions[i];
        bool is_wanted = !condition->scanner->inverts;
        Span lines = {line.start, leaps && is_wanted ? block->length : line.end}, found;
        Outcome outcome = search_condition(condition, block, lines, &found);
        if (outcome == FAILED)
            return FAILED;
        if ((outcome == FOUND && found.start == line.start) != is_wanted) {
            *next = outcome == FOUND && is_wanted ? found.start : lines.end;
            return NOT_FOUND;
        }
    }
    return FOUND;
}

/* The first line from `from` on that matches and meets the conditions. */
INLINE Outcome next_wanted_line(LineSearch *search, Position from, Span *line)
{
    for (bool has_failed = false;; has_failed = true) {
        Outcome outcome = next_matching_line(search, from, line);
        search->has_matched |= outcome == FOUND;
        if (outcome != FOUND || !search->condition_count)
            return outcome;
        bool leaps = has_failed && line->start - from < DENSE_FAILURES;
        if ((outcome = check_conditions(search, *line, leaps, &from)) != NOT_FOUND)
            return outcome;
    }
}

INLINE Outcome add_range(Selection *selection, Span range, Position lines)
{
    selection->count += lines;
    if (selection->range_count &&
        selection->ranges[selection->range_count - 1].end == range.start) {
        selection->ranges[selection->range_count - 1].end = range.end;
        return FOUND;
    }
    if (UNLIKELY(selection->range_count == selection->capacity)) {
        size_t capacity = 2 * selection->capacity + 64;
        Span *ranges = capacity <= PY_SSIZE_T_MAX / sizeof(Span)
                           ? PyMem_RawRealloc(selection->ranges, capacity * sizeof(Span))
                           : NULL;
        if (!ranges)
            return raise_out_of_memory(selection->search->fuel);
        selection->ranges = ranges;
        selection->capacity = capacity;
    }
    selection->ranges[selection->range_count++] = range;
    return FOUND;
}

/* For -v: select the lines between two that match, as far as the limit allows. */
static Outcome add_gap(Selection *selection, Span gap)
{
    const Block *block = &selection->search->block;
    if (gap.start == gap.end)
        return FOUND;
    Position lines = block_count_lines(block, gap.start, gap.end);
    Position excess = Py_MAX(0, lines - (selection->limit - selection->count));
    gap.end = block_lines_back(block, gap.start, gap.end, excess);
    return add_range(selection, gap, lines - excess);
}

bool select_lines(Selection *selection)
{
    LineSearch *search = selection->search;
    Position length = search->block.length;
    bool inverts = search->scanner->inverts;
    selection->range_count = selection->count = 0;
    start_block(search);
    Span line;
    for (Position at = 0; at < length && selection->count < selection->limit; at = line.end) {
        Outcome outcome = next_wanted_line(search, at, &line);
        if (outcome == NOT_FOUND)
            line = (Span){length, length};
        if (outcome != FAILED && inverts)
            outcome = add_gap(selection, (Span){at, line.start});
        else if (outcome == FOUND)
            outcome = add_range(selection, line, 1);
        if (outcome == FAILED)
            return false;
    }
    return true;
}

static PyObject *scan_block(Selection *selection, uint8_t *data, int scan_options)
{
    LineSearch *search = selection->search;
    const Block *block = &search->block;
    line_search_release_gil(search);
    Position first_nul =
        scan_options & SPLIT_AT_NULS ? split_at_nuls(data, block->length, block->terminator) : -1;
    Position lines = scan_options & COUNT_LINES ? block_count_lines(block, 0, block->length) : 0;
    bool is_utf8 = !(scan_options & CHECK_UTF8) || block_is_utf8(block);
    if (!select_lines(selection))
        return NULL;
    hold_gil(search->fuel);
    return Py_BuildValue("y#nnnO", selection->ranges ? (const char *)selection->ranges : "",
                         (Py_ssize_t)(selection->range_count * sizeof(Span)), selection->count,
                         lines, first_nul, is_utf8 ? Py_True : Py_False);
}

PyObject *line_scanner_select(LineScannerObject *self, PyObject *arguments)
{
    Py_buffer buffer;
    LineSearch search;
    Selection selection = {.search = &search};
    int scan_options;
    if (!PyArg_ParseTuple(arguments, "w*ni", &buffer, &selection.limit, &scan_options))
        return NULL;
    PyObject *result = NULL;
    uint8_t *data = buffer.buf, last = buffer.len ? data[buffer.len - 1] : self->terminator;
    if (last != self->terminator && (last || !(scan_options & SPLIT_AT_NULS))) {
        invalid("block of lines");
    } else if (line_search_open(&search, self, data, buffer.len)) {
        result = scan_block(&selection, data, scan_options);
        line_search_close(&search);
    }
    PyMem_RawFree(selection.ranges);
    PyBuffer_Release(&buffer);
    return result;
}

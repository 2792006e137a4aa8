#include "columns/column_scan.h"
#include "base/unpack.h"
#include "binding/literal_index.h"
#include "columns/answers.h"
#include "columns/needles.h"

/* So little is done sooner than another thread could take the GIL over. */
#define FEW_ROWS 100
#define FEW_BYTES 8192

/* In units of `Fuel`. */
#define COST_OF_ROW 16

typedef struct {
    RowSearch search;
    PyObject *patterns; /* a tuple: the one pattern, or a set's members */
    Py_ssize_t pattern_count;
    /* For each pattern, and for its `spelled` twin. Each is taken at its first row, and kept. */
    Workspace *(*workspaces)[2];
    Needles *needles;          /* by pattern, unless there is an index */
    LiteralIndexObject *index; /* for a large set */
    uint8_t *scratch;          /* the index's */
    bool is_utf8, releases_gil;
    Batch batch;
} ColumnScan;

INLINE PatternObject *pattern_at(const ColumnScan *scan, Py_ssize_t index)
{
    return (PatternObject *)PyTuple_GET_ITEM(scan->patterns, index);
}

INLINE bool load_row(ColumnScan *scan, int row, bool decodes)
{
    RowSearch *search = &scan->search;
    const Batch *batch = &scan->batch;
    const Position start = batch->starts[row], end = batch->starts[row + 1];
    if (scan->releases_gil) /* an engine may have taken it, to ask the pipeline for a stage */
        release_gil(&search->fuel);
    line_load_raw(&search->line, batch->data + start, end - start);
    return fuel_spend(&search->fuel, COST_OF_ROW) &&
           (!decodes || line_decode_valid(&search->line, &search->fuel,
                                          batch->starts[batch->count] - end) == FOUND);
}

/* For a row that the pattern's needles have let through. */
INLINE bool start_after_needles(ColumnScan *scan, int row, Py_ssize_t index, bool is_anchored)
{
    const Needles *needles = &scan->needles[index];
    const Position start = scan->batch.starts[row];
    const bool is_spelled = !scan->batch.is_ascii && needles->spelled;
    const bool decodes = !scan->batch.is_ascii && !is_spelled;
    /* Where positions are bytes, the engine need not find the same needle again. */
    const bool goes_on = needles->prefilter && !decodes && !is_anchored && needles->start > start;
    if (!load_row(scan, row, decodes) ||
        !start_row(&scan->search, is_spelled ? needles->spelled : pattern_at(scan, index),
                   &scan->workspaces[index][is_spelled], goes_on ? needles->start - start : 0))
        return false;
    if (goes_on && !needles->prefilter->is_whole)
        scan->search.scan.prefilter_state.resume = needles->start - start + 1;
    return true;
}

INLINE bool scan_row(ColumnScan *scan, int row, Method method)
{
    RowSearch *search = &scan->search;
    const Batch *batch = &scan->batch;
    const Position start = batch->starts[row];
    const bool is_anchored = method == MATCH || method == FULLMATCH;
    const RowVerdict verdict = needles_judge(scan->needles, batch, row, &search->fuel);
    if (verdict == HAS_NO_MATCH)
        return answer_without_match(search, method, batch->data + start,
                                    batch->starts[row + 1] - start);
    if (verdict == HAS_MATCH && method == CONTAINS)
        return answer_boolean(search, FOUND);
    if (verdict == HAS_MATCH && !is_anchored && !search->groups) {
        start_row_of_needles(search, scan->needles, batch);
        return load_row(scan, row, false) && answer(search, method);
    }
    return verdict != NEEDLES_FAILED && start_after_needles(scan, row, 0, is_anchored) &&
           answer(search, method);
}

/* ---- "which". These two set `*member` to the first that is found. */

INLINE Outcome member_by_needles(ColumnScan *scan, int row, Py_ssize_t *member)
{
    for (*member = 0; *member < scan->pattern_count; ++*member) {
        RowVerdict verdict =
            needles_judge(&scan->needles[*member], &scan->batch, row, &scan->search.fuel);
        if (verdict == HAS_NO_MATCH)
            continue;
        if (verdict != MAY_MATCH)
            return verdict == HAS_MATCH ? FOUND : FAILED;
        if (!start_after_needles(scan, row, *member, false))
            return FAILED;
        Outcome outcome = next_match(&scan->search, false);
        if (outcome != NOT_FOUND)
            return outcome;
    }
    return NOT_FOUND;
}

INLINE Outcome member_by_index(ColumnScan *scan, int row, Py_ssize_t *member)
{
    RowSearch *search = &scan->search;
    const uint8_t *missing = scan->scratch, *end = missing + scan->pattern_count;
    if (!load_row(scan, row, !scan->batch.is_ascii) ||
        !literal_index_cross_off(scan->index, &search->line.text, &search->fuel, scan->scratch))
        return FAILED;
    for (const uint8_t *next = missing; (next = memchr(next, 0, (size_t)(end - next))); next++) {
        *member = next - missing;
        if (!start_row(search, pattern_at(scan, *member), scan->workspaces[*member], 0))
            return FAILED;
        Outcome outcome = next_match(search, false);
        if (outcome != NOT_FOUND)
            return outcome;
    }
    return NOT_FOUND;
}

INLINE bool scan_row_for_set(ColumnScan *scan, int row)
{
    Py_ssize_t member = 0;
    Outcome outcome =
        scan->index ? member_by_index(scan, row, &member) : member_by_needles(scan, row, &member);
    return outcome != FAILED && array_add_value(scan->search.result->arrays, &scan->search.fuel,
                                                outcome == FOUND ? IS_VALID : IS_NULL, member);
}

/* ---- */

INLINE bool scan_batch(ColumnScan *scan, Method method)
{
    ResultObject *result = scan->search.result;
    for (Py_ssize_t i = 0; !scan->index && i < scan->pattern_count; i++)
        needles_start(&scan->needles[i], &scan->batch);
    for (int row = 0; row < scan->batch.count; row++, result->rows++) {
        if (!(UNLIKELY(scan->batch.is_null[row]) ? result_add_null(result, &scan->search.fuel)
              : method == WHICH                  ? scan_row_for_set(scan, row)
                                                 : scan_row(scan, row, method)))
            return false;
    }
    return true;
}

/* Each method gets a loop of its own. */
static bool scan_batch_by(ColumnScan *scan, Method method)
{
    switch (method) {
    case CONTAINS:
        return scan_batch(scan, CONTAINS);
    case MATCH:
        return scan_batch(scan, MATCH);
    case FULLMATCH:
        return scan_batch(scan, FULLMATCH);
    case COUNT:
        return scan_batch(scan, COUNT);
    case EXTRACT:
        return scan_batch(scan, EXTRACT);
    case FINDALL:
        return scan_batch(scan, FINDALL);
    case SPLIT:
        return scan_batch(scan, SPLIT);
    case SUB:
        return scan_batch(scan, SUB);
    default:
        return scan_batch(scan, WHICH);
    }
}

static bool scan_rows(ColumnScan *scan, Method method, const Rows *rows, Position start,
                      Position stop)
{
    scan->releases_gil = stop - start > FEW_ROWS;
    for (; start < stop; start += scan->batch.count) {
        if (scan->releases_gil)
            release_gil(&scan->search.fuel);
        if (!batch_load(&scan->batch, rows, start, stop, scan->is_utf8, &scan->search.fuel))
            return false;
        scan->releases_gil |= scan->batch.starts[scan->batch.count] > FEW_BYTES;
        if (!scan_batch_by(scan, method))
            return false;
    }
    return true;
}

/* ---- The arguments */

static int as_method(PyObject *name, void *method)
{
    static const char *const names[] = {"contains", "match", "fullmatch", "count", "extract",
                                        "findall",  "split", "sub",       "which"};
    for (Method each = CONTAINS; PyUnicode_Check(name) && each <= WHICH; each++)
        if (PyUnicode_CompareWithASCIIString(name, names[each]) == 0) {
            *(Method *)method = each;
            return true;
        }
    return invalid("method");
}

/* Whether the result has the arrays that the method writes to. */
static bool suits(const ResultObject *result, Method method, Py_ssize_t groups)
{
    Py_ssize_t lists = method == FINDALL ? 1 + (groups > 1) : method == SPLIT;
    Py_ssize_t size = method == EXTRACT ? Py_MAX(groups, 1) : lists + 1;
    char kind = method <= FULLMATCH                  ? BOOLEANS
                : method == COUNT || method == WHICH ? INTEGERS
                                                     : TEXTS;
    bool suits = Py_SIZE(result) == size;
    for (Py_ssize_t i = 0; suits && i < size; i++)
        suits = result->arrays[i].kind == (i < lists ? LISTS : kind);
    return suits || invalid("result");
}

static bool load_template(RowSearch *search, PyObject *template)
{
    search->template = template;
    for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(template); i++) {
        PyObject *piece = PyTuple_GET_ITEM(template, i);
        int64_t group = 0;
        if (!PyBytes_Check(piece) && !unpack_integer(piece, 0, search->groups, &group))
            return false;
        search->template_has_groups |= group > 0;
    }
    return true;
}

static bool load_patterns(ColumnScan *scan, PyObject *module)
{
    RowSearch *search = &scan->search;
    const ModuleState *state = PyModule_GetState(module);
    const Py_ssize_t count = PyTuple_GET_SIZE(scan->patterns);
    bool is_valid = count > 0;
    for (Py_ssize_t i = 0; i < count; i++)
        is_valid &= Py_IS_TYPE(pattern_at(scan, i), state->pattern_type);
    if (!(is_valid || invalid("patterns")) ||
        !(scan->workspaces = allocate(count, sizeof *scan->workspaces)))
        return false;
    scan->pattern_count = count;
    scan->is_utf8 = !pattern_at(scan, 0)->is_bytes;
    search->groups = pattern_at(scan, 0)->engine.settings.groups;
    return true;
}

static bool load_needles(Needles *needles, const PatternObject *pattern, PyObject *fields)
{
    PyObject *prefilters[2], *spelled;
    if (!unpack_tuple(fields, "OOO", &prefilters[0], &prefilters[1], &spelled))
        return false;
    for (int i = 0; i < 2; i++)
        if (prefilters[i] != Py_None && !(needles->prefilters[i] = prefilter_load(prefilters[i])))
            return false;
    needles->spelled = spelled == Py_None ? NULL : (PatternObject *)spelled;
    return !needles->spelled ||
           (Py_IS_TYPE(spelled, Py_TYPE(pattern)) &&
            needles->spelled->engine.settings.groups == pattern->engine.settings.groups) ||
           invalid("pattern");
}

static bool load_filters(ColumnScan *scan, Method method, PyObject *filters)
{
    if (method == WHICH && !PyTuple_Check(filters))
        return as_literal_index(filters, &scan->index) &&
               (scan->index->patterns == scan->patterns || invalid("index")) &&
               (scan->scratch = allocate(literal_index_scratch_size(scan->index), 1));
    if (!PyTuple_Check(filters) || PyTuple_GET_SIZE(filters) != scan->pattern_count)
        return invalid("prefilters");
    if (!(scan->needles = allocate(scan->pattern_count, sizeof *scan->needles)))
        return false;
    for (Py_ssize_t i = 0; i < scan->pattern_count; i++)
        if (!load_needles(&scan->needles[i], pattern_at(scan, i), PyTuple_GET_ITEM(filters, i)))
            return false;
    return true;
}

static void close_scan(ColumnScan *scan)
{
    RowSearch *search = &scan->search;
    hold_gil(&search->fuel);
    scan_finish(&search->scan);
    if (scan->pattern_count)
        pattern_at(scan, 0)->engine.steps += fuel_spent(&search->fuel);
    for (Py_ssize_t i = 0; i < scan->pattern_count; i++) {
        for (int j = 0; j < 2; j++) {
            if (scan->workspaces[i][j])
                workspace_return(scan->workspaces[i][j]);
            if (scan->needles)
                PyMem_RawFree(scan->needles[i].prefilters[j]);
        }
    }
    void *parts[] = {scan->workspaces, search->line.scratch, scan->scratch, scan->needles, scan};
    for (size_t i = 0; i < Py_ARRAY_LENGTH(parts); i++)
        PyMem_RawFree(parts[i]);
}

PyObject *scan_column(PyObject *module, PyObject *arguments)
{
    ColumnScan *scan = PyMem_RawMalloc(sizeof *scan);
    if (!scan)
        return PyErr_NoMemory();
    memset(scan, 0, offsetof(ColumnScan, batch));
    RowSearch *search = &scan->search;
    fuel_start(&search->fuel);
    Method method;
    PyObject *filters, *template;
    Rows rows;
    Position start, stop;
    bool succeeded =
        PyArg_ParseTuple(arguments, "O&O&O!OO!nO&nn", as_column_result, &search->result, as_method,
                         &method, &PyTuple_Type, &scan->patterns, &filters, &PyTuple_Type,
                         &template, &search->max_count, as_rows, &rows, &start, &stop) &&
        ((start >= 0 && stop <= rows.length) || invalid("rows")) && load_patterns(scan, module) &&
        load_filters(scan, method, filters) && load_template(search, template) &&
        suits(search->result, method, search->groups) &&
        scan_rows(scan, method, &rows, start, stop);
    close_scan(scan);
    return succeeded ? Py_NewRef(Py_None) : NULL;
}

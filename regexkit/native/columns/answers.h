/* What each method adds to the result for one row. All return false when an exception is set. */
#ifndef REGEXKIT_COLUMNS_ANSWERS_H
#define REGEXKIT_COLUMNS_ANSWERS_H

#include "binding/objects.h"
#include "columns/needles.h"
#include "columns/result.h"
#include "lines/line_text.h"

typedef enum { CONTAINS, MATCH, FULLMATCH, COUNT, EXTRACT, FINDALL, SPLIT, SUB, WHICH } Method;

typedef struct {
    ResultObject *result;
    Py_ssize_t groups, max_count;
    PyObject *template;
    bool template_has_groups;
    Fuel fuel;
    Line line;
    Scan scan;
    /* If not NULL, these needles in this batch are the row's matches, and only `scan.span` is used.
     */
    Needles *needles;
    const Batch *batch;
} RowSearch;

/* Get ready to search `search->line`. `*workspace` is NULL at first. */
INLINE bool start_row(RowSearch *search, PatternObject *pattern, Workspace **workspace,
                      Position from)
{
    if (UNLIKELY(!*workspace)) {
        hold_gil(&search->fuel);
        if (!(*workspace = engine_take_workspace(&pattern->engine)))
            return false;
    }
    search->needles = NULL;
    scan_finish(&search->scan);
    scan_start(&search->scan, &pattern->engine, &search->fuel, search->line.text, from);
    search->scan.workspace = *workspace;
    return true;
}

/* The same for a pattern without groups that is its own needle. */
INLINE void start_row_of_needles(RowSearch *search, Needles *needles, const Batch *batch)
{
    search->needles = needles;
    search->batch = batch;
    search->scan.span.end = 0;
}

INLINE Outcome next_needle(RowSearch *search)
{
    const Position base = search->line.bytes - search->batch->data;
    if (!needles_seek(search->needles, search->batch, base + search->scan.span.end, &search->fuel))
        return FAILED;
    const Position start = search->needles->state.hit - base;
    search->scan.span = (Span){start, start + search->needles->prefilter->shortest};
    return search->scan.span.end <= search->line.length ? FOUND : NOT_FOUND;
}

INLINE Outcome next_match(RowSearch *search, bool wants_groups)
{
    if (search->needles)
        return next_needle(search);
    Outcome outcome = scan_next(&search->scan, ANYWHERE);
    return outcome == FOUND && wants_groups ? scan_find_groups(&search->scan) : outcome;
}

/* ---- Pieces of the row */

INLINE bool write_span(RowSearch *search, Array *texts, Span span)
{
    Position start = line_byte_of(&search->line, span.start);
    Position end = line_byte_of(&search->line, Py_MAX(span.start, span.end));
    if (UNLIKELY(end > search->line.length)) /* someone wrote to the buffer after it was checked */
        return true;
    return array_write(texts, &search->fuel, search->line.bytes + start, (size_t)(end - start));
}

INLINE bool add_span(RowSearch *search, Array *texts, Span span)
{
    return write_span(search, texts, span) && array_end_text(texts, &search->fuel, IS_VALID);
}

/* False if the group took no part in the match. */
INLINE bool group_span(const RowSearch *search, Py_ssize_t group, Span *span)
{
    *span = search->scan.span;
    return !group || span_of_group(scan_slots(&search->scan), group, span);
}

/* If it took no part, the item is empty and has the flags `otherwise`. */
INLINE bool add_group(RowSearch *search, Array *texts, Py_ssize_t group, uint8_t otherwise)
{
    Span span;
    return group_span(search, group, &span) ? add_span(search, texts, span)
                                            : array_end_text(texts, &search->fuel, otherwise);
}

/* ---- The methods */

INLINE bool answer_boolean(RowSearch *search, Outcome outcome)
{
    return outcome != FAILED && array_add_flags(search->result->arrays, &search->fuel,
                                                outcome == FOUND ? IS_VALID | IS_TRUE : IS_VALID);
}

INLINE bool answer_count(RowSearch *search)
{
    int64_t count = 0;
    Outcome outcome;
    while ((outcome = next_match(search, false)) == FOUND)
        count++;
    return outcome != FAILED &&
           array_add_value(search->result->arrays, &search->fuel, IS_VALID, count);
}

INLINE bool answer_extract(RowSearch *search)
{
    Outcome outcome = next_match(search, search->groups > 0);
    if (outcome != FOUND)
        return outcome != FAILED && result_add_null(search->result, &search->fuel);
    for (Py_ssize_t i = 0; i < Py_SIZE(search->result); i++)
        if (!add_group(search, &search->result->arrays[i], search->groups ? i + 1 : 0, IS_NULL))
            return false;
    return true;
}

INLINE bool answer_findall(RowSearch *search)
{
    const Py_ssize_t groups = search->groups;
    Array *lists = search->result->arrays, *texts = lists + 1 + (groups > 1);
    Outcome outcome;
    while ((outcome = next_match(search, groups > 0)) == FOUND) {
        for (Py_ssize_t group = groups > 0; group <= groups; group++)
            if (!add_group(search, texts, group, IS_VALID))
                return false;
        if (groups > 1 && !array_end_list(lists + 1, &search->fuel, IS_VALID))
            return false;
    }
    return outcome != FAILED && array_end_list(lists, &search->fuel, IS_VALID);
}

INLINE bool may_go_on(const RowSearch *search, Py_ssize_t done)
{
    return !search->max_count || done < search->max_count;
}

INLINE bool answer_split(RowSearch *search)
{
    Array *lists = search->result->arrays, *texts = lists + 1;
    Position position = 0;
    Outcome outcome = NOT_FOUND;
    for (Py_ssize_t done = 0;
         may_go_on(search, done) && (outcome = next_match(search, search->groups > 0)) == FOUND;
         done++) {
        if (!add_span(search, texts, (Span){position, search->scan.span.start}))
            return false;
        for (Py_ssize_t group = 1; group <= search->groups; group++)
            if (!add_group(search, texts, group, IS_NULL))
                return false;
        position = search->scan.span.end;
    }
    return outcome != FAILED &&
           add_span(search, texts, (Span){position, search->line.text.length}) &&
           array_end_list(lists, &search->fuel, IS_VALID);
}

/* Reading a bytes object, or an int that is known to be small, needs no GIL. */
INLINE bool write_template(RowSearch *search, Array *texts)
{
    bool succeeded = true;
    for (Py_ssize_t i = 0; succeeded && i < PyTuple_GET_SIZE(search->template); i++) {
        PyObject *piece = PyTuple_GET_ITEM(search->template, i);
        Span span;
        if (PyBytes_Check(piece))
            succeeded = array_write(texts, &search->fuel, (const uint8_t *)PyBytes_AS_STRING(piece),
                                    (size_t)PyBytes_GET_SIZE(piece));
        else if (group_span(search, PyLong_AsSsize_t(piece), &span))
            succeeded = write_span(search, texts, span);
    }
    return succeeded;
}

INLINE bool answer_sub(RowSearch *search)
{
    Array *texts = search->result->arrays;
    Position position = 0;
    Outcome outcome = NOT_FOUND;
    for (Py_ssize_t done = 0; may_go_on(search, done) &&
                              (outcome = next_match(search, search->template_has_groups)) == FOUND;
         done++) {
        if (!write_span(search, texts, (Span){position, search->scan.span.start}) ||
            !write_template(search, texts))
            return false;
        position = search->scan.span.end;
    }
    return outcome != FAILED && add_span(search, texts, (Span){position, search->line.text.length});
}

/* Once the row is started. */
INLINE bool answer(RowSearch *search, Method method)
{
    if (method <= FULLMATCH)
        return answer_boolean(search, scan_next(&search->scan, method == CONTAINS ? ANYWHERE
                                                               : method == MATCH  ? AT_START
                                                                                  : WHOLE));
    return method == COUNT     ? answer_count(search)
           : method == EXTRACT ? answer_extract(search)
           : method == FINDALL ? answer_findall(search)
           : method == SPLIT   ? answer_split(search)
                               : answer_sub(search);
}

/* For a row that is known to have no match. */
INLINE bool answer_without_match(RowSearch *search, Method method, const uint8_t *bytes,
                                 Position length)
{
    Array *first = search->result->arrays, *texts = first + (method == SPLIT);
    Fuel *fuel = &search->fuel;
    if (method <= FULLMATCH)
        return answer_boolean(search, NOT_FOUND);
    if (method == COUNT)
        return array_add_value(first, fuel, IS_VALID, 0);
    if (method == EXTRACT)
        return result_add_null(search->result, fuel);
    if (method != FINDALL &&
        !(array_write(texts, fuel, bytes, (size_t)length) && array_end_text(texts, fuel, IS_VALID)))
        return false;
    return method == SUB || array_end_list(first, fuel, IS_VALID);
}

#endif

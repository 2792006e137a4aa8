#include "engine/partial.h"

#define NEVER_AGAIN PY_SSIZE_T_MAX

Outcome partial_next(Scan *scan, Position *tail)
{
    const Position from = scan->position;
    const bool refused_empty = scan->refuses_empty;
    if (*tail != TAIL_UNKNOWN && from >= *tail)
        scan->prefilter_state.resume = NEVER_AGAIN;
    Outcome outcome = scan_next(scan, ANYWHERE);
    if (outcome == FAILED || !(scan->workspace->ready & STAGE_PREFILTER) ||
        !scan->engine->prefilter || scan->prefilter_state.resume == NEVER_AGAIN)
        return outcome;
    if (*tail == TAIL_UNKNOWN) {
        const Prefilter *filter = scan->engine->prefilter;
        Position first_cut_needle = Py_MAX(from, scan->text.length - filter->longest);
        *tail = walk_back(filter->stretches, filter->stretch_count, &scan->text, first_cut_needle,
                          from);
    }
    if (outcome == FOUND && scan->span.start < *tail)
        return FOUND;
    /* A new scan, since the memo does not expect a search to start further back than the last. */
    scan_finish(scan);
    scan_start(scan, scan->engine, scan->fuel, scan->text, *tail);
    scan->refuses_empty = refused_empty && *tail == from;
    scan->prefilter_state.resume = NEVER_AGAIN;
    return scan_next(scan, ANYWHERE);
}

Outcome partial_is_waiting(Scan *scan)
{
    if (scan->span.end < scan->text.length)
        return NOT_FOUND;
    if (scan_find_groups(scan) == FAILED)
        return FAILED;
    Position last_closed = scan_slots(scan)[2 * scan->engine->settings.groups + 2];
    return last_closed == 0 ? FOUND : NOT_FOUND;
}

#include "binding/set_scan.h"
#include "engine/partial.h"
#include "base/unpack.h"

/* A gap this short, such as the blanks between tokens, is not worth a search for candidates. */
#define SHORT_GAP 4

/* How many times over that search may read the text before it is set aside for a while. */
#define REREADING_ALLOWED 4

/* A member gets a memo when one attempt wastes this much work, and all such attempts together have
   wasted more than these allow. Building a DFA's first states counts too, hence the base. */
#define COSTLY_ATTEMPT 256
#define FREE_WASTE 200000
#define FREE_WASTE_PER_CHARACTER 64
#define WORK_PER_MATCHED_CHARACTER 8

bool set_scan_open(SetScan *scan, SearcherObject *searcher, PyObject *string, Position pos)
{
    if (!call_open(&scan->call, member_of(searcher, 0), string, pos, PY_SSIZE_T_MAX, NULL))
        return false;
    scan->searcher = searcher;
    scan->position = scan->origin = scan->call.scan.position;
    scan->refuses_empty = scan->uses_candidates = false;
    scan->index = scan->wasted = scan->ask_from = 0;
    scan->tail = TAIL_UNKNOWN;
    scan->memos = NULL;
    return true;
}

void set_scan_close(SetScan *scan)
{
    if (UNLIKELY(scan->memos)) {
        for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(scan->searcher->patterns); i++)
            if (scan->memos[i].state.memo)
                memo_free(scan->memos[i].state.memo);
        PyMem_RawFree(scan->memos);
    }
    if (scan->uses_candidates)
        scan_finish(&scan->candidate_scan);
    call_close(&scan->call);
}

/* The next match of one pattern: the candidate pattern, or a single member. */
INLINE Outcome next_of_one(SetScan *scan, Scan *one, Anchoring anchoring)
{
    if (!one->workspace && !(one->workspace = engine_take_workspace(one->engine)))
        return FAILED;
    if (UNLIKELY(scan->call.subject.has_view))
        scan_forget_text(one);
    Outcome outcome = scan->searcher->is_partial && anchoring == ANYWHERE
                          ? partial_next(one, &scan->tail)
                          : scan_next(one, anchoring);
    hold_gil(one->fuel);
    return outcome;
}

/* ---- The members */

static NOINLINE bool give_memo_if_due(SetScan *scan, Position at)
{
    if (scan->wasted < FREE_WASTE + FREE_WASTE_PER_CHARACTER * (at - scan->origin))
        return true;
    if (!scan->memos &&
        !(scan->memos = allocate(PyTuple_GET_SIZE(scan->searcher->patterns), sizeof(MemberMemo))))
        return false;
    scan->memos[scan->index] = (MemberMemo){true, backtrack_state_from(at)};
    return true;
}

INLINE Outcome try_member(SetScan *scan, Py_ssize_t index, Position at)
{
    Call *call = &scan->call;
    PatternObject *member = member_of(scan->searcher, index);
    Engine *engine = pattern_engine(member);
    call_pause(call);
    if (!engine || !(call->scan.workspace = engine_take_workspace(engine)))
        return FAILED;
    scan->index = index;
    call->pattern = member;
    scan_start(&call->scan, engine, &call->fuel, call->scan.text, at);
    call->scan.refuses_empty = scan->refuses_empty && at == scan->position;
    MemberMemo *memo =
        UNLIKELY(scan->memos) && scan->memos[index].is_in_use ? &scan->memos[index] : NULL;
    if (memo) {
        call->scan.backtrack_state = memo->state;
        call->scan.backtrack_until = call->scan.text.length + 1;
    }

    int64_t wasted = -fuel_spent(&call->fuel);
    Outcome outcome = scan_next(&call->scan, AT_START);
    hold_gil(&call->fuel);
    call->scan.origin = scan->origin; /* the match's `pos` */
    if (memo) {
        memo->state = call->scan.backtrack_state;
        call->scan.backtrack_state.memo = NULL;
        return outcome;
    }
    scan_finish(&call->scan);
    wasted += fuel_spent(&call->fuel);
    if (outcome == FOUND)
        wasted -= WORK_PER_MATCHED_CHARACTER * (call->scan.span.end - at);
    if (UNLIKELY(wasted > COSTLY_ATTEMPT) && outcome != FAILED) {
        scan->wasted += wasted;
        return give_memo_if_due(scan, at) ? outcome : FAILED;
    }
    return outcome;
}

static NOINLINE Outcome try_members_at_end(SetScan *scan, Position at)
{
    const SearcherObject *searcher = scan->searcher;
    Outcome outcome = NOT_FOUND;
    for (uint32_t i = 0; i < searcher->empty_count && outcome == NOT_FOUND; i++)
        outcome = try_member(scan, searcher->empty_members[i], at);
    return outcome;
}

INLINE Outcome try_members(SetScan *scan, Position at)
{
    const HeadTable *table = scan->searcher->table;
    const Text *text = &scan->call.scan.text;
    if (at == text->length)
        return try_members_at_end(scan, at);
    const HeadRows rows = head_rows_at(table, text, at, text->width);
    for (uint32_t member = 0; (member = next_allowed_option(&rows, member)) < table->count;
         member++) {
        Outcome outcome = try_member(scan, member, at);
        if (outcome != NOT_FOUND)
            return outcome;
    }
    bool may_go_on = fuel_spend(&scan->call.fuel, table->count / 64 + HEAD_LENGTH);
    hold_gil(&scan->call.fuel);
    return may_go_on ? NOT_FOUND : FAILED;
}

/* ---- The candidate pattern */

static bool load_candidates(SearcherObject *searcher)
{
    /* Another thread may load it while Python runs. */
    PyObject *made = PyObject_CallNoArgs(searcher->make_candidates);
    PyObject *candidates;
    Position behind;
    bool succeeded =
        made &&
        (made == Py_None ||
         (unpack_tuple(made, "O!n", Py_TYPE(member_of(searcher, 0)), &candidates, &behind) &&
          ((behind >= 0 && behind <= UINT16_MAX) || invalid("candidates"))));
    Py_BEGIN_CRITICAL_SECTION(searcher);
    if (succeeded && !searcher->has_made_candidates) {
        if (made != Py_None) {
            searcher->candidates = (PatternObject *)Py_NewRef(candidates);
            searcher->candidate_behind = behind;
        }
        publish(searcher->has_made_candidates, true);
    }
    Py_END_CRITICAL_SECTION();
    Py_XDECREF(made);
    return succeeded;
}

/* Move `*at` on to where a member could match. */
static NOINLINE Outcome skip_to_candidate(SetScan *scan, Position *at)
{
    SearcherObject *searcher = scan->searcher;
    if (!observe(searcher->has_made_candidates) && !load_candidates(searcher))
        return FAILED;
    if (!searcher->candidates) {
        scan->ask_from = PY_SSIZE_T_MAX;
        return FOUND;
    }
    Scan *candidates = &scan->candidate_scan;
    Position from = Py_MAX(*at - searcher->candidate_behind, 0);
    if (!scan->uses_candidates) {
        scan_start(candidates, &searcher->candidates->engine, &scan->call.fuel,
                   scan->call.scan.text, from);
        scan->uses_candidates = true;
        scan->candidate_end = scan->candidate_reread = 0;
    }
    /* Its last match was no member's, and many more as long may start inside it. */
    if (from < scan->candidate_end &&
        (scan->candidate_reread += scan->candidate_end - from) >
            REREADING_ALLOWED * (scan->candidate_end - candidates->origin)) {
        scan->ask_from = scan->candidate_end + searcher->candidate_behind;
        return FOUND;
    }
    candidates->position = from;
    candidates->refuses_empty = false;
    candidates->workspace = NULL;
    Outcome outcome = next_of_one(scan, candidates, ANYWHERE);
    if (candidates->workspace)
        workspace_return(candidates->workspace);
    if (outcome == FOUND) {
        *at = Py_MAX(*at, candidates->span.start);
        scan->ask_from = candidates->span.start + searcher->candidate_behind + 1;
        scan->candidate_end = candidates->span.end;
    }
    return outcome;
}

/* ---- */

INLINE Outcome next_of_many(SetScan *scan, Anchoring anchoring)
{
    for (Position at = scan->position; at <= scan->call.scan.text.length; at++) {
        Outcome outcome;
        if (at - scan->position >= SHORT_GAP && at >= scan->ask_from &&
            (outcome = skip_to_candidate(scan, &at)) != FOUND)
            return outcome;
        if ((outcome = try_members(scan, at)) != NOT_FOUND || anchoring == AT_START)
            return outcome;
    }
    return NOT_FOUND;
}

Outcome set_scan_next(SetScan *scan, Anchoring anchoring)
{
    Scan *last = &scan->call.scan;
    Outcome outcome;
    if (scan->searcher->table) {
        outcome = next_of_many(scan, anchoring);
    } else {
        last->position = scan->position;
        last->refuses_empty = scan->refuses_empty;
        outcome = next_of_one(scan, last, anchoring);
    }
    if (outcome == FOUND) {
        scan->position = last->position;
        scan->refuses_empty = last->refuses_empty;
    }
    return outcome;
}

/* One step of a stream: the matches that a chunk settles, and what must be kept for the next.
   `matching/streams/python_reader.py` is the twin. Read it first; four things are added here.

   - Attempts that start well before the end cannot reach it, so they are left to the ordinary
     pattern, with all its fast paths. The partial pattern takes only the rest.
   - A long chunk is not copied. The kept text is joined to its first few characters, the *seam*,
     which nearly always settles it, and the search goes on in the chunk itself.
   - At a cut, attempts that their first characters rule out are passed without an engine.
   - Where matches are many they share the text, rather than each having a copy of its piece. */
#include "binding/set_scan.h"
#include "engine/partial.h"
#include "base/unpack.h"

/* Copying a text shorter than this many seams costs less than a step. */
#define SEAMS_IN_LONG_TEXT 4

/* The last characters of a text are searched twice, by the ordinary pattern and by the partial one.
   If they are more than a sixteenth of the text, the partial pattern takes all of it instead. */
#define LONGEST_END 16

#define PREFETCHED_BYTES 256

/* Matches get copies until they are this dense, so that keeping them never keeps much more. */
#define CHARACTERS_PER_COPY 2048
#define FIRST_COPIES 4

typedef struct {
    int count; /* negative for None */
    Stretch stretches[MAX_STRETCHES];
} Reach;

typedef struct {
    PyObject_HEAD
    SearcherObject *whole, *partial;
    PyTypeObject *match_type;
    Reach ahead, behind; /* see `matching/streams/reach.py` */
    Reach head;          /* see `matching/sets/candidates.py` */
    Position context;    /* the most that `behind` can cover, or else the seam */
    int gives_pairs, resets_start;
    Position seam;
    atomic_bool had_long_end; /* in the last text that the ordinary pattern searched; only a hint */
} ReaderObject;

/* The work on one text. The first four are as in a `Checkpoint`. */
typedef struct {
    Position position;
    int refuses_empty;
    Position offset;
    Py_ssize_t waiting;
    ReaderObject *reader;
    PyObject *found;
    Subject subject;
    Position copies;
    PyObject *shared; /* the text as a plain str or bytes, once a match has needed that */
} Step;

/* ---- Matches */

/* What a match needs of the text. Finding its groups later takes a neighbour on each side, and
   one more to show that a newline is not the last character. */
static Span piece_for(const Scan *scan, Py_ssize_t groups)
{
    Span piece = {Py_MAX(scan->span.start - 1, 0), Py_MIN(scan->span.end + 2, scan->text.length)};
    for (Py_ssize_t group = 1; scan->has_groups && group <= groups; group++) {
        Span span;
        if (span_of_group(scan_slots(scan), group, &span))
            piece = (Span){Py_MIN(piece.start, span.start), Py_MAX(piece.end, span.end)};
    }
    return piece;
}

/* For the scan's last match, which may be that of a partial pattern. */
INLINE PyObject *stream_match_new(Step *step, Scan *scan, PatternObject *pattern)
{
    Py_ssize_t groups = pattern->engine.settings.groups, size = 2 * groups + 3;
    if (groups && UNLIKELY(pattern->localize)) { /* the locale may change before they are read */
        Outcome outcome = scan_find_groups(scan);
        hold_gil(scan->fuel);
        if (outcome == FAILED)
            return NULL;
    }
    Span piece = {0, scan->text.length};
    PyObject *string;
    if (!step->shared && step->copies++ < FIRST_COPIES + scan->span.start / CHARACTERS_PER_COPY) {
        piece = piece_for(scan, groups);
        string = subject_slice(&step->subject, piece.start, piece.end);
    } else {
        if (!step->shared)
            step->shared = subject_slice(&step->subject, piece.start, piece.end);
        string = Py_XNewRef(step->shared);
    }
    MatchObject *match =
        string ? PyObject_NewVar(MatchObject, step->reader->match_type, size) : NULL;
    if (!match) {
        Py_XDECREF(string);
        return NULL;
    }
    match->pattern = pattern;
    match->holder = Py_NewRef(pattern);
    match->string = string;
    match->offset = step->offset + piece.start;
    match->pos = 0;
    match->endpos = piece.end - piece.start;
    publish(match->has_groups, !groups || scan->has_groups);
    match->slots[0] = scan->span.start - piece.start;
    match->slots[1] = scan->span.end - piece.start;
    match->slots[size - 1] = UNSET;
    if (groups && scan->has_groups) {
        const Position *slots = scan_slots(scan);
        for (Py_ssize_t i = 2; i < size - 1; i++)
            match->slots[i] = slots[i] < piece.start ? UNSET : slots[i] - piece.start;
        match->slots[size - 1] = slots[size - 1];
    }
    return (PyObject *)match;
}

/* Give out the scan's last match, and go on after it. */
INLINE bool give(Step *step, SetScan *scan)
{
    const ReaderObject *reader = step->reader;
    PyObject *match =
        stream_match_new(step, &scan->call.scan, member_of(reader->whole, scan->index));
    step->position = scan->position;
    step->refuses_empty = scan->refuses_empty;
    return append_new(step->found, reader->gives_pairs ? pair_new(scan->index, match) : match);
}

/* ---- One text */

INLINE void pass_to(Step *step, Position position)
{
    if (position > step->position) {
        step->position = position;
        step->refuses_empty = false;
    }
}

static bool open_scan(const Step *step, SetScan *scan, SearcherObject *searcher)
{
    if (!set_scan_open(scan, searcher, step->subject.object, step->position))
        return false;
    if (scan->call.scan.text.length == step->subject.text.length)
        return true;
    set_scan_close(scan);
    PyErr_SetString(PyExc_BufferError, "the chunk changed its size while it was read");
    return false;
}

INLINE Outcome next_from_step(const Step *step, SetScan *scan, Anchoring anchoring)
{
    scan->position = step->position;
    scan->refuses_empty = step->refuses_empty;
    return set_scan_next(scan, anchoring);
}

/* No attempt that starts before this position can be waiting. */
static Position start_of_end(const Step *step)
{
    const ReaderObject *reader = step->reader;
    const Text *text = &step->subject.text;
    Position length = text->length - step->position;
    /* From the last character, since $ waits before a newline there. */
    Position last = text->length - 1;
    Position floor = last - Py_MAX(length / LONGEST_END, reader->seam - 1);
    Position start = walk_back(reader->ahead.stretches, reader->ahead.count, text, last, floor);
    return start > floor ? start : step->position;
}

/* Give out the ordinary pattern's matches, as far as they are sure. FOUND if it has more. */
static Outcome settle_bulk(Step *step, bool is_last)
{
    SetScan whole;
    if (!open_scan(step, &whole, step->reader->whole))
        return FAILED;
    /* The first search comes first, so that the end of the text has time to reach the cache. */
    Outcome outcome = next_from_step(step, &whole, ANYWHERE);
    Position length = step->subject.text.length, bound = is_last ? length + 1 : start_of_end(step);
    publish(step->reader->had_long_end, bound == step->position);
    while (outcome == FOUND && whole.call.scan.span.start < bound)
        outcome = give(step, &whole) ? next_from_step(step, &whole, ANYWHERE) : FAILED;
    set_scan_close(&whole);
    pass_to(step, Py_MIN(bound, length));
    return outcome;
}

/* Whether the ordinary pattern is likely to settle most of the text. */
static bool has_bulk(const Step *step)
{
    const ReaderObject *reader = step->reader;
    return reader->ahead.count >= 0 && step->subject.text.length - step->position >= reader->seam &&
           (!reader->had_long_end || start_of_end(step) > step->position);
}

/* `whole` is NULL unless the pattern has \K, which the partial pattern lacks. */
static bool settle_with(Step *step, SetScan *partial, SetScan *whole)
{
    Outcome outcome;
    while ((outcome = next_from_step(step, partial, ANYWHERE)) == FOUND) {
        pass_to(step, partial->call.scan.span.start);
        outcome = partial_is_waiting(&partial->call.scan);
        hold_gil(&partial->call.fuel);
        if (outcome != NOT_FOUND) {
            step->waiting = partial->index;
            return outcome == FOUND;
        }
        /* It finds none only if another thread has written to the buffer. */
        if (whole && (outcome = next_from_step(step, whole, AT_START)) == FAILED)
            return false;
        if (!give(step, outcome == FOUND ? whole : partial))
            return false;
    }
    pass_to(step, step->subject.text.length);
    return outcome != FAILED;
}

/* Give out the partial pattern's matches, up to the first path that waits. */
static bool settle_until_waiting(Step *step)
{
    const ReaderObject *reader = step->reader;
    SetScan partial, whole;
    if (!open_scan(step, &partial, reader->partial))
        return false;
    bool succeeded = false;
    if (!reader->resets_start) {
        succeeded = settle_with(step, &partial, NULL);
    } else if (open_scan(step, &whole, reader->whole)) {
        succeeded = settle_with(step, &partial, &whole);
        set_scan_close(&whole);
    }
    set_scan_close(&partial);
    return succeeded;
}

/* Pass the attempts, up to `limit`, that their first characters rule out. That is far cheaper than
   starting an engine, and at most cuts it leaves nothing to do. */
static void pass_by_head(Step *step, Position limit)
{
    const Reach *head = &step->reader->head;
    const Text *text = &step->subject.text;
    for (Position at = step->position; at < limit; pass_to(step, ++at)) {
        Position length = Py_MIN(head->count, text->length - at), offset = 0;
        while (offset < length &&
               byte_set_has(&head->stretches[offset].bytes,
                            projected_byte(text->data, at + offset, KEEP_ALL_BITS, text->width)))
            offset++;
        if (offset == length)
            break;
    }
}

static Position first_needed(const Step *step)
{
    const Reach *behind = &step->reader->behind;
    return walk_back(behind->stretches, behind->count, &step->subject.text, step->position, 0);
}

/* Give out the matches that the step's text settles. The caller is content to keep `slack`
   characters, even if fewer would do. */
static bool settle(Step *step, bool is_last, Position slack)
{
    Position length = step->subject.text.length;
    step->waiting = -1;
    step->copies = 0;
    Outcome outcome = is_last || has_bulk(step) ? settle_bulk(step, is_last) : FOUND;
    if (outcome == NOT_FOUND)
        pass_by_head(step, Py_MIN(length, step->position + step->reader->seam));
    /* What the ordinary pattern does not find, the partial one cannot give out either. */
    bool is_done = is_last || (outcome == NOT_FOUND && length - first_needed(step) <= slack);
    bool succeeded = outcome != FAILED && (is_done || settle_until_waiting(step));
    Py_CLEAR(step->shared);
    return succeeded;
}

static void drop(Step *step, Position count)
{
    step->position -= count;
    step->offset += count;
}

/* ---- One chunk */

/* Make the step's text `kept` and the chunk's first characters. Returns it, for the caller to own.
 */
static PyObject *join(Step *step, PyObject *kept, const Subject *chunk, Position count)
{
    PyObject *start = subject_slice(chunk, 0, count);
    PyObject *joined = start ? PySequence_Concat(kept, start) : NULL;
    Py_XDECREF(start);
    if (joined && !subject_open(&step->subject, joined))
        Py_CLEAR(joined);
    return joined;
}

/* A step reads both ends of a chunk early on, and the chunk may well be in main memory. */
INLINE void prefetch_ends(const Text *text)
{
#if defined(__GNUC__)
    const char *data = text->data;
    Position size = text->length * text->width;
    for (Position at = 0; at < Py_MIN(size, PREFETCHED_BYTES); at += CACHE_LINE)
        __builtin_prefetch(data + at);
    __builtin_prefetch(data + Py_MAX(size - CACHE_LINE, 0));
    __builtin_prefetch(data + size);
#else
    (void)text;
#endif
}

/* Whether the step can go on in the chunk alone, because the kept text is only there to be looked
   back at, and the attempts that could see it are ruled out. */
static bool leave_context(Step *step, Position kept_length, const Subject *chunk)
{
    if (step->position < kept_length)
        return false;
    Step inside = *step;
    inside.subject = *chunk;
    drop(&inside, kept_length);
    pass_by_head(&inside, step->reader->context + 1);
    if (first_needed(&inside) == 0)
        return false;
    *step = inside;
    return true;
}

/* Returns the text to keep. */
static PyObject *read_chunk(Step *step, PyObject *kept, const Subject *chunk, bool is_last,
                            Position slack)
{
    Position seam = step->reader->seam, kept_length = PyObject_Length(kept);
    Position long_text = SEAMS_IN_LONG_TEXT * seam;
    PyObject *joined = NULL;
    prefetch_ends(&chunk->text);
    bool has_seam = kept_length && kept_length < long_text && chunk->text.length >= long_text;
    if (has_seam && leave_context(step, kept_length, chunk)) {
        kept_length = 0;
    } else if (has_seam) {
        bool succeeded = (joined = join(step, kept, chunk, seam)) && settle(step, false, seam);
        if (succeeded && first_needed(step) >= kept_length) {
            drop(step, kept_length);
            kept_length = 0;
        }
        Py_CLEAR(joined);
        if (!succeeded)
            return NULL;
    }
    if (!kept_length)
        step->subject = *chunk;
    else if (!(joined = join(step, kept, chunk, chunk->text.length)))
        return NULL;
    PyObject *rest = NULL;
    if (settle(step, is_last, slack)) {
        Position first = first_needed(step);
        rest = subject_slice(&step->subject, first, step->subject.text.length);
        drop(step, first);
    }
    Py_XDECREF(joined);
    return rest;
}

/* By hand, since PyArg_ParseTuple and Py_BuildValue would take a third of a short step's time. */
static bool unpack_checkpoint(Step *step, PyObject *checkpoint, bool is_bytes, PyObject **kept)
{
    if (!PyTuple_CheckExact(checkpoint) || PyTuple_GET_SIZE(checkpoint) != 5)
        return invalid("checkpoint");
    *kept = PyTuple_GET_ITEM(checkpoint, 0);
    int64_t position, offset;
    if (!((is_bytes ? PyBytes_CheckExact(*kept) : PyUnicode_CheckExact(*kept)) ||
          invalid("checkpoint")) ||
        !unpack_integer(PyTuple_GET_ITEM(checkpoint, 1), 0, PyObject_Length(*kept), &position) ||
        !unpack_integer(PyTuple_GET_ITEM(checkpoint, 3), 0, PY_SSIZE_T_MAX / 2, &offset))
        return false;
    step->position = (Position)position;
    step->refuses_empty = PyTuple_GET_ITEM(checkpoint, 2) == Py_True;
    step->offset = (Position)offset;
    return true;
}

/* Takes over the reference to `kept`. A NULL one passes its error on. */
static PyObject *pack_checkpoint(const Step *step, PyObject *kept)
{
    PyObject *checkpoint = kept ? PyTuple_New(5) : NULL;
    if (!checkpoint) {
        Py_XDECREF(kept);
        return NULL;
    }
    PyTuple_SET_ITEM(checkpoint, 0, kept);
    PyTuple_SET_ITEM(checkpoint, 2, PyBool_FromLong(step->refuses_empty));
    if ((checkpoint = set_new(checkpoint, 1, PyLong_FromSsize_t(step->position))) &&
        (checkpoint = set_new(checkpoint, 3, PyLong_FromSsize_t(step->offset))))
        checkpoint = set_new(checkpoint, 4, PyLong_FromSsize_t(step->waiting));
    return checkpoint;
}

static PyObject *reader_read(ReaderObject *self, PyObject *const *arguments, Py_ssize_t count)
{
    bool is_bytes = member_of(self->whole, 0)->is_bytes;
    Step step;
    Subject chunk;
    Position slack = 0;
    PyObject *kept, *checkpoint = NULL;
    if (!(count == 4 || invalid("arguments")) ||
        !unpack_checkpoint(&step, arguments[0], is_bytes, &kept) ||
        !optional_size(arguments[3], &slack) || !subject_open_as(&chunk, arguments[1], is_bytes))
        return NULL;
    step.reader = self;
    step.shared = NULL;
    if ((step.found = PyList_New(0)))
        checkpoint =
            pack_checkpoint(&step, read_chunk(&step, kept, &chunk, arguments[2] == Py_True, slack));
    subject_close(&chunk);
    PyObject *result = checkpoint ? PyTuple_Pack(2, step.found, checkpoint) : NULL;
    Py_XDECREF(step.found);
    Py_XDECREF(checkpoint);
    return result;
}

/* ---- Reader(whole, partial, head, ahead, behind, gives_pairs, resets_start, seam) */

static int as_reach(PyObject *packed, void *address)
{
    Reach *reach = address;
    reach->count = -1;
    if (packed == Py_None)
        return true;
    if (!PyList_Check(packed) || PyList_GET_SIZE(packed) > MAX_STRETCHES)
        return invalid("reach");
    reach->count = (int)PyList_GET_SIZE(packed);
    return stretches_load(reach->stretches, packed);
}

/* A match of a partial pattern is given out as one of the ordinary pattern. */
static bool have_same_groups(const SearcherObject *whole, const SearcherObject *partial)
{
    Py_ssize_t count = PyTuple_GET_SIZE(whole->patterns);
    bool are_same = PyTuple_GET_SIZE(partial->patterns) == count;
    for (Py_ssize_t i = 0; are_same && i < count; i++)
        are_same = member_of(whole, i)->engine.settings.groups ==
                   member_of(partial, i)->engine.settings.groups;
    return are_same;
}

static PyObject *reader_new(PyTypeObject *type, PyObject *arguments, PyObject *Py_UNUSED(keywords))
{
    const ModuleState *state = PyType_GetModuleState(type);
    ReaderObject *self = (ReaderObject *)type->tp_alloc(type, 0);
    SearcherObject *whole, *partial;
    if (!self ||
        !PyArg_ParseTuple(arguments, "O&O&O&O&O&ppn", as_searcher, &whole, as_searcher, &partial,
                          as_reach, &self->head, as_reach, &self->ahead, as_reach, &self->behind,
                          &self->gives_pairs, &self->resets_start, &self->seam) ||
        !((have_same_groups(whole, partial) && self->head.count >= 0 && self->behind.count >= 0 &&
           self->seam > 0 && self->seam <= UINT16_MAX) ||
          invalid("reader"))) {
        Py_XDECREF(self);
        return NULL;
    }
    for (int i = 0; i < self->behind.count; i++)
        self->context += Py_MIN(self->behind.stretches[i].max_length, self->seam - self->context);
    self->whole = (SearcherObject *)Py_NewRef(whole);
    self->partial = (SearcherObject *)Py_NewRef(partial);
    self->match_type = (PyTypeObject *)Py_NewRef(state->stream_match_type);
    return (PyObject *)self;
}

static void reader_dealloc(ReaderObject *self)
{
    PyTypeObject *type = Py_TYPE(self);
    Py_XDECREF(self->whole);
    Py_XDECREF(self->partial);
    Py_XDECREF(self->match_type);
    type->tp_free(self);
    Py_DECREF(type);
}

static PyMethodDef methods[] = {
    {"read", (PyCFunction)(void (*)(void))reader_read, METH_FASTCALL, NULL},
    {0},
};

static PyType_Slot slots[] = {
    {Py_tp_new, reader_new},
    {Py_tp_dealloc, reader_dealloc},
    {Py_tp_methods, methods},
    {0},
};

PyType_Spec stream_reader_spec = {
    .name = "regexkit._native.Reader",
    .basicsize = sizeof(ReaderObject),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_IMMUTABLETYPE,
    .slots = slots,
};

/* The lazy DFA, as in RE2: the subset construction, done one transition at a time as the text asks
   for it. It takes \b(?:cat|dog)s?$, but not (?=\d\d)\w+, and it finds no groups.
   `python_engine/lazy_dfa.py` is the same construction without the layout.

   All states lie in one array of words. Each is a header, a row with a transition for each class,
   and its threads; its id is the index of its row, so a step is `table[state + class]`. When the
   array is full it is emptied, and building goes on.

   An *unanchored start state* has no threads: it is waiting for a match to start. These come first
   in the array, so one comparison tells them, and the scan notes the last position at which it was
   in one. The threads that started there are a state's *first* threads. When one of them matches,
   the match's start is known; otherwise a DFA of the reversed pattern has to find it. */
#ifndef REGEXKIT_DFA_H
#define REGEXKIT_DFA_H

#include "prefilter/prefilter.h"
#include "engine/program/program.h"

/* A state's flags. The first three choose among the start states. */
#define DFA_SEARCHING 1     /* a match may still start further on */
#define DFA_LONGEST 2       /* look for the longest match, whatever its priority */
#define DFA_REFUSES_EMPTY 4 /* only in a start state */
#define DFA_START_MODES 8
#define DFA_MATCHED 8      /* a match ended before the character that led here */
#define DFA_START_KNOWN 16 /* and it was one of the first threads */
#define DFA_ACCELERATED 32 /* `acceleration` is filled in; not compared between states */

/* A transition is the id of the next state. A negative one stops the scan's inner loop:
   - DFA_UNKNOWN: it has not been built yet.
   - DFA_SPECIAL with an id: it leads from a matched state to one that is not, so note the match.
   - DFA_SPECIAL and DFA_DEAD: the scan is over. The low bits have the flags of a match, if any. */
#define DFA_UNKNOWN (-1)
#define DFA_SPECIAL INT32_MIN
#define DFA_DEAD (1 << 30)
#define DFA_TARGET(transition) ((transition) & (DFA_DEAD - 1))
#define DFA_MATCHED_BEFORE 1 /* in a dead transition: the match is that of the state it leaves */

typedef struct {
    uint32_t state, count; /* the count is of the characters that a CLASS_REPEAT has read */
} Thread;

typedef struct {
    ByteSet acceleration; /* the bytes on which the state leads to itself */
    uint32_t hash, next_in_bucket;
    uint32_t thread_count, first_count;
    uint16_t context; /* what assertions can tell of the character that led here */
    uint16_t flags;
} DfaHeader;

typedef struct {
    uint32_t visited, queued, repeat_queued; /* the stamp of the last step that did so */
    uint32_t lowest_count;
} DfaMarks;

typedef struct {
    int32_t *table;
    int32_t last_unanchored_start;
    int32_t *starts; /* by context and mode; zero until built */
    uint16_t *context_of_class;
    uint32_t context_count;
    bool sees_final_newline;
    const Program *program;
    bool is_backward;
    uint32_t columns;
    uint16_t *class_of_context;
    size_t used, capacity, max_words; /* in words */
    size_t bytes;                     /* all that it has taken from the budget */
    uint32_t *buckets;
    uint32_t bucket_count, state_count;
    /* Since the array was last emptied. */
    int64_t characters_read, transitions_built;
    /* Scratch space for building one transition. */
    Thread *successors, *saved, *pending;
    DfaMarks *marks;
    uint32_t stamp;
} Dfa;

INLINE DfaHeader *dfa_header(const Dfa *dfa, int32_t state)
{
    return (DfaHeader *)(dfa->table + state) - 1;
}

/* dfa/build.c */
Dfa *dfa_new(const Program *program, bool is_backward, size_t cache_bytes, Fuel *fuel);
size_t dfa_size(const Dfa *dfa);
void dfa_free(Dfa *dfa);
Outcome dfa_build_start(Dfa *dfa, Fuel *fuel, uint32_t context, int mode);
/* Emptying the array moves the state, so `*state` may change. */
Outcome dfa_build_transition(Dfa *dfa, Fuel *fuel, int32_t *state, uint32_t class,
                             bool may_give_up);
/* Returns the work that it took. */
int64_t dfa_accelerate(Dfa *dfa, int32_t state);

/* The state in which a scan starts, after the character at `previous`. */
INLINE Outcome dfa_start_state(Dfa *dfa, const Text *text, Fuel *fuel, Position previous, int mode,
                               int32_t *state, int width)
{
    uint32_t context = 0;
    if (dfa->context_count > 1)
        context = dfa->context_of_class[class_at(dfa->program->alphabet, text, previous, width)];
    int32_t *start = &dfa->starts[context * DFA_START_MODES + mode];
    if (UNLIKELY(!*start) && dfa_build_start(dfa, fuel, context, mode) == FAILED)
        return FAILED;
    *state = *start;
    return FOUND;
}

/* dfa/run.c */
typedef struct {
    const Text *text;
    Fuel *fuel;
    const Prefilter *prefilter; /* may be NULL */
    PrefilterState *prefilter_state;
    /* It may give up if its cache thrashes, or once the work of building transitions has passed
       both the `allowance` and all its other work since `spent_before`. */
    bool may_give_up;
    int64_t allowance, spent_before;
    /* Results. If the start is not known, or it gave up, no match starts before `span.start`. */
    int64_t building;
    bool has_thrashed;
    Span span;
    bool start_is_known;
    Position read_to;
} DfaSearch;

Outcome dfa_scan_forward(Dfa *dfa, DfaSearch *search, Position from, int mode);
/* Settle the start of the match that a forward scan found. */
Outcome dfa_scan_backward(Dfa *dfa, DfaSearch *search);

#endif

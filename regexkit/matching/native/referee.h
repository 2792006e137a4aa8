/* Gives a regular pattern's searches to whichever of the two engines is doing less work.

   Both are linear and give the same answers, but neither is always the faster. The DFA takes one
   step a character whatever the pattern, unless its cache thrashes. The backtracker passes over a
   repeat a vector at a time and finds groups as it goes, but pays for every choice that fails.

   So the DFA starts, and its work per character is measured. Once it has done enough to pay for
   lowering another program, the backtracker gets a turn, with some credit. It earns what the DFA
   would have spent and pays what it spends itself; out of credit, even within a search, it hands
   back, and waits twice as long for its next turn. Work is counted, never timed. */
#ifndef REGEXKIT_REFEREE_H
#define REGEXKIT_REFEREE_H

#include "common.h"

/* Rates are in work per this many characters. */
#define RATE_SCALE 256
#define MAX_RATE (RATE_SCALE << 16)

/* So that a search that goes nowhere counts too. */
#define PROGRESS_PER_SEARCH 4

#define PATIENCE_PER_CREDIT 32
#define MAX_PATIENCE ((int64_t)1 << 40)

/* The texts may change, so a winning backtracker's turn ends too, after this many patiences. */
#define LONGEST_TURN 128

typedef struct {
    bool is_backtrackers_turn;
    int64_t work, progress; /* in this turn */
    int64_t patience;       /* the DFA's work in a turn */
    int64_t rate, credit;
} Referee;

INLINE void referee_give_turn(Referee *referee, bool to_backtracker)
{
    if (to_backtracker) {
        referee->rate = Py_MIN(RATE_SCALE * referee->work / (referee->progress + 1), MAX_RATE);
        referee->credit = referee->patience / PATIENCE_PER_CREDIT;
    }
    referee->is_backtrackers_turn = to_backtracker;
    referee->work = referee->progress = 0;
}

INLINE void referee_note_dfa(Referee *referee, int64_t work, Position progress)
{
    referee->work += work;
    referee->progress += progress + PROGRESS_PER_SEARCH;
    if (UNLIKELY(referee->work > referee->patience))
        referee_give_turn(referee, true);
}

/* The DFA's next turn is long enough that what was wasted in this one hardly counts. */
INLINE void referee_note_loss(Referee *referee, int64_t wasted)
{
    referee->patience = Py_MIN(Py_MAX(2 * referee->patience, 8 * wasted), MAX_PATIENCE);
    referee_give_turn(referee, false);
}

INLINE void referee_note_backtracker(Referee *referee, int64_t work, Position progress,
                                     int64_t first_patience)
{
    int64_t earned = referee->rate * (progress + PROGRESS_PER_SEARCH) / RATE_SCALE;
    referee->credit = Py_MIN(referee->credit + earned - work, referee->patience);
    referee->work += work;
    if (UNLIKELY(referee->credit < 0)) {
        referee_note_loss(referee, 0);
    } else if (UNLIKELY(referee->work > LONGEST_TURN * referee->patience)) {
        referee->patience = first_patience;
        referee_give_turn(referee, false);
    }
}

#endif

/* Gives a regular pattern's searches to whichever of the two engines is doing less work.

   Both are linear and give the same answers, but neither is always the faster. The DFA takes one
   step a character whatever the pattern, unless its cache thrashes. The backtracker passes over a
   repeat a vector at a time and finds groups as it goes, but pays for every choice that fails.

   So they take turns. The DFA starts, and its work per character is measured: the `rate`. When its
   work passes the `threshold`, which is about the cost of lowering another program, the backtracker
   gets a turn and a small `budget`. Each search adds to the budget what the DFA would have spent,
   and takes away what the backtracker did spend. If the budget runs out, even within a search, the
   DFA takes over, and the threshold doubles. Work is counted, never timed.

   A turn can end in the middle of a search. So a DFA with a million states, as for a[ab]{20}c, is
   stopped after some hundreds of characters. */
#ifndef REGEXKIT_STRATEGY_H
#define REGEXKIT_STRATEGY_H

#include "engine/backtrack/backtrack.h"
#include "engine/dfa/dfa.h"

#define MAX_RATE (RATE_SCALE << 16)

/* So that a search that goes nowhere counts too. */
#define PROGRESS_PER_SEARCH 4

/* The backtracker's first budget is the threshold divided by this. */
#define THRESHOLD_PER_BUDGET 32
#define MAX_THRESHOLD ((int64_t)1 << 40)

/* Later texts may suit the DFA better. So even a backtracker that is winning hands back once its
   work reaches this many times the DFA's, and the DFA is measured again. */
#define LONGEST_TURN 128
/* It hands back sooner if the DFA was still filling its cache, and so may get faster. */
#define TURN_WHILE_DFA_LEARNS 8

/* With more classes than this, as in a list of Chinese words, each state of the DFA has a row of
   several kilobytes, and few of its transitions are ever used twice. Then the backtracker starts,
   and keeps its turn unless it takes more than this many steps a character. */
#define MOST_CLASSES_FOR_DFA 600
#define STEPS_BEFORE_WIDE_DFA 256

typedef struct {
    bool has_begun, is_backtrackers_turn;
    int64_t work, progress;     /* in this turn; progress is in characters */
    int64_t threshold;          /* the DFA's work in a turn */
    int64_t building;           /* the part of the DFA's work that went into new transitions */
    int64_t rate, budget, turn; /* the backtracker's; `turn` is its work until it hands back */
} Strategy;

INLINE void strategy_give_turn(Strategy *strategy, bool to_backtracker)
{
    if (to_backtracker) {
        bool is_learning = 2 * strategy->building > strategy->work;
        strategy->turn = (is_learning ? TURN_WHILE_DFA_LEARNS : LONGEST_TURN) *
                         Py_MAX(strategy->threshold, Py_MIN(strategy->work, MAX_THRESHOLD));
        strategy->rate = Py_MIN(RATE_SCALE * strategy->work / (strategy->progress + 1), MAX_RATE);
        strategy->budget = strategy->threshold / THRESHOLD_PER_BUDGET;
    }
    strategy->is_backtrackers_turn = to_backtracker;
    strategy->work = strategy->progress = strategy->building = 0;
}

INLINE void strategy_begin(Strategy *strategy, uint32_t classes)
{
    strategy->has_begun = true;
    if (classes > MOST_CLASSES_FOR_DFA) {
        strategy_give_turn(strategy, true);
        strategy->rate = STEPS_BEFORE_WIDE_DFA * RATE_SCALE;
        strategy->turn = INT64_MAX;
    }
}

INLINE void strategy_note_dfa(Strategy *strategy, int64_t work, Position progress,
                              const DfaSearch *search, bool gave_up)
{
    strategy->work += work;
    strategy->progress += progress + PROGRESS_PER_SEARCH;
    /* A cache that was emptied has kept nothing of what it learnt. */
    strategy->building = search->has_thrashed ? 0 : strategy->building + search->building;
    if (UNLIKELY(gave_up || strategy->work > strategy->threshold))
        strategy_give_turn(strategy, true);
}

/* The DFA's next turn is long enough that what was wasted in this one hardly counts. */
INLINE void strategy_note_loss(Strategy *strategy, int64_t wasted)
{
    strategy->threshold = Py_MIN(Py_MAX(2 * strategy->threshold, 8 * wasted), MAX_THRESHOLD);
    strategy_give_turn(strategy, false);
}

INLINE void strategy_note_backtracker(Strategy *strategy, int64_t work, Position progress,
                                      int64_t first_threshold)
{
    int64_t earned = strategy->rate * (progress + PROGRESS_PER_SEARCH) / RATE_SCALE;
    strategy->budget = Py_MIN(strategy->budget + earned - work, strategy->threshold);
    strategy->work += work;
    if (UNLIKELY(strategy->budget < 0)) {
        strategy_note_loss(strategy, 0);
    } else if (UNLIKELY(strategy->work > strategy->turn)) {
        strategy->threshold = first_threshold;
        strategy_give_turn(strategy, false);
    }
}

#endif

/* Searching with a partial pattern, which also matches where a path waits for more text.
   `matching/streams/partial.py` makes such patterns. */
#ifndef REGEXKIT_PARTIAL_H
#define REGEXKIT_PARTIAL_H

#include "engine/scan.h"

#define TAIL_UNKNOWN (-1)

/* `scan_next`, ANYWHERE. A prefilter would pass over a path whose needle has not arrived yet, so
   it is not used from `*tail` on, where such a path can start. Start that as TAIL_UNKNOWN. */
Outcome partial_next(Scan *scan, Position *tail);

/* FOUND if the last match is a path that waits, and NOT_FOUND if it is a real match. */
Outcome partial_is_waiting(Scan *scan);

#endif

/* Many terrains, one verdict each, in an order that the number of processes does not change. */
#ifndef CROSSCHECK_CAMPAIGN_H
#define CROSSCHECK_CAMPAIGN_H

#include "crosscheck/plan.h"
#include "crosscheck/pool.h"
#include "crosscheck/shrink.h"

/* A program that hangs this often is tried no further. */
enum { MOST_TIMEOUTS = 3 };

typedef struct {
    uint64_t count;
    uint64_t by_family[MOST_FAMILIES];
    uint64_t seed;   /* of the first */
    uint64_t number; /* of the first, from 1, in the whole campaign */
} tally;

/* Starts as {0}, but for the first four members. Must not move once it has run. */
typedef struct {
    const judge *judge;
    plan plan;
    size_t jobs;
    atg_progress_fn *progress;
    uint64_t tried;
    tally tallies[KINDS];
    outcome ending; /* set if it ended for want of a verdict */
    pool pool;
} campaign;

/* Runs on to the first failure of a new kind and shrinks it; the caller frees its instance. False
 * at the end. No process is left running in either case. */
bool campaign_next(campaign *c, finding *f);

/* How many of the terrains so far have failed. */
uint64_t campaign_failures(const campaign *c);

#endif

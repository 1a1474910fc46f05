/* One case put to the solver, and the verdict on its answer. */
#ifndef CROSSCHECK_TRIAL_H
#define CROSSCHECK_TRIAL_H

#include "crosscheck/case.h"
#include "crosscheck/families.h"
#include "crosscheck/rules.h"
#include "terrain/points.h"

/* The cases of a campaign that came out alike. */
typedef struct {
    buffer seeds;    /* a uint64_t for each */
    uint64_t number; /* of the first, from 1 */
    uint64_t by_family[MOST_FAMILIES];
} tally;

/* Starts as {0}. */
struct atg_trial {
    atg_case asked;
    verdict verdict;
    bool failed;
    bool has_run;     /* here, so that the answer is at hand */
    bool explained;   /* the message is in full, and `right` is set */
    double seconds;   /* that the solver took */
    double tolerance; /* that the answer was judged by, rounded, for a picture */
    atg_points answer, right;
    buffer log;
    tally alike;
};

void trial_clear(atg_trial *trial);

/* Asks the solver about the trial's case, and judges the answer tersely. */
atg_status trial_run(atg_context *context, const rules *r, atg_trial *trial);

/* Completes a trial that has run. */
atg_status trial_explain(atg_context *context, const rules *r, atg_trial *trial);

/* Exchanges all but the tallies. */
void trial_exchange(atg_trial *a, atg_trial *b);

#endif

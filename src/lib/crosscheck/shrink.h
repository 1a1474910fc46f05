/* From a failing case to a small one that fails in the same kind and class. */
#ifndef CROSSCHECK_SHRINK_H
#define CROSSCHECK_SHRINK_H

#include "crosscheck/trial.h"

/* Replaces the trial by the simplest that it can reach, in no wider case, and explains that. With
 * `regular`, a regular terrain stays so. A case with no profile is kept. */
atg_status shrink(atg_context *context, const rules *r, bool regular, atg_trial *trial);

/* The rest is for the two files that do it. */
typedef struct {
    atg_context *context;
    const rules *rules;
    atg_trial *best;
    profile draft;
    bool regular;
    unsigned wider;
    size_t spent;
    atg_status status; /* any failure ends the work */
} shrinker;

bool shrinker_goes_on(const shrinker *s);

/* A copy of the best profile, to be changed and then tried. */
profile *shrinker_draft(shrinker *s);

/* Makes the draft the best so far, if it is valid, simpler, and fails alike. */
bool shrinker_try(shrinker *s);

/* Each returns whether it got anywhere: with all the numbers of an axis at once, or one by one. */
bool shrink_axis(shrinker *s, int axis);
bool shrink_values(shrinker *s);

#endif

/* From a failing instance to a small one that fails in the same way. */
#ifndef CROSSCHECK_SHRINK_H
#define CROSSCHECK_SHRINK_H

#include "crosscheck/judge.h"

typedef struct {
    atg_instance *instance;
    outcome outcome;
} finding;

/* Replaces the finding by the simplest that it can reach, with the same kind of failure and in no
 * wider case. A signal or any trouble only ends it early. An instance with no sketch is kept. */
void shrink(const judge *j, finding *f, atg_progress_fn *progress);

#endif

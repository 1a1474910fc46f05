/* What a solver says, as it arrives. */
#ifndef CROSSCHECK_ANSWER_H
#define CROSSCHECK_ANSWER_H

#include "crosscheck/task.h"
#include "terrain/points.h"

/* Starts as {0}, but for the first two members. */
struct atg_answer {
    atg_context *context;
    const atg_case *asked;
    atg_status status; /* of the library's own trouble in taking it */
    verdict fault;     /* if there is no answer to judge */
    atg_points rows;
    bool printed;
    buffer log; /* what was printed, or the log of a failure */
};

/* Turns any printed text into rows, or into a fault. `doubt` is as for a task's `read`. */
atg_status answer_finish(atg_answer *answer, verdict *doubt);

void answer_clear(atg_answer *answer);

#endif

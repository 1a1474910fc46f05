/* Whether guards cover once each may move along the line. See docs/algorithms.md. */
#ifndef AUDIT_TOLERANCE_H
#define AUDIT_TOLERANCE_H

#include "solve/greedy.h"
#include "view/sorted_guards.h"

atg_status covers_within(deadline *d, const sorted_guards *p, mpq_srcptr tolerance, bool *covers);

/* The least tolerance of two significant digits within which the guards cover. They are at least
 * as many as the optimum, and do not cover as they stand. */
atg_status least_tolerance(deadline *d, const sorted_guards *p, mpq_ptr tolerance);

#endif

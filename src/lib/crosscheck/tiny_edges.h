/* Rounding can turn a tiny edge any way, or make it vanish, which no move of the guards imitates.
 */
#ifndef CROSSCHECK_TINY_EDGES_H
#define CROSSCHECK_TINY_EDGES_H

#include "crosscheck/task.h"

/* Makes a gross gap or count marginal, if the guards are at worst marginally wrong once each run of
 * tiny edges has shrunk to a point. */
atg_status excuse_tiny_edges(atg_context *context, const atg_case *asked, const atg_points *guards,
                             const leeway *allowed, verdict *v);

#endif

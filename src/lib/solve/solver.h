/* A frame with its tree, and the ways of finding guards in it. */
#ifndef SOLVE_SOLVER_H
#define SOLVE_SOLVER_H

#include "solve/shorten.h"

typedef enum { ALGORITHM_GREEDY, ALGORITHM_SWEEP, ALGORITHM_BOTH } algorithm;

/* It points into itself, so it must not be copied. */
typedef struct {
    frame frame;
    deadline deadline;
    bool has_tree;
    precision first_precision;
} solver;

/* It needs clearing even if this fails. */
atg_status solver_init(solver *s, atg_context *context, const atg_points *vertices,
                       mpq_srcptr altitude);
/* The same, for an instance that has a line. */
atg_status solver_for(solver *s, atg_context *context, const atg_instance *instance);
/* The same, for the mirror image of a frame's vertices. It goes on with that frame's effort. */
atg_status solver_for_mirror(solver *s, const frame *original, const atg_points *image);
void solver_clear(solver *s);

/* Fills an empty list with the paper's guards. */
atg_status solver_exact(solver *s, algorithm by, guard_list *guards);

/* Witnesses for those guards, in the coordinates of `shown`. */
atg_status solver_witnesses(solver *s, const guard_list *guards, const atg_points *shown,
                            atg_points *witnesses);

/* Fills empty lists with the first `most` guards of an optimal set of short ones, and with their
 * witnesses unless that list is NULL. Then none are computed, since they can be far longer. */
atg_status solver_short(solver *s, size_t most, const atg_points *shown, guard_list *guards,
                        atg_points *witnesses);

#endif

/* Witnesses: one for each guard, from its cause. See docs/algorithms.md. */
#ifndef SOLVE_WITNESS_H
#define SOLVE_WITNESS_H

#include "solve/guards.h"

/* Fills an empty list, in the coordinates of `shown`, which is the frame's terrain or an affine
 * image of it. The guards may be only the first of a cover. `found` can be false only if guards
 * were rounded, and too coarsely; the list is then left empty. */
atg_status find_witnesses(frame *f, const guard_list *guards, const atg_points *shown,
                          atg_points *witnesses, bool *found);

#endif

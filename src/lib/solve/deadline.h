/* The deadline D(g): the last place for the guard after one at g. See docs/algorithms.md. */
#ifndef SOLVE_DEADLINE_H
#define SOLVE_DEADLINE_H

#include "solve/guards.h"

typedef struct {
    frame *frame;
    uint32_t *parent; /* each vertex's neighbour on the upper hull of it and those after it */
    point at;         /* the latest deadline */
    cause cause;
    size_t scanned; /* the vertices before this one are at or left of the deadline */
    point shadow;
} deadline;

/* Builds the tree, which serves every altitude. It needs clearing even if this fails. */
atg_status deadline_init(deadline *d, frame *f);
void deadline_clear(deadline *d);

/* The deadline for the first guard. */
void deadline_first(deadline *d);

/* Returns false if the guard sees everything on its right. Takes time linear in the vertices
 * between the last deadline, the guard and the new deadline. `guard` is not `d->at`. */
bool deadline_after(deadline *d, const point *guard);

#endif

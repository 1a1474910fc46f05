/* How far along the line one terrain point is seen. */
#ifndef SOLVE_REACH_H
#define SOLVE_REACH_H

#include "solve/frame.h"

/* Sets `end` to R(p) for side 1, or L(p) for side -1. `first` is the end, on that side, of an edge
 * that holds p, or p itself. Takes time linear in the vertices between p and the answer, and
 * returns the first vertex that is not strictly between them. */
size_t reach_of(frame *f, const point *p, size_t first, int side, point *end);

#endif

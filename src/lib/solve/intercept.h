/* The paper's left and right intercepts of a terrain point p, L(p) and R(p): the ends of the
 * interval of the line that sees it. */
#ifndef SOLVE_INTERCEPT_H
#define SOLVE_INTERCEPT_H

#include "solve/frame.h"

/* Sets `end` to R(p) for the side RIGHTWARD, or L(p) for LEFTWARD. `first` is the end, on that
 * side, of an edge that holds p, or p itself. Takes time linear in the vertices between p and the
 * answer, and returns the first vertex that is not strictly between them. */
size_t scan_for_intercept(frame *f, const point *p, size_t first, int side, point *end);

#endif

/* The paper's left and right intercepts of a terrain point p, L(p) and R(p): the ends of the
 * interval of the line that sees it. */
#ifndef SOLVE_INTERCEPT_H
#define SOLVE_INTERCEPT_H

#include "solve/frame.h"

/* Sets `end` to R(p) for the side RIGHTWARD, or L(p) for LEFTWARD. `vertex` is the end, on that
 * side, of an edge that holds p, or p itself. Takes time linear in the vertices between p and the
 * answer, and moves `vertex` on to the first that is not strictly between them. */
atg_status scan_for_intercept(frame *f, const point *p, size_t *vertex, int side, point *end);

#endif

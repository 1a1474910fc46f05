/* The sweep's mark points (the paper's Sections 3.1 and 3.7.1). Seen from one side, the hull of the
 * vertices beyond an edge casts marks on it; between two marks, one hull vertex limits the view.
 * Only those vertices are kept, which makes at most 2n in all. */
#ifndef SOLVE_MARKS_H
#define SOLVE_MARKS_H

#include "solve/frame.h"

typedef struct {
    int side; /* RIGHTWARD for the hull on the right of each edge, LEFTWARD for the other */
    size_t edges;
    uint32_t *starts;   /* where each edge's vertices begin, in the order of building */
    uint32_t *vertices; /* for each edge: its own end on that side, then outward along the hull */
} marks;

/* They need clearing even if this fails. */
atg_status marks_init(marks *m, frame *f, int side);
void marks_clear(marks *m);

/* The vertex that limits the view from the edge's other end. */
size_t marks_outermost(const marks *m, size_t edge);

/* The edge's hull vertex at which a tangent from `p` touches. With the marks on the right, p is
 * inside the edge. With those on the left, p is a guard that sees only the edge's right part. */
size_t marks_tangent(const marks *m, frame *f, size_t edge, const point *p);

#endif

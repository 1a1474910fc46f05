/* The paper's shortest-path tree from b (Section 3.7), less its root, so that it serves every
 * altitude. A vertex's parent is its neighbour on the upper hull of it and the vertices after it,
 * and R(v) is on the ray from v through that parent. */
#ifndef SOLVE_TREE_H
#define SOLVE_TREE_H

#include "solve/frame.h"

/* Sets each vertex's parent. The last vertex has NO_VERTEX. */
atg_status tree_build(frame *f, uint32_t *parent);

#endif

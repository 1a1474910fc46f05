/* What a set of guards sees of each edge. Only the nearest guard on either side matters. The one
 * on the left sees a part that ends at the edge's right end, and the other the reverse. */
#ifndef VIEW_SIGHT_H
#define VIEW_SIGHT_H

#include "view/sorted_guards.h"

#define NO_GUARD UINT32_MAX

typedef struct {
    size_t edge;
    uint32_t whole;    /* a guard that sees it all; if there is one, the rest is not set */
    uint32_t guard[2]; /* the nearest before the edge and after it, as indices of the given list */
    uint32_t horizon[2]; /* the vertex in each one's way */
    /* Fractions of the edge. The guard after sees up to `from`, and the guard before sees on from
     * `to`; so if from < to, what lies strictly between is unseen. */
    mpq_t from, to;
} edge_sight;

typedef atg_status sight_fn(void *data, const edge_sight *sight);

/* Reports every edge, in order, until `report` fails. */
atg_status survey_edges(frame *f, const sorted_guards *p, sight_fn *report, void *data);

#endif

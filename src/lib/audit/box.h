/* The tolerance of guards that may stand anywhere: each sees from every point of its box at which
 * a guard may stand. See "A tolerance" in docs/visibility.md. */
#ifndef AUDIT_BOX_H
#define AUDIT_BOX_H

#include "view/coverage.h"

typedef struct {
    mpq_srcptr reach[2]; /* how far a guard may move in x and in y */
    double headroom;     /* how far above the line it may then stand, as a standard height */
    sight_fn *report;    /* NULL, or it is told what is seen of each edge, if anything is not */
    void *data;
} box_rule;

/* Whether the guards cover in that way. Sets `stray`, for each guard, to whether its box has no
 * such point. The frame is from frame_for_eyes. */
atg_status boxes_cover(frame *f, const atg_instance *instance, const atg_points *guards,
                       box_rule rule, bool *stray, bool *covers);

#endif

/* The union of what some eyes see, built one eye at a time. Eyes before an edge see a part that
 * ends at its right end, and eyes after it the reverse, so two cuts describe it. The lemmas are
 * those of "Many eyes" in docs/visibility.md. */
#ifndef VIEW_COVERAGE_H
#define VIEW_COVERAGE_H

#include "view/eye_list.h"
#include "view/sight.h"
#include "view/skyline.h"

#define NO_EYE UINT32_MAX

/* What an eye sees of an edge: all that is on or above its ray over the horizon. That is more than
 * a point, and it is the whole edge only if the horizon is NO_VERTEX. */
typedef struct {
    uint32_t eye, horizon;
} cut;

/* A cut that a better one replaced. */
typedef struct {
    uint32_t slot; /* in `cuts` */
    cut old;
} replaced_cut;

typedef struct {
    frame *frame;
    const eye_list *eyes;
    skyline skyline;
    /* At 2 edge and 2 edge + 1: the best cut by an eye before the edge, and after it. A whole edge
     * is marked in the first. */
    cut *cuts;
    /* At 2 v and 2 v + 1: of the eyes before vertex v, and after it, the one that it sees at the
     * greatest elevation. */
    uint32_t *steepest;
    buffer *history; /* NULL, or where each replaced_cut is appended */
    point end;
    size_t steps;
} coverage;

/* Nothing is seen at first. It needs clearing even if this fails. */
atg_status coverage_init(coverage *c, frame *f, const eye_list *eyes);
void coverage_clear(coverage *c);

atg_status coverage_add(coverage *c, uint32_t index);

/* Marks an edge as wholly seen, on an eye's behalf. */
atg_status coverage_add_edge(coverage *c, size_t edge, uint32_t index);

/* The indices of the eyes, shuffled, in which order they are added fastest. NULL if memory ran
 * out. */
uint32_t *coverage_order(const eye_list *eyes);

static inline bool cut_is_whole(cut piece) {
    return piece.eye != NO_EYE && piece.horizon == NO_VERTEX;
}

/* Whether a cut, for a slot of `cuts`, holds the inner end of another of the same edge. False if
 * either is empty; neither is whole. */
bool cut_reaches(coverage *c, size_t slot, cut piece, cut other);

bool coverage_is_complete(coverage *c);

/* Reports every edge, in order, until `report` fails. The guard on either side is the one that sees
 * most of the edge, or else the nearest. */
atg_status coverage_survey(coverage *c, sight_fn *report, void *data);

#endif

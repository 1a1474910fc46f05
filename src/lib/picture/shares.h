/* The terrain cut into shares: stretches that are each drawn as seen by one guard, or by none.
 *
 * A point of the terrain has a parameter: the index of its edge, plus the fraction at which it lies
 * on what the zoom leaves of that edge. So a double is fine enough however deep the zoom is. */
#ifndef PICTURE_SHARES_H
#define PICTURE_SHARES_H

#include <atg/view.h>

#include "picture/plot.h"

/* The owner of what is seen, if the picture does not say by whom. */
#define SOME_GUARD (ATG_UNSEEN - 1)

typedef struct {
    double end;   /* a parameter; the share begins where the one before it ends */
    size_t owner; /* a guard's index, SOME_GUARD or ATG_UNSEEN */
} share;

/* Starts as {0}. What lies past the last share is unseen. */
typedef struct {
    buffer list;
} shares;

static inline size_t shares_count(const shares *s) {
    return s->list.length / sizeof(share);
}

/* Any index past the last gives the rest of the terrain. */
share shares_get(const shares *s, size_t index);

/* Each of these adds to a list, for a plot that is fixed. */

/* For guards on the line. The list is empty. */
atg_status shares_on_line(shares *s, plot *p, const atg_instance *instance,
                          const atg_points *guards);

/* The same, with no share for a redundant guard. */
atg_status shares_of_needed(shares *s, plot *p, const atg_instance *instance,
                            const atg_points *guards, const atg_findings *findings);

/* Gives `owner` all of its view that is unseen so far. */
atg_status shares_add_view(shares *s, plot *p, const atg_instance *instance, const atg_view *view,
                           size_t owner);

/* Gives SOME_GUARD all but the gaps. The list is empty. */
atg_status shares_between_gaps(shares *s, plot *p, const atg_instance *instance,
                               const atg_findings *findings);

#endif

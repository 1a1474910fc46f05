/* Reduces a ring of points to its corners. That drops repeated points, points on a straight side,
 * and spikes of no width, and leaves the region as it is. */
#ifndef VIEW_RING_H
#define VIEW_RING_H

#include "terrain/effort.h"

/* In place, in linear time. A ring with no corners becomes empty. */
atg_status ring_keep_corners(atg_context *context, effort *work, atg_points *ring);

#endif

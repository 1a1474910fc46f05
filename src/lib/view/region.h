/* Whether two rings bound the same region, within a tolerance. A ring may cross itself; its region
 * is what it encloses an odd number of times. See "Two polygons" in docs/visibility.md. */
#ifndef VIEW_REGION_H
#define VIEW_REGION_H

#include "view/band.h"

typedef enum {
    REGION_SAME = 0,
    REGION_EXCESS = 1, /* the first holds something that the second does not */
    REGION_LACK = 2,
    REGION_EITHER = 3,
} region_difference;

/* Seeks a box, as wide and as high as the tolerance, that no side crosses and in which the regions
 * differ in a `sought` way. Sets `centre` if there is one. With a tolerance of 0, any difference is
 * REGION_EITHER, and has no centre. */
atg_status regions_compare(atg_context *context, const atg_points *first, const atg_points *second,
                           const pair *tolerance, region_difference sought,
                           region_difference *found, pair *centre);

#endif

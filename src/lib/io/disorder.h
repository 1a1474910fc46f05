/* Why points may be out of order, other than by a shuffle. Sorting such points, or keeping the
 * highest, would make a terrain that is not in the file. */
#ifndef IO_DISORDER_H
#define IO_DISORDER_H

#include "io/reader.h"

typedef struct {
    size_t point; /* where it shows */
    bool layers;  /* the highest points are one of them */
    char text[320];
} diagnosis;

/* Each judges the draft in the file's order, and fills `found` if it returns true. */

/* x both rises and falls. `order` lists the points by x. */
bool explain_unsorted(const reader *r, const uint32_t *order, diagnosis *found);

/* x is in order, but repeats. */
bool explain_walls(const reader *r, diagnosis *found);

/* One past the last point of the run from `begin` in which x does not turn. */
size_t end_of_run(const series *x, size_t begin);

/* Whether the values, of which there are some, are longitudes that leap by a full turn. */
bool explain_wrap(const series *values, diagnosis *found);

#endif

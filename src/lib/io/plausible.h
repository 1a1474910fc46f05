/* Whether two columns are distance and height at all, by their values alone. */
#ifndef IO_PLAUSIBLE_H
#define IO_PLAUSIBLE_H

#include "io/reader.h"
#include "io/trend.h"

/* What a header vouches for. */
typedef struct {
    bool distance; /* x is one */
    bool height;   /* y is one */
} assurance;

/* The trends of the draft's x, by the row, and of its y, by x. The draft has points. */
void draft_trends(const draft *d, trend *x, trend *y);

/* Warns if the draft, still in the file's order, looks like a track on a map or like a log of
 * times. A polygon may well be on a map, and is not judged. */
void doubt_coordinates(reader *r, assurance named);

#endif

/* The points that lie within a reach of a segment, in x and in y: a hexagon, or a box. */
#ifndef VIEW_BAND_H
#define VIEW_BAND_H

#include "terrain/points.h"

/* x and y. */
typedef struct {
    mpq_t at[2];
} pair;

static inline void pair_init(pair *p) {
    mpq_inits(p->at[0], p->at[1], NULL);
}

static inline void pair_clear(pair *p) {
    mpq_clears(p->at[0], p->at[1], NULL);
}

static inline void pair_get(pair *p, const atg_points *points, size_t index) {
    atg_points_get(points, index, p->at[0], p->at[1]);
}

static inline void pair_set_doubles(pair *p, const double at[2]) {
    mpq_set_d(p->at[0], at[0]);
    mpq_set_d(p->at[1], at[1]);
}

/* Three slabs: of x, of y, and of the cross product with the segment's run. */
typedef struct {
    pair run;
    mpq_t low[3], high[3];
    mpq_t value, change, term;
} band;

void band_init(band *b);
void band_clear(band *b);
void band_set(band *b, const pair *from, const pair *to, const pair *reach);

/* Its boundary included. */
bool band_holds(band *b, const pair *p);

/* Positive if a point is on the left of the band, given that it is to one side. */
int band_side(band *b, const pair *p);

/* The points from + t (to - from) that lie strictly inside are those with enter < t < leave, as far
 * as t runs from 0 to 1. False if there are none. */
bool band_cut(band *b, const pair *from, const pair *to, mpq_ptr enter, mpq_ptr leave);

#endif

/* An exact segment, and the part of it that lies in a plot's zoom. */
#ifndef PICTURE_SEGMENT_H
#define PICTURE_SEGMENT_H

#include "picture/plot.h"

typedef struct {
    mpq_t x[2], y[2];
    bool whole;    /* clipping took nothing off */
    mpq_t part[2]; /* otherwise, what is left: as fractions of what there was */
} segment;

void segment_init(segment *s);
void segment_clear(segment *s);

/* Sets end 0 or 1. */
static inline void segment_set(segment *s, size_t end, const atg_points *points, size_t index) {
    atg_points_get(points, index, s->x[end], s->y[end]);
}

/* Sets the ends to point `index` and the next, and clips. */
bool segment_take(segment *s, const plot *p, const atg_points *points, size_t index);

/* Cuts off what is outside the zoom. False if that leaves nothing, or only one end. */
bool segment_clip(segment *s, const plot *p);

/* Sets the spots of what the zoom leaves of the way from one point of a list to another. False as
 * for segment_clip. */
bool segment_on_page(segment *scratch, plot *p, const atg_points *points, size_t from, size_t to,
                     spot ends[2]);

static inline spot segment_spot(const segment *s, plot *p, size_t end) {
    return plot_spot(p, s->x[end], s->y[end]);
}

#endif

/* The highest vertex of each block of 8, 16, 32, ... vertices, so that a scan can pass over all of
 * a block that lies under its horizon. */
#ifndef VIEW_SKYLINE_H
#define VIEW_SKYLINE_H

#include "solve/frame.h"

enum { SKYLINE_LEAST_BITS = 3, SKYLINE_MOST_BITS = 32 };

/* Starts as {0}. */
typedef struct {
    double *tops;                        /* rough heights */
    size_t start[SKYLINE_MOST_BITS + 1]; /* in `tops`, of the blocks of 2^index vertices */
    unsigned most_bits;
} skyline;

atg_status skyline_init(skyline *s, const frame *f);
void skyline_clear(skyline *s);

/* From one point through another. The filter serves both, and the vertices. */
typedef struct {
    filter filter;
    rough from, through;
    int direction;
} rough_ray;

/* Positive if a point is certainly above the ray, and negative if it is certainly under it. */
static inline int rough_ray_side(const rough_ray *ray, rough p) {
    return ray->direction * filter_turn(&ray->filter, ray->from, ray->through, p);
}

/* Two points that are close give the filter no direction. Given both exactly, this moves the second
 * far along the ray. */
void rough_ray_lengthen(rough_ray *ray, frame *f, const point *from, const point *through);

/* The first vertex from v on, in the ray's direction, that the filter does not prove to be under
 * the ray with the rest of its block. It is f->count or more if there is none. */
size_t skyline_skip(const skyline *s, const frame *f, const rough_ray *ray, size_t v);

#endif

/* The steps that recognise a monotone mountain. docs/polygons.md proves them right. */
#ifndef TERRAIN_MOUNTAIN_H
#define TERRAIN_MOUNTAIN_H

#include "terrain/draft.h"
#include "terrain/effort.h"

/* A ring cut into sides: its longest straight runs. Side i runs from corner i to corner i + 1, and
 * corner `count` is corner 0. */
typedef struct {
    atg_context *context;
    const draft *ring;
    effort *effort; /* borrowed; comparisons book their work to it */
    size_t count;
    buffer corners;     /* a uint32_t for each side: the vertex at which it starts */
    atg_points heading; /* for each side, an integer vector along it */
} outline;

/* Refuses a ring that has no area or doubles back. No vertex equals the next. The outline needs
 * clearing in either case. */
atg_status outline_trace(atg_context *context, const draft *ring, effort *e, outline *o);
void outline_clear(outline *o);

static inline size_t outline_corner(const outline *o, size_t corner) {
    return ((const uint32_t *)(const void *)o->corners.bytes)[corner % o->count];
}

/* For each step of a loop over the sides. Fails if the work must end. */
static inline atg_status outline_poll(const outline *o, size_t step) {
    TRY(effort_check(o->context, o->effort));
    return context_poll_at(o->context, step);
}

/* series_compare, for two vertices of the ring. */
int outline_compare(const outline *o, const series *c, size_t a, size_t b);

/* 1 if side b heads to the left of side a, -1 if to the right, and 0 if they are parallel. */
int outline_turn(const outline *o, size_t a, size_t b);

/* Whether two parallel sides head the same way. */
bool outline_alike(const outline *o, size_t a, size_t b);

/* Refuses the ring if `side` meets another, other than a neighbour at their shared corner. */
atg_status outline_need_clear(atg_context *context, const outline *o, size_t side);

/* Sets (x, y) to the shortest integer vector in the closed angle that opens anticlockwise from side
 * `left` to the reverse of side `right`. The angle is less than a half turn. A vertical vector wins
 * over a horizontal one. */
void outline_shortest_between(const outline *o, size_t left, size_t right, mpq_ptr x, mpq_ptr y);

#endif

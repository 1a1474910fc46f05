/* Whether one side of a ring meets another. */
#include "terrain/mountain.h"

typedef struct {
    size_t from, to; /* vertices */
} segment;

static segment side_of(const outline *o, size_t side) {
    return (segment){outline_corner(o, side), outline_corner(o, side + 1)};
}

/* Whether both ends of s have a smaller coordinate than both ends of t. */
static bool precedes(const outline *o, const series *c, segment s, segment t) {
    return outline_compare(o, c, s.from, t.from) < 0 && outline_compare(o, c, s.from, t.to) < 0 &&
           outline_compare(o, c, s.to, t.from) < 0 && outline_compare(o, c, s.to, t.to) < 0;
}

static bool boxes_meet(const outline *o, segment s, segment t) {
    const atg_points *ring = &o->ring->points;
    return !precedes(o, &ring->x, s, t) && !precedes(o, &ring->x, t, s) &&
           !precedes(o, &ring->y, s, t) && !precedes(o, &ring->y, t, s);
}

/* 1 if a vertex is to the left of a side's line, -1 if to the right, and 0 if on it. */
static int hand_of(const outline *o, size_t side, size_t vertex) {
    const atg_points *ring = &o->ring->points;
    mpq_t x;
    mpq_t y;
    mpq_t u;
    mpq_t v;
    mpq_inits(x, y, u, v, NULL);
    atg_points_get(ring, vertex, x, y);
    atg_points_get(ring, outline_corner(o, side), u, v);
    mpq_sub(x, x, u);
    mpq_sub(y, y, v);
    atg_points_get(&o->heading, side, u, v);
    mpq_mul(y, y, u);
    mpq_mul(x, x, v);
    o->effort->steps += steps_to_keep(rational_words(x)) + steps_to_keep(rational_words(y));
    int order = mpq_cmp(y, x);
    mpq_clears(x, y, u, v, NULL);
    return (order > 0) - (order < 0);
}

/* -1 if the line of `side` passes between the ends of s, 0 if through one, and 1 if it misses s. */
static int straddle(const outline *o, size_t side, segment s) {
    return hand_of(o, side, s.from) * hand_of(o, side, s.to);
}

static atg_status need_apart(atg_context *context, const outline *o, size_t a, size_t b) {
    const atg_points *ring = &o->ring->points;
    segment s = side_of(o, a);
    segment t = side_of(o, b);
    int first = boxes_meet(o, s, t) ? straddle(o, a, t) : 1;
    int second = first > 0 ? 1 : straddle(o, b, s);
    if (second > 0) {
        return ATG_OK;
    }
    return DRAFT_FAIL(context, o->ring, t.from,
                      "the polygon %s itself: the side from %s to %s meets the side from %s to %s",
                      first < 0 && second < 0 ? "crosses" : "touches",
                      points_label(ring, t.from).text, points_label(ring, t.to).text,
                      points_label(ring, s.from).text, points_label(ring, s.to).text);
}

atg_status outline_need_clear(atg_context *context, const outline *o, size_t side) {
    /* Neighbours are not parallel, so they share their corner and no more. */
    for (size_t step = 2; step + 1 < o->count; step++) {
        TRY(need_apart(context, o, side, (side + step) % o->count));
        TRY(outline_poll(o, step));
    }
    return ATG_OK;
}

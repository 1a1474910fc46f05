/* What the families of atg_generate share. docs/families.md specifies each of them, and released
 * output must never change: so no expression here holds two draws, whose order C leaves open. */
#ifndef GENERATE_GENERATE_H
#define GENERATE_GENERATE_H

#include "base/random.h"
#include "terrain/instance.h"

typedef struct {
    atg_context *context;
    random_source random;
    int64_t wanted; /* vertices */
    int64_t made;
    draft terrain;
    atg_status status; /* after a failure, no more vertices are wanted */
} maker;

typedef atg_status family_fn(maker *m, atg_instance **instance);

static inline bool wants_more(const maker *m) {
    return m->made < m->wanted;
}

/* These add a vertex, unless there are enough. */
void put_packed(maker *m, packed x, packed y);
void put_integers(maker *m, int64_t x, int64_t y);

/* These make an instance of the vertices, and leave the maker ready for more: with no line, with a
 * line at a whole altitude, and with one a whole clearance above the highest vertex. */
atg_status finish_terrain(maker *m, atg_instance **instance);
atg_status finish_at(maker *m, int64_t altitude, atg_instance **instance);
atg_status finish_above(maker *m, int64_t clearance, atg_instance **instance);

family_fn make_walk, make_sinewalk, make_parabolawalk, make_concavevalleys, make_noise, make_grid,
    make_orthogonal, make_near_tie, make_chain, make_tight, make_mountain, make_critical;

#endif

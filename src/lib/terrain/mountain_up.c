/* The plainest direction in an angle. */
#include "terrain/mountain.h"

#include "exact/simplest.h"

/* The angle lies inside one quadrant. Its bounds are (x, y) and (u, v), which is spoilt. */
static void shortest_in_quadrant(mpq_ptr x, mpq_ptr y, mpq_ptr u, mpq_ptr v) {
    int east = mpq_sgn(x);
    int north = mpq_sgn(y);
    mpq_div(y, y, x);
    mpq_div(v, v, u);
    /* Among negative slopes, the greatest integer is the shortest vector. */
    if (east == north) {
        mpq_neg(y, y);
        mpq_neg(v, v);
    }
    int order = mpq_cmp(y, v);
    if (order == 0) {
        mpq_swap(u, y);
    } else {
        simplest_within(u, order < 0 ? y : v, order < 0 ? v : y);
    }
    mpq_set_si(x, east, 1);
    mpq_set_si(y, -north, 1);
    mpz_mul(mpq_numref(x), mpq_numref(x), mpq_denref(u));
    mpz_mul(mpq_numref(y), mpq_numref(y), mpq_numref(u));
}

void outline_shortest_between(const outline *o, size_t left, size_t right, mpq_ptr x, mpq_ptr y) {
    mpq_t u;
    mpq_t v;
    mpq_inits(u, v, NULL);
    atg_points_get(&o->heading, left, x, y);
    atg_points_get(&o->heading, right, u, v);
    mpq_neg(u, u);
    mpq_neg(v, v);
    if (mpq_sgn(x) * mpq_sgn(u) <= 0) {
        /* Turning anticlockwise from the east, north comes first. */
        int north = mpq_sgn(x) != 0 ? mpq_sgn(x) : mpq_sgn(y);
        mpq_set_si(x, 0, 1);
        mpq_set_si(y, north, 1);
    } else if (mpq_sgn(y) * mpq_sgn(v) <= 0) {
        mpq_set_si(x, mpq_sgn(u), 1);
        mpq_set_si(y, 0, 1);
    } else {
        shortest_in_quadrant(x, y, u, v);
    }
    mpq_clears(u, v, NULL);
}

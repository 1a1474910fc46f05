/* The plainest direction in an angle. */
#include "terrain/mountain.h"

/* The fraction with the least numerator and denominator from `low` to `high`, both included, by
 * their continued fractions. 0 < low < high, and both are spoilt. */
static void simplest_slope(mpq_ptr slope, mpq_ptr low, mpq_ptr high) {
    mpz_ptr p = mpq_numref(slope);
    mpz_ptr q = mpq_denref(slope);
    mpz_t older_p;
    mpz_t older_q;
    mpz_t term;
    mpz_inits(older_p, older_q, term, NULL);
    mpz_set_ui(p, 1);
    mpz_set_ui(q, 0);
    mpz_set_ui(older_q, 1);
    for (bool last = false; !last;) {
        mpz_fdiv_qr(term, mpq_numref(low), mpq_numref(low), mpq_denref(low));
        mpz_submul(mpq_numref(high), term, mpq_denref(high));
        last = mpq_sgn(low) == 0;
        if (!last && mpz_cmp(mpq_numref(high), mpq_denref(high)) >= 0) {
            mpz_add_ui(term, term, 1);
            last = true;
        }
        mpz_addmul(older_p, term, p);
        mpz_addmul(older_q, term, q);
        mpz_swap(older_p, p);
        mpz_swap(older_q, q);
        mpz_swap(mpq_numref(low), mpq_denref(high));
        mpz_swap(mpq_denref(low), mpq_numref(high));
    }
    mpz_clears(older_p, older_q, term, NULL);
}

/* The angle lies inside one quadrant. Its bounds are (x, y) and (u, v), which is spoilt. */
static void shortest_in_quadrant(mpq_ptr x, mpq_ptr y, mpq_ptr u, mpq_ptr v) {
    int east = mpq_sgn(x);
    int north = mpq_sgn(y);
    mpq_div(y, y, x);
    mpq_div(v, v, u);
    mpq_abs(y, y);
    mpq_abs(v, v);
    int order = mpq_cmp(y, v);
    if (order == 0) {
        mpq_swap(u, y);
    } else {
        simplest_slope(u, order < 0 ? y : v, order < 0 ? v : y);
    }
    mpq_set_si(x, east, 1);
    mpq_set_si(y, north, 1);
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

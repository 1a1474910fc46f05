/* Numbers crowded round every boundary of the fast paths. */
#ifndef TESTS_CROWD_H
#define TESTS_CROWD_H

#include <stdlib.h>

#include "support.h"

/* An integer within a few units of 0 or of a power of two at which something overflows. */
static inline void crowded_integer(mpz_ptr value) {
    static const unsigned long powers[] = {0, 1, 3, 26, 31, 32, 53, 62, 63, 63, 64, 126, 127, 128};
    mpz_ui_pow_ui(value, 2, powers[random_between(0, sizeof powers / sizeof powers[0] - 1)]);
    if (random_between(0, 4) == 0) {
        mpz_fdiv_q_ui(value, value, 3);
    }
    mpz_add_ui(value, value, (unsigned long)random_between(0, 4));
    mpz_sub_ui(value, value, 2);
    if (random_between(0, 1)) {
        mpz_neg(value, value);
    }
}

static inline void scale_by_two(mpq_ptr value, long exponent) {
    (exponent < 0 ? mpq_div_2exp : mpq_mul_2exp)(value, value, (mp_bitcnt_t)labs(exponent));
}

static inline void crowded_rational(mpq_ptr value) {
    crowded_integer(mpq_numref(value));
    crowded_integer(mpq_denref(value));
    if (mpz_sgn(mpq_denref(value)) == 0 || random_between(0, 2) == 0) {
        mpz_set_ui(mpq_denref(value), 1);
    }
    mpq_canonicalize(value);
}

/* An exponent near a place where doubles, or the filter's bounds, overflow or underflow. */
static inline long crowded_exponent(void) {
    static const long edges[] = {0, 0, 0, 200, 340, 400, 511, 537, 970, 1022, 1074, 1140, 2100};
    long exponent = edges[random_between(0, sizeof edges / sizeof edges[0] - 1)];
    return (random_between(0, 1) ? exponent : -exponent) + random_between(-3, 3);
}

#endif

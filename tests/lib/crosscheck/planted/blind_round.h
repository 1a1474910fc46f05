/* Rounding of rationals for blind.c. No bug is planted here. */
#ifndef ATG_TESTS_BLIND_ROUND_H
#define ATG_TESTS_BLIND_ROUND_H

#include <gmp.h>
#include <stdbool.h>

typedef enum { BLIND_EXACT, BLIND_DOWN, BLIND_UP } blind_rounding;

/* The nearest finite double, with ties to even. */
double blind_nearest_double(const mpq_t value);

/* Cuts `value` to a few hundred bits if it is much longer, and returns whether it did.
 * The value never moves past a double. */
bool blind_shorten(mpq_t value, blind_rounding rounding);

#endif

/* From rationals to doubles and short decimals. Nothing here depends on the locale. */
#ifndef EXACT_ROUNDING_H
#define EXACT_ROUNDING_H

#include "exact/series.h"

/* An approximation is within 8u of the value, relatively, where u = 2^-52; or the value is under
 * 2^-1000 in size and the error is too; or the value is over 2^1000 and the result is over 2^999.
 */
double ratio_approximate(mpz_srcptr numerator, mpz_srcptr denominator);
double series_approximate_slowly(const series *s, size_t index);

static inline double series_approximate(const series *s, size_t index) {
    packed value = series_items(s)[index];
    if (value.tag == 1) {
        return (double)value.mantissa;
    }
    int decimals = packed_is_decimal(value) ? -packed_exponent(value) : 0;
    return decimals > 0 && decimals < TEN_POWERS
               ? (double)value.mantissa / (double)ten_powers[decimals]
               : series_approximate_slowly(s, index);
}

typedef enum { ROUND_DOWN = -1, ROUND_NEAREST = 0, ROUND_UP = 1 } rounding;

/* The correctly rounded double, subnormals included. It is an infinity if rounding overflows. */
double rational_to_double(mpq_srcptr value, rounding direction);
double series_to_double(const series *s, size_t index);

/* Rounds down or up to `digits` significant decimal digits. `rounded` may be `value`. */
void rational_round(mpq_ptr rounded, mpq_srcptr value, size_t digits, rounding direction);

/* The b for which the size of a value other than 0 lies strictly between 2^(b - 1) and 2^(b + 1).
 */
static inline long rational_bits(mpq_srcptr value) {
    return (long)mpz_sizeinbase(mpq_numref(value), 2) - (long)mpz_sizeinbase(mpq_denref(value), 2);
}

/* The e with 10^e <= |value| < 10^(e+1), for a value other than 0. */
long rational_decade(mpq_srcptr value);

void rational_ten_power(mpq_ptr power, long exponent);

#endif

#include "exact/rounding.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

/* Two truncations and a division: under 4u in all. */
double ratio_approximate(mpz_srcptr numerator, mpz_srcptr denominator) {
    enum { PAST_ANY_DOUBLE = 2000 }; /* an exponent; clamping to it keeps the cast safe */
    long top;
    long bottom;
    double quotient = mpz_get_d_2exp(&top, numerator) / mpz_get_d_2exp(&bottom, denominator);
    long exponent = top - bottom;
    exponent = exponent > PAST_ANY_DOUBLE ? PAST_ANY_DOUBLE : exponent;
    return ldexp(quotient, (int)(exponent < -PAST_ANY_DOUBLE ? -PAST_ANY_DOUBLE : exponent));
}

/* At most two conversions and two divisions: under 5u in all. */
double series_approximate_slowly(const series *s, size_t index) {
    packed value = series_items(s)[index];
    packed fraction;
    if (packed_as_fraction(value, &fraction)) {
        return (double)fraction.mantissa / (double)fraction.tag;
    }
    mpq_t exact;
    if (value.tag == 0) {
        series_view(s, index, exact);
        return ratio_approximate(mpq_numref(exact), mpq_denref(exact));
    }
    int exponent = packed_exponent(value);
    if (!packed_is_decimal(value)) {
        return ldexp((double)value.mantissa, exponent);
    }
    const int most = TEN_POWERS - 1; /* the greatest power in the table */
    if (-exponent >= most && -exponent <= 2 * most) {
        return (double)value.mantissa / (double)ten_powers[most] /
               (double)ten_powers[-exponent - most];
    }
    mpq_init(exact);
    series_get_unreduced(s, index, mpq_numref(exact), mpq_denref(exact));
    double approximation = ratio_approximate(mpq_numref(exact), mpq_denref(exact));
    mpq_clear(exact);
    return approximation;
}

/* Sets `whole` to value / 2^unit, rounded; ties go to the even integer. */
static void count_units(mpz_ptr whole, mpq_srcptr value, long unit, rounding direction) {
    mpz_t divisor;
    mpz_t rest;
    mpz_inits(divisor, rest, NULL);
    mpz_mul_2exp(whole, mpq_numref(value), (mp_bitcnt_t)(unit < 0 ? -unit : 0));
    mpz_mul_2exp(divisor, mpq_denref(value), (mp_bitcnt_t)(unit < 0 ? 0 : unit));
    mpz_fdiv_qr(whole, rest, whole, divisor);
    mpz_mul_2exp(rest, rest, 1);
    int half = mpz_cmp(rest, divisor);
    bool nearer_up = half > 0 || (half == 0 && mpz_odd_p(whole));
    if (direction == ROUND_NEAREST ? nearer_up : direction == ROUND_UP && mpz_sgn(rest) != 0) {
        mpz_add_ui(whole, whole, 1);
    }
    mpz_clears(divisor, rest, NULL);
}

double rational_to_double(mpq_srcptr value, rounding direction) {
    enum { LEAST_UNIT = DBL_MIN_EXP - DBL_MANT_DIG, GREATEST_UNIT = DBL_MAX_EXP - DBL_MANT_DIG };
    int sign = mpq_sgn(value);
    long bits = rational_bits(value);
    long unit = bits - DBL_MANT_DIG < LEAST_UNIT ? LEAST_UNIT : bits - DBL_MANT_DIG;
    mpz_t whole;
    mpz_init(whole);
    count_units(whole, value, unit, direction);
    if (mpz_sizeinbase(whole, 2) > DBL_MANT_DIG) {
        count_units(whole, value, ++unit, direction);
    }
    bool overflow = unit + (long)mpz_sizeinbase(whole, 2) > GREATEST_UNIT + DBL_MANT_DIG;
    double result = overflow ? sign * ((int)direction == -sign ? DBL_MAX : INFINITY)
                             : ldexp(mpz_get_d(whole), (int)unit);
    mpz_clear(whole);
    return result;
}

double series_to_double(const series *s, size_t index) {
    const int64_t exact_below = (int64_t)1 << DBL_MANT_DIG;
    packed fraction;
    if (packed_as_fraction(series_items(s)[index], &fraction) && fraction.tag < exact_below &&
        llabs(fraction.mantissa) < exact_below) {
        return (double)fraction.mantissa / (double)fraction.tag;
    }
    mpq_t value;
    mpq_init(value);
    series_get(s, index, value);
    double nearest = rational_to_double(value, ROUND_NEAREST);
    mpq_clear(value);
    return nearest;
}

void rational_ten_power(mpq_ptr power, long exponent) {
    mpq_set_ui(power, 1, 1);
    mpz_ui_pow_ui(exponent < 0 ? mpq_denref(power) : mpq_numref(power), 10,
                  (unsigned long)labs(exponent));
}

long rational_decade(mpq_srcptr value) {
    mpq_t size;
    mpq_t power;
    mpq_inits(size, power, NULL);
    mpq_abs(size, value);
    /* GMP may count one digit too many, so start safely above and step down. */
    long decade = (long)mpz_sizeinbase(mpq_numref(value), 10) -
                  (long)mpz_sizeinbase(mpq_denref(value), 10) + 2;
    do {
        rational_ten_power(power, --decade);
    } while (mpq_cmp(power, size) > 0);
    mpq_clears(size, power, NULL);
    return decade;
}

void rational_round(mpq_ptr rounded, mpq_srcptr value, size_t digits, rounding direction) {
    if (mpq_sgn(value) == 0) {
        mpq_set(rounded, value);
        return;
    }
    mpq_t unit;
    mpz_t whole;
    mpq_init(unit);
    mpz_init(whole);
    rational_ten_power(unit, rational_decade(value) + 1 - (long)digits);
    mpq_div(rounded, value, unit);
    count_units(whole, rounded, 0, direction);
    mpq_set_z(rounded, whole);
    mpq_mul(rounded, rounded, unit);
    mpz_clear(whole);
    mpq_clear(unit);
}

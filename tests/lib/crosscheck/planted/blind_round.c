#include "blind_round.h"

#include <float.h>
#include <stdint.h>
#include <string.h>

enum { KEPT_BITS = 256, LONG_BITS = 512 };

/* mpq_get_d rounds towards zero, so the nearest double is its answer or the next one outwards. */
double blind_nearest_double(const mpq_t value) {
    int sign = mpq_sgn(value);
    double inner = sign * mpq_get_d(value), outer;
    if (inner >= DBL_MAX)
        return sign * DBL_MAX;
    uint64_t bits;
    memcpy(&bits, &inner, sizeof bits);
    bits = inner == 0 ? 1 : bits + 1;
    memcpy(&outer, &bits, sizeof outer);

    mpq_t middle, other;
    mpq_inits(middle, other, NULL);
    mpq_set_d(middle, inner);
    mpq_set_d(other, outer);
    mpq_add(middle, middle, other);
    mpq_div_2exp(middle, middle, 1);
    mpq_abs(other, value);
    int order = mpq_cmp(other, middle);
    mpq_clears(middle, other, NULL);
    return sign * (order > 0 || (order == 0 && bits % 2 == 0) ? outer : inner);
}

bool blind_shorten(mpq_t value, blind_rounding rounding) {
    mpz_ptr top = mpq_numref(value), bottom = mpq_denref(value);
    size_t top_bits = mpz_sizeinbase(top, 2), bottom_bits = mpz_sizeinbase(bottom, 2);
    if (rounding == BLIND_EXACT || top_bits < LONG_BITS || bottom_bits < LONG_BITS)
        return false;
    size_t shift = KEPT_BITS + (bottom_bits > top_bits ? bottom_bits - top_bits : 0);
    mpz_mul_2exp(top, top, shift);
    if (rounding == BLIND_UP)
        mpz_cdiv_q(top, top, bottom);
    else
        mpz_fdiv_q(top, top, bottom);
    mpz_set_ui(bottom, 1);
    mpq_div_2exp(value, value, shift);
    return true;
}

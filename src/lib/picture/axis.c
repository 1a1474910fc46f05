#include "picture/axis.h"

#include <math.h>
#include <stdlib.h>

static wide normalised(double mantissa, long exponent) {
    int more;
    mantissa = frexp(mantissa, &more);
    return (wide){mantissa, mantissa == 0 ? 0 : exponent + more};
}

wide wide_of(mpq_srcptr value) {
    long above;
    long below;
    double numerator = mpz_get_d_2exp(&above, mpq_numref(value));
    double denominator = mpz_get_d_2exp(&below, mpq_denref(value));
    return normalised(numerator / denominator, above - below);
}

wide wide_times(wide a, wide b) {
    return normalised(a.mantissa * b.mantissa, a.exponent + b.exponent);
}

double wide_shifted(wide value, long shift) {
    enum { MOST = 500 };
    long exponent = value.exponent - shift;
    return ldexp(value.mantissa, exponent > MOST ? MOST : exponent < -MOST ? -MOST : (int)exponent);
}

spot wide_vector(wide x, wide y, long bits, bool exactly) {
    bool by_y = x.mantissa == 0 || (y.mantissa != 0 && y.exponent > x.exponent);
    long excess = (by_y ? y.exponent : x.exponent) - bits;
    long shift = exactly || excess > 0 ? excess : 0;
    return (spot){wide_shifted(x, shift), wide_shifted(y, shift)};
}

void axis_init(axis *a, double start, double end) {
    *a = (axis){.empty = true, .start = start, .end = end};
    mpq_inits(a->low, a->high, a->anchor, a->scratch, NULL);
}

void axis_clear(axis *a) {
    mpq_clears(a->low, a->high, a->anchor, a->scratch, NULL);
}

static size_t limbs(mpq_srcptr value) {
    return mpz_size(mpq_numref(value)) + mpz_size(mpq_denref(value));
}

void axis_include(axis *a, mpq_srcptr value) {
    if (a->empty || mpq_cmp(value, a->low) < 0) {
        mpq_set(a->low, value);
    }
    if (a->empty || mpq_cmp(value, a->high) > 0) {
        mpq_set(a->high, value);
    }
    if (a->empty || limbs(value) < limbs(a->anchor)) {
        mpq_set(a->anchor, value);
    }
    a->empty = false;
}

/* a - b, exactly until the end, and with no search for common factors. */
static wide difference(axis *owner, mpq_srcptr a, mpq_srcptr b) {
    mpz_mul(mpq_numref(owner->scratch), mpq_numref(a), mpq_denref(b));
    mpz_submul(mpq_numref(owner->scratch), mpq_numref(b), mpq_denref(a));
    mpz_mul(mpq_denref(owner->scratch), mpq_denref(a), mpq_denref(b));
    return wide_of(owner->scratch);
}

static void add_margins(axis *a, mpq_srcptr margin) {
    mpq_sub(a->low, a->low, margin);
    mpq_add(a->high, a->high, margin);
}

void axis_fix(axis *a) {
    if (mpq_equal(a->low, a->high)) {
        mpq_set_ui(a->scratch, 1, 1);
        add_margins(a, a->scratch);
    }
    wide range = difference(a, a->high, a->low);
    a->scale = normalised((a->end - a->start) / range.mantissa, -range.exponent);
    a->anchor_at = a->start - wide_shifted(axis_distance(a, a->low), 0);
}

void axis_shrink_to(axis *a, double length) {
    wide range = difference(a, a->high, a->low);
    mpq_set_d(a->scratch, range.mantissa * ((a->end - a->start) / length - 1) / 2);
    (range.exponent > 0 ? mpq_mul_2exp : mpq_div_2exp)(a->scratch, a->scratch,
                                                       (mp_bitcnt_t)labs(range.exponent));
    add_margins(a, a->scratch);
    axis_fix(a);
}

int axis_side(const axis *a, mpq_srcptr value) {
    return mpq_cmp(value, a->low) < 0 ? -1 : mpq_cmp(value, a->high) > 0;
}

wide axis_distance(axis *a, mpq_srcptr value) {
    return wide_times(difference(a, value, a->anchor), a->scale);
}

double axis_position(axis *a, mpq_srcptr value) {
    return a->anchor_at + wide_shifted(axis_distance(a, value), 0);
}

#include "exact/series.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "exact/filter.h"
#include "exact/rounding.h"

const int64_t ten_powers[TEN_POWERS] = {
    1,
    10,
    100,
    1000,
    10000,
    100000,
    1000000,
    10000000,
    100000000,
    1000000000,
    10000000000,
    100000000000,
    1000000000000,
    10000000000000,
    100000000000000,
    1000000000000000,
    10000000000000000,
    100000000000000000,
    1000000000000000000,
};

/* In the pool, a long number is this header, then the limbs of its numerator and denominator. */
typedef struct {
    int32_t numerator_size; /* negative for a negative number, as in GMP */
    int32_t denominator_size;
} long_header;

uint64_t gcd64(uint64_t a, uint64_t b) {
    if (a == 0 || b == 0) {
        return a | b;
    }
    mp_limb_t limb = a;
    return mpn_gcd_1(&limb, 1, b);
}

packed packed_of_double(double value) {
    if (value == 0) {
        return packed_fraction(0, 1);
    }
    int exponent;
    int64_t mantissa = (int64_t)ldexp(frexp(value, &exponent), 53);
    int zeros = __builtin_ctzll(magnitude64(mantissa));
    mantissa /= (int64_t)1 << zeros;
    exponent += zeros - 53;
    packed binary = {mantissa, -2 * (int64_t)(exponent + PACKED_EXPONENT_BIAS) - 1};
    packed fraction;
    return packed_as_fraction(binary, &fraction) ? fraction : binary;
}

bool packed_as_fraction(packed value, packed *fraction) {
    if (value.tag >= 0) {
        *fraction = value;
        return value.tag > 0;
    }
    int exponent = packed_exponent(value);
    int size = abs(exponent);
    if (size >= (packed_is_decimal(value) ? TEN_POWERS : 63)) {
        return false;
    }
    int64_t power = packed_is_decimal(value) ? ten_powers[size] : (int64_t)1 << size;
    if (exponent < 0) {
        *fraction = packed_fraction(value.mantissa, power);
        return true;
    }
    fraction->tag = 1;
    return !__builtin_mul_overflow(value.mantissa, power, &fraction->mantissa) &&
           fraction->mantissa != INT64_MIN;
}

void series_clear(series *s) {
    buffer_clear(&s->items);
    buffer_clear(&s->pool);
}

bool series_push_mpq(series *s, mpq_srcptr value) {
    mpz_srcptr numerator = mpq_numref(value);
    mpz_srcptr denominator = mpq_denref(value);
    packed small;
    if (mpz_as_small(numerator, &small.mantissa) && mpz_as_small(denominator, &small.tag)) {
        return series_push(s, small);
    }
    size_t offset = s->pool.length;
    long_header header = {(int32_t)mpz_size(numerator) * mpz_sgn(numerator),
                          (int32_t)mpz_size(denominator)};
    buffer_add(&s->pool, &header, sizeof header);
    buffer_add(&s->pool, mpz_limbs_read(numerator), mpz_size(numerator) * sizeof(mp_limb_t));
    buffer_add(&s->pool, mpz_limbs_read(denominator), mpz_size(denominator) * sizeof(mp_limb_t));
    if (s->pool.failed || !series_push(s, (packed){(int64_t)offset, 0})) {
        s->pool.failed = false;
        s->pool.length = offset;
        return false;
    }
    return true;
}

void series_view(const series *s, size_t index, mpq_ptr view) {
    const char *start = s->pool.bytes + series_items(s)[index].mantissa;
    long_header header;
    memcpy(&header, start, sizeof header);
    const mp_limb_t *limbs = (const void *)(start + sizeof header);
    mpz_roinit_n(mpq_numref(view), limbs, header.numerator_size);
    mpz_roinit_n(mpq_denref(view), limbs + abs(header.numerator_size), header.denominator_size);
}

bool series_push_copy(series *s, const series *from, size_t index, bool negate) {
    packed value = series_items(from)[index];
    if (value.tag != 0) {
        return series_push(s, (packed){negate ? -value.mantissa : value.mantissa, value.tag});
    }
    mpq_t view;
    series_view(from, index, view);
    if (negate) {
        mpz_ptr numerator = mpq_numref(view);
        mp_size_t size = (mp_size_t)mpz_size(numerator) * mpz_sgn(numerator);
        mpz_roinit_n(numerator, mpz_limbs_read(numerator), -size);
    }
    return series_push_mpq(s, view);
}

void series_reverse(series *s) {
    packed *items = series_items(s);
    for (size_t i = 0, j = series_count(s); i + 1 < j; i++, j--) {
        packed kept = items[i];
        items[i] = items[j - 1];
        items[j - 1] = kept;
    }
}

void series_get_unreduced(const series *s, size_t index, mpz_ptr numerator, mpz_ptr denominator) {
    packed value = series_items(s)[index];
    packed fraction;
    if (packed_as_fraction(value, &fraction)) {
        mpz_set_si(numerator, fraction.mantissa);
        mpz_set_si(denominator, fraction.tag);
    } else if (value.tag == 0) {
        mpq_t view;
        series_view(s, index, view);
        mpz_set(numerator, mpq_numref(view));
        mpz_set(denominator, mpq_denref(view));
    } else {
        int exponent = packed_exponent(value);
        mpz_ui_pow_ui(denominator, packed_is_decimal(value) ? 10 : 2, (unsigned long)abs(exponent));
        if (exponent < 0) {
            mpz_set_si(numerator, value.mantissa);
        } else {
            mpz_mul_si(numerator, denominator, value.mantissa);
            mpz_set_ui(denominator, 1);
        }
    }
}

void series_get(const series *s, size_t index, mpq_ptr value) {
    series_get_unreduced(s, index, mpq_numref(value), mpq_denref(value));
    int64_t tag = series_items(s)[index].tag;
    if (tag != 0 && tag != 1) {
        mpq_canonicalize(value);
    }
}

/* A long number is not copied, since it may be compared with every other. */
static mpq_srcptr borrow(const series *s, size_t index, mpq_ptr room, mpq_ptr view) {
    if (series_items(s)[index].tag == 0) {
        series_view(s, index, view);
        return view;
    }
    series_get(s, index, room);
    return room;
}

/* A filter, which does not read all of a long number. Within this range each approximation is off
 * by at most 2^-49 of its value, or by 2^-1000, so the bound is twice what is needed. */
static int compare_roughly(const series *a, size_t i, const series *b, size_t j) {
    double p = series_approximate(a, i);
    double q = series_approximate(b, j);
    double size = fabs(p) + fabs(q);
    return size < 0x1p999 ? filter_sign(p - q, size * 0x1p-48 + 0x1p-998) : 0;
}

int series_compare_slowly(const series *a, size_t i, const series *b, size_t j) {
    packed p;
    packed q;
    if (packed_as_fraction(series_items(a)[i], &p) && packed_as_fraction(series_items(b)[j], &q)) {
        return compare128((int128)p.mantissa * q.tag, (int128)q.mantissa * p.tag);
    }
    int sure = compare_roughly(a, i, b, j);
    if (sure != 0) {
        return sure;
    }
    mpq_t x[2];
    mpq_t y[2];
    mpq_inits(x[0], y[0], NULL);
    int sign = mpq_cmp(borrow(a, i, x[0], x[1]), borrow(b, j, y[0], y[1]));
    mpq_clears(x[0], y[0], NULL);
    return (sign > 0) - (sign < 0);
}

static size_t bits64(uint64_t value) {
    return 64 - (size_t)__builtin_clzll(value | 1);
}

/* An upper bound on the bits in the power of a number whose tag is negative. */
static size_t power_bits(packed value) {
    return (size_t)abs(packed_exponent(value)) * (packed_is_decimal(value) ? 10 : 3) / 3 + 1;
}

size_t series_words(const series *s, size_t index) {
    packed value = series_items(s)[index];
    if (value.tag != 0) {
        return value.tag > 0 ? 1 : 1 + power_bits(value) / GMP_NUMB_BITS;
    }
    mpq_t view;
    series_view(s, index, view);
    return rational_words(view);
}

/* Numbers compete with those of about their own length, and then the winners with each other. So a
 * long one is not compared with every short one. `sign` is 1 for the greatest, -1 for the least. */
static size_t extreme(const series *s, int sign) {
    enum { LENGTHS = 65 };
    size_t winners[LENGTHS];
    for (size_t length = 0; length < LENGTHS; length++) {
        winners[length] = SIZE_MAX;
    }
    for (size_t i = 0, count = series_count(s); i < count; i++) {
        size_t *winner = &winners[bits64(series_words(s, i))];
        if (*winner == SIZE_MAX || sign * series_compare(s, i, s, *winner) > 0) {
            *winner = i;
        }
    }
    size_t best = 0;
    for (size_t length = 0; length < LENGTHS; length++) {
        size_t i = winners[length];
        int order = i == SIZE_MAX || i == best ? -1 : sign * series_compare(s, i, s, best);
        best = order > 0 || (order == 0 && i < best) ? i : best;
    }
    return best;
}

size_t series_greatest(const series *s) {
    return extreme(s, 1);
}

size_t series_least(const series *s) {
    return extreme(s, -1);
}

static size_t larger(size_t a, size_t b) {
    return a > b ? a : b;
}

static size_t long_bits(const series *s, size_t index) {
    mpq_t view;
    series_view(s, index, view);
    return larger(mpz_sizeinbase(mpq_numref(view), 2), mpz_sizeinbase(mpq_denref(view), 2));
}

size_t series_longest_bits(const series *s) {
    const packed *items = series_items(s);
    uint64_t small = 0;
    size_t longest = 0;
    int64_t power_tag = 0; /* the latest; a series tends to repeat it */
    size_t added = 0;      /* to a mantissa, by the greatest positive power */
    for (size_t i = 0, count = series_count(s); i < count; i++) {
        packed value = items[i];
        if (value.tag == 0) {
            longest = larger(longest, long_bits(s, i));
            continue;
        }
        small |= magnitude64(value.mantissa) | (uint64_t)(value.tag > 0 ? value.tag : 0);
        if (value.tag < 0 && value.tag != power_tag) {
            power_tag = value.tag;
            int exponent = packed_exponent(value);
            size_t power = power_bits(value);
            longest = larger(longest, power);
            added = larger(added, exponent > 0 ? power : 0);
        }
    }
    return larger(longest, bits64(small) + added);
}

/* A compact array of rationals: 16 bytes each, with long ones in one shared pool of limbs. */
#ifndef EXACT_SERIES_H
#define EXACT_SERIES_H

#include <stdint.h>

#include <gmp.h>

#include "base/buffer.h"

__extension__ typedef __int128 int128;
__extension__ typedef unsigned __int128 uint128;
_Static_assert(sizeof(long) == 8 && GMP_NUMB_BITS == 64, "atg needs a 64-bit platform");

/* A number that needs no pool. Its value, which need not be in lowest terms, is by `tag`:
 *   above 0: mantissa / tag;
 *   below 0: mantissa times a power of 10 or of 2; see packed_exponent;
 *   0:       only inside a series: the long number at offset `mantissa` of the pool.
 * The mantissa is never INT64_MIN. */
typedef struct {
    int64_t mantissa;
    int64_t tag;
} packed;

/* An exponent's size is below this. */
enum { PACKED_EXPONENT_BIAS = 1 << 24 };

static inline packed packed_fraction(int64_t numerator, int64_t denominator) {
    return (packed){numerator, denominator};
}

static inline packed packed_decimal(int64_t mantissa, int exponent) {
    return (packed){mantissa, exponent == 0 ? 1 : -2 * (int64_t)(exponent + PACKED_EXPONENT_BIAS)};
}

/* The exact value of a finite double. */
packed packed_of_double(double value);

static inline bool packed_is_decimal(packed value) {
    return value.tag < 0 && value.tag % 2 == 0;
}
static inline int packed_exponent(packed value) {
    return (int)(-value.tag / 2) - PACKED_EXPONENT_BIAS;
}

/* The same number as a fraction of machine integers, if it is one. */
bool packed_as_fraction(packed value, packed *fraction);

/* Starts as {0}. Items may be moved, copied or dropped within their series. */
typedef struct {
    buffer items;
    buffer pool;
} series;

void series_clear(series *s);

static inline size_t series_count(const series *s) {
    return s->items.length / sizeof(packed);
}
static inline packed *series_items(const series *s) {
    return (packed *)(void *)s->items.bytes;
}
static inline void series_shorten(series *s, size_t count) {
    s->items.length = count * sizeof(packed);
}

/* The push functions return false if memory ran out; the series is then as it was. */
static inline bool series_push(series *s, packed value) {
    packed *room = buffer_extend(&s->items, sizeof(packed));
    if (room == NULL) {
        s->items.failed = false;
        return false;
    }
    *room = value;
    return true;
}
bool series_push_mpq(series *s, mpq_srcptr value);
/* `from` is another series. */
bool series_push_copy(series *s, const series *from, size_t index, bool negate);

void series_reverse(series *s);

/* A read-only view of a long number, valid until the series changes. It needs no clearing. */
void series_view(const series *s, size_t index, mpq_ptr view);

/* Any number as a fraction with a positive denominator, without the cost of reducing it. */
void series_get_unreduced(const series *s, size_t index, mpz_ptr numerator, mpz_ptr denominator);

void series_get(const series *s, size_t index, mpq_ptr value);

int series_compare_slowly(const series *a, size_t i, const series *b, size_t j);

/* The sign of a[i] - b[j]. */
static inline int series_compare(const series *a, size_t i, const series *b, size_t j) {
    packed p = series_items(a)[i];
    packed q = series_items(b)[j];
    if (p.tag == q.tag && p.tag != 0) {
        return (p.mantissa > q.mantissa) - (p.mantissa < q.mantissa);
    }
    return series_compare_slowly(a, i, b, j);
}

/* The first index with the greatest value, or the least. The series is not empty. */
size_t series_greatest(const series *s);
size_t series_least(const series *s);

/* The words in a numerator and its denominator. A number with a large exponent counts as written
 * out, and any other that needs no pool as 1. */
size_t series_words(const series *s, size_t index);

static inline size_t rational_words(mpq_srcptr value) {
    return mpz_size(mpq_numref(value)) + mpz_size(mpq_denref(value));
}

/* An upper bound on the bits in any one numerator or denominator. */
size_t series_longest_bits(const series *s);

/* 10^0 to 10^18. */
enum { TEN_POWERS = 19 };
extern const int64_t ten_powers[TEN_POWERS];

uint64_t gcd64(uint64_t a, uint64_t b);

static inline int compare128(int128 a, int128 b) {
    return (a > b) - (a < b);
}

static inline uint64_t magnitude64(int64_t value) {
    return value < 0 ? -(uint64_t)value : (uint64_t)value;
}

/* Whether `value` fits a mantissa; if so, sets `small`. */
static inline bool mpz_as_small(mpz_srcptr value, int64_t *small) {
    mp_limb_t limb = mpz_getlimbn(value, 0);
    if (mpz_size(value) > 1 || limb > INT64_MAX) {
        return false;
    }
    *small = mpz_sgn(value) < 0 ? -(int64_t)limb : (int64_t)limb;
    return true;
}

#endif

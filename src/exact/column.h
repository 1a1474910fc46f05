/* A compact array of rationals: 16 bytes each, with long ones in one shared pool of limbs. */
#ifndef EXACT_COLUMN_H
#define EXACT_COLUMN_H

#include <stdint.h>

#include <gmp.h>

#include "base/buffer.h"

__extension__ typedef __int128 int128;
__extension__ typedef unsigned __int128 uint128;
_Static_assert(sizeof(long) == 8 && GMP_NUMB_BITS == 64, "atg needs a 64-bit platform");

/* A number that needs no pool. Its value, which need not be in lowest terms, is by `tag`:
 *   above 0: mantissa / tag;
 *   below 0: mantissa times a power of 10 or of 2; see cell_exponent;
 *   0:       only inside a column: the long number at offset `mantissa` of the pool.
 * The mantissa is never INT64_MIN. */
typedef struct {
    int64_t mantissa;
    int64_t tag;
} cell;

/* An exponent's size is below this. */
enum { CELL_EXPONENT_BIAS = 1 << 24 };

static inline cell cell_fraction(int64_t numerator, int64_t denominator) {
    return (cell){numerator, denominator};
}

static inline cell cell_decimal(int64_t mantissa, int exponent) {
    return (cell){mantissa, exponent == 0 ? 1 : -2 * (int64_t)(exponent + CELL_EXPONENT_BIAS)};
}

/* The exact value of a finite double. */
cell cell_of_double(double value);

static inline bool cell_is_decimal(cell c) {
    return c.tag < 0 && c.tag % 2 == 0;
}
static inline int cell_exponent(cell c) {
    return (int)(-c.tag / 2) - CELL_EXPONENT_BIAS;
}

/* The same number as a fraction of machine integers, if it is one. */
bool cell_as_fraction(cell c, cell *fraction);

/* Starts as {0}. Cells may be moved, copied or dropped within their column. */
typedef struct {
    buffer cells;
    buffer pool;
} column;

void column_clear(column *c);

static inline size_t column_count(const column *c) {
    return c->cells.length / sizeof(cell);
}
static inline cell *column_cells(const column *c) {
    return (cell *)(void *)c->cells.bytes;
}
static inline void column_shorten(column *c, size_t count) {
    c->cells.length = count * sizeof(cell);
}

/* The push functions return false if memory ran out; the column is then as it was. */
static inline bool column_push(column *c, cell value) {
    cell *room = buffer_extend(&c->cells, sizeof(cell));
    if (room == NULL) {
        c->cells.failed = false;
        return false;
    }
    *room = value;
    return true;
}
bool column_push_mpq(column *c, mpq_srcptr value);
/* `from` is another column. */
bool column_push_copy(column *c, const column *from, size_t index, bool negate);

void column_reverse(column *c);

/* A read-only view of a long number, valid until the column changes. It needs no clearing. */
void column_view(const column *c, size_t index, mpq_ptr view);

/* Any number as a fraction with a positive denominator, without the cost of reducing it. */
void column_get_unreduced(const column *c, size_t index, mpz_ptr numerator, mpz_ptr denominator);

void column_get(const column *c, size_t index, mpq_ptr value);

int column_compare_slowly(const column *a, size_t i, const column *b, size_t j);

/* The sign of a[i] - b[j]. */
static inline int column_compare(const column *a, size_t i, const column *b, size_t j) {
    cell p = column_cells(a)[i];
    cell q = column_cells(b)[j];
    if (p.tag == q.tag && p.tag != 0) {
        return (p.mantissa > q.mantissa) - (p.mantissa < q.mantissa);
    }
    return column_compare_slowly(a, i, b, j);
}

/* The first index with the greatest value. The column is not empty. */
size_t column_greatest(const column *c);

/* An upper bound on the bits in any one numerator or denominator. */
size_t column_longest_bits(const column *c);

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

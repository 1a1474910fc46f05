/* Homogeneous coordinates: three integers that stand for a point (x/w, y/w) or for a line. Two
 * operations build all the geometry, and neither divides. They run in machine integers while the
 * values fit, and in GMP otherwise. */
#ifndef EXACT_TRIPLE_H
#define EXACT_TRIPLE_H

#include "exact/series.h"

typedef struct {
    bool is_long;     /* which of the two arrays holds the value */
    int64_t small[3]; /* never INT64_MIN */
    mpz_t big[3];
} triple;

void triple_init(triple *t);
void triple_clear(triple *t);
void triple_set(triple *t, const triple *from);

/* The words in its longest integer. */
static inline size_t triple_words(const triple *t) {
    size_t most = 1;
    for (size_t i = 0; t->is_long && i < 3; i++) {
        most = mpz_size(t->big[i]) > most ? mpz_size(t->big[i]) : most;
    }
    return most;
}

/* Call after writing to `big`. */
void triple_settle(triple *t);

/* The point (x, y), with w > 0. */
void triple_of_rationals(triple *t, mpq_srcptr x, mpq_srcptr y);

/* The same, for (x[index], y[index]). The first is for when they share no denominator. */
void triple_of_unlike(triple *t, const series *x, const series *y, size_t index, mpz_ptr scratch);
static inline void triple_of_series(triple *t, const series *x, const series *y, size_t index,
                                    mpz_ptr scratch) {
    packed p = series_items(x)[index];
    packed q = series_items(y)[index];
    if (p.tag != q.tag || p.tag <= 0) {
        triple_of_unlike(t, x, y, index, scratch);
        return;
    }
    t->is_long = false;
    t->small[0] = p.mantissa;
    t->small[1] = q.mantissa;
    t->small[2] = p.tag;
}

/* The line from point a to point b, or the point where lines a and b meet. `t` is neither. */
void triple_cross(triple *t, const triple *a, const triple *b);

/* Makes w positive. */
void triple_make_point(triple *t);

void triple_dot(mpz_ptr product, const triple *a, const triple *b);
void triple_times_w(mpz_ptr value, const triple *t);

/* The sign of a . b: positive if a point is on the left of a line. */
int triple_side(const triple *a, const triple *b, mpz_ptr scratch);

/* For points: the sign of a's x minus b's. */
int triple_compare_x(const triple *a, const triple *b, mpz_ptr scratch);

/* A point's x (axis 0) or y (axis 1), exactly, or as exact/rounding.h approximates. */
void triple_coordinate(const triple *t, size_t axis, mpq_ptr value);
double triple_approximate(const triple *t, size_t axis);

#endif

#include "terrain/points.h"

#include <math.h>
#include <stdlib.h>

#include "base/arithmetic.h"
#include "base/limits.h"
#include "exact/print.h"
#include "exact/rounding.h"

atg_points *atg_points_new(void) {
    return calloc(1, sizeof(atg_points));
}

void points_clear(atg_points *points) {
    series_clear(&points->x);
    series_clear(&points->y);
}

void atg_points_free(atg_points *points) {
    if (points != NULL) {
        points_clear(points);
        free(points);
    }
}

static bool integer_too_long(mpz_srcptr value) {
    if (mpz_size(value) * GMP_NUMB_BITS <= LIMIT_BITS || mpz_sizeinbase(value, 2) <= LIMIT_BITS) {
        return false;
    }
    mpz_t first_too_long;
    mpz_init(first_too_long);
    mpz_ui_pow_ui(first_too_long, 10, LIMIT_DIGITS);
    bool too_long = mpz_cmpabs(value, first_too_long) >= 0;
    mpz_clear(first_too_long);
    return too_long;
}

atg_status number_within_limit(atg_context *context, mpq_srcptr value) {
    if (integer_too_long(mpq_numref(value)) || integer_too_long(mpq_denref(value))) {
        return FAIL(context, ATG_ERROR_LIMIT, "a number passes the limit of %zu digits",
                    LIMIT_DIGITS);
    }
    return ATG_OK;
}

atg_status series_within_limit(atg_context *context, const series *s) {
    if (s->pool.length >
        LIMIT_TOTAL_BITS / 8 + series_count(s) * ORDINARY_WORDS * sizeof(mp_limb_t)) {
        return FAIL(
            context, ATG_ERROR_LIMIT,
            "the exact numbers keep growing, and pass the limit of %zu MiB after %zu points",
            LIMIT_TOTAL_BITS >> 23, series_count(s));
    }
    return ATG_OK;
}

static atg_status has_room(atg_context *context, const atg_points *points) {
    if (points_count(points) == LIMIT_POINTS) {
        return FAIL(context, ATG_ERROR_LIMIT, "more than the limit of %zu points", LIMIT_POINTS);
    }
    return ATG_OK;
}

/* Takes back an x whose y could not be stored. */
static atg_status settle(atg_context *context, atg_points *points, bool stored) {
    series_shorten(&points->x, points_count(points));
    return stored ? ATG_OK : no_memory(context);
}

atg_status atg_points_add(atg_context *context, atg_points *points, mpq_srcptr x, mpq_srcptr y) {
    DEFAULT_FLOATS;
    TRY(has_room(context, points));
    if (mpz_sgn(mpq_denref(x)) <= 0 || mpz_sgn(mpq_denref(y)) <= 0) {
        return FAIL(context, ATG_ERROR_INPUT, "point %zu has a denominator that is not positive",
                    points_count(points) + 1);
    }
    TRY(number_within_limit(context, x));
    TRY(number_within_limit(context, y));
    return settle(context, points,
                  series_push_mpq(&points->x, x) && series_push_mpq(&points->y, y));
}

atg_status atg_points_add_doubles(atg_context *context, atg_points *points, double x, double y) {
    DEFAULT_FLOATS;
    TRY(has_room(context, points));
    if (!isfinite(x) || !isfinite(y)) {
        return FAIL(context, ATG_ERROR_INPUT, "point %zu is not finite", points_count(points) + 1);
    }
    return points_add_packed(context, points, packed_of_double(x), packed_of_double(y));
}

atg_status points_add_packed(atg_context *context, atg_points *points, packed x, packed y) {
    return settle(context, points, series_push(&points->x, x) && series_push(&points->y, y));
}

atg_status points_add_copy(atg_context *context, atg_points *points, const atg_points *from,
                           size_t index) {
    return settle(context, points,
                  series_push_copy(&points->x, &from->x, index, false) &&
                      series_push_copy(&points->y, &from->y, index, false));
}

size_t atg_points_count(const atg_points *points) {
    return points_count(points);
}

void atg_points_get(const atg_points *points, size_t index, mpq_ptr x, mpq_ptr y) {
    if (x != NULL) {
        series_get(&points->x, index, x);
    }
    if (y != NULL) {
        series_get(&points->y, index, y);
    }
}

void atg_points_get_doubles(const atg_points *points, size_t index, double *x, double *y) {
    DEFAULT_FLOATS;
    if (x != NULL) {
        *x = series_to_double(&points->x, index);
    }
    if (y != NULL) {
        *y = series_to_double(&points->y, index);
    }
}

bool points_same(const atg_points *a, size_t i, const atg_points *b, size_t j) {
    return series_compare(&a->x, i, &b->x, j) == 0 && series_compare(&a->y, i, &b->y, j) == 0;
}

static void interpolate(const series *s, size_t index, mpq_srcptr fraction, mpq_ptr value,
                        mpq_ptr start) {
    series_get(s, index, start);
    series_get(s, index + 1, value);
    mpq_sub(value, value, start);
    mpq_mul(value, value, fraction);
    mpq_add(value, value, start);
}

void points_between(const atg_points *points, size_t edge, mpq_srcptr fraction, mpq_ptr x,
                    mpq_ptr y) {
    mpq_t scratch;
    mpq_init(scratch);
    interpolate(&points->x, edge, fraction, x, scratch);
    interpolate(&points->y, edge, fraction, y, scratch);
    mpq_clear(scratch);
}

point_label points_label(const atg_points *points, size_t index) {
    point_label label;
    snprintf(label.text, sizeof label.text, "(%s, %s)", series_brief(&points->x, index).text,
             series_brief(&points->y, index).text);
    return label;
}

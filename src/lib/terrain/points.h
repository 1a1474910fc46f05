/* The inside of a list of points. */
#ifndef TERRAIN_POINTS_H
#define TERRAIN_POINTS_H

#include <atg/points.h>
#include <atg/text.h>

#include "base/context.h"
#include "exact/series.h"

/* Starts as {0}. */
struct atg_points {
    series x;
    series y;
};

void points_clear(atg_points *points);

static inline size_t points_count(const atg_points *points) {
    return series_count(&points->y);
}

atg_status points_add_packed(atg_context *context, atg_points *points, packed x, packed y);

/* Appends point `index` of another list. */
atg_status points_add_copy(atg_context *context, atg_points *points, const atg_points *from,
                           size_t index);

bool points_same(const atg_points *a, size_t i, const atg_points *b, size_t j);

/* The point `fraction` of the way from point `edge` to the next. */
void points_between(const atg_points *points, size_t edge, mpq_srcptr fraction, mpq_ptr x,
                    mpq_ptr y);

/* Fails if a numerator or denominator is too long to be written in an .atg file. */
atg_status number_within_limit(atg_context *context, mpq_srcptr value);

/* Numbers of up to this many words are free, so that sheer count meets no limit on length. */
enum { ORDINARY_WORDS = 32 };

/* Fails if a computed series has outgrown the room that long numbers are allowed. */
atg_status series_within_limit(atg_context *context, const series *s);

/* "(x, y)", for a message. */
typedef struct {
    char text[2 * ATG_NUMBER_SIZE + 4];
} point_label;

point_label points_label(const atg_points *points, size_t index);

#endif

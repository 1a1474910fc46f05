/* The rough shape of a column of numbers, from a sample. It raises doubts and proves nothing, so
 * approximate values do. */
#ifndef IO_TREND_H
#define IO_TREND_H

#include <math.h>

#include "exact/rounding.h"

/* The row to sample after this one. The steps grow, so that no period can hide between them. */
static inline size_t next_sampled(size_t index) {
    return index + 1 + index / 64;
}

/* Those steps pass LIMIT_LINES within this many rows. */
enum { MOST_SAMPLED = 1300 };

/* Fewer points than this are straight, or in order, by chance. */
enum { TELLING_POINTS = 4 };

/* Bounded, so that sums and differences stay finite. */
static inline double bounded(double value) {
    return value > 1e290 ? 1e290 : value < -1e290 ? -1e290 : value;
}

static inline double rough_value(const series *s, size_t index) {
    return bounded(series_approximate(s, index));
}

typedef struct {
    size_t count;
    double first, last, low, high;
    double travel; /* the sum of its steps' sizes */
    double bend;   /* how far it strays from a straight function of the other column */
    bool rises, falls, stays;
    bool graded;  /* some value lies between `low` and `high` */
    bool whole;   /* all are integers */
    bool precise; /* some value has three decimals or more */
    bool dated;   /* all spell a date, as 20240131 does, perhaps with a time after it */
} trend;

/* A NaN in either list stands for a cell with no number. */
trend trend_of(const double *values, const double *along, size_t count);

static inline double trend_range(const trend *t) {
    return t->high - t->low;
}

/* The least size of a value; 0 if they have both signs. */
static inline double trend_offset(const trend *t) {
    return t->low > 0 ? t->low : t->high < 0 ? -t->high : 0;
}

static inline bool trend_in_order(const trend *t) {
    return t->rises != t->falls;
}

static inline bool trend_has_zero_end(const trend *t) {
    return t->first == 0 || t->last == 0;
}

/* Within a fiftieth of its range, or level. */
static inline bool trend_is_straight(const trend *t) {
    return t->count >= TELLING_POINTS && t->bend <= trend_range(t) / 50;
}

/* Such as the class of the land, or a quality flag. */
static inline bool trend_is_code(const trend *t) {
    return !t->graded || (t->whole && t->low >= 0 && t->high < 10);
}

/* Whether the values have the size of eastings or northings, in metres or feet. */
bool trend_is_projected(const trend *t);

/* Whether the two look like longitude and latitude, or like easting and northing. */
bool trends_are_degrees(const trend *x, const trend *y);
bool trends_are_map(const trend *x, const trend *y);

/* Whether the values look like dates, or like seconds since 1970, or thousandths of those, and so
 * on. */
bool trend_is_clock(const trend *t);

#endif

/* An exact range of values laid along the page, and its ticks. */
#ifndef PICTURE_AXIS_H
#define PICTURE_AXIS_H

#include "picture/words.h"

typedef struct {
    const char *name;
    bool whole;        /* ticks fall on integers only */
    bool empty;        /* no value has been included yet */
    mpq_t low, high;   /* these go to `start` and `end` */
    double start, end; /* on the page */
    mpq_t scale;       /* points for each unit; set by axis_fix */
} axis;

void axis_init(axis *a, const char *name, double start, double end);
void axis_clear(axis *a);

/* Widens the range to hold `value`. */
void axis_include(axis *a, mpq_srcptr value);

/* Ends the widening. A range of one value gets a unit on each side. */
void axis_fix(axis *a);

/* -1 below the range, 1 above it, and 0 in it. */
int axis_side(const axis *a, mpq_srcptr value);

/* How far from `start` a value goes on the page. `distance` may be `value`. */
void axis_distance(const axis *a, mpq_srcptr value, mpq_ptr distance);

enum { MOST_TICKS = 10 };

/* Labels are short. Where the values are not, the title says what was taken off or divided out. */
typedef struct {
    words title;
    size_t count;
    double at[MOST_TICKS];
    words labels[MOST_TICKS];
} ticks;

/* Ticks 1, 2 or 5 times a power of ten apart, with at most `spaces` (below MOST_TICKS) between. */
void axis_ticks(const axis *a, unsigned long spaces, ticks *t);

#endif

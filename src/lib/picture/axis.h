/* An exact range of values laid along the page. */
#ifndef PICTURE_AXIS_H
#define PICTURE_AXIS_H

#include "picture/canvas.h"
#include "picture/words.h"

/* mantissa * 2^exponent: a double that cannot overflow. The mantissa's size is 0, or 1/2 to 1. */
typedef struct {
    double mantissa;
    long exponent;
} wide;

/* The fraction need not be in lowest terms. */
wide wide_of(mpq_srcptr value);
wide wide_times(wide a, wide b);

/* The value divided by 2^shift, held within about 10^150. */
double wide_shifted(wide value, long shift);

/* A vector, halved until it is below 2^bits in size. If `exactly`, a shorter one is doubled. */
spot wide_vector(wide x, wide y, long bits, bool exactly);

typedef struct {
    words name;
    bool whole;        /* ticks fall on integers only */
    bool logarithmic;  /* the values are logarithms to base 10 */
    bool from_zero;    /* if so, `low` stands for 0 */
    bool empty;        /* no value has been included yet */
    mpq_t low, high;   /* these go to `start` and `end` */
    double start, end; /* on the page */
    /* Values are measured from the shortest one that was included, so that one long number costs
     * nothing at the others. */
    mpq_t anchor;
    double anchor_at; /* on the page; set by axis_fix */
    wide scale;       /* points for each unit; likewise */
    mpq_t scratch;
} axis;

void axis_init(axis *a, double start, double end);
void axis_clear(axis *a);

/* Widens the range to hold `value`. */
void axis_include(axis *a, mpq_srcptr value);

/* Sets the scale. A range of one value gets a unit on each side. */
void axis_fix(axis *a);

/* Widens a fixed range about its middle, until what it held takes `length` points. */
void axis_shrink_to(axis *a, double length);

/* -1 below the range, 1 above it, and 0 in it. */
int axis_side(const axis *a, mpq_srcptr value);

/* How far from the anchor a value goes on the page, and where that is. The fraction need not be in
 * lowest terms. */
wide axis_distance(axis *a, mpq_srcptr value);
double axis_position(axis *a, mpq_srcptr value);

#endif

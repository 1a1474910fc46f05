/* Floating-point filters: they answer only where an error bound proves the sign, and give 0
 * otherwise. docs/algorithms.md derives the bounds. They hold in every rounding mode, with or
 * without fused multiply-add, and whether or not subnormals are flushed. */
#ifndef EXACT_FILTER_H
#define EXACT_FILTER_H

#include <math.h>

#ifdef __FAST_MATH__
#error "the filters' error bounds do not survive -ffast-math"
#endif

/* A point's coordinates, approximated as exact/rounding.h promises. */
typedef struct {
    double x, y;
} rough;

/* Serves points with |x| <= X and |y| <= Y. With u = 2^-52, the difference of two rough x is off by
 * under 19uX, and a product with it is rounded by under 3uX times its other factor. */
typedef struct {
    double x_error; /* 32uX */
    double y_error; /* 32uY */
    double product; /* of the two: covers the errors' own products, and all underflow */
} filter;

/* A floor keeps `product` far above underflow. Past the ceiling products could overflow, so the
 * bound is infinite and the filter never answers. */
static inline double filter_error(double greatest) {
    return greatest < 0x1p-400 ? 0x1p-447 : greatest <= 0x1p400 ? greatest * 0x1p-47 : INFINITY;
}

static inline filter filter_for(rough greatest) {
    filter f = {filter_error(greatest.x), filter_error(greatest.y), 0};
    f.product = f.x_error * f.y_error;
    return f;
}

/* A NaN on either side gives 0. In this form a caller's branch on the sign does not wait for the
 * bound, which matters since that branch is the one that is mispredicted. */
static inline int filter_sign(double value, double bound) {
    if (__builtin_expect(fabs(value) > bound, 1)) {
        return value > 0 ? 1 : -1;
    }
    return 0;
}

/* The sign of a - b, for two x. */
static inline int filter_compare(const filter *f, double a, double b) {
    return filter_sign(a - b, f->x_error);
}

/* Positive if c is on the left of the line from a to b. */
static inline int filter_turn(const filter *f, rough a, rough b, rough c) {
    double bx = b.x - a.x;
    double by = b.y - a.y;
    double cx = c.x - a.x;
    double cy = c.y - a.y;
    double bound =
        f->x_error * (fabs(by) + fabs(cy)) + f->y_error * (fabs(bx) + fabs(cx)) + f->product;
    return filter_sign(bx * cy - by * cx, bound);
}

#endif

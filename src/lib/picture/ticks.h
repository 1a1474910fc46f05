/* The ticks of an axis, their labels, and its title. */
#ifndef PICTURE_TICKS_H
#define PICTURE_TICKS_H

#include "picture/axis.h"

enum { MOST_TICKS = 11 };

/* Labels are short. Where the values are not, the title says what was taken off or divided out. */
typedef struct {
    words title;
    size_t count;
    double at[MOST_TICKS];
    words labels[MOST_TICKS];
} ticks;

/* For a fixed axis: ticks 1, 2 or 5 times a power of ten apart, and at least `apart` points. */
void ticks_choose(ticks *t, axis *a, double apart);

#endif

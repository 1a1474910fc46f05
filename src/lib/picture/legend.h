/* The legend: entries that flow in rows under the x axis. */
#ifndef PICTURE_LEGEND_H
#define PICTURE_LEGEND_H

#include "picture/canvas.h"

/* An entry of the legend. Its sample is a mark if it has a radius, or else a patch if it has a
 * fill, or else a stroke. */
typedef struct {
    const char *text; /* NULL for an entry to leave out */
    style style;
    double radius;
    shape form;
    bool paired;  /* the sample comes in both of the guards' inks */
    bool bracket; /* the stroke has legs */
    bool new_row;
} key;

/* Draws rows from `start` to `right`, and returns the baseline of the last. With no canvas, it only
 * measures. */
double legend_draw(canvas *c, const key *keys, size_t count, spot start, double right);

#endif

/* The legend: entries that flow in rows under the x axis. */
#ifndef PICTURE_LEGEND_H
#define PICTURE_LEGEND_H

#include "picture/plot.h"

/* A generous guess at the width of a text of size SMALL_TEXT. The font is the viewer's choice. */
double text_width(const char *text);

/* Draws the first row on the baseline `top`, and returns the baseline of the last. With no canvas,
 * it only measures. */
double legend_draw(canvas *c, const key *keys, size_t count, double top);

#endif

/* Coordinates along and across an instance's line. A place grows from the line's first end to its
 * second, and is the x on the line (y, if that is vertical), negated where need be. */
#ifndef CROSSCHECK_SELF_CHART_H
#define CROSSCHECK_SELF_CHART_H

#include <atg/instance.h>

typedef struct {
    int axis;      /* that places follow: 0 for x, 1 for y */
    bool backward; /* places are negated */
    mpq_t start[2];
    mpq_t slope; /* of the other coordinate, along the line */
    mpq_t up[2];
} chart;

/* The instance has a line. */
void chart_init(chart *r, const atg_instance *instance);
void chart_clear(chart *r);

/* The place of a point that is on the line. */
void chart_place(const chart *r, const atg_points *points, size_t index, mpq_ptr place);

/* Any point's place, and its height in units of `up`, which is 0 on the line. */
void chart_locate(const chart *r, const atg_points *points, size_t index, mpq_ptr place,
                  mpq_ptr height);

/* Appends the point of the line that has this place. */
atg_status chart_add(atg_context *context, const chart *r, mpq_srcptr place, atg_points *points);

#endif

/* What the tasks share whose guards and eyes are free of the line. See docs/visibility.md. */
#ifndef CROSSCHECK_FREE_TASKS_H
#define CROSSCHECK_FREE_TASKS_H

#include <atg/view.h>

#include "crosscheck/task.h"
#include "view/band.h"

/* The tolerance on each axis; `with_hair`, and a hair more. */
void reach_of(const atg_case *asked, const leeway *allowed, bool with_hair, pair *reach);

/* A hair, as a height in the standard form. */
double hair_upward(const atg_case *asked);

/* Whether a point is within reach of the terrain, or of the ring's boundary. */
bool is_on_boundary(const atg_case *asked, const pair *p, const pair *reach);

/* The view from the case's eye, raised by such a height. */
atg_status case_view(atg_context *context, const atg_case *asked, double lift, atg_view **view);

/* An `admit` for tasks with an eye. */
atg_status admit_eye(atg_context *context, atg_case *asked);

/* A `read` for views: rows `x y` of a ring, or one number for each vertex of a terrain. */
atg_status read_printed_view(atg_context *context, const atg_case *asked, FILE *printed,
                             atg_points **rows, verdict *doubt);

/* A `simplify`: it stands a ring upright, and cuts off the end of a terrain under the eye. */
bool simplify_free(const atg_case *asked, size_t move, profile *p);

#endif

/* The standard form: an affine image of an instance in which the line is horizontal, runs from left
 * to right and lies above the terrain. Its coordinates are called place and height.
 *
 * A point's place is the x at which it meets the line when moved along `up`: negated if the line
 * runs to the left, and y instead of x if the line is vertical. So a guard's place is, up to sign,
 * a coordinate that the user knows, and "simple", "a double" and "a tolerance" need no conversion.
 */
#ifndef TERRAIN_STANDARD_H
#define TERRAIN_STANDARD_H

#include "terrain/effort.h"

/* a x + b y + c */
typedef struct {
    mpq_t a, b, c;
} linear;

typedef struct {
    bool identity;  /* the user's coordinates are standard already, and `image` is empty */
    bool vertical;  /* places follow y */
    bool backward;  /* places are negated */
    linear place;   /* of a user's point */
    linear height;  /* of a user's point, in some multiple of `up` */
    mpq_t altitude; /* the line's height */
    mpq_t slope,
        base; /* on the line, the coordinate that places do not follow is slope * place + base */
    atg_points image; /* of the vertices */
    effort effort;    /* the user's numbers, and the work of making the image */
} standard_form;

void standard_init(standard_form *form);
void standard_clear(standard_form *form);

/* Sets the map, but not the image. Returns false if the line and `up` are parallel. */
bool standard_define(standard_form *form, const atg_points *line, mpq_srcptr up_x, mpq_srcptr up_y);

/* Fills the image. `effort` has counted the numbers that defined the map. */
atg_status standard_map_vertices(atg_context *context, standard_form *form,
                                 const atg_points *vertices);

/* The steps, as terrain/effort.h counts them, that the map's own length adds to each point. */
uint64_t standard_steps(const standard_form *form);

/* The same, for each point of the line that is given in the user's coordinates. */
uint64_t standard_line_steps(const standard_form *form);

/* The place and height of one point of a list in the user's coordinates. */
void standard_map(const standard_form *form, const atg_points *points, size_t index, mpq_ptr place,
                  mpq_ptr height);

/* Appends the point of the line with this place, in the user's coordinates. */
atg_status standard_add_line_point(atg_context *context, const standard_form *form,
                                   mpq_srcptr place, atg_points *points);

/* Fills an empty list with the points at a series of places, which were pushed in lowest terms. It
 * may take over that series. */
atg_status standard_take_line_points(atg_context *context, const standard_form *form,
                                     series *places, atg_points *points);

#endif

/* A case in doubles: the form that a solver gets, and that is built and shrunk. */
#ifndef CROSSCHECK_PROFILE_H
#define CROSSCHECK_PROFILE_H

#include <atg/instance.h>

#include "base/context.h"

enum { X, Y };

/* The cases that are valid here but not in the paper. An eye on the boundary counts as touching. */
enum { WIDER_WALLS = 1, WIDER_TOUCHING = 2, WIDER_SLANTED = 4, WIDER_ALL = 7 };

/* Starts as {0}. */
typedef struct {
    bool ring; /* the points are a counter-clockwise ring, and not a terrain from left to right */
    bool has_line, has_eye;
    size_t count, room;
    double (*at)[2];
    double altitude[2]; /* at the left and the right end */
    double eye[2];
} profile;

void profile_clear(profile *p);

/* `to` is a profile already, whose memory is used again. */
atg_status profile_copy(atg_context *context, profile *to, const profile *from);

/* Puts a point before the one with this index, which may be the count. */
atg_status profile_insert(atg_context *context, profile *p, size_t index, double x, double y);
void profile_remove(profile *p, size_t first, size_t length);

/* All the numbers on one axis: those of the points, then the eye's, then the line's two heights. */
size_t profile_values(const profile *p, int axis);
double *profile_value(profile *p, int axis, size_t index);

typedef struct {
    double least, most;
} range;

range profile_range(const profile *p, int axis);

/* The height of the highest point. */
double profile_top(const profile *p);

/* Makes each number v on the axis v * factor + offset, rounded once. */
void profile_map(profile *p, int axis, double factor, double offset);

/* How many binary digits follow the point. */
int fraction_bits(double value);

/* The distance between doubles at the largest number on the axis. */
double profile_ulp(const profile *p, int axis);

/* Negates x, and reverses the points, so that they run as before. */
void profile_mirror(profile *p);

/* Whether x is 0, 1, 2, ..., and any eye is over a vertex. */
bool profile_is_regular(const profile *p);

/* Which of the wider cases a valid terrain and its line are. 0 for a ring. */
unsigned profile_wider(const profile *p);

/* The size of rounding errors on each axis, for telling marginal answers from gross ones. */
void profile_hair(const profile *p, double hair[2]);

/* The same, but without the more that a short edge adds. */
void profile_plain_hair(const profile *p, double hair[2]);

/* Sets the points, and the line if `has_line` is set; `ring` says which points. ATG_ERROR_INPUT if
 * the instance is not upright or not made of doubles, unless `round` allows mending that. */
atg_status profile_of(atg_context *context, const atg_instance *instance, bool round, profile *p);

/* ATG_ERROR_INPUT if the profile is no valid instance. It does not look at the eye. */
atg_status profile_instance(atg_context *context, const profile *p, atg_instance **instance);

#endif

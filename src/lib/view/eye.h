/* An eye that may stand anywhere on or above the terrain. See docs/visibility.md. */
#ifndef VIEW_EYE_H
#define VIEW_EYE_H

#include "solve/frame.h"
#include "terrain/instance.h"

/* In the standard form. Unlike other points it may be above the line, so it has its own filter. */
typedef struct {
    point at;
    filter filter;
    uint32_t first, past; /* the vertices from `first` up to `past` have the eye's place */
    bool open[2];         /* to the left and right: there is terrain, and no wall is in the way */
} eye;

typedef enum { EYE_BELOW_LINE, EYE_ABOVE_LINE, EYE_UNDERGROUND, EYE_PAST_END } eye_standing;

/* The index of a direction in arrays such as `open`. */
static inline size_t side_of(int direction) {
    return direction == RIGHTWARD;
}

/* A frame for any instance; with no line, it has one through the highest vertex. It needs clearing
 * even if this fails. */
atg_status frame_for_eyes(frame *f, atg_context *context, const atg_instance *instance);

/* standard_map, for an instance that need not have a line. */
void eye_map(const atg_instance *instance, const atg_points *points, size_t index, mpq_ptr place,
             mpq_ptr height);

/* The steps that this takes with long numbers. */
static inline uint64_t eye_map_steps(const atg_instance *instance) {
    return instance_has_line(instance) && !instance->form.identity ? standard_steps(&instance->form)
                                                                   : 0;
}

/* Whether `up` is on the right of the line, so that the standard form is a mirror image. */
bool instance_is_mirrored(const atg_instance *instance);

/* vertices_before, with no guess. The point may have any height. */
uint32_t vertices_before_by_halving(frame *f, const point *p, precedence rule);

/* Sets an eye whose point is initialised. On the frame's line counts as below it. The eye is of no
 * use if it is underground or past an end. */
eye_standing eye_place(eye *e, frame *f, mpq_srcptr place, mpq_srcptr height);

/* The nearest vertex on one side. If that side is open, the eye sees it: it is the first horizon.
 * If not, it is the top of the wall in the way. */
static inline size_t eye_first_horizon(const eye *e, int direction) {
    return direction == RIGHTWARD ? e->past - !e->open[1] : e->first - e->open[0];
}

/* Positive if vertex v is above the ray from the eye through a vertex that lies in `direction`. */
static inline int above_horizon(frame *f, const eye *e, int direction, size_t horizon, size_t v) {
    f->asked++;
    int sign = filter_turn(&e->filter, f->near[horizon], f->near[v], e->at.near);
    return direction * (sign != 0 ? sign : exact_turn(f, horizon, v, &e->at));
}

static inline const filter *wider_filter(const eye *a, const eye *b) {
    return a->filter.y_error > b->filter.y_error ? &a->filter : &b->filter;
}

/* Positive if another eye is above the line through an eye and a vertex in its `direction`. */
static inline int above_sight(frame *f, const eye *e, int direction, size_t v, const eye *other) {
    f->asked++;
    int sign = filter_turn(wider_filter(e, other), e->at.near, f->near[v], other->at.near);
    return direction * (sign != 0 ? sign : exact_turn_of_points(f, &e->at, v, &other->at));
}

#endif

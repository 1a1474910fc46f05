/* The inside of an instance, and how readers make one. */
#ifndef TERRAIN_INSTANCE_H
#define TERRAIN_INSTANCE_H

#include <atg/instance.h>

#include "terrain/draft.h"
#include "terrain/standard.h"

enum { AXIS_NAME_SIZE = 128 };

struct atg_instance {
    draft terrain;      /* in the user's coordinates; valid, with no repeats */
    atg_points line;    /* its two ends, or empty */
    mpq_t up[2];        /* x and y */
    bool polygon;       /* read as a ring, so that its line cannot be moved */
    standard_form form; /* set while there is a line */
    buffer warnings;    /* strings, one after another */
    char axes[2][AXIS_NAME_SIZE];
};

/* These take over the draft's contents and leave it empty, whether they succeed or not. */

/* A terrain with no line. x must not fall. */
atg_status instance_of_terrain(atg_context *context, draft *d, atg_instance **instance);

/* An instance as an .atg file gives it: `line` holds the two ends. With `drop_line`, a terrain
 * whose `up` is upright gets no line, and is not judged against it. */
atg_status instance_of_parts(atg_context *context, draft *d, const atg_points *line,
                             mpq_srcptr up_x, mpq_srcptr up_y, bool drop_line,
                             atg_instance **instance);

/* A monotone mountain, from its ring. */
atg_status instance_of_ring(atg_context *context, draft *d, atg_instance **instance);

static inline const atg_points *instance_vertices(const atg_instance *instance) {
    return &instance->terrain.points;
}

static inline bool instance_has_line(const atg_instance *instance) {
    return points_count(&instance->line) > 0;
}

/* Fails, naming the highest vertex and the flags, if there is no line. */
atg_status instance_need_line(atg_context *context, const atg_instance *instance);

/* Fails unless this is a terrain, with `up` along +y, over which any line may be drawn. */
atg_status instance_need_upright(atg_context *context, const atg_instance *instance);

/* A copy of an upright terrain that runs from left to right and has no line. */
atg_status instance_without_line(atg_context *context, const atg_instance *instance,
                                 atg_instance **copy);

/* Counts the numbers that the user gave, with `line` for the instance's own. */
void instance_count_numbers(effort *e, const atg_instance *instance, const atg_points *line);

/* Fails if `steps` of work, as terrain/effort.h counts them, are too many for this instance and
 * one more number, which may be NULL. For work whose cost is known beforehand. */
atg_status instance_afford(atg_context *context, const atg_instance *instance, uint64_t steps,
                           mpq_srcptr other, const char *name);

/* atg_instance_equal. If not, the context's message says how the first differs. */
bool instance_same(atg_context *context, const atg_instance *first, const atg_instance *second);

/* The vertices in the standard form. The instance has a line. */
static inline const atg_points *instance_image(const atg_instance *instance) {
    return instance->form.identity ? instance_vertices(instance) : &instance->form.image;
}

#endif

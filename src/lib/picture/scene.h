/* What the pictures of an instance share: the terrain, the line, any guards, and which guard sees
 * what. The order is scene_init, scene_fit, filling `shares`, scene_trace, plot_open, scene_draw.
 */
#ifndef PICTURE_SCENE_H
#define PICTURE_SCENE_H

#include "picture/segment.h"
#include "picture/trace.h"
#include "terrain/instance.h"

typedef struct {
    size_t index; /* in the caller's list */
    spot at;
    double along; /* the line */
    bool inside;  /* the zoom */
    ink colour;
    bool sees; /* some of the trace */
} drawn_guard;

typedef struct {
    plot plot;
    const atg_instance *instance;
    const atg_points *guards;
    const char *seer; /* what to call a lone guard; or NULL */
    bool polygon;     /* it has an inside, rather than ground below it */
    bool close_up;    /* the line and the guards are off the page */
    spot up, along;   /* steps of length 1 on the page */
    spot outwards;    /* square to the line, and away from the terrain */
    shares shares;
    trace trace;
    drawn_guard *drawn; /* the guards, in order along the line */
    bool crowded;
    bool coloured; /* each share is drawn as its guard's */
    double radius; /* of a guard's mark */
} scene;

/* `guards` may be NULL. */
void scene_init(scene *s, atg_context *context, const atg_picture *picture,
                const atg_instance *instance, const atg_points *guards);
void scene_clear(scene *s);

/* Fixes the axes, and finds the guards on the page. Without `needs_line`, a zoom may be a close-up.
 * `tallest` is a guard that may be higher than the rest of the figure, or NO_TALLEST. */
#define NO_TALLEST SIZE_MAX
atg_status scene_fit(scene *s, bool needs_line, size_t tallest);

atg_status scene_trace(scene *s);

/* Sets the segment that closes the figure at one end, from the terrain to the line. Returns whether
 * there is one, and it has a length. */
bool scene_closing(const scene *s, size_t end, segment *closing);

/* The ink of the guard with this rank along the line. */
static inline ink scene_ink(const scene *s, size_t rank) {
    return !s->coloured || rank % 2 == 0 ? INK_ODD : INK_EVEN;
}

/* Whether the legend needs the second ink. */
static inline bool scene_alternates(const scene *s) {
    return s->coloured && points_count(s->guards) > 1;
}

/* How far along the terrain a spot is. */
static inline double scene_position(const scene *s, spot at) {
    return spot_dot(at, spot_turned(s->up));
}

/* For marks that come in order of position: whether there is room for one more after the one at
 * `last`, which starts as an infinity. If so, it becomes the last. */
bool has_room(double position, double *last);

/* The layers that scene_draw fills, then those of plot_open. */
#define SCENE_LAYERS "ground", "views", "terrain", "line", "axes", "caption", "legend"

/* All of those. A view's picture draws its parts one by one. */
void scene_draw(scene *s);
void scene_draw_ground(scene *s);
void scene_draw_wedges(scene *s);
void scene_draw_terrain(scene *s);
void scene_draw_line(scene *s);

/* Strokes the steps of the trace that have this owner. */
void scene_stroke(scene *s, size_t owner, style pen, const char *tip);

/* Draws the guards within the zoom, or some of a crowd, through `draw`. */
typedef void guard_fn(scene *s, const drawn_guard *guard, const void *data);
void scene_draw_guards(scene *s, guard_fn *draw, const void *data);

/* The guard_fn for a plain mark. It needs no data. */
void scene_draw_guard(scene *s, const drawn_guard *guard, const void *unused);

/* Unless they are a crowd, numbers the guards, `beyond` points outwards of their marks. */
void scene_number_guards(scene *s, double beyond);

/* Adds to the small print under the caption. */
void scene_remark(scene *s, const char *text);

/* "guard 3: (x, y)" */
words scene_say_guard(const scene *s, const drawn_guard *guard);

key scene_line_key(const scene *s);
key scene_guard_key(const scene *s);
key scene_share_key(const scene *s);

#endif

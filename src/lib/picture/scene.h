/* What the pictures of a solution and of an audit share: the terrain, the line, the guards, and
 * which guard sees what. */
#ifndef PICTURE_SCENE_H
#define PICTURE_SCENE_H

#include "picture/segment.h"
#include "picture/trace.h"
#include "terrain/instance.h"

/* More marks of one kind than this are a crowd: they get one ink, and only some are drawn. */
enum { MOST_MARKS = 150 };

typedef struct {
    size_t index; /* in the caller's list */
    spot at;
    double along; /* the line */
    bool inside;  /* the x range */
    ink colour;
    bool sees; /* some of the trace */
} drawn_guard;

typedef struct {
    plot plot;
    const atg_instance *instance;
    const atg_points *guards;
    bool polygon;   /* it has an inside, rather than ground below it */
    bool close_up;  /* the line and the guards are off the page */
    spot up, along; /* steps of length 1 on the page */
    trace trace;
    drawn_guard *drawn; /* the guards, in order along the line */
    bool crowded;
    double radius; /* of a guard's mark */
} scene;

/* Fixes the axes, and writes nothing. Without `needs_line`, a zoom may be a close-up. The scene
 * needs clearing whether or not this succeeds. */
atg_status scene_fit(scene *s, atg_context *context, const atg_picture *picture,
                     const atg_instance *instance, const atg_points *guards, bool needs_line);
void scene_clear(scene *s);

/* Sets the segment that closes the figure at one end, from the terrain to the line. Returns whether
 * it has a length. */
bool scene_closing(const scene *s, size_t end, segment *closing);

/* The ink of the guard with this rank along the line. */
static inline ink scene_ink(const scene *s, size_t rank) {
    return s->crowded || rank % 2 == 0 ? INK_ODD : INK_EVEN;
}

/* Whether the legend needs the second ink. */
static inline bool scene_alternates(const scene *s) {
    return !s->crowded && atg_points_count(s->guards) > 1;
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

void scene_draw(scene *s);

/* Strokes the steps of the trace that have this owner. */
void scene_stroke(scene *s, size_t owner, style pen, const char *tip);

/* Draws the guards in the x range, or some of a crowd, through `draw`. */
typedef void guard_fn(scene *s, const drawn_guard *guard, const void *data);
void scene_draw_guards(scene *s, guard_fn *draw, const void *data);

/* The guard_fn for a plain mark. It needs no data. */
void scene_draw_guard(scene *s, const drawn_guard *guard, const void *unused);

/* "guard 3: (x, y)" */
words scene_say_guard(const scene *s, const drawn_guard *guard);

key scene_line_key(const scene *s);
key scene_guard_key(const scene *s);
key scene_view_key(const scene *s);

/* A picture of a solution, under a caption of the caller's. */
atg_status draw_captioned(atg_context *context, const atg_picture *picture,
                          const atg_instance *instance, const atg_solution *solution,
                          const char *caption, FILE *stream);

#endif

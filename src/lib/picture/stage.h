/* What the pictures of a solution and of an audit share: the terrain, the line, the guards, and
 * which guard sees what. */
#ifndef PICTURE_STAGE_H
#define PICTURE_STAGE_H

#include "picture/segment.h"
#include "picture/trace.h"

/* More marks of one kind than this are a crowd: they get one ink, and only some are drawn. */
enum { MOST_MARKS = 150 };

typedef struct {
    size_t index; /* in the caller's list */
    spot at;
    double along; /* the line */
    bool inside;  /* the x range */
    ink colour;
    bool sees; /* some of the trace */
} post;

typedef struct {
    plot plot;
    const atg_instance *instance;
    const atg_points *guards;
    bool polygon;   /* it has an inside, rather than ground below it */
    bool close_up;  /* the line and the guards are off the page */
    spot up, along; /* steps of length 1 on the page */
    trace trace;
    post *posts; /* the guards, in order along the line */
    bool crowded;
    double radius; /* of a guard's mark */
} stage;

/* Fixes the axes, and writes nothing. Without `needs_line`, a zoom may be a close-up. The stage
 * needs clearing whether or not this succeeds. */
atg_status stage_set(stage *s, picture *p, const atg_instance *instance, const atg_points *guards,
                     bool needs_line);
void stage_clear(stage *s);

/* Sets the segment that closes the figure at one end, from the terrain to the line. Returns whether
 * it has a length. */
bool stage_closing(const stage *s, size_t end, segment *closing);

/* The ink of the guard with this rank along the line. */
static inline ink stage_ink(const stage *s, size_t rank) {
    return s->crowded || rank % 2 == 0 ? INK_ODD : INK_EVEN;
}

/* Whether the legend needs the second ink. */
static inline bool stage_alternates(const stage *s) {
    return !s->crowded && atg_points_count(s->guards) > 1;
}

/* How far along the terrain a spot is. */
static inline double stage_place(const stage *s, spot at) {
    return spot_dot(at, spot_turned(s->up));
}

/* For marks that come in order of place: whether there is room for one more after the one at
 * `last`, which starts as an infinity. If so, it becomes the last. */
bool has_room(double place, double *last);

/* The layers that stage_draw fills, then those of plot_open. */
#define STAGE_LAYERS "ground", "views", "terrain", "line", "axes", "caption", "legend"

void stage_draw(stage *s);

/* Strokes the steps of the trace that have this owner. */
void stage_stroke(stage *s, size_t owner, style pen, const char *tip);

/* Draws the guards in the x range, or some of a crowd, through `draw`. */
typedef void guard_fn(stage *s, const post *guard, const void *data);
void stage_draw_guards(stage *s, guard_fn *draw, const void *data);

/* The guard_fn for a plain mark. It needs no data. */
void stage_draw_guard(stage *s, const post *guard, const void *unused);

/* "guard 3: (x, y)" */
words stage_say_guard(const stage *s, const post *guard);

key stage_line_key(const stage *s);
key stage_guard_key(const stage *s);
key stage_view_key(const stage *s);

/* A picture of a solution, under a caption of the caller's. */
atg_status picture_captioned(picture *p, const atg_instance *instance, const atg_solution *solution,
                             const char *caption);

#endif

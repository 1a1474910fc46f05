/* What every picture has: two axes, a caption and a legend, and the way from exact coordinates
 * to the page. Values are subtracted exactly, and only then become doubles. */
#ifndef PICTURE_PLOT_H
#define PICTURE_PLOT_H

#include "picture/axis.h"
#include "picture/legend.h"
#include "picture/picture.h"
#include "terrain/points.h"

/* The x axis is drawn at height 0 and the y axis at PLOT_SPINE, a little outside the data. */
enum { PLOT_SPINE = 54, PLOT_LEFT = 64, PLOT_RIGHT = 500, PLOT_BOTTOM = 12, PAGE_WIDTH = 520 };

/* More marks of one kind than this are a crowd: they get one ink, and only some are drawn. */
enum { MOST_MARKS = 150 };

typedef struct {
    atg_context *context;
    const atg_picture *picture;
    buffer file; /* held back until it is whole */
    canvas canvas;
    axis x, y;
    double left, right; /* the zoom's ends on the page, or else the axis's; set by plot_fix */
    double headroom;    /* between the y axis's end and the caption */
    words remark;       /* small print under the caption, or "" */
    buffer numbers;     /* the room that plot_number has taken */
    mpq_t scratch[2];
} plot;

void plot_init(plot *p, atg_context *context, const atg_picture *picture);
void plot_clear(plot *p);

/* Whether the picture has a zoom. If so, plot_init has included both its ends. */
static inline bool plot_zoomed(const plot *p) {
    return p->picture->zoomed;
}

/* -1 if a point of a list is left of the zoom, 1 if right of it, and otherwise 0. */
int plot_side(plot *p, const atg_points *points, size_t index);

/* Ends the including. */
void plot_fix(plot *p);

/* The same, with equal scales and a margin all round. If one side would be too thin to see, the
 * scales differ, and the remark says so. */
void plot_fix_equal(plot *p);

/* Once fixed: starts the file, and draws the layers "axes", "caption" and "legend", which must be
 * among `layers`. The caller draws the rest, and then calls plot_write. */
void plot_open(plot *p, const char *caption, const key *keys, size_t key_count,
               const char *const *layers);

/* Writes index + 1 beyond `at`, in the direction `out`, if there is room for it. */
void plot_number(plot *p, size_t index, spot at, spot out);

/* Ends the file, and writes it. */
atg_status plot_write(plot *p, FILE *stream);

/* Where a point goes. One that would be absurdly far off the page is drawn in, along its ray. */
spot plot_spot(plot *p, mpq_srcptr x, mpq_srcptr y);

/* The same for one of a list. Returns whether it is within the zoom. */
bool plot_point(plot *p, const atg_points *points, size_t index, spot *at);

/* The step of length 1 on the page that goes with a vector other than zero. */
spot plot_direction(const plot *p, mpq_srcptr x, mpq_srcptr y);

/* The nearest spot that is among the data, or only just outside. */
spot plot_hold(const plot *p, spot at);

/* Cuts a segment down to such spots, and to the zoom. False if nothing is left. */
bool plot_clip(const plot *p, spot *from, spot *to);

/* Where the way from a spot among the data to any other leaves them, or else ends. */
static inline spot plot_towards(const plot *p, spot inside, spot other) {
    return plot_clip(p, &inside, &other) ? other : inside;
}

#endif

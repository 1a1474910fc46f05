/* What every picture has: two axes, a caption and a legend, and the way from exact coordinates
 * to the page. Values are subtracted and scaled exactly, and only then become doubles. */
#ifndef PICTURE_PLOT_H
#define PICTURE_PLOT_H

#include "picture/axis.h"
#include "picture/picture.h"

/* The x axis is drawn at height 0 and the y axis at PLOT_SPINE, a little outside the data. */
enum { PLOT_SPINE = 54, PLOT_LEFT = 64, PLOT_RIGHT = 500, PLOT_BOTTOM = 12, PLOT_TOP = 220 };

#define SMALL_TEXT 8.5

/* An entry of the legend. Its sample is a mark if it has a radius, or else a patch if it has a
 * fill, or else a stroke. */
typedef struct {
    const char *text; /* NULL for an entry to leave out */
    style style;
    double radius;
    shape form;
    bool paired;  /* the sample comes in both of the guards' inks */
    bool bracket; /* the stroke has legs */
    bool new_row;
} key;

typedef struct {
    atg_context *context;
    const atg_picture *picture;
    buffer file; /* held back until it is whole */
    canvas canvas;
    axis x, y;
    mpq_t scratch[2];
} plot;

void plot_init(plot *p, atg_context *context, const atg_picture *picture, const char *x_name,
               const char *y_name);
void plot_clear(plot *p);

/* Whether the picture sets the x range. If so, plot_init has included both its ends. */
static inline bool plot_zoomed(const plot *p) {
    return p->picture->zoomed;
}

/* Once both axes are fixed: starts the file, and draws the layers "axes", "caption" and "legend",
 * which must be among `layers`. The caller draws the rest, and then calls plot_write. */
void plot_open(plot *p, const char *caption, const key *keys, size_t key_count,
               const char *const *layers);

/* Ends the file, and writes it. */
atg_status plot_write(plot *p, FILE *stream);

/* Where a point goes. One that would be absurdly far off the page is drawn in, along its ray. */
spot plot_spot(plot *p, mpq_srcptr x, mpq_srcptr y);

/* The same for one of a list. Returns whether it is in the x range. */
bool plot_point(plot *p, const atg_points *points, size_t index, spot *at);

/* The step of length 1 on the page that goes with a vector other than zero. */
spot plot_direction(plot *p, mpq_srcptr x, mpq_srcptr y);

/* Where the way from a spot in the x range to any other leaves that range, or else ends. */
spot plot_reach(spot inside, spot other);

#endif

/* The drawing layer: paths, marks and text on named layers, in any format. */
#ifndef PICTURE_CANVAS_H
#define PICTURE_CANVAS_H

#include <math.h>
#include <stdint.h>

#include "base/buffer.h"

typedef enum { CANVAS_SVG, CANVAS_IPE } canvas_format;

/* A position or a step on the page, in points. y grows upwards. */
typedef struct {
    double x, y;
} spot;

static inline spot spot_step(spot from, spot step, double times) {
    return (spot){from.x + step.x * times, from.y + step.y * times};
}
static inline spot spot_between(spot a, spot b, double part) {
    return spot_step(a, spot_step(b, a, -1), part);
}
static inline double spot_dot(spot a, spot b) {
    return a.x * b.x + a.y * b.y;
}
static inline spot spot_turned(spot step) {
    return (spot){-step.y, step.x};
}

/* The part of the way from `a` to `b`, 0 to 1, at which it comes nearest to `at`. */
static inline double spot_part(spot a, spot b, spot at) {
    spot way = spot_step(b, a, -1);
    double squared = spot_dot(way, way);
    return squared > 0 ? fmax(0, fmin(1, spot_dot(spot_step(at, a, -1), way) / squared)) : 0;
}

typedef enum {
    INK_NONE,
    INK_PAPER,
    INK_TEXT,
    INK_RULE,
    INK_GROUND,
    INK_INSIDE,
    INK_ODD, /* the first guard along the line, the third, and so on */
    INK_EVEN,
    INK_ALARM,
    INK_COUNT
} ink;

typedef struct {
    ink stroke, fill;
    double width;
    bool dashed;
    bool faint;  /* translucent */
    bool square; /* the stroke stops dead at its ends */
} style;

typedef enum { SHAPE_DISC, SHAPE_DIAMOND, SHAPE_CROSS } shape;

typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } alignment;

typedef struct {
    spot at; /* on the baseline */
    alignment align;
    double size;
    bool upwards;
} lettering;

#define SMALL_TEXT 8.5
#define TINY_TEXT 7.5

/* Characters that each format sets in its own way. */
#define MINUS "\xe2\x88\x92"
#define ITALIC_X "\xf0\x9d\x91\xa5"
#define ITALIC_Y "\xf0\x9d\x91\xa6"

typedef struct {
    buffer *out;
    const struct back_end *back_end;
    double width, bottom, top; /* the page's left edge is at 0 */
    const char *layer;
    /* The path in hand. Nothing is written until it has a line, so none is ever empty. */
    style style;
    const char *tip;
    spot pen;
    bool started, lifted;
} canvas;

/* Starts the file. `out` and the page's size are set already. `layers` ends with NULL. */
void canvas_open(canvas *c, canvas_format format, const char *title, const char *const *layers);
void canvas_close(canvas *c);

/* Sends all that follows to one of the layers. Each is visited once at most. */
void canvas_layer(canvas *c, const char *layer);

/* A path is canvas_begin, moves and lines, and canvas_end. If it has a fill, each of its parts is
 * closed. `tip` is a tooltip that lasts until the end, or NULL. */
void canvas_begin(canvas *c, style s, const char *tip);
void canvas_move(canvas *c, spot to);
void canvas_line(canvas *c, spot to);
void canvas_end(canvas *c);

/* A whole path. */
void canvas_path(canvas *c, style s, const spot *spots, size_t count, const char *tip);
void canvas_segment(canvas *c, style s, spot from, spot to, const char *tip);

void canvas_mark(canvas *c, style s, shape form, spot at, double radius, const char *tip);

/* `text` is meant as UTF-8, but may be any bytes. */
void canvas_text(canvas *c, lettering how, const char *text);

#endif

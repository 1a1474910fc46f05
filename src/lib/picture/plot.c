#include "picture/plot.h"

#include <limits.h>
#include <math.h>

#include "base/stream.h"
#include "exact/rounding.h"
#include "picture/legend.h"

enum { PAGE_WIDTH = 520, PAGE_TOP = PLOT_TOP + 40, LEGEND_TOP = -46 };

void plot_init(plot *p, atg_context *context, const atg_picture *picture, const char *x_name,
               const char *y_name) {
    *p = (plot){.context = context, .picture = picture};
    axis_init(&p->x, x_name, PLOT_LEFT, PLOT_RIGHT);
    axis_init(&p->y, y_name, PLOT_BOTTOM, PLOT_TOP);
    mpq_inits(p->scratch[0], p->scratch[1], NULL);
    if (plot_zoomed(p)) {
        axis_include(&p->x, picture->from);
        axis_include(&p->x, picture->to);
    }
}

void plot_clear(plot *p) {
    buffer_clear(&p->file);
    axis_clear(&p->x);
    axis_clear(&p->y);
    mpq_clears(p->scratch[0], p->scratch[1], NULL);
}

static const style rule = {.stroke = INK_RULE, .width = 0.6};

static void draw_x_axis(plot *p) {
    canvas *c = &p->canvas;
    ticks t;
    axis_ticks(&p->x, 9, &t);
    canvas_segment(c, rule, (spot){PLOT_LEFT, 0}, (spot){PLOT_RIGHT, 0}, NULL);
    for (size_t i = 0; i < t.count; i++) {
        canvas_segment(c, rule, (spot){t.at[i], 0}, (spot){t.at[i], -3.5}, NULL);
        canvas_text(c, (lettering){{t.at[i], -13}, ALIGN_CENTRE, SMALL_TEXT, false},
                    t.labels[i].text);
    }
    canvas_text(c, (lettering){{(PLOT_LEFT + PLOT_RIGHT) / 2.0, -26}, ALIGN_CENTRE, 9, false},
                t.title.text);
}

static void draw_y_axis(plot *p) {
    canvas *c = &p->canvas;
    ticks t;
    axis_ticks(&p->y, 8, &t);
    canvas_segment(c, rule, (spot){PLOT_SPINE, PLOT_BOTTOM}, (spot){PLOT_SPINE, PLOT_TOP}, NULL);
    double widest = 0;
    for (size_t i = 0; i < t.count; i++) {
        canvas_segment(c, rule, (spot){PLOT_SPINE, t.at[i]}, (spot){PLOT_SPINE - 3.5, t.at[i]},
                       NULL);
        canvas_text(c, (lettering){{PLOT_SPINE - 6, t.at[i] - 3}, ALIGN_RIGHT, SMALL_TEXT, false},
                    t.labels[i].text);
        widest = fmax(widest, text_width(t.labels[i].text));
    }
    spot at = {fmax(10, PLOT_SPINE - 16 - widest), (PLOT_BOTTOM + PLOT_TOP) / 2.0};
    canvas_text(c, (lettering){at, ALIGN_CENTRE, 9, true}, t.title.text);
}

void plot_open(plot *p, const char *caption, const key *keys, size_t key_count,
               const char *const *layers) {
    canvas *c = &p->canvas;
    const char *name = p->picture->name.text;
    words title = say("%s%s%s", name, name[0] != '\0' ? ": " : "", caption);
    c->out = &p->file;
    c->width = PAGE_WIDTH;
    c->top = PAGE_TOP;
    c->bottom = legend_draw(NULL, keys, key_count, LEGEND_TOP) - 10;
    canvas_open(c, p->picture->format, title.text, layers);
    canvas_layer(c, "axes");
    draw_x_axis(p);
    draw_y_axis(p);
    canvas_layer(c, "caption");
    double size = fmin(10, floor(SMALL_TEXT * (PAGE_WIDTH - PLOT_LEFT) / text_width(title.text)));
    canvas_text(c, (lettering){{PLOT_LEFT, PAGE_TOP - 18}, ALIGN_LEFT, size, false}, title.text);
    canvas_layer(c, "legend");
    legend_draw(c, keys, key_count, LEGEND_TOP);
}

atg_status plot_write(plot *p, FILE *stream) {
    canvas_close(&p->canvas);
    TRY(context_poll(p->context));
    return stream_drain(p->context, stream, &p->file);
}

/* The base-2 logarithm of the larger scratch number, to within 1. */
static long scratch_magnitude(const plot *p) {
    long largest = LONG_MIN;
    for (size_t i = 0; i < 2; i++) {
        mpq_srcptr value = p->scratch[i];
        long bits = rational_bits(value);
        largest = mpq_sgn(value) != 0 && bits > largest ? bits : largest;
    }
    return largest;
}

/* The scratch numbers, divided by 2^shift. */
static spot scratch_spot(plot *p, long shift) {
    for (size_t i = 0; shift != 0 && i < 2; i++) {
        (shift > 0 ? mpq_div_2exp : mpq_mul_2exp)(p->scratch[i], p->scratch[i],
                                                  (mp_bitcnt_t)(shift > 0 ? shift : -shift));
    }
    return (spot){mpq_get_d(p->scratch[0]), mpq_get_d(p->scratch[1])};
}

spot plot_spot(plot *p, mpq_srcptr x, mpq_srcptr y) {
    enum { FURTHEST_BITS = 40 };
    axis_distance(&p->x, x, p->scratch[0]);
    axis_distance(&p->y, y, p->scratch[1]);
    long bits = scratch_magnitude(p);
    spot offset = scratch_spot(p, bits > FURTHEST_BITS ? bits - FURTHEST_BITS : 0);
    return (spot){p->x.start + offset.x, p->y.start + offset.y};
}

bool plot_point(plot *p, const atg_points *points, size_t index, spot *at) {
    atg_points_get(points, index, p->scratch[0], p->scratch[1]);
    bool inside = axis_side(&p->x, p->scratch[0]) == 0;
    *at = plot_spot(p, p->scratch[0], p->scratch[1]);
    return inside;
}

spot plot_direction(plot *p, mpq_srcptr x, mpq_srcptr y) {
    mpq_mul(p->scratch[0], x, p->x.scale);
    mpq_mul(p->scratch[1], y, p->y.scale);
    spot step = scratch_spot(p, scratch_magnitude(p));
    return spot_step((spot){0, 0}, step, 1 / hypot(step.x, step.y));
}

spot plot_reach(spot inside, spot other) {
    double x = fmax(PLOT_LEFT, fmin(PLOT_RIGHT, other.x));
    if (x == other.x || inside.x == other.x) {
        return other;
    }
    return spot_between(inside, other, (x - inside.x) / (other.x - inside.x));
}

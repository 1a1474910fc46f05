/* From exact coordinates to the page. */
#include "picture/plot.h"

#include <math.h>

#include "exact/rounding.h"

enum { USUAL_TOP = 220, USUAL_HEADROOM = 10, OVERHANG = 6 };

void plot_init(plot *p, atg_context *context, const atg_picture *picture) {
    *p = (plot){.context = context, .picture = picture, .headroom = USUAL_HEADROOM};
    axis_init(&p->x, PLOT_LEFT, PLOT_RIGHT);
    axis_init(&p->y, PLOT_BOTTOM, USUAL_TOP);
    mpq_inits(p->scratch[0], p->scratch[1], NULL);
    if (plot_zoomed(p)) {
        axis_include(&p->x, picture->from);
        axis_include(&p->x, picture->to);
    }
}

void plot_clear(plot *p) {
    buffer_clear(&p->file);
    buffer_clear(&p->numbers);
    axis_clear(&p->x);
    axis_clear(&p->y);
    mpq_clears(p->scratch[0], p->scratch[1], NULL);
}

/* Whether a < b is certain, for approximations as exact/rounding.h bounds them. */
static bool clearly_below(double a, double b) {
    return fabs(a) < 0x1p999 && fabs(b) < 0x1p999 &&
           b - a > 0x1p-40 * (fabs(a) + fabs(b)) + 0x1p-990;
}

int plot_side(plot *p, const atg_points *points, size_t index) {
    const atg_picture *zoom = p->picture;
    if (!zoom->zoomed) {
        return 0;
    }
    double x = series_approximate(&points->x, index);
    if (clearly_below(x, zoom->near_from) || clearly_below(zoom->near_to, x)) {
        return x < zoom->near_from ? -1 : 1;
    }
    if (clearly_below(zoom->near_from, x) && clearly_below(x, zoom->near_to)) {
        return 0;
    }
    series_get(&points->x, index, p->scratch[0]);
    return picture_side(zoom, p->scratch[0]);
}

static void find_borders(plot *p) {
    p->left = plot_zoomed(p) ? axis_position(&p->x, p->picture->from) : PLOT_LEFT;
    p->right = plot_zoomed(p) ? axis_position(&p->x, p->picture->to) : PLOT_RIGHT;
}

void plot_fix(plot *p) {
    axis_fix(&p->x);
    axis_fix(&p->y);
    find_borders(p);
}

void plot_fix_equal(plot *p) {
    enum { MARGINS = 60, TALLEST = 300, LOWEST = 40, THINNEST = 1 };
    plot_fix(p);
    wide per_x = {(PLOT_RIGHT - PLOT_LEFT) / p->x.scale.mantissa, -p->x.scale.exponent};
    wide per_y = {(USUAL_TOP - PLOT_BOTTOM) / p->y.scale.mantissa, -p->y.scale.exponent};
    double aspect = wide_shifted(per_y, per_x.exponent) / per_x.mantissa;
    double width = fmin(PLOT_RIGHT - PLOT_LEFT - MARGINS, TALLEST / aspect);
    double height = width * aspect;
    if (fmin(width, height) < THINNEST) {
        width = PLOT_RIGHT - PLOT_LEFT - MARGINS;
        height = USUAL_TOP - PLOT_BOTTOM - MARGINS;
        p->remark = say("Not to scale: at equal scales this would be too thin to see.");
    }
    p->y.end = PLOT_BOTTOM + fmax(height, LOWEST) + MARGINS;
    axis_shrink_to(&p->x, width);
    axis_shrink_to(&p->y, height);
    find_borders(p);
}

spot plot_spot(plot *p, mpq_srcptr x, mpq_srcptr y) {
    enum { FURTHEST_BITS = 40 };
    spot step = wide_vector(axis_distance(&p->x, x), axis_distance(&p->y, y), FURTHEST_BITS, false);
    return (spot){p->x.anchor_at + step.x, p->y.anchor_at + step.y};
}

bool plot_point(plot *p, const atg_points *points, size_t index, spot *at) {
    mpq_ptr x = p->scratch[0];
    mpq_ptr y = p->scratch[1];
    series_get_unreduced(&points->x, index, mpq_numref(x), mpq_denref(x));
    series_get_unreduced(&points->y, index, mpq_numref(y), mpq_denref(y));
    *at = plot_spot(p, x, y);
    return plot_side(p, points, index) == 0;
}

spot plot_direction(const plot *p, mpq_srcptr x, mpq_srcptr y) {
    spot step = wide_vector(wide_times(wide_of(x), p->x.scale), wide_times(wide_of(y), p->y.scale),
                            0, true);
    return spot_step((spot){0, 0}, step, 1 / hypot(step.x, step.y));
}

spot plot_hold(const plot *p, spot at) {
    return (spot){fmax(PLOT_LEFT - OVERHANG, fmin(PLOT_RIGHT + OVERHANG, at.x)),
                  fmax(PLOT_BOTTOM - OVERHANG, fmin(p->y.end + OVERHANG, at.y))};
}

/* Narrows parts[0] to parts[1] of the way from `from` to `to` to what lies from `low` to `high`. */
static void narrow(double parts[2], double from, double to, double low, double high) {
    const double hair = 1e-6; /* what is on a border stays, however it was rounded */
    if (from == to) {
        parts[1] = from < low - hair || from > high + hair ? -1 : parts[1];
        return;
    }
    double at_low = (low - hair - from) / (to - from);
    double at_high = (high + hair - from) / (to - from);
    parts[0] = fmax(parts[0], fmin(at_low, at_high));
    parts[1] = fmin(parts[1], fmax(at_low, at_high));
}

bool plot_clip(const plot *p, spot *from, spot *to) {
    double parts[2] = {0, 1};
    narrow(parts, from->x, to->x, p->left, p->right);
    narrow(parts, from->y, to->y, PLOT_BOTTOM - OVERHANG, p->y.end + OVERHANG);
    if (parts[0] > parts[1]) {
        return false;
    }
    spot start = *from;
    *from = spot_between(start, *to, parts[0]);
    *to = spot_between(start, *to, parts[1]);
    return true;
}

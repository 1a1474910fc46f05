/* Fits an instance and its guards to the page. */
#include "picture/scene.h"

#include <math.h>
#include <stdlib.h>

static void include_ends(plot *p, const segment *s) {
    for (size_t end = 0; end < 2; end++) {
        axis_include(&p->x, s->x[end]);
        axis_include(&p->y, s->y[end]);
    }
}

static void include_chain(plot *p, segment *s, const atg_points *points) {
    for (size_t i = 0; i + 1 < atg_points_count(points); i++) {
        if (segment_take(s, p, points, i)) {
            include_ends(p, s);
        }
    }
}

bool scene_closing(const scene *s, size_t end, segment *closing) {
    if (!instance_has_line(s->instance)) {
        return false;
    }
    const atg_points *vertices = atg_instance_vertices(s->instance);
    segment_set(closing, 0, vertices, end * (atg_points_count(vertices) - 1));
    segment_set(closing, 1, atg_instance_line(s->instance), end);
    return !mpq_equal(closing->x[0], closing->x[1]) || !mpq_equal(closing->y[0], closing->y[1]);
}

/* With only the terrain in the y range: sets `top` to a height that no ray from it to a guard
 * passes within the x range. False if a guard is in that range. */
static bool bound_rays(const scene *s, mpq_ptr top) {
    const plot *p = &s->plot;
    mpq_t x;
    mpq_t rise;
    mpq_inits(x, rise, NULL);
    mpq_set_ui(top, 0, 1); /* the steepest slope, until the end */
    int side = 1;
    for (size_t i = 0; side != 0 && i < atg_points_count(s->guards); i++) {
        atg_points_get(s->guards, i, x, rise);
        side = axis_side(&p->x, x);
        if (side != 0) {
            mpq_sub(x, x, side < 0 ? p->x.high : p->x.low);
            mpq_abs(x, x);
            mpq_sub(rise, rise, p->y.low);
            mpq_div(rise, rise, x);
            mpq_set(top, mpq_cmp(rise, top) > 0 ? rise : top);
        }
    }
    mpq_sub(x, p->x.high, p->x.low);
    mpq_mul(top, top, x);
    mpq_add(top, top, p->y.high);
    mpq_clears(x, rise, NULL);
    return side != 0;
}

/* A line far overhead would flatten a narrow zoom. Returns whether it is left out. */
static bool fit_close_up(scene *s, segment *line) {
    plot *p = &s->plot;
    if (!plot_zoomed(p) || s->polygon ||
        !segment_take(line, p, atg_instance_line(s->instance), 0)) {
        return false;
    }
    mpq_t top;
    mpq_init(top);
    bool close = bound_rays(s, top) && mpq_cmp(top, line->y[0]) < 0 && mpq_cmp(top, line->y[1]) < 0;
    if (close) {
        axis_include(&p->y, top);
    }
    mpq_clear(top);
    return close;
}

/* The closed figure holds every sight line. */
static void fit_figure(scene *s, segment *edge) {
    include_chain(&s->plot, edge, atg_instance_line(s->instance));
    for (size_t end = 0; end < 2; end++) {
        if (scene_closing(s, end, edge) && segment_clip(edge, &s->plot)) {
            include_ends(&s->plot, edge);
        }
    }
}

static bool is_polygon(const scene *s, segment *scratch) {
    atg_instance_up(s->instance, scratch->x[0], scratch->y[0]);
    return mpq_sgn(scratch->x[0]) != 0 || mpq_sgn(scratch->y[0]) < 0 ||
           (instance_has_line(s->instance) && !scene_closing(s, 0, scratch) &&
            !scene_closing(s, 1, scratch));
}

static bool fit_axes(scene *s, segment *scratch, bool needs_line) {
    plot *p = &s->plot;
    s->polygon = is_polygon(s, scratch);
    include_chain(p, scratch, atg_instance_vertices(s->instance));
    if (p->y.empty) {
        return false;
    }
    s->close_up = !needs_line && fit_close_up(s, scratch);
    if (!s->close_up) {
        fit_figure(s, scratch);
    }
    axis_fix(&p->x);
    axis_fix(&p->y);
    return true;
}

static void find_directions(scene *s, segment *line) {
    atg_instance_up(s->instance, line->x[0], line->y[0]);
    s->up = plot_direction(&s->plot, line->x[0], line->y[0]);
    if (!instance_has_line(s->instance)) {
        s->along = (spot){1, 0};
        return;
    }
    segment_set(line, 0, atg_instance_line(s->instance), 0);
    segment_set(line, 1, atg_instance_line(s->instance), 1);
    mpq_sub(line->x[1], line->x[1], line->x[0]);
    mpq_sub(line->y[1], line->y[1], line->y[0]);
    s->along = plot_direction(&s->plot, line->x[1], line->y[1]);
}

static int compare_along(const void *first, const void *second) {
    const drawn_guard *a = first;
    const drawn_guard *b = second;
    int order = (a->along > b->along) - (a->along < b->along);
    return order != 0 ? order : (a->index > b->index) - (a->index < b->index);
}

static atg_status locate_guards(scene *s) {
    size_t count = atg_points_count(s->guards);
    s->drawn = calloc(count + 1, sizeof(drawn_guard));
    if (s->drawn == NULL) {
        return no_memory(s->plot.context);
    }
    for (size_t i = 0; i < s->trace.count; i++) {
        if (s->trace.steps[i].owner < count) {
            s->drawn[s->trace.steps[i].owner].sees = true;
        }
    }
    size_t involved = 0;
    for (size_t i = 0; i < count; i++) {
        drawn_guard *guard = &s->drawn[i];
        guard->index = i;
        guard->inside = plot_point(&s->plot, s->guards, i, &guard->at) || !plot_zoomed(&s->plot);
        if (guard->inside) { /* one that is far from the line goes to the border */
            guard->at.x = fmax(PLOT_LEFT - 6, fmin(PLOT_RIGHT + 6, guard->at.x));
            guard->at.y = fmax(PLOT_BOTTOM - 6, fmin(PLOT_TOP + 8, guard->at.y));
        }
        guard->along = spot_dot(guard->at, s->along);
        involved += guard->inside || guard->sees;
    }
    qsort(s->drawn, count, sizeof(drawn_guard), compare_along);
    s->crowded = involved > MOST_MARKS;
    for (size_t rank = 0; rank < count; rank++) {
        s->drawn[rank].colour = scene_ink(s, rank);
    }
    s->radius = fmax(1.3, fmin(3.4, 16 / sqrt((double)involved + 1)));
    return ATG_OK;
}

atg_status scene_fit(scene *s, atg_context *context, const atg_picture *picture,
                     const atg_instance *instance, const atg_points *guards, bool needs_line) {
    *s = (scene){.instance = instance, .guards = guards};
    plot_init(&s->plot, context, picture, ITALIC_X, ITALIC_Y);
    segment scratch;
    segment_init(&scratch);
    bool shows = fit_axes(s, &scratch, needs_line);
    if (shows) {
        find_directions(s, &scratch);
    }
    segment_clear(&scratch);
    if (!shows) {
        return FAIL(context, ATG_ERROR_INPUT,
                    "--zoom %s: no part of the terrain has an x in that range", picture->zoom.text);
    }
    atg_status status = trace_terrain(&s->trace, &s->plot, instance, guards, s->up);
    return status == ATG_OK ? locate_guards(s) : status;
}

void scene_clear(scene *s) {
    plot_clear(&s->plot);
    free(s->trace.steps);
    free(s->drawn);
}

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

/* The extremes of a series, kept apart by the logarithm of each number's length. A long number is
 * then never compared with a great many short ones. */
enum { LENGTH_CLASSES = 32 };
typedef struct {
    bool any[LENGTH_CLASSES];
    size_t least[LENGTH_CLASSES], most[LENGTH_CLASSES];
} extremes;

static size_t length_class(const series *values, size_t index) {
    packed value = series_items(values)[index];
    size_t limbs = value.tag < 0 ? (size_t)abs(packed_exponent(value)) / GMP_NUMB_BITS : 0;
    if (value.tag == 0) {
        mpq_t view;
        series_view(values, index, view);
        limbs = mpz_size(mpq_numref(view)) + mpz_size(mpq_denref(view));
    }
    size_t bits = 0;
    while (limbs >> bits != 0) {
        bits++;
    }
    return bits;
}

static void extremes_add(extremes *e, const series *values, size_t index) {
    size_t k = length_class(values, index);
    if (!e->any[k] || series_compare(values, index, values, e->least[k]) < 0) {
        e->least[k] = index;
    }
    if (!e->any[k] || series_compare(values, index, values, e->most[k]) > 0) {
        e->most[k] = index;
    }
    e->any[k] = true;
}

static void extremes_include(const extremes *e, const series *values, axis *a, mpq_ptr scratch) {
    for (size_t k = 0; k < LENGTH_CLASSES; k++) {
        for (size_t end = 0; e->any[k] && end < 2; end++) {
            series_get(values, end == 0 ? e->least[k] : e->most[k], scratch);
            axis_include(a, scratch);
        }
    }
}

/* Returns whether the zoom leaves more of the chain than a point. */
static bool include_chain(plot *p, segment *edge, const atg_points *points) {
    extremes x = {0};
    extremes y = {0};
    int last_side = 0;
    bool shows = false;
    for (size_t i = 0; i < points_count(points); i++) {
        int side = plot_side(p, points, i);
        if (side == 0) {
            extremes_add(&x, &points->x, i);
            extremes_add(&y, &points->y, i);
        }
        if (i > 0 && side != last_side && segment_take(edge, p, points, i - 1)) {
            include_ends(p, edge);
            shows = true;
        }
        shows = shows || (i > 0 && side == 0 && last_side == 0);
        last_side = side;
    }
    extremes_include(&x, &points->x, &p->x, edge->x[0]);
    extremes_include(&y, &points->y, &p->y, edge->x[0]);
    return shows;
}

bool scene_closing(const scene *s, size_t end, segment *closing) {
    const atg_points *vertices = instance_vertices(s->instance);
    if (!instance_has_line(s->instance)) {
        return false;
    }
    segment_set(closing, 0, vertices, end * (points_count(vertices) - 1));
    segment_set(closing, 1, &s->instance->line, end);
    return !mpq_equal(closing->x[0], closing->x[1]) || !mpq_equal(closing->y[0], closing->y[1]);
}

/* An .atg file does not say that it holds a polygon. A table with named columns holds a profile,
 * even if both its ends touch the line. */
static bool is_polygon(const scene *s, segment *scratch) {
    const atg_instance *instance = s->instance;
    bool upright = mpq_sgn(instance->up[0]) == 0 && mpq_sgn(instance->up[1]) > 0;
    return instance->polygon || !upright ||
           (instance_has_line(instance) && atg_instance_axis(instance, 1)[0] == '\0' &&
            !scene_closing(s, 0, scratch) && !scene_closing(s, 1, scratch));
}

void scene_init(scene *s, atg_context *context, const atg_picture *picture,
                const atg_instance *instance, const atg_points *guards) {
    static const atg_points nobody = {0};
    *s = (scene){.instance = instance, .guards = guards != NULL ? guards : &nobody};
    plot_init(&s->plot, context, picture);
    s->plot.x.name = say_axis(instance, 0, ITALIC_X);
    s->plot.y.name = say_axis(instance, 1, ITALIC_Y);
}

/* With only the terrain in the y range: sets `top` to a height that no ray from it to a guard
 * passes within the zoom. False if a guard is within it. */
static bool bound_rays(scene *s, mpq_ptr top) {
    plot *p = &s->plot;
    mpq_t x;
    mpq_t rise;
    mpq_inits(x, rise, NULL);
    mpq_set_ui(top, 0, 1); /* the steepest slope, until the end */
    int side = 1;
    for (size_t i = 0; side != 0 && i < points_count(s->guards); i++) {
        side = plot_side(p, s->guards, i);
    }
    for (size_t i = 0; side != 0 && i < points_count(s->guards); i++) {
        atg_points_get(s->guards, i, x, rise);
        mpq_sub(x, x, plot_side(p, s->guards, i) < 0 ? p->x.high : p->x.low);
        mpq_abs(x, x);
        mpq_sub(rise, rise, p->y.low);
        mpq_div(rise, rise, x);
        if (mpq_cmp(rise, top) > 0) {
            mpq_swap(rise, top);
        }
    }
    mpq_sub(x, p->x.high, p->x.low);
    mpq_mul(top, top, x);
    mpq_add(top, top, p->y.high);
    mpq_clears(x, rise, NULL);
    return side != 0;
}

/* A line or a guard far overhead would flatten a narrow zoom. Returns whether they are left out. */
static bool fit_close_up(scene *s, segment *overhead, size_t tallest) {
    plot *p = &s->plot;
    if (!plot_zoomed(p) || s->polygon) {
        return false;
    }
    if (instance_has_line(s->instance)) {
        if (!segment_take(overhead, p, &s->instance->line, 0)) {
            return false;
        }
    } else if (tallest != NO_TALLEST) {
        segment_set(overhead, 0, s->guards, tallest);
        segment_set(overhead, 1, s->guards, tallest);
    } else {
        return false;
    }
    mpq_t top;
    mpq_init(top);
    bool close =
        bound_rays(s, top) && mpq_cmp(top, overhead->y[0]) < 0 && mpq_cmp(top, overhead->y[1]) < 0;
    if (close) {
        axis_include(&p->y, top);
    }
    mpq_clear(top);
    return close;
}

/* The closed figure holds every sight line, unless a guard stands above it. */
static void include_figure(scene *s, segment *edge, size_t tallest) {
    plot *p = &s->plot;
    include_chain(p, edge, &s->instance->line);
    for (size_t end = 0; end < 2; end++) {
        if (scene_closing(s, end, edge) && segment_clip(edge, p)) {
            include_ends(p, edge);
        }
    }
    if (tallest != NO_TALLEST) {
        segment_set(edge, 0, s->guards, tallest);
        bool inside = plot_side(p, s->guards, tallest) == 0;
        if (inside) {
            axis_include(&p->x, edge->x[0]);
        }
        if (inside || !s->polygon) {
            axis_include(&p->y, edge->y[0]);
        }
    }
}

static bool fit_axes(scene *s, segment *scratch, bool needs_line, size_t tallest) {
    enum { ROOM_FOR_NUMBERS = 16 };
    plot *p = &s->plot;
    s->polygon = is_polygon(s, scratch);
    if (!include_chain(p, scratch, instance_vertices(s->instance))) {
        return false;
    }
    s->close_up = !needs_line && fit_close_up(s, scratch, tallest);
    if (!s->close_up) {
        include_figure(s, scratch, tallest);
    }
    (s->polygon ? plot_fix_equal : plot_fix)(p);
    p->headroom = s->polygon ? p->headroom : ROOM_FOR_NUMBERS;
    return true;
}

static void find_directions(scene *s, segment *line) {
    s->up = plot_direction(&s->plot, s->instance->up[0], s->instance->up[1]);
    s->along = (spot){1, 0};
    if (instance_has_line(s->instance)) {
        segment_set(line, 0, &s->instance->line, 0);
        segment_set(line, 1, &s->instance->line, 1);
        mpq_sub(line->x[1], line->x[1], line->x[0]);
        mpq_sub(line->y[1], line->y[1], line->y[0]);
        s->along = plot_direction(&s->plot, line->x[1], line->y[1]);
    }
    spot square = spot_turned(s->along);
    s->outwards = spot_step((spot){0, 0}, square, spot_dot(square, s->up) < 0 ? -1 : 1);
}

static void size_marks(scene *s, size_t involved) {
    s->crowded = involved > MOST_MARKS;
    s->coloured = s->coloured && !s->crowded;
    s->radius = fmax(1.3, fmin(3.4, 16 / sqrt((double)involved + 1)));
}

static atg_status locate_guards(scene *s) {
    size_t count = points_count(s->guards);
    s->drawn = calloc(count + 1, sizeof(drawn_guard));
    if (s->drawn == NULL) {
        return no_memory(s->plot.context);
    }
    size_t inside = 0;
    for (size_t i = 0; i < count; i++) {
        TRY(context_poll_at(s->plot.context, i));
        drawn_guard *guard = &s->drawn[i];
        guard->index = i;
        guard->inside = plot_point(&s->plot, s->guards, i, &guard->at);
        if (guard->inside) { /* one that is far from where it may stand goes to the border */
            guard->at = plot_hold(&s->plot, guard->at);
        }
        guard->along = spot_dot(guard->at, s->along);
        inside += guard->inside;
    }
    s->coloured = count > 0;
    size_marks(s, inside);
    return ATG_OK;
}

atg_status scene_fit(scene *s, bool needs_line, size_t tallest) {
    segment scratch;
    segment_init(&scratch);
    bool shows = fit_axes(s, &scratch, needs_line, tallest);
    if (shows) {
        find_directions(s, &scratch);
    }
    segment_clear(&scratch);
    if (!shows) {
        return FAIL(s->plot.context, ATG_ERROR_INPUT,
                    "--zoom %s: no part of the terrain has an x in that range",
                    s->plot.picture->zoom.text);
    }
    return locate_guards(s);
}

static int compare_along(const void *first, const void *second) {
    const drawn_guard *a = first;
    const drawn_guard *b = second;
    int order = (a->along > b->along) - (a->along < b->along);
    return order != 0 ? order : (a->index > b->index) - (a->index < b->index);
}

atg_status scene_trace(scene *s) {
    size_t count = points_count(s->guards);
    TRY(trace_chain(&s->trace, &s->plot, instance_vertices(s->instance), false, &s->shares, s->up));
    for (size_t i = 0; i < s->trace.count; i++) {
        if (s->trace.steps[i].owner < count) {
            s->drawn[s->trace.steps[i].owner].sees = true;
        }
    }
    size_t involved = 0;
    for (size_t i = 0; i < count; i++) {
        involved += s->drawn[i].inside || s->drawn[i].sees;
    }
    size_marks(s, involved);
    qsort(s->drawn, count, sizeof(drawn_guard), compare_along);
    for (size_t rank = 0; rank < count; rank++) {
        s->drawn[rank].colour = scene_ink(s, rank);
    }
    return ATG_OK;
}

void scene_clear(scene *s) {
    plot_clear(&s->plot);
    buffer_clear(&s->shares.list);
    free(s->trace.steps);
    free(s->drawn);
}

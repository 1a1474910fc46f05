/* Fits an instance and its guards to the page. */
#include "picture/stage.h"

#include <math.h>
#include <stdlib.h>

static void include_end(plot *p, const segment *s, size_t end) {
    axis_include(&p->x, s->x[end]);
    axis_include(&p->y, s->y[end]);
}

static void include_chain(plot *p, segment *s, const atg_points *points) {
    for (size_t i = 0; i + 1 < atg_points_count(points); i++) {
        if (segment_take(s, p, points, i)) {
            include_end(p, s, 0);
            include_end(p, s, 1);
        }
    }
}

bool stage_closing(const stage *s, size_t end, segment *closing) {
    const atg_points *vertices = atg_instance_vertices(s->instance);
    segment_set(closing, 0, vertices, end * (atg_points_count(vertices) - 1));
    segment_set(closing, 1, atg_instance_line(s->instance), end);
    return !mpq_equal(closing->x[0], closing->x[1]) || !mpq_equal(closing->y[0], closing->y[1]);
}

/* The y range is that of the closed figure within the x range, so it holds every sight line too. */
static bool fit_axes(stage *s, segment *edge) {
    plot *p = &s->plot;
    include_chain(p, edge, atg_instance_vertices(s->instance));
    include_chain(p, edge, atg_instance_line(s->instance));
    if (p->y.empty) {
        return false;
    }
    s->polygon = true;
    for (size_t end = 0; end < 2; end++) {
        s->polygon = !stage_closing(s, end, edge) && s->polygon;
        if (segment_clip(edge, p)) {
            include_end(p, edge, 0);
            include_end(p, edge, 1);
        }
    }
    axis_fix(&p->x);
    axis_fix(&p->y);
    return true;
}

static void find_directions(stage *s, segment *line) {
    atg_instance_up(s->instance, line->x[0], line->y[0]);
    s->polygon = s->polygon || mpq_sgn(line->x[0]) != 0 || mpq_sgn(line->y[0]) < 0;
    s->up = plot_direction(&s->plot, line->x[0], line->y[0]);
    segment_set(line, 0, atg_instance_line(s->instance), 0);
    segment_set(line, 1, atg_instance_line(s->instance), 1);
    mpq_sub(line->x[1], line->x[1], line->x[0]);
    mpq_sub(line->y[1], line->y[1], line->y[0]);
    s->along = plot_direction(&s->plot, line->x[1], line->y[1]);
}

static int compare_posts(const void *first, const void *second) {
    const post *a = first;
    const post *b = second;
    int order = (a->along > b->along) - (a->along < b->along);
    return order != 0 ? order : (a->index > b->index) - (a->index < b->index);
}

static atg_status place_guards(stage *s) {
    size_t count = atg_points_count(s->guards);
    s->posts = calloc(count + 1, sizeof(post));
    if (s->posts == NULL) {
        return plot_fail(&s->plot, ATG_ERROR_MEMORY, "out of memory");
    }
    for (size_t i = 0; i < s->trace.count; i++) {
        if (s->trace.steps[i].owner < count) {
            s->posts[s->trace.steps[i].owner].sees = true;
        }
    }
    size_t involved = 0;
    for (size_t i = 0; i < count; i++) {
        post *guard = &s->posts[i];
        guard->index = i;
        guard->inside = plot_point(&s->plot, s->guards, i, &guard->at) || !plot_zoomed(&s->plot);
        guard->along = spot_dot(guard->at, s->along);
        involved += guard->inside || guard->sees;
    }
    qsort(s->posts, count, sizeof(post), compare_posts);
    s->crowded = involved > MOST_MARKS;
    s->radius = fmax(1.3, fmin(3.4, 16 / sqrt((double)involved + 1)));
    return ATG_OK;
}

atg_status stage_set(stage *s, picture *p, const atg_instance *instance, const atg_points *guards) {
    *s = (stage){.instance = instance, .guards = guards};
    plot_init(&s->plot, p, ITALIC_X, ITALIC_Y);
    segment scratch;
    segment_init(&scratch);
    bool shows = fit_axes(s, &scratch);
    if (shows) {
        find_directions(s, &scratch);
    }
    segment_clear(&scratch);
    if (!shows) {
        return plot_fail(&s->plot, ATG_ERROR_INPUT,
                         "no part of the terrain has an x in that range");
    }
    atg_status status = trace_terrain(&s->trace, &s->plot, instance, guards, s->up);
    return status == ATG_OK ? place_guards(s) : status;
}

void stage_clear(stage *s) {
    plot_clear(&s->plot);
    free(s->trace.steps);
    free(s->posts);
}

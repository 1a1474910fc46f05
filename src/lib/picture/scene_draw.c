/* Draws the terrain, the line, the guards and their views. */
#include <math.h>

#include "picture/subjects.h"

static const style line_style = {.stroke = INK_TEXT, .width = 0.8};

bool has_room(double position, double *last) {
    const double room = 1.25;
    if (fabs(position - *last) < room) {
        return false;
    }
    *last = position;
    return true;
}

/* Adds a corner to the path in hand, which has `count` so far. */
static void add_corner(canvas *c, spot at, size_t *count) {
    ((*count)++ == 0 ? canvas_move : canvas_line)(c, at);
}

/* The way back from the last vertex to the first, by the line. Parts that the zoom cuts off are
 * bridged along its border. */
static void return_by_line(scene *s, size_t *corners) {
    segment way;
    segment_init(&way);
    for (size_t leg = 0; instance_has_line(s->instance) && leg < 3; leg++) {
        if (leg == 1) {
            segment_set(&way, 0, atg_instance_line(s->instance), 0);
            segment_set(&way, 1, atg_instance_line(s->instance), 1);
        }
        if ((leg == 1 || scene_closing(s, leg == 0, &way)) && segment_clip(&way, &s->plot)) {
            add_corner(&s->plot.canvas, segment_spot(&way, &s->plot, leg != 0), corners);
            add_corner(&s->plot.canvas, segment_spot(&way, &s->plot, leg == 0), corners);
        }
    }
    segment_clear(&way);
}

void scene_draw_ground(scene *s) {
    canvas *c = &s->plot.canvas;
    const trace *t = &s->trace;
    size_t corners = 0;
    canvas_layer(c, "ground");
    canvas_begin(c, (style){.fill = s->polygon ? INK_INSIDE : INK_GROUND}, NULL);
    for (size_t i = 0; i < t->count; i++) {
        add_corner(c, t->steps[i].to, &corners);
    }
    if (s->polygon) {
        return_by_line(s, &corners);
    } else if (t->count > 0) {
        const double above_axis = 0.3;
        canvas_line(c, (spot){t->steps[t->count - 1].to.x, above_axis});
        canvas_line(c, (spot){t->steps[0].to.x, above_axis});
    }
    canvas_end(c);
}

static words say_seer(const scene *s, const drawn_guard *guard) {
    return s->seer != NULL ? say("%s", s->seer) : say("guard %zu", guard->index + 1);
}

/* One wedge from the guard for each run of steps that it owns. */
static void draw_wedge(scene *s, const drawn_guard *guard) {
    canvas *c = &s->plot.canvas;
    const trace_step *steps = s->trace.steps;
    words tip = say("seen by %s", say_seer(s, guard).text);
    canvas_begin(c, (style){.fill = guard->colour, .faint = true}, tip.text);
    for (size_t i = 1; i < s->trace.count; i++) {
        if (steps[i].owner != guard->index) {
            continue;
        }
        if (steps[i - 1].owner != guard->index) {
            canvas_move(c, plot_towards(&s->plot, steps[i - 1].to, guard->at));
            canvas_line(c, steps[i - 1].to);
        }
        canvas_line(c, steps[i].to);
        if (!guard->inside && (i + 1 == s->trace.count || steps[i + 1].owner != guard->index)) {
            canvas_line(c, plot_towards(&s->plot, steps[i].to, guard->at));
        }
    }
    canvas_end(c);
}

void scene_draw_wedges(scene *s) {
    for (size_t rank = 0; s->coloured && rank < points_count(s->guards); rank++) {
        if (s->drawn[rank].sees) {
            draw_wedge(s, &s->drawn[rank]);
        }
    }
}

static bool is_owned(const trace_step *step, size_t owner) {
    return owner == TRACE_SKIP ? step->owner != TRACE_SKIP : step->owner == owner;
}

void scene_stroke(scene *s, size_t owner, style pen, const char *tip) {
    canvas *c = &s->plot.canvas;
    canvas_begin(c, pen, tip);
    for (size_t i = 0; i < s->trace.count; i++) {
        const trace_step *step = &s->trace.steps[i];
        (is_owned(step, owner) ? canvas_line : canvas_move)(c, step->to);
    }
    canvas_end(c);
}

static void draw_vertices(scene *s) {
    enum { MOST_DOTTED = 40 };
    const atg_points *vertices = atg_instance_vertices(s->instance);
    size_t count = atg_points_count(vertices);
    for (size_t i = 0; count <= MOST_DOTTED && i < count; i++) {
        spot at;
        if (plot_point(&s->plot, vertices, i, &at)) {
            canvas_mark(&s->plot.canvas, (style){.fill = INK_TEXT}, SHAPE_DISC, at, 1.3,
                        say("vertex %zu: %s", i + 1, say_point(vertices, i).text).text);
        }
    }
}

void scene_draw_terrain(scene *s) {
    double width = fmax(0.6, fmin(1.8, 5.5 / pow((double)s->trace.count, 0.25)));
    canvas_layer(&s->plot.canvas, "terrain");
    scene_stroke(s, s->coloured ? ATG_UNSEEN : TRACE_SKIP,
                 (style){.stroke = INK_RULE, .width = width / 2}, NULL);
    for (size_t rank = 0; s->coloured && rank < atg_points_count(s->guards); rank++) {
        const drawn_guard *guard = &s->drawn[rank];
        if (guard->sees) {
            scene_stroke(s, guard->index, (style){.stroke = guard->colour, .width = width},
                         say("seen by %s", say_seer(s, guard).text).text);
        }
    }
    draw_vertices(s);
}

void scene_draw_line(scene *s) {
    const atg_points *ends = atg_instance_line(s->instance);
    segment line;
    segment_init(&line);
    canvas_layer(&s->plot.canvas, "line");
    if (!s->close_up && instance_has_line(s->instance) && segment_take(&line, &s->plot, ends, 0)) {
        words tip =
            say("the line, from %s to %s", say_point(ends, 0).text, say_point(ends, 1).text);
        canvas_segment(&s->plot.canvas, line_style, segment_spot(&line, &s->plot, 0),
                       segment_spot(&line, &s->plot, 1), tip.text);
    }
    segment_clear(&line);
}

void scene_remark(scene *s, const char *text) {
    words *remark = &s->plot.remark;
    *remark = say("%s%s%s", remark->text, remark->text[0] != '\0' ? " " : "", text);
}

void scene_open(scene *s, annotation extra, const key *keys, size_t key_count,
                const char *const *layers) {
    if (extra.remark != NULL) {
        scene_remark(s, extra.remark);
    }
    plot_open(&s->plot, extra.caption, keys, key_count, layers);
}

void scene_draw(scene *s) {
    scene_draw_ground(s);
    canvas_layer(&s->plot.canvas, "views");
    scene_draw_wedges(s);
    scene_draw_terrain(s);
    scene_draw_line(s);
}

void scene_draw_guards(scene *s, guard_fn *draw, const void *data) {
    double last = INFINITY;
    for (size_t rank = 0; rank < atg_points_count(s->guards); rank++) {
        const drawn_guard *guard = &s->drawn[rank];
        if (guard->inside && (!s->crowded || has_room(guard->along, &last))) {
            draw(s, guard, data);
        }
    }
}

static style guard_style(const scene *s, ink colour) {
    return (style){
        .fill = colour, .stroke = s->crowded ? INK_NONE : INK_TEXT, .width = s->radius / 5};
}

words scene_say_guard(const scene *s, const drawn_guard *guard) {
    return say("guard %zu: %s", guard->index + 1, say_point(s->guards, guard->index).text);
}

void scene_draw_guard(scene *s, const drawn_guard *guard, const void *unused) {
    (void)unused;
    canvas_mark(&s->plot.canvas, guard_style(s, guard->colour), SHAPE_DISC, guard->at, s->radius,
                scene_say_guard(s, guard).text);
}

void scene_number_guards(scene *s, double beyond) {
    for (size_t rank = 0; !s->crowded && rank < points_count(s->guards); rank++) {
        const drawn_guard *guard = &s->drawn[rank];
        if (guard->inside) {
            plot_number(&s->plot, guard->index,
                        spot_step(guard->at, s->outwards, s->radius + beyond), s->outwards);
        }
    }
}

key scene_line_key(const scene *s) {
    return (key){.text = s->close_up || !instance_has_line(s->instance) ? NULL
                         : s->polygon                                   ? "base"
                                                                        : "guard line",
                 .style = line_style};
}

key scene_guard_key(const scene *s) {
    return (key){.text = s->close_up  ? NULL
                         : s->crowded ? "some of the guards (zoom in for all)"
                                      : "guards",
                 .style = guard_style(s, INK_ODD),
                 .radius = fmax(2, s->radius),
                 .paired = scene_alternates(s)};
}

key scene_share_key(const scene *s) {
    return (key){.text = !s->coloured ? NULL
                         : s->polygon ? "each guard's share of the boundary"
                                      : "each guard's share of the terrain",
                 .style = {.fill = INK_ODD, .faint = true},
                 .paired = scene_alternates(s)};
}

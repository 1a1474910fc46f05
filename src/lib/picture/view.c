/* What one eye sees, and what a solver said that it sees. */
#include <math.h>
#include <stdlib.h>

#include "base/arithmetic.h"
#include "exact/rounding.h"
#include "picture/subjects.h"

static const style region_style = {.fill = INK_ODD, .faint = true};
static const style seen_style = {.stroke = INK_ODD, .width = 1.8};
static const style hidden_style = {.stroke = INK_RULE, .width = 0.7};
static const style eye_style = {.stroke = INK_TEXT, .fill = INK_EVEN, .width = 0.7};
static const style said_style = {.stroke = INK_ALARM, .width = 1.1, .dashed = true};
static const style wrong_style = {.stroke = INK_ALARM, .width = 1.2};

#define EYE_RADIUS 3.6
#define WRONG_RADIUS 4.5

typedef struct {
    scene scene;
    const atg_view *view;
    trace polygon; /* empty if the view has none */
    annotation extra;
    size_t wrongly[2]; /* how many vertices the solver called hidden, and seen */
} panorama;

static void draw_region(panorama *v) {
    canvas *c = &v->scene.plot.canvas;
    if (atg_view_polygon(v->view) == NULL) {
        scene_draw_wedges(&v->scene);
        return;
    }
    canvas_begin(c, region_style, "the visibility polygon");
    for (size_t i = 0; i < v->polygon.count; i++) {
        (i == 0 ? canvas_move : canvas_line)(c, v->polygon.steps[i].to);
    }
    canvas_end(c);
}

static void draw_seen_line(panorama *v) {
    const atg_points *ends = atg_view_seen_line(v->view);
    segment scratch;
    spot spots[2];
    segment_init(&scratch);
    if (ends != NULL && points_count(ends) == 2 && !v->scene.close_up &&
        segment_on_page(&scratch, &v->scene.plot, ends, 0, 1, spots)) {
        words tip =
            say("seen: the line from %s to %s", say_point(ends, 0).text, say_point(ends, 1).text);
        canvas_segment(&v->scene.plot.canvas, seen_style, spots[0], spots[1], tip.text);
    }
    segment_clear(&scratch);
}

/* A stretch may be a single point, which no stroke would show. */
static void draw_stretch_ends(panorama *v) {
    const atg_points *ends = atg_view_seen(v->view);
    plot *p = &v->scene.plot;
    size_t inside = 0;
    for (size_t i = 0; inside <= MOST_MARKS && i < points_count(ends); i++) {
        inside += plot_side(p, ends, i) == 0;
    }
    for (size_t i = 0; inside <= MOST_MARKS && i < points_count(ends); i++) {
        spot at;
        if (plot_side(p, ends, i) == 0 && (i % 2 == 0 || !points_same(ends, i - 1, ends, i))) {
            plot_point(p, ends, i, &at);
            words tip = say("seen stretch %zu: from %s to %s", i / 2 + 1,
                            say_point(ends, i - i % 2).text, say_point(ends, i - i % 2 + 1).text);
            canvas_mark(&p->canvas, (style){.fill = INK_ODD}, SHAPE_DISC, at,
                        inside > MOST_MARKS / 4 ? 1.2 : 2, tip.text);
        }
    }
}

/* Counts the vertices about which the solver is wrong. With a canvas, it also marks them. */
static void compare_vertices(panorama *v, canvas *c) {
    const atg_points *vertices = instance_vertices(v->scene.instance);
    const atg_points *said = v->extra.said_seen;
    size_t stretches = points_count(atg_view_seen(v->view)) / 2;
    size_t next = 0;
    size_t first = 0;
    size_t end = 0; /* the stretch in hand holds the vertices from `first` up to here */
    double last = INFINITY;
    for (size_t i = 0; said != NULL && i < points_count(said) && i < points_count(vertices); i++) {
        if (i == end && next < stretches) {
            atg_view_seen_vertices(v->view, next++, &first, &end);
            end++;
        }
        bool called_seen = series_approximate(&said->x, i) != 0;
        spot at;
        if (called_seen == (first <= i && i < end) ||
            !plot_point(&v->scene.plot, vertices, i, &at)) {
            continue;
        }
        if (c == NULL) {
            v->wrongly[called_seen]++;
        } else if (v->wrongly[0] + v->wrongly[1] <= MOST_MARKS ||
                   has_room(scene_position(&v->scene, at), &last)) {
            words tip = say("vertex %zu: %s, wrongly called %s", i + 1, say_point(vertices, i).text,
                            called_seen ? "seen" : "hidden");
            canvas_mark(c, wrong_style, called_seen ? SHAPE_DISC : SHAPE_CROSS, at,
                        called_seen ? WRONG_RADIUS : WRONG_RADIUS - 1, tip.text);
        }
    }
}

/* The solver's ring may go anywhere, so it is clipped, and a very long one is sampled. */
static void draw_said_polygon(panorama *v) {
    enum { MOST_CORNERS = 6000 };
    const atg_points *ring = v->extra.said_polygon;
    plot *p = &v->scene.plot;
    size_t count = ring != NULL ? points_count(ring) : 0;
    size_t stride = count / MOST_CORNERS + 1;
    spot pen = {NAN, NAN};
    canvas_begin(&p->canvas, said_style, "the solver's polygon");
    for (size_t i = 0; i < count; i += stride) {
        spot from;
        spot to;
        plot_point(p, ring, i, &from);
        plot_point(p, ring, i + stride < count ? i + stride : 0, &to);
        if (plot_clip(p, &from, &to)) {
            if (!(hypot(from.x - pen.x, from.y - pen.y) < 0.01)) { /* the dashes carry on */
                canvas_move(&p->canvas, from);
            }
            canvas_line(&p->canvas, to);
            pen = to;
        }
    }
    canvas_end(&p->canvas);
    for (size_t i = 0; count <= MOST_MARKS && i < count; i++) {
        spot at;
        if (plot_point(p, ring, i, &at)) {
            canvas_mark(&p->canvas, (style){.fill = INK_ALARM}, SHAPE_DISC, plot_hold(p, at), 1.6,
                        say("the solver's vertex %zu: %s", i + 1, say_point(ring, i).text).text);
        }
    }
}

static void draw(panorama *v) {
    static const char *const layers[] = {SCENE_LAYERS, "seen", "answer", "eye", NULL};
    scene *s = &v->scene;
    canvas *c = &s->plot.canvas;
    const key keys[] = {
        scene_line_key(s),
        {s->drawn[0].inside ? "eye" : NULL, eye_style, .form = SHAPE_DISC, .radius = EYE_RADIUS},
        {.text = "seen", .style = seen_style},
        {.text = "hidden", .style = hidden_style},
        {.text = atg_view_polygon(v->view) != NULL ? "visibility polygon" : "sight lines",
         .style = region_style},
        {.text = v->extra.said_polygon != NULL ? "the solver's polygon" : NULL,
         .style = said_style},
        {v->wrongly[0] > 0 ? "seen, but called hidden" : NULL, wrong_style, .form = SHAPE_CROSS,
         .radius = WRONG_RADIUS - 1, .new_row = true},
        {v->wrongly[1] > 0 ? "hidden, but called seen" : NULL, wrong_style, .form = SHAPE_DISC,
         .radius = WRONG_RADIUS, .new_row = v->wrongly[0] == 0},
    };
    scene_open(s, v->extra, keys, sizeof keys / sizeof keys[0], layers);
    scene_draw_ground(s);
    canvas_layer(c, "views");
    draw_region(v);
    scene_draw_terrain(s);
    scene_draw_line(s);
    canvas_layer(c, "seen");
    draw_seen_line(v);
    draw_stretch_ends(v);
    canvas_layer(c, "answer");
    draw_said_polygon(v);
    compare_vertices(v, c);
    canvas_layer(c, "eye");
    if (s->drawn[0].inside) {
        canvas_mark(c, eye_style, SHAPE_DISC, s->drawn[0].at, EYE_RADIUS,
                    say("the eye: %s", say_point(s->guards, 0).text).text);
    }
}

static atg_status prepare(panorama *v) {
    scene *s = &v->scene;
    const atg_points *polygon = atg_view_polygon(v->view);
    s->seer = "the eye";
    TRY(scene_fit(s, polygon != NULL, 0));
    TRY(shares_add_view(&s->shares, &s->plot, s->instance, v->view, 0));
    TRY(scene_trace(s));
    compare_vertices(v, NULL);
    return polygon == NULL ? ATG_OK
                           : trace_chain(&v->polygon, &s->plot, polygon, true, &(shares){0}, s->up);
}

atg_status draw_annotated_view(atg_context *context, const atg_picture *picture,
                               const atg_instance *instance, const atg_view *view, annotation extra,
                               FILE *stream) {
    panorama v = {.view = view, .extra = extra};
    scene_init(&v.scene, context, picture, instance, atg_view_eye(view));
    atg_status status = prepare(&v);
    if (status == ATG_OK) {
        draw(&v);
        status = plot_write(&v.scene.plot, stream);
    }
    free(v.polygon.steps);
    scene_clear(&v.scene);
    return status;
}

atg_status atg_draw_view(atg_context *context, const atg_picture *picture,
                         const atg_instance *instance, const atg_view *view, FILE *stream) {
    DEFAULT_FLOATS;
    size_t stretches = points_count(atg_view_seen(view)) / 2;
    size_t seen = 0;
    for (size_t i = 0; i < stretches; i++) {
        size_t first;
        size_t last;
        atg_view_seen_vertices(view, i, &first, &last);
        seen += last - first + 1;
    }
    words caption =
        say("the eye sees %s, with %s of %s", say_count(stretches, "stretch", "stretches").text,
            say_whole(seen).text,
            say_count(points_count(instance_vertices(instance)), "vertex", "vertices").text);
    return draw_annotated_view(context, picture, instance, view,
                               (annotation){.caption = caption.text}, stream);
}

/* Somebody's guards, what they miss, and why. */
#include <math.h>

#include "picture/scene.h"

static const style unseen_style = {.stroke = INK_ALARM, .width = 2.8};
static const style ring_style = {.stroke = INK_ALARM, .width = 1};
static const style sight_style = {.stroke = INK_ALARM, .width = 0.6, .dashed = true};
static const style stray_style = {.stroke = INK_ALARM, .width = 1.2};

static style idle_style(const scene *s, ink colour) {
    return (style){.stroke = colour, .fill = INK_PAPER, .width = s->radius / 3};
}

/* Unseen pieces that follow each other with nothing but a point between. */
typedef struct {
    size_t first, end; /* pieces */
    bool inside;       /* the x range, in part */
    spot at;           /* a point of it that is */
} gap;

typedef struct {
    scene scene;
    const atg_findings *findings;
    const atg_points *ends; /* of the pieces */
    segment scratch;
    size_t gaps, gaps_inside, strays, idlers;
} audit;

static bool continues(audit *a, size_t piece) {
    segment *joint = &a->scratch;
    segment_set(joint, 0, a->ends, 2 * piece - 1);
    segment_set(joint, 1, a->ends, 2 * piece);
    return mpq_equal(joint->x[0], joint->x[1]) && mpq_equal(joint->y[0], joint->y[1]);
}

/* Moves on to the next gap, starting from {0}. False past the last one. */
static bool next_gap(audit *a, gap *g) {
    size_t pieces = atg_points_count(a->ends) / 2;
    plot *p = &a->scene.plot;
    *g = (gap){.first = g->end, .end = g->end + 1};
    if (g->first >= pieces) {
        return false;
    }
    while (g->end < pieces && continues(a, g->end)) {
        g->end++;
    }
    size_t count = g->end - g->first;
    for (size_t i = 0; !g->inside && i < count; i++) { /* the middle piece is tried first */
        g->inside = segment_take(&a->scratch, p, a->ends, 2 * (g->first + (count / 2 + i) % count));
    }
    if (g->inside) {
        g->at = spot_between(segment_spot(&a->scratch, p, 0), segment_spot(&a->scratch, p, 1), 0.5);
    }
    return true;
}

/* Sets `reach` to how far a point is from end 0 of a segment, across `up`. */
static void distance_across(const audit *a, const segment *from, const atg_points *points,
                            size_t index, mpq_ptr reach) {
    mpq_t y;
    mpq_t up_x;
    mpq_t up_y;
    mpq_inits(y, up_x, up_y, NULL);
    atg_instance_up(a->scene.instance, up_x, up_y);
    atg_points_get(points, index, reach, y);
    mpq_sub(reach, reach, from->x[0]);
    mpq_sub(y, y, from->y[0]);
    mpq_mul(reach, reach, up_y);
    mpq_mul(y, y, up_x);
    mpq_sub(reach, reach, y);
    mpq_abs(reach, reach);
    mpq_clears(y, up_x, up_y, NULL);
}

static void prolong(mpq_srcptr from, mpq_ptr to, mpq_srcptr factor) {
    mpq_sub(to, to, from);
    mpq_mul(to, to, factor);
    mpq_add(to, to, from);
}

/* From the nearest guard on one side, over the vertex in its way, to the far end of the piece. */
static void draw_sight_line(audit *a, size_t piece, bool after) {
    size_t guard;
    size_t vertex;
    if (!atg_findings_gap_blocker(a->findings, piece, after, &guard, &vertex)) {
        return;
    }
    const atg_points *vertices = atg_instance_vertices(a->scene.instance);
    plot *p = &a->scene.plot;
    segment *ray = &a->scratch;
    segment_set(ray, 0, a->scene.guards, guard);
    segment_set(ray, 1, vertices, vertex);
    mpq_t near;
    mpq_t far;
    mpq_inits(near, far, NULL);
    distance_across(a, ray, vertices, vertex, near);
    distance_across(a, ray, a->ends, 2 * piece + !after, far);
    if (mpq_sgn(near) > 0 && mpq_cmp(far, near) > 0) {
        mpq_div(far, far, near);
        prolong(ray->x[0], ray->x[1], far);
        prolong(ray->y[0], ray->y[1], far);
    }
    mpq_clears(near, far, NULL);
    /* In a close-up, one may pass too high to show. */
    if (segment_clip(ray, p) && (!a->scene.close_up || (axis_side(&p->y, ray->y[0]) == 0 &&
                                                        axis_side(&p->y, ray->y[1]) == 0))) {
        words tip = say("the view of guard %zu is blocked by vertex %zu: %s", guard + 1, vertex + 1,
                        say_point(vertices, vertex).text);
        canvas_segment(&p->canvas, sight_style, segment_spot(ray, p, 0), segment_spot(ray, p, 1),
                       tip.text);
    }
}

/* Where gaps are many, an even sample of them. */
static void draw_sight_lines(audit *a) {
    enum { MOST_EXPLAINED = 12 };
    size_t stride = (a->gaps_inside + MOST_EXPLAINED - 1) / MOST_EXPLAINED;
    size_t passed = 0;
    for (gap g = {0}; stride > 0 && next_gap(a, &g);) {
        if (g.inside && passed++ % stride == stride / 2) {
            draw_sight_line(a, g.end - 1, false);
            draw_sight_line(a, g.first, true);
        }
    }
}

/* A ring has the same size however thin its gap is. */
static double ring_radius(const audit *a) {
    return fmax(2, fmin(6, 26 / sqrt((double)a->gaps_inside + 1)));
}

static void draw_gaps(audit *a) {
    scene *s = &a->scene;
    style pen = unseen_style;
    pen.width = fmin(pen.width, s->trace.thinned ? 0.8 : ring_radius(a) / 2);
    scene_stroke(s, ATG_UNSEEN, pen, "unseen");
    pen = ring_style;
    pen.width = fmin(pen.width, ring_radius(a) / 4);
    bool crowded = a->gaps_inside > MOST_MARKS;
    pen.fill = crowded ? INK_PAPER : INK_NONE;
    double last = INFINITY;
    size_t number = 1;
    for (gap g = {0}; next_gap(a, &g); number++) {
        if (g.inside && (!crowded || has_room(scene_position(s, g.at), &last))) {
            words tip = say("gap %zu: from %s to %s", number, say_point(a->ends, 2 * g.first).text,
                            say_point(a->ends, 2 * g.end - 1).text);
            canvas_mark(&s->plot.canvas, pen, SHAPE_DISC, g.at, ring_radius(a), tip.text);
        }
    }
}

static void draw_guard(scene *s, const drawn_guard *guard, const void *findings) {
    canvas *c = &s->plot.canvas;
    if (atg_findings_off_line(findings, guard->index)) {
        canvas_mark(c, stray_style, SHAPE_CROSS, guard->at, s->radius,
                    say("%s, off the line", scene_say_guard(s, guard).text).text);
    } else if (atg_findings_redundant(findings, guard->index) && !s->crowded) {
        canvas_mark(c, idle_style(s, guard->colour), SHAPE_DISC, guard->at, s->radius,
                    say("%s, redundant", scene_say_guard(s, guard).text).text);
    } else {
        scene_draw_guard(s, guard, NULL);
    }
}

/* A guard that covers nothing must not take a turn, or its neighbours would look alike. */
static void recolour(scene *s) {
    size_t turn = 0;
    for (drawn_guard *guard = s->drawn; guard < s->drawn + atg_points_count(s->guards); guard++) {
        guard->colour = scene_ink(s, turn);
        turn += guard->sees;
    }
}

static void take_stock(audit *a) {
    for (gap g = {0}; next_gap(a, &g); a->gaps++) {
        a->gaps_inside += g.inside;
    }
    for (size_t i = 0; i < atg_points_count(a->scene.guards); i++) {
        bool stray = atg_findings_off_line(a->findings, i);
        a->strays += stray;
        a->idlers += !stray && atg_findings_redundant(a->findings, i);
    }
}

static void draw(audit *a) {
    static const char *const layers[] = {SCENE_LAYERS, "sight-lines", "gaps", "guards", NULL};
    scene *s = &a->scene;
    canvas *c = &s->plot.canvas;
    bool gaps = a->gaps_inside > 0;
    const char *ringed = a->gaps_inside > MOST_MARKS ? "some of the gaps" : "a gap, however thin";
    const key keys[] = {
        scene_line_key(s),
        scene_guard_key(s),
        {a->idlers > 0 && !s->crowded ? "redundant" : NULL, idle_style(s, INK_ODD),
         .form = SHAPE_DISC, .radius = 3},
        {a->strays > 0 ? "off the line" : NULL, stray_style, .form = SHAPE_CROSS, .radius = 2.8},
        scene_view_key(s),
        {.text = gaps ? "unseen" : NULL, .style = unseen_style, .new_row = true},
        {gaps ? ringed : NULL, ring_style, .form = SHAPE_DISC, .radius = 4},
        {.text = gaps ? "the sight line that passes over it" : NULL, .style = sight_style},
    };
    words caption = say("%s, %s; the optimum is %s",
                        say_count(atg_points_count(s->guards), "guard", "guards").text,
                        a->gaps == 0 ? "no gap" : say_count(a->gaps, "gap", "gaps").text,
                        say_count(atg_findings_optimum(a->findings), "guard", "guards").text);
    plot_open(&s->plot, caption.text, keys, sizeof keys / sizeof keys[0], layers);
    scene_draw(s);
    canvas_layer(c, "sight-lines");
    draw_sight_lines(a);
    canvas_layer(c, "gaps");
    draw_gaps(a);
    canvas_layer(c, "guards");
    scene_draw_guards(s, draw_guard, a->findings);
}

atg_status atg_draw_audit(atg_context *context, const atg_picture *picture,
                          const atg_instance *instance, const atg_points *guards,
                          const atg_findings *findings, FILE *stream) {
    audit a = {.findings = findings, .ends = atg_findings_gaps(findings)};
    segment_init(&a.scratch);
    atg_status status = scene_fit(&a.scene, context, picture, instance, guards, false);
    if (status == ATG_OK) {
        recolour(&a.scene);
        take_stock(&a);
        draw(&a);
        status = plot_write(&a.scene.plot, stream);
    }
    scene_clear(&a.scene);
    segment_clear(&a.scratch);
    return status;
}

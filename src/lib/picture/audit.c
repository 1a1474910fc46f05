/* Somebody's guards, what they miss, and why. */
#include <math.h>

#include "base/arithmetic.h"
#include "picture/subjects.h"

static const style unseen_style = {.stroke = INK_ALARM, .width = 2.8};
static const style ring_style = {.stroke = INK_ALARM, .width = 1};
static const style sight_style = {.stroke = INK_ALARM, .width = 0.6, .dashed = true};
static const style stray_style = {.stroke = INK_ALARM, .width = 1.2};

static const style right_style = {.stroke = INK_TEXT, .width = 0.9};

static style idle_style(const scene *s, ink colour) {
    return (style){.stroke = colour, .fill = INK_PAPER, .width = s->radius / 3};
}

/* Unseen pieces that follow each other with nothing but a point between. */
typedef struct {
    size_t first, end; /* pieces */
    bool inside;       /* the zoom, in part */
    spot at;           /* a point of it that is */
} gap;

typedef struct {
    scene scene;
    const atg_findings *findings;
    const atg_points *ends; /* of the pieces */
    segment scratch;
    mpq_t up[2]; /* a short vector near the instance's, which may be long */
    annotation extra;
    size_t gaps, gaps_inside, strays, idlers;
} audit;

/* Moves on to the next gap, starting from {0}. False past the last one. */
static bool next_gap(audit *a, gap *g) {
    size_t pieces = atg_points_count(a->ends) / 2;
    plot *p = &a->scene.plot;
    *g = (gap){.first = g->end, .end = g->end + 1};
    if (g->first >= pieces) {
        return false;
    }
    while (g->end < pieces && points_same(a->ends, 2 * g->end - 1, a->ends, 2 * g->end)) {
        g->end++;
    }
    size_t count = g->end - g->first;
    spot ends[2];
    for (size_t i = 0; !g->inside && i < count; i++) { /* the middle piece is tried first */
        size_t piece = g->first + (count / 2 + i) % count;
        g->inside = segment_on_page(&a->scratch, p, a->ends, 2 * piece, 2 * piece + 1, ends);
    }
    if (g->inside) {
        g->at = spot_between(ends[0], ends[1], 0.5);
    }
    return true;
}

/* Sets `distance` to how far a point is from end 0 of a segment, across `up`. */
static void distance_across(const audit *a, const segment *from, const atg_points *points,
                            size_t index, mpq_ptr distance) {
    mpq_t y;
    mpq_init(y);
    atg_points_get(points, index, distance, y);
    mpq_sub(distance, distance, from->x[0]);
    mpq_sub(y, y, from->y[0]);
    mpq_mul(distance, distance, a->up[1]);
    mpq_mul(y, y, a->up[0]);
    mpq_sub(distance, distance, y);
    mpq_abs(distance, distance);
    mpq_clear(y);
}

static void prolong(mpq_srcptr from, mpq_ptr to, mpq_srcptr factor) {
    mpq_sub(to, to, from);
    mpq_mul(to, to, factor);
    mpq_add(to, to, from);
}

/* From a guard below the line, a sight line may rise to it. Returns where it must end. */
static spot stop_at_line(audit *a, spot from, spot to) {
    scene *s = &a->scene;
    spot line[2];
    if (!atg_findings_anywhere(a->findings) || !instance_has_line(s->instance) || s->close_up ||
        !segment_on_page(&a->scratch, &s->plot, &s->instance->line, 0, 1, line)) {
        return to;
    }
    double below = spot_dot(spot_step(line[0], from, -1), s->outwards);
    double above = spot_dot(spot_step(to, line[0], -1), s->outwards);
    return below > 0 && above > 0 ? spot_between(from, to, below / (below + above)) : to;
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
    if (!segment_clip(ray, p)) {
        return;
    }
    spot from = segment_spot(ray, p, 0);
    spot to = segment_spot(ray, p, 1);
    if (plot_clip(p, &from, &to)) {
        words tip = say("the view of guard %zu is blocked by vertex %zu: %s", guard + 1, vertex + 1,
                        say_point(vertices, vertex).text);
        canvas_segment(&p->canvas, sight_style, from, stop_at_line(a, from, to), tip.text);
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

static const char *stray_text(const atg_findings *findings) {
    return atg_findings_anywhere(findings) ? "out of bounds" : "off the line";
}

static void draw_guard(scene *s, const drawn_guard *guard, const void *findings) {
    canvas *c = &s->plot.canvas;
    if (atg_findings_off_line(findings, guard->index)) {
        canvas_mark(c, stray_style, SHAPE_CROSS, guard->at, s->radius,
                    say("%s, %s", scene_say_guard(s, guard).text, stray_text(findings)).text);
    } else if (atg_findings_redundant(findings, guard->index) && !s->crowded) {
        canvas_mark(c, idle_style(s, guard->colour), SHAPE_DISC, guard->at, s->radius,
                    say("%s, redundant", scene_say_guard(s, guard).text).text);
    } else {
        scene_draw_guard(s, guard, NULL);
    }
}

/* Hollow, and larger than a guard's mark, so that both show where they agree. */
static void draw_right_guards(audit *a) {
    scene *s = &a->scene;
    const atg_points *right = a->extra.right_guards;
    double last = INFINITY;
    for (size_t i = 0; right != NULL && i < points_count(right); i++) {
        spot at;
        if (plot_point(&s->plot, right, i, &at) &&
            (points_count(right) <= MOST_MARKS || (i % (points_count(right) / MOST_MARKS) == 0 &&
                                                   has_room(scene_position(s, at), &last)))) {
            canvas_mark(
                &s->plot.canvas, right_style, SHAPE_DIAMOND, plot_hold(&s->plot, at), 2 * s->radius,
                say("a right answer's guard %zu: %s", i + 1, say_point(right, i).text).text);
        }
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

static words say_findings(const audit *a) {
    words bound = say_count(atg_findings_lower_bound(a->findings), "guard", "guards");
    size_t pieces = points_count(a->ends) / 2;
    return say("%s, %s%s; the %s is %s",
               say_count(points_count(a->scene.guards), "guard", "guards").text,
               a->gaps == 0 ? "no gap" : say_count(a->gaps, "gap", "gaps").text,
               pieces == a->gaps ? "" : say(" in %zu pieces", pieces).text,
               instance_has_line(a->scene.instance) ? "optimum" : "lower bound", bound.text);
}

static void draw(audit *a) {
    static const char *const layers[] = {SCENE_LAYERS, "sight-lines", "gaps", "answer",
                                         "guards",     "numbers",     NULL};
    scene *s = &a->scene;
    canvas *c = &s->plot.canvas;
    bool gaps = a->gaps_inside > 0;
    const char *ringed = a->gaps_inside > MOST_MARKS ? "some of the gaps" : "a gap, however thin";
    key guards = scene_guard_key(s);
    if (a->extra.guards_name != NULL && guards.text != NULL && !s->crowded) {
        guards.text = a->extra.guards_name;
    }
    key share_key = scene_share_key(s);
    bool any_sees = a->strays < points_count(s->guards);
    if (!any_sees) {
        guards.text = share_key.text = NULL;
    }
    const key keys[] = {
        scene_line_key(s),
        guards,
        {a->idlers > 0 && !s->crowded ? "redundant" : NULL, idle_style(s, INK_ODD),
         .form = SHAPE_DISC, .radius = 3},
        {a->strays > 0 ? stray_text(a->findings) : NULL, stray_style, .form = SHAPE_CROSS,
         .radius = 2.8},
        {a->extra.right_guards != NULL && points_count(a->extra.right_guards) > 0 ? "a right answer"
                                                                                  : NULL,
         right_style, .form = SHAPE_DIAMOND, .radius = 5},
        share_key,
        {.text = gaps ? "unseen" : NULL, .style = unseen_style, .new_row = true},
        {gaps ? ringed : NULL, ring_style, .form = SHAPE_DISC, .radius = 4},
        {.text = gaps && any_sees ? "the sight line that passes over it" : NULL,
         .style = sight_style},
    };
    words caption = say_findings(a);
    annotation extra = a->extra;
    extra.caption = extra.caption != NULL ? extra.caption : caption.text;
    if (gaps && atg_findings_covers_within_tolerance(a->findings)) {
        scene_remark(s, "The gaps close within the tolerance.");
    }
    scene_open(s, extra, keys, sizeof keys / sizeof keys[0], layers);
    scene_draw(s);
    canvas_layer(c, "sight-lines");
    draw_sight_lines(a);
    canvas_layer(c, "gaps");
    draw_gaps(a);
    canvas_layer(c, "answer");
    draw_right_guards(a);
    canvas_layer(c, "guards");
    scene_draw_guards(s, draw_guard, a->findings);
    canvas_layer(c, "numbers");
    scene_number_guards(s, a->extra.right_guards != NULL ? s->radius : 0);
}

/* Only where there is no line can a guard in bounds stand above the figure. */
static size_t find_tallest(const audit *a) {
    const series *heights = &a->scene.guards->y;
    size_t tallest = NO_TALLEST;
    for (size_t i = 0; !instance_has_line(a->scene.instance) && i < series_count(heights); i++) {
        if (!atg_findings_off_line(a->findings, i) &&
            (tallest == NO_TALLEST || series_compare(heights, i, heights, tallest) > 0)) {
            tallest = i;
        }
    }
    return tallest;
}

static atg_status add_view(audit *a, size_t guard) {
    scene *s = &a->scene;
    atg_view *view;
    segment_set(&a->scratch, 0, s->guards, guard);
    atg_status status =
        atg_view_from(s->plot.context, s->instance, a->scratch.x[0], a->scratch.y[0], &view);
    if (status == ATG_OK) {
        status = shares_add_view(&s->shares, &s->plot, s->instance, view, guard);
    }
    atg_view_free(view);
    /* One that only the tolerance lets stand there sees nothing from where it is. */
    return status == ATG_ERROR_INPUT ? ATG_OK : status;
}

/* Off the line, each share takes a whole view to find. A stretch goes to the first guard of the
 * list that sees it and is not redundant. */
static atg_status find_shares(audit *a) {
    enum { MOST_STEPS = 2000000 };
    scene *s = &a->scene;
    size_t count = points_count(s->guards);
    bool anywhere = atg_findings_anywhere(a->findings);
    if (anywhere &&
        (count > MOST_MARKS || count * points_count(instance_vertices(s->instance)) > MOST_STEPS)) {
        s->coloured = false;
    }
    if (!s->coloured) {
        return shares_between_gaps(&s->shares, &s->plot, s->instance, a->findings);
    }
    if (!anywhere) {
        return shares_of_needed(&s->shares, &s->plot, s->instance, s->guards, a->findings);
    }
    for (size_t i = 0; i < count; i++) {
        if (!atg_findings_off_line(a->findings, i) && !atg_findings_redundant(a->findings, i)) {
            TRY(add_view(a, i));
        }
    }
    return ATG_OK;
}

static void shorten_up(audit *a) {
    wide x = wide_of(a->scene.instance->up[0]);
    wide y = wide_of(a->scene.instance->up[1]);
    spot up = wide_vector(x, y, 0, true);
    mpq_set_d(a->up[0], up.x);
    mpq_set_d(a->up[1], up.y);
}

static atg_status prepare(audit *a) {
    TRY(scene_fit(&a->scene, false, find_tallest(a)));
    TRY(find_shares(a));
    TRY(scene_trace(&a->scene));
    shorten_up(a);
    recolour(&a->scene);
    take_stock(a);
    return ATG_OK;
}

atg_status draw_annotated_audit(atg_context *context, const atg_picture *picture,
                                const atg_instance *instance, const atg_points *guards,
                                const atg_findings *findings, annotation extra, FILE *stream) {
    audit a = {.findings = findings, .ends = atg_findings_gaps(findings), .extra = extra};
    segment_init(&a.scratch);
    mpq_inits(a.up[0], a.up[1], NULL);
    scene_init(&a.scene, context, picture, instance, guards);
    atg_status status = prepare(&a);
    if (status == ATG_OK) {
        draw(&a);
        status = plot_write(&a.scene.plot, stream);
    }
    scene_clear(&a.scene);
    mpq_clears(a.up[0], a.up[1], NULL);
    segment_clear(&a.scratch);
    return status;
}

atg_status atg_draw_audit(atg_context *context, const atg_picture *picture,
                          const atg_instance *instance, const atg_points *guards,
                          const atg_findings *findings, FILE *stream) {
    DEFAULT_FLOATS;
    return draw_annotated_audit(context, picture, instance, guards, findings, (annotation){0},
                                stream);
}

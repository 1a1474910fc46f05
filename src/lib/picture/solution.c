/* A solution with its proof: the witnesses, and their disjoint intervals on the line. */
#include <math.h>

#include "base/arithmetic.h"
#include "picture/subjects.h"

static const style sight_style = {.stroke = INK_RULE, .width = 0.45, .dashed = true};
static const style window_style = {.stroke = INK_TEXT, .width = 0.7};

/* Intervals lie beside the line, in two lanes by turns, so that neighbours that all but touch can
 * be told apart, and no guard's mark hides an end. */
static double lane_width(const scene *s) {
    return fmax(1.6, s->radius * 0.9);
}

static double lane_middle(const scene *s, size_t lane) {
    return s->radius + 1 + ((double)lane + 0.5) * lane_width(s);
}

enum { WINDOW_DEPTH = 4 };

static style interval_style(const scene *s, ink colour) {
    return (style){.stroke = colour, .width = lane_width(s) * 0.8, .square = true};
}

static style witness_style(const scene *s) {
    return s->crowded ? (style){.fill = INK_TEXT}
                      : (style){.fill = INK_PAPER, .stroke = INK_TEXT, .width = s->radius / 3.6};
}

/* With many guards, these would hide the rest. */
static bool has_sight_lines(const scene *s) {
    return s->radius > 2.7;
}

/* With more still, a number would lie as near to another witness as to its own. */
static bool has_witness_numbers(const scene *s) {
    return s->radius > 2;
}

static words say_range(const char *what, const atg_points *ends, size_t i) {
    return say("%s %zu: from %s to %s", what, i + 1, say_point(ends, 2 * i).text,
               say_point(ends, 2 * i + 1).text);
}

static void draw_intervals(scene *s, const atg_points *intervals, segment *scratch) {
    const double shortest = 0.8; /* so that even a single point shows */
    for (size_t i = 0; !s->crowded && 2 * i < points_count(intervals); i++) {
        spot ends[2];
        if (!segment_on_page(scratch, &s->plot, intervals, 2 * i, 2 * i + 1, ends)) {
            continue;
        }
        double lacking = fmax(0, shortest - hypot(ends[1].x - ends[0].x, ends[1].y - ends[0].y));
        for (size_t end = 0; end < 2; end++) {
            ends[end] = spot_step(ends[end], s->outwards, lane_middle(s, i % 2));
            ends[end] = spot_step(ends[end], s->along, end == 0 ? -lacking / 2 : lacking / 2);
        }
        canvas_segment(&s->plot.canvas, interval_style(s, scene_ink(s, i)), ends[0], ends[1],
                       say_range("the interval of witness", intervals, i).text);
    }
}

static void draw_sight_lines(scene *s, const atg_points *witnesses, const atg_points *intervals) {
    for (size_t i = 0; has_sight_lines(s) && i < atg_points_count(witnesses); i++) {
        spot at;
        spot end;
        if (!plot_point(&s->plot, witnesses, i, &at)) {
            continue;
        }
        for (size_t k = 2 * i; k < 2 * i + 2; k++) {
            plot_point(&s->plot, intervals, k, &end);
            canvas_segment(&s->plot.canvas, sight_style, at, plot_towards(&s->plot, at, end), NULL);
        }
    }
}

static void draw_witnesses(scene *s, const atg_points *witnesses) {
    double last = INFINITY;
    for (size_t i = 0; i < atg_points_count(witnesses); i++) {
        spot at;
        if (plot_point(&s->plot, witnesses, i, &at) &&
            (!s->crowded || has_room(scene_position(s, at), &last))) {
            canvas_mark(&s->plot.canvas, witness_style(s), SHAPE_DIAMOND, at, s->radius * 1.1,
                        say("witness %zu: %s", i + 1, say_point(witnesses, i).text).text);
        }
    }
}

/* Down, unless the terrain would run through a number there and leaves more room to one side. */
static spot roomiest_way(const scene *s, spot at) {
    enum { TO_CENTRE = 6, ENOUGH = 5 };
    static const double turns[] = {0, 0.8, -0.8, 1.6, -1.6}; /* in radians */
    spot best = s->up;
    double most = -INFINITY;
    for (size_t i = 0; i < sizeof turns / sizeof turns[0] && most < ENOUGH; i++) {
        spot way = spot_step(spot_step((spot){0, 0}, s->up, -cos(turns[i])), spot_turned(s->up),
                             sin(turns[i]));
        spot centre = spot_step(at, way, s->radius + TO_CENTRE);
        double room = fmin(trace_distance(&s->trace, centre), centre.y);
        if (room > most) {
            most = room;
            best = way;
        }
    }
    return best;
}

static void number_witnesses(scene *s, const atg_points *witnesses) {
    for (size_t i = 0; has_witness_numbers(s) && i < points_count(witnesses); i++) {
        spot at;
        if (plot_point(&s->plot, witnesses, i, &at)) {
            spot way = roomiest_way(s, at);
            plot_number(&s->plot, i, spot_step(at, way, s->radius), way);
        }
    }
}

/* Brackets outside the lanes. */
static void draw_windows(scene *s, const atg_points *windows, segment *range) {
    canvas *c = &s->plot.canvas;
    spot out = s->outwards;
    for (size_t i = 0; !s->crowded && 2 * i < atg_points_count(windows); i++) {
        if (!segment_take(range, &s->plot, windows, 2 * i)) {
            continue;
        }
        words tip = say_range("the window of guard", windows, i);
        double near = lane_middle(s, 2);
        double far = near + WINDOW_DEPTH - 1;
        spot ends[] = {segment_spot(range, &s->plot, 0), segment_spot(range, &s->plot, 1)};
        spot bracket[] = {spot_step(ends[0], out, near), spot_step(ends[0], out, far),
                          spot_step(ends[1], out, far), spot_step(ends[1], out, near)};
        /* An end that the zoom cuts off has no leg. */
        size_t first = !range->whole && mpq_sgn(range->part[0]) > 0;
        size_t last = !range->whole && mpq_cmp_ui(range->part[1], 1, 1) < 0 ? 2 : 3;
        canvas_path(c, window_style, bracket + first, last + 1 - first, tip.text);
    }
}

static void draw(scene *s, const atg_solution *solution, const atg_points *intervals,
                 annotation extra) {
    static const char *const layers[] = {SCENE_LAYERS, "sight-lines", "intervals", "windows",
                                         "witnesses",  "guards",      "numbers",   NULL};
    const atg_points *witnesses = atg_solution_witnesses(solution);
    const atg_points *windows = atg_solution_windows(solution);
    const key keys[] = {
        scene_line_key(s),
        scene_guard_key(s),
        scene_share_key(s),
        {.text = s->crowded || atg_points_count(windows) == 0 ? NULL : "its window",
         .style = window_style,
         .bracket = true},
        {s->crowded ? "some of the witnesses" : "witnesses", witness_style(s),
         .form = SHAPE_DIAMOND, .radius = fmax(2.2, s->radius * 1.1), .new_row = !s->crowded},
        {.text = has_sight_lines(s) ? "their outermost sight lines" : NULL, .style = sight_style},
        {.text = s->crowded ? NULL : "their disjoint intervals",
         .style = interval_style(s, INK_ODD),
         .paired = scene_alternates(s)},
    };
    canvas *c = &s->plot.canvas;
    segment range;
    segment_init(&range);
    double beyond = lane_middle(s, 2) - s->radius + (points_count(windows) > 0 ? WINDOW_DEPTH : -1);
    s->plot.headroom += s->polygon || s->crowded ? 0 : ceil(beyond);
    scene_open(s, extra, keys, sizeof keys / sizeof keys[0], layers);
    scene_draw(s);
    canvas_layer(c, "sight-lines");
    draw_sight_lines(s, witnesses, intervals);
    canvas_layer(c, "intervals");
    draw_intervals(s, intervals, &range);
    canvas_layer(c, "windows");
    draw_windows(s, windows, &range);
    canvas_layer(c, "witnesses");
    draw_witnesses(s, witnesses);
    canvas_layer(c, "guards");
    scene_draw_guards(s, scene_draw_guard, NULL);
    canvas_layer(c, "numbers");
    scene_number_guards(s, beyond);
    number_witnesses(s, witnesses);
    segment_clear(&range);
}

static atg_status prepare(scene *s, const atg_solution *solution, atg_points **intervals) {
    TRY(scene_fit(s, true, NO_TALLEST));
    if (!s->crowded) {
        TRY(shares_on_line(&s->shares, &s->plot, s->instance, s->guards));
    }
    TRY(scene_trace(s));
    return s->crowded ? ATG_OK
                      : atg_view_intervals(s->plot.context, s->instance,
                                           atg_solution_witnesses(solution), intervals);
}

atg_status draw_annotated_solution(atg_context *context, const atg_picture *picture,
                                   const atg_instance *instance, const atg_solution *solution,
                                   annotation extra, FILE *stream) {
    scene s;
    atg_points *intervals = NULL;
    scene_init(&s, context, picture, instance, atg_solution_guards(solution));
    atg_status status = prepare(&s, solution, &intervals);
    if (status == ATG_OK) {
        draw(&s, solution, intervals, extra);
        status = plot_write(&s.plot, stream);
    }
    atg_points_free(intervals);
    scene_clear(&s);
    return status;
}

atg_status atg_draw_solution(atg_context *context, const atg_picture *picture,
                             const atg_instance *instance, const atg_solution *solution,
                             FILE *stream) {
    DEFAULT_FLOATS;
    size_t count = atg_points_count(atg_solution_guards(solution));
    words caption =
        say("%s and %s", say_count(count, "guard", "guards").text,
            say_count(points_count(atg_solution_witnesses(solution)), "witness", "witnesses").text);
    return draw_annotated_solution(context, picture, instance, solution,
                                   (annotation){.caption = caption.text}, stream);
}

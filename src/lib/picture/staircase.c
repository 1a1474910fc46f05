/* Guards against altitude. */
#include <math.h>
#include <string.h>

#include "base/arithmetic.h"
#include "exact/print.h"
#include "picture/subjects.h"

static const style enough_style = {.fill = INK_ODD, .faint = true};
static const style stair_style = {.stroke = INK_ODD, .width = 1.4};
static const style corner_style = {.stroke = INK_PAPER, .fill = INK_ODD, .width = 0.5};
static const style summit_style = {.stroke = INK_RULE, .width = 0.7, .dashed = true};
static const style never_style = {.stroke = INK_ALARM, .width = 1.4, .dashed = true};

typedef struct {
    plot plot;
    const atg_staircase *staircase;
    size_t fewest, steps;
    size_t hopeless; /* the first steps, for which no altitude suffices */
    size_t exact;    /* how many of the others are */
    mpq_t summit;
    mpq_t lower, upper; /* of the step in hand */
    mpq_t x, y;         /* its corner, as values of the axes */
} chart;

/* An axis is logarithmic if its steps span this many decades. */
#define MANY_DECADES 2.0

static double decades(mpq_srcptr value) {
    wide size = wide_of(value);
    return log10(size.mantissa) + (double)size.exponent * log10(2);
}

static void take_count(chart *c, size_t count) {
    mpq_set_d(c->y, c->plot.y.logarithmic ? log10((double)count) : (double)count);
}

/* A logarithmic x axis holds the clearance: the altitude less the highest vertex's. */
static bool take_step(chart *c, size_t step) {
    take_count(c, c->fewest + step);
    if (!atg_staircase_bracket(c->staircase, step, c->lower, c->upper)) {
        return false;
    }
    if (!c->plot.x.logarithmic) {
        mpq_set(c->x, c->upper);
    } else if (mpq_equal(c->upper, c->summit)) {
        mpq_set(c->x, c->plot.x.low);
    } else {
        mpq_sub(c->x, c->upper, c->summit);
        mpq_set_d(c->x, decades(c->x));
    }
    return true;
}

static words say_step(const chart *c, size_t step) {
    words guards = say_count(c->fewest + step, "guard suffices", "guards suffice");
    if (mpq_equal(c->lower, c->upper)) {
        return say("%s at altitude %s, and no lower", guards.text, say_number(c->upper).text);
    }
    return say("%s at altitude %s, but not at %s", guards.text, say_number(c->upper).text,
               say_number(c->lower).text);
}

/* The altitudes run from the highest vertex to a little past the last step. */
static void fit_altitudes(chart *c) {
    mpq_set(c->upper, c->summit);
    if (c->hopeless < c->steps) {
        take_step(c, c->hopeless);
    }
    mpq_sub(c->lower, c->upper, c->summit);
    if (mpq_sgn(c->lower) == 0) {
        mpq_set_ui(c->lower, 8, 1);
    }
    mpq_div_2exp(c->lower, c->lower, 3);
    mpq_add(c->upper, c->upper, c->lower);
    axis_include(&c->plot.x, c->summit);
    axis_include(&c->plot.x, c->upper);
}

/* Returns whether the clearances span decades, and so were given a logarithmic axis. */
static bool fit_clearances(chart *c) {
    axis *a = &c->plot.x;
    double least = INFINITY;
    double most = -INFINITY;
    for (size_t step = c->hopeless; step < c->steps; step++) {
        take_step(c, step);
        mpq_sub(c->x, c->upper, c->summit);
        if (mpq_sgn(c->x) > 0) {
            least = fmin(least, decades(c->x));
            most = fmax(most, decades(c->x));
        }
    }
    if (most - least < MANY_DECADES) {
        return false;
    }
    a->logarithmic = true;
    a->from_zero = mpq_sgn(c->x) == 0;
    double margin = (most - least) / 8;
    mpq_set_d(c->x, floor(least) - (a->from_zero ? ceil(margin) : 0));
    axis_include(a, c->x);
    mpq_set_d(c->x, most + margin);
    axis_include(a, c->x);
    mpq_abs(c->x, c->summit);
    a->name = mpq_sgn(c->x) == 0
                  ? a->name
                  : say("%s %s %s", a->name.text, mpq_sgn(c->summit) < 0 ? "+" : MINUS,
                        rational_label(c->x).text);
    return true;
}

static void fit_axes(chart *c) {
    plot *p = &c->plot;
    size_t least = c->fewest - 1;
    size_t most = c->fewest + c->steps - 1;
    for (size_t step = 0; step < c->steps; step++) {
        if (!take_step(c, step)) {
            c->hopeless++;
            continue;
        }
        c->exact += mpq_equal(c->lower, c->upper) != 0;
        int side = plot_zoomed(p) ? axis_side(&p->x, c->upper) : 0;
        least = side > 0 && step + 1 < c->steps ? c->fewest + step : least;
        most = side < 0 && c->fewest + step < most ? c->fewest + step : most;
    }
    if (!plot_zoomed(p) && !fit_clearances(c)) {
        fit_altitudes(c);
    }
    p->y.whole = true;
    p->y.logarithmic = log10((double)most / (double)(least + 1)) >= MANY_DECADES;
    take_count(c, p->y.logarithmic && least == 0 ? 1 : least);
    axis_include(&p->y, c->y);
    take_count(c, p->y.logarithmic ? most + most / 4 : most + 1);
    axis_include(&p->y, c->y);
    plot_fix(p);
}

/* The corner of the step in hand, held within the axes. */
static spot corner(chart *c) {
    plot *p = &c->plot;
    return (spot){fmax(PLOT_LEFT, fmin(PLOT_RIGHT, axis_position(&p->x, c->x))),
                  fmax(PLOT_BOTTOM, fmin(p->y.end, axis_position(&p->y, c->y)))};
}

/* Climbs from the right border. A step too small to see is merged with the next. */
static void draw_stairs(chart *c, style s) {
    const double finest = 0.25;
    canvas *page = &c->plot.canvas;
    spot last = {PLOT_RIGHT, -INFINITY};
    canvas_begin(page, s, NULL);
    for (size_t step = c->hopeless; step < c->steps && last.x > PLOT_LEFT; step++) {
        take_step(c, step);
        spot at = corner(c);
        bool final = step + 1 == c->steps || at.x == PLOT_LEFT;
        if (axis_side(&c->plot.x, c->x) <= 0 &&
            (final || last.x - at.x + at.y - last.y >= finest)) {
            (isinf(last.y) ? canvas_move : canvas_line)(page, (spot){last.x, at.y});
            canvas_line(page, at);
            last = at;
        }
    }
    if (s.fill != INK_NONE && !isinf(last.y)) {
        canvas_line(page, (spot){last.x, c->plot.y.end});
        canvas_line(page, (spot){PLOT_RIGHT, c->plot.y.end});
    }
    canvas_end(page);
}

/* The altitude, rounded up to about a hundredth of a point on the page, unless that is too long. */
static void label_corner(chart *c, spot at) {
    enum { MOST_DIGITS = 12, PLAIN_BITS = 10 };
    long bits = wide_times(wide_of(c->upper), c->plot.x.scale).exponent;
    if (c->plot.x.logarithmic) { /* a point on the page is then a part of the clearance */
        mpq_sub(c->x, c->upper, c->summit);
        bits =
            mpq_sgn(c->x) == 0 ? PLAIN_BITS : wide_of(c->upper).exponent - wide_of(c->x).exponent;
    }
    size_t digits = (size_t)(bits > 0 ? bits : 0) * 3 / 10 + 4;
    if (digits <= MOST_DIGITS) {
        words label = say_signed(rational_decimal(c->upper, digits, ROUND_UP).text);
        bool cramped = at.x + text_width(label.text, TINY_TEXT) > PLOT_RIGHT;
        lettering how = {{at.x + (cramped ? -5 : 5), at.y + 3.5},
                         cramped ? ALIGN_RIGHT : ALIGN_LEFT,
                         TINY_TEXT,
                         false};
        canvas_text(&c->plot.canvas, how, label.text);
    }
}

/* Marks and labels, as far as there is room for them. */
static void draw_corners(chart *c) {
    enum { LABEL_WIDTH = 36 };
    spot last = {INFINITY, 0};
    for (size_t step = c->hopeless; step < c->steps; step++) {
        take_count(c, c->fewest + step + 1);
        double next = axis_position(&c->plot.y, c->y);
        take_step(c, step);
        spot at = corner(c);
        double rise = next - at.y;
        double radius = fmax(1.4, fmin(3, rise / 3));
        if (axis_side(&c->plot.x, c->x) != 0 || hypot(at.x - last.x, at.y - last.y) < 3) {
            continue;
        }
        bool exact = mpq_equal(c->lower, c->upper);
        canvas_mark(&c->plot.canvas, corner_style, exact ? SHAPE_DIAMOND : SHAPE_DISC, at,
                    exact ? 1.4 * radius : radius, say_step(c, step).text);
        if (rise > TINY_TEXT || last.x - at.x > LABEL_WIDTH) {
            label_corner(c, at);
        }
        last = at;
    }
}

static bool shows_summit(const chart *c) {
    const axis *a = &c->plot.x;
    return a->logarithmic ? a->from_zero : axis_side(a, c->summit) == 0;
}

static void draw_limits(chart *c) {
    plot *p = &c->plot;
    if (shows_summit(c)) {
        double x = p->x.logarithmic ? PLOT_LEFT : axis_position(&p->x, c->summit);
        canvas_segment(&p->canvas, summit_style, (spot){x, 0}, (spot){x, c->plot.y.end},
                       say("the highest vertex: %s", say_number(c->summit).text).text);
    }
    size_t most = c->fewest + c->hopeless - 1;
    take_count(c, c->hopeless > 0 ? most : 1);
    if (c->hopeless > 0 && axis_side(&p->y, c->y) == 0) {
        double y = axis_position(&p->y, c->y);
        canvas_segment(
            &p->canvas, never_style, (spot){PLOT_LEFT, y}, (spot){PLOT_RIGHT, y},
            say("no altitude suffices for %s", say_count(most, "guard", "guards").text).text);
    }
}

static void draw(chart *c) {
    static const char *const layers[] = {"enough", "limits",  "stairs", "corners",
                                         "axes",   "caption", "legend", NULL};
    size_t reached = c->steps - c->hopeless;
    const key keys[] = {
        {.text = reached > 0 ? "enough guards" : NULL, .style = enough_style},
        {c->exact > 0 ? "least altitude, exact" : NULL, corner_style, .form = SHAPE_DIAMOND,
         .radius = 4.2},
        {c->exact < reached ? "least altitude, bracketed" : NULL, corner_style, .form = SHAPE_DISC,
         .radius = 3},
        {.text = shows_summit(c) ? "highest vertex" : NULL, .style = summit_style},
        {.text = c->hopeless > 0 ? "too few at any altitude" : NULL, .style = never_style},
    };
    canvas *page = &c->plot.canvas;
    plot_open(&c->plot, "guards against altitude", keys, sizeof keys / sizeof keys[0], layers);
    canvas_layer(page, "enough");
    draw_stairs(c, enough_style);
    canvas_layer(page, "limits");
    draw_limits(c);
    canvas_layer(page, "stairs");
    draw_stairs(c, stair_style);
    canvas_layer(page, "corners");
    draw_corners(c);
}

/* One step makes no staircase. The guards at its altitude say more. */
static atg_status draw_lone_step(chart *c, const atg_instance *instance, FILE *stream) {
    const plot *p = &c->plot;
    atg_instance *raised = NULL;
    atg_solution *solution = NULL;
    atg_status status =
        atg_instance_from_terrain(p->context, atg_instance_vertices(instance), &raised);
    if (status == ATG_OK) {
        memcpy(raised->axes, instance->axes, sizeof raised->axes);
        status = atg_instance_set_altitude(p->context, raised, c->upper, c->upper);
    }
    if (status == ATG_OK) {
        status = atg_solve(p->context, raised, &solution);
    }
    if (status == ATG_OK) {
        words caption =
            say("%s at altitude %s", say_count(c->fewest, "guard suffices", "guards suffice").text,
                say_signed(rational_decimal(c->upper, 15, ROUND_UP).text).text);
        status = draw_annotated_solution(p->context, p->picture, raised, solution,
                                         (annotation){.caption = caption.text}, stream);
    }
    atg_solution_free(solution);
    atg_instance_free(raised);
    return status;
}

atg_status atg_draw_staircase(atg_context *context, const atg_picture *picture,
                              const atg_instance *instance, const atg_staircase *staircase,
                              size_t fewest, FILE *stream) {
    DEFAULT_FLOATS;
    chart c = {.staircase = staircase, .fewest = fewest, .steps = atg_staircase_steps(staircase)};
    plot_init(&c.plot, context, picture);
    words heights = say_axis(instance, 1, "");
    c.plot.x.name = say("altitude%s%s", heights.text[0] != '\0' ? ": " : "", heights.text);
    c.plot.y.name = say("guards");
    mpq_inits(c.summit, c.lower, c.upper, c.x, c.y, NULL);
    atg_status status = ATG_OK;
    if (c.steps == 1 && take_step(&c, 0)) {
        status = draw_lone_step(&c, instance, stream);
    } else {
        const series *ys = &instance_vertices(instance)->y;
        series_get(ys, series_greatest(ys), c.summit);
        fit_axes(&c);
        draw(&c);
        status = plot_write(&c.plot, stream);
    }
    mpq_clears(c.summit, c.lower, c.upper, c.x, c.y, NULL);
    plot_clear(&c.plot);
    return status;
}

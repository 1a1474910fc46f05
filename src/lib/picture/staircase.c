/* Guards against altitude. */
#include <math.h>

#include "exact/print.h"
#include "picture/legend.h"
#include "picture/scene.h"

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
    mpq_t lower, upper, guards; /* of the step in hand */
} chart;

static bool take_step(chart *c, size_t step) {
    mpq_set_ui(c->guards, c->fewest + step, 1);
    return atg_staircase_bracket(c->staircase, step, c->lower, c->upper);
}

static words say_step(const chart *c, size_t step) {
    words guards = say_count(c->fewest + step, "guard suffices", "guards suffice");
    if (mpq_equal(c->lower, c->upper)) {
        return say("%s at altitude %s, and no lower", guards.text, say_number(c->upper).text);
    }
    return say("%s at altitude %s, but not at %s", guards.text, say_number(c->upper).text,
               say_number(c->lower).text);
}

static void find_summit(chart *c, const atg_points *vertices) {
    for (size_t i = 0; i < atg_points_count(vertices); i++) {
        atg_points_get(vertices, i, NULL, c->upper);
        if (i == 0 || mpq_cmp(c->upper, c->summit) > 0) {
            mpq_swap(c->upper, c->summit);
        }
    }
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
    if (!plot_zoomed(p)) {
        fit_altitudes(c);
    }
    p->y.whole = true;
    mpq_set_ui(c->guards, least, 1);
    axis_include(&p->y, c->guards);
    mpq_set_ui(c->guards, most + 1, 1);
    axis_include(&p->y, c->guards);
    axis_fix(&p->x);
    axis_fix(&p->y);
}

/* The corner of the step in hand, held within the axes. */
static spot corner(chart *c) {
    plot *p = &c->plot;
    int side = axis_side(&p->x, c->upper);
    spot at = plot_spot(p, side < 0 ? p->x.low : side > 0 ? p->x.high : c->upper, c->guards);
    return (spot){at.x, fmax(PLOT_BOTTOM, fmin(PLOT_TOP, at.y))};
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
        if (axis_side(&c->plot.x, c->upper) <= 0 &&
            (final || last.x - at.x + at.y - last.y >= finest)) {
            (isinf(last.y) ? canvas_move : canvas_line)(page, (spot){last.x, at.y});
            canvas_line(page, at);
            last = at;
        }
    }
    if (s.fill != INK_NONE && !isinf(last.y)) {
        canvas_line(page, (spot){last.x, PLOT_TOP});
        canvas_line(page, (spot){PLOT_RIGHT, PLOT_TOP});
    }
    canvas_end(page);
}

/* The altitude, rounded up to about a hundredth of a point on the page, unless that is too long. */
static void label_corner(chart *c, spot at) {
    enum { MOST_DIGITS = 12 };
    mpq_t size;
    mpz_t whole;
    mpq_init(size);
    mpz_init(whole);
    mpq_mul(size, c->upper, c->plot.x.scale);
    mpz_set_q(whole, size);
    size_t digits = mpz_sizeinbase(whole, 2) * 3 / 10 + 4;
    if (digits <= MOST_DIGITS) {
        words label = say_signed(rational_decimal(c->upper, digits, ROUND_UP).text);
        bool cramped = at.x + text_width(label.text) > PLOT_RIGHT;
        lettering how = {{at.x + (cramped ? -5 : 5), at.y + 3.5},
                         cramped ? ALIGN_RIGHT : ALIGN_LEFT,
                         7.5,
                         false};
        canvas_text(&c->plot.canvas, how, label.text);
    }
    mpz_clear(whole);
    mpq_clear(size);
}

/* Marks and labels, as far as there is room for them. */
static void draw_corners(chart *c) {
    spot last = {INFINITY, 0};
    double rise = mpq_get_d(c->plot.y.scale);
    double radius = fmax(1.4, fmin(3, rise / 3));
    for (size_t step = c->hopeless; step < c->steps; step++) {
        take_step(c, step);
        spot at = corner(c);
        if (axis_side(&c->plot.x, c->upper) != 0 || hypot(at.x - last.x, at.y - last.y) < 3) {
            continue;
        }
        bool exact = mpq_equal(c->lower, c->upper);
        canvas_mark(&c->plot.canvas, corner_style, exact ? SHAPE_DIAMOND : SHAPE_DISC, at,
                    exact ? 1.4 * radius : radius, say_step(c, step).text);
        if (rise >= 11 || last.x - at.x > 36) {
            label_corner(c, at);
        }
        last = at;
    }
}

static void draw_limits(chart *c) {
    plot *p = &c->plot;
    if (axis_side(&p->x, c->summit) == 0) {
        double x = plot_spot(p, c->summit, p->y.low).x;
        canvas_segment(&p->canvas, summit_style, (spot){x, 0}, (spot){x, PLOT_TOP},
                       say("the highest vertex: %s", say_number(c->summit).text).text);
    }
    size_t most = c->fewest + c->hopeless - 1;
    mpq_set_ui(c->guards, most, 1);
    if (c->hopeless > 0 && axis_side(&p->y, c->guards) == 0) {
        double y = plot_spot(p, p->x.low, c->guards).y;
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
        {.text = "highest vertex", .style = summit_style},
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
        status = atg_instance_set_altitude(p->context, raised, c->upper, c->upper);
    }
    if (status == ATG_OK) {
        status = atg_solve(p->context, raised, &solution);
    }
    if (status == ATG_OK) {
        words caption =
            say("%s at altitude %s", say_count(c->fewest, "guard suffices", "guards suffice").text,
                say_signed(rational_decimal(c->upper, 15, ROUND_UP).text).text);
        status = draw_captioned(p->context, p->picture, raised, solution, caption.text, stream);
    }
    atg_solution_free(solution);
    atg_instance_free(raised);
    return status;
}

atg_status atg_draw_staircase(atg_context *context, const atg_picture *picture,
                              const atg_instance *instance, const atg_staircase *staircase,
                              size_t fewest, FILE *stream) {
    chart c = {.staircase = staircase, .fewest = fewest, .steps = atg_staircase_steps(staircase)};
    plot_init(&c.plot, context, picture, "altitude", "guards");
    mpq_inits(c.summit, c.lower, c.upper, c.guards, NULL);
    atg_status status = ATG_OK;
    if (c.steps == 1 && take_step(&c, 0)) {
        status = draw_lone_step(&c, instance, stream);
    } else {
        find_summit(&c, atg_instance_vertices(instance));
        fit_axes(&c);
        draw(&c);
        status = plot_write(&c.plot, stream);
    }
    mpq_clears(c.summit, c.lower, c.upper, c.guards, NULL);
    plot_clear(&c.plot);
    return status;
}

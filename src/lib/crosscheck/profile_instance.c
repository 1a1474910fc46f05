/* From instances to profiles, and back. */
#include "crosscheck/profile.h"

#include <math.h>

#include "exact/print.h"
#include "terrain/instance.h"

typedef struct {
    atg_context *context;
    bool round;
    mpq_t exact[2], rounded;
} conversion;

static atg_status to_double(conversion *c, mpq_srcptr exact, double *to) {
    *to = rational_to_double(exact, ROUND_NEAREST);
    if (!isfinite(*to)) {
        return FAIL(c->context, ATG_ERROR_INPUT, "%s is too large for a double",
                    rational_label(exact).text);
    }
    mpq_set_d(c->rounded, *to);
    if (!c->round && !mpq_equal(c->rounded, exact)) {
        return FAIL(c->context, ATG_ERROR_INPUT,
                    "%s is not a double, so the other program would solve another instance; give "
                    "--numbers double to round every number first",
                    rational_label(exact).text);
    }
    return ATG_OK;
}

/* A point that is the same as the last one, or in a ring as the first, is left out. */
static atg_status append(conversion *c, const atg_points *points, size_t index, profile *p) {
    double at[2];
    atg_points_get(points, index, c->exact[X], c->exact[Y]);
    TRY(to_double(c, c->exact[X], &at[X]));
    TRY(to_double(c, c->exact[Y], &at[Y]));
    for (size_t end = 0; p->count > 0 && end <= p->ring; end++) {
        const double *other = p->at[end == 0 ? p->count - 1 : 0];
        if (other[X] == at[X] && other[Y] == at[Y]) {
            return ATG_OK;
        }
    }
    return profile_insert(c->context, p, p->count, at[X], at[Y]);
}

static atg_status append_all(conversion *c, const atg_points *points, bool backward, profile *p) {
    size_t count = points_count(points);
    for (size_t i = 0; i < count; i++) {
        TRY(append(c, points, backward ? count - 1 - i : i, p));
    }
    return ATG_OK;
}

/* Whether `up` points to the right of the line, as that runs from its first end. */
static bool is_clockwise(conversion *c, const atg_instance *instance) {
    for (int axis = X; axis <= Y; axis++) {
        const series *ends = axis == X ? &instance->line.x : &instance->line.y;
        series_get(ends, 0, c->rounded);
        series_get(ends, 1, c->exact[axis]);
        mpq_sub(c->exact[axis], c->exact[axis], c->rounded);
        mpq_mul(c->exact[axis], c->exact[axis], instance->up[!axis]);
    }
    return mpq_cmp(c->exact[X], c->exact[Y]) < 0;
}

static atg_status take_ring(conversion *c, const atg_instance *instance, profile *p) {
    bool backward = is_clockwise(c, instance);
    TRY(append_all(c, instance_vertices(instance), backward, p));
    return append_all(c, &instance->line, !backward, p);
}

static atg_status take_upright(conversion *c, const atg_instance *instance, profile *p) {
    bool backward = instance_has_line(instance) && instance->form.backward;
    for (size_t end = 0; p->has_line && end < 2; end++) {
        series_get(&instance->line.y, end, c->exact[Y]);
        TRY(to_double(c, c->exact[Y], &p->altitude[end != backward]));
    }
    return append_all(c, instance_vertices(instance), backward, p);
}

static atg_status take_standard_form(conversion *c, const atg_instance *instance, profile *p) {
    if (!c->round || p->has_eye) {
        return FAIL(c->context, ATG_ERROR_INPUT,
                    "the line is not straight above the terrain, and the other program cannot be "
                    "told of another `up`%s",
                    p->has_eye ? "" : "; --numbers double turns it upright, and rounds it");
    }
    TRY(to_double(c, instance->form.altitude, &p->altitude[0]));
    p->altitude[1] = p->altitude[0];
    return append_all(c, instance_image(instance), false, p);
}

atg_status profile_of(atg_context *context, const atg_instance *instance, bool round, profile *p) {
    if (p->ring || p->has_line) {
        TRY(instance_need_line(context, instance));
    }
    conversion c = {.context = context, .round = round};
    mpq_inits(c.exact[X], c.exact[Y], c.rounded, NULL);
    p->count = 0;
    bool upright = mpq_sgn(instance->up[X]) == 0 && mpq_sgn(instance->up[Y]) > 0;
    atg_status status = p->ring   ? take_ring(&c, instance, p)
                        : upright ? take_upright(&c, instance, p)
                                  : take_standard_form(&c, instance, p);
    mpq_clears(c.exact[X], c.exact[Y], c.rounded, NULL);
    return status;
}

static atg_status add_line(atg_context *context, const profile *p, atg_instance *instance) {
    if (!isfinite(p->altitude[0]) || !isfinite(p->altitude[1])) {
        return FAIL(context, ATG_ERROR_INPUT, "the altitude is not a finite number");
    }
    mpq_t left;
    mpq_t right;
    mpq_inits(left, right, NULL);
    mpq_set_d(left, p->altitude[0]);
    mpq_set_d(right, p->altitude[1]);
    atg_status status = atg_instance_set_altitude(context, instance, left, right);
    mpq_clears(left, right, NULL);
    return status;
}

/* Whether a ring's signed area is positive. */
static bool is_counter_clockwise(const profile *p) {
    mpq_t area;
    mpq_t x;
    mpq_t y;
    mpq_t y_before;
    mpq_inits(area, x, y, y_before, NULL);
    for (size_t i = 0; i < p->count; i++) {
        mpq_set_d(x, p->at[i][X]);
        mpq_set_d(y, p->at[(i + 1) % p->count][Y]);
        mpq_set_d(y_before, p->at[(i + p->count - 1) % p->count][Y]);
        mpq_sub(y, y, y_before);
        mpq_mul(x, x, y);
        mpq_add(area, area, x);
    }
    bool positive = mpq_sgn(area) > 0;
    mpq_clears(area, x, y, y_before, NULL);
    return positive;
}

atg_status profile_instance(atg_context *context, const profile *p, atg_instance **instance) {
    *instance = NULL;
    draft points = {0};
    atg_status status = ATG_OK;
    for (size_t i = 0; status == ATG_OK && i < p->count; i++) {
        const double *next = p->at[(i + 1) % p->count];
        if (next[X] == p->at[i][X] && next[Y] == p->at[i][Y]) {
            status = FAIL(context, ATG_ERROR_INPUT, "vertex %zu is repeated", i + 1);
        } else {
            status = atg_points_add_doubles(context, &points.points, p->at[i][X], p->at[i][Y]);
        }
    }
    if (status == ATG_OK) {
        status = p->ring ? instance_of_ring(context, &points, instance)
                         : instance_of_terrain(context, &points, instance);
    }
    draft_clear(&points);
    if (status == ATG_OK && p->ring && !is_counter_clockwise(p)) { /* a nudge can turn a sliver */
        status = FAIL(context, ATG_ERROR_INPUT, "the ring does not run counter-clockwise");
    }
    if (status == ATG_OK && p->has_line) {
        status = add_line(context, p, *instance);
    }
    if (status != ATG_OK) {
        atg_instance_free(*instance);
        *instance = NULL;
    }
    return status;
}

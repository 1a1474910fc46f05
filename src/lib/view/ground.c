/* An eye over the terrain's highest point at an x. That is in the user's coordinates, where a
 * tilted mountain may cross one x many times. */
#include <atg/view.h>

#include "base/arithmetic.h"
#include "exact/filter.h"
#include "exact/print.h"
#include "terrain/instance.h"

typedef struct {
    const atg_points *vertices;
    mpq_srcptr x;
    double near_x;
    int upward; /* the sign of y that counts as higher */
    bool found;
    effort effort;
    mpq_t top, y, start, run;
} plumb;

/* The sign of a vertex's x minus the plumb's. */
static int compare_x(plumb *p, size_t v) {
    double near = series_approximate(&p->vertices->x, v);
    int sign = filter_sign(near - p->near_x, filter_error(fabs(near) + fabs(p->near_x)));
    if (sign == 0) {
        series_get(&p->vertices->x, v, p->start);
        sign = mpq_cmp(p->start, p->x);
        p->effort.steps += steps_to_multiply(rational_words(p->start), rational_words(p->x));
    }
    return (sign > 0) - (sign < 0);
}

static void meet_edge(plumb *p, size_t edge) {
    series_get(&p->vertices->x, edge, p->start);
    series_get(&p->vertices->x, edge + 1, p->run);
    mpq_sub(p->run, p->run, p->start);
    mpq_sub(p->start, p->x, p->start);
    mpq_div(p->start, p->start, p->run);
    points_between(p->vertices, edge, p->start, p->run, p->y);
}

static atg_status find_top(atg_context *context, plumb *p) {
    size_t count = points_count(p->vertices);
    int before = 0;
    effort_count_points(&p->effort, p->vertices, "vertex");
    effort_count_number(&p->effort, p->x, "the x of the eye");
    for (size_t v = 0; v < count; v++) {
        TRY(context_poll_at(context, v));
        int side = compare_x(p, v);
        bool meets = side == 0 || side * before < 0;
        if (side == 0) {
            series_get(&p->vertices->y, v, p->y);
        } else if (meets) {
            meet_edge(p, v - 1);
        }
        if (meets) {
            p->effort.steps += steps_to_keep(rational_words(p->y) + rational_words(p->x)) +
                               steps_to_multiply(rational_words(p->y), rational_words(p->top));
        }
        if (meets && (!p->found || (mpq_cmp(p->y, p->top) > 0) == (p->upward > 0))) {
            mpq_swap(p->top, p->y);
            p->found = true;
        }
        TRY(effort_check(context, &p->effort));
        before = side;
    }
    if (!p->found) {
        return FAIL(context, ATG_ERROR_INPUT,
                    "the terrain has no point at x = %s: it runs from %s to %s",
                    rational_brief(p->x).text, points_label(p->vertices, 0).text,
                    points_label(p->vertices, count - 1).text);
    }
    return ATG_OK;
}

atg_status atg_view_above(atg_context *context, const atg_instance *instance, mpq_srcptr x,
                          mpq_srcptr height, atg_view **view) {
    DEFAULT_FLOATS;
    *view = NULL;
    if (mpq_sgn(height) < 0) {
        return FAIL(context, ATG_ERROR_INPUT, "the height of the eye cannot be negative");
    }
    plumb p = {.vertices = instance_vertices(instance),
               .x = x,
               .near_x = ratio_approximate(mpq_numref(x), mpq_denref(x)),
               .upward = mpq_sgn(instance->up[1]) < 0 ? -1 : 1};
    mpq_inits(p.top, p.y, p.start, p.run, NULL);
    atg_status status = find_top(context, &p);
    if (status == ATG_OK) {
        (p.upward > 0 ? mpq_add : mpq_sub)(p.top, p.top, height);
        status = atg_view_from(context, instance, x, p.top, view);
    }
    mpq_clears(p.top, p.y, p.start, p.run, NULL);
    return status;
}

#include "crosscheck/self/chart.h"

void chart_init(chart *r, const atg_instance *instance) {
    mpq_t span[2];
    mpq_inits(r->start[0], r->start[1], r->slope, r->up[0], r->up[1], span[0], span[1], NULL);
    atg_instance_up(instance, r->up[0], r->up[1]);
    atg_points_get(atg_instance_line(instance), 0, r->start[0], r->start[1]);
    atg_points_get(atg_instance_line(instance), 1, span[0], span[1]);
    mpq_sub(span[0], span[0], r->start[0]);
    mpq_sub(span[1], span[1], r->start[1]);
    r->axis = mpq_sgn(span[0]) == 0;
    r->backward = mpq_sgn(span[r->axis]) < 0;
    mpq_div(r->slope, span[!r->axis], span[r->axis]);
    mpq_clears(span[0], span[1], NULL);
}

void chart_clear(chart *r) {
    mpq_clears(r->start[0], r->start[1], r->slope, r->up[0], r->up[1], NULL);
}

static void orient(const chart *r, mpq_ptr value) {
    if (r->backward) {
        mpq_neg(value, value);
    }
}

void chart_place(const chart *r, const atg_points *points, size_t index, mpq_ptr place) {
    atg_points_get(points, index, r->axis == 0 ? place : NULL, r->axis == 0 ? NULL : place);
    orient(r, place);
}

/* The line's other coordinate, where the one that places follow is `along`. */
static void follow(const chart *r, mpq_srcptr along, mpq_ptr other) {
    mpq_sub(other, along, r->start[r->axis]);
    mpq_mul(other, other, r->slope);
    mpq_add(other, other, r->start[!r->axis]);
}

void chart_locate(const chart *r, const atg_points *points, size_t index, mpq_ptr place,
                  mpq_ptr height) {
    mpq_t p[2];
    mpq_inits(p[0], p[1], NULL);
    atg_points_get(points, index, p[0], p[1]);
    follow(r, p[r->axis], height);
    mpq_sub(height, p[!r->axis], height);
    mpq_mul(place, r->slope, r->up[r->axis]);
    mpq_sub(place, r->up[!r->axis], place);
    mpq_div(height, height, place);
    mpq_mul(place, height, r->up[r->axis]);
    mpq_sub(place, p[r->axis], place);
    orient(r, place);
    mpq_clears(p[0], p[1], NULL);
}

atg_status chart_add(atg_context *context, const chart *r, mpq_srcptr place, atg_points *points) {
    mpq_t p[2];
    mpq_inits(p[0], p[1], NULL);
    mpq_set(p[r->axis], place);
    orient(r, p[r->axis]);
    follow(r, p[r->axis], p[!r->axis]);
    atg_status status = atg_points_add(context, points, p[0], p[1]);
    mpq_clears(p[0], p[1], NULL);
    return status;
}

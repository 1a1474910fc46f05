/* Plane geometry, for rules.c. A triple is the point (x/w, y/w) with w > 0, the direction (x, y)
 * with w = 0, or the line of the points whose dot product with it is zero. The cross product of
 * two points is the line through them, and that of two lines is their crossing. Left, right and
 * above are as seen with `up` upwards and the guard line running to the right. */
#pragma once
#include "job.h"

/* `up` and the guard line take part in a test for every point, so they are reduced, once. */
static void orient(check_job *job) {
    arithmetic *m = &job->math;
    job->guard_line = reduced(m, job->q, cross_product(m, job->p, job->a.at, job->b.at));
    job->up = reduced(m, job->p, (triple){.x = job->given_up.at.x, .y = job->given_up.at.y});
    job->across = cross_product(m, job->sight, job->up, (triple){.w = SMALL(1)});
    check_keep(job, &job->guard_line), check_keep(job, &job->up), check_keep(job, &job->across);
    job->hand = side_sign(m, &job->up, &job->a.at, &job->b.at, &job->guard_line);
}

/* 1 if r is to the left of the line from p to q: above it, if that runs from left to right. */
IN_LINE int turn(check_job *job, const triple *p, const triple *q, const triple *r) {
    check_step(job);
    return job->hand * determinant_sign(&job->math, p, q, r);
}

static inline int height_sign(check_job *job, const triple *p) {
    check_step(job);
    return job->hand * side_sign(&job->math, p, &job->a.at, &job->b.at, &job->guard_line);
}

/* The sign of p's place minus q's. */
IN_LINE int compare_places(check_job *job, const triple *p, const triple *q) {
    if (sign(job->up.x) != 0)
        return turn(job, &job->up, q, p);
    check_step(job);
    return job->hand * sign(job->up.y) * x_sign(&job->math, p, q);
}

/* Orders by place, then by height. Along any segment this order only rises or only falls. */
static inline int compare(check_job *job, const triple *p, const triple *q) {
    int order = compare_places(job, p, q);
    return order != 0 ? order : determinant_sign(&job->math, &job->across, p, q);
}

/* Where the line through p and q (a point or a direction) crosses another, not parallel to it. */
static triple meet(check_job *job, triple_room room, const triple *p, const triple *q,
                   triple line) {
    triple sight = cross_product(&job->math, job->sight, *p, *q);
    bool in_order = cross_sign(&job->math, sight.x, line.y, sight.y, line.x) == 1; /* w > 0 */
    return cross_product(&job->math, room, in_order ? sight : line, in_order ? line : sight);
}

/* Whether the leftward sight line rs enters the edge tu at a point that is on or above the
 * rightward sight line pq, given that u is below rs and t is not. Nothing long is built to tell. */
static bool views_meet(check_job *job, const triple *p, const triple *q, const triple *r,
                       const triple *s, const triple *t, const triple *u) {
    return form_sign(&job->math, 6, (triple[]){*p, *q, *r, *s, *t, *u}) >= 0;
}

/* Exact solvers for the tasks whose guards and eyes are free of the line, with bugs to switch on.
 * They round what they print. Of the library they use a ring's base, and the gallery's guards. */
#ifndef TESTS_FREE_SOLVERS_H
#define TESTS_FREE_SOLVERS_H

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "exact/rounding.h"
#include "support.h"

typedef struct {
    mpq_t x, y;
} place;

typedef struct {
    const char *bug;
    atg_answer *answer;
    const double *given; /* the case's points */
    size_t given_count;
    place *at; /* the terrain, from one end of the line to the other */
    long count;
    place eye, up, spare;
    int sense; /* 1 if `up` is on the left of the terrain's way */
    size_t printed;
    mpq_t t[3];
} worker;

static inline bool has(const worker *w, const char *bug) {
    return strcmp(w->bug, bug) == 0;
}

/* Sets t[0] to the cross product of b - a and d - c. */
static inline int cross(worker *w, const place *a, const place *b, const place *c, const place *d) {
    mpq_sub(w->t[0], b->x, a->x);
    mpq_sub(w->t[1], d->y, c->y);
    mpq_mul(w->t[0], w->t[0], w->t[1]);
    mpq_sub(w->t[1], b->y, a->y);
    mpq_sub(w->t[2], d->x, c->x);
    mpq_mul(w->t[1], w->t[1], w->t[2]);
    mpq_sub(w->t[0], w->t[0], w->t[1]);
    return mpq_sgn(w->t[0]);
}

/* Positive if p is farther along the terrain than the eye. */
static inline int ahead(worker *w, const place *p) {
    mpq_set_ui(w->spare.x, 0, 1);
    mpq_set_ui(w->spare.y, 0, 1);
    return w->sense * cross(w, &w->eye, p, &w->spare, &w->up);
}

/* Positive if p is over the ray through the horizon. */
static inline int over(worker *w, long step, long horizon, const place *p) {
    int sign = cross(w, &w->eye, &w->at[horizon], &w->eye, p) * w->sense * (int)step;
    if (has(w, "an absolute epsilon") && fabs(mpq_get_d(w->t[0])) < 1e-9) {
        return 0;
    }
    return sign == 0 && has(w, "grazing hides") ? -1 : sign;
}

static inline void print_place(worker *w, const place *p) {
    double row[2] = {rational_to_double(p->x, ROUND_NEAREST),
                     rational_to_double(p->y, ROUND_NEAREST)};
    for (size_t axis = 0; axis < 2; axis++) {
        bool narrow = has(w, "single precision") && fabs(row[axis]) < 1e38;
        row[axis] = narrow ? (double)(float)row[axis] : row[axis];
        row[axis] -= has(w, "relative to the first vertex") ? w->given[axis] : 0;
        row[axis] = has(w, "signs are lost") ? fabs(row[axis]) : row[axis];
    }
    w->printed++;
    if (w->printed != 21 || !has(w, "the 21st row is lost")) {
        atg_answer_add_doubles(w->answer, row, 2);
    }
}

/* Prints where the ray through the horizon meets the line from a to b. */
static inline void print_crossing(worker *w, long horizon, const place *a, const place *b) {
    mpq_t share;
    mpq_init(share);
    cross(w, &w->eye, &w->at[horizon], a, &w->eye);
    mpq_set(share, w->t[0]);
    if (cross(w, &w->eye, &w->at[horizon], a, b) != 0) {
        mpq_div(share, share, w->t[0]);
    }
    for (size_t axis = 0; axis < 2; axis++) {
        mpq_ptr value = axis == 0 ? w->spare.x : w->spare.y;
        mpq_sub(value, axis == 0 ? b->x : b->y, axis == 0 ? a->x : a->y);
        mpq_mul(value, value, share);
        mpq_add(value, value, axis == 0 ? a->x : a->y);
    }
    print_place(w, &w->spare);
    mpq_clear(share);
}

static inline bool is_vertex(const worker *w, long v) {
    return v >= 0 && v < w->count;
}

/* Marks what the eye sees on one side. The eye is on no wall. */
static inline void look(worker *w, long step, bool *seen) {
    long horizon = -1;
    for (long v = step > 0 ? 0 : w->count - 1, steps = 0; is_vertex(w, v); v += step) {
        int side = horizon >= 0 ? 1 : ahead(w, &w->at[v]) * (int)step;
        seen[v] |= side == 0 && !has(w, "blind straight down");
        if (side <= 0 || (has(w, "a short range") && steps++ > 40)) {
            continue;
        }
        bool in_view = horizon < 0 || over(w, step, horizon, &w->at[v]) >= 0;
        seen[v] |= in_view;
        bool lower = horizon >= 0 && mpq_cmp(w->at[v].y, w->at[horizon].y) < 0;
        if (has(w, "only the neighbour hides") ||
            (in_view && !(lower && has(w, "the highest vertex is the horizon")))) {
            horizon = v;
        }
    }
}

static inline void solve_viewshed(worker *w, bool *seen) {
    if (has(w, "the eye is on a whole x")) {
        mpq_set_d(w->eye.x, floor(mpq_get_d(w->eye.x)));
    }
    look(w, -1, seen);
    look(w, 1, seen);
    for (long v = 0; v < w->count; v++) {
        double height = w->given[2 * v + 1];
        bool is_void = (height == -9999 && has(w, "-9999 is no data")) ||
                       (height == -32768 && has(w, "-32768 is no data"));
        atg_answer_add_doubles(w->answer, (double[]){seen[v] && !is_void}, 1);
    }
}

/* Between two vertices that are seen, the ray over the nearer one meets the edge of the other. */
static inline void print_shadow(worker *w, long v, long next) {
    bool onward = ahead(w, &w->at[v]) > 0;
    if (!has(w, "shadows end on vertices") && (onward || !has(w, "shadows on one side only"))) {
        print_crossing(w, onward ? v : next, &w->at[onward ? next : v],
                       &w->at[onward ? next - 1 : v + 1]);
    }
}

static inline void solve_visibility(worker *w, bool *seen) {
    long last = w->count - 1;
    long before = -1;
    look(w, -1, seen);
    look(w, 1, seen);
    for (long v = 0; v <= last; v++) {
        if (seen[v] && before < 0 && v > 0 && !has(w, "no corner on the base")) {
            print_crossing(w, v, &w->at[0], &w->at[last]);
        } else if (seen[v] && before >= 0 && v > before + 1) {
            print_shadow(w, before, v);
        }
        if (seen[v]) {
            print_place(w, &w->at[v]);
            before = v;
        }
    }
    if (before >= 0 && before < last) {
        print_crossing(w, before, &w->at[0], &w->at[last]);
    }
}

/* Marks each edge that the eye sees whole, and each vertex that it sees. */
static inline void guard_from_eye(worker *w, bool *seen, bool *covered) {
    bool *ever = covered + w->count;
    memset(seen, 0, (size_t)w->count);
    look(w, -1, seen);
    look(w, 1, seen);
    for (long v = 0; v < w->count; v++) {
        ever[v] |= seen[v];
        if (v > 0) {
            covered[v] |= has(w, "only vertices are guarded")       ? ever[v]
                          : has(w, "ends seen by different guards") ? ever[v - 1] && ever[v]
                                                                    : seen[v - 1] && seen[v];
        }
    }
    print_place(w, &w->eye);
}

/* Puts a guard on each edge that is not yet covered: a third of the way along, or at its end. */
static inline void solve_terrain(worker *w, bool *seen) {
    bool *covered = seen + w->count;
    for (long v = 1; v < w->count - (v > 1 && has(w, "the last edge is forgotten")); v++) {
        if (covered[v]) {
            continue;
        }
        mpq_set_ui(w->t[1], 1, v % 2 == 0 ? 3 : 1);
        for (size_t axis = 0; axis < 2; axis++) {
            mpq_ptr value = axis == 0 ? w->eye.x : w->eye.y;
            mpq_srcptr start = axis == 0 ? w->at[v - 1].x : w->at[v - 1].y;
            mpq_sub(value, axis == 0 ? w->at[v].x : w->at[v].y, start);
            mpq_mul(value, value, w->t[1]);
            mpq_add(value, value, start);
        }
        if (has(w, "heights are not interpolated")) {
            mpq_set(w->eye.y, w->at[v].y);
        }
        guard_from_eye(w, seen, covered);
    }
}

static inline void solve_gallery(worker *w, const atg_instance *instance) {
    atg_context *own = atg_context_new();
    atg_solution *solution = NULL;
    require(atg_context_set(own, "guards", "rightmost") == ATG_OK &&
                atg_solve(own, instance, &solution) == ATG_OK,
            "%s", atg_context_message(own));
    const atg_points *guards = atg_solution_guards(solution);
    size_t count = atg_points_count(guards);
    for (size_t i = 0; i < count - (count > 1 && has(w, "the last guard is lost")); i++) {
        atg_points_get(guards, i, w->eye.x, w->eye.y);
        if (has(w, "the base is level")) {
            mpq_set(w->eye.y, w->at[0].y);
        }
        print_place(w,
                    has(w, "vertex guards") ? &w->at[(long)i * w->count / (long)count] : &w->eye);
    }
    if (has(w, "a guard for every three vertices") && count < w->given_count / 3) {
        print_place(w, &w->at[0]);
    }
    atg_solution_free(solution);
    atg_context_free(own);
}

/* The eye of the first in a row of calls with the same points. */
static inline const double *stale_eye(const worker *w, const double eye[2]) {
    enum { MOST = 2048 };
    static double points[2 * MOST];
    static double kept[2];
    static size_t size;
    require(w->given_count <= MOST, "too many points");
    if (size != 2 * w->given_count * sizeof(double) || memcmp(points, w->given, size) != 0) {
        size = 2 * w->given_count * sizeof(double);
        memcpy(points, w->given, size);
        memcpy(kept, eye, sizeof kept);
    }
    return kept;
}

static inline void take_case(worker *w, const atg_case *asked) {
    const atg_instance *instance = atg_case_instance(asked);
    const double *eye = atg_case_eye(asked);
    for (long v = 0; v < w->count; v++) {
        mpq_inits(w->at[v].x, w->at[v].y, NULL);
        atg_points_get(atg_instance_vertices(instance), (size_t)v, w->at[v].x, w->at[v].y);
    }
    atg_instance_up(instance, w->up.x, w->up.y);
    w->sense = cross(w, &w->at[0], &w->at[w->count - 1], &w->spare, &w->up);
    if (eye != NULL) {
        eye = has(w, "the last eye is kept") ? stale_eye(w, eye) : eye;
        mpq_set_d(w->eye.x, eye[0]);
        mpq_set_d(w->eye.y, eye[1]);
    }
}

/* `data` is the name of a bug, or "". */
static inline atg_status free_solver(void *data, const atg_case *asked, atg_answer *answer) {
    const char *task = atg_case_task(asked);
    size_t count = atg_points_count(atg_instance_vertices(atg_case_instance(asked)));
    worker w = {.bug = data, .answer = answer, .count = (long)count};
    w.given = atg_case_points(asked, &w.given_count);
    w.at = calloc(count, sizeof(place));
    bool *seen = calloc(3, count);
    require(w.at != NULL && seen != NULL, "out of memory");
    mpq_inits(w.eye.x, w.eye.y, w.up.x, w.up.y, w.spare.x, w.spare.y, w.t[0], w.t[1], w.t[2], NULL);
    take_case(&w, asked);
    if (strcmp(task, "gallery") == 0) {
        solve_gallery(&w, atg_case_instance(asked));
    } else if (strcmp(task, "terrain") == 0) {
        solve_terrain(&w, seen);
    } else {
        (atg_case_is_ring(asked) ? solve_visibility : solve_viewshed)(&w, seen);
    }
    for (size_t v = 0; v < count; v++) {
        mpq_clears(w.at[v].x, w.at[v].y, NULL);
    }
    mpq_clears(w.eye.x, w.eye.y, w.up.x, w.up.y, w.spare.x, w.spare.y, w.t[0], w.t[1], w.t[2],
               NULL);
    free(w.at);
    free(seen);
    return ATG_OK;
}

#endif

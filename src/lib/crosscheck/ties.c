/* Exact ties, built on the solution. Doubles only choose the vertices; the placing is exact. */
#include "crosscheck/builder.h"

#include <math.h>

#include "terrain/points.h"

/* One guard, or the eye, looking to one side. Vertex numbers are signed, so that they may run off
 * either end.
 */
typedef struct {
    builder *b;
    mpq_t x;
    int direction;
    uint64_t skip;   /* vertices that it passes over before it makes a tie */
    int64_t at;      /* the vertex that it looks at */
    int64_t horizon; /* the one before that which it sees highest */
} gaze;

static bool is_vertex(const gaze *g, int64_t v) {
    return v >= 0 && v < (int64_t)g->b->profile.count;
}

static int compare_to_guard(const gaze *g, int64_t v) {
    mpq_t x;
    mpq_init(x);
    mpq_set_d(x, g->b->profile.at[v][X]);
    int order = mpq_cmp(x, g->x);
    mpq_clear(x);
    return (order > 0) - (order < 0);
}

/* Looks at the second vertex on its side, over the first. False if there are not two. */
static bool start_gaze(gaze *g, int direction) {
    g->direction = direction;
    g->horizon = direction > 0 ? 0 : (int64_t)g->b->profile.count - 1;
    while (is_vertex(g, g->horizon) && compare_to_guard(g, g->horizon) != direction) {
        g->horizon += direction;
    }
    g->at = g->horizon + direction;
    return is_vertex(g, g->at);
}

/* How steeply the guard looks down at a vertex. A slant of the line makes this a mere guess. */
static double dip(const gaze *g, int64_t v) {
    const profile *p = &g->b->profile;
    double height = p->has_eye ? p->eye[Y] : p->altitude[0];
    return (height - p->at[v][Y]) / ((p->at[v][X] - mpq_get_d(g->x)) * g->direction);
}

static bool is_hidden(const gaze *g) {
    return dip(g, g->at) > dip(g, g->horizon);
}

/* Looks one vertex farther, unless this is the last. */
static bool advance(gaze *g) {
    if (!is_vertex(g, g->at + g->direction)) {
        return false;
    }
    g->horizon = is_hidden(g) ? g->horizon : g->at;
    g->at += g->direction;
    return true;
}

/* Sets y to the height at x of the line through (ax, ay) and b. `y` may be `ay`. */
static void interpolate(mpq_ptr y, mpq_srcptr x, mpq_srcptr ax, mpq_srcptr ay, const double b[2]) {
    mpq_t slope;
    mpq_t run;
    mpq_inits(slope, run, NULL);
    mpq_set_d(slope, b[Y]);
    mpq_sub(slope, slope, ay);
    mpq_set_d(run, b[X]);
    mpq_sub(run, run, ax);
    mpq_div(slope, slope, run);
    mpq_sub(run, x, ax);
    mpq_mul(slope, slope, run);
    mpq_add(y, ay, slope);
    mpq_clears(slope, run, NULL);
}

/* Puts the vertex on the sight line over the horizon. If they are neighbours, that line runs along
 * an edge; otherwise it grazes a second peak, or ends on a vertex. */
static bool put_on_sight_line(gaze *g) {
    const profile *p = &g->b->profile;
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    mpq_set_d(x, p->at[0][X]);
    mpq_set_d(y, p->has_eye ? p->eye[Y] : p->altitude[0]);
    if (!p->has_eye) {
        interpolate(y, g->x, x, y, (double[]){p->at[p->count - 1][X], p->altitude[1]});
    }
    mpq_set_d(x, p->at[g->at][X]);
    interpolate(y, x, g->x, y, p->at[g->horizon]);
    bool put = builder_set(g->b, Y, (size_t)g->at, y);
    mpq_clears(x, y, NULL);
    return put;
}

/* On the left, the vertex gets the guard's own deadline, so that two deadlines coincide. */
static bool tie_sight_line(gaze *g, int direction) {
    if (!start_gaze(g, direction)) {
        return false;
    }
    for (uint64_t i = 0; i < g->skip && advance(g); i++) {
    }
    while (!one_in(g->b, is_hidden(g) ? 2 : 4) && advance(g)) {
    }
    bool tied = put_on_sight_line(g);
    while (tied && one_in(g->b, 3) && is_vertex(g, g->at + direction)) {
        int64_t beyond = g->at + direction * random_in(&g->b->random, 1, 2);
        g->at = is_vertex(g, beyond) ? beyond : g->at + direction;
        put_on_sight_line(g);
    }
    return tied;
}

/* Raises what the guard would miss first until it just sees it, and ends the terrain there, or
 * a little farther along that sight line. The guard can then move neither way: its window has no
 * width, and the tie decides the optimum. A large terrain keeps most of its size. */
static bool tie_window(gaze *g) {
    enum { MOST_LOST = 30 };
    profile *p = &g->b->profile;
    if (!start_gaze(g, 1)) {
        return false;
    }
    while (!is_hidden(g) && advance(g)) {
    }
    if (!put_on_sight_line(g)) {
        return false;
    }
    while (one_in(g->b, 4) && is_vertex(g, g->at + 1)) {
        g->at++;
        put_on_sight_line(g);
    }
    if (p->altitude[0] == p->altitude[1] && p->count - (size_t)g->at <= MOST_LOST) {
        p->count = (size_t)g->at + 1;
    }
    return true;
}

/* Only vertices on a guard's left decide its place, so the next one can move below it. */
static bool tie_below_guard(gaze *g) {
    return start_gaze(g, 1) && g->horizon > 0 && compare_to_guard(g, g->horizon - 1) < 0 &&
           builder_set(g->b, X, (size_t)g->horizon, g->x);
}

static bool try_tie(builder *b, const atg_points *guards, size_t index, bool window) {
    gaze g = {.b = b};
    mpq_init(g.x);
    atg_points_get(guards, index, g.x, NULL);
    bool tied = window         ? tie_window(&g)
                : one_in(b, 4) ? tie_below_guard(&g)
                               : tie_sight_line(&g, one_in(b, 3) ? -1 : 1);
    double whole;
    if (tied && window && !one_in(b, 4)) { /* a guard that is no double excuses extra ones */
        builder_stretch(b, X, g.x, &whole);
    }
    mpq_clear(g.x);
    return tied;
}

/* A window goes to the last guard, unless too little lies beyond it; then to the one before. */
static atg_status add_tie(builder *b, bool window) {
    enum { TRIES = 6 };
    atg_points guards = {0};
    TRY(builder_guards(b, &guards));
    size_t count = points_count(&guards);
    bool tied = window &&
                (try_tie(b, &guards, count - 1, true) ||
                 (count > 1 && (b->tied || !is_large(b)) && try_tie(b, &guards, count - 2, true)));
    for (int i = 0; b->tied && !tied && i < TRIES; i++) {
        tied = try_tie(b, &guards, random_index(&b->random, count), false);
    }
    points_clear(&guards);
    return ATG_OK;
}

/* A window of no width also shows a guard that strays to the left, so other cases get some too. */
atg_status builder_tie(builder *b) {
    uint64_t ties = b->tied && !is_large(b) ? random_index(&b->random, 3) : 0;
    for (; ties > 0; ties--) {
        TRY(add_tie(b, false));
    }
    bool window = b->tied ? !one_in(b, 3) : one_in(b, 2);
    return window || b->tied ? add_tie(b, window) : ATG_OK;
}

/* Grazes a peak twice as many vertices away as the horizon, and sinks all between. On a regular
 * terrain that needs no stretch, so the sight line's heights in between are no whole numbers. */
static bool tie_far_peak(gaze *g, int direction) {
    profile *p = &g->b->profile;
    if (!start_gaze(g, direction)) {
        return false;
    }
    int64_t under_eye = g->horizon - direction;
    g->horizon += direction * random_in(&g->b->random, 0, (int64_t)p->count / 3);
    g->at = 2 * g->horizon - under_eye;
    for (int64_t v = under_eye + direction; is_vertex(g, g->at) && v != g->at; v += direction) {
        const double *peak = p->at[g->horizon];
        double share = (p->at[v][X] - p->eye[X]) / (peak[X] - p->eye[X]);
        double under = floor(p->eye[Y] + (peak[Y] - p->eye[Y]) * share) - 1;
        p->at[v][Y] = v == g->horizon ? peak[Y] : fmin(p->at[v][Y], under);
    }
    return is_vertex(g, g->at) && put_on_sight_line(g);
}

void builder_tie_eye(builder *b) {
    gaze g = {.b = b, .skip = one_in(b, 3) ? random_index(&b->random, b->profile.count) : 0};
    int direction = one_in(b, 2) ? -1 : 1;
    mpq_init(g.x);
    mpq_set_d(g.x, b->profile.eye[X]);
    bool far = one_in(b, 2) && (tie_far_peak(&g, direction) || tie_far_peak(&g, -direction));
    if (!far && !tie_sight_line(&g, direction)) {
        tie_sight_line(&g, -direction);
    }
    mpq_clear(g.x);
}

/* The greedy solver behind blind.h, model-written without sight of the terrain generators.
 *
 * Each guard stands at its deadline: the last place on the line that sees all that the previous
 * guard misses to its right. Along an edge, how far right a point sees only shrinks, so the right
 * end of each shadow decides. Its view is cut off by its tangent to the upper hull of the vertices
 * beyond it. Without the branches that test `bug`, what is left is correct. */
#include "blind.h"

#include <float.h>
#include <gmp.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#include "blind_bugs.h"
#include "blind_round.h"

enum { STACK_ROOM = 64, INT_BITS = 32, TEXT_ROOM = 32 };
static const double EPSILON = 1e-9;
static const double SMALL_INFINITY = 1e9;
static const double LEAST_BEND = 1e-3;

typedef struct {
    mpq_t x, y;
} point;

/* The upper hulls of all the terrain's suffixes form a tree, rooted at the last vertex. */
typedef struct {
    point at;
    size_t next;  /* the parent in that tree */
    size_t jump;  /* a further ancestor, for searches in logarithmic time */
    size_t depth; /* steps to the root */
} vertex;

typedef struct {
    size_t bug;
    vertex *chain;
    size_t last;
    point guard; /* the latest; its y is the altitude */
    point shadow_end;
    mpq_t deadline;
    bool bounded;   /* whether `deadline` has a value yet */
    bool shortened; /* whether any guard has been rounded */
    mpq_t result, scratch[2];
} solver;

/* Sets `out`, which is not scratch, to (b - a) x (c - a). */
static void cross(solver *s, mpq_t out, const point *a, const point *b, const point *c) {
    mpq_ptr u = s->scratch[0], v = s->scratch[1];
    mpq_sub(u, b->x, a->x);
    mpq_sub(v, c->y, a->y);
    mpq_mul(out, u, v);
    mpq_sub(u, b->y, a->y);
    mpq_sub(v, c->x, a->x);
    mpq_mul(u, u, v);
    mpq_sub(out, out, u);
}

static bool is_integral(const point *p) {
    return mpz_cmp_ui(mpq_denref(p->x), 1) == 0 && mpz_cmp_ui(mpq_denref(p->y), 1) == 0;
}

static int expanded_turn(const point *a, const point *b, const point *c) {
    const point *ring[] = {a, b, c, a};
    double area = 0;
    for (size_t i = 0; i < 3; i++) {
        double plus = mpq_get_d(ring[i]->x) * mpq_get_d(ring[i + 1]->y);
        double minus = mpq_get_d(ring[i]->y) * mpq_get_d(ring[i + 1]->x);
        area += plus - minus;
    }
    return (area > 0) - (area < 0);
}

/* Positive if c lies above the line from a rightwards through b, zero if on it. */
static int turn(solver *s, const point *a, const point *b, const point *c) {
    if (s->bug == BLIND_EXPANDED_DETERMINANT)
        return expanded_turn(a, b, c);
    cross(s, s->result, a, b, c);
    int sign = mpq_sgn(s->result);
    if (s->bug == BLIND_ABSOLUTE_EPSILON && sign * mpq_get_d(s->result) < EPSILON)
        return 0;
    if (s->bug == BLIND_INT32_PRODUCTS && is_integral(a) && is_integral(b) && is_integral(c)) {
        if (mpz_divisible_2exp_p(mpq_numref(s->result), INT_BITS))
            return 0;
        return mpz_tstbit(mpq_numref(s->result), INT_BITS - 1) ? -1 : 1;
    }
    return sign;
}

static bool barely_bends(const double *a, const double *b, const double *c) {
    double bend = (c[1] - b[1]) / (c[0] - b[0]) - (b[1] - a[1]) / (b[0] - a[0]);
    return bend > -LEAST_BEND && bend < LEAST_BEND;
}

static void read_number(const solver *s, mpq_t out, double value) {
    bool narrow = s->bug == BLIND_FLOAT_INPUT && value >= -FLT_MAX && value <= FLT_MAX;
    mpq_set_d(out, narrow ? (double)(float)value : value);
}

static void read_input(solver *s, const double (*vertices)[2], size_t count, double altitude) {
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (s->bug == BLIND_THINNED && i > 0 && i + 1 < count &&
            barely_bends(vertices[i - 1], vertices[i], vertices[i + 1]))
            continue;
        point *p = &s->chain[kept++].at;
        read_number(s, p->x, vertices[i][0]);
        read_number(s, p->y, vertices[i][1]);
    }
    s->last = kept - 1;
    mpq_set_d(s->guard.y, altitude);
    if (s->bug == BLIND_INTEGER_ALTITUDE) {
        mpz_set_d(mpq_numref(s->guard.y), altitude);
        mpz_set_ui(mpq_denref(s->guard.y), 1);
    }
}

/* Whether, seen from p, the hull rises further after vertex i. */
static bool climbs(solver *s, const point *p, size_t i) {
    return i != s->last && turn(s, p, &s->chain[i].at, &s->chain[s->chain[i].next].at) > 0;
}

static void build_hulls(solver *s) {
    vertex *chain = s->chain;
    size_t top = s->last;
    chain[top].next = chain[top].jump = top;
    for (size_t i = s->last; i-- > 0;) {
        while (climbs(s, &chain[i].at, top)) {
            top = chain[top].next;
            if (s->bug == BLIND_HULL_POPS_ONCE)
                break;
        }
        const vertex *parent = &chain[top], *far = &chain[parent->jump];
        bool equal_jumps = parent->depth - far->depth == far->depth - chain[far->jump].depth;
        chain[i].next = top;
        chain[i].jump = equal_jumps ? far->jump : top;
        chain[i].depth = parent->depth + 1;
        if (s->bug != BLIND_FULL_STACK || chain[i].depth < STACK_ROOM)
            top = i;
    }
}

/* The vertex from i on that looks highest from p. */
static size_t tangent(solver *s, const point *p, size_t i) {
    while (climbs(s, p, i))
        i = climbs(s, p, s->chain[i].jump) ? s->chain[i].jump : s->chain[i].next;
    return i;
}

static void lower_deadline(solver *s, const mpq_t x) {
    if (!s->bounded || mpq_cmp(x, s->deadline) < 0)
        mpq_set(s->deadline, x);
    s->bounded = true;
}

/* The next guard must come before the ray from p over vertex i meets the line. */
static void cast_ray(solver *s, const point *p, size_t i) {
    const point *over = &s->chain[i].at;
    mpq_ptr rise = s->scratch[0], x = s->result;
    mpq_sub(rise, over->y, p->y);
    if (s->bug == BLIND_LEVEL_RAY && mpq_sgn(rise) == 0)
        lower_deadline(s, over->x);
    if (mpq_sgn(rise) <= 0)
        return;
    mpq_sub(x, over->x, p->x);
    mpq_div(x, x, rise);
    mpq_sub(rise, s->guard.y, over->y);
    mpq_mul(x, x, rise);
    mpq_add(x, x, over->x);
    lower_deadline(s, x);
}

/* Accounts for a shadow that reaches the right end of the edge from vertex i. */
static void close_edge(solver *s, size_t i) {
    cast_ray(s, &s->chain[i].at, i + 1);
    if (i + 1 < s->last)
        cast_ray(s, &s->chain[i + 1].at, s->chain[i + 1].next);
}

static void interpolate(mpq_t out, const mpq_t from, const mpq_t to, const mpq_t share) {
    mpq_sub(out, to, from);
    mpq_mul(out, out, share);
    mpq_add(out, out, from);
}

/* Accounts for a shadow that ends where the edge from vertex i rises through the horizon. */
static void close_shadow(solver *s, size_t i, const point *horizon) {
    const point *left = &s->chain[i].at, *right = &s->chain[i + 1].at;
    point *end = &s->shadow_end;
    mpq_ptr below = end->x, above = end->y, share = s->result;
    cross(s, below, &s->guard, horizon, left);
    cross(s, above, &s->guard, horizon, right);
    /* A wrong turn can send an edge here that does not cross at all. */
    if (s->bug == BLIND_WHOLE_EDGES || mpq_sgn(below) >= 0 || mpq_sgn(above) <= 0) {
        close_edge(s, i);
        return;
    }
    mpq_sub(share, below, above);
    mpq_div(share, below, share);
    interpolate(end->x, left->x, right->x, share);
    interpolate(end->y, left->y, right->y, share);
    cast_ray(s, end, s->bug == BLIND_BORROWED_TANGENT ? s->chain[i].next : tangent(s, end, i + 1));
}

/* Finds the next deadline from the edges that start at vertex `first` or later. If there is a
 * guard, it stands over the edge before them. Returns whether any of them is unseen. */
static bool find_deadline(solver *s, size_t first, bool guarded) {
    const vertex *chain = s->chain;
    s->bounded = false;
    if (s->bug != BLIND_UNCLAMPED)
        lower_deadline(s, chain[s->last].at.x);
    if (s->bug == BLIND_SMALL_INFINITY) {
        mpq_set_d(s->result, SMALL_INFINITY);
        lower_deadline(s, s->result);
    }
    size_t stop = s->bug == BLIND_LAST_EDGE_SKIPPED ? s->last - 1 : s->last;
    size_t horizon = first;
    bool unseen = false;
    for (size_t i = first; i < stop; i++) {
        /* Every point sees the line straight above it, so nothing further on is more urgent. */
        if (unseen && s->bounded && mpq_cmp(chain[i].at.x, s->deadline) >= 0)
            break;
        bool left_seen = guarded && horizon == i;
        int side = guarded ? turn(s, &s->guard, &chain[horizon].at, &chain[i + 1].at) : -1;
        if (side < 0 || (side == 0 && s->bug == BLIND_GRAZING_BLOCKS)) {
            if (left_seen && s->bug == BLIND_LEFT_END_OPENS)
                continue;
            close_edge(s, i);
            unseen = true;
            continue;
        }
        if (!left_seen) {
            close_shadow(s, i, &chain[horizon].at);
            unseen = true;
            if (s->bug == BLIND_FIRST_SHADOW_ONLY)
                break;
        }
        horizon = i + 1;
    }
    if (!s->bounded)
        lower_deadline(s, chain[s->last].at.x);
    return unseen;
}

/* The first vertex right of the guard, were the vertices evenly spaced. */
static size_t guess_vertex(solver *s) {
    mpq_ptr share = s->result, width = s->scratch[0];
    mpq_sub(share, s->guard.x, s->chain[0].at.x);
    mpq_sub(width, s->chain[s->last].at.x, s->chain[0].at.x);
    mpq_div(share, share, width);
    return (size_t)(mpq_get_d(share) * (double)s->last) + 1;
}

static double write_number(const solver *s, const mpq_t value) {
    double x = blind_nearest_double(value);
    if (s->bug != BLIND_SIX_DIGITS)
        return x;
    char text[TEXT_ROOM];
    snprintf(text, sizeof text, "%g", x);
    return strtod(text, NULL);
}

static size_t place_guards(solver *s, blind_rounding rounding, double *guards) {
    size_t placed = 0, ahead = 0, first = 0;
    while (find_deadline(s, first, placed > 0)) {
        if (s->bug == BLIND_NEGATIVE_MEANS_NONE && mpq_sgn(s->deadline) < 0)
            break;
        mpq_set(s->guard.x, s->deadline);
        s->shortened |= blind_shorten(s->guard.x, rounding);
        guards[placed++] = write_number(s, s->guard.x);
        size_t before = ahead;
        while (ahead <= s->last && mpq_cmp(s->chain[ahead].at.x, s->guard.x) <= 0)
            ahead++;
        /* Every correct guard passes a vertex. Insisting on that bounds the loop under any bug. */
        if (ahead == before)
            break;
        first = s->bug == BLIND_EVEN_SPACING ? guess_vertex(s) : ahead;
    }
    return placed;
}

/* Exact guards can grow longer one after another. Deadlines are monotone, so runs that round down
 * and up enclose the exact run, which is needed only if they differ. `guards` has room for two. */
static size_t place_guards_quickly(solver *s, double *guards) {
    size_t placed = place_guards(s, BLIND_DOWN, guards);
    if (!s->shortened)
        return placed;
    double *upper = guards + placed;
    bool agree = place_guards(s, BLIND_UP, upper) == placed;
    for (size_t i = 0; agree && i < placed; i++)
        agree = guards[i] == upper[i];
    return agree ? placed : place_guards(s, BLIND_EXACT, guards);
}

/* Applies mpq_init or mpq_clear to every number that the solver owns. */
static void each_number(solver *s, size_t count, void (*apply)(mpq_ptr)) {
    mpq_ptr own[] = {s->guard.x,  s->guard.y, s->shadow_end.x, s->shadow_end.y,
                     s->deadline, s->result,  s->scratch[0],   s->scratch[1]};
    for (size_t i = 0; i < sizeof own / sizeof(mpq_ptr); i++)
        apply(own[i]);
    for (size_t i = 0; i < count; i++) {
        apply(s->chain[i].at.x);
        apply(s->chain[i].at.y);
    }
}

size_t blind_solve(size_t bug, const double (*vertices)[2], size_t count, double altitude,
                   double *guards) {
    if (count < 2)
        return 0;
    solver s = {.bug = bug, .chain = calloc(count, sizeof(vertex))};
    if (!s.chain)
        return 0;
    each_number(&s, count, mpq_init);
    read_input(&s, vertices, count, altitude);
    build_hulls(&s);
    size_t placed = place_guards_quickly(&s, guards);
    each_number(&s, count, mpq_clear);
    free(s.chain);
    return placed;
}

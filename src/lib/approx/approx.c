#include "approx/approx.h"

#include <stdlib.h>

#include "crosscheck/ruler.h"

typedef struct {
    mpfr_t x, y;
} point;

typedef struct {
    size_t count;
    point *vertices;
    size_t *hull; /* for each vertex, the next on the upper hull of those from it on; or `count` */
    char *limbs;  /* of all the vertices, in one block */
    point eye;    /* the last guard, at the line's altitude */
    point split;
    mpfr_t deadline;
    mpfr_t turn, other, scratch[2];
} greedy;

/* Sets g->turn to (b - a) x (c - a), and returns its sign. */
static int turn(greedy *g, const point *a, const point *b, const point *c) {
    mpfr_ptr left = g->scratch[0];
    mpfr_ptr right = g->scratch[1];
    mpfr_sub(left, b->x, a->x, MPFR_RNDN);
    mpfr_sub(right, c->y, a->y, MPFR_RNDN);
    mpfr_mul(g->turn, left, right, MPFR_RNDN);
    mpfr_sub(left, b->y, a->y, MPFR_RNDN);
    mpfr_sub(right, c->x, a->x, MPFR_RNDN);
    mpfr_mul(left, left, right, MPFR_RNDN);
    mpfr_sub(g->turn, g->turn, left, MPFR_RNDN);
    return mpfr_sgn(g->turn);
}

/* The vertex from `first` on that limits p's view to the right; `count` if there are none. */
static size_t tangent(greedy *g, const point *p, size_t first) {
    size_t v = first;
    while (v < g->count && g->hull[v] < g->count &&
           turn(g, p, &g->vertices[v], &g->vertices[g->hull[v]]) >= 0) {
        v = g->hull[v];
    }
    return v;
}

/* Brings the deadline forward to where the ray from p through vertex v meets the line. */
static void close_at(greedy *g, const point *p, size_t v) {
    if (v == g->count || !mpfr_greater_p(g->vertices[v].y, p->y)) {
        return;
    }
    mpfr_ptr hit = g->scratch[0];
    mpfr_ptr rise = g->scratch[1];
    mpfr_sub(hit, g->vertices[v].x, p->x, MPFR_RNDN);
    mpfr_sub(rise, g->eye.y, p->y, MPFR_RNDN);
    mpfr_mul(hit, hit, rise, MPFR_RNDN);
    mpfr_sub(rise, g->vertices[v].y, p->y, MPFR_RNDN);
    mpfr_div(hit, hit, rise, MPFR_RNDN);
    mpfr_add(hit, p->x, hit, MPFR_RNDN);
    mpfr_min(g->deadline, g->deadline, hit, MPFR_RNDN);
}

/* The edge is unseen up to `end`, which is the point of that part that closes first. */
static void close_edge(greedy *g, size_t edge, const point *end) {
    mpfr_min(g->deadline, g->deadline, g->vertices[g->count - 1].x, MPFR_RNDN);
    close_at(g, &g->vertices[edge], edge + 1);
    close_at(g, end, tangent(g, end, edge + 2));
}

static void interpolate(mpfr_ptr between, mpfr_srcptr from, mpfr_srcptr to, mpfr_srcptr share) {
    mpfr_sub(between, to, from, MPFR_RNDN);
    mpfr_mul(between, between, share, MPFR_RNDN);
    mpfr_add(between, from, between, MPFR_RNDN);
}

/* Closes what the last guard misses of an edge, and returns the horizon after it. */
static const point *look_at(greedy *g, size_t edge, const point *horizon) {
    const point *t = &g->vertices[edge];
    const point *q = t + 1;
    bool start_seen = turn(g, &g->eye, horizon, t) >= 0;
    mpfr_set(g->other, g->turn, MPFR_RNDN);
    int side = turn(g, &g->eye, horizon, q);
    if (side < 0 || (side == 0 && !start_seen)) {
        close_edge(g, edge, q);
    } else if (!start_seen) {
        mpfr_sub(g->turn, g->other, g->turn, MPFR_RNDN);
        mpfr_div(g->other, g->other, g->turn, MPFR_RNDN);
        interpolate(g->split.x, t->x, q->x, g->other);
        interpolate(g->split.y, t->y, q->y, g->other);
        close_edge(g, edge, &g->split);
    }
    return side < 0 ? horizon : q;
}

/* Moves the eye to the next guard, if one is needed. `first` is the first vertex past the last
 * guard, or 0 at the start. No guard is put before it, so that rounding cannot stall the greedy. */
static bool advance(greedy *g, size_t first) {
    const point *horizon = &g->vertices[first];
    mpfr_set_inf(g->deadline, 1);
    for (size_t edge = first; edge + 1 < g->count && mpfr_less_p(g->vertices[edge].x, g->deadline);
         edge++) {
        if (first == 0) {
            close_edge(g, edge, &g->vertices[edge + 1]);
        } else {
            horizon = look_at(g, edge, horizon);
        }
    }
    if (mpfr_inf_p(g->deadline)) {
        return false;
    }
    mpfr_max(g->eye.x, g->deadline, g->vertices[first].x, MPFR_RNDN);
    return true;
}

static void store(mpfr_ptr number, char *limbs, mpfr_prec_t bits, mpq_srcptr value) {
    mpfr_custom_init(limbs, bits);
    mpfr_custom_init_set(number, MPFR_ZERO_KIND, 0, bits, limbs);
    mpfr_set_q(number, value, MPFR_RNDN);
}

/* A terrain under a horizontal line keeps its own heights, as it would in a program's arrays. Any
 * other instance is brought to that form exactly, and then rounded. */
static void load(greedy *g, const ruler *r, const atg_points *vertices, mpfr_prec_t bits) {
    size_t size = mpfr_custom_get_size(bits);
    mpq_t place;
    mpq_t height;
    mpq_inits(place, height, NULL);
    bool plain = r->axis == 0 && mpq_sgn(r->slope) == 0 && mpq_sgn(r->up[1]) > 0;
    mpfr_set_q(g->eye.y, plain ? r->start[1] : height, MPFR_RNDN);
    for (size_t i = 0; i < g->count; i++) {
        ruler_locate(r, vertices, i, place, height);
        if (plain) {
            atg_points_get(vertices, i, NULL, height);
        }
        store(g->vertices[i].x, g->limbs + 2 * i * size, bits, place);
        store(g->vertices[i].y, g->limbs + (2 * i + 1) * size, bits, height);
    }
    mpq_clears(place, height, NULL);
    for (size_t i = g->count; i-- > 0;) {
        g->hull[i] = tangent(g, &g->vertices[i], i + 1);
    }
}

static atg_status place_guards(atg_context *context, greedy *g, const ruler *r,
                               atg_points *guards) {
    mpq_t place;
    mpq_init(place);
    atg_status status = ATG_OK;
    for (size_t first = 0; status == ATG_OK && first < g->count && advance(g, first);) {
        mpfr_get_q(place, g->eye.x);
        status = ruler_add(context, r, place, guards);
        while (first < g->count && mpfr_lessequal_p(g->vertices[first].x, g->eye.x)) {
            first++;
        }
    }
    mpq_clear(place);
    return status;
}

atg_points *approx_guards(atg_context *context, const atg_instance *instance, mpfr_prec_t bits,
                          outcome *out) {
    const atg_points *vertices = atg_instance_vertices(instance);
    greedy g = {.count = atg_points_count(vertices)};
    g.vertices = calloc(g.count, sizeof *g.vertices);
    g.hull = calloc(g.count, sizeof *g.hull);
    g.limbs = calloc(2 * g.count, mpfr_custom_get_size(bits));
    atg_points *guards = atg_points_new();
    if (g.vertices == NULL || g.hull == NULL || g.limbs == NULL || guards == NULL) {
        conclude(out, KIND_TROUBLE, "out of memory");
    } else {
        ruler r;
        ruler_init(&r, instance);
        mpfr_inits2(bits, g.eye.x, g.eye.y, g.split.x, g.split.y, g.deadline, g.turn, g.other,
                    g.scratch[0], g.scratch[1], (mpfr_ptr)NULL);
        load(&g, &r, vertices, bits);
        succeeded(out, KIND_TROUBLE, context, place_guards(context, &g, &r, guards));
        mpfr_clears(g.eye.x, g.eye.y, g.split.x, g.split.y, g.deadline, g.turn, g.other,
                    g.scratch[0], g.scratch[1], (mpfr_ptr)NULL);
        ruler_clear(&r);
    }
    free(g.vertices);
    free(g.hull);
    free(g.limbs);
    if (out->kind != KIND_PASSED) {
        atg_points_free(guards);
        return NULL;
    }
    return guards;
}

/* The greedy as a floating-point program would run it: no epsilon, and no care. */
#include <atg/approx.h>

#include <stdlib.h>

#include "base/arithmetic.h"
#include "terrain/instance.h"

typedef struct {
    mpfr_t x, y;
} point;

typedef struct {
    atg_context *context;
    atg_status status; /* not ATG_OK once the caller has asked for a stop */
    size_t work;       /* since that was last asked */
    size_t count;
    point *vertices;
    size_t *hull; /* for each vertex, the next on the upper hull of those from it on; or `count` */
    char *limbs;  /* of all the vertices, in one block */
    point eye;    /* the last guard, at the line's altitude */
    point split;
    mpfr_t deadline;
    mpfr_t turn, other, scratch[2];
} greedy;

/* Books one step, whose cost grows with the precision. Returns whether to go on. */
static bool keep_going(greedy *g) {
    enum { BITS_BETWEEN_POLLS = 1 << 18 };
    g->work += (size_t)mpfr_get_prec(g->turn) + GMP_NUMB_BITS;
    if (g->work >= BITS_BETWEEN_POLLS && g->status == ATG_OK) {
        g->work = 0;
        g->status = context_poll(g->context);
    }
    return g->status == ATG_OK;
}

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
    while (keep_going(g) && v < g->count && g->hull[v] < g->count &&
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
    for (size_t edge = first;
         keep_going(g) && edge + 1 < g->count && mpfr_less_p(g->vertices[edge].x, g->deadline);
         edge++) {
        if (first == 0) {
            close_edge(g, edge, &g->vertices[edge + 1]);
        } else {
            horizon = look_at(g, edge, horizon);
        }
    }
    if (g->status != ATG_OK || mpfr_inf_p(g->deadline)) {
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
static void load(greedy *g, const atg_instance *instance, mpfr_prec_t bits) {
    const standard_form *form = &instance->form;
    size_t size = mpfr_custom_get_size(bits);
    mpq_t value;
    mpq_init(value);
    bool level = !form->vertical && mpq_sgn(form->slope) == 0 && mpq_sgn(instance->up[1]) > 0;
    const series *heights = level ? &instance_vertices(instance)->y : &instance_image(instance)->y;
    mpfr_set_q(g->eye.y, level ? form->base : form->altitude, MPFR_RNDN);
    for (size_t i = 0; keep_going(g) && i < g->count; i++) {
        series_get(&instance_image(instance)->x, i, value);
        store(g->vertices[i].x, g->limbs + 2 * i * size, bits, value);
        series_get(heights, i, value);
        store(g->vertices[i].y, g->limbs + (2 * i + 1) * size, bits, value);
    }
    mpq_clear(value);
    for (size_t i = g->count; keep_going(g) && i-- > 0;) {
        g->hull[i] = tangent(g, &g->vertices[i], i + 1);
    }
}

static void find_guards(greedy *g, const atg_instance *instance, atg_points *guards) {
    const standard_form *form = &instance->form;
    const uint64_t each = standard_line_steps(form);
    effort e = {0};
    if (each > 0) {
        instance_count_numbers(&e, instance, &instance->line);
    }
    mpq_t guard;
    mpq_init(guard);
    for (size_t first = 0; g->status == ATG_OK && first < g->count && advance(g, first);) {
        mpfr_get_q(guard, g->eye.x);
        g->status = effort_spend(g->context, &e, each);
        if (g->status == ATG_OK) {
            g->status = standard_add_line_point(g->context, form, guard, guards);
        }
        while (first < g->count && mpfr_lessequal_p(g->vertices[first].x, g->eye.x)) {
            first++;
        }
    }
    mpq_clear(guard);
}

static void run(greedy *g, const atg_instance *instance, mpfr_prec_t bits, atg_points *guards) {
    WIDEST_MPFR;
    mpfr_inits2(bits, g->eye.x, g->eye.y, g->split.x, g->split.y, g->deadline, g->turn, g->other,
                g->scratch[0], g->scratch[1], (mpfr_ptr)NULL);
    load(g, instance, bits);
    find_guards(g, instance, guards);
    mpfr_clears(g->eye.x, g->eye.y, g->split.x, g->split.y, g->deadline, g->turn, g->other,
                g->scratch[0], g->scratch[1], (mpfr_ptr)NULL);
}

atg_status atg_approx(atg_context *context, const atg_instance *instance, size_t bits,
                      atg_points **guards) {
    DEFAULT_FLOATS;
    *guards = NULL;
    if (bits < ATG_FEWEST_BITS || bits > ATG_MOST_BITS) {
        return FAIL(context, ATG_ERROR_INPUT, "the precision must be from %d to %d bits, not %zu",
                    ATG_FEWEST_BITS, ATG_MOST_BITS, bits);
    }
    TRY(instance_need_line(context, instance));
    greedy g = {.context = context, .count = points_count(instance_vertices(instance))};
    g.vertices = calloc(g.count, sizeof *g.vertices);
    g.hull = calloc(g.count, sizeof *g.hull);
    g.limbs = calloc(2 * g.count, mpfr_custom_get_size((mpfr_prec_t)bits));
    atg_points *found = atg_points_new();
    if (g.vertices == NULL || g.hull == NULL || g.limbs == NULL || found == NULL) {
        g.status = no_memory(context);
    } else {
        run(&g, instance, (mpfr_prec_t)bits, found);
    }
    free(g.vertices);
    free(g.hull);
    free(g.limbs);
    if (g.status == ATG_OK) {
        *guards = found;
    } else {
        atg_points_free(found);
    }
    return g.status;
}

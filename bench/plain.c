#include "plain.h"

#include <stdlib.h>

/* The mpq_t build allocates its temporaries once, as a careful author would. */
#ifdef PLAIN_MPQ
typedef mpq_t number;
#define plain plain_mpq
#define GET atg_points_get
#define INIT mpq_init
#define CLEAR mpq_clear
#define SET mpq_set
#define ADD mpq_add
#define SUB mpq_sub
#define MUL mpq_mul
#define DIV mpq_div
#define CMP mpq_cmp
#else
typedef double number;
#define plain plain_double
#define GET(points, i, x, y) atg_points_get_doubles(points, i, &(x), &(y))
#define INIT(a) ((a) = 0)
#define CLEAR(a) ((void)(a))
#define SET(a, b) ((a) = (b))
#define ADD(a, b, c) ((a) = (b) + (c))
#define SUB(a, b, c) ((a) = (b) - (c))
#define MUL(a, b, c) ((a) = (b) * (c))
#define DIV(a, b, c) ((a) = (b) / (c))
#define CMP(a, b) (((a) > (b)) - ((a) < (b)))
#endif

typedef struct {
    number x, y;
} spot;

/* In doubles the temporaries are locals, which the compiler keeps in registers. */
#ifdef PLAIN_MPQ
static number t[3];
#define TEMPORARIES
#else
#define TEMPORARIES number t[3]
#endif

/* Leaves in t[0] and t[1] two products whose difference is twice the triangle's signed area. */
#define AREA(a, b, c)                                                                              \
    do {                                                                                           \
        SUB(t[0], (b)->x, (a)->x);                                                                 \
        SUB(t[2], (c)->y, (a)->y);                                                                 \
        MUL(t[0], t[0], t[2]);                                                                     \
        SUB(t[1], (b)->y, (a)->y);                                                                 \
        SUB(t[2], (c)->x, (a)->x);                                                                 \
        MUL(t[1], t[1], t[2]);                                                                     \
    } while (0)

static inline int turn(const spot *a, const spot *b, const spot *c) {
    TEMPORARIES;
    AREA(a, b, c);
    return CMP(t[0], t[1]);
}

/* Pulls the deadline in to where the ray from a through b meets the line, if that is earlier. */
static inline void close_by(spot *deadline, const spot *a, const spot *b) {
    TEMPORARIES;
    if (turn(a, b, deadline) < 0) {
        SUB(t[0], deadline->y, a->y);
        SUB(t[1], b->x, a->x);
        MUL(t[0], t[0], t[1]);
        SUB(t[1], b->y, a->y);
        DIV(t[0], t[0], t[1]);
        ADD(deadline->x, a->x, t[0]);
    }
}

/* Where the ray from the guard through the horizon crosses the edge from `left`. */
static void cast_shadow(spot *shadow, const spot *guard, const spot *horizon, const spot *left) {
    TEMPORARIES;
    AREA(guard, horizon, left);
    SUB(shadow->x, t[0], t[1]);
    AREA(guard, horizon, left + 1);
    SUB(t[0], t[0], t[1]);
    SUB(t[0], shadow->x, t[0]);
    DIV(t[0], shadow->x, t[0]);
    SUB(t[1], left[1].x, left->x);
    MUL(t[1], t[1], t[0]);
    ADD(shadow->x, left->x, t[1]);
    SUB(t[1], left[1].y, left->y);
    MUL(t[1], t[1], t[0]);
    ADD(shadow->y, left->y, t[1]);
}

typedef struct {
    const spot *v;
    uint32_t *parent;
    size_t last;
    spot *end, *guard, *deadline, *shadow;
} run;

/* Returns whether anything after the horizon is hidden from the guard. */
static bool scan(const run *r, size_t horizon) {
    const spot *v = r->v;
    bool hidden = false;
    for (size_t i = horizon + 1; i <= r->last && !(hidden && CMP(v[i].x, r->deadline->x) >= 0);
         i++) {
        if (turn(r->guard, &v[horizon], &v[i]) < 0) {
            hidden = true;
            close_by(r->deadline, &v[i], &v[r->parent[i]]);
            continue;
        }
        if (horizon != i - 1 && turn(&v[i], &v[r->parent[i]], r->deadline) < 0) {
            cast_shadow(r->shadow, r->guard, &v[horizon], &v[i - 1]);
            size_t u = i;
            while (u != r->last && turn(r->shadow, &v[u], &v[r->parent[u]]) >= 0) {
                u = r->parent[u];
            }
            close_by(r->deadline, r->shadow, &v[u]);
        }
        horizon = i;
    }
    return hidden;
}

static size_t greedy(const run *r, spot *guards) {
    const spot *v = r->v;
    r->parent[r->last] = (uint32_t)r->last;
    for (size_t i = r->last; i-- > 0;) {
        size_t u = i + 1;
        while (u != r->last && turn(&v[i], &v[u], &v[r->parent[u]]) >= 0) {
            u = r->parent[u];
        }
        r->parent[i] = (uint32_t)u;
    }
    for (size_t i = 0; CMP(v[i].x, r->deadline->x) < 0; i++) {
        close_by(r->deadline, &v[i], &v[r->parent[i]]);
    }
    size_t count = 0;
    size_t next = 0;
    do {
        SET(r->guard->x, r->deadline->x);
        SET(guards[count].x, r->guard->x);
        SET(r->deadline->x, r->end->x);
        while (next <= r->last && CMP(v[next].x, r->guard->x) <= 0) {
            next++;
        }
    } while (++count <= r->last && scan(r, next));
    return count;
}

size_t plain(const atg_instance *instance, double *seconds) {
    const atg_points *vertices = atg_instance_vertices(instance);
    size_t count = atg_points_count(vertices);
    size_t total = 2 * count + 4;
    spot *spots = malloc(total * sizeof(spot));
    if (spots == NULL) {
        return 0;
    }
    for (size_t i = 0; i < total; i++) {
        INIT(spots[i].x);
        INIT(spots[i].y);
        if (i < 4 + count) {
            GET(i < 4 ? atg_instance_line(instance) : vertices, i < 4 ? 1 : i - 4, spots[i].x,
                spots[i].y);
        }
    }
#ifdef PLAIN_MPQ
    mpq_inits(t[0], t[1], t[2], NULL);
#endif
    double start = cpu_seconds();
    run r = {spots + 4, malloc(count * sizeof(uint32_t)), count - 1, spots, spots + 1, spots + 2,
             spots + 3};
    size_t guards = r.parent == NULL ? 0 : greedy(&r, spots + 4 + count);
    free(r.parent);
    *seconds = cpu_seconds() - start;
#ifdef PLAIN_MPQ
    mpq_clears(t[0], t[1], t[2], NULL);
#endif
    for (size_t i = 0; i < total; i++) {
        CLEAR(spots[i].x);
        CLEAR(spots[i].y);
    }
    free(spots);
    return guards;
}

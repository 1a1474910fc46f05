/* The families that look like land. */
#include "generate/generate.h"

#include "base/arithmetic.h"

static int64_t step(maker *m) {
    return random_in(&m->random, -3, 3);
}

atg_status make_walk(maker *m, atg_instance **instance) {
    for (int64_t y = 0; wants_more(m); y += step(m)) {
        put_integers(m, m->made, y);
    }
    return finish_above(m, 1, instance);
}

atg_status make_sinewalk(maker *m, atg_instance **instance) {
    WIDEST_MPFR;
    MPFR_DECL_INIT(wave, 53);
    for (int64_t y = 0; wants_more(m); y += step(m)) {
        mpfr_set_si(wave, 19 * m->made, MPFR_RNDN);
        mpfr_div_si(wave, wave, m->wanted, MPFR_RNDN);
        mpfr_sin(wave, wave, MPFR_RNDN);
        mpfr_mul_si(wave, wave, m->wanted / 6 + 2, MPFR_RNDN);
        put_integers(m, m->made, y + mpfr_get_si(wave, MPFR_RNDN));
    }
    /* A thread that ended with pi in its cache would leak it. */
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
    return finish_above(m, 1, instance);
}

atg_status make_parabolawalk(maker *m, atg_instance **instance) {
    for (int64_t y = 0; wants_more(m); y += step(m)) {
        int64_t offset = 2 * m->made - m->wanted + 1;
        put_integers(m, m->made, y + offset * offset / m->wanted);
    }
    return finish_above(m, 1, instance);
}

/* Runs and slopes count in sixteenths, and so heights in 256ths. */
typedef struct {
    int64_t x, y;
} pen;

static void stroke(maker *m, pen *at, int64_t run, int64_t slope) {
    at->x += run;
    at->y += run * slope;
    put_packed(m, packed_fraction(at->x, 16), packed_fraction(at->y, 256));
}

/* Each side is concave, so no two of its edges see each other. */
static void put_valley(maker *m, pen *at) {
    enum { MOST_EDGES = 6 };
    int64_t slopes[MOST_EDGES + 1] = {0};
    int64_t edges = random_in(&m->random, 1, MOST_EDGES);
    for (int64_t i = 1; i <= edges; i++) {
        slopes[i] = slopes[i - 1] + random_in(&m->random, 1, 32);
        stroke(m, at, random_in(&m->random, 1, 32), -slopes[i]);
    }
    stroke(m, at, random_in(&m->random, 1, 128), 0);
    for (int64_t i = edges; i >= 1; i--) {
        stroke(m, at, random_in(&m->random, 1, 32), slopes[i]);
    }
}

atg_status make_concavevalleys(maker *m, atg_instance **instance) {
    pen at = {0, 0};
    put_integers(m, 0, 0);
    while (wants_more(m)) {
        put_valley(m, &at);
    }
    return finish_above(m, 1, instance);
}

atg_status make_noise(maker *m, atg_instance **instance) {
    while (wants_more(m)) {
        put_integers(m, m->made, random_in(&m->random, 0, 999));
    }
    return finish_at(m, 1100, instance);
}

static atg_status close_mountain(maker *m, int64_t a, int64_t b, atg_instance **instance) {
    const atg_points *vertices = &m->terrain.points;
    atg_points base = {0};
    atg_status status =
        m->status != ATG_OK ? m->status : points_add_copy(m->context, &base, vertices, 0);
    if (status == ATG_OK) {
        status = points_add_copy(m->context, &base, vertices, points_count(vertices) - 1);
    }
    if (status == ATG_OK) {
        mpq_t up_x;
        mpq_t up_y;
        mpq_inits(up_x, up_y, NULL);
        mpq_set_si(up_x, -b, 1);
        mpq_set_si(up_y, a, 1);
        status = instance_of_parts(m->context, &m->terrain, &base, up_x, up_y, false, instance);
        mpq_clears(up_x, up_y, NULL);
    }
    points_clear(&base);
    return status;
}

/* The base runs along (a, b). */
atg_status make_mountain(maker *m, atg_instance **instance) {
    int64_t a = random_in(&m->random, 1, 4);
    int64_t b = random_in(&m->random, 1, 4);
    b = random_in(&m->random, 0, 1) == 0 ? b : -b;
    put_integers(m, 0, 0);
    for (int64_t along = 0; wants_more(m);) {
        along += random_in(&m->random, 1, 4);
        int64_t depth = m->made + 1 < m->wanted ? random_in(&m->random, 1, 16) : 0;
        put_integers(m, a * along + b * depth, b * along - a * depth);
    }
    return close_mountain(m, a, b, instance);
}

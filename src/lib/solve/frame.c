#include "solve/frame.h"

#include <assert.h>
#include <stdlib.h>

#include "base/pages.h"
#include "exact/rounding.h"

enum { CROSS_PRODUCTS = 6, DOT_PRODUCTS = 3 };

void point_init(point *p) {
    p->near = (rough){0, 0};
    triple_init(&p->exact);
}

void point_clear(point *p) {
    triple_clear(&p->exact);
}

void point_set(point *p, const point *from) {
    p->near = from->near;
    triple_set(&p->exact, &from->exact);
}

static void approximate(point *p) {
    p->near = (rough){triple_approximate(&p->exact, 0), triple_approximate(&p->exact, 1)};
}

void point_of_rationals(point *p, mpq_srcptr x, mpq_srcptr y) {
    triple_of_rationals(&p->exact, x, y);
    approximate(p);
}

/* Books `count` products of an integer of one triple and an integer of another. */
static inline void book_products(frame *f, size_t count, const triple *a, const triple *b) {
    if (a->is_long || b->is_long) {
        frame_book(f, count * steps_to_multiply(triple_words(a), triple_words(b)));
    }
}

static inline void cross(frame *f, triple *t, const triple *a, const triple *b) {
    book_products(f, CROSS_PRODUCTS, a, b);
    triple_cross(t, a, b);
}

void frame_vertex(frame *f, size_t v, triple *t) {
    triple_of_series(t, &f->vertices->x, &f->vertices->y, v, f->scratch);
    if (t->is_long) {
        const atg_points *all = f->vertices;
        frame_book(f, DOT_PRODUCTS *
                          steps_to_multiply(series_words(&all->x, v), series_words(&all->y, v)));
    }
}

void point_of_vertex(frame *f, point *p, size_t v) {
    frame_vertex(f, v, &p->exact);
    p->near = f->near[v];
}

void point_on_line(frame *f, point *p, mpq_srcptr place) {
    triple_of_rationals(&p->exact, place, f->altitude);
    book_products(f, DOT_PRODUCTS, &p->exact, &f->line);
    p->near = (rough){triple_approximate(&p->exact, 0), f->end.near.y};
}

static void approximate_vertices(frame *f) {
    const series *x = &f->vertices->x;
    const series *y = &f->vertices->y;
    rough *near = f->near;
    rough greatest = {0, 0};
    for (size_t v = 0, count = f->count; v < count; v++) {
        near[v] = (rough){series_approximate(x, v), series_approximate(y, v)};
        greatest.x = fabs(near[v].x) > greatest.x ? fabs(near[v].x) : greatest.x;
        greatest.y = fabs(near[v].y) > greatest.y ? fabs(near[v].y) : greatest.y;
    }
    f->greatest = greatest;
    size_t bits[2] = {series_longest_bits(x), series_longest_bits(y)};
    f->coordinate_bits = bits[0] > bits[1] ? bits[0] : bits[1];
}

atg_status frame_init(frame *f, atg_context *context, const atg_points *vertices,
                      mpq_srcptr altitude) {
    *f = (frame){.context = context, .vertices = vertices, .count = points_count(vertices)};
    mpq_init(f->altitude);
    mpz_init(f->scratch);
    triple_init(&f->line);
    point_init(&f->start);
    point_init(&f->end);
    for (size_t i = 0; i < sizeof f->work / sizeof f->work[0]; i++) {
        triple_init(&f->work[i]);
    }
    f->near = pages_allocate(f->count * sizeof(rough));
    if (f->near == NULL) {
        return no_memory(context);
    }
    approximate_vertices(f);
    if (f->coordinate_bits > ORDINARY_WORDS * GMP_NUMB_BITS / 2) {
        effort_count_points(&f->effort, vertices, "vertex");
    } else {
        effort_count_short(&f->effort, 2 * f->count);
    }
    effort_count_number(&f->effort, altitude, "the line's altitude");
    frame_set_altitude(f, altitude);
    f->until_poll = FRAME_POLL_STEPS;
    return ATG_OK;
}

/* An image is long throughout if its map is, so the limit goes by the user's own numbers. */
atg_status frame_for(frame *f, atg_context *context, const atg_instance *instance) {
    TRY(frame_init(f, context, instance_image(instance), instance->form.altitude));
    if (!instance->form.identity) {
        f->effort = instance->form.effort;
    }
    return ATG_OK;
}

void frame_clear(frame *f) {
    f->context->stats[STAT_BY_FILTER] += (double)(f->asked - f->by_integers - f->by_gmp);
    f->context->stats[STAT_BY_INTEGERS] += (double)f->by_integers;
    f->context->stats[STAT_BY_GMP] += (double)f->by_gmp;
    free(f->near);
    mpq_clear(f->altitude);
    mpz_clear(f->scratch);
    triple_clear(&f->line);
    point_clear(&f->start);
    point_clear(&f->end);
    for (size_t i = 0; i < sizeof f->work / sizeof f->work[0]; i++) {
        triple_clear(&f->work[i]);
    }
}

void frame_set_altitude(frame *f, mpq_srcptr altitude) {
    mpq_set(f->altitude, altitude);
    mpz_set_ui(f->line.big[0], 0);
    mpz_set(f->line.big[1], mpq_denref(altitude));
    mpz_neg(f->line.big[2], mpq_numref(altitude));
    triple_settle(&f->line);
    mpq_t place;
    mpq_init(place);
    series_get(&f->vertices->x, 0, place);
    point_of_rationals(&f->start, place, altitude);
    series_get(&f->vertices->x, f->count - 1, place);
    point_of_rationals(&f->end, place, altitude);
    mpq_clear(place);
    f->filter = filter_for((rough){f->greatest.x, fmax(f->greatest.y, fabs(f->end.near.y))});
}

/* The frame's work triples: two vertices, and two lines. */
enum { FROM, THROUGH, LINE, OTHER };

/* These two leave a line in work[slot], which is LINE or OTHER. */
static const triple *join(frame *f, size_t slot, const triple *from, size_t through) {
    frame_vertex(f, through, &f->work[THROUGH]);
    cross(f, &f->work[slot], from, &f->work[THROUGH]);
    return &f->work[slot];
}

static const triple *join_vertices(frame *f, size_t slot, size_t from, size_t through) {
    frame_vertex(f, from, &f->work[FROM]);
    return join(f, slot, &f->work[FROM], through);
}

static void meet_guard_line(frame *f, point *p, const triple *line) {
    cross(f, &p->exact, line, &f->line);
    triple_make_point(&p->exact);
    /* The filter's bound holds only between the ends. */
    assert(in_order(f, &f->start, p, AT_OR_LEFT) && in_order(f, p, &f->end, AT_OR_LEFT));
    p->near = (rough){triple_approximate(&p->exact, 0), f->end.near.y};
}

void shoot_from_vertex(frame *f, point *p, size_t from, size_t through) {
    meet_guard_line(f, p, join_vertices(f, LINE, from, through));
}

void shoot_from_point(frame *f, point *p, const point *from, size_t through) {
    meet_guard_line(f, p, join(f, LINE, &from->exact, through));
}

void shadow_on_edge(frame *f, point *p, const point *eye, size_t through, size_t edge) {
    const triple *sight = join(f, LINE, &eye->exact, through);
    cross(f, &p->exact, sight, join_vertices(f, OTHER, edge, edge + 1));
    triple_make_point(&p->exact);
    approximate(p);
}

/* The sight line's equation is linear along the edge. If it is s at the start and e at the end, it
 * vanishes at s / (s - e). */
void shadow_fraction(frame *f, mpq_ptr fraction, const point *eye, size_t through, size_t edge) {
    const triple *sight = join(f, LINE, &eye->exact, through);
    mpz_ptr start = mpq_numref(fraction);
    mpz_ptr end = mpq_denref(fraction);
    frame_vertex(f, edge, &f->work[FROM]);
    frame_vertex(f, edge + 1, &f->work[THROUGH]);
    triple_dot(start, sight, &f->work[FROM]);
    triple_dot(end, sight, &f->work[THROUGH]);
    triple_times_w(start, &f->work[THROUGH]);
    triple_times_w(end, &f->work[FROM]);
    mpz_sub(end, start, end);
    assert(mpz_sgn(end) != 0);
    frame_book(f, steps_to_keep(rational_words(fraction)));
    mpq_canonicalize(fraction);
}

static void count_exact(frame *f, const triple *a, const triple *b) {
    book_products(f, DOT_PRODUCTS, a, b);
    ++*(a->is_long || b->is_long ? &f->by_gmp : &f->by_integers);
}

static int exact_side(frame *f, const triple *line, const triple *p) {
    count_exact(f, line, p);
    return triple_side(line, p, f->scratch);
}

/* With one scale for all three, as on a grid, the mantissas stand in for the values. */
static bool differences(const series *c, size_t a, size_t b, size_t other, int64_t out[2]) {
    const packed *items = series_items(c);
    return items[a].tag != 0 && items[a].tag == items[b].tag && items[a].tag == items[other].tag &&
           !__builtin_sub_overflow(items[b].mantissa, items[a].mantissa, &out[0]) &&
           !__builtin_sub_overflow(items[other].mantissa, items[a].mantissa, &out[1]);
}

int exact_turn_of_vertices(frame *f, size_t a, size_t b, size_t c) {
    int64_t x[2];
    int64_t y[2];
    if (differences(&f->vertices->x, a, b, c, x) && differences(&f->vertices->y, a, b, c, y)) {
        f->by_integers++;
        return compare128((int128)x[0] * y[1], (int128)y[0] * x[1]);
    }
    frame_vertex(f, c, &f->work[OTHER]);
    return exact_side(f, join_vertices(f, LINE, a, b), &f->work[OTHER]);
}

int exact_turn(frame *f, size_t a, size_t b, const point *p) {
    return exact_side(f, join_vertices(f, LINE, a, b), &p->exact);
}

int exact_turn_of_points(frame *f, const point *from, size_t through, const point *p) {
    return exact_side(f, join(f, LINE, &from->exact, through), &p->exact);
}

int exact_compare(frame *f, const triple *p, const triple *q) {
    count_exact(f, p, q);
    return triple_compare_x(p, q, f->scratch);
}

int exact_compare_vertex(frame *f, size_t v, const point *p) {
    frame_vertex(f, v, &f->work[FROM]);
    return exact_compare(f, &f->work[FROM], &p->exact);
}

size_t vertices_before(frame *f, const point *p, precedence rule, size_t guess) {
    const int sign = (int)rule;
    size_t count = guess;
    while (count < f->count && compare_vertex(f, count, p) < sign) {
        count++;
    }
    if (count == guess) {
        while (count > 0 && compare_vertex(f, count - 1, p) >= sign) {
            count--;
        }
    }
    return count;
}

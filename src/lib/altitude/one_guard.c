/* One guard sees everything exactly when it is on or above the line of every edge. The lowest such
 * point is a linear program in two variables, solved here by Seidel's random increments. Its points
 * can lie far above the frame's line, so the filter is not asked. */
#include "altitude/one_guard.h"

#include <stdlib.h>

#include "base/random.h"

enum { PRODUCTS_A_TEST = 6 };

typedef struct {
    frame *frame;
    triple bound[2]; /* the vertical lines between which the walls let a guard stand */
    triple floor;    /* through the highest vertex */
    triple best;     /* the lowest point that meets the edges so far */
    triple line, other, from, to;
} program;

static void line_of_edge(program *p, triple *line, size_t edge) {
    frame_vertex(p->frame, edge, &p->from);
    frame_vertex(p->frame, edge + 1, &p->to);
    triple_cross(line, &p->from, &p->to);
}

/* x = value for axis 0, or y = value for axis 1. */
static void axis_line(triple *line, size_t axis, mpq_srcptr value) {
    mpz_set(line->big[axis], mpq_denref(value));
    mpz_set_ui(line->big[1 - axis], 0);
    mpz_neg(line->big[2], mpq_numref(value));
    triple_settle(line);
}

static bool violates(program *p, const triple *line) {
    /* This stands for the joins and meets around it too. */
    frame_book(p->frame,
               PRODUCTS_A_TEST * steps_to_multiply(triple_words(line), triple_words(&p->best)));
    return triple_side(line, &p->best, p->frame->scratch) < 0;
}

/* Moves the best point to where the newest edge's line meets another. */
static void move_to(program *p, const triple *other) {
    triple_cross(&p->best, &p->line, other);
    triple_make_point(&p->best);
}

/* The new optimum is on the violated edge's line: start at its low end, and climb it as far as the
 * earlier edges demand. A level edge is never violated, since it is not above the floor. */
static atg_status add_edge(program *p, const uint32_t *edges, size_t index) {
    line_of_edge(p, &p->line, edges[index]);
    if (!violates(p, &p->line)) {
        return ATG_OK;
    }
    const series *y = &p->frame->vertices->y;
    move_to(p, &p->bound[series_compare(y, edges[index], y, edges[index] + 1) > 0]);
    if (violates(p, &p->floor)) {
        move_to(p, &p->floor);
    }
    for (size_t i = 0; i < index; i++) {
        line_of_edge(p, &p->other, edges[i]);
        if (violates(p, &p->other)) {
            move_to(p, &p->other);
        }
        TRY(frame_poll(p->frame, index));
    }
    return ATG_OK;
}

/* Lists the edges that are not walls in a shuffled order, and narrows `ends` to the vertices
 * between which a guard faces every wall. The order affects only the time taken. */
static size_t sort_out_edges(const frame *f, uint32_t *edges, size_t ends[2]) {
    const atg_points *v = f->vertices;
    random_source random = {1};
    size_t count = 0;
    for (size_t edge = 0; edge + 1 < f->count; edge++) {
        if (series_compare(&v->x, edge, &v->x, edge + 1) != 0) {
            size_t slot = random_index(&random, count + 1);
            edges[count++] = edges[slot];
            edges[slot] = (uint32_t)edge;
        } else if (series_compare(&v->y, edge, &v->y, edge + 1) > 0) {
            ends[0] = edge;
        } else if (edge < ends[1]) {
            ends[1] = edge;
        }
    }
    return count;
}

static atg_status solve_program(program *p, const uint32_t *edges, size_t count,
                                const size_t ends[2], mpq_srcptr top, mpq_ptr altitude) {
    axis_line(&p->floor, 1, top);
    for (size_t end = 0; end < 2; end++) {
        series_get(&p->frame->vertices->x, ends[end], altitude);
        axis_line(&p->bound[end], 0, altitude);
    }
    triple_of_rationals(&p->best, altitude, top);
    for (size_t i = 0; i < count; i++) {
        TRY(add_edge(p, edges, i));
        TRY(frame_poll(p->frame, i));
    }
    triple_coordinate(&p->best, 1, altitude);
    return ATG_OK;
}

atg_status lowest_single_guard(frame *f, mpq_srcptr top, mpq_ptr altitude, bool *exists) {
    uint32_t *edges = calloc(f->count, sizeof(uint32_t));
    if (edges == NULL) {
        return no_memory(f->context);
    }
    size_t ends[2] = {0, f->count - 1};
    size_t count = sort_out_edges(f, edges, ends);
    *exists = series_compare(&f->vertices->x, ends[0], &f->vertices->x, ends[1]) <= 0;
    program p = {.frame = f};
    triple *all[] = {&p.bound[0], &p.bound[1], &p.floor, &p.best,
                     &p.line,     &p.other,    &p.from,  &p.to};
    for (size_t i = 0; i < sizeof all / sizeof all[0]; i++) {
        triple_init(all[i]);
    }
    atg_status status = *exists ? solve_program(&p, edges, count, ends, top, altitude) : ATG_OK;
    for (size_t i = 0; i < sizeof all / sizeof all[0]; i++) {
        triple_clear(all[i]);
    }
    free(edges);
    return status;
}

/* A terrain in standard form under a horizontal line, with the exact predicates and constructions
 * that every algorithm uses. A predicate asks the filter, then machine integers, then GMP. */
#ifndef SOLVE_FRAME_H
#define SOLVE_FRAME_H

#include "exact/filter.h"
#include "exact/triple.h"
#include "terrain/instance.h"

#define NO_VERTEX UINT32_MAX

/* A direction along the line. It serves as a sign. */
enum { LEFTWARD = -1, RIGHTWARD = 1 };

/* A point between the terrain and the line. The filter's bound holds for no other. */
typedef struct {
    rough near;
    triple exact;
} point;

void point_init(point *p);
void point_clear(point *p);
void point_set(point *p, const point *from);
void point_of_rationals(point *p, mpq_srcptr x, mpq_srcptr y);

static inline void point_place(const point *p, mpq_ptr place) {
    triple_coordinate(&p->exact, 0, place);
}

typedef struct {
    atg_context *context;
    const atg_points *vertices; /* borrowed */
    size_t count;
    rough *near;            /* of each vertex */
    rough greatest;         /* in size, of the vertices' coordinates */
    size_t coordinate_bits; /* at most, in their numerators and denominators */
    mpq_t altitude;
    triple line;
    point start, end; /* of the line */
    filter filter;
    uint64_t asked, by_integers, by_gmp;
    triple work[4];
    mpz_t scratch;
    effort effort;
    int64_t until_poll; /* in cheap steps */
    const char *task;   /* whose progress is reported; or NULL */
    bool reported;      /* whether that has begun */
    bool quiet;         /* set by a caller that reports its own progress */
} frame;

/* The frame needs clearing even if this fails. */
atg_status frame_init(frame *f, atg_context *context, const atg_points *vertices,
                      mpq_srcptr altitude);

/* The same, for the standard form of an instance that has a line. */
atg_status frame_for(frame *f, atg_context *context, const atg_instance *instance);

/* Books the predicates' counts to the context. */
void frame_clear(frame *f);

/* These bracket a pass over the vertices whose progress is reported. frame_end returns `status`. */
void frame_begin(frame *f, const char *task);
atg_status frame_end(frame *f, atg_status status);
void frame_report(frame *f, size_t done);

enum { FRAME_POLL_STEPS = 1 << 14 };

/* For each step of a loop over predicates. Fails if the caller asks for a stop, or if a long number
 * has caused too much work. In a task, `done` is how many of the vertices lie behind. */
atg_status frame_poll_now(frame *f, size_t done);
static inline atg_status frame_poll(frame *f, size_t done) {
    return --f->until_poll > 0 ? ATG_OK : frame_poll_now(f, done);
}

/* Books work on long numbers, in the steps of terrain/effort.h. The predicates and constructions
 * book their own. */
void frame_book(frame *f, uint64_t steps);

/* Books a place or fraction that was reduced and kept, and polls. */
atg_status frame_keep(frame *f, mpq_srcptr value, size_t done);

/* Moves the line. No vertex may be above it. */
void frame_set_altitude(frame *f, mpq_srcptr altitude);

void frame_vertex(frame *f, size_t v, triple *t);

void point_of_vertex(frame *f, point *p, size_t v);

/* The point of the line at a place between its ends. */
void point_on_line(frame *f, point *p, mpq_srcptr place);

/* Where the ray from a vertex, or from a point, through a vertex meets the guard line. It must do
 * so between the ends. */
void shoot_from_vertex(frame *f, point *p, size_t from, size_t through);
void shoot_from_point(frame *f, point *p, const point *from, size_t through);

/* Where the line from `eye` through a vertex crosses an edge. It must do so. */
void shadow_on_edge(frame *f, point *p, const point *eye, size_t through, size_t edge);

/* How far along the edge that is, from 0 to 1. */
void shadow_fraction(frame *f, mpq_ptr fraction, const point *eye, size_t through, size_t edge);

/* The predicates' exact parts, for when the filter gives no answer. */
int exact_turn_of_vertices(frame *f, size_t a, size_t b, size_t c);
int exact_turn(frame *f, size_t a, size_t b, const point *p);
int exact_turn_of_points(frame *f, const point *from, size_t through, const point *p);
int exact_compare_vertex(frame *f, size_t v, const point *p);
int exact_compare(frame *f, const triple *p, const triple *q);

/* Positive if the third is on the left of the line from vertex a to vertex b. */
static inline int turn_of_vertices(frame *f, size_t a, size_t b, size_t c) {
    f->asked++;
    int sign = filter_turn(&f->filter, f->near[a], f->near[b], f->near[c]);
    return sign != 0 ? sign : exact_turn_of_vertices(f, a, b, c);
}

/* The same. It is also positive if b is on the left of the line from p to a. */
static inline int turn(frame *f, size_t a, size_t b, const point *p) {
    f->asked++;
    int sign = filter_turn(&f->filter, f->near[a], f->near[b], p->near);
    return sign != 0 ? sign : exact_turn(f, a, b, p);
}

/* Positive if p is on the left of the line from a point through a vertex. */
static inline int turn_of_points(frame *f, const point *from, size_t through, const point *p) {
    f->asked++;
    int sign = filter_turn(&f->filter, from->near, f->near[through], p->near);
    return sign != 0 ? sign : exact_turn_of_points(f, from, through, p);
}

/* The sign of the first's x minus the second's. */
static inline int compare_vertex(frame *f, size_t v, const point *p) {
    f->asked++;
    int sign = filter_compare(&f->filter, f->near[v].x, p->near.x);
    return sign != 0 ? sign : exact_compare_vertex(f, v, p);
}

static inline int compare_points(frame *f, const point *p, const point *q) {
    f->asked++;
    int sign = filter_compare(&f->filter, p->near.x, q->near.x);
    return sign != 0 ? sign : exact_compare(f, &p->exact, &q->exact);
}

/* Each is the least result of compare_vertex that it leaves out. */
typedef enum { STRICTLY_LEFT = 0, AT_OR_LEFT = 1 } precedence;

/* For assertions: whether p comes before q. It is left out of the frame's counts. */
static inline bool in_order(frame *f, const point *p, const point *q, precedence rule) {
    return triple_compare_x(&p->exact, &q->exact, f->scratch) < (int)rule;
}

/* How many vertices come before p. The cost is the answer's distance from `guess`. */
size_t vertices_before(frame *f, const point *p, precedence rule, size_t guess);

#endif

#include "solve/sweep.h"

#include <stdlib.h>

#include "solve/events.h"
#include "solve/marks.h"

/* An edge with an unseen part. Every guard visits them all, so what it needs first is kept close.
 */
typedef struct {
    double soft_opening; /* rough */
    uint32_t edge;
} unseen_edge;

typedef struct {
    frame *frame;
    marks left, right;
    point *opening;     /* L of each vertex. An edge opens softly at its right end's, and fully at
                         * the later of its two. */
    point *closing;     /* of each edge's unseen part */
    uint32_t *occluder; /* that cast each edge's latest shadow; NO_VERTEX if it is not split */
    unseen_edge *unseen;
    event_queue queue; /* holds the same edges as `unseen` */
    point guard, split, other;
} sweep;

/* Where the view from a vertex ends: R for side 1, L for side -1. */
static void vertex_intercept(sweep *s, size_t v, int side, point *p) {
    frame *f = s->frame;
    const point *end = side > 0 ? &f->end : &f->start;
    if (v != (side > 0 ? f->count - 1 : 0)) {
        size_t tangent =
            side > 0 ? marks_outermost(&s->right, v) : marks_outermost(&s->left, v - 1);
        if (side * turn(f, v, tangent, end) < 0) {
            shoot_from_vertex(f, p, v, tangent);
            return;
        }
    }
    point_set(p, end);
}

/* An edge closes with the earlier of its ends. Returns that end; on a tie, the right one. */
static uint32_t close_whole_edge(sweep *s, uint32_t edge) {
    vertex_intercept(s, edge, 1, &s->other);
    vertex_intercept(s, edge + 1, 1, &s->closing[edge]);
    if (compare_points(s->frame, &s->other, &s->closing[edge]) >= 0) {
        return edge + 1;
    }
    point_set(&s->closing[edge], &s->other);
    return edge;
}

static void find_events(sweep *s) {
    for (size_t v = 0; v < s->frame->count; v++) {
        vertex_intercept(s, v, -1, &s->opening[v]);
    }
    for (uint32_t edge = 0; edge < s->frame->count - 1; edge++) {
        close_whole_edge(s, edge);
        s->occluder[edge] = NO_VERTEX;
        s->unseen[edge] = (unseen_edge){s->opening[edge + 1].near.x, edge};
        events_add(&s->queue, edge);
    }
}

/* The guard sees the edge's right end but not its left. What stays unseen closes later, unless only
 * that end is seen or the edge is a wall. */
static void split_edge(sweep *s, uint32_t edge) {
    frame *f = s->frame;
    size_t occluder = marks_tangent(&s->left, f, edge, &s->guard);
    s->occluder[edge] = (uint32_t)occluder;
    if (turn(f, occluder, edge + 1, &s->guard) == 0 ||
        series_compare(&f->vertices->x, edge, &f->vertices->x, edge + 1) == 0) {
        return;
    }
    shadow_on_edge(f, &s->split, &s->guard, occluder, edge);
    size_t mark = marks_tangent(&s->right, f, edge, &s->split);
    if (turn_of_points(f, &s->split, mark, &f->end) < 0) {
        shoot_from_point(f, &s->closing[edge], &s->split, mark);
    } else {
        point_set(&s->closing[edge], &f->end);
    }
    events_update(&s->queue, edge);
}

/* Returns whether the new guard sees all that was left of the edge. */
static bool look_at_edge(sweep *s, uint32_t edge) {
    if (compare_points(s->frame, &s->opening[edge + 1], &s->guard) > 0) {
        return false;
    }
    if (compare_points(s->frame, &s->opening[edge], &s->guard) > 0) {
        split_edge(s, edge);
        return false;
    }
    events_remove(&s->queue, edge);
    return true;
}

static void look_at_edges(sweep *s) {
    const filter bounds = s->frame->filter;
    const double place = s->guard.near.x;
    unseen_edge *unseen = s->unseen;
    size_t kept = 0;
    size_t dismissed = 0;
    for (size_t i = 0, count = s->queue.count; i < count; i++) {
        bool surely_unseen = filter_compare(&bounds, unseen[i].soft_opening, place) > 0;
        dismissed += surely_unseen;
        if (surely_unseen || !look_at_edge(s, unseen[i].edge)) {
            unseen[kept++] = unseen[i];
        }
    }
    s->frame->asked += dismissed;
}

static cause cause_of(sweep *s, uint32_t edge) {
    if (s->occluder[edge] == NO_VERTEX) {
        return (cause){close_whole_edge(s, edge), NO_VERTEX};
    }
    vertex_intercept(s, edge, 1, &s->other);
    bool by_vertex = compare_points(s->frame, &s->other, &s->closing[edge]) == 0;
    return (cause){edge, by_vertex ? NO_VERTEX : s->occluder[edge]};
}

static atg_status sweep_edges(sweep *s, guard_list *guards) {
    static const char task[] = "sweeping edges";
    frame *f = s->frame;
    size_t edges = f->count - 1;
    mpq_t place;
    mpq_init(place);
    atg_status status = ATG_OK;
    while (status == ATG_OK && s->queue.count > 0) {
        context_progress(f->context, task, edges - s->queue.count, edges);
        uint32_t edge = events_first(&s->queue);
        point_place(&s->closing[edge], place);
        point_on_line(f, &s->guard, place);
        status = guards_add(f->context, guards, place, cause_of(s, edge));
        look_at_edges(s);
    }
    context_progress(f->context, task, edges, edges);
    mpq_clear(place);
    return status;
}

static atg_status prepare(sweep *s) {
    frame *f = s->frame;
    s->occluder = malloc(f->count * sizeof(uint32_t));
    s->unseen = malloc(f->count * sizeof(unseen_edge));
    if (s->occluder == NULL || s->unseen == NULL) {
        return no_memory(f->context);
    }
    TRY(marks_init(&s->left, f, -1));
    TRY(marks_init(&s->right, f, 1));
    TRY(events_init(&s->queue, f, s->closing));
    find_events(s);
    return ATG_OK;
}

atg_status sweep_run(frame *f, guard_list *guards) {
    size_t count = 2 * f->count;
    point *points = malloc(count * sizeof(point));
    if (points == NULL) {
        return no_memory(f->context);
    }
    for (size_t i = 0; i < count; i++) {
        point_init(&points[i]);
    }
    sweep s = {.frame = f, .opening = points, .closing = points + f->count};
    point_init(&s.guard);
    point_init(&s.split);
    point_init(&s.other);
    atg_status status = prepare(&s);
    if (status == ATG_OK) {
        status = sweep_edges(&s, guards);
    }
    point_clear(&s.guard);
    point_clear(&s.split);
    point_clear(&s.other);
    events_clear(&s.queue);
    marks_clear(&s.left);
    marks_clear(&s.right);
    free(s.unseen);
    free(s.occluder);
    for (size_t i = 0; i < count; i++) {
        point_clear(&points[i]);
    }
    free(points);
    return status;
}

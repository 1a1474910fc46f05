/* Lemmas, sections and the steps of Algorithm 1 are the paper's. */
#include "solve/sweep.h"

#include <assert.h>
#include <stdlib.h>

#include "solve/events.h"
#include "solve/marks.h"

/* An edge with an unseen part. Each guard visits them all, so its first test is kept close. */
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

/* Where the view from a vertex ends: R for the side RIGHTWARD, L for LEFTWARD. */
static void vertex_intercept(sweep *s, size_t v, int side, point *p) {
    frame *f = s->frame;
    const point *end = side == RIGHTWARD ? &f->end : &f->start;
    if (v != (side == RIGHTWARD ? f->count - 1 : 0)) {
        size_t tangent =
            side == RIGHTWARD ? marks_outermost(&s->right, v) : marks_outermost(&s->left, v - 1);
        if (side * turn(f, v, tangent, end) < 0) {
            shoot_from_vertex(f, p, v, tangent);
            return;
        }
    }
    point_set(p, end);
}

/* An edge closes with the earlier of its ends. Returns that end; on a tie, the right one. */
static uint32_t close_whole_edge(sweep *s, uint32_t edge) {
    vertex_intercept(s, edge, RIGHTWARD, &s->other);
    vertex_intercept(s, edge + 1, RIGHTWARD, &s->closing[edge]);
    if (compare_points(s->frame, &s->other, &s->closing[edge]) >= 0) {
        return edge + 1;
    }
    point_set(&s->closing[edge], &s->other);
    return edge;
}

/* Every edge keeps points of the line, so a long altitude is copied into each. */
static atg_status keep_point(sweep *s, const point *p) {
    frame_book(s->frame, steps_to_keep(triple_words(&p->exact)));
    return frame_poll(s->frame, 0);
}

/* The input of Algorithm 1: every opening and closing point (Section 3.1). */
static atg_status find_events(sweep *s) {
    for (size_t v = 0; v < s->frame->count; v++) {
        vertex_intercept(s, v, LEFTWARD, &s->opening[v]);
        TRY(keep_point(s, &s->opening[v]));
    }
    for (uint32_t edge = 0; edge < s->frame->count - 1; edge++) {
        close_whole_edge(s, edge);
        s->occluder[edge] = NO_VERTEX;
        s->unseen[edge] = (unseen_edge){s->opening[edge + 1].near.x, edge};
        events_add(&s->queue, edge);
        TRY(keep_point(s, &s->closing[edge]));
    }
    return ATG_OK;
}

/* The guard sees the edge's right end but not its left. What stays unseen closes later, unless only
 * that end is seen or the edge is a wall. The marks give both tangents (Section 3.1). */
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
    assert(in_order(f, &s->guard, &s->closing[edge], STRICTLY_LEFT));
    events_update(&s->queue, edge);
}

/* Removes an edge that has opened, and splits one that has opened softly. Returns whether it was
 * removed: whether the new guard sees all that was left of it. */
static bool look_at_edge(sweep *s, uint32_t edge) {
    /* No edge has closed unseen, which is why the guards cover (Lemma 4). */
    assert(in_order(s->frame, &s->guard, &s->closing[edge], AT_OR_LEFT));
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

/* Progress goes by the edges that are seen. */
static size_t edges_seen(const sweep *s) {
    return s->frame->count - 1 - s->queue.count;
}

/* Most edges are far ahead, and the filter dismisses them without a look. */
static atg_status look_at_edges(sweep *s) {
    const filter bounds = s->frame->filter;
    const double place = s->guard.near.x;
    unseen_edge *unseen = s->unseen;
    size_t kept = 0;
    size_t dismissed = 0;
    for (size_t i = 0, count = s->queue.count; i < count; i++) {
        if (filter_compare(&bounds, unseen[i].soft_opening, place) > 0) {
            dismissed++;
            unseen[kept++] = unseen[i];
            continue;
        }
        if (!look_at_edge(s, unseen[i].edge)) {
            unseen[kept++] = unseen[i];
        }
        TRY(frame_poll(s->frame, edges_seen(s)));
    }
    assert(kept == s->queue.count);
    s->frame->asked += dismissed;
    frame_report(s->frame, edges_seen(s));
    s->frame->until_poll -= (int64_t)dismissed;
    return frame_poll(s->frame, edges_seen(s));
}

static cause cause_of(sweep *s, uint32_t edge) {
    if (s->occluder[edge] == NO_VERTEX) {
        return (cause){close_whole_edge(s, edge), NO_VERTEX};
    }
    vertex_intercept(s, edge, RIGHTWARD, &s->other);
    bool by_vertex = compare_points(s->frame, &s->other, &s->closing[edge]) == 0;
    return (cause){edge, by_vertex ? NO_VERTEX : s->occluder[edge]};
}

/* Algorithm 1. Its guards cover (Lemma 4), and are fewest (Lemma 6 and Theorem 1). */
static atg_status sweep_edges(sweep *s, guard_list *guards, mpq_ptr place) {
    frame *f = s->frame;
    while (s->queue.count > 0) {
        /* 1. Move right to the first closing point. */
        uint32_t edge = events_first(&s->queue);
        point_place(&s->closing[edge], place);
        /* 2. Put a guard there. */
        point_on_line(f, &s->guard, place);
        TRY(guards_add(f->context, guards, place, cause_of(s, edge)));
        TRY(frame_keep(f, place, edges_seen(s)));
        /* 3. Remove the edges that it sees, and split those that it sees in part. */
        TRY(look_at_edges(s));
        assert(s->queue.count == 0 || events_first(&s->queue) != edge);
    }
    return ATG_OK;
}

static atg_status prepare(sweep *s) {
    frame *f = s->frame;
    s->occluder = malloc(f->count * sizeof(uint32_t));
    s->unseen = malloc(f->count * sizeof(unseen_edge));
    if (s->occluder == NULL || s->unseen == NULL) {
        return no_memory(f->context);
    }
    TRY(marks_init(&s->left, f, LEFTWARD));
    TRY(marks_init(&s->right, f, RIGHTWARD));
    TRY(events_init(&s->queue, f, s->closing));
    return find_events(s);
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
        mpq_t place;
        mpq_init(place);
        frame_begin(f, "sweeping edges");
        status = frame_end(f, sweep_edges(&s, guards, place));
        mpq_clear(place);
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

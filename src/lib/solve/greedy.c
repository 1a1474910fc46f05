/* Lemmas are the paper's. "Fact" numbers are those under "Definitions" in docs/algorithms.md. */
#include "solve/greedy.h"

#include <assert.h>
#include <stdlib.h>

#include "base/pages.h"
#include "solve/tree.h"

atg_status deadline_init(deadline *d, frame *f) {
    *d = (deadline){.frame = f, .parent = pages_allocate(f->count * sizeof(uint32_t))};
    point_init(&d->at);
    point_init(&d->shadow);
    return d->parent == NULL ? no_memory(f->context) : tree_build(f, d->parent);
}

void deadline_clear(deadline *d) {
    free(d->parent);
    point_clear(&d->at);
    point_clear(&d->shadow);
}

/* The sign of R(v) minus the deadline, for a vertex left of it; but never 0 at the last vertex. */
static inline int compare_intercept(deadline *d, size_t v) {
    return d->parent[v] == NO_VERTEX ? 1 : turn(d->frame, v, d->parent[v], &d->at);
}

/* Lowers the deadline to R(v), if that is earlier. On a tie a vertex replaces a shadow as the
 * cause, since it makes a shorter witness. */
static inline void offer_vertex(deadline *d, size_t v) {
    int sign = compare_intercept(d, v);
    if (sign < 0) {
        shoot_from_vertex(d->frame, &d->at, v, d->parent[v]);
    }
    if (sign < 0 || d->cause.vertex == NO_VERTEX || (sign == 0 && d->cause.horizon != NO_VERTEX)) {
        d->cause = (cause){(uint32_t)v, NO_VERTEX};
    }
}

/* Lowers the deadline to R(s), if that is earlier, for the end s of the shadow on an edge whose
 * left end is hidden and whose right end is seen. The horizon casts the shadow, as in Lemma 8. */
static atg_status offer_shadow(deadline *d, const point *guard, size_t horizon, size_t edge) {
    frame *f = d->frame;
    assert(horizon < edge && d->cause.vertex != NO_VERTEX);
    shadow_on_edge(f, &d->shadow, guard, horizon, edge);
    size_t u = edge + 1;
    while (d->parent[u] != NO_VERTEX && turn(f, u, d->parent[u], &d->shadow) > 0) {
        u = d->parent[u];
        TRY(frame_poll(f, edge));
    }
    /* Lemma 7: the tangent is among the vertices that the edge's left end stepped over, so no other
     * edge repeats this walk. */
    assert(u <= d->parent[edge]);
    if (turn_of_points(f, &d->shadow, u, &d->at) < 0) {
        shoot_from_point(f, &d->at, &d->shadow, u);
        d->cause = (cause){(uint32_t)edge, (uint32_t)horizon};
    }
    return ATG_OK;
}

/* The same, for a shadow that ends just at the edge's right end, whose R is earlier. */
static void offer_whole_shadow(deadline *d, size_t horizon, size_t edge) {
    shoot_from_vertex(d->frame, &d->at, edge + 1, d->parent[edge + 1]);
    d->cause = (cause){(uint32_t)edge, (uint32_t)horizon};
}

/* Nothing is seen yet, and an edge closes with one of its ends (fact 2). */
atg_status deadline_first(deadline *d) {
    frame *f = d->frame;
    point_set(&d->at, &f->end);
    d->cause = (cause){0, NO_VERTEX};
    size_t v = 0;
    for (; compare_vertex(f, v, &d->at) < 0; v++) {
        offer_vertex(d, v);
        TRY(frame_poll(f, v));
    }
    d->scanned = v;
    return ATG_OK;
}

/* By Lemma 3, no earlier guard sees what this one misses on its right. So the deadline is the least
 * R of the vertices that are hidden from it, and of the ends of its shadows (facts 1 to 3). */
atg_status deadline_after(deadline *d, const point *guard, bool *all_seen) {
    frame *f = d->frame;
    point_set(&d->at, &f->end);
    d->cause = (cause){NO_VERTEX, NO_VERTEX};
    size_t horizon = vertices_before(f, guard, AT_OR_LEFT, d->scanned);
    size_t v = horizon + 1;
    /* R(p) is never left of p, so nothing at or past the deadline can lower it. */
    for (; v < f->count && (d->cause.vertex == NO_VERTEX || compare_vertex(f, v, &d->at) < 0);
         v++) {
        int side = turn(f, horizon, v, guard);
        if (side < 0) {
            offer_vertex(d, v);
        } else {
            /* A shadow's end has no earlier intercept than both ends of its edge (fact 2). */
            bool shadow_matters = horizon != v - 1 && compare_intercept(d, v) < 0;
            if (shadow_matters && side == 0) {
                offer_whole_shadow(d, horizon, v - 1);
            } else if (shadow_matters) {
                TRY(offer_shadow(d, guard, horizon, v - 1));
            }
            horizon = v;
        }
        TRY(frame_poll(f, v));
    }
    d->scanned = v < f->count ? v : f->count;
    *all_seen = d->cause.vertex == NO_VERTEX;
    /* Each step moves on, and stays on the line. */
    assert(*all_seen ||
           (in_order(f, guard, &d->at, STRICTLY_LEFT) && in_order(f, &d->at, &f->end, AT_OR_LEFT)));
    return frame_poll(f, d->scanned - 1);
}

/* The greedy. Guards that meet their deadlines cover (Observation 2), and at their deadlines they
 * are fewest (Theorem 1). Each scan ends where the next begins, so it is linear (Theorem 3). */
static atg_status greedy(deadline *d, chooser *choose, void *data, guard_list *guards, point *guard,
                         mpq_ptr place) {
    TRY(deadline_first(d));
    for (bool all_seen = false; !all_seen;) {
        point_place(&d->at, place);
        if (choose != NULL && !choose(data, d, guards, place)) {
            break;
        }
        TRY(guards_add(d->frame->context, guards, place, d->cause));
        TRY(frame_keep(d->frame, place, d->scanned - 1));
        point_on_line(d->frame, guard, place);
        TRY(deadline_after(d, guard, &all_seen));
    }
    return ATG_OK;
}

atg_status greedy_run(deadline *d, chooser *choose, void *data, guard_list *guards) {
    point guard;
    mpq_t place;
    point_init(&guard);
    mpq_init(place);
    frame_begin(d->frame, "placing guards");
    atg_status status = frame_end(d->frame, greedy(d, choose, data, guards, &guard, place));
    mpq_clear(place);
    point_clear(&guard);
    return status;
}

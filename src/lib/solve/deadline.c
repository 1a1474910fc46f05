#include "solve/deadline.h"

#include <stdlib.h>

atg_status deadline_init(deadline *d, frame *f) {
    *d = (deadline){.frame = f};
    point_init(&d->at);
    point_init(&d->shadow);
    uint32_t *parent = d->parent = malloc(f->count * sizeof(uint32_t));
    if (parent == NULL) {
        return no_memory(f->context);
    }
    /* A vertex that is stepped over leaves the hull for good, so this is linear. */
    size_t last = f->count - 1;
    parent[last] = NO_VERTEX;
    for (size_t v = last; v-- > 0;) {
        size_t u = v + 1;
        while (u != last && turn_of_vertices(f, v, u, parent[u]) >= 0) {
            u = parent[u];
        }
        parent[v] = (uint32_t)u;
    }
    return ATG_OK;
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

/* On a tie a vertex replaces a shadow as the cause, since it makes a shorter witness. */
static inline void offer_vertex(deadline *d, size_t v) {
    int sign = compare_intercept(d, v);
    if (sign < 0) {
        shoot_from_vertex(d->frame, &d->at, v, d->parent[v]);
    }
    if (sign < 0 || d->cause.vertex == NO_VERTEX || (sign == 0 && d->cause.horizon != NO_VERTEX)) {
        d->cause = (cause){(uint32_t)v, NO_VERTEX};
    }
}

/* The edge's left end is hidden and its right end is seen, if only just when `grazed`. */
static void offer_shadow(deadline *d, const point *guard, size_t horizon, size_t edge,
                         bool grazed) {
    frame *f = d->frame;
    size_t u = edge + 1;
    if (grazed) {
        shoot_from_vertex(f, &d->at, u, d->parent[u]);
    } else {
        /* This walk stays among the vertices that the edge's left end stepped over. */
        shadow_on_edge(f, &d->shadow, guard, horizon, edge);
        while (d->parent[u] != NO_VERTEX && turn(f, u, d->parent[u], &d->shadow) > 0) {
            u = d->parent[u];
        }
        if (turn_of_points(f, &d->shadow, u, &d->at) >= 0) {
            return;
        }
        shoot_from_point(f, &d->at, &d->shadow, u);
    }
    d->cause = (cause){(uint32_t)edge, (uint32_t)horizon};
}

void deadline_first(deadline *d) {
    frame *f = d->frame;
    point_set(&d->at, &f->end);
    d->cause = (cause){0, NO_VERTEX};
    size_t v = 0;
    for (; compare_vertex(f, v, &d->at) < 0; v++) {
        offer_vertex(d, v);
    }
    d->scanned = v;
}

bool deadline_after(deadline *d, const point *guard) {
    frame *f = d->frame;
    point_set(&d->at, &f->end);
    d->cause = (cause){NO_VERTEX, NO_VERTEX};
    size_t horizon = vertices_before(f, guard, AT_OR_LEFT, d->scanned);
    size_t v = horizon + 1;
    for (; v < f->count; v++) {
        if (d->cause.vertex != NO_VERTEX && compare_vertex(f, v, &d->at) >= 0) {
            break;
        }
        int side = turn(f, horizon, v, guard);
        if (side < 0) {
            offer_vertex(d, v);
            continue;
        }
        /* A shadow's end has no earlier intercept than both ends of its edge. */
        if (horizon != v - 1 && compare_intercept(d, v) < 0) {
            offer_shadow(d, guard, horizon, v - 1, side == 0);
        }
        horizon = v;
    }
    d->scanned = v < f->count ? v : f->count;
    return d->cause.vertex != NO_VERTEX;
}

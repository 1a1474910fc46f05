#include "picture/trace.h"

#include <math.h>
#include <stdlib.h>

#include "picture/segment.h"

/* Thinning cuts the page into strips along `up`, which the terrain crosses once each. */
#define STRIP_WIDTH 0.3
enum { MOST_UNTHINNED = 6000 };

/* Of steps merged into one. It is unseen only if no guard sees any of it, or gaps would swell. */
static size_t joint_owner(size_t first, size_t second) {
    return second == TRACE_SKIP || (second == ATG_UNSEEN && first != TRACE_SKIP) ? first : second;
}

/* Keeps the first, lowest, highest and last steps of the strip that starts at step `first`, and
 * returns where the next strip starts. */
static size_t thin_strip(trace *t, size_t first, spot up, size_t *kept) {
    trace_step *steps = t->steps;
    double position = spot_dot(steps[first].to, spot_turned(up));
    size_t lowest = first;
    size_t highest = first;
    size_t end = first + 1;
    for (;
         end < t->count && fabs(spot_dot(steps[end].to, spot_turned(up)) - position) < STRIP_WIDTH;
         end++) {
        double height = spot_dot(steps[end].to, up);
        lowest = height < spot_dot(steps[lowest].to, up) ? end : lowest;
        highest = height > spot_dot(steps[highest].to, up) ? end : highest;
    }
    size_t owner = TRACE_SKIP;
    for (size_t i = first; i < end; i++) {
        owner = joint_owner(owner, steps[i].owner);
        if (i == first || i == lowest || i == highest || i + 1 == end) {
            steps[(*kept)++] = (trace_step){steps[i].to, owner};
            owner = TRACE_SKIP;
        }
    }
    return end;
}

static void thin(trace *t, spot up) {
    size_t kept = 0;
    for (size_t first = 0; first < t->count;) {
        first = thin_strip(t, first, up, &kept);
    }
    t->count = kept;
    t->thinned = true;
}

typedef struct {
    trace *trace;
    size_t capacity;
    spot up;
    const shares *owners;
    size_t share; /* the one in hand */
} tracer;

/* Thins before it grows, so that its memory is bounded too. */
static bool add_step(tracer *r, spot to, size_t owner) {
    trace *t = r->trace;
    if (t->count == r->capacity) {
        if (t->count > MOST_UNTHINNED) {
            thin(t, r->up);
        }
        size_t capacity = 2 * t->count + 64;
        trace_step *steps = realloc(t->steps, capacity * sizeof *steps);
        if (steps == NULL) {
            return false;
        }
        t->steps = steps;
        r->capacity = capacity;
    }
    t->steps[t->count++] = (trace_step){to, owner};
    return true;
}

/* One step for each share on the edge. */
static bool add_edge(tracer *r, size_t edge, const spot ends[2]) {
    for (;; r->share++) {
        share s = shares_get(r->owners, r->share);
        double part = s.end - (double)edge;
        if (part >= 1) {
            return add_step(r, ends[1], s.owner);
        }
        if (part > 0 && !add_step(r, spot_between(ends[0], ends[1], part), s.owner)) {
            return false;
        }
    }
}

static atg_status add_edges(tracer *r, plot *p, const atg_points *chain, size_t edges,
                            segment *scratch) {
    bool joined = false; /* the trace has reached the edge's first vertex */
    spot ends[2] = {{0, 0}, {0, 0}};
    for (size_t edge = 0; edge < edges; edge++) {
        TRY(context_poll_at(p->context, edge));
        size_t next = (edge + 1) % points_count(chain);
        bool inside = plot_side(p, chain, next) == 0;
        if (joined && inside) {
            ends[0] = ends[1];
            plot_point(p, chain, next, &ends[1]);
        } else if (!segment_on_page(scratch, p, chain, edge, next, ends)) {
            joined = false;
            continue;
        }
        if ((!joined && !add_step(r, ends[0], TRACE_SKIP)) || !add_edge(r, edge, ends)) {
            return no_memory(p->context);
        }
        joined = inside;
    }
    return ATG_OK;
}

atg_status trace_chain(trace *t, plot *p, const atg_points *chain, bool closed,
                       const shares *owners, spot up) {
    tracer r = {.trace = t, .up = up, .owners = owners};
    segment scratch;
    segment_init(&scratch);
    atg_status status = add_edges(&r, p, chain, points_count(chain) - !closed, &scratch);
    segment_clear(&scratch);
    if (t->thinned || t->count > MOST_UNTHINNED) {
        thin(t, up);
    }
    return status;
}

double trace_distance(const trace *t, spot from) {
    double least = INFINITY;
    for (size_t i = 1; i < t->count; i++) {
        spot start = t->steps[i - 1].to;
        spot end = t->steps[i].to;
        spot way = spot_step(spot_between(start, end, spot_part(start, end, from)), from, -1);
        least = t->steps[i].owner == TRACE_SKIP ? least : fmin(least, spot_dot(way, way));
    }
    return sqrt(least);
}

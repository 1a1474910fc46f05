#include "picture/trace.h"

#include <math.h>
#include <stdlib.h>

#include "picture/segment.h"

typedef struct {
    trace *trace;
    size_t capacity;
    bool failed;
    plot *plot;
    const atg_points *vertices;
    /* The edge in hand. */
    size_t index;
    segment edge;
    bool visible;
    spot ends[2];
    bool joined; /* it carries on from the last step */
} tracer;

static void add_step(tracer *r, spot to, size_t owner) {
    trace *t = r->trace;
    if (t->count == r->capacity) {
        size_t capacity = 2 * r->capacity + 64;
        trace_step *steps = r->failed ? NULL : realloc(t->steps, capacity * sizeof *steps);
        r->failed = steps == NULL;
        if (r->failed) {
            return;
        }
        t->steps = steps;
        r->capacity = capacity;
    }
    t->steps[t->count++] = (trace_step){to, owner};
}

static void take_edge(tracer *r, size_t index) {
    segment *edge = &r->edge;
    bool ended_inside = r->visible && (edge->whole || mpq_cmp_ui(edge->part[1], 1, 1) == 0);
    r->joined = ended_inside && index == r->index + 1;
    r->index = index;
    r->visible = segment_take(edge, r->plot, r->vertices, index);
    if (r->visible) {
        r->ends[0] = r->joined ? r->ends[1] : segment_spot(edge, r->plot, 0);
        r->ends[1] = segment_spot(edge, r->plot, 1);
    }
}

/* From a fraction of the whole edge to one of what is left of it. */
static double part_in_view(const segment *edge, mpq_srcptr part) {
    if (edge->whole) {
        return mpq_get_d(part);
    }
    if (mpq_cmp(part, edge->part[1]) >= 0) {
        return 1;
    }
    mpq_t gone;
    mpq_t all;
    mpq_inits(gone, all, NULL);
    mpq_sub(gone, part, edge->part[0]);
    mpq_sub(all, edge->part[1], edge->part[0]);
    mpq_div(gone, gone, all);
    double fraction = mpq_get_d(gone);
    mpq_clears(gone, all, NULL);
    return fraction;
}

static void add_piece(void *data, size_t index, mpq_srcptr from, mpq_srcptr to, size_t guard) {
    tracer *r = data;
    const segment *edge = &r->edge;
    if (index != r->index) {
        take_edge(r, index);
    }
    if (!r->visible ||
        (!edge->whole && (mpq_cmp(to, edge->part[0]) <= 0 || mpq_cmp(from, edge->part[1]) >= 0))) {
        return;
    }
    if (!r->joined) {
        add_step(r, r->ends[0], TRACE_SKIP);
        r->joined = true;
    }
    add_step(r, spot_between(r->ends[0], r->ends[1], part_in_view(edge, to)), guard);
}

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

atg_status trace_terrain(trace *t, plot *p, const atg_instance *instance, const atg_points *guards,
                         spot up) {
    tracer r = {
        .trace = t, .plot = p, .vertices = atg_instance_vertices(instance), .index = SIZE_MAX};
    segment_init(&r.edge);
    atg_status status = ATG_OK;
    if (atg_points_count(guards) > 0) {
        status = atg_view_pieces(p->context, instance, guards, add_piece, &r);
    } else {
        mpq_t ends[2];
        mpq_inits(ends[0], ends[1], NULL);
        mpq_set_ui(ends[1], 1, 1);
        for (size_t i = 0; i + 1 < atg_points_count(r.vertices); i++) {
            add_piece(&r, i, ends[0], ends[1], ATG_UNSEEN);
        }
        mpq_clears(ends[0], ends[1], NULL);
    }
    segment_clear(&r.edge);
    if (status == ATG_OK && r.failed) {
        return no_memory(p->context);
    }
    t->thinned = t->count > MOST_UNTHINNED;
    if (t->thinned) {
        size_t kept = 0;
        for (size_t first = 0; first < t->count;) {
            first = thin_strip(t, first, up, &kept);
        }
        t->count = kept;
    }
    return status;
}

#include "picture/shares.h"

#include <math.h>
#include <stdlib.h>

#include "picture/segment.h"

share shares_get(const shares *s, size_t index) {
    return index < shares_count(s) ? ((const share *)(void *)s->list.bytes)[index]
                                   : (share){INFINITY, ATG_UNSEEN};
}

/* Carries on up to `end`. A share that the page gives no length is left out. */
static void extend(shares *s, double end, size_t owner) {
    size_t count = shares_count(s);
    share last = count > 0 ? shares_get(s, count - 1) : (share){0, owner};
    if (end > last.end && !s->list.failed) {
        s->list.length -= count > 0 && last.owner == owner ? sizeof last : 0;
        buffer_add(&s->list, &(share){end, owner}, sizeof last);
    }
}

static atg_status outcome(const shares *s, plot *p) {
    return s->list.failed ? no_memory(p->context) : ATG_OK;
}

typedef struct {
    shares *shares;
    plot *plot;
    const atg_points *vertices;
    segment edge;
} cutter;

/* From a fraction of a whole edge to one of what the zoom leaves of it. */
static double part_in_zoom(cutter *c, size_t index, mpq_srcptr part) {
    segment *edge = &c->edge;
    if (plot_side(c->plot, c->vertices, index) == plot_side(c->plot, c->vertices, index + 1) ||
        !segment_take(edge, c->plot, c->vertices, index)) {
        return mpq_get_d(part);
    }
    mpq_sub(edge->part[1], edge->part[1], edge->part[0]);
    mpq_sub(edge->part[0], part, edge->part[0]);
    wide all = wide_of(edge->part[1]);
    return fmax(0, fmin(1, wide_shifted(wide_of(edge->part[0]), all.exponent) / all.mantissa));
}

static void add_piece(void *data, size_t edge, mpq_srcptr from, mpq_srcptr to, size_t guard) {
    (void)from;
    cutter *c = data;
    double part = mpq_cmp_ui(to, 1, 1) == 0 ? 1 : part_in_zoom(c, edge, to);
    extend(c->shares, (double)edge + part, guard);
}

atg_status shares_on_line(shares *s, plot *p, const atg_instance *instance,
                          const atg_points *guards) {
    cutter c = {.shares = s, .plot = p, .vertices = atg_instance_vertices(instance)};
    segment_init(&c.edge);
    atg_status status = atg_view_pieces(p->context, instance, guards, add_piece, &c);
    segment_clear(&c.edge);
    return status == ATG_OK ? outcome(s, p) : status;
}

atg_status shares_of_needed(shares *s, plot *p, const atg_instance *instance,
                            const atg_points *guards, const atg_findings *findings) {
    atg_points needed = {0};
    size_t *index_of = calloc(points_count(guards) + 1, sizeof *index_of);
    if (index_of == NULL) {
        return no_memory(p->context);
    }
    atg_status status = ATG_OK;
    for (size_t i = 0; status == ATG_OK && i < points_count(guards); i++) {
        if (!atg_findings_redundant(findings, i)) {
            index_of[points_count(&needed)] = i;
            status = points_add_copy(p->context, &needed, guards, i);
        }
    }
    if (status == ATG_OK) {
        status = shares_on_line(s, p, instance, &needed);
    }
    share *list = (share *)(void *)s->list.bytes;
    for (size_t i = 0; status == ATG_OK && i < shares_count(s); i++) {
        list[i].owner = list[i].owner == ATG_UNSEEN ? ATG_UNSEEN : index_of[list[i].owner];
    }
    points_clear(&needed);
    free(index_of);
    return status;
}

/* Of a point that lies on this edge. */
static double parameter(cutter *c, size_t edge, const atg_points *points, size_t index) {
    spot ends[2];
    spot at;
    if (!segment_on_page(&c->edge, c->plot, c->vertices, edge, edge + 1, ends)) {
        return (double)edge;
    }
    plot_point(c->plot, points, index, &at);
    return (double)edge + spot_part(ends[0], ends[1], at);
}

static void cut_view(cutter *c, const atg_view *view, size_t owner) {
    const atg_points *ends = atg_view_seen(view);
    for (size_t i = 0; 2 * i < points_count(ends); i++) {
        size_t first;
        size_t last;
        atg_view_seen_vertices(view, i, &first, &last);
        bool from_vertex = points_same(ends, 2 * i, c->vertices, first);
        bool to_vertex = points_same(ends, 2 * i + 1, c->vertices, last);
        extend(c->shares, from_vertex ? (double)first : parameter(c, first - 1, ends, 2 * i),
               ATG_UNSEEN);
        extend(c->shares, to_vertex ? (double)last : parameter(c, last, ends, 2 * i + 1), owner);
    }
}

atg_status shares_add_view(shares *s, plot *p, const atg_instance *instance, const atg_view *view,
                           size_t owner) {
    shares older = *s;
    shares newer = {0};
    cutter c = {.shares = &newer, .plot = p, .vertices = atg_instance_vertices(instance)};
    segment_init(&c.edge);
    cut_view(&c, view, owner);
    segment_clear(&c.edge);
    *s = (shares){0};
    for (size_t i = 0, k = 0; i < shares_count(&older) || k < shares_count(&newer);) {
        share a = shares_get(&older, i);
        share b = shares_get(&newer, k);
        extend(s, fmin(a.end, b.end), a.owner != ATG_UNSEEN ? a.owner : b.owner);
        i += a.end <= b.end;
        k += b.end <= a.end;
    }
    s->list.failed = s->list.failed || newer.list.failed;
    buffer_clear(&older.list);
    buffer_clear(&newer.list);
    return outcome(s, p);
}

atg_status shares_between_gaps(shares *s, plot *p, const atg_instance *instance,
                               const atg_findings *findings) {
    const atg_points *ends = atg_findings_gaps(findings);
    cutter c = {.shares = s, .plot = p, .vertices = atg_instance_vertices(instance)};
    segment_init(&c.edge);
    for (size_t i = 0; 2 * i < points_count(ends); i++) {
        size_t edge = atg_findings_gap_edge(findings, i);
        bool from_vertex = points_same(ends, 2 * i, c.vertices, edge);
        bool to_vertex = points_same(ends, 2 * i + 1, c.vertices, edge + 1);
        extend(s, from_vertex ? (double)edge : parameter(&c, edge, ends, 2 * i), SOME_GUARD);
        extend(s, to_vertex ? (double)edge + 1 : parameter(&c, edge, ends, 2 * i + 1), ATG_UNSEEN);
    }
    extend(s, (double)points_count(c.vertices), SOME_GUARD);
    segment_clear(&c.edge);
    return outcome(s, p);
}

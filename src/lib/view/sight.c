#include "view/sight.h"

#include <stdlib.h>

typedef struct {
    frame *frame;
    sight_fn *report;
    void *data;
    edge_sight sight;
    point eye[2];         /* the guards around the current stretch */
    uint32_t *from_right; /* for each edge of it: the horizon of the guard after, at its left end */
} survey;

static atg_status report_whole(survey *s, size_t edge, uint32_t guard) {
    s->sight.edge = edge;
    s->sight.whole = guard;
    TRY(frame_poll(s->frame, edge));
    return s->report(s->data, &s->sight);
}

/* `left` is the horizon of the guard before at the edge's left end, and `next` at its right end. A
 * guard sees a vertex exactly when that vertex is its horizon there. */
static atg_status report_edge(survey *s, size_t edge, size_t left, size_t next) {
    edge_sight *sight = &s->sight;
    bool before = sight->guard[0] != NO_GUARD;
    bool after = sight->guard[1] != NO_GUARD;
    size_t right = after ? s->from_right[edge + 1] : 0;
    bool sees_end = before && next == edge + 1;
    bool sees_start = after && s->from_right[edge] == edge;
    if (sees_end && left == edge) {
        return report_whole(s, edge, sight->guard[0]);
    }
    if (sees_start && right == edge + 1) {
        return report_whole(s, edge, sight->guard[1]);
    }
    sight->horizon[0] = (uint32_t)left;
    sight->horizon[1] = (uint32_t)right;
    mpq_set_ui(sight->from, 0, 1);
    mpq_set_ui(sight->to, 1, 1);
    if (sees_end) {
        shadow_fraction(s->frame, sight->to, &s->eye[0], left, edge);
    }
    if (sees_start) {
        shadow_fraction(s->frame, sight->from, &s->eye[1], right, edge);
    }
    return report_whole(s, edge, NO_GUARD);
}

/* The edges among vertices `first` to `last`, which lie strictly between two guards. */
static atg_status survey_stretch(survey *s, size_t first, size_t last) {
    frame *f = s->frame;
    if (s->sight.guard[1] != NO_GUARD) {
        for (size_t v = last + 1, horizon = last; v-- > first;) {
            horizon = v == last || turn(f, horizon, v, &s->eye[1]) <= 0 ? v : horizon;
            s->from_right[v] = (uint32_t)horizon;
            TRY(frame_poll(f, v));
        }
    }
    for (size_t edge = first, horizon = first; edge < last; edge++) {
        bool seen = s->sight.guard[0] != NO_GUARD && turn(f, horizon, edge + 1, &s->eye[0]) >= 0;
        TRY(report_edge(s, edge, horizon, seen ? edge + 1 : horizon));
        horizon = seen ? edge + 1 : horizon;
    }
    return ATG_OK;
}

static atg_status survey_all(survey *s, const sorted_guards *p) {
    frame *f = s->frame;
    size_t edge = 0; /* the first not yet reported */
    for (size_t i = p->from; i <= p->to; i++) {
        bool is_guard = i < p->to;
        s->sight.guard[0] = s->sight.guard[1];
        s->sight.guard[1] = is_guard ? p->guard[i] : NO_GUARD;
        point_set(&s->eye[0], &s->eye[1]);
        size_t left_of_guard = f->count;
        if (is_guard) {
            sorted_guards_point(p, f, i, &s->eye[1], s->sight.from);
            left_of_guard = vertices_before(f, &s->eye[1], STRICTLY_LEFT, edge);
        }
        if (left_of_guard > edge + 1) {
            TRY(survey_stretch(s, edge, left_of_guard - 1));
            edge = left_of_guard - 1;
        }
        /* A guard sees every edge that it stands over. */
        for (; is_guard && edge + 1 < f->count && compare_vertex(f, edge, &s->eye[1]) <= 0;
             edge++) {
            TRY(report_whole(s, edge, p->guard[i]));
        }
    }
    return ATG_OK;
}

atg_status survey_edges(frame *f, const sorted_guards *p, sight_fn *report, void *data) {
    survey s = {.frame = f, .report = report, .data = data, .sight.guard = {NO_GUARD, NO_GUARD}};
    s.from_right = calloc(f->count, sizeof(uint32_t));
    if (s.from_right == NULL) {
        return no_memory(f->context);
    }
    mpq_inits(s.sight.from, s.sight.to, NULL);
    point_init(&s.eye[0]);
    point_init(&s.eye[1]);
    atg_status status = survey_all(&s, p);
    point_clear(&s.eye[0]);
    point_clear(&s.eye[1]);
    mpq_clears(s.sight.from, s.sight.to, NULL);
    free(s.from_right);
    return status;
}

#include <atg/view.h>

#include "base/arithmetic.h"
#include "solve/intercept.h"
#include "view/sight.h"

typedef struct {
    atg_piece_fn *piece;
    void *data;
    mpq_t zero, one;
} cutter;

static void emit(const cutter *c, size_t edge, mpq_srcptr from, mpq_srcptr to, uint32_t guard) {
    if (mpq_cmp(from, to) < 0) {
        c->piece(c->data, edge, from, to, guard == NO_GUARD ? ATG_UNSEEN : guard);
    }
}

/* Where two guards see the same part, it goes to the one before. */
static atg_status cut_edge(void *data, const edge_sight *s) {
    const cutter *c = data;
    if (s->whole != NO_GUARD) {
        emit(c, s->edge, c->zero, c->one, s->whole);
        return ATG_OK;
    }
    emit(c, s->edge, c->zero, mpq_cmp(s->from, s->to) < 0 ? s->from : s->to, s->guard[1]);
    emit(c, s->edge, s->from, s->to, NO_GUARD);
    emit(c, s->edge, s->to, c->one, s->guard[0]);
    return ATG_OK;
}

atg_status atg_view_pieces(atg_context *context, const atg_instance *instance,
                           const atg_points *guards, atg_piece_fn *piece, void *data) {
    DEFAULT_FLOATS;
    TRY(instance_need_line(context, instance));
    cutter c = {.piece = piece, .data = data};
    mpq_inits(c.zero, c.one, NULL);
    mpq_set_ui(c.one, 1, 1);
    frame f;
    sorted_guards p = {0};
    atg_status status = frame_for(&f, context, instance);
    if (status == ATG_OK) {
        status = sorted_guards_init(&p, context, instance, guards, c.zero);
    }
    if (status == ATG_OK) {
        status = survey_edges(&f, &p, cut_edge, &c);
    }
    sorted_guards_clear(&p);
    frame_clear(&f);
    mpq_clears(c.zero, c.one, NULL);
    return status;
}

typedef struct {
    frame frame;
    size_t edge; /* of the latest witness */
    point witness, end;
    mpq_t place, height, low, high;
} locator;

static bool within(locator *l, const series *c, mpq_srcptr value) {
    series_get(c, l->edge, l->low);
    series_get(c, l->edge + 1, l->high);
    int above_one = mpq_cmp(value, l->low);
    int above_other = mpq_cmp(value, l->high);
    return (above_one >= 0 && above_other <= 0) || (above_one <= 0 && above_other >= 0);
}

/* Finds an edge that holds the witness. The point may be anywhere, so the filter is not asked. */
static bool locate(locator *l) {
    frame *f = &l->frame;
    size_t low = 0;
    for (size_t high = f->count - 2; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (exact_compare_vertex(f, middle + 1, &l->witness) < 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    for (l->edge = low; l->edge + 1 < f->count && within(l, &f->vertices->x, l->place); l->edge++) {
        if (exact_turn(f, l->edge, l->edge + 1, &l->witness) == 0 &&
            within(l, &f->vertices->y, l->height)) {
            return true;
        }
    }
    return false;
}

static atg_status list_intervals(locator *l, const standard_form *form, const atg_points *witnesses,
                                 atg_points *intervals) {
    atg_context *context = l->frame.context;
    for (size_t i = 0; i < points_count(witnesses); i++) {
        standard_map(form, witnesses, i, l->place, l->height);
        point_of_rationals(&l->witness, l->place, l->height);
        if (!locate(l)) {
            return FAIL(context, ATG_ERROR_INPUT, "the witness %s is not on the terrain",
                        points_label(witnesses, i).text);
        }
        for (size_t end = 0; end < 2; end++) {
            size_t vertex = l->edge + end;
            TRY(scan_for_intercept(&l->frame, &l->witness, &vertex, end == 0 ? LEFTWARD : RIGHTWARD,
                                   &l->end));
            point_place(&l->end, l->place);
            TRY(standard_add_line_point(context, form, l->place, intervals));
        }
    }
    return ATG_OK;
}

atg_status atg_view_intervals(atg_context *context, const atg_instance *instance,
                              const atg_points *witnesses, atg_points **intervals) {
    DEFAULT_FLOATS;
    *intervals = NULL;
    TRY(instance_need_line(context, instance));
    atg_points *made = atg_points_new();
    if (made == NULL) {
        return no_memory(context);
    }
    locator l = {0};
    point_init(&l.witness);
    point_init(&l.end);
    mpq_inits(l.place, l.height, l.low, l.high, NULL);
    atg_status status = frame_for(&l.frame, context, instance);
    if (status == ATG_OK) {
        status = list_intervals(&l, &instance->form, witnesses, made);
    }
    if (status == ATG_OK) {
        *intervals = made;
    } else {
        atg_points_free(made);
    }
    mpq_clears(l.place, l.height, l.low, l.high, NULL);
    point_clear(&l.witness);
    point_clear(&l.end);
    frame_clear(&l.frame);
    return status;
}

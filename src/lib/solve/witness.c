#include "solve/witness.h"

#include <assert.h>

#include "exact/rounding.h"
#include "exact/simplest.h"
#include "solve/intercept.h"

typedef struct {
    frame *frame;
    /* The latest witness: this vertex, or if `inside`, `fraction` along the edge from it. */
    size_t vertex;
    bool inside;
    mpq_t fraction;
    point witness, opening, guard;
    mpq_t x, y;
} search;

/* A short number between `low` and `high`, near `low`: whatever lies beyond it is room that the
 * next witness loses. Taking half of a small room each time would make the witnesses grow, so the
 * share taken shrinks with the room. Any share would be correct. Overwrites `high`. */
static void choose_in_room(mpq_ptr low, mpq_ptr high) {
    enum {
        /* A room of about 2^-this of the edge, or more, is ample, and gives up half. */
        AMPLE_ROOM_BITS = 6,
        /* Each bit less room halves the share, down to 2^-this: the loss is then nothing, even
         * over the most witnesses there can be, and a smaller share only makes the number longer.
         */
        LEAST_SHARE_BITS = 40,
    };
    mpq_sub(high, high, low);
    long bits = -rational_bits(high) - AMPLE_ROOM_BITS;
    bits = bits < 1 ? 1 : bits > LEAST_SHARE_BITS ? LEAST_SHARE_BITS : bits;
    mpq_div_2exp(high, high, (mp_bitcnt_t)bits);
    mpq_add(high, high, low);
    short_between(low, low, high);
}

static size_t vertices_behind(const search *s) {
    return s->frame->count - 1 - s->vertex;
}

/* Sets `s->opening` to the first place that sees the latest witness, and `horizon` to the vertex
 * that limits the view from there back to the edge. */
static atg_status look_back(search *s, size_t edge, size_t *horizon) {
    frame *f = s->frame;
    if (!s->inside) {
        point_of_vertex(f, &s->witness, s->vertex);
    }
    size_t v = s->vertex;
    TRY(scan_for_intercept(f, &s->witness, &v, LEFTWARD, &s->opening));
    /* The latest witness is hidden from the next guard, and so from `s->guard` (Lemma 3). */
    assert(in_order(f, &s->guard, &s->opening, STRICTLY_LEFT));
    v = *horizon = vertices_before(f, &s->opening, STRICTLY_LEFT, v) - 1;
    assert(edge < v);
    while (v-- > edge + 1) {
        *horizon = turn(f, *horizon, v, &s->opening) <= 0 ? v : *horizon;
        TRY(frame_poll(f, f->count - 1 - v));
    }
    return ATG_OK;
}

/* Moves to a point of the shadow `why`, cast from `s->guard`, that is blind to all that the latest
 * witness sees. `horizon` is from look_back. Returns false if there is no such point. */
static bool witness_in_shadow(search *s, cause why, size_t horizon) {
    frame *f = s->frame;
    size_t edge = s->vertex = why.vertex;
    s->inside = turn(f, horizon, edge, &s->opening) <= 0;
    if (!s->inside) {
        return true;
    }
    if (horizon == edge + 1) {
        return false;
    }
    shadow_fraction(f, s->fraction, &s->opening, horizon, edge);
    shadow_fraction(f, s->x, &s->guard, why.horizon, edge);
    if (mpq_cmp(s->fraction, s->x) >= 0) {
        return false;
    }
    choose_in_room(s->fraction, s->x);
    assert(mpq_sgn(s->fraction) > 0 && mpq_cmp_ui(s->fraction, 1, 1) < 0);
    points_between(f->vertices, edge, s->fraction, s->x, s->y);
    point_of_rationals(&s->witness, s->x, s->y);
    return true;
}

/* The witness of Lemma 6, but with its epsilon computed. */
static atg_status next_witness(search *s, const guard_list *guards, size_t index, bool *found) {
    cause why = guards_cause(guards, index);
    if (why.horizon == NO_VERTEX || index + 1 == guards_count(guards)) {
        s->vertex = why.vertex;
        s->inside = false;
        return ATG_OK;
    }
    assert(index > 0); /* no guard casts a shadow before the first */
    series_get_unreduced(&guards->places, index - 1, mpq_numref(s->x), mpq_denref(s->x));
    point_on_line(s->frame, &s->guard, s->x);
    size_t horizon;
    TRY(look_back(s, why.vertex, &horizon));
    *found = witness_in_shadow(s, why, horizon);
    return ATG_OK;
}

static atg_status record(search *s, const atg_points *shown, atg_points *witnesses) {
    atg_context *context = s->frame->context;
    if (!s->inside) {
        return points_add_copy(context, witnesses, shown, s->vertex);
    }
    if (shown != s->frame->vertices) {
        points_between(shown, s->vertex, s->fraction, s->x, s->y);
    }
    TRY(atg_points_add(context, witnesses, s->x, s->y));
    if (series_within_limit(context, &witnesses->x) != ATG_OK ||
        series_within_limit(context, &witnesses->y) != ATG_OK) {
        return FAIL(context, ATG_ERROR_LIMIT,
                    "%s, all of them witnesses, so there is no certificate. `atg solve --no-check` "
                    "still gives the optimum and the guards; with --json, add --no-witnesses",
                    context->message);
    }
    return frame_keep(s->frame, s->fraction, vertices_behind(s));
}

static atg_status place_witnesses(search *s, const guard_list *guards, const atg_points *shown,
                                  atg_points *witnesses, bool *found) {
    *found = true;
    for (size_t i = guards_count(guards); i-- > 0;) {
        TRY(next_witness(s, guards, i, found));
        if (!*found) {
            break;
        }
        TRY(record(s, shown, witnesses));
        TRY(frame_poll(s->frame, vertices_behind(s)));
    }
    return ATG_OK;
}

atg_status find_witnesses(frame *f, const guard_list *guards, const atg_points *shown,
                          atg_points *witnesses, bool *found) {
    search s = {.frame = f};
    mpq_inits(s.fraction, s.x, s.y, NULL);
    point_init(&s.witness);
    point_init(&s.opening);
    point_init(&s.guard);
    frame_begin(f, "placing witnesses");
    atg_status status = frame_end(f, place_witnesses(&s, guards, shown, witnesses, found));
    if (!*found) {
        points_clear(witnesses);
    }
    series_reverse(&witnesses->x);
    series_reverse(&witnesses->y);
    point_clear(&s.witness);
    point_clear(&s.opening);
    point_clear(&s.guard);
    mpq_clears(s.fraction, s.x, s.y, NULL);
    return status;
}

#include "solve/witness.h"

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
 * share taken shrinks with the room. Overwrites `high`. */
static void choose_in_room(mpq_ptr low, mpq_ptr high) {
    mpq_sub(high, high, low);
    long share_bits = -rational_bits(high) - 6;
    mpq_div_2exp(high, high, (mp_bitcnt_t)(share_bits < 1 ? 1 : share_bits > 40 ? 40 : share_bits));
    mpq_add(high, high, low);
    short_between(low, low, high);
}

/* Moves to a point of the shadow `why`, cast from `s->guard`, that is blind to all that the latest
 * witness sees. Returns false if there is none. */
static bool witness_in_shadow(search *s, cause why) {
    frame *f = s->frame;
    if (!s->inside) {
        point_of_vertex(f, &s->witness, s->vertex);
    }
    /* Look back from the first place that sees the latest witness. */
    size_t horizon = scan_for_intercept(f, &s->witness, s->vertex, LEFTWARD, &s->opening);
    horizon = vertices_before(f, &s->opening, STRICTLY_LEFT, horizon) - 1;
    size_t edge = why.vertex;
    for (size_t v = horizon; v-- > edge + 1;) {
        horizon = turn(f, horizon, v, &s->opening) <= 0 ? v : horizon;
    }
    s->vertex = edge;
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
    points_between(f->vertices, edge, s->fraction, s->x, s->y);
    point_of_rationals(&s->witness, s->x, s->y);
    return true;
}

static bool next_witness(search *s, const guard_list *guards, size_t index) {
    cause why = guards_cause(guards, index);
    if (why.horizon == NO_VERTEX || index + 1 == guards_count(guards)) {
        s->vertex = why.vertex;
        s->inside = false;
        return true;
    }
    series_get_unreduced(&guards->places, index - 1, mpq_numref(s->x), mpq_denref(s->x));
    point_on_line(s->frame, &s->guard, s->x);
    return witness_in_shadow(s, why);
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
    TRY(series_within_limit(context, &witnesses->x));
    return series_within_limit(context, &witnesses->y);
}

atg_status find_witnesses(frame *f, const guard_list *guards, const atg_points *shown,
                          atg_points *witnesses, bool *found) {
    static const char task[] = "placing witnesses";
    search s = {.frame = f};
    mpq_inits(s.fraction, s.x, s.y, NULL);
    point_init(&s.witness);
    point_init(&s.opening);
    point_init(&s.guard);
    atg_status status = ATG_OK;
    size_t count = guards_count(guards);
    bool reported = false;
    *found = true;
    for (size_t i = count; status == ATG_OK && *found && i-- > 0;) {
        *found = next_witness(&s, guards, i);
        status = *found ? record(&s, shown, witnesses) : ATG_OK;
        if (is_slow(s.fraction)) {
            context_progress(f->context, task, count - 1 - i, count);
            reported = true;
        }
    }
    if (reported) {
        context_progress(f->context, task, count, count);
    }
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

#include "audit/box.h"

#include <assert.h>
#include <stdlib.h>

#include "base/limits.h"

/* Each of three clips can add a corner. */
enum { MOST_CORNERS = 7 };

typedef struct {
    mpq_t at[MOST_CORNERS][2]; /* place and height, counter-clockwise */
    size_t count;
} outline;

typedef struct {
    frame *frame;
    const atg_instance *instance;
    box_rule rule;
    bool capped, mirrored;
    size_t guard, most_eyes;
    eye_list eyes;
    bool *under; /* for each edge: it lies straight under a box */
    outline box, clipped;
    atg_points corners; /* in the user's coordinates */
    point end[2], crossing;
    triple side;
    mpq_t range[2], ceiling, x, y;
} surveyor;

static void outline_init(outline *o) {
    for (size_t i = 0; i < MOST_CORNERS; i++) {
        mpq_inits(o->at[i][0], o->at[i][1], NULL);
    }
}

static void outline_clear(outline *o) {
    for (size_t i = 0; i < MOST_CORNERS; i++) {
        mpq_clears(o->at[i][0], o->at[i][1], NULL);
    }
}

static int compare(mpq_srcptr a, mpq_srcptr b) {
    int order = mpq_cmp(a, b);
    return (order > 0) - (order < 0);
}

/* Cuts off what lies past `bound` on one axis, in the direction `outward`. */
static void clip(surveyor *s, size_t axis, mpq_srcptr bound, int outward) {
    outline *from = &s->box;
    outline *to = &s->clipped;
    to->count = 0;
    for (size_t i = 0; i < from->count; i++) {
        mpq_t *a = from->at[i];
        mpq_t *b = from->at[(i + 1) % from->count];
        int side = outward * compare(a[axis], bound);
        if (side <= 0) {
            assert(to->count < MOST_CORNERS);
            mpq_set(to->at[to->count][0], a[0]);
            mpq_set(to->at[to->count++][1], a[1]);
        }
        if (side * outward * compare(b[axis], bound) < 0) {
            assert(to->count < MOST_CORNERS);
            mpq_t *made = to->at[to->count++];
            mpq_sub(s->x, bound, a[axis]);
            mpq_sub(s->y, b[axis], a[axis]);
            mpq_div(s->x, s->x, s->y);
            mpq_sub(s->y, b[!axis], a[!axis]);
            mpq_mul(s->y, s->y, s->x);
            mpq_add(made[!axis], a[!axis], s->y);
            mpq_set(made[axis], bound);
        }
    }
    outline kept = *from;
    *from = *to;
    *to = kept;
}

/* The guard's box in the standard form, within the terrain's width and under the line. */
static atg_status make_box(surveyor *s, const atg_points *guards) {
    points_clear(&s->corners);
    for (size_t i = 0; i < 4; i++) {
        atg_points_get(guards, s->guard, s->x, s->y);
        (i == 1 || i == 2 ? mpq_add : mpq_sub)(s->x, s->x, s->rule.reach[0]);
        (i >= 2 ? mpq_add : mpq_sub)(s->y, s->y, s->rule.reach[1]);
        TRY(atg_points_add(s->frame->context, &s->corners, s->x, s->y));
        mpq_t *corner = s->box.at[s->mirrored ? 3 - i : i];
        eye_map(s->instance, &s->corners, i, corner[0], corner[1]);
        frame_book(s->frame,
                   eye_map_steps(s->instance) +
                       steps_to_keep(rational_words(s->x) + rational_words(s->y)) +
                       steps_to_multiply(rational_words(corner[1]), rational_words(s->ceiling)));
    }
    s->box.count = 4;
    clip(s, 0, s->range[0], -1);
    clip(s, 0, s->range[1], 1);
    if (s->capped) {
        clip(s, 1, s->ceiling, 1);
    }
    return ATG_OK;
}

static atg_status add_eye(surveyor *s, mpq_srcptr place, mpq_srcptr height) {
    if (eye_count(&s->eyes) >= s->most_eyes) {
        return FAIL(s->frame->context, ATG_ERROR_LIMIT,
                    "the tolerance is so wide that the guards' boxes meet the terrain more than "
                    "the limit of %zu times",
                    LIMIT_BOX_CROSSINGS);
    }
    return eye_list_add(&s->eyes, s->frame, false, place, height, s->guard);
}

static bool is_between_ends(surveyor *s, const point *p) {
    return compare_points(s->frame, p, &s->end[0]) >= 0 &&
           compare_points(s->frame, p, &s->end[1]) <= 0;
}

/* Positive if a vertex is above the side. */
static int side_of_vertex(surveyor *s, size_t v) {
    return -exact_turn_of_points(s->frame, &s->end[0], v, &s->end[1]);
}

/* Adds an eye where the side meets an edge, if it does. */
static atg_status add_crossing(surveyor *s, size_t edge) {
    frame *f = s->frame;
    frame_vertex(f, edge, &f->work[0]);
    frame_vertex(f, edge + 1, &f->work[1]);
    triple_cross(&f->work[2], &f->work[0], &f->work[1]);
    triple_cross(&f->work[3], &s->side, &f->work[2]);
    frame_book(f, 2 * steps_to_keep(triple_words(&f->work[3])));
    triple_make_point(&f->work[3]);
    triple_coordinate(&f->work[3], 0, s->x);
    triple_coordinate(&f->work[3], 1, s->y);
    point_of_rationals(&s->crossing, s->x, s->y);
    return is_between_ends(s, &s->crossing) ? add_eye(s, s->x, s->y) : ATG_OK;
}

/* A piece of a side that is in the open sees what its two ends see, and what lies straight under
 * it. The side's own ends are eyes already. */
static atg_status survey_side(surveyor *s, mpq_t left[2], mpq_t right[2]) {
    frame *f = s->frame;
    point_of_rationals(&s->end[0], left[0], left[1]);
    point_of_rationals(&s->end[1], right[0], right[1]);
    triple_cross(&s->side, &s->end[0].exact, &s->end[1].exact);
    size_t first = vertices_before_by_halving(f, &s->end[0], STRICTLY_LEFT);
    size_t past = vertices_before_by_halving(f, &s->end[1], AT_OR_LEFT);
    size_t edge = first > 0 ? first - 1 : 0;
    for (int from = side_of_vertex(s, edge); edge < past && edge + 1 < f->count; edge++) {
        TRY(frame_poll(f, edge));
        int to = side_of_vertex(s, edge + 1);
        s->under[edge] |= edge >= first && edge + 1 < past && from <= 0 && to <= 0;
        if (from != to && from * to <= 0) {
            TRY(add_crossing(s, edge));
        }
        from = to;
    }
    return ATG_OK;
}

/* Raising an eye loses nothing, so only the upper sides matter: those that run to the left. */
static atg_status survey_box(surveyor *s) {
    size_t count = s->box.count;
    bool has_width = false;
    for (size_t i = 0; i < count; i++) {
        has_width |= !mpq_equal(s->box.at[i][0], s->box.at[0][0]);
    }
    for (size_t i = 0; i < count; i++) {
        mpq_t *before = s->box.at[(i + count - 1) % count];
        mpq_t *corner = s->box.at[i];
        mpq_t *after = s->box.at[(i + 1) % count];
        bool starts_upper_side = mpq_cmp(after[0], corner[0]) < 0;
        if (!has_width || starts_upper_side || mpq_cmp(corner[0], before[0]) < 0) {
            TRY(add_eye(s, corner[0], corner[1]));
        }
        TRY(starts_upper_side ? survey_side(s, after, corner) : ATG_OK);
    }
    return ATG_OK;
}

static atg_status unite(const surveyor *s, coverage *seen, const uint32_t *order, bool *covers) {
    size_t count = eye_count(&s->eyes);
    for (size_t edge = 0; edge + 1 < s->frame->count; edge++) {
        TRY(s->under[edge] ? coverage_add_edge(seen, edge, 0) : ATG_OK);
    }
    for (size_t i = 0; i < count; i++) {
        TRY(coverage_add(seen, order[i]));
        context_progress(s->frame->context, "applying the tolerance", i + 1, count);
    }
    *covers = coverage_is_complete(seen);
    return *covers || s->rule.report == NULL ? ATG_OK
                                             : coverage_survey(seen, s->rule.report, s->rule.data);
}

static atg_status decide(surveyor *s, const atg_points *guards, bool *stray, bool *covers) {
    frame *f = s->frame;
    point_place(&f->start, s->range[0]);
    point_place(&f->end, s->range[1]);
    mpq_set_d(s->ceiling, s->rule.headroom);
    mpq_add(s->ceiling, s->ceiling, f->altitude);
    for (s->guard = 0; s->guard < points_count(guards); s->guard++) {
        size_t before = eye_count(&s->eyes);
        TRY(frame_poll(f, s->guard));
        TRY(make_box(s, guards));
        TRY(survey_box(s));
        context_progress(f->context, "placing the guards' boxes", s->guard + 1,
                         points_count(guards));
        stray[s->guard] = eye_count(&s->eyes) == before;
    }
    coverage seen;
    uint32_t *order = coverage_order(&s->eyes);
    atg_status status = coverage_init(&seen, f, &s->eyes);
    if (status == ATG_OK) {
        status = order != NULL ? unite(s, &seen, order, covers) : no_memory(f->context);
    }
    coverage_clear(&seen);
    free(order);
    return status;
}

atg_status boxes_cover(frame *f, const atg_instance *instance, const atg_points *guards,
                       box_rule rule, bool *stray, bool *covers) {
    surveyor s = {.frame = f,
                  .instance = instance,
                  .rule = rule,
                  .capped = instance_has_line(instance),
                  .mirrored = instance_is_mirrored(instance),
                  .most_eyes = LIMIT_BOX_CROSSINGS + MOST_CORNERS * points_count(guards),
                  .under = calloc(f->count, sizeof(bool))};
    if (s.under == NULL) {
        return no_memory(f->context);
    }
    outline_init(&s.box);
    outline_init(&s.clipped);
    point_init(&s.end[0]);
    point_init(&s.end[1]);
    point_init(&s.crossing);
    triple_init(&s.side);
    mpq_inits(s.range[0], s.range[1], s.ceiling, s.x, s.y, NULL);
    atg_status status = decide(&s, guards, stray, covers);
    mpq_clears(s.range[0], s.range[1], s.ceiling, s.x, s.y, NULL);
    triple_clear(&s.side);
    point_clear(&s.crossing);
    point_clear(&s.end[1]);
    point_clear(&s.end[0]);
    outline_clear(&s.clipped);
    outline_clear(&s.box);
    points_clear(&s.corners);
    eye_list_clear(&s.eyes);
    free(s.under);
    return status;
}

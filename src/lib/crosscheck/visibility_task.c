/* The task "visibility": the region of a polygon that an eye sees. */
#include <math.h>

#include "crosscheck/free_tasks.h"
#include "crosscheck/pose.h"
#include "exact/print.h"
#include "view/region.h"

/* Under a high line, an eye can see most of a large polygon. */
static atg_status pose(builder *b) {
    profile *p = &b->profile;
    range heights = profile_range(p, Y);
    double lift = (heights.most - heights.least) * draw(b, 1, (int64_t)p->count);
    if (one_in(b, 2) && lift < 0x1p45) {
        p->altitude[0] += lift;
        p->altitude[1] += lift;
    }
    TRY(pose_mountain(b));
    pose_eye(b, EYE_UNDER_CHORD);
    pose_ring(b);
    return ATG_OK;
}

typedef struct {
    atg_context *context;
    const atg_case *asked;
    const atg_points *ring;
    pair reach, centre;
    region_difference found;
} examiner;

static atg_status seek(examiner *e, double lift, region_difference sought) {
    atg_view *view;
    TRY(case_view(e->context, e->asked, lift, &view));
    atg_status status = regions_compare(e->context, e->ring, atg_view_polygon(view), &e->reach,
                                        sought, &e->found, &e->centre);
    atg_view_free(view);
    return status;
}

static void describe(const examiner *e, verdict *v) {
    enum { DIGITS = 17 };
    *v = (verdict){0};
    if (e->found == REGION_EITHER) {
        conclude(v, KIND_VIEW, "the polygon is not exactly the one that is seen");
    } else {
        conclude(v, KIND_VIEW, "(%s, %s) is %s the polygon",
                 rational_decimal(e->centre.at[X], DIGITS, ROUND_NEAREST).text,
                 rational_decimal(e->centre.at[Y], DIGITS, ROUND_NEAREST).text,
                 e->found == REGION_EXCESS ? "hidden, but inside" : "seen, but outside");
    }
}

/* The box that is found first lies against a side. A wider one names a point that a picture shows,
 * if there is room for it. */
static atg_status name_a_clear_point(examiner *e, verdict *v) {
    enum { WIDEST_BITS = 3, NARROWEST_BITS = 12 };
    e->found = REGION_SAME;
    for (int bits = WIDEST_BITS; e->found == REGION_SAME && bits <= NARROWEST_BITS; bits += 3) {
        for (int axis = X; axis <= Y; axis++) {
            range r = profile_range(&e->asked->profile, axis);
            mpq_set_d(e->reach.at[axis], ldexp(2, ilogb(r.most / 2 - r.least / 2) - bits));
        }
        TRY(seek(e, 0, REGION_EITHER));
    }
    if (e->found != REGION_SAME) {
        describe(e, v);
    }
    return ATG_OK;
}

/* Raising the eye loses nothing, so a marginal answer lies between two views. */
static atg_status examine(examiner *e, const leeway *allowed, verdict *v) {
    reach_of(e->asked, allowed, false, &e->reach);
    TRY(seek(e, 0, REGION_EITHER));
    if (e->found == REGION_SAME) {
        return ATG_OK;
    }
    describe(e, v);
    reach_of(e->asked, allowed, true, &e->reach);
    TRY(seek(e, hair_upward(e->asked), REGION_EXCESS));
    if (e->found == REGION_SAME) {
        TRY(seek(e, -hair_upward(e->asked), REGION_LACK));
    }
    v->marginal = e->found == REGION_SAME;
    if (v->marginal || allowed->terse) {
        return ATG_OK;
    }
    describe(e, v);
    return name_a_clear_point(e, v);
}

static atg_status judge(atg_context *context, const atg_case *asked, const atg_points *rows,
                        const leeway *allowed, verdict *v) {
    if (points_count(rows) == 0) {
        conclude(v, KIND_VIEW, "the polygon has no vertices");
        return ATG_OK;
    }
    examiner e = {.context = context, .asked = asked, .ring = rows};
    pair_init(&e.reach);
    pair_init(&e.centre);
    atg_status status = examine(&e, allowed, v);
    pair_clear(&e.reach);
    pair_clear(&e.centre);
    return status;
}

static atg_status solve(atg_context *context, const atg_case *asked, atg_points *rows) {
    atg_view *view;
    TRY(case_view(context, asked, 0, &view));
    const atg_points *ring = atg_view_polygon(view);
    atg_status status = ATG_OK;
    for (size_t i = 0; status == ATG_OK && i < points_count(ring); i++) {
        status = points_add_copy(context, rows, ring, i);
    }
    atg_view_free(view);
    return status;
}

const task visibility_task = {
    .name = "visibility",
    .ring = true,
    .has_eye = true,
    .columns = 2,
    .pose = pose,
    .admit = admit_eye,
    .read = read_printed_view,
    .judge = judge,
    .solve = solve,
    .simplify = simplify_free,
};

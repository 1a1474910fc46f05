#include "crosscheck/free_tasks.h"

#include <math.h>

#include "exact/rounding.h"
#include "terrain/instance.h"
#include "view/view.h"

void reach_of(const atg_case *asked, const leeway *allowed, bool with_hair, pair *reach) {
    double hair[2] = {0, 0};
    if (with_hair) {
        profile_hair(&asked->profile, hair);
    }
    for (int axis = X; axis <= Y; axis++) {
        mpq_set_d(reach->at[axis], hair[axis]);
        mpq_add(reach->at[axis], reach->at[axis],
                axis == X ? allowed->tolerance : allowed->tolerance_y);
    }
}

double hair_upward(const atg_case *asked) {
    double hair[2];
    profile_hair(&asked->profile, hair);
    if (!asked->profile.ring) {
        return hair[Y];
    }
    const linear *height = &asked->instance->form.height;
    return fabs(rational_to_double(height->a, ROUND_NEAREST)) * hair[X] +
           fabs(rational_to_double(height->b, ROUND_NEAREST)) * hair[Y];
}

/* How many of a terrain's vertices are on the left of a bound, or with `closed` on it too. */
static size_t count_before(const profile *p, double bound, bool closed) {
    size_t low = 0;
    for (size_t high = p->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (p->at[middle][X] < bound || (closed && p->at[middle][X] == bound)) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

bool is_on_boundary(const atg_case *asked, const pair *p, const pair *reach) {
    const profile *chain = &asked->profile;
    pair end[2];
    band b;
    pair_init(&end[0]);
    pair_init(&end[1]);
    band_init(&b);
    mpq_sub(end[0].at[X], p->at[X], reach->at[X]);
    mpq_add(end[1].at[X], p->at[X], reach->at[X]);
    double least = rational_to_double(end[0].at[X], ROUND_DOWN);
    double most = rational_to_double(end[1].at[X], ROUND_UP);
    size_t first = chain->ring ? 0 : count_before(chain, least, false);
    size_t past = chain->ring ? chain->count : count_before(chain, most, true);
    bool near = false;
    for (size_t v = first - (first > 0); !near && v < past && v + !chain->ring < chain->count;
         v++) {
        const double *at[2] = {chain->at[v], chain->at[(v + 1) % chain->count]};
        if (fmin(at[0][X], at[1][X]) <= most && fmax(at[0][X], at[1][X]) >= least) {
            pair_set_doubles(&end[0], at[0]);
            pair_set_doubles(&end[1], at[1]);
            band_set(&b, &end[0], &end[1], reach);
            near = band_holds(&b, p);
        }
    }
    band_clear(&b);
    pair_clear(&end[0]);
    pair_clear(&end[1]);
    return near;
}

atg_status case_view(atg_context *context, const atg_case *asked, double lift, atg_view **view) {
    pair eye;
    pair_init(&eye);
    pair_set_doubles(&eye, asked->profile.eye);
    atg_status status = view_lifted(context, asked->instance, eye.at[X], eye.at[Y], lift, view);
    pair_clear(&eye);
    return status;
}

atg_status admit_eye(atg_context *context, atg_case *asked) {
    const double *at = asked->profile.eye;
    if (!isfinite(at[X]) || !isfinite(at[Y])) {
        return FAIL(context, ATG_ERROR_INPUT, "the eye is not finite");
    }
    atg_view *view;
    TRY(case_view(context, asked, 0, &view));
    atg_view_free(view);
    pair eye;
    pair zero;
    pair_init(&eye);
    pair_init(&zero);
    pair_set_doubles(&eye, at);
    asked->wider |= is_on_boundary(asked, &eye, &zero) ? WIDER_TOUCHING : 0;
    pair_clear(&eye);
    pair_clear(&zero);
    return ATG_OK;
}

/* Takes from one axis the whole multiple of the other that comes nearest to levelling a side. */
static void shear(profile *p, int axis, const double *from, const double *to) {
    double factor = round((to[axis] - from[axis]) / (to[!axis] - from[!axis]));
    for (size_t i = 0; isfinite(factor) && i < profile_values(p, axis); i++) {
        *profile_value(p, axis, i) -= factor * *profile_value(p, !axis, i);
    }
    profile_map(p, axis, 1, -profile_range(p, axis).least);
}

bool simplify_free(const atg_case *asked, size_t move, profile *p) {
    enum { MOST_SIDES = 16 };
    const profile *old = &asked->profile;
    if (p->ring && move < 2 * p->count && p->count <= MOST_SIDES) {
        shear(p, (int)(move % 2), old->at[move / 2], old->at[(move / 2 + 1) % p->count]);
        return true;
    }
    if (!p->ring && p->has_eye && move < 2 && p->count > 2) {
        profile_remove(p, move * (p->count - 1), 1);
        p->eye[X] = fmin(fmax(p->eye[X], p->at[0][X]), p->at[p->count - 1][X]);
        return true;
    }
    return false;
}

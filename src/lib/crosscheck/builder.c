#include "crosscheck/builder.h"

#include <float.h>
#include <math.h>

#include "crosscheck/families.h"
#include "solve/solution.h"

/* Whole numbers stay below this, so that sums of a few are exact. */
static const double longest = 0x1p50;

static double greatest(const profile *p, int axis) {
    range r = profile_range(p, axis);
    return fmax(-r.least, r.most);
}

bool builder_stretch(builder *b, int axis, mpq_srcptr value, double *whole) {
    if (mpz_cmp_d(mpq_denref(value), longest) > 0 || mpz_cmpabs_d(mpq_numref(value), longest) > 0) {
        return false;
    }
    double factor = mpz_get_d(mpq_denref(value));
    if (factor > 1 &&
        ((axis == X && b->regular) || factor * greatest(&b->profile, axis) > longest)) {
        return false;
    }
    profile_map(&b->profile, axis, factor, 0);
    *whole = mpz_get_d(mpq_numref(value));
    return true;
}

bool builder_set(builder *b, int axis, size_t index, mpq_srcptr value) {
    double whole;
    if ((axis == X && b->regular && index < b->profile.count) ||
        !builder_stretch(b, axis, value, &whole)) {
        return false;
    }
    *profile_value(&b->profile, axis, index) = whole;
    b->pivot_axis = axis;
    b->pivot = index;
    return true;
}

atg_status builder_guards(builder *b, atg_points *guards) {
    atg_instance *instance;
    atg_solution *solution;
    TRY(profile_instance(b->context, &b->profile, &instance));
    atg_status status =
        solve_unchecked(b->context, instance, (solve_request){.no_witnesses = true}, &solution);
    if (status == ATG_OK) {
        *guards = solution->guards;
        solution->guards = (atg_points){0};
        atg_solution_free(solution);
    }
    atg_instance_free(instance);
    return status;
}

/* Puts some lines very low, and some very high. */
static void vary_line(builder *b) {
    profile *p = &b->profile;
    range heights = profile_range(p, Y);
    double factor = ldexp(1, (int)draw(b, 1, b->tied ? 8 : 44));
    if (!one_in(b, 5) || factor * greatest(p, Y) > longest / 4) {
        return;
    }
    if (one_in(b, 3)) {
        p->altitude[0] = heights.most + (heights.most - heights.least) * factor;
    } else {
        profile_map(p, Y, factor, 0);
        p->altitude[0] = profile_top(p) + 1;
    }
    p->altitude[1] = p->altitude[0];
}

/* Stands some edges upright, but never beside another such edge, and never the last. */
static void add_walls(builder *b) {
    double(*at)[2] = b->profile.at;
    for (size_t i = 1; i + 1 < b->profile.count; i++) {
        if ((i == 1 || at[i - 2][X] < at[i - 1][X]) && at[i][X] < at[i + 1][X] &&
            at[i][Y] != at[i - 1][Y] && one_in(b, 3)) {
            at[i][X] = at[i - 1][X];
        }
    }
}

static void widen(builder *b) {
    profile *p = &b->profile;
    if (one_in(b, 4) && (b->wider & WIDER_WALLS) != 0) {
        add_walls(b);
    }
    if (one_in(b, 4) && (b->wider & WIDER_TOUCHING) != 0) {
        p->altitude[0] = p->altitude[1] = profile_top(p);
    }
    if (one_in(b, 4) && (b->wider & WIDER_SLANTED) != 0) {
        range heights = profile_range(p, Y);
        double rise = ceil(fmin(heights.most - heights.least + 1, longest) * draw(b, 1, 8) / 8);
        p->altitude[one_in(b, 2)] += rise;
    }
}

atg_status builder_start(builder *b, size_t family, size_t vertices) {
    profile *p = &b->profile;
    *p = (profile){.has_line = true, .at = p->at, .room = p->room};
    TRY(family_make(b, family, vertices));
    for (size_t i = 0; b->regular && i < p->count; i++) {
        p->at[i][X] = (double)i;
    }
    if (!family_keeps_line(family)) {
        vary_line(b);
    }
    widen(b);
    b->pivot_axis = Y; /* small whole numbers hold ties of their own */
    b->pivot = random_index(&b->random, p->count);
    return ATG_OK;
}

void builder_mirror(builder *b) {
    profile *p = &b->profile;
    if (one_in(b, is_large(b) ? 4 : 3)) {
        profile_mirror(p);
        profile_map(p, X, 1, -p->at[0][X]);
        b->pivot = p->count - 1 - b->pivot;
    }
}

/* Half are for epsilons of every usual size. The others are by an ulp, for inexact arithmetic; and
 * near 0, by less than a difference of two coordinates can hold. */
void builder_nudge(builder *b, int side) {
    profile *p = &b->profile;
    if (b->pivot >= profile_values(p, b->pivot_axis)) {
        return;
    }
    double *value = profile_value(p, b->pivot_axis, b->pivot);
    range r = profile_range(p, b->pivot_axis);
    double step = profile_ulp(p, b->pivot_axis);
    if (one_in(b, 2) && r.most > r.least) {
        step = fmax(step, ldexp(1, ilogb(r.most - r.least) - (int)draw(b, 12, 44)));
    } else if (*value == 0) {
        step = ldexp(step, -(int)draw(b, 2, 20));
    } else {
        step = ldexp(DBL_EPSILON, ilogb(*value));
    }
    *value += side * (b->whole ? fmax(step, 1) : step);
}

/* The shrinking moves that keep the points, and make their numbers plainer. */
#include "crosscheck/shrink.h"

#include <math.h>

static profile *best(const shrinker *s) {
    return &s->best->asked.profile;
}

/* Counts each number in steps from `origin`, rounds the count, and gives it another step and
 * origin.
 */
static bool try_grid(shrinker *s, int axis, double origin, double step, double new_origin,
                     double new_step) {
    profile *d = shrinker_draft(s);
    for (size_t i = 0; i < profile_values(d, axis); i++) {
        double *value = profile_value(d, axis, i);
        *value = fma(round((*value - origin) / step), new_step, new_origin) + 0;
    }
    return shrinker_try(s);
}

static bool try_map(shrinker *s, int axis, double factor, double offset) {
    profile_map(shrinker_draft(s), axis, factor, offset);
    return shrinker_try(s);
}

/* The coarsest grid that holds every number, and so keeps every tie. fmod is exact. */
static double common_step(profile *p, int axis, double origin) {
    double step = 0;
    for (size_t i = 0; i < profile_values(p, axis); i++) {
        double rest = *profile_value(p, axis, i) - origin;
        while (rest > 0 && isfinite(rest)) {
            double smaller = fmod(step, rest);
            step = rest;
            rest = smaller;
        }
    }
    return step;
}

static double power_below(double value) {
    return ldexp(1, ilogb(value));
}

/* Tries whole numbers from 0. If the fault lies in the place or the scale, those are kept. */
static bool try_step(shrinker *s, int axis, double origin, double step) {
    if (!(step > 0) || !isfinite(step)) {
        return false;
    }
    double plain_step = power_below(step);
    double steps = round(origin / step);
    return try_grid(s, axis, origin, step, 0, 1) ||
           (steps != 0 && try_grid(s, axis, origin, step, steps, 1)) ||
           try_grid(s, axis, origin, step, round(origin / plain_step) * plain_step, plain_step);
}

/* Ever finer grids, from the coarsest. */
static bool coarsen(shrinker *s, int axis) {
    enum { FINEST = 4096 };
    range r = profile_range(best(s), axis);
    double extent = r.most - r.least;
    double exact = common_step(best(s), axis, r.least);
    if (exact != 1 && try_step(s, axis, r.least, exact)) {
        return true;
    }
    for (int steps = 1; steps < FINEST && extent / steps > exact; steps += 1 + steps / 3) {
        if (try_step(s, axis, r.least, extent / steps)) {
            return true;
        }
    }
    return false;
}

/* Both go by powers of 2, in the longest strides that still fail. */
static bool bring_near(shrinker *s, int axis) {
    bool changed = false;
    for (int bits = 64; bits > 0; bits /= 2) {
        double least = profile_range(best(s), axis).least;
        changed |= try_map(s, axis, 1, trunc(ldexp(least, -bits)) - least);
    }
    return changed;
}

static bool rescale(shrinker *s, int axis) {
    bool changed = false;
    for (int bits = 64; bits > 0; bits /= 2) {
        changed |= try_map(s, axis, ldexp(1, bits), 0) || try_map(s, axis, ldexp(1, -bits), 0);
    }
    return changed;
}

bool shrink_axis(shrinker *s, int axis) {
    bool changed = try_map(s, axis, 1, -profile_range(best(s), axis).least);
    changed |= coarsen(s, axis);
    changed |= bring_near(s, axis);
    return rescale(s, axis) || changed;
}

static bool is_altitude(const profile *p, int axis, size_t index) {
    return axis == Y && index >= p->count + p->has_eye;
}

/* A level line stays level. */
static bool try_value(shrinker *s, int axis, size_t index, double to) {
    profile *d = shrinker_draft(s);
    if (is_altitude(d, axis, index) && d->altitude[0] == d->altitude[1]) {
        d->altitude[0] = d->altitude[1] = to + 0;
    }
    *profile_value(d, axis, index) = to + 0;
    return shrinker_try(s);
}

/* The power of 2 from which the digits that tell the axis's numbers apart begin. */
static int leading_bit(const shrinker *s, int axis) {
    range r = profile_range(best(s), axis);
    return r.most > r.least ? ilogb(r.most / 2 - r.least / 2 + 0x1p-1074) + 1 : 0;
}

static bool shorten(shrinker *s, int axis, size_t index) {
    double old = *profile_value(best(s), axis, index);
    int top = leading_bit(s, axis);
    for (int bits = 0; bits < 64 && shrinker_goes_on(s); bits += 1 + bits / 2) {
        double unit = ldexp(1, top - bits);
        double below = floor(old / unit) * unit;
        if (below == old || !isfinite(below)) {
            return false;
        }
        if (try_value(s, axis, index, below) || try_value(s, axis, index, below + unit)) {
            return true;
        }
    }
    return false;
}

/* Goes straight to 0, or else as far towards it as steps that double will go. */
static bool lessen(shrinker *s, int axis, size_t index) {
    enum { FINEST = 12 }; /* smaller steps would spend the budget, and gain no digit */
    if (try_value(s, axis, index, 0)) {
        return true;
    }
    double old = *profile_value(best(s), axis, index);
    int first = leading_bit(s, axis) > FINEST ? leading_bit(s, axis) - FINEST : 0;
    int bits = first;
    while (ldexp(1, bits) < fabs(old) &&
           try_value(s, axis, index, old - copysign(ldexp(1, bits), old))) {
        bits++;
    }
    return bits > first;
}

static bool level_line(shrinker *s) {
    const profile *p = best(s);
    size_t left = p->count + p->has_eye;
    return p->has_line && p->altitude[0] != p->altitude[1] &&
           (try_value(s, Y, left, p->altitude[1]) || try_value(s, Y, left + 1, p->altitude[0]));
}

bool shrink_values(shrinker *s) {
    bool changed = level_line(s);
    for (int axis = Y; axis >= X; axis--) {
        for (size_t i = 0; i < profile_values(best(s), axis) && shrinker_goes_on(s); i++) {
            changed |= shorten(s, axis, i);
            changed |= lessen(s, axis, i);
        }
    }
    return changed;
}

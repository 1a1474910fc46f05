#include "crosscheck/shrink.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "crosscheck/sketch.h"

/* The effort is counted in runs and not in seconds, so that the result is the same every time. */
enum { BUDGET = 1500, COST_OF_A_TIMEOUT = 125 };
enum { X, Y };

typedef struct {
    const judge *judge;
    finding *finding;
    atg_progress_fn *progress;
    unsigned wider;
    sketch best;
    sketch draft;
    size_t spent;
} shrinker;

static int fraction_bits(double value) {
    int bits = 0;
    for (; ldexp(value, bits) != floor(ldexp(value, bits)); bits++) {
    }
    return bits;
}

/* The heights of the line's ends count as two more values of y. */
static size_t values(const sketch *s, int axis) {
    return s->count + (axis == Y ? 2 : 0);
}

static double *value(sketch *s, int axis, size_t index) {
    return index < s->count ? &s->at[index][axis] : &s->altitude[index - s->count];
}

/* Simpler is fewer vertices, then fewer bits after the point, then smaller numbers. */
static bool is_simpler(sketch *a, sketch *b) {
    if (a->count != b->count) {
        return a->count < b->count;
    }
    long bits = 0;
    double sizes[2] = {0, 0};
    for (int axis = X; axis <= Y; axis++) {
        for (size_t i = 0; i < values(a, axis); i++) {
            bits += fraction_bits(*value(a, axis, i)) - fraction_bits(*value(b, axis, i));
            sizes[0] += fabs(*value(a, axis, i));
            sizes[1] += fabs(*value(b, axis, i));
        }
    }
    return bits != 0 ? bits < 0 : sizes[0] < sizes[1];
}

static sketch *fresh_draft(shrinker *s) {
    double(*room)[2] = s->draft.at;
    s->draft = s->best;
    s->draft.at = memcpy(room, s->best.at, s->best.count * sizeof *room);
    return &s->draft;
}

static bool still_fails(shrinker *s, const atg_instance *instance) {
    outcome out = judge_apart(s->judge, instance);
    s->spent += !is_verdict(out.kind) ? BUDGET : out.kind == KIND_TIMEOUT ? COST_OF_A_TIMEOUT : 1;
    s->progress(NULL, "shrinking", s->spent, BUDGET);
    if (out.kind != s->finding->outcome.kind) {
        return false;
    }
    s->finding->outcome = out;
    return true;
}

/* Makes the draft the best so far, if it is valid, simpler, and fails alike. */
static bool try_draft(shrinker *s) {
    atg_instance *instance = NULL;
    if (s->spent >= BUDGET || sketch_instance(s->judge->context, &s->draft, &instance) != ATG_OK ||
        atg_points_count(atg_instance_vertices(instance)) != s->draft.count ||
        !is_simpler(&s->draft, &s->best) || (sketch_wider(&s->draft) & ~s->wider) != 0 ||
        !still_fails(s, instance)) {
        atg_instance_free(instance);
        return false;
    }
    atg_instance_free(s->finding->instance);
    s->finding->instance = instance;
    sketch old = s->best;
    s->best = s->draft;
    s->draft = old;
    return true;
}

static bool try_without(shrinker *s, size_t first, size_t length) {
    sketch *d = fresh_draft(s);
    d->count -= length;
    memmove(d->at + first, d->at + first + length, (d->count - first) * sizeof *d->at);
    return try_draft(s);
}

/* Long runs are tried end to end, and short ones at every offset. */
static bool drop_vertices(shrinker *s) {
    size_t before = s->best.count;
    for (size_t length = before / 2; length > 0; length = length > 5 ? length / 2 : length - 1) {
        for (size_t first = 0; first + length <= s->best.count && s->spent < BUDGET;) {
            if (!try_without(s, first, length)) {
                first += length > 4 ? length : 1;
            }
        }
    }
    return s->best.count < before;
}

/* Moves the least value to 0, scales, and rounds to whole numbers if asked. */
static bool try_rescaled(shrinker *s, int axis, double factor, bool whole) {
    sketch *d = fresh_draft(s);
    double least = INFINITY;
    for (size_t i = 0; i < values(d, axis); i++) {
        least = fmin(least, *value(d, axis, i));
    }
    for (size_t i = 0; i < values(d, axis); i++) {
        double scaled = (*value(d, axis, i) - least) * factor;
        *value(d, axis, i) = whole ? round(scaled) : scaled;
    }
    return try_draft(s);
}

/* Tries the whole axis on ever finer grids, from the coarsest. */
static bool coarsen(shrinker *s, int axis) {
    enum { FINEST = 4096 };
    double low = INFINITY;
    double high = -INFINITY;
    for (size_t i = 0; i < values(&s->best, axis); i++) {
        low = fmin(low, *value(&s->best, axis, i));
        high = fmax(high, *value(&s->best, axis, i));
    }
    for (int steps = 1; steps < FINEST; steps += 1 + steps / 4) {
        if (try_rescaled(s, axis, steps / (high - low), true)) {
            return true;
        }
    }
    return try_rescaled(s, axis, 1, false);
}

/* A level line stays level. */
static bool try_value(shrinker *s, int axis, size_t index, double to) {
    sketch *d = fresh_draft(s);
    if (index >= d->count && d->altitude[0] == d->altitude[1]) {
        d->altitude[0] = d->altitude[1] = to;
    }
    *value(d, axis, index) = to;
    return try_draft(s);
}

static bool shorten_fraction(shrinker *s, int axis, size_t index) {
    double old = *value(&s->best, axis, index);
    for (int bits = 0; bits < fraction_bits(old); bits += 1 + bits) {
        double below = floor(ldexp(old, bits));
        if (try_value(s, axis, index, ldexp(below, -bits)) ||
            try_value(s, axis, index, ldexp(below + 1, -bits))) {
            return true;
        }
    }
    return false;
}

/* Goes straight to 0, or else as far towards it as steps that double will go. */
static bool lessen(shrinker *s, int axis, size_t index) {
    if (try_value(s, axis, index, 0)) {
        return true;
    }
    double old = *value(&s->best, axis, index);
    int doublings = 0;
    while (ldexp(1, doublings) < fabs(old) &&
           try_value(s, axis, index, old - copysign(ldexp(1, doublings), old))) {
        doublings++;
    }
    return doublings > 0;
}

static bool simplify_values(shrinker *s) {
    bool changed = s->best.altitude[0] != s->best.altitude[1] &&
                   (try_value(s, Y, s->best.count, s->best.altitude[1]) ||
                    try_value(s, Y, s->best.count + 1, s->best.altitude[0]));
    for (int axis = Y; axis >= X; axis--) {
        size_t count = values(&s->best, axis) - (axis == Y && (s->wider & WIDER_SLANTED) == 0);
        for (size_t i = 0; i < count && s->spent < BUDGET; i++) {
            changed |= shorten_fraction(s, axis, i);
            changed |= lessen(s, axis, i);
        }
    }
    return changed;
}

void shrink(const judge *j, finding *f, atg_progress_fn *progress) {
    shrinker s = {.judge = j, .finding = f, .progress = progress};
    if (!sketch_of(f->instance, &s.best, &(outcome){0})) {
        return;
    }
    s.wider = sketch_wider(&s.best);
    s.draft.at = calloc(s.best.count, sizeof *s.draft.at);
    for (bool changed = s.draft.at != NULL; changed;) {
        while (drop_vertices(&s)) {
        }
        changed = coarsen(&s, Y);
        changed |= coarsen(&s, X);
        changed |= simplify_values(&s);
    }
    progress(NULL, "shrinking", BUDGET, BUDGET);
    sketch_clear(&s.best);
    sketch_clear(&s.draft);
}

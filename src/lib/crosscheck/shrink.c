#include "crosscheck/shrink.h"

#include <math.h>

/* The effort is counted in runs and not in seconds, so that the result is the same every time. */
enum { BUDGET = 1500, COST_OF_A_TIMEOUT = 125 };

static const char work[] = "shrinking";

static size_t count_of(const shrinker *s) {
    return s->best->asked.profile.count;
}

/* Simpler is fewer points, then fewer bits after the point, then smaller numbers. */
static bool is_simpler(profile *a, profile *b) {
    if (a->count != b->count) {
        return a->count < b->count;
    }
    long bits = 0;
    double growth = 0;
    for (int axis = X; axis <= Y; axis++) {
        for (size_t i = 0; i < profile_values(a, axis); i++) {
            double new = *profile_value(a, axis, i);
            double old = *profile_value(b, axis, i);
            if (!isfinite(new)) {
                return false;
            }
            bits += fraction_bits(new) - fraction_bits(old);
            growth += (fabs(new) - fabs(old)) / 4;
        }
    }
    return bits != 0 ? bits < 0 : growth < 0;
}

bool shrinker_goes_on(const shrinker *s) {
    return s->status == ATG_OK && s->spent < BUDGET;
}

/* The draft was given room at the start, and the best never grows. */
profile *shrinker_draft(shrinker *s) {
    (void)profile_copy(s->context, &s->draft, &s->best->asked.profile);
    return &s->draft;
}

/* Runs the trial, and takes it for the best if it fails alike. */
static bool adopt(shrinker *s, atg_trial *trial) {
    s->status = trial_run(s->context, s->rules, trial);
    s->spent += trial->verdict.kind == KIND_TIMEOUT ? COST_OF_A_TIMEOUT : 1;
    context_progress(s->context, work, s->spent < BUDGET ? s->spent : BUDGET - 1, BUDGET);
    bool alike = s->status == ATG_OK && fail_alike(&trial->verdict, &s->best->verdict);
    if (alike) {
        trial_exchange(s->best, trial);
    }
    return alike;
}

/* Whole numbers are simpler, but at a given tolerance they must not grow until even a right answer
 * fails by its rounding. Guards on a line are judged in x alone. */
static bool outgrows_tolerance(const shrinker *s) {
    double tolerance = s->rules->tolerance_given ? mpq_get_d(s->rules->tolerance) : INFINITY;
    const atg_case *best = &s->best->asked;
    bool outgrows = false;
    for (int axis = X; axis <= (best->task->has_line ? X : Y); axis++) {
        outgrows |= rounding_tolerance(&best->profile, axis) <= tolerance &&
                    rounding_tolerance(&s->draft, axis) > tolerance;
    }
    return outgrows;
}

bool shrinker_try(shrinker *s) {
    if (!shrinker_goes_on(s) || s->draft.count < 2 ||
        !is_simpler(&s->draft, &s->best->asked.profile) || outgrows_tolerance(s) ||
        (s->regular && !profile_is_regular(&s->draft))) {
        return false;
    }
    atg_trial trial = {0};
    atg_status made = case_of_profile(s->context, s->best->asked.task, &s->draft, &trial.asked);
    s->status = made == ATG_ERROR_INPUT ? ATG_OK : made;
    bool taken = made == ATG_OK && (trial.asked.wider & ~s->wider) == 0 && adopt(s, &trial);
    trial_clear(&trial);
    return taken;
}

/* In a regular terrain the rest closes up, and the eye goes with its vertex. */
static void drop(const shrinker *s, profile *d, size_t first, size_t length) {
    profile_remove(d, first, length);
    for (size_t i = first; s->regular && i < d->count; i++) {
        d->at[i][X] = (double)i;
    }
    if (s->regular && d->eye[X] >= (double)first) {
        d->eye[X] = fmin(fmax(d->eye[X] - (double)length, (double)first), (double)d->count - 1);
    }
}

/* Long runs are tried end to end, and short ones at every offset, once there are few offsets. */
static bool drop_runs(shrinker *s) {
    enum { SHORT_RUN = 4, FEW = 64 };
    size_t before = count_of(s);
    for (size_t length = before / 2; length > 0; length = length > 5 ? length / 2 : length - 1) {
        size_t stride = length > SHORT_RUN || count_of(s) > FEW ? length : 1;
        for (size_t first = 0; first + length <= count_of(s) && shrinker_goes_on(s);) {
            drop(s, shrinker_draft(s), first, length);
            first += shrinker_try(s) ? 0 : stride;
        }
    }
    return count_of(s) < before;
}

/* A last resort, for vertices that can go only together: both ends, say. */
static bool drop_pair(shrinker *s) {
    enum { FEWEST = 7, MOST = 20 };
    size_t count = count_of(s);
    for (size_t apart = count - 1; count >= FEWEST && count <= MOST && apart > 1; apart--) {
        for (size_t first = 0; first + apart < count; first++) {
            profile *d = shrinker_draft(s);
            drop(s, d, first + apart, 1);
            drop(s, d, first, 1);
            if (shrinker_try(s)) {
                return true;
            }
        }
    }
    return false;
}

/* Another last resort, for a fault that needs the steps in x as they are: the rest closes up. */
static bool close_up(shrinker *s) {
    enum { FEWEST = 7, MOST = 66 };
    size_t before = count_of(s);
    bool applies =
        !s->regular && !s->best->asked.profile.ring && FEWEST <= before && before <= MOST;
    for (size_t length = applies ? before / 2 : 0; length > 0; length /= 2) {
        for (size_t first = 1; first + length < count_of(s) && shrinker_goes_on(s);) {
            profile *d = shrinker_draft(s);
            double start = d->at[first][X];
            double width = d->at[first + length][X] - start;
            profile_remove(d, first, length);
            for (size_t i = 0; i < profile_values(d, X); i++) {
                double *x = profile_value(d, X, i);
                *x = *x > start ? fmax(*x - width, start) : *x;
            }
            first += shrinker_try(s) ? 0 : length;
        }
    }
    return count_of(s) < before;
}

static bool simplify_as_the_task_does(shrinker *s) {
    const task *t = s->best->asked.task;
    bool changed = false;
    for (size_t move = 0; t->simplify != NULL && shrinker_goes_on(s) &&
                          t->simplify(&s->best->asked, move, shrinker_draft(s));
         move++) {
        changed |= shrinker_try(s);
    }
    return changed;
}

/* A trial that was judged elsewhere is run again, for its answer. */
static void recall_answer(shrinker *s) {
    if (s->best->has_run || s->best->verdict.kind == KIND_TIMEOUT) {
        return;
    }
    atg_trial again = {0};
    s->status = case_copy(s->context, &again.asked, &s->best->asked);
    if (s->status == ATG_OK) {
        adopt(s, &again);
    }
    trial_clear(&again);
}

/* The cheaper and bolder moves go first. */
static bool make_round(shrinker *s) {
    while (drop_runs(s)) {
    }
    bool changed = simplify_as_the_task_does(s);
    changed |= shrink_axis(s, Y);
    changed |= !s->regular && shrink_axis(s, X);
    return changed || drop_pair(s) || close_up(s) || shrink_values(s);
}

atg_status shrink(atg_context *context, const rules *r, bool regular, atg_trial *trial) {
    const profile *start = &trial->asked.profile;
    shrinker s = {.context = context,
                  .rules = r,
                  .best = trial,
                  .regular = regular && profile_is_regular(start),
                  .wider = trial->asked.wider};
    s.status = profile_copy(context, &s.draft, start);
    if (s.status == ATG_OK) {
        recall_answer(&s);
    }
    while (shrinker_goes_on(&s) && count_of(&s) > 0 && make_round(&s)) {
    }
    context_progress(context, work, BUDGET, BUDGET);
    profile_clear(&s.draft);
    atg_status explained = trial_explain(context, r, trial);
    return explained != ATG_OK ? explained : s.status;
}

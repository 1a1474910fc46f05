/* Brackets the least altitudes by bisection. All candidate altitudes share one tree, and each
 * narrows every step that it bears on. See docs/algorithms.md. */
#include <atg/altitude.h>

#include <assert.h>
#include <stdlib.h>

#include "altitude/one_guard.h"
#include "altitude/staircase.h"
#include "base/arithmetic.h"
#include "exact/rounding.h"
#include "solve/solver.h"
#include "terrain/instance.h"

enum { MOST_DIGITS = 10000 };

static const char task[] = "finding digits";

typedef struct {
    solver solver;
    size_t fewest, most, digits;
    size_t digits_found; /* in the steps that are done */
    atg_staircase *staircase;
    mpq_t top;    /* the highest vertex's height */
    mpq_t relief; /* the terrain's range of heights */
    mpq_t candidate, width, scratch;
} search;

/* The optimum at the candidate, or `most` + 1 if it is greater than `most`. */
static atg_status count_at_candidate(search *s, size_t *count) {
    frame *f = &s->solver.frame;
    TRY(number_within_limit(f->context, s->candidate));
    TRY(context_poll(f->context));
    frame_set_altitude(f, s->candidate);
    guard_list guards = {0};
    atg_status status = solver_short(&s->solver, s->most < f->count ? s->most + 1 : SIZE_MAX,
                                     f->vertices, &guards, NULL);
    *count = guards_count(&guards);
    guards_clear(&guards);
    return status;
}

static atg_status try_candidate(search *s) {
    size_t count;
    TRY(count_at_candidate(s, &count));
    for (size_t step = 0; step < s->staircase->steps && s->fewest + step <= s->most; step++) {
        bracket *b = &s->staircase->brackets[step];
        if (s->fewest + step < count) {
            if (mpq_cmp(s->candidate, b->lower) > 0) {
                mpq_set(b->lower, s->candidate);
            }
        } else if (!b->has_upper || mpq_cmp(s->candidate, b->upper) < 0) {
            mpq_set(b->upper, s->candidate);
            b->has_upper = true;
        }
        /* The optimum never rises with the altitude. */
        assert(!b->has_upper || mpq_cmp(b->lower, b->upper) <= 0);
    }
    return ATG_OK;
}

/* Two guards suffice if the line is high enough, so this ends. */
static atg_status find_upper(search *s, const bracket *b) {
    mpq_set(s->width, s->relief);
    for (mp_bitcnt_t doublings = 2; !b->has_upper; doublings++) {
        mpq_add(s->candidate, b->lower, s->width);
        rational_round(s->candidate, s->candidate, s->digits, ROUND_UP);
        TRY(try_candidate(s));
        mpq_mul_2exp(s->width, s->width, doublings);
    }
    return ATG_OK;
}

static bool strictly_inside(mpq_srcptr value, const bracket *b) {
    return mpq_cmp(b->lower, value) < 0 && mpq_cmp(value, b->upper) < 0;
}

/* If the least altitude is 0, no bracket has significant digits. That search ends once the bracket
 * is narrower than the relief by twice the digits asked for. */
static bool closed_in_on_zero(search *s, const bracket *b) {
    return mpq_sgn(b->upper) == 0 &&
           rational_decade(s->width) < rational_decade(s->relief) - 2 * (long)s->digits;
}

/* Picks a short decimal near the bracket's middle. False if none of enough digits is inside it. */
static bool choose_candidate(search *s, const bracket *b) {
    mpq_sub(s->width, b->upper, b->lower);
    mpq_set_ui(s->candidate, 0, 1);
    if (mpq_sgn(s->width) == 0 || closed_in_on_zero(s, b)) {
        return false;
    }
    if (strictly_inside(s->candidate, b)) {
        return true;
    }
    mpq_add(s->scratch, b->lower, b->upper);
    mpq_div_2exp(s->scratch, s->scratch, 1);
    /* One digit past the width's first puts it within a twentieth of the width of the middle. */
    size_t enough = (size_t)(rational_decade(s->scratch) - rational_decade(s->width) + 2);
    size_t digits = enough < s->digits ? enough : s->digits;
    context_progress(s->solver.frame.context, task, s->digits_found + digits - 1,
                     s->staircase->steps * s->digits);
    rational_round(s->candidate, s->scratch, digits, ROUND_NEAREST);
    return strictly_inside(s->candidate, b);
}

static atg_status settle_step(search *s, size_t step) {
    bracket *b = &s->staircase->brackets[step];
    if (s->fewest + step == 1) {
        TRY(lowest_single_guard(&s->solver.frame, s->top, b->upper, &b->has_upper));
        mpq_set(b->lower, b->upper);
        return number_within_limit(s->solver.frame.context, b->upper);
    }
    TRY(find_upper(s, b));
    while (choose_candidate(s, b)) {
        TRY(try_candidate(s));
    }
    return ATG_OK;
}

/* Every step starts from the highest vertex, where `at_top` guards are needed. */
static atg_status lay_steps(search *s) {
    size_t at_top;
    mpq_set(s->candidate, s->top);
    TRY(count_at_candidate(s, &at_top));
    size_t last = at_top > s->most ? s->most : at_top < s->fewest ? s->fewest : at_top;
    bracket *brackets = s->staircase->brackets = calloc(last - s->fewest + 1, sizeof(bracket));
    if (brackets == NULL) {
        return no_memory(s->solver.frame.context);
    }
    for (size_t step = 0; step <= last - s->fewest; step++) {
        bracket *b = &brackets[s->staircase->steps++];
        mpq_inits(b->lower, b->upper, NULL);
        mpq_set(b->lower, s->top);
        mpq_set(b->upper, s->top);
        b->has_upper = s->fewest + step >= at_top;
    }
    return ATG_OK;
}

/* From the most guards to the fewest, so that each candidate can stop counting sooner. */
static atg_status climb(search *s) {
    atg_context *context = s->solver.frame.context;
    TRY(lay_steps(s));
    size_t steps = s->staircase->steps;
    atg_status status = ATG_OK;
    for (size_t done = 0; status == ATG_OK && done < steps; done++) {
        s->digits_found = done * s->digits;
        s->most = s->fewest + steps - 1 - done;
        status = settle_step(s, steps - 1 - done);
    }
    context_progress(context, task, steps * s->digits, steps * s->digits);
    return status;
}

static void measure_relief(search *s, const series *heights) {
    series_get(heights, series_greatest(heights), s->top);
    series_get(heights, series_least(heights), s->relief);
    mpq_sub(s->relief, s->top, s->relief);
}

static atg_status search_terrain(search *s, atg_context *context, const atg_points *vertices) {
    mpq_inits(s->top, s->relief, s->candidate, s->width, s->scratch, NULL);
    measure_relief(s, &vertices->y);
    atg_status status = solver_init(&s->solver, context, vertices, s->top);
    if (status == ATG_OK) {
        s->solver.frame.quiet = true;
        status = climb(s);
    }
    solver_clear(&s->solver);
    mpq_clears(s->top, s->relief, s->candidate, s->width, s->scratch, NULL);
    return status;
}

atg_status atg_altitude(atg_context *context, const atg_instance *instance, size_t fewest,
                        size_t most, size_t digits, atg_staircase **staircase) {
    DEFAULT_FLOATS;
    *staircase = NULL;
    if (fewest == 0 || fewest > most || digits == 0 || digits > MOST_DIGITS) {
        return FAIL(context, ATG_ERROR_INPUT,
                    "the guards must be a range from 1 up, and the digits from 1 to %d",
                    MOST_DIGITS);
    }
    TRY(instance_need_upright(context, instance));
    search s = {.fewest = fewest,
                .most = most,
                .digits = digits,
                .staircase = calloc(1, sizeof(atg_staircase))};
    if (s.staircase == NULL) {
        return no_memory(context);
    }
    s.staircase->fewest = fewest;
    atg_instance *turned = NULL;
    atg_status status =
        instance->form.backward ? atg_instance_without_line(context, instance, &turned) : ATG_OK;
    if (status == ATG_OK) {
        status = search_terrain(&s, context, instance_vertices(turned != NULL ? turned : instance));
    }
    atg_instance_free(turned);
    if (status == ATG_OK) {
        *staircase = s.staircase;
    } else {
        atg_staircase_free(s.staircase);
    }
    return status;
}

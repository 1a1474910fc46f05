#include "solve/solution.h"

#include <assert.h>
#include <stdlib.h>

#include "base/arithmetic.h"
#include "solve/placement.h"

typedef struct {
    atg_context *context;
    const atg_instance *instance;
    solve_request request;
    solver solver;
    guard_list rightmost;
    series leftmost;
    guard_list chosen;
} work;

static atg_status need_x_along_line(atg_context *context, const atg_instance *instance) {
    TRY(instance_need_line(context, instance));
    if (instance->form.vertical) {
        return DRAFT_FAIL(context, &instance->terrain, SIZE_MAX,
                          "the line is vertical, so there is no choice of x to make in doubles");
    }
    return ATG_OK;
}

static atg_status find_optimum(work *w, atg_points *witnesses) {
    const atg_points *shown = instance_vertices(w->instance);
    TRY(solver_for(&w->solver, w->context, w->instance));
    if (w->request.algorithm == ALGORITHM_GREEDY && w->request.placement != PLACEMENT_RIGHTMOST &&
        !w->request.windows) {
        return solver_short(&w->solver, SIZE_MAX, shown, &w->rightmost, witnesses);
    }
    TRY(solver_exact(&w->solver, w->request.algorithm, &w->rightmost));
    return witnesses == NULL ? ATG_OK
                             : solver_witnesses(&w->solver, &w->rightmost, shown, witnesses);
}

static atg_status find_doubles(work *w) {
    TRY(double_guards(&w->solver, &w->chosen));
    size_t needed = guards_count(&w->chosen);
    size_t optimum = guards_count(&w->rightmost);
    if (needed == 0) {
        return FAIL(w->context, ATG_NO_SOLUTION,
                    "the optimum is %zu, but guards at doubles cannot cover the terrain", optimum);
    }
    if (needed > optimum) {
        return FAIL(w->context, ATG_NO_SOLUTION,
                    "the optimum is %zu, but guards at doubles need %zu", optimum, needed);
    }
    return ATG_OK;
}

static atg_status list_windows(work *w, atg_points *windows) {
    mpq_t place;
    mpq_init(place);
    atg_status status = ATG_OK;
    for (size_t i = 0; status == ATG_OK && i < 2 * series_count(&w->leftmost); i++) {
        assert(series_compare(&w->leftmost, i / 2, &w->rightmost.places, i / 2) <= 0);
        const series *places = i % 2 == 0 ? &w->leftmost : &w->rightmost.places;
        series_get_unreduced(places, i / 2, mpq_numref(place), mpq_denref(place));
        status = standard_add_line_point(w->context, &w->instance->form, place, windows);
    }
    mpq_clear(place);
    return status;
}

static atg_status choose_guards(work *w, atg_solution *solution) {
    placement wanted = w->request.placement;
    series *places = &w->rightmost.places;
    if (w->request.windows || wanted == PLACEMENT_LEFTMOST) {
        TRY(leftmost_guards(&w->solver, w->request.algorithm, &w->leftmost));
        if (series_count(&w->leftmost) != series_count(places)) {
            return FAIL(w->context, ATG_ERROR_INTERNAL, "the mirror image has another optimum");
        }
    }
    if (w->request.windows) {
        TRY(list_windows(w, &solution->windows));
    }
    if (wanted == PLACEMENT_LEFTMOST) {
        places = &w->leftmost;
    } else if (wanted == PLACEMENT_SIMPLE || wanted == PLACEMENT_DOUBLE) {
        TRY(wanted == PLACEMENT_SIMPLE ? simple_guards(&w->solver, &w->chosen) : find_doubles(w));
        places = &w->chosen.places;
    } else {
        solution->rounded = w->rightmost.rounded;
    }
    return standard_take_line_points(w->context, &w->instance->form, places, &solution->guards);
}

static void note_longest(atg_context *context, const atg_solution *solution) {
    const atg_points *lists[] = {&solution->guards, &solution->witnesses, &solution->windows};
    for (size_t i = 0; i < sizeof lists / sizeof lists[0]; i++) {
        double longest = fmax((double)series_longest_bits(&lists[i]->x),
                              (double)series_longest_bits(&lists[i]->y));
        context->stats[STAT_LONGEST] = fmax(context->stats[STAT_LONGEST], longest);
    }
}

/* Witnesses book their own time, so it is taken out of the phase that waited for them. */
static atg_status run_phases(work *w, atg_solution *solution) {
    double *stats = w->context->stats;
    double start = clock_seconds() - stats[STAT_WITNESSES];
    TRY(find_optimum(w, w->request.no_witnesses ? NULL : &solution->witnesses));
    context_time(w->context, STAT_GUARDS, start + stats[STAT_WITNESSES]);
    start = clock_seconds() - stats[STAT_WITNESSES];
    TRY(choose_guards(w, solution));
    context_time(w->context, STAT_PLACEMENT, start + stats[STAT_WITNESSES]);
    note_longest(w->context, solution);
    return ATG_OK;
}

solve_request solve_request_of(const atg_context *context) {
    return (solve_request){
        .algorithm = option_is(context, OPTION_ALGORITHM, "sweep")  ? ALGORITHM_SWEEP
                     : option_is(context, OPTION_ALGORITHM, "both") ? ALGORITHM_BOTH
                                                                    : ALGORITHM_GREEDY,
        .placement = option_is(context, OPTION_GUARDS, "rightmost")  ? PLACEMENT_RIGHTMOST
                     : option_is(context, OPTION_GUARDS, "leftmost") ? PLACEMENT_LEFTMOST
                     : option_is(context, OPTION_GUARDS, "simple")   ? PLACEMENT_SIMPLE
                     : option_is(context, OPTION_GUARDS, "double")   ? PLACEMENT_DOUBLE
                                                                     : PLACEMENT_SHORT,
        .windows = option_is(context, OPTION_WINDOWS, "yes"),
        .no_witnesses =
            option_is(context, OPTION_WITNESSES, "no") && option_is(context, OPTION_CHECK, "no"),
    };
}

atg_status solve_unchecked(atg_context *context, const atg_instance *instance,
                           solve_request request, atg_solution **solution) {
    *solution = NULL;
    TRY(request.placement == PLACEMENT_DOUBLE ? need_x_along_line(context, instance)
                                              : instance_need_line(context, instance));
    atg_solution *made = calloc(1, sizeof *made);
    if (made == NULL) {
        return no_memory(context);
    }
    work w = {.context = context, .instance = instance, .request = request};
    atg_status status = run_phases(&w, made);
    solver_clear(&w.solver);
    guards_clear(&w.rightmost);
    guards_clear(&w.chosen);
    series_clear(&w.leftmost);
    if (status == ATG_OK) {
        *solution = made;
    } else {
        atg_solution_free(made);
    }
    return status;
}

atg_status atg_doubles_needed(atg_context *context, const atg_instance *instance, size_t *count) {
    DEFAULT_FLOATS;
    TRY(need_x_along_line(context, instance));
    solver s;
    guard_list guards = {0};
    atg_status status = solver_for(&s, context, instance);
    if (status == ATG_OK) {
        status = double_guards(&s, &guards);
    }
    if (status == ATG_OK) {
        *count = guards_count(&guards);
    }
    guards_clear(&guards);
    solver_clear(&s);
    return status;
}

void atg_solution_free(atg_solution *solution) {
    if (solution != NULL) {
        points_clear(&solution->guards);
        points_clear(&solution->witnesses);
        points_clear(&solution->windows);
        free(solution);
    }
}

const atg_points *atg_solution_guards(const atg_solution *solution) {
    return &solution->guards;
}

const atg_points *atg_solution_witnesses(const atg_solution *solution) {
    return &solution->witnesses;
}

const atg_points *atg_solution_windows(const atg_solution *solution) {
    return &solution->windows;
}

size_t atg_solution_rounded(const atg_solution *solution) {
    return solution->rounded;
}

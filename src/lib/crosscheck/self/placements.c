/* Every placement is optimal, and stands where the windows say. */
#include "crosscheck/self/self_test.h"

#include <math.h>
#include <string.h>

/* The sign of a guard's place less that of a window's end. */
static int against_window(const self_test *p, const atg_points *guards, size_t guard, size_t end) {
    mpq_t place;
    mpq_t bound;
    mpq_inits(place, bound, NULL);
    chart_place(&p->chart, guards, guard, place);
    chart_place(&p->chart, p->windows, 2 * guard + end, bound);
    int order = mpq_cmp(place, bound);
    mpq_clears(place, bound, NULL);
    return order;
}

static bool is_double(const atg_points *guards, size_t guard) {
    mpq_t exact;
    mpq_t rounded;
    mpq_inits(exact, rounded, NULL);
    double x;
    atg_points_get(guards, guard, exact, NULL);
    atg_points_get_doubles(guards, guard, &x, NULL);
    mpq_set_d(rounded, isfinite(x) ? x : 0);
    bool equal = mpq_equal(exact, rounded) != 0;
    mpq_clears(exact, rounded, NULL);
    return equal;
}

static void examine(self_test *p, const char *placement, const atg_points *guards) {
    if (atg_points_count(guards) != p->optimum) {
        conclude(p->out, p->kind, "--guards %s gives %zu guards, not %zu", placement,
                 atg_points_count(guards), p->optimum);
    }
    for (size_t i = 0; i < p->optimum && self_is_well(p); i++) {
        int from = against_window(p, guards, i, 0);
        int to = against_window(p, guards, i, 1);
        if (from < 0 || to > 0 || (from != 0 && strcmp(placement, "leftmost") == 0) ||
            (to != 0 && strcmp(placement, "rightmost") == 0)) {
            conclude(p->out, p->kind, "--guards %s and the window disagree on guard %zu", placement,
                     i + 1);
        } else if (strcmp(placement, "double") == 0 && !is_double(guards, i)) {
            conclude(p->out, p->kind, "guard %zu of --guards double is not a double", i + 1);
        }
    }
}

static void solve_with(self_test *p, const char *placement, bool possible) {
    atg_solution *solution = NULL;
    if (self_set(p, "guards", placement)) {
        atg_status status = atg_solve(p->context, p->instance, &solution);
        if (!possible) {
            self_expect(p, status == ATG_NO_SOLUTION,
                        "doubles are said to need more guards, but --guards double disagrees");
        } else if (self_ok(p, status)) {
            examine(p, placement, atg_solution_guards(solution));
        }
    }
    atg_solution_free(solution);
}

void self_placements(self_test *p) {
    examine(p, "rightmost", p->guards);
    if (random_index(&p->random, 4) == 0) { /* each audit solves this way too */
        solve_with(p, "short", true);
    }
    solve_with(p, "leftmost", true);
    solve_with(p, "simple", true);
    size_t needed;
    if (p->chart.axis == 0 && self_ok(p, atg_doubles_needed(p->context, p->instance, &needed)) &&
        self_expect(p, needed == 0 || needed >= p->optimum, "doubles beat the optimum")) {
        solve_with(p, "double", needed == p->optimum);
    }
}

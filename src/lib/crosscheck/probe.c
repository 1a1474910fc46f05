#include "crosscheck/probe.h"

#include <string.h>

bool probe_ok(probe *p, atg_status status) {
    return succeeded(p->out, p->kind, p->context, status);
}

bool probe_expect(probe *p, bool holds, const char *otherwise) {
    if (!holds) {
        conclude(p->out, p->kind, "%s", otherwise);
    }
    return holds;
}

bool probe_set(probe *p, const char *option, const char *value) {
    return probe_ok(p, atg_context_set(p->context, option, value));
}

atg_points *probe_points(probe *p) {
    atg_points *points = atg_points_new();
    if (points == NULL) {
        conclude(p->out, KIND_TROUBLE, "out of memory");
    }
    return points;
}

static dice dice_of(const atg_points *vertices) {
    dice d = {0};
    for (size_t i = 0; i < atg_points_count(vertices); i++) {
        double y;
        uint64_t bits;
        atg_points_get_doubles(vertices, i, NULL, &y);
        memcpy(&bits, &y, sizeof bits);
        d.state += bits;
        roll(&d, 1);
    }
    return d;
}

/* The library itself holds the sweep against the greedy, and the checker against both. */
static atg_solution *solve_both_ways(probe *p) {
    atg_solution *solution = NULL;
    if (probe_set(p, "algorithm", "both") && probe_set(p, "guards", "rightmost") &&
        probe_set(p, "windows", "yes")) {
        probe_ok(p, atg_solve(p->context, p->instance, &solution));
    }
    probe_set(p, "algorithm", NULL);
    probe_set(p, "windows", NULL);
    return solution;
}

static void run_parts(probe *p, const atg_solution *solution) {
    static const struct {
        kind kind;
        void (*run)(probe *p);
    } parts[] = {
        {KIND_PLACEMENT, probe_placements},
        {KIND_CHECKER, probe_judges},
        {KIND_INVARIANCE, probe_images},
    };
    p->guards = atg_solution_guards(solution);
    p->witnesses = atg_solution_witnesses(solution);
    p->windows = atg_solution_windows(solution);
    p->optimum = atg_points_count(p->guards);
    probe_expect(p, p->optimum > 0 && atg_points_count(p->witnesses) == p->optimum,
                 "there are no guards, or not as many witnesses");
    probe_expect(p, atg_points_count(p->windows) == 2 * p->optimum,
                 "there are not as many windows as guards");
    ruler_init(&p->ruler, p->instance);
    for (size_t i = 0; i < sizeof parts / sizeof parts[0] && p->out->kind == KIND_PASSED; i++) {
        p->kind = parts[i].kind;
        parts[i].run(p);
    }
    ruler_clear(&p->ruler);
}

void probe_instance(const atg_instance *instance, outcome *out) {
    probe p = {.context = atg_context_new(),
               .instance = instance,
               .out = out,
               .kind = KIND_SOLVE,
               .dice = dice_of(atg_instance_vertices(instance))};
    if (p.context == NULL) {
        conclude(out, KIND_TROUBLE, "out of memory");
        return;
    }
    atg_solution *solution = solve_both_ways(&p);
    if (solution != NULL) {
        run_parts(&p, solution);
    }
    atg_solution_free(solution);
    atg_context_free(p.context);
}

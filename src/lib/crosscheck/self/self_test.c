#include "crosscheck/self/self_test.h"

#include <string.h>

#include "base/arithmetic.h"

bool self_ok(self_test *p, atg_status status) {
    if (status == ATG_ERROR_INPUT || status == ATG_ERROR_INTERNAL || status == ATG_NO_SOLUTION) {
        conclude(p->out, p->kind, "%s", atg_context_message(p->context));
    } else if (self_is_well(p)) {
        p->status = status;
    }
    return status == ATG_OK;
}

bool self_expect(self_test *p, bool holds, const char *otherwise) {
    if (!holds) {
        conclude(p->out, p->kind, "%s", otherwise);
    }
    return holds;
}

bool self_set(self_test *p, const char *option, const char *value) {
    return self_ok(p, atg_context_set(p->context, option, value));
}

atg_points *self_points(self_test *p) {
    atg_points *points = atg_points_new();
    if (points == NULL) {
        self_ok(p, no_memory(p->context));
    }
    return points;
}

/* The test's random choices follow from the instance alone. */
static random_source random_of(const atg_points *vertices) {
    random_source d = {0};
    for (size_t i = 0; i < atg_points_count(vertices); i++) {
        double y;
        uint64_t bits;
        atg_points_get_doubles(vertices, i, NULL, &y);
        memcpy(&bits, &y, sizeof bits);
        d.state += bits;
        d.state = random_next(&d);
    }
    return d;
}

/* The library itself holds the sweep against the greedy, and the checker against both. */
static atg_solution *solve_both_ways(self_test *p) {
    atg_solution *solution = NULL;
    if (self_set(p, "algorithm", "both") && self_set(p, "guards", "rightmost") &&
        self_set(p, "windows", "yes")) {
        self_ok(p, atg_solve(p->context, p->instance, &solution));
    }
    self_set(p, "algorithm", NULL);
    self_set(p, "windows", NULL);
    return solution;
}

static void run_parts(self_test *p, const atg_solution *solution) {
    static const struct {
        kind kind;
        void (*run)(self_test *p);
    } parts[] = {
        {KIND_PLACEMENT, self_placements},
        {KIND_CHECKER, self_judges},
        {KIND_INVARIANCE, self_images},
    };
    p->guards = atg_solution_guards(solution);
    p->witnesses = atg_solution_witnesses(solution);
    p->windows = atg_solution_windows(solution);
    p->optimum = atg_points_count(p->guards);
    self_expect(p, p->optimum > 0 && atg_points_count(p->witnesses) == p->optimum,
                "there are no guards, or not as many witnesses");
    self_expect(p, atg_points_count(p->windows) == 2 * p->optimum,
                "there are not as many windows as guards");
    chart_init(&p->chart, p->instance);
    for (size_t i = 0; i < sizeof parts / sizeof parts[0] && self_is_well(p); i++) {
        p->kind = parts[i].kind;
        parts[i].run(p);
    }
    chart_clear(&p->chart);
}

atg_status atg_self_test(atg_context *context, const atg_case *asked, const char **found) {
    DEFAULT_FLOATS;
    verdict v = {0};
    self_test p = {.context = atg_context_new(),
                   .instance = asked->instance,
                   .out = &v,
                   .kind = KIND_SOLVE,
                   .random = random_of(atg_instance_vertices(asked->instance))};
    *found = kind_name(KIND_INTERNAL);
    if (p.context == NULL) {
        return no_memory(context);
    }
    atg_context_on_stop(p.context, context->stop, context->stop_data);
    atg_solution *solution = solve_both_ways(&p);
    if (solution != NULL) {
        run_parts(&p, solution);
    }
    atg_solution_free(solution);
    TRY(task_context_end(context, p.context, p.status));
    context_say(context, "%s", v.message);
    *found = kind_name(v.kind);
    return ATG_OK;
}

const task self_task = {.name = "self", .has_line = true, .guard_ties = true};

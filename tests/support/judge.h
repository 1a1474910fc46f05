/* The checker as an oracle for the solvers. */
#ifndef TESTS_JUDGE_H
#define TESTS_JUDGE_H

#include "support.h"

static inline void set_option(const char *name, const char *value) {
    assert_ok(atg_context_set(context, name, value));
}

/* A checked solution. */
static inline atg_solution *solved(const atg_instance *instance, const char *algorithm,
                                   const char *guards) {
    atg_solution *solution;
    set_option("algorithm", algorithm);
    set_option("guards", guards);
    require(atg_solve(context, instance, &solution) == ATG_OK, "%s\n%s",
            atg_context_message(context), describe(instance));
    return solution;
}

static inline size_t optimum_of(const atg_instance *instance) {
    atg_solution *solution = solved(instance, NULL, NULL);
    size_t optimum = atg_points_count(atg_solution_guards(solution));
    atg_solution_free(solution);
    return optimum;
}

static inline bool checker_says_covered(const atg_instance *instance, const atg_points *guards) {
    atg_points *none = atg_points_new();
    atg_verdict *verdict;
    size_t lower;
    size_t upper;
    assert_ok(atg_check(context, instance, guards, none, &verdict));
    atg_verdict_bounds(verdict, &lower, &upper);
    atg_verdict_free(verdict);
    atg_points_free(none);
    return upper > 0;
}

static inline void add_guard(const atg_instance *instance, atg_points *guards, long numerator,
                             long denominator) {
    mpq_t x;
    mpq_init(x);
    mpq_set_si(x, numerator, (unsigned long)denominator);
    mpq_canonicalize(x);
    assert_ok(atg_guards_add(context, instance, guards, x));
    mpq_clear(x);
}

/* Of a random_instance, which starts at 0. */
static inline long width_of(const atg_instance *instance) {
    double x;
    atg_points_get_doubles(atg_instance_line(instance), 1, &x, NULL);
    return (long)x;
}

static inline atg_instance *generated(const char *family, size_t vertices, uint64_t seed) {
    atg_instance *instance;
    assert_ok(atg_generate(context, family, vertices, seed, &instance));
    return instance;
}

#endif

/* Properties of the two algorithms and their witnesses. Every solve here is checked. */
#include <string.h>

#include "certify/certify.h"
#include "judge.h"
#include "solve/witness.h"

START_TEST(both_algorithms_give_the_same_proved_guards) {
    static const long sizes[] = {5, 12, 40};
    for (size_t trial = 0; trial < trials(6000); trial++) {
        atg_instance *instance = random_instance(sizes[trial % 3]);
        set_option("exhaustive", trial % 2 ? "yes" : "no");
        atg_solution *greedy = solved(instance, "greedy", "rightmost");
        atg_solution *sweep = solved(instance, "sweep", NULL);
        const char *guards = text_of(atg_solution_guards(greedy));
        require(strcmp(guards, text_of(atg_solution_guards(sweep))) == 0, "%s", describe(instance));
        atg_solution_free(greedy);
        atg_solution_free(sweep);
        atg_instance_free(instance);
    }
}
END_TEST

static atg_instance *subdivided(const atg_instance *instance) {
    const atg_points *vertices = atg_instance_vertices(instance);
    atg_points *finer = atg_points_new();
    mpq_t fraction, x, y;
    mpq_inits(fraction, x, y, NULL);
    for (size_t v = 0; v < atg_points_count(vertices); v++) {
        assert_ok(points_add_copy(context, finer, vertices, v));
        if (v + 1 < atg_points_count(vertices)) {
            mpq_set_ui(fraction, (unsigned long)random_between(0, 5), 5);
            mpq_canonicalize(fraction);
            points_between(vertices, v, fraction, x, y);
            assert_ok(atg_points_add(context, finer, x, y));
        }
    }
    atg_instance *result;
    assert_ok(atg_instance_from_terrain(context, finer, &result));
    assert_ok(atg_instance_set_altitude(context, result, instance->form.altitude,
                                        instance->form.altitude));
    mpq_clears(fraction, x, y, NULL);
    atg_points_free(finer);
    return result;
}

/* The affine maps include mirrors, shears, scalings and turns. */
START_TEST(affine_maps_and_subdivision_keep_the_optimum) {
    for (size_t trial = 0; trial < trials(3000); trial++) {
        atg_instance *instance = random_instance(14);
        size_t optimum = optimum_of(instance);
        atg_instance *others[] = {random_affine_image(instance), subdivided(instance)};
        for (size_t i = 0; i < 2; i++) {
            atg_solution *solution = solved(others[i], "both", NULL);
            require(atg_points_count(atg_solution_guards(solution)) == optimum, "%s",
                    describe(others[i]));
            atg_solution_free(solution);
            atg_instance_free(others[i]);
        }
        atg_instance_free(instance);
    }
}
END_TEST

/* Scaled and shifted out of the range of the filter, of machine integers, or of doubles. */
START_TEST(extreme_coordinates_keep_the_optimum) {
    static const char *const numbers[] = {"1",
                                          "1e-320",
                                          "1e300",
                                          "1e-130",
                                          "1e500",
                                          "1/3",
                                          "4611686018427387904",
                                          "0.12345678901234567"};
    mpq_t factor[3], x, y;
    mpq_inits(factor[0], factor[1], factor[2], x, y, NULL);
    for (size_t trial = 0; trial < trials(1000); trial++) {
        atg_instance *instance = random_instance(14);
        for (size_t i = 0; i < 3; i++) {
            assert_ok(atg_parse_number(context, numbers[random_between(0, 7)], factor[i]));
        }
        atg_points *moved = atg_points_new();
        for (size_t v = 0; v < atg_points_count(atg_instance_vertices(instance)); v++) {
            atg_points_get(atg_instance_vertices(instance), v, x, y);
            mpq_mul(x, x, factor[0]);
            mpq_mul(y, y, factor[1]);
            mpq_add(x, x, factor[2]);
            assert_ok(atg_points_add(context, moved, x, y));
        }
        atg_instance *image;
        assert_ok(atg_instance_from_terrain(context, moved, &image));
        mpq_mul(y, instance->form.altitude, factor[1]);
        assert_ok(atg_instance_set_altitude(context, image, y, y));
        atg_solution *solution = solved(image, "both", NULL);
        require(atg_points_count(atg_solution_guards(solution)) == optimum_of(instance), "%s",
                describe(instance));
        atg_solution_free(solution);
        atg_instance_free(image);
        atg_instance_free(instance);
        atg_points_free(moved);
    }
    mpq_clears(factor[0], factor[1], factor[2], x, y, NULL);
}
END_TEST

START_TEST(a_chain_stays_short_unless_asked_to_be_exact) {
    atg_instance *chain = generated("chain", 4000, 1);
    atg_solution *rounded = solved(chain, NULL, NULL);
    ck_assert_uint_gt(atg_solution_rounded(rounded), 0);
    ck_assert(context->stats[STAT_LONGEST] < 400);
    atg_solution *exact = solved(chain, NULL, "rightmost");
    ck_assert_uint_eq(atg_solution_rounded(exact), 0);
    ck_assert(context->stats[STAT_LONGEST] > 4000);
    ck_assert_uint_eq(atg_points_count(atg_solution_guards(rounded)),
                      atg_points_count(atg_solution_guards(exact)));
    atg_solution_free(rounded);
    atg_solution_free(exact);
    atg_instance_free(chain);
}
END_TEST

/* With a hair far too coarse, rounding often costs a guard. Witnesses must then fail, never lie. */
START_TEST(witnesses_catch_rounding_that_costs_a_guard) {
    size_t caught = 0;
    size_t proved = 0;
    for (size_t trial = 0; trial < trials(20000); trial++) {
        atg_instance *instance = random_instance(30);
        solver s;
        guard_list list = {0};
        atg_points guards = {0};
        atg_points witnesses = {0};
        bool found;
        assert_ok(solver_for(&s, context, instance));
        assert_ok(greedy_short(&s.deadline, &(precision){0, 0}, SIZE_MAX, &list));
        assert_ok(find_witnesses(&s.frame, &list, s.frame.vertices, &witnesses, &found));
        if (list.rounded > 0) {
            atg_verdict *verdict;
            assert_ok(standard_take_line_points(context, &instance->form, &list.places, &guards));
            assert_ok(atg_check(context, instance, &guards, &witnesses, &verdict));
            require(atg_verdict_verified(verdict) == found, "%s", describe(instance));
            require(checker_says_covered(instance, &guards), "%s", describe(instance));
            atg_verdict_free(verdict);
            proved += found;
        }
        require(found || list.rounded > 0, "%s", describe(instance));
        caught += !found;
        points_clear(&guards);
        points_clear(&witnesses);
        guards_clear(&list);
        solver_clear(&s);
        atg_instance_free(instance);
    }
    ck_assert(caught > 0 && proved > 0);
}
END_TEST

/* At a hair's breadth from an altitude where the optimum drops, a chain has almost no slack. */
START_TEST(a_hair_that_is_too_coarse_is_refined) {
    atg_instance *chain = generated("chain", 400, 1);
    size_t fewer = optimum_of(chain) - 1;
    atg_staircase *staircase;
    mpq_t lower, upper;
    mpq_inits(lower, upper, NULL);
    assert_ok(atg_altitude(context, chain, fewer, fewer, 12, &staircase));
    ck_assert(atg_staircase_bracket(staircase, 0, lower, upper));
    solver s;
    assert_ok(solver_init(&s, context, atg_instance_vertices(chain), upper));
    guard_list guards = {0};
    assert_ok(greedy_short(&s.deadline, &(precision){0, 1}, SIZE_MAX, &guards));
    ck_assert_uint_gt(guards_count(&guards), fewer);
    s.first_precision = (precision){0, 1};
    assert_ok(solver_short(&s, SIZE_MAX, s.frame.vertices, &guards, NULL));
    ck_assert_uint_le(guards_count(&guards), fewer);
    guards_clear(&guards);
    solver_clear(&s);
    mpq_clears(lower, upper, NULL);
    atg_staircase_free(staircase);
    atg_instance_free(chain);
}
END_TEST

typedef struct {
    size_t calls, ended;
    bool running;
} progress_log;

static void log_progress(void *data, const char *task, size_t done, size_t total) {
    progress_log *log = data;
    require(done <= total && task[0] != '\0', "%s: %zu of %zu", task, done, total);
    log->calls++;
    log->running = done < total;
    log->ended += !log->running;
}

static const char *const slow_runs[][3] = {
    {"noise", "sweep", NULL}, {"chain", NULL, "rightmost"}, {"tight", NULL, NULL}};

START_TEST(slow_work_reports_progress_and_its_end) {
    atg_instance *instance = generated(slow_runs[_i][0], _i == 2 ? 15000 : 4000, 1);
    progress_log log = {0};
    atg_context_on_progress(context, log_progress, &log);
    assert_ok(atg_context_set(context, "check", "no"));
    atg_solution_free(solved(instance, slow_runs[_i][1], slow_runs[_i][2]));
    ck_assert(log.calls > 100 && log.ended == 1 && !log.running);
    atg_instance_free(instance);
}
END_TEST

START_TEST(a_list_of_long_numbers_stops_at_the_limit) {
    guard_list guards = {0};
    mpq_t place;
    mpq_init(place);
    mpz_setbit(mpq_numref(place), 1 << 21);
    for (size_t i = 0; i < 512; i++) {
        assert_ok(guards_add(context, &guards, place, (cause){0, 0}));
    }
    assert_fails(guards_add(context, &guards, place, (cause){0, 0}), ATG_ERROR_LIMIT, "128 MiB");
    mpq_clear(place);
    guards_clear(&guards);
}
END_TEST

START_TEST(options_are_judged_when_set) {
    assert_fails(atg_context_set(context, "colour", "red"), ATG_ERROR_INPUT, "no option 'colour'");
    assert_fails(atg_context_set(context, "algorithm", "greed"), ATG_ERROR_INPUT,
                 "greedy|sweep|both, not 'greed'");
    assert_fails(atg_context_set(context, "algorithm", "greedy|sweep"), ATG_ERROR_INPUT, "takes");
}
END_TEST

START_TEST(a_terrain_with_no_line_names_its_highest_vertex) {
    atg_points *points = points_of("0 0  1 7/2  2 0");
    atg_instance *instance;
    atg_solution *solution;
    assert_ok(atg_instance_from_terrain(context, points, &instance));
    assert_fails(atg_solve(context, instance, &solution), ATG_ERROR_INPUT, "vertex is (1, 3.5)");
    ck_assert_ptr_null(solution);
    atg_instance_free(instance);
    atg_points_free(points);
}
END_TEST

START_TEST(a_wrong_result_is_an_internal_error) {
    atg_instance *instance = instance_of("0 0  2 3  3 3  4 0", "4");
    atg_solution *solution = solved(instance, NULL, NULL);
    series_items(&solution->guards.x)[0] = packed_fraction(5, 2);
    assert_fails(demand_verified(context, instance, solution), ATG_ERROR_INTERNAL,
                 "the checker rejects");
    atg_solution_free(solution);
    atg_instance_free(instance);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, both_algorithms_give_the_same_proved_guards);
    tcase_add_test(tests, affine_maps_and_subdivision_keep_the_optimum);
    tcase_add_test(tests, extreme_coordinates_keep_the_optimum);
    tcase_add_test(tests, a_chain_stays_short_unless_asked_to_be_exact);
    tcase_add_test(tests, witnesses_catch_rounding_that_costs_a_guard);
    tcase_add_test(tests, a_hair_that_is_too_coarse_is_refined);
    tcase_add_loop_test(tests, slow_work_reports_progress_and_its_end, 0, 3);
    tcase_add_test(tests, a_list_of_long_numbers_stops_at_the_limit);
    tcase_add_test(tests, options_are_judged_when_set);
    tcase_add_test(tests, a_terrain_with_no_line_names_its_highest_vertex);
    tcase_add_test(tests, a_wrong_result_is_an_internal_error);
}

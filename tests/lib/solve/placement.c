/* Windows and placements, against the checker and against brute force on a grid. */
#include <string.h>

#include "judge.h"
#include "terrain/instance.h"

enum { GRID = 4, MOST = 3 };

typedef struct {
    const atg_instance *instance;
    const atg_points *windows;
    size_t count;
    long at[MOST];
    size_t covers, in_integers;
} enumeration;

static void judge_set(enumeration *e) {
    atg_points *guards = atg_points_new();
    bool integers = true;
    for (size_t i = 0; i < e->count; i++) {
        add_guard(e->instance, guards, e->at[i], GRID);
        integers = integers && e->at[i] % GRID == 0;
    }
    if (checker_says_covered(e->instance, guards)) {
        e->covers++;
        e->in_integers += integers;
        for (size_t i = 0; i < e->count; i++) {
            require(series_compare(&e->windows->x, 2 * i, &guards->x, i) <= 0 &&
                        series_compare(&guards->x, i, &e->windows->x, 2 * i + 1) <= 0,
                    "%s\n%s", text_of(guards), describe(e->instance));
        }
    }
    atg_points_free(guards);
}

static void judge_every_set(enumeration *e) {
    long last = GRID * width_of(e->instance);
    for (e->at[0] = 0; e->at[0] <= last; e->at[0]++) {
        for (e->at[1] = e->count > 1 ? e->at[0] + 1 : last; e->at[1] <= last; e->at[1]++) {
            for (e->at[2] = e->count > 2 ? e->at[1] + 1 : last; e->at[2] <= last; e->at[2]++) {
                judge_set(e);
            }
        }
    }
}

static bool all_integers(const atg_points *guards) {
    bool integers = true;
    for (size_t i = 0; i < atg_points_count(guards); i++) {
        integers = integers && series_items(&guards->x)[i].tag == 1;
    }
    return integers;
}

START_TEST(no_optimal_set_leaves_its_windows_and_simple_finds_any_integers) {
    size_t covers = 0;
    set_option("windows", "yes");
    for (size_t trial = 0; trial < trials(250); trial++) {
        atg_instance *instance = random_instance(7);
        atg_solution *simple = solved(instance, NULL, "simple");
        const atg_points *guards = atg_solution_guards(simple);
        enumeration e = {instance, atg_solution_windows(simple), atg_points_count(guards), {0}, 0,
                         0};
        if (e.count <= MOST && width_of(instance) <= (e.count == MOST ? 6 : 12)) {
            judge_every_set(&e);
            require(all_integers(guards) == (e.in_integers > 0), "%s", describe(instance));
        }
        covers += e.covers;
        atg_solution_free(simple);
        atg_instance_free(instance);
    }
    ck_assert_uint_gt(covers, 0);
}
END_TEST

/* So both ends of every window are attained, in any frame. */
START_TEST(windows_run_from_the_leftmost_guards_to_the_rightmost) {
    for (size_t trial = 0; trial < trials(2000); trial++) {
        atg_instance *plain = random_instance(16);
        atg_instance *instance = random_affine_image(plain);
        const char *algorithm = trial % 2 ? "greedy" : "sweep";
        set_option("windows", NULL);
        atg_solution *ends[] = {solved(instance, algorithm, "leftmost"),
                                solved(instance, algorithm, "rightmost")};
        set_option("windows", "yes");
        atg_solution *simple = solved(instance, algorithm, "simple");
        const atg_points *windows = atg_solution_windows(simple);
        ck_assert_uint_eq(atg_points_count(windows), 2 * optimum_of(plain));
        for (size_t i = 0; i < atg_points_count(windows); i++) {
            require(points_same(windows, i, atg_solution_guards(ends[i % 2]), i / 2), "%s",
                    describe(instance));
        }
        atg_solution_free(ends[0]);
        atg_solution_free(ends[1]);
        atg_solution_free(simple);
        atg_instance_free(instance);
        atg_instance_free(plain);
    }
}
END_TEST

/* From 2^52 on, the doubles are exactly the integers. */
static atg_instance *where_doubles_are_integers(const atg_instance *instance) {
    atg_points *moved = atg_points_new();
    for (size_t v = 0; v < atg_points_count(atg_instance_vertices(instance)); v++) {
        double x;
        double y;
        atg_points_get_doubles(atg_instance_vertices(instance), v, &x, &y);
        mpq_t exact[2];
        mpq_inits(exact[0], exact[1], NULL);
        mpq_set_si(exact[0], (1L << 53) + (long)x, 2);
        mpq_canonicalize(exact[0]);
        mpq_set_d(exact[1], y);
        assert_ok(atg_points_add(context, moved, exact[0], exact[1]));
        mpq_clears(exact[0], exact[1], NULL);
    }
    atg_instance *far;
    assert_ok(atg_instance_from_terrain(context, moved, &far));
    assert_ok(
        atg_instance_set_altitude(context, far, instance->form.altitude, instance->form.altitude));
    atg_points_free(moved);
    return far;
}

static size_t fewest_by_brute_force(const atg_instance *far, long places) {
    size_t fewest = 0;
    for (long set = 1; set < 1L << places; set++) {
        size_t count = (size_t)__builtin_popcountl((unsigned long)set);
        atg_points *guards = atg_points_new();
        for (long place = 0; place < places; place++) {
            if (set >> place & 1) {
                add_guard(far, guards, (1L << 52) + place, 1);
            }
        }
        if ((fewest == 0 || count < fewest) && checker_says_covered(far, guards)) {
            fewest = count;
        }
        atg_points_free(guards);
    }
    return fewest;
}

START_TEST(doubles_need_what_brute_force_says) {
    size_t outcomes[3] = {0};
    for (size_t trial = 0; trial < trials(1000); trial++) {
        atg_instance *instance = random_instance(7);
        atg_instance *far = where_doubles_are_integers(instance);
        size_t needed;
        assert_ok(atg_doubles_needed(context, far, &needed));
        require(needed == fewest_by_brute_force(far, width_of(instance) / 2 + 1), "%s",
                describe(far));
        bool optimal = needed == optimum_of(far);
        atg_solution *solution;
        set_option("guards", "double");
        ck_assert_int_eq(atg_solve(context, far, &solution), optimal ? ATG_OK : ATG_NO_SOLUTION);
        require(!optimal || all_integers(atg_solution_guards(solution)), "%s", describe(far));
        outcomes[optimal ? 0 : needed > 0 ? 1 : 2]++;
        atg_solution_free(solution);
        atg_instance_free(far);
        atg_instance_free(instance);
    }
    ck_assert(outcomes[0] > 0 && outcomes[1] > 0 && outcomes[2] > 0);
}
END_TEST

START_TEST(simple_guards_stay_short_on_a_long_chain) {
    atg_instance *chain = generated("chain", 4000, 1);
    atg_solution *simple = solved(chain, NULL, "simple");
    ck_assert_uint_lt(series_longest_bits(&atg_solution_guards(simple)->x), 20);
    atg_solution_free(simple);
    atg_instance_free(chain);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, no_optimal_set_leaves_its_windows_and_simple_finds_any_integers);
    tcase_add_test(tests, windows_run_from_the_leftmost_guards_to_the_rightmost);
    tcase_add_test(tests, doubles_need_what_brute_force_says);
    tcase_add_test(tests, simple_guards_stay_short_on_a_long_chain);
}

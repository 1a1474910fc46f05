/* Altitude brackets, against checked solves at their ends. */
#include "exact/rounding.h"
#include "judge.h"
#include "terrain/instance.h"

static size_t optimum_at(atg_instance *instance, mpq_srcptr altitude) {
    assert_ok(atg_instance_set_altitude(context, instance, altitude, altitude));
    return optimum_of(instance);
}

/* Lowered, so that least altitudes are negative or 0 too. */
static atg_instance *random_terrain(void) {
    atg_instance *plain = random_instance(12);
    atg_points *points = atg_points_new();
    double drop = (double)random_between(0, 12);
    for (size_t v = 0; v < atg_points_count(atg_instance_vertices(plain)); v++) {
        double x;
        double y;
        atg_points_get_doubles(atg_instance_vertices(plain), v, &x, &y);
        assert_ok(atg_points_add_doubles(context, points, x, y - drop));
    }
    atg_instance *terrain;
    assert_ok(atg_instance_from_terrain(context, points, &terrain));
    atg_points_free(points);
    atg_instance_free(plain);
    return terrain;
}

static void confirm_exact(atg_instance *terrain, size_t count, mpq_srcptr least) {
    mpq_t below;
    mpq_init(below);
    rational_ten_power(below, -30);
    mpq_sub(below, least, below);
    if (atg_instance_set_altitude(context, terrain, below, below) == ATG_OK) {
        require(count == 1 && optimum_of(terrain) > 1, "%s", describe(terrain));
    }
    mpq_clear(below);
}

static void confirm_bracket(atg_instance *terrain, size_t count, size_t digits, mpq_ptr lower,
                            mpq_srcptr upper) {
    require(optimum_at(terrain, upper) <= count, "%zu\n%s", count, describe(terrain));
    if (mpq_equal(lower, upper)) {
        confirm_exact(terrain, count, upper);
        return;
    }
    require(count > 1 && optimum_at(terrain, lower) > count, "%zu\n%s", count, describe(terrain));
    if (mpq_sgn(upper) == 0) {
        require(rational_decade(lower) < -(long)digits, "%s", describe(terrain));
        return;
    }
    /* No decimal of that many digits lies between the ends. */
    mpq_t nudge;
    mpq_init(nudge);
    rational_ten_power(nudge, -60);
    mpq_add(lower, lower, nudge);
    rational_round(lower, lower, digits, ROUND_UP);
    require(mpq_equal(lower, upper), "%zu\n%s", count, describe(terrain));
    mpq_clear(nudge);
}

START_TEST(every_step_is_confirmed_at_both_ends) {
    mpq_t lower, upper;
    mpq_inits(lower, upper, NULL);
    size_t impossible = 0;
    for (size_t trial = 0; trial < trials(2000); trial++) {
        atg_instance *terrain = random_terrain();
        size_t fewest = (size_t)random_between(1, 2);
        size_t most = fewest + (size_t)random_between(0, 3);
        size_t digits = (size_t)random_between(1, 14);
        atg_staircase *staircase;
        assert_ok(atg_altitude(context, terrain, fewest, most, digits, &staircase));
        size_t steps = atg_staircase_steps(staircase);
        for (size_t step = 0; step < steps; step++) {
            if (atg_staircase_bracket(staircase, step, lower, upper)) {
                confirm_bracket(terrain, fewest + step, digits, lower, upper);
            } else {
                rational_ten_power(upper, 40);
                require(fewest + step == 1 && optimum_at(terrain, upper) == 2, "%s",
                        describe(terrain));
                impossible++;
            }
        }
        /* The steps end early only at the highest vertex. */
        const series *heights = &atg_instance_vertices(terrain)->y;
        series_get(heights, series_greatest(heights), lower);
        require(fewest + steps - 1 == most || mpq_equal(lower, upper), "%s", describe(terrain));
        atg_staircase_free(staircase);
        atg_instance_free(terrain);
    }
    ck_assert_uint_gt(impossible, 0);
    mpq_clears(lower, upper, NULL);
}
END_TEST

START_TEST(a_terrain_listed_from_the_right_has_the_same_answer) {
    draft d = {0};
    atg_points *vertices = points_of("4 0  3 3  2 3  0 0");
    atg_points *line = points_of("4 9  0 9");
    mpq_t lower, upper;
    mpq_inits(lower, upper, NULL);
    mpq_set_ui(upper, 1, 1);
    atg_instance *instance;
    atg_staircase *staircase;
    assert_ok(draft_copy(context, &d, vertices));
    assert_ok(instance_of_parts(context, &d, line, lower, upper, false, &instance));
    assert_ok(atg_altitude(context, instance, 1, SIZE_MAX, 12, &staircase));
    ck_assert_uint_eq(atg_staircase_steps(staircase), 2);
    ck_assert(atg_staircase_bracket(staircase, 0, lower, upper) && mpq_cmp_ui(lower, 4, 1) == 0);
    ck_assert_uint_eq(optimum_at(instance, upper), 1);
    atg_staircase_free(staircase);
    assert_fails(atg_altitude(context, instance, 0, 1, 12, &staircase), ATG_ERROR_INPUT, "range");
    assert_fails(atg_altitude(context, instance, 1, 1, 0, &staircase), ATG_ERROR_INPUT, "digits");
    mpq_clears(lower, upper, NULL);
    atg_instance_free(instance);
    atg_points_free(vertices);
    atg_points_free(line);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, every_step_is_confirmed_at_both_ends);
    tcase_add_test(tests, a_terrain_listed_from_the_right_has_the_same_answer);
}

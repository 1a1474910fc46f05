/* Points, validation and the standard form. */
#include <math.h>
#include <string.h>

#include "support.h"
#include "terrain/instance.h"

static const struct {
    const char *vertices;
    const char *cause;
} invalid[] = {
    {"", "at least two distinct vertices, not 0"},
    {"1 1  1 1", "at least two distinct vertices, not 1"},
    {"0 0  0 1", "no width"},
    {"0 0  2 1  1 1", "steps back, from (2, 1) to (1, 1)"},
    {"0 0  1 0  1 2  1 1  2 0", "turns back at (1, 2)"},
    {"0 0  1 3  1 1  1 1  1 2  2 0", "turns back at (1, 1)"},
};

START_TEST(invalid_terrains_are_refused) {
    atg_points *points = points_of(invalid[_i].vertices);
    atg_instance *instance;
    assert_fails(atg_instance_from_terrain(context, points, &instance), ATG_ERROR_INPUT,
                 invalid[_i].cause);
    ck_assert_ptr_null(instance);
    atg_points_free(points);
}
END_TEST

START_TEST(a_refused_line_leaves_the_old_one) {
    atg_instance *instance = instance_of("0 0  0 0  2 3  4 0", "3");
    ck_assert_str_eq(text_of(atg_instance_vertices(instance)), "0 0  2 3  4 0");
    mpq_t left;
    mpq_t right;
    mpq_inits(left, right, NULL);
    mpq_set_ui(right, 5, 1);
    assert_fails(atg_instance_set_altitude(context, instance, left, right), ATG_ERROR_INPUT,
                 "the vertex (2, 3) lies above the line from (0, 0) to (4, 5)");
    ck_assert_str_eq(text_of(atg_instance_line(instance)), "0 3  4 3");
    mpq_set_ui(right, 6, 1);
    assert_ok(atg_instance_set_altitude(context, instance, left, right));
    ck_assert_str_eq(text_of(atg_instance_line(instance)), "0 0  4 6");
    mpq_clears(left, right, NULL);
    atg_instance_free(instance);
}
END_TEST

START_TEST(the_standard_form_maps_the_line_there_and_back) {
    mpq_t place;
    mpq_t height;
    mpq_inits(place, height, NULL);
    for (size_t trial = 0; trial < trials(2000); trial++) {
        atg_instance *plain = random_instance(6);
        atg_instance *image = random_affine_image(plain);
        atg_points back = {0};
        for (size_t end = 0; end < 2; end++) {
            standard_map(&image->form, &image->line, end, place, height);
            require(mpq_equal(height, image->form.altitude), "%s", describe(image));
            assert_ok(standard_add_line_point(context, &image->form, place, &back));
            require(points_same(&back, end, &image->line, end), "%s", describe(image));
        }
        points_clear(&back);
        atg_instance_free(plain);
        atg_instance_free(image);
    }
    mpq_clears(place, height, NULL);
}
END_TEST

START_TEST(doubles_go_in_and_out_exactly) {
    static const double values[] = {0, 0.1, -1e300, 0x1p-1074, 0x1.fffffffffffffp1023, 0x1p63};
    atg_points *points = atg_points_new();
    for (size_t i = 0; i < sizeof values / sizeof values[0]; i++) {
        double x;
        double y;
        assert_ok(atg_points_add_doubles(context, points, values[i], -values[i]));
        atg_points_get_doubles(points, i, &x, &y);
        ck_assert(x == values[i] && y == -values[i]);
    }
    assert_fails(atg_points_add_doubles(context, points, 1, NAN), ATG_ERROR_INPUT, "not finite");
    atg_points_free(points);
}
END_TEST

START_TEST(equality_is_of_vertices_and_line) {
    atg_instance *a = instance_of("0 0  2 3  4 0", "3");
    atg_instance *same = instance_of("0 0  4/2 3  2 3  4 0", "6/2");
    atg_instance *higher = instance_of("0 0  2 3  4 0", "4");
    atg_instance *other = instance_of("0 0  2 2  4 0", "3");
    atg_instance *bare;
    assert_ok(atg_instance_from_terrain(context, atg_instance_vertices(a), &bare));
    ck_assert(atg_instance_equal(a, same) && atg_instance_equal(bare, higher));
    ck_assert(!atg_instance_equal(a, higher) && !atg_instance_equal(a, other));
    ck_assert(!atg_instance_equal(other, bare));
    atg_instance *all[] = {a, same, higher, other, bare};
    for (size_t i = 0; i < 5; i++) {
        atg_instance_free(all[i]);
    }
}
END_TEST

START_TEST(a_copy_without_the_line_keeps_the_names_of_the_axes) {
    atg_instance *instance = instance_of("0 0  2 3  4 0", "3");
    char many[1000] = "";
    memset(many, 'm', sizeof many - 1);
    atg_instance_set_axis(instance, 0, "H\xc3\xb6he\n\xff");
    atg_instance_set_axis(instance, 1, many);
    atg_instance *copy;
    assert_ok(atg_instance_without_line(context, instance, &copy));
    atg_instance_free(instance);
    ck_assert_uint_eq(atg_points_count(atg_instance_line(copy)), 0);
    ck_assert_uint_eq(atg_points_count(atg_instance_vertices(copy)), 3);
    ck_assert(!atg_instance_is_polygon(copy));
    ck_assert_str_eq(atg_instance_axis(copy, 0), "H\xc3\xb6he??");
    ck_assert_uint_eq(strlen(atg_instance_axis(copy, 1)), AXIS_NAME_SIZE - 4);
    atg_instance_free(copy);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, a_copy_without_the_line_keeps_the_names_of_the_axes);
    tcase_add_loop_test(tests, invalid_terrains_are_refused, 0, sizeof invalid / sizeof invalid[0]);
    tcase_add_test(tests, a_refused_line_leaves_the_old_one);
    tcase_add_test(tests, the_standard_form_maps_the_line_there_and_back);
    tcase_add_test(tests, doubles_go_in_and_out_exactly);
    tcase_add_test(tests, equality_is_of_vertices_and_line);
}

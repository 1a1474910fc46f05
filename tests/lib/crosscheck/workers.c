/* What a campaign's workers do, in one process. */
#include <stdlib.h>

#include "crosscheck/answer.h"
#include "crosscheck/plan.h"
#include "crosscheck/probe.h"
#include "crosscheck/shell.h"
#include "support.h"

static plan plan_within(unsigned wider, bool tilted) {
    return (plan){
        .shards = 1, .vertices = 20, .wider = wider, .families = plan_families(wider, tilted)};
}

START_TEST(the_self_test_passes) {
    plan p = plan_within(WIDER_ALL, true);
    for (size_t i = 0; i < trials(300); i++) {
        outcome out = {0};
        atg_instance *planned = plan_instance(context, &p, plan_seed(&p, i), &out);
        require(planned != NULL, "%s", out.detail);
        atg_instance *image = random_affine_image(planned);
        probe_instance(planned, &out);
        probe_instance(image, &out);
        require(out.kind == KIND_PASSED, "%s\n%s", out.detail, describe(image));
        atg_instance_free(planned);
        atg_instance_free(image);
    }
}
END_TEST

START_TEST(terrains_are_doubles_and_as_wide_as_allowed) {
    for (unsigned allowed = 0; allowed <= WIDER_ALL; allowed++) {
        plan p = plan_within(allowed, false);
        unsigned seen = 0;
        for (size_t i = 0; i < trials(200); i++) {
            outcome out = {0};
            sketch s;
            atg_instance *instance = plan_instance(context, &p, plan_seed(&p, i), &out);
            require(instance != NULL && sketch_of(instance, &s, &out), "%s", out.detail);
            require(s.count <= p.vertices, "%s", describe(instance));
            seen |= sketch_wider(&s);
            sketch_clear(&s);
            atg_instance_free(instance);
        }
        ck_assert_uint_eq(seen, allowed);
    }
}
END_TEST

static kind verdict_on(const char *altitude, const char *printed, unsigned long millionths) {
    atg_instance *instance = instance_of("0 0  2 3  3 3  4 0", altitude);
    char *text = strdup(printed);
    outcome out = {0};
    mpq_t tolerance;
    mpq_init(tolerance);
    mpq_set_ui(tolerance, millionths, 1000000);
    mpq_canonicalize(tolerance);
    assert_ok(atg_context_set(context, "numbers", "double"));
    judge_answer(context, instance, text, strlen(text), tolerance, &out);
    mpq_clear(tolerance);
    free(text);
    atg_instance_free(instance);
    return out.kind;
}

/* At altitude 4 only x = 8/3 will do; at 6, any x from 2 to 4. */
START_TEST(answers_fall_into_their_kinds) {
    ck_assert_int_eq(verdict_on("4", "2.6666666666666665\n", 1), KIND_PASSED);
    ck_assert_int_eq(verdict_on("4", "2.6666666666666665\n", 0), KIND_GAP);
    ck_assert_int_eq(verdict_on("4", "2.66\n", 1), KIND_GAP);
    ck_assert_int_eq(verdict_on("4", "4\n2\n", 1), KIND_BEYOND_DOUBLES);
    ck_assert_int_eq(verdict_on("4", "0\n1\n", 1), KIND_GAP);
    ck_assert_int_eq(verdict_on("6", "4\n2\n", 1), KIND_COUNT);
    ck_assert_int_eq(verdict_on("6", "4.00000000000000000001 6", 0), KIND_PASSED);
    ck_assert_int_eq(verdict_on("6", "3 5\n", 1), KIND_OFF_LINE);
    ck_assert_int_eq(verdict_on("6", "nan\n", 1), KIND_OUTPUT);
    ck_assert_int_eq(verdict_on("6", "1e999\n", 1), KIND_OUTPUT);
    ck_assert_int_eq(verdict_on("6", "3\ndone\n", 1), KIND_OUTPUT);
    ck_assert_int_eq(verdict_on("6", "", 1), KIND_OUTPUT);
}
END_TEST

START_TEST(placeholders_are_filled_inside_any_quotes) {
    sketch s = {.altitude = {0.1, 2}};
    char *filled = shell_fill("a {terrain} \"{terrain}\" \\' {terrain} {altitude} {x}", "b c", &s);
    ck_assert_str_eq(filled, "a 'b c' \"\"'b c'\"\" \\' 'b c' "
                             "0.1000000000000000055511151231257827021181583404541015625:2 {x}");
    free(filled);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_self_test_passes);
    tcase_add_test(tests, terrains_are_doubles_and_as_wide_as_allowed);
    tcase_add_test(tests, answers_fall_into_their_kinds);
    tcase_add_test(tests, placeholders_are_filled_inside_any_quotes);
}

/* Campaigns through the public API, with solvers in this process. */
#include <math.h>
#include <string.h>

#include "crosscheck/case.h"
#include "crosscheck/plan.h"
#include "support.h"

static atg_status print_text(void *text, const atg_case *asked, atg_answer *answer) {
    (void)asked;
    atg_answer_print(answer, text, strlen(text));
    return ATG_OK;
}

/* The library's guards, each rounded to the nearest double. */
static atg_status solve_and_round(void *data, const atg_case *asked, atg_answer *answer) {
    (void)data;
    atg_context *own = atg_context_new();
    atg_solution *solution = NULL;
    atg_status status = atg_solve(own, atg_case_instance(asked), &solution);
    for (size_t i = 0; status == ATG_OK && i < atg_points_count(atg_solution_guards(solution));
         i++) {
        double x;
        atg_points_get_doubles(atg_solution_guards(solution), i, &x, NULL);
        atg_answer_add_doubles(answer, &x, 1);
    }
    atg_solution_free(solution);
    atg_context_free(own);
    return status;
}

static void set_count(size_t count) {
    char text[32];
    snprintf(text, sizeof text, "%zu", count);
    assert_ok(atg_context_set(context, "count", text));
}

static atg_campaign *campaign_of(atg_solver_fn *solver, void *data) {
    atg_campaign *campaign;
    assert_ok(atg_campaign_new(context, solver, data, &campaign));
    assert_ok(atg_campaign_run(context, campaign));
    return campaign;
}

static void assert_passes(atg_solver_fn *solver, void *data) {
    atg_campaign *campaign = campaign_of(solver, data);
    const atg_trial *failure = atg_campaign_failure(campaign, 0);
    require(failure == NULL, "%s\n%s", atg_trial_message(failure),
            describe(atg_case_instance(atg_trial_case(failure))));
    ck_assert(atg_campaign_passed(campaign));
    atg_campaign_free(campaign);
}

START_TEST(the_self_test_passes) {
    set_count(trials(300));
    assert_passes(NULL, NULL);
}
END_TEST

typedef struct {
    unsigned wider;
    size_t most;
} survey;

static atg_status survey_case(void *data, const atg_case *asked, atg_answer *answer) {
    survey *seen = data;
    seen->wider |= asked->wider;
    seen->most = asked->profile.count > seen->most ? asked->profile.count : seen->most;
    return solve_and_round(NULL, asked, answer);
}

START_TEST(terrains_are_as_large_and_as_wide_as_allowed) {
    static const char *const allowed[] = {
        "none",    "walls",         "touching",         "walls,touching",
        "slanted", "walls,slanted", "touching,slanted", "all",
    };
    set_count(trials(100));
    assert_ok(atg_context_set(context, "vertices", "20"));
    for (unsigned wider = 0; wider <= WIDER_ALL; wider++) {
        survey seen = {0};
        assert_ok(atg_context_set(context, "allow", allowed[wider]));
        assert_passes(survey_case, &seen);
        ck_assert_uint_eq(seen.wider, wider);
        ck_assert_uint_eq(seen.most, 20);
    }
}
END_TEST

/* The kind of the verdict on a printed answer, and its class if it is marginal. */
static const char *verdict_of(const char *vertices, const char *altitude, const char *printed,
                              const char *tolerance) {
    static char text[64];
    atg_instance *instance = instance_of(vertices, altitude);
    atg_campaign *campaign;
    atg_case *asked;
    atg_trial *trial;
    assert_ok(atg_context_set(context, "tolerance", tolerance));
    assert_ok(atg_campaign_new(context, print_text, (void *)printed, &campaign));
    assert_ok(atg_case_new(context, instance, NULL, &asked));
    assert_ok(atg_campaign_replay(context, campaign, asked, &trial));
    snprintf(text, sizeof text, "%s%s", atg_trial_kind(trial),
             atg_trial_marginal(trial) ? ", marginal" : "");
    atg_trial_free(trial);
    atg_case_free(asked);
    atg_campaign_free(campaign);
    atg_instance_free(instance);
    return text;
}

/* At altitude 4 only x = 8/3 will do; at 6, any x from 2 to 4. */
static const char *verdict_on(const char *altitude, const char *printed, const char *tolerance) {
    return verdict_of("0 0  2 3  3 3  4 0", altitude, printed, tolerance);
}

START_TEST(answers_fall_into_their_kinds) {
    ck_assert_str_eq(verdict_on("4", "2.6666666666666665\n", "1e-6"), "passed");
    ck_assert_str_eq(verdict_on("4", "2.6666666666666665\n", "0"), "gap, marginal");
    ck_assert_str_eq(verdict_on("4", "2.66\n", "1e-6"), "gap");
    ck_assert_str_eq(verdict_on("4", "4\n2\n", "1e-6"), "beyond-doubles");
    ck_assert_str_eq(verdict_on("4", "4\n2\n0\n", "1e-6"), "count");
    ck_assert_str_eq(verdict_on("4", "0\n1\n", "1e-6"), "gap");
    ck_assert_str_eq(verdict_on("6", "4\n2\n", "1e-6"), "count");
    ck_assert_str_eq(verdict_on("6", "4.00000000000000000001 6", "0"), "passed");
    ck_assert_str_eq(verdict_on("6", "3 5\n", "1e-6"), "off-line");
    ck_assert_str_eq(verdict_on("6", "nan\n", "1e-6"), "output");
    ck_assert_str_eq(verdict_on("6", "1e999\n", "1e-6"), "output");
    ck_assert_str_eq(verdict_on("6", "3\ndone\n", "1e-6"), "output");
    ck_assert_str_eq(verdict_on("6", "", "1e-6"), "output");
}
END_TEST

START_TEST(the_default_tolerance_grows_with_x) {
    static const char terrain[] = "100000000 0  100000001 3  100000004 0";
    static const char rounded[] = "100000001.66666667\n";
    ck_assert_str_eq(verdict_of(terrain, "5", rounded, NULL), "passed");
    ck_assert_str_eq(verdict_of(terrain, "5", rounded, "1e-9"), "gap, marginal");
}
END_TEST

typedef struct {
    size_t asked, small, first_large;
} sizes;

static atg_status note_size(void *data, const atg_case *asked, atg_answer *answer) {
    sizes *seen = data;
    bool small = asked->profile.count <= SMALL_VERTICES;
    seen->asked++;
    seen->small += small;
    seen->first_large = seen->first_large == 0 && !small ? seen->asked : seen->first_large;
    return solve_and_round(NULL, asked, answer);
}

START_TEST(the_default_campaign_is_wide_and_passes_a_correct_solver) {
    sizes seen = {0};
    atg_campaign *c = campaign_of(note_size, &seen);
    ck_assert(atg_campaign_passed(c));
    ck_assert_uint_gt(seen.small, 700);
    ck_assert_uint_gt(seen.first_large, 100);
    ck_assert(atg_campaign_figure(c, "least_vertices") == 2);
    ck_assert(atg_campaign_figure(c, "most_vertices") > 1024);
    ck_assert(atg_campaign_figure(c, "most_optimum") > 256);
    ck_assert(atg_campaign_figure(c, "least_x") < -1e9 && atg_campaign_figure(c, "most_x") > 1e9);
    ck_assert(isnan(atg_campaign_figure(c, "no such figure")));
    atg_campaign_free(c);
}
END_TEST

static bool have_same_points(const profile *a, const profile *b) {
    return a->count == b->count && memcmp(a->at, b->at, a->count * sizeof *a->at) == 0;
}

/* Each case is made from its seed alone, so an echo needs no memory of the case before. */
START_TEST(some_terrains_come_again_under_another_line) {
    rules r;
    plan p;
    assert_ok(rules_init(&r, context, solve_and_round, NULL));
    assert_ok(plan_init(&p, context, &r));
    atg_case last = {0};
    size_t echoes = 0;
    for (uint64_t i = 0; i < 200; i++) {
        atg_case asked = {0};
        ck_assert_uint_le(plan_seed(&p, i), MOST_SEED);
        assert_ok(plan_case(context, &p, plan_seed(&p, i), &asked));
        if (i > 0 && have_same_points(&asked.profile, &last.profile)) {
            double top = profile_top(&asked.profile);
            double ratio = (asked.profile.altitude[0] - top) / (last.profile.altitude[0] - top);
            echoes += ratio < 0.75 || ratio > 1.5;
        }
        case_clear(&last);
        last = asked;
    }
    ck_assert_uint_ge(echoes, 8);
    case_clear(&last);
    rules_clear(&r);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, the_self_test_passes);
    tcase_add_test(tests, terrains_are_as_large_and_as_wide_as_allowed);
    tcase_add_test(tests, the_default_campaign_is_wide_and_passes_a_correct_solver);
    tcase_add_test(tests, some_terrains_come_again_under_another_line);
    tcase_add_test(tests, answers_fall_into_their_kinds);
    tcase_add_test(tests, the_default_tolerance_grows_with_x);
}

/* The tasks gallery, terrain, viewshed and visibility, through the library's callback. */
#include "crosscheck/case.h"
#include "crosscheck/plan.h"
#include "free_solvers.h"
#include "terrain/instance.h"

static const char *const tasks[] = {"gallery", "terrain", "viewshed", "visibility"};

static atg_campaign *campaign_of(const char *name, atg_solver_fn *solver, const char *data,
                                 size_t count) {
    char digits[32];
    snprintf(digits, sizeof digits, "%zu", count);
    assert_ok(atg_context_set(context, "task", name));
    assert_ok(atg_context_set(context, "count", digits));
    atg_campaign *campaign;
    assert_ok(atg_campaign_new(context, solver, (void *)data, &campaign));
    return campaign;
}

static void assert_passes(atg_campaign *campaign) {
    assert_ok(atg_campaign_run(context, campaign));
    const atg_trial *failure = atg_campaign_failure(campaign, 0);
    require(failure == NULL, "%s: %s\n%s", atg_case_task(atg_trial_case(failure)),
            atg_trial_message(failure), describe(atg_case_instance(atg_trial_case(failure))));
    ck_assert(atg_campaign_passed(campaign));
    atg_campaign_free(campaign);
}

START_TEST(a_rounded_solver_passes) {
    assert_passes(campaign_of(tasks[_i], free_solver, "", trials(400)));
}
END_TEST

static atg_status give_the_right_answer(void *data, const atg_case *asked, atg_answer *answer) {
    (void)data;
    atg_context *own = atg_context_new();
    atg_points rows = {0};
    atg_status status = asked->task->solve(own, asked, &rows);
    for (size_t i = 0; i < points_count(&rows); i++) {
        double row[2];
        atg_points_get_doubles(&rows, i, &row[X], &row[Y]);
        atg_answer_add_doubles(answer, row, asked->task->columns);
    }
    points_clear(&rows);
    atg_context_free(own);
    return status;
}

START_TEST(the_right_answer_passes_in_the_wider_cases) {
    assert_ok(atg_context_set(context, "allow", "all"));
    assert_passes(campaign_of(tasks[_i], give_the_right_answer, NULL, trials(150)));
}
END_TEST

static const struct {
    const char *task, *bug;
    bool marginal;
    size_t most; /* vertices, once shrunk */
} planted[] = {
    {"gallery", "the last guard is lost", false, 12},
    {"gallery", "the base is level", false, 12},
    {"gallery", "vertex guards", false, 12},
    {"gallery", "a guard for every three vertices", false, 12},
    {"gallery", "relative to the first vertex", false, 12},
    {"gallery", "signs are lost", false, 12},
    {"gallery", "single precision", false, 12},
    {"terrain", "only vertices are guarded", false, 12},
    {"terrain", "ends seen by different guards", false, 12},
    {"terrain", "the last edge is forgotten", false, 12},
    {"terrain", "heights are not interpolated", false, 12},
    {"terrain", "only the neighbour hides", false, 12},
    {"terrain", "an absolute epsilon", false, 12},
    {"terrain", "single precision", false, 12},
    {"viewshed", "grazing hides", true, 4},
    {"viewshed", "an absolute epsilon", false, 4},
    {"viewshed", "blind straight down", false, 4},
    {"viewshed", "only the neighbour hides", false, 6},
    {"viewshed", "the highest vertex is the horizon", false, 6},
    {"viewshed", "the eye is on a whole x", false, 6},
    {"viewshed", "a short range", false, 44},
    {"viewshed", "-9999 is no data", false, 4},
    {"viewshed", "-32768 is no data", false, 4},
    {"viewshed", "the last eye is kept", false, 12},
    {"visibility", "shadows end on vertices", false, 12},
    {"visibility", "shadows on one side only", false, 12},
    {"visibility", "no corner on the base", false, 12},
    {"visibility", "blind straight down", false, 12},
    {"visibility", "an absolute epsilon", false, 12},
    {"visibility", "single precision", false, 12},
    {"visibility", "the 21st row is lost", false, 30},
    {"visibility", "the last eye is kept", false, 12},
};

/* A bug that is marginal by nature must never be called gross. */
START_TEST(a_planted_bug_is_found_and_shrunk) {
    for (size_t seed = 1; seed <= trials(1); seed++) {
        char digits[32];
        snprintf(digits, sizeof digits, "%zu", seed);
        assert_ok(atg_context_set(context, "seed", digits));
        atg_campaign *campaign = campaign_of(planted[_i].task, free_solver, planted[_i].bug, 1000);
        atg_trial *found = NULL;
        for (uint64_t i = 0; found == NULL || (atg_trial_marginal(found) && !planted[_i].marginal);
             i++) {
            atg_outcome outcome;
            require(atg_campaign_continues(campaign), "seed %zu misses %s: %s", seed,
                    planted[_i].task, planted[_i].bug);
            assert_ok(atg_campaign_try(context, campaign, i, &outcome));
            assert_ok(atg_campaign_record(context, campaign, &outcome, &found));
        }
        assert_ok(atg_campaign_shrink(context, campaign, found));
        size_t count = case_size(atg_trial_case(found));
        require(count <= planted[_i].most && atg_trial_marginal(found) == planted[_i].marginal &&
                    strcmp(atg_trial_kind(found), "output") != 0,
                "seed %zu, %s: %s: %zu vertices: %s", seed, planted[_i].task, planted[_i].bug,
                count, atg_trial_message(found));
        atg_campaign_free(campaign);
    }
}
END_TEST

static atg_status print_text(void *data, const atg_case *asked, atg_answer *answer) {
    (void)asked;
    atg_answer_print(answer, data, strlen(data));
    return ATG_OK;
}

/* The ring has two pits. The terrain's third and fifth vertices are in line with the eye. */
START_TEST(answers_fall_into_their_kinds) {
    static const char ring[] = "0 8  1 0  2 6  6 6  7 0  8 8";
    static const char terrain[] = "0 0  1 1  2 3  3 0  4 4  5 0";
    static const struct {
        const char *task, *printed, *kind;
        bool marginal;
        const char *words;
    } cases[] = {
        {"gallery", "1 0\n7 0\n", "gap", false, "is unseen"},
        {"gallery", "2 6\n6 6\n", "passed", false, ""},
        {"gallery", "2 8.0000000001\n6 7\n", "passed", false, ""},
        {"gallery", "2 8.000000002\n6 7\n", "off-line", true, "outside the polygon"},
        {"gallery", "2 5.5\n6 7\n", "off-line", false, "(2, 5.5) is outside"},
        {"gallery", "2 8.001\n6 7\n", "off-line", false, "outside the polygon"},
        {"gallery", "2 7\n", "gap", false, "1 guard, but 2 are needed"},
        {"gallery", "2 7\n4 7\n6 7\n", "count", false, "3 guards, but the optimum is 2"},
        {"gallery", "2\n2 7\n6 7\n", "output", false, "counts the guards"},
        {"gallery", "2.5\n6.5\n", "output", false, "give 'x y'"},
        {"terrain", "2 3\n4 4\n0 0\n", "passed", false, ""},
        {"terrain", "2 3\n4 4\n", "passed", false, ""},
        {"terrain", "2 3\n3.5 2\n", "gap", false, "(4, 4) to (5, 0) is unseen"},
        {"terrain", "2 3\n4 4.5\n", "off-line", false, "off the terrain"},
        {"terrain", "2 3\n3.9999999979 3.9999999916\n", "gap", true, "is unseen"},
        {"viewshed", "1\n1\n1\n0\n1\n0\n", "passed", false, ""},
        {"viewshed", "[1, 1, 1.0, 0, 1, 0] # seen\r\n", "passed", false, ""},
        {"viewshed", "1 1 1 0 0 0", "view", true, "vertex 5 (4, 4) is seen, but reported hidden"},
        {"viewshed", "1 1 1 0 0 1", "view", false, "vertex 6 (5, 0) is hidden, but reported seen"},
        {"viewshed", "6\n1\n1\n1\n0\n1\n0\n", "output", false, "counts the vertices"},
        {"viewshed", "1 1 1 0 1", "output", false, "5 numbers for 6 vertices"},
        {"viewshed", "255 255 255 0 255 0", "output", false, "number 1 is 255"},
        {"viewshed", "True\nTrue\n", "output", false, "1 (seen) or 0"},
        {"visibility", "0 8\n0.25 6\n7.75 6\n8 8\n", "view", false, "seen, but outside"},
        {"visibility", "0 8\n1 0\n7 0\n8 8\n", "view", false, "hidden, but inside"},
        {"visibility",
         "2 6\n6 6\n7.647058823529412 5.176470588235294\n8 8\n0 8\n"
         "0.35294117647058826 5.176470588235294\n2 6\n",
         "passed", false, ""},
        {"visibility",
         "6 6\n2 6\n0.35294117647058826 5.176470588235294\n0 8\n4 8\n4 99\n4 8\n8 8\n"
         "7.647058823529412 5.176470588235294\n",
         "passed", false, ""},
        {"visibility",
         "2 6.000000008\n6 6\n7.647058823529412 5.176470588235294\n8 8\n0 8\n"
         "0.35294117647058826 5.176470588235294\n",
         "view", true, "seen, but outside"},
        {"visibility", "3\n0 8\n4 6\n8 8\n", "output", false, "count the vertices"},
        {"visibility", "x,y\n0,8\n", "output", false, "header"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        const task *t;
        assert_ok(task_named(context, cases[i].task, &t));
        atg_points *points = points_of(t->ring ? ring : terrain);
        atg_instance *instance;
        assert_ok((t->ring ? atg_instance_from_polygon : atg_instance_from_terrain)(context, points,
                                                                                    &instance));
        assert_ok(atg_context_set(context, "from", !t->has_eye ? NULL : t->ring ? "4,7" : "0,2"));
        atg_campaign *campaign = campaign_of(t->name, print_text, cases[i].printed, 1);
        atg_case *asked;
        atg_trial *trial;
        assert_ok(atg_case_new(context, instance, NULL, &asked));
        assert_ok(atg_campaign_replay(context, campaign, asked, &trial));
        require(strcmp(atg_trial_kind(trial), cases[i].kind) == 0 &&
                    atg_trial_marginal(trial) == cases[i].marginal &&
                    strstr(atg_trial_message(trial), cases[i].words) != NULL,
                "%s, %s: %s, %d, %s", t->name, cases[i].printed, atg_trial_kind(trial),
                atg_trial_marginal(trial), atg_trial_message(trial));
        atg_trial_free(trial);
        atg_case_free(asked);
        atg_campaign_free(campaign);
        atg_instance_free(instance);
        atg_points_free(points);
    }
}
END_TEST

/* The verdict on a solver's answer for one ring, which the caller frees. */
static atg_trial *trial_on_ring(const char *name, const char *ring, const char *eye,
                                atg_solver_fn *solver, const char *data) {
    atg_points *points = points_of(ring);
    atg_instance *instance;
    atg_case *asked;
    atg_trial *trial;
    assert_ok(atg_instance_from_polygon(context, points, &instance));
    assert_ok(atg_context_set(context, "from", eye));
    atg_campaign *campaign = campaign_of(name, solver, data, 1);
    assert_ok(atg_case_new(context, instance, NULL, &asked));
    assert_ok(atg_campaign_replay(context, campaign, asked, &trial));
    atg_case_free(asked);
    atg_campaign_free(campaign);
    atg_instance_free(instance);
    atg_points_free(points);
    return trial;
}

/* A box that hangs from a rounded corner straddles the line of the exact side, past its end. */
START_TEST(a_box_under_a_steep_side_is_outside_both_rings) {
    atg_trial *trial =
        trial_on_ring("visibility",
                      "0 668365630734336  256 0  248 140325171494912  40048 376461888356050  "
                      "41072 369490371905012  41848 0  43120 355547339002937",
                      "12656,562949953421317", free_solver, "");
    ck_assert_str_eq(atg_trial_kind(trial), "passed");
    atg_trial_free(trial);
}
END_TEST

/* The guard misses an edge of length 1, or of length 2^40, in a ring that is 2^53 high. */
START_TEST(only_a_tiny_unseen_edge_is_marginal) {
    static const char *const rings[] = {
        "0 0  0 -4503599627370496  1 0  2 0  2 -1099511627776  3 3377699720527872",
        "0 0  0 -4503599627370496  1 0  2 0  2 -1  3 3377699720527872",
    };
    atg_trial *trial = trial_on_ring("gallery", rings[_i], NULL, print_text,
                                     "1.333333333333333 1501199875790165\n");
    ck_assert_str_eq(atg_trial_kind(trial), "gap");
    ck_assert_int_eq(atg_trial_marginal(trial), _i);
    atg_trial_free(trial);
}
END_TEST

START_TEST(a_given_tolerance_keeps_both_axes_ordinary) {
    static const char *const figures[] = {"least_x", "most_x", "least_y", "most_y"};
    assert_ok(atg_context_set(context, "tolerance", "1e-9"));
    atg_campaign *campaign = campaign_of(tasks[_i], give_the_right_answer, NULL, trials(100));
    assert_ok(atg_campaign_run(context, campaign));
    for (size_t i = 0; i < sizeof figures / sizeof *figures; i++) {
        ck_assert_double_lt(fabs(atg_campaign_figure(campaign, figures[i])), 0x1p22);
    }
    atg_campaign_free(campaign);
}
END_TEST

/* Whether two vertices are in line with the eye. */
static bool is_grazed(const atg_case *asked) {
    const profile *p = &asked->profile;
    worker w = {.bug = ""};
    place at[3];
    mpq_inits(w.t[0], w.t[1], w.t[2], at[0].x, at[0].y, at[1].x, at[1].y, at[2].x, at[2].y, NULL);
    mpq_set_d(at[0].x, p->eye[X]);
    mpq_set_d(at[0].y, p->eye[Y]);
    bool grazed = false;
    for (size_t i = 0; !grazed && i < p->count * p->count; i++) {
        for (size_t end = 1; end <= 2; end++) {
            mpq_set_d(at[end].x, p->at[end == 1 ? i / p->count : i % p->count][X]);
            mpq_set_d(at[end].y, p->at[end == 1 ? i / p->count : i % p->count][Y]);
        }
        grazed = i / p->count < i % p->count && cross(&w, &at[0], &at[1], &at[0], &at[2]) == 0;
    }
    mpq_clears(w.t[0], w.t[1], w.t[2], at[0].x, at[0].y, at[1].x, at[1].y, at[2].x, at[2].y, NULL);
    return grazed;
}

START_TEST(cases_are_varied_and_as_promised) {
    enum { CASES = 300, MOST = 16 };
    rules r;
    plan p;
    assert_ok(atg_context_set(context, "task", tasks[2 + _i % 2]));
    assert_ok(rules_init(&r, context, free_solver, NULL));
    const task *t = r.task;
    assert_ok(atg_context_set(context, "vertices", "16"));
    assert_ok(atg_context_set(context, "regular", _i == 2 ? "yes" : "no"));
    assert_ok(atg_context_set(context, "allow", _i > 2 ? "touching" : "none"));
    assert_ok(plan_init(&p, context, &r));
    size_t touching = 0;
    size_t grazed = 0;
    size_t tilted = 0;
    for (size_t i = 0; i < CASES; i++) {
        atg_case asked = {0};
        assert_ok(plan_case(context, &p, plan_seed(&p, i), &asked));
        const profile *made = &asked.profile;
        double area = 0;
        for (size_t v = 1; v + 1 < made->count; v++) {
            area += (made->at[v][X] - made->at[0][X]) * (made->at[v + 1][Y] - made->at[0][Y]) -
                    (made->at[v][Y] - made->at[0][Y]) * (made->at[v + 1][X] - made->at[0][X]);
        }
        require(made->count <= MOST && (!t->ring || area > 0) &&
                    (_i != 2 || profile_is_regular(made)),
                "%s", describe(asked.instance));
        touching += (asked.wider & WIDER_TOUCHING) != 0;
        grazed += is_grazed(&asked);
        tilted += mpq_sgn(asked.instance->up[X]) != 0;
        case_clear(&asked);
    }
    require(_i > 2 ? touching > CASES / 5 : touching == 0, "%zu eyes touch", touching);
    require(grazed > CASES / 8, "%zu ties", grazed);
    require(t->ring ? tilted > CASES / 3 : tilted == 0, "%zu tilted", tilted);
    rules_clear(&r);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, answers_fall_into_their_kinds);
    tcase_add_test(tests, a_box_under_a_steep_side_is_outside_both_rings);
    tcase_add_loop_test(tests, only_a_tiny_unseen_edge_is_marginal, 0, 2);
    tcase_add_loop_test(tests, a_given_tolerance_keeps_both_axes_ordinary, 0, 4);
    tcase_add_loop_test(tests, cases_are_varied_and_as_promised, 0, 5);
    tcase_add_loop_test(tests, a_rounded_solver_passes, 0, 4);
    tcase_add_loop_test(tests, the_right_answer_passes_in_the_wider_cases, 0, 4);
    tcase_add_loop_test(tests, a_planted_bug_is_found_and_shrunk, 0,
                        sizeof planted / sizeof *planted);
}

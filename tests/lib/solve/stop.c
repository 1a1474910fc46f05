/* Long work asks the stop callback all the way through, and ends cleanly when told to. */
#include "support.h"

typedef struct {
    size_t asked, allowed;
} patience;

static bool has_run_out(void *data) {
    patience *p = data;
    return ++p->asked > p->allowed;
}

static atg_status solve(const atg_instance *instance) {
    atg_solution *solution;
    atg_status status = atg_solve(context, instance, &solution);
    ck_assert((solution != NULL) == (status == ATG_OK));
    atg_solution_free(solution);
    return status;
}

static atg_status bracket(const atg_instance *instance, size_t count) {
    atg_staircase *staircase;
    atg_status status = atg_altitude(context, instance, count, count, 3, &staircase);
    ck_assert((staircase != NULL) == (status == ATG_OK));
    atg_staircase_free(staircase);
    return status;
}

static const struct {
    const char *family;
    size_t vertices;
    const char *option, *value;
    size_t count; /* of guards, for an altitude; 0 to solve */
} runs[] = {
    {"noise", 40000, "guards", "short", 0},   {"noise", 20000, "guards", "simple", 0},
    {"noise", 20000, "guards", "double", 0},  {"noise", 20000, "windows", "yes", 0},
    {"noise", 2000, "algorithm", "sweep", 0}, {"chain", 4000, "guards", "rightmost", 0},
    {"tight", 9000, "guards", "short", 0},    {"noise", 20000, "guards", "short", 1},
    {"noise", 20000, "guards", "short", 9},
};

START_TEST(a_stop_is_obeyed_early_and_late) {
    enum { STOPS = 4 };
    atg_instance *instance;
    size_t count = runs[_i].count;
    assert_ok(atg_generate(context, runs[_i].family, runs[_i].vertices, 1, &instance));
    assert_ok(atg_context_set(context, "check", "no"));
    assert_ok(atg_context_set(context, runs[_i].option, runs[_i].value));
    patience p = {0, SIZE_MAX};
    atg_context_on_stop(context, has_run_out, &p);
    atg_status status = count > 0 ? bracket(instance, count) : solve(instance);
    ck_assert(status == ATG_OK || status == ATG_NO_SOLUTION);
    const size_t polls = p.asked;
    ck_assert_uint_ge(polls, STOPS);
    for (size_t stop = 0; stop < STOPS; stop++) {
        p = (patience){0, (polls - 1) * stop / (STOPS - 1)};
        ck_assert_int_eq(count > 0 ? bracket(instance, count) : solve(instance), ATG_STOPPED);
        ck_assert_uint_eq(p.asked, p.allowed + 1);
    }
    atg_instance_free(instance);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_stop_is_obeyed_early_and_late, 0, sizeof runs / sizeof runs[0]);
}

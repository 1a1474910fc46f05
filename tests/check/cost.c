/* What a check costs, counted in its pauses rather than in seconds; its limit; and its callbacks.
 */
#include "support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ROWS = 4000, DIGITS = 30000 };

typedef struct {
    size_t pauses, stop_at;
    bool in_range;
    char tasks[200];
    const char *rest;
} watcher;

static bool watch(void *data, const char *task, size_t done, size_t total) {
    watcher *w = data;
    size_t used = strlen(w->tasks);
    if (!strstr(w->tasks, task))
        snprintf(w->tasks + used, sizeof w->tasks - used, "%s; ", task);
    w->in_range = w->in_range && done <= total;
    return ++w->pauses != w->stop_at;
}

static check_report watched(const char *text, bool exhaustive, watcher *w) {
    check_report report;
    w->in_range = true;
    check_run(&(check_request){text, strlen(text), exhaustive, false, NULL, watch, w, NULL},
              &report);
    ck_assert(w->in_range);
    return report;
}

/* The pattern, with `digits` zeros for each Z, the vertices (i, height(i)) for V, every fourth of
 * them for W, and a guard over each for G. */
static char *expand(const char *pattern, size_t digits, int rows, int (*height)(int)) {
    char *text = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&text, &length);
    ck_assert_ptr_nonnull(out);
    for (const char *c = pattern; *c; c++) {
        for (size_t i = 0; *c == 'Z' && i < digits; i++)
            fputc('0', out);
        for (int i = 0; *c == 'V' && i <= rows; i++)
            fprintf(out, "%d %d\n", i, height(i));
        for (int i = 0; *c == 'G' && i <= rows; i++)
            fprintf(out, "%d 10\n", i);
        for (int i = 0; *c == 'W' && i <= rows; i += 4)
            fprintf(out, "%d %d\n", i, height(i));
        if (!strchr("ZVGW", *c))
            fputc(*c, out);
    }
    ck_assert_int_eq(fclose(out), 0);
    return text;
}

static int level(int i) {
    return 0 * i;
}

static int ripples(int i) {
    return i % 2;
}

static int spikes(int i) {
    return 9 * (i % 2);
}

static int bowl(int i) {
    return i * (i - ROWS);
}

#define TOP "line 0 9000 4000 9000\n"
#define ALL "vertices 4001\nV"
#define ONE "guards 1\n2000 9000\nwitnesses 1\n0 0\n"
#define TWO "guards 2\n2000 9000\n2000 9000\nwitnesses 2\n"

static const struct {
    const char *pattern;
    int (*height)(int);
    const char *rule;
} cheap[] = {
    {"line 0.Z 9000.Z 4000.Z 9000Z/1Z\n" ALL ONE, ripples, NULL},
    {"line 0 9000.Z1 4000 9000.Z1\n" ALL "guards 1\n2000 9000.Z1\nwitnesses 1\n0 0\n", ripples,
     NULL},
    {"line 0 9000 4000 9000.Z1\n" ALL "guards 1\n0 9000\nwitnesses 1\n0 0\n", ripples, NULL},
    {TOP "up 0 1Z7\n" ALL ONE, ripples, NULL},
    {"line 0.Z9 9000 4000.Z9 9000\nup 1 1Z0000\n" ALL ONE, ripples, NULL},
    {TOP ALL "guards 1\n2000.Z1 9000\nwitnesses 1\n0 0\n", bowl, NULL},
    {TOP ALL TWO "0.Z1 0.Z1\n4000 0\n", ripples, "disjointness"},
    /* Each vertex ties with this witness and the vertex before. */
    {"line 0 0 4000 0\n" ALL "guards 2\n0 0\n1 0\nwitnesses 2\n0.Z1 0\n4000 0\n", level,
     "disjointness"},
};

/* To multiply a number of DIGITS digits into every vertex would take a hundred pauses. */
START_TEST(long_number_is_not_multiplied_into_every_vertex) {
    char *pattern = repeated(HEADER, cheap[_i].pattern, 1, "end\n");
    char *text = expand(pattern, DIGITS, ROWS, cheap[_i].height);
    watcher w = {0};
    check_report report = watched(text, false, &w);
    ck_assert_int_eq(report.outcome, cheap[_i].rule ? CHECK_REJECTED : CHECK_VERIFIED);
    ck_assert_pstr_eq(report.rule, cheap[_i].rule);
    ck_assert_uint_le(w.pauses, 20);
    free(report.message);
    free(text);
    free(pattern);
}
END_TEST

/* Each witness is a vertex, and so in line with itself and the line's long end. */
START_TEST(long_end_is_not_multiplied_into_every_witness) {
    char *text = expand(HEADER "line -0.Z1 10 4000 10\nvertices 4002\n-0.Z1 0\nVguards 4001\nG"
                               "witnesses 1001\nWend\n",
                        DIGITS, ROWS, spikes);
    watcher w = {0};
    check_report report = watched(text, false, &w);
    ck_assert_uint_eq(report.lower, 1001);
    ck_assert_uint_le(w.pauses, 20);
    free(report.message);
    free(text);
}
END_TEST

/* Every other vertex touches the line, and so ties with the long guard's horizon. */
#define TIES HEADER "line 0 1 40000 1\nvertices 40001\nVguards 2\n0.Z1 1\n0.Z1 1\nend\n"

START_TEST(many_long_ties_pass_the_limit) {
    char *text = expand(TIES, 999000, 40000, ripples);
    check_report report = watched(text, false, &(watcher){0});
    ck_assert_int_eq(report.outcome, CHECK_LIMIT);
    ck_assert_uint_eq(report.line, 40006);
    ck_assert_msg(strstr(report.message, "'0.00000000000000000000000000000000000000...', with "
                                         "999002 digits"),
                  "%s", report.message);
    ck_assert_ptr_null(report.rule);
    free(report.message);
    free(text);
}
END_TEST

START_TEST(fewer_long_ties_get_a_verdict) {
    char *text = expand(TIES, 2000, 40000, ripples);
    check_report report = watched(text, false, &(watcher){0});
    ck_assert_pstr_eq(report.rule, "coverage");
    free(report.message);
    free(text);
}
END_TEST

#define LONG_RUN                                                                                   \
    HEADER "line 0 900000 70000 900000\nvertices 70001\nVguards 2\n0 900000\n0 900000\n"           \
           "witnesses 2\n0 0\n70000 0\nend\n"

START_TEST(every_task_can_be_watched_and_stopped) {
    char *text = expand(LONG_RUN, 0, 70000, ripples);
    watcher whole = {0};
    check_report report = watched(text, false, &whole);
    ck_assert_pstr_eq(report.rule, "disjointness");
    ck_assert_str_eq(whole.tasks, "reading the certificate; checking the terrain; checking the "
                                  "witnesses; checking the coverage; checking the disjointness; ");
    free(report.message);
    for (size_t stop = 1; stop <= whole.pauses; stop++) {
        watcher w = {.stop_at = stop};
        report = watched(text, false, &w);
        ck_assert_int_eq(report.outcome, CHECK_STOPPED);
        ck_assert_uint_eq(w.pauses, stop);
        ck_assert_uint_eq(report.lower, 0);
        free(report.message);
    }
    free(text);
}
END_TEST

/* The modes give equal reports, so only its work shows that the slow one ran. */
START_TEST(exhaustive_mode_takes_its_own_path) {
    char *pattern = repeated(HEADER TOP ALL "guards 100\n", "0 9000\n", 100, "end\n");
    char *text = expand(pattern, 0, ROWS, ripples);
    for (int exhaustive = 0; exhaustive < 2; exhaustive++) {
        watcher w = {0};
        free(watched(text, exhaustive, &w).message);
        ck_assert_int_eq(w.pauses > 5, exhaustive);
    }
    free(text);
    free(pattern);
}
END_TEST

static size_t next_line(void *data, const char **text) {
    watcher *w = data;
    size_t length = strcspn(w->rest, "\n");
    length += w->rest[length] != '\0';
    *text = w->rest;
    w->rest += length;
    return length;
}

static const char *const pieced[] = {
    EXAMPLE, EXAMPLE "\n# last", EXAMPLE "end",
    "",      HEADER LINE,        HEADER LINE "\r\n" VERTICES "guards 1\n1 1\nend"};

START_TEST(pieces_are_read_like_the_whole) {
    check_report whole = judge(pieced[_i]), report;
    watcher w = {.rest = pieced[_i]};
    check_run(&(check_request){.more = next_line, .data = &w}, &report);
    ck_assert_int_eq(report.outcome, whole.outcome);
    ck_assert_uint_eq(report.line, whole.line);
    ck_assert_str_eq(report.message, whole.message);
    free(report.message);
    free(whole.message);
}
END_TEST

void add_cost_tests(TCase *tests) {
    tcase_add_loop_test(tests, pieces_are_read_like_the_whole, 0, COUNT(pieced));
    tcase_add_loop_test(tests, long_number_is_not_multiplied_into_every_vertex, 0, COUNT(cheap));
    tcase_add_test(tests, long_end_is_not_multiplied_into_every_witness);
    tcase_add_test(tests, exhaustive_mode_takes_its_own_path);
    tcase_add_test(tests, every_task_can_be_watched_and_stopped);
    tcase_add_test(tests, fewer_long_ties_get_a_verdict);
    tcase_add_test(tests, many_long_ties_pass_the_limit);
}

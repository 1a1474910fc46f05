/* Certificates worked out by hand: at least one that breaks each rule, and the degenerate cases. */
#include "support.h"

#include <stdlib.h>
#include <string.h>

#define RIDGE LINE VERTICES
/* Two pits with vertical walls, and a tower between them. */
#define PITS "line 0 4 5 4\nvertices 8\n0 3\n0 0\n2 0\n2 3\n3 3\n3 0\n5 0\n5 3\n"
/* Both end walls face away from the terrain, so only a guard right above sees each. */
#define MESA "line 0 4 4 4\nvertices 4\n0 0\n0 2\n4 2\n4 0\n"
/* A peak on the line, and then a plateau on it. */
#define TOUCH "line 0 2 5 2\nvertices 6\n0 0\n1 2\n2 0\n3 2\n4 2\n5 0\n"
/* Guards at the two ends each see exactly half of the pit's floor, and one of its walls. */
#define HALVES "line 0 2 6 2\nvertices 6\n0 0\n2 0\n2 -1\n4 -1\n4 0\n6 0\n"

#define OPTIMUM(k)                                                                                 \
    "the optimum is " #k                                                                           \
    ": the guards see the whole terrain, and each witness needs a guard of its own"
#define BOUNDS(lower, upper)                                                                       \
    "the guards see the whole terrain, but the witnesses are fewer: the optimum is at "            \
    "least " #lower " and at most " #upper
#define UNSEEN "no guard sees the terrain between "
#define PARALLEL "the line and 'up' are parallel, or one is zero"

static const struct {
    const char *body, *rule;
    size_t line, lower, upper;
    const char *message;
} cases[] = {
    {RIDGE GUARDS WITNESSES, NULL, 0, 1, 1, OPTIMUM(1)},
    {PITS "guards 2\n3 4\n2 4\nwitnesses 2\n3 1\n2 1\n", NULL, 0, 2, 2, OPTIMUM(2)},
    {MESA "guards 2\n0 4\n4 4\nwitnesses 2\n0 1\n4 0\n", NULL, 0, 2, 2, OPTIMUM(2)},
    {TOUCH "guards 2\n1 2\n4 2\nwitnesses 2\n2 0\n5 0\n", NULL, 0, 2, 2, OPTIMUM(2)},
    {"line 0 0 1 0\nvertices 2\n0 0\n1 0\nguards 1\n1 0\nwitnesses 1\n0 0\n", NULL, 0, 1, 1,
     OPTIMUM(1)},
    {"line 4 4 0 4\nvertices 4\n4 0\n3 3\n2 3\n0 0\n" GUARDS WITNESSES, NULL, 0, 1, 1, OPTIMUM(1)},
    {"line -4 0 -4 4\nup -1 0\nvertices 4\n0 0\n-3 2\n-3 3\n0 4\n"
     "guards 1\n-4 8/3\nwitnesses 1\n0 4\n",
     NULL, 0, 1, 1, OPTIMUM(1)},

    {"line 0 4 0 4\n" VERTICES, "instance", 2, 0, 0, PARALLEL},
    {LINE "up 0 0\n" VERTICES, "instance", 2, 0, 0, PARALLEL},
    {LINE "up -1/2 0\n" VERTICES, "instance", 2, 0, 0, PARALLEL},
    {LINE "vertices 0\n", "instance", 0, 0, 0, "there are no vertices"},
    {LINE "vertices 2\n1 0\n4 0\n", "instance", 4, 0, 0,
     "the first vertex (1, 0) is not under the line's first end"},
    {LINE "vertices 2\n0 0\n0 0\n", "instance", 4, 0, 0,
     "the last vertex (0, 0) is not under the line's second end"},
    {LINE "vertices 3\n0 0\n5 0\n4 0\n", "instance", 6, 0, 0,
     "the terrain runs backwards to (4, 0)"},
    {LINE "vertices 5\n0 0\n0 2\n0 2\n0 1\n4 0\n", "instance", 7, 0, 0,
     "a vertical run turns back to (0, 1)"},
    {LINE "vertices 4\n0 0\n4 2\n4 1\n4 2\n", "instance", 7, 0, 0,
     "a vertical run turns back to (4, 2)"},
    {LINE "vertices 3\n0 0\n2 4.001\n4 0\n", "instance", 5, 0, 0,
     "the vertex (2, 4001/1000) is above the line"},
    {LINE "up 0 -1\n" VERTICES GUARDS WITNESSES, "instance", 5, 0, 0,
     "the vertex (0, 0) is above the line"},

    {RIDGE "guards 1\n8/3 5\n" WITNESSES, "guard", 9, 0, 0,
     "the guard (8/3, 5) is not on the line"},
    {RIDGE "guards 2\n8/3 4\n-1/9 4\n", "guard", 10, 0, 0,
     "the guard (-1/9, 4) is past an end of the line"},
    {RIDGE "guards 2\n4.1 4\n8/3 4\n", "guard", 9, 0, 0,
     "the guard (41/10, 4) is past an end of the line"},

    {RIDGE GUARDS "witnesses 1\n1 1\n", "witness", 11, 0, 0,
     "the witness (1, 1) is not on the terrain"},
    {RIDGE GUARDS "witnesses 1\n-2 -3\n", "witness", 11, 0, 0,
     "the witness (-2, -3) is not on the terrain"},
    {RIDGE GUARDS "witnesses 2\n5 -3\n2 3\n", "witness", 11, 0, 0,
     "the witness (5, -3) is not on the terrain"},
    {PITS "witnesses 1\n2 4\n", "witness", 13, 0, 0, "the witness (2, 4) is not on the terrain"},
    {PITS "witnesses 1\n3 -1\n", "witness", 13, 0, 0, "the witness (3, -1) is not on the terrain"},

    {RIDGE, "coverage", 0, 0, 0,
     "the file has no guards, so none sees the terrain between (0, 0) and (2, 3)"},
    {RIDGE "guards 1\n2.666666666666666666666666666666 4\n" WITNESSES, "coverage", 0, 0, 0,
     UNSEEN "(3, 3) and (4, 0)"},
    {RIDGE "guards 1\n2.666666666666666666666666666667 4\n" WITNESSES, "coverage", 0, 0, 0,
     UNSEEN "(0, 0) and (2, 3)"},
    {MESA "guards 2\n0 4\n3.999 4\n", "coverage", 0, 0, 0, UNSEEN "(4, 2) and (4, 0)"},
    {PITS "guards 2\n3 4\n5 4\n", "coverage", 0, 0, 0, UNSEEN "(0, 1) and (0, 0)"},
    {"line 0 2 6 2\nvertices 6\n0 0\n2 0\n2 -2\n4 -2\n4 0\n6 0\nguards 2\n0.5 2\n5.5 2\n",
     "coverage", 0, 0, 0, UNSEEN "(5/2, -2) and (7/2, -2)"},

    {RIDGE "guards 2\n8/3 4\n0 4\nwitnesses 2\n4 0\n0 0\n", "disjointness", 0, 0, 2,
     "the witnesses (0, 0) and (4, 0) are both seen from (8/3, 4)"},
    {PITS "guards 2\n1 4\n4 4\nwitnesses 2\n1 0\n1 0\n", "disjointness", 0, 0, 2,
     "the witnesses (1, 0) and (1, 0) are both seen from (1, 4)"},
    {MESA "guards 2\n0 4\n4 4\nwitnesses 2\n0 1\n0 0\n", "disjointness", 0, 0, 2,
     "the witnesses (0, 0) and (0, 1) are both seen from (0, 4)"},
    {TOUCH "guards 2\n1 2\n4 2\nwitnesses 2\n0 0\n2 0\n", "disjointness", 0, 0, 2,
     "the witnesses (0, 0) and (2, 0) are both seen from (1, 2)"},

    {RIDGE GUARDS, "count", 0, 0, 1, BOUNDS(0, 1)},
    {RIDGE "guards 2\n8/3 4\n16/6 4\n" WITNESSES, "count", 0, 1, 2, BOUNDS(1, 2)},
    {HALVES "guards 2\n0 2\n6 2\nwitnesses 1\n3 -1\n", "count", 0, 1, 2, BOUNDS(1, 2)},
};

START_TEST(report_is_as_worked_out) {
    char *text = repeated(HEADER, cases[_i].body, 1, "end\n");
    check_report report = judge(text);
    ck_assert_str_eq(report.message, cases[_i].message);
    ck_assert_int_eq(report.outcome, cases[_i].rule ? CHECK_REJECTED : CHECK_VERIFIED);
    ck_assert_pstr_eq(report.rule, cases[_i].rule);
    ck_assert_uint_eq(report.line, cases[_i].line);
    ck_assert_uint_eq(report.lower, cases[_i].lower);
    ck_assert_uint_eq(report.upper, cases[_i].upper);
    free(report.message);
    free(text);
}
END_TEST

START_TEST(only_vertices_are_merged) {
    check_report report = judge(HEADER LINE "vertices 5\n0 0\n0.0 0/3\n4 1\n4 1\n8/2 1.0\n"
                                            "guards 3\n1 4\n1 4\n1 4\nwitnesses 4\n0 0\n0 0\n"
                                            "0 0\n0 0\nend\n");
    ck_assert_uint_eq(report.vertices, 2);
    ck_assert_uint_eq(report.guards, 3);
    ck_assert_uint_eq(report.witnesses, 4);
    free(report.message);
}
END_TEST

/* The guard is 10^-200000 too far to the right: longer than a block of the checker's storage. */
START_TEST(last_digit_decides) {
    char *text = repeated(HEADER RIDGE "guards 1\n2.", "6", 199999, "7 4\n" WITNESSES "end\n");
    check_report report = judge(text);
    ck_assert_str_eq(report.message, UNSEEN "(0, 0) and (2, 3)");
    free(report.message);
    free(text);
}
END_TEST

/* Of 600 digits, 601, and 602 that are mostly padding, only the second is long. */
START_TEST(straight_run_is_one_edge_beside_a_long_number) {
    char *text = repeated(HEADER LINE "vertices 5\n0 0\n1 3/2\n2 3\n3 3\n4 0\nguards 1\n3.",
                          _i == 2 ? "0" : "1", 599 + (size_t)_i, " 4\nend\n");
    check_report report = judge(text);
    ck_assert_str_eq(report.message,
                     _i == 1 ? UNSEEN "(0, 0) and (2, 3)" : UNSEEN "(0, 0) and (1, 3/2)");
    free(report.message);
    free(text);
}
END_TEST

void add_rule_tests(TCase *tests) {
    tcase_add_loop_test(tests, report_is_as_worked_out, 0, COUNT(cases));
    tcase_add_test(tests, only_vertices_are_merged);
    tcase_add_loop_test(tests, straight_run_is_one_edge_beside_a_long_number, 0, 3);
    tcase_add_test(tests, last_digit_decides);
}

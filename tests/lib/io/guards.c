/* Files of guards. */
#include "text.h"

/* The line is y = 2 + x/4, and runs to the left. */
#define SLANTED "atg 1\nline 4 3 0 2\nvertices 2\n4 0\n0 0\n"
#define VERTICAL "atg 1\nline 2 0 2 4\nup 1 0\nvertices 2\n0 0\n0 4\n"

static atg_status read_over(const char *about, const char *text, atg_points **guards) {
    atg_instance *instance;
    assert_ok(read_instance(about, strlen(about), &instance));
    atg_status status = read_guards(instance, text, guards);
    atg_instance_free(instance);
    return status;
}

static void assert_guards(const char *about, const char *text, const char *points) {
    atg_points *guards;
    atg_points *expected = points_of(points);
    assert_ok(read_over(about, text, &guards));
    ck_assert_str_eq(text_of(guards), text_of(expected));
    atg_points_free(guards);
    atg_points_free(expected);
}

static void assert_refused(const char *about, const char *text, const char *words) {
    atg_points *guards;
    assert_fails(read_over(about, text, &guards), ATG_ERROR_INPUT, words);
    ck_assert_ptr_null(guards);
}

START_TEST(each_form) {
    assert_guards(SLANTED "end", "", "");
    assert_guards(SLANTED "end", "# none\n\n", "");
    assert_guards(SLANTED "end", "\xEF\xBB\xBF 2\r\n% c\r-4e0\n1/2", "2 5/2  -4 1  1/2 17/8");
    assert_guards(SLANTED "end", "1 9\n2,\t9\n3.0,9\n4,3\n", "1 9  2 9  3 9  4 3");
    assert_guards(SLANTED "end", SLANTED "guards 1\n4 3\nwitnesses 1\n0 0\nend", "4 3");
    assert_guards(SLANTED "end", "\"1\";\"9\"\n,\n2.0,9,\n", "1 9  2 9");
    assert_guards(VERTICAL "end", "2 1\n", "2 1");
    assert_ok(atg_context_set(context, "numbers", "double"));
    assert_guards(VERTICAL "end", "2 0.1\n", "2 3602879701896397/36028797018963968");
}
END_TEST

START_TEST(refusals) {
    assert_refused(SLANTED "end", "1\nnan\n", "in:2: 'nan' is not a finite number");
    assert_refused(SLANTED "end", "1 inf\n", "in:1: 'inf' is not a finite number");
    assert_refused(SLANTED "end", "x y\n1 2\n", "in:1: 'x' is not a number");
    assert_refused(SLANTED "end", "1\n\n1 2 3\n", "in:3: expected one guard");
    assert_refused(SLANTED "end", "1,5 2,5\n", "in:1: expected one guard");
    assert_refused(SLANTED "end", "1,\n", "in:1: expected one guard");
    assert_refused(SLANTED "end", "1\n#N/A\n", "in:2: '#N/A' is not a number");
    assert_refused(SLANTED "end", "1,5\n", "in:1: '1,5' may be an x with a decimal comma");
    assert_refused(SLANTED "end", SLANTED "end", "in:6: expected the 'guards N'");
    assert_refused(SLANTED "end", SLANTED "guards 1\n4 3\n", "the file ends");
    assert_refused(SLANTED "end", "\t3\n4\t3\n", "in:1: the number after the tab");
    assert_refused(SLANTED "end", "1,5;2\n", "in:1: '1,5' is not a number");
    assert_refused(VERTICAL "end", "2 1\n2\n", "in:2: the line is vertical");
    assert_refused("0 0\n1 1\n", "1\n", "no guard line");
}
END_TEST

static void count_note(void *notes, const char *text) {
    *(int *)notes += strstr(text, "if it is a count") != NULL;
}

START_TEST(a_likely_count_gets_a_warning) {
    int notes = 0;
    atg_context_on_note(context, count_note, &notes);
    assert_guards(SLANTED "end", "4\n0 2\n", "4 3  0 2");
    ck_assert_int_eq(notes, 0);
    assert_guards(SLANTED "end", "2\n0 2\n4 3\n", "2 5/2  0 2  4 3");
    ck_assert_int_eq(notes, 1);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, each_form);
    tcase_add_test(tests, refusals);
    tcase_add_test(tests, a_likely_count_gets_a_warning);
}

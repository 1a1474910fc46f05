/* Files of guards. */
#include "base/buffer.h"
#include "text.h"

/* The line is y = 2 + x/4, and runs to the left. */
#define SLANTED "atg 1\nline 4 3 0 2\nvertices 2\n4 0\n0 0\n"
#define FAR "atg 1\nline 10 5 14 5\nvertices 2\n10 0\n14 0\n"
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
    assert_refused(SLANTED "end", "a b\n1 2\n", "in:1: 'a' is not a number");
    assert_refused(SLANTED "end", "1\n\n1 2 3\n4\n", "in:3: expected one guard");
    assert_refused(SLANTED "end", "id,x,y\n1,2\n", "in:2: expected a cell for each name");
    assert_refused(SLANTED "end", "1,5 2,5\n", "in:1: '5 2' is not a number");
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

static void keep_text(void *kept, const char *text) {
    buffer_add_text(kept, text);
}

/* An empty `doubt` stands for none. */
static void assert_layout(const char *about, const char *text, const char *points,
                          const char *doubt) {
    buffer warnings = {0};
    atg_context_on_warning(context, keep_text, &warnings);
    assert_guards(about, text, points);
    const char *said = buffer_text(&warnings);
    ck_assert_msg(*doubt == '\0' ? *said == '\0' : strstr(said, doubt) != NULL, "%s: '%s'", text,
                  said);
    assert_ok(atg_context_set(context, "strict", "yes"));
    if (*doubt == '\0') {
        assert_guards(about, text, points);
    } else {
        assert_refused(about, text, doubt);
    }
    assert_ok(atg_context_set(context, "strict", NULL));
    atg_context_on_warning(context, NULL, NULL);
    buffer_clear(&warnings);
}

START_TEST(counts) {
    assert_layout(SLANTED "end", "4\n0 2\n", "4 3  0 2", "");
    assert_layout(SLANTED "end", "2\n0 2\n4 3\n", "0 2  4 3", "");
    assert_layout(SLANTED "end", "2\n0\n4\n", "2 5/2  0 2  4 3", "in:1: 2 is read as a guard's x");
    assert_layout(SLANTED "end", "2.0\n0\n4\n", "2 5/2  0 2  4 3", "");
    assert_layout(FAR "end", "2\n10\n14\n", "10 5  14 5", "in:1: 2 is read as a count");
    assert_layout(FAR "end", "12\n", "12 5", "");
    assert_layout(FAR "end", "0\n", "0 5", "");
}
END_TEST

START_TEST(headers) {
    assert_layout(FAR "end", "x,y\n11,5\n12,6\n", "11 5  12 6", "");
    assert_layout(FAR "end", "Y;X\n5;11\n", "11 5", "");
    assert_layout(FAR "end", ",guard_x,guard_y\n0,11,5\n", "11 5", "");
    assert_layout(FAR "end", "id x\n1 11\n2 12\n", "11 5  12 5", "");
    assert_layout(FAR "end", "guards\n11\n", "11 5", "");
    assert_layout(FAR "end", "1\nx y\n11 5\n", "11 5", "");
}
END_TEST

START_TEST(one_row) {
    assert_layout(FAR "end", "11 12 13\n", "11 5  12 5  13 5", "read as 3 guards");
    assert_layout(FAR "end", "[11, 12, 13, 14]", "11 5  12 5  13 5  14 5", "read as 4 guards");
    assert_layout(FAR "end", "[(11, 5), (12, 5)]\n", "11 5  12 5", "");
    assert_layout(FAR "end", "2 11 5 12 5\n", "11 5  12 5", "");
    assert_layout(FAR "end", "2\n11 12\n", "11 5  12 5", "read as 2 guards");
    assert_layout(FAR "end", "2 11 12\n", "11 5  12 5", "2 is read as a count");
    assert_layout(FAR "end", "11 12\n", "11 12", "the x of two guards");
    assert_layout(FAR "end", "11 5\n", "11 5", "");
}
END_TEST

START_TEST(a_point_in_a_polygon_is_no_row) {
    static const char triangle[] = "POLYGON ((0 0, 4 0, 2 3, 0 0))";
    assert_layout(triangle, "2 1\n", "2 1", "");
    assert_layout(triangle, "1 1.5\n", "1 3/2", "");
    assert_layout(triangle, "1 3\n", "1 3", "the x of two guards");
    assert_layout("POLYGON ((0 2, 4 2, 2 0, 0 2))", "2 3\n", "2 3", "the x of two guards");
}
END_TEST

START_TEST(guards_off_any_line_are_points) {
    assert_layout("0 0\n9 1\n", "2\n1,5\n2 3\n", "1 5  2 3", "");
    assert_ok(atg_context_set(context, "anywhere", "yes"));
    assert_layout(FAR "end", "11,12\n", "11 12", "");
    assert_refused(FAR "end", "11\n", "in:1: guards may stand anywhere");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, each_form);
    tcase_add_test(tests, refusals);
    tcase_add_test(tests, counts);
    tcase_add_test(tests, headers);
    tcase_add_test(tests, one_row);
    tcase_add_test(tests, a_point_in_a_polygon_is_no_row);
    tcase_add_test(tests, guards_off_any_line_are_points);
}

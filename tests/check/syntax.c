/* Every spelling that the format allows, every one that it forbids, and its limits. */
#include "support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <gmp.h>

#define INSTANCE HEADER LINE VERTICES
#define PROOF GUARDS WITNESSES "end\n"
#define TEN "0123456789"

static const char *const allowed[] = {
    EXAMPLE,
    "\xEF\xBB\xBF" EXAMPLE,
    INSTANCE GUARDS WITNESSES "end",
    "\n \t\n# first\n\t #\xFF a b c d e f g h\ratg 2\n" EXAMPLE "\r\n# last",
    "atg 1\r\nline 0 4 4 4\r\nvertices 4\r\n0 0\r\n2 3\r\n\r\n3 3\r\n4 0\r\n" PROOF,
    " atg\t1 \n\tline  0\t\t4 4 4\t\r\n" VERTICES PROOF,
    HEADER LINE "up 0 1\n" VERTICES PROOF,
    HEADER
    "line 0 4 00000000000000000004 4\nvertices 4\n0/10000000000000000000 0\n2 3\n3 3\n4 0\n" PROOF,
    HEADER LINE "up -0.0 1/7\n" VERTICES PROOF,
    INSTANCE "guards 0000000000000000000000001\n8/3 4\n" WITNESSES "end\n",
};

START_TEST(allowed_layout_is_verified) {
    check_report report = judge(allowed[_i]);
    ck_assert_msg(report.outcome == CHECK_VERIFIED, "%s", report.message);
    free(report.message);
}
END_TEST

/* A guard off the line is named in the rejection, which shows how its numbers were read. */
static const char *const points[][2] = {
    {"+42 -0", "(42, 0)"},
    {"-1 007", "(-1, 7)"},
    {"16/6 -2/6", "(8/3, -1/3)"},
    {"0/5 +1/01", "(0, 1)"},
    {".5 5.", "(1/2, 5)"},
    {"-.25 0.1", "(-1/4, 1/10)"},
    {"0.1 -3.125", "(1/10, -25/8)"},
    {"1/3 0.09", "(1/3, 9/100)"},
    {"0.09 1/3", "(9/100, 1/3)"},
    {"999999999 4294967296", "(999999999, 4294967296)"},
    {"9999999999999999999 18446744073709551617", "(9999999999999999999, 18446744073709551617)"},
    {"1/18446744073709551616 9999999999.9999999999",
     "(1/18446744073709551616, 99999999999999999999/10000000000)"},
};

START_TEST(numbers_are_exact) {
    char *text = repeated(INSTANCE "guards 1\n", points[_i][0], 1, "\nend\n");
    check_report report = judge(text);
    ck_assert_pstr_eq(report.rule, "guard");
    ck_assert_msg(strstr(report.message, points[_i][1]), "%s", report.message);
    free(report.message);
    free(text);
}
END_TEST

/* Appends the digits' first `before`, the mark, and their next `after`; and says what that is. */
static void spell(char *text, mpq_t value, const char *digits, int before, char mark, int after) {
    char word[100];
    sprintf(text + strlen(text), " %.*s%c%.*s", before, digits, mark, after, digits + before);
    if (mark == '/')
        sprintf(word, "%.*s/%.*s", before, digits, after, digits + before);
    else
        sprintf(word, "%.*s/1%0*d", before + after, digits, after, 0);
    ck_assert_int_eq(mpq_set_str(value, word, 10), 0);
    mpq_canonicalize(value);
}

/* The greatest numbers of each length, some round 2^62 and 2^63, and padded ones. */
static const char *const crowded[] = {
    "999999999999999999999999999999999999999999", "461168601842738790446116860184273879031111",
    "922337203685477580892233720368547758091111", "100000000000000000100000000000000000000000",
    "000000000000000000000000000000000000000000"};

START_TEST(numbers_near_a_word_are_exact) {
    static const int lengths[] = {1, 2, 9, 10, 17, 18, 19, 20};
    const int n = COUNT(lengths);
    mpq_t x, y;
    mpq_inits(x, y, NULL);
    for (int i = 0; i < n * n * n * 4; i++) {
        char text[300] = HEADER "line 0 -1 4 -1\nvertices 2\n0 -2\n4 -2\nguards 1\n", expected[200];
        int before = lengths[i % n], after = lengths[i / n % n], marks = i / n / n / n;
        const char *digits = crowded[_i];
        bool divides = marks & 1 && (int)strspn(digits + before, "0") < after;
        spell(text, x, digits, before, divides ? '/' : '.', after);
        spell(text, y, crowded[i % 3], 1, marks & 2 ? '/' : '.', lengths[i / n / n % n]);
        memcpy(text + strlen(text), "\nend", sizeof "\nend");
        gmp_sprintf(expected, "the guard (%Qd, %Qd) is not on the line", x, y);
        check_report report = judge(text);
        ck_assert_str_eq(report.message, expected);
        free(report.message);
    }
    mpq_clears(x, y, NULL);
}
END_TEST

static void expect_refusal(const char *text, check_outcome outcome, size_t line, const char *part) {
    check_report report = judge(text);
    ck_assert_msg(strstr(report.message, part), "'%s' lacks '%s'", report.message, part);
    ck_assert_int_eq(report.outcome, outcome);
    ck_assert_uint_eq(report.line, line);
    ck_assert_ptr_null(report.rule);
    ck_assert_uint_eq(report.lower + report.upper, 0);
    free(report.message);
}

static const struct {
    const char *text;
    size_t line;
    const char *part;
} malformed[] = {
    {HEADER LINE "vertices 000000000000000000001\n", 3, "another row 'x y', but the file ends"},
    {"", 1, "expected 'atg 1', but the file ends"},
    {"\xEF\xBB\xBF", 1, "the file ends"},
    {"\xEF\xBB", 1, "found '?\?'"},
    {"\n\xEF\xBB\xBF" EXAMPLE, 2, "found '?\?\?atg 1'"},
    {"atg 2\n", 1, "expected 'atg 1', but found 'atg 2'"},
    {"atg 01\n", 1, "found 'atg 01'"},
    {"ATG 1\n", 1, "found 'ATG 1'"},
    {"atg\n", 1, "found 'atg'"},
    {"atg 1 # version\n", 1, "found 'atg 1 # version'"},
    {"atg 1\r" LINE, 1, "found 'atg 1?line 0 4 4 4'"},
    {"atg 1\r\r\n", 1, "found 'atg 1?' (? is an odd byte: write plain ASCII, with LF or CRLF"},
    {"atg\t3\n", 1, "found 'atg 3'"},
    {"~ \x1F\x7F\x80\n", 1, "found '~ ?\?\?'"},
    {TEN TEN TEN TEN, 1, "found '" TEN TEN TEN TEN "'"},
    {TEN TEN TEN TEN "0", 1, "found '" TEN TEN TEN TEN "...'"},
    {HEADER "# no more\n", 2, "expected 'line x1 y1 x2 y2', but the file ends"},
    {HEADER "up 0 1\n" LINE, 2, "expected 'line x1 y1 x2 y2', but found 'up 0 1'"},
    {HEADER "line 0 4 4\n", 2, "expected 'line"},
    {HEADER "line 0 4 4 4 4 4 4 4\n", 2, "expected 'line"},
    {HEADER "lines 0 4 4 4\n", 2, "expected 'line"},
    {HEADER "line x 4 4 4\n", 2, "found 'x'"},
    {HEADER "line 0 4 4 y\n", 2, "found 'y'"},
    {HEADER LINE, 2, "expected 'vertices N', but the file ends"},
    {HEADER LINE "up 1\n", 3, "expected 'up ux uy'"},
    {HEADER LINE "up 0 one\n", 3, "found 'one'"},
    {HEADER LINE "up 0 1\nup 0 1\n", 4, "expected 'vertices N'"},
    {HEADER LINE PROOF, 3, "expected 'vertices N'"},
    {HEADER LINE "vertices\n", 3, "expected 'vertices N'"},
    {HEADER LINE "vertices +4\n", 3, "expected a count, but found '+4'"},
    {HEADER LINE "vertices 4.0\n", 3, "expected a count"},
    {HEADER LINE "vertices 100000000\n0 0\n", 4, "expected another row 'x y', but the file ends"},
    {HEADER LINE "vertices 2\n0 0\n4 0 0\n", 5, "expected another row 'x y', but found '4 0 0'"},
    {HEADER LINE "vertices 2\n0 0\n4,0\n", 5, "expected another row"},
    {HEADER LINE "vertices 3\n0 0\n4 0\n" PROOF, 6, "row 'x y', but found 'guards 1'"},
    {HEADER LINE "vertices 1\n0 0\n4 0\n" PROOF, 5, "or 'end', but found '4 0'"},
    {INSTANCE "guards 2\n8/3 4\n" WITNESSES, 10, "row 'x y', but found 'witnesses 1'"},
    {INSTANCE "guards 1 1\n", 8, "expected 'guards N'"},
    {INSTANCE GUARDS "witnesses -1\n", 10, "expected a count"},
    {INSTANCE GUARDS "witnesses 2\n1 3/2\nend\n", 12, "row 'x y', but found 'end'"},
    {INSTANCE GUARDS PROOF, 10, "or 'end', but found 'guards 1'"},
    {INSTANCE WITNESSES GUARDS "end\n", 10, "or 'end', but found 'guards 1'"},
    {INSTANCE GUARDS WITNESSES, 11, "or 'end', but the file ends"},
    {INSTANCE GUARDS WITNESSES "end now\n", 12, "found 'end now'"},
    {INSTANCE GUARDS WITNESSES "end\r", 12, "found 'end?'"},
    {EXAMPLE EXAMPLE, 13, "expected nothing after 'end', but found 'atg 1'"},
    {HEADER "line 0 0 0 0\nvertices 0\n", 3, "the file ends"}, /* syntax comes before meaning */
    {INSTANCE "guards 1\n1/0 4\n", 9, "expected a denominator above zero, but found '1/0'"},
    {INSTANCE "guards 1\n1 0/000000000000000000000000\n", 9, "a denominator above zero"},
};

START_TEST(malformed_file_is_refused) {
    expect_refusal(malformed[_i].text, CHECK_MALFORMED, malformed[_i].line, malformed[_i].part);
}
END_TEST

static const char *const non_numbers[] = {
    "+",   "-",   ".",    "-.",   "+-1",   "-+1",   "--1",   "1-",   "1/",
    "/2",  "/",   "1/-2", "1/+2", "1/2/3", "1.5/2", "1/2.5", "1/2.", "1..2",
    "1e3", "1,5", "0x10", "nan",  "inf",   "1:",    "1#",    "#1",   "1e-999999999999",
};

START_TEST(non_number_is_refused) {
    char part[100], *text = repeated(INSTANCE "guards 1\n1 ", non_numbers[_i], 1, "");
    snprintf(part, sizeof part, "or a plain decimal, but found '%s'", non_numbers[_i]);
    expect_refusal(text, CHECK_MALFORMED, 9, part);
    free(text);
}
END_TEST

START_TEST(cut_off_file_never_passes) {
    for (size_t length = 0; length < strlen(EXAMPLE) - 1; length++) {
        check_report report = judge_bytes(EXAMPLE, length);
        ck_assert_int_eq(report.outcome, CHECK_MALFORMED);
        free(report.message);
    }
}
END_TEST

START_TEST(nul_is_an_ordinary_bad_byte) {
    for (size_t i = 0; i < strlen(EXAMPLE); i++) {
        char text[] = EXAMPLE;
        text[i] = '\0';
        check_report report = judge_bytes(text, sizeof text - 1);
        ck_assert_int_eq(report.outcome, CHECK_MALFORMED);
        free(report.message);
    }
}
END_TEST

static const char *const large_counts[] = {"100000001", "4294967298", "1000000000000000",
                                           "18446744073709551618", "18446744073709551616"};

START_TEST(large_count_is_past_the_limit) {
    char *text = repeated(HEADER LINE "vertices ", large_counts[_i], 1, "\n0 0\n4 0\nend\n");
    expect_refusal(text, CHECK_LIMIT, 3, "a count within the limit of 100000000");
    free(text);
}
END_TEST

/* With 999,999 zeros in the middle, each is a witness on the terrain with 1,000,000 digits. */
static const char *const long_numbers[][2] = {
    {INSTANCE GUARDS "witnesses 1\n+", "2 3\nend\n"},
    {INSTANCE GUARDS "witnesses 1\n", "4/2 3\nend\n"},
    {INSTANCE GUARDS "witnesses 1\n2 6/", "2\nend\n"},
    {INSTANCE GUARDS "witnesses 1\n", ".0 0\nend\n"},
};

START_TEST(digit_limit_is_exact) {
    char *text = repeated(long_numbers[_i][0], "0", 999999, long_numbers[_i][1]);
    check_report report = judge(text);
    ck_assert_int_eq(report.outcome, CHECK_VERIFIED);
    free(report.message);
    free(text);
    text = repeated(long_numbers[_i][0], "0", 1000000, long_numbers[_i][1]);
    expect_refusal(text, CHECK_LIMIT, 11, "within the limit of 1000000 digits");
    free(text);
}
END_TEST

void add_syntax_tests(TCase *tests) {
    tcase_add_loop_test(tests, allowed_layout_is_verified, 0, COUNT(allowed));
    tcase_add_loop_test(tests, numbers_are_exact, 0, COUNT(points));
    tcase_add_loop_test(tests, numbers_near_a_word_are_exact, 0, COUNT(crowded));
    tcase_add_loop_test(tests, malformed_file_is_refused, 0, COUNT(malformed));
    tcase_add_loop_test(tests, non_number_is_refused, 0, COUNT(non_numbers));
    tcase_add_test(tests, cut_off_file_never_passes);
    tcase_add_test(tests, nul_is_an_ordinary_bad_byte);
    tcase_add_loop_test(tests, large_count_is_past_the_limit, 0, COUNT(large_counts));
    tcase_add_loop_test(tests, digit_limit_is_exact, 0, COUNT(long_numbers));
}

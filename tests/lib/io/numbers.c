/* atg_parse_number against GMP and MPFR. */

#include <stdlib.h>

#include <mpfr.h>

#include "exact/rounding.h"
#include "io/plain.h"
#include "support.h"

static void assert_value(const char *text, mpq_srcptr expected) {
    mpq_t value;
    mpq_init(value);
    assert_ok(atg_parse_number(context, text, value));
    require(mpq_equal(value, expected), "%s is misread", text);
    mpq_clear(value);
}

START_TEST(each_form) {
    static const char *const cases[][2] = {
        {"-0", "0"},
        {"0e9999", "0"},
        {"+.5", "1/2"},
        {"16/6", "8/3"},
        {"0/7", "0"},
        {"1.5D2", "150"},
        {"\u22125e\u22121", "-1/2"},
        {"-0X.8P-1", "-1/4"},
        {"0x1e", "30"},
        {"-9223372036854775808", "-9223372036854775808"},
        {"18446744073709551617", "18446744073709551617"},
        {"1/9223372036854775808", "1/9223372036854775808"},
        {"1/18446744073709551618", "1/18446744073709551618"},
        {"000000000000000000000003/00000000000000000000006", "1/2"},
        {"9.500000000000000000e+00", "19/2"},
    };
    mpq_t expected;
    mpq_init(expected);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        mpq_set_str(expected, cases[i][1], 10);
        assert_value(cases[i][0], expected);
    }
    mpq_clear(expected);
}
END_TEST

START_TEST(a_refusal_leaves_the_value_alone) {
    static const char *const cases[] = {
        "",   "-",    ".",     "1 ", " 1",    "1,5", "1e",   "e1",    "+-1",   "1/0", "1/",
        "/2", "1/-2", "1.5/2", "0x", "0x1/2", "nan", "-Inf", "1.2.3", "1/2e3", "1p3", "1e1.5"};
    mpq_t value;
    mpq_init(value);
    mpq_set_ui(value, 7, 1);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_fails(atg_parse_number(context, cases[i], value), ATG_ERROR_INPUT, cases[i]);
    }
    assert_fails(atg_parse_number(context, "1e10001", value), ATG_ERROR_LIMIT, "10000");
    ck_assert_int_eq(mpq_cmp_ui(value, 7, 1), 0);
    mpq_clear(value);
}
END_TEST

/* Its length is crowded round that of a machine word, and it is rich in zeros and nines. */
static void random_decimal(char text[64], mpq_ptr value) {
    char digits[32] = "";
    int length = (int)random_between(1, 24);
    for (int i = 0; i < length; i++) {
        digits[i] = "0000009991234567"[random_between(0, 15)];
    }
    int whole = (int)random_between(0, length);
    long exponent = random_between(0, 1) ? random_between(-20, 20) : random_between(-345, 280);
    bool negative = random_between(0, 1);
    snprintf(text, 64, "%s%.*s.%se%ld", negative ? "-" : "", whole, digits, digits + whole,
             exponent);
    rational_ten_power(value, exponent - (length - whole));
    mpq_t mantissa;
    mpq_init(mantissa);
    mpq_set_str(mantissa, digits, 10);
    mpq_mul(value, value, mantissa);
    if (negative) {
        mpq_neg(value, value);
    }
    mpq_clear(mantissa);
}

START_TEST(decimals_are_exact) {
    char text[64];
    mpq_t expected;
    mpq_init(expected);
    for (size_t i = trials(100000); i > 0; i--) {
        random_decimal(text, expected);
        assert_value(text, expected);
    }
    mpq_clear(expected);
}
END_TEST

/* Decimals are taken eight at a time, so every byte is tried at every position. */
START_TEST(a_plain_number_ends_at_any_other_byte) {
    for (size_t round = 0; round < (size_t)256 * 12; round++) {
        char text[] = "-7.908172635419";
        size_t changed = 3 + round / 256;
        text[changed] = (char)(round % 256);
        size_t length = is_digit(text[changed]) ? sizeof text - 1 : changed;
        span rest = {text, text + sizeof text - 1};
        packed value;
        require(take_plain(&rest, &value) && rest.at == text + length, "round %zu", round);
        text[length] = '\0';
        packed fraction;
        require(packed_as_fraction(value, &fraction) &&
                    (double)fraction.mantissa / (double)fraction.tag == strtod(text, NULL),
                "%s is misread", text);
    }
}
END_TEST

/* At this precision no short decimal is rounded onto a tie between two doubles. */
static void assert_nearest(const char *text, mpq_ptr scratch) {
    MPFR_DECL_INIT(precise, 4000);
    mpfr_set_str(precise, text, 0, MPFR_RNDN);
    mpq_set_d(scratch, mpfr_get_d(precise, MPFR_RNDN));
    assert_value(text, scratch);
}

START_TEST(doubles_are_nearest) {
    static const char *const edges[] = {
        "9007199254740993",        "9007199254740995",        "9007199254740993.0000000001",
        "4503599627370496.5",      "2.4703282292062327e-324", "2.4703282292062328e-324",
        "1.7976931348623158e308",  "0x1.00000000000008p0",    "0x1.8p-1074",
        "2.2250738585072011e-308",
    };
    assert_ok(atg_context_set(context, "numbers", "double"));
    char text[64];
    mpq_t scratch;
    mpq_init(scratch);
    for (size_t i = 0; i < sizeof edges / sizeof *edges; i++) {
        assert_nearest(edges[i], scratch);
    }
    for (size_t i = trials(30000); i > 0; i--) {
        random_decimal(text, scratch);
        assert_nearest(text, scratch);
    }
    assert_fails(atg_parse_number(context, "1.7976931348623159e308", scratch), ATG_ERROR_INPUT,
                 "too large");
    mpq_clear(scratch);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, each_form);
    tcase_add_test(tests, a_refusal_leaves_the_value_alone);
    tcase_add_test(tests, decimals_are_exact);
    tcase_add_test(tests, a_plain_number_ends_at_any_other_byte);
    tcase_add_test(tests, doubles_are_nearest);
}

/* Storage, rounding and printing, each held against plain GMP or MPFR. */
#include <float.h>
#include <math.h>
#include <string.h>

#include <mpfr.h>

#include "crowd.h"
#include "exact/print.h"
#include "exact/rounding.h"
#include "exact/simplest.h"

/* Pushes a number in one of the four forms of storage, and sets `value` to it. */
static void push_any(series *c, mpq_ptr value) {
    crowded_rational(value);
    int64_t mantissa;
    long form = random_between(0, 3);
    if (form == 0 || !mpz_as_small(mpq_numref(value), &mantissa)) {
        scale_by_two(value, crowded_exponent());
        require(series_push_mpq(c, value), "push");
    } else if (form == 1) {
        long denominator = random_between(1, 1000);
        mpq_set_si(value, mantissa, (unsigned long)denominator);
        mpq_canonicalize(value);
        require(series_push(c, packed_fraction(mantissa, denominator)), "push");
    } else if (form == 2) {
        int exponent = (int)random_between(-45, 22);
        rational_ten_power(value, exponent);
        mpz_mul_si(mpq_numref(value), mpq_numref(value), mantissa);
        mpq_canonicalize(value);
        require(series_push(c, packed_decimal(mantissa, exponent)), "push");
    } else {
        double binary = ldexp((double)mantissa, (int)(crowded_exponent() % 1100) - 140);
        mpq_set_d(value, binary);
        require(series_push(c, packed_of_double(binary)), "push");
    }
}

static int sign_of(int value) {
    return (value > 0) - (value < 0);
}

START_TEST(series_keep_compare_and_print_every_form) {
    mpq_t a, b, got;
    mpq_inits(a, b, got, NULL);
    for (size_t trial = 0; trial < trials(30000); trial++) {
        series c = {0};
        series negated = {0};
        buffer text = {0};
        push_any(&c, a);
        push_any(&c, b);
        series_get(&c, 0, got);
        require(mpq_equal(got, a), "trial %zu: get", trial);
        require(series_compare(&c, 0, &c, 1) == sign_of(mpq_cmp(a, b)), "trial %zu: order", trial);
        require(series_longest_bits(&c) >= mpz_sizeinbase(mpq_numref(a), 2) &&
                    series_longest_bits(&c) >= mpz_sizeinbase(mpq_denref(a), 2),
                "trial %zu: length", trial);
        require(series_push_copy(&negated, &c, 1, true), "push");
        series_get(&negated, 0, got);
        mpq_neg(got, got);
        require(mpq_equal(got, b), "trial %zu: negation", trial);
        series_print(&text, &c, 0);
        assert_ok(atg_parse_number(context, buffer_text(&text), got));
        require(mpq_equal(got, a), "printed %s", buffer_text(&text));
        buffer_clear(&text);
        series_clear(&c);
        series_clear(&negated);
    }
    mpq_clears(a, b, got, NULL);
}
END_TEST

/* The filter's bound rests on this. */
START_TEST(approximations_keep_their_promise) {
    mpq_t value, error;
    mpq_inits(value, error, NULL);
    for (size_t trial = 0; trial < trials(30000); trial++) {
        series c = {0};
        push_any(&c, value);
        double near = series_approximate(&c, 0);
        series_clear(&c);
        if (rational_bits(value) > 1001) {
            require(near * mpq_sgn(value) > 0x1p999, "trial %zu", trial);
            continue;
        }
        mpq_set_d(error, near);
        mpq_sub(error, error, value);
        mpq_abs(error, error);
        mpq_abs(value, value);
        if (rational_bits(value) < -999) {
            require(mpq_get_d(error) < 0x1p-1000, "trial %zu", trial);
        } else {
            mpq_div_2exp(value, value, 49);
            require(mpq_cmp(error, value) <= 0, "trial %zu", trial);
        }
    }
    mpq_clears(value, error, NULL);
}
END_TEST

static double by_mpfr(mpq_srcptr value, mpfr_rnd_t direction) {
    mpfr_exp_t least = mpfr_get_emin();
    mpfr_exp_t greatest = mpfr_get_emax();
    mpfr_t rounded;
    mpfr_init2(rounded, DBL_MANT_DIG);
    int inexact = mpfr_set_q(rounded, value, direction);
    mpfr_set_emin(DBL_MIN_EXP - DBL_MANT_DIG + 1);
    mpfr_set_emax(DBL_MAX_EXP);
    mpfr_subnormalize(rounded, mpfr_check_range(rounded, inexact, direction), direction);
    double result = mpfr_get_d(rounded, direction);
    mpfr_set_emin(least);
    mpfr_set_emax(greatest);
    mpfr_clear(rounded);
    return result;
}

START_TEST(doubles_are_rounded_as_mpfr_rounds_them) {
    mpq_t value;
    mpq_init(value);
    for (size_t trial = 0; trial < trials(40000); trial++) {
        series c = {0};
        push_any(&c, value);
        require(series_to_double(&c, 0) == by_mpfr(value, MPFR_RNDN), "trial %zu", trial);
        require(rational_to_double(value, ROUND_DOWN) == by_mpfr(value, MPFR_RNDD), "%zu", trial);
        require(rational_to_double(value, ROUND_UP) == by_mpfr(value, MPFR_RNDU), "%zu", trial);
        series_clear(&c);
    }
    mpq_clear(value);
}
END_TEST

/* One rounds in integers and the other in MPFR, so each checks the other. */
START_TEST(decimals_are_rounded_outward_alike) {
    mpq_t value, rounded, read;
    mpq_inits(value, rounded, read, NULL);
    for (size_t trial = 0; trial < trials(10000); trial++) {
        series c = {0};
        push_any(&c, value);
        series_clear(&c);
        size_t digits = (size_t)random_between(1, 25);
        bool up = random_between(0, 1);
        rational_round(rounded, value, digits, up ? ROUND_UP : ROUND_DOWN);
        brief text = rational_decimal(value, digits, up ? ROUND_UP : ROUND_DOWN);
        assert_ok(atg_parse_number(context, text.text, read));
        require(mpq_equal(read, rounded), "trial %zu: %s", trial, text.text);
        require(mpq_cmp(up ? rounded : value, up ? value : rounded) >= 0, "trial %zu", trial);
    }
    mpq_clears(value, rounded, read, NULL);
}
END_TEST

/* Short fractions, and few digits of any, are rounded in machine integers. Halves and carries are
 * common among these. */
START_TEST(short_fractions_are_rounded_as_in_gmp) {
    static const unsigned long bottoms[] = {1, 2, 3, 8, 20, 999, 1000, 4000, 2000000000000000000};
    static const rounding directions[] = {ROUND_DOWN, ROUND_UP, ROUND_NEAREST};
    mpq_t value, rounded, read;
    mpq_inits(value, rounded, read, NULL);
    for (size_t trial = 0; trial < trials(60000); trial++) {
        long top = 1;
        for (long i = random_between(0, 18); i > 0; i--) {
            top *= 10;
        }
        top = (top + random_between(-15, 15)) * (random_between(0, 1) ? 1 : -1);
        mpq_set_si(value, top, bottoms[random_between(0, sizeof bottoms / sizeof *bottoms - 1)]);
        mpq_canonicalize(value);
        rational_ten_power(read, trial % 2 == 0 ? 0 : random_between(-40, 40));
        mpq_mul(value, value, read);
        size_t digits = (size_t)random_between(1, 20);
        rational_round(rounded, value, digits, directions[trial % 3]);
        brief text = rational_decimal(value, digits, directions[trial % 3]);
        assert_ok(atg_parse_number(context, text.text, read));
        require(mpq_equal(read, rounded), "trial %zu: %s", trial, text.text);
    }
    mpq_clears(value, rounded, read, NULL);
}
END_TEST

START_TEST(numbers_read_well_in_messages_and_reports) {
    static const char *const cases[][3] = {
        {"-8/3", "-8/3", "-8/3"},
        {"-0.05", "-0.05", "-0.05"},
        {"1200", "1200", "1200"},
        {"1e80", "about 1e80", "~1e80"},
        {"-1.5e-70", "about -1.5e-70", "~-1.5e-70"},
        {"0x1.999999999999ap-4", "about 0.10000000000000001", "3602879701896397/36028797018963968"},
    };
    mpq_t value;
    mpq_init(value);
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        assert_ok(atg_parse_number(context, cases[i][0], value));
        brief in_message = rational_brief(value);
        brief in_report = rational_label(value);
        ck_assert_str_eq(in_message.text, cases[i][1]);
        ck_assert_str_eq(in_report.text, cases[i][2]);
    }
    mpq_clear(value);
}
END_TEST

/* Whether some fraction with this denominator lies between the ends. */
static bool fits(long denominator, const long ends[4], bool closed) {
    for (long n = -20 * denominator; n <= 20 * denominator; n++) {
        if (n * ends[1] - ends[0] * denominator >= !closed &&
            ends[2] * denominator - n * ends[3] >= !closed) {
            return true;
        }
    }
    return false;
}

START_TEST(the_simplest_number_has_the_least_denominator) {
    mpq_t low, high, got;
    mpq_inits(low, high, got, NULL);
    for (size_t trial = 0; trial < trials(20000); trial++) {
        long ends[4] = {random_between(-15, 15), random_between(1, 15), random_between(-15, 15),
                        random_between(1, 15)};
        mpq_set_si(low, ends[0], (unsigned long)ends[1]);
        mpq_set_si(high, ends[2], (unsigned long)ends[3]);
        mpq_canonicalize(low);
        mpq_canonicalize(high);
        bool closed = trial % 2;
        if (mpq_cmp(high, low) < !closed) {
            continue;
        }
        (closed ? simplest_within : short_between)(got, low, high);
        require(mpq_cmp(got, low) >= !closed && mpq_cmp(high, got) >= !closed, "%zu", trial);
        long least = 1;
        while (!fits(least, ends, closed)) {
            least++;
        }
        require(mpz_cmp_si(mpq_denref(got), least) == 0, "trial %zu", trial);
    }
    mpq_clears(low, high, got, NULL);
}
END_TEST

START_TEST(a_narrow_interval_gets_a_number_no_longer_than_it_needs) {
    mpq_t low, high, got;
    mpq_inits(low, high, got, NULL);
    for (size_t trial = 0; trial < trials(3000); trial++) {
        long bits = random_between(200, 600);
        crowded_rational(low);
        mpq_set_ui(high, 1, 1 + trial % 3);
        scale_by_two(high, -bits);
        mpq_add(high, high, low);
        short_between(got, low, high);
        require(mpq_cmp(low, got) < 0 && mpq_cmp(got, high) < 0, "trial %zu", trial);
        require(mpz_sizeinbase(mpq_denref(got), 2) <= (size_t)bits + 6, "trial %zu", trial);
    }
    mpq_clears(low, high, got, NULL);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, series_keep_compare_and_print_every_form);
    tcase_add_test(tests, approximations_keep_their_promise);
    tcase_add_test(tests, doubles_are_rounded_as_mpfr_rounds_them);
    tcase_add_test(tests, decimals_are_rounded_outward_alike);
    tcase_add_test(tests, short_fractions_are_rounded_as_in_gmp);
    tcase_add_test(tests, numbers_read_well_in_messages_and_reports);
    tcase_add_test(tests, the_simplest_number_has_the_least_denominator);
    tcase_add_test(tests, a_narrow_interval_gets_a_number_no_longer_than_it_needs);
}

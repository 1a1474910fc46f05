/* Each stage of the predicates against plain GMP. The filter is inline, so the build compiles this
 * file both with and without fused multiply-add. */
#include <fenv.h>

#include "crowd.h"
#include "solve/frame.h"

static void set_triple(triple *t, mpz_t values[3]) {
    for (size_t i = 0; i < 3; i++) {
        crowded_integer(values[i]);
        mpz_set(t->big[i], values[i]);
    }
    triple_settle(t);
}

static bool holds(const triple *t, size_t i, mpz_srcptr value) {
    return (t->is_long ? mpz_cmp(value, t->big[i]) : mpz_cmp_si(value, t->small[i])) == 0;
}

START_TEST(machine_integers_agree_with_gmp) {
    triple a, b, cross;
    mpz_t p[3], q[3], sum, scratch;
    triple_init(&a);
    triple_init(&b);
    triple_init(&cross);
    mpz_inits(p[0], p[1], p[2], q[0], q[1], q[2], sum, scratch, NULL);
    size_t small = 0;
    for (size_t trial = 0; trial < trials(100000); trial++) {
        set_triple(&a, p);
        set_triple(&b, q);
        small += !a.is_long && !b.is_long;
        triple_cross(&cross, &a, &b);
        for (size_t i = 0; i < 3; i++) {
            mpz_mul(sum, p[(i + 1) % 3], q[(i + 2) % 3]);
            mpz_submul(sum, p[(i + 2) % 3], q[(i + 1) % 3]);
            require(holds(&cross, i, sum), "trial %zu: cross", trial);
        }
        require(triple_side(&cross, &a, scratch) == 0, "trial %zu: incidence", trial);
        mpz_set_ui(sum, 0);
        for (size_t i = 0; i < 3; i++) {
            mpz_addmul(sum, p[i], q[i]);
        }
        require(triple_side(&a, &b, scratch) == mpz_sgn(sum), "trial %zu: side", trial);
    }
    ck_assert_uint_gt(small, 0);
    mpz_clears(p[0], p[1], p[2], q[0], q[1], q[2], sum, scratch, NULL);
    triple_clear(&a);
    triple_clear(&b);
    triple_clear(&cross);
}
END_TEST

START_TEST(three_greatest_products_do_not_overflow) {
    triple a;
    mpz_t scratch;
    triple_init(&a);
    mpz_init(scratch);
    a.small[0] = a.small[1] = a.small[2] = INT64_MAX;
    ck_assert_int_eq(triple_side(&a, &a, scratch), 1);
    mpz_clear(scratch);
    triple_clear(&a);
}
END_TEST

/* Three values that are in proportion along a line, each then moved by about an ulp or not at all.
 * They may be far from the origin, and of any size. */
static void nearly_in_proportion(mpq_t v[3], mpq_srcptr ratio) {
    mpq_t step;
    mpq_init(step);
    crowded_rational(v[0]);
    crowded_rational(step);
    mpq_add(v[1], v[0], step);
    mpq_mul(step, step, ratio);
    mpq_add(v[2], v[0], step);
    bool plain = random_between(0, 1);
    long exponent = plain ? 0 : crowded_exponent();
    for (size_t i = 0; i < 3; i++) {
        mpq_set_si(step, random_between(0, 2) == 0 ? random_between(-2, 2) : 0, 1);
        if (!plain) {
            mpq_mul(step, step, v[i]);
            scale_by_two(step, -random_between(40, 60));
        }
        mpq_add(v[i], v[i], step);
        scale_by_two(v[i], exponent);
    }
    mpq_clear(step);
}

/* The same in integers, which end near the greatest that a machine holds or are tiny. */
static void nearly_on_a_grid(mpq_t v[3], mpq_srcptr ratio) {
    long unit = random_between(0, 1) ? random_between(-3, 3) : 1L << random_between(20, 58);
    long start = random_between(0, 1) ? random_between(-3, 3) : INT64_MAX - 9 * labs(unit) - 1;
    mpq_set_si(v[0], start, 1);
    mpq_set_si(v[1], start + unit * mpz_get_si(mpq_denref(ratio)), 1);
    mpq_set_si(v[2], start + unit * mpz_get_si(mpq_numref(ratio)) + random_between(-1, 1), 1);
}

static int plain_turn(mpq_t x[3], mpq_t y[3]) {
    mpq_t side[2], factor;
    mpq_inits(side[0], side[1], factor, NULL);
    for (size_t i = 0; i < 2; i++) {
        mpq_sub(side[i], x[1 + i], x[0]);
        mpq_sub(factor, y[2 - i], y[0]);
        mpq_mul(side[i], side[i], factor);
    }
    int order = mpq_cmp(side[0], side[1]);
    mpq_clears(side[0], side[1], factor, NULL);
    return (order > 0) - (order < 0);
}

static void hold_predicates(mpq_t x[3], mpq_t y[3], size_t trial) {
    atg_points points = {0};
    for (size_t i = 0; i < 3; i++) {
        assert_ok(atg_points_add(context, &points, x[i], y[i]));
    }
    frame f;
    point first, last;
    point_init(&first);
    point_init(&last);
    assert_ok(frame_init(&f, context, &points, y[0]));
    point_of_rationals(&first, x[0], y[0]);
    point_of_rationals(&last, x[2], y[2]);
    int expected = plain_turn(x, y);
    require(turn_of_vertices(&f, 0, 1, 2) == expected, "trial %zu", trial);
    require(turn(&f, 0, 1, &last) == expected, "trial %zu", trial);
    require(turn_of_points(&f, &first, 1, &last) == expected, "trial %zu", trial);
    int order = mpq_cmp(x[0], x[2]);
    order = (order > 0) - (order < 0);
    require(compare_vertex(&f, 0, &last) == order, "trial %zu", trial);
    require(compare_points(&f, &first, &last) == order, "trial %zu", trial);
    frame_clear(&f);
    point_clear(&first);
    point_clear(&last);
    points_clear(&points);
}

static const int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};

START_TEST(near_ties_get_the_exact_sign_in_every_rounding_mode) {
    mpq_t x[3], y[3], ratio;
    mpq_inits(x[0], x[1], x[2], y[0], y[1], y[2], ratio, NULL);
    fesetround(modes[_i]);
    for (size_t trial = 0; trial < trials(10000); trial++) {
        mpq_set_si(ratio, random_between(-3, 3), (unsigned long)random_between(1, 3));
        mpq_canonicalize(ratio);
        (trial % 4 == 0 ? nearly_on_a_grid : nearly_in_proportion)(x, ratio);
        (trial % 4 == 0 ? nearly_on_a_grid : nearly_in_proportion)(y, ratio);
        hold_predicates(x, y, trial);
    }
    fesetround(FE_TONEAREST);
    /* Every stage had its share of the work. */
    ck_assert(context->stats[STAT_BY_FILTER] > (double)trials(2000));
    ck_assert(context->stats[STAT_BY_INTEGERS] > (double)trials(500));
    ck_assert(context->stats[STAT_BY_GMP] > (double)trials(2000));
    mpq_clears(x[0], x[1], x[2], y[0], y[1], y[2], ratio, NULL);
}
END_TEST

void add_tests(TCase *tests) {
#ifdef __FMA__
    if (!__builtin_cpu_supports("fma")) {
        exit(77);
    }
#endif
    tcase_add_test(tests, machine_integers_agree_with_gmp);
    tcase_add_test(tests, three_greatest_products_do_not_overflow);
    tcase_add_loop_test(tests, near_ties_get_the_exact_sign_in_every_rounding_mode, 0, 4);
}

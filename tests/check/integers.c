/* Every operation of integer.h against plain GMP, on values crowded round each boundary. */
#include "../../src/check/integer.h"
#include "support.h"

enum { ROUNDS = 40000, TRIPLES = 6 };

static gmp_randstate_t chance;
static arithmetic math;
static triple_room given[TRIPLES], room, lines[4];
static mpz_t expected;

static void each_number(void (*apply_to)(mpz_ptr)) {
    apply_to(math.sum);
    apply_to(expected);
    for (int i = 0; i < 3; i++) {
        apply_to(room[i]);
        for (int j = 0; j < TRIPLES; j++) {
            apply_to(given[j][i]);
            apply_to(math.cut[j][i]);
            apply_to(math.crossed[j][i]);
        }
        for (int j = 0; j < COUNT(lines); j++)
            apply_to(lines[j][i]);
    }
}

static void set_up(void) {
    gmp_randinit_lc_2exp_size(chance, 64);
    math.work = math.scale = 0;
    each_number(mpz_init);
}

static void tear_down(void) {
    gmp_randclear(chance);
    each_number(mpz_clear);
}

static unsigned long below(unsigned long bound) {
    return gmp_urandomm_ui(chance, bound);
}

static void nudge(mpz_ptr z) {
    mpz_add_ui(z, z, below(3));
    mpz_sub_ui(z, z, 1);
}

/* Rounds take turns in how far they go along this list, so that each path gets its share. */
static const unsigned long powers[] = {0,   1,   31,  32,  30,  61,  62,  63,   64,   60,
                                       123, 124, 125, 126, 127, 128, 512, 2047, 2048, 2600};

/* Near a power of two, or just below one with long runs of ones and zeros, or anywhere below. */
static void crowd(mpz_ptr z, int round) {
    unsigned long power = powers[below(1 + (unsigned long)(round % COUNT(powers)))];
    unsigned long kind = below(8);
    mpz_set_ui(z, 0);
    if (kind == 0)
        mpz_rrandomb(z, chance, power);
    else if (kind == 1)
        mpz_urandomb(z, chance, power);
    else
        mpz_setbit(z, power);
    nudge(z);
    if (below(2))
        mpz_neg(z, z);
}

static triple triple_of(triple_room z) {
    return (triple){from_gmp(z[0]), from_gmp(z[1]), from_gmp(z[2]), NULL};
}

/* The given triple, as a rule with its rough value. */
static triple roughened(int i) {
    static int64_t rooms[TRIPLES][2];
    triple p = triple_of(given[i]);
    p.rough = below(8) != 0 ? roughen(&math, rooms[i], &p) : NULL;
    return p;
}

static void crowd_all(int round, int triples) {
    for (int i = 0; i < 3 * triples; i++)
        crowd(given[i / 3][i % 3], round);
    math.scale = (unsigned)(below(2) ? below(BASE_BITS + 1) : BASE_BITS * below(2));
}

static void plain_cross(mpz_ptr result, mpz_srcptr a, mpz_srcptr b, mpz_srcptr c, mpz_srcptr d) {
    mpz_mul(result, a, b);
    mpz_submul(result, c, d);
}

static void plain_join(triple_room line, triple_room p, triple_room q) {
    for (int i = 0; i < 3; i++)
        plain_cross(line[i], p[(i + 1) % 3], q[(i + 2) % 3], p[(i + 2) % 3], q[(i + 1) % 3]);
}

static int plain_dot_sign(triple_room p, triple_room q) {
    mpz_set_ui(expected, 0);
    for (int i = 0; i < 3; i++)
        mpz_addmul(expected, p[i], q[i]);
    return mpz_sgn(expected);
}

static int plain_determinant_sign(triple_room p, triple_room q, triple_room r) {
    plain_join(lines[3], p, q);
    return plain_dot_sign(lines[3], r);
}

/* Check's own assertions are slow even when they pass. */
#define DEMAND(condition)                                                                          \
    if (!(condition))                                                                              \
    ck_abort_msg("%s fails in round %d", #condition, round)

static bool holds(integer a, mpz_srcptr value) {
    return mpz_cmp(GMP(a), value) == 0 && sign(a) == mpz_sgn(value) &&
           IS_BIG(a) == (mpz_sizeinbase(value, 2) > BASE_BITS);
}

START_TEST(crosses_agree) {
    mpz_ptr a = given[0][0], b = given[0][1], c = given[0][2], d = given[1][0];
    for (int round = 0; round < 4 * ROUNDS; round++) {
        crowd_all(round, 2);
        if (below(2) && mpz_sgn(c) != 0) { /* crowds the result too */
            mpz_addmul(d, a, b);
            mpz_fdiv_q(d, d, c);
        }
        plain_cross(expected, a, b, c, d);
        triple p = triple_of(given[0]);
        DEMAND(holds(p.x, a));
        DEMAND(cross_sign(&math, p.x, p.y, p.w, from_gmp(d)) == mpz_sgn(expected));
        DEMAND(holds(cross(&math, room[0], p.x, p.y, p.w, from_gmp(d)), expected));
        mpz_mul(expected, a, b);
        DEMAND(holds(product(&math, below(2) ? a : b, p.x, p.y), expected)); /* in place */
    }
}
END_TEST

/* Fails unless ties, and either side of them, were all common. */
static void demand_every_sign(const int *tally) {
    for (int i = 0; i < 3; i++)
        ck_assert_int_gt(tally[i], ROUNDS / 100);
}

START_TEST(dot_products_agree) {
    int tally[3] = {0};
    for (int round = 0; round < 2 * ROUNDS; round++) {
        crowd_all(round, 3);
        if (below(2)) { /* at a right angle, or all but */
            mpz_set(given[1][0], given[0][1]);
            mpz_neg(given[1][1], given[0][0]);
            mpz_set_ui(given[1][2], 0);
            nudge(given[1][below(3)]);
        } else if (below(2) && mpz_sgn(given[0][2]) != 0) {
            mpz_neg(given[2][0], given[0][0]);
            plain_cross(given[1][2], given[2][0], given[1][0], given[0][1], given[1][1]);
            mpz_fdiv_q(given[1][2], given[1][2], given[0][2]);
        }
        triple p = triple_of(given[0]), q = triple_of(given[1]);
        int sign = plain_dot_sign(given[0], given[1]);
        triple none = {0}; /* with no rough values, only the line counts */
        DEMAND(side_sign(&math, &p, &none, &none, &q) == sign);
        DEMAND(side_sign(&math, &q, &none, &none, &p) == sign);
        tally[sign + 1]++;
    }
    demand_every_sign(tally);
}
END_TEST

/* Puts r on the line through p and q, or all but. */
static void nearly_align(triple_room r, triple_room p, triple_room q, int round) {
    crowd(room[0], below(2) ? round : 0);
    crowd(room[1], 1);
    for (int i = 0; i < 3; i++)
        plain_cross(r[i], room[0], p[i], room[1], q[i]);
    nudge(r[below(3)]);
}

/* Holds every test on the first three triples against GMP, and returns their determinant's sign. */
static int demand_agreement(int round) {
    triple t[] = {roughened(0), roughened(1), roughened(2)};
    int sign = plain_determinant_sign(given[0], given[1], given[2]);
    for (int i = 0; i < 3; i++) {
        int j = (i + 1) % 3, k = (i + 2) % 3;
        plain_join(lines[0], given[j], given[k]);
        triple line = triple_of(lines[0]);
        DEMAND(determinant_sign(&math, &t[i], &t[j], &t[k]) == sign);
        DEMAND(side_sign(&math, &t[i], &t[j], &t[k], &line) == sign);
        DEMAND(x_sign(&math, &t[k], &t[j]) == mpz_sgn(lines[0][1]));
    }
    return sign;
}

START_TEST(determinants_agree) {
    int tally[3] = {0};
    for (int round = 0; round < 2 * ROUNDS; round++) {
        crowd_all(round, 3);
        if (below(2))
            nearly_align(given[2], given[0], given[1], round);
        tally[demand_agreement(round) + 1]++;
    }
    demand_every_sign(tally);
}
END_TEST

START_TEST(rough_values_are_cut_quotients) {
    int made = 0;
    for (int round = 0; round < 2 * ROUNDS; round++) {
        crowd_all(round, 2);
        if (below(2)) { /* crowds a quotient too */
            mpz_mul(given[0][round % 2], given[1][0], given[0][2]);
            mpz_tdiv_q_2exp(given[0][round % 2], given[0][round % 2], math.scale);
        }
        triple p = triple_of(given[0]);
        const int64_t *rough = roughen(&math, (int64_t[2]){0}, &p);
        bool fits = mpz_sgn(given[0][2]) == 1;
        for (int i = 0; fits && i < 2; i++) {
            mpz_mul_2exp(expected, given[0][i], math.scale);
            mpz_tdiv_q(expected, expected, given[0][2]);
            fits = mpz_sizeinbase(expected, 2) <= BASE_BITS;
            DEMAND(!rough || mpz_cmp_si(expected, rough[i]) == 0);
        }
        DEMAND(fits == (rough != NULL));
        made += fits;
    }
    ck_assert_int_gt(made, ROUNDS / 4);
}
END_TEST

/* Points within a few rough units of a line. Cutting loses nearly a whole unit of each coordinate,
 * or none, and in opposite directions on the two sides of 0. */
START_TEST(rough_values_never_mislead) {
    enum { FINE = 70 };
    int tally[3] = {0}, settled = 0;
    for (int round = 0; round < 2 * ROUNDS; round++) {
        math.scale = 0;
        for (int axis = 0; axis < 2; axis++) {
            long step = (long)below(1UL << below(round % 2 ? 4 : 58)) * (below(2) ? 1 : -1);
            for (int i = 0; i < 3; i++) {
                mpz_set_si(given[i][axis], step * (round / 2 % 3 - i) + (long)below(7) - 3);
                mpz_mul_2exp(given[i][axis], given[i][axis], FINE);
                nudge(given[i][axis]);
                mpz_ui_pow_ui(given[i][2], 2, FINE);
            }
        }
        tally[demand_agreement(round) + 1]++;
        settled += rough_sign(roughened(0).rough, roughened(1).rough, roughened(2).rough) != 0;
    }
    ck_assert(tally[0] > ROUNDS / 2 && tally[2] > ROUNDS / 2 && settled > ROUNDS / 100);
}
END_TEST

/* The two ends have a ratio of 2^(bits - 80) and of 0, in either order and on either axis. */
START_TEST(the_scale_fits_the_larger_end) {
    for (int round = 0; round < 4 * 160; round++) {
        int bits = round / 4;
        for (int i = 0; i < 6; i++)
            mpz_ui_pow_ui(given[i / 3][i % 3], i % 3 == 2 ? 2 : 0, 80);
        mpz_setbit(given[round % 2][round / 2 % 2], (mp_bitcnt_t)bits);
        choose_scale(&math, triple_of(given[0]), triple_of(given[1]));
        int scale = ROUGH_BITS + 80 - bits;
        DEMAND((int)math.scale == (scale < 0 ? 0 : scale > BASE_BITS ? BASE_BITS : scale));
    }
}
END_TEST

/* Neither small points nor those with a rough value need GMP, so its sum stays as it was. */
START_TEST(rough_values_spare_the_work) {
    for (int round = 0; round < 8; round++) {
        for (int i = 0; i < 9; i++) { /* (0, 0), (1000, 0) and (0, 1000) */
            mpz_ui_pow_ui(given[i / 3][i % 3], 3, round >> (i / 3) & 1 ? 100 : 0);
            mpz_mul_ui(given[i / 3][i % 3], given[i / 3][i % 3],
                       i % 3 == 2 ? 1 : 1000 * (i == 3 || i == 7));
        }
        int64_t rooms[3][2];
        triple t[] = {triple_of(given[0]), triple_of(given[1]), triple_of(given[2])};
        for (int i = 0; i < 3; i++)
            t[i].rough = HAS_BIG(&t[i]) ? roughen(&math, rooms[i], &t[i]) : NULL;
        mpz_set_ui(math.sum, 7);
        DEMAND(determinant_sign(&math, &t[0], &t[1], &t[2]) == 1);
        DEMAND(round != 7 || x_sign(&math, &t[1], &t[0]) == 1);
        DEMAND(round != 7 || side_sign(&math, &t[0], &t[1], &t[2], &t[0]) == 1);
        DEMAND(round != 0 || determinant_sign(&math, &t[1], &t[1], &t[2]) == 0); /* small ties */
        DEMAND(round != 0 || side_sign(&math, &t[0], &t[1], &t[2], &(triple){0}) == 0);
        DEMAND(mpz_cmp_ui(math.sum, 7) == 0);
    }
}
END_TEST

START_TEST(crossings_of_three_lines_agree) {
    int tally[3] = {0};
    for (int round = 0; round < ROUNDS / 2; round++) {
        crowd_all(round, TRIPLES);
        if (below(4) != 0) { /* all three pass the first point, or all but */
            nearly_align(given[2], given[0], given[3], round);
            nearly_align(given[4], given[0], given[5], round);
        }
        triple t[TRIPLES];
        for (size_t i = 0; i < TRIPLES; i++)
            t[i] = triple_of(given[i]);
        for (size_t i = 0; i < 3; i++)
            plain_join(lines[i], given[2 * i], given[2 * i + 1]);
        int sign = plain_determinant_sign(lines[0], lines[1], lines[2]);
        DEMAND(form_sign(&math, TRIPLES, t) == sign);
        tally[sign + 1]++;
    }
    demand_every_sign(tally);
}
END_TEST

/* The leading bits of a near tie between dense long integers are off by as much as they can be. */
START_TEST(leading_bits_never_mislead) {
    for (int round = 0; round < ROUNDS / 10; round++) {
        for (int i = 0; i < 3 * TRIPLES; i++) {
            mpz_urandomb(given[i / 3][i % 3], chance, 2100);
            if (below(2))
                mpz_neg(given[i / 3][i % 3], given[i / 3][i % 3]);
        }
        nearly_align(given[2], given[0], given[3], 0);
        nearly_align(given[4], given[0], given[5], 0);
        mpz_urandomb(expected, chance, 2100 - LEADING_BITS - 8 + below(24));
        mpz_add(given[2][0], given[2][0], expected);
        triple t[TRIPLES];
        for (size_t i = 0; i < TRIPLES; i++)
            t[i] = triple_of(given[i]);
        for (size_t i = 0; i < 3; i++)
            plain_join(lines[i], given[2 * i], given[2 * i + 1]);
        DEMAND(form_sign(&math, TRIPLES, t) ==
               plain_determinant_sign(lines[0], lines[1], lines[2]));
        DEMAND(determinant_sign(&math, &t[0], &t[2], &t[3]) ==
               plain_determinant_sign(given[0], given[2], given[3]));
    }
}
END_TEST

START_TEST(leading_bits_spare_the_work) {
    for (int round = 0; round < 9; round++) {
        for (int i = 0; i < 9; i++)
            mpz_set_ui(given[i / 3][i % 3], i / 3 == i % 3);
        mpz_ui_pow_ui(given[round % 3][round % 3], 3, 1300 + 100 * (unsigned long)round);
        triple t[] = {triple_of(given[0]), triple_of(given[1]), triple_of(given[2])};
        DEMAND(determinant_sign(&math, &t[0], &t[1], &t[2]) == 1 && math.work == 0);
        leading(room, t[round % 3]);
        DEMAND(mpz_sizeinbase(room[round % 3], 2) == LEADING_BITS);
    }
}
END_TEST

START_TEST(reducing_keeps_the_ratios) {
    for (int round = 0; round < ROUNDS / 4; round++) {
        crowd_all(round, 2);
        mpz_ptr factor = given[1][0];
        mpz_gcd(expected, given[0][0], given[0][1]);
        mpz_gcd(expected, expected, given[0][2]);
        mpz_abs(factor, factor);
        mpz_add_ui(factor, factor, 1);
        for (int i = 0; i < 3; i++) {
            if (mpz_sgn(expected) != 0)
                mpz_divexact(given[0][i], given[0][i], expected);
            mpz_mul(given[2][i], given[0][i], factor);
        }
        triple p = reduced(&math, room, triple_of(given[2]));
        DEMAND(holds(p.x, given[0][0]) && holds(p.y, given[0][1]) && holds(p.w, given[0][2]));
    }
}
END_TEST

/* Only long integers are booked, each limb for at most 256 products. */
START_TEST(work_is_booked) {
    static const unsigned long cases[][3] = {
        {32, 32, 0}, {33, 1, 33}, {2, 33, 66}, {300, 255, 76500}, {300, 400, 102400}};
    for (int round = 0; round < COUNT(cases); round++) {
        for (int i = 0; i < 2; i++)
            mpz_ui_pow_ui(given[0][i], 2, 64 * cases[round][i] - 1);
        math.work = 0;
        product(&math, room[0], from_gmp(given[0][0]), from_gmp(given[0][1]));
        DEMAND(math.work == cases[round][2]);
    }
}
END_TEST

void add_integer_tests(TCase *tests) {
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, work_is_booked);
    tcase_add_test(tests, leading_bits_spare_the_work);
    tcase_add_test(tests, crosses_agree);
    tcase_add_test(tests, dot_products_agree);
    tcase_add_test(tests, determinants_agree);
    tcase_add_test(tests, rough_values_are_cut_quotients);
    tcase_add_test(tests, rough_values_never_mislead);
    tcase_add_test(tests, rough_values_spare_the_work);
    tcase_add_test(tests, the_scale_fits_the_larger_end);
    tcase_add_test(tests, crossings_of_three_lines_agree);
    tcase_add_test(tests, leading_bits_never_mislead);
    tcase_add_test(tests, reducing_keeps_the_ratios);
}

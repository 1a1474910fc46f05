/* The audit and the views, against the checker and against brute force. */
#include <string.h>

#include "judge.h"
#include "terrain/instance.h"

static atg_findings *audited(const atg_instance *instance, const atg_points *guards,
                             mpq_srcptr tolerance) {
    atg_findings *findings;
    require(atg_audit(context, instance, guards, tolerance, &findings) == ATG_OK, "%s\n%s\n%s",
            atg_context_message(context), text_of(guards), describe(instance));
    return findings;
}

static atg_points *random_guards(const atg_instance *instance, long most, long beyond) {
    atg_points *guards = atg_points_new();
    for (long left = random_between(0, most); left > 0; left--) {
        add_guard(instance, guards, random_between(-beyond, 2 * width_of(instance) + beyond), 2);
    }
    return guards;
}

/* From the definition, for a point inside an edge of a random_instance. */
static bool sees(const atg_instance *instance, mpq_srcptr guard, size_t edge, mpq_srcptr fraction) {
    const atg_points *vertices = atg_instance_vertices(instance);
    mpq_t x, y, vx, vy, t;
    mpq_inits(x, y, vx, vy, t, NULL);
    points_between(vertices, edge, fraction, x, y);
    int side = mpq_cmp(guard, x) > 0 ? 1 : -1;
    bool clear = true;
    for (size_t v = side > 0 ? edge + 1 : edge; v < atg_points_count(vertices); v += (size_t)side) {
        atg_points_get(vertices, v, vx, vy);
        if (side * mpq_cmp(vx, guard) >= 0) {
            break;
        }
        /* The sight line's height at the vertex. */
        mpq_sub(vx, vx, x);
        mpq_sub(t, guard, x);
        mpq_div(vx, vx, t);
        mpq_sub(t, instance->form.altitude, y);
        mpq_mul(t, t, vx);
        mpq_add(t, t, y);
        clear = clear && mpq_cmp(t, vy) >= 0;
    }
    mpq_clears(x, y, vx, vy, t, NULL);
    return clear;
}

typedef struct {
    const atg_instance *instance;
    const atg_points *guards;
    atg_points *unseen; /* the ends of the unseen pieces */
    size_t edge;        /* where the last piece ended */
    mpq_t reached;
} tiling;

/* Pieces follow each other without a break, and each is what it claims up to both its ends. */
static void take_piece(void *data, size_t edge, mpq_srcptr from, mpq_srcptr to, size_t guard) {
    tiling *t = data;
    require(edge == t->edge && mpq_equal(from, t->reached), "%s", describe(t->instance));
    mpq_t at, x, y;
    mpq_inits(at, x, y, NULL);
    for (size_t end = 0; end < 2; end++) {
        mpq_sub(at, to, from);
        mpq_div_2exp(at, at, 40);
        (end == 0 ? mpq_add : mpq_sub)(at, end == 0 ? from : to, at);
        for (size_t g = 0; g < atg_points_count(t->guards); g++) {
            atg_points_get(t->guards, g, x, NULL);
            require((guard != ATG_UNSEEN && g != guard) ||
                        sees(t->instance, x, edge, at) == (g == guard),
                    "edge %zu\n%s\n%s", edge, text_of(t->guards), describe(t->instance));
        }
        if (guard == ATG_UNSEEN) {
            points_between(atg_instance_vertices(t->instance), edge, end == 0 ? from : to, x, y);
            assert_ok(atg_points_add(context, t->unseen, x, y));
        }
    }
    bool ended = mpq_cmp_ui(to, 1, 1) == 0;
    t->edge += ended;
    mpq_set_ui(at, 0, 1);
    mpq_set(t->reached, ended ? at : to);
    mpq_clears(at, x, y, NULL);
}

static void confirm_redundant(const atg_instance *instance, const atg_points *guards,
                              const atg_findings *findings) {
    atg_points *kept = atg_points_new();
    for (size_t g = 0; g < atg_points_count(guards); g++) {
        if (!atg_findings_redundant(findings, g)) {
            assert_ok(points_add_copy(context, kept, guards, g));
        }
    }
    atg_findings *after = audited(instance, kept, NULL);
    const char *gaps = text_of(atg_findings_gaps(findings));
    require(strcmp(gaps, text_of(atg_findings_gaps(after))) == 0, "%s", describe(instance));
    /* Of a cover, nothing more can go. */
    for (size_t out = 0; atg_findings_covers(findings) && out < atg_points_count(kept); out++) {
        atg_points *fewer = atg_points_new();
        for (size_t g = 0; g < atg_points_count(kept); g++) {
            if (g != out) {
                assert_ok(points_add_copy(context, fewer, kept, g));
            }
        }
        require(!checker_says_covered(instance, fewer), "%s", describe(instance));
        atg_points_free(fewer);
    }
    atg_findings_free(after);
    atg_points_free(kept);
}

START_TEST(gaps_are_exactly_what_no_guard_sees) {
    for (size_t trial = 0; trial < trials(4000); trial++) {
        atg_instance *instance = random_instance(10);
        atg_points *guards = random_guards(instance, 6, 0);
        atg_findings *findings = audited(instance, guards, NULL);
        tiling t = {.instance = instance, .guards = guards, .unseen = atg_points_new()};
        mpq_init(t.reached);
        assert_ok(atg_view_pieces(context, instance, guards, take_piece, &t));
        require(t.edge + 1 == atg_points_count(atg_instance_vertices(instance)), "cut short");
        const char *gaps = text_of(atg_findings_gaps(findings));
        require(strcmp(gaps, text_of(t.unseen)) == 0, "%s", describe(instance));
        require(atg_findings_covers(findings) == checker_says_covered(instance, guards), "%s",
                describe(instance));
        confirm_redundant(instance, guards, findings);
        mpq_clear(t.reached);
        atg_points_free(t.unseen);
        atg_findings_free(findings);
        atg_points_free(guards);
        atg_instance_free(instance);
    }
}
END_TEST

/* Tries each guard at five places within its reach. That finds most covers, though not all. */
static bool some_move_covers(const atg_instance *instance, const atg_points *guards,
                             mpq_srcptr tolerance) {
    enum { STEPS = 5 };
    size_t count = atg_points_count(guards);
    size_t sets = 1;
    for (size_t g = 0; g < count; g++) {
        sets *= STEPS;
    }
    mpq_t x, move;
    mpq_inits(x, move, NULL);
    bool covers = false;
    for (size_t set = 0; !covers && set < sets; set++) {
        atg_points *moved = atg_points_new();
        for (size_t g = 0, rest = set; g < count; g++, rest /= STEPS) {
            mpq_set_si(move, (long)(rest % STEPS) - 2, 1);
            mpq_div_2exp(move, move, 1);
            mpq_mul(move, move, tolerance);
            atg_points_get(guards, g, x, NULL);
            mpq_add(x, x, move);
            if (mpq_sgn(x) >= 0 && mpq_cmp_si(x, width_of(instance), 1) <= 0) {
                assert_ok(atg_guards_add(context, instance, moved, x));
            }
        }
        covers = checker_says_covered(instance, moved);
        atg_points_free(moved);
    }
    mpq_clears(x, move, NULL);
    return covers;
}

static bool covers_within(const atg_instance *instance, const atg_points *guards,
                          mpq_srcptr tolerance) {
    atg_findings *findings = audited(instance, guards, tolerance);
    bool covers = atg_findings_covers_within_tolerance(findings);
    atg_findings_free(findings);
    return covers;
}

START_TEST(the_tolerance_finds_every_cover_that_a_search_does) {
    mpq_t tolerance;
    mpq_init(tolerance);
    size_t found = 0;
    size_t claimed = 0;
    for (size_t trial = 0; trial < trials(3000); trial++) {
        atg_instance *instance = random_instance(7);
        atg_points *guards = random_guards(instance, 3, 2);
        mpq_set_ui(tolerance, (unsigned long)random_between(0, 3), 1);
        mpq_div_2exp(tolerance, tolerance, 1);
        bool by_search = some_move_covers(instance, guards, tolerance);
        bool by_audit = covers_within(instance, guards, tolerance);
        require(by_audit || !by_search, "%s\n%s", text_of(guards), describe(instance));
        found += by_search;
        claimed += by_audit;
        atg_points_free(guards);
        atg_instance_free(instance);
    }
    ck_assert(found > 0 && 10 * found > 9 * claimed);
    mpq_clear(tolerance);
}
END_TEST

/* With an optimal count, guard i has to reach window i. */
static bool reaches_windows(const atg_points *guards, const atg_points *windows,
                            mpq_srcptr tolerance) {
    mpq_t x, end;
    mpq_inits(x, end, NULL);
    bool reaches = true;
    for (size_t i = 0; i < atg_points_count(windows); i++) {
        atg_points_get(guards, i / 2, x, NULL);
        atg_points_get(windows, i, end, NULL);
        mpq_sub(x, i % 2 ? x : end, i % 2 ? end : x);
        reaches = reaches && mpq_cmp(x, tolerance) <= 0;
    }
    mpq_clears(x, end, NULL);
    return reaches;
}

START_TEST(the_least_tolerance_is_tight_and_reaches_the_windows) {
    mpq_t least, less;
    mpq_inits(least, less, NULL);
    set_option("windows", "yes");
    for (size_t trial = 0; trial < trials(2000); trial++) {
        atg_instance *instance = random_instance(10);
        atg_solution *solution = solved(instance, NULL, NULL);
        const atg_points *windows = atg_solution_windows(solution);
        atg_points *guards = atg_points_new();
        for (size_t i = 0, x = 0; i < atg_points_count(windows) / 2; i++) {
            x += (size_t)random_between(0, 12);
            add_guard(instance, guards, (long)x - 2, 2);
        }
        atg_findings *findings = audited(instance, guards, NULL);
        require(atg_findings_least_tolerance(findings, least), "%s", describe(instance));
        require(covers_within(instance, guards, least) && reaches_windows(guards, windows, least),
                "%s\n%s", text_of(guards), describe(instance));
        mpq_set_ui(less, 9, 10);
        mpq_mul(less, less, least);
        require(atg_findings_passed(findings) == (mpq_sgn(least) == 0) &&
                    covers_within(instance, guards, less) == (mpq_sgn(least) == 0),
                "%s\n%s", text_of(guards), describe(instance));
        atg_findings_free(findings);
        atg_points_free(guards);
        atg_solution_free(solution);
        atg_instance_free(instance);
    }
    mpq_clears(least, less, NULL);
}
END_TEST

/* Each guard is then pushed to its deadline, and the exact places would grow without bound. */
START_TEST(a_chain_in_doubles_is_decided_both_ways) {
    atg_instance *chain = generated("chain", 2000, 1);
    atg_solution *solution = solved(chain, NULL, NULL);
    const atg_points *exact = atg_solution_guards(solution);
    mpq_t tolerance;
    mpq_init(tolerance);
    mpq_set_ui(tolerance, 1, 1000000000);
    for (int spoiled = 0; spoiled < 2; spoiled++) {
        atg_points *guards = atg_points_new();
        for (size_t i = 0; i < atg_points_count(exact); i++) {
            double x;
            double y;
            atg_points_get_doubles(exact, i, &x, &y);
            x += spoiled && i + 3 == atg_points_count(exact) ? 1e-8 : 0;
            assert_ok(atg_points_add_doubles(context, guards, x, y));
        }
        ck_assert(covers_within(chain, guards, tolerance) == !spoiled);
        atg_points_free(guards);
    }
    mpq_clear(tolerance);
    atg_solution_free(solution);
    atg_instance_free(chain);
}
END_TEST

static const struct {
    const char *guard;
    bool off_line, passed;
} strays[] = {
    {"8/3 4", false, true},
    {"8/3 4000000000000001/1000000000000000", false, true},
    {"8/3 4000001/1000000", true, false},
    {"5 4", true, false},
    {"-1 4", true, false},
    {"4000000000000001/1000000000000000 4", false, false},
};

START_TEST(only_a_guard_clearly_off_the_line_is_named) {
    atg_instance *instance = instance_of("0 0  2 3  3 3  4 0", "4");
    atg_points *guards = points_of(strays[_i].guard);
    atg_findings *findings = audited(instance, guards, NULL);
    ck_assert(atg_findings_off_line(findings, 0) == strays[_i].off_line);
    ck_assert(atg_findings_passed(findings) == strays[_i].passed);
    atg_findings_free(findings);
    atg_points_free(guards);
    atg_instance_free(instance);
}
END_TEST

START_TEST(any_frame_passes_its_own_guards_and_parts_its_witnesses) {
    mpq_t place, last, height;
    mpq_inits(place, last, height, NULL);
    for (size_t trial = 0; trial < trials(1500); trial++) {
        atg_instance *plain = random_instance(14);
        atg_instance *instance = random_affine_image(plain);
        atg_solution *solution = solved(instance, NULL, NULL);
        const atg_points *guards = atg_solution_guards(solution);
        atg_findings *findings = audited(instance, guards, NULL);
        require(atg_findings_passed(findings), "%s", describe(instance));
        atg_points *intervals;
        assert_ok(
            atg_view_intervals(context, instance, atg_solution_witnesses(solution), &intervals));
        /* Each interval holds its guard, and ends before the next begins. */
        for (size_t i = 0; i < 3 * atg_points_count(guards); i++) {
            standard_map(&instance->form, i % 3 == 1 ? guards : intervals,
                         i % 3 == 1 ? i / 3 : 2 * (i / 3) + i % 3 / 2, place, height);
            require(i == 0 || mpq_cmp(place, last) >= (i % 3 == 0), "%s", describe(instance));
            mpq_swap(place, last);
        }
        atg_points_free(intervals);
        atg_findings_free(findings);
        atg_solution_free(solution);
        atg_instance_free(instance);
        atg_instance_free(plain);
    }
    mpq_clears(place, last, height, NULL);
}
END_TEST

START_TEST(intervals_are_exact_and_only_for_the_terrain) {
    atg_instance *instance = instance_of("0 0  2 3  3 3  3 1  4 0", "4");
    atg_points *witnesses = points_of("1 3/2  3 2  5/2 3");
    atg_points *stray = points_of("3 1/2");
    atg_points *intervals;
    assert_ok(atg_view_intervals(context, instance, witnesses, &intervals));
    ck_assert_str_eq(text_of(intervals), "0 4  8/3 4  3 4  4 4  0 4  4 4");
    atg_points_free(intervals);
    assert_fails(atg_view_intervals(context, instance, stray, &intervals), ATG_ERROR_INPUT,
                 "(3, 0.5) is not on the terrain");
    atg_points_free(stray);
    atg_points_free(witnesses);
    atg_instance_free(instance);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, gaps_are_exactly_what_no_guard_sees);
    tcase_add_test(tests, the_tolerance_finds_every_cover_that_a_search_does);
    tcase_add_test(tests, the_least_tolerance_is_tight_and_reaches_the_windows);
    tcase_add_test(tests, a_chain_in_doubles_is_decided_both_ways);
    tcase_add_loop_test(tests, only_a_guard_clearly_off_the_line_is_named, 0,
                        sizeof strays / sizeof strays[0]);
    tcase_add_test(tests, any_frame_passes_its_own_guards_and_parts_its_witnesses);
    tcase_add_test(tests, intervals_are_exact_and_only_for_the_terrain);
}

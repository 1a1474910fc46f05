/* The caller's floating-point state changes no result, and is left as it was. */
#include <fenv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <mpfr.h>
#ifdef __SSE2__
#include <xmmintrin.h>
#endif

#include "support.h"

typedef struct {
    int rounding;
    unsigned set, cleared; /* bits of x86's control register */
    mpfr_exp_t least, most;
} state;

enum { FLUSH_TO_ZERO = 0x8040, TRAP_MASKS = 0x0f80, STICKY_FLAGS = 0x3f, WIDE = 1 << 20 };

static const state USUAL = {FE_TONEAREST, 0, 0, -WIDE, WIDE};
static const state STATES[] = {
    {FE_UPWARD, 0, 0, -WIDE, WIDE},
    {FE_DOWNWARD, 0, 0, -WIDE, WIDE},
    {FE_TOWARDZERO, 0, 0, -WIDE, WIDE},
    {FE_TONEAREST, FLUSH_TO_ZERO, 0, -WIDE, WIDE},
    {FE_TONEAREST, 0, TRAP_MASKS, -WIDE, WIDE},
    {FE_TONEAREST, 0, 0, -2, 2},
};

static unsigned control(void) {
#ifdef __SSE2__
    return _mm_getcsr() & ~(unsigned)STICKY_FLAGS;
#else
    return 0;
#endif
}

static void enter(const state *s) {
    fesetenv(FE_DFL_ENV);
    fesetround(s->rounding);
#ifdef __SSE2__
    _mm_setcsr((control() | s->set) & ~s->cleared);
#endif
    mpfr_set_emin(s->least);
    mpfr_set_emax(s->most);
    mpfr_clear_flags();
}

/* Exactly, and then the bytes of the nearest doubles: printf's decimals obey the rounding mode. */
static void put_points(FILE *out, const atg_points *points) {
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    for (size_t i = 0; i < atg_points_count(points); i++) {
        char text[ATG_NUMBER_SIZE];
        double nearest[2];
        atg_points_get(points, i, x, y);
        atg_points_get_doubles(points, i, &nearest[0], &nearest[1]);
        gmp_fprintf(out, "%Qd %Qd %s\n", x, y, atg_number_brief(text, x));
        fwrite(nearest, sizeof nearest, 1, out);
    }
    mpq_clears(x, y, NULL);
}

static void put_audit(FILE *out, const atg_picture *picture, const atg_instance *instance) {
    atg_points *guards;
    atg_findings *findings;
    assert_ok(atg_approx(context, instance, 8, &guards));
    assert_ok(atg_audit(context, instance, guards, NULL, &findings));
    assert_ok(atg_draw_audit(context, picture, instance, guards, findings, out));
    put_points(out, guards);
    mpq_t length;
    mpq_init(length);
    for (size_t i = 0; 2 * i < atg_points_count(atg_findings_gaps(findings)); i++) {
        atg_findings_gap_length(findings, i, length);
        gmp_fprintf(out, "%Qd\n", length);
    }
    mpq_clear(length);
    atg_findings_free(findings);
    atg_points_free(guards);
}

static void put_view(FILE *out, const atg_picture *picture, const atg_instance *instance) {
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    atg_points_get(atg_instance_vertices(instance), 1, x, y);
    atg_view *view;
    assert_ok(atg_view_from(context, instance, x, y, &view));
    assert_ok(atg_draw_view(context, picture, instance, view, out));
    put_points(out, atg_view_seen(view));
    atg_view_free(view);
    mpq_clears(x, y, NULL);
}

static void put_instance(FILE *out, const atg_picture *picture, atg_instance *instance) {
    static const char *const placements[] = {"double", "simple", "short"};
    put_points(out, atg_instance_vertices(instance));
    for (size_t i = 0; i < 3; i++) {
        atg_solution *solution;
        assert_ok(atg_context_set(context, "guards", placements[i]));
        atg_status status = atg_solve(context, instance, &solution);
        if (status != ATG_NO_SOLUTION) {
            assert_ok(status);
            put_points(out, atg_solution_guards(solution));
            put_points(out, atg_solution_witnesses(solution));
            assert_ok(atg_draw_solution(context, picture, instance, solution, out));
        }
        atg_solution_free(solution);
    }
    put_audit(out, picture, instance);
    put_view(out, picture, instance);
    atg_instance_free(instance);
}

static void put_files(FILE *out, const atg_picture *picture) {
    static char files[][2][160] = {
        {"double", "0.1 0.3\n1/3 7.7\n0.7 -2/7\n1.1e1 9.0000000000000001\n123456.789 0.001\n"},
        {"double", "0 0\n1e-320 3e-320\n3e-320 1e-322\n7e-310 1e-311\n"},
        {"double", "-1e308 0\n1e307 1.7e308\n1.1e307 -1.7e308\n1.7e308 0.1\n"},
        {"exact", "0 0.1\n1/3 1e400\n9007199254740993 -9007199254740995/7\n1e30 1e-400\n"},
        {"exact", "LINESTRING Z (0.1 0.2 5.3, 7.3 9.8 9.1, 14.6 19.4 2.7, 21.7 29.1 8.9)"},
    };
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        FILE *file = fmemopen(files[i][1], strlen(files[i][1]), "r");
        atg_instance *instance;
        assert_ok(atg_context_set(context, "numbers", files[i][0]));
        assert_ok(atg_instance_read(context, file, "file", &instance));
        fclose(file);
        fputs(atg_instance_source(instance), out);
        mpq_t clearance;
        mpq_init(clearance);
        assert_ok(atg_parse_number(context, "0.1", clearance));
        assert_ok(atg_instance_set_clearance(context, instance, clearance));
        mpq_clear(clearance);
        put_instance(out, picture, instance);
    }
    assert_ok(atg_context_set(context, "numbers", NULL));
}

/* It has no arithmetic of its own, and is careless enough to leave the mode changed. */
static atg_status first_vertex(void *data, const atg_case *asked, atg_answer *answer) {
    require(fegetround() == ((const state *)data)->rounding, "not in its caller's rounding mode");
    size_t count;
    const double *xy = atg_case_points(asked, &count);
    atg_answer_add_doubles(answer, xy, 1);
    atg_answer_print(answer, "0.1\n", count % 2 * 4);
    fesetround(FE_UPWARD);
    return ATG_OK;
}

static void put_campaign(FILE *out, const atg_picture *picture, state s) {
    atg_campaign *campaign;
    assert_ok(atg_context_set(context, "count", "60"));
    assert_ok(atg_campaign_new(context, first_vertex, &s, &campaign));
    assert_ok(atg_campaign_run(context, campaign));
    ck_assert_ptr_nonnull(atg_campaign_failure(campaign, 0));
    const atg_trial *trial;
    for (size_t i = 0; (trial = atg_campaign_failure(campaign, i)) != NULL; i++) {
        assert_ok(atg_trial_write(context, trial, NULL, out));
        assert_ok(atg_draw_trial(context, picture, trial, out));
    }
    const double figures[] = {atg_campaign_figure(campaign, "least_x"),
                              atg_campaign_figure(campaign, "most_y")};
    fwrite(figures, sizeof figures, 1, out);
    atg_campaign_free(campaign);
}

static char *transcript(const state *s, size_t *length) {
    char *text;
    FILE *out = open_memstream(&text, length);
    enter(s);
    unsigned before = control();
    atg_picture *picture;
    assert_ok(atg_picture_new(context, ".svg", NULL, &picture));
    const char *name;
    const char *summary;
    for (size_t i = 0; atg_family(i, &name, &summary); i++) {
        atg_instance *instance;
        assert_ok(atg_generate(context, name, 40, 3, &instance));
        put_instance(out, picture, instance);
    }
    put_files(out, picture);
    put_campaign(out, picture, *s);
    atg_picture_free(picture);
    bool kept = fegetround() == s->rounding && control() == before && mpfr_flags_save() == 0 &&
                mpfr_get_emin() == s->least && mpfr_get_emax() == s->most;
    enter(&USUAL);
    ck_assert_msg(kept, "the caller's state was changed");
    fclose(out);
    return text;
}

START_TEST(no_result_depends_on_the_callers_state) {
    size_t lengths[2];
    char *usual = transcript(&USUAL, &lengths[0]);
    char *other = transcript(&STATES[_i], &lengths[1]);
    size_t same = 0;
    while (same < lengths[0] && same < lengths[1] && usual[same] == other[same]) {
        same++;
    }
    ck_assert_msg(same == lengths[0] && same == lengths[1], "at byte %zu: '%.60s', not '%.60s'",
                  same, other + same, usual + same);
    free(usual);
    free(other);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, no_result_depends_on_the_callers_state, 0,
                        sizeof STATES / sizeof *STATES);
}

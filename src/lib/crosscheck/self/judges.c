/* The checker's two modes and the audit agree, on true certificates and on damaged ones. */
#include "crosscheck/self/self_test.h"

#include <string.h>

enum { RULE_SIZE = 32 };

/* Sets the rule that both modes find broken, or "" if none. False after a conclusion. */
static bool find_rule(self_test *p, const atg_points *guards, const atg_points *witnesses,
                      char rule[RULE_SIZE]) {
    atg_verdict *verdicts[2] = {NULL, NULL};
    const char *rules[2] = {"", ""};
    p->kind = KIND_CHECKER;
    for (int mode = 0; mode < 2; mode++) {
        if (self_set(p, "exhaustive", mode == 0 ? "yes" : NULL) &&
            self_ok(p, atg_check(p->context, p->instance, guards, witnesses, &verdicts[mode])) &&
            !atg_verdict_verified(verdicts[mode])) {
            rules[mode] = atg_verdict_rule(verdicts[mode]);
        }
    }
    if (self_is_well(p) && strcmp(rules[0], rules[1]) != 0) {
        conclude(p->out, p->kind, "--exhaustive says \"%s\", but the linear check says \"%s\"",
                 atg_verdict_message(verdicts[0]), atg_verdict_message(verdicts[1]));
    }
    snprintf(rule, RULE_SIZE, "%s", rules[0]);
    atg_verdict_free(verdicts[0]);
    atg_verdict_free(verdicts[1]);
    return self_is_well(p);
}

/* What is known of some guards beforehand. */
typedef enum { COVERS, MISSES, UNKNOWN } prospect;

/* The guards are an optimal set, but that one has moved by `moved`, or has gone if that is NULL. */
static void audit_guards(self_test *p, const atg_points *guards, mpq_srcptr moved, bool covers) {
    atg_findings *findings;
    p->kind = KIND_AUDIT;
    if (!self_ok(p, atg_audit(p->context, p->instance, guards, moved, &findings))) {
        return;
    }
    mpq_t least;
    mpq_init(least);
    bool curable = atg_findings_least_tolerance(findings, least);
    self_expect(p, atg_findings_optimum(findings) == p->optimum, "the audit has another optimum");
    self_expect(p, atg_findings_covers(findings) == covers,
                "the audit and the checker disagree on a cover");
    self_expect(p, (atg_points_count(atg_findings_gaps(findings)) == 0) == covers,
                "the audit's gaps belie its verdict");
    self_expect(p, atg_findings_passed(findings) == (moved != NULL),
                "the audit misjudges guards that may move");
    self_expect(p, curable == (moved != NULL) && (!curable || (mpq_sgn(least) == 0) == covers),
                "the audit's least tolerance is wrong");
    for (size_t i = 0; covers && i < atg_points_count(guards); i++) {
        self_expect(p, !atg_findings_redundant(findings, i),
                    "an optimal guard is called redundant");
    }
    mpq_clear(least);
    atg_findings_free(findings);
}

static void judge_guards(self_test *p, const atg_points *guards, mpq_srcptr moved, prospect known) {
    char rule[RULE_SIZE];
    if (!find_rule(p, guards, p->witnesses, rule)) {
        return;
    }
    bool covers = rule[0] == '\0';
    if (self_expect(p, known != COVERS || covers, "a true certificate is rejected") &&
        self_expect(p, known != MISSES || !covers, "a false certificate is verified")) {
        audit_guards(p, guards, moved, covers);
    }
}

/* A copy of `points` without one of them; NULL after a conclusion. */
static atg_points *all_but(self_test *p, const atg_points *points, size_t index) {
    atg_points *rest = self_points(p);
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    for (size_t i = 0; rest != NULL && i < atg_points_count(points); i++) {
        atg_points_get(points, i, x, y);
        if (i != index && !self_ok(p, atg_points_add(p->context, rest, x, y))) {
            atg_points_free(rest);
            rest = NULL;
        }
    }
    mpq_clears(x, y, NULL);
    return rest;
}

/* Sets `place` to one at or near an end of a guard's window, but on the line. */
static void choose_place(self_test *p, size_t guard, mpq_ptr place) {
    mpq_t nudge;
    mpq_t limit;
    mpq_inits(nudge, limit, NULL);
    size_t end = random_index(&p->random, 2);
    chart_place(&p->chart, p->windows, 2 * guard + end, place);
    chart_place(&p->chart, atg_instance_line(p->instance), end, limit);
    if (random_index(&p->random, 3) != 0) {
        mpq_sub(nudge, limit, place);
        mpq_div_2exp(nudge, nudge, random_index(&p->random, 80));
        mpq_add(place, place, nudge);
    }
    mpq_clears(nudge, limit, NULL);
}

/* Windows are disjoint, and a cover of this size has a guard in each. */
static bool is_astray(const self_test *p, size_t guard, mpq_srcptr place) {
    mpq_t other;
    mpq_init(other);
    chart_place(&p->chart, p->windows, 2 * guard, other);
    bool astray = mpq_cmp(place, other) < 0;
    chart_place(&p->chart, p->windows, 2 * guard + 1, other);
    astray = astray || mpq_cmp(place, other) > 0;
    mpq_clear(other);
    return astray;
}

static void damage_guards(self_test *p) {
    size_t guard = random_index(&p->random, p->optimum);
    atg_points *guards = all_but(p, p->guards, guard);
    if (guards == NULL) {
        return;
    }
    mpq_t place;
    mpq_t moved;
    mpq_inits(place, moved, NULL);
    if (random_index(&p->random, 4) == 0) {
        judge_guards(p, guards, NULL, MISSES);
    } else {
        choose_place(p, guard, place);
        chart_place(&p->chart, p->guards, guard, moved);
        mpq_sub(moved, moved, place);
        mpq_abs(moved, moved);
        if (self_ok(p, chart_add(p->context, &p->chart, place, guards))) {
            judge_guards(p, guards, moved, is_astray(p, guard, place) ? MISSES : UNKNOWN);
        }
    }
    mpq_clears(place, moved, NULL);
    atg_points_free(guards);
}

/* Swaps a witness for a vertex, which may do as well, or for a copy of another, which cannot. */
static void damage_witnesses(self_test *p) {
    size_t lost = random_index(&p->random, p->optimum);
    atg_points *witnesses = all_but(p, p->witnesses, lost);
    bool twice = p->optimum > 1 && random_index(&p->random, 8) == 0;
    const atg_points *from = twice ? witnesses : atg_instance_vertices(p->instance);
    if (witnesses == NULL) {
        return;
    }
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    atg_points_get(from, random_index(&p->random, atg_points_count(from)), x, y);
    char rule[RULE_SIZE];
    if (self_ok(p, atg_points_add(p->context, witnesses, x, y)) &&
        find_rule(p, p->guards, witnesses, rule)) {
        self_expect(p, strcmp(rule, "disjointness") == 0 || (!twice && rule[0] == '\0'),
                    "a damaged set of witnesses is misjudged");
    }
    mpq_clears(x, y, NULL);
    atg_points_free(witnesses);
}

void self_judges(self_test *p) {
    mpq_t unmoved;
    mpq_init(unmoved);
    judge_guards(p, p->guards, unmoved, COVERS);
    mpq_clear(unmoved);
    damage_guards(p);
    damage_witnesses(p);
}

/* The checker's two modes and the audit agree, on true certificates and on damaged ones. */
#include "crosscheck/probe.h"

#include <string.h>

enum { RULE_SIZE = 32 };

/* Sets the rule that both modes find broken, or "" if none. False after a conclusion. */
static bool find_rule(probe *p, const atg_points *guards, const atg_points *witnesses,
                      char rule[RULE_SIZE]) {
    atg_verdict *verdicts[2] = {NULL, NULL};
    const char *rules[2] = {"", ""};
    p->kind = KIND_CHECKER;
    for (int mode = 0; mode < 2; mode++) {
        if (probe_set(p, "exhaustive", mode == 0 ? "yes" : NULL) &&
            probe_ok(p, atg_check(p->context, p->instance, guards, witnesses, &verdicts[mode])) &&
            !atg_verdict_verified(verdicts[mode])) {
            rules[mode] = atg_verdict_rule(verdicts[mode]);
        }
    }
    if (p->out->kind == KIND_PASSED && strcmp(rules[0], rules[1]) != 0) {
        conclude(p->out, p->kind, "--exhaustive says \"%s\", but the linear check says \"%s\"",
                 atg_verdict_message(verdicts[0]), atg_verdict_message(verdicts[1]));
    }
    snprintf(rule, RULE_SIZE, "%s", rules[0]);
    atg_verdict_free(verdicts[0]);
    atg_verdict_free(verdicts[1]);
    return p->out->kind == KIND_PASSED;
}

/* What is known of some guards beforehand. */
typedef enum { COVERS, MISSES, UNKNOWN } prospect;

/* The guards are an optimal set, but that one has moved by `moved`, or has gone if that is NULL. */
static void audit_guards(probe *p, const atg_points *guards, mpq_srcptr moved, bool covers) {
    atg_findings *findings;
    p->kind = KIND_AUDIT;
    if (!probe_ok(p, atg_audit(p->context, p->instance, guards, moved, &findings))) {
        return;
    }
    mpq_t least;
    mpq_init(least);
    bool curable = atg_findings_least_tolerance(findings, least);
    probe_expect(p, atg_findings_optimum(findings) == p->optimum, "the audit has another optimum");
    probe_expect(p, atg_findings_covers(findings) == covers,
                 "the audit and the checker disagree on a cover");
    probe_expect(p, (atg_points_count(atg_findings_gaps(findings)) == 0) == covers,
                 "the audit's gaps belie its verdict");
    probe_expect(p, atg_findings_passed(findings) == (moved != NULL),
                 "the audit misjudges guards that may move");
    probe_expect(p, curable == (moved != NULL) && (!curable || (mpq_sgn(least) == 0) == covers),
                 "the audit's least tolerance is wrong");
    for (size_t i = 0; covers && i < atg_points_count(guards); i++) {
        probe_expect(p, !atg_findings_redundant(findings, i),
                     "an optimal guard is called redundant");
    }
    mpq_clear(least);
    atg_findings_free(findings);
}

static void judge_guards(probe *p, const atg_points *guards, mpq_srcptr moved, prospect known) {
    char rule[RULE_SIZE];
    if (!find_rule(p, guards, p->witnesses, rule)) {
        return;
    }
    bool covers = rule[0] == '\0';
    if (probe_expect(p, known != COVERS || covers, "a true certificate is rejected") &&
        probe_expect(p, known != MISSES || !covers, "a false certificate is verified")) {
        audit_guards(p, guards, moved, covers);
    }
}

/* A copy of `points` without one of them; NULL after a conclusion. */
static atg_points *all_but(probe *p, const atg_points *points, size_t index) {
    atg_points *rest = probe_points(p);
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    for (size_t i = 0; rest != NULL && i < atg_points_count(points); i++) {
        atg_points_get(points, i, x, y);
        if (i != index && !probe_ok(p, atg_points_add(p->context, rest, x, y))) {
            atg_points_free(rest);
            rest = NULL;
        }
    }
    mpq_clears(x, y, NULL);
    return rest;
}

/* Sets `place` to one at or near an end of a guard's window, but on the line. */
static void choose_place(probe *p, size_t guard, mpq_ptr place) {
    mpq_t nudge;
    mpq_t limit;
    mpq_inits(nudge, limit, NULL);
    size_t end = roll(&p->dice, 2);
    ruler_place(&p->ruler, p->windows, 2 * guard + end, place);
    ruler_place(&p->ruler, atg_instance_line(p->instance), end, limit);
    if (roll(&p->dice, 3) != 0) {
        mpq_sub(nudge, limit, place);
        mpq_div_2exp(nudge, nudge, roll(&p->dice, 80));
        mpq_add(place, place, nudge);
    }
    mpq_clears(nudge, limit, NULL);
}

/* Windows are disjoint, and a cover of this size has a guard in each. */
static bool is_astray(const probe *p, size_t guard, mpq_srcptr place) {
    mpq_t other;
    mpq_init(other);
    ruler_place(&p->ruler, p->windows, 2 * guard, other);
    bool astray = mpq_cmp(place, other) < 0;
    ruler_place(&p->ruler, p->windows, 2 * guard + 1, other);
    astray = astray || mpq_cmp(place, other) > 0;
    mpq_clear(other);
    return astray;
}

static void damage_guards(probe *p) {
    size_t guard = roll(&p->dice, p->optimum);
    atg_points *guards = all_but(p, p->guards, guard);
    if (guards == NULL) {
        return;
    }
    mpq_t place;
    mpq_t moved;
    mpq_inits(place, moved, NULL);
    if (roll(&p->dice, 4) == 0) {
        judge_guards(p, guards, NULL, MISSES);
    } else {
        choose_place(p, guard, place);
        ruler_place(&p->ruler, p->guards, guard, moved);
        mpq_sub(moved, moved, place);
        mpq_abs(moved, moved);
        if (probe_ok(p, ruler_add(p->context, &p->ruler, place, guards))) {
            judge_guards(p, guards, moved, is_astray(p, guard, place) ? MISSES : UNKNOWN);
        }
    }
    mpq_clears(place, moved, NULL);
    atg_points_free(guards);
}

/* Swaps a witness for a vertex, which may do as well, or for a copy of another, which cannot. */
static void damage_witnesses(probe *p) {
    size_t lost = roll(&p->dice, p->optimum);
    atg_points *witnesses = all_but(p, p->witnesses, lost);
    bool twice = p->optimum > 1 && roll(&p->dice, 8) == 0;
    const atg_points *from = twice ? witnesses : atg_instance_vertices(p->instance);
    if (witnesses == NULL) {
        return;
    }
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    atg_points_get(from, roll(&p->dice, atg_points_count(from)), x, y);
    char rule[RULE_SIZE];
    if (probe_ok(p, atg_points_add(p->context, witnesses, x, y)) &&
        find_rule(p, p->guards, witnesses, rule)) {
        probe_expect(p, strcmp(rule, "disjointness") == 0 || (!twice && rule[0] == '\0'),
                     "a damaged set of witnesses is misjudged");
    }
    mpq_clears(x, y, NULL);
    atg_points_free(witnesses);
}

void probe_judges(probe *p) {
    mpq_t unmoved;
    mpq_init(unmoved);
    judge_guards(p, p->guards, unmoved, COVERS);
    mpq_clear(unmoved);
    damage_guards(p);
    damage_witnesses(p);
}

/* The audit of guards that stand anywhere, against the definition. */
#include "judge.h"
#include "slow_sight.h"

enum { MOST_GUARDS = 14 };

typedef struct {
    land land;
    size_t count;
    spot at[MOST_GUARDS];
    atg_points *guards;
    atg_findings *findings;
} crew;

static samples along;

#define expect(condition, c)                                                                       \
    require(condition, "%s, with guards %s\n%s", #condition, text_of((c)->guards),                 \
            describe((c)->land.instance))

/* The closure of each unseen piece of each edge. */
static atg_points *slow_gaps(const land *l, const spot *eyes, size_t count) {
    atg_points *ends = atg_points_new();
    for (size_t edge = 0; edge + 1 < l->count; edge++) {
        sample(l, eyes, count, l->at[edge], l->at[edge + 1], &along);
        for (size_t i = 1; i < along.count; i += 2) {
            require(!along.seen[i] || (along.seen[i - 1] && along.seen[i + 1]), "an open view");
            if (!along.seen[i] && (i == 1 || along.seen[i - 1])) {
                add_spot(l, ends, along.at[i - 1]);
            }
            if (!along.seen[i] && (i + 2 == along.count || along.seen[i + 1])) {
                add_spot(l, ends, along.at[i + 1]);
            }
        }
    }
    return ends;
}

/* Whether the gaps are those of the guards that stand, less one, and less any redundant ones. */
static bool gaps_are_those_of(const crew *c, bool with_redundant, size_t without) {
    spot eyes[MOST_GUARDS];
    size_t count = 0;
    for (size_t i = 0; i < c->count; i++) {
        if (may_stand(&c->land, c->at[i]) && i != without &&
            (with_redundant || !atg_findings_redundant(c->findings, i))) {
            eyes[count++] = c->at[i];
        }
    }
    atg_points *right = slow_gaps(&c->land, eyes, count);
    bool same = same_points(atg_findings_gaps(c->findings), right);
    atg_points_free(right);
    return same;
}

/* The vertex is between the guard and the edge, and above a sight line to the edge's near end. */
static void expect_blockers(const crew *c, size_t gap) {
    const land *l = &c->land;
    size_t edge = atg_findings_gap_edge(c->findings, gap);
    bool named = false;
    for (size_t after = 0; after < 2; after++) {
        size_t guard;
        size_t vertex;
        if (atg_findings_gap_blocker(c->findings, gap, after, &guard, &vertex)) {
            spot eye = c->at[guard];
            spot top = l->at[vertex];
            int way = after ? -1 : 1;
            expect(may_stand(l, eye) && way * x_order(eye, top) <= 0, c);
            expect(after ? vertex > edge : vertex <= edge, c);
            expect(x_order(eye, top) == 0 ? y_order(top, eye) > 0
                                          : way * area_of(eye, top, l->at[edge]) < 0 ||
                                                way * area_of(eye, top, l->at[edge + 1]) < 0,
                   c);
            named = true;
        }
    }
    for (size_t i = 0; i < c->count; i++) {
        expect(named || !may_stand(l, c->at[i]), c);
    }
}

static void audit_random_crew(crew *c, long vertices, long guards, mpq_srcptr tolerance) {
    random_land(&c->land, vertices, tolerance == NULL);
    c->count = (size_t)random_between(1, guards);
    c->guards = atg_points_new();
    for (size_t i = 0; i < c->count; i++) {
        c->at[i] = random_eye(&c->land);
        add_spot(&c->land, c->guards, c->at[i]);
    }
    assert_ok(atg_audit(context, c->land.instance, c->guards, tolerance, &c->findings));
}

static void crew_clear(crew *c) {
    atg_findings_free(c->findings);
    atg_points_free(c->guards);
    atg_instance_free(c->land.instance);
}

START_TEST(gaps_agree_with_the_definition) {
    set_option("anywhere", "yes");
    size_t covers = 0;
    for (size_t trial = 0; trial < trials(2500); trial++) {
        crew c;
        bool large = trial % 25 == 0;
        audit_random_crew(&c, large ? 70 : 11, large ? MOST_GUARDS : 6, NULL);
        expect(gaps_are_those_of(&c, true, SIZE_MAX), &c);
        expect(gaps_are_those_of(&c, false, SIZE_MAX), &c);
        size_t standing = 0;
        size_t needed = 0;
        for (size_t i = 0; i < c.count; i++) {
            bool stands = may_stand(&c.land, c.at[i]);
            bool is_needed = stands && !atg_findings_redundant(c.findings, i);
            expect(atg_findings_off_line(c.findings, i) == !stands, &c);
            expect(!is_needed || !gaps_are_those_of(&c, false, i), &c);
            standing += stands;
            needed += is_needed;
        }
        size_t gaps = atg_points_count(atg_findings_gaps(c.findings)) / 2;
        for (size_t gap = 0; gap < gaps; gap++) {
            expect_blockers(&c, gap);
        }
        size_t optimum = c.land.has_line ? optimum_of(c.land.instance) : 0;
        expect(atg_findings_optimum(c.findings) == optimum, &c);
        expect(gaps > 0 || needed >= atg_findings_lower_bound(c.findings), &c);
        expect(atg_findings_passed(c.findings) ==
                   (gaps == 0 && standing == c.count && (optimum == 0 || optimum == c.count)),
               &c);
        covers += gaps == 0;
        crew_clear(&c);
    }
    ck_assert(covers > trials(500) && covers < trials(2000));
}
END_TEST

static void add_if_standing(const land *l, spot p, long left, long right, spot *eyes,
                            size_t *count) {
    if (p.x >= left * p.w && p.x <= right * p.w && may_stand(l, p)) {
        require(*count < MOST_EYES, "too many eyes");
        eyes[(*count)++] = p;
    }
}

/* Eyes on the top of a guard's box: at its ends, over each vertex, where it meets the terrain, and
 * at random. */
static void add_box(const land *l, spot guard, long reach, spot *eyes, size_t *count) {
    long top = l->has_line && guard.y + reach > l->altitude ? l->altitude : guard.y + reach;
    long left = guard.x - reach;
    long right = guard.x + reach;
    if (top < guard.y - reach) {
        return;
    }
    const long some[3] = {left, right, random_between(left, right)};
    for (size_t i = 0; i < 3; i++) {
        add_if_standing(l, (spot){some[i], top, 1}, left, right, eyes, count);
    }
    for (size_t v = 0; v < l->count; v++) {
        add_if_standing(l, (spot){l->at[v].x, top, 1}, left, right, eyes, count);
        if (v > 0 && (l->at[v - 1].y - top) * (l->at[v].y - top) < 0) {
            spot p =
                mix(l->at[v - 1], labs(l->at[v].y - top), l->at[v], labs(l->at[v - 1].y - top));
            add_if_standing(l, p, left, right, eyes, count);
        }
    }
}

START_TEST(a_tolerance_lets_each_guard_see_from_its_whole_box) {
    set_option("anywhere", "yes");
    mpq_t tolerance;
    mpq_init(tolerance);
    size_t mended = 0;
    for (size_t trial = 0; trial < trials(1000); trial++) {
        long reach = random_between(1, 4) * (random_between(0, 1) ? 1 : GRID / 2);
        mpq_set_si(tolerance, reach, 1);
        crew c;
        audit_random_crew(&c, 9, 4, tolerance);
        spot eyes[MOST_EYES];
        size_t count = 0;
        size_t standing = 0;
        for (size_t i = 0; i < c.count; i++) {
            size_t before = count;
            add_box(&c.land, c.at[i], reach, eyes, &count);
            expect(atg_findings_off_line(c.findings, i) == (count == before), &c);
            standing += count > before;
        }
        atg_points *gaps = slow_gaps(&c.land, eyes, count);
        bool covers = atg_points_count(gaps) == 0 && standing >= atg_findings_optimum(c.findings);
        expect(atg_findings_covers_within_tolerance(c.findings) == covers, &c);
        expect(gaps_are_those_of(&c, true, SIZE_MAX), &c);
        mended += covers && !atg_findings_covers(c.findings);
        atg_points_free(gaps);
        crew_clear(&c);
    }
    ck_assert(mended > trials(50));
    mpq_clear(tolerance);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, gaps_agree_with_the_definition);
    tcase_add_test(tests, a_tolerance_lets_each_guard_see_from_its_whole_box);
}

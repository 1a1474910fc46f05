/* Both modes against the oracle, on tiny tie-rich terrains under random affine maps. On each
 * terrain a random walk mends false certificates and spoils true ones, to stay near the border. */
#include "oracle.h"
#include "support.h"

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <gmp.h>

enum { TERRAINS = 700, STEPS = 24, BATCHES = 3, TEXT_SIZE = 1 << 18, POINT_SIZE = 4000 };

static uint64_t state;

static int below(int bound) {
    if (bound < 1)
        abort();
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (int)((state >> 33) % (uint64_t)bound);
}

static point grid_point(int x, int y) {
    return (point){{x, 1}, {y, 1}};
}

/* Mostly valid; walls, repeats and vertices on the line are all common. */
static claim random_instance(void) {
    claim c = {.vertices.count = below(8) == 0 ? 2 + below(3) : 5 + below(MAX_POINTS - 4)};
    int top = 1 + below(4), peak = top > 1 ? top - below(2) : top, x = 0, y = below(peak + 1),
        wall = 0;
    for (int i = 0; i < c.vertices.count; i++) {
        c.vertices.at[i] = grid_point(x, y);
        int step = i == c.vertices.count - 2 && x == 0 ? 1 : below(3), next = below(peak + 1);
        if (step == 0 && wall * (next - y) < 0 && below(20) != 0)
            step = 1;
        wall = step != 0 ? 0 : next != y ? next - y : wall;
        x += step;
        y = next;
    }
    c.a = grid_point(0, top);
    c.b = (point){c.vertices.at[c.vertices.count - 1].x, {top, 1}};
    if (below(20) == 0)
        c.vertices.at[below(c.vertices.count)] = grid_point(below(x + 1), below(top + 2));
    return c;
}

/* A point of pq: where a line through two vertices or a vertex's vertical meets it, or a quarter.
 */
static point random_point_on(const claim *c, point p, point q) {
    ratio stops[MAX_STOPS];
    points eyes = {1, {c->vertices.at[below(c->vertices.count)]}};
    int count = find_stops(c, &eyes, p, q, stops);
    return between(p, q, below(3) != 0 ? stops[below(count)] : ratio_of(below(5), 4));
}

static void add(points *list, point p) {
    if (list->count < MAX_POINTS)
        list->at[list->count++] = p;
}

static void drop(points *list, int i) {
    list->at[i] = list->at[--list->count];
}

static void drop_named(points *list, point p) {
    int i = 0;
    while (memcmp(&list->at[i], &p, sizeof p) != 0)
        i++;
    drop(list, i);
}

static void add_witness(claim *c) {
    const point *edge = &c->vertices.at[below(c->vertices.count - 1)];
    add(&c->witnesses, random_point_on(c, edge[0], edge[1]));
}

/* Puts a guard near the gap, and a witness on the edge that holds it. */
static void mend_gap(claim *c, const points *gap) {
    point inside = between(gap->at[0], gap->at[1], ratio_of(1, 2));
    point left = {ratio_of(inside.x.top / inside.x.bottom, 1), c->a.y};
    point right = {ratio_of((inside.x.top + inside.x.bottom - 1) / inside.x.bottom, 1), c->a.y};
    add(&c->guards, below(2) ? random_point_on(c, c->a, c->b) : random_point_on(c, left, right));
    if (inside.x.bottom * inside.y.bottom <= 64 && c->witnesses.count < c->guards.count)
        add(&c->witnesses, inside);
}

static void walk(claim *c, const verdict *last) {
    point stray = grid_point(below((int)c->b.x.top + 3) - 1, below((int)c->a.y.top + 2));
    if (last->found == GUARD)
        drop_named(&c->guards, last->named.at[0]);
    else if (last->found == WITNESS)
        drop_named(&c->witnesses, last->named.at[0]);
    else if (last->found == DISJOINTNESS)
        drop_named(&c->witnesses, last->named.at[below(2)]);
    else if (last->found == COVERAGE)
        mend_gap(c, &last->named);
    else if (below(6) == 0)
        add(below(2) ? &c->guards : &c->witnesses, stray);
    else if (below(2))
        drop(&c->guards, below(c->guards.count));
    else
        add_witness(c);
}

/* (x, y) goes to (row[0] . (x, y, 1), row[1] . (x, y, 1)) * scale. */
typedef struct {
    long row[2][3];
    const char *scale;
    bool is_long; /* the scale is also multiplied by a fraction of two long numbers */
} affine_map;

static affine_map random_map(void) {
    /* Some bring coordinates, or their products, to where a kind of machine integer ends. */
    static const char *const scales[] = {"1",
                                         "1/10",
                                         "7/3",
                                         "1073741823",
                                         "1/2147483647",
                                         "288230376151711743",
                                         "1/1152921504606846975",
                                         "2305843009213693951/1073741827",
                                         "2658455991569831745807614120560689151",
                                         "36893488147419103233/1000",
                                         "1/340282366920938463463374607431768211455"};
    affine_map map = {{{1, 0, 0}, {0, 1, 0}}, "1", false};
    if (below(3) == 0)
        return map;
    map.scale = scales[below(COUNT(scales))];
    map.is_long = below(100) == 0;
    do {
        for (int i = 0; i < 6; i++)
            map.row[i / 3][i % 3] = below(5) - 2;
    } while (map.row[0][0] * map.row[1][1] == map.row[0][1] * map.row[1][0]);
    return map;
}

static void print_image(char out[POINT_SIZE], const char *format, const affine_map *map, point p) {
    mpq_t image[2], scale;
    mpq_inits(image[0], image[1], scale, NULL);
    mpq_set_str(scale, map->scale, 10);
    if (map->is_long) {
        mpz_ui_pow_ui(mpq_numref(image[0]), 3, 1400);
        mpz_ui_pow_ui(mpq_denref(image[0]), 7, 790);
        mpq_mul(scale, scale, image[0]);
    }
    for (int i = 0; i < 2; i++) {
        const long *row = map->row[i];
        long long bottom = p.x.bottom * p.y.bottom;
        long long top = row[0] * p.x.top * p.y.bottom + row[1] * p.y.top * p.x.bottom;
        mpq_set_si(image[i], (long)(top + row[2] * bottom), (unsigned long)bottom);
        mpq_canonicalize(image[i]);
        mpq_mul(image[i], image[i], scale);
    }
    gmp_snprintf(out, POINT_SIZE, format, image[0], image[1]);
    mpq_clears(image[0], image[1], scale, NULL);
}

static char *write_list(char *out, const char *name, const points *list, const affine_map *map) {
    out += sprintf(out, "%s %d\n", name, list->count);
    for (int i = 0; i < list->count; i++, out += strlen(out))
        print_image(out, "%Qd %Qd\n", map, list->at[i]);
    return out;
}

static void write_claim(char *out, const claim *c, const affine_map *map) {
    char a[POINT_SIZE], b[POINT_SIZE];
    print_image(a, "%Qd %Qd", map, c->a);
    print_image(b, "%Qd %Qd", map, c->b);
    out +=
        sprintf(out, "atg 1\nline %s %s\nup %ld/3 %ld/3\n", a, b, map->row[0][1], map->row[1][1]);
    out = write_list(out, "vertices", &c->vertices, map);
    out = write_list(out, "guards", &c->guards, map);
    out = write_list(out, "witnesses", &c->witnesses, map);
    memcpy(out, "end\n", sizeof "end\n");
}

static bool names_points(const char *message, const points *named, const affine_map *map) {
    for (int i = 0; i < named->count; i++) {
        char expected[POINT_SIZE];
        print_image(expected, "(%Qd, %Qd)", map, named->at[i]);
        message = strstr(message, expected);
        if (!message++)
            return false;
    }
    return true;
}

static void compare_with_checker(const claim *c, const verdict *expected) {
    static const char *const rules[] = {"instance",     "guard", "witness", "coverage",
                                        "disjointness", "count", "none"};
    static char text[TEXT_SIZE];
    affine_map map = random_map();
    write_claim(text, c, &map);
    check_report report = judge(text);
    finding found = expected->found;
    /* With long numbers a straight run is one edge, so another vertex or gap may be named. */
    bool merged = map.is_long && (found == INSTANCE || found == COVERAGE);
    ck_assert_msg(report.outcome == (found == PROVED ? CHECK_VERIFIED : CHECK_REJECTED) &&
                      strcmp(report.rule ? report.rule : "none", rules[found]) == 0 &&
                      (int)report.upper == (found > COVERAGE ? c->guards.count : 0) &&
                      (int)report.lower == (found > DISJOINTNESS ? c->witnesses.count : 0) &&
                      (merged || names_points(report.message, &expected->named, &map)),
                  "oracle: %s\nchecker: %s\n%.2000s", rules[found], report.message, text);
    free(report.message);
}

START_TEST(checker_agrees_with_oracle) {
    const char *setting = getenv("ATG_TEST_SCALE");
    long scale = setting ? strtol(setting, NULL, 10) : 1;
    long tally[PROVED + 1] = {0}, proofs_of_several = 0;
    state = (uint64_t)_i;
    for (long terrain = 0; terrain < TERRAINS * (scale > 1 ? scale : 1); terrain++) {
        claim c = random_instance();
        for (int step = 0; step < STEPS; step++) {
            verdict expected = oracle(&c);
            compare_with_checker(&c, &expected);
            tally[expected.found]++;
            proofs_of_several += expected.found == PROVED && c.guards.count > 1;
            if (expected.found == INSTANCE)
                break;
            walk(&c, &expected);
        }
    }
    for (int i = 0; i <= PROVED; i++)
        ck_assert_int_ge(tally[i], TERRAINS / 50);
    ck_assert_int_ge(proofs_of_several, TERRAINS / 2);
}
END_TEST

void add_random_tests(TCase *tests) {
    tcase_add_loop_test(tests, checker_agrees_with_oracle, 0, BATCHES);
}

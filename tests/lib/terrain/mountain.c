/* Recognising monotone mountains, against a search that works from the definition. */
#include <stdlib.h>
#include <string.h>

#include "support.h"
#include "terrain/instance.h"

enum { MOST = 9, GRID = 4 };

typedef struct {
    long x, y;
} vector;

typedef struct {
    size_t count;
    vector at[MOST];
} ring;

static vector vertex(const ring *r, size_t i) {
    return r->at[i % r->count];
}

static vector minus(vector a, vector b) {
    return (vector){a.x - b.x, a.y - b.y};
}

static long cross(vector a, vector b) {
    return a.x * b.y - a.y * b.x;
}

static long dot(vector a, vector b) {
    return a.x * b.x + a.y * b.y;
}

static vector edge(const ring *r, size_t i) {
    return minus(vertex(r, i + 1), vertex(r, i));
}

static long side_of(const ring *r, size_t i, vector p) {
    return cross(edge(r, i), minus(p, vertex(r, i)));
}

static bool edge_holds(const ring *r, size_t i, vector p) {
    return side_of(r, i, p) == 0 && dot(minus(p, vertex(r, i)), minus(p, vertex(r, i + 1))) <= 0;
}

static bool is_simple(const ring *r) {
    for (size_t i = 0; i < r->count; i++) {
        for (size_t j = i + 2; j < i + r->count; j++) {
            if (edge_holds(r, i, vertex(r, j)) ||
                (side_of(r, i, vertex(r, j)) * side_of(r, i, vertex(r, j + 1)) < 0 &&
                 side_of(r, j, vertex(r, i)) * side_of(r, j, vertex(r, i + 1)) < 0)) {
                return false;
            }
        }
    }
    return true;
}

/* How many straight runs go backwards across `up`, of those that start at a vertex in `among`. */
static size_t backward_runs(const ring *r, vector up, const char *among) {
    size_t runs = 0;
    for (size_t i = 0; i < r->count; i++) {
        vector before = edge(r, i + r->count - 1);
        bool starts = cross(before, edge(r, i)) != 0;
        if (starts && cross(edge(r, i), up) < 0) {
            char label[64];
            runs += among == NULL ||
                    (snprintf(label, sizeof label, "(%ld, %ld)", r->at[i].x, r->at[i].y) > 0 &&
                     strstr(among, label) != NULL);
        }
    }
    return runs;
}

/* The squared length of the shortest `up` that leaves one run backwards at most, or 0 if none does.
 * If any does, one along an edge does. */
static long shortest_up(const ring *r, const char *among) {
    long shortest = 0;
    for (long x = -GRID; x <= GRID; x++) {
        for (long y = -GRID; y <= GRID; y++) {
            long length = x * x + y * y;
            if (length > 0 && (shortest == 0 || length < shortest) &&
                backward_runs(r, (vector){x, y}, among) <= 1) {
                shortest = length;
            }
        }
    }
    return shortest;
}

static ring random_ring(void) {
    for (;;) {
        ring r = {.count = (size_t)random_between(3, random_between(4, MOST))};
        long size = random_between(2, GRID);
        bool wants_simple = random_between(0, 3) > 0;
        for (int attempt = 0; attempt < 300; attempt++) {
            bool repeats = false;
            for (size_t i = 0; i < r.count; i++) {
                r.at[i] = (vector){random_between(0, size), random_between(0, size)};
            }
            for (size_t i = 0; i < r.count; i++) {
                repeats = repeats || dot(edge(&r, i), edge(&r, i)) == 0;
            }
            if (!repeats && (!wants_simple || is_simple(&r))) {
                return r;
            }
        }
    }
}

/* The ring from any start, in either winding, with some vertices repeated. */
static atg_points *listing(const ring *r, double scale) {
    atg_points *points = atg_points_new();
    size_t at = (size_t)random_between(0, MOST);
    size_t step = random_between(0, 1) == 0 ? 1 : r->count - 1;
    for (size_t left = r->count + (size_t)random_between(0, 1); left > 0; left--, at += step) {
        vector p = vertex(r, at);
        do {
            assert_ok(
                atg_points_add_doubles(context, points, (double)p.x * scale, (double)p.y * scale));
        } while (random_between(0, 5) == 0);
    }
    return points;
}

static vector up_of(const atg_instance *instance) {
    return (vector){mpz_get_si(mpq_numref(instance->up[0])),
                    mpz_get_si(mpq_numref(instance->up[1]))};
}

/* Twice the area of the polygon with these integer vertices. */
static long area_of(const atg_points *points) {
    long area = 0;
    vector last = {0, 0};
    for (size_t i = 0, count = atg_points_count(points); i <= count; i++) {
        double x;
        double y;
        atg_points_get_doubles(points, i % count, &x, &y);
        area += cross(last, (vector){(long)x, (long)y});
        last = (vector){(long)x, (long)y};
    }
    return labs(area);
}

static void assert_recognised(const ring *r, const atg_points *points, const atg_instance *found) {
    vector up = up_of(found);
    require(found->polygon && dot(up, up) == shortest_up(r, NULL), "%s", describe(found));
    require(area_of(points) == area_of(atg_instance_vertices(found)), "%s", describe(found));
    require(!found->form.backward, "%s", describe(found));

    static const double scales[] = {1, 0x1p-200, 0x1p200};
    double scale = scales[random_between(0, 2)];
    atg_points *again = listing(r, scale);
    atg_instance *same;
    assert_ok(atg_instance_from_polygon(context, again, &same));
    require(up_of(same).x == up.x && up_of(same).y == up.y, "%s", text_of(points));
    require(scale != 1 || atg_instance_equal(found, same), "%s", text_of(points));
    atg_instance_free(same);
    atg_points_free(again);
}

/* The sides that a refusal names must be enough to rule out every direction. */
static void assert_evidence(const ring *r) {
    atg_points *points = atg_points_new();
    for (size_t i = 0; i < r->count; i++) {
        assert_ok(atg_points_add_doubles(context, points, (double)r->at[i].x, (double)r->at[i].y));
    }
    atg_instance *none;
    require(atg_instance_from_polygon(context, points, &none) == ATG_ERROR_INPUT, "%s",
            text_of(points));
    const char *message = atg_context_message(context);
    require(strstr(message, "not a monotone mountain") != NULL && shortest_up(r, message) == 0,
            "%s: %s", text_of(points), message);
    atg_points_free(points);
}

START_TEST(tiny_rings_agree_with_the_definition) {
    size_t seen[3] = {0};
    for (size_t trial = 0; trial < 300 + trials(20000); trial++) {
        ring r = random_ring();
        atg_points *points = listing(&r, 1);
        atg_instance *found;
        atg_status status = atg_instance_from_polygon(context, points, &found);
        const char *message = atg_context_message(context);
        bool simple = is_simple(&r);
        bool mountain = simple && shortest_up(&r, NULL) > 0;
        require(status == (mountain ? ATG_OK : ATG_ERROR_INPUT), "%s: %s", text_of(points),
                message);
        if (mountain) {
            assert_recognised(&r, points, found);
        } else if (simple) {
            assert_evidence(&r);
        } else {
            require(strstr(message, "itself") != NULL || strstr(message, "no area") != NULL,
                    "%s: %s", text_of(points), message);
        }
        seen[simple + mountain]++;
        atg_instance_free(found);
        atg_points_free(points);
    }
    ck_assert(seen[0] > 0 && seen[1] > 0 && seen[2] > 0);
}
END_TEST

static const struct {
    const char *ring, *vertices;
    vector up;
} mountains[] = {
    {"0 0  4 0  2 3", "0 0  2 3  4 0", {0, -1}},
    {"0 0  0 4  3 2", "0 0  3 2  0 4", {-1, 0}},
    {"0 0  2 0  2 1  1 1  0 1  0 0", "0 1  0 0  2 0  2 1", {0, 1}},
    /* A histogram with the base below, and its image under a shear, which forces `up`. */
    {"0 0  3 0  3 2  2 2  2 1  1 1  1 2  0 2", "0 0  0 2  1 2  1 1  2 1  2 2  3 2  3 0", {0, -1}},
    {"0 0  3 0  31/7 2  24/7 2  19/7 1  12/7 1  17/7 2  10/7 2",
     "0 0  10/7 2  17/7 2  12/7 1  19/7 1  24/7 2  31/7 2  3 0",
     {-5, -7}},
    /* Any slope from 41/29 to 27/19 would do. */
    {"0 0  29 41  60 41  41 14  70 14  99 55  130 55  111 28  140 0",
     "0 0  29 41  60 41  41 14  70 14  99 55  130 55  111 28  140 0",
     {-12, -17}},
};

START_TEST(the_answer_is_the_natural_one) {
    atg_points *points = points_of(mountains[_i].ring);
    atg_instance *found;
    assert_ok(atg_instance_from_polygon(context, points, &found));
    ck_assert_str_eq(text_of(atg_instance_vertices(found)), mountains[_i].vertices);
    ck_assert_int_eq(up_of(found).x, mountains[_i].up.x);
    ck_assert_int_eq(up_of(found).y, mountains[_i].up.y);
    atg_instance_free(found);
    atg_points_free(points);
}
END_TEST

static const struct {
    const char *ring, *cause;
} refused[] = {
    {"", "three distinct vertices, not 0"},
    {"1 1  2 2  2 2  1 1", "three distinct vertices, not 2"},
    {"0 0  2 2  1 1  3 3", "no area: every vertex is on the line through (0, 0) and (2, 2)"},
    {"0 0  4 0  2 2  2 5  2 3", "comes from (2, 2) to (2, 5), and doubles back to (2, 3)"},
    {"0 0  1 1  2 0  3 1  4 0", "touches itself: the side from (1, 1) to (2, 0) meets the side "
                                "from (4, 0) to (0, 0)"},
    {"0 0  1 1  2 -1  3 0", "crosses itself: the side from (1, 1) to (2, -1)"},
    {"0 3  6 3  1 0  3 5  5 0", "crosses itself"},
    {"1 0  3 0  4 2  2 4  0 2",
     "the sides that start at (1, 0), (3, 0), (4, 2), (2, 4) and (0, 2)"},
};

START_TEST(a_refusal_names_its_cause) {
    atg_points *points = points_of(refused[_i].ring);
    atg_instance *none;
    assert_fails(atg_instance_from_polygon(context, points, &none), ATG_ERROR_INPUT,
                 refused[_i].cause);
    ck_assert_ptr_null(none);
    atg_points_free(points);
}
END_TEST

/* A saw of many teeth under a base at height 3, one vertex to a line. */
static draft long_saw(uint32_t odd_one, double x_shift, double y_shift) {
    enum { COUNT = 100000 };
    draft d = {0};
    buffer_add_text(&d.name, "saw");
    for (uint32_t line = 1; line <= COUNT; line++) {
        double x = line + (line == odd_one ? x_shift : 0);
        double y = line == 1 || line == COUNT ? 3 : line % 2 + (line == odd_one ? y_shift : 0);
        assert_ok(atg_points_add_doubles(context, &d.points, x, y));
        buffer_add(&d.lines, &line, sizeof line);
    }
    return d;
}

START_TEST(one_stray_vertex_in_a_long_ring_is_found) {
    atg_instance *found;
    draft d = long_saw(0, 0, 0);
    assert_ok(instance_of_ring(context, &d, &found));
    atg_instance_free(found);
    d = long_saw(70000, 0, 3);
    assert_fails(instance_of_ring(context, &d, &found), ATG_ERROR_INPUT,
                 "saw:69999: the polygon touches itself");
    d = long_saw(70000, -2.5, 0.75);
    assert_fails(instance_of_ring(context, &d, &found), ATG_ERROR_INPUT, "(69999, 1)");
    ck_assert_uint_eq(points_count(&d.points), 0);
}
END_TEST

/* A terrain that keeps off its line, closed by the line's two ends. */
static atg_points *ring_of(const atg_instance *instance) {
    atg_points *points = atg_points_new();
    const atg_points *vertices = atg_instance_vertices(instance);
    assert_ok(points_add_copy(context, points, &instance->line, 0));
    for (size_t i = 0; i < atg_points_count(vertices); i++) {
        assert_ok(points_add_copy(context, points, vertices, i));
    }
    assert_ok(points_add_copy(context, points, &instance->line, 1));
    return points;
}

static size_t optimum_of(const atg_instance *instance) {
    atg_solution *solution;
    assert_ok(atg_solve(context, instance, &solution));
    size_t count = atg_points_count(atg_solution_guards(solution));
    atg_solution_free(solution);
    return count;
}

/* A terrain that does not touch its line, and has no wall at either end to double back on. */
static atg_instance *random_mountain(void) {
    mpq_t clearance;
    mpq_init(clearance);
    for (;;) {
        atg_instance *terrain = random_instance(14);
        const atg_points *vertices = atg_instance_vertices(terrain);
        mpq_set_si(clearance, 1, (unsigned long)random_between(1, 4));
        assert_ok(atg_instance_set_clearance(context, terrain, clearance));
        size_t last = atg_points_count(vertices) - 1;
        bool plain_ends = series_compare(&vertices->x, 0, &vertices->x, 1) != 0 &&
                          series_compare(&vertices->x, last - 1, &vertices->x, last) != 0;
        if (plain_ends) {
            mpq_clear(clearance);
            return terrain;
        }
        atg_instance_free(terrain);
    }
}

/* The image may be given another base or another `up`, so this also tests that neither matters. */
START_TEST(affine_maps_keep_the_optimum) {
    for (size_t trial = 0; trial < trials(3000); trial++) {
        atg_instance *terrain = random_mountain();
        atg_instance *image = random_affine_image(terrain);
        atg_points *points = ring_of(image);
        atg_instance *found;
        assert_ok(atg_instance_from_polygon(context, points, &found));
        require(optimum_of(found) == optimum_of(terrain), "%s", describe(image));
        atg_instance_free(found);
        atg_points_free(points);
        atg_instance_free(image);
        atg_instance_free(terrain);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, tiny_rings_agree_with_the_definition);
    tcase_add_loop_test(tests, the_answer_is_the_natural_one, 0,
                        sizeof mountains / sizeof mountains[0]);
    tcase_add_loop_test(tests, a_refusal_names_its_cause, 0, sizeof refused / sizeof refused[0]);
    tcase_add_test(tests, one_stray_vertex_in_a_long_ring_is_found);
    tcase_add_test(tests, affine_maps_keep_the_optimum);
}

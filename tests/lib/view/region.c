/* Comparing two rings as regions. */
#include "view/region.h"
#include "slow_sight.h"

static region_difference compare_rings(const atg_points *first, const atg_points *second,
                                       const char *width, const char *height, pair *centre) {
    pair tolerance;
    pair_init(&tolerance);
    mpq_set_str(tolerance.at[0], width, 10);
    mpq_set_str(tolerance.at[1], height, 10);
    region_difference found;
    assert_ok(regions_compare(context, first, second, &tolerance, REGION_EITHER, &found, centre));
    pair_clear(&tolerance);
    return found;
}

START_TEST(only_the_region_matters) {
    static const struct {
        const char *ring, *tolerance;
        region_difference found;
    } cases[] = {
        {"8 8  8 0  0 0  0 8  8 8", "0", REGION_SAME},
        {"4 0  8 0  8 8  8 8  0 8  0 0", "0", REGION_SAME},
        {"0 0  8 0  8 4  99 5  8 4  8 8  0 8", "0", REGION_SAME},
        {"0 0  8 0  8 4  99 5  8 4001/1000  8 8  0 8", "1/100", REGION_SAME},
        {"0 0  8 0  8 4  1 5  8 4001/1000  8 8  0 8", "1/100", REGION_SAME},
        {"0 0  8 0  8 4  99 5  8 41/10  8 8  0 8", "1/100", REGION_EXCESS},
        {"0 0  8 0  8 9  0 9", "1", REGION_SAME},
        {"0 0  8 0  8 9  0 9", "99/100", REGION_EXCESS},
        {"0 0  8 0  8 79/10  79/10 8  0 8", "1/100", REGION_LACK},
        {"0 0  8 0  8 79/10  79/10 8  0 8", "0", REGION_EITHER},
        {"0 0  8 0  0 8  8 8", "1", REGION_LACK},
        {"0 0  8 0  8 8  0 8  0 0  8 0  8 8  0 8", "1", REGION_LACK},
        {"0 0  8 8", "1", REGION_LACK},
    };
    atg_points *square = points_of("0 0  8 0  8 8  0 8");
    pair centre;
    pair_init(&centre);
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        atg_points *ring = points_of(cases[i].ring);
        const char *size = cases[i].tolerance;
        require(compare_rings(ring, square, size, size, &centre) == cases[i].found, "case %zu", i);
        atg_points_free(ring);
    }
    pair_clear(&centre);
    atg_points_free(square);
}
END_TEST

enum { CORNERS = 6, UNIT = 8, SIDE = 4 * UNIT };

/* 0 if a side crosses the open box, and otherwise 1 outside the ring and 2 inside. */
static int box_in_ring(const spot *ring, spot centre, long half_x, long half_y) {
    bool inside = false;
    for (size_t i = 0; i < CORNERS; i++) {
        spot a = ring[i];
        spot b = ring[(i + 1) % CORNERS];
        wide turn = area_of(a, b, centre);
        wide reach = (wide)centre.w * (half_x * labs(b.y - a.y) + half_y * labs(b.x - a.x));
        if (turn < reach && -turn < reach &&
            labs(2 * centre.x - (a.x + b.x) * centre.w) <
                (labs(b.x - a.x) + 2 * half_x) * centre.w &&
            labs(2 * centre.y - (a.y + b.y) * centre.w) <
                (labs(b.y - a.y) + 2 * half_y) * centre.w) {
            return 0;
        }
        inside ^= (x_order(a, centre) < 0) != (x_order(b, centre) < 0) && (turn < 0) == (a.x < b.x);
    }
    return 1 + inside;
}

static bool box_fits(const spot *first, const spot *second, spot centre) {
    return box_in_ring(first, centre, 1, 2) * box_in_ring(second, centre, 1, 2) == 2;
}

/* Gives a ring that has no three corners in line, since those would be dropped. */
static atg_points *move_corners(spot *ring, long most) {
    spot start[CORNERS];
    memcpy(start, ring, sizeof start);
    for (bool in_line = true; in_line;) {
        in_line = false;
        for (size_t i = 0; i < CORNERS; i++) {
            ring[i].x = start[i].x + random_between(0, most);
            ring[i].y = start[i].y + random_between(0, most);
            ring[i].w = 1;
        }
        for (size_t i = 0; i < CORNERS; i++) {
            in_line |= area_of(ring[i], ring[(i + 1) % CORNERS], ring[(i + 2) % CORNERS]) == 0;
        }
    }
    atg_points *points = atg_points_new();
    for (size_t i = 0; i < CORNERS; i++) {
        assert_ok(atg_points_add_doubles(context, points, (double)ring[i].x, (double)ring[i].y));
    }
    return points;
}

/* A box that is found must fit. If none is, then none fits with room to move. */
START_TEST(a_box_is_found_if_one_fits) {
    pair centre;
    pair_init(&centre);
    size_t differ = 0;
    for (size_t trial = 0; trial < trials(600); trial++) {
        spot rings[2][CORNERS] = {0};
        atg_points *first = move_corners(rings[0], SIDE);
        memcpy(rings[1], rings[0], sizeof rings[0]);
        atg_points *second = move_corners(rings[1], random_between(2, UNIT + 4));
        region_difference found = compare_rings(first, second, "2", "4", &centre);
        if (found != REGION_SAME) {
            long w[2] = {mpz_get_si(mpq_denref(centre.at[0])),
                         mpz_get_si(mpq_denref(centre.at[1]))};
            spot at = {mpz_get_si(mpq_numref(centre.at[0])) * w[1],
                       mpz_get_si(mpq_numref(centre.at[1])) * w[0], w[0] * w[1]};
            require(box_in_ring(rings[0], at, 1, 2) == (found == REGION_EXCESS ? 2 : 1) &&
                        box_in_ring(rings[1], at, 1, 2) == (found == REGION_EXCESS ? 1 : 2),
                    "%s and %s", text_of(first), text_of(second));
            differ++;
        }
        for (long i = 0; found == REGION_SAME && i < 9L * SIDE * SIDE; i++) {
            spot at = {i % (3L * SIDE), i / (3L * SIDE), 2};
            spot beside = {8 * at.x + 1, 8 * at.y, 16};
            spot higher = {8 * at.x, 8 * at.y + 1, 16};
            require(!box_fits(rings[0], rings[1], at) || !box_fits(rings[0], rings[1], beside) ||
                        !box_fits(rings[0], rings[1], higher),
                    "%s and %s", text_of(first), text_of(second));
        }
        atg_points_free(first);
        atg_points_free(second);
    }
    ck_assert(differ > trials(100) && differ < trials(500));
    pair_clear(&centre);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, only_the_region_matters);
    tcase_add_test(tests, a_box_is_found_if_one_fits);
}

/* Whether two instances are the same problem. */
#include "terrain/instance.h"

static bool same_list(const atg_points *a, const atg_points *b, bool reversed) {
    size_t count = points_count(a);
    bool same = count == points_count(b);
    for (size_t i = 0; same && i < count; i++) {
        same = points_same(a, i, b, reversed ? count - 1 - i : i);
    }
    return same;
}

/* Vertices and a line fix the polygon, whatever `up` is. With no line, only `up` fixes the side. */
static bool same_side(const atg_instance *a, const atg_instance *b) {
    mpq_t left;
    mpq_t right;
    mpq_inits(left, right, NULL);
    mpq_mul(left, a->up[0], b->up[1]);
    mpq_mul(right, a->up[1], b->up[0]);
    bool same = mpq_equal(left, right) && mpq_sgn(a->up[0]) == mpq_sgn(b->up[0]) &&
                mpq_sgn(a->up[1]) == mpq_sgn(b->up[1]);
    mpq_clears(left, right, NULL);
    return same;
}

bool atg_instance_equal(const atg_instance *first, const atg_instance *second) {
    const atg_points *a = instance_vertices(first);
    const atg_points *b = instance_vertices(second);
    bool reversed = !points_same(a, 0, b, 0);
    if (!same_list(a, b, reversed)) {
        return false;
    }
    if (instance_has_line(first) && instance_has_line(second)) {
        return same_list(&first->line, &second->line, reversed);
    }
    return same_side(first, second);
}

/* Whether two instances are the same problem. */
#include "terrain/instance.h"

/* Compares two lists of one length. `what` names a point of them. */
static bool same_points(atg_context *context, const char *what, const atg_points *a,
                        const atg_points *b, bool reversed) {
    size_t count = points_count(a);
    for (size_t i = 0; i < count; i++) {
        size_t j = reversed ? count - 1 - i : i;
        if (!points_same(a, i, b, j)) {
            context_say(context, "its %s %zu is %s, not %s", what, i + 1, points_label(a, i).text,
                        points_label(b, j).text);
            return false;
        }
    }
    return true;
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

bool instance_same(atg_context *context, const atg_instance *first, const atg_instance *second) {
    const atg_points *a = instance_vertices(first);
    const atg_points *b = instance_vertices(second);
    if (points_count(a) != points_count(b)) {
        context_say(context, "it has %zu vertices, not %zu", points_count(a), points_count(b));
        return false;
    }
    bool reversed = points_same(a, 0, b, points_count(b) - 1);
    if (!same_points(context, "vertex", a, b, reversed)) {
        return false;
    }
    if (instance_has_line(first) && instance_has_line(second)) {
        return same_points(context, "line's end", &first->line, &second->line, reversed);
    }
    context_say(context, "its line is not straight above the terrain");
    return same_side(first, second);
}

bool atg_instance_equal(const atg_instance *first, const atg_instance *second) {
    return instance_same(&(atg_context){0}, first, second);
}

#include "solve/intercept.h"

size_t scan_for_intercept(frame *f, const point *p, size_t first, int side, point *end) {
    point_set(end, side > 0 ? &f->end : &f->start);
    size_t v = first;
    for (; side * compare_vertex(f, v, end) < 0; v = side > 0 ? v + 1 : v - 1) {
        if (side * turn_of_points(f, p, v, end) < 0) {
            shoot_from_point(f, end, p, v);
        }
    }
    return v;
}

#include "solve/intercept.h"

atg_status scan_for_intercept(frame *f, const point *p, size_t *vertex, int side, point *end) {
    point_set(end, side == RIGHTWARD ? &f->end : &f->start);
    size_t v = *vertex;
    for (; side * compare_vertex(f, v, end) < 0; v = side == RIGHTWARD ? v + 1 : v - 1) {
        if (side * turn_of_points(f, p, v, end) < 0) {
            shoot_from_point(f, end, p, v);
        }
        TRY(frame_poll(f, side == RIGHTWARD ? v : f->count - 1 - v));
    }
    *vertex = v;
    return ATG_OK;
}

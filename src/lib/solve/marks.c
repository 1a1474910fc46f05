#include "solve/marks.h"

#include <assert.h>
#include <stdlib.h>

static atg_status grow_hull(marks *m, frame *f, uint32_t *hull) {
    const int side = m->side;
    uint32_t kept = 0;
    size_t top = 0;
    hull[0] = (uint32_t)(side == RIGHTWARD ? m->edges : 0);
    for (size_t step = 0; step < m->edges; step++) {
        size_t v = side == RIGHTWARD ? m->edges - 1 - step : step + 1;
        m->starts[step] = kept;
        m->vertices[kept++] = hull[top];
        while (top > 0 && side * turn_of_vertices(f, v, hull[top], hull[top - 1]) >= 0) {
            m->vertices[kept++] = hull[--top];
            TRY(frame_poll(f, step));
        }
        hull[++top] = (uint32_t)v;
        TRY(frame_poll(f, step));
    }
    assert(kept <= 2 * m->edges); /* a vertex leaves the hull once */
    m->starts[m->edges] = kept;
    return ATG_OK;
}

atg_status marks_init(marks *m, frame *f, int side) {
    *m = (marks){.side = side, .edges = f->count - 1};
    m->starts = malloc(f->count * sizeof(uint32_t));
    m->vertices = malloc(2 * f->count * sizeof(uint32_t));
    uint32_t *hull = malloc(f->count * sizeof(uint32_t));
    atg_status status = m->starts == NULL || m->vertices == NULL || hull == NULL
                            ? no_memory(f->context)
                            : grow_hull(m, f, hull);
    free(hull);
    return status;
}

void marks_clear(marks *m) {
    free(m->starts);
    free(m->vertices);
}

static const uint32_t *range_of(const marks *m, size_t edge) {
    return m->starts + (m->side == RIGHTWARD ? m->edges - 1 - edge : edge);
}

size_t marks_outermost(const marks *m, size_t edge) {
    return m->vertices[range_of(m, edge)[1] - 1];
}

/* In both uses, p is on the left of each hull edge before the tangent, taken outward, and of none
 * after it. */
size_t marks_tangent(const marks *m, frame *f, size_t edge, const point *p) {
    size_t low = range_of(m, edge)[0];
    size_t high = range_of(m, edge)[1] - 1;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (turn(f, m->vertices[middle], m->vertices[middle + 1], p) > 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return m->vertices[low];
}

#include "solve/tree.h"

#include <assert.h>

/* A vertex that is stepped over leaves the hull for good, so this is linear. */
static atg_status link_vertices(frame *f, uint32_t *parent) {
    const size_t last = f->count - 1;
    parent[last] = NO_VERTEX;
    for (size_t v = last; v-- > 0;) {
        size_t u = v + 1;
        while (u != last && turn_of_vertices(f, v, u, parent[u]) >= 0) {
            u = parent[u];
            TRY(frame_poll(f, last - v));
        }
        assert(v < u && u <= last);
        parent[v] = (uint32_t)u;
        TRY(frame_poll(f, last - v));
    }
    return ATG_OK;
}

atg_status tree_build(frame *f, uint32_t *parent) {
    frame_begin(f, "building the tree");
    return frame_end(f, link_vertices(f, parent));
}

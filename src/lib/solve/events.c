#include "solve/events.h"

#include <stdlib.h>

atg_status events_init(event_queue *q, frame *f, const point *closing) {
    *q = (event_queue){.frame = f, .closing = closing};
    q->heap = calloc(f->count, sizeof(uint32_t));
    q->slot = calloc(f->count, sizeof(uint32_t));
    return q->heap == NULL || q->slot == NULL ? no_memory(f->context) : ATG_OK;
}

void events_clear(event_queue *q) {
    free(q->heap);
    free(q->slot);
}

static bool earlier(event_queue *q, uint32_t a, uint32_t b) {
    return compare_points(q->frame, &q->closing[a], &q->closing[b]) < 0;
}

static void put(event_queue *q, size_t slot, uint32_t edge) {
    q->heap[slot] = edge;
    q->slot[edge] = (uint32_t)slot;
}

void events_update(event_queue *q, uint32_t edge) {
    size_t slot = q->slot[edge];
    for (; slot > 0 && earlier(q, edge, q->heap[(slot - 1) / 2]); slot = (slot - 1) / 2) {
        put(q, slot, q->heap[(slot - 1) / 2]);
    }
    for (size_t child; (child = 2 * slot + 1) < q->count; slot = child) {
        child += child + 1 < q->count && earlier(q, q->heap[child + 1], q->heap[child]);
        if (!earlier(q, q->heap[child], edge)) {
            break;
        }
        put(q, slot, q->heap[child]);
    }
    put(q, slot, edge);
}

void events_add(event_queue *q, uint32_t edge) {
    put(q, q->count++, edge);
    events_update(q, edge);
}

void events_remove(event_queue *q, uint32_t edge) {
    uint32_t last = q->heap[--q->count];
    if (last != edge) {
        put(q, q->slot[edge], last);
        events_update(q, last);
    }
}

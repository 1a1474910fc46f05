/* The sweep's event queue: a heap of edges, by closing point, in which a key can change. */
#ifndef SOLVE_EVENTS_H
#define SOLVE_EVENTS_H

#include "solve/frame.h"

typedef struct {
    frame *frame;
    const point *closing; /* of each edge; borrowed */
    uint32_t *heap;
    uint32_t *slot; /* of each edge in the heap */
    size_t count;
} event_queue;

/* An empty queue. It needs clearing even if this fails. */
atg_status events_init(event_queue *q, frame *f, const point *closing);
void events_clear(event_queue *q);

void events_add(event_queue *q, uint32_t edge);
void events_remove(event_queue *q, uint32_t edge);

/* Call once the edge's closing point has moved. */
void events_update(event_queue *q, uint32_t edge);

/* The edge that closes first. */
static inline uint32_t events_first(const event_queue *q) {
    return q->heap[0];
}

#endif

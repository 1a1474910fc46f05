/* Vertices that have been read but not yet judged, each with its line in the file. */
#ifndef TERRAIN_DRAFT_H
#define TERRAIN_DRAFT_H

#include "terrain/points.h"

/* Starts as {0}. */
typedef struct {
    atg_points points;
    buffer lines;  /* a uint32_t for each point: its line in the file; or empty */
    buffer name;   /* the file's name; or empty */
    buffer source; /* becomes atg_instance_source */
} draft;

void draft_clear(draft *d);

static inline uint32_t *draft_lines(const draft *d) {
    return (uint32_t *)(void *)d->lines.bytes;
}

/* Fills an empty draft with a copy of `points`. */
atg_status draft_copy(atg_context *context, draft *d, const atg_points *points);

/* Overwrites point `to` with point `from`, line and all. */
void draft_move(draft *d, size_t to, size_t from);
void draft_shorten(draft *d, size_t count);
void draft_reverse(draft *d);

/* Drops each point that equals the one before it. */
void draft_drop_repeats(draft *d);

/* Starts the context's message with where point `index` is: "file:line: ", "file: " or nothing.
 * An index past the end names the file alone. Returns ATG_ERROR_INPUT. */
atg_status draft_blame(atg_context *context, const draft *d, size_t index);

/* Refuses the draft on account of point `index`. */
#define DRAFT_FAIL(context, d, index, ...)                                                         \
    (context_say(context, __VA_ARGS__), draft_blame(context, d, index), ATG_ERROR_INPUT)

#endif

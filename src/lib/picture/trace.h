/* A chain on the page, with the guard that sees each part, in a bounded number of spots. */
#ifndef PICTURE_TRACE_H
#define PICTURE_TRACE_H

#include "picture/shares.h"

/* The owner of a step that only skips what is outside the zoom. The first step is one. */
#define TRACE_SKIP (SOME_GUARD - 1)

typedef struct {
    spot to;
    size_t owner; /* as a share's, or TRACE_SKIP */
} trace_step;

/* Starts as {0}, and `steps` is the caller's to free. */
typedef struct {
    trace_step *steps;
    size_t count;
    bool thinned;
} trace;

/* `up` is the instance's direction on the page: each line that way meets the chain once, or if it
 * is `closed`, twice. */
atg_status trace_chain(trace *t, plot *p, const atg_points *chain, bool closed,
                       const shares *owners, spot up);

/* From a spot to the nearest step that is drawn. */
double trace_distance(const trace *t, spot from);

#endif

/* The terrain on the page, with the guard that sees each part, in a bounded number of spots. */
#ifndef PICTURE_TRACE_H
#define PICTURE_TRACE_H

#include <atg/view.h>

#include "picture/plot.h"

/* The owner of a step that only skips what is outside the x range. The first step is one. */
#define TRACE_SKIP (ATG_UNSEEN - 1)

typedef struct {
    spot to;
    size_t owner; /* a guard's index, ATG_UNSEEN or TRACE_SKIP */
} trace_step;

/* Starts as {0}, and `steps` is the caller's to free. */
typedef struct {
    trace_step *steps;
    size_t count;
    bool thinned;
} trace;

/* `up` is the instance's direction on the page. */
atg_status trace_terrain(trace *t, plot *p, const atg_instance *instance, const atg_points *guards,
                         spot up);

#endif

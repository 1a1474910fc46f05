/* From an instance to guards, witnesses and windows in the user's coordinates. */
#ifndef SOLVE_SOLUTION_H
#define SOLVE_SOLUTION_H

#include <atg/solve.h>

#include "solve/solver.h"
#include "terrain/instance.h"

typedef enum { PLACE_SHORT, PLACE_RIGHTMOST, PLACE_LEFTMOST, PLACE_SIMPLE, PLACE_DOUBLE } placement;

/* {0} is the default. */
typedef struct {
    algorithm algorithm;
    placement placement;
    bool windows;
} solve_request;

struct atg_solution {
    atg_points guards;
    atg_points witnesses;
    atg_points windows;
    size_t rounded;
};

/* Like atg_solve, but it obeys no option, and its result is not checked. */
atg_status solve_unchecked(atg_context *context, const atg_instance *instance,
                           solve_request request, atg_solution **solution);

/* A solver for an instance that has a line. It needs clearing even if this fails. */
static inline atg_status solver_for(solver *s, atg_context *context, const atg_instance *instance) {
    return solver_init(s, context, instance_image(instance), instance->form.altitude);
}

#endif

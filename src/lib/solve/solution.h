/* From an instance to guards, witnesses and windows in the user's coordinates. */
#ifndef SOLVE_SOLUTION_H
#define SOLVE_SOLUTION_H

#include <atg/solve.h>

#include "solve/solver.h"
#include "terrain/instance.h"

typedef enum {
    PLACEMENT_SHORT,
    PLACEMENT_RIGHTMOST,
    PLACEMENT_LEFTMOST,
    PLACEMENT_SIMPLE,
    PLACEMENT_DOUBLE
} placement;

/* {0} is the default. */
typedef struct {
    algorithm algorithm;
    placement placement;
    bool windows;
    bool no_witnesses;
} solve_request;

struct atg_solution {
    atg_points guards;
    atg_points witnesses;
    atg_points windows;
    size_t rounded;
};

/* What the context's options ask for. */
solve_request solve_request_of(const atg_context *context);

/* Like atg_solve, but it obeys no option, and its result is not checked. */
atg_status solve_unchecked(atg_context *context, const atg_instance *instance,
                           solve_request request, atg_solution **solution);

#endif

/* Solving and checking as one step. */
#ifndef CERTIFY_CERTIFY_H
#define CERTIFY_CERTIFY_H

#include "solve/solution.h"

/* Fails with ATG_ERROR_INTERNAL unless the independent checker accepts the solution. */
atg_status demand_verified(atg_context *context, const atg_instance *instance,
                           const atg_solution *solution);

/* The optimum, proved by the checker whatever the options say. */
atg_status certified_optimum(atg_context *context, const atg_instance *instance, size_t *optimum);

#endif

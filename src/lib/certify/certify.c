#include "certify/certify.h"

#include <atg/check.h>

#include "base/arithmetic.h"

atg_status demand_verified(atg_context *context, const atg_instance *instance,
                           const atg_solution *solution) {
    atg_verdict *verdict;
    atg_status status =
        atg_check(context, instance, &solution->guards, &solution->witnesses, &verdict);
    if (status == ATG_ERROR_INPUT) {
        return FAIL(context, ATG_ERROR_INTERNAL, "the checker cannot read %s", context->message);
    }
    if (status == ATG_OK && !atg_verdict_verified(verdict)) {
        status = FAIL(context, ATG_ERROR_INTERNAL, "the checker rejects the solver's result: %s",
                      atg_verdict_message(verdict));
    }
    atg_verdict_free(verdict);
    return status;
}

atg_status certified_optimum(atg_context *context, const atg_instance *instance, size_t *optimum) {
    atg_solution *solution;
    TRY(solve_unchecked(context, instance, (solve_request){0}, &solution));
    *optimum = points_count(&solution->guards);
    atg_status status = demand_verified(context, instance, solution);
    atg_solution_free(solution);
    return status;
}

atg_status atg_solve(atg_context *context, const atg_instance *instance, atg_solution **solution) {
    DEFAULT_FLOATS;
    TRY(solve_unchecked(context, instance, solve_request_of(context), solution));
    atg_status status = option_is(context, OPTION_CHECK, "yes")
                            ? demand_verified(context, instance, *solution)
                            : ATG_OK;
    if (status != ATG_OK) {
        atg_solution_free(*solution);
        *solution = NULL;
    }
    return status;
}

/* The optimum beside the count that doubles need. */
#include "base/arithmetic.h"
#include "certify/certify.h"

atg_status atg_doubles_shortfall(atg_context *context, const atg_instance *instance,
                                 size_t *optimum, size_t *needed) {
    DEFAULT_FLOATS;
    TRY(atg_doubles_needed(context, instance, needed));
    bool check = option_is(context, OPTION_CHECK, "yes");
    solve_request request = {.algorithm = solve_request_of(context).algorithm,
                             .no_witnesses = !check};
    atg_solution *solution;
    TRY(solve_unchecked(context, instance, request, &solution));
    *optimum = points_count(&solution->guards);
    atg_status status = check ? demand_verified(context, instance, solution) : ATG_OK;
    atg_solution_free(solution);
    return status;
}

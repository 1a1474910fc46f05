/* Certificates for a staircase. The search that made it is not trusted: each end of a bracket is
 * solved afresh, and goes through the checker. */
#include "altitude/staircase.h"
#include "base/arithmetic.h"
#include "certify/certify.h"

typedef struct {
    atg_context *context;
    atg_instance *instance; /* a copy, whose line is moved */
    atg_proof_fn *each;
    void *data;
} prover;

static atg_status judge_end(const prover *p, size_t count, bool upper,
                            const atg_solution *solution) {
    TRY(demand_verified(p->context, p->instance, solution));
    if ((points_count(&solution->guards) <= count) != upper) {
        return FAIL(p->context, ATG_ERROR_INTERNAL,
                    "the checked optimum at an end of a bracket contradicts the bracket");
    }
    if (p->each != NULL && !p->each(p->data, count, upper, p->instance, solution)) {
        return FAIL(p->context, ATG_STOPPED, "stopped on request");
    }
    return ATG_OK;
}

static atg_status prove_end(const prover *p, size_t count, bool upper, mpq_srcptr altitude) {
    atg_solution *solution;
    TRY(context_poll(p->context));
    TRY(atg_instance_set_altitude(p->context, p->instance, altitude, altitude));
    TRY(solve_unchecked(p->context, p->instance, (solve_request){0}, &solution));
    atg_status status = judge_end(p, count, upper, solution);
    atg_solution_free(solution);
    return status;
}

static atg_status prove_bracket(const prover *p, size_t count, const bracket *b) {
    if (!b->has_upper) {
        return ATG_OK;
    }
    TRY(prove_end(p, count, true, b->upper));
    return mpq_equal(b->lower, b->upper) ? ATG_OK : prove_end(p, count, false, b->lower);
}

atg_status atg_staircase_prove(atg_context *context, const atg_instance *instance,
                               const atg_staircase *staircase, atg_proof_fn *each, void *data) {
    DEFAULT_FLOATS;
    static const char task[] = "checking brackets";
    prover p = {.context = context, .each = each, .data = data};
    TRY(atg_instance_without_line(context, instance, &p.instance));
    atg_status status = ATG_OK;
    for (size_t step = 0; status == ATG_OK && step < staircase->steps; step++) {
        context_progress(context, task, step, staircase->steps);
        status = prove_bracket(&p, staircase->fewest + step, &staircase->brackets[step]);
    }
    context_progress(context, task, staircase->steps, staircase->steps);
    atg_instance_free(p.instance);
    return status;
}

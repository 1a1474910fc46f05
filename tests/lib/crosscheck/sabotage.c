/* Faults for the self-test to find; the variable SABOTAGE chooses one. The linker puts these
 * functions between the program and the library. */
#include <stdlib.h>
#include <string.h>

#include <atg/atg.h>

__typeof__(atg_solve) __real_atg_solve, __wrap_atg_solve;
__typeof__(atg_check) __real_atg_check, __wrap_atg_check;
__typeof__(atg_audit) __real_atg_audit, __wrap_atg_audit;
__typeof__(atg_doubles_needed) __real_atg_doubles_needed, __wrap_atg_doubles_needed;
__typeof__(atg_generate) __real_atg_generate, __wrap_atg_generate;

static bool is_chosen(const char *fault) {
    const char *chosen = getenv("SABOTAGE");
    return chosen != NULL && strcmp(chosen, fault) == 0;
}

/* Small terrains are spared, so that shrinking has a known end. */
static bool strikes(const char *fault, const atg_instance *instance) {
    return is_chosen(fault) && atg_points_count(atg_instance_vertices(instance)) >= 5;
}

atg_status __wrap_atg_generate(atg_context *context, const char *family, size_t vertices,
                               uint64_t seed, atg_instance **instance) {
    if (is_chosen("generate")) {
        abort();
    }
    return __real_atg_generate(context, family, vertices, seed, instance);
}

atg_status __wrap_atg_solve(atg_context *context, const atg_instance *instance,
                            atg_solution **solution) {
    if (strikes("crash", instance)) {
        abort();
    }
    if (strikes("hang", instance)) {
        fputs("spinning\n", stderr);
        for (volatile bool spinning = true; spinning;) {
        }
    }
    if (strikes("solve", instance)) {
        *solution = NULL;
        return ATG_ERROR_INTERNAL;
    }
    if (strikes("placement", instance) ||
        (strikes("invariance", instance) && *atg_instance_source(instance) != '\0')) {
        atg_context_set(context, "guards", "leftmost");
    }
    return __real_atg_solve(context, instance, solution);
}

/* A checker that looks at a true certificate in place of the one that it is given. */
atg_status __wrap_atg_check(atg_context *context, const atg_instance *instance,
                            const atg_points *guards, const atg_points *witnesses,
                            atg_verdict **verdict) {
    static unsigned calls;
    static bool solving; /* which checks its own result */
    atg_solution *truth = NULL;
    if (!solving &&
        (strikes("credulous", instance) || (strikes("one-mode", instance) && calls++ % 2 == 0))) {
        atg_context_set(context, "guards", NULL);
        solving = true;
        __real_atg_solve(context, instance, &truth);
        solving = false;
        guards = atg_solution_guards(truth);
        witnesses = atg_solution_witnesses(truth);
    }
    atg_status status = __real_atg_check(context, instance, guards, witnesses, verdict);
    atg_solution_free(truth);
    return status;
}

atg_status __wrap_atg_audit(atg_context *context, const atg_instance *instance,
                            const atg_points *guards, mpq_srcptr tolerance,
                            atg_findings **findings) {
    return __real_atg_audit(context, instance, guards,
                            strikes("audit", instance) ? NULL : tolerance, findings);
}

atg_status __wrap_atg_doubles_needed(atg_context *context, const atg_instance *instance,
                                     size_t *count) {
    atg_status status = __real_atg_doubles_needed(context, instance, count);
    *count += strikes("doubles", instance);
    return status;
}

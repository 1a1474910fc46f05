#include "crosscheck/rules.h"

#include <math.h>

static atg_status test_self_here(void *data, const atg_case *asked, atg_answer *answer) {
    (void)data;
    atg_context *context = atg_context_new();
    const char *found = "internal";
    atg_status status = context != NULL ? atg_self_test(context, asked, &found) : ATG_ERROR_MEMORY;
    if (status != ATG_OK || kind_named(found) != KIND_PASSED) {
        atg_answer_fail(answer, found, context != NULL ? context->message : "out of memory", NULL);
    }
    atg_context_free(context);
    return status;
}

/* Leaves `value` alone if the option is not set. */
static atg_status option_number(atg_context *context, option_id id, const char *name,
                                mpq_ptr value) {
    const char *text = option_text(context, id);
    atg_status status = text != NULL ? atg_parse_number(context, text, value) : ATG_OK;
    return status == ATG_OK ? status : FAIL(context, status, "--%s: %s", name, context->message);
}

static atg_status read_timeout(rules *r, atg_context *context) {
    enum { USUAL = 5, LONGEST = 1000000 };
    mpq_t seconds;
    mpq_init(seconds);
    mpq_set_ui(seconds, USUAL, 1);
    atg_status status = option_number(context, OPTION_TIMEOUT, "timeout", seconds);
    if (status == ATG_OK && (mpq_sgn(seconds) <= 0 || mpq_cmp_ui(seconds, LONGEST, 1) > 0)) {
        status = FAIL(context, ATG_ERROR_INPUT, "--timeout must be above 0, and at most %d seconds",
                      LONGEST);
    }
    r->seconds = status == ATG_OK ? mpq_get_d(seconds) : 0;
    mpq_clear(seconds);
    return status;
}

atg_status rules_init(rules *r, atg_context *context, atg_solver_fn *solver, void *data) {
    const char *name = option_text(context, OPTION_TASK);
    bool self = solver == NULL || option_is(context, OPTION_SELF_TEST, "yes");
    *r = (rules){.solver = solver != NULL ? solver : test_self_here,
                 .data = data,
                 .task = &self_task,
                 .tolerance_given = option_text(context, OPTION_TOLERANCE) != NULL,
                 .cover_only = option_is(context, OPTION_COVER_ONLY, "yes"),
                 .accept_marginal = option_is(context, OPTION_ACCEPT, "marginal")};
    mpq_init(r->tolerance);
    mpq_set_ui(r->tolerance, 1, 1000000000);
    const char *needless = r->tolerance_given   ? "tolerance"
                           : r->cover_only      ? "cover-only"
                           : r->accept_marginal ? "accept"
                           : name != NULL       ? "task"
                                                : NULL;
    if (self && needless != NULL) {
        return FAIL(context, ATG_ERROR_INPUT, "--%s needs --against: atg itself is tested exactly",
                    needless);
    }
    if (!self) {
        TRY(task_named(context, name != NULL ? name : guards_task.name, &r->task));
    }
    TRY(option_number(context, OPTION_TOLERANCE, "tolerance", r->tolerance));
    if (mpq_sgn(r->tolerance) < 0) {
        return FAIL(context, ATG_ERROR_INPUT, "--tolerance cannot be negative");
    }
    return read_timeout(r, context);
}

void rules_clear(rules *r) {
    mpq_clear(r->tolerance);
}

double rounding_tolerance(const profile *p, int axis) {
    return TOLERANCE_ULPS * profile_ulp(p, axis);
}

void rules_tolerance(const rules *r, const atg_case *asked, int axis, mpq_ptr tolerance) {
    const profile *p = &asked->profile;
    mpq_set_ui(tolerance, 0, 1);
    if (!r->tolerance_given && p->count > 0) {
        mpq_set_d(tolerance, rounding_tolerance(p, axis));
    }
    if (mpq_cmp(tolerance, r->tolerance) < 0) {
        mpq_set(tolerance, r->tolerance);
    }
}

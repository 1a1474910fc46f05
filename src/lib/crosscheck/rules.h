/* The solver under test, and how its answers are judged. */
#ifndef CROSSCHECK_RULES_H
#define CROSSCHECK_RULES_H

#include "crosscheck/task.h"

/* The default tolerance is at least this many ulps of a case's largest number on the axis. */
enum { TOLERANCE_ULPS = 4 };

typedef struct {
    atg_solver_fn *solver;
    void *data;
    int rounding;     /* the mode that the solver runs in */
    const task *task; /* of the campaign's own cases */
    mpq_t tolerance;
    bool tolerance_given;
    bool cover_only, accept_marginal;
    double seconds;
} rules;

/* Reads the context's options. The rules need clearing even if this fails. */
atg_status rules_init(rules *r, atg_context *context, atg_solver_fn *solver, void *data);
void rules_clear(rules *r);

/* What the rounding of a right answer may cost. */
double rounding_tolerance(const profile *p, int axis);

void rules_tolerance(const rules *r, const atg_case *asked, int axis, mpq_ptr tolerance);

static inline bool rules_fail(const rules *r, const verdict *v) {
    return is_fault(v->kind) && !(v->marginal && r->accept_marginal);
}

#endif

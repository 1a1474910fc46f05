/* The greedy as a floating-point program would run it: no epsilon, and no care. */
#ifndef APPROX_APPROX_H
#define APPROX_APPROX_H

#include <mpfr.h>

#include "crosscheck/outcome.h"

/* Rounds the input and every operation to nearest, at `bits` bits and with no bound on exponents.
 * The instance has a line. There are fewer guards than vertices. NULL, with the cause in `out`, if
 * there is trouble. */
atg_points *approx_guards(atg_context *context, const atg_instance *instance, mpfr_prec_t bits,
                          outcome *out);

#endif

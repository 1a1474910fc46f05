/* What floating point does to the greedy. */
#ifndef ATG_APPROX_H
#define ATG_APPROX_H

#include <atg/instance.h>

#define ATG_FEWEST_BITS 2
#define ATG_MOST_BITS 100000

/* Runs the greedy naively, with the input and every operation rounded to nearest at `bits` bits,
 * and with no bound on exponents. The guards are not proved, and may be wrong. ATG_ERROR_INPUT if
 * the instance has no line, or `bits` is out of range. */
ATG_API atg_status atg_approx(atg_context *context, const atg_instance *instance, size_t bits,
                              atg_points **guards);

typedef struct atg_precisions atg_precisions;

/* Runs atg_approx at each of several precisions, from a float's upwards, and audits its guards.
 * ATG_ERROR_INPUT if the instance has no line. */
ATG_API atg_status atg_approx_precisions(atg_context *context, const atg_instance *instance,
                                         atg_precisions **precisions);

ATG_API void atg_precisions_free(atg_precisions *precisions);

/* The fewest guards that cover the terrain, proved by the independent checker. */
ATG_API size_t atg_precisions_optimum(const atg_precisions *precisions);

/* The precision of one row, how many guards it gave, and how many pieces they leave unseen: they
 * cover if that is 0. False, with nothing set, past the last row. */
ATG_API bool atg_precisions_row(const atg_precisions *precisions, size_t row, size_t *bits,
                                size_t *guards, size_t *gaps);

/* As atg_findings_least_tolerance, for the row's guards. */
ATG_API bool atg_precisions_least_tolerance(const atg_precisions *precisions, size_t row,
                                            mpq_ptr tolerance);

/* The largest distance in x (in y on a vertical line) from one of the row's guards to its exact
 * rightmost counterpart. False, with nothing set, if their numbers differ, or if the exact guards
 * are too long to compute, which a note says. */
ATG_API bool atg_precisions_largest_error(const atg_precisions *precisions, size_t row,
                                          mpq_ptr error);

#endif

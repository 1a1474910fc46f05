/* The floating-point greedy at several precisions, against the exact answer. */
#include <atg/approx.h>

#include <stdlib.h>

#include <atg/audit.h>

#include "base/arithmetic.h"
#include "certify/certify.h"

/* The formats of IEEE 754 and the x87, and then some longer ones. */
static const size_t row_bits[] = {24, 53, 64, 113, 237, 512, 1024};
enum { ROWS = sizeof row_bits / sizeof row_bits[0] };

typedef struct {
    size_t guards, gaps;
    bool has_tolerance, has_error;
    mpq_t tolerance, error;
} precision_row;

struct atg_precisions {
    size_t optimum;
    precision_row rows[ROWS];
};

/* The two lists are equally long, and on the line. */
static void measure_error(const standard_form *form, const atg_points *guards,
                          const atg_points *exact, mpq_ptr largest) {
    mpq_t error;
    mpq_t right;
    mpq_inits(error, right, NULL);
    for (size_t i = 0; i < points_count(guards); i++) {
        series_get(form->vertical ? &guards->y : &guards->x, i, error);
        series_get(form->vertical ? &exact->y : &exact->x, i, right);
        mpq_sub(error, error, right);
        mpq_abs(error, error);
        if (mpq_cmp(error, largest) > 0) {
            mpq_swap(error, largest);
        }
    }
    mpq_clears(error, right, NULL);
}

static atg_status fill_row(atg_context *context, const atg_instance *instance,
                           const atg_solution *exact, atg_precisions *table, size_t index) {
    precision_row *row = &table->rows[index];
    atg_points *guards;
    atg_findings *findings;
    TRY(atg_approx(context, instance, row_bits[index], &guards));
    atg_status status = atg_audit(context, instance, guards, NULL, &findings);
    if (status == ATG_OK) {
        table->optimum = atg_findings_optimum(findings);
        row->guards = points_count(guards);
        row->gaps = points_count(atg_findings_gaps(findings)) / 2;
        row->has_tolerance = atg_findings_least_tolerance(findings, row->tolerance);
        row->has_error = exact != NULL && row->guards == points_count(atg_solution_guards(exact));
        if (row->has_error) {
            measure_error(&instance->form, guards, atg_solution_guards(exact), row->error);
        }
    }
    atg_findings_free(findings);
    atg_points_free(guards);
    return status;
}

/* Leaves `exact` NULL if the rightmost guards are too long. The audits' own stay short. */
static atg_status solve_exactly(atg_context *context, const atg_instance *instance,
                                atg_solution **exact) {
    atg_status status = solve_unchecked(context, instance,
                                        (solve_request){.placement = PLACEMENT_RIGHTMOST}, exact);
    if (status == ATG_OK) {
        status = demand_verified(context, instance, *exact);
    }
    if (status != ATG_ERROR_LIMIT) {
        return status;
    }
    atg_solution_free(*exact);
    *exact = NULL;
    context_note(context, "the exact guards are too long to compute, so no errors are measured");
    return ATG_OK;
}

static atg_status fill_rows(atg_context *context, const atg_instance *instance,
                            atg_precisions *table) {
    atg_solution *exact = NULL;
    atg_status status = solve_exactly(context, instance, &exact);
    /* What an audit remarks on is about guards that the caller never sees. */
    atg_note_fn *note = context->note;
    context->note = NULL;
    for (size_t i = 0; status == ATG_OK && i < ROWS; i++) {
        status = fill_row(context, instance, exact, table, i);
    }
    context->note = note;
    atg_solution_free(exact);
    return status;
}

atg_status atg_approx_precisions(atg_context *context, const atg_instance *instance,
                                 atg_precisions **precisions) {
    DEFAULT_FLOATS;
    *precisions = NULL;
    atg_precisions *table = calloc(1, sizeof *table);
    if (table == NULL) {
        return no_memory(context);
    }
    for (size_t i = 0; i < ROWS; i++) {
        mpq_inits(table->rows[i].tolerance, table->rows[i].error, NULL);
    }
    atg_status status = fill_rows(context, instance, table);
    if (status == ATG_OK) {
        *precisions = table;
    } else {
        atg_precisions_free(table);
    }
    return status;
}

void atg_precisions_free(atg_precisions *precisions) {
    for (size_t i = 0; precisions != NULL && i < ROWS; i++) {
        mpq_clears(precisions->rows[i].tolerance, precisions->rows[i].error, NULL);
    }
    free(precisions);
}

size_t atg_precisions_optimum(const atg_precisions *precisions) {
    return precisions->optimum;
}

bool atg_precisions_row(const atg_precisions *precisions, size_t row, size_t *bits, size_t *guards,
                        size_t *gaps) {
    if (row >= ROWS) {
        return false;
    }
    *bits = row_bits[row];
    *guards = precisions->rows[row].guards;
    *gaps = precisions->rows[row].gaps;
    return true;
}

bool atg_precisions_least_tolerance(const atg_precisions *precisions, size_t row,
                                    mpq_ptr tolerance) {
    if (precisions->rows[row].has_tolerance) {
        mpq_set(tolerance, precisions->rows[row].tolerance);
    }
    return precisions->rows[row].has_tolerance;
}

bool atg_precisions_largest_error(const atg_precisions *precisions, size_t row, mpq_ptr error) {
    if (precisions->rows[row].has_error) {
        mpq_set(error, precisions->rows[row].error);
    }
    return precisions->rows[row].has_error;
}

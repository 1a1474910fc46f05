#include "approx/approx.h"
#include <mpfr.h>

#include "cli/cases.h"
#include "cli/input.h"
#include "cli/json.h"
#include "cli/messages.h"
#include "cli/number.h"
#include "crosscheck/ruler.h"

/* The formats of IEEE 754 and the x87, and then some longer ones. */
static const mpfr_prec_t precisions[] = {24, 53, 64, 113, 237, 512, 1024};
enum { ROWS = sizeof precisions / sizeof precisions[0], MOST_BITS = 100000 };

typedef struct {
    size_t count;
    size_t gaps;
    bool covers;
    bool curable;
    bool comparable;
    mpq_t tolerance; /* if curable */
    mpq_t error;     /* if comparable */
} row;

typedef struct {
    const atg_instance *instance;
    atg_solution *exact; /* NULL if its numbers are too long */
    size_t optimum;
    row rows[ROWS];
} table;

static int approximate(const invocation *call, const atg_instance *instance, mpfr_prec_t bits,
                       atg_points **guards) {
    outcome out = {0};
    *guards = approx_guards(call->context, instance, bits, &out);
    return *guards != NULL ? EXIT_DONE : no_verdict(NULL, &out);
}

/* x alone, unless the line is vertical. */
static void print_guards(const atg_instance *instance, const atg_points *guards) {
    ruler along;
    ruler_init(&along, instance);
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    for (size_t i = 0; i < atg_points_count(guards); i++) {
        atg_points_get(guards, i, x, y);
        atg_number_write(x, stdout);
        if (along.axis != 0) {
            putchar(' ');
            atg_number_write(y, stdout);
        }
        putchar('\n');
    }
    mpq_clears(x, y, NULL);
    ruler_clear(&along);
}

static int run_once(const invocation *call, const atg_instance *instance, uint64_t bits) {
    atg_points *guards;
    int code = approximate(call, instance, (mpfr_prec_t)bits, &guards);
    if (code == EXIT_DONE && flag(call, "json") != NULL) {
        json j = {0};
        json_open(&j, NULL, '{');
        json_count(&j, "bits", bits);
        json_count(&j, "count", atg_points_count(guards));
        json_points(&j, "guards", guards);
        json_close(&j, '}');
    } else if (code == EXIT_DONE) {
        print_guards(instance, guards);
    }
    atg_points_free(guards);
    return code;
}

static void measure_error(const table *t, const atg_points *guards, mpq_ptr largest) {
    ruler along;
    ruler_init(&along, t->instance);
    mpq_t error;
    mpq_t exact;
    mpq_inits(error, exact, NULL);
    for (size_t i = 0; i < t->optimum; i++) {
        ruler_place(&along, guards, i, error);
        ruler_place(&along, atg_solution_guards(t->exact), i, exact);
        mpq_sub(error, error, exact);
        mpq_abs(error, error);
        if (mpq_cmp(error, largest) > 0) {
            mpq_swap(error, largest);
        }
    }
    mpq_clears(error, exact, NULL);
    ruler_clear(&along);
}

static int fill_row(const invocation *call, table *t, size_t index) {
    row *r = &t->rows[index];
    atg_points *guards;
    atg_findings *findings = NULL;
    int code = approximate(call, t->instance, precisions[index], &guards);
    if (code == EXIT_DONE) {
        code = exit_code(call, atg_audit(call->context, t->instance, guards, NULL, &findings));
    }
    if (code == EXIT_DONE) {
        t->optimum = atg_findings_optimum(findings);
        r->count = atg_points_count(guards);
        r->gaps = atg_points_count(atg_findings_gaps(findings)) / 2;
        r->covers = atg_findings_covers(findings);
        r->curable = atg_findings_least_tolerance(findings, r->tolerance);
        r->comparable = t->exact != NULL && r->count == t->optimum;
    }
    if (r->comparable) {
        measure_error(t, guards, r->error);
    }
    atg_findings_free(findings);
    atg_points_free(guards);
    return code;
}

static number_text two_digits(bool known, mpq_srcptr value) {
    return known ? number_decimal(value, 2, ROUNDED_UP) : (number_text){"-"};
}

static void print_table(const table *t) {
    printf("optimum: %zu\n%5s %8s %7s %8s %10s %14s\n", t->optimum, "bits", "guards", "covers",
           "gaps", "tolerance", "largest error");
    for (size_t i = 0; i < ROWS; i++) {
        const row *r = &t->rows[i];
        printf("%5ld %8zu %7s %8zu %10s %14s\n", (long)precisions[i], r->count,
               r->covers ? "yes" : "no", r->gaps, two_digits(r->curable, r->tolerance).text,
               two_digits(r->comparable, r->error).text);
    }
}

static void print_json(const table *t) {
    json j = {0};
    json_open(&j, NULL, '{');
    json_count(&j, "optimum", t->optimum);
    json_open(&j, "precisions", '[');
    for (size_t i = 0; i < ROWS; i++) {
        const row *r = &t->rows[i];
        json_open(&j, NULL, '{');
        json_count(&j, "bits", (uint64_t)precisions[i]);
        json_count(&j, "count", r->count);
        json_bool(&j, "covers", r->covers);
        json_count(&j, "gaps", r->gaps);
        json_exact(&j, "least_tolerance", r->curable ? r->tolerance : NULL);
        json_exact(&j, "largest_error", r->comparable ? r->error : NULL);
        json_close(&j, '}');
    }
    json_close(&j, ']');
    json_close(&j, '}');
}

/* The audits go on with the default placement, whose numbers stay short. */
static int solve_exactly(const invocation *call, table *t) {
    atg_status status = atg_context_set(call->context, "guards", "rightmost");
    if (status == ATG_OK) {
        status = atg_solve(call->context, t->instance, &t->exact);
    }
    if (status == ATG_ERROR_LIMIT) {
        print_note(NULL, "the exact guards are too long to compute, so no errors are measured");
    } else if (status != ATG_OK) {
        return exit_code(call, status);
    }
    return exit_code(call, atg_context_set(call->context, "guards", NULL));
}

static int tabulate(const invocation *call, const atg_instance *instance) {
    table t = {.instance = instance};
    int code = solve_exactly(call, &t);
    atg_context_on_note(call->context, NULL, NULL);
    for (size_t i = 0; i < ROWS; i++) {
        mpq_inits(t.rows[i].tolerance, t.rows[i].error, NULL);
        code = code == EXIT_DONE ? fill_row(call, &t, i) : code;
    }
    if (code == EXIT_DONE) {
        flag(call, "json") != NULL ? print_json(&t) : print_table(&t);
    }
    for (size_t i = 0; i < ROWS; i++) {
        mpq_clears(t.rows[i].tolerance, t.rows[i].error, NULL);
    }
    atg_solution_free(t.exact);
    return code;
}

static int run(invocation *call) {
    uint64_t bits = 0;
    atg_instance *instance = NULL;
    int code = flag_integer(call, "bits", 2, MOST_BITS, &bits);
    if (code == EXIT_DONE) {
        code = load_instance_with_line(call, call->operands[0], &instance);
    }
    if (code == EXIT_DONE) {
        code = bits > 0 ? run_once(call, instance, bits) : tabulate(call, instance);
    }
    atg_instance_free(instance);
    return code;
}

static const option options[] = {
    {"bits", "P", "print the guards at this precision; a float has 24 bits and a double 53", false},
    {0},
};

const command approx_command = {
    .name = "approx",
    .operands = {"FILE"},
    .summary = "show what floating point does to the greedy",
    .about = "Runs the greedy naively in floating point, with the input and every operation "
             "rounded to nearest. With --bits it prints the guards, one a line, for `atg audit`. "
             "They are not proved, and may be wrong.\n\n"
             "Without --bits it tabulates precisions against the number of guards, whether they "
             "cover, the unseen pieces, how far the guards must move to cover, and the largest "
             "distance from an exact rightmost guard.",
    .example = "atg approx hills.atg --bits 53 | atg audit hills.atg -",
    .options = {options, line_options, reading_options, json_option},
    .run = run,
};

/* atg approx */
#include "cli/input.h"
#include "cli/json.h"
#include "cli/messages.h"
#include "cli/number.h"
#include "cli/report.h"
#include "cli/warnings.h"

/* x alone, unless the line is vertical. */
static void print_guards(const atg_instance *instance, const atg_points *guards) {
    bool vertical = line_is_vertical(instance);
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    for (size_t i = 0; i < atg_points_count(guards); i++) {
        atg_points_get(guards, i, x, y);
        atg_number_write(x, stdout);
        if (vertical) {
            putchar(' ');
            atg_number_write(y, stdout);
        }
        putchar('\n');
    }
    mpq_clears(x, y, NULL);
}

static int run_once(const invocation *call, const atg_instance *instance, size_t bits) {
    atg_points *guards;
    int code = exit_code(call, atg_approx(call->context, instance, bits, &guards));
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

static number_text two_digits(bool known, mpq_srcptr value) {
    return known ? number_decimal(value, 2, ROUNDED_UP) : (number_text){"-"};
}

static void print_table(const atg_precisions *table, mpq_ptr value) {
    printf("optimum: %zu\n%5s %8s %7s %8s %10s %14s\n", atg_precisions_optimum(table), "bits",
           "guards", "covers", "gaps", "tolerance", "largest error");
    size_t bits;
    size_t count;
    size_t gaps;
    for (size_t row = 0; atg_precisions_row(table, row, &bits, &count, &gaps); row++) {
        printf("%5zu %8zu %7s %8zu", bits, count, gaps == 0 ? "yes" : "no", gaps);
        printf(" %10s", two_digits(atg_precisions_least_tolerance(table, row, value), value).text);
        printf(" %14s\n", two_digits(atg_precisions_largest_error(table, row, value), value).text);
    }
    report_warnings();
}

static void print_json(const atg_precisions *table, mpq_ptr value) {
    json j = {0};
    json_open(&j, NULL, '{');
    json_count(&j, "optimum", atg_precisions_optimum(table));
    json_open(&j, "precisions", '[');
    size_t bits;
    size_t count;
    size_t gaps;
    for (size_t row = 0; atg_precisions_row(table, row, &bits, &count, &gaps); row++) {
        json_open(&j, NULL, '{');
        json_count(&j, "bits", bits);
        json_count(&j, "count", count);
        json_bool(&j, "covers", gaps == 0);
        json_count(&j, "gaps", gaps);
        json_exact(&j, "least_tolerance",
                   atg_precisions_least_tolerance(table, row, value) ? value : NULL);
        json_exact(&j, "largest_error",
                   atg_precisions_largest_error(table, row, value) ? value : NULL);
        json_close(&j, '}');
    }
    json_close(&j, ']');
    json_close(&j, '}');
}

static int tabulate(const invocation *call, const atg_instance *instance) {
    atg_precisions *table;
    int code = exit_code(call, atg_approx_precisions(call->context, instance, &table));
    if (code == EXIT_DONE) {
        mpq_t scratch;
        mpq_init(scratch);
        (flag(call, "json") != NULL ? print_json : print_table)(table, scratch);
        mpq_clear(scratch);
    }
    atg_precisions_free(table);
    return code;
}

static int run(invocation *call) {
    uint64_t bits = 0;
    atg_instance *instance = NULL;
    int code = flag_integer(call, "bits", ATG_FEWEST_BITS, ATG_MOST_BITS, &bits);
    if (code == EXIT_DONE) {
        code = load_instance(call, call->operands[0], &instance);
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

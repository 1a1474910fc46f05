#include "cli/altitude_report.h"

#include "cli/json.h"
#include "cli/number.h"
#include "cli/report.h"
#include "cli/warnings.h"

static void report_neighbours(mpq_srcptr value, size_t digits) {
    printf("between %s and %s", number_decimal(value, digits, ROUNDED_DOWN).text,
           number_decimal(value, digits, ROUNDED_UP).text);
}

/* A bracket's ends are decimals of the digits asked for, unless the lower is the highest vertex. So
 * printing them whole rounds nothing inward. */
static void report_bracket(mpq_srcptr lower, mpq_srcptr upper, size_t digits) {
    if (!mpq_equal(lower, upper)) {
        fputs("above ", stdout);
        atg_number_write(lower, stdout);
        fputs(", at most ", stdout);
        atg_number_write(upper, stdout);
        return;
    }
    bool fraction = !atg_number_is_decimal(upper);
    if (fraction && fraction_is_long(upper)) {
        report_neighbours(upper, digits);
        fputs(" (exactly ", stdout);
        atg_number_write(upper, stdout);
        putchar(')');
        return;
    }
    fputs("exactly ", stdout);
    atg_number_write(upper, stdout);
    if (fraction) {
        fputs(" (", stdout);
        report_neighbours(upper, digits);
        putchar(')');
    }
}

void report_staircase(const invocation *call, const atg_instance *instance,
                      const atg_staircase *staircase, size_t fewest, size_t digits) {
    mpq_t lower;
    mpq_t upper;
    mpq_inits(lower, upper, NULL);
    report_terrain(call, instance);
    puts("\nguards  least altitude");
    for (size_t step = 0; step < atg_staircase_steps(staircase); step++) {
        printf("%6zu  ", fewest + step);
        if (!atg_staircase_bracket(staircase, step, lower, upper)) {
            puts("none: no altitude suffices, since walls face away from each other");
            continue;
        }
        report_bracket(lower, upper, digits);
        /* With two guards or more, only the highest vertex is ever proved exact. */
        puts(fewest + step > 1 && mpq_equal(lower, upper) ? ", the height of the highest vertex"
                                                          : "");
    }
    report_warnings();
    mpq_clears(lower, upper, NULL);
}

static void json_step(json *j, const atg_staircase *staircase, size_t fewest, size_t step) {
    mpq_t lower;
    mpq_t upper;
    mpq_inits(lower, upper, NULL);
    bool exists = atg_staircase_bracket(staircase, step, lower, upper);
    json_open(j, NULL, '{');
    json_count(j, "count", fewest + step);
    json_exact(j, "lower", exists ? lower : NULL);
    json_exact(j, "upper", exists ? upper : NULL);
    json_bool(j, "exact", exists && mpq_equal(lower, upper));
    json_close(j, '}');
    mpq_clears(lower, upper, NULL);
}

void json_staircase(const invocation *call, const atg_staircase *staircase, size_t fewest) {
    json j = {0};
    if (flag(call, "count")) {
        json_step(&j, staircase, fewest, 0);
        return;
    }
    json_open(&j, NULL, '{');
    json_open(&j, "steps", '[');
    for (size_t step = 0; step < atg_staircase_steps(staircase); step++) {
        json_step(&j, staircase, fewest, step);
    }
    json_close(&j, ']');
    json_close(&j, '}');
}

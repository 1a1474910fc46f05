#include "cli/report.h"

#include <unistd.h>

#include "cli/messages.h"
#include "cli/number.h"

bool on_terminal(void) {
    return isatty(STDOUT_FILENO) != 0;
}

void report_terrain(const invocation *call, const atg_instance *instance) {
    fputs("input:    ", stdout);
    print_text(stdout, call->operands[0]);
    const char *source = atg_instance_source(instance);
    if (source[0] != '\0') {
        fputs(" (", stdout);
        print_text(stdout, source);
        putchar(')');
    }
    printf("\nvertices: %zu\n", atg_points_count(atg_instance_vertices(instance)));
}

void report_instance(const invocation *call, const atg_instance *instance) {
    report_terrain(call, instance);
    fputs("line:     from ", stdout);
    report_point(atg_instance_line(instance), 0);
    fputs(" to ", stdout);
    report_point(atg_instance_line(instance), 1);
    putchar('\n');
}

static bool line_keeps_coordinate(const atg_instance *instance, bool y) {
    mpq_t ends[2];
    mpq_inits(ends[0], ends[1], NULL);
    for (size_t i = 0; i < 2; i++) {
        atg_points_get(atg_instance_line(instance), i, y ? NULL : ends[i], y ? ends[i] : NULL);
    }
    bool same = mpq_equal(ends[0], ends[1]) != 0;
    mpq_clears(ends[0], ends[1], NULL);
    return same;
}

bool line_is_horizontal(const atg_instance *instance) {
    return line_keeps_coordinate(instance, true);
}

bool line_is_vertical(const atg_instance *instance) {
    return line_keeps_coordinate(instance, false);
}

void report_value(mpq_srcptr value, bool brief) {
    enum { DIGITS = 12, LONG_DIGITS = 48 };
    if (brief && mpz_sizeinbase(mpq_numref(value), 10) + mpz_sizeinbase(mpq_denref(value), 10) >
                     LONG_DIGITS) {
        fputs(number_brief(value).text, stdout);
        return;
    }
    mpq_out_str(stdout, 10, value);
    if (mpz_cmp_ui(mpq_denref(value), 1) != 0) {
        fputs(" (", stdout);
        fputs(number_decimal(value, DIGITS, ROUNDED_NEAREST).text, stdout);
        putchar(')');
    }
}

void report_point(const atg_points *points, size_t index) {
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    atg_points_get(points, index, x, y);
    printf("(%s, %s)", number_brief(x).text, number_brief(y).text);
    mpq_clears(x, y, NULL);
}

size_t report_rows(size_t count) {
    enum { FEW = 24, SAMPLE = 12 };
    return count > FEW && on_terminal() ? SAMPLE : count;
}

void report_rest(size_t count, size_t printed) {
    if (printed < count) {
        printf("  ... and %zu more; use --json, or a pipe, to get them all\n", count - printed);
    }
}

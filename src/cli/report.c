#include "cli/report.h"

#include <string.h>
#include <unistd.h>

#include "cli/messages.h"
#include "cli/number.h"

enum { MOST_ROWS = 100 };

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

static size_t fraction_digits(mpq_srcptr value) {
    return mpz_sizeinbase(mpq_numref(value), 10) + mpz_sizeinbase(mpq_denref(value), 10);
}

bool fraction_is_long(mpq_srcptr value) {
    enum { MOST_ABOVE = 9999, MOST_BELOW = 999 }; /* that are taken in at a glance */
    return mpz_cmpabs_ui(mpq_numref(value), MOST_ABOVE) > 0 ||
           mpz_cmp_ui(mpq_denref(value), MOST_BELOW) > 0;
}

/* A report may have millions of rows, and stdio's formats would take a tenth of the whole run. */
void report_whole(size_t count, int width) {
    char digits[sizeof "18446744073709551615"];
    int length = 0;
    do {
        digits[length++] = (char)('0' + count % 10);
        count /= 10;
    } while (count > 0);
    for (int blanks = width - length; blanks > 0; blanks--) {
        putchar_unlocked(' ');
    }
    while (length > 0) {
        putchar_unlocked(digits[--length]);
    }
}

void report_text(const char *text) {
    for (; *text != '\0'; text++) {
        putchar_unlocked(*text);
    }
}

static void report_fraction(mpq_srcptr value) {
    if (mpz_size(mpq_numref(value)) > 1 || mpz_size(mpq_denref(value)) > 1) {
        mpq_out_str(stdout, 10, value);
        return;
    }
    report_text(mpq_sgn(value) < 0 ? "-" : "");
    report_whole(mpz_getlimbn(mpq_numref(value), 0), 0);
    if (mpz_cmp_ui(mpq_denref(value), 1) != 0) {
        report_text("/");
        report_whole(mpz_getlimbn(mpq_denref(value), 0), 0);
    }
}

void report_value(mpq_srcptr value, bool brief) {
    enum { DIGITS = 12, MOST_BRIEF_DIGITS = 48 };
    if (brief && fraction_digits(value) > MOST_BRIEF_DIGITS) {
        fputs(number_brief(value).text, stdout);
        return;
    }
    if (mpz_cmp_ui(mpq_denref(value), 1) == 0) {
        report_fraction(value);
        return;
    }
    number_text decimal = number_decimal(value, DIGITS, ROUNDED_NEAREST);
    if (atg_number_is_decimal(value) &&
        strcmp(number_decimal(value, DIGITS, ROUNDED_DOWN).text,
               number_decimal(value, DIGITS, ROUNDED_UP).text) == 0) {
        report_text(decimal.text);
    } else if (fraction_is_long(value)) {
        report_text(decimal.text);
        report_text(" (exactly ");
        report_fraction(value);
        report_text(")");
    } else {
        report_fraction(value);
        report_text(" (");
        report_text(decimal.text);
        report_text(")");
    }
}

static void report_coordinate(mpq_srcptr value) {
    enum { DIGITS = 17 }; /* as in number_brief */
    if (fraction_is_long(value) && !atg_number_is_decimal(value)) {
        printf("~%s", number_decimal(value, DIGITS, ROUNDED_NEAREST).text);
    } else {
        fputs(number_brief(value).text, stdout);
    }
}

void report_point(const atg_points *points, size_t index) {
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    atg_points_get(points, index, x, y);
    putchar('(');
    report_coordinate(x);
    fputs(", ", stdout);
    report_coordinate(y);
    putchar(')');
    mpq_clears(x, y, NULL);
}

size_t report_rows(size_t count) {
    enum { FEW = 24, SAMPLE = 12 };
    return count > FEW && on_terminal() ? SAMPLE : count;
}

size_t report_rows_capped(size_t count) {
    return report_rows(count) < MOST_ROWS ? report_rows(count) : MOST_ROWS;
}

void report_rest(size_t count, size_t printed) {
    if (printed < count) {
        printf("  ... and %zu more; use --json%s to get them all\n", count - printed,
               count > MOST_ROWS ? "" : ", or a pipe,");
    }
}

#include "cli/audit_report.h"

#include "cli/json.h"
#include "cli/number.h"
#include "cli/report.h"
#include "cli/warnings.h"

typedef bool guard_test(const atg_findings *findings, size_t guard);

static size_t count_guards(const audit_result *r, guard_test *test) {
    size_t count = 0;
    for (size_t i = 0; i < atg_points_count(r->guards); i++) {
        count += test(r->findings, i);
    }
    return count;
}

static number_text gap_length(const audit_result *r, size_t gap) {
    mpq_t length;
    mpq_init(length);
    atg_findings_gap_length(r->findings, gap, length);
    number_text text = number_decimal(length, 3, ROUNDED_NEAREST);
    mpq_clear(length);
    return text;
}

static const char *line_name(const audit_result *r) {
    return atg_instance_is_polygon(r->instance) ? "base" : "line";
}

/* Where the guards are that may not stand there. */
static const char *stray_name(const audit_result *r) {
    bool polygon = atg_instance_is_polygon(r->instance);
    if (!atg_findings_anywhere(r->findings)) {
        return polygon ? "off the base" : "off the line";
    }
    if (polygon) {
        return "outside the polygon";
    }
    return atg_findings_optimum(r->findings) > 0 ? "underground, past an end or above the line"
                                                 : "underground or past an end";
}

static void report_gap_end(const char *label, const atg_points *gaps, size_t index) {
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    atg_points_get(gaps, index, x, y);
    printf("      %s x = ", label);
    report_value(x, false);
    fputs(", y = ", stdout);
    report_value(y, false);
    putchar('\n');
    mpq_clears(x, y, NULL);
}

static void report_gap(const audit_result *r, size_t gap) {
    const atg_points *gaps = atg_findings_gaps(r->findings);
    size_t edge = atg_findings_gap_edge(r->findings, gap);
    printf("  %zu  length %s, between vertices %zu and %zu\n", gap + 1, gap_length(r, gap).text,
           edge + 1, edge + 2);
    report_gap_end("from", gaps, 2 * gap);
    report_gap_end("to  ", gaps, 2 * gap + 1);
    for (int after = 0; after < 2; after++) {
        size_t guard;
        size_t vertex;
        if (atg_findings_gap_blocker(r->findings, gap, after, &guard, &vertex)) {
            printf("      vertex %zu ", vertex + 1);
            report_point(atg_instance_vertices(r->instance), vertex);
            printf(" blocks the view of guard %zu\n", guard + 1);
        }
    }
}

static size_t rows_of(const audit_result *r, size_t count) {
    return atg_findings_anywhere(r->findings) ? report_rows_capped(count) : report_rows(count);
}

static void report_gaps(const audit_result *r, size_t count) {
    size_t rows = rows_of(r, count);
    if (count > 0) {
        puts("\nunseen pieces:");
    }
    for (size_t gap = 0; gap < rows; gap++) {
        report_gap(r, gap);
    }
    report_rest(count, rows);
}

static void report_guards(const audit_result *r, const char *title, guard_test *test) {
    size_t count = count_guards(r, test);
    size_t rows = rows_of(r, count);
    if (count > 0) {
        printf("\n%s:\n", title);
    }
    for (size_t i = 0, printed = 0; printed < rows; i++) {
        if (test(r->findings, i)) {
            printf("  guard %zu at ", i + 1);
            report_point(r->guards, i);
            putchar('\n');
            printed++;
        }
    }
    report_rest(count, rows);
}

static void report_cover(const audit_result *r, size_t gaps) {
    if (gaps == 0) {
        puts("cover:    exact");
        return;
    }
    printf("cover:    %zu unseen piece%s", gaps, plural(gaps));
    mpq_t least;
    mpq_init(least);
    if (atg_findings_least_tolerance(r->findings, least)) {
        printf("; the least tolerance that would do is about %s",
               number_decimal(least, 2, ROUNDED_NEAREST).text);
    } else if (!atg_findings_anywhere(r->findings)) {
        printf("; no tolerance would do, with too few guards on the %s", line_name(r));
    }
    putchar('\n');
    mpq_clear(least);
}

static void report_doubles(const audit_result *r, size_t optimum) {
    if (!r->has_doubles || r->doubles_needed == optimum) {
        return;
    }
    fputs("doubles:  no guards at doubles could have been optimal: ", stdout);
    if (r->doubles_needed == 0) {
        puts("they cannot cover at all");
    } else {
        printf("they need %zu\n", r->doubles_needed);
    }
}

static void report_coverage_verdict(const audit_result *r) {
    if (atg_findings_covers(r->findings)) {
        fputs("cover exactly", stdout);
    } else if (mpq_sgn(r->tolerance) == 0) {
        fputs("do not cover", stdout);
    } else {
        printf("%s within the tolerance %s",
               atg_findings_covers_within_tolerance(r->findings) ? "cover" : "do not cover",
               number_decimal(r->tolerance, 12, ROUNDED_NEAREST).text);
    }
}

static void report_verdict(const audit_result *r, size_t count, size_t optimum) {
    size_t strays = count_guards(r, atg_findings_off_line);
    bool covers = atg_findings_covers_within_tolerance(r->findings);
    printf("\n%s: ", atg_findings_passed(r->findings) ? "PASSED" : "FAILED");
    if (strays > 0) {
        printf("%zu guard%s %s; ", strays, strays == 1 ? " is" : "s are", stray_name(r));
    }
    if (strays > 0 && !atg_findings_anywhere(r->findings)) {
        printf("to judge guards %s, add --anywhere\n",
               atg_instance_is_polygon(r->instance) ? "inside the polygon" : "below the line");
        return;
    }
    if (optimum > 0 && count == optimum) {
        printf("the count is optimal, %s ", covers ? "and" : "but");
    } else if (optimum > 0 && !r->cover_only) {
        printf("the count is %zu too %s, %s ", count > optimum ? count - optimum : optimum - count,
               count > optimum ? "high" : "low", covers ? "but" : "and");
    }
    fputs(strays > 0 ? "the other guards " : "the guards ", stdout);
    report_coverage_verdict(r);
    putchar('\n');
}

static void report_count(const audit_result *r, size_t count, size_t optimum) {
    size_t redundant = count_guards(r, atg_findings_redundant);
    printf("guards:   %zu", count);
    if (redundant > 0) {
        printf(", of which %zu %s redundant", redundant, redundant == 1 ? "is" : "are");
    }
    if (optimum > 0) {
        printf("; the optimum is %zu\n", optimum);
    } else {
        printf("; a cover needs at least %zu, unless a guard stands higher than these and the "
               "terrain\n",
               atg_findings_lower_bound(r->findings));
    }
}

void report_audit(const invocation *call, const audit_result *r) {
    size_t count = atg_points_count(r->guards);
    size_t optimum = atg_findings_optimum(r->findings);
    size_t gaps = atg_points_count(atg_findings_gaps(r->findings)) / 2;
    /* Guards that were not judged may well see what the others miss. */
    bool unjudged =
        !atg_findings_anywhere(r->findings) && count_guards(r, atg_findings_off_line) > 0;
    (optimum > 0 ? report_instance : report_terrain)(call, r->instance);
    report_count(r, count, optimum);
    if (unjudged && gaps > 0) {
        printf("cover:    not judged; the guards on the %s alone leave %zu unseen piece%s\n",
               line_name(r), gaps, plural(gaps));
    } else {
        report_cover(r, gaps);
    }
    report_doubles(r, optimum);
    if (!atg_findings_passed(r->findings)) {
        report_guards(r, stray_name(r), atg_findings_off_line);
        report_gaps(r, unjudged || atg_findings_covers_within_tolerance(r->findings) ? 0 : gaps);
        report_guards(r, "redundant", atg_findings_redundant);
    }
    report_warnings();
    report_verdict(r, count, optimum);
}

static void json_numbered_point(json *j, const char *key, const atg_points *points, size_t index) {
    json_open(j, key, '{');
    json_count(j, "number", index + 1);
    json_point(j, "at", points, index);
    json_close(j, '}');
}

static void json_gap(json *j, const audit_result *r, size_t gap) {
    const atg_points *gaps = atg_findings_gaps(r->findings);
    json_open(j, NULL, '{');
    json_point(j, "from", gaps, 2 * gap);
    json_point(j, "to", gaps, 2 * gap + 1);
    json_text(j, "length", gap_length(r, gap).text);
    json_count(j, "edge", atg_findings_gap_edge(r->findings, gap) + 1);
    json_open(j, "blocked", '[');
    for (int after = 0; after < 2; after++) {
        size_t guard;
        size_t vertex;
        if (atg_findings_gap_blocker(r->findings, gap, after, &guard, &vertex)) {
            json_open(j, NULL, '{');
            json_numbered_point(j, "guard", r->guards, guard);
            json_numbered_point(j, "vertex", atg_instance_vertices(r->instance), vertex);
            json_close(j, '}');
        }
    }
    json_close(j, ']');
    json_close(j, '}');
}

static void json_guards(json *j, const char *key, const audit_result *r, guard_test *test) {
    json_open(j, key, '[');
    for (size_t i = 0; i < atg_points_count(r->guards); i++) {
        if (test(r->findings, i)) {
            json_numbered_point(j, NULL, r->guards, i);
        }
    }
    json_close(j, ']');
}

void json_audit(const audit_result *r) {
    json j = {0};
    mpq_t least;
    mpq_init(least);
    json_open(&j, NULL, '{');
    json_bool(&j, "passed", atg_findings_passed(r->findings));
    json_count(&j, "count", atg_points_count(r->guards));
    json_count_or_null(&j, "optimum", atg_findings_optimum(r->findings));
    json_count(&j, "lower_bound", atg_findings_lower_bound(r->findings));
    json_bool(&j, "covers", atg_findings_covers(r->findings));
    json_bool(&j, "covers_within_tolerance", atg_findings_covers_within_tolerance(r->findings));
    json_exact(&j, "tolerance", r->tolerance);
    json_exact(&j, "least_tolerance",
               atg_findings_least_tolerance(r->findings, least) ? least : NULL);
    if (r->has_doubles) {
        json_count_or_null(&j, "doubles_needed", r->doubles_needed);
    }
    json_open(&j, "gaps", '[');
    for (size_t gap = 0; gap < atg_points_count(atg_findings_gaps(r->findings)) / 2; gap++) {
        json_gap(&j, r, gap);
    }
    json_close(&j, ']');
    json_guards(&j, "off_line", r, atg_findings_off_line);
    json_guards(&j, "redundant", r, atg_findings_redundant);
    json_close(&j, '}');
    mpq_clear(least);
}

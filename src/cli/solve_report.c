#include "cli/solve_report.h"

#include <string.h>

#include "cli/number.h"
#include "cli/report.h"
#include "cli/stats.h"
#include "cli/warnings.h"

static bool wants_doubles(const invocation *call) {
    const char *placement = flag(call, "guards");
    return placement != NULL && strcmp(placement, "double") == 0;
}

typedef struct {
    bool horizontal; /* so that y says nothing */
    bool doubles;    /* x goes out as a whole decimal, which reads back exactly anywhere */
    bool brief;
    mpq_t x, y, other_x, other_y;
} listing;

static void list_point(const listing *l, mpq_srcptr x, mpq_srcptr y, bool as_decimal) {
    report_text("x = ");
    if (as_decimal) {
        atg_number_write(x, stdout);
    } else {
        report_value(x, l->brief);
    }
    if (!l->horizontal) {
        fputs(", y = ", stdout);
        report_value(y, l->brief);
    }
}

/* Loads a window's ends, and returns whether they are one point. */
static bool window_is_fixed(listing *l, const atg_points *windows, size_t index) {
    atg_points_get(windows, 2 * index, l->x, l->y);
    atg_points_get(windows, 2 * index + 1, l->other_x, l->other_y);
    return mpq_equal(l->x, l->other_x) && mpq_equal(l->y, l->other_y);
}

static void list_window(listing *l, const atg_points *windows, size_t index) {
    bool fixed = window_is_fixed(l, windows, index);
    fputs(fixed ? "fixed at " : "from ", stdout);
    list_point(l, l->x, l->y, false);
    if (!fixed) {
        fputs(" to ", stdout);
        list_point(l, l->other_x, l->other_y, false);
    }
}

static void list_guard(listing *l, const atg_points *guards, size_t index) {
    atg_points_get(guards, index, l->x, l->horizontal ? NULL : l->y);
    list_point(l, l->x, l->y, l->doubles);
}

static void list_witness(listing *l, const atg_points *witnesses, size_t index) {
    atg_points_get(witnesses, index, l->x, l->y);
    list_point(l, l->x, l->y, false);
}

static void list_rows(listing *l, const char *title, const atg_points *points, size_t count,
                      void (*list_row)(listing *, const atg_points *, size_t)) {
    size_t rows = report_rows(count);
    int width = snprintf(NULL, 0, "%zu", rows);
    printf("\n%s:\n", title);
    for (size_t i = 0; i < rows; i++) {
        report_whole(i + 1, 2 + width);
        report_text("  ");
        list_row(l, points, i);
        report_text("\n");
    }
    report_rest(count, rows);
}

static void report_head(const invocation *call, const atg_instance *instance, size_t optimum) {
    report_instance(call, instance);
    printf("optimum:  %zu guard%s\n", optimum, plural(optimum));
}

void report_solution(const invocation *call, const atg_instance *instance,
                     const atg_solution *solution) {
    size_t count = atg_points_count(atg_solution_guards(solution));
    report_head(call, instance, count);
    listing l = {.horizontal = line_is_horizontal(instance),
                 .doubles = wants_doubles(call),
                 .brief = on_terminal()};
    mpq_inits(l.x, l.y, l.other_x, l.other_y, NULL);
    list_rows(&l, "guards", atg_solution_guards(solution), count, list_guard);
    if (flag(call, "windows")) {
        list_rows(&l, "windows", atg_solution_windows(solution), count, list_window);
    }
    if (flag(call, "witnesses")) {
        l.horizontal = false;
        list_rows(&l, "witnesses", atg_solution_witnesses(solution), count, list_witness);
    }
    mpq_clears(l.x, l.y, l.other_x, l.other_y, NULL);
    report_warnings();
    if (flag(call, "no-check")) {
        puts("\nNOT CHECKED: --no-check skipped the independent checker");
    } else if (count == 1) {
        puts("\nVERIFIED: 1 guard sees the whole terrain, and 1 witness shows that it is needed");
    } else {
        printf("\nVERIFIED: %zu guards see the whole terrain, and %zu witnesses show that no fewer "
               "can\n",
               count, count);
    }
}

static void json_head(json *j, const atg_instance *instance, size_t optimum, bool verified) {
    json_open(j, NULL, '{');
    json_text(j, "source", atg_instance_source(instance));
    json_count(j, "vertices", atg_points_count(atg_instance_vertices(instance)));
    json_open(j, "line", '{');
    json_point(j, "from", atg_instance_line(instance), 0);
    json_point(j, "to", atg_instance_line(instance), 1);
    json_close(j, '}');
    json_count(j, "optimum", optimum);
    json_bool(j, "verified", verified);
}

static void json_windows(json *j, const atg_points *windows) {
    listing l = {0};
    mpq_inits(l.x, l.y, l.other_x, l.other_y, NULL);
    json_open(j, "windows", '[');
    for (size_t i = 0; i < atg_points_count(windows) / 2; i++) {
        json_open(j, NULL, '{');
        json_point(j, "from", windows, 2 * i);
        json_point(j, "to", windows, 2 * i + 1);
        json_bool(j, "fixed", window_is_fixed(&l, windows, i));
        json_close(j, '}');
    }
    json_close(j, ']');
    mpq_clears(l.x, l.y, l.other_x, l.other_y, NULL);
}

static void json_doubles(json *j, const atg_points *guards) {
    json_open(j, "doubles", '[');
    for (size_t i = 0; i < atg_points_count(guards); i++) {
        double x;
        atg_points_get_doubles(guards, i, &x, NULL);
        json_real(j, NULL, x);
    }
    json_close(j, ']');
}

void json_solution(const invocation *call, const atg_instance *instance,
                   const atg_solution *solution) {
    const atg_points *guards = atg_solution_guards(solution);
    json j = {0};
    json_head(&j, instance, atg_points_count(guards), !flag(call, "no-check"));
    json_count(&j, "rounded", atg_solution_rounded(solution));
    json_points(&j, "guards", guards);
    json_points(&j, "witnesses", atg_solution_witnesses(solution));
    if (flag(call, "windows")) {
        json_windows(&j, atg_solution_windows(solution));
    }
    if (wants_doubles(call)) {
        json_doubles(&j, guards);
    }
    json_stats(&j, call);
    json_close(&j, '}');
}

void report_no_doubles(const invocation *call, const atg_instance *instance, size_t optimum,
                       size_t needed) {
    report_head(call, instance, optimum);
    report_warnings();
    fputs("\nNo optimal set has doubles for x: ", stdout);
    if (needed == 0) {
        puts("guards at doubles cannot cover the terrain.");
    } else {
        printf("guards at doubles need %zu.\n", needed);
    }
}

void json_no_doubles(const invocation *call, const atg_instance *instance, size_t optimum,
                     size_t needed) {
    json j = {0};
    json_head(&j, instance, optimum, false);
    json_open(&j, "guards", '[');
    json_close(&j, ']');
    json_open(&j, "witnesses", '[');
    json_close(&j, ']');
    json_count_or_null(&j, "doubles_needed", needed);
    json_stats(&j, call);
    json_close(&j, '}');
}

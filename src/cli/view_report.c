#include "cli/view_report.h"

#include "cli/json.h"
#include "cli/report.h"
#include "cli/warnings.h"

static size_t stretch_count(const atg_view *view) {
    return atg_points_count(atg_view_seen(view)) / 2;
}

static size_t seen_vertex_count(const atg_view *view) {
    size_t count = 0;
    for (size_t i = 0; i < stretch_count(view); i++) {
        size_t first;
        size_t last;
        atg_view_seen_vertices(view, i, &first, &last);
        count += last - first + 1;
    }
    return count;
}

static void report_segment(const atg_points *ends, size_t index) {
    fputs("from ", stdout);
    report_point(ends, 2 * index);
    fputs(" to ", stdout);
    report_point(ends, 2 * index + 1);
}

static void report_stretches(const atg_view *view) {
    size_t count = stretch_count(view);
    size_t rows = report_rows_capped(count);
    puts("\nseen stretches:");
    for (size_t i = 0; i < rows; i++) {
        size_t first;
        size_t last;
        atg_view_seen_vertices(view, i, &first, &last);
        fputs("  ", stdout);
        report_segment(atg_view_seen(view), i);
        if (first == last) {
            printf(", with vertex %zu\n", first + 1);
        } else {
            printf(", with vertices %zu to %zu\n", first + 1, last + 1);
        }
    }
    report_rest(count, rows);
}

/* A long ring would only repeat the terrain's own vertices. */
static void report_polygon(const atg_points *polygon) {
    enum { MOST_LISTED = 24 };
    size_t count = atg_points_count(polygon);
    if (count == 0) {
        puts("\nvisibility polygon: none, since what is seen has no area");
        return;
    }
    printf("\nvisibility polygon: %zu corners, counter-clockwise%s\n", count,
           count > MOST_LISTED ? "; --json lists them" : "");
    for (size_t i = 0; count <= MOST_LISTED && i < count; i++) {
        fputs("  ", stdout);
        report_point(polygon, i);
        putchar('\n');
    }
}

void report_view(const invocation *call, const atg_instance *instance, const atg_view *view) {
    const atg_points *line = atg_view_seen_line(view);
    size_t stretches = stretch_count(view);
    (line != NULL ? report_instance : report_terrain)(call, instance);
    fputs("eye:      ", stdout);
    report_point(atg_view_eye(view), 0);
    printf("\nsees:     %zu of the vertices, on %zu stretch%s\n", seen_vertex_count(view),
           stretches, stretches == 1 ? "" : "es");
    if (line != NULL) {
        printf("          and the %s ", atg_instance_is_polygon(instance) ? "base" : "line");
        report_segment(line, 0);
        putchar('\n');
    }
    report_stretches(view);
    if (atg_view_polygon(view) != NULL) {
        report_polygon(atg_view_polygon(view));
    }
    report_warnings();
}

static void json_segment(json *j, const char *key, const atg_points *ends, size_t index) {
    json_open(j, key, '{');
    json_point(j, "from", ends, 2 * index);
    json_point(j, "to", ends, 2 * index + 1);
    json_close(j, '}');
}

void json_view(const atg_view *view) {
    json j = {0};
    json_open(&j, NULL, '{');
    json_point(&j, "eye", atg_view_eye(view), 0);
    json_open(&j, "seen", '[');
    for (size_t i = 0; i < stretch_count(view); i++) {
        json_segment(&j, NULL, atg_view_seen(view), i);
    }
    json_close(&j, ']');
    json_open(&j, "seen_vertices", '[');
    for (size_t i = 0; i < stretch_count(view); i++) {
        size_t v;
        size_t last;
        for (atg_view_seen_vertices(view, i, &v, &last); v <= last; v++) {
            json_count(&j, NULL, v + 1);
        }
    }
    json_close(&j, ']');
    if (atg_view_seen_line(view) != NULL) {
        json_segment(&j, "seen_line", atg_view_seen_line(view), 0);
    } else {
        json_text(&j, "seen_line", NULL);
    }
    if (atg_view_polygon(view) != NULL) {
        json_points(&j, "polygon", atg_view_polygon(view));
    } else {
        json_text(&j, "polygon", NULL);
    }
    json_close(&j, '}');
}

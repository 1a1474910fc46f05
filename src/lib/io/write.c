/* An instance in the format of the user's choice. */
#include "base/arithmetic.h"
#include "base/limits.h"
#include "base/stream.h"
#include "exact/print.h"
#include "io/span.h"
#include "io/write_atg.h"

typedef struct {
    atg_context *context;
    const atg_instance *instance;
    FILE *stream; /* NULL for a trial, which only finds out whether the writing would succeed */
    buffer text;
    mpq_t scratch;
} writer;

typedef struct {
    const char *start;
    const char *between; /* two points */
    const char *end;
    bool fractions;
} layout;

static const layout table_layout = {"", "\n", "\n", true};
static const layout linestring_layout = {"LINESTRING (", ", ", ")\n", false};
static const layout polygon_layout = {"POLYGON ((", ", ", "))\n", false};

/* Appends a decimal where one is exact, because more programs read decimals than fractions. */
static bool add_decimal(writer *w, const series *c, size_t index) {
    size_t start = w->text.length;
    packed value = series_items(c)[index];
    packed fraction;
    if (value.tag == 1 || (packed_is_decimal(value) && packed_as_fraction(value, &fraction))) {
        series_print(&w->text, c, index);
        return true;
    }
    series_get(c, index, w->scratch);
    if (rational_print_decimal(&w->text, w->scratch) && w->text.length - start <= LIMIT_DIGITS) {
        return true;
    }
    w->text.length = start;
    return false;
}

static atg_status add_number(writer *w, const layout *shape, const series *c, size_t index) {
    if (add_decimal(w, c, index)) {
        return ATG_OK;
    }
    if (!shape->fractions) {
        return DRAFT_FAIL(w->context, &w->instance->terrain, SIZE_MAX,
                          "WKT holds only decimals, and %s has no exact one; use --to atg or "
                          "--to table",
                          series_brief(c, index).text);
    }
    series_print(&w->text, c, index);
    return ATG_OK;
}

static atg_status add_point(writer *w, const layout *shape, const char *before,
                            const atg_points *points, size_t index) {
    enum { BLOCK = 1 << 16 };
    buffer_add_text(&w->text, before);
    TRY(add_number(w, shape, &points->x, index));
    buffer_add_text(&w->text, " ");
    TRY(add_number(w, shape, &points->y, index));
    if (w->stream == NULL) {
        w->text.length = 0;
    }
    return w->text.length < BLOCK ? ATG_OK : stream_drain(w->context, w->stream, &w->text);
}

/* A ring is the terrain and then the line, backwards. Its last point repeats its first. */
static atg_status close_ring(writer *w, const layout *shape) {
    const atg_points *vertices = instance_vertices(w->instance);
    const atg_points *line = &w->instance->line;
    if (!points_same(line, 1, vertices, points_count(vertices) - 1)) {
        TRY(add_point(w, shape, shape->between, line, 1));
    }
    if (!points_same(line, 0, vertices, 0)) {
        TRY(add_point(w, shape, shape->between, line, 0));
    }
    return add_point(w, shape, shape->between, vertices, 0);
}

static atg_status write_points(writer *w, const layout *shape, bool ring) {
    const atg_points *vertices = instance_vertices(w->instance);
    for (size_t i = 0; i < points_count(vertices); i++) {
        TRY(add_point(w, shape, i == 0 ? shape->start : shape->between, vertices, i));
    }
    if (ring) {
        TRY(close_ring(w, shape));
    }
    if (w->stream == NULL) {
        return w->text.failed ? no_memory(w->context) : ATG_OK;
    }
    buffer_add_text(&w->text, shape->end);
    return stream_drain(w->context, w->stream, &w->text);
}

static atg_status write_plain(writer *w, bool wkt, FILE *stream) {
    const atg_instance *instance = w->instance;
    bool ring = instance->polygon;
    if (!ring && (mpq_sgn(instance->up[0]) != 0 || mpq_sgn(instance->up[1]) < 0)) {
        return DRAFT_FAIL(w->context, &instance->terrain, SIZE_MAX,
                          "%s cannot hold the direction `up`, which is not along +y; use --to atg",
                          wkt ? "WKT" : "a table");
    }
    const layout *shape = !wkt ? &table_layout : ring ? &polygon_layout : &linestring_layout;
    if (wkt) {
        TRY(write_points(w, shape, ring));
    }
    w->stream = stream;
    TRY(write_points(w, shape, ring));
    if (!ring && instance_has_line(instance)) {
        context_note(w->context, "%s holds no guard line, so the line from %s to %s is left out",
                     wkt ? "WKT" : "a table", points_label(&instance->line, 0).text,
                     points_label(&instance->line, 1).text);
    } else if (ring && !wkt) {
        context_note(w->context, "the table holds a ring: read it with --polygon");
    }
    return ATG_OK;
}

/* A decimal of the greatest length has a denominator that is one digit too long to write. */
static atg_status check_lengths(atg_context *context, const atg_points *points) {
    for (size_t i = 0; i < 2 * points_count(points); i++) {
        const series *c = i % 2 == 0 ? &points->x : &points->y;
        if (series_items(c)[i / 2].tag == 0) {
            mpq_t view;
            series_view(c, i / 2, view);
            TRY(number_within_limit(context, view));
        }
    }
    return ATG_OK;
}

static atg_status write_as(writer *w, const char *format, FILE *stream) {
    TRY(check_lengths(w->context, instance_vertices(w->instance)));
    TRY(check_lengths(w->context, &w->instance->line));
    if (strcmp(format, "atg") == 0) {
        return write_atg(w->context, w->instance, NULL, NULL, stream, &w->text);
    }
    if (strcmp(format, "table") == 0 || strcmp(format, "wkt") == 0) {
        return write_plain(w, strcmp(format, "wkt") == 0, stream);
    }
    return FAIL(w->context, ATG_ERROR_INPUT, "--to takes atg|table|wkt, not '%s'",
                span_excerpt(span_of(format)).text);
}

atg_status atg_instance_write(atg_context *context, const atg_instance *instance,
                              const char *format, FILE *stream) {
    DEFAULT_FLOATS;
    writer w = {.context = context, .instance = instance};
    mpq_init(w.scratch);
    atg_status status = write_as(&w, format, stream);
    mpq_clear(w.scratch);
    buffer_clear(&w.text);
    return status;
}

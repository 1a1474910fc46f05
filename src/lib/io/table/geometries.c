/* A table whose rows are features of a map layer, each with its geometry as WKT in one cell. */
#include "io/formats.h"
#include "io/plausible.h"
#include "io/table/names.h"
#include "io/table/table.h"
#include "io/wkt.h"

static bool parts_cells(char c) {
    return c == '"' || c == ',' || c == ';' || c == '|' || c == '\t';
}

static bool is_filler(char c) {
    return is_blank(c) || parts_cells(c);
}

static bool is_in_cell(char c) {
    return !parts_cells(c) && !is_line_end(c);
}

typedef struct {
    span text;
    span geometry; /* the first in the row, but a POINT only if it has no other; or empty */
    size_t shapes; /* its geometries that are no POINT */
    size_t line, last_line;
    size_t numbers; /* other cells that are */
} feature;

static bool is_point(span geometry) {
    return span_among(take_while(&geometry, is_letter), "point pointz pointzm");
}

static bool opens_geometry(span text) {
    enum { ENOUGH = 200 };
    return !span_empty(text) && is_letter(*text.at) &&
           looks_like_wkt(
               (span){text.at, span_length(text) > ENOUGH ? text.at + ENOUGH : text.end});
}

static void split_feature(cursor *at, feature *f) {
    while (!span_empty(at->text) && !is_line_end(*at->text.at)) {
        if (is_filler(*at->text.at)) {
            at->text.at++;
        } else if (opens_geometry(at->text)) {
            span geometry = take_geometry(&at->text);
            if (is_point(geometry) ? span_empty(f->geometry) : f->shapes++ == 0) {
                f->geometry = geometry;
            }
        } else {
            f->numbers += cell_is_bare_number(span_trim(take_while(&at->text, is_in_cell)));
        }
    }
}

static bool starts_empty_row(span text) {
    take_while(&text, is_filler);
    return span_empty(text) || is_line_end(*text.at);
}

/* Passes over empty rows and comments. */
static bool next_feature(cursor *at, feature *f) {
    while (!span_empty(at->text) && at->line < at->last) {
        take_while(&at->text, is_blank);
        *f = (feature){.text = at->text, .line = ++at->line};
        if (starts_empty_row(at->text) || *at->text.at == '#' || *at->text.at == '%') {
            take_line(&at->text);
            continue;
        }
        split_feature(at, f);
        f->text.end = at->text.at;
        span inside = f->text;
        for (take_line(&inside); !span_empty(inside); take_line(&inside)) {
            at->line++;
        }
        f->last_line = at->line;
        take_line(&at->text);
        return true;
    }
    return false;
}

/* The first feature with a geometry, if it is among the first few lines, and the line above. */
static bool find_first(cursor *at, feature *first, span *header) {
    enum { NEAR = 10 };
    *header = span_of("");
    for (size_t i = 0; i < NEAR && next_feature(at, first); i++) {
        if (!span_empty(first->geometry)) {
            return true;
        }
        *header = first->text;
    }
    return false;
}

static bool names_a_profile(span header) {
    role first;
    unsigned roles = roles_in_line(header, &first);
    return (roles & (1U << ROLE_DISTANCE | 1U << ROLE_X)) != 0 &&
           (roles & (1U << ROLE_ELEVATION | 1U << ROLE_Y)) != 0;
}

/* A geometry may also be a remark above a profile, or beside each of its rows. */
bool table_holds_geometries(const table *t) {
    cursor at = t->range;
    feature first;
    span header;
    if (t->has_wanted || !find_first(&at, &first, &header)) {
        return false;
    }
    feature next;
    if (next_feature(&at, &next) &&
        (span_empty(next.geometry) ? next_feature(&at, &next) && span_empty(next.geometry)
                                   : names_a_profile(header))) {
        return false;
    }
    return !is_point(first.geometry) || first.numbers < 2;
}

static atg_status read_points(reader *r, cursor *at, feature *f, span header) {
    size_t first_line = f->line;
    bool has_numbers = f->numbers > 0;
    do {
        r->line = f->line;
        if (!is_point(f->geometry)) {
            return reader_expected(r, "a POINT, as in the rows above", f->text);
        }
        r->text = f->geometry;
        TRY(read_wkt_point(r));
    } while (next_feature(at, f));
    buffer_format(&r->draft.source, "table, lines %zu-%zu, wkt, POINT", first_line, r->line);
    r->by_rows = true;
    role named;
    if (!r->track && has_numbers && (roles_in_line(header, &named) >> ROLE_ELEVATION & 1) != 0) {
        r->line = first_line;
        return READ_FAIL(r, "each POINT is a place on a map, and its height is in another column; "
                            "export the coordinates as columns too, and give --track X,Y,Z");
    }
    if (!r->track) {
        doubt_coordinates(r, (assurance){0});
    }
    return ATG_OK;
}

atg_status table_read_geometries(const table *t, bool *ring) {
    reader *r = t->r;
    cursor at = t->range;
    feature first = {0};
    span header;
    find_first(&at, &first, &header);
    if (is_point(first.geometry)) {
        return read_points(r, &at, &first, header);
    }
    if (first.shapes > 1) {
        return TABLE_FAIL(
            t, first.line,
            "the row holds %zu geometries, but a terrain is one line; keep one of them",
            first.shapes);
    }
    size_t count = 1;
    size_t second_line = 0;
    for (feature other; next_feature(&at, &other);) {
        if (!span_empty(other.geometry) && ++count == 2) {
            second_line = other.line;
        }
        TRY(context_poll_at(r->context, at.line));
    }
    if (count > 1) {
        return TABLE_FAIL(t, second_line,
                          "the table holds %zu geometries, one a row, but a terrain is one line; "
                          "--rows %zu:%zu reads the first alone",
                          count, first.line, first.last_line);
    }
    buffer_format(&r->draft.source, "table, line %zu, ", first.line);
    r->text = first.geometry;
    r->line = first.line;
    return read_wkt_geometry(r, ring);
}

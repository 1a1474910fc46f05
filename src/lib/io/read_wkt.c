/* Well-known text: one LINESTRING or POLYGON, in two dimensions. */
#include "io/formats.h"
#include "io/order.h"

typedef struct {
    const char *name;
    int depth; /* of the brackets round its points */
    bool ring;
} geometry;

static const geometry geometries[] = {
    {"LINESTRING", 1, false},      {"LINEARRING", 1, true},   {"POLYGON", 2, true},
    {"MULTILINESTRING", 2, false}, {"MULTIPOLYGON", 3, true},
};

static const geometry *geometry_named(span name) {
    for (size_t i = 0; i < sizeof geometries / sizeof *geometries; i++) {
        if (span_alike(name, span_of(geometries[i].name))) {
            return &geometries[i];
        }
    }
    return NULL;
}

static bool in_word(char c) {
    return !is_space(c) && c != '(' && c != ')' && c != ',' && c != ';';
}

/* A word or one mark; empty at the end of the text. */
static span next_token(reader *r) {
    reader_skip_space(r);
    span token = take_while(&r->text, in_word);
    if (span_empty(token) && !span_empty(r->text)) {
        token.end = ++r->text.at;
    }
    return token;
}

/* Passes over the "SRID=4326;" that PostGIS puts first. */
static span read_type(reader *r) {
    r->line = 1;
    span token = next_token(r);
    span rest = token;
    if (span_among(take_while(&rest, is_letter), "srid") && span_is(next_token(r), ";")) {
        return next_token(r);
    }
    return token;
}

bool looks_like_wkt(span text) {
    reader scout = {.text = text};
    span type = read_type(&scout);
    if (geometry_named(type) == NULL &&
        !span_among(type, "point multipoint geometrycollection circularstring compoundcurve "
                          "curvepolygon triangle tin linestringz linestringm polygonz polygonm")) {
        return false;
    }
    span token = next_token(&scout);
    if (span_among(token, "z m zm")) {
        token = next_token(&scout);
    }
    /* A table may start with "Point (id)". */
    span inside = next_token(&scout);
    return (span_among(token, "empty") && span_empty(inside)) ||
           (span_is(token, "(") &&
            (span_empty(inside) || !is_letter(*inside.at) || geometry_named(inside) != NULL ||
             span_among(inside, "point nan inf")));
}

static atg_status refuse_third_dimension(const reader *r) {
    return READ_FAIL(r, "the points have more than two coordinates; give each as distance and "
                        "elevation alone");
}

static atg_status open_brackets(reader *r, int depth) {
    for (int i = 0; i < depth; i++) {
        span token = next_token(r);
        if (span_among(token, "z m zm")) {
            return refuse_third_dimension(r);
        }
        if (!span_is(token, "(")) {
            return reader_expected(r, "'(' and some points", token);
        }
    }
    return ATG_OK;
}

static atg_status read_coordinate(reader *r, series *to) {
    span token = next_token(r);
    if (span_empty(token) || !in_word(*token.at)) {
        return reader_expected(r, "a point's two coordinates", token);
    }
    return reader_locate(r, number_push(&r->numbers, token, to));
}

/* Reads up to the first closing bracket. */
static atg_status read_points(reader *r) {
    span token;
    do {
        TRY(read_coordinate(r, &r->draft.points.x));
        TRY(read_coordinate(r, &r->draft.points.y));
        TRY(reader_mark_vertex(r));
        token = next_token(r);
    } while (span_is(token, ","));
    numeral n;
    if (numeral_scan(token, SYNTAX_POINT, &n)) {
        return refuse_third_dimension(r);
    }
    return span_is(token, ")") ? ATG_OK : reader_expected(r, "',' or ')'", token);
}

static atg_status refuse_second_part(reader *r, const geometry *type) {
    span x = next_token(r);
    while (span_is(x, "(")) {
        x = next_token(r);
    }
    span y = next_token(r);
    if (span_empty(y)) {
        return reader_expected(r, "some points", y);
    }
    if (type->ring) {
        return refuse_hole(r, x, y);
    }
    return READ_FAIL(r, "a second line starts at (%s, %s); a terrain is one line",
                     span_excerpt(x).text, span_excerpt(y).text);
}

static atg_status close_brackets(reader *r, const geometry *type) {
    for (int i = 1; i < type->depth; i++) {
        span token = next_token(r);
        if (span_is(token, ",")) {
            return refuse_second_part(r, type);
        }
        if (!span_is(token, ")")) {
            return reader_expected(r, "')'", token);
        }
    }
    span token = next_token(r);
    return span_empty(token) ? ATG_OK : reader_expected(r, "nothing after one geometry", token);
}

atg_status read_wkt(reader *r, atg_instance **instance) {
    span name = read_type(r);
    const geometry *type = geometry_named(name);
    if (type == NULL) {
        return reader_expected(r, "a LINESTRING or a POLYGON, in two dimensions", name);
    }
    TRY(open_brackets(r, type->depth));
    TRY(read_points(r));
    if (type->ring && !is_closed(&r->draft)) {
        return READ_FAIL(r, "a WKT ring needs at least four points, and must end at its first, %s",
                         points_label(&r->draft.points, 0).text);
    }
    TRY(close_brackets(r, type));
    buffer_format(&r->draft.source, "wkt, %s", type->name);
    return finish_instance(r, type->ring, instance);
}

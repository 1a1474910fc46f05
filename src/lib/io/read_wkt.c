/* Well-known text: one LINESTRING or POLYGON in two dimensions, or a LINESTRING with heights. */
#include "io/formats.h"
#include "io/order.h"
#include "io/plausible.h"
#include "io/wkt.h"

typedef struct {
    const char *name;
    int depth; /* of the brackets round its points */
    bool ring;
} geometry;

static const geometry geometries[] = {
    {"LINESTRING", 1, false},      {"LINEARRING", 1, true},   {"POLYGON", 2, true},
    {"MULTILINESTRING", 2, false}, {"MULTIPOLYGON", 3, true}, {"COMPOUNDCURVE", 2, false},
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

/* What stands before the first bracket. */
typedef struct {
    span name;
    span tag;           /* Z, M or ZM, as a word or at the end of the name; or empty */
    size_t system;      /* the SRID; or 0 */
    size_t coordinates; /* of each point; 0 until the tag or the first point says */
} heading;

/* PostGIS puts "SRID=4326;" first. */
static span read_system(reader *r, size_t *system) {
    span token = next_token(r);
    span rest = token;
    if (span_among(take_while(&rest, is_letter), "srid") && span_is(next_token(r), ";")) {
        take_char(&rest, '=');
        span_count(rest, system);
        return next_token(r);
    }
    return token;
}

/* The name of no type ends in Z or M. */
static heading read_heading(reader *r) {
    heading h = {0};
    h.name = read_system(r, &h.system);
    h.tag = (span){h.name.end, h.name.end};
    if (span_length(h.name) > 2 && span_among((span){h.name.end - 3, h.name.end}, "25d")) {
        h.name.end -= 3; /* as GDAL and QGIS once named those with Z */
        h.tag = span_of("z");
    }
    for (const char *c = "mz"; *c != '\0' && h.tag.at == h.name.end; c++) {
        if (!span_empty(h.name) && lower_case(h.name.end[-1]) == *c) {
            h.tag.at = --h.name.end;
        }
    }
    reader scout = {.text = r->text};
    if (span_empty(h.tag) && span_among(next_token(&scout), "z m zm")) {
        h.tag = next_token(r);
    }
    h.coordinates = span_empty(h.tag) ? 0 : 2 + span_length(h.tag);
    return h;
}

bool looks_like_wkt(span text) {
    reader scout = {.text = text};
    heading h = read_heading(&scout);
    if (geometry_named(h.name) == NULL &&
        !span_among(h.name, "point multipoint geometrycollection circularstring curvepolygon "
                            "triangle tin")) {
        return false;
    }
    span token = next_token(&scout);
    /* A table may start with "Point (id)". */
    span inside = next_token(&scout);
    return (span_among(token, "empty") && span_empty(inside)) ||
           (span_is(token, "(") &&
            (span_empty(inside) || !is_letter(*inside.at) ||
             span_among(h.name, "geometrycollection") || geometry_named(inside) != NULL ||
             span_among(inside, "point nan inf")));
}

span take_geometry(span *text) {
    span taken = {text->at, text->at};
    for (size_t depth = 0; taken.end != text->end && *taken.end != '"';) {
        char c = *taken.end++;
        depth += c == '(';
        if (c == ')' && depth-- <= 1) {
            break;
        }
    }
    text->at = taken.end;
    return taken;
}

static atg_status open_brackets(reader *r, int depth) {
    for (int i = 0; i < depth; i++) {
        span token = next_token(r);
        if (!span_is(token, "(")) {
            return reader_expected(r, "'(' and some points", token);
        }
    }
    return ATG_OK;
}

enum { MOST_COORDINATES = 4 };

/* The first point says whether the draft is a track. */
static atg_status check_coordinates(reader *r, heading *h, size_t count, bool ring) {
    bool first = points_count(&r->draft.points) + r->nodata.dropped == 0;
    h->coordinates = h->coordinates == 0 ? count : h->coordinates;
    if (count != h->coordinates || (!first && r->track != (count > 2))) {
        return READ_FAIL(r, "this point has %zu coordinates, unlike the others or the type", count);
    }
    if (count > 2 && ring) {
        return READ_FAIL(r, "the polygon's points have more than two coordinates; give each as x "
                            "and y alone");
    }
    if (count == 3 && !span_empty(h->tag) && lower_case(*h->tag.at) == 'm') {
        return READ_FAIL(r, "the points have a measure, M, but no height, Z; a track on a map with "
                            "no height is no profile");
    }
    r->track = count > 2;
    return ATG_OK;
}

/* Sets `after` to the token that follows the point. A measure is passed over. */
static atg_status read_point(reader *r, heading *h, bool ring, span *after) {
    span words[MOST_COORDINATES];
    size_t count = 0;
    size_t line = 0;
    for (*after = next_token(r);
         count < MOST_COORDINATES && !span_empty(*after) && in_word(*after->at);
         *after = next_token(r)) {
        words[count++] = *after;
        line = r->line;
    }
    if (count < 2) {
        return reader_expected(r, "a point's two coordinates", *after);
    }
    size_t next_line = r->line;
    r->line = line;
    if (count != h->coordinates || points_count(&r->draft.points) == 0 || r->track != (count > 2)) {
        TRY(check_coordinates(r, h, count, ring));
    }
    span height = words[count > 2 ? 2 : 1];
    if (r->track && !nodata_is_text(&r->nodata, height)) {
        TRY(reader_locate(r, number_push(&r->numbers, words[1], &r->across)));
    }
    TRY(reader_vertex(r, words[0], height));
    r->line = next_line;
    return ATG_OK;
}

/* Reads up to the first closing bracket. */
static atg_status read_points(reader *r, heading *h, bool ring) {
    span token;
    do {
        TRY(read_point(r, h, ring, &token));
    } while (span_is(token, ","));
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

static bool repeats_point(const reader *r, size_t index) {
    const atg_points *points = &r->draft.points;
    return index > 0 && index < points_count(points) &&
           points_same(points, index, points, index - 1) &&
           (!r->track || series_compare(&r->across, index, &r->across, index - 1) == 0);
}

/* A line may come in parts, each of which starts where the one before it ends. */
static atg_status read_next_part(reader *r, heading *h, const geometry *type) {
    span start = r->text;
    size_t line = r->line;
    size_t joint = points_count(&r->draft.points);
    if (!type->ring && span_is(next_token(r), "(")) {
        TRY(read_points(r, h, false));
        if (repeats_point(r, joint)) {
            return ATG_OK;
        }
    }
    r->text = start;
    r->line = line;
    return refuse_second_part(r, type);
}

static atg_status close_brackets(reader *r, heading *h, const geometry *type) {
    for (int i = 1; i < type->depth; i++) {
        span token = next_token(r);
        for (; span_is(token, ","); token = next_token(r)) {
            TRY(read_next_part(r, h, type));
        }
        if (!span_is(token, ")")) {
            return reader_expected(r, "')'", token);
        }
    }
    return ATG_OK;
}

static atg_status read_ending(reader *r, bool collection) {
    span token = next_token(r);
    if (collection && !span_is(token, ")")) {
        return reader_expected(r, "the collection to end after one geometry", token);
    }
    token = collection ? next_token(r) : token;
    token = span_is(token, ";") ? next_token(r) : token;
    return span_empty(token) ? ATG_OK : reader_expected(r, "nothing after one geometry", token);
}

/* The usual systems in degrees. */
static bool is_geographic(size_t system) {
    static const size_t systems[] = {4326, 4979, 4258, 4269, 4267, 4283, 4230, 4490, 4612,
                                     4617, 4674, 4167, 4171, 4277, 4314, 6668, 7844};
    for (size_t i = 0; i < sizeof systems / sizeof *systems; i++) {
        if (system == systems[i]) {
            return true;
        }
    }
    return false;
}

/* Some programs put an SRID on whatever they export, so the values must be degrees too. */
static atg_status judge_flat_line(reader *r, const heading *h) {
    trend x;
    trend y;
    if (points_count(&r->draft.points) == 0 || option_is(r->context, OPTION_POLYGON, "yes")) {
        return ATG_OK;
    }
    draft_trends(&r->draft, &x, &y);
    if (is_geographic(h->system) && fmax(-x.low, x.high) <= 360 && fmax(-y.low, y.high) <= 180) {
        const char *cause = "so x and y are longitude and latitude, a track on a map with no "
                            "height, which is no profile";
        r->line = draft_lines(&r->draft)[0];
        if (x.first != 0) {
            return READ_FAIL(r, "the SRID is %zu, %s", h->system, cause);
        }
        reader_doubt_axes(r, r->line, "the SRID is %zu, %s", h->system, cause);
    } else {
        doubt_coordinates(r, (assurance){0});
    }
    return ATG_OK;
}

atg_status read_wkt_geometry(reader *r, bool *ring) {
    heading h = read_heading(r);
    bool collection = span_among(h.name, "geometrycollection");
    if (collection) {
        size_t system = h.system;
        TRY(open_brackets(r, 1));
        h = read_heading(r);
        h.system = system;
    }
    const geometry *type = geometry_named(h.name);
    if (type == NULL) {
        return reader_expected(r, "a LINESTRING or a POLYGON", h.name);
    }
    *ring = type->ring;
    TRY(open_brackets(r, type->depth));
    TRY(read_points(r, &h, type->ring));
    if (type->ring && !is_closed(&r->draft)) {
        return READ_FAIL(r, "a WKT ring needs at least four points, and must end at its first%s%s",
                         points_count(&r->draft.points) > 0 ? ", " : "",
                         points_count(&r->draft.points) > 0 ? points_label(&r->draft.points, 0).text
                                                            : "");
    }
    TRY(close_brackets(r, &h, type));
    TRY(read_ending(r, collection));
    buffer_format(&r->draft.source, "wkt, %s%s", type->name, r->track ? " Z" : "");
    return type->ring || r->track ? ATG_OK : judge_flat_line(r, &h);
}

atg_status read_wkt_point(reader *r) {
    heading h = read_heading(r);
    span token;
    TRY(open_brackets(r, 1));
    TRY(read_point(r, &h, false, &token));
    return span_is(token, ")") ? ATG_OK : reader_expected(r, "')'", token);
}

atg_status read_wkt(reader *r, atg_instance **instance) {
    bool ring = false;
    r->line = 1;
    TRY(read_wkt_geometry(r, &ring));
    return finish_instance(r, ring, instance);
}

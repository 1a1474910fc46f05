#include "io/foreign.h"

#define AS_TABLE "a table of distance and elevation"
#define PACKED(tool) "a compressed file; unpack it first, as in `" tool " FILE | atg solve - ...`"
#define SHEET "a spreadsheet; save the sheet as CSV"
#define RASTER "a raster or an image; cut a profile from it in a GIS, and export " AS_TABLE
#define LAYER "a GIS or science data file; export " AS_TABLE ", or one geometry as WKT"
#define GLOBE "in longitude and latitude; export its profile as " AS_TABLE
#define MAGIC(bytes) bytes, sizeof(bytes) - 1

static const struct {
    const char *bytes;
    size_t length;
    const char *what;
} signatures[] = {
    {MAGIC("\x1F\x8B"), PACKED("gzip -dc")},
    {MAGIC("BZh"), PACKED("bzip2 -dc")},
    {MAGIC("\xFD\x37zXZ"), PACKED("xz -dc")},
    {MAGIC("\x28\xB5\x2F\xFD"), PACKED("zstd -dc")},
    {MAGIC("7z\xBC\xAF"), PACKED("7z e -so")},
    {MAGIC("PK\x03\x04"), "a spreadsheet or a zip archive; save the sheet as CSV, or unpack it"},
    {MAGIC("\xD0\xCF\x11\xE0"), SHEET},
    {MAGIC("II*\0"), RASTER},
    {MAGIC("MM\0*"), RASTER},
    {MAGIC("II+\0"), RASTER},
    {MAGIC("MM\0+"), RASTER},
    {MAGIC("\x89PNG"), RASTER},
    {MAGIC("\xFF\xD8\xFF"), RASTER},
    {MAGIC("CDF\x01"), LAYER},
    {MAGIC("CDF\x02"), LAYER},
    {MAGIC("\x89HDF"), LAYER},
    {MAGIC("\x93NUMPY"), LAYER},
    {MAGIC("\0\0\x27\x0A"), LAYER},
    {MAGIC("SQLite format 3\0"), LAYER},
    {MAGIC("%PDF-"), "a PDF; if Ipe made it, `ipetoipe -xml FILE` gives the drawing"},
};

static atg_status refuse(const reader *r, const char *what) {
    return what == NULL ? ATG_OK : READ_FAIL(r, "this is %s", what);
}

static bool has_extension(const reader *r, const char *extensions) {
    const char *dot = strrchr(r->name, '.');
    return dot != NULL && span_among(span_of(dot), extensions);
}

/* A zip archive names its first member at its start, and all of them at its end. */
static bool is_kmz(const reader *r) {
    span rest = r->text;
    if (!take_text(&rest, "PK\x03\x04")) {
        return false;
    }
    span start = span_opening(rest);
    span end = {rest.end - span_length(start), rest.end};
    return has_extension(r, ".kmz") || span_contains(start, ".kml") || span_contains(end, ".kml");
}

atg_status refuse_foreign_bytes(const reader *r) {
    if (is_kmz(r)) {
        return refuse(r, "KMZ, a zipped KML file, " GLOBE);
    }
    for (size_t i = 0; i < sizeof signatures / sizeof *signatures; i++) {
        if (span_length(r->text) >= signatures[i].length &&
            memcmp(r->text.at, signatures[i].bytes, signatures[i].length) == 0) {
            return refuse(r, signatures[i].what);
        }
    }
    return refuse(r, has_extension(r, ".hgt .bil .flt") ? RASTER : NULL);
}

static const char *name_markup(span text) {
    if (span_contains(text, "<gpx")) {
        return "a GPX track, in latitude and longitude; export its profile as " AS_TABLE;
    }
    if (span_contains(text, "<kml") || span_contains(text, "<Placemark") ||
        span_contains(text, "<coordinates>")) {
        return "KML, " GLOBE;
    }
    if (span_contains(text, "<Workbook") || span_contains(text, "<office:document")) {
        return SHEET;
    }
    return "XML or HTML, and no Ipe drawing; export " AS_TABLE;
}

/* A title may start with a bracket too, as in "[km] [m]". */
static bool opens_json(span start) {
    bool object = take_char(&start, '{');
    if (!object && !take_char(&start, '[')) {
        return false;
    }
    take_while(&start, is_space);
    return span_empty(start) || strchr(object ? "\"}" : "\"[]{-0123456789", *start.at) != NULL;
}

/* The header of a grid gives its size and its bounds, a key to a line, in any order. */
static bool opens_grid(span start) {
    enum { LINES = 12, FEWEST_BOUNDS = 2 };
    size_t sizes = 0;
    size_t bounds = 0;
    for (size_t i = 0; i < LINES; i++) {
        span line = span_trim(take_line(&start));
        span key = take_while(&line, is_letter);
        if (!span_empty(line) && (is_blank(*line.at) || *line.at == ':' || *line.at == '=')) {
            sizes += span_among(key, "rows cols nrows ncols columns");
            bounds += span_among(key, "north south east west xllcorner yllcorner xllcenter "
                                      "yllcenter cellsize xmin xmax ymin ymax dx dy");
        }
    }
    return sizes >= 2 && bounds >= FEWEST_BOUNDS;
}

atg_status refuse_foreign_text(const reader *r) {
    span start = span_opening(r->text);
    if (take_char(&start, '<') && span_has(start, '>') &&
        (span_contains(start, "</") || span_contains(start, "/>") || *start.at == '?')) {
        return refuse(r, name_markup(r->text));
    }
    start = span_opening(r->text);
    if (opens_json(start)) {
        return refuse(r, "JSON; export " AS_TABLE ", or one geometry as WKT");
    }
    if (opens_grid(start)) {
        return refuse(r, RASTER);
    }
    span word = take_while(&start, is_letter);
    bool grid = span_among(word, "ncols nrows dsaa") && !span_empty(start) && is_space(*start.at);
    return refuse(r, grid ? RASTER : NULL);
}

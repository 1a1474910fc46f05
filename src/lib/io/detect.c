#include "io/detect.h"

#include "io/encoding.h"
#include "io/foreign.h"
#include "io/formats.h"
#include "io/wkt.h"

const char *const format_names[FORMAT_COUNT] = {"atg", "table", "pol", "line", "wkt", "ipe"};

static format_id by_extension(const char *name) {
    const char *dot = strrchr(name, '.');
    for (format_id format = 0; dot != NULL && format < FORMAT_COUNT; format++) {
        if (span_alike(span_of(dot + 1), span_of(format_names[format]))) {
            return format;
        }
    }
    return FORMAT_TABLE;
}

/* An .atg file is never decoded, because the checker would not decode it. */
static atg_status decode(reader *r) {
    TRY(refuse_foreign_bytes(r));
    TRY(decode_text(r));
    span text = r->text;
    if (looks_like_atg(take_line(&text)) || looks_like_atg(r->text)) {
        return READ_FAIL(r, "an .atg file must be in UTF-8 or ASCII, with LF or CRLF line endings");
    }
    return ATG_OK;
}

/* Whether the text starts with a geometry that is a table's cell: in quotes, or beside others. */
static bool opens_with_cell(span text) {
    take_while(&text, is_space);
    bool quoted = take_char(&text, '"');
    if (quoted || !looks_like_wkt(text)) {
        return quoted && looks_like_wkt(text);
    }
    take_geometry(&text);
    span rest = take_line(&text);
    bool parted = take_char(&rest, ',') || take_char(&rest, ';') || take_char(&rest, '|') ||
                  take_char(&rest, '\t');
    rest = span_trim(rest);
    return parted && !span_empty(rest) && *rest.at != '#';
}

static atg_status by_contents(reader *r, format_id *format) {
    if (looks_like_ipe(r->text)) {
        *format = FORMAT_IPE;
        return ATG_OK;
    }
    *format = by_extension(r->name);
    if (opens_with_cell(r->text)) {
        *format = FORMAT_TABLE;
    } else if (looks_like_wkt(r->text)) {
        *format = FORMAT_WKT;
    } else if (*format == FORMAT_TABLE && looks_like_pol(r->text)) {
        *format = FORMAT_POL;
    }
    return refuse_foreign_text(r);
}

atg_status detect_format(reader *r, format_id *format) {
    for (*format = 0; *format < FORMAT_COUNT; ++*format) {
        if (option_is(r->context, OPTION_FORMAT, format_names[*format])) {
            return *format == FORMAT_ATG ? ATG_OK : decode_text(r);
        }
    }
    *format = FORMAT_ATG;
    if (looks_like_atg(r->text)) {
        return ATG_OK;
    }
    TRY(decode(r));
    return by_contents(r, format);
}

atg_status detect_guards_format(reader *r, format_id *format) {
    *format = looks_like_atg(r->text) ? FORMAT_ATG : FORMAT_TABLE;
    return *format == FORMAT_ATG ? ATG_OK : decode(r);
}

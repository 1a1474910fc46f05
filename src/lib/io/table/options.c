/* The options of a table whose values need parsing. */
#include "io/table/table.h"

/* Cuts `text` at its only `mark`. */
static bool cut(const char *text, char mark, span parts[2]) {
    const char *at = strchr(text, mark);
    if (at == NULL || strchr(at + 1, mark) != NULL) {
        return false;
    }
    parts[0] = span_trim((span){text, at});
    parts[1] = span_trim(span_of(at + 1));
    return true;
}

static atg_status read_range(table *t, const char *text) {
    size_t first = 1;
    span parts[2];
    if (!cut(text, ':', parts) || !(span_empty(parts[0]) || span_count(parts[0], &first)) ||
        !(span_empty(parts[1]) || span_count(parts[1], &t->range.last)) || first == 0 ||
        first > t->range.last) {
        return FAIL(t->r->context, ATG_ERROR_INPUT,
                    "--rows takes FIRST:LAST, in lines from 1, such as 39:1001 or 2:, not '%s'",
                    span_excerpt(span_of(text)).text);
    }
    size_t needed = span_empty(parts[1]) ? first : t->range.last;
    span rest = t->range.text;
    for (size_t line = 0; line < needed; line++) {
        if (span_empty(rest)) {
            return READ_FAIL(t->r, "--rows %s goes past the file's last line, which is %zu",
                             span_excerpt(span_of(text)).text, line);
        }
        if (line < first) {
            t->range.text = rest;
            t->range.line = line;
        }
        take_line(&rest);
    }
    return ATG_OK;
}

static atg_status read_track(table *t, const char *text) {
    const char *comma = strchr(text, ',');
    span rest[2];
    if (t->has_wanted) {
        return FAIL(t->r->context, ATG_ERROR_INPUT,
                    "--track takes the place of --columns; give one");
    }
    if (comma == NULL || !cut(comma + 1, ',', rest) || span_empty(span_trim((span){text, comma})) ||
        span_empty(rest[0]) || span_empty(rest[1])) {
        return FAIL(t->r->context, ATG_ERROR_INPUT,
                    "--track takes X,Y,Z: three names, or three numbers from 1, not '%s'",
                    span_excerpt(span_of(text)).text);
    }
    t->wanted[0] = span_trim((span){text, comma});
    t->wanted[ACROSS] = rest[0];
    t->wanted[1] = rest[1];
    t->has_wanted = t->r->track = true;
    return ATG_OK;
}

atg_status table_read_options(table *t) {
    atg_context *context = t->r->context;
    t->range = (cursor){.text = t->r->text, .last = SIZE_MAX};
    const char *text = option_text(context, OPTION_ROWS);
    if (text != NULL) {
        TRY(read_range(t, text));
    }
    text = option_text(context, OPTION_COLUMNS);
    t->has_wanted = text != NULL;
    if (text != NULL &&
        (!cut(text, ',', t->wanted) || span_empty(t->wanted[0]) || span_empty(t->wanted[1]))) {
        return FAIL(context, ATG_ERROR_INPUT,
                    "--columns takes X,Y: two names, or two numbers from 1, not '%s'",
                    span_excerpt(span_of(text)).text);
    }
    text = option_text(context, OPTION_TRACK);
    return text == NULL ? ATG_OK : read_track(t, text);
}

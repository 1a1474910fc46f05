/* The "Syntax" section of docs/format.md. It accepts just what the checker's own parser does. */
#include "io/formats.h"
#include "io/plain.h"

enum { MOST_WORDS = 6 }; /* one more than any line may have */

typedef struct {
    reader *r;
    size_t count; /* of the current line's words: none at the end of the file */
    span words[MOST_WORDS];
    atg_points line;
    atg_points up;
} parser;

/* Here a lone CR ends no line. */
static span take_atg_line(span *text) {
    const char *feed = memchr(text->at, '\n', span_length(*text));
    span line = {text->at, feed != NULL ? feed : text->end};
    text->at = feed != NULL ? feed + 1 : text->end;
    if (feed != NULL && !span_empty(line) && line.end[-1] == '\r') {
        line.end--;
    }
    return line;
}

/* Moves to the next line that is not ignored. */
static void advance(parser *p) {
    p->count = 0;
    while (p->count == 0 && !span_empty(p->r->text)) {
        span line = span_trim(take_atg_line(&p->r->text));
        p->r->line++;
        if (!take_char(&line, '#')) {
            while (!span_empty(line) && p->count < MOST_WORDS) {
                p->words[p->count++] = take_word(&line);
            }
        }
    }
}

static bool starts_with(const parser *p, const char *keyword) {
    return p->count > 0 && span_is(p->words[0], keyword);
}

bool looks_like_atg(span text) {
    reader scout = {.text = text};
    parser p = {.r = &scout};
    advance(&p);
    return starts_with(&p, "atg");
}

static atg_status refuse_line(const parser *p, const char *expected) {
    span found = p->count == 0 ? span_of("") : (span){p->words[0].at, p->words[p->count - 1].end};
    return reader_expected(p->r, expected, found);
}

static atg_status expect(const parser *p, const char *keyword, size_t words, const char *form) {
    return p->count == words && starts_with(p, keyword) ? ATG_OK : refuse_line(p, form);
}

static atg_status read_version(parser *p) {
    advance(p);
    if (p->count > 1 && span_has(p->words[1], '\r')) {
        return READ_FAIL(p->r, "the lines of an .atg file must end in LF or CRLF, not in CR");
    }
    TRY(expect(p, "atg", 2, "'atg 1'"));
    size_t version;
    if (span_count(p->words[1], &version) && version > 1) {
        return READ_FAIL(p->r,
                         "this is version %s of the .atg format; atg " ATG_VERSION
                         " reads version 1, so it needs a newer release",
                         span_excerpt(p->words[1]).text);
    }
    return span_is(p->words[1], "1") ? ATG_OK : refuse_line(p, "'atg 1'");
}

static atg_status read_line_and_up(parser *p) {
    advance(p);
    TRY(expect(p, "line", 5, "'line x1 y1 x2 y2'"));
    TRY(reader_point(p->r, p->words[1], p->words[2], &p->line));
    TRY(reader_point(p->r, p->words[3], p->words[4], &p->line));
    advance(p);
    if (!starts_with(p, "up")) {
        return reader_point(p->r, span_of("0"), span_of("1"), &p->up);
    }
    TRY(expect(p, "up", 3, "'up ux uy'"));
    TRY(reader_point(p->r, p->words[1], p->words[2], &p->up));
    advance(p);
    return ATG_OK;
}

static atg_status read_row(const parser *p, bool keep) {
    reader *r = p->r;
    if (keep) {
        return reader_vertex(r, p->words[0], p->words[1]);
    }
    TRY(reader_locate(r, number_check(&r->numbers, p->words[0])));
    return reader_locate(r, number_check(&r->numbers, p->words[1]));
}

/* Keeps the next rows, and counts them in `row`, for as long as they are two plain numbers. */
static atg_status keep_plain_rows(reader *r, size_t *row, size_t count) {
    atg_points *points = &r->draft.points;
    packed x;
    packed y;
    for (span s = r->text; *row < count && take_plain(&s, &x) && take_char(&s, ' ') &&
                           take_plain(&s, &y) && (take_char(&s, '\n') || take_text(&s, "\r\n"));
         ++*row) {
        r->text = s;
        r->line++;
        if (!series_push(&points->x, x) || !series_push(&points->y, y)) {
            return no_memory(r->context);
        }
        TRY(reader_mark_vertex(r));
    }
    return ATG_OK;
}

/* The rows go into the draft if this is the `wanted` section. */
static atg_status read_section(parser *p, const char *keyword, const char *wanted) {
    char form[80];
    snprintf(form, sizeof form, "'%s N'", keyword);
    TRY(expect(p, keyword, 2, form));
    size_t count = 0;
    TRY(reader_count(p->r, p->words[1], &count));
    bool keep = strcmp(keyword, wanted) == 0;
    atg_points *points = &p->r->draft.points;
    /* The count is believed only if the text has room for so many of the shortest rows. */
    if (keep && count <= span_length(p->r->text) / (sizeof "0 0\n" - 1) &&
        !(buffer_reserve(&points->x.items, count * sizeof(packed)) &&
          buffer_reserve(&points->y.items, count * sizeof(packed)))) {
        return no_memory(p->r->context);
    }
    advance(p);
    for (size_t i = 0; i < count; advance(p)) {
        if (p->count != 2 || starts_with(p, "guards") || starts_with(p, "witnesses")) {
            snprintf(form, sizeof form, "'x y' for row %zu of the %zu %s", i + 1, count, keyword);
            return refuse_line(p, form);
        }
        TRY(read_row(p, keep));
        i++;
        TRY(keep && !p->r->numbers.doubles ? keep_plain_rows(p->r, &i, count) : ATG_OK);
    }
    return ATG_OK;
}

static atg_status read_file(parser *p, const char *wanted) {
    p->r->numbers.syntax = SYNTAX_ATG;
    TRY(read_version(p));
    TRY(read_line_and_up(p));
    TRY(read_section(p, "vertices", wanted));
    if (starts_with(p, "guards")) {
        TRY(read_section(p, "guards", wanted));
    } else if (strcmp(wanted, "guards") == 0) {
        return refuse_line(p, "the 'guards N' of a certificate");
    }
    if (starts_with(p, "witnesses")) {
        TRY(read_section(p, "witnesses", wanted));
    }
    TRY(expect(p, "end", 1, "the next section or 'end' after the rows that were counted"));
    advance(p);
    return p->count == 0 ? ATG_OK : refuse_line(p, "nothing after 'end'");
}

static atg_status make_instance(const parser *p, atg_instance **instance) {
    reader *r = p->r;
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    atg_points_get(&p->up, 0, x, y);
    buffer_add_text(&r->draft.source, "atg, version 1");
    nodata_describe(&r->nodata, &r->draft.source);
    atg_status status = instance_of_parts(r->context, &r->draft, &p->line, x, y,
                                          option_is(r->context, OPTION_LINE, "drop"), instance);
    mpq_clears(x, y, NULL);
    return status;
}

/* With no place for an instance, reads the guards. */
atg_status read_atg(reader *r, atg_instance **instance) {
    parser p = {.r = r};
    atg_status status = read_file(&p, instance != NULL ? "vertices" : "guards");
    if (status == ATG_OK && instance != NULL) {
        status = make_instance(&p, instance);
    }
    points_clear(&p.line);
    points_clear(&p.up);
    return status;
}

atg_status read_atg_guards(reader *r) {
    return read_atg(r, NULL);
}

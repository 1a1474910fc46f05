#include "io/table/row.h"

#define NO_BREAK_SPACE "\xC2\xA0"

/* A spreadsheet writes "#N/A" or "#DIV/0!" for a value that it lacks. That is no comment. */
static bool starts_comment(span s) {
    static const char *const errors[] = {"N/A",   "NV",    "DIV/0!", "VALUE!", "REF!",
                                         "NAME?", "NULL!", "NUM!",   "WERT!",  "SPILL!"};
    if (!take_char(&s, '#')) {
        return take_char(&s, '%');
    }
    for (size_t i = 0; i < sizeof errors / sizeof *errors; i++) {
        if (take_text(&s, errors[i])) {
            return false;
        }
    }
    return true;
}

static void skip_padding(span *s, char delimiter) {
    while (!span_empty(*s) && is_blank(*s->at) && (*s->at != delimiter || delimiter == ' ')) {
        s->at++;
    }
}

static bool at_row_end(span s) {
    return span_empty(s) || is_line_end(*s.at);
}

static bool ends_cell(char c, char delimiter) {
    return c == delimiter || is_line_end(c) || (c == '\t' && delimiter == ' ');
}

/* A quote that is not closed at the end of a cell is an ordinary character. */
static bool take_quoted(cursor *c, char delimiter, span *entry) {
    span s = {c->text.at + 1, c->text.end};
    do {
        const char *quote = memchr(s.at, '"', span_length(s));
        if (quote == NULL) {
            return false;
        }
        *entry = (span){c->text.at + 1, quote};
        s.at = quote + 1;
    } while (take_char(&s, '"'));
    if (delimiter != ' ') {
        skip_padding(&s, delimiter);
    }
    if (!span_empty(s) && !ends_cell(*s.at, delimiter)) {
        return false;
    }
    span inside = {entry->at, entry->end + 1};
    for (take_line(&inside); !span_empty(inside); take_line(&inside)) {
        c->line++;
    }
    c->text = s;
    return true;
}

/* A comment may follow a number, after a blank. */
static bool is_late_comment(const char *row_start, span rest) {
    span before = rest;
    while (before.at != row_start && is_blank(before.at[-1])) {
        before.at--;
    }
    return before.at != rest.at && before.at != row_start && is_digit(before.at[-1]) &&
           rest.at[-1] == ' ' && starts_comment(rest);
}

static inline span take_plain(span *s, const char *row_start, char delimiter) {
    span entry = {s->at, s->at};
    for (; entry.end != s->end; entry.end++) {
        char c = *entry.end;
        if ((unsigned char)c > '#' && c != delimiter) {
            continue;
        }
        if (ends_cell(c, delimiter)) {
            break;
        }
        if (c == '#' && is_late_comment(row_start, (span){entry.end, s->end})) {
            span rest = {entry.end, s->end};
            s->at = take_line(&rest).end;
            return entry;
        }
    }
    s->at = entry.end;
    return entry;
}

static span trim_cell(span entry) {
    const size_t wide = strlen(NO_BREAK_SPACE);
    size_t before;
    do {
        before = span_length(entry);
        entry = span_trim(entry);
        take_text(&entry, NO_BREAK_SPACE);
        if (span_length(entry) >= wide && memcmp(entry.end - wide, NO_BREAK_SPACE, wide) == 0) {
            entry.end -= wide;
        }
    } while (span_length(entry) < before);
    return entry;
}

/* Leaves the cursor at the line's ending. Returns whether any cell holds something. */
static inline bool split(cursor *c, char delimiter, row *out) {
    bool filled = false;
    out->text.at = c->text.at;
    out->count = 0;
    do {
        skip_padding(&c->text, delimiter);
        if (delimiter == ' ' && at_row_end(c->text)) {
            break;
        }
        span entry;
        if (span_empty(c->text) || *c->text.at != '"' || !take_quoted(c, delimiter, &entry)) {
            entry = take_plain(&c->text, out->text.at, delimiter);
        }
        if (!span_empty(entry) && !(is_digit(*entry.at) && is_digit(entry.end[-1]))) {
            entry = trim_cell(entry);
        }
        filled = filled || !span_empty(entry);
        if (out->count < LIMIT_COLUMNS) {
            out->cells[out->count++] = entry;
        }
    } while (delimiter == ' ' || take_char(&c->text, delimiter));
    out->text.end = c->text.at;
    return filled;
}

bool row_next(cursor *c, char delimiter, row *out) {
    while (!span_empty(c->text) && c->line < c->last) {
        out->line = ++c->line;
        span start = c->text;
        take_while(&start, is_blank);
        out->comment = starts_comment(start);
        if (out->comment) {
            out->text = span_trim(take_line(&c->text));
            out->count = 0;
            return true;
        }
        bool filled = split(c, delimiter, out);
        take_char(&c->text, '\r');
        take_char(&c->text, '\n');
        if (filled) {
            return true;
        }
    }
    return false;
}

void row_split(span line, char delimiter, row *out) {
    cursor c = {.text = line};
    split(&c, delimiter, out);
}

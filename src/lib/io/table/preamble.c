/* The lines above a table's data: titles, a header, a count, or a first row with a fault in it. */
#include "io/table/names.h"
#include "io/table/table.h"

typedef struct {
    size_t words;   /* cells of text */
    size_t numbers; /* sound or faulty */
    size_t names;   /* more than a unit, or a word such as "ground" */
    size_t known;   /* names that have a role */
    size_t wanted;  /* names that the user asks for */
    size_t filled;  /* cells up to the last that is not empty */
    bool label;     /* as in "Points:,963" */
} tally;

/* Looking up names is slow, and no header lies deep within a long text. */
static bool is_searched(const table *t, const row *line) {
    enum { NEAR = 1000 };
    return line->line <= NEAR || line->line + NEAR >= t->first.line;
}

static tally count_cells(const table *t, const row *line) {
    tally n = {0};
    for (size_t i = 0; i < line->count; i++) {
        span entry = line->cells[i];
        cell_kind kind = cell_kind_of(entry);
        if (span_empty(entry)) {
            continue;
        }
        n.filled = i + 1;
        if (kind != CELL_WORD) {
            n.numbers++;
            continue;
        }
        role meaning = is_searched(t, line) ? role_of_name(entry) : ROLE_UNKNOWN;
        n.words++;
        n.names += meaning != ROLE_BLANK;
        n.known += meaning > ROLE_UNKNOWN;
        n.label = n.label || (n.numbers == 0 && (entry.end[-1] == ':' || entry.end[-1] == '='));
        for (size_t axis = 0; t->has_wanted && axis < table_axes(t); axis++) {
            n.wanted += name_matches(entry, t->wanted[axis], false) ||
                        name_matches(entry, t->wanted[axis], true);
        }
    }
    return n;
}

/* Joins each name to a unit in brackets after it; or, in an `aligned` header, to any word that is
 * only one space away. */
static void join_words(row *line, bool aligned) {
    size_t kept = 0;
    for (size_t i = 0; i < line->count; i++) {
        span entry = line->cells[i];
        span *last = kept > 0 ? &line->cells[kept - 1] : NULL;
        bool unit = !span_empty(entry) && (*entry.at == '(' || *entry.at == '[');
        if (last != NULL && (unit || (aligned && span_is((span){last->end, entry.at}, " ")))) {
            last->end = entry.end;
        } else {
            line->cells[kept++] = entry;
        }
    }
    line->count = kept;
}

/* Between blanks, a unit after a number is a cell of its own, and has no name above it. */
static void spread_over_units(const table *t, row *names) {
    size_t named = 0;
    for (size_t i = 0; i < t->first.count; i++) {
        named += !is_length_unit(t->first.cells[i]);
    }
    if (named == t->first.count || named != names->count) {
        return;
    }
    names->count = t->first.count;
    for (size_t i = names->count; i-- > 0;) {
        names->cells[i] = is_length_unit(t->first.cells[i])
                              ? (span){names->text.end, names->text.end}
                              : names->cells[--named];
    }
}

/* Such as "level" or "ground": it has no role, but is no unit or datum either. */
static bool is_vague_name(span entry) {
    span rest = entry;
    span word = take_while(&rest, is_letter);
    return span_length(word) > 2 && role_of_name(entry) == ROLE_BLANK && !is_length_unit(word) &&
           !unit_is_angle(word) && !span_among(word, "above asl amsl msl");
}

/* Whether a line of words with too few names or roles is a header all the same. Unless delimiters
 * set its cells `apart`, it must not read as a title, as "Ground distance" does. */
static bool is_terse_header(const row *line, bool apart) {
    span first = line->cells[0];
    bool timed = name_is_time(first) || span_among(first, "t");
    bool along = role_of_name(first) == ROLE_DISTANCE;
    bool level = name_matches(first, span_of("level"), true);
    for (size_t i = 0; i < line->count; i++) {
        span entry = line->cells[i];
        role meaning = role_of_name(entry);
        bool height = name_hints_at_height(entry);
        if ((apart && is_vague_name(entry)) ||
            (i == 1 && timed && (height || (meaning == ROLE_BLANK && !span_empty(entry)))) ||
            (i == 1 && ((along && height) || (level && meaning == ROLE_DISTANCE)))) {
            return true;
        }
    }
    return false;
}

typedef enum { NO_HEADER, UNKNOWN_NAMES, ONE_KNOWN_NAME, KNOWN_NAMES, WANTED_NAMES } rank;

/* A line that is not `plain` is a comment, or is split unlike the data. It needs known names. */
static rank rank_header(const table *t, const row *line, char delimiter, bool plain) {
    tally n = count_cells(t, line);
    /* Between blanks no cell can be left out, and any title would pass for a longer header. */
    bool fits =
        line->count >= numeric_width(&t->first) && (delimiter != ' ' || n.filled <= t->widest);
    if (!fits) {
        return NO_HEADER;
    }
    if (n.wanted > 0 && n.words >= 2) {
        return WANTED_NAMES;
    }
    if (n.known >= 2) {
        return KNOWN_NAMES;
    }
    if (n.numbers > 0 || n.names == 0) {
        return NO_HEADER;
    }
    if (!plain || n.names < 2) {
        bool terse = !n.label && n.filled == t->first.count &&
                     is_terse_header(line, plain && delimiter != ' ');
        if (!terse) {
            return NO_HEADER;
        }
    }
    return plain && n.known > 0 ? ONE_KNOWN_NAME : UNKNOWN_NAMES;
}

static bool is_comment_mark(char c) {
    return c == '#' || c == '%';
}

/* Splits the line in each likely way, until it is a header for these rows. */
static rank split_header(const table *t, const row *line, row *names) {
    const char ways[] = {t->delimiter, ',', '\t', ';', ' '};
    span text = line->text;
    take_while(&text, is_comment_mark);
    names->line = line->line;
    for (size_t i = 0; i < sizeof ways; i++) {
        bool plain = i == 0 && !line->comment;
        row_split(text, ways[i], names);
        if (ways[i] == ' ') {
            join_words(names, false);
            if (names->count > t->widest) {
                join_words(names, true);
            }
            spread_over_units(t, names);
        }
        rank found = rank_header(t, names, ways[i], plain);
        if (found != NO_HEADER) {
            return found;
        }
    }
    return NO_HEADER;
}

/* Whether a line that is no header for these rows still seems meant as one. */
static bool is_misfit(const table *t, const row *line, const tally *n) {
    role first;
    unsigned roles = roles_in_line(line->text, &first);
    bool several = (roles & (roles - 1)) != 0;
    if (numeric_width(&t->first) > 2) {
        return several || (t->delimiter != ' ' && n->numbers == 0 && n->names >= 2);
    }
    /* Two columns are in doubt only if they may be swapped. A plot's title names y first. */
    return !line->comment && first == ROLE_ELEVATION && (roles >> ROLE_DISTANCE & 1) != 0 &&
           !span_contains(line->text, " vs") && !span_contains(line->text, "rofile");
}

/* A title may hold numbers too. It stands out by its words, unless the rows have words as well. */
static bool may_be_data(const table *t, const row *line, const tally *n) {
    if (n->numbers == 0 || n->label) {
        return false;
    }
    if (n->words <= 1 || n->filled == t->first.count) {
        return true;
    }
    if (cell_kind_of(line->cells[0]) > CELL_WORD &&
        (t->delimiter != ' ' || cell_kind_of(line->cells[1]) > CELL_WORD)) {
        return true;
    }
    for (size_t i = 0; i < t->widest; i++) {
        if (!t->numeric[i]) {
            return n->numbers >= 2 || cell_kind_of(line->cells[0]) > CELL_WORD;
        }
    }
    return false;
}

typedef struct {
    rank best;
    bool after_data; /* rows that --rows leaves out have come since the header */
    span doubt;      /* the first chosen line below the header that may be faulty data */
    size_t doubt_line;
} findings;

static atg_status read_count(table *t, const row *line, bool *is_count) {
    span word = span_trim(line->text);
    size_t count;
    *is_count = span_count(word, &count) && t->count_line == 0;
    if (!*is_count) {
        return ATG_OK;
    }
    t->r->line = t->count_line = line->line;
    return reader_count(t->r, word, &t->count);
}

static atg_status read_line_above(table *t, const row *line, findings *f) {
    bool chosen = line->line > t->range.line;
    bool is_count = false;
    if (chosen && !line->comment) {
        TRY(read_count(t, line, &is_count));
    }
    if (is_count) {
        return ATG_OK;
    }
    if (t->header.count > 0 && !f->after_data && t->unit_row.count == 0 && is_searched(t, line) &&
        table_is_unit_row(line)) {
        t->unit_row = *line;
        return ATG_OK;
    }
    row names;
    rank found = is_searched(t, line) ? split_header(t, line, &names) : NO_HEADER;
    if (found != NO_HEADER && (found >= f->best || f->after_data)) {
        t->header = names;
        t->unit_row.count = 0;
        t->misfit_line = 0;
        *f = (findings){.best = found};
        return ATG_OK;
    }
    tally n = count_cells(t, line);
    if (chosen && f->doubt_line == 0 && may_be_data(t, line, &n)) {
        f->doubt = line->text;
        f->doubt_line = line->line;
    } else if (found != NO_HEADER && chosen) {
        reader_warn(t->r, line->line, "'%s' is passed over, as part of the header",
                    span_excerpt(line->text).text);
    } else if (found == NO_HEADER && f->best < KNOWN_NAMES && is_searched(t, line) &&
               is_misfit(t, line, &n)) {
        t->misfit = line->text;
        t->misfit_line = line->line;
    }
    return ATG_OK;
}

atg_status table_read_preamble(table *t) {
    findings f = {0};
    cursor at = {.text = t->r->text, .last = t->first.line - 1};
    row line;
    while (row_next(&at, t->delimiter, &line)) {
        TRY(context_poll_at(t->r->context, at.line));
        if (table_is_data(t, &line)) {
            f.after_data = true;
        } else {
            TRY(read_line_above(t, &line, &f));
        }
    }
    if (f.doubt_line != 0) {
        return TABLE_FAIL(
            t, f.doubt_line,
            "'%s' may be a title, or a row with a missing or mistyped number; mend "
            "it, start below it with --rows %zu:, or name a missing value with --nodata",
            span_excerpt(f.doubt).text, t->first.line);
    }
    return ATG_OK;
}

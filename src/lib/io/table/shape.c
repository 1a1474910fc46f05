/* A table's delimiter, where its data starts, and which columns hold numbers. */
#include "io/table/table.h"

/* Of two that fit equally well, the earlier wins: a comma or a space may be part of a cell. */
static const struct {
    const char *name;
    char mark;
} delimiters[] = {{"tab", '\t'}, {"semicolon", ';'}, {"bar", '|'}, {"comma", ','}, {"space", ' '}};

enum { DELIMITERS = sizeof delimiters / sizeof *delimiters };

size_t numeric_width(const row *r) {
    size_t width = r->count;
    while (width > 0 && cell_kind_of(r->cells[width - 1]) != CELL_NUMBER) {
        width--;
    }
    return width;
}

static bool has_two_values(const table *t, const row *candidate) {
    size_t values = 0;
    bool gap = false;
    for (size_t i = 0; i < candidate->count && values < 2; i++) {
        span entry = candidate->cells[i];
        bool missing = nodata_is_text(&t->r->nodata, entry);
        gap = gap || (missing && span_empty(entry));
        values += cell_kind_of(entry) == CELL_NUMBER || (missing && !span_empty(entry));
    }
    return values + gap >= 2;
}

static bool starts_with_word(const row *candidate) {
    return cell_kind_of(row_cell(candidate, 0)) == CELL_WORD;
}

bool table_is_data(const table *t, const row *candidate) {
    return has_two_values(t, candidate) && !(t->number_first && starts_with_word(candidate));
}

typedef struct {
    cursor at;
    size_t rows;  /* with two values */
    size_t score; /* one for each of those, and one more if it is as wide as the one before */
    size_t width;
    size_t wordy; /* rows that start with a word */
} trial;

/* Splitting "1,5 2,5" at its commas leaves two numbers, but with rubble between them. */
static bool is_rubble(const row *candidate, char mark) {
    span second = row_cell(candidate, 1);
    return mark == ',' && span_has(second, ' ') && is_digit(*second.at) &&
           cell_kind_of(second) != CELL_WORD &&
           (span_empty(cell_take_unit(&second)) || span_has(second, ' '));
}

static bool try_next_row(table *t, trial *tried, char mark) {
    row *candidate = &t->first;
    if (!row_next_cells(&tried->at, mark, candidate)) {
        return false;
    }
    if (has_two_values(t, candidate) && !is_rubble(candidate, mark)) {
        tried->rows++;
        tried->score += candidate->count == tried->width ? 2 : 1;
        tried->width = candidate->count;
        tried->wordy += starts_with_word(candidate);
    }
    return true;
}

/* A comma can be both the decimal mark and the delimiter only where cells are quoted. */
static bool is_allowed(const table *t, size_t index) {
    const atg_context *context = t->r->context;
    if (!option_is(context, OPTION_DELIMITER, "auto")) {
        return option_is(context, OPTION_DELIMITER, delimiters[index].name);
    }
    return delimiters[index].mark != ',' || !option_is(context, OPTION_DECIMAL, "comma") ||
           span_has(t->range.text, '"');
}

/* The delimiters advance together, so that each is judged on the same lines. */
static void choose_delimiter(table *t) {
    trial trials[DELIMITERS];
    bool allowed[DELIMITERS];
    for (size_t i = 0; i < DELIMITERS; i++) {
        trials[i] = (trial){.at = t->range};
        allowed[i] = is_allowed(t, i);
    }
    size_t most = 0;
    for (bool more = true; more && most < SAMPLE_ROWS;) {
        more = false;
        for (size_t i = 0; i < DELIMITERS; i++) {
            more = (allowed[i] && try_next_row(t, &trials[i], delimiters[i].mark)) || more;
            most = trials[i].rows > most ? trials[i].rows : most;
        }
    }
    size_t best = 0;
    for (size_t i = 1; i < DELIMITERS; i++) {
        best = allowed[i] && (!allowed[best] || trials[i].score > trials[best].score) ? i : best;
    }
    t->delimiter = delimiters[best].mark;
    t->number_first = 2 * trials[best].wordy <= trials[best].rows;
}

static atg_status refuse_without_data(table *t) {
    cursor at = t->range;
    while (row_next_cells(&at, ' ', &t->first)) {
        if (cell_is_clock(t->first.cells[0])) {
            return TABLE_FAIL(t, t->first.line,
                              "'%s' starts with a time, and no line holds two other numbers; time "
                              "is no distance, so this is no profile",
                              span_excerpt(t->first.text).text);
        }
        if (cell_kind_of(t->first.cells[0]) > CELL_WORD) {
            return TABLE_FAIL(t, t->first.line,
                              "expected a row of two numbers, x and y, but found '%s', and no "
                              "other line holds two",
                              span_excerpt(t->first.text).text);
        }
    }
    return TABLE_FAIL(t, t->range.line + 1, "no line holds two numbers, x and y");
}

atg_status table_find_rows(table *t) {
    choose_delimiter(t);
    cursor at = t->range;
    do {
        t->body = at;
        if (!row_next(&at, t->delimiter, &t->first)) {
            return refuse_without_data(t);
        }
    } while (!table_is_data(t, &t->first));
    return ATG_OK;
}

/* What the first two columns have done so far. */
typedef struct {
    size_t index;
    mpq_t second[2]; /* this row's value, and the one before */
    bool rises, falls;
} trend;

static atg_status follow_trend(table *t, const row *current, trend *seen) {
    size_t index = 0;
    t->counts = t->counts && span_count(row_cell(current, 0), &index) &&
                (t->sampled == 0 || index == seen->index + 1);
    seen->index = index;
    if (!t->counts) {
        return ATG_OK;
    }
    span second = row_cell(current, 1);
    number_reader numbers;
    number_reader_init(&numbers, t->r->context);
    numbers.syntax = span_has(second, ',') ? SYNTAX_COMMA : SYNTAX_POINT;
    /* A cell that has no value shows no trend. It is refused later, if it is read at all. */
    atg_status status = number_get(&numbers, second, seen->second[0]);
    if (status == ATG_OK && t->sampled > 0) {
        int step = mpq_cmp(seen->second[0], seen->second[1]);
        seen->rises = seen->rises || step > 0;
        seen->falls = seen->falls || step < 0;
    }
    mpq_set(seen->second[1], seen->second[0]);
    number_reader_clear(&numbers);
    return status == ATG_ERROR_MEMORY ? status : ATG_OK;
}

/* Returns whether every cell is in a column that is known to be numeric. */
static bool mark_numeric(table *t, const row *current) {
    bool all = true;
    t->widest = current->count > t->widest ? current->count : t->widest;
    for (size_t i = 0; i < current->count; i++) {
        t->numeric[i] = t->numeric[i] || cell_kind_of(current->cells[i]) > CELL_WORD;
        all = all && t->numeric[i];
    }
    return all;
}

/* A column counts as text only if it is text all the way down. */
atg_status table_survey(table *t) {
    trend seen = {0};
    mpq_inits(seen.second[0], seen.second[1], NULL);
    t->counts = t->first.count > 2;
    cursor at = t->body;
    row current;
    atg_status status = ATG_OK;
    while (status == ATG_OK && row_next_cells(&at, t->delimiter, &current)) {
        bool sampling = t->sampled < SAMPLE_ROWS;
        if (sampling && !table_is_data(t, &current)) {
            if (numeric_width(&current) == 0) {
                break;
            }
            continue;
        }
        status = context_poll_at(t->r->context, at.line);
        if (status != ATG_OK || (mark_numeric(t, &current) && !sampling)) {
            break;
        }
        if (sampling) {
            status = follow_trend(t, &current, &seen);
            t->sampled++;
        }
    }
    t->counts = t->counts && t->sampled > 1;
    t->second_in_order = !(seen.rises && seen.falls);
    mpq_clears(seen.second[0], seen.second[1], NULL);
    return status;
}

/* A table's rows, once its shape is known. */
#include "io/formats.h"
#include "io/order.h"
#include "io/table/names.h"
#include "io/table/table.h"

typedef struct {
    table *t;
    row current;
    size_t rows;      /* dropped ones included */
    size_t last_line; /* of those */

    bool sure_commas; /* the user has said what commas are for */
    bool warned_of_width, warned_of_quote;
    span units[2]; /* that follow the first row's x and y; or empty */
    buffer plain;  /* a number without its grouping */
} progress;

static bool is_not_digit(char c) {
    return !is_digit(c);
}

/* Adds the way out to the message about a cell that is no number. */
static atg_status advise(const progress *p, span entry, size_t axis) {
    const table *t = p->t;
    atg_context *context = t->r->context;
    const char *cause = span_empty(entry) ? "the cell is empty or missing" : context->message;
    context_say(context, "column %zu: %s", t->columns[axis] + 1, cause);
    cause = context->message;
    if (cell_kind_of(entry) == CELL_NUMBER) {
        bool comma = t->r->numbers.syntax == SYNTAX_COMMA;
        return READ_FAIL(t->r,
                         "%s with a decimal %s; --decimal point or --decimal comma names the mark, "
                         "and allows grouped thousands",
                         cause, comma ? "comma" : "point");
    }
    if (p->rows > 0 && numeric_width(&p->current) == 0) {
        return READ_FAIL(t->r, "%s; if the table ends above this line, give --rows %zu:%zu", cause,
                         t->first.line, p->last_line);
    }
    const char *others = t->widest > 2 ? "; --columns chooses other columns" : "";
    span rest = entry;
    take_while(&rest, is_not_digit);
    if (!span_empty(rest)) {
        return READ_FAIL(t->r, "%s%s", cause, others);
    }
    return READ_FAIL(t->r, "%s; --nodata '%s' drops such rows%s", cause, span_excerpt(entry).text,
                     others);
}

static span without_grouping(progress *p, span entry) {
    number_syntax syntax = p->t->r->numbers.syntax;
    p->plain.length = 0;
    buffer_add_text(&p->plain, take_sign(&entry, syntax) ? "-" : "");
    for (; !span_empty(entry); entry.at++) {
        if (is_digit(*entry.at) || *entry.at == (syntax == SYNTAX_COMMA ? ',' : '.')) {
            buffer_add(&p->plain, entry.at, 1);
        }
    }
    return span_of(buffer_text(&p->plain));
}

/* Without the user's word, "1,234" may have decimals, and "1 234" between tabs may be two cells. */
static bool may_ungroup(const table *t, span entry) {
    number_syntax syntax = t->r->numbers.syntax;
    numeral n;
    return cell_is_grouped(entry, syntax) && (!option_is(t->r->context, OPTION_DECIMAL, "auto") ||
                                              !(numeral_scan(entry, other_mark(syntax), &n) ||
                                                (t->delimiter != ';' && span_has(entry, ' '))));
}

static atg_status push_cell(progress *p, span entry, size_t axis, series *to) {
    reader *r = p->t->r;
    atg_status status = number_push(&r->numbers, entry, to);
    numeral n;
    if (status == ATG_ERROR_INPUT && !numeral_scan(entry, r->numbers.syntax, &n)) {
        if (!may_ungroup(p->t, entry)) {
            return advise(p, entry, axis);
        }
        span plain = without_grouping(p, entry);
        status = p->plain.failed ? no_memory(r->context) : number_push(&r->numbers, plain, to);
    }
    return reader_locate(r, status);
}

/* A cell too many or too few may have moved the others into the wrong columns. */
static atg_status check_width(progress *p) {
    const table *t = p->t;
    size_t width = numeric_width(&p->current);
    bool bounded = t->header.count > 0 && t->delimiter != ' ';
    size_t expected = bounded ? t->header.count : numeric_width(&t->first);
    if (p->warned_of_width || (bounded ? width <= expected : width == expected)) {
        return ATG_OK;
    }
    size_t model = bounded ? t->header.line : t->first.line;
    if (!t->has_wanted) {
        return READ_FAIL(t->r,
                         "this row's numbers fill %zu columns, but line %zu has %zu; mend it, or "
                         "give --columns %zu,%zu if those are right in every row",
                         width, model, expected, t->columns[0] + 1, t->columns[1] + 1);
    }
    reader_warn(t->r, p->current.line, "this row's numbers fill %zu columns, but line %zu has %zu",
                width, model, expected);
    p->warned_of_width = true;
    return ATG_OK;
}

/* Nobody writes the height 50 as in "1,050". */
static atg_status check_comma(const progress *p, span x, span y) {
    span both = {x.at, y.end};
    if (x.end + 1 == y.at && *x.end == ',' && cell_is_grouped(both, SYNTAX_POINT)) {
        return READ_FAIL(p->t->r,
                         "'%s' may be one number or two; if commas part the cells, give "
                         "--delimiter comma",
                         span_excerpt(both).text);
    }
    return ATG_OK;
}

/* A spreadsheet's row of totals has numbers in the right columns, but is no point. */
static atg_status check_label(const progress *p) {
    const table *t = p->t;
    for (size_t i = 0; i < t->columns[0] && i < t->columns[1] && t->range.last == SIZE_MAX; i++) {
        span label = p->current.cells[i];
        span word = take_while(&label, is_letter);
        if (!span_empty(word) && span_among(word, "total totals sum mean average summe") &&
            !take_char(&label, ' ')) {
            return READ_FAIL(t->r,
                             "'%s' marks a summary, not a point; choose the lines to read with "
                             "--rows FIRST:LAST",
                             span_excerpt(p->current.cells[i]).text);
        }
    }
    return ATG_OK;
}

/* Between blanks, a unit after a number is a cell of its own. Units are not converted. */
static atg_status check_units(const progress *p) {
    for (size_t axis = 0; axis < 2; axis++) {
        span unit = row_cell(&p->current, p->t->columns[axis] + 1);
        if (!span_empty(p->units[axis]) && !span_empty(unit) &&
            !name_matches(unit, p->units[axis], false)) {
            return READ_FAIL(p->t->r,
                             "the unit changes from '%s' to '%s'; write one unit throughout",
                             span_excerpt(p->units[axis]).text, span_excerpt(unit).text);
        }
    }
    return ATG_OK;
}

static atg_status read_row(progress *p) {
    const table *t = p->t;
    atg_points *points = &t->r->draft.points;
    span x = row_cell(&p->current, t->columns[0]);
    span y = row_cell(&p->current, t->columns[1]);
    if (table_is_nodata_text(t, x) ||
        (table_is_nodata_text(t, y) && cell_kind_of(x) == CELL_NUMBER)) {
        return ATG_OK;
    }
    TRY(push_cell(p, x, 0, &points->x));
    TRY(push_cell(p, y, 1, &points->y));
    TRY(check_label(p));
    TRY(check_units(p));
    if (p->current.count != t->first.count) {
        TRY(check_width(p));
    }
    if (*y.at == '0' && !p->sure_commas) {
        TRY(check_comma(p, x, y));
    }
    size_t last = points_count(points) - 1;
    if (series_count(&t->nodata_value) > 0 &&
        series_compare(&points->y, last, &t->nodata_value, 0) == 0) {
        series_shorten(&points->x, last);
        series_shorten(&points->y, last);
        return ATG_OK;
    }
    return reader_mark_vertex(t->r);
}

static atg_status read_rows(progress *p) {
    const table *t = p->t;
    for (size_t axis = 0; axis < 2; axis++) {
        span word = row_cell(&t->first, t->columns[axis] + 1);
        bool unit = span_among(word, "m km cm mm ft mi");
        p->units[axis] = unit ? word : span_of("");
    }
    cursor at = t->body;
    while (row_next_cells(&at, t->delimiter, &p->current)) {
        t->r->line = p->current.line;
        TRY(read_row(p));
        p->rows++;
        p->last_line = at.line;
        /* Two stray quotes would hide the rows between them. */
        if (at.line != p->current.line && !p->warned_of_quote) {
            reader_warn(t->r, p->current.line, "a quoted cell runs on to line %zu", at.line);
            p->warned_of_quote = true;
        }
    }
    if (t->count_line != 0 && t->count != p->rows && t->range.last == SIZE_MAX) {
        return TABLE_FAIL(t, t->count_line,
                          "the count is %zu, but %zu rows follow; if it is no count, or is wrong, "
                          "start below it with --rows %zu:",
                          t->count, p->rows, t->count_line + 1);
    }
    return ATG_OK;
}

static void describe(const progress *p) {
    const table *t = p->t;
    draft *d = &t->r->draft;
    buffer_format(&d->source, "table, lines %zu-%zu, columns", t->first.line, p->last_line);
    for (size_t axis = 0; axis < 2; axis++) {
        span name = row_cell(&t->header, t->columns[axis]);
        buffer_format(&d->source, "%s %zu", axis == 0 ? "" : " and", t->columns[axis] + 1);
        if (!span_empty(name)) {
            buffer_format(&d->source, " \"%s\"", span_excerpt(name).text);
            snprintf(t->r->axes[axis], AXIS_NAME_SIZE, "%s", span_excerpt(name).text);
        }
    }
    if (t->r->numbers.syntax == SYNTAX_COMMA) {
        buffer_add_text(&d->source, ", decimal commas");
    }
    if (t->has_nodata) {
        buffer_format(&d->source, ", %zu dropped as no data", p->rows - points_count(&d->points));
    }
}

static void warn_of_depth(const table *t) {
    span name = row_cell(&t->header, t->columns[1]);
    if (name_matches(name, span_of("depth"), true)) {
        reader_warn(t->r, t->header.line,
                    "'%s' is read as a height, so that a greater value is higher",
                    span_excerpt(name).text);
    }
}

static atg_status read_points(table *t, progress *p) {
    TRY(table_read_options(t));
    TRY(table_find_rows(t));
    TRY(table_survey(t));
    TRY(table_read_preamble(t));
    TRY(table_choose_columns(t));
    TRY(table_choose_decimal(t));
    TRY(table_raise_doubts(t));
    TRY(read_rows(p));
    describe(p);
    warn_of_depth(t);
    warn_of_nodata(t->r);
    return ATG_OK;
}

atg_status read_table(reader *r, atg_instance **instance) {
    table t = {.r = r};
    progress p = {.t = &t, .sure_commas = !option_is(r->context, OPTION_DELIMITER, "auto")};
    atg_status status = read_points(&t, &p);
    series_clear(&t.nodata_value);
    buffer_clear(&p.plain);
    TRY(status);
    /* That is a .line file, which standard input has no name to show. */
    bool ring = t.count_line != 0 && t.header.count == 0 && is_closed(&r->draft) &&
                !option_is(r->context, OPTION_SORT, "yes");
    return finish_instance(r, ring, instance);
}

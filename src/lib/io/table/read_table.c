/* A table's rows, once its shape is known. */
#include "io/formats.h"
#include "io/order.h"
#include "io/table/names.h"
#include "io/table/values.h"

typedef struct {
    table *t;
    row current;
    size_t rows;      /* dropped ones included */
    size_t last_line; /* of those */

    bool sure_commas; /* the user has said what commas are for */
    bool warned_of_width, warned_of_quote;
    span words[2]; /* units that are cells of their own, after the first row's x and y; or empty */
    buffer plain;  /* a number without its grouping */

    bool dressed;                 /* some cell has had a unit, or was a station */
    span units[MOST_AXES];        /* in this row's cells */
    span first_units[MOST_AXES];  /* in the first cell of each column that is not a bare 0 */
    size_t unit_lines[MOST_AXES]; /* where those are; or 0 */
    size_t station_digits;        /* 0 before the first station */

    sample sample;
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
    if (cell_is_bare_number(entry)) {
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

/* Keeps the sign, the digits and the decimal mark. */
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

/* "1+00" is 100 in feet, and "1+000" is 1000 in metres. */
static atg_status spell_station(progress *p, span entry, const station *found, span *plain) {
    if (p->station_digits != 0 && p->station_digits != found->digits) {
        return READ_FAIL(p->t->r,
                         "the station '%s' has %zu digits after its plus, but those above have %zu",
                         span_excerpt(entry).text, found->digits, p->station_digits);
    }
    p->station_digits = found->digits;
    p->plain.length = 0;
    buffer_add_text(&p->plain, found->negative ? "-" : "");
    buffer_add(&p->plain, found->head.at, span_length(found->head));
    buffer_add(&p->plain, found->tail.at, span_length(found->tail));
    *plain = span_of(buffer_text(&p->plain));
    return ATG_OK;
}

/* For a cell that may be more than a plain number. */
static atg_status push_dressed(progress *p, span entry, size_t axis, series *to) {
    reader *r = p->t->r;
    span plain = entry;
    p->units[axis] = cell_take_unit(&plain);
    p->dressed = p->dressed || !span_empty(p->units[axis]);
    numeral n;
    station found;
    if (axis == 0 && cell_is_station(plain, &found)) {
        p->dressed = true;
        TRY(spell_station(p, entry, &found, &plain));
    } else if (may_ungroup(p->t, plain) && !numeral_scan(plain, r->numbers.syntax, &n)) {
        plain = without_grouping(p, plain);
    }
    atg_status status =
        p->plain.failed ? no_memory(r->context) : number_push(&r->numbers, plain, to);
    if (status == ATG_ERROR_INPUT && !numeral_scan(plain, r->numbers.syntax, &n)) {
        return advise(p, plain, axis);
    }
    return reader_locate(r, status);
}

static inline atg_status push_cell(progress *p, span entry, size_t axis, series *to) {
    atg_status status = p->dressed ? ATG_ERROR_INPUT : number_push(&p->t->r->numbers, entry, to);
    return status == ATG_ERROR_INPUT ? push_dressed(p, entry, axis, to)
                                     : reader_locate(p->t->r, status);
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

/* Units are not converted. */
static atg_status refuse_units(const reader *r, span first, span unit) {
    return READ_FAIL(r, "the unit changes from '%s' to '%s'; write one unit throughout",
                     span_excerpt(first).text, span_excerpt(unit).text);
}

/* Between blanks, a unit after a number is a cell of its own. */
static atg_status check_units(const progress *p) {
    for (size_t axis = 0; axis < 2; axis++) {
        span unit = row_cell(&p->current, p->t->columns[axis] + 1);
        if (!span_empty(p->words[axis]) && !span_empty(unit) &&
            !name_matches(unit, p->words[axis], false)) {
            return refuse_units(p->t->r, p->words[axis], unit);
        }
    }
    return ATG_OK;
}

/* Each column keeps to one unit, though a 0 needs none. */
static atg_status check_cell_units(progress *p) {
    reader *r = p->t->r;
    for (size_t axis = 0; axis < table_axes(p->t); axis++) {
        span first = p->first_units[axis];
        span unit = p->units[axis];
        if (span_is(row_cell(&p->current, p->t->columns[axis]), "0")) {
            continue;
        }
        if (p->unit_lines[axis] == 0) {
            p->first_units[axis] = unit;
            p->unit_lines[axis] = r->line;
            continue;
        }
        if (span_length(first) == span_length(unit) && span_alike(first, unit)) {
            continue;
        }
        if (!span_empty(first) && !span_empty(unit)) {
            return refuse_units(r, first, unit);
        }
        size_t lines[2] = {p->unit_lines[axis], r->line};
        return TABLE_FAIL(p->t, lines[span_empty(first)],
                          "column %zu has the unit '%s' here, but none on line %zu; write one unit "
                          "throughout",
                          p->t->columns[axis] + 1,
                          span_excerpt(span_empty(first) ? unit : first).text,
                          lines[!span_empty(first)]);
    }
    return ATG_OK;
}

/* A whole number alone, with just so many rows after it, counts another chain. */
static atg_status check_second_count(const progress *p, cursor at) {
    const table *t = p->t;
    size_t count = 0;
    size_t rows = 0;
    row next;
    if (!span_count(p->current.cells[0], &count) || count < 2) {
        return ATG_OK;
    }
    while (rows <= count && row_next_cells(&at, t->delimiter, &next) && next.count > 1) {
        rows++;
    }
    if (rows != count || (t->count_line == 0 && t->r->nodata.given)) {
        return ATG_OK;
    }
    if (is_closed(&t->r->draft)) {
        return READ_FAIL(t->r, "the file holds several counted chains: the polygon has a hole or a "
                               "second part, which starts here; a monotone mountain is one ring");
    }
    return READ_FAIL(t->r,
                     "the file holds several counted chains, and the second starts here; --rows "
                     "%zu:%zu reads the first",
                     t->first.line, p->last_line);
}

static atg_status read_row(progress *p) {
    const table *t = p->t;
    reader *r = t->r;
    atg_points *points = &r->draft.points;
    span x = row_cell(&p->current, t->columns[0]);
    span y = row_cell(&p->current, t->columns[1]);
    if (nodata_is_text(&r->nodata, x) ||
        (nodata_is_text(&r->nodata, y) && cell_kind_of(x) == CELL_NUMBER)) {
        return reader_drop_vertex(r);
    }
    TRY(push_cell(p, x, 0, &points->x));
    if (r->track) {
        TRY(push_cell(p, row_cell(&p->current, t->columns[ACROSS]), ACROSS, &r->across));
    }
    TRY(push_cell(p, y, 1, &points->y));
    TRY(check_label(p));
    TRY(check_units(p));
    if (p->current.count != t->first.count) {
        TRY(check_width(p));
    }
    if (*y.at == '0' && !p->sure_commas) {
        TRY(check_comma(p, x, y));
    }
    bool unsettled = p->unit_lines[0] == 0 || p->unit_lines[1] == 0;
    if ((p->dressed || unsettled) &&
        !nodata_is_height(&r->nodata, &points->y, points_count(points) - 1)) {
        TRY(check_cell_units(p));
    }
    return reader_mark_vertex(r);
}

static atg_status read_rows(progress *p) {
    const table *t = p->t;
    for (size_t axis = 0; axis < 2; axis++) {
        span word = row_cell(&t->first, t->columns[axis] + 1);
        bool unit = is_length_unit(word);
        p->words[axis] = unit ? word : span_of("");
    }
    cursor at = t->body;
    while (row_next_cells(&at, t->delimiter, &p->current)) {
        t->r->line = p->current.line;
        t->r->text = at.text;
        if (p->current.count == 1) {
            TRY(check_second_count(p, at));
        }
        TRY(read_row(p));
        sample_offer(&p->sample, &p->current, p->rows);
        p->rows++;
        p->last_line = at.line;
        /* Two stray quotes would hide the rows between them. */
        if (at.line != p->current.line && !p->warned_of_quote) {
            reader_warn(t->r, p->current.line, "a quoted cell runs on to line %zu", at.line);
            p->warned_of_quote = true;
        }
    }
    if (p->sample.rows.failed) {
        return no_memory(t->r->context);
    }
    if (t->count_line != 0 && t->count != p->rows && t->range.last == SIZE_MAX) {
        return TABLE_FAIL(t, t->count_line,
                          "the count is %zu, but %zu rows follow; if it is no count, or is wrong, "
                          "start below it with --rows %zu:",
                          t->count, p->rows, t->count_line + 1);
    }
    return ATG_OK;
}

static void describe_column(const table *t, const char *before, size_t axis) {
    buffer *source = &t->r->draft.source;
    span name = row_cell(&t->header, t->columns[axis]);
    buffer_format(source, "%s %zu", before, t->columns[axis] + 1);
    if (!span_empty(name)) {
        buffer_format(source, " \"%s\"", span_excerpt(name).text);
    }
}

static void describe(const progress *p) {
    const table *t = p->t;
    buffer *source = &t->r->draft.source;
    buffer_format(source, "table, lines %zu-%zu, columns", t->first.line, p->last_line);
    describe_column(t, "", 0);
    if (t->r->track) {
        describe_column(t, ",", ACROSS);
    }
    describe_column(t, " and", 1);
    if (t->r->numbers.syntax == SYNTAX_COMMA) {
        buffer_add_text(source, ", decimal commas");
    }
    if (p->station_digits != 0) {
        buffer_format(source, ", stations of %d", p->station_digits == 2 ? 100 : 1000);
    }
    table_name_axes(t);
}

bool table_is_ring(const table *t) {
    return t->count_line != 0 && t->header.count == 0 && !t->r->track && is_closed(&t->r->draft) &&
           !option_is(t->r->context, OPTION_SORT, "yes");
}

static atg_status read_points(table *t, progress *p, bool *ring) {
    TRY(table_read_options(t));
    if (table_holds_geometries(t)) {
        return table_read_geometries(t, ring);
    }
    if (option_text(t->r->context, OPTION_ROWS) == NULL) {
        TRY(refuse_counted_chains(t->r));
    }
    TRY(table_find_rows(t));
    TRY(table_survey(t));
    TRY(table_read_preamble(t));
    TRY(table_choose_columns(t));
    table_find_units(t);
    TRY(table_choose_decimal(t));
    TRY(table_raise_doubts(t));
    TRY(read_rows(p));
    describe(p);
    t->r->by_rows = true;
    *ring = table_is_ring(t);
    return table_judge_values(t, &p->sample);
}

atg_status read_table(reader *r, atg_instance **instance) {
    table t = {.r = r, .header.text = span_of(""), .unit_row.text = span_of("")};
    progress p = {.t = &t, .sure_commas = !option_is(r->context, OPTION_DELIMITER, "auto")};
    bool ring = false;
    atg_status status = read_points(&t, &p, &ring);
    buffer_clear(&p.plain);
    sample_clear(&p.sample);
    TRY(status);
    return finish_instance(r, ring, instance);
}

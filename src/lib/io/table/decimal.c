/* Whether a table's decimal mark is a point or a comma. */
#include "io/table/table.h"

/* Whether the mark in this cell can only be a decimal one. In "1,234" it may group thousands. */
static bool proves(span entry, number_syntax syntax) {
    numeral n;
    station found;
    if (cell_is_station(entry, &found)) {
        return span_has(found.tail, syntax == SYNTAX_COMMA ? ',' : '.');
    }
    return span_has(entry, syntax == SYNTAX_COMMA ? ',' : '.') &&
           (numeral_scan(entry, syntax, &n) || cell_is_grouped(entry, syntax)) &&
           !cell_is_grouped(entry, other_mark(syntax));
}

/* Spreadsheets that group thousands with points part their cells with these. */
static bool may_group_with_points(const table *t) {
    return t->delimiter == ';' || t->delimiter == '\t';
}

static bool is_doubtful(const table *t, span entry) {
    numeral n;
    return (span_has(entry, ',') && numeral_scan(entry, SYNTAX_COMMA, &n)) ||
           (may_group_with_points(t) && span_has(entry, '.') &&
            numeral_scan(entry, SYNTAX_POINT, &n));
}

/* Whether no cell can be in doubt, by a test that is quick on a long file. */
static bool is_plain(const table *t) {
    span text = t->body.text;
    return !span_has(text, t->delimiter == ',' ? '"' : ',') &&
           (!may_group_with_points(t) || !span_has(text, '.'));
}

/* "1,5 2,5" is also how two points are written. One cell with no comma rules that out. */
static bool may_be_points(const table *t) {
    cursor at = t->body;
    row current;
    while (row_next_cells(&at, t->delimiter, &current)) {
        if (!span_has(row_cell(&current, t->columns[0]), ',') ||
            !span_has(row_cell(&current, t->columns[1]), ',')) {
            return false;
        }
    }
    return true;
}

static atg_status choose_comma(table *t) {
    t->r->numbers.syntax = SYNTAX_COMMA;
    if (t->delimiter == ' ' && t->header.count == 0 && may_be_points(t)) {
        return TABLE_FAIL(t, t->first.line,
                          "'%s' may be one point with decimal commas, or several points; give "
                          "--decimal comma, or put one point on each line",
                          span_excerpt(t->first.text).text);
    }
    return ATG_OK;
}

static atg_status infer(table *t) {
    span doubt = span_of("");
    size_t doubt_line = 0;
    cursor at = t->body;
    row current;
    while (row_next_cells(&at, t->delimiter, &current)) {
        TRY(context_poll_at(t->r->context, at.line));
        for (size_t axis = 0; axis < table_axes(t); axis++) {
            span entry = row_cell(&current, t->columns[axis]);
            cell_take_unit(&entry);
            if (proves(entry, SYNTAX_POINT)) {
                return ATG_OK;
            }
            if (proves(entry, SYNTAX_COMMA)) {
                return choose_comma(t);
            }
            if (doubt_line == 0 && is_doubtful(t, entry)) {
                doubt = entry;
                doubt_line = current.line;
            }
        }
    }
    if (doubt_line == 0) {
        return ATG_OK;
    }
    /* Tabs go with decimal points just as often. */
    if (t->delimiter == '\t' && span_has(doubt, '.')) {
        reader_warn(t->r, doubt_line,
                    "the point in '%s' is read as a decimal point; if it groups "
                    "thousands, give --decimal comma",
                    span_excerpt(doubt).text);
        return ATG_OK;
    }
    return TABLE_FAIL(t, doubt_line,
                      "the mark in '%s' may start decimals or group thousands; name the decimal "
                      "mark with --decimal comma or --decimal point",
                      span_excerpt(doubt).text);
}

atg_status table_choose_decimal(table *t) {
    if (option_is(t->r->context, OPTION_DECIMAL, "auto")) {
        return is_plain(t) ? ATG_OK : infer(t);
    }
    if (option_is(t->r->context, OPTION_DECIMAL, "comma")) {
        t->r->numbers.syntax = SYNTAX_COMMA;
    }
    return ATG_OK;
}

/* Lines that are read by the rules, but that their author may have meant otherwise. */
#include "io/table/table.h"

/* Data-frame libraries head unnamed columns 0, 1, ..., after an empty cell if they write an index.
 */
static bool numbers_the_columns(const row *first) {
    size_t start = span_empty(row_cell(first, 0));
    return span_is(row_cell(first, start), "0") && span_is(row_cell(first, start + 1), "1");
}

/* With no index that row is a fair point, so it is doubted only above decimals in both columns. */
static atg_status doubt_first_row(const table *t) {
    if (t->header.count > 0 || t->range.line > 0 || !numbers_the_columns(&t->first)) {
        return ATG_OK;
    }
    size_t line = t->first.line;
    if (span_empty(row_cell(&t->first, 0)) && t->columns[0] == 0) {
        return TABLE_FAIL(
            t, line, "this row seems to number the columns; if so, give --rows %zu:", line + 1);
    }
    cursor at = t->body;
    row second;
    row_next_cells(&at, t->delimiter, &second);
    if (t->delimiter == ',' && row_next_cells(&at, ',', &second) &&
        span_has(row_cell(&second, t->columns[0]), '.') &&
        span_has(row_cell(&second, t->columns[1]), '.')) {
        reader_warn(
            t->r, line,
            "this row is read as a point; if it numbers the columns, give --rows %zu:", line + 1);
    }
    return ATG_OK;
}

static bool is_hash(char c) {
    return c == '#';
}

/* A spreadsheet fills a cell with hashes when its number is too wide to show. */
static bool is_overflow(span entry) {
    return span_length(take_while(&entry, is_hash)) >= 3 && span_empty(entry);
}

/* A row whose first cell is such a marker, or a label such as "#1", looks like a comment. */
static atg_status doubt_comments(const table *t) {
    if (!span_has(t->range.text, '#')) {
        return ATG_OK;
    }
    cursor at = t->range;
    row line;
    row cells;
    while (row_next(&at, t->delimiter, &line)) {
        TRY(context_poll_at(t->r->context, at.line));
        if (!line.comment) {
            continue;
        }
        row_split(line.text, t->delimiter, &cells);
        size_t numbers = (size_t)(cell_kind_of(row_cell(&cells, t->columns[0])) == CELL_NUMBER) +
                         (size_t)(cell_kind_of(row_cell(&cells, t->columns[1])) == CELL_NUMBER);
        if (cells.count != t->first.count || numbers == 0) {
            continue;
        }
        if (numbers == 1 && t->delimiter != ' ' && is_overflow(cells.cells[0])) {
            return TABLE_FAIL(t, line.line,
                              "'%s' is how a spreadsheet shows a number that does not fit; widen "
                              "the column and export again",
                              span_excerpt(cells.cells[0]).text);
        }
        if (numbers == 2 && !span_is(cells.cells[0], "#")) {
            reader_warn(t->r, line.line, "'%s' is skipped as a comment, but looks like a row",
                        span_excerpt(line.text).text);
            break;
        }
    }
    return ATG_OK;
}

atg_status table_raise_doubts(const table *t) {
    TRY(doubt_first_row(t));
    return doubt_comments(t);
}

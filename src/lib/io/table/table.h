/* What is known of a table. Each step below adds to it, in this order; docs/input.md has the rules.
 */
#ifndef IO_TABLE_TABLE_H
#define IO_TABLE_TABLE_H

#include "io/reader.h"
#include "io/table/cell.h"
#include "io/table/row.h"

/* How many rows are enough to tell a table's shape by. */
enum { SAMPLE_ROWS = 100 };

typedef struct {
    reader *r;

    /* From the options. */
    cursor range;   /* stands before the first chosen line */
    span wanted[2]; /* the columns, as the user gave them */
    bool has_wanted;
    span nodata;
    bool has_nodata;
    series nodata_value; /* holds it, if it is a number */

    /* table_find_rows */
    char delimiter;
    bool number_first; /* most rows start with a number */
    cursor body;       /* stands before the first row of data */
    row first;

    /* table_survey */
    size_t sampled;
    size_t widest;               /* the most cells in a row */
    bool numeric[LIMIT_COLUMNS]; /* some row has a number there, or a faulty one */
    bool counts;                 /* column 1 goes up in ones */
    bool second_in_order;        /* column 2 never rises, or never falls */

    /* table_read_preamble */
    row header;         /* has no cells if there is none */
    span misfit;        /* seems to be a header, but does not fit the rows */
    size_t misfit_line; /* 0 if there is none */
    size_t count;
    size_t count_line; /* 0 if no count is declared */

    /* table_choose_columns */
    size_t columns[2]; /* x and y, from 0 */
} table;

atg_status table_read_options(table *t);
atg_status table_find_rows(table *t);
atg_status table_survey(table *t);
atg_status table_read_preamble(table *t);
atg_status table_choose_columns(table *t);
/* Sets the syntax of the reader's numbers. */
atg_status table_choose_decimal(table *t);
atg_status table_raise_doubts(const table *t);

/* Warns of heights in the draft that are likely to stand for missing data. */
void warn_of_nodata(reader *r);

/* Whether the cell is the text, not a number, that the option "nodata" names. */
static inline bool table_is_nodata_text(const table *t, span entry) {
    return t->has_nodata && series_count(&t->nodata_value) == 0 && span_alike(entry, t->nodata);
}

/* Whether this has the looks of a row of data. */
bool table_is_data(const table *t, const row *candidate);

/* How many cells there are up to the row's last number. */
size_t numeric_width(const row *r);

/* Refuses the table on account of one line. */
#define TABLE_FAIL(t, at, ...) ((t)->r->line = (at), READ_FAIL((t)->r, __VA_ARGS__))

#endif

/* What is known of a table. Each step below adds to it, in this order; docs/input.md has the rules.
 */
#ifndef IO_TABLE_TABLE_H
#define IO_TABLE_TABLE_H

#include "io/reader.h"
#include "io/table/cell.h"
#include "io/table/row.h"

/* How many rows are enough to tell a table's shape by. */
enum { SAMPLE_ROWS = 100 };

/* x, y, and for a track the second coordinate of the location whose first is x. */
enum { MOST_AXES = 3, ACROSS = 2 };

typedef struct {
    reader *r;

    /* From the options. */
    cursor range;           /* stands before the first chosen line */
    span wanted[MOST_AXES]; /* the columns, as the user gave them, in the order of `columns` */
    bool has_wanted;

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
    row unit_row;       /* likewise */
    span misfit;        /* seems to be a header, but does not fit the rows */
    size_t misfit_line; /* 0 if there is none */
    size_t count;
    size_t count_line; /* 0 if no count is declared */

    /* table_choose_columns */
    size_t columns[MOST_AXES]; /* from 0 */

    /* table_find_units */
    span units[2]; /* of x and y; or empty */
} table;

atg_status table_read_options(table *t);
/* If the table holds geometries, they are read and the other steps are left out. */
bool table_holds_geometries(const table *t);
atg_status table_read_geometries(const table *t, bool *ring);
atg_status table_find_rows(table *t);
atg_status table_survey(table *t);
atg_status table_read_preamble(table *t);
atg_status table_choose_columns(table *t);
void table_find_units(table *t);
/* Sets the syntax of the reader's numbers. */
atg_status table_choose_decimal(table *t);
atg_status table_raise_doubts(const table *t);
void table_name_axes(const table *t);

static inline size_t table_axes(const table *t) {
    return t->r->track ? MOST_AXES : 2;
}

static inline span table_axis_name(const table *t, size_t axis) {
    return row_cell(&t->header, t->columns[axis]);
}

/* The line that a message about the columns names. */
static inline size_t table_top_line(const table *t) {
    return t->header.count > 0 ? t->header.line : t->first.line;
}

/* Whether this column is left unread. */
static inline bool table_leaves(const table *t, size_t column) {
    return column != t->columns[0] && column != t->columns[1] &&
           !(t->r->track && column == t->columns[ACROSS]);
}

/* Whether the rows, which have been read, are a closed .line file. Standard input has no name to
 * show that. */
bool table_is_ring(const table *t);

/* Whether a line under the header gives the columns' units. */
bool table_is_unit_row(const row *line);

/* Whether this has the looks of a row of data. */
bool table_is_data(const table *t, const row *candidate);

/* How many cells there are up to the row's last number. */
size_t numeric_width(const row *r);

/* Refuses the table on account of one line. */
#define TABLE_FAIL(t, at, ...) ((t)->r->line = (at), READ_FAIL((t)->r, __VA_ARGS__))

#endif

/* Judging the choice of columns by their values. */
#ifndef IO_TABLE_VALUES_H
#define IO_TABLE_VALUES_H

#include "io/table/sample.h"

/* Refuses or warns, once the rows are in the draft and have been offered to the sample. */
atg_status table_judge_values(table *t, sample *s);

/* Refuses a table whose columns could not be chosen, on account of `line`. The context's message
 * has the reason, and gives way to a better one if the values show what the table is. */
atg_status table_refuse_columns(table *t, size_t line);

/* Looks for labels that part the rows, which have been read, into several profiles. */
void table_find_layers(const table *t);

#endif

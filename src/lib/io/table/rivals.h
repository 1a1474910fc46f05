/* Holds the column that was read as the ground against those that were left out. */
#ifndef IO_TABLE_RIVALS_H
#define IO_TABLE_RIVALS_H

#include "io/table/guess.h"

/* Refuses or doubts a y that is far smoother than another column, or is a map coordinate. */
atg_status table_judge_straight(const table *t, const sample *s, const guess *g);

void table_doubt_second_ground(const table *t, const sample *s);

/* For a table with no header. */
void table_doubt_unnamed(const table *t, const sample *s);

#endif

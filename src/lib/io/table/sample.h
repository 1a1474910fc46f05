/* The values in some of a table's rows, and the trend of each column. */
#ifndef IO_TABLE_SAMPLE_H
#define IO_TABLE_SAMPLE_H

#include "io/table/table.h"
#include "io/trend.h"

/* Starts as {0}. */
typedef struct {
    buffer rows; /* the span of each */
    size_t next; /* the index of the next row to keep */

    /* sample_measure */
    size_t count, width;
    buffer values; /* doubles, column after column; NaN where a cell has no number */
    trend *trends; /* by the first column that is in order, or by the row */
    size_t along;  /* that column; or `width` */
} sample;

void sample_clear(sample *s);

/* Offers row number `index`, from 0. */
static inline void sample_offer(sample *s, const row *offered, size_t index) {
    if (index == s->next) {
        buffer_add(&s->rows, &offered->text, sizeof offered->text);
        s->next = next_sampled(index);
    }
}

/* Offers every row of data, for a table that is not read. */
atg_status sample_all(sample *s, const table *t);

atg_status sample_measure(sample *s, const table *t);

static inline const double *sample_column(const sample *s, size_t column) {
    return (const double *)(const void *)s->values.bytes + column * s->count;
}

#endif

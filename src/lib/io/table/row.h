/* Splitting a table into rows and cells. */
#ifndef IO_TABLE_ROW_H
#define IO_TABLE_ROW_H

#include "base/limits.h"
#include "io/span.h"

typedef struct {
    span text;   /* what is left */
    size_t line; /* the last line that was consumed */
    size_t last; /* no row starts after this line */
} cursor;

typedef struct {
    span text;
    size_t line;
    bool comment;              /* then it has no cells */
    size_t count;              /* of its cells, empty ones included */
    span cells[LIMIT_COLUMNS]; /* without their quotes and outer blanks */
} row;

/* Reads the next row that is not empty. The delimiter ' ' stands for any run of blanks. */
bool row_next(cursor *c, char delimiter, row *out);

/* The same, but passes over comments too. */
static inline bool row_next_cells(cursor *c, char delimiter, row *out) {
    bool found;
    do {
        found = row_next(c, delimiter, out);
    } while (found && out->comment);
    return found;
}

/* Splits one line, whatever it starts with. */
void row_split(span line, char delimiter, row *out);

/* Empty past the row's end. */
static inline span row_cell(const row *r, size_t index) {
    return index < r->count ? r->cells[index] : (span){r->text.end, r->text.end};
}

#endif

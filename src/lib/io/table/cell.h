/* What a cell's text looks like. */
#ifndef IO_TABLE_CELL_H
#define IO_TABLE_CELL_H

#include "io/numeral.h"

typedef enum {
    CELL_EMPTY,
    CELL_WORD,
    CELL_FAULTY, /* stands where a number was meant: "1O", "2.5.1", "NaN", "n/a" */
    CELL_NUMBER  /* in any convention for the decimal mark and for thousands */
} cell_kind;

cell_kind cell_kind_of(span entry);

/* Whether this is a number whose thousands are grouped, as in "1,234.5" or "1 234,5". */
bool cell_is_grouped(span entry, number_syntax syntax);

static inline number_syntax other_mark(number_syntax syntax) {
    return syntax == SYNTAX_COMMA ? SYNTAX_POINT : SYNTAX_COMMA;
}

#endif

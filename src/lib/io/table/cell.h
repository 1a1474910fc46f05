/* What a cell's text looks like. */
#ifndef IO_TABLE_CELL_H
#define IO_TABLE_CELL_H

#include "io/numeral.h"

typedef enum {
    CELL_EMPTY,
    CELL_WORD,
    CELL_FAULTY, /* stands where a number was meant: "1O", "2.5.1", "NaN", "n/a" */
    CELL_NUMBER  /* in any convention for decimals and thousands; with a unit, or as a station */
} cell_kind;

cell_kind cell_kind_of(span entry);

/* A number with no unit, and no station. */
bool cell_is_bare_number(span entry);

/* Whether the cell starts with a date or a time of day. */
bool cell_is_clock(span entry);

bool is_length_unit(span word);

/* Cuts a unit of length or of angle off the end of a cell that starts like a number. Returns the
 * unit, which is empty if there is none. */
span cell_take_unit(span *entry);

/* A surveyor's station, such as "12+34.5" for 1234.5 or "K1+200" for 1200. */
typedef struct {
    bool negative;
    span head, tail; /* on each side of the plus */
    size_t digits;   /* the digits of the tail before its decimal mark: 2 or 3 */
} station;

bool cell_is_station(span entry, station *found);

/* Whether this is a number whose thousands are grouped, as in "1,234.5" or "1 234,5". */
bool cell_is_grouped(span entry, number_syntax syntax);

static inline number_syntax other_mark(number_syntax syntax) {
    return syntax == SYNTAX_COMMA ? SYNTAX_POINT : SYNTAX_COMMA;
}

#endif

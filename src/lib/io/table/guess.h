/* What a table's columns seem to be, by their names and values together. A guess only ever goes
 * into a message. */
#ifndef IO_TABLE_GUESS_H
#define IO_TABLE_GUESS_H

#include "io/table/sample.h"

#define NO_COLUMN SIZE_MAX

typedef struct {
    size_t location[2]; /* on a map */
    size_t distance;
    size_t ground;  /* only if no other column is as likely */
    bool downwards; /* it holds depths */
    size_t grounds;
    size_t clock;
    size_t rising; /* how many others are in order, and so could be a distance */
} guess;

guess guess_columns(const table *t, const sample *s);

/* Whether the column is rough enough to be the ground, and its name does not speak against it. */
bool may_be_ground(const table *t, const sample *s, size_t column);

/* Whether the rows are the cells or the lines of a raster. */
bool is_raster(const table *t, const sample *s);

/* Whether they could be its lines, perhaps each after its coordinate. */
bool may_be_matrix(const sample *s);

typedef struct {
    char text[240];
} phrase;

/* "; " and the flag that reads the guess; or "" if it has no profile. */
phrase guess_flag(const table *t, const guess *g);

/* Such as `column 3 "Altitude"`. */
phrase column_phrase(const table *t, size_t column);

#endif

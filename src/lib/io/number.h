/* The value of a written number. Messages from here do not say where the number stood. */
#ifndef IO_NUMBER_H
#define IO_NUMBER_H

#include "base/context.h"
#include "exact/series.h"
#include "io/numeral.h"

/* What the numbers of one file share. */
typedef struct {
    atg_context *context;
    number_syntax syntax;
    bool doubles;
    size_t exponent_sum; /* see LIMIT_EXPONENT_SUM */
    mpq_t large;         /* the last number, if it cannot be packed */
    buffer digits;
} number_reader;

void number_reader_init(number_reader *numbers, atg_context *context);
void number_reader_clear(number_reader *numbers);

/* Appends the value of `word`. */
atg_status number_push(number_reader *numbers, span word, series *to);

atg_status number_get(number_reader *numbers, span word, mpq_ptr value);

/* Judges the syntax and the length of `word`, without the cost of its value. */
atg_status number_check(number_reader *numbers, span word);

#endif

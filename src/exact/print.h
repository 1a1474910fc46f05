/* Exact numbers as text. */
#ifndef EXACT_PRINT_H
#define EXACT_PRINT_H

#include "exact/column.h"

/* Appends a number in the .atg syntax: a decimal if it was read as one, else an integer or a
 * fraction in lowest terms. */
void column_print(buffer *text, const column *c, size_t index);

/* Appends a plain decimal. Returns false, with nothing appended, if the decimal would not end. */
bool rational_print_decimal(buffer *text, mpq_srcptr value);

/* A number for a message: exact if that is short, otherwise "about" 17 digits of it. */
typedef struct {
    char text[64];
} brief;

brief rational_brief(mpq_srcptr value);
brief column_brief(const column *c, size_t index);

#endif

/* Exact numbers as text. */
#ifndef EXACT_PRINT_H
#define EXACT_PRINT_H

#include <atg/text.h>

#include "exact/rounding.h"

/* Appends a number in the .atg syntax: a decimal if it was read as one, else an integer or a
 * fraction in lowest terms. */
void series_print(buffer *text, const series *s, size_t index);

/* The same, and then one byte. */
void series_print_then(buffer *text, const series *s, size_t index, char after);

/* Appends a plain decimal. Returns false, with nothing appended, if the decimal would not end. */
bool rational_print_decimal(buffer *text, mpq_srcptr value);

typedef struct {
    char text[ATG_NUMBER_SIZE];
} brief;

/* A number for a sentence: exact if that is short, otherwise "about" 17 digits of it. */
brief rational_brief(mpq_srcptr value);
brief series_brief(const series *s, size_t index);

/* As atg_number_brief and atg_number_decimal, for tables and pictures. */
brief rational_label(mpq_srcptr value);
brief rational_decimal(mpq_srcptr value, size_t digits, rounding direction);

#endif

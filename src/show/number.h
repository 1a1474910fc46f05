/* Numbers as a person reads them, for reports and pictures. */
#ifndef SHOW_NUMBER_H
#define SHOW_NUMBER_H

#include <stdbool.h>
#include <stdio.h>

#include <gmp.h>
#include <mpfr.h>

typedef struct {
    char text[96];
} shown;

/* A decimal, correctly rounded to `digits` significant digits (at most 60), with no trailing zeros,
 * and with an exponent only if it is very large or small. */
shown show_decimal(mpq_srcptr value, size_t digits, mpfr_rnd_t direction);

/* The exact value if that is short: a decimal if it ends, else a fraction. Otherwise "~" and 17
 * digits. */
shown show_number(mpq_srcptr value);

/* Whether the value's decimal ends. */
bool decimal_ends(mpq_srcptr value);

/* The exact value at any length: a decimal if it ends, else a fraction. */
void print_exact(FILE *stream, mpq_srcptr value);

#endif

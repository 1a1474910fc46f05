/* The syntax of a number. */
#ifndef IO_NUMERAL_H
#define IO_NUMERAL_H

#include <stdint.h>

#include "io/span.h"

typedef enum {
    SYNTAX_POINT, /* every form, with a decimal point */
    SYNTAX_COMMA, /* every form, with a decimal comma */
    SYNTAX_ATG    /* the forms of docs/format.md alone */
} number_syntax;

/* whole.tail times 10^exponent (2^exponent if hex), or whole/divisor. */
typedef struct {
    bool negative;
    bool hex;
    span whole;
    span tail;
    span divisor;    /* empty unless this is a fraction */
    long exponent;   /* one that passes the limit may be cut down, but still passes it */
    uint64_t digits; /* whole and tail as one decimal integer, modulo 2^64 */
} numeral;

/* Whether all of `word` is a number. */
bool numeral_scan(span word, number_syntax syntax, numeral *n);

/* Consumes a sign, if there is one, and returns whether it was a minus. */
bool take_sign(span *s, number_syntax syntax);

#endif

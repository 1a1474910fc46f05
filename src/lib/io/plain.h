/* The quick way to read the commonest numbers. Whatever it declines goes to numeral_scan. */
#ifndef IO_PLAIN_H
#define IO_PLAIN_H

#include "exact/series.h"
#include "io/span.h"

static inline const char *append_plain_digits(const char *at, const char *end, uint64_t *value) {
    for (; at != end && is_digit(*at); at++) {
        *value = 10 * *value + (uint64_t)(*at - '0');
    }
    return at;
}

/* The decimal digits / 10^decimals. A fixed format pads with zeros, which would make a short number
 * slow to compute with, so a long tail loses them. */
static inline packed plain_decimal(int64_t digits, int decimals) {
    enum { PADDED = 9 };
    if (decimals > PADDED) {
        for (; decimals > 0 && digits % 10 == 0; decimals--) {
            digits /= 10;
        }
    }
    return packed_decimal(digits, digits == 0 ? 0 : -decimals);
}

/* Consumes a number such as 42 or -0.125, of at most 18 digits, if the text starts with one. The
 * caller must see that the word ends there. */
static inline bool take_plain(span *s, packed *value) {
    enum { PLAIN_DIGITS = 18 };
    bool negative = s->at != s->end && *s->at == '-';
    const char *start = s->at + negative;
    uint64_t digits = 0;
    const char *point = append_plain_digits(start, s->end, &digits);
    const char *tail = point + (point != s->end && *point == '.');
    const char *end = append_plain_digits(tail, s->end, &digits);
    if (point == start || (point - start) + (end - tail) > PLAIN_DIGITS) {
        return false;
    }
    *value = plain_decimal(negative ? -(int64_t)digits : (int64_t)digits, (int)(end - tail));
    s->at = end;
    return true;
}

#endif

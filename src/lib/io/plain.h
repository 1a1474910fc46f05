/* The quick way to read the commonest numbers. Whatever it declines goes to numeral_scan. */
#ifndef IO_PLAIN_H
#define IO_PLAIN_H

#include <string.h>

#include "exact/series.h"
#include "io/span.h"

/* If the next eight bytes are digits, appends them all at once. */
static inline bool append_eight_digits(const char *at, uint64_t *value) {
    const uint64_t each = UINT64_MAX / 0xff;
    uint64_t word = 0;
    memcpy(&word, at, sizeof word);
    word = (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap64(word) : word) ^ each * '0';
    if (((word | (word + each * 6)) & each * 0xf0) != 0) {
        return false; /* a byte is not from 0 to 9 */
    }
    word = (10 * word + (word >> 8)) & UINT64_C(0x00ff00ff00ff00ff);
    word = (100 * word + (word >> 16)) & UINT64_C(0x0000ffff0000ffff);
    *value = 100000000 * *value + (uint32_t)(10000 * word + (word >> 32));
    return true;
}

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
    bool eight = tail != point && s->end - tail >= 8 && append_eight_digits(tail, &digits);
    const char *end = append_plain_digits(tail + (eight ? 8 : 0), s->end, &digits);
    if (point == start || (point - start) + (end - tail) > PLAIN_DIGITS) {
        return false;
    }
    *value = plain_decimal(negative ? -(int64_t)digits : (int64_t)digits, (int)(end - tail));
    s->at = end;
    return true;
}

#endif

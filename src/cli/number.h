/* The library's number formats as values, to be passed straight to printf. */
#ifndef CLI_NUMBER_H
#define CLI_NUMBER_H

#include <atg/text.h>

typedef struct {
    char text[ATG_NUMBER_SIZE];
} number_text;

enum { ROUNDED_DOWN = -1, ROUNDED_NEAREST = 0, ROUNDED_UP = 1 };

static inline number_text number_decimal(mpq_srcptr value, size_t digits, int direction) {
    number_text out;
    atg_number_decimal(out.text, value, digits, direction);
    return out;
}

static inline number_text number_brief(mpq_srcptr value) {
    number_text out;
    atg_number_brief(out.text, value);
    return out;
}

#endif

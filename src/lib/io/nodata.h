/* The option "nodata", in any format. */
#ifndef IO_NODATA_H
#define IO_NODATA_H

#include "io/number.h"

/* Starts as {0}, which drops nothing. */
typedef struct {
    bool given;
    span text;
    series value;   /* holds it, if it is a number */
    size_t dropped; /* points */
} nodata;

atg_status nodata_read_option(nodata *mark, number_reader *numbers);

/* Whether this is the text, not a number, that the option names. */
static inline bool nodata_is_text(const nodata *mark, span word) {
    return mark->given && series_count(&mark->value) == 0 && span_alike(word, mark->text);
}

static inline bool nodata_is_height(const nodata *mark, const series *heights, size_t index) {
    return series_count(&mark->value) > 0 && series_compare(heights, index, &mark->value, 0) == 0;
}

/* Adds to an account of what was read. */
void nodata_describe(const nodata *mark, buffer *source);

#endif

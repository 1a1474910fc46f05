/* Short texts for captions, labels and tooltips, passed by value. */
#ifndef PICTURE_WORDS_H
#define PICTURE_WORDS_H

#include <atg/points.h>

typedef struct {
    char text[1280];
} words;

/* As printf, but cut off where there is no more room. */
__attribute__((format(printf, 1, 2))) words say(const char *format, ...);

/* Exact up to about 180 digits in all; beyond that, "~" and the first 17. */
words say_number(mpq_srcptr value);

/* "(x, y)" */
words say_point(const atg_points *points, size_t index);

/* "1 guard", "12,345 guards" */
words say_count(size_t count, const char *one, const char *many);

/* A number's text with a true minus sign, for the page. */
words say_signed(const char *number);

#endif

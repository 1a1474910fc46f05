/* Short texts for captions, labels and tooltips, passed by value. */
#ifndef PICTURE_WORDS_H
#define PICTURE_WORDS_H

#include <atg/instance.h>

typedef struct {
    char text[1280];
} words;

/* As printf, but cut off where there is no more room. */
__attribute__((format(printf, 1, 2))) words say(const char *format, ...);

/* Exact up to about 180 digits in all; beyond that, "~" and the first 17. */
words say_number(mpq_srcptr value);

/* "(x, y)" */
words say_point(const atg_points *points, size_t index);

/* "12,345" */
words say_whole(size_t count);

/* "1 guard", "12,345 guards" */
words say_count(size_t count, const char *one, const char *many);

/* A number's text with a true minus sign, for the page. */
words say_signed(const char *number);

/* What the instance's table calls an axis, or else `otherwise`. */
words say_axis(const atg_instance *instance, size_t axis, const char *otherwise);

/* A generous guess at the width of a text of this size. The font is the viewer's choice. */
double text_width(const char *text, double size);

/* The text, cut off with "..." if it is wider than `room`. */
words say_within(const char *text, double size, double room);

/* Takes as many words from the start of a text as fit in `room`. */
words take_row(const char **text, double size, double room);

#endif

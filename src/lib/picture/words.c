#include "picture/words.h"

#include <stdarg.h>
#include <string.h>

#include "exact/print.h"
#include "picture/back_end.h"

words say(const char *format, ...) {
    words out;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(out.text, sizeof out.text, format, arguments);
    va_end(arguments);
    return out;
}

words say_number(mpq_srcptr value) {
    enum { MOST_BITS = 600 };
    words out = say("%s", rational_label(value).text);
    size_t bits = mpz_sizeinbase(mpq_numref(value), 2) + mpz_sizeinbase(mpq_denref(value), 2);
    if (out.text[0] == '~' && bits <= MOST_BITS) {
        mpq_get_str(out.text, 10, value);
    }
    return out;
}

words say_point(const atg_points *points, size_t index) {
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    atg_points_get(points, index, x, y);
    words out = say("(%s, %s)", say_number(x).text, say_number(y).text);
    mpq_clears(x, y, NULL);
    return out;
}

words say_whole(size_t count) {
    words out = {""};
    for (; count >= 1000; count /= 1000) {
        out = say(",%03zu%s", count % 1000, out.text);
    }
    return say("%zu%s", count, out.text);
}

words say_count(size_t count, const char *one, const char *many) {
    return say("%s %s", say_whole(count).text, count == 1 ? one : many);
}

words say_signed(const char *number) {
    return number[0] == '-' ? say(MINUS "%s", number + 1) : say("%s", number);
}

words say_axis(const atg_instance *instance, size_t axis, const char *otherwise) {
    enum { ROOM = 230 };
    const char *name = atg_instance_axis(instance, axis);
    return say_within(name[0] != '\0' ? name : otherwise, SMALL_TEXT, ROOM);
}

/* Takes one character, and gives its width in ems. */
static double take_width(const char **text) {
    enum { FIRST_IDEOGRAPH = 0x2e80 };
    uint32_t code = take_character(text);
    bool narrow = code < 0x80 && strchr(" ,.:;'()fijlrt", (int)code) != NULL;
    bool broad = code == 'm' || code == 'w' || (code >= 'A' && code <= 'Z');
    return code >= FIRST_IDEOGRAPH ? 1 : narrow ? 0.35 : broad ? 0.85 : 0.6;
}

double text_width(const char *text, double size) {
    double ems = 0;
    while (*text != '\0') {
        ems += take_width(&text);
    }
    return ems * size;
}

/* How many bytes at the start of a text fit in this many ems. */
static int bytes_within(const char *text, double ems) {
    const char *end = text;
    for (const char *next = text; *next != '\0' && (ems -= take_width(&next)) >= 0;) {
        end = next;
    }
    return (int)(end - text);
}

words say_within(const char *text, double size, double room) {
    return text_width(text, size) <= room
               ? say("%s", text)
               : say("%.*s...", bytes_within(text, room / size - text_width("...", 1)), text);
}

words take_row(const char **text, double size, double room) {
    const char *start = *text;
    int most = bytes_within(start, room / size);
    int length = most;
    while (length > 0 && start[length] != ' ' && start[length] != '\0') {
        length--;
    }
    length = length > 0 ? length : most;
    *text = start + length + (start[length] == ' ');
    return say("%.*s", length, start);
}

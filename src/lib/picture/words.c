#include "picture/words.h"

#include <stdarg.h>

#include "exact/print.h"
#include "picture/canvas.h"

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

words say_count(size_t count, const char *one, const char *many) {
    words out = say(" %s", count == 1 ? one : many);
    for (; count >= 1000; count /= 1000) {
        out = say(",%03zu%s", count % 1000, out.text);
    }
    return say("%zu%s", count, out.text);
}

words say_signed(const char *number) {
    return number[0] == '-' ? say(MINUS "%s", number + 1) : say("%s", number);
}

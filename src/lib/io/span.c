#include "io/span.h"

#include <stdint.h>

static bool is_not_line_end(char c) {
    return (unsigned char)c > '\r' || !is_line_end(c);
}

span take_line(span *s) {
    span line = take_while(s, is_not_line_end);
    take_char(s, '\r');
    take_char(s, '\n');
    return line;
}

span span_opening(span s) {
    enum { ENOUGH = 4096 };
    take_while(&s, is_space);
    return (span){s.at, span_length(s) > ENOUGH ? s.at + ENOUGH : s.end};
}

bool span_alike(span a, span b) {
    if (span_length(a) != span_length(b)) {
        return false;
    }
    while (!span_empty(a) && lower_case(*a.at) == lower_case(*b.at)) {
        a.at++;
        b.at++;
    }
    return span_empty(a);
}

bool span_among(span s, const char *words) {
    span rest = span_of(words);
    while (!span_empty(rest)) {
        if (span_alike(s, take_word(&rest))) {
            return true;
        }
    }
    return false;
}

bool span_contains(span s, const char *text) {
    for (; !span_empty(s); s.at++) {
        if (*s.at == *text && take_text(&s, text)) {
            return true;
        }
    }
    return false;
}

bool span_count(span s, size_t *value) {
    span digits = take_while(&s, is_digit);
    if (span_empty(digits) || !span_empty(s)) {
        return false;
    }
    for (*value = 0; !span_empty(digits); digits.at++) {
        *value = *value >= SIZE_MAX / 10 ? SIZE_MAX : *value * 10 + (size_t)(*digits.at - '0');
    }
    return true;
}

bool span_is_utf8(span s) {
    while (!span_empty(s)) {
        if (take_utf8(&s) < 0) {
            return false;
        }
    }
    return true;
}

/* Not a control, nor a character that is invisible, breaks the line or turns the text round. */
static bool is_shown(long code) {
    return code >= ' ' && !(code >= 0x7F && code <= 0xA0) && !(code >= 0x2000 && code <= 0x200F) &&
           !(code >= 0x2028 && code <= 0x202F) && !(code >= 0x2060 && code <= 0x206F) &&
           code != 0x61C && code != 0xFEFF;
}

excerpt span_excerpt(span s) {
    enum { LONGEST = 44 };
    excerpt out = {""};
    size_t length = 0;
    while (!span_empty(s) && length < LONGEST) {
        const char *start = s.at;
        long code = take_utf8(&s);
        if (is_shown(code)) {
            memcpy(out.text + length, start, (size_t)(s.at - start));
            length += (size_t)(s.at - start);
        } else {
            out.text[length++] = code == '\t' ? ' ' : '?';
        }
    }
    if (!span_empty(s)) {
        memcpy(out.text + length, "...", sizeof "...");
    }
    return out;
}

/* A stretch of somebody's text. It may hold any bytes, and nothing here depends on the locale. */
#ifndef IO_SPAN_H
#define IO_SPAN_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

#include "base/utf8.h"

typedef struct {
    const char *at;
    const char *end;
} span;

#define UTF8_MARK "\xEF\xBB\xBF"

static inline span span_of(const char *text) {
    return (span){text, text + strlen(text)};
}
static inline size_t span_length(span s) {
    return (size_t)(s.end - s.at);
}
static inline bool span_empty(span s) {
    return s.at == s.end;
}

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}
static inline bool is_blank(char c) {
    return c == ' ' || c == '\t';
}
static inline bool is_line_end(char c) {
    return c == '\n' || c == '\r';
}
static inline bool is_space(char c) {
    return is_blank(c) || is_line_end(c);
}
static inline char lower_case(char c) {
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}
static inline bool is_letter(char c) {
    return lower_case(c) >= 'a' && lower_case(c) <= 'z';
}

/* The take functions consume what they name from the front, if it is there. */
static inline bool take_char(span *s, char c) {
    bool there = s->at != s->end && *s->at == c;
    s->at += there;
    return there;
}

static inline span take_while(span *s, bool (*test)(char)) {
    span taken = {s->at, s->at};
    while (taken.end != s->end && test(*taken.end)) {
        taken.end++;
    }
    s->at = taken.end;
    return taken;
}

static inline bool take_text(span *s, const char *text) {
    size_t length = strlen(text);
    bool there = span_length(*s) >= length && memcmp(s->at, text, length) == 0;
    s->at += there ? length : 0;
    return there;
}

static inline bool is_not_blank(char c) {
    return !is_blank(c);
}

/* Blanks, and then the word that follows them. */
static inline span take_word(span *s) {
    take_while(s, is_blank);
    return take_while(s, is_not_blank);
}

/* A line and its ending, which is LF, CRLF or CR. Returns the line alone. */
span take_line(span *s);

static inline span span_trim(span s) {
    take_while(&s, is_blank);
    while (s.end != s.at && is_blank(s.end[-1])) {
        s.end--;
    }
    return s;
}

static inline bool span_is(span s, const char *text) {
    return take_text(&s, text) && span_empty(s);
}

static inline bool span_has(span s, char c) {
    return memchr(s.at, c, span_length(s)) != NULL;
}

/* The first few thousand bytes after any space: enough to tell a format by. */
span span_opening(span s);

/* Equality, whatever the case of ASCII letters. */
bool span_alike(span a, span b);

/* Whether `s` is like one of the space-separated `words`. */
bool span_among(span s, const char *words);

bool span_contains(span s, const char *text);

/* Whether `s` is one or more digits. If so, sets `value`; SIZE_MAX stands for any too large. */
bool span_count(span s, size_t *value);

/* Consumes one character of UTF-8 and returns its code, or one stray byte and returns -1. */
static inline long take_utf8(span *s) {
    return utf8_take(&s->at, s->end);
}

bool span_is_utf8(span s);

/* The start of `s` for a message: valid UTF-8, with '?' for whatever a terminal might act on. */
typedef struct {
    char text[56];
} excerpt;

excerpt span_excerpt(span s);

#endif

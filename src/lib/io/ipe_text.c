#include "io/ipe_text.h"

static bool is_alphanumeric(char c) {
    return is_digit(c) || is_letter(c);
}

/* `rest` follows an '&'. */
static bool starts_entity(span rest) {
    bool numeric = take_char(&rest, '#');
    span name = take_while(&rest, is_alphanumeric);
    if (span_empty(name) || !take_char(&rest, ';')) {
        return false;
    }
    return numeric ? is_digit(*name.at) || *name.at == 'x'
                   : span_is(name, "amp") || span_is(name, "lt") || span_is(name, "gt") ||
                         span_is(name, "quot") || span_is(name, "apos");
}

static void skip_past(span *text, const char *end) {
    while (!span_empty(*text) && !take_text(text, end)) {
        text->at++;
    }
}

/* `text` follows a '<'. Returns whether that opened a comment or the like, which is then passed. */
static bool skip_markup(span *text) {
    const char *end = take_text(text, "!--")        ? "-->"
                      : take_text(text, "![CDATA[") ? "]]>"
                      : take_char(text, '?')        ? "?>"
                      : take_char(text, '!')        ? ">"
                                                    : NULL;
    if (end != NULL) {
        skip_past(text, end);
    }
    return end != NULL;
}

bool escape_drawing(span text, buffer *xml) {
    const char *copied = text.at;
    bool in_tag = false;
    char quote = '\0'; /* that opened the current attribute */
    while (!span_empty(text)) {
        char c = *text.at++;
        if ((c == '&' && !starts_entity(text)) || (c == '<' && quote != '\0')) {
            buffer_add(xml, copied, (size_t)(text.at - 1 - copied));
            buffer_add_text(xml, c == '&' ? "&amp;" : "&lt;");
            copied = text.at;
        } else if (quote != '\0') {
            quote = (char)(c == quote ? '\0' : quote);
        } else if (c == '<') {
            in_tag = !skip_markup(&text);
        } else if (in_tag && (c == '"' || c == '\'')) {
            quote = c;
        } else if (c == '>') {
            in_tag = false;
        }
    }
    return buffer_add(xml, copied, (size_t)(text.end - copied));
}

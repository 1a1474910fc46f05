#include "io/ipe_text.h"

/* The code of a reference such as "#65" or "#x41"; 0 if it is none. */
static unsigned long character_code(span name) {
    enum { LONGEST = 16 };
    unsigned long code = 0;
    if (span_length(name) > LONGEST || !take_char(&name, '#')) {
        return 0;
    }
    unsigned long base = take_char(&name, 'x') ? 16 : 10;
    for (; !span_empty(name) && code <= 0x10FFFF; name.at++) {
        char c = lower_case(*name.at);
        unsigned long digit = (unsigned long)(is_digit(c) ? c - '0' : c - 'a' + 10);
        if (digit >= base) {
            return 0;
        }
        code = base * code + digit;
    }
    return code;
}

static bool is_xml_character(unsigned long code) {
    return code < ' ' ? is_space((char)code)
                      : code < 0xD800 || (code >= 0xE000 && code <= 0xFFFD) ||
                            (code >= 0x10000 && code <= 0x10FFFF);
}

static bool is_in_entity(char c) {
    return is_digit(c) || is_letter(c) || c == '#';
}

/* `rest` follows an '&'. */
static bool starts_entity(span rest) {
    span name = take_while(&rest, is_in_entity);
    return take_char(&rest, ';') &&
           (span_is(name, "amp") || span_is(name, "lt") || span_is(name, "gt") ||
            span_is(name, "quot") || span_is(name, "apos") ||
            is_xml_character(character_code(name)));
}

static void skip_past(span *text, const char *end) {
    while (!span_empty(*text) && !take_text(text, end)) {
        text->at++;
    }
}

/* `text` follows a '<'. Returns whether that opened a declaration or the like, which is passed. */
static bool skip_markup(span *text) {
    const char *end = take_text(text, "![CDATA[") ? "]]>"
                      : take_char(text, '?')      ? "?>"
                      : take_char(text, '!')      ? ">"
                                                  : NULL;
    if (end != NULL) {
        skip_past(text, end);
    }
    return end != NULL;
}

/* Keeps only the line ends of a comment whose opening has been taken. */
static void empty_comment(span *text, buffer *xml) {
    buffer_add_text(xml, "<!--");
    for (; !span_empty(*text); text->at++) {
        if (take_text(text, "-->")) {
            buffer_add_text(xml, "-->");
            return;
        }
        buffer_add(xml, is_line_end(*text->at) ? text->at : " ", 1);
    }
}

/* What XML needs in place of `c`, which `rest` follows; or NULL. To Ipe, a control is a space. */
static const char *replacement(char c, span rest, bool in_tag, bool in_quotes) {
    if (c == '&') {
        return starts_entity(rest) ? NULL : "&amp;";
    }
    if ((unsigned char)c < ' ' && c != '\0' && !is_space(c)) {
        return " ";
    }
    return c == '<' && in_quotes ? "&lt;" : c == '>' && !in_tag ? "&gt;" : NULL;
}

bool escape_drawing(span text, buffer *xml) {
    const char *copied = text.at;
    bool in_tag = false;
    char quote = '\0'; /* that opened the current attribute */
    while (!span_empty(text)) {
        const char *at = text.at++;
        const char *other = replacement(*at, text, in_tag, quote != '\0');
        if (other != NULL || (*at == '<' && take_text(&text, "!--"))) {
            buffer_add(xml, copied, (size_t)(at - copied));
            if (other != NULL) {
                buffer_add_text(xml, other);
            } else {
                empty_comment(&text, xml);
            }
            copied = text.at;
        } else if (quote != '\0') {
            quote = (char)(*at == quote ? '\0' : quote);
        } else if (*at == '<') {
            in_tag = !skip_markup(&text);
        } else if (in_tag && (*at == '"' || *at == '\'')) {
            quote = *at;
        } else if (*at == '>') {
            in_tag = false;
        }
    }
    return buffer_add(xml, copied, (size_t)(text.end - copied));
}

#include "base/utf8.h"

#include <atg/text.h>

long utf8_take(const char **at, const char *end) {
    static const long least[] = {0, 0x80, 0x800, 0x10000};
    unsigned char lead = (unsigned char)*(*at)++;
    if (lead < 0x80) {
        return lead;
    }
    size_t more = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    if (lead < 0xC0 || lead > 0xF4 || (size_t)(end - *at) < more) {
        return -1;
    }
    long code = lead & (0x3F >> more);
    for (size_t i = 0; i < more; i++) {
        if (((*at)[i] & 0xC0) != 0x80) {
            return -1;
        }
        code = code << 6 | ((*at)[i] & 0x3F);
    }
    if (code < least[more] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) {
        return -1;
    }
    *at += more;
    return code;
}

size_t utf8_put(char bytes[UTF8_LONGEST], uint32_t code) {
    static const unsigned char leads[] = {0, 0xC0, 0xE0, 0xF0};
    size_t more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    for (size_t i = more; i > 0; i--, code >>= 6) {
        bytes[i] = (char)(0x80 | (code & 0x3F));
    }
    bytes[0] = (char)(leads[more] | code);
    return more + 1;
}

size_t atg_character_length(const char *text, size_t length) {
    const char *at = text;
    return length > 0 && utf8_take(&at, text + length) >= 0 ? (size_t)(at - text) : 0;
}

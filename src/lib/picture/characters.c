/* Any bytes as characters that are safe in XML. */
#include <string.h>

#include "base/utf8.h"
#include "picture/back_end.h"

static bool is_printable(uint32_t code) {
    return (code >= ' ' && code < 0x7f) || (code >= 0xa0 && code < 0xd800) ||
           (code >= 0xe000 && code < 0xfffe) || (code >= 0x10000 && code <= 0x10ffff);
}

uint32_t take_character(const char **text) {
    bool leads = (unsigned char)**text >= 0xc0;
    long code = utf8_take(text, *text + strnlen(*text, UTF8_LONGEST));
    /* One mark stands for the whole of a malformed sequence. */
    while (code < 0 && leads && ((unsigned char)**text & 0xc0) == 0x80) {
        (*text)++;
    }
    return code >= 0 && is_printable((uint32_t)code) ? (uint32_t)code : '?';
}

void put_xml_character(FILE *stream, uint32_t code) {
    static const char special[] = "<>&\"";
    static const char *const entities[] = {"&lt;", "&gt;", "&amp;", "&quot;"};
    const char *found = code < 0x80 ? strchr(special, (int)code) : NULL;
    char bytes[UTF8_LONGEST];
    if (found != NULL) {
        fputs(entities[found - special], stream);
    } else {
        fwrite(bytes, 1, utf8_put(bytes, code), stream);
    }
}

void put_xml_text(FILE *stream, const char *text) {
    while (*text != '\0') {
        put_xml_character(stream, take_character(&text));
    }
}

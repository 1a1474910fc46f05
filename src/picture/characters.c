/* Any bytes as characters that are safe in XML. */
#include <string.h>

#include "picture/back_end.h"

static bool is_printable(uint32_t code) {
    return (code >= ' ' && code < 0x7f) || (code >= 0xa0 && code < 0xd800) ||
           (code >= 0xe000 && code < 0xfffe) || (code >= 0x10000 && code <= 0x10ffff);
}

uint32_t take_character(const char **text) {
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    uint32_t code = (unsigned char)*(*text)++;
    if ((code >= 0x80 && code < 0xc0) || code >= 0xf8) {
        return '?';
    }
    unsigned more = (unsigned)(code >= 0xc0) + (code >= 0xe0) + (code >= 0xf0);
    code &= 0x7fU >> more;
    for (unsigned i = 0; i < more; i++) {
        if (((unsigned char)**text & 0xc0) != 0x80) {
            return '?';
        }
        code = code << 6 | ((unsigned char)*(*text)++ & 0x3fU);
    }
    return code >= least[more] && is_printable(code) ? code : '?';
}

void put_xml_character(FILE *stream, uint32_t code) {
    static const char special[] = "<>&\"";
    static const char *const entities[] = {"&lt;", "&gt;", "&amp;", "&quot;"};
    static const unsigned leads[] = {0, 0xc0, 0xe0, 0xf0};
    unsigned more = (unsigned)(code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    const char *found = more == 0 ? strchr(special, (int)code) : NULL;
    if (found != NULL) {
        fputs(entities[found - special], stream);
        return;
    }
    fputc((int)(leads[more] | code >> 6 * more), stream);
    while (more-- > 0) {
        fputc((int)(0x80 | (code >> 6 * more & 0x3f)), stream);
    }
}

void put_xml_text(FILE *stream, const char *text) {
    while (*text != '\0') {
        put_xml_character(stream, take_character(&text));
    }
}

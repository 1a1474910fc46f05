/* Numbers, and any bytes, as characters that are safe in XML. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "base/utf8.h"
#include "picture/back_end.h"

page_number page_decimal(double value) {
    enum { THOUSAND = 1000 };
    page_number out;
    long long thousandths = llround(fabs(value) * THOUSAND);
    int length = snprintf(out.text, sizeof out.text, "%s%lld.%03lld",
                          value < 0 && thousandths > 0 ? "-" : "", thousandths / THOUSAND,
                          thousandths % THOUSAND);
    while (out.text[length - 1] == '0') {
        length--;
    }
    out.text[out.text[length - 1] == '.' ? length - 1 : length] = '\0';
    return out;
}

page_number page_coordinate(double value) {
    return page_decimal(round(value * 100) / 100);
}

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

void put_xml_character(buffer *out, uint32_t code) {
    static const char special[] = "<>&\"";
    static const char *const entities[] = {"&lt;", "&gt;", "&amp;", "&quot;"};
    const char *found = code < 0x80 ? strchr(special, (int)code) : NULL;
    char bytes[UTF8_LONGEST];
    if (found != NULL) {
        buffer_add_text(out, entities[found - special]);
    } else {
        buffer_add(out, bytes, utf8_put(bytes, code));
    }
}

void put_xml_text(buffer *out, const char *text) {
    while (*text != '\0') {
        put_xml_character(out, take_character(&text));
    }
}

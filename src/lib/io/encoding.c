#include "io/encoding.h"

typedef struct {
    size_t width; /* of a code unit, in bytes */
    bool big_endian;
} encoding;

enum { BYTE_ORDER_MARK = 0xFEFF, REPLACEMENT = 0xFFFD };

static uint32_t unit_at(const char *at, encoding e) {
    uint32_t unit = 0;
    for (size_t i = 0; i < e.width; i++) {
        unit = unit << 8 | (unsigned char)at[e.big_endian ? i : e.width - 1 - i];
    }
    return unit;
}

/* With no mark, wide text shows by being mostly ASCII when it is read as such. */
static bool is_encoded(span text, encoding e) {
    enum { SAMPLE = 256 };
    size_t units = span_length(text) / e.width;
    if (units > 0 && unit_at(text.at, e) == BYTE_ORDER_MARK) {
        return true;
    }
    units = units < SAMPLE ? units : SAMPLE;
    size_t ascii = 0;
    for (size_t i = 0; i < units; i++) {
        uint32_t unit = unit_at(text.at + i * e.width, e);
        ascii += unit >= '\t' && unit < 0x7F;
    }
    return 2 * ascii > units;
}

static uint32_t take_code(span *text, encoding e) {
    uint32_t code = unit_at(text->at, e);
    text->at += e.width;
    if (code >> 10 == 0xD800 >> 10 && !span_empty(*text) &&
        unit_at(text->at, e) >> 10 == 0xDC00 >> 10) {
        code = 0x10000 + ((code & 0x3FF) << 10 | (unit_at(text->at, e) & 0x3FF));
        text->at += e.width;
    }
    return code > 0x10FFFF || code >> 11 == 0xD800 >> 11 ? REPLACEMENT : code;
}

static atg_status transcode(reader *r, encoding e) {
    if (span_length(r->text) % e.width != 0) {
        return READ_FAIL(r, "this UTF-%zu text ends within a character", 8 * e.width);
    }
    buffer out = {0};
    buffer_room(&out, span_length(r->text) / e.width);
    while (!span_empty(r->text)) {
        char bytes[UTF8_LONGEST];
        buffer_add(&out, bytes, utf8_put(bytes, take_code(&r->text, e)));
    }
    buffer_clear(&r->storage);
    r->storage = out;
    if (out.failed) {
        return no_memory(r->context);
    }
    r->text = (span){out.bytes, out.bytes + out.length};
    return ATG_OK;
}

atg_status decode_text(reader *r) {
    static const encoding wide[] = {{4, false}, {4, true}, {2, false}, {2, true}};
    for (size_t i = 0; i < sizeof wide / sizeof *wide; i++) {
        if (is_encoded(r->text, wide[i])) {
            TRY(transcode(r, wide[i]));
            break;
        }
    }
    while (take_text(&r->text, UTF8_MARK)) {
    }
    if (!span_empty(r->text) && r->text.end[-1] == '\x1A') {
        r->text.end--; /* the end-of-file mark of DOS */
    }
    const char *zero = memchr(r->text.at, '\0', span_length(r->text));
    if (zero == NULL) {
        return ATG_OK;
    }
    for (span before = {r->text.at, zero + 1}; !span_empty(before); r->line++) {
        take_line(&before);
    }
    return READ_FAIL(r, "a zero byte: this is a binary or damaged file, not text");
}

/* What a file format must provide to the canvas, and what it may use. */
#ifndef PICTURE_BACK_END_H
#define PICTURE_BACK_END_H

#include "picture/canvas.h"

typedef struct back_end {
    void (*open)(const canvas *c, const char *title, const char *const *layers);
    void (*close)(const canvas *c);
    void (*change_layer)(const canvas *c, const char *next); /* or NULL */
    /* These draw in the canvas's style, with its tooltip. */
    void (*begin)(const canvas *c);
    void (*step)(const canvas *c, spot to, bool drawn);
    const char *close_part;
    void (*end)(const canvas *c);
    void (*disc)(const canvas *c, spot at, double radius);
    void (*text)(const canvas *c, lettering how, const char *text);
} back_end;

extern const back_end svg_back_end, ipe_back_end;

typedef struct {
    const char *name;
    unsigned rgb;
} pigment;

extern const pigment pigments[INK_COUNT];

#define FAINT_OPACITY "0.15"
#define DASH_PATTERN "2.4 1.8"

enum {
    CODE_DEGREE = 0xb0,
    CODE_MICRO = 0xb5,
    CODE_MINUS = 0x2212,
    CODE_ITALIC_X = 0x1d465,
    CODE_ITALIC_Y = 0x1d466
};

typedef struct {
    char text[32];
} page_number;

/* To three decimals, or to the two that a coordinate needs. printf would follow the locale. */
page_number page_decimal(double value);
page_number page_coordinate(double value);

/* Takes one character from the start of a text that is not empty. A control character, or a byte
 * that is no part of a character that XML allows, comes back as '?'. */
uint32_t take_character(const char **text);

/* Writes such a character so that XML reads it as text, in an element or an attribute. */
void put_xml_character(buffer *out, uint32_t code);
void put_xml_text(buffer *out, const char *text);

#endif

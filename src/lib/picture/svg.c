/* SVG. A layer is a group, and a tooltip is a title. */
#include <math.h>

#include "picture/back_end.h"

static void open_file(const canvas *c, const char *title, const char *const *layers) {
    (void)layers;
    const double pixels_per_point = 1.75;
    double height = c->top - c->bottom;
    buffer_format(c->out,
                  "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" "
                  "viewBox=\"0 0 %s %s\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" "
                  "fill=\"#%06x\" stroke-linejoin=\"round\" stroke-linecap=\"round\">\n<title>",
                  page_decimal(round(c->width * pixels_per_point)).text,
                  page_decimal(round(height * pixels_per_point)).text, page_decimal(c->width).text,
                  page_decimal(height).text, pigments[INK_TEXT].rgb);
    put_xml_text(c->out, title);
    buffer_format(
        c->out, "</title>\n<rect x=\"-1\" y=\"-1\" width=\"%s\" height=\"%s\" fill=\"#%06x\"/>\n",
        page_decimal(c->width + 2).text, page_decimal(height + 2).text, pigments[INK_PAPER].rgb);
}

static void close_file(const canvas *c) {
    buffer_add_text(c->out, "</svg>\n");
}

static void change_layer(const canvas *c, const char *next) {
    if (c->layer != NULL) {
        buffer_add_text(c->out, "</g>\n");
    }
    if (next != NULL) {
        buffer_format(c->out, "<g id=\"%s\">\n", next);
    }
}

static void start_element(const canvas *c, const char *element) {
    const style *s = &c->style;
    if (s->fill == INK_NONE) {
        buffer_format(c->out, "<%s fill=\"none\"", element);
    } else {
        buffer_format(c->out, "<%s fill=\"#%06x\"", element, pigments[s->fill].rgb);
    }
    if (s->stroke != INK_NONE) {
        buffer_format(c->out, " stroke=\"#%06x\" stroke-width=\"%s\"%s%s", pigments[s->stroke].rgb,
                      page_decimal(s->width).text,
                      s->dashed ? " stroke-dasharray=\"" DASH_PATTERN "\"" : "",
                      s->dashed || s->square ? " stroke-linecap=\"butt\"" : "");
    }
    if (s->faint) {
        buffer_format(c->out, " fill-opacity=\"%s\"", FAINT_OPACITY);
    }
}

static void finish_element(const canvas *c, const char *element) {
    if (c->tip == NULL) {
        buffer_add_text(c->out, "/>\n");
        return;
    }
    /* So that the inside of a hollow mark answers too. */
    buffer_add_text(c->out, c->style.fill == INK_NONE && element[0] == 'c'
                                ? " pointer-events=\"all\"><title>"
                                : "><title>");
    put_xml_text(c->out, c->tip);
    buffer_format(c->out, "</title></%s>\n", element);
}

static void begin(const canvas *c) {
    start_element(c, "path");
    buffer_add_text(c->out, " d=\"");
}

static void step(const canvas *c, spot to, bool drawn) {
    buffer_format(c->out, "%c%s %s", drawn ? 'L' : 'M', page_coordinate(to.x).text,
                  page_coordinate(c->top - to.y).text);
}

static void end(const canvas *c) {
    buffer_add_text(c->out, "\"");
    finish_element(c, "path");
}

static void disc(const canvas *c, spot at, double radius) {
    start_element(c, "circle");
    buffer_format(c->out, " cx=\"%s\" cy=\"%s\" r=\"%s\"", page_coordinate(at.x).text,
                  page_coordinate(c->top - at.y).text, page_coordinate(radius).text);
    finish_element(c, "circle");
}

static void text(const canvas *c, lettering how, const char *words) {
    static const char *const anchors[] = {"start", "middle", "end"};
    spot at = {how.at.x, c->top - how.at.y};
    buffer_format(c->out, "<text x=\"%s\" y=\"%s\" font-size=\"%s\" text-anchor=\"%s\"",
                  page_coordinate(at.x).text, page_coordinate(at.y).text,
                  page_decimal(how.size).text, anchors[how.align]);
    if (how.upwards) {
        buffer_format(c->out, " transform=\"rotate(-90 %s %s)\"", page_coordinate(at.x).text,
                      page_coordinate(at.y).text);
    }
    buffer_add_text(c->out, ">");
    while (*words != '\0') {
        uint32_t code = take_character(&words);
        if (code == CODE_ITALIC_X || code == CODE_ITALIC_Y) {
            buffer_format(c->out, "<tspan font-style=\"italic\">%c</tspan>",
                          code == CODE_ITALIC_X ? 'x' : 'y');
        } else {
            put_xml_character(c->out, code);
        }
    }
    buffer_add_text(c->out, "</text>\n");
}

const back_end svg_back_end = {open_file, close_file, change_layer, begin, step,
                               "Z",       end,        disc,         text};

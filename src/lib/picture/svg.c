/* SVG. A layer is a group, and a tooltip is a title. */
#include "picture/back_end.h"

static void open_file(const canvas *c, const char *title, const char *const *layers) {
    (void)layers;
    const double pixels_per_point = 1.75;
    double height = c->top - c->bottom;
    fprintf(c->stream,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
            "viewBox=\"0 0 %g %g\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" "
            "fill=\"#%06x\" stroke-linejoin=\"round\" stroke-linecap=\"round\">\n<title>",
            c->width * pixels_per_point, height * pixels_per_point, c->width, height,
            pigments[INK_TEXT].rgb);
    put_xml_text(c->stream, title);
    fprintf(c->stream,
            "</title>\n<rect x=\"-1\" y=\"-1\" width=\"%g\" height=\"%g\" fill=\"#%06x\"/>\n",
            c->width + 2, height + 2, pigments[INK_PAPER].rgb);
}

static void close_file(const canvas *c) {
    fputs("</svg>\n", c->stream);
}

static void change_layer(const canvas *c, const char *next) {
    if (c->layer != NULL) {
        fputs("</g>\n", c->stream);
    }
    if (next != NULL) {
        fprintf(c->stream, "<g id=\"%s\">\n", next);
    }
}

static void start_element(const canvas *c, const char *element) {
    const style *s = &c->style;
    if (s->fill == INK_NONE) {
        fprintf(c->stream, "<%s fill=\"none\"", element);
    } else {
        fprintf(c->stream, "<%s fill=\"#%06x\"", element, pigments[s->fill].rgb);
    }
    if (s->stroke != INK_NONE) {
        fprintf(c->stream, " stroke=\"#%06x\" stroke-width=\"%.3g\"%s%s", pigments[s->stroke].rgb,
                s->width, s->dashed ? " stroke-dasharray=\"" DASH_PATTERN "\"" : "",
                s->dashed || s->square ? " stroke-linecap=\"butt\"" : "");
    }
    if (s->faint) {
        fprintf(c->stream, " fill-opacity=\"%g\"", FAINT_OPACITY);
    }
}

static void finish_element(const canvas *c, const char *element) {
    if (c->tip == NULL) {
        fputs("/>\n", c->stream);
        return;
    }
    /* So that the inside of a hollow mark answers too. */
    fputs(c->style.fill == INK_NONE && element[0] == 'c' ? " pointer-events=\"all\"><title>"
                                                         : "><title>",
          c->stream);
    put_xml_text(c->stream, c->tip);
    fprintf(c->stream, "</title></%s>\n", element);
}

static void begin(const canvas *c) {
    start_element(c, "path");
    fputs(" d=\"", c->stream);
}

static void step(const canvas *c, spot to, bool drawn) {
    fprintf(c->stream, "%c%.2f %.2f", drawn ? 'L' : 'M', to.x, c->top - to.y);
}

static void end(const canvas *c) {
    fputc('"', c->stream);
    finish_element(c, "path");
}

static void disc(const canvas *c, spot at, double radius) {
    start_element(c, "circle");
    fprintf(c->stream, " cx=\"%.2f\" cy=\"%.2f\" r=\"%.3g\"", at.x, c->top - at.y, radius);
    finish_element(c, "circle");
}

static void text(const canvas *c, lettering how, const char *words) {
    static const char *const anchors[] = {"start", "middle", "end"};
    spot at = {how.at.x, c->top - how.at.y};
    fprintf(c->stream, "<text x=\"%.2f\" y=\"%.2f\" font-size=\"%g\" text-anchor=\"%s\"", at.x,
            at.y, how.size, anchors[how.align]);
    if (how.upwards) {
        fprintf(c->stream, " transform=\"rotate(-90 %.2f %.2f)\"", at.x, at.y);
    }
    fputc('>', c->stream);
    while (*words != '\0') {
        uint32_t code = take_character(&words);
        if (code == CODE_ITALIC_X || code == CODE_ITALIC_Y) {
            fprintf(c->stream, "<tspan font-style=\"italic\">%c</tspan>",
                    code == CODE_ITALIC_X ? 'x' : 'y');
        } else {
            put_xml_character(c->stream, code);
        }
    }
    fputs("</text>\n", c->stream);
}

const back_end svg_back_end = {open_file, close_file, change_layer, begin, step,
                               "Z",       end,        disc,         text};

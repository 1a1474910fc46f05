/* Ipe 7. Colours have names, so that a style sheet can change them, and text is LaTeX. */
#include <string.h>

#include "picture/back_end.h"

static void put_style_sheet(const canvas *c) {
    page_number width = page_decimal(c->width);
    page_number height = page_decimal(c->top - c->bottom);
    buffer_format(c->out,
                  "<ipestyle name=\"atg\">\n"
                  "<layout paper=\"%s %s\" origin=\"0 0\" frame=\"%s %s\" crop=\"no\"/>\n"
                  "<opacity name=\"atg-faint\" value=\"%s\"/>\n",
                  width.text, height.text, width.text, height.text, FAINT_OPACITY);
    for (const pigment *p = pigments + INK_NONE + 1; p < pigments + INK_COUNT; p++) {
        buffer_format(c->out, "<color name=\"atg-%s\" value=\"%s %s %s\"/>\n", p->name,
                      page_decimal((p->rgb >> 16) / 255.0).text,
                      page_decimal((p->rgb >> 8 & 255) / 255.0).text,
                      page_decimal((p->rgb & 255) / 255.0).text);
    }
    buffer_add_text(c->out, "</ipestyle>\n");
}

static void open_file(const canvas *c, const char *title, const char *const *layers) {
    buffer_add_text(c->out, "<?xml version=\"1.0\"?>\n<!DOCTYPE ipe SYSTEM \"ipe.dtd\">\n"
                            "<ipe version=\"70206\" creator=\"atg\">\n<info title=\"");
    put_xml_text(c->out, title);
    buffer_add_text(c->out, "\"/>\n");
    put_style_sheet(c);
    buffer_add_text(c->out, "<page>\n");
    for (size_t i = 0; layers[i] != NULL; i++) {
        buffer_format(c->out, "<layer name=\"%s\"/>\n", layers[i]);
    }
    buffer_add_text(c->out, "<view layers=\"");
    for (size_t i = 0; layers[i] != NULL; i++) {
        buffer_format(c->out, "%s%s", i == 0 ? "" : " ", layers[i]);
    }
    buffer_format(c->out, "\" active=\"%s\"/>\n", layers[0]);
}

static void close_file(const canvas *c) {
    buffer_add_text(c->out, "</page>\n</ipe>\n");
}

static void begin(const canvas *c) {
    const style *s = &c->style;
    buffer_format(c->out, "<path layer=\"%s\"", c->layer);
    if (s->fill != INK_NONE) {
        buffer_format(c->out, " fill=\"atg-%s\" fillrule=\"wind\"", pigments[s->fill].name);
    }
    if (s->stroke != INK_NONE) {
        buffer_format(c->out, " stroke=\"atg-%s\" pen=\"%s\" join=\"1\" cap=\"%d\"%s",
                      pigments[s->stroke].name, page_decimal(s->width).text,
                      !s->dashed && !s->square, s->dashed ? " dash=\"[" DASH_PATTERN "] 0\"" : "");
    }
    buffer_add_text(c->out, s->faint ? " opacity=\"atg-faint\">\n" : ">\n");
}

static void step(const canvas *c, spot to, bool drawn) {
    buffer_format(c->out, "%s %s %c\n", page_coordinate(to.x).text,
                  page_coordinate(to.y - c->bottom).text, drawn ? 'l' : 'm');
}

static void end(const canvas *c) {
    buffer_add_text(c->out, "</path>\n");
}

static void disc(const canvas *c, spot at, double radius) {
    begin(c);
    buffer_format(c->out, "%s 0 0 %s %s %s e\n", page_coordinate(radius).text,
                  page_coordinate(radius).text, page_coordinate(at.x).text,
                  page_coordinate(at.y - c->bottom).text);
    end(c);
}

/* Those of Latin-1 that pdfLaTeX can set with no package. */
static bool is_accented_letter(uint32_t code) {
    uint32_t capital = code & ~0x20U;
    return code >= 0xc0 && code <= 0xff && capital != 0xd0 && capital != 0xd7 && capital != 0xde;
}

/* Whatever might be markup goes by its number in the typewriter font, which has all of ASCII. */
static void put_latex(buffer *out, uint32_t code) {
    if (code == CODE_MINUS) {
        buffer_add_text(out, "$-$");
    } else if (code == CODE_ITALIC_X || code == CODE_ITALIC_Y) {
        buffer_add_text(out, code == CODE_ITALIC_X ? "$x$" : "$y$");
    } else if (code == CODE_DEGREE || code == CODE_MICRO) {
        buffer_add_text(out, code == CODE_DEGREE ? "$^\\circ$" : "$\\mu$");
    } else if (code >= 0x80) {
        put_xml_character(out, is_accented_letter(code) ? code : '?');
    } else if (strchr("\\{}$&#^_%~<>|\"`", (int)code) != NULL) {
        buffer_format(out, "\\texttt{\\char%u}", code);
    } else {
        put_xml_character(out, code);
    }
}

static void text(const canvas *c, lettering how, const char *words) {
    static const char *const aligns[] = {"left", "center", "right"};
    buffer_format(c->out, "<text layer=\"%s\" ", c->layer);
    buffer_format(c->out,
                  how.upwards ? "transformations=\"rigid\" matrix=\"0 1 -1 0 %s %s\" pos=\"0 0\""
                              : "transformations=\"translations\" pos=\"%s %s\"",
                  page_coordinate(how.at.x).text, page_coordinate(how.at.y - c->bottom).text);
    buffer_format(
        c->out, " stroke=\"atg-%s\" type=\"label\" size=\"%s\" halign=\"%s\" valign=\"baseline\">",
        pigments[INK_TEXT].name, page_decimal(how.size).text, aligns[how.align]);
    for (uint32_t last = 0; *words != '\0';) {
        uint32_t code = take_character(&words);
        if (code == last && (code == '-' || code == '\'')) {
            buffer_add_text(c->out, "{}"); /* or the two would be joined into one sign */
        }
        put_latex(c->out, code);
        last = code;
    }
    buffer_add_text(c->out, "</text>\n");
}

const back_end ipe_back_end = {open_file, close_file, NULL, begin, step, "h\n", end, disc, text};

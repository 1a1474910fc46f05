/* Ipe 7. Colours have names, so that a style sheet can change them, and text is LaTeX. */
#include <string.h>

#include "picture/back_end.h"

static void put_style_sheet(const canvas *c) {
    double height = c->top - c->bottom;
    fprintf(c->stream,
            "<ipestyle name=\"atg\">\n"
            "<layout paper=\"%g %g\" origin=\"0 0\" frame=\"%g %g\" crop=\"no\"/>\n"
            "<opacity name=\"atg-faint\" value=\"%g\"/>\n",
            c->width, height, c->width, height, FAINT_OPACITY);
    for (const pigment *p = pigments + INK_NONE + 1; p < pigments + INK_COUNT; p++) {
        fprintf(c->stream, "<color name=\"atg-%s\" value=\"%.3f %.3f %.3f\"/>\n", p->name,
                (p->rgb >> 16) / 255.0, (p->rgb >> 8 & 255) / 255.0, (p->rgb & 255) / 255.0);
    }
    fputs("</ipestyle>\n", c->stream);
}

static void open_file(const canvas *c, const char *title, const char *const *layers) {
    fputs("<?xml version=\"1.0\"?>\n<!DOCTYPE ipe SYSTEM \"ipe.dtd\">\n"
          "<ipe version=\"70206\" creator=\"atg\">\n<info title=\"",
          c->stream);
    put_xml_text(c->stream, title);
    fputs("\"/>\n", c->stream);
    put_style_sheet(c);
    fputs("<page>\n", c->stream);
    for (size_t i = 0; layers[i] != NULL; i++) {
        fprintf(c->stream, "<layer name=\"%s\"/>\n", layers[i]);
    }
    fputs("<view layers=\"", c->stream);
    for (size_t i = 0; layers[i] != NULL; i++) {
        fprintf(c->stream, "%s%s", i == 0 ? "" : " ", layers[i]);
    }
    fprintf(c->stream, "\" active=\"%s\"/>\n", layers[0]);
}

static void close_file(const canvas *c) {
    fputs("</page>\n</ipe>\n", c->stream);
}

static void begin(const canvas *c) {
    const style *s = &c->style;
    fprintf(c->stream, "<path layer=\"%s\"", c->layer);
    if (s->fill != INK_NONE) {
        fprintf(c->stream, " fill=\"atg-%s\" fillrule=\"wind\"", pigments[s->fill].name);
    }
    if (s->stroke != INK_NONE) {
        fprintf(c->stream, " stroke=\"atg-%s\" pen=\"%.3g\" join=\"1\" cap=\"%d\"%s",
                pigments[s->stroke].name, s->width, !s->dashed && !s->square,
                s->dashed ? " dash=\"[" DASH_PATTERN "] 0\"" : "");
    }
    fputs(s->faint ? " opacity=\"atg-faint\">\n" : ">\n", c->stream);
}

static void step(const canvas *c, spot to, bool drawn) {
    fprintf(c->stream, "%.2f %.2f %c\n", to.x, to.y - c->bottom, drawn ? 'l' : 'm');
}

static void end(const canvas *c) {
    fputs("</path>\n", c->stream);
}

static void disc(const canvas *c, spot at, double radius) {
    begin(c);
    fprintf(c->stream, "%.3g 0 0 %.3g %.2f %.2f e\n", radius, radius, at.x, at.y - c->bottom);
    end(c);
}

/* Those of Latin-1 that pdfLaTeX can set with no package. */
static bool is_accented_letter(uint32_t code) {
    uint32_t capital = code & ~0x20U;
    return code >= 0xc0 && code <= 0xff && capital != 0xd0 && capital != 0xd7 && capital != 0xde;
}

/* Whatever might be markup goes by its number in the typewriter font, which has all of ASCII. */
static void put_latex(FILE *stream, uint32_t code) {
    if (code == CODE_MINUS) {
        fputs("$-$", stream);
    } else if (code == CODE_ITALIC_X || code == CODE_ITALIC_Y) {
        fputs(code == CODE_ITALIC_X ? "$x$" : "$y$", stream);
    } else if (code >= 0x80) {
        put_xml_character(stream, is_accented_letter(code) ? code : '?');
    } else if (strchr("\\{}$&#^_%~<>|\"`", (int)code) != NULL) {
        fprintf(stream, "\\texttt{\\char%u}", code);
    } else {
        fputc((int)code, stream);
    }
}

static void text(const canvas *c, lettering how, const char *words) {
    static const char *const aligns[] = {"left", "center", "right"};
    fprintf(c->stream, "<text layer=\"%s\" ", c->layer);
    fprintf(c->stream,
            how.upwards ? "transformations=\"rigid\" matrix=\"0 1 -1 0 %.2f %.2f\" pos=\"0 0\""
                        : "transformations=\"translations\" pos=\"%.2f %.2f\"",
            how.at.x, how.at.y - c->bottom);
    fprintf(c->stream,
            " stroke=\"atg-%s\" type=\"label\" size=\"%g\" halign=\"%s\" valign=\"baseline\">",
            pigments[INK_TEXT].name, how.size, aligns[how.align]);
    for (uint32_t last = 0; *words != '\0';) {
        uint32_t code = take_character(&words);
        if (code == last && (code == '-' || code == '\'')) {
            fputs("{}", c->stream); /* or the two would be joined into one sign */
        }
        put_latex(c->stream, code);
        last = code;
    }
    fputs("</text>\n", c->stream);
}

const back_end ipe_back_end = {open_file, close_file, NULL, begin, step, "h\n", end, disc, text};

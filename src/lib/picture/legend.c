#include "picture/legend.h"

#include "picture/words.h"

enum { SAMPLE = 18, AFTER_SAMPLE = 5, AFTER_TEXT = 12, ROW = 14 };

/* Fills a box of this width, whose left side has its middle at `at`. */
static void draw_sample(canvas *c, const key *k, style s, spot at, double width) {
    spot end = {at.x + width, at.y};
    if (k->radius > 0) {
        canvas_mark(c, s, k->form, spot_between(at, end, 0.5), k->radius, NULL);
    } else if (s.fill != INK_NONE) {
        spot box[] = {{at.x, at.y - 4}, {end.x, at.y - 4}, {end.x, at.y + 4}, {at.x, at.y + 4}};
        canvas_path(c, s, box, 4, NULL);
    } else if (k->bracket) {
        spot legs[] = {{at.x, at.y - 2}, {at.x, at.y + 2}, {end.x, at.y + 2}, {end.x, at.y - 2}};
        canvas_path(c, s, legs, 4, NULL);
    } else {
        canvas_segment(c, s, at, end, NULL);
    }
}

static ink other_of_pair(ink first) {
    return first == INK_ODD ? INK_EVEN : first;
}

static void draw_key(canvas *c, const key *k, spot at, double width) {
    spot middle = {at.x, at.y + 2.8};
    draw_sample(c, k, k->style, middle, k->paired ? width / 2 : width);
    if (k->paired) {
        style second = k->style;
        second.stroke = other_of_pair(second.stroke);
        second.fill = other_of_pair(second.fill);
        draw_sample(c, k, second, (spot){middle.x + width / 2, middle.y}, width / 2);
    }
    canvas_text(c, (lettering){{at.x + width + AFTER_SAMPLE, at.y}, ALIGN_LEFT, SMALL_TEXT, false},
                k->text);
}

double legend_draw(canvas *c, const key *keys, size_t count, spot start, double right) {
    spot at = start;
    for (const key *k = keys; k < keys + count; k++) {
        if (k->text == NULL) {
            continue;
        }
        double sample = k->radius > 0 && !k->paired ? SAMPLE / 2.0 : SAMPLE;
        double width = sample + AFTER_SAMPLE + text_width(k->text, SMALL_TEXT);
        if (k->new_row || at.x + width > right + AFTER_TEXT) {
            at = (spot){start.x, at.y - ROW};
        }
        if (c != NULL) {
            draw_key(c, k, at, sample);
        }
        at.x += width + AFTER_TEXT;
    }
    return at.y;
}

/* The axes, the caption and the numbers beside marks. */
#include "picture/plot.h"

#include <math.h>

#include "base/stream.h"
#include "picture/ticks.h"

enum { LEGEND_TOP = -46, CAPTION_ROOM = 24, REMARK_ROW = 10, MOST_REMARK_ROWS = 3 };
enum { TEXT_WIDTH = PAGE_WIDTH - PLOT_LEFT };

static const style rule = {.stroke = INK_RULE, .width = 0.6};

/* `size`, or less if the text would then be wider than `room`. */
static double size_to_fit(const char *text, double size, double room) {
    return fmin(size, floor(2 * room / text_width(text, 1)) / 2);
}

static void draw_x_axis(plot *p) {
    enum { TICKS_APART = 48 };
    canvas *c = &p->canvas;
    ticks t;
    ticks_choose(&t, &p->x, TICKS_APART);
    canvas_segment(c, rule, (spot){PLOT_LEFT, 0}, (spot){PLOT_RIGHT, 0}, NULL);
    for (size_t i = 0; i < t.count; i++) {
        canvas_segment(c, rule, (spot){t.at[i], 0}, (spot){t.at[i], -3.5}, NULL);
        canvas_text(c, (lettering){{t.at[i], -13}, ALIGN_CENTRE, SMALL_TEXT, false},
                    t.labels[i].text);
    }
    double size = size_to_fit(t.title.text, 9, TEXT_WIDTH);
    canvas_text(c, (lettering){{(PLOT_LEFT + PLOT_RIGHT) / 2.0, -26}, ALIGN_CENTRE, size, false},
                t.title.text);
}

static void draw_y_axis(plot *p) {
    enum { TICKS_APART = 20, TITLE_OVERHANG = 70 };
    canvas *c = &p->canvas;
    ticks t;
    ticks_choose(&t, &p->y, TICKS_APART);
    canvas_segment(c, rule, (spot){PLOT_SPINE, PLOT_BOTTOM}, (spot){PLOT_SPINE, p->y.end}, NULL);
    double widest = 0;
    for (size_t i = 0; i < t.count; i++) {
        canvas_segment(c, rule, (spot){PLOT_SPINE, t.at[i]}, (spot){PLOT_SPINE - 3.5, t.at[i]},
                       NULL);
        canvas_text(c, (lettering){{PLOT_SPINE - 6, t.at[i] - 3}, ALIGN_RIGHT, SMALL_TEXT, false},
                    t.labels[i].text);
        widest = fmax(widest, text_width(t.labels[i].text, SMALL_TEXT));
    }
    spot at = {fmax(10, PLOT_SPINE - 16 - widest), (PLOT_BOTTOM + p->y.end) / 2};
    double size = size_to_fit(t.title.text, 9, p->y.end - PLOT_BOTTOM + TITLE_OVERHANG);
    canvas_text(c, (lettering){at, ALIGN_CENTRE, size, true}, t.title.text);
}

/* Draws the remark in rows below `top`, and returns how many. With no canvas, it only counts. */
static int draw_remark(canvas *c, const char *rest, double top) {
    int rows = 0;
    while (*rest != '\0' && rows++ < MOST_REMARK_ROWS) {
        words row = rows < MOST_REMARK_ROWS ? take_row(&rest, TINY_TEXT, TEXT_WIDTH)
                                            : say_within(rest, TINY_TEXT, TEXT_WIDTH);
        lettering how = {{PLOT_LEFT, top - REMARK_ROW * rows}, ALIGN_LEFT, TINY_TEXT, false};
        if (c != NULL) {
            canvas_text(c, how, row.text);
        }
    }
    return rows < MOST_REMARK_ROWS ? rows : MOST_REMARK_ROWS;
}

void plot_open(plot *p, const char *caption, const key *keys, size_t key_count,
               const char *const *layers) {
    canvas *c = &p->canvas;
    const char *name = p->picture->name.text;
    words title = say("%s%s%s", name, name[0] != '\0' ? ": " : "", caption);
    const spot legend = {PLOT_LEFT, LEGEND_TOP};
    c->out = &p->file;
    c->width = PAGE_WIDTH;
    c->top = ceil(p->y.end) + p->headroom + REMARK_ROW * draw_remark(NULL, p->remark.text, 0) +
             CAPTION_ROOM;
    c->bottom = legend_draw(NULL, keys, key_count, legend, PLOT_RIGHT) - 10;
    canvas_open(c, p->picture->format, title.text, layers);
    canvas_layer(c, "axes");
    draw_x_axis(p);
    draw_y_axis(p);
    canvas_layer(c, "caption");
    spot at = {PLOT_LEFT, c->top - 18};
    canvas_text(c, (lettering){at, ALIGN_LEFT, size_to_fit(title.text, 10, TEXT_WIDTH), false},
                title.text);
    draw_remark(c, p->remark.text, at.y - 2);
    canvas_layer(c, "legend");
    legend_draw(c, keys, key_count, legend, PLOT_RIGHT);
}

typedef struct {
    spot centre, half; /* of its width and height */
} box;

static bool boxes_meet(box a, box b) {
    const double clear = 1.5;
    return fabs(a.centre.x - b.centre.x) < a.half.x + b.half.x + 2 * clear &&
           fabs(a.centre.y - b.centre.y) < a.half.y + b.half.y + clear;
}

void plot_number(plot *p, size_t index, spot at, spot out) {
    words number = say("%zu", index + 1);
    box b = {.half = {text_width(number.text, TINY_TEXT) / 2, TINY_TEXT * 0.36}};
    b.centre = spot_step(at, out, fabs(out.x) * b.half.x + fabs(out.y) * b.half.y + 2);
    bool room = b.centre.x - b.half.x > PLOT_SPINE && b.centre.x + b.half.x < PAGE_WIDTH &&
                b.centre.y - b.half.y > 0 && b.centre.y + b.half.y < p->y.end + p->headroom;
    const box *taken = (const box *)(void *)p->numbers.bytes;
    for (size_t i = 0; room && i < p->numbers.length / sizeof b; i++) {
        room = !boxes_meet(b, taken[i]);
    }
    if (room && buffer_add(&p->numbers, &b, sizeof b)) {
        lettering how = {{b.centre.x, b.centre.y - b.half.y}, ALIGN_CENTRE, TINY_TEXT, false};
        canvas_text(&p->canvas, how, number.text);
    }
}

atg_status plot_write(plot *p, FILE *stream) {
    canvas_close(&p->canvas);
    TRY(context_poll(p->context));
    return p->numbers.failed ? no_memory(p->context) : stream_drain(p->context, stream, &p->file);
}

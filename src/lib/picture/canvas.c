#include "picture/canvas.h"

#include "picture/back_end.h"

/* The guards' two colours differ in lightness as well as on the blue-yellow axis, which the common
 * kinds of colour-blindness spare. The alarm is never the only sign of what it marks. */
const pigment pigments[INK_COUNT] = {
    [INK_NONE] = {"none", 0},
    [INK_PAPER] = {"paper", 0xffffff},
    [INK_TEXT] = {"text", 0x222222},
    [INK_RULE] = {"rule", 0x707070},
    [INK_GROUND] = {"ground", 0xc4c2be},
    [INK_INSIDE] = {"inside", 0xfafaf8},
    [INK_ODD] = {"odd", 0x1760a5},
    [INK_EVEN] = {"even", 0xeba21a},
    [INK_ALARM] = {"alarm", 0xc8102e},
};

void canvas_open(canvas *c, canvas_format format, const char *title, const char *const *layers) {
    c->back_end = format == CANVAS_IPE ? &ipe_back_end : &svg_back_end;
    c->layer = NULL;
    c->back_end->open(c, title, layers);
}

void canvas_close(canvas *c) {
    canvas_layer(c, NULL);
    c->back_end->close(c);
}

void canvas_layer(canvas *c, const char *layer) {
    if (c->back_end->change_layer != NULL) {
        c->back_end->change_layer(c, layer);
    }
    c->layer = layer;
}

void canvas_begin(canvas *c, style s, const char *tip) {
    c->style = s;
    c->tip = tip;
    c->started = false;
    c->lifted = true;
}

static void lift(canvas *c) {
    if (!c->lifted && c->style.fill != INK_NONE) {
        buffer_add_text(c->out, c->back_end->close_part);
    }
    c->lifted = true;
}

void canvas_move(canvas *c, spot to) {
    lift(c);
    c->pen = to;
}

void canvas_line(canvas *c, spot to) {
    if (!c->started) {
        c->back_end->begin(c);
    }
    if (c->lifted) {
        c->back_end->step(c, c->pen, false);
    }
    c->back_end->step(c, to, true);
    c->started = true;
    c->lifted = false;
}

void canvas_end(canvas *c) {
    lift(c);
    if (c->started) {
        c->back_end->end(c);
    }
    c->tip = NULL;
}

void canvas_path(canvas *c, style s, const spot *spots, size_t count, const char *tip) {
    canvas_begin(c, s, tip);
    for (size_t i = 0; i < count; i++) {
        (i == 0 ? canvas_move : canvas_line)(c, spots[i]);
    }
    canvas_end(c);
}

void canvas_segment(canvas *c, style s, spot from, spot to, const char *tip) {
    canvas_path(c, s, (const spot[]){from, to}, 2, tip);
}

void canvas_mark(canvas *c, style s, shape form, spot at, double radius, const char *tip) {
    canvas_begin(c, s, tip);
    spot arm = {radius, form == SHAPE_CROSS ? radius : 0};
    if (form == SHAPE_DISC) {
        c->back_end->disc(c, at, radius);
    }
    /* Only a fill closes a path, so a hollow diamond returns to its first corner. */
    int arms = form == SHAPE_DIAMOND && s.fill == INK_NONE ? 5 : 4;
    for (int i = 0; form != SHAPE_DISC && i < arms; i++, arm = spot_turned(arm)) {
        if (form == SHAPE_CROSS) {
            canvas_move(c, at);
        }
        (i == 0 && form == SHAPE_DIAMOND ? canvas_move : canvas_line)(c, spot_step(at, arm, 1));
    }
    canvas_end(c);
}

void canvas_text(canvas *c, lettering how, const char *text) {
    c->back_end->text(c, how, text);
}

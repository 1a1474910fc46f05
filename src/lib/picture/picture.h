/* The inside of a picture's settings. */
#ifndef PICTURE_PICTURE_H
#define PICTURE_PICTURE_H

#include <atg/picture.h>

#include "base/context.h"
#include "picture/canvas.h"
#include "picture/words.h"

struct atg_picture {
    canvas_format format;
    words name; /* for the caption; any bytes, or none */
    bool zoomed;
    words zoom;                /* as it was given, for a message */
    mpq_t from, to;            /* if so, the range of the horizontal axis */
    double near_from, near_to; /* their approximations */
};

/* -1 if x is left of the zoom, 1 if right of it, and otherwise 0. */
static inline int picture_side(const atg_picture *picture, mpq_srcptr x) {
    return !picture->zoomed ? 0 : mpq_cmp(x, picture->from) < 0 ? -1 : mpq_cmp(x, picture->to) > 0;
}

#endif

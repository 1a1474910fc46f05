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
    words zoom;     /* as it was given, for a message */
    mpq_t from, to; /* if so, the range of the horizontal axis */
};

#endif

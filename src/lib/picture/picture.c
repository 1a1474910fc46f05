#include "picture/picture.h"

#include <stdlib.h>
#include <string.h>

#include "base/arithmetic.h"
#include "exact/rounding.h"

/* The file's own name, or the end of it. */
static words short_name(const char *name) {
    enum { LONGEST = 36 };
    const char *slash = strrchr(name, '/');
    const char *start = slash == NULL ? name : slash + 1;
    if (strlen(start) <= LONGEST) {
        return say("%s", start);
    }
    start += strlen(start) - LONGEST + 3;
    while (((unsigned char)*start & 0xc0) == 0x80) {
        start++;
    }
    return say("...%s", start);
}

/* In either case. strcasecmp would follow the locale, and in Turkish 'I' is not 'i'. */
static bool is_ending(const char *text, const char *lower) {
    for (; *lower != '\0'; text++, lower++) {
        if (*text != *lower && (*lower == '.' || *text != *lower - 'a' + 'A')) {
            return false;
        }
    }
    return *text == '\0';
}

static atg_status choose_format(atg_context *context, const char *path, canvas_format *format) {
    const char *dot = strrchr(path, '.');
    if (dot == NULL || (!is_ending(dot, ".svg") && !is_ending(dot, ".ipe"))) {
        return FAIL(context, ATG_ERROR_INPUT,
                    "a picture needs a name that ends in .svg or .ipe, not '%s'", path);
    }
    *format = is_ending(dot, ".svg") ? CANVAS_SVG : CANVAS_IPE;
    return ATG_OK;
}

static atg_status parse_zoom(atg_context *context, const char *text, atg_picture *picture) {
    const char *colon = strchr(text, ':');
    if (colon == NULL) {
        return FAIL(context, ATG_ERROR_INPUT, "--zoom takes two numbers, as FROM:TO, not '%s'",
                    text);
    }
    buffer from = {0};
    atg_status status = buffer_add(&from, text, (size_t)(colon - text))
                            ? atg_parse_number(context, buffer_text(&from), picture->from)
                            : no_memory(context);
    buffer_clear(&from);
    if (status == ATG_OK) {
        status = atg_parse_number(context, colon + 1, picture->to);
    }
    if (status != ATG_OK) {
        return FAIL(context, status, "--zoom: %s", context->message);
    }
    if (mpq_cmp(picture->from, picture->to) >= 0) {
        return FAIL(context, ATG_ERROR_INPUT, "--zoom %s is empty: FROM must be less than TO",
                    text);
    }
    picture->near_from = ratio_approximate(mpq_numref(picture->from), mpq_denref(picture->from));
    picture->near_to = ratio_approximate(mpq_numref(picture->to), mpq_denref(picture->to));
    return ATG_OK;
}

atg_status atg_picture_new(atg_context *context, const char *path, const char *name,
                           atg_picture **picture) {
    DEFAULT_FLOATS;
    *picture = NULL;
    canvas_format format;
    TRY(choose_format(context, path, &format));
    atg_picture *made = calloc(1, sizeof *made);
    if (made == NULL) {
        return no_memory(context);
    }
    const char *zoom = option_text(context, OPTION_ZOOM);
    made->format = format;
    made->name = short_name(name != NULL ? name : "");
    made->zoomed = zoom != NULL;
    made->zoom = say("%s", made->zoomed ? zoom : "");
    mpq_inits(made->from, made->to, NULL);
    atg_status status = zoom != NULL ? parse_zoom(context, zoom, made) : ATG_OK;
    if (status == ATG_OK) {
        *picture = made;
    } else {
        atg_picture_free(made);
    }
    return status;
}

void atg_picture_free(atg_picture *picture) {
    if (picture != NULL) {
        mpq_clears(picture->from, picture->to, NULL);
    }
    free(picture);
}

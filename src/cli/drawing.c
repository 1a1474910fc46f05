#include "cli/drawing.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "cli/messages.h"
#include "cli/output.h"
#include "picture/picture.h"

const option picture_options[] = {
    {"picture", "OUT", "draw the result in a file whose name ends in .svg or .ipe", false},
    {"zoom", "FROM:TO", "draw only this range of the picture's horizontal axis", false},
    {0},
};

typedef struct {
    picture picture;
    mpq_t range[2];
    output file;
} drawing;

static int parse_format(const invocation *call, const char *path, picture_format *format) {
    const char *dot = strrchr(path, '.');
    if (dot == NULL || (strcasecmp(dot, ".svg") != 0 && strcasecmp(dot, ".ipe") != 0)) {
        return usage_error(call, "--picture needs a name that ends in .svg or .ipe, not '%s'",
                           path);
    }
    *format = strcasecmp(dot, ".ipe") == 0 ? PICTURE_IPE : PICTURE_SVG;
    return EXIT_DONE;
}

static int parse_zoom(const invocation *call, const char *text, drawing *d) {
    const char *colon = strchr(text, ':');
    if (colon == NULL) {
        return usage_error(call, "--zoom takes two numbers, as FROM:TO, not '%s'", text);
    }
    char *from = strndup(text, (size_t)(colon - text));
    if (from == NULL) {
        return complain(EXIT_LIMIT, "out of memory");
    }
    atg_status status = atg_parse_number(call->context, from, d->range[0]);
    free(from);
    if (status == ATG_OK) {
        status = atg_parse_number(call->context, colon + 1, d->range[1]);
    }
    if (status != ATG_OK) {
        return complain(status == ATG_ERROR_INPUT ? EXIT_USAGE : EXIT_LIMIT, "--zoom: %s",
                        atg_context_message(call->context));
    }
    if (mpq_cmp(d->range[0], d->range[1]) >= 0) {
        return usage_error(call, "--zoom %s is empty: FROM must be less than TO", text);
    }
    d->picture.from = d->range[0];
    d->picture.to = d->range[1];
    return EXIT_DONE;
}

/* The drawing needs `finish` whatever this returns. */
static int read_flags(const invocation *call, drawing *d) {
    const char *input = call->operands[0];
    const char *path = flag(call, "picture");
    const char *zoom = flag(call, "zoom");
    *d = (drawing){.picture = {.context = call->context,
                               .name = strcmp(input, "-") == 0 ? "standard input" : input}};
    mpq_inits(d->range[0], d->range[1], NULL);
    if (path == NULL) {
        return zoom == NULL ? EXIT_DONE : usage_error(call, "--zoom needs --picture");
    }
    int code = parse_format(call, path, &d->picture.format);
    return code == EXIT_DONE && zoom != NULL ? parse_zoom(call, zoom, d) : code;
}

/* Leaves the picture with a stream only if there is one to draw. */
static int start(const invocation *call, drawing *d) {
    int code = read_flags(call, d);
    if (code == EXIT_DONE && flag(call, "picture") != NULL) {
        code = output_open(call, flag(call, "picture"), &d->file);
        d->picture.stream = d->file.stream;
    }
    return code;
}

static int outcome(const invocation *call, const drawing *d, atg_status status) {
    const char *fault = d->picture.fault;
    if (status == ATG_OK || fault == NULL) {
        return exit_code(call, status);
    }
    return status == ATG_ERROR_INPUT
               ? complain(EXIT_USAGE, "--zoom %s: %s", flag(call, "zoom"), fault)
               : complain(EXIT_LIMIT, "%s", fault);
}

static int finish(drawing *d, int code) {
    mpq_clears(d->range[0], d->range[1], NULL);
    return d->picture.stream != NULL ? output_close(&d->file, code) : code;
}

int check_picture_flags(const invocation *call) {
    drawing d;
    return finish(&d, read_flags(call, &d));
}

int draw_solution(const invocation *call, const atg_instance *instance,
                  const atg_solution *solution) {
    drawing d;
    int code = start(call, &d);
    if (d.picture.stream != NULL) {
        code = outcome(call, &d, picture_solution(&d.picture, instance, solution));
    }
    return finish(&d, code);
}

int draw_audit(const invocation *call, const atg_instance *instance, const atg_points *guards,
               const atg_findings *findings) {
    drawing d;
    int code = start(call, &d);
    if (d.picture.stream != NULL) {
        code = outcome(call, &d, picture_audit(&d.picture, instance, guards, findings));
    }
    return finish(&d, code);
}

int draw_staircase(const invocation *call, const atg_instance *instance,
                   const atg_staircase *staircase, size_t fewest) {
    drawing d;
    int code = start(call, &d);
    if (d.picture.stream != NULL) {
        code = outcome(call, &d, picture_staircase(&d.picture, instance, staircase, fewest));
    }
    return finish(&d, code);
}

#include "cli/drawing.h"

#include <string.h>

#include "cli/messages.h"
#include "cli/output.h"

const option picture_options[] = {
    {"picture", "OUT", "draw the result in a file whose name ends in .svg or .ipe", false},
    {"zoom", "FROM:TO", "draw only this range of the picture's horizontal axis", true},
    {0},
};

/* The instance, and one kind of result. */
typedef struct {
    atg_context *context;
    atg_picture *picture;
    const atg_instance *instance;
    const atg_solution *solution;
    const atg_points *guards;
    const atg_findings *findings;
    const atg_staircase *staircase;
    size_t fewest;
    const atg_view *view;
} drawing;

static int new_picture(const invocation *call, atg_picture **picture) {
    const char *input = call->operands[0];
    const char *name = strcmp(input, "-") == 0 ? "standard input" : input;
    return exit_code(call, atg_picture_new(call->context, flag(call, "picture"), name, picture));
}

int check_picture_flags(const invocation *call) {
    if (flag(call, "picture") == NULL && flag(call, "zoom") != NULL) {
        return usage_error(call, "--zoom needs --picture");
    }
    atg_picture *picture = NULL;
    int code = flag(call, "picture") != NULL ? new_picture(call, &picture) : EXIT_DONE;
    atg_picture_free(picture);
    return code == EXIT_DONE ? check_outputs(call) : code;
}

static atg_status write_picture(void *data, FILE *stream) {
    const drawing *d = data;
    if (d->solution != NULL) {
        return atg_draw_solution(d->context, d->picture, d->instance, d->solution, stream);
    }
    if (d->findings != NULL) {
        return atg_draw_audit(d->context, d->picture, d->instance, d->guards, d->findings, stream);
    }
    if (d->view != NULL) {
        return atg_draw_view(d->context, d->picture, d->instance, d->view, stream);
    }
    return atg_draw_staircase(d->context, d->picture, d->instance, d->staircase, d->fewest, stream);
}

static int draw(const invocation *call, drawing d) {
    const char *path = flag(call, "picture");
    if (path == NULL) {
        return EXIT_DONE;
    }
    d.context = call->context;
    int code = new_picture(call, &d.picture);
    if (code == EXIT_DONE) {
        code = save_file(call, path, write_picture, &d);
    }
    atg_picture_free(d.picture);
    return code;
}

int draw_solution(const invocation *call, const atg_instance *instance,
                  const atg_solution *solution) {
    return draw(call, (drawing){.instance = instance, .solution = solution});
}

int draw_audit(const invocation *call, const atg_instance *instance, const atg_points *guards,
               const atg_findings *findings) {
    return draw(call, (drawing){.instance = instance, .guards = guards, .findings = findings});
}

int draw_staircase(const invocation *call, const atg_instance *instance,
                   const atg_staircase *staircase, size_t fewest) {
    return draw(call, (drawing){.instance = instance, .staircase = staircase, .fewest = fewest});
}

int draw_view(const invocation *call, const atg_instance *instance, const atg_view *view) {
    return draw(call, (drawing){.instance = instance, .view = view});
}

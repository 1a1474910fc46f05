/* atg view */
#include <string.h>

#include "cli/drawing.h"
#include "cli/input.h"
#include "cli/messages.h"
#include "cli/view_report.h"

typedef struct {
    mpq_t x, y; /* y is the height, unless it is given */
    bool given; /* --from has both */
} eye_flags;

static int parse_eye(const invocation *call, eye_flags *eye) {
    const char *text = flag(call, "from");
    if (text == NULL) {
        return usage_error(call, "give the eye, as --from X,Y, or as --from X on the terrain");
    }
    eye->given = strchr(text, ',') != NULL;
    if (eye->given && flag(call, "height") != NULL) {
        return usage_error(call, "--height goes with --from X, not with --from X,Y; write "
                                 "decimals with a point");
    }
    if (eye->given) {
        return flag_pair(call, "from", ",", eye->x, eye->y);
    }
    int code = flag_number(call, "from", eye->x);
    return code == EXIT_DONE ? flag_number(call, "height", eye->y) : code;
}

static int run(invocation *call) {
    atg_instance *instance = NULL;
    atg_view *view = NULL;
    eye_flags eye = {.given = false};
    mpq_inits(eye.x, eye.y, NULL);
    int code = parse_eye(call, &eye);
    if (code == EXIT_DONE) {
        code = check_picture_flags(call);
    }
    if (code == EXIT_DONE) {
        code = load_instance(call, call->operands[0], &instance);
    }
    if (code == EXIT_DONE) {
        code = exit_code(call, (eye.given ? atg_view_from : atg_view_above)(call->context, instance,
                                                                            eye.x, eye.y, &view));
    }
    if (code == EXIT_DONE) {
        code = draw_view(call, instance, view);
    }
    if (code == EXIT_DONE && flag(call, "json")) {
        json_view(view);
    } else if (code == EXIT_DONE) {
        report_view(call, instance, view);
    }
    mpq_clears(eye.x, eye.y, NULL);
    atg_view_free(view);
    atg_instance_free(instance);
    return code;
}

static const option view_options[] = {
    {"from", "X[,Y]", "the eye; with X alone, the terrain's highest point there", false},
    {"height", "H", "with --from X, raise the eye by H; the default is 0", false},
    {0},
};

const command view_command = {
    .name = "view",
    .operands = {"FILE"},
    .summary = "say exactly what one point sees",
    .about = "Finds the stretches and vertices of the terrain that an eye sees. If there is a "
             "line, it also finds the stretch of the line that is seen, and the visibility polygon "
             "between terrain and line. The eye is on or above the terrain, or inside a polygon or "
             "on its boundary.\n\n"
             "The Earth is taken as flat, with no refraction. Grazing sees: a sight line is "
             "blocked only if it passes strictly below the terrain.\n\n"
             "Vertices are numbered along the terrain, as `atg convert` lists them.",
    .example = "atg view ridge.csv --from 1200 --height 1.8 --picture view.svg",
    .options = {view_options, line_options, picture_options, json_option, reading_options},
    .run = run,
};

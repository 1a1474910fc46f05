/* atg convert */
#include "cli/input.h"
#include "cli/messages.h"

static int run(invocation *call) {
    const char *format = flag(call, "to");
    atg_instance *instance;
    int code = load_instance(call, call->operands[0], &instance);
    if (code == EXIT_DONE) {
        code = exit_code(call, atg_instance_write(call->context, instance,
                                                  format != NULL ? format : "atg", stdout));
    }
    atg_instance_free(instance);
    return code;
}

static const option convert_options[] = {
    {"to", "atg|table|wkt", "the format to write; the default is atg", false},
    {0},
};

const command convert_command = {
    .name = "convert",
    .operands = {"FILE"},
    .summary = "write any input as .atg, a table or WKT",
    .about =
        "Reads a terrain or a polygon, and writes the same points to standard output, exactly. "
        "If the format cannot hold them, it says why and writes nothing. An .atg file needs a "
        "guard line. A table or WKT holds none, unless it is a polygon's base.",
    .example = "atg convert profile.csv --clearance 10 > profile.atg",
    .options = {convert_options, line_options, reading_options},
    .run = run,
};

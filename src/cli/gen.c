#include <string.h>

#include "cli/input.h"
#include "cli/messages.h"

static int write_instance(const invocation *call, const char *family, uint64_t vertices,
                          uint64_t seed, const char *format) {
    atg_instance *instance;
    int code = exit_code(call, atg_generate(call->context, family, vertices, seed, &instance));
    if (code == EXIT_DONE) {
        code = apply_line_flags(call, instance);
    }
    if (code == EXIT_DONE) {
        code = exit_code(call, atg_instance_write(call->context, instance, format, stdout));
    }
    atg_instance_free(instance);
    return code;
}

static int list_families(void) {
    const char *name;
    const char *summary;
    for (size_t i = 0; atg_family(i, &name, &summary); i++) {
        printf("%-16s%s\n", name, summary);
    }
    return EXIT_DONE;
}

static int run(invocation *call) {
    const char *family = call->operands[0];
    if (strcmp(family, "list") == 0) {
        return list_families();
    }
    uint64_t vertices = 100;
    uint64_t seed = 1;
    int code = flag_integer(call, "vertices", 2, SIZE_MAX, &vertices);
    if (code == EXIT_DONE) {
        code = flag_integer(call, "seed", 0, UINT64_MAX, &seed);
    }
    const char *format = flag(call, "to");
    return code != EXIT_DONE
               ? code
               : write_instance(call, family, vertices, seed, format != NULL ? format : "atg");
}

static const option options[] = {
    {"vertices", "N", "how many vertices (default 100)", false},
    {"seed", "S", "which instance of that size (default 1)", false},
    {"to", "atg|table|wkt", "the format (default atg); a table holds no line", false},
    {0},
};

const command gen_command = {
    .name = "gen",
    .operands = {"FAMILY"},
    .summary = "write a seeded random instance",
    .about = "Writes a random instance, with a line, to standard output. One family, size and seed "
             "give the same bytes on every platform and in every release.\n\n"
             "FAMILY is walk, sinewalk, parabolawalk, concavevalleys, noise, grid, orthogonal, "
             "near-tie, chain, tight, mountain or critical; `atg gen list` describes them. The "
             "first four imitate the Terrain Guarding Problem Instance Library, but are not its "
             "files.",
    .example = "atg gen noise --vertices 1000 --seed 7 | atg solve -",
    .options = {options, line_options},
    .run = run,
};

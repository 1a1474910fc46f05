#include <stdlib.h>
#include <string.h>

#include "cli/cases.h"
#include "cli/input.h"
#include "cli/json.h"
#include "cli/messages.h"
#include "crosscheck/stop.h"

static size_t size_of(const finding *f) {
    return atg_points_count(atg_instance_vertices(f->instance));
}

static void report(const invocation *call, const finding *f, const char *text, const char *file) {
    if (flag(call, "json") == NULL) {
        fputs(text, stdout);
        return;
    }
    json j = {0};
    json_open(&j, NULL, '{');
    json_text(&j, "kind", kind_name(f->outcome.kind));
    json_text(&j, "detail", f->outcome.detail);
    json_count(&j, "vertices", size_of(f));
    json_text(&j, "instance", text);
    json_text(&j, "file", file);
    json_close(&j, '}');
}

static int shrink_and_report(const invocation *call, const judge *j, finding *f) {
    size_t before = size_of(f);
    shrink(j, f, print_progress);
    const char *folder = flag(call, "out");
    char path[PATH_MAX] = "FILE";
    int code = folder != NULL ? save_case(call, f, folder, "shrunk", path) : EXIT_DONE;
    char *text = case_text(call, f, path);
    if (text == NULL) {
        return complain(EXIT_LIMIT, "out of memory");
    }
    report(call, f, text, folder != NULL && code == EXIT_DONE ? path : NULL);
    free(text);
    char note[100];
    snprintf(note, sizeof note, "shrunk from %zu vertices to %zu", before, size_of(f));
    print_note(NULL, note);
    return stop_signal() != 0 ? no_verdict(NULL, &(outcome){KIND_STOPPED, "interrupted"}) : code;
}

static int work(invocation *call, const judge *j) {
    const char *path = call->operands[0];
    finding f = {0};
    int code = load_instance_with_line(call, path, &f.instance);
    if (code != EXIT_DONE) {
        return code;
    }
    path = strcmp(path, "-") == 0 ? "<stdin>" : path;
    f.outcome = judge_apart(j, f.instance);
    if (is_failure(f.outcome.kind)) {
        code = shrink_and_report(call, j, &f);
    } else if (is_verdict(f.outcome.kind)) {
        code = complain(EXIT_FALSE, "%s: the command does not fail on it%s", path,
                        f.outcome.kind == KIND_BEYOND_DOUBLES
                            ? ": it has extra guards, but no doubles are optimal there"
                            : ", so there is nothing to shrink");
    } else {
        code = no_verdict(path, &f.outcome);
    }
    atg_instance_free(f.instance);
    return code;
}

static int run(invocation *call) {
    if (flag(call, "against") == NULL) {
        return usage_error(call, "give the failing program as --against COMMAND");
    }
    return with_judge(call, work);
}

static const option options[] = {
    {"out", "DIR", "also save the result there, as `atg fuzz` would", false},
    {0},
};

const command shrink_command = {
    .name = "shrink",
    .operands = {"FILE"},
    .summary = "make a terrain on which a program fails tiny",
    .about = "Drops vertices, and then simplifies coordinates, for as long as the command fails in "
             "the same way. Writes the result as an .atg file to standard output. Exits with 1 if "
             "the command does not fail on FILE.\n\n"
             "Every number must be exactly a double; --numbers double makes it so.",
    .example = "atg shrink big.atg --against './solver {terrain} {altitude}' > small.atg",
    .options = {judge_options, options, line_options, reading_options, json_option},
    .run = run,
};

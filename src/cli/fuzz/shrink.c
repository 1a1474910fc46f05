#include <stdlib.h>
#include <string.h>

#include "cli/fuzz/trial_report.h"
#include "cli/input.h"
#include "cli/json.h"
#include "cli/messages.h"

static void report(const invocation *call, const atg_trial *trial, const char *text,
                   const char *file) {
    if (flag(call, "json") == NULL) {
        fputs(text, stdout);
        return;
    }
    json j = {0};
    json_open(&j, NULL, '{');
    json_text(&j, "kind", atg_trial_kind(trial));
    json_bool(&j, "marginal", atg_trial_marginal(trial));
    json_text(&j, "detail", atg_trial_message(trial));
    json_count(&j, "vertices", trial_vertices(trial));
    json_text(&j, "instance", text);
    json_text(&j, "file", file);
    json_close(&j, '}');
}

static int shrink_and_report(const invocation *call, const subject *s, atg_trial *trial) {
    size_t before = trial_vertices(trial);
    atg_status status = atg_campaign_shrink(call->context, s->campaign, trial);
    int ending =
        status == ATG_OK ? EXIT_DONE : no_verdict(NULL, status, atg_context_message(call->context));
    const char *folder = flag(call, "out");
    saved files = {{"FILE"}};
    int code = folder != NULL ? save_case(call, trial, folder, "shrunk", &files) : EXIT_DONE;
    const char *path = files.path[SAVED_CASE];
    char *text = case_text(call, trial, path);
    if (text == NULL) {
        return complain(EXIT_LIMIT, "out of memory");
    }
    report(call, trial, text, folder != NULL && code == EXIT_DONE ? path : NULL);
    free(text);
    char note[100];
    snprintf(note, sizeof note, "shrunk from %zu vertices to %zu", before, trial_vertices(trial));
    print_note(NULL, note);
    return ending != EXIT_DONE ? ending : code;
}

static int work_on(const invocation *call, const subject *s, const atg_case *asked) {
    const char *path = strcmp(call->operands[0], "-") == 0 ? "<stdin>" : call->operands[0];
    atg_trial *trial;
    atg_status status = atg_campaign_replay(call->context, s->campaign, asked, &trial);
    if (status != ATG_OK) {
        return no_verdict(path, status, atg_context_message(call->context));
    }
    const char *message = atg_trial_message(trial);
    int code = atg_trial_failed(trial)
                   ? shrink_and_report(call, s, trial)
                   : complain(EXIT_FALSE, "%s: the command does not fail on it%s%s", path,
                              *message != '\0' ? ", since this is excused: "
                                               : ", so there is nothing to shrink",
                              message);
    atg_trial_free(trial);
    return code;
}

static int work(invocation *call, const subject *s) {
    atg_case *asked;
    int code = load_case(call, call->operands[0], false, &asked);
    if (code == EXIT_DONE) {
        code = check_placeholders(call, atg_case_task(asked));
    }
    if (code == EXIT_DONE) {
        code = work_on(call, s, asked);
    }
    atg_case_free(asked);
    return code;
}

static int run(invocation *call) {
    if (flag(call, "against") == NULL) {
        return usage_error(call, "give the failing program as --against COMMAND");
    }
    return with_subject(call, work);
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
             "the same kind and class. Writes the result as an .atg file to standard output. Exits "
             "with 1 if "
             "the command does not fail on FILE.\n\n"
             "Every number must be exactly a double; --numbers double makes it so.",
    .example = "atg shrink big.atg --against './solver {terrain} {altitude}' > small.atg",
    .options = {subject_options, options, eye_option, line_options, reading_options, json_option},
    .run = run,
};

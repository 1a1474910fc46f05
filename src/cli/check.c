/* atg check. It reports as atg-check does. */
#include <string.h>

#include "cli/input.h"
#include "cli/json.h"
#include "cli/messages.h"
#include "cli/warnings.h"

/* With no verdict, the message says why. */
static void json_verdict(const atg_verdict *verdict, const char *message) {
    static const char *const names[] = {"vertices", "guard_count", "witness_count", "lower_bound",
                                        "upper_bound"};
    size_t counts[5] = {0};
    if (verdict != NULL) {
        atg_verdict_counts(verdict, &counts[0], &counts[1], &counts[2]);
        atg_verdict_bounds(verdict, &counts[3], &counts[4]);
    }
    json j = {0};
    json_open(&j, NULL, '{');
    json_bool(&j, "verified", atg_verdict_verified(verdict));
    json_text(&j, "rule", verdict != NULL ? atg_verdict_rule(verdict) : NULL);
    json_text(&j, "message", message);
    for (size_t i = 0; i < 5; i++) {
        json_count(&j, names[i], counts[i]);
    }
    json_close(&j, '}');
}

static int report(const invocation *call, const atg_verdict *verdict, int code) {
    const char *message = verdict != NULL      ? atg_verdict_message(verdict)
                          : code == EXIT_USAGE ? "the file is malformed"
                                               : "the file could not be checked";
    if (!flag(call, "json")) {
        report_warnings();
    }
    if (flag(call, "json")) {
        const char *cause = atg_context_message(call->context);
        json_verdict(verdict, verdict == NULL && cause[0] != '\0' ? cause : message);
    } else if (verdict == NULL) {
        printf("REJECTED: %s\n", message);
    } else if (atg_verdict_verified(verdict)) {
        printf("VERIFIED: %s\n", message);
    } else {
        printf("REJECTED: %s: %s\n", atg_verdict_rule(verdict), message);
    }
    return verdict == NULL ? code : atg_verdict_verified(verdict) ? EXIT_DONE : EXIT_FALSE;
}

static int check(const invocation *call, const atg_instance *about) {
    FILE *stream;
    const char *name;
    atg_verdict *verdict = NULL;
    int code = input_open(call->operands[0], &stream, &name);
    if (code == EXIT_DONE) {
        code = exit_code(call, atg_check_stream(call->context, stream, name, about, &verdict));
        input_close(stream);
    }
    code = report(call, verdict, code);
    atg_verdict_free(verdict);
    return code;
}

/* The first flag that says how to read --instance, or NULL. */
static const char *instance_flag(const invocation *call) {
    const option *tables[] = {line_options, reading_options};
    for (size_t i = 0; i < 2; i++) {
        for (const option *o = tables[i]; o->name != NULL; o++) {
            if (flag(call, o->name) && strcmp(o->name, "strict") != 0 &&
                strcmp(o->name, "unbounded") != 0) {
                return o->name;
            }
        }
    }
    return NULL;
}

static int run(invocation *call) {
    watch_warnings(call->context);
    const char *path = flag(call, "instance");
    if (path == NULL) {
        const char *stray = instance_flag(call);
        return stray ? usage_error(call, "--%s describes the file of --instance", stray)
                     : check(call, NULL);
    }
    if (strcmp(path, "-") == 0 && strcmp(call->operands[0], "-") == 0) {
        return usage_error(call, "only one file can be standard input");
    }
    atg_instance *about;
    int code = load_instance(call, path, &about);
    if (code == EXIT_DONE && atg_points_count(atg_instance_line(about)) == 0) {
        print_note(NULL, "the instance has no line, so only its terrain is compared; "
                         "--altitude or --clearance gives it one");
    }
    if (code == EXIT_DONE) {
        code = check(call, about);
    }
    atg_instance_free(about);
    return code;
}

static const option check_options[] = {
    {"exhaustive", NULL, "try every guard on every edge, and every pair of witnesses (quadratic)",
     true},
    {"instance", "FILE",
     "also confirm that the certificate is about this file, read as the flags below say", false},
    {0},
};

const command check_command = {
    .name = "check",
    .operands = {"CERTIFICATE"},
    .summary = "verify a certificate",
    .about = "Checks that a certificate's guards see the whole terrain, and that its witnesses "
             "prove that no fewer would do. The last line starts with VERIFIED or REJECTED. This "
             "is the checker of the stand-alone program atg-check.",
    .example = "atg check proof.atg --instance profile.csv --clearance 10",
    .options = {check_options, json_option, line_options, reading_options},
    .run = run,
};

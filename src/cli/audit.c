/* atg audit */
#include <string.h>

#include "cli/audit_report.h"
#include "cli/drawing.h"
#include "cli/input.h"
#include "cli/messages.h"

static int load_guards(const invocation *call, const atg_instance *instance, atg_points **guards) {
    FILE *stream;
    const char *name;
    int code = input_open(call->operands[1], &stream, &name);
    if (code == EXIT_DONE) {
        code = exit_code(call, atg_guards_read(call->context, instance, stream, name, guards));
        input_close(stream);
    }
    return code;
}

static int deliver(const invocation *call, audit_result *result) {
    atg_status status =
        atg_findings_anywhere(result->findings)
            ? ATG_ERROR_INPUT
            : atg_doubles_needed(call->context, result->instance, &result->doubles_needed);
    result->has_doubles = status == ATG_OK;
    if (status != ATG_OK && status != ATG_ERROR_INPUT) {
        return exit_code(call, status);
    }
    if (flag(call, "json")) {
        json_audit(result);
    } else {
        report_audit(call, result);
    }
    return atg_findings_passed(result->findings) ? EXIT_DONE : EXIT_FALSE;
}

static int run(invocation *call) {
    if (strcmp(call->operands[0], "-") == 0 && strcmp(call->operands[1], "-") == 0) {
        return usage_error(call, "only one file can be standard input");
    }
    atg_instance *instance = NULL;
    atg_points *guards = NULL;
    atg_findings *findings = NULL;
    mpq_t tolerance;
    mpq_init(tolerance);
    int code = flag_number(call, "tolerance", tolerance);
    if (code == EXIT_DONE) {
        code = check_picture_flags(call);
    }
    if (code == EXIT_DONE) {
        code = load_instance(call, call->operands[0], &instance);
    }
    if (code == EXIT_DONE) {
        code = load_guards(call, instance, &guards);
    }
    if (code == EXIT_DONE) {
        code = exit_code(call, atg_audit(call->context, instance, guards, tolerance, &findings));
    }
    if (code == EXIT_DONE) {
        code = draw_audit(call, instance, guards, findings);
    }
    if (code == EXIT_DONE) {
        code = deliver(call, &(audit_result){.instance = instance,
                                             .guards = guards,
                                             .findings = findings,
                                             .tolerance = tolerance,
                                             .cover_only = flag(call, "cover-only") != NULL});
    }
    mpq_clear(tolerance);
    atg_findings_free(findings);
    atg_points_free(guards);
    atg_instance_free(instance);
    return code;
}

static const option audit_options[] = {
    {"tolerance", "D",
     "let each guard move along the line by D in x (with --anywhere, in x and in y); the default "
     "is 0",
     false},
    {"anywhere", NULL, "let guards stand on or above the terrain, or inside a polygon", true},
    {"cover-only", NULL, "pass a cover whatever its count", true},
    {0},
};

const command audit_command = {
    .name = "audit",
    .operands = {"FILE", "GUARDS"},
    .summary = "judge another program's guards",
    .about = "Judges a set of guards exactly: its count against the optimum, each unseen piece and "
             "the vertex that hides it, redundant guards, and the least tolerance within which the "
             "set would cover. GUARDS has one guard a line, as `x` or `x y`, in any order.\n\n"
             "The audit passes if the count is optimal and the guards cover, within the tolerance "
             "if one is given. For a program that works in doubles, add --numbers double, so that "
             "both files mean here what they meant to it.\n\n"
             "With --anywhere, each guard is `x y`, and may stand on the terrain, on a tower up to "
             "the line, or inside a polygon. No line is needed, and without one any cover passes. "
             "The Earth is taken as flat, and grazing sees.",
    .example = "atg audit terrain.txt guards.txt --altitude 12 --numbers double --tolerance 1e-9",
    .options = {line_options, audit_options, picture_options, json_option, reading_options},
    .run = run,
};

/* atg solve */
#include <string.h>

#include "cli/certificate.h"
#include "cli/drawing.h"
#include "cli/input.h"
#include "cli/messages.h"
#include "cli/report.h"
#include "cli/solve_report.h"
#include "cli/stats.h"

/* The certificate then takes the report's place. */
static bool certificate_to_stdout(const invocation *call) {
    const char *path = flag(call, "certificate");
    return path != NULL && strcmp(path, "-") == 0;
}

static int explain_no_doubles(const invocation *call, const atg_instance *instance) {
    if (certificate_to_stdout(call)) {
        return exit_code(call, ATG_NO_SOLUTION);
    }
    atg_solution *solution = NULL;
    size_t needed = 0;
    int code = exit_code(call, atg_context_set(call->context, "guards", NULL));
    if (code == EXIT_DONE) {
        code = exit_code(call, atg_solve(call->context, instance, &solution));
    }
    if (code == EXIT_DONE) {
        code = exit_code(call, atg_doubles_needed(call->context, instance, &needed));
    }
    if (code == EXIT_DONE) {
        size_t optimum = atg_points_count(atg_solution_guards(solution));
        (flag(call, "json") ? json_no_doubles : report_no_doubles)(call, instance, optimum, needed);
        code = EXIT_FALSE;
    }
    atg_solution_free(solution);
    return code;
}

static int deliver(const invocation *call, const atg_instance *instance,
                   const atg_solution *solution) {
    size_t rounded = atg_solution_rounded(solution);
    if (rounded > 0) {
        fprintf(stderr,
                "note: rounded %zu long guard%s down; the set is still optimal. "
                "--guards rightmost never rounds\n",
                rounded, plural(rounded));
    }
    const char *certificate = flag(call, "certificate");
    int code = certificate ? save_certificate(call, certificate, instance, solution) : EXIT_DONE;
    if (code == EXIT_DONE) {
        code = draw_solution(call, instance, solution);
    }
    if (code == EXIT_DONE && !certificate_to_stdout(call)) {
        (flag(call, "json") ? json_solution : report_solution)(call, instance, solution);
    }
    return code;
}

static int solve(const invocation *call, const atg_instance *instance) {
    atg_solution *solution;
    atg_status status = atg_solve(call->context, instance, &solution);
    int code = status == ATG_NO_SOLUTION ? explain_no_doubles(call, instance)
               : status != ATG_OK        ? exit_code(call, status)
                                         : deliver(call, instance, solution);
    atg_solution_free(solution);
    if (code <= EXIT_FALSE) {
        print_stats(call);
    }
    return code;
}

static int run(invocation *call) {
    if (certificate_to_stdout(call) && flag(call, "json")) {
        return usage_error(call, "--json and `--certificate -` cannot share standard output");
    }
    if (flag(call, "certificate") && flag(call, "picture") &&
        strcmp(flag(call, "certificate"), flag(call, "picture")) == 0) {
        return usage_error(call, "--certificate and --picture name the same file");
    }
    atg_instance *instance = NULL;
    int code = exit_code(
        call, atg_context_set(call->context, "check", flag(call, "no-check") ? "no" : NULL));
    if (code == EXIT_DONE) {
        code = check_picture_flags(call);
    }
    if (code == EXIT_DONE) {
        code = load_instance(call, call->operands[0], &instance);
    }
    if (code == EXIT_DONE) {
        code = solve(call, instance);
    }
    atg_instance_free(instance);
    return code;
}

static const option solve_options[] = {
    {"algorithm", "greedy|sweep|both",
     "the linear greedy (the default), the quadratic sweep, or both, which must agree", true},
    {"guards", "short|rightmost|leftmost|simple|double",
     "which optimal set: rightmost but with long guards rounded down (the default), exactly "
     "rightmost, leftmost, in simple numbers, or with doubles for x",
     true},
    {"windows", NULL, "give each guard's range over all optimal sets", true},
    {"certificate", "OUT", "write the proof, for `atg check` or atg-check", false},
    {"no-check", NULL, "skip the independent checker", false},
    {"stats", NULL, "give the time of each phase, the filter's hits and the longest number", false},
    {0},
};

const command solve_command = {
    .name = "solve",
    .operands = {"FILE"},
    .summary = "find the fewest guards, and prove it",
    .about = "Places the fewest guards on the line that see all of a terrain or a monotone "
             "mountain, and finds as many witnesses: points no two of which one guard can see. An "
             "independent checker verifies both before anything is printed.",
    .example = "atg solve profile.csv --clearance 10 --certificate proof.atg",
    .options = {line_options, solve_options, picture_options, json_option, reading_options},
    .run = run,
};

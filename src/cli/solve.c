/* atg solve */
#include "cli/certificate.h"
#include "cli/drawing.h"
#include "cli/input.h"
#include "cli/messages.h"
#include "cli/output.h"
#include "cli/report.h"
#include "cli/solve_report.h"
#include "cli/stats.h"

/* The certificate then takes the report's place. */
static bool certificate_to_stdout(const invocation *call) {
    const char *path = flag(call, "certificate");
    return path != NULL && takes_standard_output(path);
}

static int explain_no_doubles(const invocation *call, const atg_instance *instance) {
    if (certificate_to_stdout(call)) {
        return exit_code(call, ATG_NO_SOLUTION);
    }
    size_t optimum;
    size_t needed;
    atg_status status = atg_doubles_shortfall(call->context, instance, &optimum, &needed);
    if (status != ATG_OK) {
        return exit_code(call, status);
    }
    (flag(call, "json") ? json_no_doubles : report_no_doubles)(call, instance, optimum, needed);
    return EXIT_FALSE;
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
    int code = save_solution(call, instance, solution);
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

/* These flags put the witnesses in the output. The check needs them too. */
static bool shows_witnesses(const invocation *call) {
    return flag(call, "certificate") || flag(call, "picture") || flag(call, "witnesses") ||
           (flag(call, "json") && !flag(call, "no-witnesses"));
}

static int set_options(const invocation *call) {
    if (flag(call, "no-witnesses") && (shows_witnesses(call) || !flag(call, "no-check"))) {
        return usage_error(call, "--no-witnesses needs --no-check, and does not go with "
                                 "--certificate, --picture or --witnesses");
    }
    atg_status status =
        atg_context_set(call->context, "check", flag(call, "no-check") ? "no" : NULL);
    if (status == ATG_OK) {
        status = atg_context_set(call->context, "witnesses", shows_witnesses(call) ? NULL : "no");
    }
    return exit_code(call, status);
}

static int run(invocation *call) {
    if (certificate_to_stdout(call) && flag(call, "json")) {
        return usage_error(call, "--json and the certificate cannot share standard output");
    }
    atg_instance *instance = NULL;
    int code = set_options(call);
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
    {"witnesses", NULL, "list the witnesses, which prove that no fewer guards will do", false},
    {"certificate", "OUT", "write the proof, for `atg check` or atg-check", false},
    {"no-check", NULL, "skip the independent checker", false},
    {"no-witnesses", NULL,
     "with --no-check, leave the witnesses out of the JSON, and do not compute them", false},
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

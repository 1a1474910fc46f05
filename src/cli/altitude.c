/* atg altitude */
#include <limits.h>

#include "cli/altitude_report.h"
#include "cli/certificate.h"
#include "cli/drawing.h"
#include "cli/input.h"
#include "cli/messages.h"
#include "cli/output.h"

/* Solves at one end of a bracket, where the checker confirms the optimum, and saves the proof. */
static int prove_end(const invocation *call, atg_instance *instance, size_t count,
                     mpq_srcptr altitude, bool is_upper) {
    atg_solution *solution = NULL;
    int code =
        exit_code(call, atg_instance_set_altitude(call->context, instance, altitude, altitude));
    if (code == EXIT_DONE) {
        code = exit_code(call, atg_solve(call->context, instance, &solution));
    }
    if (code == EXIT_DONE &&
        (atg_points_count(atg_solution_guards(solution)) <= count) != is_upper) {
        code = report_bug("the checked optimum at an end of a bracket contradicts the bracket");
    }
    const char *folder = flag(call, "certificates");
    if (code == EXIT_DONE && folder != NULL) {
        char path[PATH_MAX + 64]; /* make_folder has bounded the folder's length */
        snprintf(path, sizeof path, "%s/%zu-%s.atg", folder, count, is_upper ? "upper" : "lower");
        code = save_certificate(call, path, instance, solution);
    }
    atg_solution_free(solution);
    return code;
}

/* Returns EXIT_FALSE if no altitude suffices for any step. */
static int prove_steps(const invocation *call, atg_instance *instance,
                       const atg_staircase *staircase, size_t fewest) {
    static const char task[] = "checking brackets";
    size_t steps = atg_staircase_steps(staircase);
    mpq_t lower;
    mpq_t upper;
    mpq_inits(lower, upper, NULL);
    bool any = false;
    int code = EXIT_DONE;
    for (size_t step = 0; code == EXIT_DONE && step < steps; step++) {
        print_progress(NULL, task, step, steps);
        if (atg_staircase_bracket(staircase, step, lower, upper)) {
            any = true;
            code = prove_end(call, instance, fewest + step, upper, true);
            if (code == EXIT_DONE && !mpq_equal(lower, upper)) {
                code = prove_end(call, instance, fewest + step, lower, false);
            }
        }
    }
    print_progress(NULL, task, steps, steps);
    mpq_clears(lower, upper, NULL);
    return code == EXIT_DONE && !any ? EXIT_FALSE : code;
}

static int answer(const invocation *call, atg_instance *instance, size_t fewest, size_t most,
                  size_t digits) {
    atg_staircase *staircase;
    int code =
        exit_code(call, atg_altitude(call->context, instance, fewest, most, digits, &staircase));
    if (code == EXIT_DONE && flag(call, "certificates")) {
        code = make_folder(flag(call, "certificates"));
    }
    if (code == EXIT_DONE) {
        code = prove_steps(call, instance, staircase, fewest);
    }
    if (code <= EXIT_FALSE) {
        int drawn = draw_staircase(call, instance, staircase, fewest);
        code = drawn == EXIT_DONE ? code : drawn;
    }
    if (code <= EXIT_FALSE && flag(call, "json")) {
        json_staircase(call, staircase, fewest);
    } else if (code <= EXIT_FALSE) {
        report_staircase(call, instance, staircase, fewest, digits);
    }
    atg_staircase_free(staircase);
    return code;
}

static int run(invocation *call) {
    bool single = flag(call, "count") != NULL;
    if (single == (flag(call, "up-to") != NULL)) {
        return usage_error(call, "give either --count K or --up-to K");
    }
    uint64_t most = 0;
    uint64_t digits = 12;
    atg_instance *instance = NULL;
    int code = flag_integer(call, single ? "count" : "up-to", 1, UINT32_MAX, &most);
    if (code == EXIT_DONE) {
        code = flag_integer(call, "digits", 1, 10000, &digits);
    }
    if (code == EXIT_DONE) {
        code = exit_code(call, atg_context_set(call->context, "line", "drop"));
    }
    if (code == EXIT_DONE) {
        code = check_picture_flags(call);
    }
    if (code == EXIT_DONE) {
        code = load_instance(call, call->operands[0], &instance);
    }
    if (code == EXIT_DONE) {
        code = answer(call, instance, single ? most : 1, most, digits);
    }
    atg_instance_free(instance);
    return code;
}

static const option altitude_options[] = {
    {"count", "K", "the least altitude for K guards", false},
    {"up-to", "K", "the least altitude for each number of guards from 1 to K", false},
    {"digits", "D", "significant digits; the default is 12", false},
    {"certificates", "DIR",
     "write the proofs, as K-upper.atg and, unless the answer is exact, K-lower.atg", false},
    {0},
};

const command altitude_command = {
    .name = "altitude",
    .operands = {"FILE"},
    .summary = "find how low the line can go with K guards",
    .about = "Brackets the least altitude of a horizontal line at which K guards suffice. The "
             "checker confirms that they suffice at the upper end and not at the lower. The answer "
             "is exact for one guard, and when K guards suffice at the highest vertex. Any line in "
             "the file is ignored.",
    .example = "atg altitude profile.csv --count 3 --certificates proofs",
    .options = {altitude_options, picture_options, json_option, reading_options},
    .run = run,
};

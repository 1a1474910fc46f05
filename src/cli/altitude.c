/* atg altitude */
#include <limits.h>

#include "cli/altitude_report.h"
#include "cli/certificate.h"
#include "cli/drawing.h"
#include "cli/input.h"
#include "cli/messages.h"
#include "cli/output.h"

typedef struct {
    const invocation *call;
    int code; /* of the latest file */
} proof_folder;

static bool save_proof(void *data, size_t count, bool upper, const atg_instance *instance,
                       const atg_solution *solution) {
    proof_folder *folder = data;
    char path[PATH_MAX + sizeof "/4294967295-upper.atg"]; /* make_folder has bounded its length */
    snprintf(path, sizeof path, "%s/%zu-%s.atg", flag(folder->call, "certificates"), count,
             upper ? "upper" : "lower");
    folder->code = save_certificate(folder->call, path, instance, solution);
    return folder->code == EXIT_DONE;
}

static int prove(const invocation *call, const atg_instance *instance,
                 const atg_staircase *staircase) {
    proof_folder folder = {call, EXIT_DONE};
    atg_status status =
        atg_staircase_prove(call->context, instance, staircase,
                            flag(call, "certificates") ? save_proof : NULL, &folder);
    return folder.code != EXIT_DONE ? folder.code : exit_code(call, status);
}

/* The last step has the most guards. */
static bool some_altitude_suffices(const atg_staircase *staircase) {
    mpq_t end;
    mpq_init(end);
    bool suffices = atg_staircase_bracket(staircase, atg_staircase_steps(staircase) - 1, end, end);
    mpq_clear(end);
    return suffices;
}

static int answer(const invocation *call, const atg_instance *instance, size_t fewest, size_t most,
                  size_t digits) {
    atg_staircase *staircase;
    int code =
        exit_code(call, atg_altitude(call->context, instance, fewest, most, digits, &staircase));
    if (code == EXIT_DONE && flag(call, "certificates")) {
        code = make_folder(flag(call, "certificates"));
    }
    if (code == EXIT_DONE) {
        code = prove(call, instance, staircase);
    }
    if (code == EXIT_DONE && !some_altitude_suffices(staircase)) {
        code = EXIT_FALSE;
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

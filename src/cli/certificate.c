#include "cli/certificate.h"

#include "cli/messages.h"
#include "cli/output.h"

int save_certificate(const invocation *call, const char *path, const atg_instance *instance,
                     const atg_solution *solution) {
    output out;
    int code = output_open(call, path, &out);
    if (code != EXIT_DONE) {
        return code;
    }
    if (atg_write_certificate(call->context, instance, atg_solution_guards(solution),
                              atg_solution_witnesses(solution), out.stream) != ATG_OK) {
        code = complain(EXIT_LIMIT, "%s: %s", path, atg_context_message(call->context));
    }
    return output_close(&out, code);
}

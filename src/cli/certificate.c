#include "cli/certificate.h"

#include "cli/drawing.h"
#include "cli/output.h"

typedef struct {
    const invocation *call;
    const atg_instance *instance;
    const atg_solution *solution;
    int drawn; /* the picture's exit code */
} proof;

static atg_status write_proof(void *data, FILE *stream) {
    const proof *p = data;
    return atg_write_certificate(p->call->context, p->instance, atg_solution_guards(p->solution),
                                 atg_solution_witnesses(p->solution), stream);
}

int save_certificate(const invocation *call, const char *path, const atg_instance *instance,
                     const atg_solution *solution) {
    return save_file(call, path, write_proof, &(proof){call, instance, solution, EXIT_DONE});
}

/* The picture is saved while the certificate is written but not yet in place, so that a failure
 * of either leaves both older files. */
static atg_status write_proof_and_draw(void *data, FILE *stream) {
    proof *p = data;
    atg_status status = write_proof(p, stream);
    if (status == ATG_OK) {
        p->drawn = draw_solution(p->call, p->instance, p->solution);
    }
    return p->drawn == EXIT_DONE ? status : ATG_STOPPED;
}

int save_solution(const invocation *call, const atg_instance *instance,
                  const atg_solution *solution) {
    const char *path = flag(call, "certificate");
    if (path == NULL) {
        return draw_solution(call, instance, solution);
    }
    proof p = {call, instance, solution, EXIT_DONE};
    int code = save_file(call, path, write_proof_and_draw, &p);
    return p.drawn != EXIT_DONE ? p.drawn : code;
}

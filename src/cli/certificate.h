/* Saving a solution's proof. */
#ifndef CLI_CERTIFICATE_H
#define CLI_CERTIFICATE_H

#include "cli/command.h"

/* Writes the file whole or not at all. Returns an exit code. */
int save_certificate(const invocation *call, const char *path, const atg_instance *instance,
                     const atg_solution *solution);

/* Saves --certificate and --picture, as far as they were given. Returns an exit code. */
int save_solution(const invocation *call, const atg_instance *instance,
                  const atg_solution *solution);

#endif

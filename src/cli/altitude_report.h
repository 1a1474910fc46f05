/* What `atg altitude` prints. Step 0 of the staircase is for `fewest` guards. */
#ifndef CLI_ALTITUDE_REPORT_H
#define CLI_ALTITUDE_REPORT_H

#include "cli/command.h"

void report_staircase(const invocation *call, const atg_instance *instance,
                      const atg_staircase *staircase, size_t fewest, size_t digits);
void json_staircase(const invocation *call, const atg_staircase *staircase, size_t fewest);

#endif

/* --stats */
#ifndef CLI_STATS_H
#define CLI_STATS_H

#include "cli/command.h"
#include "cli/json.h"

/* Each does nothing without the flag. The first prints to standard error. */
void print_stats(const invocation *call);
void json_stats(json *j, const invocation *call);

#endif

/* The flags that choose a campaign's terrains. */
#ifndef CLI_FUZZ_PLAN_H
#define CLI_FUZZ_PLAN_H

#include "cli/command.h"
#include "crosscheck/plan.h"

extern const option plan_options[];

/* Returns an exit code. */
int read_plan(const invocation *call, plan *p);

#endif

/* One failure, laid out for a person. */
#ifndef CLI_FUZZ_TRIAL_REPORT_H
#define CLI_FUZZ_TRIAL_REPORT_H

#include "cli/fuzz/cases.h"

/* How many points the solver gets. */
size_t trial_vertices(const atg_trial *trial);

/* The fault, the input and both answers side by side, the files, and the commands to run. */
void report_trial(const invocation *call, const atg_trial *trial, const saved *files);

/* The command on the saved input, to free; NULL if there is none, or memory ran out. */
char *solver_command(const invocation *call, const atg_trial *trial, const saved *files);

#endif

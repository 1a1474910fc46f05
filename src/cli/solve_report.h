/* What `atg solve` prints. */
#ifndef CLI_SOLVE_REPORT_H
#define CLI_SOLVE_REPORT_H

#include "cli/command.h"

void report_solution(const invocation *call, const atg_instance *instance,
                     const atg_solution *solution);
void json_solution(const invocation *call, const atg_instance *instance,
                   const atg_solution *solution);

/* When no optimal set is made of doubles. `needed` is 0 if doubles cannot cover. */
void report_no_doubles(const invocation *call, const atg_instance *instance, size_t optimum,
                       size_t needed);
void json_no_doubles(const invocation *call, const atg_instance *instance, size_t optimum,
                     size_t needed);

#endif

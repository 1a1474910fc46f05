/* What `atg view` prints. */
#ifndef CLI_VIEW_REPORT_H
#define CLI_VIEW_REPORT_H

#include "cli/command.h"

void report_view(const invocation *call, const atg_instance *instance, const atg_view *view);
void json_view(const atg_view *view);

#endif

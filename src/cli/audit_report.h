/* What `atg audit` prints. */
#ifndef CLI_AUDIT_REPORT_H
#define CLI_AUDIT_REPORT_H

#include "cli/command.h"

typedef struct {
    const atg_instance *instance;
    const atg_points *guards;
    const atg_findings *findings;
    mpq_srcptr tolerance;
    bool cover_only;
    bool has_doubles;      /* false on a vertical line, and for guards anywhere */
    size_t doubles_needed; /* 0 if doubles cannot cover */
} audit_result;

void report_audit(const invocation *call, const audit_result *result);
void json_audit(const audit_result *result);

#endif

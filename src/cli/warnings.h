/* Doubts about the input. Each goes to standard error at once, and is kept for the report. */
#ifndef CLI_WARNINGS_H
#define CLI_WARNINGS_H

#include "cli/command.h"

/* From now on, the context's warnings are printed and kept, and the JSON lists them. */
void watch_warnings(atg_context *context);

/* Repeats them on standard output, after an empty line. Call it just before the verdict. */
void report_warnings(void);

bool warnings_watched(void);

/* NULL past the last one. */
const char *kept_warning(size_t index);

void forget_warnings(void);

#endif

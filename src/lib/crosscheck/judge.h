/* The verdict on one instance: on another program's answer to it, or on our own. */
#ifndef CROSSCHECK_JUDGE_H
#define CROSSCHECK_JUDGE_H

#include <limits.h>

#include "crosscheck/outcome.h"

/* The caller sets the first three members. */
typedef struct {
    const char *command; /* NULL to test atg itself */
    mpq_srcptr tolerance;
    double seconds;
    atg_context *context;  /* silent, and free for any use */
    char folder[PATH_MAX]; /* for the command's input; or empty */
} judge;

/* Must be followed by judge_close, even if it fails. */
bool judge_open(judge *j, outcome *out);
void judge_close(judge *j);

/* The instance has a line. A fault of our own may end the process, so call this in a pool. */
void judge_here(const judge *j, const atg_instance *instance, outcome *out);

/* The same, in a process of its own. */
outcome judge_apart(const judge *j, const atg_instance *instance);

#endif

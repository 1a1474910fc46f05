/* What fuzz and shrink share: the judge that the flags describe, and the files for a failure. */
#ifndef CLI_CASES_H
#define CLI_CASES_H

#include "cli/command.h"
#include "crosscheck/shrink.h"

/* --against, --tolerance and --timeout */
extern const option judge_options[];

/* Calls `work` with the judge, and clears up after it. Returns an exit code. */
int with_judge(invocation *call, int (*work)(invocation *call, const judge *j));

/* Like load_instance, but an instance with no line is an error. */
int load_instance_with_line(const invocation *call, const char *path, atg_instance **instance);

/* Reports an outcome that is no verdict, and returns its exit code. `path` may be NULL. */
int no_verdict(const char *path, const outcome *out);

/* The finding as an .atg file, with comments that say what fails and how to see it again once it is
 * saved at `path`. The caller frees it; NULL if memory ran out. */
char *case_text(const invocation *call, const finding *f, const char *path);

/* The command that tries the file at `path` again. */
void print_replay(FILE *stream, const invocation *call, const char *path);

/* Saves FOLDER/KIND-TAG.atg, and beside it, as .txt, the terrain that the other program gets. If
 * other files have those names, a number is added. Sets `path`, and returns an exit code. */
int save_case(const invocation *call, const finding *f, const char *folder, const char *tag,
              char path[PATH_MAX]);

#endif

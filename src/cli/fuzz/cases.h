/* Cases as files: loading them, and saving a failure. */
#ifndef CLI_FUZZ_CASES_H
#define CLI_FUZZ_CASES_H

#include "cli/fuzz/subject.h"

/* --from */
extern const option eye_option[];

/* Reads any file that `solve` does, with the flags. `in_suite` spares a case that a campaign saved
 * from the reading and line flags, which are meant for the files beside it. Returns an exit code.
 */
int load_case(const invocation *call, const char *path, bool in_suite, atg_case **asked);

/* The trial as an .atg file, with comments that say what fails and how to see it again once it is
 * saved at `path`. The caller frees it; NULL if memory ran out. */
char *case_text(const invocation *call, const atg_trial *trial, const char *path);

/* The command that tries the file at `path` again. */
void print_replay(FILE *stream, const invocation *call, const char *path);

/* The paths of a saved failure: the .atg file, the points that the command gets, and a picture.
 * One that was not written is empty. */
enum { SAVED_CASE, SAVED_POINTS, SAVED_PICTURE, SAVED_FILES };

typedef struct {
    char path[SAVED_FILES][PATH_MAX];
} saved;

/* Saves FOLDER/KIND-TAG.atg, .txt and .svg. If other files have those names, a number is added.
 * Returns an exit code. */
int save_case(const invocation *call, const atg_trial *trial, const char *folder, const char *tag,
              saved *files);

#endif

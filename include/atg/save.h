/* Writing a file without harming what was there. */
#ifndef ATG_SAVE_H
#define ATG_SAVE_H

#include <atg/context.h>

/* Writes a file's contents, and leaves `stream` open. */
typedef atg_status atg_write_fn(void *data, FILE *stream);

/* Saves what `writer` writes, at `path`. Symbolic links are followed, even to a file that is not
 * there yet. An older file keeps its owner, mode and hard links, and stays as it was if anything
 * fails. A pipe, a device or an open descriptor (/dev/stderr, /dev/fd/N, or the file behind
 * standard output or error) is written to as it stands. SIGINT, SIGTERM, SIGHUP and SIGQUIT wait
 * while a file is put in place. Returns the writer's own failure, or ATG_ERROR_IO as
 * `cannot write path: cause`. With a NULL writer, it only tests that the path may be written. */
ATG_API atg_status atg_save(atg_context *context, const char *path, atg_write_fn *writer,
                            void *data);

/* Whether two paths lead to one file, which need not exist yet, so that saving at either would
 * change the other. False for a pipe or a terminal, which holds nothing to lose. */
ATG_API bool atg_same_file(const char *first, const char *second);

#endif

/* Where a path leads, for someone who means to write there. */
#ifndef IO_DESTINATION_H
#define IO_DESTINATION_H

#include <limits.h>
#include <stdbool.h>
#include <sys/stat.h>

typedef enum {
    DESTINATION_NEW,        /* nothing is there yet */
    DESTINATION_FILE,       /* a regular file */
    DESTINATION_DESCRIPTOR, /* one that this process has open */
    DESTINATION_STREAM      /* a pipe, a device, or another process's descriptor */
} destination_kind;

typedef struct {
    destination_kind kind;
    char path[PATH_MAX];   /* with the symbolic links at its end followed */
    char folder[PATH_MAX]; /* the start of `path`, with its slash; or "./" */
    struct stat status;    /* of what is there; for DESTINATION_NEW, of the folder */
    int descriptor;        /* for DESTINATION_DESCRIPTOR */
} destination;

/* False, with errno set, if no file could be there. */
bool destination_find(destination *d, const char *path);

/* False, with errno set, if this process may not write there. */
bool destination_writable(const destination *d);

#endif

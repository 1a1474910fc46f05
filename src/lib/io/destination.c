#include "io/destination.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <atg/save.h>

static bool refuse(int cause) {
    errno = cause;
    return false;
}

static bool same_inode(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static const char *last_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash == NULL ? path : slash + 1;
}

/* Moves to `path`, as a link in the present folder would. */
static bool move_to(destination *d, const char *path) {
    if (snprintf(d->path, PATH_MAX, "%s%s", path[0] == '/' ? "" : d->folder, path) >= PATH_MAX) {
        return refuse(ENAMETOOLONG);
    }
    *stpncpy(d->folder, d->path, (size_t)(last_name(d->path) - d->path)) = '\0';
    return true;
}

/* Whether the path is a number in a folder such as /dev/fd. It looks like a link to a file, but
 * stands for a descriptor, whose holder would lose all that it writes if that file were replaced.
 */
static bool names_descriptor(destination *d) {
    enum { MOST_DIGITS = 9 };
    const char *name = last_name(d->path);
    size_t digits = strspn(name, "0123456789");
    struct stat own;
    struct stat folder;
    if (digits == 0 || digits > MOST_DIGITS || name[digits] != '\0' ||
        (stat("/proc/self/fd", &own) != 0 && stat("/dev/fd", &own) != 0) ||
        stat(d->folder, &folder) != 0 || folder.st_dev != own.st_dev) {
        return false;
    }
    d->kind = same_inode(&own, &folder) ? DESTINATION_DESCRIPTOR : DESTINATION_STREAM;
    d->descriptor = (int)strtol(name, NULL, 10);
    return true;
}

static bool is_open_for_writing(int descriptor) {
    int flags = fcntl(descriptor, F_GETFL);
    return flags >= 0 && (flags & O_ACCMODE) != O_RDONLY;
}

/* The path exists, and is no link. */
static bool classify(destination *d) {
    if (S_ISDIR(d->status.st_mode)) {
        return refuse(EISDIR);
    }
    d->kind = S_ISREG(d->status.st_mode) ? DESTINATION_FILE : DESTINATION_STREAM;
    for (int standard = STDERR_FILENO; standard >= STDOUT_FILENO; standard--) {
        struct stat behind;
        if (fstat(standard, &behind) == 0 && same_inode(&behind, &d->status) &&
            is_open_for_writing(standard)) {
            d->kind = DESTINATION_DESCRIPTOR;
            d->descriptor = standard;
        }
    }
    return true;
}

/* Links are followed one at a time, since realpath fails on the last one if it dangles, and would
 * pass through a descriptor's. */
bool destination_find(destination *d, const char *path) {
    enum { MOST_LINKS = 40 };
    char link[PATH_MAX];
    strcpy(d->folder, "./");
    for (int links = 0; links <= MOST_LINKS; links++) {
        if (path[0] == '\0' || !move_to(d, path)) {
            return refuse(path[0] == '\0' ? ENOENT : errno);
        }
        if (names_descriptor(d)) {
            return d->kind == DESTINATION_STREAM ? stat(d->path, &d->status) == 0
                                                 : fstat(d->descriptor, &d->status) == 0;
        }
        if (lstat(d->path, &d->status) != 0) {
            d->kind = DESTINATION_NEW;
            return errno == ENOENT && stat(d->folder, &d->status) == 0;
        }
        if (!S_ISLNK(d->status.st_mode)) {
            return classify(d);
        }
        /* The system may forbid a link, such as a stranger's in /tmp. */
        if (stat(d->path, &d->status) != 0 && errno != ENOENT) {
            return false;
        }
        ssize_t length = readlink(d->path, link, sizeof link - 1);
        if (length < 0) {
            return false;
        }
        link[length] = '\0';
        path = link;
    }
    return refuse(ELOOP);
}

bool destination_writable(const destination *d) {
    if (d->kind == DESTINATION_DESCRIPTOR) {
        return is_open_for_writing(d->descriptor) || refuse(EBADF);
    }
    return access(d->kind == DESTINATION_NEW ? d->folder : d->path, W_OK) == 0;
}

bool atg_same_file(const char *first, const char *second) {
    destination a;
    destination b;
    if (!destination_find(&a, first) || !destination_find(&b, second) ||
        !same_inode(&a.status, &b.status)) {
        return false;
    }
    return a.kind == DESTINATION_NEW ? strcmp(last_name(a.path), last_name(b.path)) == 0
                                     : S_ISREG(a.status.st_mode) || S_ISBLK(a.status.st_mode);
}

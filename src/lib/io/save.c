/* A file's contents go first to a spool that has no name, so that a process that dies meanwhile
 * leaves nothing behind. Only then do they go to their path, while signals wait. */
#include <atg/save.h>

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/xattr.h>
#endif

#include "base/arithmetic.h"
#include "base/context.h"
#include "io/destination.h"

enum { PRIVATE_MODE = 0600, DEFAULT_MODE = 0666, MODE_BITS = 07777 };

static const int ending_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
enum { ENDING_SIGNALS = sizeof ending_signals / sizeof ending_signals[0] };

static void hold_signals(sigset_t *before) {
    sigset_t held;
    sigemptyset(&held);
    for (size_t i = 0; i < ENDING_SIGNALS; i++) {
        sigaddset(&held, ending_signals[i]);
    }
    sigprocmask(SIG_BLOCK, &held, before);
}

/* Whether a signal waits that is not among the `unheeded`. If so, errno is EINTR. */
static bool interrupted(const sigset_t *unheeded) {
    sigset_t pending;
    sigpending(&pending);
    for (size_t i = 0; i < ENDING_SIGNALS; i++) {
        if (sigismember(&pending, ending_signals[i]) && !sigismember(unheeded, ending_signals[i])) {
            errno = EINTR;
            return true;
        }
    }
    return false;
}

/* Closes a descriptor after work that `went_well` or else set errno. */
static bool close_after(int descriptor, bool went_well) {
    int cause = errno;
    if (close(descriptor) != 0 && went_well) {
        return false;
    }
    errno = cause;
    return went_well;
}

/* NULL if the descriptor is -1 or cannot be had as a stream. */
static FILE *stream_of(int descriptor) {
    FILE *stream = descriptor < 0 ? NULL : fdopen(descriptor, "w");
    if (stream == NULL && descriptor >= 0) {
        close_after(descriptor, false);
    }
    return stream;
}

/* In the destination's folder, since a rename works only within a file system. -1 on failure. */
static int create_temporary(const destination *d, mode_t mode, char name[PATH_MAX]) {
    enum { MOST_ATTEMPTS = 1000 };
    errno = EEXIST;
    for (int attempt = 0; attempt < MOST_ATTEMPTS && errno == EEXIST; attempt++) {
        if (snprintf(name, PATH_MAX, "%s.atg-%ld-%d", d->folder, (long)getpid(), attempt) >=
            PATH_MAX) {
            errno = ENAMETOOLONG;
            break;
        }
        int descriptor = open(name, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (descriptor >= 0) {
            return descriptor;
        }
    }
    return -1;
}

static FILE *open_spool(const destination *d) {
    char name[PATH_MAX];
    sigset_t before;
    hold_signals(&before);
    int descriptor = create_temporary(d, PRIVATE_MODE, name);
    if (descriptor >= 0) {
        unlink(name);
    }
    sigprocmask(SIG_SETMASK, &before, NULL);
    /* A file may be writable in a folder that is not. */
    return descriptor < 0 && d->kind == DESTINATION_FILE ? tmpfile() : stream_of(descriptor);
}

/* Copies the bytes from `start` up to `end` to the same offsets, and waits for the disk. */
static bool copy_range(int spool, int file, off_t start, off_t end) {
    enum { BLOCK = 1 << 15 };
    char block[BLOCK];
    while (start < end) {
        errno = EIO; /* for a call that moves nothing, and gives no cause */
        ssize_t got =
            pread(spool, block, end - start < BLOCK ? (size_t)(end - start) : BLOCK, start);
        ssize_t put = got > 0 ? pwrite(file, block, (size_t)got, start) : 0;
        if (put <= 0) {
            return false;
        }
        start += put;
    }
    return fsync(file) == 0 || errno == EINVAL;
}

/* Such as an access list. A security label is the system's to give. */
static bool has_attributes(const char *path) {
#ifdef __linux__
    static const char label[] = "security.selinux";
    char names[sizeof label];
    ssize_t length = listxattr(path, names, sizeof names);
    return length < 0 ? errno == ERANGE
                      : length > 0 && (length != sizeof label || strcmp(names, label) != 0);
#else
    (void)path;
    return false;
#endif
}

typedef enum { REPLACED, FAILED, IRREPLACEABLE } outcome;

/* Renames a full copy over the destination, which even a power cut leaves old or new. */
static outcome replace(const destination *d, int spool, off_t size, const sigset_t *unheeded) {
    const struct stat *old = d->kind == DESTINATION_FILE ? &d->status : NULL;
    if (old != NULL && (old->st_nlink > 1 || has_attributes(d->path))) {
        return IRREPLACEABLE;
    }
    char name[PATH_MAX];
    int file = create_temporary(d, old != NULL ? PRIVATE_MODE : DEFAULT_MODE, name);
    if (file < 0) {
        return old != NULL ? IRREPLACEABLE : FAILED;
    }
    outcome result = REPLACED;
    if (old != NULL && (fchown(file, old->st_uid, old->st_gid) != 0 ||
                        fchmod(file, old->st_mode & MODE_BITS) != 0 || has_attributes(name))) {
        close(file);
        result = IRREPLACEABLE;
    } else if (!close_after(file, copy_range(spool, file, 0, size)) || interrupted(unheeded)) {
        result = FAILED;
    } else if (rename(name, d->path) != 0) {
        result = old != NULL ? IRREPLACEABLE : FAILED; /* such as a file that is mounted there */
    }
    if (result != REPLACED) {
        int cause = errno;
        unlink(name);
        errno = cause;
    }
    return result;
}

/* Writes into the older file itself. What lies past its end goes first: only that needs new room,
 * so a full disk is met while the old bytes are still whole. */
static bool overwrite(const destination *d, int spool, off_t size, const sigset_t *unheeded) {
    int file = open(d->path, O_WRONLY | O_CLOEXEC);
    if (file < 0) {
        return false;
    }
    off_t old_size = lseek(file, 0, SEEK_END);
    if (old_size < 0) {
        return close_after(file, false);
    }
    if (!copy_range(spool, file, old_size, size) || interrupted(unheeded)) {
        int cause = errno;
        errno = ftruncate(file, old_size) == 0 ? cause : errno;
        return close_after(file, false);
    }
    return close_after(file, copy_range(spool, file, 0, size < old_size ? size : old_size) &&
                                 ftruncate(file, size) == 0);
}

/* If it `yields`, it gives way to a signal that comes while the older file is still whole. */
static bool try_to_put(const destination *d, int spool, bool yields) {
    off_t size = lseek(spool, 0, SEEK_END);
    sigset_t before;
    sigset_t all;
    hold_signals(&before);
    sigfillset(&all);
    const sigset_t *unheeded = yields ? &before : &all;
    outcome result = size < 0 ? FAILED : replace(d, spool, size, unheeded);
    bool done = result == IRREPLACEABLE ? overwrite(d, spool, size, unheeded) : result == REPLACED;
    int cause = errno;
    sigprocmask(SIG_SETMASK, &before, NULL);
    errno = cause;
    return done;
}

/* A process that outlives the signal handles or ignores it, and still wants its file. */
static bool put_file(const destination *d, int spool) {
    return try_to_put(d, spool, true) || (errno == EINTR && try_to_put(d, spool, false));
}

static FILE *open_stream(const destination *d) {
    if (d->kind == DESTINATION_DESCRIPTOR) {
        return stream_of(fcntl(d->descriptor, F_DUPFD_CLOEXEC, 0));
    }
    int append = S_ISREG(d->status.st_mode) ? O_APPEND : 0;
    return stream_of(open(d->path, O_WRONLY | O_NOCTTY | O_CLOEXEC | append));
}

static atg_status cannot_write(atg_context *context, const char *path) {
    char what[MESSAGE_SIZE];
    int cause = errno;
    snprintf(what, sizeof what, "cannot write %s", path);
    errno = cause;
    return io_failure(context, what);
}

atg_status atg_save(atg_context *context, const char *path, atg_write_fn *writer, void *data) {
    DEFAULT_FLOATS;
    destination d;
    if (!destination_find(&d, path) || !destination_writable(&d)) {
        return cannot_write(context, path);
    }
    if (writer == NULL) {
        return ATG_OK;
    }
    bool spooled = d.kind == DESTINATION_NEW || d.kind == DESTINATION_FILE;
    FILE *stream = spooled ? open_spool(&d) : open_stream(&d);
    if (stream == NULL) {
        return cannot_write(context, path);
    }
    errno = 0;
    atg_status status = writer(data, stream);
    /* A writer that met a failing stream could not name the path. */
    if ((status == ATG_OK && fflush(stream) != 0) ||
        (ferror(stream) && (status == ATG_OK || status == ATG_ERROR_IO)) ||
        (status == ATG_OK && spooled && !put_file(&d, fileno(stream)))) {
        status = cannot_write(context, path);
    }
    if (fclose(stream) != 0 && status == ATG_OK && !spooled) {
        status = cannot_write(context, path);
    }
    return status;
}

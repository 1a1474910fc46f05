#include "cli/output.h"

#include <errno.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/messages.h"

/* The temporary file, where a signal handler can find it. */
static char unfinished[PATH_MAX];
static volatile sig_atomic_t unfinished_exists;

void output_remove_unfinished(void) {
    if (unfinished_exists) {
        unlink(unfinished);
        unfinished_exists = 0;
    }
}

static void on_signal(int number) {
    output_remove_unfinished();
    raise(number);
}

/* A signal that is ignored, or that the command handles itself, is left alone. */
static void clean_up_on_signals(void) {
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    for (size_t i = 0; i < sizeof numbers / sizeof numbers[0]; i++) {
        struct sigaction action;
        if (sigaction(numbers[i], NULL, &action) == 0 && action.sa_handler == SIG_DFL) {
            action.sa_handler = on_signal;
            action.sa_flags = (int)SA_RESETHAND;
            sigaction(numbers[i], &action, NULL);
        }
    }
}

static int cannot_write(const char *name) {
    return complain(EXIT_LIMIT, "cannot write %s: %s", name,
                    errno != 0 ? strerror(errno) : "the stream failed");
}

static bool same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool is_operand(const invocation *call, const struct stat *file) {
    for (size_t i = 0; i < MOST_OPERANDS && call->operands[i] != NULL; i++) {
        struct stat operand;
        if (stat(call->operands[i], &operand) == 0 && same_file(&operand, file)) {
            return true;
        }
    }
    return false;
}

static bool is_standard_output(const struct stat *file) {
    struct stat standard;
    return fstat(STDOUT_FILENO, &standard) == 0 && same_file(&standard, file);
}

/* Beside the target, since a rename is atomic only within a file system. */
static FILE *open_temporary(const char *target, mode_t mode) {
    const char *slash = strrchr(target, '/');
    int folder = slash == NULL ? 0 : (int)(slash + 1 - target);
    if (snprintf(unfinished, sizeof unfinished, "%.*s.atg-XXXXXX", folder, target) >= PATH_MAX) {
        errno = ENAMETOOLONG;
        return NULL;
    }
    clean_up_on_signals();
    int descriptor = mkstemp(unfinished);
    if (descriptor < 0) {
        return NULL;
    }
    unfinished_exists = 1;
    fchmod(descriptor, mode); /* some file systems have no modes */
    FILE *stream = fdopen(descriptor, "w");
    if (stream == NULL) {
        close(descriptor);
    }
    return stream;
}

static mode_t new_file_mode(void) {
    mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

int output_open(const invocation *call, const char *path, output *out) {
    *out = (output){.name = path};
    struct stat old;
    bool exists = stat(path, &old) == 0;
    if (strcmp(path, "-") == 0 || (exists && is_standard_output(&old))) {
        out->stream = stdout;
        out->name = "to standard output";
    } else if (exists && !S_ISREG(old.st_mode)) {
        out->stream = fopen(path, "w");
    } else if (exists && is_operand(call, &old)) {
        return complain(EXIT_USAGE, "%s is the input; choose another name for the output", path);
    } else if (!exists || access(path, W_OK) == 0) {
        out->target = exists ? realpath(path, NULL) : strdup(path);
        if (out->target != NULL) {
            out->stream =
                open_temporary(out->target, exists ? old.st_mode & 0777 : new_file_mode());
        }
    }
    return out->stream != NULL ? EXIT_DONE : output_close(out, cannot_write(path));
}

static bool finish(output *out) {
    errno = 0;
    bool written = fflush(out->stream) == 0 && !ferror(out->stream) &&
                   (out->target == NULL || fsync(fileno(out->stream)) == 0 || errno == EINVAL);
    if (written && out->stream != stdout) {
        written = fclose(out->stream) == 0;
        out->stream = NULL;
    }
    if (written && out->target != NULL) {
        written = rename(unfinished, out->target) == 0;
        unfinished_exists = !written;
    }
    return written;
}

int output_close(output *out, int code) {
    if (code == EXIT_DONE && !finish(out)) {
        code = cannot_write(out->name);
    }
    if (out->stream != NULL && out->stream != stdout) {
        fclose(out->stream);
    }
    output_remove_unfinished();
    free(out->target);
    *out = (output){0};
    return code;
}

int make_folder(const char *path) {
    char part[PATH_MAX];
    size_t length = strlen(path);
    errno = length == 0 ? ENOENT : ENAMETOOLONG;
    bool made = length > 0 && length < sizeof part;
    for (size_t end = 1; made && end <= length; end++) {
        if (end == length || path[end] == '/') {
            *stpncpy(part, path, end) = '\0';
            made = mkdir(part, 0777) == 0 || errno == EEXIST;
        }
    }
    struct stat folder;
    if (made && (stat(path, &folder) != 0 || !S_ISDIR(folder.st_mode))) {
        made = false;
        errno = ENOTDIR;
    }
    return made ? EXIT_DONE
                : complain(EXIT_LIMIT, "cannot make the folder %s: %s", path, strerror(errno));
}

#include "cli/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/messages.h"

static const char *const output_flags[] = {"certificate", "picture", NULL};

static const char *or_standard(const char *path, const char *standard) {
    return strcmp(path, "-") == 0 ? standard : path;
}

bool takes_standard_output(const char *path) {
    /* A log is appended to, or takes standard error too, and may hold any mixture. */
    return strcmp(path, "-") == 0 ||
           (atg_same_file(path, "/dev/stdout") && (fcntl(STDOUT_FILENO, F_GETFL) & O_APPEND) == 0 &&
            !atg_same_file("/dev/stdout", "/dev/stderr"));
}

/* The regular files that this run has saved. */
typedef struct saved_file {
    struct saved_file *earlier;
    dev_t device;
    ino_t inode;
    char path[];
} saved_file;

static saved_file *last_saved;

static void remember(const char *path) {
    struct stat file;
    size_t size = strlen(path) + 1;
    saved_file *saved =
        stat(path, &file) == 0 && S_ISREG(file.st_mode) ? malloc(sizeof *saved + size) : NULL;
    if (saved != NULL) {
        *saved = (saved_file){last_saved, file.st_dev, file.st_ino};
        memcpy(saved->path, path, size);
        last_saved = saved;
    }
}

/* Another name by which this run writes the same file, or NULL. */
static const char *other_name(const invocation *call, const char *path) {
    const char *file = or_standard(path, "/dev/stdout");
    for (const char *const *name = output_flags; *name != NULL; name++) {
        const char *other = flag(call, *name);
        if (other != NULL && other != path &&
            atg_same_file(or_standard(other, "/dev/stdout"), file)) {
            return other;
        }
    }
    if (file == path && path != flag(call, "certificate") && takes_standard_output(path)) {
        return "-"; /* the report would be mixed into it */
    }
    struct stat now;
    for (const saved_file *saved = stat(file, &now) == 0 ? last_saved : NULL; saved != NULL;
         saved = saved->earlier) {
        if (saved->device == now.st_dev && saved->inode == now.st_ino &&
            strcmp(saved->path, file) != 0 && atg_same_file(saved->path, file)) {
            return saved->path;
        }
    }
    return NULL;
}

static int refuse_input(const invocation *call, const char *path) {
    for (size_t i = 0; i < MOST_OPERANDS && call->operands[i] != NULL; i++) {
        if (strcmp(call->command->operands[i], "FAMILY") != 0 &&
            atg_same_file(or_standard(call->operands[i], "/dev/stdin"),
                          or_standard(path, "/dev/stdout"))) {
            return complain(EXIT_USAGE, "%s is the input; choose another name for the output",
                            or_standard(path, "standard output"));
        }
    }
    return EXIT_DONE;
}

int check_standard_output(const invocation *call) {
    return refuse_input(call, "-");
}

static int refuse_clash(const invocation *call, const char *path) {
    int code = refuse_input(call, path);
    if (code != EXIT_DONE) {
        return code;
    }
    const char *other = other_name(call, path);
    return other == NULL ? EXIT_DONE
                         : complain(EXIT_USAGE, "two outputs name the same file: %s and %s",
                                    or_standard(path, "standard output"),
                                    or_standard(other, "standard output"));
}

int check_outputs(const invocation *call) {
    int code = EXIT_DONE;
    for (const char *const *name = output_flags; code == EXIT_DONE && *name != NULL; name++) {
        const char *path = flag(call, *name);
        code = path != NULL ? refuse_clash(call, path) : EXIT_DONE;
        /* The picture may be meant for the folder that --certificates has yet to make. */
        if (code == EXIT_DONE && path != NULL && strcmp(path, "-") != 0 &&
            flag(call, "certificates") == NULL) {
            code = exit_code(call, atg_save(call->context, path, NULL, NULL));
        }
    }
    return code;
}

int save_file(const invocation *call, const char *path, atg_write_fn *writer, void *data) {
    int code = refuse_clash(call, path);
    if (code != EXIT_DONE) {
        return code;
    }
    fflush(stdout); /* the path may lead there */
    atg_status status =
        strcmp(path, "-") == 0 ? writer(data, stdout) : atg_save(call->context, path, writer, data);
    if (status == ATG_OK) {
        remember(or_standard(path, "/dev/stdout"));
    }
    return status == ATG_STOPPED ? EXIT_LIMIT : exit_code(call, status);
}

/* Replaces the path of a link by that of its target. */
static bool follow_link(char path[PATH_MAX]) {
    char target[PATH_MAX];
    ssize_t length = readlink(path, target, sizeof target);
    if (length <= 0) {
        return false;
    }
    const char *slash = strrchr(path, '/');
    size_t start = target[0] == '/' || slash == NULL ? 0 : (size_t)(slash + 1 - path);
    while (length > 1 && target[length - 1] == '/') {
        length--;
    }
    errno = ENAMETOOLONG;
    if (start + (size_t)length >= PATH_MAX) {
        return false;
    }
    *stpncpy(path + start, target, (size_t)length) = '\0';
    return true;
}

/* mkdir follows no link, not even one that dangles. A loop of links ends at stat's ELOOP. */
static bool make_unless_there(char path[PATH_MAX]) {
    struct stat there;
    while (mkdir(path, 0777) != 0) {
        if (errno != EEXIST) {
            return false;
        }
        if (stat(path, &there) == 0) {
            return true;
        }
        if (errno != ENOENT || !follow_link(path)) {
            return false;
        }
    }
    return true;
}

int make_folder(const char *path) {
    char part[PATH_MAX];
    size_t length = strlen(path);
    errno = length == 0 ? ENOENT : ENAMETOOLONG;
    bool made = length > 0 && length < sizeof part;
    for (size_t end = 1; made && end <= length; end++) {
        if (end == length || path[end] == '/') {
            *stpncpy(part, path, end) = '\0';
            made = make_unless_there(part);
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

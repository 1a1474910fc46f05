#include "cli/fuzz/process.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "cli/fuzz/stop.h"
#include "cli/messages.h"

extern char **environ;

enum { OUTPUT, ERRORS, CHANNELS };

bool private_pipe(int ends[2]) {
    if (pipe(ends) != 0) {
        return false;
    }
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    return true;
}

/* The first cause is the one to tell. */
PRINTF_LIKE(3, 4) static void note_ending(process *p, process_ending how, const char *format, ...) {
    if (p->ending == PROCESS_SUCCEEDED) {
        p->ending = how;
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(p->cause, sizeof p->cause, format, arguments);
        va_end(arguments);
    }
}

/* These return 0 or an error number. */
static int spawn_in_group(const char *text, const posix_spawn_file_actions_t *files, pid_t *id) {
    posix_spawnattr_t attributes;
    int error = posix_spawnattr_init(&attributes);
    if (error != 0) {
        return error;
    }
    sigset_t restored;
    sigemptyset(&restored);
    sigaddset(&restored, SIGXFSZ);
    sigaddset(&restored, SIGPIPE);
    posix_spawnattr_setsigdefault(&attributes, &restored);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
    char *words[] = {"sh", "-c", "--", (char *)text, NULL};
    error = posix_spawn(id, "/bin/sh", files, &attributes, words, environ);
    posix_spawnattr_destroy(&attributes);
    return error;
}

static int spawn(const char *text, int output, int errors, pid_t *id) {
    posix_spawn_file_actions_t files;
    int error = posix_spawn_file_actions_init(&files);
    if (error != 0) {
        return error;
    }
    bool ready = posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO) == 0 &&
                 posix_spawn_file_actions_adddup2(&files, errors, STDERR_FILENO) == 0 &&
                 posix_spawn_file_actions_addopen(&files, 0, "/dev/null", O_RDONLY, 0) == 0;
    error = ready ? spawn_in_group(text, &files, id) : ENOMEM;
    posix_spawn_file_actions_destroy(&files);
    return error;
}

static ssize_t read_output(process *p, int from) {
    ssize_t got = read(from, p->output + p->length, p->room - p->length);
    p->length += got > 0 ? (size_t)got : 0;
    return got;
}

static ssize_t read_errors(process *p, int from) {
    char block[sizeof p->errors + (1 << 16)];
    size_t kept = (size_t)(stpcpy(block, p->errors) - block);
    ssize_t got = read(from, block + kept, sizeof block - kept);
    size_t end = kept + (got > 0 ? (size_t)got : 0);
    size_t length = 0;
    for (size_t i = end < sizeof p->errors ? 0 : end + 1 - sizeof p->errors; i < end; i++) {
        if (block[i] != '\0') {
            p->errors[length++] = block[i];
        }
    }
    p->errors[length] = '\0';
    return got;
}

/* Waits a moment for either channel. Returns whether there was anything on standard output. */
static bool collect(process *p, struct pollfd channels[CHANNELS], int milliseconds) {
    if (poll(channels, CHANNELS, milliseconds) <= 0) {
        return false;
    }
    if (channels[ERRORS].revents != 0 && read_errors(p, channels[ERRORS].fd) == 0) {
        channels[ERRORS].fd = -1;
    }
    if (channels[OUTPUT].revents != 0 && read_output(p, channels[OUTPUT].fd) == 0) {
        channels[OUTPUT].fd = -1;
    }
    return channels[OUTPUT].revents != 0;
}

/* The child is not reaped, so that its group's number cannot pass to a stranger. */
static bool has_ended(pid_t id) {
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)id, &info, WEXITED | WNOHANG | WNOWAIT) == 0 && info.si_pid == id;
}

static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return (double)t.tv_sec + (double)t.tv_nsec / 1e9;
}

/* The end of the pipes is not the end of the command: it may close them early, or leave a child
 * behind that holds them open. */
static void watch(process *p, pid_t id, struct pollfd channels[CHANNELS]) {
    double deadline = now() + p->seconds;
    struct timespec nap = {0, 20000};
    while (p->ending == PROCESS_SUCCEEDED && p->length < p->room && !has_ended(id)) {
        if (stop_signal() != 0) {
            note_ending(p, PROCESS_INTERRUPTED, "interrupted");
        } else if (now() > deadline) {
            note_ending(p, PROCESS_TIMED_OUT, "no answer within %g s", p->seconds);
        } else if (channels[OUTPUT].fd >= 0 || channels[ERRORS].fd >= 0) {
            collect(p, channels, 10);
        } else {
            nanosleep(&nap, NULL);
            nap.tv_nsec *= nap.tv_nsec < 5000000 ? 2 : 1;
        }
    }
}

static void finish(process *p, pid_t id, struct pollfd channels[CHANNELS]) {
    kill(-id, SIGKILL);
    kill(id, SIGKILL); /* it may have left its group */
    int status = 0;
    while (waitpid(id, &status, 0) < 0 && errno == EINTR) {
    }
    while (p->length < p->room && collect(p, channels, 0)) {
    }
    if (stop_signal() != 0) { /* a batch system signals the command too, which is no crash */
        note_ending(p, PROCESS_INTERRUPTED, "interrupted");
    } else if (p->length == p->room) {
        note_ending(p, PROCESS_FLOODED, "%zu bytes of output or more", p->room);
    } else if (WIFSIGNALED(status)) {
        note_ending(p, PROCESS_CRASHED, "ended by signal %d (%s)", WTERMSIG(status),
                    strsignal(WTERMSIG(status)));
    } else if (WEXITSTATUS(status) != 0) {
        p->exit_status = WEXITSTATUS(status);
        note_ending(p, PROCESS_CRASHED, "exit status %d", p->exit_status);
    }
}

static void close_ends(int pipes[CHANNELS][2], int end) {
    for (int channel = 0; channel < CHANNELS; channel++) {
        if (pipes[channel][end] >= 0) {
            close(pipes[channel][end]);
        }
    }
}

void process_run(process *p, const char *text) {
    int pipes[CHANNELS][2] = {{-1, -1}, {-1, -1}};
    pid_t id = 0;
    int error = private_pipe(pipes[OUTPUT]) && private_pipe(pipes[ERRORS])
                    ? spawn(text, pipes[OUTPUT][1], pipes[ERRORS][1], &id)
                    : errno;
    close_ends(pipes, 1);
    if (error != 0 || id <= 0) {
        note_ending(p, PROCESS_NOT_STARTED, "cannot start /bin/sh: %s", strerror(error));
    } else {
        struct pollfd channels[] = {{pipes[OUTPUT][0], POLLIN, 0}, {pipes[ERRORS][0], POLLIN, 0}};
        watch(p, id, channels);
        finish(p, id, channels);
    }
    close_ends(pipes, 0);
}

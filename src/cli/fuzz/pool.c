#include "cli/fuzz/pool.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cli/fuzz/process.h"
#include "cli/fuzz/stop.h"

/* A pipe carries this much in one piece on any POSIX system. */
_Static_assert(sizeof(result) <= 512, "a result must be written atomically");

static const result interrupted = {.status = ATG_STOPPED, .message = "interrupted"};

static _Noreturn void serve(const pool *p, uint64_t first, int results) {
    for (size_t i = 0; i < p->jobs; i++) {
        if (p->workers[i].id != 0) {
            close(p->workers[i].results);
        }
    }
    for (uint64_t index = first; index < p->count && stop_signal() == 0; index += p->jobs) {
        result out = {0};
        p->work(p->data, index, &out);
        if (write(results, &out, sizeof out) != sizeof out) {
            break;
        }
    }
    _exit(0);
}

static bool start(pool *p, uint64_t first) {
    int ends[2];
    if (!private_pipe(ends)) {
        return false;
    }
    pid_t id = fork();
    if (id == 0) {
        close(ends[0]);
        serve(p, first, ends[1]);
    }
    close(ends[1]);
    if (id < 0) {
        close(ends[0]);
        return false;
    }
    p->workers[first % p->jobs].id = id;
    p->workers[first % p->jobs].results = ends[0];
    return true;
}

static int reap(pool *p, size_t worker) {
    int status = 0;
    close(p->workers[worker].results);
    while (waitpid(p->workers[worker].id, &status, 0) < 0 && errno == EINTR) {
    }
    p->workers[worker].id = 0;
    return status;
}

static void explain_death(int status, result *out) {
    *out = (result){.status = ATG_ERROR_INTERNAL, .died = true};
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGVTALRM) {
        snprintf(out->message, sizeof out->message,
                 "atg itself ran out of time; --timeout gives it longer");
    } else if (WIFSIGNALED(status) && WTERMSIG(status) != SIGTERM) {
        snprintf(out->message, sizeof out->message, "atg itself was ended by signal %d (%s)",
                 WTERMSIG(status), strsignal(WTERMSIG(status)));
    } else if (WIFEXITED(status) && WEXITSTATUS(status) != 0) {
        snprintf(out->message, sizeof out->message, "atg itself exited with status %d",
                 WEXITSTATUS(status));
    } else {
        *out = interrupted;
    }
}

/* A signal that comes just before a wait does not cut it short, so each wait is brief. */
static bool await(int results) {
    struct pollfd channel = {results, POLLIN, 0};
    while (stop_signal() == 0) {
        if (poll(&channel, 1, 200) > 0) {
            return true;
        }
    }
    return false;
}

result pool_next(pool *p) {
    result out = {0};
    size_t worker = p->next % p->jobs;
    bool idle = p->workers[worker].id == 0;
    for (uint64_t i = p->next; idle && i < p->count && i < p->next + p->jobs; i++) {
        if (p->workers[i % p->jobs].id == 0 && !start(p, i)) {
            out.status = ATG_ERROR_IO;
            snprintf(out.message, sizeof out.message, "cannot start a process: %s",
                     strerror(errno));
            return out;
        }
    }
    p->next++;
    if (!await(p->workers[worker].results)) {
        out = interrupted;
    } else if (read(p->workers[worker].results, &out, sizeof out) != sizeof out) {
        explain_death(reap(p, worker), &out);
    }
    return out;
}

void pool_rest(pool *p) {
    for (size_t i = 0; i < p->jobs; i++) {
        if (p->workers[i].id != 0) {
            kill(p->workers[i].id, SIGTERM);
        }
    }
    for (size_t i = 0; i < p->jobs; i++) {
        if (p->workers[i].id != 0) {
            reap(p, i);
        }
    }
}

result run_apart(work_fn *work, const void *data) {
    pool p = {.work = work, .data = data, .count = 1, .jobs = 1};
    result out = pool_next(&p);
    pool_rest(&p);
    return out;
}

#include "crosscheck/pool.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "crosscheck/process.h"
#include "crosscheck/stop.h"

/* A pipe carries this much in one piece on any POSIX system. */
_Static_assert(sizeof(outcome) <= 512, "an outcome must be written atomically");

static _Noreturn void work(const pool *p, uint64_t first, int results) {
    for (size_t i = 0; i < p->jobs; i++) {
        if (p->workers[i].id != 0) {
            close(p->workers[i].results);
        }
    }
    for (uint64_t index = first; index < p->count && stop_signal() == 0; index += p->jobs) {
        outcome out = {0};
        p->task(p->data, index, &out);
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
        work(p, first, ends[1]);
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

static void explain_death(int status, outcome *out) {
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGVTALRM) {
        conclude(out, KIND_INTERNAL, "atg itself ran out of time; --timeout gives it longer");
    } else if (WIFSIGNALED(status) && WTERMSIG(status) != SIGTERM) {
        conclude(out, KIND_INTERNAL, "atg itself was ended by signal %d (%s)", WTERMSIG(status),
                 strsignal(WTERMSIG(status)));
    } else if (WIFEXITED(status) && WEXITSTATUS(status) != 0) {
        conclude(out, KIND_INTERNAL, "atg itself exited with status %d", WEXITSTATUS(status));
    } else {
        conclude(out, KIND_STOPPED, "interrupted");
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

outcome pool_next(pool *p) {
    outcome out = {0};
    size_t worker = p->next % p->jobs;
    bool idle = p->workers[worker].id == 0;
    for (uint64_t i = p->next; idle && i < p->count && i < p->next + p->jobs; i++) {
        if (p->workers[i % p->jobs].id == 0 && !start(p, i)) {
            system_trouble(&out, "cannot start a process");
            return out;
        }
    }
    p->next++;
    if (!await(p->workers[worker].results)) {
        conclude(&out, KIND_STOPPED, "interrupted");
    } else if (read(p->workers[worker].results, &out, sizeof out) != sizeof out) {
        out = (outcome){0};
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

outcome run_apart(task_fn *task, const void *data) {
    pool p = {.task = task, .data = data, .count = 1, .jobs = 1};
    outcome out = pool_next(&p);
    pool_rest(&p);
    return out;
}

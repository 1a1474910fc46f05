#include "crosscheck/judge.h"

#include <errno.h>
#include <ftw.h>
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

#include "crosscheck/answer.h"
#include "crosscheck/pool.h"
#include "crosscheck/probe.h"
#include "crosscheck/process.h"
#include "crosscheck/shell.h"
#include "crosscheck/stop.h"

bool judge_open(judge *j, outcome *out) {
    j->folder[0] = '\0';
    j->context = atg_context_new();
    if (j->context == NULL || atg_context_set(j->context, "numbers", "double") != ATG_OK) {
        conclude(out, KIND_TROUBLE, "out of memory");
    } else if (j->command != NULL) {
        const char *parent = getenv("TMPDIR");
        parent = parent != NULL && *parent != '\0' ? parent : "/tmp";
        /* An absolute path, since the command may change its directory. */
        char path[PATH_MAX + sizeof "/atg-XXXXXX"];
        if (realpath(parent, path) == NULL ||
            mkdtemp(strncat(path, "/atg-XXXXXX", sizeof path - strlen(path) - 1)) == NULL) {
            conclude(out, KIND_TROUBLE, "cannot make a temporary folder in %s: %s", parent,
                     strerror(errno));
        } else {
            memcpy(j->folder, path, strlen(path) + 1);
        }
    }
    return out->kind == KIND_PASSED;
}

static int remove_entry(const char *path, const struct stat *file, int type, struct FTW *place) {
    (void)file;
    (void)type;
    (void)place;
    remove(path);
    return 0;
}

/* The command may have left files of its own beside its input. */
void judge_close(judge *j) {
    if (j->folder[0] != '\0') {
        nftw(j->folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
    }
    atg_context_free(j->context);
}

static bool write_terrain(const char *path, const sketch *s, outcome *out) {
    remove(path); /* the command may have put anything there */
    FILE *stream = fopen(path, "wx");
    bool written = stream != NULL;
    if (written) {
        sketch_print_terrain(stream, s);
        written = !ferror(stream);
        written = fclose(stream) == 0 && written;
    }
    if (!written) {
        system_trouble(out, "cannot write a temporary file");
    }
    return written;
}

/* Adds the last line of standard error, less the temporary path, which differs from run to run. */
static void quote_errors(process *p, const char *path, outcome *out) {
    size_t end = strlen(p->errors);
    while (end > 0 && strchr(" \r\n", p->errors[end - 1]) != NULL) {
        p->errors[--end] = '\0';
    }
    const char *line = strrchr(p->errors, '\n');
    line = line != NULL ? line + 1 : p->errors;
    const char *found = strstr(line, path);
    size_t used = strlen(out->detail);
    if (*line != '\0') {
        snprintf(out->detail + used, sizeof out->detail - used, ": %.*s%s%s",
                 (int)(found != NULL ? found - line : p->errors + end - line), line,
                 found != NULL ? "{terrain}" : "", found != NULL ? found + strlen(path) : "");
    }
}

/* The caller frees p->output. */
static void ask(const judge *j, const sketch *s, process *p, outcome *out) {
    enum { BYTES_A_VERTEX = 256, BYTES_BESIDES = 1 << 20 };
    char path[sizeof j->folder + 40];
    snprintf(path, sizeof path, "%s/terrain-%ld.txt", j->folder, (long)getpid());
    *p = (process){.seconds = j->seconds, .room = BYTES_BESIDES + BYTES_A_VERTEX * s->count};
    p->output = malloc(p->room);
    char *command = shell_fill(j->command, path, s);
    if (p->output == NULL || command == NULL) {
        conclude(out, KIND_TROUBLE, "out of memory");
    } else if (write_terrain(path, s, out)) {
        process_run(p, command, out);
    }
    if (out->kind == KIND_CRASH) {
        quote_errors(p, path, out);
    }
    remove(path);
    free(command);
}

static bool shell_gave_up(const process *p) {
    return p->exit_status == 126 || p->exit_status == 127;
}

/* Those statuses are the shell's, unless the command answers some other terrain. */
static void rule_out_a_typo(const judge *j, outcome *out) {
    double flat[][2] = {{0, 0}, {1, 0}};
    process p;
    outcome second = {0};
    ask(j, &(sketch){2, flat, {1, 1}}, &p, &second);
    free(p.output);
    if (shell_gave_up(&p)) {
        *out = (outcome){0};
        conclude(out, KIND_UNUSABLE,
                 "the command cannot be started (%s); check its path, and that it is executable",
                 second.detail);
    }
}

static void judge_other(const judge *j, const atg_instance *instance, outcome *out) {
    sketch s;
    if (!sketch_of(instance, &s, out)) {
        return;
    }
    process p;
    ask(j, &s, &p, out);
    if (out->kind == KIND_PASSED) {
        judge_answer(j->context, instance, p.output, p.length, j->tolerance, out);
    } else if (shell_gave_up(&p)) {
        rule_out_a_typo(j, out);
    }
    free(p.output);
    sketch_clear(&s);
}

/* SIGVTALRM ends the process after this much CPU time; a busy machine does not bring it nearer. */
static void limit_own_time(double seconds) {
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value.tv_sec = (time_t)ceil(seconds)}, NULL);
}

void judge_here(const judge *j, const atg_instance *instance, outcome *out) {
    if (j->command != NULL) {
        judge_other(j, instance, out);
        return;
    }
    /* There is no command to clear up after, and a hang must not hold up the end of the pool. */
    signal(SIGTERM, SIG_DFL);
    if (stop_signal() != 0) {
        conclude(out, KIND_STOPPED, "interrupted");
        return;
    }
    limit_own_time(j->seconds);
    probe_instance(instance, out);
    limit_own_time(0);
}

typedef struct {
    const judge *judge;
    const atg_instance *instance;
} errand;

static void run_errand(const void *data, uint64_t index, outcome *out) {
    (void)index;
    const errand *e = data;
    judge_here(e->judge, e->instance, out);
}

outcome judge_apart(const judge *j, const atg_instance *instance) {
    return run_apart(run_errand, &(errand){j, instance});
}

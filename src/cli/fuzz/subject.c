#include "cli/fuzz/subject.h"

#include <errno.h>
#include <ftw.h>
#include <math.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

#include "cli/fuzz/pool.h"
#include "cli/fuzz/process.h"
#include "cli/fuzz/shell.h"
#include "cli/fuzz/stop.h"
#include "cli/messages.h"

const option subject_options[] = {
    {"against", "COMMAND",
     "the shell command to test. {terrain} becomes a file with the vertex count and then `x y` "
     "rows, and {altitude} the line's height. It prints one guard a line, as `x` or `x y`",
     false},
    {"task", "TASK",
     "what the command does: guards (the default); gallery or visibility, on a {polygon}; terrain "
     "or viewshed, on a {terrain}. The two that view also get {eye_x} and {eye_y}",
     true},
    {"regular", NULL, "keep x = 0, 1, 2, ... and the eye over a vertex, for raster tools", true},
    {"tolerance", "D",
     "how far each guard may move to close a gap (default 1e-9, or 4 ulps of x if that is more)",
     true},
    {"accept", "marginal", "pass wrong answers that a change as small as rounding would make right",
     true},
    {"cover-only", NULL, "pass guards that cover, however many they are", true},
    {"timeout", "SECONDS", "the time for one terrain (default 5; 600 of CPU for atg itself)", true},
    {0},
};

static atg_status give_up(atg_answer *answer, atg_status status, const char *what,
                          const char *cause) {
    char message[1024];
    snprintf(message, sizeof message, "%s%s", what, cause);
    atg_answer_fail(answer, "crash", message, NULL);
    return status;
}

static bool write_input(const char *path, const atg_case *asked) {
    remove(path); /* the command may have put anything there */
    FILE *stream = fopen(path, "wx");
    if (stream == NULL) {
        return false;
    }
    print_points(stream, asked);
    bool written = !ferror(stream);
    return fclose(stream) == 0 && written;
}

/* The temporary path differs from run to run, so it is called by its placeholder, which is shorter.
 */
static void hide_path(char *text, const char *path, const char *placeholder) {
    for (char *found; (found = strstr(text, path)) != NULL;) {
        const char *rest = found + strlen(path);
        memmove(stpncpy(found, placeholder, strlen(placeholder)), rest, strlen(rest) + 1);
    }
}

/* The caller frees p->output. */
static atg_status run_command(const subject *s, const atg_case *asked, process *p,
                              atg_answer *answer) {
    enum { BYTES_A_VERTEX = 256, BYTES_BESIDES = 1 << 20 };
    char path[sizeof s->folder + 40];
    snprintf(path, sizeof path, "%s/terrain-%ld.txt", s->folder, (long)getpid());
    size_t count;
    atg_case_points(asked, &count);
    *p = (process){.seconds = s->seconds, .room = BYTES_BESIDES + BYTES_A_VERTEX * count};
    p->output = malloc(p->room);
    char *filled = shell_fill(s->command, path, asked);
    atg_status status = ATG_OK;
    if (p->output == NULL || filled == NULL) {
        status = give_up(answer, ATG_ERROR_MEMORY, "out of memory", "");
    } else if (!write_input(path, asked)) {
        status = give_up(answer, ATG_ERROR_IO, "cannot write a temporary file: ", strerror(errno));
    } else {
        process_run(p, filled);
    }
    if (p->ending == PROCESS_INTERRUPTED || p->ending == PROCESS_NOT_STARTED) {
        status = give_up(answer, p->ending == PROCESS_INTERRUPTED ? ATG_STOPPED : ATG_ERROR_IO,
                         p->cause, "");
    }
    hide_path(p->errors, path, atg_case_is_ring(asked) ? "{polygon}" : "{terrain}");
    remove(path);
    free(filled);
    return status;
}

enum { FAULT_SIZE = 512 };

/* A crash is told with the last line of standard error. */
static void describe(const process *p, char fault[FAULT_SIZE]) {
    size_t end = p->ending == PROCESS_CRASHED ? strlen(p->errors) : 0;
    while (end > 0 && strchr(" \r\n", p->errors[end - 1]) != NULL) {
        end--;
    }
    size_t start = end;
    while (start > 0 && p->errors[start - 1] != '\n') {
        start--;
    }
    snprintf(fault, FAULT_SIZE, "%s%s%.*s", p->cause, end > 0 ? ": " : "", (int)(end - start),
             p->errors + start);
}

static bool shell_gave_up(const process *p) {
    return p->exit_status == 126 || p->exit_status == 127;
}

/* The least case of a task, or NULL. */
static atg_case *least_case(const atg_case *like) {
    static const char ring[] = "POLYGON((0 1, 1 0, 2 1, 0 1))";
    static const char terrain[] = "atg 1\nline 0 1 1 1\nvertices 2\n0 0\n1 0\nend\n";
    const char *text = atg_case_is_ring(like) ? ring : terrain;
    atg_context *context = atg_context_new();
    FILE *stream = fmemopen((void *)text, strlen(text), "r");
    atg_instance *instance = NULL;
    atg_case *least = NULL;
    if (context != NULL && stream != NULL &&
        atg_context_set(context, "task", atg_case_task(like)) == ATG_OK &&
        atg_context_set(context, "from", atg_case_eye(like) != NULL ? "1,0.5" : NULL) == ATG_OK &&
        atg_instance_read(context, stream, "", &instance) == ATG_OK) {
        atg_case_new(context, instance, NULL, &least);
    }
    if (stream != NULL) {
        fclose(stream);
    }
    atg_instance_free(instance);
    atg_context_free(context);
    return least;
}

/* Those statuses are the shell's, unless the command answers some other case. */
static atg_status rule_out_a_typo(const subject *s, const atg_case *asked, atg_answer *answer) {
    atg_case *least = least_case(asked);
    process p = {0};
    atg_status status = least != NULL ? run_command(s, least, &p, answer) : ATG_OK;
    free(p.output);
    atg_case_free(least);
    if (status != ATG_OK || !shell_gave_up(&p)) {
        return status;
    }
    char fault[FAULT_SIZE];
    char cause[FAULT_SIZE + 64];
    describe(&p, fault);
    snprintf(cause, sizeof cause, "(%s); check its path, and that it is executable", fault);
    return give_up(answer, ATG_ERROR_INPUT, "the command cannot be started ", cause);
}

static atg_status ask_command(void *data, const atg_case *asked, atg_answer *answer) {
    process p;
    atg_status status = run_command(data, asked, &p, answer);
    if (status == ATG_OK && shell_gave_up(&p)) {
        status = rule_out_a_typo(data, asked, answer);
    }
    if (status == ATG_OK && p.ending == PROCESS_SUCCEEDED) {
        atg_answer_print(answer, p.output, p.length);
    } else if (status == ATG_OK) {
        char fault[FAULT_SIZE];
        describe(&p, fault);
        atg_answer_fail(answer,
                        p.ending == PROCESS_TIMED_OUT ? "timeout"
                        : p.ending == PROCESS_FLOODED ? "output"
                                                      : "crash",
                        fault, p.errors);
    }
    free(p.output);
    return status;
}

typedef struct {
    const atg_case *asked;
    double seconds;
} errand;

/* Leaves the kind, a colon and the message. SIGVTALRM ends it after so much CPU time, which a busy
 * machine does not bring nearer. */
static void test_self(const void *data, uint64_t index, result *out) {
    (void)index;
    const errand *e = data;
    signal(SIGTERM, SIG_DFL); /* a hang must not hold up the end of the pool */
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value.tv_sec = (time_t)ceil(e->seconds)},
              NULL);
    atg_context *context = atg_context_new();
    const char *kind = "";
    out->status = context == NULL      ? ATG_ERROR_MEMORY
                  : stop_signal() != 0 ? ATG_STOPPED
                                       : atg_self_test(context, e->asked, &kind);
    snprintf(out->message, sizeof out->message, "%s%s%s", out->status == ATG_OK ? kind : "",
             out->status == ATG_OK ? ":" : "",
             context != NULL ? atg_context_message(context) : "out of memory");
    atg_context_free(context);
}

static atg_status ask_self(void *data, const atg_case *asked, atg_answer *answer) {
    const subject *s = data;
    result r = run_apart(test_self, &(errand){asked, s->seconds});
    if (r.status != ATG_OK) {
        atg_answer_fail(answer, "internal", r.message, NULL);
        return r.died ? ATG_OK : r.status;
    }
    size_t colon = strcspn(r.message, ":");
    r.message[colon] = '\0';
    if (strcmp(r.message, "passed") != 0) {
        atg_answer_fail(answer, r.message, r.message + colon + 1, NULL);
    }
    return ATG_OK;
}

static bool has_placeholder(const char *text, const char *name) {
    char placeholder[16];
    snprintf(placeholder, sizeof placeholder, "{%s}", name);
    return strstr(text, placeholder) != NULL;
}

int check_placeholders(const invocation *call, const char *task) {
    static const char *const names[] = {"terrain", "polygon", "altitude", "eye_x", "eye_y"};
    enum { NAMES = sizeof names / sizeof *names, FILES = 2 };
    const char *text = flag(call, "against");
    const char *name = "";
    const char *inputs = "";
    for (size_t i = 0; strcmp(name, task) != 0; i++) {
        if (text == NULL || !atg_task(i, &name, &inputs)) {
            return EXIT_DONE;
        }
    }
    char all[64] = "";
    for (size_t i = 0; i < NAMES; i++) {
        if (strstr(inputs, names[i]) != NULL) {
            snprintf(all + strlen(all), sizeof all - strlen(all), " {%s}", names[i]);
        }
    }
    for (size_t i = 0; i < NAMES; i++) {
        bool given = strstr(inputs, names[i]) != NULL;
        if (given == has_placeholder(text, names[i])) {
            continue;
        }
        if (i < FILES && given) {
            return usage_error(call,
                               "the command has no {%s}, so it would get no input; write, for "
                               "example, --against './solver%s'",
                               names[i], all);
        }
        char note[160];
        snprintf(note, sizeof note,
                 given ? "the command has no {%s}; the task %s gives%s"
                       : "{%s} stays as it is; the task %s gives%s, and --task chooses another",
                 names[i], task, all);
        print_note(NULL, note);
    }
    return EXIT_DONE;
}

/* The path is absolute, since the command may change its directory. It needs no quoting, since no
 * quoting would suit every place that {terrain} can stand in. */
static int make_temporary_folder(subject *s) {
    static const char name[] = "/atg-XXXXXX";
    const char *wanted = getenv("TMPDIR");
    wanted = wanted != NULL && *wanted != '\0' ? wanted : "/tmp";
    char path[PATH_MAX + sizeof name];
    bool found = realpath(wanted, path) != NULL;
    bool awkward = found && !shell_is_plain(path);
    if (awkward) {
        print_note(NULL, "the path of TMPDIR would need quoting in the command, so /tmp is used");
        wanted = "/tmp";
        memcpy(path, "/tmp", sizeof "/tmp");
    }
    if (!found || mkdtemp(strncat(path, name, sizeof path - strlen(path) - 1)) == NULL) {
        return complain(EXIT_LIMIT, "cannot make a temporary folder in %s: %s%s", wanted,
                        strerror(errno),
                        awkward ? "; set TMPDIR to a path with no spaces or quotes" : "");
    }
    memcpy(s->folder, path, strlen(path) + 1);
    return EXIT_DONE;
}

static int remove_entry(const char *path, const struct stat *file, int type, struct FTW *position) {
    (void)file;
    (void)type;
    (void)position;
    remove(path);
    return 0;
}

static bool is_stopped(void *unused) {
    (void)unused;
    return stop_signal() != 0;
}

static int open_campaign(invocation *call, subject *s) {
    bool self = s->command == NULL;
    atg_status status = atg_context_set(call->context, "self-test", self ? "yes" : "no");
    if (status == ATG_OK && self && flag(call, "timeout") == NULL) {
        status = atg_context_set(call->context, "timeout", "600");
    }
    if (status == ATG_OK) {
        status = atg_campaign_new(call->context, self ? ask_self : ask_command, s, &s->campaign);
    }
    if (status == ATG_OK) {
        s->seconds = atg_campaign_figure(s->campaign, "timeout");
    }
    return status == ATG_ERROR_INPUT ? usage_error(call, "%s", atg_context_message(call->context))
                                     : exit_code(call, status);
}

int with_subject(invocation *call, int (*work)(invocation *call, const subject *s)) {
    subject s = {.command = flag(call, "against")};
    int code = open_campaign(call, &s);
    stop_on_signals();
    atg_context_on_stop(call->context, is_stopped, NULL);
    if (code == EXIT_DONE && s.command != NULL) {
        code = make_temporary_folder(&s);
    }
    if (code == EXIT_DONE) {
        code = work(call, &s);
    }
    if (s.folder[0] != '\0') { /* the command may have left files of its own beside its input */
        nftw(s.folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS | FTW_MOUNT);
    }
    atg_campaign_free(s.campaign);
    return code;
}

int no_verdict(const char *path, atg_status status, const char *message) {
    enum { SIGNALLED = 128 }; /* as a shell reports it */
    int code = status == ATG_ERROR_INPUT                     ? EXIT_USAGE
               : status == ATG_ERROR_INTERNAL                ? EXIT_BUG
               : status == ATG_STOPPED && stop_signal() != 0 ? SIGNALLED + stop_signal()
                                                             : EXIT_LIMIT;
    return complain(code, "%s%s%s", path != NULL ? path : "", path != NULL ? ": " : "",
                    status == ATG_STOPPED ? "interrupted" : message);
}

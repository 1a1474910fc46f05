#include "cli/cases.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/input.h"
#include "cli/messages.h"
#include "cli/output.h"
#include "crosscheck/shell.h"
#include "crosscheck/stop.h"

const option judge_options[] = {
    {"against", "COMMAND",
     "the shell command to test. {terrain} becomes a file with the vertex count and then `x y` "
     "rows, and {altitude} the line's height. It prints one guard a line, as `x` or `x y`",
     false},
    {"tolerance", "D", "how far each guard may move to close a gap (default 1e-9)", false},
    {"timeout", "SECONDS", "the time for one terrain (default 5; 600 of CPU for atg itself)",
     false},
    {0},
};

static int read_timeout(const invocation *call, judge *j) {
    mpq_t seconds;
    mpq_init(seconds);
    mpq_set_ui(seconds, j->command != NULL ? 5 : 600, 1);
    int code = flag_number(call, "timeout", seconds);
    if (code == EXIT_DONE && (mpq_sgn(seconds) <= 0 || mpq_cmp_ui(seconds, 1000000, 1) > 0)) {
        code = usage_error(call, "--timeout must be above 0, and at most 1000000 seconds");
    }
    j->seconds = code == EXIT_DONE ? mpq_get_d(seconds) : 0;
    mpq_clear(seconds);
    return code;
}

static int read_judge(const invocation *call, judge *j, mpq_ptr tolerance) {
    if (j->command != NULL && strstr(j->command, "{terrain}") == NULL) {
        return usage_error(call, "the command has no {terrain}, so it would get no input; write, "
                                 "for example, --against './solver {terrain} {altitude}'");
    }
    if (j->command != NULL && strstr(j->command, "{altitude}") == NULL) {
        print_note(NULL, "the command has no {altitude}, so it is not told where the line is");
    }
    mpq_set_ui(tolerance, 1, 1000000000);
    int code = flag_number(call, "tolerance", tolerance);
    if (code == EXIT_DONE && mpq_sgn(tolerance) < 0) {
        return usage_error(call, "--tolerance cannot be negative");
    }
    return code == EXIT_DONE ? read_timeout(call, j) : code;
}

int with_judge(invocation *call, int (*work)(invocation *call, const judge *j)) {
    mpq_t tolerance;
    mpq_init(tolerance);
    judge j = {.command = flag(call, "against"), .tolerance = tolerance};
    int code = read_judge(call, &j, tolerance);
    if (code == EXIT_DONE) {
        outcome out = {0};
        stop_on_signals();
        code = judge_open(&j, &out) ? work(call, &j) : no_verdict(NULL, &out);
        judge_close(&j);
    }
    mpq_clear(tolerance);
    return code;
}

int no_verdict(const char *path, const outcome *out) {
    enum { SIGNALLED = 128 }; /* as a shell reports it */
    int code = out->kind == KIND_UNUSABLE                        ? EXIT_USAGE
               : out->kind == KIND_INTERNAL                      ? EXIT_BUG
               : out->kind == KIND_STOPPED && stop_signal() != 0 ? SIGNALLED + stop_signal()
                                                                 : EXIT_LIMIT;
    return complain(code, "%s%s%s", path != NULL ? path : "", path != NULL ? ": " : "",
                    out->detail);
}

void print_replay(FILE *stream, const invocation *call, const char *path) {
    fputs("atg fuzz", stream);
    for (const option *o = judge_options; o->name != NULL; o++) {
        if (flag(call, o->name) != NULL) {
            fprintf(stream, " --%s ", o->name);
            shell_print_word(stream, flag(call, o->name));
        }
    }
    fputs(strncmp(path, "--", 2) == 0 ? " --replay=" : " --replay ", stream);
    shell_print_word(stream, path);
}

/* The format may give it as a fraction, which the other program need not read. */
static void comment_on_altitude(FILE *stream, const finding *f) {
    sketch s;
    if (sketch_of(f->instance, &s, &(outcome){0})) {
        fputs("\n# altitude: ", stream);
        sketch_print_altitude(stream, &s);
    }
    sketch_clear(&s);
}

char *case_text(const invocation *call, const finding *f, const char *path) {
    char *plain = NULL;
    char *text = NULL;
    size_t length;
    FILE *stream = open_memstream(&plain, &length);
    bool written =
        stream != NULL && atg_instance_write(call->context, f->instance, "atg", stream) == ATG_OK;
    plain = finish_text(stream, &plain);
    stream = written && plain != NULL ? open_memstream(&text, &length) : NULL;
    if (stream != NULL) {
        int header = (int)strcspn(plain, "\n");
        fprintf(stream, "%.*s\n# %s: ", header, plain, kind_name(f->outcome.kind));
        print_text(stream, f->outcome.detail);
        comment_on_altitude(stream, f);
        fputs("\n# reproduce: ", stream);
        print_replay(stream, call, path);
        fputs(plain + header, stream);
    }
    free(plain);
    return finish_text(stream, &text);
}

static char *terrain_text(const finding *f) {
    sketch s;
    char *text = NULL;
    size_t length;
    FILE *stream = NULL;
    if (sketch_of(f->instance, &s, &(outcome){0})) {
        stream = open_memstream(&text, &length);
    }
    if (stream != NULL) {
        sketch_print_terrain(stream, &s);
    }
    sketch_clear(&s);
    return finish_text(stream, &text);
}

typedef enum { FREE, SAME, TAKEN } occupancy;

static occupancy occupancy_of(const char *path, const char *text) {
    struct stat file;
    if (lstat(path, &file) != 0) {
        return FREE;
    }
    FILE *stream = S_ISREG(file.st_mode) ? fopen(path, "rb") : NULL;
    if (stream == NULL) {
        return TAKEN;
    }
    while (*text != '\0' && fgetc(stream) == (unsigned char)*text) {
        text++;
    }
    bool same = *text == '\0' && fgetc(stream) == EOF;
    fclose(stream);
    return same ? SAME : TAKEN;
}

static atg_status write_text(void *text, FILE *stream) {
    fputs(*(const char **)text, stream);
    return ATG_OK;
}

/* Claims the name first, so that not even a file made a moment ago is replaced. */
static int write_new(const invocation *call, const char *path, const char *text) {
    if (occupancy_of(path, text) == SAME) {
        return EXIT_DONE;
    }
    int claim = open(path, O_WRONLY | O_CREAT | O_EXCL, 0666);
    if (claim < 0) {
        return complain(EXIT_LIMIT, "cannot write %s: %s", path, strerror(errno));
    }
    close(claim);
    int code = save_file(call, path, write_text, &text);
    if (code != EXIT_DONE) {
        unlink(path);
    }
    return code;
}

enum { NAME_IS_TAKEN = -1 };

static int save_as(const invocation *call, const finding *f, const char *stem,
                   char path[PATH_MAX]) {
    char beside[PATH_MAX];
    if (snprintf(path, PATH_MAX, "%s.atg", stem) >= PATH_MAX ||
        snprintf(beside, PATH_MAX, "%s.txt", stem) >= PATH_MAX) {
        return complain(EXIT_LIMIT, "cannot write %s: %s", stem, strerror(ENAMETOOLONG));
    }
    bool with_terrain = flag(call, "against") != NULL;
    char *text = case_text(call, f, path);
    char *terrain = with_terrain ? terrain_text(f) : NULL;
    int code = NAME_IS_TAKEN;
    if (text == NULL || (with_terrain && terrain == NULL)) {
        code = complain(EXIT_LIMIT, "out of memory");
    } else if (occupancy_of(path, text) != TAKEN &&
               (!with_terrain || occupancy_of(beside, terrain) != TAKEN)) {
        code = write_new(call, path, text);
    }
    if (code == EXIT_DONE && with_terrain) {
        code = write_new(call, beside, terrain);
    }
    free(text);
    free(terrain);
    return code;
}

int save_case(const invocation *call, const finding *f, const char *folder, const char *tag,
              char path[PATH_MAX]) {
    int code = make_folder(folder);
    if (code != EXIT_DONE) {
        return code;
    }
    const char *slash = folder[strlen(folder) - 1] == '/' ? "" : "/";
    char stem[2 * PATH_MAX];
    int length =
        snprintf(stem, sizeof stem, "%s%s%s-%s", folder, slash, kind_name(f->outcome.kind), tag);
    for (unsigned long copy = 2; (code = save_as(call, f, stem, path)) == NAME_IS_TAKEN; copy++) {
        snprintf(stem + length, sizeof stem - (size_t)length, "-%lu", copy);
    }
    return code;
}

int load_instance_with_line(const invocation *call, const char *path, atg_instance **instance) {
    int code = load_instance(call, path, instance);
    if (code == EXIT_DONE && atg_points_count(atg_instance_line(*instance)) == 0) {
        atg_solution *none; /* the library's refusal names the highest vertex and the flags */
        code = exit_code(call, atg_solve(call->context, *instance, &none));
        atg_instance_free(*instance);
        *instance = NULL;
    }
    return code;
}

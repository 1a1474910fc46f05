#include "cli/fuzz/cases.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/fuzz/shell.h"
#include "cli/input.h"
#include "cli/messages.h"
#include "cli/output.h"
#include "cli/warnings.h"

const option eye_option[] = {
    {"from", "X,Y", "the eye, for a viewing task on a file that gives none", true},
    {0},
};

/* The file is read twice, for its terrain and for its comments, and may be a pipe. */
static int read_whole(const char *path, const char **name, char **text, size_t *length) {
    FILE *from;
    int code = input_open(path, &from, name);
    if (code != EXIT_DONE) {
        return code;
    }
    FILE *to = open_memstream(text, length);
    char block[1 << 14];
    for (size_t got; to != NULL && (got = fread(block, 1, sizeof block, from)) > 0;) {
        fwrite(block, 1, got, to);
    }
    if (ferror(from)) {
        code = complain(EXIT_LIMIT, "cannot read %s: %s", *name, strerror(errno));
    }
    input_close(from);
    *text = finish_text(to, text);
    return code == EXIT_DONE && *text == NULL ? complain(EXIT_LIMIT, "out of memory") : code;
}

static int parse_instance(const invocation *call, const char *name, char *text, size_t length,
                          atg_instance **instance) {
    bool new_line = flag(call, "altitude") != NULL || flag(call, "clearance") != NULL;
    FILE *stream = fmemopen(text, length, "r");
    if (stream == NULL) {
        return complain(EXIT_LIMIT, "cannot read %s: %s", name, strerror(errno));
    }
    watch_warnings(call->context);
    atg_status status = atg_context_set(call->context, "line", new_line ? "drop" : "keep");
    if (status == ATG_OK) {
        status = atg_instance_read(call->context, stream, name, instance);
    }
    fclose(stream);
    return status == ATG_OK ? apply_line_flags(call, *instance) : exit_code(call, status);
}

/* Surveyed decimals are seldom doubles, and a suite of them should run as it stands. An .atg file
 * means its numbers exactly. */
static int make_case(const invocation *call, const char *name, const atg_instance *instance,
                     const char *text, bool may_round, atg_case **asked) {
    atg_context *context = call->context;
    atg_status status = atg_case_new(context, instance, text, asked);
    if (status == ATG_ERROR_INPUT && may_round &&
        atg_context_set(context, "numbers", "double") == ATG_OK) {
        status = atg_case_new(context, instance, text, asked);
        atg_context_set(context, "numbers", NULL);
        if (status == ATG_OK) {
            char note[PATH_MAX + 80];
            snprintf(note, sizeof note,
                     "%s: the command is given it upright, in the nearest doubles", name);
            print_note(NULL, note);
        }
    }
    return status == ATG_OK ? EXIT_DONE : no_verdict(name, status, atg_context_message(context));
}

static bool is_atg_file(const char *text) {
    return strncmp(text, "atg ", strlen("atg ")) == 0;
}

int load_case(const invocation *call, const char *path, bool in_suite, atg_case **asked) {
    const char *name;
    char *text = NULL;
    size_t length;
    atg_instance *instance = NULL;
    *asked = NULL;
    int code = read_whole(path, &name, &text, &length);
    if (code != EXIT_DONE) {
        free(text);
        return code;
    }
    bool spared = in_suite && is_atg_file(text) && strstr(text, "\n# reproduce: ") != NULL;
    invocation bare = {.command = call->command, .context = spared ? atg_context_new() : NULL};
    code = parse_instance(bare.context != NULL ? &bare : call, name, text, length, &instance);
    if (code == EXIT_DONE) {
        bool may_round = flag(call, "replay") != NULL && flag(call, "numbers") == NULL;
        code = make_case(call, name, instance, text, may_round && !is_atg_file(text), asked);
    }
    atg_context_free(bare.context);
    atg_instance_free(instance);
    free(text);
    return code;
}

void print_replay(FILE *stream, const invocation *call, const char *path) {
    fputs("atg fuzz", stream);
    for (const option *o = subject_options; o->name != NULL; o++) {
        if (flag(call, o->name) == NULL) {
            continue;
        }
        fprintf(stream, " --%s", o->name);
        if (o->value != NULL) {
            fputc(' ', stream);
            shell_print_word(stream, flag(call, o->name));
        }
    }
    fputs(strncmp(path, "--", 2) == 0 ? " --replay=" : " --replay ", stream);
    shell_print_word(stream, path);
}

char *case_text(const invocation *call, const atg_trial *trial, const char *path) {
    char *replay = NULL;
    char *text = NULL;
    size_t length;
    FILE *stream = open_memstream(&replay, &length);
    if (stream != NULL) {
        print_replay(stream, call, path);
    }
    replay = finish_text(stream, &replay);
    stream = replay != NULL ? open_memstream(&text, &length) : NULL;
    bool written =
        stream != NULL && atg_trial_write(call->context, trial, replay, stream) == ATG_OK;
    text = finish_text(stream, &text);
    free(replay);
    if (!written) {
        free(text);
    }
    return written ? text : NULL;
}

static char *points_text(const atg_trial *trial) {
    char *text = NULL;
    size_t length;
    FILE *stream = open_memstream(&text, &length);
    if (stream != NULL) {
        print_points(stream, atg_trial_case(trial));
    }
    return finish_text(stream, &text);
}

/* NULL if it cannot be drawn, which must not cost the case. */
static char *picture_text(const atg_trial *trial) {
    char *text = NULL;
    size_t length;
    atg_context *context = atg_context_new();
    atg_picture *picture = NULL;
    FILE *stream = open_memstream(&text, &length);
    bool drawn = context != NULL && stream != NULL &&
                 atg_picture_new(context, ".svg", NULL, &picture) == ATG_OK &&
                 atg_draw_trial(context, picture, trial, stream) == ATG_OK;
    text = finish_text(stream, &text);
    atg_picture_free(picture);
    atg_context_free(context);
    if (!drawn) {
        free(text);
    }
    return drawn ? text : NULL;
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

/* Fills in the first of the texts, which holds its own path. */
static int save_as(const invocation *call, const atg_trial *trial, const char *stem,
                   char *texts[SAVED_FILES], saved *files) {
    static const char *const endings[SAVED_FILES] = {"atg", "txt", "svg"};
    for (int i = 0; i < SAVED_FILES; i++) {
        if (snprintf(files->path[i], PATH_MAX, "%s.%s", stem, endings[i]) >= PATH_MAX) {
            return complain(EXIT_LIMIT, "cannot write %s: %s", stem, strerror(ENAMETOOLONG));
        }
    }
    free(texts[SAVED_CASE]);
    texts[SAVED_CASE] = case_text(call, trial, files->path[SAVED_CASE]);
    if (texts[SAVED_CASE] == NULL) {
        return complain(EXIT_LIMIT, "out of memory");
    }
    for (int i = 0; i < SAVED_FILES; i++) {
        if (texts[i] == NULL) {
            files->path[i][0] = '\0';
        } else if (occupancy_of(files->path[i], texts[i]) == TAKEN) {
            return NAME_IS_TAKEN;
        }
    }
    int code = EXIT_DONE;
    for (int i = 0; code == EXIT_DONE && i < SAVED_FILES; i++) {
        code = texts[i] != NULL ? write_new(call, files->path[i], texts[i]) : EXIT_DONE;
    }
    return code;
}

int save_case(const invocation *call, const atg_trial *trial, const char *folder, const char *tag,
              saved *files) {
    int code = make_folder(folder);
    if (code != EXIT_DONE) {
        return code;
    }
    bool self = flag(call, "against") == NULL; /* what crashed a test might crash a picture */
    char *texts[SAVED_FILES] = {NULL, self ? NULL : points_text(trial),
                                self ? NULL : picture_text(trial)};
    const char *slash = folder[strlen(folder) - 1] == '/' ? "" : "/";
    char stem[2 * PATH_MAX];
    int length =
        snprintf(stem, sizeof stem, "%s%s%s-%s", folder, slash, atg_trial_kind(trial), tag);
    for (unsigned long copy = 2; (code = save_as(call, trial, stem, texts, files)) == NAME_IS_TAKEN;
         copy++) {
        snprintf(stem + length, sizeof stem - (size_t)length, "-%lu", copy);
    }
    for (int i = 0; i < SAVED_FILES; i++) {
        free(texts[i]);
    }
    return code;
}

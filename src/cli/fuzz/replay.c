#include "cli/fuzz/replay.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/json.h"
#include "cli/messages.h"
#include "cli/warnings.h"

typedef struct {
    char *path;
    const char *kind; /* NULL unless it was tried */
    char *message;
    bool failed, marginal;
} entry;

typedef struct {
    entry *entries;
    size_t count, done;
    bool folder;
    bool lenient;     /* other files than .atg ones may be mere notes */
    const char *task; /* of the last case */
    size_t tried, failed, marginal, beyond_doubles, skipped;
} suite;

static bool ends_in(const char *name, const char *ending) {
    const char *dot = strrchr(name, '.');
    return dot != NULL && strcasecmp(dot + 1, ending) == 0;
}

static int is_visible(const struct dirent *file) {
    return file->d_name[0] != '.';
}

/* Whether a file is neither a saved case's companion nor plainly something else. */
static bool may_be_terrain(const char *path) {
    static const char *const others[] = {"svg", "png", "pdf", "md", "json", "log", "py", "sh"};
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        if (ends_in(path, others[i])) {
            return false;
        }
    }
    char beside[PATH_MAX];
    snprintf(beside, sizeof beside, "%.*satg", (int)strlen(path) - 3, path);
    struct stat file;
    return ends_in(path, "atg") || (stat(path, &file) == 0 && S_ISREG(file.st_mode) &&
                                    !(ends_in(path, "txt") && access(beside, F_OK) == 0));
}

static bool add_entry(suite *s, const char *folder, const char *name) {
    size_t length = strlen(folder);
    size_t size = length + strlen(name) + 2;
    char *path = s->entries != NULL ? malloc(size) : NULL;
    if (path == NULL) {
        return false;
    }
    snprintf(path, size, "%s%s%s", folder, length > 0 && folder[length - 1] != '/' ? "/" : "",
             name);
    if (s->folder && !may_be_terrain(path)) {
        free(path);
    } else {
        s->lenient |= s->folder && ends_in(path, "atg");
        s->entries[s->count++].path = path;
    }
    return true;
}

static int list_cases(const char *path, suite *s) {
    struct dirent **files = NULL;
    int count = scandir(path, &files, is_visible, alphasort);
    if (count < 0 && errno != ENOTDIR && strcmp(path, "-") != 0) {
        return complain(errno == ENOENT ? EXIT_USAGE : EXIT_LIMIT, "cannot open %s: %s", path,
                        strerror(errno));
    }
    s->folder = count >= 0;
    s->entries = calloc(count > 0 ? (size_t)count : 1, sizeof *s->entries);
    bool listed = count >= 0 || add_entry(s, "", path);
    for (int i = 0; i < count; i++) {
        listed = listed && add_entry(s, path, files[i]->d_name);
        free(files[i]);
    }
    free(files);
    return !listed ? complain(EXIT_LIMIT, "out of memory")
           : s->count == 0
               ? complain(EXIT_USAGE, "there are no .atg files or other terrains in %s", path)
               : EXIT_DONE;
}

static int judge_case(const invocation *call, const subject *tested, const atg_case *asked,
                      suite *s, entry *e) {
    atg_trial *trial;
    atg_status status = atg_campaign_replay(call->context, tested->campaign, asked, &trial);
    if (status != ATG_OK) {
        return no_verdict(e->path, status, atg_context_message(call->context));
    }
    e->kind = atg_trial_kind(trial);
    e->message = strdup(atg_trial_message(trial));
    e->failed = atg_trial_failed(trial);
    e->marginal = atg_trial_marginal(trial);
    atg_trial_free(trial);
    s->tried++;
    s->failed += e->failed;
    s->marginal += e->marginal;
    s->beyond_doubles += strcmp(e->kind, "beyond-doubles") == 0;
    return EXIT_DONE;
}

static int try_case(const invocation *call, const subject *tested, suite *s, entry *e) {
    atg_case *asked;
    int code = load_case(call, e->path, s->folder, &asked);
    if (code == EXIT_USAGE && s->lenient && !ends_in(e->path, "atg")) {
        s->skipped++;
        return EXIT_DONE;
    }
    if (code == EXIT_DONE && strcmp(s->task, atg_case_task(asked)) != 0) {
        s->task = atg_case_task(asked);
        code = check_placeholders(call, s->task);
    }
    if (code == EXIT_DONE) {
        code = judge_case(call, tested, asked, s, e);
    }
    atg_case_free(asked);
    return code;
}

static void print_report(const suite *s, const subject *tested) {
    for (const entry *e = s->entries; e < s->entries + s->done; e++) {
        print_text(stdout, e->path);
        printf(": %s", e->kind != NULL ? e->kind : "skipped: it cannot be read as a case");
        if (e->message != NULL && *e->message != '\0') {
            fputs(": ", stdout);
            print_text(stdout, e->message);
        }
        puts(!e->marginal ? "" : e->failed ? " (marginal)" : " (marginal, and accepted)");
    }
    report_warnings();
    printf("%zu of %zu cases failed", s->failed, s->tried);
    if (s->skipped > 0) {
        printf("; %zu skipped", s->skipped);
    }
    puts(tested->command == NULL ? "; with no --against, they tested atg itself" : "");
}

/* A campaign puts the seed in the name of the file. */
static void json_seeds(json *j, const char *path) {
    const char *slash = strrchr(path, '/');
    const char *tag = strstr(slash != NULL ? slash : path, "-seed");
    char *end = NULL;
    uint64_t seed = tag != NULL ? strtoull(tag + strlen("-seed"), &end, 10) : 0;
    bool known = tag != NULL && end != tag + strlen("-seed") && seed < UINT64_C(1) << 53;
    known ? json_count(j, "seed", seed) : json_text(j, "seed", NULL);
    json_open(j, "seeds", '[');
    if (known) {
        json_count(j, NULL, seed);
    }
    json_close(j, ']');
}

static void print_json(const suite *s) {
    json j = {0};
    json_open(&j, NULL, '{');
    json_count(&j, "tried", s->tried);
    json_count(&j, "failed", s->failed);
    json_count(&j, "marginal", s->marginal);
    json_count(&j, "beyond_doubles", s->beyond_doubles);
    json_count(&j, "skipped", s->skipped);
    json_bool(&j, "complete", s->done == s->count);
    json_open(&j, "failures", '[');
    for (const entry *e = s->entries; e < s->entries + s->done; e++) {
        if (e->failed) {
            json_open(&j, NULL, '{');
            json_text(&j, "kind", e->kind);
            json_bool(&j, "marginal", e->marginal);
            json_seeds(&j, e->path);
            json_text(&j, "file", e->path);
            json_text(&j, "detail", e->message);
            json_close(&j, '}');
        }
    }
    json_close(&j, ']');
    json_close(&j, '}');
}

int replay(invocation *call, const subject *tested) {
    suite s = {.task = ""};
    int code = list_cases(flag(call, "replay"), &s);
    s.lenient &= flag(call, "altitude") == NULL && flag(call, "clearance") == NULL;
    while (code == EXIT_DONE && s.done < s.count) {
        code = try_case(call, tested, &s, &s.entries[s.done]);
        s.done += code == EXIT_DONE;
        print_progress(NULL, "replaying", s.done, s.count);
    }
    print_progress(NULL, "replaying", 1, 1);
    if (s.tried > 0 && flag(call, "json") != NULL) {
        print_json(&s);
    } else if (s.tried > 0) {
        print_report(&s, tested);
    }
    for (size_t i = 0; i < s.count; i++) {
        free(s.entries[i].path);
        free(s.entries[i].message);
    }
    free(s.entries);
    return code == EXIT_DONE && s.failed > 0 ? EXIT_FALSE : code;
}

#include "cli/replay.h"

#include <dirent.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli/json.h"
#include "cli/messages.h"
#include "cli/warnings.h"
#include "crosscheck/plan.h"

typedef struct {
    char *path;
    outcome outcome;
} entry;

typedef struct {
    entry *entries;
    size_t count;
    size_t tried;
    size_t failed;
    size_t beyond_doubles;
} suite;

static int is_case(const struct dirent *file) {
    const char *extension = strrchr(file->d_name, '.');
    return file->d_name[0] != '.' && extension != NULL && strcmp(extension, ".atg") == 0;
}

static bool add_entry(suite *s, const char *folder, const char *name) {
    size_t length = strlen(folder);
    size_t size = length + strlen(name) + 2;
    char *path = s->entries != NULL ? malloc(size) : NULL;
    if (path != NULL) {
        snprintf(path, size, "%s%s%s", folder, length > 0 && folder[length - 1] != '/' ? "/" : "",
                 name);
        s->entries[s->count++].path = path;
    }
    return path != NULL;
}

static int list_cases(const char *path, suite *s) {
    struct dirent **files = NULL;
    int count = scandir(path, &files, is_case, alphasort);
    if (count < 0 && errno != ENOTDIR && strcmp(path, "-") != 0) {
        return complain(errno == ENOENT ? EXIT_USAGE : EXIT_LIMIT, "cannot open %s: %s", path,
                        strerror(errno));
    }
    s->entries = calloc(count > 0 ? (size_t)count : 1, sizeof *s->entries);
    bool listed = count >= 0 || add_entry(s, "", path);
    for (int i = 0; i < count; i++) {
        listed = listed && add_entry(s, path, files[i]->d_name);
        free(files[i]);
    }
    free(files);
    return !listed      ? complain(EXIT_LIMIT, "out of memory")
           : count == 0 ? complain(EXIT_USAGE, "there are no .atg files in %s", path)
                        : EXIT_DONE;
}

static int try_case(const invocation *call, const judge *j, suite *s) {
    entry *e = &s->entries[s->tried];
    atg_instance *instance;
    int code = load_instance_with_line(call, e->path, &instance);
    if (code != EXIT_DONE) {
        return code;
    }
    e->outcome = judge_apart(j, instance);
    atg_instance_free(instance);
    if (!is_verdict(e->outcome.kind)) {
        return no_verdict(e->path, &e->outcome);
    }
    s->failed += is_failure(e->outcome.kind);
    s->beyond_doubles += e->outcome.kind == KIND_BEYOND_DOUBLES;
    print_progress(NULL, "replaying", ++s->tried, s->count);
    return EXIT_DONE;
}

static void print_report(const suite *s, const judge *j) {
    for (size_t i = 0; i < s->tried; i++) {
        const entry *e = &s->entries[i];
        print_text(stdout, e->path);
        printf(": %s%s", kind_name(e->outcome.kind), e->outcome.kind != KIND_PASSED ? ": " : "");
        print_text(stdout, e->outcome.detail);
        putchar('\n');
    }
    report_warnings();
    printf("%zu of %zu cases failed%s\n", s->failed, s->tried,
           j->command == NULL ? "; with no --against, they tested atg itself" : "");
}

/* A campaign puts the seed in the name of the file. */
static void json_seed(json *j, const char *path) {
    const char *slash = strrchr(path, '/');
    const char *tag = strstr(slash != NULL ? slash : path, "-seed");
    char *end = NULL;
    uint64_t seed = tag != NULL ? strtoull(tag + strlen("-seed"), &end, 10) : 0;
    if (tag != NULL && end != tag + strlen("-seed") && seed <= MOST_SEED) {
        json_count(j, "seed", seed);
    } else {
        json_text(j, "seed", NULL);
    }
}

static void print_json(const suite *s) {
    json j = {0};
    json_open(&j, NULL, '{');
    json_count(&j, "tried", s->tried);
    json_count(&j, "failed", s->failed);
    json_count(&j, "beyond_doubles", s->beyond_doubles);
    json_bool(&j, "complete", s->tried == s->count);
    json_open(&j, "failures", '[');
    for (const entry *e = s->entries; e < s->entries + s->tried; e++) {
        if (is_failure(e->outcome.kind)) {
            json_open(&j, NULL, '{');
            json_text(&j, "kind", kind_name(e->outcome.kind));
            json_seed(&j, e->path);
            json_text(&j, "file", e->path);
            json_text(&j, "detail", e->outcome.detail);
            json_close(&j, '}');
        }
    }
    json_close(&j, ']');
    json_close(&j, '}');
}

int replay(invocation *call, const judge *j) {
    suite s = {0};
    int code = list_cases(flag(call, "replay"), &s);
    while (code == EXIT_DONE && s.tried < s.count) {
        code = try_case(call, j, &s);
    }
    print_progress(NULL, "replaying", 1, 1);
    if (s.tried > 0 && flag(call, "json") != NULL) {
        print_json(&s);
    } else if (s.tried > 0) {
        print_report(&s, j);
    }
    for (size_t i = 0; i < s.count; i++) {
        free(s.entries[i].path);
    }
    free(s.entries);
    return code == EXIT_DONE && s.failed > 0 ? EXIT_FALSE : code;
}

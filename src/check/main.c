/* atg-check: reads one certificate, prints one verdict. */
#include "check.h"

#include <errno.h>
#include <gmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifndef ATG_VERSION
#define ATG_VERSION "(stand-alone build)"
#endif

enum { EXIT_PROVED, EXIT_REJECTED, EXIT_MALFORMED, EXIT_TROUBLE };
enum { PAUSES_BETWEEN_UPDATES = 256 };

#define USAGE "usage: atg-check CERTIFICATE [--exhaustive] [--unbounded] [--json]\n"
static const char help[] = USAGE
    "\nChecks in exact arithmetic that an .atg certificate's guards see the whole terrain, and\n"
    "that its witnesses prove that no fewer would do. CERTIFICATE may be - for standard input.\n\n"
    "  --exhaustive  try every guard on every edge, and every pair of witnesses (quadratic)\n"
    "  --unbounded   lift the limit on the work that very long numbers may cause\n"
    "  --json        print the verdict as one JSON object\n"
    "  --help        print this text\n"
    "  --version     print the versions of atg-check and GMP\n\n"
    "Exit: 0 verified, 1 rejected, 2 bad usage or malformed, 3 a limit, memory or I/O failure.\n\n"
    "Example:\n  atg-check ridge.atg --exhaustive\n";

/* Global, because GMP's allocation hook has to report too. */
static const char *path;
static bool json;
static char *text; /* of the certificate */

/* A name may hold any byte, and must not start a line of its own or steer the terminal. */
static void print_name(const char *name) {
    for (; *name; name++)
        fprintf(stderr, *name >= ' ' && *name <= '~' ? "%c" : "\\x%02x", (unsigned char)*name);
}

static int flushed(int status) {
    if (fflush(stdout) == 0 && !ferror(stdout))
        return status;
    fprintf(stderr, "atg-check: cannot write to standard output: %s\n", strerror(errno));
    return EXIT_TROUBLE;
}

static void print_json(const check_report *r, const char *message) {
    printf("{\"verified\": %s, ", r->outcome == CHECK_VERIFIED ? "true" : "false");
    printf(r->rule ? "\"rule\": \"%s\", \"message\": \"" : "\"rule\": %s, \"message\": \"",
           r->rule ? r->rule : "null");
    for (; *message; message++)
        printf(*message == '"' || *message == '\\' ? "\\%c" : "%c", *message);
    printf("\", \"vertices\": %zu, \"guard_count\": %zu, \"witness_count\": %zu, "
           "\"lower_bound\": %zu, \"upper_bound\": %zu}\n",
           r->vertices, r->guards, r->witnesses, r->lower, r->upper);
}

/* Prints the verdict and returns the exit code. A verdict line never quotes the file. */
static int finish(const check_report *r, const char *message) {
    int status = r->outcome == CHECK_VERIFIED    ? EXIT_PROVED
                 : r->outcome == CHECK_REJECTED  ? EXIT_REJECTED
                 : r->outcome == CHECK_MALFORMED ? EXIT_MALFORMED
                                                 : EXIT_TROUBLE;
    if (status >= EXIT_MALFORMED) {
        print_name(strcmp(path, "-") == 0 ? "<stdin>" : path);
        if (r->line)
            fprintf(stderr, ":%zu", r->line);
        fprintf(stderr, ": %s\n", message);
    }
    if (json)
        print_json(r, message);
    else if (status == EXIT_PROVED)
        printf("VERIFIED: %s\n", message);
    else if (status == EXIT_REJECTED && r->line)
        printf("REJECTED: %s: %s (line %zu)\n", r->rule, message, r->line);
    else if (status == EXIT_REJECTED)
        printf("REJECTED: %s: %s\n", r->rule, message);
    else
        printf("REJECTED: the file %s\n",
               status == EXIT_MALFORMED ? "is malformed" : "could not be checked");
    return flushed(status);
}

static _Noreturn void give_up(const char *cause) {
    exit(finish(&(check_report){.outcome = CHECK_LIMIT}, cause));
}

/* GMP cannot recover from a failed allocation, and by default it would abort. */
static void *reallocate(void *block, size_t old_size, size_t size) {
    (void)old_size;
    block = realloc(block, size);
    if (!block)
        give_up("out of memory");
    return block;
}

static void *allocate(size_t size) {
    return reallocate(NULL, 0, size);
}

static bool show(void *data, const char *task, size_t done, size_t total) {
    if (++*(size_t *)data % PAUSES_BETWEEN_UPDATES == 0)
        fprintf(stderr, "\r%s: %zu of %zu\033[K", task, done, total);
    return true;
}

static int bad_usage(const char *cause, const char *argument) {
    fprintf(stderr, "atg-check: %s", cause);
    print_name(argument);
    fputs("\n" USAGE "       atg-check --help | --version\n", stderr);
    return EXIT_MALFORMED;
}

static char *read_all(size_t *length) {
    FILE *file = strcmp(path, "-") == 0 ? stdin : fopen(path, "rb");
    for (size_t room = *length = 0; file && *length == room;) {
        room += room / 2 + 65536;
        text = reallocate(text, 0, room);
        *length += fread(text + *length, 1, room - *length, file);
    }
    if (!file || ferror(file)) {
        if (errno == ENOENT || errno == ENOTDIR || errno == EISDIR)
            exit(bad_usage("not a file: ", path));
        give_up(strerror(errno));
    }
    fclose(file);
    return text;
}

int main(int argc, char **argv) {
    signal(SIGPIPE, SIG_IGN); /* a closed pipe is a failed write like any other */
    /* These two stand alone, so that a command that names a certificate exits 0 only on a proof. */
    if (argc == 2 && (strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0)) {
        fputs(help, stdout);
        return flushed(EXIT_SUCCESS);
    }
    if (argc == 2 && strcmp(argv[1], "--version") == 0) {
        printf("atg-check %s\nGMP %s\n", ATG_VERSION, gmp_version);
        return flushed(EXIT_SUCCESS);
    }
    size_t pauses = 0;
    check_request request = {.proceed = isatty(STDERR_FILENO) ? show : NULL, .data = &pauses};
    bool options = true;
    for (int i = 1; i < argc; i++) {
        bool option = options && argv[i][0] == '-' && argv[i][1] != '\0';
        if (option && strcmp(argv[i], "--exhaustive") == 0)
            request.exhaustive = true;
        else if (option && strcmp(argv[i], "--unbounded") == 0)
            request.unbounded = true;
        else if (option && strcmp(argv[i], "--json") == 0)
            json = true;
        else if (option && strcmp(argv[i], "--") == 0)
            options = false;
        else if (option || path)
            return bad_usage("unexpected argument: ", argv[i]);
        else
            path = argv[i];
    }
    if (!path)
        return bad_usage("no certificate given", "");
    mp_set_memory_functions(allocate, reallocate, NULL);
    request.text = read_all(&request.length);
    check_report report;
    check_run(&request, &report);
    fputs(pauses >= PAUSES_BETWEEN_UPDATES ? "\r\033[K" : "", stderr);
    free(text);
    int status = finish(&report, report.message ? report.message : "out of memory");
    free(report.message);
    return status;
}

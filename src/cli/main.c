#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <mpfr.h>

#include "cli/command.h"
#include "cli/messages.h"
#include "cli/output.h"
#include "cli/warnings.h"

/* GMP cannot go on after a failed allocation. Output still in its buffer is dropped, not flushed.
 */
static void *or_exit(void *block) {
    if (block == NULL) {
        _exit(complain(EXIT_LIMIT, "out of memory"));
    }
    return block;
}

static void *allocate(size_t size) {
    return or_exit(malloc(size));
}

static void *reallocate(void *block, size_t old_size, size_t size) {
    (void)old_size;
    return or_exit(realloc(block, size));
}

static bool is_help(const char *word) {
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

static int run_command(const command *c, int count, char **words) {
    for (int i = 0; i < count && strcmp(words[i], "--") != 0; i++) {
        if (is_help(words[i])) {
            print_help(c);
            return EXIT_DONE;
        }
    }
    invocation call = {.command = c, .context = or_exit(atg_context_new())};
    atg_context_on_note(call.context, print_note, NULL);
    atg_context_on_progress(call.context, print_progress, NULL);
    int code = parse_arguments(&call, count, words);
    if (code == EXIT_DONE) {
        code = check_standard_output(&call);
    }
    if (code == EXIT_DONE) {
        code = c->run(&call);
    }
    atg_context_free(call.context);
    forget_warnings();
    return code;
}

static int dispatch(int count, char **words) {
    if (count == 0) {
        print_overview(stderr);
        return EXIT_USAGE;
    }
    bool help = is_help(words[0]) || strcmp(words[0], "help") == 0;
    if (help && count == 1) {
        print_overview(stdout);
        return EXIT_DONE;
    }
    if (strcmp(words[0], "--version") == 0) {
        printf("atg %s (GMP %s, MPFR %s)\n", atg_version(), gmp_version, mpfr_get_version());
        return EXIT_DONE;
    }
    const char *name = words[help ? 1 : 0];
    for (size_t i = 0; commands[i] != NULL; i++) {
        if (strcmp(name, commands[i]->name) != 0) {
            continue;
        }
        if (help) {
            print_help(commands[i]);
            return EXIT_DONE;
        }
        return run_command(commands[i], count - 1, words + 1);
    }
    return complain(EXIT_USAGE, "there is no command '%s'; `atg --help` lists them", name);
}

int main(int argc, char **argv) {
    mp_set_memory_functions(allocate, reallocate, NULL);
#ifdef __GLIBC__
    /* Left alone, glibc raises this after the first large free, and later arrays then grow by
     * copying and are never given back. */
    mallopt(M_MMAP_THRESHOLD, 1 << 20);
#endif
    /* A file-size limit is then a failed write, like a full disk. */
    signal(SIGXFSZ, SIG_IGN);
    int code = dispatch(argc > 0 ? argc - 1 : 0, argv + 1);
    mpfr_free_cache();
    errno = 0;
    if ((fflush(stdout) != 0 || ferror(stdout)) && code <= EXIT_FALSE) {
        return complain(EXIT_LIMIT, "cannot write to standard output%s%s", errno != 0 ? ": " : "",
                        errno != 0 ? strerror(errno) : "");
    }
    return code;
}

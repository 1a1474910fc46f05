/* One campaign against a solver in this process, for scripts/fuzz-power.
 * Usage: power SOLVER first|shrunk|all [OPTION VALUE]...
 *        power list
 * SOLVER is the path of a build of reference.c, or the name of a blind bug; `list` names those.
 * Prints how many cases were tried and how many failed. `first` and `shrunk` stop at a failure,
 * and `shrunk` adds its kind and its vertices once shrunk, and puts the case on standard error. A
 * solver's hang ends the run. */
#include <dlfcn.h>
#include <setjmp.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>

#include <atg/atg.h>

#include "blind.h"
#include "rational.h"
#include "reference.h"

typedef struct {
    char *bytes;
    size_t length;
} text;

static FILE *open_text(text *t) {
    FILE *stream = open_memstream(&t->bytes, &t->length);
    if (stream == NULL) {
        exit(EXIT_FAILURE);
    }
    return stream;
}

static void print_in_full(FILE *stream, double value, char after) {
    mpq_t exact;
    mpq_init(exact);
    mpq_set_d(exact, value);
    atg_number_write(exact, stream);
    fputc(after, stream);
    mpq_clear(exact);
}

static sigjmp_buf escape;

static void on_crash(int number_of_signal) {
    siglongjmp(escape, number_of_signal);
}

/* The signals are caught only while the program runs, so a crash of the library ends the run. */
static bool survives(program_fn *program, FILE *terrain, const char *altitude, FILE *output) {
    static const int crashes[] = {SIGABRT, SIGFPE, SIGSEGV};
    enum { CRASHES = sizeof crashes / sizeof *crashes };
    struct sigaction before[CRASHES];
    for (size_t i = 0; i < CRASHES; i++) {
        sigaction(crashes[i], &(struct sigaction){.sa_handler = on_crash}, &before[i]);
    }
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){.it_value.tv_sec = 2}, NULL);
    rational_forget();
    volatile bool finished = false;
    if (sigsetjmp(escape, true) == 0) {
        program(terrain, altitude, output);
        finished = true;
    }
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){0}, NULL);
    for (size_t i = 0; i < CRASHES; i++) {
        sigaction(crashes[i], &before[i], NULL);
    }
    return finished;
}

/* Gives the program the text that `atg fuzz` would: here the altitude, and then the file. */
static atg_status ask_program(void *program, const atg_case *asked, atg_answer *answer) {
    size_t count;
    const double *xy = atg_case_points(asked, &count);
    text input;
    FILE *stream = open_text(&input);
    print_in_full(stream, atg_case_altitude(asked)[0], '\0');
    fprintf(stream, "%zu\n", count);
    for (size_t i = 0; i < 2 * count; i++) {
        print_in_full(stream, xy[i], i % 2 == 0 ? ' ' : '\n');
    }
    fclose(stream);
    size_t start = strlen(input.bytes) + 1;
    FILE *terrain = fmemopen(input.bytes + start, input.length - start, "r");
    text output;
    stream = open_text(&output);
    if (!survives(*(program_fn **)program, terrain, input.bytes, stream)) {
        atg_answer_fail(answer, "crash", "it was ended by a signal", NULL);
    }
    fclose(stream);
    fclose(terrain);
    atg_answer_print(answer, output.bytes, output.length);
    free(input.bytes);
    free(output.bytes);
    return ATG_OK;
}

static atg_status ask_blind(void *bug, const atg_case *asked, atg_answer *answer) {
    size_t count;
    const double *xy = atg_case_points(asked, &count);
    double *guards = malloc((2 * count + 2) * sizeof *guards);
    if (guards == NULL) {
        return ATG_ERROR_MEMORY;
    }
    size_t placed = blind_solve(*(size_t *)bug, (const double(*)[2])xy, count,
                                atg_case_altitude(asked)[0], guards);
    for (size_t i = 0; i < placed; i++) {
        atg_answer_add_doubles(answer, &guards[i], 1);
    }
    free(guards);
    return ATG_OK;
}

static atg_status run(atg_context *context, atg_campaign *campaign, const char *mode) {
    atg_status status = ATG_OK;
    atg_trial *found = NULL;
    while (status == ATG_OK && atg_campaign_continues(campaign) &&
           (found == NULL || strcmp(mode, "all") == 0)) {
        atg_outcome outcome;
        uint64_t index = (uint64_t)atg_campaign_figure(campaign, "tried");
        status = atg_campaign_try(context, campaign, index, &outcome);
        if (status == ATG_OK) {
            status = atg_campaign_record(context, campaign, &outcome, &found);
        }
    }
    printf("%.0f %.0f", atg_campaign_figure(campaign, "tried"),
           atg_campaign_figure(campaign, "failed"));
    if (status == ATG_OK && found != NULL && strcmp(mode, "shrunk") == 0) {
        size_t vertices;
        status = atg_campaign_shrink(context, campaign, found);
        atg_case_points(atg_trial_case(found), &vertices);
        printf(" %s %zu", atg_trial_kind(found), vertices);
        status = status == ATG_OK ? atg_trial_write(context, found, NULL, stderr) : status;
    }
    putchar('\n');
    return status;
}

int main(int argc, char **argv) {
    if (argc < 3) {
        for (size_t i = 1; i < blind_bug_count; i++) {
            printf("%s: %s\n", blind_bugs[i].name, blind_bugs[i].summary);
        }
        return EXIT_SUCCESS;
    }
    size_t bug = 0;
    while (bug < blind_bug_count && strcmp(blind_bugs[bug].name, argv[1]) != 0) {
        bug++;
    }
    program_fn *program = NULL;
    void *library = bug == blind_bug_count ? dlopen(argv[1], RTLD_NOW) : NULL;
    void *symbol = library != NULL ? dlsym(library, "reference") : NULL;
    memcpy(&program, &symbol, sizeof program);
    if (bug == blind_bug_count && program == NULL) {
        fprintf(stderr, "%s\n", dlerror());
        return EXIT_FAILURE;
    }
    atg_context *context = atg_context_new();
    atg_campaign *campaign = NULL;
    atg_status status = ATG_OK;
    for (int i = 3; status == ATG_OK && i + 1 < argc; i += 2) {
        status = atg_context_set(context, argv[i], argv[i + 1]);
    }
    if (status == ATG_OK) {
        status = program != NULL ? atg_campaign_new(context, ask_program, &program, &campaign)
                                 : atg_campaign_new(context, ask_blind, &bug, &campaign);
    }
    if (status == ATG_OK) {
        status = run(context, campaign, argv[2]);
    }
    if (status != ATG_OK) {
        fprintf(stderr, "%s\n", atg_context_message(context));
    }
    atg_campaign_free(campaign);
    atg_context_free(context);
    return status == ATG_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}

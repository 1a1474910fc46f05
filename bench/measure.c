/* Takes one measurement, and prints the processor's seconds and a count.
 *
 *   measure WHAT FILE       WHAT is in the table below; FILE is an .atg instance
 *   measure run COMMAND...  the count is the command's peak memory in bytes; its output is dropped
 */
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/stream.h"
#include "plain.h"
#include "solve/solution.h"

typedef struct {
    atg_context *context;
    const char *path;
    const atg_instance *instance;
    double start; /* a measurement may restart the clock after its own preparation */
} task;

/* What the baselines do: the tree and the guards, here with the frame that the filter needs. */
static size_t guards(task *t) {
    solver s;
    guard_list list = {0};
    bool done = solver_for(&s, t->context, t->instance) == ATG_OK &&
                greedy_short(&s.deadline, &s.first_precision, SIZE_MAX, &list) == ATG_OK;
    size_t count = done ? guards_count(&list) : 0;
    guards_clear(&list);
    solver_clear(&s);
    return count;
}

static size_t baseline(task *t, size_t (*plain)(const atg_instance *, double *)) {
    double seconds = 0;
    size_t count = plain(t->instance, &seconds);
    t->start = cpu_seconds() - seconds;
    return count;
}

static size_t in_doubles(task *t) {
    return baseline(t, plain_double);
}
static size_t in_mpq(task *t) {
    return baseline(t, plain_mpq);
}

static size_t unchecked_solve(task *t) {
    atg_solution *solution;
    if (solve_unchecked(t->context, t->instance, (solve_request){0}, &solution) != ATG_OK) {
        return 0;
    }
    size_t count = points_count(&solution->guards);
    atg_solution_free(solution);
    return count;
}

/* For as many guards as the file's own line needs, less one. */
static size_t bracket(task *t) {
    size_t count = unchecked_solve(t);
    count -= count > 2;
    atg_staircase *staircase;
    t->start = cpu_seconds();
    bool done = atg_altitude(t->context, t->instance, count, count, 12, &staircase) == ATG_OK;
    atg_staircase_free(staircase);
    return done ? count : 0;
}

static atg_instance *load(task *t) {
    atg_instance *instance = NULL;
    FILE *file = fopen(t->path, "rb");
    if (file != NULL) {
        atg_instance_read(t->context, file, t->path, &instance);
        fclose(file);
    }
    return instance;
}

static size_t read_exactly(task *t) {
    atg_instance *instance = load(t);
    size_t count = instance == NULL ? 0 : points_count(instance_vertices(instance));
    atg_instance_free(instance);
    return count;
}

/* Only converts and stores the vertices: it validates nothing. */
static size_t read_by_strtod(task *t) {
    size_t count = points_count(instance_vertices(t->instance));
    double *values = malloc(2 * count * sizeof(double));
    FILE *file = fopen(t->path, "rb");
    buffer text = {0};
    size_t read = 0;
    if (values != NULL && file != NULL && stream_read(t->context, file, t->path, &text) == ATG_OK) {
        char *at = strchr(strstr(buffer_text(&text), "vertices "), '\n');
        for (; read < 2 * count; read++) {
            values[read] = strtod(at, &at);
        }
        /* Using the values keeps the compiler from dropping them. */
        read = read > 2 && values[0] < values[read - 2] ? read : 0;
    }
    if (file != NULL) {
        fclose(file);
    }
    buffer_clear(&text);
    free(values);
    return read / 2;
}

static const struct {
    const char *name;
    size_t (*run)(task *t);
} measurements[] = {
    {"guards", guards},         {"double", in_doubles}, {"mpq", in_mpq},
    {"solve", unchecked_solve}, {"bracket", bracket},   {"read", read_exactly},
    {"strtod", read_by_strtod},
};

static double seconds_of(struct timeval time) {
    return (double)time.tv_sec + (double)time.tv_usec * 1e-6;
}

static size_t run_command(char **command, double *seconds) {
    pid_t child = fork();
    if (child == 0) {
        dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
        execvp(command[0], command);
        _exit(127);
    }
    int status;
    struct rusage usage;
    if (child < 0 || waitpid(child, &status, 0) != child || status != 0 ||
        getrusage(RUSAGE_CHILDREN, &usage) != 0) {
        return 0;
    }
    *seconds = seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime);
    return (size_t)usage.ru_maxrss * 1024;
}

int main(int argc, char **argv) {
    if (argc < 3) {
        fputs("usage: measure WHAT FILE | measure run COMMAND...\n", stderr);
        return EXIT_FAILURE;
    }
    task t = {atg_context_new(), argv[2], NULL, 0};
    double seconds = 0;
    size_t count = strcmp(argv[1], "run") == 0 ? run_command(argv + 2, &seconds) : 0;
    for (size_t i = 0; t.context != NULL && i < sizeof measurements / sizeof measurements[0]; i++) {
        atg_instance *instance = strcmp(argv[1], measurements[i].name) == 0 ? load(&t) : NULL;
        if (instance != NULL) {
            t.instance = instance;
            t.start = cpu_seconds();
            count = measurements[i].run(&t);
            seconds = cpu_seconds() - t.start;
        }
        atg_instance_free(instance);
    }
    printf("%.9f %zu\n", seconds, count);
    atg_context_free(t.context);
    return count > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

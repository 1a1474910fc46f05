/* OCaml's collector and GMP abort when memory runs out. This makes that exit code 3. */
#include <signal.h>
#include <unistd.h>

static void give_up(int number) {
    static const char verdict[] = "REJECTED: the file could not be checked\n";
    ssize_t written = write(STDOUT_FILENO, verdict, sizeof verdict - 1);
    (void)number, (void)written;
    _exit(3);
}

__attribute__((constructor)) static void catch_aborts(void) {
    signal(SIGABRT, give_up);
}

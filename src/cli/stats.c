#include "cli/stats.h"

#include <string.h>

void print_stats(const invocation *call) {
    const char *name;
    double value;
    fflush(stdout);
    for (size_t i = 0;
         flag(call, "stats") && atg_context_statistic(call->context, i, &name, &value); i++) {
        fprintf(stderr, "%-20s %.*f\n", name, strstr(name, "seconds") != NULL ? 6 : 0, value);
    }
}

void json_stats(json *j, const invocation *call) {
    if (flag(call, "stats") == NULL) {
        return;
    }
    const char *name;
    double value;
    json_open(j, "stats", '{');
    for (size_t i = 0; atg_context_statistic(call->context, i, &name, &value); i++) {
        json_real(j, name, value);
    }
    json_close(j, '}');
}

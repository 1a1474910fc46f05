/* Fuzzes the .atg reader against the checker's own, and the reader of guards. */
#include <stdlib.h>
#include <string.h>

#include "check/check.h"
#include "fuzz.h"

static void read_guards(atg_context *context, const char *about, const uint8_t *data, size_t size) {
    atg_context *plain = atg_context_new();
    FILE *stream = fuzz_open(about, strlen(about));
    atg_instance *instance;
    INSIST(plain != NULL && atg_instance_read(plain, stream, "about", &instance) == ATG_OK);
    fclose(stream);
    stream = fuzz_open(data, size);
    atg_points *guards;
    atg_status status = atg_guards_read(context, instance, stream, "input", &guards);
    fuzz_judge(context, status);
    INSIST((status == ATG_OK) == (guards != NULL));
    fclose(stream);
    atg_points_free(guards);
    atg_instance_free(instance);
    atg_context_free(plain);
}

static void compare_with_checker(const uint8_t *data, size_t size) {
    check_report report;
    check_run(&(check_request){.text = (const char *)data, .length = size}, &report);
    bool valid = report.outcome == CHECK_VERIFIED ||
                 (report.outcome == CHECK_REJECTED && strcmp(report.rule, "instance") != 0);
    free(report.message);
    atg_context *context = atg_context_new();
    INSIST(context != NULL);
    INSIST(fuzz_read(context, "atg", data, size) == valid);
    atg_context_free(context);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    atg_context *context = fuzz_context(&data, &size);
    compare_with_checker(data, size);
    read_guards(context, "atg 1\nline 4 3 0 2\nvertices 2\n4 0\n0 0\nend\n", data, size);
    read_guards(context, "atg 1\nline 2 0 2 4\nup 1 0\nvertices 2\n0 0\n0 4\nend\n", data, size);
    fuzz_read(context, "atg", data, size);
    atg_context_free(context);
    return 0;
}

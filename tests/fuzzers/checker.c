/* Fuzzes the checker: no crash, a well-formed report, and the same report from both modes. */
#include "../../src/check/check.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { SMALL = 4096 }; /* the exhaustive mode is quadratic */

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool condition) {
    if (!condition)
        abort();
}

static void require_well_formed(const check_report *report) {
    require(report->message != NULL);
    for (const char *c = report->message; *c; c++)
        require(*c >= ' ' && *c <= '~');
    require((report->rule != NULL) == (report->outcome == CHECK_REJECTED));
    require(report->lower <= report->upper && report->upper <= report->guards);
    require((report->outcome == CHECK_VERIFIED) ==
            (report->lower != 0 && report->lower == report->upper));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    check_report fast, full;
    check_run(&(check_request){.text = (const char *)data, .length = size}, &fast);
    require_well_formed(&fast);
    if (size <= SMALL) {
        check_run(&(check_request){.text = (const char *)data, .length = size, .exhaustive = true},
                  &full);
        require_well_formed(&full);
        require(fast.outcome == full.outcome && fast.lower == full.lower &&
                fast.upper == full.upper && strcmp(fast.message, full.message) == 0);
        free(full.message);
    }
    free(fast.message);
    return 0;
}

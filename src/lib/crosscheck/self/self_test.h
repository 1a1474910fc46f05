/* The self-test: what must hold of the library's answers on any instance. */
#ifndef CROSSCHECK_SELF_SELF_TEST_H
#define CROSSCHECK_SELF_SELF_TEST_H

#include <atg/audit.h>
#include <atg/check.h>
#include <atg/solve.h>

#include "crosscheck/case.h"
#include "crosscheck/self/chart.h"

typedef struct {
    atg_context *context;
    const atg_instance *instance;
    verdict *out;
    atg_status status; /* of trouble that is no finding, such as a lack of memory */
    kind kind;         /* of the running part's failures */
    random_source random;
    chart chart;
    size_t optimum;
    const atg_points *guards; /* rightmost */
    const atg_points *witnesses;
    const atg_points *windows;
} self_test;

static inline bool self_is_well(const self_test *p) {
    return p->status == ATG_OK && p->out->kind == KIND_PASSED;
}

/* These return whether all is well, and otherwise conclude. */
bool self_ok(self_test *p, atg_status status);
bool self_expect(self_test *p, bool holds, const char *otherwise);
bool self_set(self_test *p, const char *option, const char *value);

/* NULL after a conclusion. */
atg_points *self_points(self_test *p);

void self_placements(self_test *p);
void self_judges(self_test *p);
void self_images(self_test *p);

#endif

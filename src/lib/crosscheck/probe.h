/* The self-test: what must hold of the library's answers on any instance. */
#ifndef CROSSCHECK_PROBE_H
#define CROSSCHECK_PROBE_H

#include "crosscheck/dice.h"
#include "crosscheck/outcome.h"
#include "crosscheck/ruler.h"

/* The instance has a line. The test's random choices follow from the instance alone. */
void probe_instance(const atg_instance *instance, outcome *out);

/* The rest is for the test's own parts. */

typedef struct {
    atg_context *context;
    const atg_instance *instance;
    outcome *out;
    kind kind; /* of the running part's failures */
    dice dice;
    ruler ruler;
    size_t optimum;
    const atg_points *guards; /* rightmost */
    const atg_points *witnesses;
    const atg_points *windows;
} probe;

/* These return whether all is well, and otherwise conclude. */
bool probe_ok(probe *p, atg_status status);
bool probe_expect(probe *p, bool holds, const char *otherwise);
bool probe_set(probe *p, const char *option, const char *value);

/* NULL after a conclusion. */
atg_points *probe_points(probe *p);

void probe_placements(probe *p);
void probe_judges(probe *p);
void probe_images(probe *p);

#endif

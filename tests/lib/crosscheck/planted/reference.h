/* A small, correct solver for the paper's terrains, into which scripts/fuzz-power puts bugs. */
#ifndef ATG_TESTS_REFERENCE_H
#define ATG_TESTS_REFERENCE_H

#include <stdio.h>

/* Does what `solver {terrain} {altitude}` would. */
typedef void program_fn(FILE *terrain, const char *height, FILE *output);

__attribute__((visibility("default"))) program_fn reference;

#endif

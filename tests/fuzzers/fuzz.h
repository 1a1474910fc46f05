/* What the readers' harnesses share. Each harness is a program that defines LLVMFuzzerTestOneInput.
 */
#ifndef TESTS_FUZZ_H
#define TESTS_FUZZ_H

#include <atg/atg.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Aborts, and says which property failed. */
#define INSIST(condition) ((condition) ? (void)0 : fuzz_fail(#condition, __FILE__, __LINE__))
_Noreturn void fuzz_fail(const char *condition, const char *file, int line);

/* A context with the options of the input's first lines, each of which is "!name=value". Moves
 * `data` past those lines. */
atg_context *fuzz_context(const uint8_t **data, size_t *size);

FILE *fuzz_open(const void *data, size_t size);

/* Insists that a status is success, or a refusal that names the file or a flag and is safe to
 * print. */
void fuzz_judge(const atg_context *context, atg_status status);

/* Reads an instance, and insists that it survives being written in each format and read again.
 * Returns whether it was read. A `format` of NULL leaves the context's option as it is. */
bool fuzz_read(atg_context *context, const char *format, const uint8_t *data, size_t size);

#endif

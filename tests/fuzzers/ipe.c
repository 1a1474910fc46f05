/* Fuzzes the reader of Ipe drawings. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    atg_context *context = fuzz_context(&data, &size);
    fuzz_read(context, "ipe", data, size);
    atg_context_free(context);
    return 0;
}

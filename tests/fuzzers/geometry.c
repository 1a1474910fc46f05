/* Fuzzes the readers of WKT, .pol and .line. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    atg_context *context = fuzz_context(&data, &size);
    fuzz_read(context, "wkt", data, size);
    fuzz_read(context, "pol", data, size);
    fuzz_read(context, "line", data, size);
    atg_context_free(context);
    return 0;
}

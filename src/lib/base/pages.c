#define _DEFAULT_SOURCE /* for madvise */
#include "base/pages.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

void *pages_allocate(size_t size) {
    char *bytes = malloc(size);
#ifdef MADV_HUGEPAGE
    const size_t huge = (size_t)2 << 20;
    size_t skipped = -(uintptr_t)bytes % huge;
    if (bytes != NULL && size >= skipped + huge) {
        /* It is only advice, so a refusal does no harm. */
        madvise(bytes + skipped, (size - skipped) / huge * huge, MADV_HUGEPAGE);
    }
#endif
    return bytes;
}

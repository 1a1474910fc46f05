/* Memory for a large array that will be filled from end to end. */
#ifndef BASE_PAGES_H
#define BASE_PAGES_H

#include <stddef.h>

/* malloc, with advice to the system to use huge pages where it has them. Faulting in small ones can
 * take as long as a linear pass itself. */
void *pages_allocate(size_t size);

#endif

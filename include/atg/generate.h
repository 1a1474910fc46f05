/* Seeded random instances. */
#ifndef ATG_GENERATE_H
#define ATG_GENERATE_H

#include <atg/instance.h>

/* Makes an instance with a line. One family, size and seed give the same instance on every platform
 * and in every release. ATG_ERROR_INPUT for an unknown family or too few vertices; ATG_ERROR_LIMIT
 * for too many. */
ATG_API atg_status atg_generate(atg_context *context, const char *family, size_t vertices,
                                uint64_t seed, atg_instance **instance);

/* Family number `index`, and a line that describes it; both are static. False past the last one. */
ATG_API bool atg_family(size_t index, const char **name, const char **summary);

#endif

/* UTF-8, to and from character codes. */
#ifndef BASE_UTF8_H
#define BASE_UTF8_H

#include <stddef.h>
#include <stdint.h>

enum { UTF8_LONGEST = 4 };

/* Consumes one character and returns its code, or one stray byte and returns -1. `*at` is before
 * `end`. Overlong forms and surrogates are stray bytes. */
long utf8_take(const char **at, const char *end);

/* Returns how many bytes it wrote. */
size_t utf8_put(char bytes[UTF8_LONGEST], uint32_t code);

#endif

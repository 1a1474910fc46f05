/* A growable block of bytes, for text or for an array of any one type. */
#ifndef BASE_BUFFER_H
#define BASE_BUFFER_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

/* Starts as {0}. Once an allocation fails, `failed` stays set and nothing more is added, so a run
 * of additions needs only one test, at its end. */
typedef struct {
    char *bytes;
    size_t length;
    size_t capacity;
    bool failed;
} buffer;

void buffer_clear(buffer *b);

bool buffer_grow(buffer *b, size_t more);

/* Room for `more` bytes at the end, not yet counted in the length; NULL on failure. */
static inline void *buffer_room(buffer *b, size_t more) {
    if ((b->failed || more >= b->capacity - b->length) && !buffer_grow(b, more)) {
        return NULL;
    }
    return b->bytes + b->length;
}

/* Lengthens the buffer by `more` bytes and returns them, unset; NULL on failure. */
static inline void *buffer_extend(buffer *b, size_t more) {
    void *room = buffer_room(b, more);
    if (room != NULL) {
        b->length += more;
    }
    return room;
}

/* Gives a buffer that has no memory yet room for `count` bytes, which will be filled. */
bool buffer_reserve(buffer *b, size_t count);

bool buffer_add(buffer *b, const void *bytes, size_t count);
bool buffer_add_text(buffer *b, const char *text);

/* These take GMP's conversions too, such as %Qd. */
bool buffer_format(buffer *b, const char *format, ...);
bool buffer_vformat(buffer *b, const char *format, va_list arguments);

/* The contents as a string; "" after a failure. */
const char *buffer_text(buffer *b);

#endif

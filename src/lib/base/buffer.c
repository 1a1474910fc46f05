#include "base/buffer.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <gmp.h>

#include "base/pages.h"

void buffer_clear(buffer *b) {
    free(b->bytes);
    *b = (buffer){0};
}

/* One byte is always kept spare, for buffer_text. */
bool buffer_grow(buffer *b, size_t more) {
    if (b->failed || more > SIZE_MAX / 4 - b->length) {
        b->failed = true;
        return false;
    }
    size_t capacity = b->capacity + b->capacity / 2 + 256;
    if (capacity <= b->length + more) {
        capacity = b->length + more + 1;
    }
    char *bytes = realloc(b->bytes, capacity);
    if (bytes == NULL) {
        b->failed = true;
        return false;
    }
    b->bytes = bytes;
    b->capacity = capacity;
    return true;
}

bool buffer_reserve(buffer *b, size_t count) {
    if (b->bytes == NULL && !b->failed) {
        b->bytes = pages_allocate(count + 1);
        b->failed = b->bytes == NULL;
        b->capacity = b->failed ? 0 : count + 1;
    }
    return !b->failed;
}

bool buffer_add(buffer *b, const void *bytes, size_t count) {
    void *room = buffer_extend(b, count);
    if (room != NULL && count > 0) {
        memcpy(room, bytes, count);
    }
    return room != NULL;
}

bool buffer_add_text(buffer *b, const char *text) {
    return buffer_add(b, text, strlen(text));
}

bool buffer_vformat(buffer *b, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    int length = gmp_vsnprintf(NULL, 0, format, arguments);
    char *room = buffer_extend(b, length < 0 ? SIZE_MAX : (size_t)length);
    if (room != NULL) {
        gmp_vsnprintf(room, (size_t)length + 1, format, again);
    }
    va_end(again);
    return room != NULL;
}

bool buffer_format(buffer *b, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    bool added = buffer_vformat(b, format, arguments);
    va_end(arguments);
    return added;
}

const char *buffer_text(buffer *b) {
    if (b->failed || b->bytes == NULL) {
        return "";
    }
    b->bytes[b->length] = '\0';
    return b->bytes;
}

#include "base/stream.h"

#include <errno.h>
#include <sys/stat.h>

atg_status stream_read(atg_context *context, FILE *stream, const char *name, buffer *text) {
    enum { BLOCK = 1 << 16 };
    size_t got = BLOCK;
    struct stat file;
    if (fstat(fileno(stream), &file) == 0 && S_ISREG(file.st_mode) &&
        !buffer_reserve(text, (size_t)file.st_size + BLOCK)) {
        return no_memory(context);
    }
    errno = 0;
    while (got == BLOCK) {
        char *room = buffer_room(text, BLOCK);
        if (room == NULL) {
            return no_memory(context);
        }
        got = fread(room, 1, BLOCK, stream);
        text->length += got;
    }
    return ferror(stream) ? io_failure(context, name) : ATG_OK;
}

atg_status stream_drain(atg_context *context, FILE *stream, buffer *text) {
    if (text->failed) {
        return no_memory(context);
    }
    size_t length = text->length;
    errno = 0;
    bool written = fwrite(buffer_text(text), 1, length, stream) == length && fflush(stream) == 0;
    text->length = 0;
    return written ? ATG_OK : io_failure(context, "cannot write");
}

/* Stands in for libFuzzer: runs a harness on each file of some folders, and on each file's every
 * beginning. */
#include <dirent.h>
#include <stdlib.h>
#include <string.h>

#include "base/stream.h"
#include "fuzz.h"

static void replay_file(atg_context *context, const char *path) {
    printf("%s\n", path);
    fflush(stdout);
    FILE *stream = fopen(path, "rb");
    buffer text = {0};
    INSIST(stream != NULL && stream_read(context, stream, path, &text) == ATG_OK);
    fclose(stream);
    for (size_t size = 0; size <= text.length; size++) {
        /* A block of just this size lets a sanitizer see a read past its end. */
        uint8_t *copy = malloc(size > 0 ? size : 1);
        INSIST(copy != NULL);
        memcpy(copy, text.bytes, size);
        LLVMFuzzerTestOneInput(copy, size);
        free(copy);
    }
    buffer_clear(&text);
}

static void replay_folder(atg_context *context, const char *path) {
    DIR *folder = opendir(path);
    INSIST(folder != NULL);
    size_t files = 0;
    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;) {
        if (entry->d_name[0] != '.') {
            buffer name = {0};
            INSIST(buffer_format(&name, "%s/%s", path, entry->d_name));
            replay_file(context, buffer_text(&name));
            buffer_clear(&name);
            files++;
        }
    }
    closedir(folder);
    INSIST(files > 0);
}

int main(int argc, char **argv) {
    atg_context *context = atg_context_new();
    INSIST(context != NULL && argc > 1);
    for (int i = 1; i < argc; i++) {
        replay_folder(context, argv[i]);
    }
    atg_context_free(context);
    return EXIT_SUCCESS;
}

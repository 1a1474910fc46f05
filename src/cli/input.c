#include "cli/input.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "cli/messages.h"
#include "cli/warnings.h"

const option line_options[] = {
    {"altitude", "H|H1:H2", "put the line at height H, or from H1 on the left to H2 on the right",
     false},
    {"clearance", "C", "put the line C above the highest vertex", false},
    {0},
};

const option reading_options[] = {
    {"numbers", "exact|double", "read numbers as written (the default), or as the nearest doubles",
     true},
    {"format", "auto|atg|table|pol|line|wkt|ipe", "the file's format, if detection goes wrong",
     true},
    {"polygon", NULL, "read the points as the ring of a polygon", true},
    {"columns", "X,Y", "a table's two columns, by name or by number from 1", true},
    {"track", "X,Y,Z", "a table's three columns for a straight track on a map, and its height",
     true},
    {"depth", NULL, "the heights grow downwards, so negate them", true},
    {"rows", "FIRST:LAST", "read only these lines of a table", true},
    {"delimiter", "NAME", "what parts a table's cells: tab, semicolon, bar, comma or space", true},
    {"decimal", "point|comma", "a table's decimal mark; its thousands may then be grouped", true},
    {"nodata", "V", "drop the points whose height is V: a number, or text such as NaN", true},
    {"sort", NULL, "sort the points by x", true},
    {"keep-highest", NULL, "of points with one x, keep only the highest", true},
    {"path", "N", "which path of an Ipe drawing to read", true},
    {"strict", NULL, "refuse a file that would get a warning", true},
    {"unbounded", NULL, "lift the limit on the work that one very long number may cause", true},
    {0},
};

int input_open(const char *path, FILE **stream, const char **name) {
    bool standard = strcmp(path, "-") == 0;
    *name = standard ? "<stdin>" : path;
    *stream = standard ? stdin : fopen(path, "rb");
    struct stat file;
    if (*stream != NULL && fstat(fileno(*stream), &file) == 0 && S_ISDIR(file.st_mode)) {
        input_close(*stream);
        *stream = NULL;
        errno = EISDIR;
    }
    if (*stream != NULL) {
        return EXIT_DONE;
    }
    bool wrong_name = errno == ENOENT || errno == EISDIR || errno == ENOTDIR;
    return complain(wrong_name ? EXIT_USAGE : EXIT_LIMIT, "cannot open %s: %s", *name,
                    strerror(errno));
}

void input_close(FILE *stream) {
    if (stream != NULL && stream != stdin) {
        fclose(stream);
    }
}

static int parse_part(const invocation *call, const char *name, const char *text, mpq_ptr value) {
    atg_status status = atg_parse_number(call->context, text, value);
    if (status == ATG_OK) {
        return EXIT_DONE;
    }
    return complain(status == ATG_ERROR_INPUT ? EXIT_USAGE : EXIT_LIMIT, "--%s: %s", name,
                    atg_context_message(call->context));
}

int flag_number(const invocation *call, const char *name, mpq_ptr value) {
    const char *text = flag(call, name);
    return text == NULL ? EXIT_DONE : parse_part(call, name, text, value);
}

int flag_pair(const invocation *call, const char *name, const char *mark, mpq_ptr first,
              mpq_ptr second) {
    const char *text = flag(call, name);
    size_t length = strcspn(text, mark);
    char *start = strndup(text, length);
    if (start == NULL) {
        return complain(EXIT_LIMIT, "out of memory");
    }
    int code = parse_part(call, name, start, first);
    if (code == EXIT_DONE) {
        code = parse_part(call, name, text[length] != '\0' ? text + length + 1 : start, second);
    }
    free(start);
    return code;
}

static int parse_line(const invocation *call, mpq_ptr left, mpq_ptr right) {
    const char *altitude = flag(call, "altitude");
    if (altitude != NULL && flag(call, "clearance") != NULL) {
        return usage_error(call, "give --altitude or --clearance, not both");
    }
    if (altitude != NULL) {
        return flag_pair(call, "altitude", ":", left, right);
    }
    int code = flag_number(call, "clearance", left);
    if (code == EXIT_DONE && mpq_sgn(left) < 0) {
        return usage_error(call, "--clearance cannot be negative: no vertex may be above the line");
    }
    return code;
}

static int read_instance(const invocation *call, const char *path, atg_instance **instance) {
    FILE *stream;
    const char *name;
    watch_warnings(call->context);
    int code = input_open(path, &stream, &name);
    if (code == EXIT_DONE) {
        code = exit_code(call, atg_instance_read(call->context, stream, name, instance));
        input_close(stream);
    }
    return code;
}

static int set_line(const invocation *call, atg_instance *instance, mpq_srcptr left,
                    mpq_srcptr right) {
    if (flag(call, "altitude") != NULL) {
        return exit_code(call, atg_instance_set_altitude(call->context, instance, left, right));
    }
    return flag(call, "clearance") == NULL
               ? EXIT_DONE
               : exit_code(call, atg_instance_set_clearance(call->context, instance, left));
}

int apply_line_flags(const invocation *call, atg_instance *instance) {
    mpq_t left;
    mpq_t right;
    mpq_inits(left, right, NULL);
    int code = parse_line(call, left, right);
    if (code == EXIT_DONE) {
        code = set_line(call, instance, left, right);
    }
    mpq_clears(left, right, NULL);
    return code;
}

int load_instance(const invocation *call, const char *path, atg_instance **instance) {
    atg_context *context = call->context;
    bool new_line = flag(call, "altitude") != NULL || flag(call, "clearance") != NULL;
    mpq_t left;
    mpq_t right;
    mpq_inits(left, right, NULL);
    *instance = NULL;
    int code = parse_line(call, left, right);
    if (code == EXIT_DONE && new_line) {
        code = exit_code(call, atg_context_set(context, "line", "drop"));
    }
    if (code == EXIT_DONE) {
        code = read_instance(call, path, instance);
    }
    if (code == EXIT_DONE) {
        code = set_line(call, *instance, left, right);
    }
    if (code != EXIT_DONE) {
        atg_instance_free(*instance);
        *instance = NULL;
    }
    mpq_clears(left, right, NULL);
    return code;
}

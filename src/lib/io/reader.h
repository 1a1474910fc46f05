/* What every format's reader works with: the text, the position in it, and the points so far. */
#ifndef IO_READER_H
#define IO_READER_H

#include "io/nodata.h"
#include "terrain/instance.h"

typedef struct {
    atg_context *context;
    const char *name;
    buffer storage;
    span text;   /* what is left to read of `storage` */
    size_t line; /* the line that messages name, from 1; 0 for the file as a whole */
    number_reader numbers;
    draft draft;
    nodata nodata;
    bool track; /* the draft's x and `across` are a location on a map */
    series across;
    bool by_rows;      /* the option "rows" can choose among the points */
    bool relabelled;   /* a table's label changes just where x first turns */
    buffer warnings;   /* strings, one after another */
    bool doubted_axes; /* a warning says that x or y may be something else */
    bool reported;     /* progress has begun, and must be ended */
    char axes[2][AXIS_NAME_SIZE];
} reader;

/* Reads the whole stream. The reader needs closing whether this succeeds or not. */
atg_status reader_open(reader *r, atg_context *context, FILE *stream, const char *name);
void reader_close(reader *r);

/* Frees the text early, once all the points are read. */
void reader_drop_text(reader *r);

/* Starts the context's message with the reader's position. */
void reader_blame(const reader *r);

/* Passes a status on, and blames the reader's position if it is a failure. */
static inline atg_status reader_locate(const reader *r, atg_status status) {
    if (status != ATG_OK) {
        reader_blame(r);
    }
    return status;
}

#define READ_FAIL(r, ...) (context_say((r)->context, __VA_ARGS__), reader_blame(r), ATG_ERROR_INPUT)
#define READ_LIMIT(r, ...)                                                                         \
    (context_say((r)->context, __VA_ARGS__), reader_blame(r), ATG_ERROR_LIMIT)

/* Records a doubt about this line, or with 0 about the whole file. */
void reader_warn(reader *r, size_t line, const char *format, ...);

/* The same, for a doubt about what x or y is. */
#define reader_doubt_axes(r, ...) ((r)->doubted_axes = true, reader_warn(r, __VA_ARGS__))

/* Hands the doubts to the caller, once reading has ended with `status`. With the option "strict",
 * they turn a success into a refusal. */
atg_status reader_conclude(reader *r, atg_status status);

/* Fails with "expected ..., but found ...". An empty `found` is the end of the file. */
atg_status reader_expected(const reader *r, const char *expected, span found);

/* Moves to the next line. False at the end of the text. */
static inline bool reader_next_line(reader *r, span *line) {
    if (span_empty(r->text)) {
        return false;
    }
    r->line++;
    *line = take_line(&r->text);
    return true;
}

/* Moves past blanks, line ends, and comments from '#' to the end of a line. `line` is 1 or more. */
void reader_skip_space(reader *r);

/* The next run of other characters; empty at the end of the text. */
span reader_next_word(reader *r);

/* Reads a declared number of points. */
atg_status reader_count(const reader *r, span word, size_t *count);

/* Appends a point to any list. */
atg_status reader_point(reader *r, span x, span y, atg_points *points);

/* Books the current line for the point that the draft has just gained, or drops that point if
 * its height marks missing data. */
atg_status reader_mark_vertex(reader *r);

/* Counts a point that is left out as missing data. */
static inline atg_status reader_drop_vertex(reader *r) {
    return context_poll_at(r->context, r->nodata.dropped++);
}

/* Appends a point on the current line to the draft. */
atg_status reader_vertex(reader *r, span x, span y);

#endif

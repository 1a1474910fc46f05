/* The inside of a context: options, the last failure, callbacks and statistics. */
#ifndef BASE_CONTEXT_H
#define BASE_CONTEXT_H

#include <stdarg.h>

#include <atg/context.h>

typedef enum {
    OPTION_ALGORITHM,
    OPTION_GUARDS,
    OPTION_WINDOWS,
    OPTION_WITNESSES,
    OPTION_UNBOUNDED,
    OPTION_CHECK,
    OPTION_ZOOM,
    OPTION_EXHAUSTIVE,
    OPTION_ANYWHERE,
    OPTION_COVER_ONLY,
    OPTION_TASK,
    OPTION_FROM,
    OPTION_SELF_TEST,
    OPTION_SEED,
    OPTION_CASES,
    OPTION_VERTICES,
    OPTION_FAMILIES,
    OPTION_EXCEPT,
    OPTION_ALLOW,
    OPTION_SHARD,
    OPTION_REGULAR,
    OPTION_TOLERANCE,
    OPTION_ACCEPT,
    OPTION_TIMEOUT,
    OPTION_NUMBERS,
    OPTION_LINE,
    OPTION_FORMAT,
    OPTION_POLYGON,
    OPTION_COLUMNS,
    OPTION_ROWS,
    OPTION_DELIMITER,
    OPTION_DECIMAL,
    OPTION_NODATA,
    OPTION_SORT,
    OPTION_KEEP_HIGHEST,
    OPTION_PATH,
    OPTION_STRICT,
    OPTION_TRACK,
    OPTION_DEPTH,
    OPTION_COUNT
} option_id;

typedef enum {
    STAT_READ,
    STAT_GUARDS,
    STAT_WITNESSES,
    STAT_PLACEMENT,
    STAT_CHECK,
    STAT_BY_FILTER,
    STAT_BY_INTEGERS,
    STAT_BY_GMP,
    STAT_LONGEST,
    STAT_COUNT
} stat_id;

/* The message has a fixed home, so that reporting a failed allocation needs none. */
enum { MESSAGE_SIZE = 2048 };

struct atg_context {
    char *options[OPTION_COUNT]; /* NULL for the default */
    char message[MESSAGE_SIZE];
    atg_note_fn *note;
    void *note_data;
    atg_note_fn *warning;
    void *warning_data;
    atg_progress_fn *progress;
    void *progress_data;
    atg_stop_fn *stop;
    void *stop_data;
    double stats[STAT_COUNT];
};

/* Returns from the caller if `call` fails. Only for functions with nothing to release. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        atg_status tried = (call);                                                                 \
        if (tried != ATG_OK) {                                                                     \
            return tried;                                                                          \
        }                                                                                          \
    } while (0)

/* Records the cause of a failure. The format takes GMP's conversions, such as %Qd, and may quote
 * the previous message. A message that is too long is cut, and ends in "...". */
void context_say(atg_context *context, const char *format, ...);

/* Records the cause and gives `status`. A macro, so that analysers see the value. */
#define FAIL(context, status, ...) (context_say(context, __VA_ARGS__), (status))

static inline atg_status no_memory(atg_context *context) {
    return FAIL(context, ATG_ERROR_MEMORY, "out of memory");
}

/* Fails with ATG_ERROR_IO: `what`, then the text for errno. */
atg_status io_failure(atg_context *context, const char *what);

void context_note(const atg_context *context, const char *format, ...);

/* Hands a doubt about the input to the caller. */
void context_warn(const atg_context *context, const char *text);

/* Formats a message of any kind, so that it is safe to print. */
void compose_message(char text[MESSAGE_SIZE], const char *format, va_list arguments);

void context_progress(const atg_context *context, const char *task, size_t done, size_t total);

/* Fails with ATG_STOPPED if the caller wants the work ended. Ask every few milliseconds of work. */
atg_status context_poll(atg_context *context);

/* The same, for a loop of cheap steps: it asks at one `step` in many. */
static inline atg_status context_poll_at(atg_context *context, size_t step) {
    enum { STEPS_BETWEEN_POLLS = 1 << 14 };
    return (step + 1) % STEPS_BETWEEN_POLLS == 0 ? context_poll(context) : ATG_OK;
}

/* Seconds on a steady clock, and the booking of those since `start` to a phase. */
double clock_seconds(void);
void context_time(atg_context *context, stat_id phase, double start);

/* An option's value, or NULL if it was not set. */
const char *option_text(const atg_context *context, option_id id);

/* Whether an option with fixed choices has this one, by default or by being set. */
bool option_is(const atg_context *context, option_id id, const char *choice);

#endif

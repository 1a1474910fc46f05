/* Status codes, and the context that carries options in and messages out. */
#ifndef ATG_CONTEXT_H
#define ATG_CONTEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include <gmp.h>

#ifdef __cplusplus
#define ATG_API extern "C" __attribute__((visibility("default")))
#else
#define ATG_API __attribute__((visibility("default")))
#endif

/* Later releases may add codes. Treat any that you do not know as a failure. */
typedef enum atg_status {
    ATG_OK = 0,
    ATG_ERROR_INPUT = 1,    /* a malformed file, an invalid instance or a bad option */
    ATG_ERROR_LIMIT = 2,    /* a stated limit was passed */
    ATG_ERROR_MEMORY = 3,   /* an allocation failed */
    ATG_ERROR_IO = 4,       /* a stream could not be read or written */
    ATG_ERROR_INTERNAL = 5, /* a result failed the library's own check: a bug */
    ATG_NO_SOLUTION = 6,    /* what was asked for is proved not to exist */
    ATG_STOPPED = 7         /* the context's stop callback asked for it */
} atg_status;

typedef struct atg_context atg_context;

/* The library's version, such as "1.1.0". The string is static. */
ATG_API const char *atg_version(void);

/* A context with default options, or NULL if memory ran out. */
ATG_API atg_context *atg_context_new(void);
ATG_API void atg_context_free(atg_context *context);

/* The cause of the context's last failure, or "". It lasts until the context's next use. */
ATG_API const char *atg_context_message(const atg_context *context);

/* Sets an option, or restores its default if `value` is NULL. Options are named and valued like the
 * flags of the `atg` program; a switch is "yes" or "no". Each function lists those that it obeys.
 * All obey "unbounded", which lifts the limit on the work that one very long number may cause.
 * ATG_ERROR_INPUT for an unknown name, or a value that is not among the option's choices. */
ATG_API atg_status atg_context_set(atg_context *context, const char *name, const char *value);

/* Receives remarks for a person, such as that guards were rounded. */
typedef void atg_note_fn(void *data, const char *text);
/* Keeps `data` and calls `note` with it from now on. NULL, the default, discards notes. */
ATG_API void atg_context_on_note(atg_context *context, atg_note_fn *note, void *data);

/* Keeps `data` and calls `warning` with it for each doubt about a file that is read: a terrain or
 * guards. With NULL, the default, these arrive as notes. The option "strict" refuses them. */
ATG_API void atg_context_on_warning(atg_context *context, atg_note_fn *warning, void *data);

/* Receives the state of a long task. The task ends with a call in which done equals total. */
typedef void atg_progress_fn(void *data, const char *task, size_t done, size_t total);
/* Keeps `data` and calls `progress` with it from now on. NULL is the default. */
ATG_API void atg_context_on_progress(atg_context *context, atg_progress_fn *progress, void *data);

/* Asked often during long work, on the caller's thread, so it should be cheap. Once it returns
 * true, it must go on doing so until the call under way has failed with ATG_STOPPED or ended. */
typedef bool atg_stop_fn(void *data);
/* Keeps `data` and calls `stop` with it from now on. NULL, the default, never stops. */
ATG_API void atg_context_on_stop(atg_context *context, atg_stop_fn *stop, void *data);

/* Statistic number `index` of all the work done with this context: a time in seconds, or a count.
 * Returns false past the last one. The name is static. Later releases may add or reorder them. */
ATG_API bool atg_context_statistic(const atg_context *context, size_t index, const char **name,
                                   double *value);

/* Reads an integer, a fraction, a decimal with an optional exponent, or a hex float, exactly and in
 * any locale. Option: "numbers" ("exact", or "double" for the nearest binary64 value).
 * ATG_ERROR_INPUT if `text` is anything else, ATG_ERROR_LIMIT if it is too long. */
ATG_API atg_status atg_parse_number(atg_context *context, const char *text, mpq_ptr value);

#endif

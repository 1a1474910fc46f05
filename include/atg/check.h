/* Certificates, and the independent checker's verdict on them. */
#ifndef ATG_CHECK_H
#define ATG_CHECK_H

#include <atg/instance.h>

typedef struct atg_verdict atg_verdict;

/* Writes an .atg certificate, true or not, and flushes `stream`. ATG_ERROR_INPUT if the instance
 * has no line; ATG_ERROR_IO if the stream fails. */
ATG_API atg_status atg_write_certificate(atg_context *context, const atg_instance *instance,
                                         const atg_points *guards, const atg_points *witnesses,
                                         FILE *stream);

/* Judges any guards and witnesses. ATG_OK means only that there is a verdict: ask
 * atg_verdict_verified. Option: "exhaustive" ("no", or "yes" to work from the bare definitions).
 * ATG_ERROR_INPUT if the instance has no line. */
ATG_API atg_status atg_check(atg_context *context, const atg_instance *instance,
                             const atg_points *guards, const atg_points *witnesses,
                             atg_verdict **verdict);

/* Judges the certificate in `stream`, which is read to its end and left open. `name` stands for it
 * in messages. Unless `about` is NULL, a certificate for any other instance (atg_instance_equal) is
 * rejected. Option: "exhaustive". ATG_ERROR_INPUT if the text is malformed; ATG_ERROR_LIMIT;
 * ATG_ERROR_IO. */
ATG_API atg_status atg_check_stream(atg_context *context, FILE *stream, const char *name,
                                    const atg_instance *about, atg_verdict **verdict);

ATG_API void atg_verdict_free(atg_verdict *verdict);

/* Whether the guards are proved to be an optimal cover. False for NULL. */
ATG_API bool atg_verdict_verified(const atg_verdict *verdict);

/* The rule that failed: "instance", "guard", "witness", "coverage", "disjointness", "count", or
 * "about" for a certificate of another instance. NULL if verified. */
ATG_API const char *atg_verdict_rule(const atg_verdict *verdict);

/* One line for a person: what was proved, or the exact place of the fault. */
ATG_API const char *atg_verdict_message(const atg_verdict *verdict);

/* The bounds on the optimum that the certificate proves; 0 for a bound that it does not. */
ATG_API void atg_verdict_bounds(const atg_verdict *verdict, size_t *lower, size_t *upper);

/* How many distinct vertices, guards and witnesses the certificate holds. */
ATG_API void atg_verdict_counts(const atg_verdict *verdict, size_t *vertices, size_t *guards,
                                size_t *witnesses);

#endif

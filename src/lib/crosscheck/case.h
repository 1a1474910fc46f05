/* Making and saving cases. A case starts as {0}, and needs clearing even if its making fails. */
#ifndef CROSSCHECK_CASE_H
#define CROSSCHECK_CASE_H

#include "base/buffer.h"
#include "crosscheck/task.h"

void case_clear(atg_case *asked);

/* ATG_ERROR_INPUT if the profile is no valid case of the task. */
atg_status case_of_profile(atg_context *context, const task *t, const profile *p, atg_case *asked);

/* A case for the self-test, which takes any instance with a line. */
atg_status case_for_self(atg_context *context, const atg_instance *instance, atg_case *asked);

/* How many points the solver gets. */
size_t case_size(const atg_case *asked);

atg_status case_copy(atg_context *context, atg_case *to, const atg_case *from);

/* Writes an .atg file. Its first comment is `heading`, and its last `reproduce`, unless NULL. */
atg_status case_write(atg_context *context, const atg_case *asked, const char *heading,
                      const char *reproduce, FILE *stream);

/* A context for a task's functions, which stops when `outer` does; NULL if memory ran out. */
atg_context *task_context(atg_context *outer);

/* Frees it, hands the message of a failure on, and returns `status`. */
atg_status task_context_end(atg_context *outer, atg_context *inner, atg_status status);

#endif

/* Judging what another program printed. */
#ifndef CROSSCHECK_ANSWER_H
#define CROSSCHECK_ANSWER_H

#include "crosscheck/outcome.h"

/* `context` reads numbers as doubles. */
void judge_answer(atg_context *context, const atg_instance *instance, char *text, size_t length,
                  mpq_srcptr tolerance, outcome *out);

#endif

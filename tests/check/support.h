/* What the checker's test files share. */
#ifndef ATG_TESTS_CHECKER_SUPPORT_H
#define ATG_TESTS_CHECKER_SUPPORT_H

#include "../../src/check/check.h"

#include <check.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

/* The example of docs/format.md, in pieces that take 1, 1, 5, 2 and 2 lines. */
#define HEADER "atg 1\n"
#define LINE "line 0 4 4 4\n"
#define VERTICES "vertices 4\n0 0\n2 3\n3 3\n4 0\n"
#define GUARDS "guards 1\n8/3 4\n"
#define WITNESSES "witnesses 1\n1 3/2\n"
#define EXAMPLE HEADER LINE VERTICES GUARDS WITNESSES "end\n"

/* Checks the text in both modes, demands the same report from each, and returns it. */
check_report judge_bytes(const char *text, size_t length);
check_report judge(const char *text);

/* `before`, then `count` copies of `piece`, then `after`. The caller frees it. */
char *repeated(const char *before, const char *piece, size_t count, const char *after);

void add_syntax_tests(TCase *tests);
void add_rule_tests(TCase *tests);
void add_memory_tests(TCase *tests);
void add_integer_tests(TCase *tests);
void add_cost_tests(TCase *tests);
void add_random_tests(TCase *tests);

#endif

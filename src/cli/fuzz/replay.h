/* `atg fuzz --replay`: files as a regression suite. */
#ifndef CLI_FUZZ_REPLAY_H
#define CLI_FUZZ_REPLAY_H

#include "cli/fuzz/cases.h"

/* Judges the file that --replay names, or each terrain in that folder. Returns an exit code. */
int replay(invocation *call, const subject *tested);

#endif

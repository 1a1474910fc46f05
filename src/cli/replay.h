/* `atg fuzz --replay`: saved cases as a regression suite. */
#ifndef CLI_REPLAY_H
#define CLI_REPLAY_H

#include "cli/cases.h"

/* Judges the file that --replay names, or each .atg file in that folder. Returns an exit code. */
int replay(invocation *call, const judge *j);

#endif

#include "cli/command.h"

const option json_option[] = {
    {"json", NULL, "print the result as one JSON object", false},
    {0},
};

extern const command gen_command;
extern const command convert_command;

const command *const commands[] = {
    &gen_command,
    &convert_command,
    NULL,
};

#include "cli/command.h"

const option json_option[] = {
    {"json", NULL, "print the result as one JSON object", false},
    {0},
};

extern const command solve_command;
extern const command check_command;
extern const command audit_command;
extern const command view_command;
extern const command approx_command;
extern const command gen_command;
extern const command fuzz_command;
extern const command shrink_command;
extern const command altitude_command;
extern const command convert_command;

const command *const commands[] = {
    &solve_command,    &check_command,   &audit_command, &view_command,
    &approx_command,   &gen_command,     &fuzz_command,  &shrink_command,
    &altitude_command, &convert_command, NULL,
};

#include "cli/command.h"

const option json_option[] = {
    {"json", NULL, "print the result as one JSON object", false},
    {0},
};

const command *const commands[] = {
    NULL,
};

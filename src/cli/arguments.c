#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli/command.h"
#include "cli/messages.h"

static const option *find_option(const command *c, const char *name, size_t length) {
    for (size_t table = 0; table < MOST_TABLES && c->options[table] != NULL; table++) {
        for (const option *o = c->options[table]; o->name != NULL; o++) {
            if (strlen(o->name) == length && memcmp(o->name, name, length) == 0) {
                return o;
            }
        }
    }
    return NULL;
}

const char *flag(const invocation *call, const char *name) {
    for (size_t i = 0; i < call->flag_count; i++) {
        if (strcmp(call->flags[i].name, name) == 0) {
            return call->flags[i].value;
        }
    }
    return NULL;
}

/* Takes `--name`, `--name value` or `--name=value` at words[*at], and moves past its value. */
static int parse_flag(invocation *call, int count, char **words, int *at) {
    const char *word = words[*at];
    size_t length = strcspn(word, "=");
    const option *o = word[1] == '-' ? find_option(call->command, word + 2, length - 2) : NULL;
    if (o == NULL) {
        return usage_error(call, "there is no option %.*s", (int)length, word);
    }
    const char *value = word[length] == '=' ? word + length + 1 : NULL;
    if (o->value == NULL) {
        if (value != NULL) {
            return usage_error(call, "--%s takes no value", o->name);
        }
        value = "yes";
    } else if (value == NULL) {
        if (++*at == count || strncmp(words[*at], "--", 2) == 0) {
            return usage_error(call, "--%s needs a value: %s", o->name, o->value);
        }
        value = words[*at];
    }
    if (flag(call, o->name) != NULL || call->flag_count == MOST_FLAGS) {
        return usage_error(call, "--%s is given twice", o->name);
    }
    call->flags[call->flag_count].name = o->name;
    call->flags[call->flag_count++].value = value;
    return o->library ? exit_code(call, atg_context_set(call->context, o->name, value)) : EXIT_DONE;
}

int parse_arguments(invocation *call, int count, char **words) {
    const char *const *wanted = call->command->operands;
    size_t operands = 0;
    bool flags_ended = false;
    for (int at = 0; at < count; at++) {
        const char *word = words[at];
        if (!flags_ended && strcmp(word, "--") == 0) {
            flags_ended = true;
        } else if (!flags_ended && word[0] == '-' && word[1] != '\0') {
            int code = parse_flag(call, count, words, &at);
            if (code != EXIT_DONE) {
                return code;
            }
        } else if (operands == MOST_OPERANDS || wanted[operands] == NULL) {
            return usage_error(call, "'%s' is one argument too many", word);
        } else {
            call->operands[operands++] = word;
        }
    }
    if (operands < MOST_OPERANDS && wanted[operands] != NULL) {
        return usage_error(call, "%s is missing", wanted[operands]);
    }
    return EXIT_DONE;
}

int flag_integer(const invocation *call, const char *name, uint64_t least, uint64_t most,
                 uint64_t *value) {
    const char *text = flag(call, name);
    if (text == NULL) {
        return EXIT_DONE;
    }
    char *end;
    errno = 0;
    uint64_t number = strtoull(text, &end, 10);
    if (text[0] < '0' || text[0] > '9' || *end != '\0' || errno != 0 || number < least ||
        number > most) {
        return usage_error(call,
                           "--%s takes a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'",
                           name, least, most, text);
    }
    *value = number;
    return EXIT_DONE;
}

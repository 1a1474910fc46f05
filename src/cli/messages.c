#include "cli/messages.h"

#include <stdarg.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

/* There is one standard error, so there is one progress line. */
static struct {
    bool shown;
    char task[64]; /* the one that is running, or ""; any that it starts are not shown */
    double next;   /* when it may next be drawn; 0 before the first task */
} meter;

static void erase_progress(void) {
    if (meter.shown) {
        fputs("\r\033[K", stderr);
        meter.shown = false;
    }
}

void print_progress(void *unused, const char *task, size_t done, size_t total) {
    (void)unused;
    struct timespec clock;
    clock_gettime(CLOCK_MONOTONIC, &clock);
    double now = (double)clock.tv_sec + (double)clock.tv_nsec * 1e-9;
    if (meter.task[0] != '\0' && strncmp(meter.task, task, sizeof meter.task - 1) != 0) {
        return;
    }
    snprintf(meter.task, sizeof meter.task, "%s", done < total ? task : "");
    if (done >= total) {
        erase_progress();
    } else if (meter.next == 0) {
        meter.next = now + 0.5;
    } else if (now >= meter.next) {
        meter.next = now + 0.1;
        meter.shown = isatty(STDERR_FILENO);
        if (meter.shown) {
            fprintf(stderr, "\r%s: %zu of %zu (%.0f%%)\033[K", task, done, total,
                    100.0 * (double)done / (double)total);
        }
    }
}

void replace_progress(const char *task, size_t done, size_t total) {
    meter.task[0] = '\0';
    print_progress(NULL, task, done, total);
}

void print_text(FILE *stream, const char *text) {
    for (; *text != '\0'; text++) {
        fputc((unsigned char)*text < ' ' || *text == 0x7f ? '?' : *text, stream);
    }
}

static void print_line(const char *prefix, const char *text) {
    erase_progress();
    fputs(prefix, stderr);
    print_text(stderr, text);
    fputc('\n', stderr);
}

PRINTF_LIKE(1, 0) static void print_error(const char *format, va_list arguments) {
    char text[8192];
    vsnprintf(text, sizeof text, format, arguments);
    print_line("atg: ", text);
}

int complain(int code, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_error(format, arguments);
    va_end(arguments);
    return code;
}

int usage_error(const invocation *call, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    print_error(format, arguments);
    va_end(arguments);
    fprintf(stderr, "Try `atg %s --help`.\n", call->command->name);
    return EXIT_USAGE;
}

void print_note(void *unused, const char *text) {
    (void)unused;
    print_line("note: ", text);
}

void print_warning(const char *text) {
    print_line("warning: ", text);
}

/* A message that starts with its file goes out bare, as editors expect of `file:line: cause`. */
static bool names_operand(const invocation *call, const char *message) {
    for (size_t i = 0; i < MOST_OPERANDS && call->operands[i] != NULL; i++) {
        size_t length = strlen(call->operands[i]);
        if (strncmp(message, call->operands[i], length) == 0 && message[length] == ':') {
            return true;
        }
    }
    return false;
}

int report_bug(const char *fault) {
    print_line("atg: ", fault);
    return complain(EXIT_BUG, "this is a bug. Please report it in the project's issue tracker, "
                              "with the input, the command and the output of `atg --version`");
}

int exit_code(const invocation *call, atg_status status) {
    if (status == ATG_OK) {
        return EXIT_DONE;
    }
    const char *message = atg_context_message(call->context);
    if (status == ATG_ERROR_INTERNAL) {
        return report_bug(message);
    }
    print_line(names_operand(call, message) ? "" : "atg: ", message);
    switch (status) {
    case ATG_NO_SOLUTION:
        return EXIT_FALSE;
    case ATG_ERROR_INPUT:
        return EXIT_USAGE;
    default:
        return EXIT_LIMIT;
    }
}

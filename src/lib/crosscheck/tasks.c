#include "crosscheck/task.h"

#include <string.h>

static const task *const tasks[] = {
    &guards_task, &gallery_task, &terrain_task, &viewshed_task, &visibility_task,
};

enum { TASKS = sizeof tasks / sizeof tasks[0] };

bool atg_task(size_t index, const char **name, const char **inputs) {
    if (index >= TASKS) {
        return false;
    }
    const task *t = tasks[index];
    *name = t->name;
    *inputs = t->ring       ? (t->has_eye ? "polygon eye_x eye_y" : "polygon")
              : t->has_eye  ? "terrain eye_x eye_y"
              : t->has_line ? "terrain altitude"
                            : "terrain";
    return true;
}

atg_status task_named(atg_context *context, const char *name, const task **found) {
    for (size_t i = 0; i < TASKS; i++) {
        if (strcmp(tasks[i]->name, name) == 0) {
            *found = tasks[i];
            return ATG_OK;
        }
    }
    context_say(context, "there is no task '%s'; choose from", name);
    for (size_t i = 0; i < TASKS; i++) {
        context_say(context, "%s%s %s", context->message, i > 0 ? "," : "", tasks[i]->name);
    }
    return ATG_ERROR_INPUT;
}

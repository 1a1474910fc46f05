#include "crosscheck/case.h"

#include <stdlib.h>

#include "terrain/instance.h"

atg_context *task_context(atg_context *outer) {
    atg_context *inner = atg_context_new();
    if (inner == NULL || atg_context_set(inner, "numbers", "double") != ATG_OK) {
        atg_context_free(inner);
        no_memory(outer);
        return NULL;
    }
    atg_context_on_stop(inner, outer->stop, outer->stop_data);
    return inner;
}

atg_status task_context_end(atg_context *outer, atg_context *inner, atg_status status) {
    if (status != ATG_OK) {
        context_say(outer, "%s", inner->message);
    }
    atg_context_free(inner);
    return status;
}

void case_clear(atg_case *asked) {
    profile_clear(&asked->profile);
    atg_instance_free(asked->instance);
    *asked = (atg_case){0};
}

atg_status case_of_profile(atg_context *context, const task *t, const profile *p, atg_case *asked) {
    atg_instance_free(asked->instance);
    asked->task = t;
    TRY(profile_instance(context, p, &asked->instance));
    TRY(profile_copy(context, &asked->profile, p));
    asked->wider = profile_wider(p);
    if (t->admit == NULL) {
        return ATG_OK;
    }
    atg_context *inner = task_context(context);
    return inner == NULL ? ATG_ERROR_MEMORY
                         : task_context_end(context, inner, t->admit(inner, asked));
}

atg_status case_for_self(atg_context *context, const atg_instance *instance, atg_case *asked) {
    TRY(instance_need_line(context, instance));
    asked->task = &self_task;
    asked->profile.has_line = true;
    atg_status status = profile_of(context, instance, false, &asked->profile);
    if (status == ATG_ERROR_INPUT) {
        profile_clear(&asked->profile);
    } else if (status != ATG_OK) {
        return status;
    }
    asked->wider = profile_wider(&asked->profile);
    draft copy = {0};
    status = draft_copy(context, &copy, instance_vertices(instance));
    if (status == ATG_OK) {
        status = instance_of_parts(context, &copy, &instance->line, instance->up[X],
                                   instance->up[Y], false, &asked->instance);
    }
    draft_clear(&copy);
    return status;
}

size_t case_size(const atg_case *asked) {
    return asked->profile.ring ? asked->profile.count
                               : points_count(instance_vertices(asked->instance));
}

atg_status case_copy(atg_context *context, atg_case *to, const atg_case *from) {
    return from->task == &self_task ? case_for_self(context, from->instance, to)
                                    : case_of_profile(context, from->task, &from->profile, to);
}

void atg_case_free(atg_case *asked) {
    if (asked != NULL) {
        case_clear(asked);
        free(asked);
    }
}

const char *atg_case_task(const atg_case *asked) {
    return asked->task->name;
}

const atg_instance *atg_case_instance(const atg_case *asked) {
    return asked->instance;
}

const double *atg_case_points(const atg_case *asked, size_t *count) {
    *count = asked->profile.count;
    return (const double *)asked->profile.at;
}

bool atg_case_is_ring(const atg_case *asked) {
    return asked->profile.ring;
}

const double *atg_case_altitude(const atg_case *asked) {
    return asked->profile.has_line ? asked->profile.altitude : NULL;
}

const double *atg_case_eye(const atg_case *asked) {
    return asked->profile.has_eye ? asked->profile.eye : NULL;
}

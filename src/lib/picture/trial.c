/* A cross-checking trial: an audit or a view, with the solver's answer beside a right one. */
#include <float.h>
#include <math.h>
#include <string.h>

#include "base/arithmetic.h"
#include "crosscheck/trial.h"
#include "picture/subjects.h"

static bool task_is(const atg_trial *trial, const char *name) {
    return strcmp(atg_case_task(&trial->asked), name) == 0;
}

static bool was_answered(const atg_trial *trial) {
    return trial->has_run && trial->verdict.kind < KIND_CRASH && !task_is(trial, "self");
}

static atg_status draw_guards(atg_context *context, const atg_picture *picture,
                              const atg_trial *trial, annotation extra, FILE *stream) {
    const atg_instance *instance = atg_case_instance(&trial->asked);
    const atg_points *guards = was_answered(trial) ? &trial->answer : &trial->right;
    if (!was_answered(trial) && points_count(guards) == 0) {
        return draw_annotated_instance(context, picture, instance, extra, stream);
    }
    extra.right_guards = was_answered(trial) ? &trial->right : NULL;
    extra.guards_name = was_answered(trial) ? "the solver's guards" : "a right answer's guards";
    TRY(atg_context_set(context, "anywhere", task_is(trial, "guards") ? "no" : "yes"));
    mpq_t tolerance;
    mpq_init(tolerance);
    mpq_set_d(tolerance, fmin(trial->tolerance, DBL_MAX));
    atg_findings *findings = NULL;
    atg_status status = atg_audit(context, instance, guards, tolerance, &findings);
    if (status == ATG_OK) {
        status = draw_annotated_audit(context, picture, instance, guards, findings, extra, stream);
    }
    atg_findings_free(findings);
    mpq_clear(tolerance);
    return status;
}

static atg_status draw_sight(atg_context *context, const atg_picture *picture,
                             const atg_trial *trial, annotation extra, FILE *stream) {
    const atg_instance *instance = atg_case_instance(&trial->asked);
    const double *eye = atg_case_eye(&trial->asked);
    if (was_answered(trial)) {
        *(task_is(trial, "viewshed") ? &extra.said_seen : &extra.said_polygon) = &trial->answer;
    }
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    mpq_set_d(x, eye[0]);
    mpq_set_d(y, eye[1]);
    atg_view *view = NULL;
    atg_status status = atg_view_from(context, instance, x, y, &view);
    if (status == ATG_OK) {
        status = draw_annotated_view(context, picture, instance, view, extra, stream);
    }
    atg_view_free(view);
    mpq_clears(x, y, NULL);
    return status;
}

/* The work gets a context of its own, so that the caller's options neither count nor change. */
atg_status atg_draw_trial(atg_context *context, const atg_picture *picture, const atg_trial *trial,
                          FILE *stream) {
    DEFAULT_FLOATS;
    words caption = say("task %s: %s%s", atg_case_task(&trial->asked), atg_trial_kind(trial),
                        atg_trial_marginal(trial) ? " (marginal)" : "");
    annotation extra = {.caption = caption.text, .remark = atg_trial_message(trial)};
    atg_context *inner = task_context(context);
    if (inner == NULL) {
        return ATG_ERROR_MEMORY;
    }
    atg_status status = atg_case_eye(&trial->asked) != NULL
                            ? draw_sight(inner, picture, trial, extra, stream)
                            : draw_guards(inner, picture, trial, extra, stream);
    return task_context_end(context, inner, status);
}

/* The pictures that others build on, under captions of their own. */
#ifndef PICTURE_SUBJECTS_H
#define PICTURE_SUBJECTS_H

#include "picture/scene.h"

/* What a picture says, and what it sets beside its subject. Any may be NULL, but only an audit then
 * makes its own caption. */
typedef struct {
    const char *caption, *remark;
    const char *guards_name;        /* in an audit's legend */
    const atg_points *right_guards; /* beside an audit */
    const atg_points *said_seen;    /* beside a view: x is 1 or 0 for each vertex */
    const atg_points *said_polygon; /* beside a view */
} annotation;

atg_status draw_annotated_instance(atg_context *context, const atg_picture *picture,
                                   const atg_instance *instance, annotation extra, FILE *stream);

atg_status draw_annotated_solution(atg_context *context, const atg_picture *picture,
                                   const atg_instance *instance, const atg_solution *solution,
                                   annotation extra, FILE *stream);

atg_status draw_annotated_audit(atg_context *context, const atg_picture *picture,
                                const atg_instance *instance, const atg_points *guards,
                                const atg_findings *findings, annotation extra, FILE *stream);

atg_status draw_annotated_view(atg_context *context, const atg_picture *picture,
                               const atg_instance *instance, const atg_view *view, annotation extra,
                               FILE *stream);

/* plot_open, with the annotation's texts. */
void scene_open(scene *s, annotation extra, const key *keys, size_t key_count,
                const char *const *layers);

#endif

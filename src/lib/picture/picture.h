/* Pictures of solutions, audits and staircases, as docs/pictures.md describes them. */
#ifndef PICTURE_PICTURE_H
#define PICTURE_PICTURE_H

#include <atg/atg.h>

typedef enum { PICTURE_SVG, PICTURE_IPE } picture_format;

typedef struct {
    atg_context *context;
    FILE *stream; /* the caller checks it for errors */
    picture_format format;
    const char *name;    /* of the input, for the caption; any bytes */
    mpq_srcptr from, to; /* the range of the horizontal axis, with from < to; or NULL for all */
    const char *fault;   /* after a failure: its cause, or NULL if the context has it */
} picture;

/* These fail with ATG_ERROR_INPUT if nothing lies in the range. */
atg_status picture_solution(picture *p, const atg_instance *instance, const atg_solution *solution);
atg_status picture_audit(picture *p, const atg_instance *instance, const atg_points *guards,
                         const atg_findings *findings);

/* The first step is for `fewest` guards. A lone step is drawn as the solution at its altitude. */
atg_status picture_staircase(picture *p, const atg_instance *instance,
                             const atg_staircase *staircase, size_t fewest);

#endif

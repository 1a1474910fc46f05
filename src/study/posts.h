/* Somebody else's guards, put in order along the line. */
#ifndef STUDY_POSTS_H
#define STUDY_POSTS_H

#include "solve/frame.h"
#include "terrain/instance.h"

/* Starts as {0}. It leaves out guards that are clearly beside the line. */
typedef struct {
    column places;   /* rising */
    uint32_t *guard; /* each one's index in the given list */
    size_t from, to; /* those from `from` up to `to` lie between the line's ends */
    size_t beside;   /* how many are beside the line, but not clearly */
    bool *off_line;  /* for each of the given list: clearly beside the line, or past an end */
} posts;

/* They need clearing even if this fails. The instance has a line. */
atg_status posts_init(posts *p, atg_context *context, const atg_instance *instance,
                      const atg_points *guards, mpq_srcptr tolerance);
void posts_clear(posts *p);

/* A post between the line's ends, as a point. */
void posts_point(const posts *p, frame *f, size_t index, point *out, mpq_ptr scratch);

#endif

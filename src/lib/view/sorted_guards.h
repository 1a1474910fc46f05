/* Somebody else's guards, put in order along the line. */
#ifndef VIEW_SORTED_GUARDS_H
#define VIEW_SORTED_GUARDS_H

#include "solve/frame.h"
#include "terrain/instance.h"

/* Starts as {0}. It leaves out guards that are clearly beside the line. */
typedef struct {
    series places;   /* rising */
    uint32_t *guard; /* each one's index in the given list */
    size_t from, to; /* those from `from` up to `to` lie between the line's ends */
    size_t beside;   /* how many are beside the line, but not clearly */
    bool *off_line;  /* for each of the given list: clearly beside the line, or past an end */
} sorted_guards;

/* They need clearing even if this fails. The instance has a line. */
atg_status sorted_guards_init(sorted_guards *p, atg_context *context, const atg_instance *instance,
                              const atg_points *guards, mpq_srcptr tolerance);
void sorted_guards_clear(sorted_guards *p);

/* A guard between the line's ends, as a point. */
void sorted_guards_point(const sorted_guards *p, frame *f, size_t index, point *out,
                         mpq_ptr scratch);

#endif

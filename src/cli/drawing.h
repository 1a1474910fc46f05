/* --picture and --zoom, for the commands that can draw their result. */
#ifndef CLI_DRAWING_H
#define CLI_DRAWING_H

#include "cli/command.h"

extern const option picture_options[];

/* Refuses bad flags, and what check_outputs does, before any work is done. Returns an exit code. */
int check_picture_flags(const invocation *call);

/* Each does nothing without --picture, and returns an exit code. */
int draw_solution(const invocation *call, const atg_instance *instance,
                  const atg_solution *solution);
int draw_audit(const invocation *call, const atg_instance *instance, const atg_points *guards,
               const atg_findings *findings);
int draw_staircase(const invocation *call, const atg_instance *instance,
                   const atg_staircase *staircase, size_t fewest);
int draw_view(const invocation *call, const atg_instance *instance, const atg_view *view);

#endif

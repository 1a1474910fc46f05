/* A view from a little higher or lower, for telling marginal answers from gross ones. */
#ifndef VIEW_VIEW_H
#define VIEW_VIEW_H

#include <atg/view.h>

/* atg_view_from, once the eye has moved along `up` to gain `lift` in standard height. It may so
 * pass the line. If it sinks into the ground, the edge under it does not hide anything, but the
 * ends of that edge do. */
atg_status view_lifted(atg_context *context, const atg_instance *instance, mpq_srcptr x,
                       mpq_srcptr y, double lift, atg_view **view);

#endif

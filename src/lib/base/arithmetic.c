#include "base/arithmetic.h"

#ifdef __SSE2__
#include <xmmintrin.h>
#endif

/* Saving the whole environment is slow, so the usual case only looks. C can ask for the rounding
 * mode alone, but one library built with -ffast-math makes a whole process flush to zero. */
static bool is_default(void) {
#ifdef __SSE2__
    enum { STICKY_FLAGS = 0x3f, ALL_TRAPS_MASKED = 0x1f80 };
    return (_mm_getcsr() & ~(unsigned)STICKY_FLAGS) == ALL_TRAPS_MASKED &&
           fegetround() == FE_TONEAREST;
#else
    return false;
#endif
}

float_state float_state_take(void) {
    float_state found = {.differs = !is_default()};
    if (found.differs) {
        fegetenv(&found.environment);
        fesetenv(FE_DFL_ENV);
    }
    return found;
}

void float_state_restore(const float_state *found) {
    if (found->differs) {
        fesetenv(&found->environment);
    } else if (!is_default()) { /* a callback changed it */
        fesetenv(FE_DFL_ENV);
    }
}

range_state range_state_take(void) {
    range_state found = {mpfr_get_emin(), mpfr_get_emax(), mpfr_flags_save()};
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
    return found;
}

void range_state_restore(const range_state *found) {
    mpfr_set_emin(found->least);
    mpfr_set_emax(found->most);
    mpfr_flags_restore(found->flags, MPFR_FLAGS_ALL);
}

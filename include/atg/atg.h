/* libatg: exact altitude terrain guarding. Include this header only.
 *
 * These rules hold for every function, unless its comment says otherwise.
 *
 * Failure.   A function that can fail returns an atg_status, and leaves the cause in its context
 *            (atg_context_message). On failure an object that it would have made is set to NULL,
 *            and its other arguments are as they were. A function with no status cannot fail.
 * Ownership. An object returned through a `T **` argument or by a `_new` function is the caller's,
 *            to release with its `_free` function, which accepts NULL. A returned `const` pointer
 *            is borrowed: it lasts until its owner is changed or freed. No function keeps a pointer
 *            to an argument. An mpq_t is initialised by the caller, and canonical in and out.
 * Arguments. Pointers are not NULL, and an index is below its count.
 * Threads.   There is no global state. A context serves one thread at a time. Any number of
 *            threads may share an object that they pass only as `const`.
 * Doubles.   No result depends on the thread's rounding mode, traps or flushing to zero, nor on
 *            MPFR's exponent range, and all are left as they were. Callbacks run in the default
 *            floating-point state, and must leave it so; but see atg_solver_fn.
 * Memory.    The library reports its own failed allocations. GMP and MPFR cannot: they abort,
 *            unless the program installs hooks with mp_set_memory_functions.
 */
#ifndef ATG_ATG_H
#define ATG_ATG_H

#include <atg/altitude.h>
#include <atg/approx.h>
#include <atg/audit.h>
#include <atg/check.h>
#include <atg/context.h>
#include <atg/crosscheck.h>
#include <atg/generate.h>
#include <atg/instance.h>
#include <atg/picture.h>
#include <atg/points.h>
#include <atg/save.h>
#include <atg/solve.h>
#include <atg/text.h>
#include <atg/view.h>

#endif

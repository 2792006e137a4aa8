/* What makes shared objects safe on a Python without the GIL. With the GIL it costs nothing.

   "Holding the GIL" in this extension means, there, that the thread is attached to Python. */
#ifndef REGEXKIT_THREADS_H
#define REGEXKIT_THREADS_H

#include "base/common.h"

#include <stdatomic.h>

#ifdef Py_GIL_DISABLED
#define HAS_GIL false
#else
#define HAS_GIL true
#endif

#if PY_VERSION_HEX < 0x030D0000
#define Py_BEGIN_CRITICAL_SECTION(object) {
#define Py_END_CRITICAL_SECTION() }
#endif

/* What was written before a `publish` is seen by whoever then `observe`s that value. */
#define publish(variable, value) atomic_store_explicit(&(variable), value, memory_order_release)
#define observe(variable) atomic_load_explicit(&(variable), memory_order_acquire)

/* Set a flag, unless it is set already. Of several threads, only one is told true. */
INLINE bool claim_without_gil(atomic_bool *flag)
{
    return !atomic_exchange_explicit(flag, true, memory_order_acquire);
}

/* The same but quicker, for a flag that is only ever claimed with the GIL held. */
INLINE bool claim(atomic_bool *flag)
{
#ifdef Py_GIL_DISABLED
    return claim_without_gil(flag);
#else
    if (atomic_load_explicit(flag, memory_order_relaxed))
        return false;
    atomic_store_explicit(flag, true, memory_order_relaxed);
    return true;
#endif
}

/* The same for all threads that hold the GIL. Without it, threads that run at once mostly differ.
 */
INLINE int thread_key(void)
{
#ifdef Py_GIL_DISABLED
    return (int)(PyThreadState_GetID(PyThreadState_Get()) % 32);
#else
    return 0;
#endif
}

#endif

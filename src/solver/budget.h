/* When a solve must stop: on cancellation, or at its time limit. */
#pragma once

#include <gio/gio.h>

#define GS_TIME_LIMIT_S 20

typedef struct
{
  GCancellable *cancellable; /* may be NULL */
  gint64 deadline_us;
  gboolean is_spent;
} GsBudget;

static inline GsBudget
gs_budget_start (GCancellable *cancellable)
{
  return (GsBudget){ cancellable, g_get_monotonic_time () + (gint64) GS_TIME_LIMIT_S * G_USEC_PER_SEC,
                     FALSE };
}

static inline gboolean
gs_budget_is_spent (GsBudget *budget)
{
  budget->is_spent |=
      g_cancellable_is_cancelled (budget->cancellable) || g_get_monotonic_time () > budget->deadline_us;
  return budget->is_spent;
}

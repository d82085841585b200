/* Runs a window's long work in a thread, one job after another, and shows progress and Cancel for a job
 * that takes more than a moment. Emits "idle", without arguments, after the last job. */
#pragma once

#include <adwaita.h>

typedef struct GsProgress GsProgress;

/* For the job's thread. */
GCancellable *gs_progress_get_cancellable (GsProgress *progress);
void gs_progress_set (GsProgress *progress, guint done, guint total);

typedef struct
{
  void (*begin) (gpointer data); /* in the main thread, when its turn comes; may be NULL */
  gboolean (*run) (gpointer data, GsProgress *progress, GError **error);
  void (*end) (gpointer data, const GError *error); /* in the main thread; NULL means success */
  GDestroyNotify free_data;
} GsJobKind;

#define GS_TYPE_JOB_BAR (gs_job_bar_get_type ())
G_DECLARE_FINAL_TYPE (GsJobBar, gs_job_bar, GS, JOB_BAR, AdwBin)

void gs_job_bar_add (GsJobBar *self, const char *label, const GsJobKind *kind, gpointer data);
gboolean gs_job_bar_is_busy (GsJobBar *self);

/* Cancels every job. None of them gets its `end`. */
void gs_job_bar_abandon (GsJobBar *self);

/* Work in a thread on one state of a document, for a page that shows its outcome. */
#pragma once

#include "app/document.h"
#include "solver/sweep.h"

/* What the thread works on. */
typedef struct
{
  const GsProject *project;
  guint scenario;
  const GsResult *result;
  GsSweep sweep;
  GCancellable *cancellable;
  int *progress_permille; /* set atomically */
} GsJobInput;

typedef GPtrArray *(*GsJobFunc) (const GsJobInput *input, GError **error);

/* Takes the outcome, which is NULL with an error. Never called once the job is dropped or out of date. */
typedef void (*GsJobDone) (gpointer page, GPtrArray *outcome, const GError *error);

/* Starts as zeros. */
typedef struct
{
  GsDocument *document;
  GsSnapshot *snapshot; /* with the scenario, the state that it runs or ran on */
  guint scenario;
  GCancellable *cancellable; /* while it runs */
  int *progress_permille;    /* shared with the thread, and counted */
  GsJobDone done;
  gpointer page;
} GsJob;

/* Drops any earlier work. The document must have its result: the plan comes first. `sweep` may be NULL. */
void gs_job_start (GsJob *job, GsDocument *document, GsJobFunc func, const GsSweep *sweep, GsJobDone done,
                   gpointer page);

gboolean gs_job_is_running (const GsJob *job);

/* From 0 to 1, while it runs. */
double gs_job_progress (const GsJob *job);

/* Whether it runs or ran on the document as it is now. */
gboolean gs_job_is_current (const GsJob *job);

/* Cancels and forgets it. */
void gs_job_drop (GsJob *job);

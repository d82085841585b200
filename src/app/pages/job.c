/* Work in a thread on one state of a document. */
#include "app/pages/job.h"

typedef struct
{
  GsSnapshot *snapshot; /* keeps the input's project and result alive */
  GsJobInput input;
  GsJobFunc func;
} Work;

static void
work_free (gpointer data)
{
  Work *work = data;

  gs_snapshot_unref (work->snapshot);
  g_atomic_rc_box_release (work->input.progress_permille);
  g_free (work);
}

static void
run (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Work *work = data;
  GError *error = NULL;

  if (g_task_return_error_if_cancelled (task))
    return;

  GPtrArray *outcome = work->func (&work->input, &error);

  if (error != NULL)
    g_task_return_error (task, error);
  else
    g_task_return_pointer (task, outcome, outcome != NULL ? (GDestroyNotify) g_ptr_array_unref : NULL);
}

static void
on_finished (GObject *source, GAsyncResult *task, gpointer data)
{
  GsJob *job = data;
  g_autoptr (GError) error = NULL;

  /* A dropped job may be gone with its page. */
  if (g_cancellable_is_cancelled (g_task_get_cancellable (G_TASK (task))))
    return;
  if (!gs_job_is_current (job))
    {
      gs_job_drop (job);
      return;
    }

  GPtrArray *outcome = g_task_propagate_pointer (G_TASK (task), &error);

  g_clear_object (&job->cancellable);
  job->done (job->page, outcome, error);
}

void
gs_job_start (GsJob *job, GsDocument *document, GsJobFunc func, const GsSweep *sweep, GsJobDone done,
              gpointer page)
{
  GsSnapshot *snapshot = gs_document_get_snapshot (document);
  Work *work = g_new (Work, 1);

  gs_job_drop (job);
  *job = (GsJob){ document,
                  gs_snapshot_ref (snapshot),
                  gs_document_get_scenario (document),
                  g_cancellable_new (),
                  g_atomic_rc_box_new0 (int),
                  done,
                  page };
  *work = (Work){
    .snapshot = gs_snapshot_ref (snapshot),
    .input = { gs_snapshot_project (snapshot), job->scenario, gs_document_get_result (document),
               sweep != NULL ? *sweep : (GsSweep){ 0 }, job->cancellable,
               g_atomic_rc_box_acquire (job->progress_permille) },
    .func = func,
  };

  g_autoptr (GTask) task = g_task_new (NULL, job->cancellable, on_finished, job);

  g_task_set_task_data (task, work, work_free);
  g_task_set_priority (task, G_PRIORITY_DEFAULT_IDLE);
  g_task_run_in_thread (task, run);
}

gboolean
gs_job_is_running (const GsJob *job)
{
  return job->cancellable != NULL;
}

double
gs_job_progress (const GsJob *job)
{
  return g_atomic_int_get (job->progress_permille) / 1000.0;
}

gboolean
gs_job_is_current (const GsJob *job)
{
  return job->snapshot != NULL && job->snapshot == gs_document_get_snapshot (job->document)
         && job->scenario == gs_document_get_scenario (job->document);
}

void
gs_job_drop (GsJob *job)
{
  g_cancellable_cancel (job->cancellable);
  g_clear_object (&job->cancellable);
  g_clear_pointer (&job->snapshot, gs_snapshot_unref);
  g_clear_pointer (&job->progress_permille, g_atomic_rc_box_release);
}

/* A window's background jobs. */
#include "app/window/job-bar.h"

/* Also how long a job runs unseen, so that a quick save does not flash. */
#define TICK_MS 250

struct GsProgress
{
  GCancellable *cancellable;
  int permille; /* 0: not known */
};

typedef struct
{
  char *label;
  const GsJobKind *kind;
  gpointer data;
  GsProgress progress;
} Job;

struct _GsJobBar
{
  AdwBin parent_instance;

  GtkLabel *label;
  GtkProgressBar *progress_bar;
  GQueue waiting;
  Job *running;
  guint ticker;
};

G_DEFINE_FINAL_TYPE (GsJobBar, gs_job_bar, ADW_TYPE_BIN)

static void start_next (GsJobBar *self);

GCancellable *
gs_progress_get_cancellable (GsProgress *progress)
{
  return progress->cancellable;
}

void
gs_progress_set (GsProgress *progress, guint done, guint total)
{
  g_atomic_int_set (&progress->permille, done < total ? (int) (1000 * done / total) : 0);
}

static void
job_free (gpointer data)
{
  Job *job = data;

  job->kind->free_data (job->data);
  g_object_unref (job->progress.cancellable);
  g_free (job->label);
  g_free (job);
}

static gboolean
on_tick (gpointer user_data)
{
  GsJobBar *self = user_data;
  int permille = g_atomic_int_get (&self->running->progress.permille);

  gtk_widget_show (GTK_WIDGET (self));
  if (permille > 0)
    gtk_progress_bar_set_fraction (self->progress_bar, permille / 1000.0);
  else
    gtk_progress_bar_pulse (self->progress_bar);
  return G_SOURCE_CONTINUE;
}

static void
run_job (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  GError *error = NULL;

  if (job->kind->run (job->data, &job->progress, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
on_job_done (GObject *source, GAsyncResult *task, gpointer user_data)
{
  g_autoptr (GsJobBar) self = user_data;
  Job *job = g_task_get_task_data (G_TASK (task));
  g_autoptr (GError) error = NULL;
  gboolean was_abandoned = self->running != job;

  g_task_propagate_boolean (G_TASK (task), &error);
  if (!was_abandoned)
    {
      g_clear_handle_id (&self->ticker, g_source_remove);
      gtk_widget_hide (GTK_WIDGET (self));
      job->kind->end (job->data, error);
      self->running = NULL;
    }
  job_free (job);
  if (!was_abandoned)
    start_next (self);
}

static void
start_next (GsJobBar *self)
{
  Job *job = g_queue_pop_head (&self->waiting);

  if (job == NULL)
    {
      g_signal_emit_by_name (self, "idle");
      return;
    }

  /* The task has no cancellable: a file that was written just before Cancel is reported as written. */
  g_autoptr (GTask) task = g_task_new (NULL, NULL, on_job_done, g_object_ref (self));

  self->running = job;
  self->ticker = g_timeout_add (TICK_MS, on_tick, self);
  gtk_label_set_text (self->label, job->label);
  gtk_progress_bar_set_fraction (self->progress_bar, 0);
  if (job->kind->begin != NULL)
    job->kind->begin (job->data);
  g_task_set_task_data (task, job, NULL);
  g_task_run_in_thread (task, run_job);
}

void
gs_job_bar_add (GsJobBar *self, const char *label, const GsJobKind *kind, gpointer data)
{
  Job *job = g_new (Job, 1);

  *job = (Job){ g_strdup (label), kind, data, { .cancellable = g_cancellable_new () } };
  g_queue_push_tail (&self->waiting, job);
  if (self->running == NULL)
    start_next (self);
}

gboolean
gs_job_bar_is_busy (GsJobBar *self)
{
  return self->running != NULL;
}

static void
cancel_running (GsJobBar *self)
{
  if (self->running != NULL)
    g_cancellable_cancel (self->running->progress.cancellable);
}

void
gs_job_bar_abandon (GsJobBar *self)
{
  cancel_running (self);
  self->running = NULL;
  g_clear_handle_id (&self->ticker, g_source_remove);
  g_queue_clear_full (&self->waiting, job_free);
}

static void
gs_job_bar_class_init (GsJobBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_signal_new ("idle", GS_TYPE_JOB_BAR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/greensplit/Greensplit/window/job-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, GsJobBar, label);
  gtk_widget_class_bind_template_child (widget_class, GsJobBar, progress_bar);
  gtk_widget_class_bind_template_callback (widget_class, cancel_running);
}

static void
gs_job_bar_init (GsJobBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

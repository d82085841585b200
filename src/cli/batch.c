/* Jobs on all cores, with their output in order. */
#include "cli/batch.h"

/* Bounds the memory held for output that waits on a slow job or a slow reader. */
#define MAX_JOBS_AHEAD 256

typedef struct
{
  GsJobFunc job;
  gpointer data;
  guint n_jobs;

  GMutex lock; /* guards the rest */
  GCond changed;
  guint n_started;
  guint n_printed;
  GsOutput finished[MAX_JOBS_AHEAD]; /* by index modulo their number; `text` is NULL in a free one */
} Batch;

void
gs_output_note (GsOutput *output, GsExit status, const char *format, ...)
{
  va_list arguments;

  if (output->notes->len > 0)
    g_string_append_c (output->notes, '\n');
  va_start (arguments, format);
  g_string_append_vprintf (output->notes, format, arguments);
  va_end (arguments);
  output->status = gs_exit_worst (output->status, status);
}

static GsOutput
new_output (void)
{
  return (GsOutput){ g_string_new (NULL), g_string_new (NULL), GS_EXIT_DONE };
}

static GsExit
print_and_free (GsOutput output)
{
  gs_cli_print ("%s", output.text->str);
  if (output.notes->len > 0)
    gs_cli_note ("%s", output.notes->str);
  g_string_free (output.text, TRUE);
  g_string_free (output.notes, TRUE);
  return output.status;
}

static gboolean
take_job (Batch *batch, guint *index)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&batch->lock);

  while (batch->n_started < batch->n_jobs && batch->n_started >= batch->n_printed + MAX_JOBS_AHEAD)
    g_cond_wait (&batch->changed, &batch->lock);
  if (batch->n_started == batch->n_jobs)
    return FALSE;
  *index = batch->n_started++;
  return TRUE;
}

static gpointer
work (gpointer data)
{
  Batch *batch = data;

  for (guint index = 0; take_job (batch, &index);)
    {
      GsOutput output = new_output ();

      batch->job (index, batch->data, &output);
      g_mutex_lock (&batch->lock);
      batch->finished[index % MAX_JOBS_AHEAD] = output;
      g_cond_broadcast (&batch->changed);
      g_mutex_unlock (&batch->lock);
    }
  return NULL;
}

static GsOutput
await_next (Batch *batch)
{
  g_mutex_lock (&batch->lock);

  GsOutput *slot = &batch->finished[batch->n_printed % MAX_JOBS_AHEAD];

  while (slot->text == NULL)
    g_cond_wait (&batch->changed, &batch->lock);

  GsOutput output = *slot;

  slot->text = NULL;
  batch->n_printed++;
  g_cond_broadcast (&batch->changed);
  g_mutex_unlock (&batch->lock);
  return output;
}

static GsExit
run_in_threads (guint n_jobs, GsJobFunc job, gpointer data)
{
  Batch batch = { .job = job, .data = data, .n_jobs = n_jobs };
  guint n_threads = MIN (n_jobs, g_get_num_processors ());
  g_autofree GThread **threads = g_new (GThread *, n_threads);
  GsExit status = GS_EXIT_DONE;

  g_mutex_init (&batch.lock);
  g_cond_init (&batch.changed);
  for (guint i = 0; i < n_threads; i++)
    threads[i] = g_thread_new ("batch", work, &batch);
  for (guint i = 0; i < n_jobs; i++)
    {
      status = gs_exit_worst (status, print_and_free (await_next (&batch)));
      gs_cli_progress (i + 1, n_jobs);
    }
  for (guint i = 0; i < n_threads; i++)
    g_thread_join (threads[i]);
  g_cond_clear (&batch.changed);
  g_mutex_clear (&batch.lock);
  return status;
}

GsExit
gs_batch_run (guint n_jobs, GsJobFunc job, gpointer data, GsOutput *enclosing)
{
  if (enclosing == NULL && n_jobs > 1)
    return run_in_threads (n_jobs, job, data);

  GsOutput own = enclosing == NULL ? new_output () : (GsOutput){ 0 };

  for (guint i = 0; i < n_jobs; i++)
    job (i, data, enclosing == NULL ? &own : enclosing);
  return enclosing == NULL ? print_and_free (own) : enclosing->status;
}

typedef struct
{
  GsOuterJobFunc job;
  gpointer data;
  guint n_jobs;
} Nesting;

static void
run_outer_job (guint index, gpointer data, GsOutput *output)
{
  const Nesting *nesting = data;

  nesting->job (index, nesting->data, output, nesting->n_jobs > 1 ? output : NULL);
}

GsExit
gs_batch_run_nested (guint n_jobs, GsOuterJobFunc job, gpointer data)
{
  Nesting nesting = { job, data, n_jobs };

  return gs_batch_run (n_jobs, run_outer_job, &nesting, NULL);
}

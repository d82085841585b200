/* An open project: edits go into the history, and each starts a solve and then its insight. */
#include "app/document.h"

#include "app/history.h"

#include <string.h>

typedef struct
{
  GPtrArray *reasons;
  GPtrArray *remedies;
  GsResult *webster;
} Insight;

struct _GsDocument
{
  GObject parent_instance;

  GsHistory *history;
  GsSnapshot *saved;
  guint scenario;
  GsHighlight highlight;
  GsResult *last_result;
  GsSweep sheet_sweeps[GS_N_SWEEP_PARAMETERS];
  gboolean is_on_sheet[GS_N_SWEEP_PARAMETERS];

  /* These belong to the current snapshot and scenario. */
  GCancellable *cancellable;
  GPtrArray *problems;
  GsResult *result;
  GError *failure;
  GsResult *existing;
  Insight *insight;
};

G_DEFINE_FINAL_TYPE (GsDocument, gs_document, G_TYPE_OBJECT)

/* What a thread works on. It holds no reference to the document, so closing one cancels its work. */
typedef struct
{
  GsSnapshot *snapshot;
  guint scenario;
} Work;

static void
work_free (gpointer data)
{
  gs_snapshot_unref (((Work *) data)->snapshot);
  g_free (data);
}

static void
insight_free (gpointer data)
{
  Insight *insight = data;

  g_clear_pointer (&insight->reasons, g_ptr_array_unref);
  g_clear_pointer (&insight->remedies, g_ptr_array_unref);
  g_clear_pointer (&insight->webster, gs_result_unref);
  g_free (insight);
}

/* `done` must not touch the document if the task was canceled: it may be gone. */
static void
start_work (GsDocument *self, GTaskThreadFunc in_thread, GAsyncReadyCallback done, int priority)
{
  g_autoptr (GTask) task = g_task_new (NULL, self->cancellable, done, self);
  Work *work = g_new (Work, 1);

  *work = (Work){ gs_snapshot_ref (gs_document_get_snapshot (self)), self->scenario };
  g_task_set_task_data (task, work, work_free);
  g_task_set_priority (task, priority);
  g_task_run_in_thread (task, in_thread);
}

static gboolean
is_stale (GAsyncResult *task)
{
  return g_cancellable_is_cancelled (g_task_get_cancellable (G_TASK (task)));
}

static void
find_insight (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Work *work = data;
  const GsProject *project = gs_snapshot_project (work->snapshot);
  const GsResult *result = gs_snapshot_peek (work->snapshot, work->scenario);

  if (g_task_return_error_if_cancelled (task))
    return;

  Insight *insight = g_new0 (Insight, 1);

  insight->webster = gs_webster_baseline (project, work->scenario, result);
  insight->reasons = gs_explain (project, work->scenario, result, cancellable);
  insight->remedies = gs_find_remedies (project, work->scenario, result, cancellable);
  g_task_return_pointer (task, insight, insight_free);
}

static void
on_insight_found (GObject *source, GAsyncResult *task, gpointer user_data)
{
  GsDocument *self = user_data;

  if (is_stale (task))
    return;
  self->insight = g_task_propagate_pointer (G_TASK (task), NULL);
  g_signal_emit_by_name (self, "insight-changed");
}

static void
adopt_result (GsDocument *self, GsResult *result)
{
  self->result = gs_result_ref (result);
  g_clear_pointer (&self->last_result, gs_result_unref);
  self->last_result = gs_result_ref (result);

  /* At idle priority it arrives after the frame that shows the plan. */
  start_work (self, find_insight, on_insight_found, G_PRIORITY_DEFAULT_IDLE);
}

static void
solve (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  const Work *work = data;
  GError *error = NULL;

  if (g_task_return_error_if_cancelled (task))
    return;
  if (gs_snapshot_solve (work->snapshot, work->scenario, cancellable, &error) == NULL)
    g_task_return_error (task, error);
  else
    g_task_return_boolean (task, TRUE);
}

static void
on_solved (GObject *source, GAsyncResult *task, gpointer user_data)
{
  GsDocument *self = user_data;

  if (is_stale (task))
    return;
  if (g_task_propagate_boolean (G_TASK (task), &self->failure))
    adopt_result (self, gs_snapshot_peek (gs_document_get_snapshot (self), self->scenario));
  g_signal_emit_by_name (self, "result-changed");
}

static void
drop_results (GsDocument *self)
{
  g_cancellable_cancel (self->cancellable);
  g_clear_object (&self->cancellable);
  g_clear_pointer (&self->problems, g_ptr_array_unref);
  g_clear_pointer (&self->result, gs_result_unref);
  g_clear_error (&self->failure);
  g_clear_pointer (&self->existing, gs_result_unref);
  g_clear_pointer (&self->insight, insight_free);
}

static void
start_results (GsDocument *self)
{
  const GsProject *project = gs_document_get_project (self);

  self->cancellable = g_cancellable_new ();
  self->problems = gs_validate_scenario (project, self->scenario);
  if (self->problems->len > 0)
    return;

  GsResult *known = gs_snapshot_peek (gs_document_get_snapshot (self), self->scenario);
  const GsPlan *existing = &gs_project_scenario (project, self->scenario)->existing;

  if (known != NULL)
    adopt_result (self, known);
  else
    start_work (self, solve, on_solved, G_PRIORITY_DEFAULT);
  if (existing->n_phases > 0)
    self->existing = gs_evaluate (project, self->scenario, existing, NULL);
}

/* Everything is in its new state before the first signal, so no handler can read a stale result. */
static void
move_to (GsDocument *self, guint scenario)
{
  self->scenario = MIN (scenario, gs_document_get_project (self)->scenarios->len - 1);
  drop_results (self);
  start_results (self);
  g_signal_emit_by_name (self, "changed");
  g_signal_emit_by_name (self, "result-changed");
  g_signal_emit_by_name (self, "insight-changed");
}

static void
gs_document_finalize (GObject *object)
{
  GsDocument *self = GS_DOCUMENT (object);

  drop_results (self);
  g_clear_pointer (&self->last_result, gs_result_unref);
  g_clear_pointer (&self->saved, gs_snapshot_unref);
  g_clear_pointer (&self->history, gs_history_free);
  G_OBJECT_CLASS (gs_document_parent_class)->finalize (object);
}

static void
gs_document_class_init (GsDocumentClass *klass)
{
  static const char *const signal_names[] = { "changed", "result-changed", "insight-changed",
                                              "highlight-changed", "saved" };

  G_OBJECT_CLASS (klass)->finalize = gs_document_finalize;
  for (gsize i = 0; i < G_N_ELEMENTS (signal_names); i++)
    g_signal_new (signal_names[i], GS_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
gs_document_init (GsDocument *self)
{
}

GsDocument *
gs_document_new (GsProject *project)
{
  g_assert (project->scenarios->len > 0);

  GsDocument *self = g_object_new (GS_TYPE_DOCUMENT, NULL);

  self->saved = gs_snapshot_new (project);
  self->history = gs_history_new (gs_snapshot_ref (self->saved));
  start_results (self);
  return self;
}

GsSnapshot *
gs_document_get_snapshot (GsDocument *self)
{
  return gs_history_current (self->history);
}

const GsProject *
gs_document_get_project (GsDocument *self)
{
  return gs_snapshot_project (gs_document_get_snapshot (self));
}

guint
gs_document_get_scenario (GsDocument *self)
{
  return self->scenario;
}

void
gs_document_select_scenario (GsDocument *self, guint scenario)
{
  g_return_if_fail (scenario < gs_document_get_project (self)->scenarios->len);

  if (scenario == self->scenario)
    return;
  gs_history_end_step (self->history);
  move_to (self, scenario);
}

static void
commit (GsDocument *self, GsProject *edited, guint scenario, const char *merge_key)
{
  g_assert (edited->scenarios->len > 0);

  if (gs_snapshot_matches (gs_document_get_snapshot (self), edited))
    {
      gs_project_free (edited);
      gs_document_select_scenario (self, scenario);
      return;
    }
  gs_history_push (self->history, gs_snapshot_new (edited), self->scenario, scenario, merge_key);
  move_to (self, scenario);
}

void
gs_document_commit (GsDocument *self, GsProject *edited, const char *merge_key)
{
  commit (self, edited, self->scenario, merge_key);
}

void
gs_document_commit_and_select (GsDocument *self, GsProject *edited, guint scenario)
{
  commit (self, edited, scenario, NULL);
}

gboolean
gs_document_can_undo (GsDocument *self)
{
  return gs_history_can_undo (self->history);
}

gboolean
gs_document_can_redo (GsDocument *self)
{
  return gs_history_can_redo (self->history);
}

void
gs_document_undo (GsDocument *self)
{
  if (gs_document_can_undo (self))
    move_to (self, gs_history_undo (self->history));
}

void
gs_document_redo (GsDocument *self)
{
  if (gs_document_can_redo (self))
    move_to (self, gs_history_redo (self->history));
}

gboolean
gs_document_is_modified (GsDocument *self)
{
  return self->saved == NULL || !gs_snapshot_matches (self->saved, gs_document_get_project (self));
}

void
gs_document_mark_saved (GsDocument *self, GsSnapshot *saved)
{
  if (saved != NULL)
    gs_snapshot_ref (saved);
  g_clear_pointer (&self->saved, gs_snapshot_unref);
  self->saved = saved;
  gs_history_end_step (self->history);
  g_signal_emit_by_name (self, "saved");
}

const GPtrArray *
gs_document_get_problems (GsDocument *self)
{
  return self->problems;
}

GsResult *
gs_document_get_result (GsDocument *self)
{
  return self->result;
}

const GError *
gs_document_get_failure (GsDocument *self)
{
  return self->failure;
}

GsResult *
gs_document_get_last_result (GsDocument *self)
{
  return self->last_result;
}

GsResult *
gs_document_get_existing (GsDocument *self)
{
  return self->existing;
}

const GPtrArray *
gs_document_get_reasons (GsDocument *self)
{
  return self->insight != NULL ? self->insight->reasons : NULL;
}

const GPtrArray *
gs_document_get_remedies (GsDocument *self)
{
  return self->insight != NULL ? self->insight->remedies : NULL;
}

GsResult *
gs_document_get_webster (GsDocument *self)
{
  return self->insight != NULL ? self->insight->webster : NULL;
}

GCancellable *
gs_document_get_cancellable (GsDocument *self)
{
  return self->cancellable;
}

GsHighlight
gs_document_get_highlight (GsDocument *self)
{
  return self->highlight;
}

void
gs_document_set_highlight (GsDocument *self, GsHighlight highlight)
{
  if (memcmp (&self->highlight, &highlight, sizeof highlight) == 0)
    return;
  self->highlight = highlight;
  g_signal_emit_by_name (self, "highlight-changed");
}

const GsSweep *
gs_document_get_sheet_sweep (GsDocument *self, GsSweepParameter parameter)
{
  return self->is_on_sheet[parameter] ? &self->sheet_sweeps[parameter] : NULL;
}

void
gs_document_set_sheet_sweep (GsDocument *self, GsSweepParameter parameter, const GsSweep *sweep)
{
  self->is_on_sheet[parameter] = sweep != NULL;
  if (sweep != NULL)
    self->sheet_sweeps[parameter] = *sweep;
}

/* The undo history. */
#include "app/history.h"

#define MERGE_WINDOW_US (1500 * G_TIME_SPAN_MILLISECOND)
#define MAX_STEPS 1000
#define MIN_STEPS 10

/* Every step copies every scenario, so a project with many keeps fewer steps. */
#define MAX_BYTES ((gsize) 48 * 1024 * 1024)

typedef struct
{
  GsSnapshot *snapshot;
  guint scenario_before;
  guint scenario_after;
} Step;

struct GsHistory
{
  GArray *steps;
  guint current;
  char *merge_key;
  gint64 pushed_us;
};

static void
step_clear (gpointer data)
{
  gs_snapshot_unref (((Step *) data)->snapshot);
}

static Step *
current_step (const GsHistory *history)
{
  return &g_array_index (history->steps, Step, history->current);
}

GsHistory *
gs_history_new (GsSnapshot *first)
{
  GsHistory *history = g_new0 (GsHistory, 1);
  Step step = { .snapshot = first };

  history->steps = g_array_new (FALSE, FALSE, sizeof (Step));
  g_array_set_clear_func (history->steps, step_clear);
  g_array_append_val (history->steps, step);
  return history;
}

void
gs_history_free (GsHistory *history)
{
  g_array_unref (history->steps);
  g_free (history->merge_key);
  g_free (history);
}

GsSnapshot *
gs_history_current (const GsHistory *history)
{
  return current_step (history)->snapshot;
}

static guint
steps_to_keep (const GsProject *project)
{
  gsize step_bytes = sizeof *project + sizeof (GsResult) + project->scenarios->len * sizeof (GsScenario);

  return (guint) CLAMP (MAX_BYTES / step_bytes, MIN_STEPS, MAX_STEPS);
}

void
gs_history_push (GsHistory *history, GsSnapshot *snapshot, guint scenario_before, guint scenario_after,
                 const char *merge_key)
{
  gint64 now_us = g_get_monotonic_time ();
  gboolean merges = merge_key != NULL && g_strcmp0 (merge_key, history->merge_key) == 0
                    && now_us - history->pushed_us < MERGE_WINDOW_US;
  Step step = { snapshot, scenario_before, scenario_after };

  g_array_set_size (history->steps, merges ? history->current : history->current + 1);
  g_array_append_val (history->steps, step);

  guint limit = steps_to_keep (gs_snapshot_project (snapshot)) + 1;

  if (history->steps->len > limit)
    g_array_remove_range (history->steps, 0, history->steps->len - limit);
  history->current = history->steps->len - 1;
  history->pushed_us = now_us;
  g_free (history->merge_key);
  history->merge_key = g_strdup (merge_key);
}

void
gs_history_end_step (GsHistory *history)
{
  g_clear_pointer (&history->merge_key, g_free);
}

gboolean
gs_history_can_undo (const GsHistory *history)
{
  return history->current > 0;
}

gboolean
gs_history_can_redo (const GsHistory *history)
{
  return history->current + 1 < history->steps->len;
}

guint
gs_history_undo (GsHistory *history)
{
  g_assert (gs_history_can_undo (history));

  guint scenario = current_step (history)->scenario_before;

  gs_history_end_step (history);
  history->current--;
  return scenario;
}

guint
gs_history_redo (GsHistory *history)
{
  g_assert (gs_history_can_redo (history));
  history->current++;
  return current_step (history)->scenario_after;
}

/* A project that no longer changes, with its designs. */
#include "app/snapshot.h"

#include <string.h>

struct GsSnapshot
{
  GsProject *project;
  GsResult **results; /* for each scenario; set once, atomically */
};

GsSnapshot *
gs_snapshot_new (GsProject *project)
{
  GsSnapshot *snapshot = g_atomic_rc_box_new0 (GsSnapshot);

  snapshot->project = project;
  snapshot->results = g_new0 (GsResult *, project->scenarios->len);
  return snapshot;
}

GsSnapshot *
gs_snapshot_ref (GsSnapshot *snapshot)
{
  return g_atomic_rc_box_acquire (snapshot);
}

static void
snapshot_clear (gpointer data)
{
  GsSnapshot *snapshot = data;

  for (guint i = 0; i < snapshot->project->scenarios->len; i++)
    g_clear_pointer (&snapshot->results[i], gs_result_unref);
  g_free (snapshot->results);
  gs_project_free (snapshot->project);
}

void
gs_snapshot_unref (GsSnapshot *snapshot)
{
  g_atomic_rc_box_release_full (snapshot, snapshot_clear);
}

const GsProject *
gs_snapshot_project (const GsSnapshot *snapshot)
{
  return snapshot->project;
}

static gboolean
same_notes (GPtrArray *a, GPtrArray *b)
{
  if (a->len != b->len)
    return FALSE;
  for (guint i = 0; i < a->len; i++)
    if (!g_str_equal (a->pdata[i], b->pdata[i]))
      return FALSE;
  return TRUE;
}

/* An edit starts from a bytewise copy, so equal bytes are the test; unlike ==, it also holds for
 * unset values. Padding that differs costs only a needless undo step. */
gboolean
gs_snapshot_matches (const GsSnapshot *snapshot, const GsProject *project)
{
  const GsProject *own = snapshot->project;
  g_autofree GsProject *fields = g_memdup2 (project, sizeof *project);

  fields->import_notes = own->import_notes;
  fields->scenarios = own->scenarios;
  return memcmp ((const guint8 *) fields, (const guint8 *) own, sizeof *own) == 0
         && same_notes (own->import_notes, project->import_notes)
         && own->scenarios->len == project->scenarios->len
         && memcmp (own->scenarios->data, project->scenarios->data, own->scenarios->len * sizeof (GsScenario))
                == 0;
}

GsResult *
gs_snapshot_peek (GsSnapshot *snapshot, guint scenario)
{
  return g_atomic_pointer_get (&snapshot->results[scenario]);
}

/* Takes `result`. Of two threads that solve the same scenario, the first to finish wins. */
static void
keep (GsSnapshot *snapshot, guint scenario, GsResult *result)
{
  if (result != NULL && !g_atomic_pointer_compare_and_exchange (&snapshot->results[scenario], NULL, result))
    gs_result_unref (result);
}

GsResult *
gs_snapshot_solve (GsSnapshot *snapshot, guint scenario, GCancellable *cancellable, GError **error)
{
  GsResult *known = gs_snapshot_peek (snapshot, scenario);

  if (known != NULL)
    return known;

  if (!snapshot->project->design.same_treatments)
    {
      GsResult *result = gs_solve (snapshot->project, scenario, cancellable, error);

      if (result == NULL)
        return NULL;
      keep (snapshot, scenario, result);
      return gs_snapshot_peek (snapshot, scenario);
    }

  /* Shared treatments take solving every scenario, so keep them all. */
  g_autoptr (GPtrArray) results = gs_solve_all (snapshot->project, cancellable, error);

  if (results == NULL)
    return NULL;
  for (guint i = 0; i < results->len; i++)
    keep (snapshot, i, gs_result_ref (results->pdata[i]));
  return gs_snapshot_peek (snapshot, scenario);
}

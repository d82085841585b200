/* Any bytes as a UTDF network. What imports must save and reopen, get a safe plan, and survive an export. */
#include "formats/project/project-file.h"
#include "formats/utdf/utdf.h"
#include "fuzz/fuzz.h"

/* Solving is slow beside reading, so only one signal of an input gets that far. */
#define MAX_SIGNALS 8

static double
total_volume_vph (const GsProject *project)
{
  double total_vph = 0;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    total_vph += gs_scenario_volume_vph (gs_project_scenario (project, 0), m);
  return total_vph;
}

static void
require (gconstpointer outcome, GError *const *error)
{
  if (outcome == NULL)
    g_error ("%s", (*error)->message);
}

static void
check_export (const GsProject *project, const GsResult *result)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) exported = gs_utdf_export (project, 0, result, NULL);
  g_autoptr (GsUtdf) utdf = gs_utdf_parse (exported, "exported", NULL, &error);

  require (utdf, &error);

  g_autoptr (GsProject) again = gs_utdf_import (utdf, 0, &error);

  require (again, &error);
  g_assert (fabs (total_volume_vph (again) - total_volume_vph (project)) < 1e-3);
}

static void
check_project (const GsProject *project, gboolean solves)
{
  const GsPlan *timing = &gs_project_scenario (project, 0)->existing;
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) saved = gs_project_serialize (project);
  g_autoptr (GsProject) reopened = gs_project_parse (saved, "saved", GS_READ_SOLVABLE, &error);

  require (reopened, &error);
  if (timing->n_phases > 0)
    {
      g_autoptr (GsResult) existing = gs_evaluate (project, 0, timing, &error);

      require (existing, &error);
      check_export (project, existing);
    }
  if (solves)
    {
      g_autoptr (GsResult) designed = gs_solve (project, 0, NULL, &error);

      require (designed, &error);
      g_assert (!gs_warnings_reach (designed->warnings, GS_SEVERITY_UNSAFE));
      g_assert (isfinite (designed->rating.delay_s));
      check_export (project, designed);
    }
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) contents = g_bytes_new_static (data, size);
  g_autoptr (GError) error = NULL;
  g_autoptr (GsUtdf) utdf = gs_utdf_parse (contents, "input", NULL, &error);

  if (utdf == NULL)
    {
      g_assert (g_str_has_prefix (error->message, "input:"));
      return 0;
    }

  guint n_signals = MIN (gs_utdf_n_signals (utdf), MAX_SIGNALS);

  for (guint i = 0; i < n_signals; i++)
    {
      g_autoptr (GsProject) project = gs_utdf_import (utdf, i, NULL);
      g_autofree char *title = gs_utdf_signal_title (utdf, i);

      g_assert (g_utf8_validate (title, -1, NULL));
      if (project != NULL)
        check_project (project, i == size % n_signals);
    }
  return 0;
}

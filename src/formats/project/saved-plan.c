/* A scenario's saved plan, and the fingerprint that ties it to the inputs it was designed for. */
#include "formats/project/project-file.h"
#include "formats/project/writer.h"

static char *
compute_fingerprint (const GsProject *project, guint scenario)
{
  g_autoptr (GBytes) basis = gs_project_serialize_plan_basis (project, scenario);

  return g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, basis);
}

void
gs_project_store_result (GsProject *project, guint scenario, const GsResult *result)
{
  GsScenario *target = gs_project_scenario (project, scenario);
  gboolean is_design =
      result != NULL && (result->status == GS_STATUS_OPTIMAL || result->status == GS_STATUS_FEASIBLE);

  target->saved = is_design ? result->plan : (GsPlan){ 0 };
  target->saved_status = is_design ? result->status : GS_STATUS_OPTIMAL;

  g_autofree char *fingerprint = is_design ? compute_fingerprint (project, scenario) : g_strdup ("");

  g_strlcpy (target->saved_fingerprint, fingerprint, sizeof target->saved_fingerprint);
}

gboolean
gs_project_has_current_plan (const GsProject *project, guint scenario)
{
  const GsScenario *target = gs_project_scenario (project, scenario);

  if (target->saved.n_phases == 0)
    return FALSE;

  g_autofree char *fingerprint = compute_fingerprint (project, scenario);

  return g_str_equal (fingerprint, target->saved_fingerprint);
}

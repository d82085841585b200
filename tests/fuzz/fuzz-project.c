/* Any bytes as a project file. What opens must save and reopen unchanged, and be solved and rated. */
#include "formats/project/project-file.h"
#include "formats/results/json-writer.h"
#include "formats/results/result-json.h"
#include "fuzz/fuzz.h"
#include "model/validate.h"

static void
check_round_trip (const GsProject *project)
{
  g_autoptr (GBytes) saved = gs_project_serialize (project);
  g_autoptr (GError) error = NULL;
  g_autoptr (GsProject) reopened = gs_project_parse (saved, "saved", GS_READ_WITH_PROBLEMS, &error);

  if (reopened == NULL)
    g_error ("%s", error->message);

  g_autoptr (GBytes) saved_again = gs_project_serialize (reopened);

  g_assert (g_bytes_equal (saved, saved_again));
}

static void
check_result (const GsProject *project, const GsResult *result, const GError *error)
{
  if (result == NULL)
    g_error ("%s", error->message);

  g_autoptr (GString) json = g_string_new (NULL);

  g_assert (isfinite (result->rating.delay_s) && result->rating.delay_s >= 0);
  g_assert (isfinite (result->rating.total_capacity_vph));
  g_assert (gs_validate_plan (&result->plan, NULL));
  g_assert (result->status == GS_STATUS_EVALUATED
            || !gs_warnings_reach (result->warnings, GS_SEVERITY_UNSAFE));
  gs_json_add_result (json, project, 0, result);
}

static void
solve_first_scenario (GsProject *project)
{
  const GsScenario *scenario = gs_project_scenario (project, 0);
  g_autoptr (GError) error = NULL;
  g_autoptr (GsResult) design = gs_solve (project, 0, NULL, &error);

  check_result (project, design, error);
  if (scenario->existing.n_phases > 0)
    {
      g_autoptr (GsResult) existing = gs_evaluate (project, 0, &scenario->existing, &error);

      check_result (project, existing, error);
    }

  /* As if the fingerprint had been forged. */
  g_autoptr (GsResult) saved = scenario->saved.n_phases > 0 ? gs_result_from_saved (project, 0) : NULL;

  if (saved != NULL)
    check_result (project, saved, NULL);
  gs_project_store_result (project, 0, design);
}

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) xml = g_bytes_new_static (data, size);
  g_autoptr (GError) error = NULL;
  g_autoptr (GsProject) project = gs_project_parse (xml, "input", GS_READ_WITH_PROBLEMS, &error);

  if (project == NULL)
    {
      g_assert (g_str_has_prefix (error->message, "input:"));
      return 0;
    }

  g_autoptr (GPtrArray) problems = gs_validate_project (project);

  if (problems->len == 0)
    solve_first_scenario (project);
  check_round_trip (project);
  return 0;
}

/* The plans that go into a report or an export. */
#include "cli/plans.h"

#include "formats/project/project-file.h"

#include <glib/gi18n.h>

GsResult *
gs_plans_saved (const GsProject *project, guint scenario)
{
  return gs_project_has_current_plan (project, scenario) ? gs_result_from_saved (project, scenario) : NULL;
}

/* `whole_day` keeps the results of scenarios that are solved together. */
static GsResult *
solve (const GsProject *project, guint scenario, GPtrArray **whole_day, GError **error)
{
  if (!project->design.same_treatments)
    return gs_solve (project, scenario, NULL, error);
  if (*whole_day == NULL)
    *whole_day = gs_solve_all (project, NULL, error);
  return *whole_day != NULL ? gs_result_ref ((*whole_day)->pdata[scenario]) : NULL;
}

GPtrArray *
gs_plans_proposed (const char *path, const GsProject *project, const GArray *scenarios, GError **error)
{
  g_autoptr (GPtrArray) results = g_ptr_array_new_with_free_func ((GDestroyNotify) gs_result_unref);
  g_autoptr (GPtrArray) whole_day = NULL;

  for (guint i = 0; i < scenarios->len; i++)
    {
      guint scenario = g_array_index (scenarios, guint, i);
      GsResult *result = gs_plans_saved (project, scenario);

      if (result == NULL)
        result = solve (project, scenario, &whole_day, error);
      if (result == NULL)
        {
          g_prefix_error (error, "%s: ", path);
          return NULL;
        }
      g_ptr_array_add (results, result);
      gs_cli_progress (i + 1, scenarios->len);
    }
  return g_steal_pointer (&results);
}

GsExit
gs_plans_outcome (const char *path, const GsProject *project, const GArray *scenarios,
                  const GPtrArray *results)
{
  GsExit status = GS_EXIT_DONE;

  for (guint i = 0; i < results->len; i++)
    if (((const GsResult *) results->pdata[i])->status == GS_STATUS_INFEASIBLE)
      {
        gs_cli_note (
            _ ("%s: No plan meets the limits in scenario “%s”. “greensplit-cli solve” gives the remedies."),
            path, gs_project_scenario (project, g_array_index (scenarios, guint, i))->name);
        status = GS_EXIT_NO_PLAN;
      }
  return status;
}

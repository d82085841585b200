/* Making a checked result of a plan: nothing reaches a user by any other way. */
#include "analysis/review.h"
#include "model/validate.h"
#include "solver/designer.h"

#include <glib/gi18n.h>

static void
result_clear (gpointer data)
{
  GsResult *result = data;

  g_ptr_array_unref (result->warnings);
}

GsResult *
gs_result_ref (GsResult *result)
{
  return g_atomic_rc_box_acquire (result);
}

void
gs_result_unref (GsResult *result)
{
  g_atomic_rc_box_release_full (result, result_clear);
}

static gboolean
passes (const GsResult *result, GError **error)
{
  if (result->status == GS_STATUS_EVALUATED
      || !gs_warnings_reach (result->warnings, GS_SEVERITY_BROKEN_LIMIT))
    return TRUE;
  g_set_error (error, GS_ERROR, GS_ERROR_INTERNAL, _ ("A plan failed its checks and was withheld. %s"),
               ((const GsWarning *) result->warnings->pdata[0])->text);
  return FALSE;
}

GsResult *
gs_result_new (const GsSite *site, const GsPlan *plan, GsStatus status, GError **error)
{
  if (!gs_validate_plan (plan, error))
    return NULL;

  g_autoptr (GsResult) result = g_atomic_rc_box_new0 (GsResult);

  result->status = status;
  result->objective = site->design.objective;
  result->site = *site;
  result->plan = *plan;
  result->shortest_cycle_s = GS_UNSET;
  result->warnings = gs_warnings_new ();
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    result->left_turns[d] =
        gs_site_signals (site, d, GS_LEFT) ? gs_plan_treatment (plan, d) : GS_TREATMENT_AUTO;
  gs_rate_plan (site, plan, &result->rating);

  /* Even the closest plan is safe and keeps its minimum times. */
  gs_review_safety (site, plan, result->warnings);
  gs_review_times (site, plan, result->warnings);
  if (!passes (result, error))
    return NULL;
  gs_review_limits (site, plan, &result->rating, result->warnings);
  if (status != GS_STATUS_INFEASIBLE && !passes (result, error))
    return NULL;
  gs_review_advice (site, plan, &result->rating, result->warnings);
  return g_steal_pointer (&result);
}

GsResult *
gs_evaluate (const GsProject *project, guint scenario, const GsPlan *plan, GError **error)
{
  GsPlan sorted = *plan;
  GsSite site;

  if (!gs_site_from_project (&site, project, scenario, error))
    return NULL;
  gs_plan_sort (&sorted);
  return gs_result_new (&site, &sorted, GS_STATUS_EVALUATED, error);
}

GsResult *
gs_result_from_saved (const GsProject *project, guint scenario)
{
  const GsScenario *period = gs_project_scenario (project, scenario);
  GsBudget budget = gs_budget_start (NULL);
  GsPhasing phasing;
  GsSite site;

  if (period->saved.n_phases == 0 || period->saved_status > GS_STATUS_FEASIBLE
      || !gs_site_from_project (&site, project, scenario, NULL))
    return NULL;

  GsResult *result = gs_result_new (&site, &period->saved, period->saved_status, NULL);

  if (result == NULL || project->design.same_treatments)
    return result;
  gs_phasing_init (&phasing, &site);

  GsOutcome shortest = gs_find_shortest_cycle (&site, &phasing, &budget);

  if (shortest.found)
    result->shortest_cycle_s = gs_seconds (shortest.timing.cycle_ms);
  return result;
}

char *
gs_result_summary (const GsResult *result)
{
  guint n_phases = result->plan.n_phases;

  /* Translators: the cycle, the number of phases, the delay, the level of service and a status such as
   * "optimal". */
  return g_strdup_printf (ngettext ("%g s cycle · %u phase · %.0f s/veh, LOS %c · %s",
                                    "%g s cycle · %u phases · %.0f s/veh, LOS %c · %s", n_phases),
                          result->plan.cycle_s, n_phases, result->rating.delay_s, result->rating.los,
                          gs_status_label (result->status));
}

/* Designing a site's plan, or the closest one. */
#include "solver/designer.h"
#include "model/validate.h"

#include <glib/gi18n.h>

gboolean
gs_site_from_project (GsSite *site, const GsProject *project, guint scenario, GError **error)
{
  g_autoptr (GPtrArray) problems = gs_validate_scenario (project, scenario);

  if (problems->len > 0)
    {
      g_set_error_literal (error, GS_ERROR, GS_ERROR_INPUT,
                           ((const GsProblem *) problems->pdata[0])->message);
      return FALSE;
    }
  gs_site_init (site, &project->intersection, &project->design, gs_project_scenario (project, scenario));
  return TRUE;
}

static GsResult *
result_of (const GsSite *site, const GsPhasing *phasing, const GsTiming *timing, GsStatus status,
           const GsBudget *budget, GError **error)
{
  GsPlan plan;

  if (g_cancellable_set_error_if_cancelled (budget->cancellable, error))
    return NULL;
  gs_timing_to_plan (phasing, timing, &plan);

  GsResult *result = gs_result_new (site, &plan, status, error);

  if (result != NULL && budget->is_spent)
    {
      result->reached_time_limit = TRUE;
      gs_warnings_add (
          result->warnings, GS_SEVERITY_ADVICE, 0,
          _ ("The search stopped at its time limit of %d s, so a better plan may exist. A narrower cycle range or a coarser step or resolution shortens it."),
          GS_TIME_LIMIT_S);
    }
  return result;
}

static gboolean
has_locks (const GsSite *site)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
      if (gs_is_set (site->approaches[d].locked_split_s[role]))
        return TRUE;
  return FALSE;
}

static void
unlock (GsPhasing *phasing, const GsSite *site)
{
  GsSite unlocked = *site;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
      unlocked.approaches[d].locked_split_s[role] = GS_UNSET;
  gs_phasing_init (phasing, &unlocked);
}

/* The plan with most reserve. Where the phases fit no cycle, the locks give way first and then the
 * longest cycle; a minimum time never does. */
static GsResult *
design_closest (const GsSite *site, GsPhasing *phasing, GsBudget *budget, GError **error)
{
  g_autoptr (GArray) cycles = gs_design_cycles (&site->design);
  GsMillis longest_ms = g_array_index (cycles, GsMillis, cycles->len - 1);
  g_autofree char *misfit = NULL;
  GsOutcome closest = { 0 };

  if (!phasing->breaks_locks)
    closest = gs_find_most_reserve (site, phasing, cycles, budget);
  if (!closest.found && has_locks (site))
    {
      unlock (phasing, site);
      closest = gs_find_most_reserve (site, phasing, cycles, budget);
      if (closest.found)
        misfit = g_strdup (_ (
            "The locked splits cannot be kept together with the minimum times and the cycle. The plan shown releases them."));
    }
  if (!closest.found && gs_phasing_min_cycle_ms (phasing) > longest_ms)
    {
      GsMillis needed_ms = gs_phasing_min_cycle_ms (phasing);

      misfit = gs_describe_misfit (site, phasing, longest_ms);
      g_array_set_size (cycles, 0);
      g_array_append_val (cycles, needed_ms);
      closest = gs_find_most_reserve (site, phasing, cycles, budget);
    }
  if (!closest.found)
    closest.timing = gs_timing_shortest (phasing);

  GsResult *result = result_of (site, phasing, &closest.timing, GS_STATUS_INFEASIBLE, budget, error);

  if (result != NULL && misfit != NULL)
    {
      /* It is the cause of whatever else the plan breaks, so it comes first. */
      GsWarning cause = { GS_SEVERITY_BROKEN_LIMIT, 0, g_steal_pointer (&misfit) };

      g_ptr_array_insert (result->warnings, 0, g_memdup2 (&cause, sizeof cause));
    }
  return result;
}

static GsResult *
design_from (const GsSite *site, const GsPhasing *phasing, const GsOutcome *shortest, GsBudget *budget,
             GError **error)
{
  GsOutcome best = gs_pursue_objective (site, phasing, shortest, budget);
  GsResult *result = result_of (site, phasing, &best.timing,
                                best.is_proven ? GS_STATUS_OPTIMAL : GS_STATUS_FEASIBLE, budget, error);

  if (result != NULL)
    result->shortest_cycle_s = gs_seconds (shortest->timing.cycle_ms);
  return result;
}

GsResult *
gs_design_site_within (const GsSite *site, GsBudget *budget, GError **error)
{
  GsPhasing phasing;

  gs_phasing_init (&phasing, site);

  GsOutcome shortest = gs_find_shortest_cycle (site, &phasing, budget);

  if (shortest.found)
    return design_from (site, &phasing, &shortest, budget, error);

  GsResult *closest = design_closest (site, &phasing, budget, error);

  /* A search without proof can miss a plan that the search for reserve then finds. */
  if (closest != NULL && !budget->is_spent
      && !gs_warnings_reach (closest->warnings, GS_SEVERITY_BROKEN_LIMIT))
    {
      closest->status = GS_STATUS_FEASIBLE;
      closest->shortest_cycle_s = closest->plan.cycle_s;
    }
  return closest;
}

GsResult *
gs_design_site (const GsSite *site, GCancellable *cancellable, GError **error)
{
  GsBudget budget = gs_budget_start (cancellable);

  return gs_design_site_within (site, &budget, error);
}

GsResult *
gs_design_if_possible (const GsProject *project, guint scenario, GCancellable *cancellable)
{
  GsBudget budget = gs_budget_start (cancellable);
  GsPhasing phasing;
  GsSite site;

  if (!gs_site_from_project (&site, project, scenario, NULL))
    return NULL;
  gs_phasing_init (&phasing, &site);

  GsOutcome shortest = gs_find_shortest_cycle (&site, &phasing, &budget);

  return shortest.found ? design_from (&site, &phasing, &shortest, &budget, NULL) : NULL;
}

GsResult *
gs_solve (const GsProject *project, guint scenario, GCancellable *cancellable, GError **error)
{
  GsSite site;

  if (!gs_site_from_project (&site, project, scenario, error))
    return NULL;
  if (!project->design.same_treatments || project->scenarios->len == 1)
    return gs_design_site (&site, cancellable, error);

  g_autoptr (GPtrArray) results = gs_design_whole_day (project, cancellable, error);

  return results != NULL ? gs_result_ref (results->pdata[scenario]) : NULL;
}

GPtrArray *
gs_design_each (const GsProject *project, GCancellable *cancellable, GError **error)
{
  g_autoptr (GPtrArray) results = g_ptr_array_new_with_free_func ((GDestroyNotify) gs_result_unref);

  for (guint i = 0; i < project->scenarios->len; i++)
    {
      GsSite site;
      GsResult *result =
          gs_site_from_project (&site, project, i, error) ? gs_design_site (&site, cancellable, error) : NULL;

      if (result == NULL)
        return NULL;
      g_ptr_array_add (results, result);
    }
  return g_steal_pointer (&results);
}

GPtrArray *
gs_solve_all (const GsProject *project, GCancellable *cancellable, GError **error)
{
  return project->design.same_treatments ? gs_design_whole_day (project, cancellable, error)
                                         : gs_design_each (project, cancellable, error);
}

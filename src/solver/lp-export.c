/* The shortest-cycle MILP as an LP file that another solver can check. */
#include "solver/designer.h"
#include "solver/formulation.h"

static const char preface[] =
    "\\ Greensplit: the shortest cycle that keeps every limit (Rouphail and Radwan).\n"
    "\\ cycle and unblocked_* are in seconds. barrier_* and split_* count steps of the resolution,\n"
    "\\ or seconds where it is continuous. A split is green + yellow + red. arrow_* is 1 for a left\n"
    "\\ with an arrow. capacity_* rows are in vehicles a cycle. Where capacity is not linear in the\n"
    "\\ greens, it is linearized at the plan, and cycle_searched leaves out the cycles at which the\n"
    "\\ evaluator found no plan.\n\n";

/* Cuts off cycles that the linear rows allow although the evaluator does not. */
static void
cut_searched_cycles (GsFormulation *form, double shortest_s, GsBudget *budget)
{
  GsLinear beyond_s = form->cycle_s;

  beyond_s.constant -= shortest_s;
  if (gs_milp_solve (form->milp, budget) == GS_MILP_OPTIMAL && gs_milp_value (form->milp, &beyond_s) < -1e-3)
    gs_milp_require_nonnegative (form->milp, "cycle_searched", &beyond_s);
}

GBytes *
gs_solve_export_lp (const GsProject *project, guint scenario, GError **error)
{
  g_auto (GsFormulation) form = { 0 };
  GsBudget budget = gs_budget_start (NULL);
  GsLinearization linear;
  GsPhasing phasing;
  GsSite site;

  if (!gs_site_from_project (&site, project, scenario, error))
    return NULL;
  gs_phasing_init (&phasing, &site);

  GsOutcome shortest = gs_find_shortest_cycle (&site, &phasing, &budget);
  GString *text = g_string_new (preface);

  if (shortest.found)
    gs_linearize_at (&linear, &site, &phasing, &shortest.timing);
  else
    gs_linearize_from_above (&linear, &site, &phasing);
  gs_formulation_init (&form, &site, &phasing, &linear);
  cut_searched_cycles (
      &form, shortest.found ? gs_seconds (shortest.timing.cycle_ms) : site.design.max_cycle_s + 1, &budget);
  gs_milp_minimize (form.milp, &form.cycle_s);
  gs_milp_write (form.milp, text);
  return g_string_free_to_bytes (text);
}

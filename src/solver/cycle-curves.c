/* Capacity, delay and reserve against cycle length, for each number of phases. */
#include "analysis/rating.h"
#include "solver/designer.h"
#include "solver/sweep.h"

/* More than these would only thicken the line. */
#define MAX_CURVE_POINTS 60

/* Settles every arrow that is open to choice. FALSE if `arrows` is not one of the choices. */
static gboolean
choose_arrows (GsPhasing *phasing, GsLegSet arrows)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsSlot *slot = &phasing->streets[gs_street_of (d)].arrows[d % 2];
      gboolean is_chosen = (arrows & GS_BIT (d)) != 0;

      if (slot->presence != GS_RUNS_IF_CHOSEN && is_chosen)
        return FALSE;
      if (slot->presence == GS_RUNS_IF_CHOSEN)
        slot->presence = is_chosen ? GS_RUNS_ALWAYS : GS_RUNS_NEVER;
    }
  return TRUE;
}

static gboolean
keeps_ties (const GsPhasing *open, const GsPhasing *chosen)
{
  for (GsStreet s = GS_EAST_WEST; s < GS_N_STREETS; s++)
    if (open->streets[s].form != GS_FORM_RINGS
        && open->streets[s].arrows[0].presence == open->streets[s].arrows[1].presence
        && chosen->streets[s].arrows[0].presence != chosen->streets[s].arrows[1].presence)
      return FALSE;
  return TRUE;
}

static guint
count_phases (const GsPhasing *phasing)
{
  GsTiming timing = gs_timing_shortest (phasing);
  GsPlan plan;

  gs_timing_to_plan (phasing, &timing, &plan);
  return plan.n_phases;
}

static void
add_point (GArray *points, const GsSite *site, const GsPhasing *open, guint n_phases, GsMillis cycle_ms,
           GsBudget *budget)
{
  GsChoice best = { .cost = GS_COST_ANY };
  gboolean found = FALSE;
  GsRating rating;
  GsPlan plan;

  for (GsLegSet arrows = 0; arrows < GS_BIT (GS_N_DIRECTIONS); arrows++)
    {
      GsPhasing chosen = *open;
      GsSearch search = { site, &chosen, GS_GOAL_BALANCE, budget, FALSE };

      if (choose_arrows (&chosen, arrows) && keeps_ties (open, &chosen) && count_phases (&chosen) == n_phases)
        found |= gs_search_cycle (&search, cycle_ms, NULL, &best);
    }
  if (!found)
    return;
  gs_timing_to_plan (open, &best.timing, &plan);
  gs_rate_plan (site, &plan, &rating);

  GsCyclePoint point = { plan.cycle_s,           n_phases,
                         rating.meets_vc_limits, rating.total_capacity_vph,
                         rating.delay_s,         rating.reserve_percent };

  g_array_append_val (points, point);
}

GArray *
gs_sweep_cycle_curves (const GsProject *project, guint scenario, GCancellable *cancellable, GError **error)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (GsCyclePoint));
  GsPhasing phasing;
  GsSite site;

  if (!gs_site_from_project (&site, project, scenario, error))
    return NULL;
  gs_phasing_init (&phasing, &site);

  g_autoptr (GArray) cycles = gs_design_cycles (&project->design);
  guint stride = (cycles->len + MAX_CURVE_POINTS - 1) / MAX_CURVE_POINTS;

  for (guint n_phases = 1; n_phases <= GS_N_DIRECTIONS * GS_N_ROLES + 1; n_phases++)
    for (guint i = 0; i < cycles->len; i += stride)
      {
        GsBudget budget = gs_budget_start (cancellable);

        if (g_cancellable_set_error_if_cancelled (cancellable, error))
          return NULL;
        add_point (points, &site, &phasing, n_phases, g_array_index (cycles, GsMillis, i), &budget);
      }
  return g_cancellable_set_error_if_cancelled (cancellable, error) ? NULL : g_steal_pointer (&points);
}

/* The three objectives and the closest plan, each over all the cycles of a design. */
#include "solver/objectives.h"
#include "analysis/rating.h"
#include "solver/formulation.h"

/* Flow factors closer than this are the same reserve. */
#define SAME_FACTOR 1e-6
#define LEAST_FACTOR 1e-4
#define MAX_RESERVE_ROUNDS 40

GArray *
gs_design_cycles (const GsDesign *design)
{
  GArray *cycles = g_array_new (FALSE, FALSE, sizeof (GsMillis));

  for (guint n = 0; design->min_cycle_s + n * design->cycle_step_s <= design->max_cycle_s + GS_TIME_SLACK_S;
       n++)
    {
      double cycle_s = design->min_cycle_s + n * design->cycle_step_s;
      GsMillis cycle_ms = gs_millis (cycle_s);

      if (gs_design_is_on_grid (design, cycle_s))
        g_array_append_val (cycles, cycle_ms);
    }
  return cycles;
}

static guint
count_arrows (const GsPhasing *phasing, const GsTiming *timing)
{
  return gs_street_count_arrows (&phasing->streets[0], &timing->streets[0])
         + gs_street_count_arrows (&phasing->streets[1], &timing->streets[1]);
}

/* No plan has a shorter cycle than the MILP's, or fewer arrows at that cycle. */
typedef struct
{
  GsMilpStatus status;
  GsTiming timing;
  gboolean is_usable;
} Bound;

static Bound
solve_milp (const GsSite *site, const GsPhasing *phasing, GsBudget *budget)
{
  g_auto (GsFormulation) form = { 0 };
  GsLinearization linear;
  Bound bound = { 0 };

  gs_linearize_from_above (&linear, site, phasing);
  gs_formulation_init (&form, site, phasing, &linear);
  bound.status = gs_milp_solve (form.milp, budget);
  if (bound.status == GS_MILP_OPTIMAL)
    bound.is_usable = gs_formulation_read (&form, phasing, &bound.timing);
  return bound;
}

GsOutcome
gs_find_shortest_cycle (const GsSite *site, const GsPhasing *phasing, GsBudget *budget)
{
  g_autoptr (GArray) cycles = gs_design_cycles (&site->design);
  GsSearch search = { site, phasing, GS_GOAL_FEWEST_ARROWS, budget, TRUE };
  GsChoice best = { .cost = GS_COST_WITHIN_LIMITS };
  Bound bound = solve_milp (site, phasing, budget);

  if (bound.status == GS_MILP_INFEASIBLE)
    return (GsOutcome){ .is_proven = TRUE };

  for (guint i = 0; i < cycles->len && !gs_budget_is_spent (budget); i++)
    {
      GsMillis cycle_ms = g_array_index (cycles, GsMillis, i);
      gboolean is_at_bound = cycle_ms == bound.timing.cycle_ms;
      gboolean shorter_ones_fail = search.is_exact;

      if (cycle_ms < bound.timing.cycle_ms
          || !gs_search_cycle (&search, cycle_ms, is_at_bound && bound.is_usable ? &bound.timing : NULL,
                               &best))
        continue;

      GsTiming barest = is_at_bound ? bound.timing : gs_timing_shortest (phasing);
      gboolean has_fewest_arrows =
          search.is_exact || count_arrows (phasing, &best.timing) == count_arrows (phasing, &barest);

      return (GsOutcome){ TRUE, shorter_ones_fail && has_fewest_arrows, best.timing };
    }
  return (GsOutcome){ .is_proven = search.is_exact && !budget->is_spent };
}

static GsOutcome
find_least_delay (const GsSite *site, const GsPhasing *phasing, const GsOutcome *shortest, GsBudget *budget)
{
  g_autoptr (GArray) cycles = gs_design_cycles (&site->design);
  GsSearch search = { site, phasing, GS_GOAL_LEAST_DELAY, budget, shortest->is_proven };
  GsChoice best = { shortest->timing, gs_search_cost (&search, &shortest->timing) };

  for (guint i = 0; i < cycles->len && !gs_budget_is_spent (budget); i++)
    {
      GsMillis cycle_ms = g_array_index (cycles, GsMillis, i);

      if (cycle_ms >= shortest->timing.cycle_ms)
        gs_search_cycle (&search, cycle_ms, cycle_ms == shortest->timing.cycle_ms ? &shortest->timing : NULL,
                         &best);
    }
  return (GsOutcome){ TRUE, search.is_exact && !budget->is_spent, best.timing };
}

/* The best timing so far, with the site scaled to the flows that it can just carry. */
typedef struct
{
  const GsSite *site;
  GsSite scaled;
  GsSearch search;
  GsOutcome best;
  double factor;
} Reserve;

static void
scale (Reserve *reserve, double factor)
{
  reserve->scaled = *reserve->site;
  gs_site_scale_flows (&reserve->scaled, fmax (factor, LEAST_FACTOR));
}

static gboolean
adopt_if_better (Reserve *reserve, const GsTiming *timing)
{
  GsPlan plan;

  gs_timing_to_plan (reserve->search.phasing, timing, &plan);

  double factor = gs_value_or (gs_plan_flow_factor (reserve->site, &plan), 1);

  if (reserve->best.found && factor <= reserve->factor * (1 + SAME_FACTOR))
    return FALSE;
  reserve->best = (GsOutcome){ TRUE, FALSE, *timing };
  reserve->factor = factor;
  scale (reserve, factor);
  return TRUE;
}

/* Dinkelbach's method: a timing that stays under every limit at the scaled flows can carry more. */
static void
raise_reserve (Reserve *reserve, GsMillis cycle_ms)
{
  for (guint round = 0; round < MAX_RESERVE_ROUNDS; round++)
    {
      GsChoice better = { .cost = { .n_ratios = 1, .ratios = { 1 - SAME_FACTOR } } };

      if (!reserve->best.found)
        better.cost = GS_COST_ANY;
      if (!gs_search_cycle (&reserve->search, cycle_ms, NULL, &better)
          || !adopt_if_better (reserve, &better.timing))
        return;
    }
  reserve->search.is_exact = FALSE;
}

/* Among timings of the same reserve: the shortest cycle, then the fewest arrows. */
static void
break_ties (Reserve *reserve, const GArray *cycles)
{
  GsSearch search = reserve->search;
  GsChoice tie = { .cost = GS_COST_WITHIN_LIMITS };

  search.goal = GS_GOAL_FEWEST_ARROWS;
  scale (reserve, reserve->factor * (1 - SAME_FACTOR));
  for (guint i = 0; i < cycles->len; i++)
    {
      GsMillis cycle_ms = g_array_index (cycles, GsMillis, i);
      gboolean is_best = cycle_ms == reserve->best.timing.cycle_ms;

      /* An inexact search would cost much here, and find a tie only by luck. */
      if (cycle_ms > reserve->best.timing.cycle_ms || (!is_best && !reserve->search.is_exact))
        continue;
      if (gs_search_cycle (&search, cycle_ms, is_best ? &reserve->best.timing : NULL, &tie))
        {
          reserve->best.timing = tie.timing;
          return;
        }
    }
}

GsOutcome
gs_find_most_reserve (const GsSite *site, const GsPhasing *phasing, const GArray *cycles, GsBudget *budget)
{
  Reserve reserve = { .site = site, .scaled = *site };

  reserve.search = (GsSearch){ &reserve.scaled, phasing, GS_GOAL_BALANCE, budget, TRUE };
  /* Long cycles mostly carry the most, and a good start rules the others out quickly. */
  for (guint i = cycles->len; i > 0 && !gs_budget_is_spent (budget); i--)
    raise_reserve (&reserve, g_array_index (cycles, GsMillis, i - 1));
  if (reserve.best.found)
    break_ties (&reserve, cycles);
  reserve.best.is_proven = reserve.search.is_exact && !budget->is_spent;
  return reserve.best;
}

static gboolean
meets_limits (const GsSite *site, const GsPhasing *phasing, const GsTiming *timing)
{
  const GsSearch search = { site, phasing, GS_GOAL_FEWEST_ARROWS, NULL, FALSE };

  return gs_search_cost (&search, timing).excess == 0;
}

GsOutcome
gs_pursue_objective (const GsSite *site, const GsPhasing *phasing, const GsOutcome *shortest,
                     GsBudget *budget)
{
  if (site->design.objective == GS_OBJECTIVE_SHORTEST_CYCLE || gs_site_total_flow_vph (site) <= 0)
    return *shortest;
  if (site->design.objective == GS_OBJECTIVE_LEAST_DELAY)
    return find_least_delay (site, phasing, shortest, budget);

  g_autoptr (GArray) cycles = gs_design_cycles (&site->design);
  GsOutcome most = gs_find_most_reserve (site, phasing, cycles, budget);

  return most.found && meets_limits (site, phasing, &most.timing)
             ? most
             : (GsOutcome){ TRUE, FALSE, shortest->timing };
}

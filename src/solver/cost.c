/* What the searches minimize. */
#include "solver/cost.h"
#include "analysis/delay.h"
#include "analysis/rating.h"

/* Smaller differences are the error of arithmetic, and must not break a tie. */
#define SAME_RATIO 1e-9
#define SAME_TOTAL 1e-6

gboolean
gs_cost_is_below (const GsCost *a, const GsCost *b)
{
  if ((a->excess > 0) != (b->excess > 0) || fabs (a->excess - b->excess) > SAME_RATIO)
    return a->excess < b->excess;
  if (fabs (a->total - b->total) > SAME_TOTAL)
    return a->total < b->total;
  for (guint i = 0; i < b->n_ratios; i++)
    {
      double ratio = i < a->n_ratios ? a->ratios[i] : 0;

      if (fabs (ratio - b->ratios[i]) > SAME_RATIO)
        return ratio < b->ratios[i];
    }
  return FALSE;
}

static void
add_ratio (GsCost *cost, double ratio)
{
  guint i = cost->n_ratios++;

  for (; i > 0 && cost->ratios[i - 1] < ratio; i--)
    cost->ratios[i] = cost->ratios[i - 1];
  cost->ratios[i] = ratio;
}

GsCost
gs_cost_sum (const GsCost *a, const GsCost *b)
{
  GsCost sum = *a;

  sum.excess += b->excess;
  sum.total += b->total;
  for (guint i = 0; i < b->n_ratios; i++)
    add_ratio (&sum, b->ratios[i]);
  return sum;
}

gboolean
gs_cost_sum_is_below (const GsCost *a, const GsCost *b, const GsCost *limit)
{
  GsCost sum = gs_cost_sum (a, b);

  return gs_cost_is_below (&sum, limit);
}

GsCost
gs_cost_of_arrows (GsGoal goal, guint n_arrows)
{
  return (GsCost){ .total = goal == GS_GOAL_FEWEST_ARROWS ? n_arrows : 0 };
}

GsCost
gs_cost_of_load (GsGoal goal, const GsApproachLoad *load, guint first)
{
  GsCost cost = { 0 };
  double worst[2] = { 0, 0 };

  for (const GsGroupLoad *group = load->groups + first; group < load->groups + load->n_groups; group++)
    {
      const GsLaneGroup *lanes = group->group;
      GsDischarge discharge;

      gs_discharge (load, group, 1, &discharge);

      double vc = gs_discharge_vc (&discharge);

      if (goal != GS_GOAL_BALANCE && vc > lanes->max_vc + GS_VC_SLACK)
        cost.excess += vc / lanes->max_vc - 1;
      if (goal == GS_GOAL_LEAST_DELAY && vc > 0)
        cost.total += discharge.flow_vph * gs_control_delay_s (&discharge, load->cycle_s);
      /* No split can help a free right. */
      else if (!lanes->is_free)
        worst[lanes->use == GS_USE_L] = MAX (worst[lanes->use == GS_USE_L], vc / lanes->max_vc);
    }
  for (guint i = 0; i < G_N_ELEMENTS (worst); i++)
    if (worst[i] > 0)
      add_ratio (&cost, worst[i]);
  return cost;
}

GsCost
gs_cost_of_street (GsGoal goal, const GsSite *site, GsStreet street, const GsGreens *greens)
{
  GsApproachLoad loads[2];

  gs_load_street (loads, site, street, greens);

  GsCost first = gs_cost_of_load (goal, &loads[0], 0);
  GsCost second = gs_cost_of_load (goal, &loads[1], 0);

  return gs_cost_sum (&first, &second);
}

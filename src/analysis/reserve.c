/* How much traffic can grow under a fixed plan. */
#include "analysis/load.h"
#include "analysis/rating.h"

#define LEAST_FACTOR 1e-6
#define FACTOR_PRECISION 1e-7

/* The highest v/c against its limit, with all flows multiplied by `factor`. */
static double
worst_ratio (const GsSite *site, const GsGreens *greens, double factor)
{
  GsSite scaled = *site;
  double worst = 0;

  gs_site_scale_flows (&scaled, factor);
  for (GsStreet street = GS_EAST_WEST; street < GS_N_STREETS; street++)
    {
      GsApproachLoad loads[2];

      gs_load_street (loads, &scaled, street, greens);
      for (const GsApproachLoad *load = loads; load < loads + 2; load++)
        for (const GsGroupLoad *group = load->groups; group < load->groups + load->n_groups; group++)
          {
            GsDischarge discharge;

            gs_discharge (load, group, 1, &discharge);
            worst = fmax (worst, gs_discharge_vc (&discharge) / group->group->max_vc);
          }
    }
  return worst;
}

/* v/c grows at least in step with the flows, so factor / ratio lies across the root from the factor.
 * On logarithmic scales the curve is nearly straight, and regula falsi closes in fast. */
static double
solve_flow_factor (const GsSite *site, const GsGreens *greens)
{
  double low = NAN;
  double high = NAN;
  double low_gap = 0;
  double high_gap = 0;
  double next = 0;
  int last_side = 0;

  for (guint step = 0; step < 60 && next > log (LEAST_FACTOR); step++)
    {
      double gap = log (fmax (worst_ratio (site, greens, exp (next)), 1e-300));

      if (fabs (gap) < GS_VC_SLACK)
        return exp (next);
      if (gap < 0)
        {
          high_gap /= last_side < 0 ? 2 : 1;
          low = next;
          low_gap = gap;
        }
      else
        {
          low_gap /= last_side > 0 ? 2 : 1;
          high = next;
          high_gap = gap;
        }
      last_side = gap < 0 ? -1 : 1;
      if (high - low < FACTOR_PRECISION)
        break;
      next = isnan (high - low) ? next - CLAMP (gap, -30, 2)
                                : (low * high_gap - high * low_gap) / (high_gap - low_gap);
    }
  return isnan (low) ? 0 : exp (low);
}

double
gs_plan_flow_factor (const GsSite *site, const GsPlan *plan)
{
  GsGreens greens;

  if (gs_site_total_flow_vph (site) <= 0)
    return GS_UNSET;
  gs_greens_init (&greens, plan);
  return solve_flow_factor (site, &greens);
}

double
gs_reserve_years (double reserve_percent, double growth_rate_percent)
{
  if (!(reserve_percent >= 0 && growth_rate_percent > 0))
    return GS_UNSET;
  return log1p (reserve_percent / 100) / log1p (growth_rate_percent / 100);
}

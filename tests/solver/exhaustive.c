/* Tries every plan of a site in whole seconds. */
#include "exhaustive.h"
#include "analysis/delay.h"

typedef struct
{
  const GsSite *site;
  GsMeasure measure;
  GsDirection first;
  int cycle_s;
  int barrier_s;
} Street;

static GsMovementSet
bit_if_signaled (const GsSite *site, GsDirection d, GsTurn turn)
{
  return gs_site_signals (site, d, turn) ? GS_BIT (gs_movement (d, turn)) : 0;
}

static gboolean
has_arrow_phase (const GsSite *site, GsDirection d)
{
  GsTreatment treatment = site->approaches[d].treatment;

  return treatment != GS_TREATMENT_PERMITTED && treatment != GS_TREATMENT_SPLIT
         && gs_site_faces_traffic (site, d);
}

/* These return FALSE if the phase is shorter than its minimum. */
static gboolean
add_phase (GsPlan *plan, GsPhase phase, const GsPhaseTimes *times, int begin_s, int end_s)
{
  phase.start_s = begin_s;
  phase.yellow_s = times->yellow_s;
  phase.red_s = times->red_s;
  phase.green_s = end_s - begin_s - phase.yellow_s - phase.red_s;
  plan->phases[plan->n_phases++] = phase;
  return phase.green_s >= times->min_green_s - 1e-9;
}

static gboolean
add_main (GsPlan *plan, const GsSite *site, GsDirection d, int begin_s, int end_s)
{
  const GsSiteApproach *own = &site->approaches[d];
  const GsSiteApproach *other = &site->approaches[gs_opposite (d)];
  const GsCrosswalkTimes *crosswalk = &site->approaches[gs_parallel_crosswalk (d)].crosswalk;
  GsMovementSet left = bit_if_signaled (site, d, GS_LEFT);
  GsPhase phase = { .protected_movements = bit_if_signaled (site, d, GS_THROUGH),
                    .permitted_movements = bit_if_signaled (site, d, GS_RIGHT) };

  if (own->treatment != GS_TREATMENT_PROTECTED && own->treatment != GS_TREATMENT_SPLIT)
    phase.permitted_movements |= own->flashing_yellow_arrow ? 0 : left;
  else if (!has_arrow_phase (site, d))
    phase.protected_movements |= left;
  if (other->flashing_yellow_arrow && other->treatment != GS_TREATMENT_PROTECTED
      && other->treatment != GS_TREATMENT_SPLIT)
    phase.permitted_movements |= bit_if_signaled (site, gs_opposite (d), GS_LEFT);
  if (crosswalk->present)
    {
      phase.crosswalks = GS_BIT (gs_parallel_crosswalk (d));
      phase.walk_s = crosswalk->walk_s;
      phase.flashing_dont_walk_s = crosswalk->flashing_dont_walk_s;
    }
  if (gs_phase_movements (&phase) == 0 && !crosswalk->present)
    return TRUE;
  return add_phase (plan, phase, &own->phases[GS_ROLE_THROUGH], begin_s, end_s)
         && (!crosswalk->present || end_s - begin_s >= crosswalk->min_split_s - 1e-9);
}

static gboolean
add_arrow (GsPlan *plan, const GsSite *site, GsDirection d, int split_s)
{
  if (split_s == 0)
    return !has_arrow_phase (site, d) || site->approaches[d].treatment == GS_TREATMENT_AUTO;
  return has_arrow_phase (site, d)
         && add_phase (plan, (GsPhase){ .protected_movements = bit_if_signaled (site, d, GS_LEFT) },
                       &site->approaches[d].phases[GS_ROLE_LEFT], 0, split_s);
}

static gboolean
build (const Street *street, int first_s, int second_s, GsPlan *plan)
{
  const GsSite *site = street->site;
  GsDirection a = street->first;
  GsDirection b = gs_opposite (a);
  gboolean is_single = site->design.rings == GS_RINGS_SINGLE;

  plan->cycle_s = street->cycle_s;
  plan->n_phases = 0;
  if (site->approaches[a].treatment == GS_TREATMENT_SPLIT)
    return second_s == 0 && add_main (plan, site, a, 0, first_s)
           && add_main (plan, site, b, first_s, street->barrier_s);
  if (is_single && first_s != second_s && has_arrow_phase (site, a) && has_arrow_phase (site, b))
    return FALSE;
  return add_arrow (plan, site, a, first_s) && add_arrow (plan, site, b, second_s)
         && add_main (plan, site, a, is_single ? MAX (first_s, second_s) : second_s, street->barrier_s)
         && add_main (plan, site, b, is_single ? MAX (first_s, second_s) : first_s, street->barrier_s);
}

static double
judge (const Street *street, const GsPlan *plan, int n_arrows)
{
  GsApproachLoad loads[2];
  GsGreens greens;
  double delay_veh_s = 0;
  double worst = 0;

  gs_greens_init (&greens, plan);
  gs_load_street (loads, street->site, gs_street_of (street->first), &greens);
  for (const GsApproachLoad *load = loads; load < loads + 2; load++)
    for (const GsGroupLoad *group = load->groups; group < load->groups + load->n_groups; group++)
      {
        GsDischarge discharge;

        gs_discharge (load, group, 1, &discharge);
        worst = fmax (worst, gs_discharge_vc (&discharge) / group->group->max_vc);
        if (street->measure == GS_MEASURE_DELAY)
          delay_veh_s += discharge.flow_vph * gs_control_delay_s (&discharge, plan->cycle_s);
      }
  if (street->measure == GS_MEASURE_RATIO)
    return worst;
  if (worst > 1 + 1e-9)
    return INFINITY;
  return street->measure == GS_MEASURE_ARROWS ? n_arrows
                                              : delay_veh_s / gs_site_total_flow_vph (street->site);
}

static double
exhaust_barrier (const Street *street)
{
  gboolean is_split = street->site->approaches[street->first].treatment == GS_TREATMENT_SPLIT;
  double least = INFINITY;
  GsPlan plan;

  for (int first_s = 0; first_s <= street->barrier_s; first_s++)
    for (int second_s = 0; second_s <= street->barrier_s; second_s++)
      {
        int n_arrows = is_split ? 0 : (first_s > 0) + (second_s > 0);

        if ((street->measure != GS_MEASURE_ARROWS || n_arrows < least)
            && build (street, first_s, second_s, &plan))
          least = fmin (least, judge (street, &plan, n_arrows));
      }
  return least;
}

double
gs_test_exhaust_cycle (const GsSite *site, int cycle_s, GsMeasure measure)
{
  double least = INFINITY;

  for (int barrier_s = 0; barrier_s <= cycle_s; barrier_s++)
    {
      /* The street with the shorter barrier is the quicker to rule out. */
      GsDirection first = 2 * barrier_s < cycle_s ? GS_EB : GS_NB;
      Street shorter = { site, measure, first, cycle_s, MIN (barrier_s, cycle_s - barrier_s) };
      Street longer = { site, measure, GS_NB - first, cycle_s, MAX (barrier_s, cycle_s - barrier_s) };
      double part = exhaust_barrier (&shorter);

      if (part < least)
        least = fmin (least, measure == GS_MEASURE_RATIO ? fmax (part, exhaust_barrier (&longer))
                                                         : part + exhaust_barrier (&longer));
    }
  return least;
}

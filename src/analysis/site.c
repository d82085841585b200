/* Working a scenario up into a site: its flows and what follows from them. */
#include "analysis/site-parts.h"

#include <string.h>

/* HCM gap acceptance for a permitted left. */
#define CRITICAL_HEADWAY_S 4.5
#define FOLLOW_UP_HEADWAY_S 2.5
#define LEAST_OPPOSING_VPH 0.1

/* The flow in a lane at which a driver is surest to change lanes around a turning vehicle. */
#define LANE_CHANGE_PEAK_VPH 486.5

gboolean
gs_site_carries_crosswalk (const GsSite *site, GsDirection direction)
{
  return site->approaches[gs_parallel_crosswalk (direction)].crosswalk.present
         && !site->design.exclusive_pedestrian_phase;
}

gboolean
gs_site_faces_traffic (const GsSite *site, GsDirection direction)
{
  return site->approaches[direction].is_opposed || gs_site_carries_crosswalk (site, gs_opposite (direction));
}

gboolean
gs_site_can_be_trapped (const GsSite *site, GsDirection direction)
{
  const GsSiteApproach *approach = &site->approaches[direction];

  return approach->is_opposed && !approach->flashing_yellow_arrow
         && approach->treatment != GS_TREATMENT_PROTECTED && approach->treatment != GS_TREATMENT_SPLIT;
}

static gboolean
has_exclusive_lane (const GsSite *site, GsDirection direction, GsTurn turn)
{
  const GsSiteApproach *approach = &site->approaches[direction];

  for (guint i = 0; i < approach->n_groups; i++)
    if (site->groups[approach->first_group + i].use == GS_BIT (turn))
      return TRUE;
  return FALSE;
}

static double
opposing_flow_vph (const GsSite *site, GsDirection direction)
{
  GsDirection opposite = gs_opposite (direction);
  gboolean rights_oppose =
      gs_site_signals (site, opposite, GS_RIGHT)
      && !(site->design.ignore_exclusive_rights && has_exclusive_lane (site, opposite, GS_RIGHT));

  return site->flow_vph[gs_movement (opposite, GS_THROUGH)]
         + (rights_oppose ? site->flow_vph[gs_movement (opposite, GS_RIGHT)] : 0);
}

static double
gap_flow_vph (double opposing_vph)
{
  double flow_vph = fmax (opposing_vph, LEAST_OPPOSING_VPH);

  return flow_vph * exp (-CRITICAL_HEADWAY_S * flow_vph / 3600)
         / -expm1 (-FOLLOW_UP_HEADWAY_S * flow_vph / 3600);
}

static double
lane_change_odds (const GsSite *site, GsDirection direction)
{
  guint n_lanes = site->approaches[direction].n_turning[GS_THROUGH];
  double flow_vph = site->flow_vph[gs_movement (direction, GS_THROUGH)];

  /* Where all traffic turns, nobody is held up by a turn and drivers simply take the shorter queue. */
  if (n_lanes == 0)
    return 1;

  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    if (turn != GS_THROUGH && !has_exclusive_lane (site, direction, turn))
      flow_vph += site->flow_vph[gs_movement (direction, turn)];

  double off_peak = flow_vph / n_lanes / LANE_CHANGE_PEAK_VPH - 1;

  return fmax (1 - off_peak * off_peak, 0);
}

static void
follow_flows (GsSite *site)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsSiteApproach *approach = &site->approaches[d];

      approach->opposing_vph = opposing_flow_vph (site, d);
      approach->gap_flow_vph = gap_flow_vph (approach->opposing_vph);
      approach->lane_change_odds = lane_change_odds (site, d);
    }
}

static double
adjusted_flow_vph (const GsSite *site, const GsScenario *scenario, GsMovement movement)
{
  GsDirection direction = gs_movement_direction (movement);
  double volume_vph = gs_scenario_volume_vph (scenario, movement);

  /* An overlap serves the same vehicles that would turn on red. */
  if (gs_movement_turn (movement) == GS_RIGHT && gs_site_signals (site, direction, GS_RIGHT)
      && !site->approaches[direction].has_overlap)
    volume_vph = fmax (volume_vph - scenario->rights_on_red_vph[direction], 0);
  return volume_vph * gs_scenario_growth_factor (scenario, movement) / gs_scenario_phf (scenario, movement);
}

static void
copy_approach (GsSiteApproach *approach, const GsApproach *given, const GsScenario *scenario, GsDirection d)
{
  approach->speed_mph = given->speed_mph;
  approach->is_implied = given->present && given->implied;
  approach->has_u_turns = scenario->u_turns_vph[d] > 0;
  approach->has_excess_on_red =
      given->present
      && scenario->rights_on_red_vph[d] > scenario->flows[gs_movement (d, GS_RIGHT)].volume_vph;
  approach->pedestrians_per_h = given->present ? scenario->pedestrians_per_h[d] : 0;
  approach->bicycles_per_h = given->present ? scenario->bicycles_per_h[d] : 0;
  approach->crosswalk.present = given->present && given->crosswalk.present;
  memcpy (approach->lost_time_adjust_s, given->lost_time_adjust_s, sizeof approach->lost_time_adjust_s);
  memcpy (approach->locked_split_s, scenario->locked_split_s[d], sizeof approach->locked_split_s);
}

void
gs_site_init (GsSite *site, const GsIntersection *intersection, const GsDesign *design,
              const GsScenario *scenario)
{
  memset (site, 0, sizeof *site);
  site->design = *design;
  if (gs_is_set (scenario->fixed_cycle_s))
    site->design.min_cycle_s = site->design.max_cycle_s = scenario->fixed_cycle_s;
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    copy_approach (&site->approaches[d], &intersection->approaches[d], scenario, d);

  gs_site_form_groups (site, intersection, scenario);
  gs_site_settle_treatments (site, intersection);
  gs_site_time_intervals (site, intersection);
  gs_site_number_phases (site, intersection);

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    site->flow_vph[m] = adjusted_flow_vph (site, scenario, m);
  follow_flows (site);
}

void
gs_site_scale_flows (GsSite *site, double factor)
{
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    site->flow_vph[m] *= factor;
  follow_flows (site);
}

double
gs_site_total_flow_vph (const GsSite *site)
{
  double total_vph = 0;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    total_vph += site->flow_vph[m];
  return total_vph;
}

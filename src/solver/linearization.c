/* Capacity as a linear function of the greens. The rates are read off the evaluator, so that no
 * capacity formula is written twice. */
#include "solver/linearization.h"
#include "analysis/load.h"
#include "solver/street.h"

/* Added to each barrier of the timing that the bound is read from, so that every green is long. */
#define AMPLE_MS 60000

static GsCapacityRow *
add_row (GsLinearization *linear, const GsSite *site, const GsLaneGroup *group, double flow_vph)
{
  GsCapacityRow *row = &linear->rows[linear->n_rows++];

  *row = (GsCapacityRow){
    .direction = group->direction,
    .flow_vph = flow_vph,
    .max_vc = group->max_vc,
    .lost_s = site->approaches[group->direction].lost_time_adjust_s[gs_leading_turn (group->use)]
  };
  g_strlcpy (row->name, group->name, sizeof row->name);
  return row;
}

static double
rate_vph (double capacity_vph, double cycle_s, double green_s, double fallback_vph)
{
  return green_s > 0 ? capacity_vph * cycle_s / green_s : fallback_vph;
}

static void
read_left (GsCapacityRow *row, const GsApproachLoad *load, const GsDischarge *discharge,
           const GsStreetPhasing *street)
{
  double saturation_vph = gs_unopposed_saturation_vph (load, &load->groups[0]);
  double arrow_vph =
      rate_vph (discharge->protected_vph, load->cycle_s, discharge->protected_green_s, saturation_vph);
  guint side = load->direction % 2;

  if (street->mains[side].phase.protected_movements & load->groups[0].group->movements)
    row->main_vph = arrow_vph;
  else if (street->arrows[side].presence != GS_RUNS_NEVER)
    row->arrow_vph = arrow_vph;

  if (gs_is_set (discharge->permitted_saturation_vph))
    {
      row->filter_vph = discharge->permitted_saturation_vph;
      row->sneakers_veh = discharge->clearance_vph * load->cycle_s / 3600;
      row->opposing_flow_ratio = load->opposition.flow_ratio;
    }
  else if (discharge->permitted_vph > 0)
    row->main_vph = saturation_vph;
}

static void
read_group (GsLinearization *linear, const GsApproachLoad *load, const GsGroupLoad *group,
            const GsStreetPhasing *street)
{
  GsDischarge discharge;

  gs_discharge (load, group, 1, &discharge);
  if (discharge.flow_vph <= 0)
    return;

  GsCapacityRow *row = add_row (linear, load->site, group->group, discharge.flow_vph);
  double lane_green_s = discharge.green_s;

  /* A shared lane's capacity is spread over all of its circular green, whatever part of it is usable. */
  if (group->group->use != GS_USE_L && group->flow_vph[GS_LEFT] > 0)
    lane_green_s = load->lane_green_s;

  if (group->group->use == GS_USE_L)
    read_left (row, load, &discharge, street);
  else if (group->group->is_free)
    row->free_vph = discharge.capacity_vph;
  else
    row->main_vph = rate_vph (discharge.capacity_vph, load->cycle_s, lane_green_s, 0);
  if (group->group->use == GS_USE_R && load->site->approaches[load->direction].has_overlap)
    row->overlap_vph = row->main_vph;
}

/* Whether an approach's flow spreads over its lanes alike under every timing, pedestrians aside. */
static gboolean
has_fixed_lane_flows (const GsSite *site, const GsStreetPhasing *street, GsDirection direction)
{
  const GsSiteApproach *approach = &site->approaches[direction];
  const GsLaneGroup *groups = &site->groups[approach->first_group];

  if (approach->shares_left && gs_left_depends_on_others (site, street, direction % 2))
    return FALSE;
  for (guint i = 1; i < approach->n_groups; i++)
    if ((groups[i - 1].use & groups[i].use)
        && ((approach->has_overlap && groups[i].use == GS_USE_R)
            || approach->lost_time_adjust_s[gs_leading_turn (groups[i - 1].use)]
                   != approach->lost_time_adjust_s[gs_leading_turn (groups[i].use)]))
      return FALSE;
  return TRUE;
}

static gboolean
stands_alone (const GsSite *site, const GsLaneGroup *group)
{
  GsTurn turn = gs_leading_turn (group->use);

  return group->use == GS_BIT (turn) && turn != GS_THROUGH
         && site->approaches[group->direction].n_turning[turn] == group->n_lanes;
}

/* However drivers choose lanes, the through and shared lanes carry what has no lane of its own, and
 * move no faster than if nobody in them turned. */
static void
bound_shared_lanes (GsLinearization *linear, const GsSite *site, GsDirection direction)
{
  const GsSiteApproach *approach = &site->approaches[direction];
  GsCapacityRow row = { .direction = direction, .lost_s = INFINITY };
  guint confined = GS_USE_LTR;

  for (guint i = 0; i < approach->n_groups; i++)
    {
      const GsLaneGroup *group = &site->groups[approach->first_group + i];

      if (group->use == GS_USE_L || group->use == GS_USE_R)
        {
          confined &= ~(guint) group->use;
          continue;
        }
      row.main_vph +=
          group->estimated_vph + group->given_vph * (group->use & GS_USE_L ? GS_LEFT_EQUIVALENT : 1);
      row.sneakers_veh += group->use & GS_USE_L ? site->design.sneakers : 0;
      row.max_vc = fmax (row.max_vc, group->max_vc);
      row.lost_s = fmin (row.lost_s, approach->lost_time_adjust_s[gs_leading_turn (group->use)]);
    }
  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    if (confined & GS_BIT (turn))
      row.flow_vph += site->flow_vph[gs_movement (direction, turn)];
  g_snprintf (row.name, sizeof row.name, "%s_shared", gs_direction_code (direction));
  if (row.flow_vph > 0)
    linear->rows[linear->n_rows++] = row;
}

/* Pedestrians can push the throughs out of a shared lane, so only the lightest queue is certain. */
static double
least_flow_ratio (const GsApproachLoad *load)
{
  double least = INFINITY;

  for (const GsGroupLoad *group = load->groups; group < load->groups + load->n_groups; group++)
    if (group->flow_vph[GS_THROUGH] > 0)
      least = fmin (least, (group->flow_vph[GS_THROUGH] + group->flow_vph[GS_RIGHT])
                               / gs_unopposed_saturation_vph (load, group));
  return isinf (least) ? 0 : least;
}

static void
load_at (GsApproachLoad loads[GS_N_DIRECTIONS], const GsSite *site, const GsPhasing *phasing,
         const GsTiming *timing)
{
  GsGreens greens;
  GsPlan plan;

  gs_timing_to_plan (phasing, timing, &plan);
  gs_greens_init (&greens, &plan);
  gs_load_street (&loads[GS_EB], site, GS_EAST_WEST, &greens);
  gs_load_street (&loads[GS_NB], site, GS_NORTH_SOUTH, &greens);
}

static GsTiming
ample_timing (const GsPhasing *phasing)
{
  GsTiming timing = gs_timing_shortest (phasing);

  for (GsStreet s = GS_EAST_WEST; s < GS_N_STREETS; s++)
    {
      GsStreetTiming *street = &timing.streets[s];

      street->barrier_ms += 2 * AMPLE_MS;
      timing.cycle_ms += 2 * AMPLE_MS;
      for (guint side = 0; side < 2; side++)
        street->arrow_ms[side] += street->arrow_ms[side] > 0 ? AMPLE_MS : 0;
    }
  return timing;
}

void
gs_linearize_from_above (GsLinearization *linear, const GsSite *site, const GsPhasing *phasing)
{
  GsTiming timing = ample_timing (phasing);
  GsApproachLoad loads[GS_N_DIRECTIONS];
  GsSite unhindered = *site;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    unhindered.approaches[d].pedestrians_per_h = unhindered.approaches[d].bicycles_per_h = 0;
  load_at (loads, &unhindered, phasing, &timing);

  linear->n_rows = 0;
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      const GsStreetPhasing *street = &phasing->streets[gs_street_of (d)];
      GsDirection opposite = gs_opposite (d);
      gboolean is_fixed = has_fixed_lane_flows (site, street, d);

      if (!has_fixed_lane_flows (site, street, opposite))
        loads[d].opposition.flow_ratio = 0;
      else if (site->approaches[gs_parallel_crosswalk (opposite)].pedestrians_per_h
                   + site->approaches[opposite].bicycles_per_h
               > 0)
        loads[d].opposition.flow_ratio = least_flow_ratio (&loads[opposite]);

      for (const GsGroupLoad *group = loads[d].groups; group < loads[d].groups + loads[d].n_groups; group++)
        if (is_fixed || stands_alone (site, group->group))
          read_group (linear, &loads[d], group, street);
      if (!is_fixed)
        bound_shared_lanes (linear, site, d);
    }
}

void
gs_linearize_at (GsLinearization *linear, const GsSite *site, const GsPhasing *phasing,
                 const GsTiming *timing)
{
  GsApproachLoad loads[GS_N_DIRECTIONS];

  load_at (loads, site, phasing, timing);
  linear->n_rows = 0;
  for (const GsApproachLoad *load = loads; load < loads + GS_N_DIRECTIONS; load++)
    for (const GsGroupLoad *group = load->groups; group < load->groups + load->n_groups; group++)
      read_group (linear, load, group, &phasing->streets[gs_street_of (load->direction)]);

  /* Sneakers let a shared lane meet its limit with a queue that never clears, and then no left filters. */
  for (GsCapacityRow *row = linear->rows; row < linear->rows + linear->n_rows; row++)
    if (row->opposing_flow_ratio * loads[row->direction].cycle_s
            > loads[gs_opposite (row->direction)].lane_green_s
        && site->approaches[gs_opposite (row->direction)].shares_left)
      row->filter_vph = 0;
}

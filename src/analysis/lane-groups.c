/* Lane groups and their saturation flows (HCM 7, chapter 19). */
#include "analysis/site-parts.h"

/* The HCM's 10 ft, taken as 3.0 m so that a 3.0 m lane is not narrow. */
#define NARROW_LANE_FT (3.0 / GS_METERS_PER_FOOT - 1e-6)
#define WIDE_LANE_FT (12.9 + 1e-6)
#define MAX_HEAVY_PERCENT 50.0
#define MIN_GRADE_PERCENT (-4.0)
#define MAX_GRADE_PERCENT 10.0
#define LEAST_FACTOR 0.05

static double
width_factor (double width_ft)
{
  if (width_ft < NARROW_LANE_FT)
    return 0.96;
  return width_ft > WIDE_LANE_FT ? 1.04 : 1;
}

static double
heavy_and_grade_factor (double heavy_percent, double grade_percent)
{
  double heavy = fmin (heavy_percent, MAX_HEAVY_PERCENT);
  double grade = CLAMP (grade_percent, MIN_GRADE_PERCENT, MAX_GRADE_PERCENT);

  return grade < 0 ? 1 - 0.0079 * heavy - 0.0207 * grade : 1 - 0.0078 * heavy - 0.0031 * grade * grade;
}

static double
utilization_factor (const GsLaneGroup *group)
{
  if (group->n_lanes == 1)
    return 1;
  if (group->use == GS_USE_T)
    return group->n_lanes == 2 ? 0.952 : 0.908;
  return group->use == GS_USE_L ? 0.971 : 0.885;
}

/* Weighted by volume; without any, the movements count alike. */
static double
heavy_percent (const GsLaneGroup *group, const GsScenario *scenario)
{
  double weighted = 0;
  double weights = 0;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (group->movements & GS_BIT (m))
      {
        double weight = fmax (gs_scenario_volume_vph (scenario, m), 1e-12);

        weighted += weight * gs_scenario_heavy_percent (scenario, m);
        weights += weight;
      }
  return weighted / weights;
}

static GsSaturationFactors
group_factors (const GsLaneGroup *group, const GsIntersection *intersection)
{
  const GsApproach *approach = &intersection->approaches[group->direction];
  gboolean is_at_curb = group->first_lane + group->n_lanes == approach->n_lanes;
  double n = group->n_lanes;
  GsSaturationFactors factors = {
    .heavy_and_grade = heavy_and_grade_factor (group->heavy_percent, approach->grade_percent),
    .parking = 1,
    .buses = is_at_curb ? fmax ((n - approach->buses_per_h / 250) / n, LEAST_FACTOR) : 1,
    .area = intersection->central_business_district ? 0.9 : 1,
    .utilization = utilization_factor (group),
  };

  if (is_at_curb && gs_is_set (approach->parking_maneuvers_per_h))
    factors.parking = fmax ((n - 0.1 - approach->parking_maneuvers_per_h / 200) / n, LEAST_FACTOR);
  return factors;
}

static void
estimate_saturation (GsLaneGroup *group, const GsIntersection *intersection)
{
  GsSaturationFactors factors = group_factors (group, intersection);
  double shared_factor =
      factors.heavy_and_grade * factors.parking * factors.buses * factors.area * factors.utilization;

  for (guint i = 0; i < group->n_lanes; i++)
    {
      const GsLane *lane = &intersection->approaches[group->direction].lanes[group->first_lane + i];
      double base_vph = gs_value_or (lane->base_saturation_vph, intersection->base_saturation_vph);

      factors.base_vph += base_vph / group->n_lanes;
      factors.width += width_factor (lane->width_ft) / group->n_lanes;
      /* One full lane leaves the sum unset: the group then has no end to overflow. */
      group->storage_ft += lane->storage_ft / group->n_lanes;
      if (gs_is_set (lane->saturation_vph))
        {
          group->n_given++;
          group->given_vph += lane->saturation_vph;
        }
      else
        group->estimated_vph += base_vph * width_factor (lane->width_ft) * shared_factor;
    }
  group->factors = factors;
}

static void
describe_group (GsLaneGroup *group, const GsSite *site, const GsIntersection *intersection,
                const GsScenario *scenario)
{
  const GsApproach *approach = &intersection->approaches[group->direction];
  GsRole role = (group->use & GS_USE_LT) == GS_USE_L ? GS_ROLE_LEFT : GS_ROLE_THROUGH;

  group->movements = (GsMovementSet) group->use << gs_movement (group->direction, GS_LEFT);
  g_snprintf (group->name, sizeof group->name, "%s%s", gs_direction_code (group->direction),
              gs_lane_use_code (group->use));
  group->is_free = group->use == GS_USE_R && approach->right_turn == GS_RIGHT_FREE;
  group->heavy_percent = heavy_percent (group, scenario);
  group->max_vc = gs_value_or (approach->phases[role].max_vc, site->design.max_vc[role]);
  estimate_saturation (group, intersection);
}

/* A lane's arrows less those that lead nowhere, or that a free right lane beside it takes over. */
static GsLaneUse
served_use (const GsSite *site, const GsIntersection *intersection, GsDirection direction, GsLaneUse use)
{
  guint served = use;

  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    if (gs_intersection_exit_lanes (intersection, gs_exit_leg (gs_movement (direction, turn))) == 0
        && !(turn == GS_LEFT && site->approaches[direction].has_u_turns))
      served &= ~GS_BIT (turn);
  if (intersection->approaches[direction].right_turn == GS_RIGHT_FREE && use != GS_USE_R)
    served &= ~GS_BIT (GS_RIGHT);
  return served != 0 ? (GsLaneUse) served : use;
}

static gboolean
is_exclusive (GsLaneUse use)
{
  return use == GS_USE_L || use == GS_USE_T || use == GS_USE_R;
}

static void
gather_lanes (GsSite *site, const GsIntersection *intersection, GsDirection direction)
{
  const GsApproach *given = &intersection->approaches[direction];
  GsSiteApproach *approach = &site->approaches[direction];

  approach->first_group = site->n_groups;
  for (guint i = 0; given->present && i < given->n_lanes; i++)
    {
      GsLaneUse use = served_use (site, intersection, direction, given->lanes[i].use);

      if (i == 0 || !is_exclusive (use) || site->groups[site->n_groups - 1].use != use)
        {
          g_assert (approach->n_groups < GS_MAX_APPROACH_GROUPS);
          site->groups[site->n_groups++] =
              (GsLaneGroup){ .direction = direction, .use = use, .first_lane = i };
          approach->n_groups++;
        }
      site->groups[site->n_groups - 1].n_lanes++;
    }
}

static void
note_group (GsSiteApproach *approach, const GsLaneGroup *group, double grade_percent)
{
  if (!group->is_free)
    approach->turns |= group->use;
  approach->shares_left |= (group->use & GS_USE_L) && group->use != GS_USE_L;
  approach->is_extrapolated |= group->n_given < group->n_lanes
                               && (group->heavy_percent > MAX_HEAVY_PERCENT + 1e-9
                                   || grade_percent < MIN_GRADE_PERCENT || grade_percent > MAX_GRADE_PERCENT);
  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    if (group->use & GS_BIT (turn))
      approach->n_turning[turn] += group->n_lanes;
}

void
gs_site_form_groups (GsSite *site, const GsIntersection *intersection, const GsScenario *scenario)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    gather_lanes (site, intersection, d);

  for (GsLaneGroup *group = site->groups; group < site->groups + site->n_groups; group++)
    {
      describe_group (group, site, intersection, scenario);
      note_group (&site->approaches[group->direction], group,
                  intersection->approaches[group->direction].grade_percent);
    }

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsSiteApproach *approach = &site->approaches[d];

      approach->is_opposed =
          (approach->turns & GS_USE_L) && (site->approaches[gs_opposite (d)].turns & GS_USE_TR);
      for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
        approach->n_receiving[turn] =
            gs_intersection_exit_lanes (intersection, gs_exit_leg (gs_movement (d, turn)));
    }
}

/* Each phase's minimum green, change interval and pedestrian times. */
#include "analysis/clearance.h"
#include "analysis/site-parts.h"

#define THROUGH_OVER_LIMIT_MPH 7
#define LEFT_UNDER_LIMIT_MPH 5
#define TURNING_SPEED_MPH 20
#define MIN_RED_S 1.0

/* From the stop line to the curb line of the cross street. */
#define SETBACK_FT 5.0
#define SETBACK_BEHIND_CROSSWALK_FT 15.0

#define BUTTON_SETBACK_FT 6.0
#define WALK_AFTER_LEADING_INTERVAL_S 7
#define MIN_SKEW_SINE 0.5

static double
setback_ft (const GsSite *site, GsDirection leg)
{
  return site->approaches[leg].crosswalk.present ? SETBACK_BEHIND_CROSSWALK_FT : SETBACK_FT;
}

/* The width of the cross street along the path of a through vehicle. */
static double
cross_street_ft (const GsIntersection *intersection, GsDirection direction)
{
  double widest_ft = 0;

  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    if (gs_street_of (leg) != gs_street_of (direction))
      {
        double angle_deg = gs_intersection_bearing_deg (intersection, leg)
                           - gs_intersection_bearing_deg (intersection, direction);
        double sine = fmax (fabs (sin (angle_deg * G_PI / 180)), MIN_SKEW_SINE);

        widest_ft = fmax (widest_ft, gs_intersection_leg_width_ft (intersection, leg) / sine);
      }
  return widest_ft;
}

static double
clearing_ft (const GsSite *site, const GsIntersection *intersection, GsDirection direction, GsTurn turn)
{
  GsDirection exit = gs_exit_leg (gs_movement (direction, turn));
  double across_ft = cross_street_ft (intersection, direction);

  if (turn == GS_THROUGH)
    return setback_ft (site, direction) + across_ft;

  /* A quarter ellipse to the middle of the far half of the cross street, and out of its own street. */
  double ahead_ft = setback_ft (site, direction) + 0.75 * across_ft;
  double sideways_ft = 0.5 * cross_street_ft (intersection, exit) + GS_DEFAULT_LANE_WIDTH_FT / 2;

  return G_PI / 2 * sqrt ((ahead_ft * ahead_ft + sideways_ft * sideways_ft) / 2);
}

static double
to_tenths_s (double time_s)
{
  return round (time_s * 10 + 1e-5) / 10;
}

static void
time_phase (GsSite *site, const GsIntersection *intersection, GsDirection direction, GsRole role)
{
  const GsApproach *given = &intersection->approaches[direction];
  const GsPhaseOverrides *own = &given->phases[role];
  GsSiteApproach *approach = &site->approaches[direction];
  GsPhaseTimes *phase = &approach->phases[role];
  gboolean is_left = role == GS_ROLE_LEFT;
  /* A phase clears its slowest movement: the left, where that runs unhindered with the through. */
  gboolean clears_left = is_left
                         || ((approach->turns & GS_USE_L)
                             && (approach->treatment == GS_TREATMENT_SPLIT || !(approach->turns & GS_USE_T)));

  phase->yellow_speed_mph =
      gs_value_or (given->measured_speed_mph,
                   given->speed_mph + (is_left ? -LEFT_UNDER_LIMIT_MPH : THROUGH_OVER_LIMIT_MPH));
  phase->red_speed_mph = clears_left ? TURNING_SPEED_MPH : phase->yellow_speed_mph;
  phase->clearing_ft = gs_value_or (
      own->clearing_ft, clearing_ft (site, intersection, direction, clears_left ? GS_LEFT : GS_THROUGH));

  double yellow_s = to_tenths_s (gs_yellow_s (phase->yellow_speed_mph, given->grade_percent));
  double red_s = to_tenths_s (gs_red_clearance_s (phase->clearing_ft, phase->red_speed_mph));

  phase->capped = yellow_s > GS_MAX_CHANGE_S || red_s > GS_MAX_CHANGE_S;
  phase->computed_yellow_s = CLAMP (yellow_s, GS_MIN_YELLOW_S, GS_MAX_CHANGE_S);
  phase->computed_red_s = CLAMP (red_s, MIN_RED_S, GS_MAX_CHANGE_S);
  phase->yellow_s =
      gs_value_or (own->yellow_s, gs_value_or (site->design.yellow_s, phase->computed_yellow_s));
  phase->red_s = gs_value_or (own->red_s, gs_value_or (site->design.red_s, phase->computed_red_s));
  phase->min_green_s = gs_value_or (own->min_green_s, site->design.min_green_s[role]);
}

static void
share_change_interval (GsPhaseTimes *a, GsPhaseTimes *b)
{
  a->yellow_s = b->yellow_s = fmax (a->yellow_s, b->yellow_s);
  a->red_s = b->red_s = fmax (a->red_s, b->red_s);
}

static gboolean
may_filter (const GsSiteApproach *approach)
{
  return approach->is_opposed && approach->treatment != GS_TREATMENT_PROTECTED;
}

/* A phase for pedestrians alone ends with the one beside it, or else with the bare buffer. */
static void
time_walking_phase (GsSiteApproach *approach, const GsSiteApproach *opposing)
{
  GsPhaseTimes *phase = &approach->phases[GS_ROLE_THROUGH];
  gboolean is_alone = opposing->turns == GS_USE_NONE || approach->treatment == GS_TREATMENT_SPLIT;

  *phase =
      (GsPhaseTimes){ .min_green_s = 1,
                      .yellow_s = is_alone ? 0 : opposing->phases[GS_ROLE_THROUGH].yellow_s,
                      .red_s = is_alone ? GS_PEDESTRIAN_BUFFER_S : opposing->phases[GS_ROLE_THROUGH].red_s };
}

static void
align_street (GsSite *site, GsSiteApproach *first, GsSiteApproach *second)
{
  gboolean is_single = site->design.rings == GS_RINGS_SINGLE;

  if (first->turns == GS_USE_NONE)
    time_walking_phase (first, second);
  if (second->turns == GS_USE_NONE)
    time_walking_phase (second, first);
  if (first->treatment == GS_TREATMENT_SPLIT)
    return;

  /* Both greens end together, or a permitted left would be caught in a yellow trap. */
  if (is_single || may_filter (first) || may_filter (second))
    share_change_interval (&first->phases[GS_ROLE_THROUGH], &second->phases[GS_ROLE_THROUGH]);
  if (is_single && first->treatment != GS_TREATMENT_PERMITTED && second->treatment != GS_TREATMENT_PERMITTED)
    share_change_interval (&first->phases[GS_ROLE_LEFT], &second->phases[GS_ROLE_LEFT]);
}

static void
time_crosswalk (GsCrosswalkTimes *times, const GsCrosswalk *given, const GsDesign *design, double change_s)
{
  double buffer_s = fmax (change_s, GS_PEDESTRIAN_BUFFER_S);
  double setback = gs_value_or (given->button_setback_ft, BUTTON_SETBACK_FT);

  times->computed_clearance_s = gs_pedestrian_clearance_s (times->length_ft, design->walking_speed_fps);
  times->computed_walk_s =
      fmax (design->walk_s, gs_slow_walker_walk_s (times->length_ft, setback, times->computed_clearance_s));
  if (times->leading_interval_s > 0)
    times->computed_walk_s =
        fmax (times->computed_walk_s, ceil (times->leading_interval_s) + WALK_AFTER_LEADING_INTERVAL_S);
  times->walk_s = gs_value_or (given->walk_s, times->computed_walk_s);

  double flashing_s = fmax (times->computed_clearance_s - buffer_s, 0);

  /* A controller that takes whole seconds for splits does so for pedestrian times too. */
  times->flashing_dont_walk_s =
      gs_value_or (given->flashing_dont_walk_s,
                   design->resolution_s == 1 ? ceil (flashing_s - GS_TIME_SLACK_S) + 0.0 : flashing_s);
  times->min_split_s = times->walk_s + times->flashing_dont_walk_s + buffer_s;
}

/* Turns from both sides cross each crosswalk, so both wait out the longer leading interval. */
static double
leading_interval_s (const GsSite *site, const GsIntersection *intersection, GsDirection direction)
{
  double longest_s = 0;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (gs_site_carries_crosswalk (site, d)
        && (d == direction
            || (d == gs_opposite (direction) && site->approaches[d].treatment != GS_TREATMENT_SPLIT)))
      longest_s =
          fmax (longest_s, intersection->approaches[gs_parallel_crosswalk (d)].crosswalk.leading_interval_s);
  return longest_s;
}

static void
join_exclusive_crossing (GsCrosswalkTimes *all, const GsCrosswalkTimes *one)
{
  all->present = TRUE;
  all->length_ft = fmax (all->length_ft, one->length_ft);
  all->walk_s = fmax (all->walk_s, one->walk_s);
  all->flashing_dont_walk_s = fmax (all->flashing_dont_walk_s, one->flashing_dont_walk_s);
  all->computed_walk_s = fmax (all->computed_walk_s, one->computed_walk_s);
  all->computed_clearance_s = fmax (all->computed_clearance_s, one->computed_clearance_s);
  all->min_split_s = all->walk_s + all->flashing_dont_walk_s + GS_PEDESTRIAN_BUFFER_S;
}

static void
time_crosswalks (GsSite *site, const GsIntersection *intersection)
{
  const GsDesign *design = &site->design;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsDirection leg = gs_parallel_crosswalk (d);
      GsCrosswalkTimes *times = &site->approaches[leg].crosswalk;
      const GsPhaseTimes *phase = &site->approaches[d].phases[GS_ROLE_THROUGH];

      if (!times->present)
        continue;
      times->length_ft = gs_intersection_crosswalk_ft (intersection, leg);
      times->leading_interval_s = leading_interval_s (site, intersection, d);
      time_crosswalk (times, &intersection->approaches[leg].crosswalk, design,
                      design->exclusive_pedestrian_phase ? 0 : phase->yellow_s + phase->red_s);
      if (design->exclusive_pedestrian_phase)
        join_exclusive_crossing (&site->exclusive_crossing, times);
    }

  if (site->exclusive_crossing.present && gs_is_set (design->diagonal_crossing_ft))
    {
      const GsCrosswalk unset = { TRUE, GS_UNSET, GS_UNSET, GS_UNSET, GS_UNSET, 0 };
      GsCrosswalkTimes diagonal = { .length_ft = design->diagonal_crossing_ft };

      time_crosswalk (&diagonal, &unset, design, 0);
      join_exclusive_crossing (&site->exclusive_crossing, &diagonal);
    }
}

void
gs_site_time_intervals (GsSite *site, const GsIntersection *intersection)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
      time_phase (site, intersection, d, role);
  align_street (site, &site->approaches[GS_EB], &site->approaches[GS_WB]);
  align_street (site, &site->approaches[GS_NB], &site->approaches[GS_SB]);
  time_crosswalks (site, intersection);
}

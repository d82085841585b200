/* What breaks no limit, but an engineer should know before signing. */
#include "analysis/clearance.h"
#include "analysis/review.h"

#include <glib/gi18n.h>

/* A left is said to rely on sneakers from this share of its capacity, if it fails without them. */
#define SNEAKER_SHARE 0.4

/* From this share of its green, a group's capacity hangs on its lost-time adjustment. */
#define LOST_TIME_SHARE 0.25

/* Signal Timing Manual, 2nd edition: where an arrow is worth considering. */
#define ARROW_LEFTS_A_CYCLE 2
#define ARROW_PRODUCT_ONE_LANE 50000
#define ARROW_PRODUCT_MORE_LANES 100000
#define ARROW_DELAY_VEH_H 2
#define ARROW_DELAY_S 35

#define LEAST_WALK_S 4
#define LEAST_LEADING_INTERVAL_S 3
#define TIME_SLACK_S 0.011

const char *
gs_guideline_reason (GsGuideline guideline)
{
  static const char *const reasons[] = {
    [GS_GUIDELINE_LEFT_LANES] = N_ ("it turns from more than one lane"),
    [GS_GUIDELINE_OPPOSING_LANES] = N_ ("it crosses four or more through lanes"),
    [GS_GUIDELINE_OPPOSING_SPEED] = N_ ("opposing traffic is faster than 45 mph (72 km/h)"),
    [GS_GUIDELINE_SIGHT_DISTANCE] = N_ ("its drivers cannot see far enough"),
    [GS_GUIDELINE_CRASHES] = N_ ("it has had too many crashes"),
    [GS_GUIDELINE_YELLOW_TRAP] = N_ ("the lagging arrow opposite would catch it in a yellow trap"),
  };

  return guideline != GS_GUIDELINE_NONE ? _ (reasons[guideline]) : "";
}

/* The share of the HCM's capacity in gaps and from sneakers that a standing queue of lefts does not get in
 * SUMO: a line through the figures of ./run bench permitted-left. The linear model was not measured. */
static double
doubtful_share (const GsSite *site, const GsLaneGroup *group)
{
  if (site->design.permitted_model == GS_PERMITTED_LINEAR && group->use == GS_USE_L)
    return 0;
  return MIN (site->approaches[group->direction].opposing_vph / 2500, 0.6);
}

static void
advise_on_filtering (const GsSite *site, const GsLaneGroup *group, const GsGroupRating *rated,
                     GPtrArray *warnings)
{
  double without_sneakers_vph = rated->capacity_vph - rated->clearance_capacity_vph;
  double doubtful_vph =
      doubtful_share (site, group) * (rated->permitted_capacity_vph + rated->clearance_capacity_vph);

  if (!gs_is_set (rated->permitted_saturation_vph) || rated->turn_flow_vph[GS_LEFT] <= 0)
    return;
  if (rated->clearance_capacity_vph >= SNEAKER_SHARE * rated->capacity_vph
      && rated->clearance_capacity_vph > 0 && rated->flow_vph > group->max_vc * without_sneakers_vph)
    gs_warnings_add (
        warnings, GS_SEVERITY_ADVICE, group->movements,
        _ ("%s relies on sneakers, who turn during the yellow and red, for %.0f %% of its capacity."),
        group->name, 100 * rated->clearance_capacity_vph / rated->capacity_vph);
  else if (doubtful_vph > 0
           && rated->flow_vph
                  > rated->capacity_vph - doubtful_vph * rated->turn_flow_vph[GS_LEFT] / rated->flow_vph)
    gs_warnings_add (
        warnings, GS_SEVERITY_ADVICE, group->movements,
        _ ("%s depends on gaps in opposing traffic, and drivers may find fewer than the HCM expects. Check it in the field, or give it more time under an arrow."),
        group->name);
}

static void
advise_on_lost_time (const GsSite *site, const GsLaneGroup *group, const GsGroupRating *rated,
                     GPtrArray *warnings)
{
  double gained_s = -site->approaches[group->direction].lost_time_adjust_s[gs_leading_turn (group->use)];

  if (!group->is_free && gained_s > LOST_TIME_SHARE * rated->green_s && rated->green_s > 0
      && rated->vc > 1 - gained_s / rated->green_s)
    gs_warnings_add (
        warnings, GS_SEVERITY_ADVICE, group->movements,
        _ ("Without its lost-time adjustment of %g s, %s would be over capacity. Check that drivers really use that much of the yellow."),
        -gained_s, group->name);
}

static void
advise_on_lanes (const GsLaneGroup *group, const GsGroupRating *rated, GPtrArray *warnings)
{
  if (rated->overflows)
    gs_warnings_add (
        warnings, GS_SEVERITY_ADVICE, group->movements,
        _ ("The 95th percentile queue of %s overflows its bay by %.0f %%. It may block the next lane, which the figures do not allow for."),
        group->name, ceil (100 * (rated->queue_95_ft / group->storage_ft - 1)));
  if ((group->use & GS_USE_T) && group->use != GS_USE_T && group->use != GS_USE_LTR && rated->flow_vph > 0
      && rated->turn_flow_vph[GS_THROUGH] <= 0)
    gs_warnings_add (warnings, GS_SEVERITY_ADVICE, group->movements,
                     _ ("The shared lane %s carries no through traffic: it works as a turn lane."),
                     group->name);
}

static gboolean
deserves_arrow (const GsSite *site, const GsPlan *plan, const GsRating *rating, GsDirection direction)
{
  const GsSiteApproach *approach = &site->approaches[direction];
  double left_vph = site->flow_vph[gs_movement (direction, GS_LEFT)];
  double delay_s = rating->groups[approach->first_group].delay_s;
  gboolean crosses_one_lane = site->approaches[gs_opposite (direction)].n_turning[GS_THROUGH] <= 1;

  return left_vph * plan->cycle_s / 3600 > ARROW_LEFTS_A_CYCLE
         && (left_vph * approach->opposing_vph
                 > (crosses_one_lane ? ARROW_PRODUCT_ONE_LANE : ARROW_PRODUCT_MORE_LANES)
             || (delay_s > ARROW_DELAY_S && left_vph * delay_s / 3600 > ARROW_DELAY_VEH_H));
}

static void
advise_on_left (const GsSite *site, const GsPlan *plan, const GsRating *rating, GsDirection direction,
                GPtrArray *warnings)
{
  const GsSiteApproach *approach = &site->approaches[direction];
  GsMovement left = gs_movement (direction, GS_LEFT);
  GsTreatment treatment = gs_plan_treatment (plan, direction);
  gboolean filters =
      approach->is_opposed
      && (treatment == GS_TREATMENT_PERMITTED || treatment == GS_TREATMENT_PROTECTED_PERMITTED);

  if (filters && approach->guideline != GS_GUIDELINE_NONE)
    gs_warnings_add (warnings, GS_SEVERITY_ADVICE, GS_BIT (left),
                     /* Translators: a movement, and a reason such as "it turns from more than one lane". */
                     _ ("The guidelines advise making %s protected only, because %s."),
                     gs_movement_code (left), gs_guideline_reason (approach->guideline));
  else if (filters && treatment == GS_TREATMENT_PERMITTED && deserves_arrow (site, plan, rating, direction))
    gs_warnings_add (
        warnings, GS_SEVERITY_ADVICE, GS_BIT (left),
        _ ("The guidelines advise considering an arrow for %s: %.0f veh/h turn against %.0f veh/h."),
        gs_movement_code (left), site->flow_vph[left], approach->opposing_vph);
  if (approach->lag_refused && treatment != GS_TREATMENT_PERMITTED)
    gs_warnings_add (
        warnings, GS_SEVERITY_ADVICE, GS_BIT (left),
        _ ("%s is designed to lead, because lagging would catch the opposing left in a yellow trap. Lag both, or make that left protected only, or give it a flashing yellow arrow."),
        gs_movement_code (left));
}

static void
advise_on_crosswalk (const GsSiteApproach *approach, GsDirection leg, const GsPlan *plan, GPtrArray *warnings)
{
  if (!approach->crosswalk.present && approach->pedestrians_per_h > 0)
    gs_warnings_add (warnings, GS_SEVERITY_ADVICE, 0,
                     _ ("Pedestrians cross the %s, but it has no crosswalk, so no time is kept for them."),
                     gs_leg_label (leg));

  for (const GsPhase *phase = plan->phases; phase < plan->phases + plan->n_phases; phase++)
    {
      double buffer_s = fmax (phase->yellow_s + phase->red_s, GS_PEDESTRIAN_BUFFER_S);

      if (!approach->crosswalk.present || !(phase->crosswalks & GS_BIT (leg)))
        continue;
      if (phase->flashing_dont_walk_s + buffer_s < approach->crosswalk.computed_clearance_s - TIME_SLACK_S)
        gs_warnings_add (
            warnings, GS_SEVERITY_ADVICE, 0,
            _ ("The pedestrian clearance over the %s is %.1f s, shorter than the %.0f s that the MUTCD asks for."),
            gs_leg_label (leg), phase->flashing_dont_walk_s + buffer_s,
            approach->crosswalk.computed_clearance_s);
      if (phase->walk_s < LEAST_WALK_S)
        gs_warnings_add (warnings, GS_SEVERITY_ADVICE, 0,
                         _ ("The walk over the %s is %.1f s, shorter than the MUTCD’s least, 4 s."),
                         gs_leg_label (leg), phase->walk_s);
      if (phase->leading_interval_s > 0 && phase->leading_interval_s < LEAST_LEADING_INTERVAL_S)
        gs_warnings_add (warnings, GS_SEVERITY_ADVICE, 0,
                         _ ("The leading pedestrian interval over the %s is shorter than the MUTCD’s 3 s."),
                         gs_leg_label (leg));
    }
}

static void
advise_on_approach (const GsSiteApproach *approach, GsDirection direction, GPtrArray *warnings)
{
  GsMovement right = gs_movement (direction, GS_RIGHT);

  if (approach->is_implied)
    gs_warnings_add (
        warnings, GS_SEVERITY_ADVICE, 0,
        _ ("Traffic leaves by the %s, which the project does not describe. It is taken to be one-way, away from the intersection."),
        gs_leg_label (direction));
  if (approach->has_excess_on_red)
    gs_warnings_add (
        warnings, GS_SEVERITY_ADVICE, GS_BIT (right),
        _ ("%s has more turns on red than its whole volume, which should include them. Check both."),
        gs_movement_code (right));
  if (approach->overlap_refused)
    gs_warnings_add (warnings, GS_SEVERITY_ADVICE, GS_BIT (right),
                     _ ("The design gives %s no overlap, because it would run into the U-turns of %s."),
                     gs_movement_code (right), gs_direction_code (gs_overlap_parent (direction)));
  if (approach->is_extrapolated)
    gs_warnings_add (
        warnings, GS_SEVERITY_ADVICE, 0,
        _ ("The grade or the heavy vehicles of %s lie outside the HCM’s range (−4 to 10 %%, up to 50 %%), so its saturation flows are estimated at the nearest value inside it."),
        gs_direction_code (direction));
}

static void
append_item (GString *list, char *item)
{
  g_string_append_printf (list, "%s%s", list->len > 0 ? ", " : "", item);
  g_free (item);
}

/* The longest times that any approach in the phase asks for. */
static GsPhaseTimes
computed_times (const GsSite *site, const GsPhase *phase)
{
  GsPhaseTimes longest = { 0 };

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsRole role = GS_ROLE_THROUGH;

      if (!gs_phase_role (site, phase, d, &role))
        continue;

      const GsPhaseTimes *times = &site->approaches[d].phases[role];

      longest.computed_yellow_s = fmax (longest.computed_yellow_s, times->computed_yellow_s);
      longest.computed_red_s = fmax (longest.computed_red_s, times->computed_red_s);
      longest.capped |= times->capped;
    }
  return longest;
}

static void
advise_on_change_intervals (const GsSite *site, const GsPlan *plan, GPtrArray *warnings)
{
  g_autoptr (GString) short_ones = g_string_new (NULL);

  for (const GsPhase *phase = plan->phases; phase < plan->phases + plan->n_phases; phase++)
    {
      GsPhaseTimes computed = computed_times (site, phase);

      if (computed.computed_yellow_s == 0)
        continue;
      if (phase->yellow_s < GS_MIN_YELLOW_S)
        gs_warnings_add (warnings, GS_SEVERITY_ADVICE, gs_phase_movements (phase),
                         _ ("The yellow of phase %u is %.1f s, shorter than the MUTCD’s least, 3 s."),
                         phase->number, phase->yellow_s);
      if (computed.capped)
        gs_warnings_add (
            warnings, GS_SEVERITY_ADVICE, gs_phase_movements (phase),
            _ ("For phase %u the formulas give a yellow or a red over 6 s; the computed value is held at 6 s."),
            phase->number);
      if (phase->yellow_s < computed.computed_yellow_s - TIME_SLACK_S
          || phase->red_s < computed.computed_red_s - TIME_SLACK_S)
        /* Translators: an item of a list: a phase number, a yellow and a red. */
        append_item (short_ones,
                     g_strdup_printf (_ ("%.1f + %.1f s for phase %u"), computed.computed_yellow_s,
                                      computed.computed_red_s, phase->number));
    }
  if (short_ones->len > 0)
    gs_warnings_add (warnings, GS_SEVERITY_ADVICE, 0,
                     _ ("A yellow or red clearance is shorter than speed and width call for: %s."),
                     short_ones->str);
}

void
gs_review_advice (const GsSite *site, const GsPlan *plan, const GsRating *rating, GPtrArray *warnings)
{
  if (rating->flow_vph <= 0)
    gs_warnings_add (warnings, GS_SEVERITY_ADVICE, 0, _ ("The scenario has no traffic."));
  for (guint i = 0; i < site->n_groups; i++)
    {
      advise_on_filtering (site, &site->groups[i], &rating->groups[i], warnings);
      advise_on_lost_time (site, &site->groups[i], &rating->groups[i], warnings);
      advise_on_lanes (&site->groups[i], &rating->groups[i], warnings);
    }
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    advise_on_left (site, plan, rating, d, warnings);
  advise_on_change_intervals (site, plan, warnings);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      advise_on_crosswalk (&site->approaches[d], d, plan, warnings);
      advise_on_approach (&site->approaches[d], d, warnings);
    }
}

/* What each left turn may get: the user's choice, the safety guidelines and what the lanes allow. */
#include "analysis/site-parts.h"

/* Signal Timing Manual, 2nd edition: where a left should be protected only. */
#define MAX_PERMITTED_LEFT_LANES 1
#define MAX_PERMITTED_OPPOSING_LANES 3
#define MAX_PERMITTED_OPPOSING_MPH (45 + 1e-6)
#define SIGHT_FT_PER_MPH 8
#define CRASHES_IN_ONE_YEAR 6
#define CRASHES_IN_TWO_YEARS 11

static GsGuideline
find_guideline (const GsSite *site, const GsApproach *given, GsDirection direction)
{
  const GsSiteApproach *approach = &site->approaches[direction];
  const GsSiteApproach *opposing = &site->approaches[gs_opposite (direction)];

  if (!approach->is_opposed)
    return GS_GUIDELINE_NONE;
  if (approach->n_turning[GS_LEFT] > MAX_PERMITTED_LEFT_LANES)
    return GS_GUIDELINE_LEFT_LANES;
  if (opposing->n_turning[GS_THROUGH] > MAX_PERMITTED_OPPOSING_LANES)
    return GS_GUIDELINE_OPPOSING_LANES;
  if (opposing->speed_mph > MAX_PERMITTED_OPPOSING_MPH)
    return GS_GUIDELINE_OPPOSING_SPEED;
  if (given->sight_distance_ft < SIGHT_FT_PER_MPH * opposing->speed_mph - 1e-6)
    return GS_GUIDELINE_SIGHT_DISTANCE;
  if (given->left_crashes_one_year >= CRASHES_IN_ONE_YEAR
      || given->left_crashes_two_years >= CRASHES_IN_TWO_YEARS)
    return GS_GUIDELINE_CRASHES;
  return GS_GUIDELINE_NONE;
}

static void
settle_overlap (GsSite *site, const GsApproach *given, GsDirection direction)
{
  GsSiteApproach *approach = &site->approaches[direction];
  GsDirection parent = gs_overlap_parent (direction);

  if (given->right_turn != GS_RIGHT_OVERLAP || !gs_site_signals (site, direction, GS_RIGHT)
      || !gs_site_signals (site, parent, GS_LEFT))
    return;
  approach->overlap_refused = site->approaches[parent].has_u_turns;
  approach->has_overlap = !approach->overlap_refused;
}

static gboolean
is_overlap_parent (const GsSite *site, GsDirection direction)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (site->approaches[d].has_overlap && gs_overlap_parent (d) == direction)
      return TRUE;
  return FALSE;
}

static GsTreatment
own_treatment (const GsSite *site, GsTreatment wanted, GsDirection direction)
{
  const GsSiteApproach *approach = &site->approaches[direction];

  if (!gs_site_signals (site, direction, GS_LEFT))
    return GS_TREATMENT_PERMITTED;

  /* With nothing in its way the left runs with its own approach, and an arrow costs no phase. */
  if (!gs_site_faces_traffic (site, direction))
    return wanted == GS_TREATMENT_PERMITTED
                   || (wanted == GS_TREATMENT_AUTO && !is_overlap_parent (site, direction))
               ? GS_TREATMENT_PERMITTED
               : GS_TREATMENT_PROTECTED;
  if (wanted != GS_TREATMENT_AUTO)
    return wanted;
  if (approach->guideline != GS_GUIDELINE_NONE)
    return GS_TREATMENT_PROTECTED;
  if (gs_is_set (approach->locked_split_s[GS_ROLE_LEFT]))
    return GS_TREATMENT_PROTECTED_PERMITTED;

  /* With one ring the through stands still under the arrow, and so would a shared lane. */
  gboolean arrow_is_useless =
      site->design.rings == GS_RINGS_SINGLE && site->groups[approach->first_group].use != GS_USE_L;

  return approach->is_opposed && !arrow_is_useless ? GS_TREATMENT_AUTO : GS_TREATMENT_PERMITTED;
}

static gboolean
needs_split (const GsSite *site, const GsIntersection *intersection, GsDirection direction)
{
  const GsSiteApproach *approach = &site->approaches[direction];
  GsDirection opposite = gs_opposite (direction);
  GsTreatment opposing_wish = intersection->approaches[opposite].left_turn;

  if (approach->turns == GS_USE_NONE
      || (site->approaches[opposite].turns == GS_USE_NONE && !gs_site_carries_crosswalk (site, opposite)))
    return FALSE;
  if (intersection->approaches[direction].left_turn == GS_TREATMENT_SPLIT)
    return TRUE;

  /* A left that waits at a red arrow would block its shared lane. */
  gboolean opposing_must_filter =
      site->design.rings == GS_RINGS_DUAL && site->approaches[opposite].is_opposed
      && (opposing_wish == GS_TREATMENT_PERMITTED || opposing_wish == GS_TREATMENT_PROTECTED_PERMITTED);

  return approach->treatment == GS_TREATMENT_PROTECTED && approach->shares_left
         && gs_site_faces_traffic (site, direction) && !opposing_must_filter;
}

static gboolean
may_have_arrow_phase (const GsSite *site, GsDirection direction)
{
  GsTreatment treatment = site->approaches[direction].treatment;

  return treatment != GS_TREATMENT_PERMITTED && treatment != GS_TREATMENT_SPLIT
         && gs_site_faces_traffic (site, direction);
}

/* A lagging arrow ends the opposing green early, which traps a left that waits there. */
static void
guard_lag (GsSite *site, GsDirection direction)
{
  GsSiteApproach *approach = &site->approaches[direction];
  GsSiteApproach *opposing = &site->approaches[gs_opposite (direction)];

  if (!approach->lags || opposing->lags || site->design.rings == GS_RINGS_SINGLE
      || !gs_site_can_be_trapped (site, gs_opposite (direction)))
    return;

  if (approach->treatment != GS_TREATMENT_AUTO && opposing->treatment == GS_TREATMENT_AUTO
      && !opposing->shares_left)
    {
      opposing->treatment = GS_TREATMENT_PROTECTED;
      opposing->guideline = GS_GUIDELINE_YELLOW_TRAP;
    }
  else
    {
      approach->lags = FALSE;
      approach->lag_refused = TRUE;
    }
}

static void
settle_street (GsSite *site, const GsIntersection *intersection, GsDirection first)
{
  GsDirection second = gs_opposite (first);
  gboolean is_split = needs_split (site, intersection, first) || needs_split (site, intersection, second);

  for (GsDirection d = first; d <= second; d++)
    {
      if (is_split)
        site->approaches[d].treatment = GS_TREATMENT_SPLIT;
      site->approaches[d].lags = intersection->approaches[d].left_lags && may_have_arrow_phase (site, d);
    }
  guard_lag (site, first);
  guard_lag (site, second);
}

void
gs_site_settle_treatments (GsSite *site, const GsIntersection *intersection)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    settle_overlap (site, &intersection->approaches[d], d);

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      const GsApproach *given = &intersection->approaches[d];
      GsSiteApproach *approach = &site->approaches[d];

      approach->guideline = find_guideline (site, given, d);
      approach->treatment = own_treatment (site, given->left_turn, d);
      approach->flashing_yellow_arrow = given->flashing_yellow_arrow && approach->is_opposed;
    }
  settle_street (site, intersection, GS_EB);
  settle_street (site, intersection, GS_NB);
}

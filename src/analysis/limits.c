/* Which of the project's limits a plan breaks. */
#include "analysis/review.h"

#include <glib/gi18n.h>

#define MOST_VC_DECIMALS 6

/* Designed plans are timed in milliseconds. */
#define TIME_SLACK_S 0.0011

gboolean
gs_phase_role (const GsSite *site, const GsPhase *phase, GsDirection direction, GsRole *role)
{
  const GsSiteApproach *approach = &site->approaches[direction];
  GsMovementSet own = (GsMovementSet) approach->turns << gs_movement (direction, GS_LEFT);
  GsMovementSet left = own & GS_BIT (gs_movement (direction, GS_LEFT));
  GsMovementSet right = own & GS_BIT (gs_movement (direction, GS_RIGHT));
  GsMovementSet parent = GS_BIT (gs_movement (gs_overlap_parent (direction), GS_LEFT));
  /* An overlap, and a flashing yellow arrow, follow another approach's phase. */
  GsMovementSet follows = (phase->protected_movements & parent ? right : 0)
                          | (approach->flashing_yellow_arrow ? phase->permitted_movements & left : 0);
  GsMovementSet served = gs_phase_movements (phase) & own & ~follows;
  gboolean has_own_arrow =
      own != left || (gs_site_faces_traffic (site, direction) && approach->treatment != GS_TREATMENT_SPLIT);

  *role =
      served == left && (phase->protected_movements & left) && has_own_arrow ? GS_ROLE_LEFT : GS_ROLE_THROUGH;
  return served != 0;
}

double
gs_phase_min_green_s (const GsSite *site, const GsPhase *phase)
{
  double longest_s = 0;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsRole role = GS_ROLE_THROUGH;

      if (gs_phase_role (site, phase, d, &role))
        longest_s = fmax (longest_s, site->approaches[d].phases[role].min_green_s);
    }
  return longest_s;
}

static void
check_min_green (const GsSite *site, const GsPhase *phase, GPtrArray *warnings)
{
  double min_green_s = gs_phase_min_green_s (site, phase);

  if (phase->green_s < min_green_s - TIME_SLACK_S)
    gs_warnings_add (warnings, GS_SEVERITY_BROKEN_LIMIT, gs_phase_movements (phase),
                     _ ("Phase %u has %.1f s of green, less than the minimum of %.1f s."), phase->number,
                     phase->green_s, min_green_s);
}

/* A timing that names no crosswalks leaves pedestrians the parallel green. */
static const GsPhase *
crossing_phase (const GsSite *site, const GsPlan *plan, GsDirection carrier)
{
  const GsPhase *longest = NULL;
  gboolean is_named = FALSE;

  for (const GsPhase *phase = plan->phases; phase < plan->phases + plan->n_phases; phase++)
    {
      gboolean names_it = (phase->crosswalks & GS_BIT (gs_parallel_crosswalk (carrier))) != 0;
      GsRole role = GS_ROLE_LEFT;

      if (!names_it && (is_named || !gs_phase_role (site, phase, carrier, &role) || role != GS_ROLE_THROUGH))
        continue;
      if (longest == NULL || names_it != is_named || gs_phase_split_s (phase) > gs_phase_split_s (longest))
        longest = phase;
      is_named = names_it;
    }
  return longest;
}

static void
check_crosswalk (const GsSite *site, const GsPlan *plan, GsDirection carrier, GPtrArray *warnings)
{
  GsDirection leg = gs_parallel_crosswalk (carrier);
  const GsCrosswalkTimes *needed = &site->approaches[leg].crosswalk;
  const GsPhase *phase = crossing_phase (site, plan, carrier);

  if (!needed->present)
    return;
  if (phase == NULL)
    gs_warnings_add (warnings, GS_SEVERITY_BROKEN_LIMIT, 0, _ ("No phase serves the crosswalk over the %s."),
                     gs_leg_label (leg));
  else if (gs_phase_split_s (phase) < needed->min_split_s - TIME_SLACK_S)
    gs_warnings_add (
        warnings, GS_SEVERITY_BROKEN_LIMIT, gs_phase_movements (phase),
        _ ("Phase %u lasts %.1f s, but the crosswalk over the %s needs %.1f s for walk and clearance."),
        phase->number, gs_phase_split_s (phase), gs_leg_label (leg), needed->min_split_s);
  else if (phase->walk_s + phase->flashing_dont_walk_s > gs_phase_split_s (phase) + TIME_SLACK_S)
    gs_warnings_add (warnings, GS_SEVERITY_BROKEN_LIMIT, gs_phase_movements (phase),
                     _ ("Phase %u lasts %.1f s, less than its own walk and flashing don’t walk."),
                     phase->number, gs_phase_split_s (phase));
}

void
gs_review_times (const GsSite *site, const GsPlan *plan, GPtrArray *warnings)
{
  for (guint i = 0; i < plan->n_phases; i++)
    check_min_green (site, &plan->phases[i], warnings);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    check_crosswalk (site, plan, d, warnings);
}

int
gs_vc_decimals (double vc, double max_vc)
{
  gboolean is_over = vc > max_vc + GS_VC_SLACK;

  for (int decimals = 2; decimals < MOST_VC_DECIMALS; decimals++)
    {
      double scale = pow (10, decimals);
      double nearest = round (vc * scale) / scale;

      /* A half may be printed either way. */
      gboolean is_half = fabs (fabs (vc - nearest) * scale - 0.5) < GS_VC_SLACK;
      double other = is_half ? 2 * vc - nearest : nearest;

      if (is_over == (nearest > max_vc + GS_VC_SLACK) && is_over == (other > max_vc + GS_VC_SLACK))
        return decimals;
    }
  return MOST_VC_DECIMALS;
}

void
gs_review_limits (const GsSite *site, const GsPlan *plan, const GsRating *rating, GPtrArray *warnings)
{
  for (guint i = 0; i < site->n_groups; i++)
    {
      const GsLaneGroup *group = &site->groups[i];
      const GsGroupRating *rated = &rating->groups[i];

      if (rated->is_unserved)
        gs_warnings_add (warnings, GS_SEVERITY_BROKEN_LIMIT, group->movements,
                         _ ("%s has %.0f veh/h but no green that it can use."), group->name, rated->flow_vph);
      else if (rated->breaks_limit)
        gs_warnings_add (warnings, GS_SEVERITY_BROKEN_LIMIT, group->movements,
                         _ ("%s has a v/c of %.*f, over its limit of %g."), group->name,
                         gs_vc_decimals (rated->vc, group->max_vc), rated->vc, group->max_vc);
    }

  if (plan->cycle_s > site->design.max_cycle_s + TIME_SLACK_S)
    gs_warnings_add (warnings, GS_SEVERITY_BROKEN_LIMIT, 0,
                     _ ("The cycle of %g s is longer than the longest allowed, %g s."), plan->cycle_s,
                     site->design.max_cycle_s);
  else if (plan->cycle_s < site->design.min_cycle_s - TIME_SLACK_S)
    gs_warnings_add (warnings, GS_SEVERITY_BROKEN_LIMIT, 0,
                     _ ("The cycle of %g s is shorter than the shortest allowed, %g s."), plan->cycle_s,
                     site->design.min_cycle_s);
}

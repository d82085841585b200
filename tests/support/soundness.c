/* What must hold of every designed result, checked without the product's own review. */
#include "soundness.h"

#define SLACK_S 2e-3

static gboolean
overlap (const GsPhase *a, const GsPhase *b)
{
  return fmax (a->start_s, b->start_s) < fmin (gs_phase_end_s (a), gs_phase_end_s (b)) - SLACK_S;
}

/* Across the streets only an overlap may share time, and a left arrow faces no oncoming green. */
static gboolean
clash (const GsPhase *a, GsMovement m, const GsPhase *b, GsMovement n)
{
  GsDirection from = gs_movement_direction (m);
  GsDirection other = gs_movement_direction (n);
  gboolean has_arrow = (a->protected_movements & GS_BIT (m)) != 0;

  if (!(gs_phase_movements (a) & GS_BIT (m)) || !(gs_phase_movements (b) & GS_BIT (n)) || !overlap (a, b))
    return FALSE;
  if (gs_street_of (from) == gs_street_of (other))
    return from != other && has_arrow && gs_movement_turn (m) == GS_LEFT && gs_movement_turn (n) != GS_LEFT;
  if (gs_movement_turn (m) == GS_RIGHT && has_arrow)
    return gs_exit_leg (m) == gs_exit_leg (n);
  return gs_movement_turn (n) != GS_RIGHT || !(b->protected_movements & GS_BIT (n));
}

static gboolean
traps (const GsProject *project, const GsPhase *a, const GsPhase *b, GsDirection d)
{
  GsDirection opposite = gs_opposite (d);
  gboolean is_oncoming = (b->protected_movements & GS_BIT (gs_movement (opposite, GS_THROUGH)))
                         || (b->permitted_movements & GS_BIT (gs_movement (opposite, GS_RIGHT)));

  return (a->permitted_movements & GS_BIT (gs_movement (d, GS_LEFT))) && is_oncoming && overlap (a, b)
         && !project->intersection.approaches[d].flashing_yellow_arrow
         && a->start_s + a->green_s < b->start_s + b->green_s - SLACK_S;
}

static const char *
find_pair_fault (const GsProject *project, const GsPhase *a, const GsPhase *b)
{
  double crossing_end_s = gs_phase_begin_s (b) + b->walk_s + b->flashing_dont_walk_s;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    {
      GsLegSet barred = gs_phase_movements (a) & GS_BIT (m) ? GS_BIT (gs_movement_direction (m)) : 0;

      barred |= a->protected_movements & GS_BIT (m) ? GS_BIT (gs_exit_leg (m)) : 0;
      if ((b->crosswalks & barred)
          && fmax (a->start_s, gs_phase_begin_s (b)) < fmin (gs_phase_end_s (a), crossing_end_s) - SLACK_S)
        return "a green crosses a walk";
      for (GsMovement n = GS_EBL; n < GS_N_MOVEMENTS; n++)
        if (clash (a, m, b, n))
          return "conflicting greens";
    }
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (traps (project, a, b, d))
      return "a yellow trap";
  return a != b && a->number == b->number ? "two phases have one number" : NULL;
}

static const char *
find_ring_fault (const GsPlan *plan)
{
  double cycle_s = 0;

  for (guint barrier = 1; barrier <= GS_MAX_BARRIERS; barrier++)
    {
      double ring_s[3] = { 0 };

      for (const GsPhase *phase = plan->phases; phase < plan->phases + plan->n_phases; phase++)
        if (phase->barrier == barrier)
          {
            if (phase->ring > 2 || fabs (gs_phase_begin_s (phase) - cycle_s - ring_s[phase->ring]) > 1e-6)
              return "a phase does not start where the last one ends";
            ring_s[phase->ring] += gs_phase_split_s (phase);
          }
      if (ring_s[1] > 0 && ring_s[2] > 0 && fabs (ring_s[1] - ring_s[2]) > 1e-6)
        return "the rings miss each other at a barrier";
      cycle_s += fmax (ring_s[1], ring_s[2]);
    }
  return fabs (cycle_s - plan->cycle_s) > 1e-6 ? "the rings do not add up to the cycle" : NULL;
}

static const char *
find_phase_fault (const GsResult *result, const GsPhase *phase)
{
  if (!gs_design_is_on_grid (&result->site.design, gs_phase_split_s (phase)))
    return "a split is off the resolution";
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      const GsSiteApproach *approach = &result->site.approaches[d];
      const GsPhaseTimes *through = &approach->phases[GS_ROLE_THROUGH];
      double lock_s = approach->locked_split_s[GS_ROLE_THROUGH];

      if ((phase->crosswalks & GS_BIT (d))
          && gs_phase_split_s (phase) < approach->crosswalk.min_split_s - SLACK_S)
        return "a crosswalk is cut short";
      if (!(gs_phase_movements (phase) & GS_BIT (gs_movement (d, GS_THROUGH))))
        continue;
      if (phase->green_s < through->min_green_s - SLACK_S || phase->yellow_s < through->yellow_s
          || phase->red_s < through->red_s)
        return "a minimum time is cut";
      if (result->status != GS_STATUS_INFEASIBLE && fabs (gs_phase_split_s (phase) - lock_s) > SLACK_S)
        return "a locked split has moved";
    }
  return phase->green_s > 0 ? NULL : "a green is not above zero";
}

static const char *
find_figure_fault (const GsResult *result)
{
  const GsRating *rating = &result->rating;
  gboolean is_within = result->status != GS_STATUS_INFEASIBLE;
  double flow_vph = 0;

  for (guint i = 0; i < result->site.n_groups; i++)
    {
      const GsGroupRating *group = &rating->groups[i];
      const double figures[] = { group->flow_vph, group->saturation_vph, group->capacity_vph,
                                 group->vc,       group->flow_ratio,     group->uniform_delay_s,
                                 group->delay_s,  group->queue_50_veh,   group->queue_95_ft };

      for (guint j = 0; j < G_N_ELEMENTS (figures); j++)
        if (!isfinite (figures[j]) || figures[j] < -1e-9)
          return "a figure is negative or not finite";
      if (is_within && group->flow_vph > (result->site.groups[i].max_vc + 1e-8) * group->capacity_vph)
        return "a v/c limit is broken";
      flow_vph += group->flow_vph;
    }
  if (fabs (flow_vph - gs_site_total_flow_vph (&result->site)) > 1e-9 * (1 + flow_vph))
    return "flow was lost among the lanes";
  if (!isfinite (rating->delay_s + rating->critical_vc)
      || (flow_vph > 0) != (isfinite (rating->reserve_percent) != 0))
    return "a total is not finite";
  if (is_within && rating->reserve_percent < -1e-4)
    return "a plan within the limits has no reserve";
  if (is_within
      && (result->plan.cycle_s < result->site.design.min_cycle_s - SLACK_S
          || result->plan.cycle_s > result->site.design.max_cycle_s + SLACK_S))
    return "the cycle is out of range";
  if (!is_within && !gs_warnings_reach (result->warnings, GS_SEVERITY_BROKEN_LIMIT))
    return "no reason is given for having no plan";
  return NULL;
}

const char *
gs_test_find_fault (const GsProject *project, const GsResult *result)
{
  const GsPlan *plan = &result->plan;
  const char *fault = find_ring_fault (plan);

  for (const GsPhase *a = plan->phases; a < plan->phases + plan->n_phases && fault == NULL; a++)
    {
      fault = find_phase_fault (result, a);
      for (const GsPhase *b = plan->phases; b < plan->phases + plan->n_phases && fault == NULL; b++)
        fault = find_pair_fault (project, a, b);
    }
  return fault != NULL ? fault : find_figure_fault (result);
}

/* What each kind of remedy changes in a project. */
#include "solver/insight.h"

#include <string.h>

const char *
gs_remedy_code (GsRemedyKind kind)
{
  static const char *const codes[] = { "max-cycle", "max-vc-left", "max-vc-through", "max-vc", "treatment",
                                       "automatic", "dual-ring",   "unlock",         "lane",   "less-flow" };

  return codes[kind];
}

static void
raise_limit (GsProject *project, GsRole role, double max_vc)
{
  project->design.max_vc[role] = fmax (project->design.max_vc[role], max_vc);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (project->intersection.approaches[d].phases[role].max_vc < max_vc)
      project->intersection.approaches[d].phases[role].max_vc = max_vc;
}

/* The new lane is like its neighbor for the same movement, and goes where its arrow crosses no other. */
static void
add_lane (GsApproach *approach, GsTurn turn)
{
  GsLane lane = gs_lane_default ((GsLaneUse) GS_BIT (turn));
  guint place = 0;

  for (guint i = 0; i < approach->n_lanes; i++)
    {
      GsLaneUse use = approach->lanes[i].use;

      if (use == lane.use)
        lane = approach->lanes[i];
      if (turn == GS_RIGHT || (turn == GS_THROUGH && (use & GS_USE_L)))
        place = i + 1;
    }

  /* A lone lane for all three turns gives up its right turns to the new one. */
  if (turn == GS_THROUGH && place > 0 && (approach->lanes[place - 1].use & GS_USE_R))
    {
      approach->lanes[place - 1].use &= GS_USE_LT;
      lane.use = GS_USE_TR;
    }
  memmove (&approach->lanes[place + 1], &approach->lanes[place], (approach->n_lanes - place) * sizeof lane);
  approach->lanes[place] = lane;
  approach->n_lanes++;
}

static void
change_treatment (GsIntersection *intersection, GsDirection direction, GsTreatment treatment)
{
  GsApproach *opposing = &intersection->approaches[gs_opposite (direction)];

  intersection->approaches[direction].left_turn = treatment;
  if (opposing->left_turn == GS_TREATMENT_SPLIT)
    opposing->left_turn = GS_TREATMENT_AUTO;
}

static void
free_all_treatments (GsIntersection *intersection)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    intersection->approaches[d].left_turn = GS_TREATMENT_AUTO;
}

void
gs_remedy_apply (const GsRemedy *remedy, GsProject *project, guint scenario)
{
  GsScenario *period = gs_project_scenario (project, scenario);
  GsDirection direction = gs_movement_direction (remedy->movement);

  switch (remedy->kind)
    {
    case GS_REMEDY_LONGER_CYCLE:
      *(gs_is_set (period->fixed_cycle_s) ? &period->fixed_cycle_s : &project->design.max_cycle_s) =
          remedy->value;
      break;
    case GS_REMEDY_LEFT_VC:
    case GS_REMEDY_THROUGH_VC:
    case GS_REMEDY_BOTH_VC:
      if (remedy->kind != GS_REMEDY_THROUGH_VC)
        raise_limit (project, GS_ROLE_LEFT, remedy->value);
      if (remedy->kind != GS_REMEDY_LEFT_VC)
        raise_limit (project, GS_ROLE_THROUGH, remedy->value);
      break;
    case GS_REMEDY_TREATMENT:
      change_treatment (&project->intersection, direction, remedy->treatment);
      break;
    case GS_REMEDY_AUTOMATIC:
      free_all_treatments (&project->intersection);
      break;
    case GS_REMEDY_DUAL_RING:
      project->design.rings = GS_RINGS_DUAL;
      break;
    case GS_REMEDY_UNLOCK:
      period->fixed_cycle_s = GS_UNSET;
      for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
        period->locked_split_s[d][GS_ROLE_LEFT] = period->locked_split_s[d][GS_ROLE_THROUGH] = GS_UNSET;
      break;
    case GS_REMEDY_LANE:
      add_lane (&project->intersection.approaches[direction], gs_movement_turn (remedy->movement));
      break;
    case GS_REMEDY_LESS_FLOW:
      /* As negative growth, so that the counted volumes stay. */
      for (GsFlow *flow = period->flows; flow < period->flows + GS_N_MOVEMENTS; flow++)
        flow->growth_percent = round ((100 + flow->growth_percent) * (100 - remedy->value)) / 100 - 100;
      break;
    }
}

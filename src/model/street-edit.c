/* Changes to lanes and legs that take more than setting one field. */
#include "model/street-edit.h"

#include <string.h>

#define LEAST_DRAGGED_ANGLE_DEG 25
#define SNAP_DEG 3

GsUsualSizes
gs_usual_sizes (GsUnits units)
{
  if (units == GS_UNITS_METRIC)
    return (GsUsualSizes){ 3.6 / GS_METERS_PER_FOOT, 60 / GS_METERS_PER_FOOT, 2 / GS_METERS_PER_FOOT,
                           50 / GS_KM_PER_MILE };
  return (GsUsualSizes){ GS_DEFAULT_LANE_WIDTH_FT, 200, 6, GS_DEFAULT_SPEED_MPH };
}

static gboolean
has_exit (const GsIntersection *intersection, GsMovement movement)
{
  return gs_intersection_exit_lanes (intersection, gs_exit_leg (movement)) > 0;
}

gboolean
gs_movement_is_possible (const GsIntersection *intersection, GsMovement movement)
{
  const GsApproach *approach = &intersection->approaches[gs_movement_direction (movement)];

  return approach->present && approach->n_lanes > 0 && has_exit (intersection, movement);
}

GsTraffic
gs_leg_traffic (const GsIntersection *intersection, GsDirection leg)
{
  if (intersection->approaches[leg].n_lanes == 0)
    return GS_TRAFFIC_LEAVING;
  return gs_intersection_exit_lanes (intersection, leg) == 0 ? GS_TRAFFIC_ARRIVING : GS_TRAFFIC_TWO_WAY;
}

/* An overlap or a free right cannot outlive its lane. */
static void
settle_right_control (GsApproach *approach)
{
  if (approach->n_lanes == 0 || approach->lanes[approach->n_lanes - 1].use != GS_USE_R)
    approach->right_turn = GS_RIGHT_WITH_THROUGH;
}

static void
insert_lane (GsProject *project, GsDirection direction, guint index, GsLaneUse use)
{
  GsApproach *approach = &project->intersection.approaches[direction];
  GsLane lane = gs_lane_default (use);

  g_assert (approach->n_lanes < GS_MAX_LANES);
  lane.width_ft = gs_usual_sizes (project->units).lane_width_ft;

  /* A second lane of a kind is like the first. */
  for (guint i = 0; i < approach->n_lanes; i++)
    if (approach->lanes[i].use == use)
      lane = approach->lanes[i];
  memmove (approach->lanes + index + 1, approach->lanes + index, (approach->n_lanes - index) * sizeof lane);
  approach->lanes[index] = lane;
  approach->n_lanes++;
  approach->present = TRUE;
  approach->implied = FALSE;
}

/* A lane with both a left and a right arrow leaves no place for a through lane beside it. */
static guint
make_room_for_through (GsProject *project, GsDirection direction)
{
  GsApproach *approach = &project->intersection.approaches[direction];
  guint index = 0;

  while (index < approach->n_lanes && !(approach->lanes[index].use & GS_USE_R))
    index++;
  if (index < approach->n_lanes && (approach->lanes[index].use & GS_USE_L))
    {
      approach->lanes[index].use &= ~GS_USE_R;
      insert_lane (project, direction, ++index, GS_USE_TR);
    }
  else
    insert_lane (project, direction, index, GS_USE_T);
  return index;
}

guint
gs_project_add_lane (GsProject *project, GsDirection direction, GsTurn turn)
{
  GsApproach *approach = &project->intersection.approaches[direction];
  GsLaneUse use = GS_BIT (turn);

  if (turn == GS_THROUGH)
    return make_room_for_through (project, direction);

  guint index = turn == GS_LEFT ? 0 : approach->n_lanes;
  GsLane *neighbor = approach->n_lanes > 0 ? &approach->lanes[turn == GS_LEFT ? 0 : index - 1] : NULL;

  if (neighbor != NULL && neighbor->use != use)
    neighbor->use &= ~use;
  insert_lane (project, direction, index, use);
  return index;
}

void
gs_project_remove_lane (GsProject *project, GsDirection direction, guint lane)
{
  GsApproach *approach = &project->intersection.approaches[direction];

  g_assert (lane < approach->n_lanes);
  approach->n_lanes--;
  memmove (approach->lanes + lane, approach->lanes + lane + 1, (approach->n_lanes - lane) * sizeof (GsLane));
  memset (approach->lanes + approach->n_lanes, 0, sizeof (GsLane));
  settle_right_control (approach);
}

void
gs_project_set_lane_use (GsProject *project, GsDirection direction, guint lane, GsLaneUse use)
{
  GsApproach *approach = &project->intersection.approaches[direction];

  approach->lanes[lane].use = use;
  settle_right_control (approach);
}

static void
add_first_lane (GsProject *project, GsDirection direction)
{
  GsLaneUse use = GS_USE_NONE;

  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    if (has_exit (&project->intersection, gs_movement (direction, turn)))
      use |= GS_BIT (turn);
  insert_lane (project, direction, 0, use != GS_USE_NONE ? use : GS_USE_T);
}

/* Lefts go in the inner lane, rights in the outer, and throughs in the first that crosses no arrow. */
static void
open_movement (GsApproach *approach, GsTurn turn)
{
  guint index = turn == GS_RIGHT ? approach->n_lanes - 1 : 0;

  while (turn == GS_THROUGH && index + 1 < approach->n_lanes && !(approach->lanes[index].use & GS_USE_R))
    index++;
  approach->lanes[index].use |= GS_BIT (turn);
  settle_right_control (approach);
}

static void
open_turns_into (GsIntersection *intersection, GsDirection leg)
{
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (gs_exit_leg (m) == leg && gs_movement_is_possible (intersection, m)
        && gs_intersection_count_lanes (intersection, m) == 0)
      open_movement (&intersection->approaches[gs_movement_direction (m)], gs_movement_turn (m));
}

void
gs_project_add_leg (GsProject *project, GsDirection leg)
{
  GsApproach *approach = &project->intersection.approaches[leg];
  const GsApproach *opposite = &project->intersection.approaches[gs_opposite (leg)];

  gs_approach_init (approach);
  approach->speed_mph = gs_usual_sizes (project->units).speed_mph;
  if (opposite->present)
    {
      gs_text_set (approach->street, opposite->street);
      approach->speed_mph = opposite->speed_mph;
      approach->bearing_deg = fmod (opposite->bearing_deg + 180, 360);
    }
  add_first_lane (project, leg);
  open_turns_into (&project->intersection, leg);
}

static double
clear_flow (GsProject *project, GsMovement movement)
{
  double volume_vph = 0;

  for (guint i = 0; i < project->scenarios->len; i++)
    {
      GsScenario *scenario = gs_project_scenario (project, i);

      volume_vph += scenario->flows[movement].volume_vph;
      scenario->flows[movement].volume_vph = 0;
      if (gs_movement_turn (movement) == GS_RIGHT)
        scenario->rights_on_red_vph[gs_movement_direction (movement)] = 0;
    }
  return volume_vph;
}

static double
clear_u_turns (GsProject *project, GsDirection direction)
{
  double volume_vph = 0;

  for (guint i = 0; i < project->scenarios->len; i++)
    {
      volume_vph += gs_project_scenario (project, i)->u_turns_vph[direction];
      gs_project_scenario (project, i)->u_turns_vph[direction] = 0;
    }
  return volume_vph;
}

static gboolean
has_u_turns (const GsProject *project, GsDirection direction)
{
  for (guint i = 0; i < project->scenarios->len; i++)
    if (gs_project_scenario (project, i)->u_turns_vph[direction] > 0)
      return TRUE;
  return FALSE;
}

static double
close_movement (GsProject *project, GsMovement movement)
{
  GsDirection direction = gs_movement_direction (movement);
  GsApproach *approach = &project->intersection.approaches[direction];
  GsLaneUse use = GS_BIT (gs_movement_turn (movement));
  gboolean serves_u_turns = use == GS_USE_L && has_u_turns (project, direction);

  for (guint i = approach->n_lanes; i-- > 0 && !serves_u_turns;)
    if (approach->lanes[i].use == use)
      gs_project_remove_lane (project, direction, i);
    else
      approach->lanes[i].use &= ~use;
  return clear_flow (project, movement);
}

static double
close_exit (GsProject *project, GsDirection leg)
{
  double volume_vph = clear_u_turns (project, leg);

  project->intersection.approaches[leg].exit_lanes = 0;
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (gs_exit_leg (m) == leg)
      {
        GsDirection direction = gs_movement_direction (m);
        gboolean had_lanes = project->intersection.approaches[direction].n_lanes > 0;

        volume_vph += close_movement (project, m);
        if (had_lanes && project->intersection.approaches[direction].n_lanes == 0)
          add_first_lane (project, direction);
      }
  return volume_vph;
}

static double
close_approach (GsProject *project, GsDirection leg)
{
  double volume_vph = clear_u_turns (project, leg);

  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    volume_vph += close_movement (project, gs_movement (leg, turn));
  project->intersection.approaches[leg].left_turn = GS_TREATMENT_AUTO;
  for (guint i = 0; i < project->scenarios->len; i++)
    for (GsRole role = GS_ROLE_LEFT; role < GS_N_ROLES; role++)
      gs_project_scenario (project, i)->locked_split_s[leg][role] = GS_UNSET;
  return volume_vph;
}

double
gs_project_remove_leg (GsProject *project, GsDirection leg)
{
  double volume_vph = close_approach (project, leg);

  volume_vph += close_exit (project, leg);
  gs_approach_init (&project->intersection.approaches[leg]);
  for (guint i = 0; i < project->scenarios->len; i++)
    {
      gs_project_scenario (project, i)->pedestrians_per_h[leg] = 0;
      gs_project_scenario (project, i)->bicycles_per_h[leg] = 0;
    }
  return volume_vph;
}

double
gs_project_set_traffic (GsProject *project, GsDirection leg, GsTraffic traffic)
{
  GsApproach *approach = &project->intersection.approaches[leg];

  approach->implied = FALSE;
  if (traffic != GS_TRAFFIC_LEAVING && approach->n_lanes == 0)
    add_first_lane (project, leg);
  if (traffic != GS_TRAFFIC_ARRIVING && approach->exit_lanes == 0)
    {
      approach->exit_lanes = GS_UNSET;
      open_turns_into (&project->intersection, leg);
    }
  if (traffic == GS_TRAFFIC_TWO_WAY)
    return 0;
  return traffic == GS_TRAFFIC_ARRIVING ? close_exit (project, leg) : close_approach (project, leg);
}

static double
limit_turn_deg (const GsIntersection *intersection, GsDirection leg, double turn_deg)
{
  double from_deg = gs_intersection_bearing_deg (intersection, leg);

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (d != leg && intersection->approaches[d].present)
      {
        double ahead_deg = fmod (gs_intersection_bearing_deg (intersection, d) - from_deg + 360, 360);

        turn_deg = fmin (turn_deg, fmax (0, ahead_deg - LEAST_DRAGGED_ANGLE_DEG));
        turn_deg = fmax (turn_deg, fmin (0, ahead_deg - 360 + LEAST_DRAGGED_ANGLE_DEG));
      }
  return turn_deg;
}

void
gs_intersection_turn_leg (GsIntersection *intersection, GsDirection leg, double turn_deg)
{
  GsApproach *approach = &intersection->approaches[leg];
  double facing_deg = gs_intersection_bearing_deg (intersection, gs_opposite (leg)) + 180;
  double bearing_deg =
      gs_intersection_bearing_deg (intersection, leg) + limit_turn_deg (intersection, leg, turn_deg);

  if (fabs (remainder (bearing_deg - facing_deg, 360)) <= SNAP_DEG)
    bearing_deg = facing_deg;
  approach->bearing_deg = GS_UNSET;
  if (fabs (remainder (bearing_deg - gs_intersection_bearing_deg (intersection, leg), 360)) > SNAP_DEG)
    approach->bearing_deg = fmod (round (bearing_deg) + 360, 360);
  approach->implied = FALSE;
}

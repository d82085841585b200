/* Parts of the intersection as the editor names, compares and passes them. */
#include "app/editor/spot.h"

#include "draw/intersection/readouts.h"

#include <glib/gi18n.h>

const GsLaneUse gs_lane_uses[] = {
  GS_USE_L, GS_USE_LT, GS_USE_T, GS_USE_TR, GS_USE_R, GS_USE_LR, GS_USE_LTR
};

GsSpot
gs_spot_of_movement (GsMovement movement)
{
  return (GsSpot){ .part = GS_PART_MOVEMENT, .leg = gs_movement_direction (movement), .movement = movement };
}

GsSpot
gs_spot_of_lane (const GsIntersection *intersection, GsDirection leg, guint lane)
{
  GsLaneUse use = intersection->approaches[leg].lanes[lane].use;
  GsTurn turn = (use & GS_USE_T) ? GS_THROUGH : (use & GS_USE_L) ? GS_LEFT : GS_RIGHT;

  return (GsSpot){ GS_PART_LANE, leg, gs_movement (leg, turn), lane };
}

gboolean
gs_spot_equal (GsSpot a, GsSpot b)
{
  return a.part == b.part && a.leg == b.leg && a.movement == b.movement && a.lane == b.lane;
}

gboolean
gs_spot_exists (GsSpot spot, const GsProject *project, guint scenario)
{
  const GsDrawingOptions options = { .project = project, .scenario = scenario, .is_editable = TRUE };
  const GsApproach *approach = &project->intersection.approaches[spot.leg];

  if (spot.part == GS_PART_MOVEMENT)
    return gs_readout_is_shown (&options, spot.movement);
  return spot.part != GS_PART_NONE && approach->present
         && (spot.part != GS_PART_LANE || spot.lane < approach->n_lanes);
}

GsMovementSet
gs_spot_movements (GsSpot spot, const GsIntersection *intersection)
{
  if (spot.part == GS_PART_LANE)
    return (GsMovementSet) intersection->approaches[spot.leg].lanes[spot.lane].use
           << gs_movement (spot.leg, GS_LEFT);
  return spot.part == GS_PART_MOVEMENT ? GS_BIT (spot.movement) : 0;
}

char *
gs_spot_title (GsSpot spot)
{
  static const char *const legs[] = { N_ ("West leg"), N_ ("East leg"), N_ ("South leg"), N_ ("North leg") };

  if (spot.part == GS_PART_MOVEMENT)
    return g_strdup (gs_movement_label (spot.movement));
  if (spot.part == GS_PART_LANE)
    /* Translators: a leg, such as "East leg", and a lane counted from the driver's left. */
    return g_strdup_printf (_ ("%s, lane %u"), _ (legs[spot.leg]), spot.lane + 1);
  return g_strdup (_ (legs[spot.leg]));
}

const char *
gs_lane_use_label (GsLaneUse use)
{
  static const char *const labels[] = {
    [GS_USE_L] = N_ ("Left Only"),
    [GS_USE_T] = N_ ("Through Only"),
    [GS_USE_R] = N_ ("Right Only"),
    [GS_USE_LT] = N_ ("Left and Through"),
    [GS_USE_LR] = N_ ("Left and Right"),
    [GS_USE_TR] = N_ ("Through and Right"),
    [GS_USE_LTR] = N_ ("Left, Through and Right"),
  };

  return _ (labels[use]);
}

/* From lane groups and sharing codes to lanes, with a lane and an exit for every vehicle. */
#include "formats/utdf/signal.h"

#include <glib/gi18n.h>

static double
turn_volume_vph (const GsUtdfLeg *leg, GsTurn turn, gboolean with_u_turns)
{
  double volume_vph = 0;

  for (GsUtdfSlot slot = with_u_turns ? GS_SLOT_U : GS_SLOT_L2; slot < GS_N_SLOTS; slot++)
    if (leg->columns[slot].turn == turn)
      volume_vph += leg->columns[slot].volume_vph;
  return volume_vph;
}

static gboolean
has_exit (const GsUtdfSignal *self, GsDirection direction, GsTurn turn)
{
  GsDirection leg = gs_exit_leg (gs_movement (direction, turn));

  return self->project->intersection.approaches[leg].present && self->legs[leg].exit_lanes != 0;
}

/* The turns that a group's outer lane takes on toward one side. Sharing reaches over columns without
 * lanes, and ends at the first that has some. */
static GsLaneUse
shared_turns (const GsUtdfSignal *self, GsDirection direction, const GsUtdfColumn *from, int step)
{
  const GsUtdfColumn *columns = self->legs[direction].columns;
  GsLaneUse busy = GS_USE_NONE;
  GsLaneUse idle = GS_USE_NONE;
  gboolean any_column = FALSE;

  for (int slot = (int) from->slot + step; slot >= 0 && slot < GS_N_SLOTS; slot += step)
    {
      const GsUtdfColumn *column = &columns[slot];

      any_column |= column->exists && slot != GS_SLOT_U;
      if (column->n_lanes > 0)
        return busy != GS_USE_NONE ? busy : (GsLaneUse) GS_BIT (column->turn);
      if (column->volume_vph > 0)
        busy |= GS_BIT (column->turn);
      else if (column->exists && slot != GS_SLOT_U && idle == GS_USE_NONE
               && has_exit (self, direction, column->turn))
        idle = GS_BIT (column->turn);
    }

  GsTurn outermost = step < 0 ? GS_LEFT : GS_RIGHT;

  if (!any_column && has_exit (self, direction, outermost))
    idle = GS_BIT (outermost);
  return busy != GS_USE_NONE ? busy : idle;
}

/* Synchro's bay may have more lanes than the turn, or fewer. Bays are on the outside of the group. */
static void
read_storage (GsUtdfSignal *self, const GsUtdfColumn *column, GsLane *lanes)
{
  double length = gs_utdf_number (self, GS_UTDF_STORAGE, column->index);
  double n_bays = gs_value_or (gs_utdf_number (self, GS_UTDF_STORAGE_LANES, column->index), column->n_lanes);

  if (!(length > 0 && n_bays > 0))
    return;
  if (n_bays > column->n_lanes)
    {
      length *= n_bays / column->n_lanes;
      gs_utdf_note (
          self, _ ("The bay of %s has more lanes than the turn; it is lengthened to hold as many vehicles."),
          gs_utdf_column_label (column).text);
    }
  for (guint i = 0; i < column->n_lanes && i < n_bays; i++)
    lanes[column->slot > GS_SLOT_T ? column->n_lanes - 1 - i : i].storage_ft =
        gs_utdf_fit (self, GS_UTDF_STORAGE, column->index, GS_QUANTITY_STORAGE, length);
}

/* Only an override is an input; Synchro's own result is not. */
static double
given_saturation_vph (GsUtdfSignal *self, const GsUtdfColumn *column)
{
  if (gs_utdf_text (self->utdf, self->node, GS_UTDF_SATURATION_FLOW, column->index)[0] != '*')
    return GS_UNSET;

  double group_vph = gs_utdf_number (self, GS_UTDF_SATURATION_FLOW, column->index);

  if (!(group_vph > 0))
    return GS_UNSET;
  return gs_utdf_fit (self, GS_UTDF_SATURATION_FLOW, column->index, GS_QUANTITY_SATURATION_FLOW,
                      group_vph / column->n_lanes);
}

static void
add_group (GsUtdfSignal *self, GsDirection direction, const GsUtdfColumn *column)
{
  GsIntersection *intersection = &self->project->intersection;
  GsApproach *approach = &intersection->approaches[direction];
  GsLane *lanes = &approach->lanes[approach->n_lanes];
  GsLane lane = gs_lane_default (GS_BIT (column->turn));
  double base_vph = gs_utdf_positive (self, GS_UTDF_IDEAL_FLOW, column->index, GS_QUANTITY_SATURATION_FLOW);

  lane.width_ft = gs_utdf_positive (self, GS_UTDF_WIDTH, column->index, GS_QUANTITY_LANE_WIDTH);
  if (!gs_is_set (lane.width_ft))
    lane.width_ft =
        gs_value_or (gs_utdf_positive (self, GS_UTDF_DEFAULT_WIDTH, GS_COLUMN_DATA, GS_QUANTITY_LANE_WIDTH),
                     GS_DEFAULT_LANE_WIDTH_FT);
  lane.base_saturation_vph = base_vph != intersection->base_saturation_vph ? base_vph : GS_UNSET;
  lane.saturation_vph = given_saturation_vph (self, column);
  for (guint i = 0; i < column->n_lanes; i++)
    lanes[i] = lane;
  approach->n_lanes += column->n_lanes;

  if (column->shared & GS_SHARED_LEFT)
    lanes[0].use |= shared_turns (self, direction, column, -1);
  if (column->shared & GS_SHARED_RIGHT)
    lanes[column->n_lanes - 1].use |= shared_turns (self, direction, column, 1);
  read_storage (self, column, lanes);

  if (column->slot == GS_SLOT_U)
    gs_utdf_note (self, _ ("The lanes of %s are left-turn lanes here."), gs_utdf_column_label (column).text);
  if (gs_utdf_text (self->utdf, self->node, GS_UTDF_PERMITTED_SATURATION_FLOW, column->index)[0] == '*')
    gs_utdf_note (
        self, _ ("The permitted saturation flow given for %s is left out; it is worked out for each plan."),
        gs_utdf_column_label (column).text);
}

/* Two groups that each share a lane with the other would have arrows that cross. */
static void
uncross (GsUtdfSignal *self, GsDirection direction)
{
  GsApproach *approach = &self->project->intersection.approaches[direction];

  for (guint i = 1; i < approach->n_lanes; i++)
    {
      GsLaneUse *outer = &approach->lanes[i].use;
      GsLaneUse rightmost = GS_BIT (g_bit_nth_msf (approach->lanes[i - 1].use, -1));
      GsLaneUse allowed = *outer & ~(rightmost - 1);

      if (allowed == *outer)
        continue;
      *outer = allowed != GS_USE_NONE ? allowed : rightmost;
      gs_utdf_note (self, _ ("The shared lanes of %s would cross, so lane %u is %s."),
                    gs_direction_code (direction), i + 1, gs_lane_use_code (*outer));
    }
}

static GsLane *
nearest_lane (GsApproach *approach, GsTurn turn)
{
  guint i = turn == GS_RIGHT ? approach->n_lanes - 1 : 0;

  while (turn == GS_THROUGH && i + 1 < approach->n_lanes && approach->lanes[i].use == GS_USE_L)
    i++;
  return &approach->lanes[i];
}

static void
house_vehicles (GsUtdfSignal *self, GsDirection direction)
{
  GsApproach *approach = &self->project->intersection.approaches[direction];

  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    {
      GsMovement movement = gs_movement (direction, turn);
      double volume_vph = turn_volume_vph (&self->legs[direction], turn, TRUE);

      if (volume_vph == 0 || gs_utdf_serves (self, movement))
        continue;
      if (approach->n_lanes == 0)
        {
          approach->lanes[approach->n_lanes++] = gs_lane_default (GS_BIT (turn));
          gs_utdf_note (self, _ ("%s has %g veh/h on an approach without lanes, so a lane is added."),
                        gs_movement_code (movement), volume_vph);
          continue;
        }
      nearest_lane (approach, turn)->use |= GS_BIT (turn);
      gs_utdf_note (self, _ ("%s has %g veh/h but no lane in the file; it shares the nearest lane."),
                    gs_movement_code (movement), volume_vph);
    }
}

static void
read_approach_lanes (GsUtdfSignal *self, GsDirection direction)
{
  const GsUtdfLeg *leg = &self->legs[direction];
  guint n_lanes = 0;

  for (GsUtdfSlot slot = GS_SLOT_U; slot < GS_N_SLOTS; slot++)
    n_lanes += leg->columns[slot].n_lanes;
  if (n_lanes > GS_MAX_LANES)
    {
      gs_utdf_skip (self, _ ("Its %s approach has %u lanes, and a project holds at most %d."),
                    gs_utdf_column_name (GS_UTDF_LINKS, leg->heading).text, n_lanes, GS_MAX_LANES);
      return;
    }
  for (GsUtdfSlot slot = GS_SLOT_U; slot < GS_N_SLOTS; slot++)
    if (leg->columns[slot].n_lanes > 0)
      add_group (self, direction, &leg->columns[slot]);
  uncross (self, direction);
  house_vehicles (self, direction);
}

/* The most lanes that send traffic into the leg. A lane for U-turns sends none to the left. */
static guint
count_feeding_lanes (const GsUtdfSignal *self, GsDirection leg)
{
  guint count = self->legs[leg].columns[GS_SLOT_U].volume_vph > 0;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    {
      const GsUtdfLeg *from = &self->legs[gs_movement_direction (m)];
      GsTurn turn = gs_movement_turn (m);

      if (gs_exit_leg (m) == leg
          && (turn_volume_vph (from, turn, FALSE) > 0 || has_exit (self, gs_movement_direction (m), turn)))
        count = MAX (count, gs_intersection_count_lanes (&self->project->intersection, m));
    }
  return count;
}

static void
set_exit_lanes (GsUtdfSignal *self, GsDirection leg)
{
  GsIntersection *intersection = &self->project->intersection;
  GsApproach *approach = &intersection->approaches[leg];
  guint n_feeding = count_feeding_lanes (self, leg);
  double n_stated = self->legs[leg].exit_lanes;

  if (n_feeding > 0 && (n_stated == 0 || !approach->present))
    gs_utdf_note (self, _ ("Traffic leaves by the %s, which has no exit lane in the file, so one is added."),
                  gs_leg_label (leg));

  double n_lanes = fmax (n_feeding, gs_value_or (n_stated, approach->n_lanes == 0 && approach->present));

  approach->present = approach->n_lanes > 0 || n_lanes > 0;
  if (approach->present && n_lanes != gs_intersection_exit_lanes (intersection, leg))
    approach->exit_lanes = n_lanes;
}

void
gs_utdf_read_lanes (GsUtdfSignal *self)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    read_approach_lanes (self, d);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    set_exit_lanes (self, d);
}

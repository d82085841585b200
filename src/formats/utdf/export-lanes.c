/* The [Lanes] section of an export: lanes as Synchro's groups, with their demand and phases. */
#include "formats/utdf/export.h"

#include "formats/numbers.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_COLUMNS (GS_N_DIRECTIONS * 4)
#define NO_GROWTH_PERCENT 100

typedef struct
{
  GsDirection direction;
  GsUtdfSlot slot;
  GsMovement movement;
  gboolean exists;
  guint n_lanes;
  const GsLane *lanes[GS_MAX_LANES];
} Column;

/* A shared lane is counted under the through, or under the left if it has no through. */
static GsUtdfSlot
slot_of (GsLaneUse use)
{
  if (use & GS_USE_T)
    return GS_SLOT_T;
  return (use & GS_USE_L) ? GS_SLOT_L : GS_SLOT_R;
}

static Column
make_column (const GsUtdfWriter *self, GsDirection direction, GsUtdfSlot slot)
{
  const GsIntersection *intersection = &self->project->intersection;
  const GsApproach *approach = &intersection->approaches[direction];
  Column column = { .direction = direction,
                    .slot = slot,
                    .movement = gs_movement (direction, gs_slot_turn (slot)) };

  for (guint i = 0; approach->present && i < approach->n_lanes; i++)
    if (slot_of (approach->lanes[i].use) == slot)
      column.lanes[column.n_lanes++] = &approach->lanes[i];
  if (slot == GS_SLOT_U)
    column.exists = self->scenario->u_turns_vph[direction] > 0;
  else
    column.exists = column.n_lanes > 0
                    || (approach->present && intersection->approaches[gs_exit_leg (column.movement)].present);
  return column;
}

static double
shared_code (const GsUtdfWriter *self, const Column *column)
{
  GsLaneUse uses = GS_USE_NONE;
  gboolean has_u_turns = self->scenario->u_turns_vph[column->direction] > 0;

  if (column->slot == GS_SLOT_U || column->slot == GS_SLOT_R)
    return GS_UNSET;
  for (guint i = 0; i < column->n_lanes; i++)
    uses |= column->lanes[i]->use;
  return ((uses & GS_USE_L) && (column->slot == GS_SLOT_T || has_u_turns) ? GS_SHARED_LEFT : 0)
         | ((uses & GS_USE_R) ? GS_SHARED_RIGHT : 0);
}

static double
lane_value (const GsUtdfWriter *self, const GsLane *lane, GsUtdfRecord record)
{
  if (record == GS_UTDF_WIDTH)
    return gs_utdf_in_units (self, GS_QUANTITY_LANE_WIDTH, lane->width_ft);
  if (record == GS_UTDF_STORAGE)
    return gs_utdf_in_units (self, GS_QUANTITY_STORAGE, lane->storage_ft);
  if (record == GS_UTDF_IDEAL_FLOW)
    return gs_value_or (lane->base_saturation_vph, self->project->intersection.base_saturation_vph);
  return lane->saturation_vph;
}

static guint
count_set (const GsUtdfWriter *self, const Column *column, GsUtdfRecord record)
{
  guint count = 0;

  for (guint i = 0; i < column->n_lanes; i++)
    count += gs_is_set (lane_value (self, column->lanes[i], record));
  return count;
}

/* The format has one value for a group. This is the mean of the lanes that have one, else unset. */
static double
mean_of_lanes (GsUtdfWriter *self, const Column *column, GsUtdfRecord record)
{
  guint count = count_set (self, column, record);
  double sum = 0;
  double previous = GS_UNSET;

  for (guint i = 0; i < column->n_lanes; i++)
    {
      double value = lane_value (self, column->lanes[i], record);

      if (!gs_is_set (value))
        continue;
      if ((gs_is_set (previous) && value != previous)
          || (record == GS_UTDF_SATURATION_FLOW && count < column->n_lanes))
        gs_utdf_export_note (self,
                             _ ("The lanes of %s differ in %s; the file holds one mean value for them."),
                             gs_movement_code (column->movement), gs_utdf_record_name (record));
      sum += value;
      previous = value;
    }
  return count > 0 ? sum / count : GS_UNSET;
}

/* Of the column's lanes together, as the evaluator has it; unset without a result. */
static double
rated_saturation_vph (const GsUtdfWriter *self, const Column *column, gboolean while_filtering)
{
  const GsApproach *approach = &self->project->intersection.approaches[column->direction];
  double total_vph = 0;

  if (self->result == NULL)
    return GS_UNSET;
  for (guint i = 0; i < self->result->site.n_groups; i++)
    {
      const GsLaneGroup *group = &self->result->site.groups[i];
      const GsGroupRating *rating = &self->result->rating.groups[i];

      if (group->direction == column->direction
          && slot_of (approach->lanes[group->first_lane].use) == column->slot)
        total_vph += gs_value_or (while_filtering ? rating->permitted_saturation_vph : GS_UNSET,
                                  rating->saturation_vph);
    }
  return round (total_vph);
}

/* The n-th phase that runs the movement; unset past the last. */
static double
phase_number (GsUtdfWriter *self, const Column *column, gboolean protects, guint n)
{
  const GsApproach *approach = &self->project->intersection.approaches[column->direction];
  guint found = 0;
  double number = GS_UNSET;

  if (column->slot == GS_SLOT_R && approach->right_turn == GS_RIGHT_FREE)
    return !protects && n == 0 ? GS_UTDF_FREE_PHASE : GS_UNSET;
  for (const GsPhase *phase = self->plan.phases; phase < self->plan.phases + self->plan.n_phases; phase++)
    if (((protects ? phase->protected_movements : phase->permitted_movements) & GS_BIT (column->movement))
        && found++ == n)
      number = phase->number;
  if (found > GS_UTDF_PHASES_PER_COLUMN)
    gs_utdf_export_note (self, _ ("%s runs in more than four phases; the file holds the first four."),
                         gs_movement_code (column->movement));
  return number;
}

static double
lost_time_s (const GsUtdfWriter *self, const Column *column, double adjustment_s)
{
  for (const GsPhase *phase = self->plan.phases; phase < self->plan.phases + self->plan.n_phases; phase++)
    if (gs_phase_movements (phase) & GS_BIT (column->movement))
      return phase->yellow_s + phase->red_s + adjustment_s;
  return GS_UNSET;
}

static double
demand_value (const GsUtdfWriter *self, const Column *column, GsUtdfRecord record)
{
  const GsScenario *scenario = self->scenario;
  GsMovement movement = column->movement;
  gboolean crosses = column->slot == GS_SLOT_L || column->slot == GS_SLOT_R;

  switch (record)
    {
    case GS_UTDF_VOLUME:
      return column->slot == GS_SLOT_U ? scenario->u_turns_vph[column->direction]
                                       : scenario->flows[movement].volume_vph;
    case GS_UTDF_PEDESTRIANS:
      return crosses ? scenario->pedestrians_per_h[gs_exit_leg (movement)] : 0;
    case GS_UTDF_BICYCLES:
      return column->slot == GS_SLOT_R ? scenario->bicycles_per_h[column->direction] : 0;
    case GS_UTDF_PHF:
      return gs_scenario_phf (scenario, movement);
    case GS_UTDF_GROWTH:
      return NO_GROWTH_PERCENT * gs_scenario_growth_factor (scenario, movement);
    case GS_UTDF_HEAVY_VEHICLES:
      return gs_scenario_heavy_percent (scenario, movement);
    case GS_UTDF_ALLOW_RIGHT_ON_RED:
      return scenario->rights_on_red_vph[column->direction] > 0;
    default:
      return GS_UNSET;
    }
}

static double
road_value (const GsUtdfWriter *self, const Column *column, GsUtdfRecord record)
{
  const GsIntersection *intersection = &self->project->intersection;
  const GsApproach *approach = &intersection->approaches[column->direction];
  GsDirection exit = column->slot == GS_SLOT_U ? column->direction : gs_exit_leg (column->movement);
  double adjustment_s = approach->lost_time_adjust_s[gs_movement_turn (column->movement)];
  gboolean is_outermost =
      column->n_lanes > 0 && column->lanes[column->n_lanes - 1] == &approach->lanes[approach->n_lanes - 1];

  switch (record)
    {
    case GS_UTDF_UP_NODE:
      return gs_utdf_leg_id (column->direction);
    case GS_UTDF_DEST_NODE:
      return intersection->approaches[exit].present ? gs_utdf_leg_id (exit) : GS_UNSET;
    case GS_UTDF_GRADE:
      return column->slot == GS_SLOT_T ? approach->grade_percent : GS_UNSET;
    case GS_UTDF_SPEED:
      return column->slot == GS_SLOT_T ? gs_utdf_in_units (self, GS_QUANTITY_SPEED, approach->speed_mph)
                                       : GS_UNSET;
    case GS_UTDF_LOST_TIME:
      return lost_time_s (self, column, adjustment_s);
    case GS_UTDF_LOST_TIME_ADJUST:
      return adjustment_s;
    case GS_UTDF_BUS_STOPS:
      return is_outermost ? approach->buses_per_h : 0;
    case GS_UTDF_PARKING:
      return is_outermost ? approach->parking_maneuvers_per_h : GS_UNSET;
    case GS_UTDF_CBD:
      return column->slot == GS_SLOT_T ? intersection->central_business_district != FALSE : GS_UNSET;
    default:
      return demand_value (self, column, record);
    }
}

static double
column_value (GsUtdfWriter *self, const Column *column, GsUtdfRecord record)
{
  const GsLane plain = gs_lane_default (GS_USE_T);

  if (record >= GS_UTDF_PHASE_1 && record < GS_UTDF_PERMITTED_PHASE_1)
    return phase_number (self, column, TRUE, record - GS_UTDF_PHASE_1);
  if (record >= GS_UTDF_PERMITTED_PHASE_1 && record < GS_UTDF_LOST_TIME)
    return phase_number (self, column, FALSE, record - GS_UTDF_PERMITTED_PHASE_1);
  switch (record)
    {
    case GS_UTDF_LANE_COUNT:
      return column->n_lanes;
    case GS_UTDF_SHARED:
      return shared_code (self, column);
    case GS_UTDF_WIDTH:
    case GS_UTDF_STORAGE:
    case GS_UTDF_IDEAL_FLOW:
      return gs_value_or (mean_of_lanes (self, column, record), lane_value (self, &plain, record));
    case GS_UTDF_STORAGE_LANES:
      return count_set (self, column, GS_UTDF_STORAGE) > 0 ? count_set (self, column, GS_UTDF_STORAGE)
                                                           : GS_UNSET;
    case GS_UTDF_SATURATION_FLOW:
    case GS_UTDF_PERMITTED_SATURATION_FLOW:
      return rated_saturation_vph (self, column, record == GS_UTDF_PERMITTED_SATURATION_FLOW);
    default:
      return road_value (self, column, record);
    }
}

static void
put_cell (GsUtdfWriter *self, const Column *column, GsUtdfRecord record)
{
  double given_vph = record == GS_UTDF_SATURATION_FLOW ? mean_of_lanes (self, column, record) : GS_UNSET;

  /* The star marks an override. */
  if (gs_is_set (given_vph))
    g_string_append_printf (self->csv, ",*%s", gs_number_format (given_vph * column->n_lanes, 2).text);
  else
    gs_utdf_put_number (self, column->exists ? column_value (self, column, record) : GS_UNSET);
}

/* Synchro runs a phase without traffic only if it is listed under PED or HOLD. */
static double
phase_without_traffic (const GsUtdfWriter *self, GsUtdfRecord record, gboolean for_pedestrians)
{
  GsUtdfRecord next = GS_UTDF_PHASE_1;

  for (const GsPhase *phase = self->plan.phases; phase < self->plan.phases + self->plan.n_phases; phase++)
    if (gs_phase_movements (phase) == 0 && (phase->crosswalks != 0) == for_pedestrians
        && next < GS_UTDF_PERMITTED_PHASE_1 && next++ == record)
      return phase->number;
  return GS_UNSET;
}

static void
write_record (GsUtdfWriter *self, const Column *columns, guint n_columns, GsUtdfRecord record)
{
  gs_utdf_begin_record (self, record, GS_UTDF_SIGNAL_ID);

  gsize cells_start = self->csv->len;

  for (guint i = 0; i < n_columns; i++)
    put_cell (self, &columns[i], record);
  gs_utdf_put_number (self, phase_without_traffic (self, record, TRUE));
  gs_utdf_put_number (self, phase_without_traffic (self, record, FALSE));

  /* Like Synchro, leave out a record that holds nothing. */
  if (self->csv->len - cells_start == n_columns + 2)
    g_string_truncate (self->csv, (gsize) (strrchr (self->csv->str, '\r') - self->csv->str));
}

void
gs_utdf_write_lanes (GsUtdfWriter *self)
{
  static const GsUtdfSlot slots[] = { GS_SLOT_U, GS_SLOT_L, GS_SLOT_T, GS_SLOT_R };
  Column columns[MAX_COLUMNS];
  guint n_columns = 0;

  gs_utdf_begin_section (self, GS_UTDF_LANES);
  for (guint i = 0; i < MAX_COLUMNS; i++)
    {
      GsDirection direction = gs_utdf_nth_direction (i / G_N_ELEMENTS (slots));
      Column column = make_column (self, direction, slots[i % G_N_ELEMENTS (slots)]);

      if (column.slot == GS_SLOT_U && !column.exists)
        continue;
      if (self->scenario->rights_on_red_vph[direction] > 0)
        gs_utdf_export_note (self,
                             _ ("The counts of right turns on red are left out; the file only allows them."));
      columns[n_columns++] = column;
      gs_utdf_put_text (
          self,
          gs_utdf_column_name (GS_UTDF_LANES, gs_utdf_lane_column ((GsHeading) direction, column.slot)).text);
    }
  g_string_append (self->csv, ",PED,HOLD");
  for (GsUtdfRecord record = GS_UTDF_UP_NODE; record <= GS_UTDF_CBD; record++)
    write_record (self, columns, n_columns, record);
}

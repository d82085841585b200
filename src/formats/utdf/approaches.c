/* What an approach has beside its lanes: street, speed, grade, median, buses, parking and lost time. */
#include "formats/utdf/signal.h"

#include <glib/gi18n.h>

/* The largest value in the leg's columns of [Lanes], and its column; unset without one. */
static double
largest (GsUtdfSignal *self, const GsUtdfLeg *leg, GsUtdfRecord record, guint *column)
{
  double found = GS_UNSET;

  for (GsUtdfSlot slot = GS_SLOT_U; slot < GS_N_SLOTS; slot++)
    {
      double value = gs_utdf_number (self, record, leg->columns[slot].index);

      if (gs_is_set (value) && !(value <= found))
        {
          found = value;
          *column = leg->columns[slot].index;
        }
    }
  return found;
}

static double
lane_quantity (GsUtdfSignal *self, const GsUtdfLeg *leg, GsUtdfRecord record, GsQuantity quantity)
{
  guint column = 0;
  double value = largest (self, leg, record, &column);

  return value == 0 ? GS_UNSET : gs_utdf_fit (self, record, column, quantity, value);
}

/* Synchro counts the left-turn lanes as part of the median. */
static void
read_median (GsUtdfSignal *self, const GsUtdfLeg *leg, GsApproach *approach)
{
  double median_ft =
      gs_value_or (gs_utdf_quantity (self, GS_UTDF_LINK_MEDIAN, leg->heading, GS_QUANTITY_MEDIAN), 0);

  for (guint i = 0; i < approach->n_lanes; i++)
    if (approach->lanes[i].use == GS_USE_L)
      median_ft -= approach->lanes[i].width_ft;
  approach->median_ft = median_ft > 0.5 ? median_ft : 0;
}

static void
read_road (GsUtdfSignal *self, GsDirection direction)
{
  const GsUtdfLeg *leg = &self->legs[direction];
  GsApproach *approach = &self->project->intersection.approaches[direction];
  double speed_mph = gs_utdf_positive (self, GS_UTDF_LINK_SPEED, leg->heading, GS_QUANTITY_SPEED);
  double grade_percent = gs_utdf_quantity (self, GS_UTDF_LINK_GRADE, leg->heading, GS_QUANTITY_GRADE);

  if (!gs_is_set (speed_mph))
    speed_mph = lane_quantity (self, leg, GS_UTDF_SPEED, GS_QUANTITY_SPEED);
  if (!gs_is_set (grade_percent))
    grade_percent = lane_quantity (self, leg, GS_UTDF_GRADE, GS_QUANTITY_GRADE);
  if (!gs_is_set (speed_mph) && approach->n_lanes > 0)
    gs_utdf_note (self, _ ("%s has no speed in the file; %.0f %s is assumed."), gs_direction_code (direction),
                  gs_quantity_to_user (GS_QUANTITY_SPEED, self->project->units, approach->speed_mph),
                  gs_quantity_unit (GS_QUANTITY_SPEED, self->project->units));

  approach->speed_mph = gs_value_or (speed_mph, approach->speed_mph);
  approach->grade_percent = gs_value_or (grade_percent, 0);
  approach->buses_per_h = gs_value_or (lane_quantity (self, leg, GS_UTDF_BUS_STOPS, GS_QUANTITY_BUSES), 0);
  approach->parking_maneuvers_per_h = lane_quantity (self, leg, GS_UTDF_PARKING, GS_QUANTITY_PARKING);
  self->scenario->bicycles_per_h[direction] =
      gs_value_or (lane_quantity (self, leg, GS_UTDF_BICYCLES, GS_QUANTITY_BICYCLES), 0);
  read_median (self, leg, approach);
}

/* A turn without lanes of its own loses the time of the lanes that it shares. */
static void
read_lost_time (GsUtdfSignal *self, GsDirection direction)
{
  for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
    {
      GsMovement movement = gs_movement (direction, turn);
      const GsUtdfColumn *host = gs_utdf_host_column (self, movement);

      if (host != NULL && gs_utdf_serves (self, movement))
        self->project->intersection.approaches[direction].lost_time_adjust_s[turn] = gs_value_or (
            gs_utdf_quantity (self, GS_UTDF_LOST_TIME_ADJUST, host->index, GS_QUANTITY_LOST_TIME_ADJUST), 0);
    }
}

/* A leg that traffic only leaves by has its name on the link to the next node. */
static const char *
street_name (const GsUtdfSignal *self, const GsUtdfLeg *leg)
{
  const GsUtdf *utdf = self->utdf;

  if (leg->arrives)
    return gs_utdf_name (utdf, self->node, GS_UTDF_LINK_NAME, leg->heading);

  const GsUtdfNode *far = leg->node_id != NULL ? gs_utdf_find_node (utdf, leg->node_id) : NULL;

  for (GsHeading heading = GS_HEADING_EB; heading < GS_N_HEADINGS; heading++)
    if (gs_utdf_find_node (utdf, gs_utdf_text (utdf, far, GS_UTDF_LINK_UP_ID, heading)) == self->node)
      return gs_utdf_name (utdf, far, GS_UTDF_LINK_NAME, heading);
  return "";
}

/* A comma in a name that is not in quotes moves the names after it into the wrong columns. */
static gboolean
names_are_shifted (const GsUtdfSignal *self)
{
  GsUtdfRow at = self->node->rows[GS_UTDF_LINK_NAME];

  return at.header != 0
         && gs_cells_row_length (self->utdf->cells, at.row)
                > g_array_index (self->utdf->headers, GsUtdfHeader, at.header - 1).width;
}

void
gs_utdf_read_approaches (GsUtdfSignal *self)
{
  GsIntersection *intersection = &self->project->intersection;
  guint column = 0;

  if (names_are_shifted (self))
    gs_utdf_note (self, _ ("The Name record has more cells than columns. Check the street names."));
  intersection->central_business_district =
      gs_utdf_peek_number (self->utdf, self->node, GS_UTDF_NODE, GS_COLUMN_CBD) == 1;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      const GsUtdfLeg *leg = &self->legs[d];

      if (!intersection->approaches[d].present)
        continue;
      gs_text_set (intersection->approaches[d].street, street_name (self, leg));
      if (!leg->arrives)
        continue;
      read_road (self, d);
      read_lost_time (self, d);
      intersection->central_business_district |= largest (self, leg, GS_UTDF_CBD, &column) > 0;
    }
}

/* A project as a UTDF network of one signal: the settings, the nodes and the links. */
#include "formats/utdf/export.h"

#include "formats/numbers.h"
#include "formats/results/records.h"

#define VERSION 8
#define SIGNAL_TYPE 0
#define EXTERNAL_TYPE 1
#define LEG_LENGTH_FT 1000.0
#define DECIMALS 6

void
gs_utdf_begin_section (GsUtdfWriter *self, GsUtdfSection section)
{
  g_string_append_printf (self->csv, "%s[%s]\r\n%s\r\n%s", self->csv->len > 0 ? "\r\n\r\n" : "",
                          gs_utdf_section_name (section), gs_utdf_section_title (section),
                          section == GS_UTDF_NODES ? "INTID" : "RECORDNAME");
  if (section > GS_UTDF_NODES)
    gs_utdf_put_text (self, "INTID");
}

void
gs_utdf_begin_record (GsUtdfWriter *self, GsUtdfRecord record, guint id)
{
  g_string_append_printf (self->csv, "\r\n%s,%u", gs_utdf_record_name (record), id);
}

void
gs_utdf_put_number (GsUtdfWriter *self, double value)
{
  GsNumberText number = gs_is_set (value) ? gs_number_format (value, DECIMALS) : (GsNumberText){ "" };

  g_string_append_printf (self->csv, ",%s%s", number.text,
                          gs_utdf_could_be_thousands (number.text) ? "0" : "");
}

void
gs_utdf_put_text (GsUtdfWriter *self, const char *text)
{
  g_string_append_c (self->csv, ',');
  gs_csv_append_text (self->csv, text);
}

double
gs_utdf_in_units (const GsUtdfWriter *self, GsQuantity quantity, double value)
{
  return gs_quantity_to_user (quantity, self->project->units, value);
}

guint
gs_utdf_leg_id (GsDirection leg)
{
  return GS_UTDF_SIGNAL_ID + 1 + leg;
}

void
gs_utdf_export_note (GsUtdfWriter *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  if (self->notes != NULL && !g_ptr_array_find_with_equal_func (self->notes, text, g_str_equal, NULL))
    g_ptr_array_add (self->notes, g_steal_pointer (&text));
}

static void
write_setting (GsUtdfWriter *self, GsUtdfRecord record, double value)
{
  g_string_append_printf (self->csv, "\r\n%s", gs_utdf_record_name (record));
  gs_utdf_put_number (self, value);
}

static void
write_settings (GsUtdfWriter *self)
{
  const GsProject *project = self->project;

  gs_utdf_begin_section (self, GS_UTDF_NETWORK);
  gs_utdf_put_text (self, "DATA");
  write_setting (self, GS_UTDF_VERSION, VERSION);
  write_setting (self, GS_UTDF_METRIC, project->units == GS_UNITS_METRIC);
  write_setting (self, GS_UTDF_DEFAULT_HEAVY, self->scenario->heavy_percent / 100);
  write_setting (self, GS_UTDF_DEFAULT_PHF, self->scenario->phf);
  write_setting (self, GS_UTDF_DEFAULT_WIDTH,
                 gs_utdf_in_units (self, GS_QUANTITY_LANE_WIDTH, GS_DEFAULT_LANE_WIDTH_FT));
  write_setting (self, GS_UTDF_DEFAULT_FLOW, project->intersection.base_saturation_vph);
  write_setting (self, GS_UTDF_DEFAULT_GROWTH, 1);
  write_setting (self, GS_UTDF_WALKING_SPEED,
                 gs_utdf_in_units (self, GS_QUANTITY_WALKING_SPEED, project->design.walking_speed_fps));
}

static double
leg_length (const GsUtdfWriter *self)
{
  return round (gs_utdf_in_units (self, GS_QUANTITY_STORAGE, LEG_LENGTH_FT));
}

static void
write_node (GsUtdfWriter *self, guint id, double east, double north)
{
  const GsIntersection *intersection = &self->project->intersection;
  gboolean is_signal = id == GS_UTDF_SIGNAL_ID;

  g_string_append_printf (self->csv, "\r\n%u,%d", id, is_signal ? SIGNAL_TYPE : EXTERNAL_TYPE);
  gs_utdf_put_number (self, round (leg_length (self) * (2 + east)));
  gs_utdf_put_number (self, round (leg_length (self) * (2 + north)));
  gs_utdf_put_number (self, 0);
  gs_utdf_put_text (self, is_signal ? intersection->name : "");
  gs_utdf_put_number (self, is_signal ? intersection->central_business_district != FALSE : GS_UNSET);
}

static void
write_nodes (GsUtdfWriter *self)
{
  const GsIntersection *intersection = &self->project->intersection;

  gs_utdf_begin_section (self, GS_UTDF_NODES);
  g_string_append (self->csv, ",TYPE,X,Y,Z,DESCRIPTION,CBD");
  write_node (self, GS_UTDF_SIGNAL_ID, 0, 0);
  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    {
      double bearing = gs_intersection_bearing_deg (intersection, leg) * G_PI / 180;

      if (intersection->approaches[leg].present)
        write_node (self, gs_utdf_leg_id (leg), -sin (bearing), -cos (bearing));
    }
}

/* Synchro counts the left-turn lanes as part of the median. */
static double
median_ft (const GsApproach *approach)
{
  double width_ft = approach->median_ft;

  for (guint i = 0; i < approach->n_lanes; i++)
    if (approach->lanes[i].use == GS_USE_L)
      width_ft += approach->lanes[i].width_ft;
  return width_ft;
}

static void
put_link (GsUtdfWriter *self, GsUtdfRecord record, GsDirection leg, gboolean arrives)
{
  const GsIntersection *intersection = &self->project->intersection;
  const GsApproach *approach = &intersection->approaches[leg];

  if (record == GS_UTDF_LINK_UP_ID)
    gs_utdf_put_number (self, arrives ? gs_utdf_leg_id (leg) : GS_UTDF_SIGNAL_ID);
  else if (record == GS_UTDF_LINK_LANES)
    gs_utdf_put_number (self, arrives ? approach->n_lanes : gs_intersection_exit_lanes (intersection, leg));
  else if (record == GS_UTDF_LINK_NAME)
    gs_utdf_put_text (self, approach->street);
  else if (record == GS_UTDF_LINK_DISTANCE)
    gs_utdf_put_number (self, leg_length (self));
  else if (record == GS_UTDF_LINK_SPEED)
    gs_utdf_put_number (self, gs_utdf_in_units (self, GS_QUANTITY_SPEED, approach->speed_mph));
  else if (record == GS_UTDF_LINK_GRADE)
    gs_utdf_put_number (self, arrives ? approach->grade_percent : -approach->grade_percent);
  else
    gs_utdf_put_number (self, gs_utdf_in_units (self, GS_QUANTITY_MEDIAN, median_ft (approach)));
}

/* The links that end at a node: every leg's at the signal, else the one from the signal. */
static void
write_links_into (GsUtdfWriter *self, guint id)
{
  gboolean arrives = id == GS_UTDF_SIGNAL_ID;

  for (GsUtdfRecord record = GS_UTDF_LINK_UP_ID; record <= GS_UTDF_LINK_MEDIAN; record++)
    {
      gs_utdf_begin_record (self, record, id);
      for (guint i = 0; i < GS_N_DIRECTIONS; i++)
        {
          GsDirection leg = arrives ? gs_utdf_nth_direction (i) : gs_opposite (gs_utdf_nth_direction (i));

          if (self->project->intersection.approaches[leg].present && (arrives || gs_utdf_leg_id (leg) == id))
            put_link (self, record, leg, arrives);
          else
            gs_utdf_put_number (self, GS_UNSET);
        }
    }
}

static void
write_links (GsUtdfWriter *self)
{
  gs_utdf_begin_section (self, GS_UTDF_LINKS);
  for (guint i = 0; i < GS_N_DIRECTIONS; i++)
    gs_utdf_put_text (self, gs_direction_code (gs_utdf_nth_direction (i)));
  write_links_into (self, GS_UTDF_SIGNAL_ID);
  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    if (self->project->intersection.approaches[leg].present)
      write_links_into (self, gs_utdf_leg_id (leg));
}

GBytes *
gs_utdf_export (const GsProject *project, guint scenario, const GsResult *result, GPtrArray *notes)
{
  GsUtdfWriter self = { .project = project,
                        .scenario = gs_project_scenario (project, scenario),
                        .result = result,
                        .csv = g_string_new (NULL),
                        .notes = notes };

  if (result != NULL)
    self.plan = result->plan;
  write_settings (&self);
  write_nodes (&self);
  write_links (&self);
  gs_utdf_write_lanes (&self);
  gs_utdf_write_timing (&self);
  g_string_append (self.csv, "\r\n");
  return g_string_free_to_bytes (self.csv);
}

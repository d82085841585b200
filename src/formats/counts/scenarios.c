/* Making scenarios of the peak hours of a count. */
#include "formats/counts/scenarios.h"

#include <glib/gi18n.h>

static double
round_to (double value, double scale)
{
  return round (value * scale) / scale;
}

static void
describe_source (const GsCount *count, const GsPeak *peak, GsScenario *scenario)
{
  g_autofree char *file = g_path_get_basename (count->file_name);
  g_autofree char *note = g_strdup_printf ("%s%s%s–%s, %s%s%s", count->date, *count->date != '\0' ? ", " : "",
                                           gs_clock_format (peak->start_minute).text,
                                           gs_clock_format (peak->start_minute + GS_MINUTES_PER_HOUR).text,
                                           count->site, *count->site != '\0' ? ", " : "", file);

  gs_text_set (scenario->count_note, note);
}

/* What the count lacks stays as it is in the scenario. */
static void
set_traffic (const GsCount *count, const GsPeak *peak, GsScenario *scenario)
{
  const GsTraffic *traffic = &peak->traffic;

  if (gs_is_set (peak->phf))
    scenario->phf = round_to (peak->phf, 1000);
  if (count->has_heavy_vehicles)
    scenario->heavy_percent = round_to (gs_value_or (gs_traffic_total_heavy_percent (traffic), 0), 10);
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    {
      scenario->flows[m].volume_vph = round_to (gs_traffic_volume (traffic, m), 100);
      if (gs_is_set (peak->phf))
        scenario->flows[m].phf = GS_UNSET;
      if (count->has_heavy_vehicles)
        scenario->flows[m].heavy_percent = round_to (gs_traffic_heavy_percent (traffic, m), 10);
    }
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      scenario->u_turns_vph[d] = round_to (traffic->vehicles[d][GS_COUNTED_U_TURN], 100);
      scenario->rights_on_red_vph[d] = round_to (traffic->vehicles[d][GS_COUNTED_RIGHT_ON_RED], 100);
      if (count->has_pedestrians)
        scenario->pedestrians_per_h[d] = round_to (traffic->pedestrians[d], 100);
      if (count->has_bicycles)
        scenario->bicycles_per_h[d] = round_to (traffic->bicycles[d], 100);
    }
  describe_source (count, peak, scenario);
}

static gboolean
check_figure (GsQuantity quantity, double value, const char *what, const GsPeak *peak, GError **error)
{
  g_autofree char *range = gs_quantity_describe_range (quantity, GS_UNITS_US);

  if (gs_quantity_allows (quantity, value))
    return TRUE;

  /* Translators: a time, a movement or leg, a number, and a range such as "0 to 20000 veh/h". */
  g_set_error (error, GS_ERROR, GS_ERROR_INPUT,
               _ ("The hour from %s has %g for %s, and a project allows %s."),
               gs_clock_format (peak->start_minute).text, value, what, range);
  return FALSE;
}

static gboolean
check_ranges (const GsPeak *peak, GError **error)
{
  const GsTraffic *traffic = &peak->traffic;

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (!check_figure (GS_QUANTITY_VOLUME, gs_traffic_volume (traffic, m), gs_movement_code (m), peak, error))
      return FALSE;
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (!check_figure (GS_QUANTITY_VOLUME, traffic->vehicles[d][GS_COUNTED_U_TURN], _ ("U-turns"), peak,
                       error)
        || !check_figure (GS_QUANTITY_PEDESTRIANS, traffic->pedestrians[d], _ ("pedestrians"), peak, error)
        || !check_figure (GS_QUANTITY_BICYCLES, traffic->bicycles[d], _ ("bicycles"), peak, error))
      return FALSE;
  return TRUE;
}

static GsScenario *
add_scenario (GsProject *project, const char *wanted_name)
{
  g_autofree char *name = g_strdup (wanted_name);
  guint unused = 0;

  for (guint number = 2; gs_project_find_scenario (project, name, &unused); number++)
    {
      g_free (name);
      name = g_strdup_printf ("%s %u", wanted_name, number);
    }

  GsScenario *scenario = gs_project_add_scenario (project, name);
  const GsScenario *first = gs_project_scenario (project, 0);

  scenario->phf = first->phf;
  scenario->heavy_percent = first->heavy_percent;
  scenario->growth_rate_percent = first->growth_rate_percent;
  return scenario;
}

gboolean
gs_project_add_peak (GsProject *project, const GsCount *count, const GsPeak *peak, GsSameName same_name,
                     guint *index, GError **error)
{
  const char *name = gs_period_label (peak->period);

  if (!check_ranges (peak, error))
    return FALSE;
  if (same_name == GS_SAME_NAME_REPLACE && gs_project_find_scenario (project, name, index))
    {
      set_traffic (count, peak, gs_project_scenario (project, *index));
      return TRUE;
    }
  if (project->scenarios->len >= GS_MAX_SCENARIOS)
    {
      g_set_error (error, GS_ERROR, GS_ERROR_TOO_LARGE, _ ("A project holds at most %u scenarios."),
                   GS_MAX_SCENARIOS);
      return FALSE;
    }
  *index = project->scenarios->len;
  set_traffic (count, peak, add_scenario (project, name));
  return TRUE;
}

static gboolean
has_traffic (const GsTraffic *traffic, GsMovement movement)
{
  double u_turns = traffic->vehicles[gs_movement_direction (movement)][GS_COUNTED_U_TURN];

  return gs_traffic_volume (traffic, movement) > 0 || (gs_movement_turn (movement) == GS_LEFT && u_turns > 0);
}

char *
gs_peak_list_unserved (const GsPeak *peak, const GsIntersection *intersection)
{
  GString *list = g_string_new ("");

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    {
      GsDirection direction = gs_movement_direction (m);
      gboolean has_u_turns =
          gs_movement_turn (m) == GS_LEFT && peak->traffic.vehicles[direction][GS_COUNTED_U_TURN] > 0;

      if ((has_traffic (&peak->traffic, m) && gs_intersection_count_lanes (intersection, m) == 0)
          || (gs_traffic_volume (&peak->traffic, m) > 0
              && gs_intersection_exit_lanes (intersection, gs_exit_leg (m)) == 0)
          || (has_u_turns && gs_intersection_exit_lanes (intersection, direction) == 0))
        g_string_append_printf (list, "%s%s", list->len > 0 ? ", " : "", gs_movement_code (m));
    }
  return g_string_free (list, list->len == 0);
}

GsProject *
gs_project_new_for_count (const GsCount *count)
{
  GsProject *project = gs_project_new ();
  GsApproach *approaches = project->intersection.approaches;
  GsTraffic day = { .total_vehicles = 0 };

  for (guint i = 0; i < count->bins->len; i++)
    gs_traffic_add (&day, &gs_count_bin (count, i)->traffic);
  gs_text_set (project->intersection.name, count->site);
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    {
      GsDirection direction = gs_movement_direction (m);
      GsApproach *approach = &approaches[direction];

      if (!has_traffic (&day, m))
        continue;
      approach->present = approaches[gs_exit_leg (m)].present = TRUE;
      approach->lanes[approach->n_lanes++] = gs_lane_default (GS_BIT (gs_movement_turn (m)));
      if (day.vehicles[direction][GS_COUNTED_U_TURN] > 0)
        approach->exit_lanes = 1;
    }
  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    approaches[leg].crosswalk.present = approaches[leg].present && day.pedestrians[leg] > 0;
  g_ptr_array_add (
      project->import_notes,
      g_strdup (_ (
          "A count says nothing of lanes: each counted movement was given one. Draw the real lanes before using the plan.")));
  return project;
}

/* What the drawing says of each movement and each leg. */
#include "draw/intersection/readouts.h"

#include "draw/figures.h"
#include "model/street-edit.h"

#include <glib/gi18n.h>

#define LEAST_NOTED_SKEW_DEG 4
#define GREATEST_SHOWN_VC 9.99
#define GREATEST_SHOWN_DELAY_S 999
#define GREATEST_SHOWN_QUEUE 9999

static double
severity (const GsDrawingOptions *options, guint group)
{
  return gs_value_or (gs_readout_bar_value (options, group), options->result->rating.groups[group].vc);
}

int
gs_readout_find_group (const GsDrawingOptions *options, GsMovement movement)
{
  const GsResult *result = options->result;
  int worst = -1;

  for (guint g = 0; result != NULL && g < result->site.n_groups; g++)
    if ((result->site.groups[g].movements & GS_BIT (movement))
        && (worst < 0 || severity (options, g) > severity (options, (guint) worst)))
      worst = (int) g;
  return worst;
}

gboolean
gs_readout_is_shown (const GsDrawingOptions *options, GsMovement movement)
{
  const GsIntersection *intersection = &options->project->intersection;
  gboolean has_lane = gs_intersection_count_lanes (intersection, movement) > 0;

  if (options->is_thumbnail || options->figure == GS_FIGURE_NONE)
    return FALSE;
  if (gs_scenario_volume_vph (gs_project_scenario (options->project, options->scenario), movement) > 0)
    return TRUE;
  return gs_movement_is_possible (intersection, movement) && (has_lane || options->is_editable);
}

double
gs_readout_bar_value (const GsDrawingOptions *options, guint group)
{
  const GsGroupRating *rating = &options->result->rating.groups[group];

  if (options->result->site.groups[group].is_free || rating->flow_vph <= 0)
    return GS_UNSET;
  switch (options->figure)
    {
    case GS_FIGURE_VC:
      return rating->vc;
    case GS_FIGURE_DELAY:
      return rating->delay_s;
    case GS_FIGURE_QUEUE:
      return rating->queue_95_ft;
    default:
      return GS_UNSET;
    }
}

double
gs_readout_bar_reach (const GsDrawingOptions *options)
{
  gboolean is_metric = options->project->units == GS_UNITS_METRIC;
  double longest = 0;

  for (guint g = 0; options->result != NULL && g < options->result->site.n_groups; g++)
    longest = fmax (longest, gs_readout_bar_value (options, g));
  if (longest == 0 || options->is_thumbnail)
    return 0;

  double step = options->figure == GS_FIGURE_VC      ? 0.5
                : options->figure == GS_FIGURE_DELAY ? 20
                : is_metric                          ? 40 / GS_METERS_PER_FOOT
                                                     : 100;

  return step * CLAMP (ceil (longest / step), 2, options->figure == GS_FIGURE_VC ? 4 : 10);
}

static char *
vc_text (const GsLaneGroup *group, const GsGroupRating *rating)
{
  if (rating->vc > GREATEST_SHOWN_VC)
    return g_strdup_printf (">%.0f", floor (GREATEST_SHOWN_VC));
  return g_strdup (gs_figure_vc (rating->vc, group->max_vc).text);
}

static char *
queue_text (const GsGroupRating *rating, GsUnits units)
{
  double length = ceil (gs_quantity_to_user (GS_QUANTITY_STORAGE, units, rating->queue_95_ft) - 1e-9);

  if (length > GREATEST_SHOWN_QUEUE)
    return g_strdup_printf (">%d", GREATEST_SHOWN_QUEUE);
  return g_strdup (gs_figure (length, 0).text);
}

static void
append_phases (GString *text, const GsPlan *plan, GsMovement movement, gboolean is_protected)
{
  gboolean is_left = gs_movement_turn (movement) == GS_LEFT;

  for (const GsPhase *phase = plan->phases; phase < plan->phases + plan->n_phases; phase++)
    if ((is_protected ? phase->protected_movements : phase->permitted_movements) & GS_BIT (movement))
      {
        if (is_left && !is_protected)
          g_string_append_printf (text, text->len > 0 ? " (%u)" : "(φ%u)", phase->number);
        else
          g_string_append_printf (text, text->len > 0 ? "+%u" : "φ%u", phase->number);
      }
}

static char *
phase_text (const GsPlan *plan, GsMovement movement)
{
  GString *text = g_string_new (NULL);

  append_phases (text, plan, movement, TRUE);
  append_phases (text, plan, movement, FALSE);
  if (text->len == 0)
    g_string_assign (text, GS_NO_FIGURE);
  return g_string_free (text, FALSE);
}

char *
gs_readout_text (const GsDrawingOptions *options, GsMovement movement)
{
  double volume_vph =
      gs_scenario_volume_vph (gs_project_scenario (options->project, options->scenario), movement);
  gboolean has_lane = gs_intersection_count_lanes (&options->project->intersection, movement) > 0;
  int g = gs_readout_find_group (options, movement);

  if (options->figure == GS_FIGURE_VOLUME && (has_lane || volume_vph > 0))
    return g_strdup (gs_figure (volume_vph, 0).text);
  if (g < 0 || !has_lane)
    return g_strdup (GS_NO_FIGURE);

  const GsLaneGroup *group = &options->result->site.groups[g];
  const GsGroupRating *rating = &options->result->rating.groups[g];

  if (group->is_free)
    /* Translators: a right turn that the signal does not control. Keep it short. */
    return g_strdup (_ ("free"));
  if (options->figure == GS_FIGURE_PHASE)
    return phase_text (&options->result->plan, movement);
  if (options->figure == GS_FIGURE_VC)
    return vc_text (group, rating);
  if (options->figure == GS_FIGURE_QUEUE)
    return queue_text (rating, options->project->units);
  if (rating->flow_vph <= 0)
    return g_strdup (GS_NO_FIGURE);
  if (rating->delay_s > GREATEST_SHOWN_DELAY_S)
    return g_strdup_printf (">%d %c", GREATEST_SHOWN_DELAY_S, rating->los);
  return g_strdup_printf ("%s %c", gs_figure (rating->delay_s, 1).text, rating->los);
}

static double
rounded_for_user (const GsProject *project, GsQuantity quantity, double model_value)
{
  double scale = pow (10, gs_quantity_range (quantity, project->units).digits);

  return round (gs_quantity_to_user (quantity, project->units, model_value) * scale) / scale;
}

char *
gs_readout_length_text (const GsProject *project, GsQuantity quantity, double length_ft)
{
  return g_strdup_printf ("%g\u00a0%s", rounded_for_user (project, quantity, length_ft),
                          gs_quantity_unit (quantity, project->units));
}

char *
gs_readout_bar_text (const GsDrawingOptions *options, double value)
{
  if (options->figure == GS_FIGURE_QUEUE)
    return gs_readout_length_text (options->project, GS_QUANTITY_STORAGE, value);
  if (options->figure == GS_FIGURE_DELAY)
    return g_strdup_printf (_ ("%g s"), value);
  return g_strdup_printf ("%.2f", value);
}

static char *
lane_widths_text (const GsProject *project, const GsApproach *approach)
{
  g_autoptr (GString) widths = g_string_new (NULL);
  gboolean are_alike = TRUE;

  for (guint i = 1; i < approach->n_lanes; i++)
    are_alike = are_alike && fabs (approach->lanes[i].width_ft - approach->lanes[0].width_ft) < 0.01;
  for (guint i = 0; i < (are_alike ? 1 : approach->n_lanes); i++)
    g_string_append_printf (widths, i > 0 ? "/%g" : "%g",
                            rounded_for_user (project, GS_QUANTITY_LANE_WIDTH, approach->lanes[i].width_ft));
  /* Translators: widths such as "12" or "11/12/12", and their unit. */
  return g_strdup_printf (ngettext ("%s %s lane", "%s %s lanes", approach->n_lanes), widths->str,
                          gs_quantity_unit (GS_QUANTITY_LANE_WIDTH, project->units));
}

char *
gs_readout_leg_details (const GsProject *project, GsDirection leg)
{
  const GsApproach *approach = &project->intersection.approaches[leg];
  g_autoptr (GPtrArray) parts = g_ptr_array_new_with_free_func (g_free);

  if (gs_leg_traffic (&project->intersection, leg) != GS_TRAFFIC_TWO_WAY)
    g_ptr_array_add (parts, g_strdup (_ ("one-way")));
  if (approach->n_lanes > 0)
    {
      g_ptr_array_add (parts, gs_readout_length_text (project, GS_QUANTITY_SPEED, approach->speed_mph));
      g_ptr_array_add (parts, lane_widths_text (project, approach));
      if (approach->grade_percent != 0)
        g_ptr_array_add (parts, g_strdup_printf (_ ("%+g %% grade"), approach->grade_percent));
    }
  if (fabs (remainder (gs_value_or (approach->bearing_deg, 0), 90)) >= LEAST_NOTED_SKEW_DEG)
    g_ptr_array_add (parts, g_strdup_printf (_ ("bearing %.0f°"), approach->bearing_deg));

  /* A line may break between parts only. */
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < parts->len; i++)
    {
      g_autoptr (GString) part = g_string_new (parts->pdata[i]);

      g_string_replace (part, " ", "\u00a0", 0);
      g_string_append_printf (text, "%s%s", i > 0 ? ", " : "", part->str);
    }
  return g_strdup (text->str);
}

const char *
gs_readout_caption (GsFigure figure, GsUnits units)
{
  switch (figure)
    {
    case GS_FIGURE_VOLUME:
      return _ ("Volume, veh/h");
    case GS_FIGURE_VC:
      return _ ("v/c of the lane group");
    case GS_FIGURE_DELAY:
      return _ ("Delay, s/veh, and LOS");
    case GS_FIGURE_QUEUE:
      return units == GS_UNITS_METRIC ? _ ("95th percentile queue, m") : _ ("95th percentile queue, ft");
    case GS_FIGURE_PHASE:
      return _ ("Phase; (permitted left)");
    default:
      return "";
    }
}

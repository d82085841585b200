/* The buttons that lie over the drawing. Their text is drawn; they add focus, names and clicks. */
#include "app/editor/handles.h"

#include "app/editor/actions.h"
#include "draw/figures.h"
#include "draw/intersection/readouts.h"

#include <glib/gi18n.h>

#define SPOT_KEY "gs-spot"
#define LEAST_LANE_HANDLE_PX 12
#define GREATEST_LANE_HANDLE_PX 26

static GtkWidget *
add_handle (GtkWidget *parent, const char *css_class, const char *icon_name)
{
  GtkWidget *button = icon_name != NULL ? gtk_button_new_from_icon_name (icon_name) : gtk_button_new ();

  gtk_widget_add_css_class (button, "handle");
  gtk_widget_add_css_class (button, css_class);
  gtk_widget_set_focus_on_click (button, FALSE);
  gtk_widget_set_parent (button, parent);
  g_object_set_data_full (G_OBJECT (button), SPOT_KEY, g_new0 (GsSpot, 1), g_free);
  return button;
}

void
gs_handles_init (GsHandles *handles, GtkWidget *parent)
{
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    handles->movements[m] = add_handle (parent, "figure", NULL);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      handles->streets[d] = add_handle (parent, "street", NULL);
      handles->adders[d] = add_handle (parent, "adder", "list-add-symbolic");
      for (guint i = 0; i < GS_MAX_LANES; i++)
        handles->lanes[d][i] = add_handle (parent, "lane", "document-edit-symbolic");
    }
}

GsSpot
gs_handle_get_spot (GtkWidget *widget)
{
  const GsSpot *spot = widget != NULL ? g_object_get_data (G_OBJECT (widget), SPOT_KEY) : NULL;

  return spot != NULL ? *spot : (GsSpot){ 0 };
}

GtkWidget *
gs_handles_find (GsHandles *handles, GsSpot spot)
{
  if (spot.part == GS_PART_MOVEMENT)
    return handles->movements[spot.movement];
  return spot.part == GS_PART_LANE ? handles->lanes[spot.leg][spot.lane] : handles->streets[spot.leg];
}

static void
set_action (GtkWidget *button, const char *action, GVariant *target)
{
  GtkActionable *actionable = GTK_ACTIONABLE (button);

  if (g_strcmp0 (action, gtk_actionable_get_action_name (actionable)) != 0)
    gtk_actionable_set_action_name (actionable, NULL);
  gtk_actionable_set_action_target_value (actionable, target);
  gtk_actionable_set_action_name (actionable, action);
}

static void
describe (GtkWidget *button, GsSpot spot, const char *name, const char *tooltip)
{
  *(GsSpot *) g_object_get_data (G_OBJECT (button), SPOT_KEY) = spot;
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
  if (g_strcmp0 (tooltip, gtk_widget_get_tooltip_text (button)) != 0)
    gtk_widget_set_tooltip_text (button, tooltip);
  gtk_widget_show (button);
}

static void
retire (GtkWidget *button, GtkWidget *heir)
{
  if (gtk_widget_is_focus (button))
    gtk_widget_grab_focus (heir);
  gtk_widget_hide (button);
}

/* The message of the first problem at the spot, or else `usual`. */
static const char *
problem_or (const GPtrArray *problems, GsSpot spot, const char *usual)
{
  for (guint i = 0; i < problems->len; i++)
    {
      const GsProblem *problem = problems->pdata[i];

      if ((spot.part == GS_PART_MOVEMENT && problem->place == GS_PLACE_FLOW
           && problem->movement == spot.movement)
          || (spot.part == GS_PART_LEG && problem->place == GS_PLACE_APPROACH
              && problem->direction == spot.leg)
          || (spot.part == GS_PART_LANE && problem->place == GS_PLACE_LANE && problem->direction == spot.leg
              && problem->lane == spot.lane))
        return problem->message;
    }
  return usual;
}

static void
update_movement (GtkWidget *button, GsSpot spot, const GsProject *project, guint scenario,
                 const GPtrArray *problems)
{
  double volume_vph = gs_scenario_volume_vph (gs_project_scenario (project, scenario), spot.movement);
  gboolean has_lane = gs_intersection_count_lanes (&project->intersection, spot.movement) > 0;
  /* Translators: a movement, such as "Westbound left", and its volume. */
  g_autofree char *name = g_strdup_printf (has_lane ? _ ("%s, %s veh/h") : _ ("%s, %s veh/h, no lane"),
                                           gs_movement_label (spot.movement), gs_figure (volume_vph, 0).text);

  set_action (button, "editor.open", gs_spot_to_variant (spot));
  describe (button, spot, name, problem_or (problems, spot, gs_movement_label (spot.movement)));
}

static void
update_lane (GtkWidget *button, GsSpot spot, const GsProject *project, const GPtrArray *problems)
{
  g_autofree char *title = gs_spot_title (spot);
  GsLaneUse use = project->intersection.approaches[spot.leg].lanes[spot.lane].use;
  /* Translators: a lane or a leg, and its use or its street's name. */
  g_autofree char *name = g_strdup_printf (_ ("%s: %s"), title, gs_lane_use_label (use));

  set_action (button, "editor.open", gs_spot_to_variant (spot));
  describe (button, spot, name, problem_or (problems, spot, _ ("Change or Remove This Lane")));
}

static void
update_adder (GtkWidget *button, GsSpot spot, gboolean has_leg)
{
  /* Translators: %s is a leg, such as "east leg". */
  g_autofree char *name =
      g_strdup_printf (has_leg ? _ ("Add to the %s") : _ ("Add the %s"), gs_leg_label (spot.leg));

  if (has_leg)
    set_action (button, "editor.menu", gs_spot_to_variant (spot));
  else
    set_action (button, "street.add-leg", gs_street_target (spot.leg, 0, 0));
  describe (button, spot, name, has_leg ? _ ("Add a Lane or a Crosswalk") : _ ("Add a Leg"));
}

static void
update_leg (GsHandles *handles, GsDirection leg, const GsProject *project, const GPtrArray *problems)
{
  const GsApproach *approach = &project->intersection.approaches[leg];
  const GsSpot spot = { .part = GS_PART_LEG, .leg = leg };
  guint n_lanes = approach->present ? approach->n_lanes : 0;
  g_autofree char *title = gs_spot_title (spot);
  g_autofree char *name = g_strdup_printf (
      _ ("%s: %s"), title, approach->street[0] != '\0' ? approach->street : _ ("Unnamed street"));

  update_adder (handles->adders[leg], spot, approach->present);
  set_action (handles->streets[leg], "editor.open", gs_spot_to_variant (spot));
  if (approach->present)
    describe (handles->streets[leg], spot, name, problem_or (problems, spot, name));
  else
    retire (handles->streets[leg], handles->adders[leg]);

  for (guint i = 0; i < GS_MAX_LANES; i++)
    if (i < n_lanes)
      update_lane (handles->lanes[leg][i], gs_spot_of_lane (&project->intersection, leg, i), project,
                   problems);
    else
      retire (handles->lanes[leg][i], n_lanes > 0 ? handles->lanes[leg][n_lanes - 1] : handles->adders[leg]);
}

void
gs_handles_update (GsHandles *handles, const GsProject *project, guint scenario, const GPtrArray *problems)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    update_leg (handles, d, project, problems);
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (gs_spot_exists (gs_spot_of_movement (m), project, scenario))
      update_movement (handles->movements[m], gs_spot_of_movement (m), project, scenario, problems);
    else
      retire (handles->movements[m], handles->adders[gs_movement_direction (m)]);
}

void
gs_handles_reveal (GsHandles *handles, GsSpot pointed)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    for (guint i = 0; i < GS_MAX_LANES; i++)
      if (pointed.part != GS_PART_NONE && pointed.leg == d)
        gtk_widget_add_css_class (handles->lanes[d][i], "revealed");
      else
        gtk_widget_remove_css_class (handles->lanes[d][i], "revealed");
}

/* A handle whose label found no room keeps its least size in the corner, where keys still reach it. */
static void
allocate_over (GtkWidget *button, const GsLabel *label)
{
  const GsLabel nowhere = { 0 };
  GtkRequisition least = { 0 };

  if (!gtk_widget_get_visible (button))
    return;
  if (label == NULL)
    label = &nowhere;
  gtk_widget_get_preferred_size (button, &least, NULL);

  /* Assistive tools know no turned widgets, so an upright label gets an unturned button. */
  gboolean is_upright = fabs (cos (label->angle_rad)) < 1e-6;
  int width = MAX ((int) round (is_upright ? label->height : label->width), least.width);
  int height = MAX ((int) round (is_upright ? label->width : label->height), least.height);
  graphene_point_t corner = { (float) round (label->center.x - width / 2.0),
                              (float) round (label->center.y - height / 2.0) };
  graphene_point_t middle = { (float) width / 2, (float) height / 2 };
  GskTransform *transform = gsk_transform_translate (NULL, &corner);

  if (!is_upright && fabs (label->angle_rad) > 1e-6)
    {
      transform = gsk_transform_translate (transform, &middle);
      transform = gsk_transform_rotate (transform, (float) (label->angle_rad / GS_RADIANS_PER_DEGREE));
      transform = gsk_transform_translate (transform, &GRAPHENE_POINT_INIT (-middle.x, -middle.y));
    }
  gtk_widget_allocate (button, width, height, -1, transform);
}

/* At the far end of the lane, clear of the arrow that is clicked for the flow. */
static GsLabel
lane_handle_place (const GsStreets *streets, GsDirection leg, guint lane)
{
  GsQuad quad = gs_lane_quad (streets, leg, lane);
  double size = CLAMP (gs_point_distance (quad.corners[0], quad.corners[1]) - 2, LEAST_LANE_HANDLE_PX,
                       GREATEST_LANE_HANDLE_PX);
  GsPoint end = { (quad.corners[2].x + quad.corners[3].x) / 2, (quad.corners[2].y + quad.corners[3].y) / 2 };

  return (GsLabel){ .center = gs_point_along (end, streets->legs[leg].out, -size / 2 - 2),
                    .width = size,
                    .height = size };
}

void
gs_handles_allocate (GsHandles *handles, const GsDrawing *drawing)
{
  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    allocate_over (handles->movements[m], gs_drawing_find_label (drawing, GS_LABEL_FIGURE, m));
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      allocate_over (handles->streets[d], gs_drawing_find_label (drawing, GS_LABEL_STREET, d));
      allocate_over (handles->adders[d], gs_drawing_find_label (drawing, GS_LABEL_HANDLE, d));
      for (guint i = 0; i < drawing->streets.legs[d].n_lanes; i++)
        {
          GsLabel place = lane_handle_place (&drawing->streets, d, i);

          allocate_over (handles->lanes[d][i], &place);
        }
    }
}

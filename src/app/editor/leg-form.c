/* The form of a leg, on three pages: the street, its crosswalk, and its curb and safety record. */
#include "app/editor/forms.h"

#include "app/editor/actions.h"
#include "model/street-edit.h"

#include <glib/gi18n.h>

#define MUTCD_BUTTON_SETBACK_FT 6

static gboolean
has_lanes (const GsRowContext *context)
{
  return context->approach->n_lanes > 0;
}

static gboolean
is_two_way (const GsRowContext *context)
{
  return gs_leg_traffic (&context->project->intersection, context->spot.leg) == GS_TRAFFIC_TWO_WAY;
}

static gboolean
has_crosswalk (const GsRowContext *context)
{
  return context->approach->crosswalk.present;
}

static double
exit_lanes (const GsRowContext *context)
{
  return gs_intersection_exit_lanes (&context->project->intersection, context->spot.leg);
}

static double
bearing_deg (const GsRowContext *context)
{
  return gs_intersection_bearing_deg (&context->project->intersection, context->spot.leg);
}

static double
leg_width_ft (const GsRowContext *context)
{
  return gs_intersection_leg_width_ft (&context->project->intersection, context->spot.leg);
}

static double
button_setback_ft (const GsRowContext *context)
{
  return MUTCD_BUTTON_SETBACK_FT;
}

/* The crosswalk's time at `offset` in GsCrosswalkTimes, were the one at `own_offset` not given. */
static double
computed_time_s (const GsRowContext *context, gsize own_offset, gsize offset)
{
  GsIntersection intersection = context->project->intersection;

  G_STRUCT_MEMBER (double, &intersection.approaches[context->spot.leg].crosswalk, own_offset) = GS_UNSET;

  g_autofree GsSite *site = has_crosswalk (context) ? gs_spot_form_new_site (context, &intersection) : NULL;

  return site != NULL ? G_STRUCT_MEMBER (double, &site->approaches[context->spot.leg].crosswalk, offset)
                      : GS_UNSET;
}

static double
walk_s (const GsRowContext *context)
{
  return computed_time_s (context, offsetof (GsCrosswalk, walk_s), offsetof (GsCrosswalkTimes, walk_s));
}

static double
flashing_dont_walk_s (const GsRowContext *context)
{
  return computed_time_s (context, offsetof (GsCrosswalk, flashing_dont_walk_s),
                          offsetof (GsCrosswalkTimes, flashing_dont_walk_s));
}

#define OF_APPROACH(field) GS_OWNER_APPROACH, offsetof (GsApproach, field)
#define OF_SCENARIO(field) GS_OWNER_SCENARIO_BY_LEG, offsetof (GsScenario, field)

static const GsRow name_row = { GS_ROW_STREET_NAME, N_ ("Street name"), GS_OWNER_APPROACH,
                                .offset = offsetof (GsApproach, street) };

static const GsRow street_rows[] = {
  { GS_ROW_NUMBER, N_ ("Speed limit"), OF_APPROACH (speed_mph), GS_QUANTITY_SPEED, .applies = has_lanes },
  { GS_ROW_OPTIONAL_NUMBER, N_ ("85th percentile speed"), OF_APPROACH (measured_speed_mph), GS_QUANTITY_SPEED,
    N_ ("none"), .applies = has_lanes },
  { GS_ROW_NUMBER, N_ ("Grade, uphill positive"), OF_APPROACH (grade_percent), GS_QUANTITY_GRADE,
    .applies = has_lanes },
  { GS_ROW_OPTIONAL_NUMBER, N_ ("Bearing of arrivals"), OF_APPROACH (bearing_deg), GS_QUANTITY_BEARING,
    .find_default = bearing_deg },
  { GS_ROW_NUMBER, N_ ("Median width"), OF_APPROACH (median_ft), GS_QUANTITY_MEDIAN, .applies = is_two_way },
  { GS_ROW_OPTIONAL_NUMBER, N_ ("Exit lanes"), OF_APPROACH (exit_lanes), GS_QUANTITY_EXIT_LANES,
    .find_default = exit_lanes },
};

static const GsRow crosswalk_rows[] = {
  { GS_ROW_SWITCH, N_ ("Crosswalk over this leg"), GS_OWNER_APPROACH,
    .offset = offsetof (GsApproach, crosswalk.present) },
  { GS_ROW_NUMBER, N_ ("Pedestrians, both ways"), OF_SCENARIO (pedestrians_per_h),
    .quantity = GS_QUANTITY_PEDESTRIANS },
  { GS_ROW_OPTIONAL_NUMBER, N_ ("Length"), OF_APPROACH (crosswalk.length_ft), GS_QUANTITY_CROSSING,
    .find_default = leg_width_ft, .applies = has_crosswalk },
  { GS_ROW_OPTIONAL_NUMBER, N_ ("Push button setback"), OF_APPROACH (crosswalk.button_setback_ft),
    GS_QUANTITY_SETBACK, .find_default = button_setback_ft, .applies = has_crosswalk },
  { GS_ROW_OPTIONAL_NUMBER, N_ ("Walk"), OF_APPROACH (crosswalk.walk_s), GS_QUANTITY_WALK, N_ ("MUTCD"),
    walk_s, .applies = has_crosswalk },
  { GS_ROW_OPTIONAL_NUMBER, N_ ("Flashing don’t walk"), OF_APPROACH (crosswalk.flashing_dont_walk_s),
    GS_QUANTITY_FLASHING_DONT_WALK, N_ ("MUTCD"), flashing_dont_walk_s, .applies = has_crosswalk },
  { GS_ROW_NUMBER, N_ ("Leading interval"), OF_APPROACH (crosswalk.leading_interval_s),
    GS_QUANTITY_LEADING_INTERVAL, .applies = has_crosswalk },
};

static const GsRow condition_rows[] = {
  { GS_ROW_OPTIONAL_NUMBER, N_ ("Parking maneuvers"), OF_APPROACH (parking_maneuvers_per_h),
    GS_QUANTITY_PARKING, N_ ("none"), .applies = has_lanes },
  { GS_ROW_NUMBER, N_ ("Buses stopping"), OF_APPROACH (buses_per_h), GS_QUANTITY_BUSES,
    .applies = has_lanes },
  { GS_ROW_NUMBER, N_ ("Bicycles"), OF_SCENARIO (bicycles_per_h), GS_QUANTITY_BICYCLES,
    .applies = has_lanes },
  { GS_ROW_OPTIONAL_NUMBER, N_ ("Left-turn sight distance"), OF_APPROACH (sight_distance_ft),
    GS_QUANTITY_SIGHT_DISTANCE, N_ ("ample"), .applies = has_lanes },
  { GS_ROW_NUMBER, N_ ("Left-turn crashes in one year"), OF_APPROACH (left_crashes_one_year),
    GS_QUANTITY_CRASHES, .applies = has_lanes },
  { GS_ROW_NUMBER, N_ ("Left-turn crashes in two years"), OF_APPROACH (left_crashes_two_years),
    GS_QUANTITY_CRASHES, .applies = has_lanes },
};

static GtkWidget *
add_page (GtkWidget *stack, const char *title)
{
  GtkWidget *page = gtk_box_new (GTK_ORIENTATION_VERTICAL, GS_FORM_SPACING_PX);
  GtkStackPage *stack_page = gtk_stack_add_child (GTK_STACK (stack), page);

  gtk_stack_page_set_title (stack_page, title);
  gtk_stack_page_set_use_underline (stack_page, TRUE);
  return page;
}

static GtkWidget *
new_traffic_buttons (GsDirection leg)
{
  static const char *const labels[] = { N_ ("Two-Way"), N_ ("In Only"), N_ ("Out Only") };
  GtkWidget *buttons = g_object_new (GTK_TYPE_BOX, "homogeneous", TRUE, NULL);

  gtk_widget_add_css_class (buttons, "linked");
  for (GsTraffic traffic = GS_TRAFFIC_TWO_WAY; traffic <= GS_TRAFFIC_LEAVING; traffic++)
    gtk_box_append (GTK_BOX (buttons),
                    g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label", _ (labels[traffic]), "action-target",
                                  gs_street_target (leg, 0, traffic), "action-name", "street.traffic", NULL));
  return buttons;
}

GtkWidget *
gs_leg_form_build (GsSpotForm *form, GtkWidget *box)
{
  GsSpot spot = gs_spot_form_get_context (form).spot;
  GtkWidget *stack = gtk_stack_new ();
  GtkWidget *street = add_page (stack, _ ("_Street"));
  GtkWidget *crosswalk = add_page (stack, _ ("_Crosswalk"));
  GtkWidget *conditions = add_page (stack, _ ("_Other"));
  GtkWidget *name = gs_spot_form_bind (form, &name_row, spot, _ (name_row.label));

  gs_spot_form_append_line (street, _ (name_row.label), name);
  gs_spot_form_append_rows (form, street, street_rows, G_N_ELEMENTS (street_rows));
  gtk_box_append (GTK_BOX (street), new_traffic_buttons (spot.leg));
  gs_spot_form_append_rows (form, crosswalk, crosswalk_rows, G_N_ELEMENTS (crosswalk_rows));
  gs_spot_form_append_rows (form, conditions, condition_rows, G_N_ELEMENTS (condition_rows));
  gtk_box_append (GTK_BOX (conditions),
                  gs_spot_form_new_note (
                      _ ("A parking lane with no maneuvers is 0; leave the field empty for no parking.")));

  gtk_box_append (GTK_BOX (box), g_object_new (GTK_TYPE_STACK_SWITCHER, "stack", stack, NULL));
  gtk_box_append (GTK_BOX (box), stack);
  gtk_box_append (GTK_BOX (box), gs_spot_form_new_button (_ ("Remove Le_g"), NULL, "street.remove-leg",
                                                          gs_street_target (spot.leg, 0, 0)));
  if (spot.part != GS_PART_CROSSWALK)
    return name;

  gtk_stack_set_visible_child (GTK_STACK (stack), crosswalk);
  return gtk_widget_get_last_child (gtk_widget_get_next_sibling (gtk_widget_get_first_child (crosswalk)));
}

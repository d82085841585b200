/* The form of a lane: its use, its size and its saturation flow. */
#include "app/editor/forms.h"

#include "app/editor/actions.h"
#include "draw/intersection/lane-arrow.h"

#include <glib/gi18n.h>

#define USE_ICON_WIDTH_PX 20
#define USE_ICON_HEIGHT_PX 28

static double
base_saturation_vph (const GsRowContext *context)
{
  return context->project->intersection.base_saturation_vph;
}

static const GsRow rows[] = {
  { GS_ROW_NUMBER, N_ ("Width"), GS_OWNER_LANE, offsetof (GsLane, width_ft),
    .quantity = GS_QUANTITY_LANE_WIDTH },
  { GS_ROW_OPTIONAL_NUMBER, N_ ("Turn bay length"), GS_OWNER_LANE, offsetof (GsLane, storage_ft),
    GS_QUANTITY_STORAGE, .placeholder = N_ ("full lane") },
  { GS_ROW_OPTIONAL_NUMBER, N_ ("Base saturation flow"), GS_OWNER_LANE,
    offsetof (GsLane, base_saturation_vph), GS_QUANTITY_SATURATION_FLOW,
    .find_default = base_saturation_vph },
};

static void
draw_use (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer use)
{
  GdkRGBA color;

  gtk_style_context_get_color (gtk_widget_get_style_context (GTK_WIDGET (area)), &color);
  gdk_cairo_set_source_rgba (cr, &color);
  cairo_translate (cr, width / 2.0, height / 2.0);
  cairo_scale (cr, 1.7, 1.7);
  gs_paint_lane_arrow (cr, GPOINTER_TO_UINT (use), 15);
}

static GtkWidget *
new_use_button (GsSpot spot, GsLaneUse use)
{
  GtkWidget *icon = g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", USE_ICON_WIDTH_PX, "content-height",
                                  USE_ICON_HEIGHT_PX, NULL);
  GtkWidget *button =
      g_object_new (GTK_TYPE_TOGGLE_BUTTON, "child", icon, "tooltip-text", gs_lane_use_label (use), NULL);

  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (icon), draw_use, GUINT_TO_POINTER (use), NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  gs_lane_use_label (use), -1);
  gtk_actionable_set_action_target_value (GTK_ACTIONABLE (button),
                                          gs_street_target (spot.leg, spot.lane, use));
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "street.lane-use");
  return button;
}

GtkWidget *
gs_lane_form_build (GsSpotForm *form, GtkWidget *box)
{
  GsRowContext context = gs_spot_form_get_context (form);
  GsSpot spot = context.spot;
  GtkWidget *uses = g_object_new (GTK_TYPE_BOX, "homogeneous", TRUE, NULL);
  GtkWidget *factors = gs_spot_form_new_note ("");
  GtkWidget *remove = gs_spot_form_new_button (_ ("Re_move Lane"), NULL, "street.remove-lane",
                                               gs_street_target (spot.leg, spot.lane, 0));
  GtkWidget *current = NULL;

  gtk_widget_add_css_class (uses, "linked");
  gtk_widget_add_css_class (uses, "lane-uses");
  for (guint i = 0; i < GS_N_LANE_USES; i++)
    {
      GtkWidget *button = new_use_button (spot, gs_lane_uses[i]);

      gtk_box_append (GTK_BOX (uses), button);
      if (gs_lane_uses[i] == context.approach->lanes[spot.lane].use)
        current = button;
    }
  gtk_box_append (GTK_BOX (box), uses);
  gs_spot_form_append_rows (form, box, rows, G_N_ELEMENTS (rows));
  gs_spot_form_append_rows (form, box, &gs_saturation_row, 1);
  gtk_box_append (GTK_BOX (box), factors);
  gs_spot_form_watch (form, factors, gs_saturation_show_factors);
  gtk_box_append (GTK_BOX (box), remove);
  return current;
}

/* Small things that the pages do to their widgets. */
#include "app/pages/widgets.h"

#include <adwaita.h>
#include <glib/gi18n.h>
#include <math.h>

/* 13 px beside GNOME's default of 11 pt. */
#define DRAWING_FONT_SCALE 0.886
#define TOP_MARGIN_PX 12

void
gs_widget_set_class (GtkWidget *widget, const char *css_class, gboolean has_class)
{
  if (has_class == gtk_widget_has_css_class (widget, css_class))
    return;
  if (has_class)
    gtk_widget_add_css_class (widget, css_class);
  else
    gtk_widget_remove_css_class (widget, css_class);
}

void
gs_widget_set_accessible_name (GtkWidget *widget, const char *name)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void
gs_widget_set_stale (GtkWidget *widget, gboolean is_stale)
{
  /* A style class would have GTK match the selectors of every cell again. */
  gtk_widget_set_opacity (widget, is_stale ? 0.45 : 1);
  gtk_accessible_update_state (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_STATE_BUSY, is_stale, -1);
}

void
gs_widget_toast (GtkWidget *widget, const char *text, gboolean offers_undo)
{
  GtkWidget *overlay = gtk_widget_get_ancestor (widget, ADW_TYPE_TOAST_OVERLAY);

  if (overlay == NULL)
    return;

  g_autofree char *markup = g_markup_escape_text (text, -1);
  AdwToast *toast = adw_toast_new (markup);

  if (offers_undo)
    {
      adw_toast_set_button_label (toast, _ ("_Undo"));
      adw_toast_set_action_name (toast, "win.undo");
    }
  adw_toast_set_timeout (toast, offers_undo ? 5 : 3);
  adw_toast_set_priority (toast, ADW_TOAST_PRIORITY_HIGH);
  adw_toast_overlay_add_toast (ADW_TOAST_OVERLAY (overlay), toast);
}

void
gs_widget_copy_table (GtkWidget *widget, const char *text)
{
  gdk_clipboard_set_text (gtk_widget_get_clipboard (widget), text);
  gs_widget_toast (widget, _ ("Copied to the clipboard"), FALSE);
}

GsTheme
gs_widget_theme (void)
{
  AdwStyleManager *style = adw_style_manager_get_default ();

  return gs_theme_screen (adw_style_manager_get_dark (style), adw_style_manager_get_high_contrast (style));
}

void
gs_widget_follow_style (GtkWidget *widget)
{
  g_signal_connect_object (adw_style_manager_get_default (), "notify", G_CALLBACK (gtk_widget_queue_draw),
                           widget, G_CONNECT_SWAPPED);
}

GdkRGBA
gs_widget_rgba (GsColor color, double opacity)
{
  return (GdkRGBA){ (float) color.red, (float) color.green, (float) color.blue,
                    (float) (color.alpha * opacity) };
}

double
gs_widget_drawing_font_size (GtkWidget *widget)
{
  const PangoFontDescription *font =
      pango_context_get_font_description (gtk_widget_get_pango_context (widget));
  double size = pango_units_to_double (pango_font_description_get_size (font));

  return round (DRAWING_FONT_SCALE * size
                * (pango_font_description_get_size_is_absolute (font) ? 1 : 96.0 / 72));
}

void
gs_widget_scroll_to_top (GtkWidget *widget)
{
  GtkWidget *viewport = gtk_widget_get_ancestor (widget, GTK_TYPE_VIEWPORT);
  graphene_rect_t bounds;

  if (viewport == NULL || !gtk_widget_compute_bounds (widget, viewport, &bounds))
    return;

  GtkAdjustment *adjustment = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (viewport));

  gtk_adjustment_set_value (adjustment,
                            gtk_adjustment_get_value (adjustment) + bounds.origin.y - TOP_MARGIN_PX);
}

/* GTK turns the wheel sideways while Shift is held. */
static gboolean
choose_wheel_axes (GtkEventController *watcher, double dx, double dy, GtkWidget *scroller)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (scroller);
  gboolean is_sideways = (gtk_event_controller_get_current_event_state (watcher) & GDK_SHIFT_MASK) != 0;

  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

      if (GTK_IS_EVENT_CONTROLLER_SCROLL (controller))
        gtk_event_controller_scroll_set_flags (GTK_EVENT_CONTROLLER_SCROLL (controller),
                                               GTK_EVENT_CONTROLLER_SCROLL_KINETIC
                                                   | (is_sideways ? GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES
                                                                  : GTK_EVENT_CONTROLLER_SCROLL_HORIZONTAL));
    }
  return GDK_EVENT_PROPAGATE;
}

void
gs_widget_leave_wheel_to_page (GtkWidget *table)
{
  GtkWidget *scroller = gtk_widget_get_ancestor (table, GTK_TYPE_SCROLLED_WINDOW);
  GtkEventController *watcher = gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);

  gtk_event_controller_set_propagation_phase (watcher, GTK_PHASE_CAPTURE);
  g_signal_connect_object (watcher, "scroll", G_CALLBACK (choose_wheel_axes), scroller, 0);
  gtk_widget_add_controller (gtk_widget_get_parent (scroller), watcher);
}

/* The day's volume as bars, with the peak hours marked. */
#include "app/count-import/volume-plot.h"

#include "draw/figures.h"
#include "draw/pen.h"
#include "draw/theme.h"

#include <adwaita.h>
#include <glib/gi18n.h>
#include <math.h>

#define MARGIN_LEFT 52
#define MARGIN_RIGHT 26
#define MARGIN_TOP 46
#define MARGIN_BOTTOM 28
#define HOUR_LABEL_WIDTH 52

struct _GsVolumePlot
{
  GtkDrawingArea parent_instance;
  GsPen *pen;
  const GsCount *count;
  GArray *peaks;
  guint selected;
  double drag_offset_min; /* from the pointer to the start of the hour that it holds */
};

G_DEFINE_FINAL_TYPE (GsVolumePlot, gs_volume_plot, GTK_TYPE_DRAWING_AREA)

typedef struct
{
  guint first_minute;
  guint last_minute;
  double per_minute;
  double base_y;
  double top_vehicles;
  double tick_vehicles;
} Axes;

static Axes
find_axes (GsVolumePlot *self)
{
  const GsCount *count = self->count;
  guint end_minute = gs_count_bin (count, count->bins->len - 1)->start_minute + count->bin_min;
  Axes axes = {
    .first_minute = gs_count_bin (count, 0)->start_minute / GS_MINUTES_PER_HOUR * GS_MINUTES_PER_HOUR,
    .last_minute = (end_minute + GS_MINUTES_PER_HOUR - 1) / GS_MINUTES_PER_HOUR * GS_MINUTES_PER_HOUR,
    .base_y = gtk_widget_get_height (GTK_WIDGET (self)) - MARGIN_BOTTOM,
  };
  double most = 4;

  for (guint i = 0; i < count->bins->len; i++)
    most = fmax (most, gs_count_bin (count, i)->traffic.total_vehicles);
  axes.per_minute = fmax (1, gtk_widget_get_width (GTK_WIDGET (self)) - MARGIN_LEFT - MARGIN_RIGHT)
                    / (axes.last_minute - axes.first_minute);
  axes.tick_vehicles = gs_tick_step (most / 5);
  axes.top_vehicles = ceil (most / axes.tick_vehicles) * axes.tick_vehicles;
  return axes;
}

static double
x_of (const Axes *axes, double minute)
{
  return MARGIN_LEFT + (minute - axes->first_minute) * axes->per_minute;
}

static double
y_of (const Axes *axes, double vehicles)
{
  return axes->base_y - vehicles / axes->top_vehicles * (axes->base_y - MARGIN_TOP);
}

static double
minute_at (GsVolumePlot *self, double x)
{
  Axes axes = find_axes (self);

  return axes.first_minute + (x - MARGIN_LEFT) / axes.per_minute;
}

static GsPeak *
peak_at (const GsVolumePlot *self, guint index)
{
  return &g_array_index (self->peaks, GsPeak, index);
}

/* The index of the peak whose hour holds the minute, or -1. */
static int
find_peak (const GsVolumePlot *self, double minute)
{
  for (guint i = 0; i < self->peaks->len; i++)
    {
      guint index = (self->selected + i) % self->peaks->len;

      if (minute >= peak_at (self, index)->start_minute
          && minute < peak_at (self, index)->start_minute + GS_MINUTES_PER_HOUR)
        return (int) index;
    }
  return -1;
}

static void
draw_axes (GsVolumePlot *self, cairo_t *cr, const Axes *axes, const GsTheme *theme)
{
  GsTextStyle style = { .size = gs_small_font_size (GS_SCREEN_FONT_SIZE), .align = GS_ALIGN_END };
  guint step_min =
      (guint) ceil (HOUR_LABEL_WIDTH / axes->per_minute / GS_MINUTES_PER_HOUR) * GS_MINUTES_PER_HOUR;
  g_autofree char *unit =
      g_strdup_printf (ngettext ("Vehicles in %u minute", "Vehicles in %u minutes", self->count->bin_min),
                       self->count->bin_min);

  for (guint tick = 0; tick * axes->tick_vehicles <= axes->top_vehicles; tick++)
    {
      double y = round (y_of (axes, tick * axes->tick_vehicles));

      gs_set_color (cr, theme->rule);
      cairo_rectangle (cr, MARGIN_LEFT, y, x_of (axes, axes->last_minute) - MARGIN_LEFT, 1);
      cairo_fill (cr);
      gs_set_color (cr, theme->dim_text);
      gs_pen_show_middle (self->pen, cr, &style, MARGIN_LEFT - 6, y,
                          gs_figure (tick * axes->tick_vehicles, 0).text);
    }
  style.align = GS_ALIGN_CENTER;
  for (guint minute = axes->first_minute; minute <= axes->last_minute; minute += step_min)
    gs_pen_show (self->pen, cr, &style, x_of (axes, minute), axes->base_y + 6, gs_clock_format (minute).text);
  style.align = GS_ALIGN_START;
  gs_pen_show (self->pen, cr, &style, 12, 8, unit);
}

static void
draw_peak (GsVolumePlot *self, cairo_t *cr, const Axes *axes, const GsTheme *theme, guint index)
{
  const GsPeak *peak = peak_at (self, index);
  GsTextStyle style = { .size = GS_SCREEN_FONT_SIZE, .bold = TRUE, .align = GS_ALIGN_CENTER };
  double width = GS_MINUTES_PER_HOUR * axes->per_minute;
  double x = x_of (axes, peak->start_minute);
  GsColor wash = theme->accent;

  wash.alpha = 0.16;
  gs_set_color (cr, wash);
  cairo_rectangle (cr, x, MARGIN_TOP, width, axes->base_y - MARGIN_TOP);
  cairo_fill_preserve (cr);
  gs_set_color (cr, theme->accent);
  cairo_set_line_width (cr, index == self->selected && gtk_widget_has_focus (GTK_WIDGET (self)) ? 2 : 0);
  cairo_stroke (cr);
  gs_pen_show_middle (self->pen, cr, &style, x + width / 2, MARGIN_TOP - 11, gs_period_label (peak->period));
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
  GsVolumePlot *self = GS_VOLUME_PLOT (area);
  AdwStyleManager *style = adw_style_manager_get_default ();
  GsTheme theme =
      gs_theme_screen (adw_style_manager_get_dark (style), adw_style_manager_get_high_contrast (style));

  if (self->count == NULL)
    return;

  Axes axes = find_axes (self);
  double bar_width = self->count->bin_min * axes.per_minute;
  double gap = bar_width > 4 ? 1 : 0;
  GsColor plain = theme.dim_text;

  plain.alpha *= theme.is_high_contrast ? 0.8 : 0.5;
  draw_axes (self, cr, &axes, &theme);
  for (guint i = 0; i < self->peaks->len; i++)
    draw_peak (self, cr, &axes, &theme, i);
  for (guint i = 0; i < self->count->bins->len; i++)
    {
      const GsCountBin *bin = gs_count_bin (self->count, i);
      double x = x_of (&axes, bin->start_minute);
      double y = y_of (&axes, bin->traffic.total_vehicles);

      gs_set_color (cr, find_peak (self, bin->start_minute) >= 0 ? theme.accent : plain);
      cairo_rectangle (cr, round (x), y, round (x + bar_width) - round (x) - gap, axes.base_y - y);
      cairo_fill (cr);
    }
}

static void
announce (GsVolumePlot *self)
{
  const GsPeak *peak = peak_at (self, self->selected);

  /* Translators: a period such as AM, a time, and a number of vehicles. */
  g_autofree char *text = g_strdup_printf (_ ("%s hour from %s, %s vehicles"), gs_period_label (peak->period),
                                           gs_clock_format (peak->start_minute).text,
                                           gs_figure (peak->traffic.total_vehicles, 0).text);

  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text, -1);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
move_selected (GsVolumePlot *self, const GsPeak *hour)
{
  *peak_at (self, self->selected) = *hour;
  announce (self);
  g_signal_emit_by_name (self, "moved");
}

void
gs_volume_plot_step (GsVolumePlot *self, guint peak, int step)
{
  GsPeak hour;

  self->selected = peak;
  for (guint bin = peak_at (self, peak)->first_bin + step; bin < self->count->bins->len; bin += step)
    if (gs_count_hour_at (self->count, bin, &hour))
      {
        move_selected (self, &hour);
        return;
      }
}

static void
move_near (GsVolumePlot *self, double start_minute)
{
  GsPeak nearest = *peak_at (self, self->selected);
  GsPeak hour;

  for (guint bin = 0; bin < self->count->bins->len; bin++)
    if (gs_count_hour_at (self->count, bin, &hour)
        && fabs (hour.start_minute - start_minute) < fabs (nearest.start_minute - start_minute))
      nearest = hour;
  move_selected (self, &nearest);
}

/* A press takes hold of the hour under it, or brings the nearest one there. */
static void
on_drag_begin (GsVolumePlot *self, double x, double y)
{
  if (self->count == NULL)
    return;

  double minute = minute_at (self, x);
  double centered = minute - GS_MINUTES_PER_HOUR / 2.0;
  int held = find_peak (self, minute);

  for (guint i = 0; i < self->peaks->len; i++)
    if (held >= 0 ? (int) i == held
                  : fabs (peak_at (self, i)->start_minute - centered)
                        < fabs (peak_at (self, self->selected)->start_minute - centered))
      self->selected = i;
  self->drag_offset_min = (held >= 0 ? peak_at (self, self->selected)->start_minute : centered) - minute;
  gtk_widget_grab_focus (GTK_WIDGET (self));
  move_near (self, minute + self->drag_offset_min);
}

static void
on_drag_update (GsVolumePlot *self, double offset_x, double offset_y, GtkGestureDrag *drag)
{
  double start_x = 0;

  if (self->count != NULL && gtk_gesture_drag_get_start_point (drag, &start_x, NULL))
    move_near (self, minute_at (self, start_x + offset_x) + self->drag_offset_min);
}

static void
on_motion (GsVolumePlot *self, double x, double y)
{
  gboolean is_on_peak = self->count != NULL && find_peak (self, minute_at (self, x)) >= 0;

  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), is_on_peak ? "ew-resize" : NULL);
}

static gboolean
on_key (GsVolumePlot *self, guint key)
{
  if (self->count == NULL)
    return FALSE;
  if (key == GDK_KEY_Left || key == GDK_KEY_Right)
    gs_volume_plot_step (self, self->selected, key == GDK_KEY_Left ? -1 : 1);
  else if (key == GDK_KEY_Up || key == GDK_KEY_Down)
    self->selected = (self->selected + (key == GDK_KEY_Down ? 1 : self->peaks->len - 1)) % self->peaks->len;
  else
    return FALSE;
  announce (self);
  return TRUE;
}

static gboolean
on_query_tooltip (GsVolumePlot *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  if (self->count == NULL || by_keyboard)
    return FALSE;

  double minute = minute_at (self, x);

  for (guint i = 0; i < self->count->bins->len; i++)
    {
      const GsCountBin *bin = gs_count_bin (self->count, i);

      if (minute < bin->start_minute || minute >= bin->start_minute + self->count->bin_min)
        continue;

      /* Translators: two times and a number of vehicles. */
      g_autofree char *text =
          g_strdup_printf (_ ("%s–%s: %s vehicles"), gs_clock_format (bin->start_minute).text,
                           gs_clock_format (bin->start_minute + self->count->bin_min).text,
                           gs_figure (bin->traffic.total_vehicles, 0).text);

      gtk_tooltip_set_text (tooltip, text);
      return TRUE;
    }
  return FALSE;
}

void
gs_volume_plot_show (GsVolumePlot *self, const GsCount *count, GArray *peaks)
{
  self->count = count;
  self->peaks = peaks;
  self->selected = 0;
  if (count != NULL)
    announce (self);
}

static void
finalize (GObject *object)
{
  gs_pen_free (GS_VOLUME_PLOT (object)->pen);
  G_OBJECT_CLASS (gs_volume_plot_parent_class)->finalize (object);
}

static void
gs_volume_plot_class_init (GsVolumePlotClass *class)
{
  G_OBJECT_CLASS (class)->finalize = finalize;
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (class), GTK_ACCESSIBLE_ROLE_IMG);
  g_signal_new ("moved", GS_TYPE_VOLUME_PLOT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
gs_volume_plot_init (GsVolumePlot *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *motion = gtk_event_controller_motion_new ();

  self->pen = gs_pen_new (FALSE);
  gtk_widget_set_focusable (widget, TRUE);
  gtk_widget_set_has_tooltip (widget, TRUE);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), draw, NULL, NULL);
  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (drag));
  gtk_widget_add_controller (widget, keys);
  gtk_widget_add_controller (widget, motion);
  g_signal_connect (self, "query-tooltip", G_CALLBACK (on_query_tooltip), NULL);
  g_signal_connect (self, "notify::has-focus", G_CALLBACK (gtk_widget_queue_draw), NULL);
  g_signal_connect_object (adw_style_manager_get_default (), "notify", G_CALLBACK (gtk_widget_queue_draw),
                           self, G_CONNECT_SWAPPED);
}

/* A chart on screen. */
#include "app/pages/chart-view.h"

#include "app/pages/widgets.h"

#define LEAST_WIDTH_PX 272
#define LEAST_HEIGHT_PX 290
#define MOST_HEIGHT_PX 380
#define HEIGHT_PER_WIDTH 0.66

struct _GsChartView
{
  GtkWidget parent_instance;

  GPtrArray *charts;
  const GsChart *chart;
  int stop;
};

G_DEFINE_FINAL_TYPE (GsChartView, gs_chart_view, GTK_TYPE_WIDGET)

static GsChartSize
size_of (GtkWidget *widget)
{
  return (GsChartSize){ gtk_widget_get_width (widget), gtk_widget_get_height (widget),
                        gs_widget_drawing_font_size (widget) };
}

static void
set_stop (GsChartView *self, int stop)
{
  if (self->chart == NULL || stop == self->stop)
    return;

  g_autofree char *readout = stop != GS_NO_STOP ? gs_chart_readout (self->chart, (guint) stop) : NULL;
  g_autofree char *name = g_strjoin ("\n", gs_chart_title (self->chart), readout, NULL);

  self->stop = stop;
  gs_widget_set_accessible_name (GTK_WIDGET (self), name);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

void
gs_chart_view_show (GsChartView *self, GPtrArray *charts, guint index)
{
  g_ptr_array_ref (charts);
  g_clear_pointer (&self->charts, g_ptr_array_unref);
  self->charts = charts;
  self->chart = charts->pdata[index];
  self->stop = GS_NO_STOP;
  gs_widget_set_accessible_name (GTK_WIDGET (self), gs_chart_title (self->chart));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
on_motion (GsChartView *self, double x, double y)
{
  GsChartSize size = size_of (GTK_WIDGET (self));

  if (self->chart != NULL)
    set_stop (self, gs_chart_stop_at (self->chart, &size, x, y));
}

static void
on_leave (GsChartView *self)
{
  set_stop (self, GS_NO_STOP);
}

static gboolean
step (GtkWidget *widget, GVariant *steps, gpointer data)
{
  GsChartView *self = GS_CHART_VIEW (widget);
  int n_stops = self->chart != NULL ? (int) gs_chart_count_stops (self->chart) : 0;

  if (n_stops > 0)
    set_stop (self, CLAMP (self->stop + g_variant_get_int32 (steps), 0, n_stops - 1));
  return TRUE;
}

static void
gs_chart_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  GsChartView *self = GS_CHART_VIEW (widget);
  GsTheme theme = gs_widget_theme ();
  GsChartSize size = size_of (widget);
  graphene_rect_t bounds;

  if (self->chart == NULL || !gtk_widget_compute_bounds (widget, widget, &bounds))
    return;

  cairo_t *cr = gtk_snapshot_append_cairo (snapshot, &bounds);

  gs_chart_draw (self->chart, cr, &theme, &size, self->stop);
  cairo_destroy (cr);
}

static GtkSizeRequestMode
gs_chart_view_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
gs_chart_view_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                       int *natural, int *minimum_baseline, int *natural_baseline)
{
  *minimum = *natural = orientation == GTK_ORIENTATION_HORIZONTAL
                            ? LEAST_WIDTH_PX
                            : CLAMP ((int) (for_size * HEIGHT_PER_WIDTH), LEAST_HEIGHT_PX, MOST_HEIGHT_PX);
}

static void
gs_chart_view_finalize (GObject *object)
{
  g_clear_pointer (&GS_CHART_VIEW (object)->charts, g_ptr_array_unref);
  G_OBJECT_CLASS (gs_chart_view_parent_class)->finalize (object);
}

static void
gs_chart_view_class_init (GsChartViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = gs_chart_view_finalize;
  widget_class->snapshot = gs_chart_view_snapshot;
  widget_class->get_request_mode = gs_chart_view_get_request_mode;
  widget_class->measure = gs_chart_view_measure;
  gtk_widget_class_set_css_name (widget_class, "chart");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Left, 0, step, "i", -1);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Right, 0, step, "i", 1);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Home, 0, step, "i", -G_MAXINT16);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_End, 0, step, "i", G_MAXINT16);
}

static void
gs_chart_view_init (GsChartView *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->stop = GS_NO_STOP;
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_leave), self);
  gtk_widget_add_controller (widget, motion);
  gtk_widget_add_controller (widget, focus);
  gtk_widget_set_focusable (widget, TRUE);
  gtk_widget_add_css_class (widget, "card");
  gs_widget_follow_style (widget);
}

/* A v/c as a bar, with a tick at its limit. */
#include "app/pages/vc-bar.h"

#include "app/pages/widgets.h"
#include "model/value.h"

#define HEIGHT_PX 12
#define BAR_PX 6
#define LEAST_WIDTH_PX 28
#define NATURAL_WIDTH_PX 60

struct _GsVcBar
{
  GtkWidget parent_instance;

  double vc;
  double max_vc;
};

G_DEFINE_FINAL_TYPE (GsVcBar, gs_vc_bar, GTK_TYPE_WIDGET)

static void
fill (GtkSnapshot *snapshot, GsColor color, double opacity, double x, double width)
{
  GdkRGBA rgba = gs_widget_rgba (color, opacity);

  gtk_snapshot_append_color (snapshot, &rgba, &GRAPHENE_RECT_INIT ((float) x, 0, (float) width, HEIGHT_PX));
}

static void
gs_vc_bar_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  GsVcBar *self = GS_VC_BAR (widget);
  GsTheme theme = gs_widget_theme ();
  float width = (float) gtk_widget_get_width (widget);
  GskRoundedRect track;

  if (!gs_is_set (self->vc))
    return;
  gsk_rounded_rect_init_from_rect (
      &track, &GRAPHENE_RECT_INIT (0, (HEIGHT_PX - BAR_PX) / 2.0F, width, BAR_PX), BAR_PX / 2.0F);
  gtk_snapshot_push_rounded_clip (snapshot, &track);
  fill (snapshot, theme.text, theme.is_high_contrast ? 0.3 : 0.12, 0, width);
  fill (snapshot, gs_theme_vc_color (&theme, self->vc, self->max_vc), 1, 0,
        round (width * fmin (self->vc, 1)));
  gtk_snapshot_pop (snapshot);
  if (gs_is_set (self->max_vc))
    fill (snapshot, theme.text, 0.7, fmin (round (width * self->max_vc), width - 1), 1);
}

static void
gs_vc_bar_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum, int *natural,
                   int *minimum_baseline, int *natural_baseline)
{
  *minimum = orientation == GTK_ORIENTATION_HORIZONTAL ? LEAST_WIDTH_PX : HEIGHT_PX;
  *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? NATURAL_WIDTH_PX : HEIGHT_PX;
}

static void
gs_vc_bar_class_init (GsVcBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->snapshot = gs_vc_bar_snapshot;
  widget_class->measure = gs_vc_bar_measure;
  gtk_widget_class_set_css_name (widget_class, "vcbar");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void
gs_vc_bar_init (GsVcBar *self)
{
  self->vc = GS_UNSET;
  gtk_widget_set_valign (GTK_WIDGET (self), GTK_ALIGN_CENTER);
  gs_widget_follow_style (GTK_WIDGET (self));
}

void
gs_vc_bar_set (GsVcBar *self, double vc, double max_vc)
{
  if (self->vc == vc && self->max_vc == max_vc)
    return;
  self->vc = vc;
  self->max_vc = max_vc;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

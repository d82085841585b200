/* One peak hour's figures. */
#include "app/count-import/peak-card.h"

#include "draw/figures.h"

#include <glib/gi18n.h>

/* After the turns come the U-turns and the pedestrians. */
#define N_FIGURES (GS_N_TURNS + 2)

struct _GsPeakCard
{
  GtkBox parent_instance;
  GtkCheckButton *check;
  GtkLabel *hour;
  GtkLabel *summary;
  GtkGrid *grid;
  GtkLabel *figures[GS_N_DIRECTIONS][N_FIGURES];
};

G_DEFINE_FINAL_TYPE (GsPeakCard, gs_peak_card, GTK_TYPE_BOX)

static char *
summarize (const GsCount *count, const GsPeak *peak)
{
  GString *text = g_string_new ("");

  g_string_append_printf (text, _ ("%s veh/h"), gs_figure (peak->traffic.total_vehicles, 0).text);
  g_string_append (text, " · ");
  g_string_append_printf (text, _ ("PHF %s"), gs_figure (peak->phf, 3).text);
  if (count->has_heavy_vehicles)
    {
      g_string_append (text, " · ");
      g_string_append_printf (text, _ ("%s %% heavy"),
                              gs_figure (gs_traffic_total_heavy_percent (&peak->traffic), 1).text);
    }
  return g_string_free (text, FALSE);
}

void
gs_peak_card_show (GsPeakCard *self, const GsCount *count, const GsPeak *peak)
{
  const GsTraffic *traffic = &peak->traffic;
  g_autofree char *summary = summarize (count, peak);
  g_autofree char *hour = g_strconcat (gs_clock_format (peak->start_minute).text, "–",
                                       gs_clock_format (peak->start_minute + GS_MINUTES_PER_HOUR).text, NULL);

  gtk_check_button_set_label (self->check, gs_period_label (peak->period));
  gtk_label_set_text (self->hour, hour);
  gtk_label_set_text (self->summary, summary);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      double values[N_FIGURES] = { [GS_N_TURNS] = traffic->vehicles[d][GS_COUNTED_U_TURN],
                                   count->has_pedestrians ? traffic->pedestrians[d] : GS_UNSET };

      for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
        values[turn] = gs_traffic_volume (traffic, gs_movement (d, turn));
      for (guint i = 0; i < N_FIGURES; i++)
        gtk_label_set_text (self->figures[d][i], gs_figure (values[i], 0).text);
    }
}

gboolean
gs_peak_card_is_chosen (GsPeakCard *self)
{
  return gtk_check_button_get_active (self->check);
}

static void
on_toggled (GsPeakCard *self)
{
  gtk_widget_set_sensitive (GTK_WIDGET (self->grid), gs_peak_card_is_chosen (self));
  g_signal_emit_by_name (self, "toggled");
}

static void
on_earlier (GsPeakCard *self)
{
  g_signal_emit_by_name (self, "step", -1);
}

static void
on_later (GsPeakCard *self)
{
  g_signal_emit_by_name (self, "step", 1);
}

static void
gs_peak_card_class_init (GsPeakCardClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  g_signal_new ("toggled", GS_TYPE_PEAK_CARD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new ("step", GS_TYPE_PEAK_CARD, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_INT);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/greensplit/Greensplit/count-import/peak-card.ui");
  gtk_widget_class_bind_template_child (widget_class, GsPeakCard, check);
  gtk_widget_class_bind_template_child (widget_class, GsPeakCard, hour);
  gtk_widget_class_bind_template_child (widget_class, GsPeakCard, summary);
  gtk_widget_class_bind_template_child (widget_class, GsPeakCard, grid);
  gtk_widget_class_bind_template_callback (widget_class, on_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_earlier);
  gtk_widget_class_bind_template_callback (widget_class, on_later);
}

static GtkLabel *
add_label (GsPeakCard *self, const char *text, int column, int row)
{
  GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", column > 0 ? 1.0 : 0.0, "hexpand",
                                   column > 0, NULL);

  gtk_widget_add_css_class (label, row > 0 && column > 0 ? "numeric" : "dim-label");
  if (row == 0)
    gtk_widget_add_css_class (label, "caption");
  gtk_grid_attach (self->grid, label, column, row, 1, 1);
  return GTK_LABEL (label);
}

static void
gs_peak_card_init (GsPeakCard *self)
{
  /* Translators: these head narrow columns; keep them to five letters or so. */
  const char *const headings[N_FIGURES] = { C_ ("short turn", "Left"), C_ ("short turn", "Thru"),
                                            C_ ("short turn", "Right"), C_ ("short turn", "U"),
                                            C_ ("short turn", "Peds") };

  gtk_widget_init_template (GTK_WIDGET (self));
  for (int i = 0; i < N_FIGURES; i++)
    add_label (self, headings[i], i + 1, 0);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      add_label (self, gs_direction_code (d), 0, (int) d + 1);
      for (int i = 0; i < N_FIGURES; i++)
        self->figures[d][i] = add_label (self, "", i + 1, (int) d + 1);
    }
}

/* A plan's figures for the whole intersection, as tiles. */
#include "app/pages/key-figures.h"

#include "app/pages/widgets.h"
#include "draw/table/rating-cells.h"

#include <glib/gi18n.h>

/* Growth rates do not hold for longer, so a larger figure would only look exact. */
#define LONGEST_OUTLOOK_YEARS 50

enum
{
  TILE_CYCLE,
  TILE_DELAY,
  TILE_CRITICAL_VC,
  TILE_RESERVE,
};

static const char *const tooltips[] = {
  [TILE_CYCLE] = N_ ("The cycle of this plan, and the shortest one that meets every limit"),
  [TILE_DELAY] = N_ ("Control delay, averaged over all vehicles"),
  [TILE_CRITICAL_VC] =
      N_ ("The v/c of the critical lane groups taken together, and the time that they lose in each cycle"),
  [TILE_RESERVE] = N_ (
      "How much all flows can grow before a lane group reaches its v/c limit, and how long that takes at the scenario’s yearly growth rate"),
};

static GtkFlowBoxChild *
append_tile (GtkFlowBox *box, const char *tooltip)
{
  static const char *const line_classes[] = { "caption", "figure", "caption" };
  GtkWidget *lines = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);

  for (gsize i = 0; i < G_N_ELEMENTS (line_classes); i++)
    {
      GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, NULL);

      gtk_widget_add_css_class (label, line_classes[i]);
      gtk_box_append (GTK_BOX (lines), label);
    }
  gtk_flow_box_append (box, lines);
  gtk_widget_add_css_class (gtk_widget_get_parent (lines), "card");
  gtk_widget_set_tooltip_text (gtk_widget_get_parent (lines), tooltip);
  return GTK_FLOW_BOX_CHILD (gtk_widget_get_parent (lines));
}

static void
show_tile (GtkFlowBox *box, int index, const char *name, const char *figure, const char *detail)
{
  GtkFlowBoxChild *tile = gtk_flow_box_get_child_at_index (box, index);
  const char *const lines[] = { name, figure, detail };
  g_autofree char *spoken = g_strjoin (", ", name, figure, detail, NULL);

  if (tile == NULL)
    tile = append_tile (box, _ (tooltips[index]));

  GtkWidget *label = gtk_widget_get_first_child (gtk_flow_box_child_get_child (tile));

  for (gsize i = 0; i < G_N_ELEMENTS (lines); i++, label = gtk_widget_get_next_sibling (label))
    gtk_label_set_text (GTK_LABEL (label), lines[i]);
  gs_widget_set_accessible_name (GTK_WIDGET (tile), spoken);
}

static char *
describe_shortest_cycle (const GsResult *result)
{
  if (!gs_is_set (result->shortest_cycle_s))
    return g_strdup (_ ("Breaks the limits"));
  if (result->objective == GS_OBJECTIVE_SHORTEST_CYCLE)
    return g_strdup (result->status == GS_STATUS_OPTIMAL ? _ ("The shortest possible")
                                                         : _ ("The shortest found"));
  return g_strdup_printf (_ ("Shortest is %s s"), gs_figure_time (result->shortest_cycle_s).text);
}

static char *
describe_outlook (double reserve_percent, double growth_rate_percent)
{
  double years = gs_reserve_years (reserve_percent, growth_rate_percent);
  GsFigureText rate = gs_figure_trimmed (growth_rate_percent, 0, 2);

  if (!gs_is_set (reserve_percent))
    return g_strdup (_ ("No traffic"));
  if (reserve_percent < 0)
    return g_strdup (_ ("Over a v/c limit"));
  if (growth_rate_percent <= 0)
    return g_strdup (_ ("No growth expected"));
  if (years > LONGEST_OUTLOOK_YEARS)
    return g_strdup_printf (_ ("Over %d years at %s %%"), LONGEST_OUTLOOK_YEARS, rate.text);
  /* Translators: how long the reserve lasts at a yearly growth rate, as in "3.5 years at 2 %". */
  return g_strdup_printf (_ ("%s years at %s %%"), gs_figure (gs_value_or (years, 0), 1).text, rate.text);
}

void
gs_key_figures_show (GtkFlowBox *box, const GsResult *result, const GsScenario *scenario)
{
  const GsRating *rating = &result->rating;
  g_autofree char *cycle = g_strdup_printf (_ ("%s s"), gs_figure_time (result->plan.cycle_s).text);
  g_autofree char *shortest = describe_shortest_cycle (result);
  g_autofree char *delay = g_strdup_printf (_ ("%s s/veh"), gs_figure (gs_shown_delay_s (result), 1).text);
  g_autofree char *los = g_strdup_printf (_ ("LOS %s"), gs_figure_los (rating->los).text);
  g_autofree char *lost =
      g_strdup_printf (_ ("%s s lost time"), gs_figure_trimmed (rating->lost_time_s, 0, 2).text);
  g_autofree char *reserve = gs_is_set (rating->reserve_percent)
                                 ? g_strdup_printf (_ ("%s %%"), gs_figure (rating->reserve_percent, 1).text)
                                 : g_strdup (GS_NO_FIGURE);
  g_autofree char *outlook = describe_outlook (rating->reserve_percent, scenario->growth_rate_percent);

  show_tile (box, TILE_CYCLE, _ ("Cycle"), cycle, shortest);
  show_tile (box, TILE_DELAY, _ ("Delay"), delay, los);
  show_tile (box, TILE_CRITICAL_VC, _ ("Critical v/c"), gs_figure (rating->critical_vc, 2).text, lost);
  show_tile (box, TILE_RESERVE, _ ("Reserve"), reserve, outlook);
}

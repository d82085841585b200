/* The times of each phase of a plan. */
#include "draw/table/result-tables.h"

#include "draw/phasing.h"

#include <glib/gi18n.h>

static void
add_time (GsTable *table, double time_s)
{
  gs_table_add_figure (table, time_s, gs_figure_time (time_s));
}

static void
add_phase_movements (GsTable *table, const GsPlan *plan, guint index)
{
  GsMovementSet yielding = gs_phase_yielding (plan, index) & ~gs_movements_turning (GS_RIGHT);
  g_autofree char *free_flowing = gs_movements_name (gs_phase_movements (&plan->phases[index]) & ~yielding);
  g_autofree char *permitted = gs_movements_name (yielding);
  g_autofree char *both = g_strdup_printf ("%s (%s)", free_flowing, permitted);

  if (yielding != 0)
    gs_table_add_text (table, g_strchug (both));
  else if (free_flowing[0] != '\0')
    gs_table_add_text (table, free_flowing);
  else
    gs_table_add_text (table, plan->phases[index].crosswalks != 0 ? _ ("Pedestrians") : GS_NO_FIGURE);
}

static void
add_timing_columns (GsTable *table, gboolean has_leading_interval, gboolean has_crosswalk)
{
  gs_table_add_column (table, "phase", _ ("Phase"), NULL, GS_ALIGN_START);
  gs_table_add_column (table, "movements", _ ("Movements (permitted)"), NULL, GS_ALIGN_START);
  gs_table_add_column (table, "split", _ ("Split"), _ ("s"), GS_ALIGN_END);
  gs_table_add_column (table, "green", _ ("Green"), _ ("s"), GS_ALIGN_END);
  gs_table_add_column (table, "yellow", _ ("Yellow"), _ ("s"), GS_ALIGN_END);
  gs_table_add_column (table, "red", _ ("Red"), _ ("s"), GS_ALIGN_END);
  if (has_leading_interval)
    /* Translators: short for leading pedestrian interval. */
    gs_table_add_column (table, "leading-interval", _ ("LPI"), _ ("s"), GS_ALIGN_END);
  if (has_crosswalk)
    {
      gs_table_add_column (table, "walk", _ ("Walk"), _ ("s"), GS_ALIGN_END);
      /* Translators: short for flashing don't walk. */
      gs_table_add_column (table, "flashing-dont-walk", _ ("FDW"), _ ("s"), GS_ALIGN_END);
    }
}

GsTable *
gs_timing_table (const GsPlan *plan)
{
  GsTable *table = gs_table_new ();
  GsPlan shown = gs_plan_for_display (plan);
  guint order[GS_MAX_PHASES] = { 0 };
  gboolean has_leading_interval = FALSE;
  gboolean has_crosswalk = FALSE;

  for (guint i = 0; i < shown.n_phases; i++)
    {
      has_leading_interval |= shown.phases[i].leading_interval_s > 0;
      has_crosswalk |= shown.phases[i].crosswalks != 0;
    }
  add_timing_columns (table, has_leading_interval, has_crosswalk);

  gs_plan_order_by_number (&shown, order);
  for (guint i = 0; i < shown.n_phases; i++)
    {
      const GsPhase *phase = &shown.phases[order[i]];

      gs_table_add_row (table, gs_phase_movements (phase))->phase = (int) order[i];
      gs_table_add_text (table, gs_figure_phase (phase->number).text);
      add_phase_movements (table, &shown, order[i]);
      add_time (table, gs_phase_split_s (phase));
      add_time (table, phase->green_s);
      gs_table_add_figure (table, phase->yellow_s, gs_figure_clearance (phase->yellow_s));
      gs_table_add_figure (table, phase->red_s, gs_figure_clearance (phase->red_s));
      if (has_leading_interval)
        add_time (table, phase->leading_interval_s > 0 ? phase->leading_interval_s : GS_UNSET);
      if (has_crosswalk)
        {
          add_time (table, phase->crosswalks != 0 ? phase->walk_s : GS_UNSET);
          add_time (table, phase->crosswalks != 0 ? phase->flashing_dont_walk_s : GS_UNSET);
        }
    }
  return table;
}

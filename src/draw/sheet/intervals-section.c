/* Yellow, red and pedestrian intervals: their inputs, the values computed and the values used. */
#include "draw/sheet/controller-tables.h"
#include "draw/sheet/sections.h"

#include "analysis/review.h"
#include "draw/phasing.h"

#include <glib/gi18n.h>

static void
add_column (GsTable *table, const char *group, const char *heading, const char *unit)
{
  gs_table_add_column (table, NULL, heading, unit, GS_ALIGN_END);
  gs_table_group (table, group);
}

static void
add_quantity (GsTable *table, GsQuantity quantity, GsUnits units, double value)
{
  gs_table_add_figure (table, value, gs_figure_quantity (quantity, units, value));
}

static void
add_computed_and_used (GsTable *table, double computed_s, double used_s, GsFigureText (*format) (double))
{
  gs_table_add_figure (table, computed_s, format (computed_s));
  gs_table_add_figure (table, used_s, format (used_s));
  if (used_s < computed_s - GS_TIME_SLACK_S)
    gs_table_mark (table, GS_MARK_OVER_LIMIT);
}

static void
explain_short_times (GsTable *table)
{
  if (gs_table_marks (table) & GS_MARK_OVER_LIMIT)
    gs_table_add_note (table, "†\u00a0%s", _ ("Shorter than computed."));
}

static void
add_change_row (GsTable *table, const GsProject *project, const GsPhase *phase, GsDirection direction,
                const GsPhaseTimes *times)
{
  const GsApproach *approach = &project->intersection.approaches[direction];
  GsMovementSet movements = gs_phase_movements (phase) & gs_movements_from (direction);
  g_autofree char *name = gs_movements_name (movements);

  gs_table_add_row (table, movements);
  gs_table_add_text (table, gs_figure_phase (phase->number).text);
  gs_table_add_text (table, name);
  add_quantity (table, GS_QUANTITY_SPEED, project->units, approach->speed_mph);
  add_quantity (table, GS_QUANTITY_SPEED, project->units, times->yellow_speed_mph);
  add_quantity (table, GS_QUANTITY_GRADE, project->units, approach->grade_percent);
  add_computed_and_used (table, times->computed_yellow_s, phase->yellow_s, gs_figure_clearance);
  add_quantity (table, GS_QUANTITY_SPEED, project->units, times->red_speed_mph);
  gs_table_add_number (table, gs_quantity_to_user (GS_QUANTITY_CROSSING, project->units, times->clearing_ft),
                       project->units == GS_UNITS_METRIC ? 1 : 0);
  add_computed_and_used (table, times->computed_red_s, phase->red_s, gs_figure_clearance);
}

static GsTable *
new_change_table (GsUnits units)
{
  GsTable *table = gs_table_new ();
  const char *speed_unit = gs_quantity_unit (GS_QUANTITY_SPEED, units);

  gs_table_add_column (table, NULL, _ ("Phase"), NULL, GS_ALIGN_START);
  gs_table_add_column (table, NULL, _ ("Movement"), NULL, GS_ALIGN_START);
  add_column (table, NULL, _ ("Speed limit"), speed_unit);
  add_column (table, _ ("Yellow"), _ ("Speed"), speed_unit);
  add_column (table, _ ("Yellow"), _ ("Grade"), _ ("%"));
  add_column (table, _ ("Yellow"), _ ("Computed"), _ ("s"));
  add_column (table, _ ("Yellow"), _ ("Used"), _ ("s"));
  add_column (table, _ ("Red clearance"), _ ("Speed"), speed_unit);
  add_column (table, _ ("Red clearance"), _ ("Width"), gs_quantity_unit (GS_QUANTITY_CROSSING, units));
  add_column (table, _ ("Red clearance"), _ ("Computed"), _ ("s"));
  add_column (table, _ ("Red clearance"), _ ("Used"), _ ("s"));
  return table;
}

/* A row for each approach, unless an earlier plan timed it the same way. */
static void
add_change_rows (GsTable *table, GHashTable *seen, const GsProject *project, const GsSite *site,
                 const GsPhase *phase)
{
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      GsRole role = GS_ROLE_THROUGH;

      if (gs_phase_role (site, phase, d, &role)
          && g_hash_table_add (seen, g_strdup_printf ("%u %d %d %g %g", phase->number, d, role,
                                                      phase->yellow_s, phase->red_s)))
        add_change_row (table, project, phase, d, &site->approaches[d].phases[role]);
    }
}

static GsTable *
change_table (const GsReport *report)
{
  GsTable *table = new_change_table (report->project->units);
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint number = 1; number <= GS_MAX_PHASE_COLUMNS; number++)
    for (const GsReportedPlan *plan = report->plans; plan < report->plans + report->n_plans; plan++)
      {
        int index = gs_plan_find_number (&plan->plan, number);

        if (index >= 0)
          add_change_rows (table, seen, report->project, &plan->proposed->site, &plan->plan.phases[index]);
      }
  gs_table_add_note (
      table,
      _ ("Computed by NCHRP Report 731. The time used differs where opposing phases must end together, or where the project gives its own."));
  explain_short_times (table);
  return table;
}

static GsTable *
new_crosswalk_table (GsUnits units)
{
  GsTable *table = gs_table_new ();

  gs_table_add_column (table, NULL, _ ("Crosswalk over"), NULL, GS_ALIGN_START);
  gs_table_add_column (table, NULL, _ ("Phase"), NULL, GS_ALIGN_START);
  add_column (table, NULL, _ ("Length"), gs_quantity_unit (GS_QUANTITY_CROSSING, units));
  add_column (table, NULL, _ ("Walking speed"), gs_quantity_unit (GS_QUANTITY_WALKING_SPEED, units));
  add_column (table, NULL, _ ("LPI"), _ ("s"));
  add_column (table, _ ("Walk"), _ ("Computed"), _ ("s"));
  add_column (table, _ ("Walk"), _ ("Used"), _ ("s"));
  add_column (table, _ ("Pedestrian clearance"), _ ("FDW"), _ ("s"));
  add_column (table, _ ("Pedestrian clearance"), _ ("Buffer"), _ ("s"));
  add_column (table, _ ("Pedestrian clearance"), _ ("Computed"), _ ("s"));
  add_column (table, _ ("Pedestrian clearance"), _ ("Used"), _ ("s"));
  return table;
}

static void
add_crosswalk_row (GsTable *table, const GsProject *project, const char *name, const GsPhase *phase,
                   const GsCrosswalkTimes *times)
{
  double buffer_s = times->min_split_s - times->walk_s - times->flashing_dont_walk_s;
  double speed =
      gs_quantity_to_user (GS_QUANTITY_WALKING_SPEED, project->units, project->design.walking_speed_fps);

  gs_table_add_row (table, 0);
  gs_table_add_text (table, name);
  gs_table_add_text (table, gs_figure_phase (phase->number).text);
  gs_table_add_figure (
      table, times->length_ft,
      gs_figure_trimmed (gs_quantity_to_user (GS_QUANTITY_CROSSING, project->units, times->length_ft), 0, 1));
  gs_table_add_figure (table, speed, gs_figure_trimmed (speed, 1, 2));
  gs_table_add_text (
      table, gs_figure_time (phase->leading_interval_s > 0 ? phase->leading_interval_s : GS_UNSET).text);
  add_computed_and_used (table, times->computed_walk_s, phase->walk_s, gs_figure_time);
  gs_table_add_text (table, gs_figure_time (phase->flashing_dont_walk_s).text);
  gs_table_add_text (table, gs_figure_time (buffer_s).text);
  add_computed_and_used (table, times->computed_clearance_s, phase->flashing_dont_walk_s + buffer_s,
                         gs_figure_time);
}

static GsTable *
crosswalk_table (const GsReport *report, const GsReportedPlan *plan)
{
  GsTable *table = new_crosswalk_table (report->project->units);
  const GsSite *site = &plan->proposed->site;

  for (const GsPhase *phase = plan->plan.phases; phase < plan->plan.phases + plan->plan.n_phases; phase++)
    {
      for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
        if (phase->crosswalks & GS_BIT (leg))
          add_crosswalk_row (table, report->project, gs_leg_label (leg), phase,
                             &site->approaches[leg].crosswalk);
      if (phase->crosswalks != 0 && site->exclusive_crossing.present
          && gs_is_set (site->design.diagonal_crossing_ft))
        add_crosswalk_row (table, report->project, _ ("longest, with the diagonal"), phase,
                           &site->exclusive_crossing);
    }
  gs_table_add_note (table,
                     _ ("By the MUTCD. Clearance used = flashing don’t walk (FDW) + buffer. LPI is the "
                        "leading pedestrian interval."));
  explain_short_times (table);
  return table;
}

void
gs_sheet_add_intervals (GsPager *pager, const GsReport *report)
{
  g_autoptr (GsTable) changes = change_table (report);

  gs_pager_heading (pager, _ ("Yellow, red and pedestrian intervals"));
  gs_pager_table (pager, changes, (GsTableLook){ 0 });
  gs_sheet_add_distinct_tables (pager, report, _ ("Pedestrian intervals"), crosswalk_table);
}

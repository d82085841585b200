/* One scenario for the reviewing engineer: volumes, capacity, and the plan beside the others. */
#include "draw/sheet/sections.h"

#include "draw/table/rating-cells.h"
#include "draw/table/result-tables.h"

#include <glib/gi18n.h>

#define DRAWING_WIDTH_PT 300.0
#define DRAWING_HEIGHT_PT 246.0
#define COLUMN_GAP_PT 12.0
#define FACT_LABEL_PT 88.0
#define MOST_FACT_CHARACTERS 160

static void G_GNUC_PRINTF (3, 4) add_fact (GsTable *table, const char *label, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_autofree char *shortened = gs_shorten (text, MOST_FACT_CHARACTERS);

  gs_table_add_row (table, 0);
  gs_table_add_text (table, label);
  gs_table_add_text (table, text[0] != '\0' ? shortened : GS_NO_FIGURE);
}

/* Lists the movements whose figure is set and not 0, as "EBL 12, WBL 5". */
static void
add_movement_fact (GsTable *table, const char *label, const double values[GS_N_MOVEMENTS])
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (GsMovement movement = GS_EBL; movement < GS_N_MOVEMENTS; movement++)
    if (gs_value_or (values[movement], 0) != 0)
      g_string_append_printf (text, "%s%s %s", text->len > 0 ? ", " : "", gs_movement_code (movement),
                              gs_figure_trimmed (values[movement], 0, 1).text);
  if (text->len > 0)
    add_fact (table, label, "%s", text->str);
}

static void
add_demand_facts (GsTable *table, const GsScenario *scenario)
{
  double growth[GS_N_MOVEMENTS] = { 0 };
  double u_turns[GS_N_MOVEMENTS] = { 0 };
  double rights_on_red[GS_N_MOVEMENTS] = { 0 };
  double bicycles[GS_N_MOVEMENTS] = { 0 };
  gboolean has_own_phf = FALSE;

  for (GsMovement movement = GS_EBL; movement < GS_N_MOVEMENTS; movement++)
    {
      growth[movement] = scenario->flows[movement].growth_percent;
      has_own_phf |= gs_scenario_phf (scenario, movement) != scenario->phf;
    }
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      u_turns[gs_movement (d, GS_LEFT)] = scenario->u_turns_vph[d];
      rights_on_red[gs_movement (d, GS_RIGHT)] = scenario->rights_on_red_vph[d];
      bicycles[gs_movement (d, GS_THROUGH)] = scenario->bicycles_per_h[d];
    }

  add_fact (table, _ ("Count and peak hour"), "%s", scenario->count_note);
  add_fact (table, _ ("Peak hour factor"), "%s",
            has_own_phf ? _ ("By movement") : gs_figure_trimmed (scenario->phf, 2, 3).text);
  if (scenario->growth_years > 0 && scenario->growth_rate_percent != 0)
    add_fact (table, _ ("Growth"), _ ("%s %% a year over %s years"),
              gs_figure_trimmed (scenario->growth_rate_percent, 0, 2).text,
              gs_figure_trimmed (scenario->growth_years, 0, 1).text);
  else
    add_fact (table, _ ("Growth"), "%s", _ ("None"));
  add_movement_fact (table, _ ("Added growth (%)"), growth);
  add_movement_fact (table, _ ("U-turns (veh/h)"), u_turns);
  add_movement_fact (table, _ ("Right on red (veh/h)"), rights_on_red);
  add_movement_fact (table, _ ("Bicycles per hour"), bicycles);
}

static GsTable *
facts_table (const GsReportedPlan *plan)
{
  GsTable *table = gs_table_new ();
  const GsResult *result = plan->proposed;
  const GsScenario *scenario = plan->scenario;

  gs_table_add_column (table, NULL, "", NULL, GS_ALIGN_START);
  gs_table_add_column (table, NULL, "", NULL, GS_ALIGN_START);
  add_demand_facts (table, scenario);
  add_fact (table, _ ("Days"), "%s", scenario->days);
  add_fact (table, _ ("Start"), "%s",
            gs_is_set (scenario->start_minute) ? gs_figure_clock (scenario->start_minute).text : "");
  add_fact (table, _ ("Objective"), "%s", gs_objective_label (result->objective));
  add_fact (table, _ ("Status"), "%s", gs_status_label (result->status));
  add_fact (table, gs_is_set (scenario->fixed_cycle_s) ? _ ("Cycle, fixed") : _ ("Cycle"), "%s",
            gs_figure_seconds (result->plan.cycle_s).text);
  if (gs_is_set (result->shortest_cycle_s))
    add_fact (table, _ ("Shortest cycle"), "%s", gs_figure_seconds (result->shortest_cycle_s).text);
  add_fact (table, _ ("Phases"), "%u", result->plan.n_phases);
  add_fact (table, _ ("Control delay"), _ ("%s s/veh, LOS %s"), gs_figure (gs_shown_delay_s (result), 1).text,
            gs_figure_los (result->rating.los).text);
  if (plan->webster != NULL)
    add_fact (table, _ ("Webster’s plan"),
              gs_result_is_sound (plan->webster) ? _ ("%s s cycle, %s s/veh")
                                                 : _ ("%s s cycle, %s s/veh,\nbut breaks a limit"),
              gs_figure_time (plan->webster->plan.cycle_s).text,
              gs_figure (gs_shown_delay_s (plan->webster), 1).text);
  return table;
}

static GsTable *
pedestrian_table (const GsReportedPlan *plan)
{
  GsTable *table = gs_table_new ();

  gs_table_add_column (table, NULL, _ ("Crossing"), NULL, GS_ALIGN_START);
  gs_table_add_column (table, NULL, _ ("Pedestrians"), _ ("per hour"), GS_ALIGN_END);
  gs_table_add_column (table, NULL, _ ("Delay"), _ ("s"), GS_ALIGN_END);
  if (plan->existing != NULL)
    gs_table_add_column (table, NULL, _ ("Existing"), _ ("s"), GS_ALIGN_END);
  for (GsDirection leg = GS_EB; leg < GS_N_DIRECTIONS; leg++)
    {
      double delay_s = plan->proposed->rating.approaches[leg].pedestrian_delay_s;

      if (!gs_is_set (delay_s) && plan->scenario->pedestrians_per_h[leg] <= 0)
        continue;
      gs_table_add_row (table, 0);
      gs_table_add_text (table, gs_leg_label (leg));
      gs_table_add_number (table, plan->scenario->pedestrians_per_h[leg], 0);
      gs_table_add_number (table, delay_s, 1);
      if (plan->existing != NULL)
        gs_table_add_number (table, plan->existing->rating.approaches[leg].pedestrian_delay_s, 1);
    }
  return table;
}

static void
add_volumes (GsPager *pager, const GsReport *report, const GsReportedPlan *plan)
{
  g_autoptr (GsTable) facts = facts_table (plan);
  g_autoptr (GsTable) pedestrians = pedestrian_table (plan);

  gs_pager_reserve (pager, 1.5 * DRAWING_HEIGHT_PT);

  GsPager left = gs_pager_column (pager, 0, DRAWING_WIDTH_PT);
  GsPager right = gs_pager_column (pager, DRAWING_WIDTH_PT + COLUMN_GAP_PT, pager->width);

  gs_sheet_add_drawing (&left, report, plan, GS_FIGURE_VOLUME,
                        (cairo_rectangle_t){ left.x, left.y, left.width, DRAWING_HEIGHT_PT });
  gs_pager_table (&right, facts, (GsTableLook){ .label_width = FACT_LABEL_PT, .hide_heading = TRUE });
  gs_pager_table (&right, pedestrians, (GsTableLook){ 0 });
  pager->y = fmax (right.y, left.y + DRAWING_HEIGHT_PT + 2);
}

static void
add_approach_rows (GsTable *table, const GsResult *result)
{
  const char *const labels[] = { _ ("Approach flow (veh/h)"), _ ("Approach delay (s/veh), LOS") };

  for (guint row = 0; row < G_N_ELEMENTS (labels); row++)
    {
      gs_table_add_row (table, 0)->marks = GS_MARK_TOTAL;
      gs_table_add_text (table, labels[row]);
      for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
        {
          const GsApproachRating *approach = &result->rating.approaches[d];
          g_autofree char *delay = g_strjoin ("  ", gs_figure (gs_shown_approach_delay_s (result, d), 1).text,
                                              gs_figure_los (approach->los).text, NULL);

          if (result->site.approaches[d].n_groups == 0)
            continue;
          gs_table_add_text (table, row == 0 ? gs_figure (approach->flow_vph, 0).text : delay);
          gs_table_span (table, result->site.approaches[d].n_groups - 1);
        }
    }
}

static void
add_capacity (GsPager *pager, const GsReport *report, const GsReportedPlan *plan)
{
  const GsResult *result = plan->proposed;
  g_autoptr (GsTable) by_group = gs_capacity_table (report->project, plan->index, result, GS_DETAIL_FULL);
  g_autoptr (GsTable) table = gs_table_transpose (by_group);
  g_autofree char *summary = gs_capacity_summary (report->project, plan->index, result);

  for (guint i = 0; i < result->site.n_groups; i++)
    g_array_index (table->columns, GsColumn, i + 1).group =
        g_strdup (gs_direction_label (result->site.groups[i].direction));
  add_approach_rows (table, result);
  gs_table_add_note (table, _ ("Queues and storage are for one lane. Method: Highway Capacity Manual, "
                               "isolated pretimed signal."));

  gs_pager_subheading (pager, result->status == GS_STATUS_INFEASIBLE
                                  ? _ ("Capacity, delay and queues of the closest plan, which is infeasible")
                                  : _ ("Capacity, delay and queues"));
  gs_pager_table (pager, table, (GsTableLook){ .lead_note = summary });
}

static void
add_remedies (GsPager *pager, const GsReportedPlan *plan)
{
  if (plan->remedies->len == 0)
    return;
  gs_pager_subheading (pager, ngettext ("This change would give a plan",
                                        "Any one of these changes would give a plan", plan->remedies->len));
  for (guint i = 0; i < plan->remedies->len; i++)
    gs_pager_bullet (pager, NULL, ((const GsRemedy *) plan->remedies->pdata[i])->text);
}

static void
add_comparison (GsPager *pager, const GsReport *report, const GsReportedPlan *plan)
{
  gboolean is_infeasible = plan->proposed->status == GS_STATUS_INFEASIBLE;
  const GsComparedPlan compared[] = {
    { _ ("Existing"), plan->existing },
    { is_infeasible ? _ ("Closest (infeasible)") : _ ("Proposed"), plan->proposed },
    { _ ("Webster"), plan->webster },
  };
  GsUnits units = report->project->units;
  g_autoptr (GsTable) totals = gs_comparison_table (compared, G_N_ELEMENTS (compared), units);
  g_autoptr (GsTable) groups = gs_group_comparison_table (compared, G_N_ELEMENTS (compared), units);

  g_autoptr (GsTable) timing = gs_timing_table (&plan->existing->plan);
  GsDiagramOptions options = { .scale_s = fmax (plan->existing->plan.cycle_s, plan->plan.cycle_s) };

  gs_pager_heading (pager, _ ("Existing beside proposed"));
  gs_pager_reserve (pager, pager->body.height / 2);
  gs_sheet_add_diagram (pager, report, _ ("Existing"), plan->existing, options);
  gs_sheet_add_diagram (pager, report, is_infeasible ? plan->name : _ ("Proposed"), plan->proposed, options);

  /* The table under these two explains the marks for both. */
  g_ptr_array_set_size (totals->notes, 0);
  g_ptr_array_set_size (groups->notes, 0);
  gs_table_explain_marks (groups, gs_table_marks (totals));
  gs_table_add_note (groups, _ ("Queues are the 95th percentile, for one lane."));
  if (plan->webster != NULL)
    gs_table_add_note (groups,
                       _ ("Webster’s plan is a baseline on the proposed phases, rated the same way."));
  for (guint i = 0; i < timing->columns->len; i++)
    g_array_index (timing->columns, GsColumn, i).group = i > 0 ? g_strdup (_ ("Existing timing")) : NULL;
  gs_pager_tables_abreast (pager, totals, timing);
  gs_pager_subheading (pager, _ ("By lane group"));
  gs_pager_table (pager, groups, (GsTableLook){ 0 });
}

void
gs_sheet_add_analysis (GsPager *pager, const GsReport *report, const GsReportedPlan *plan)
{
  gs_pager_new_page (pager, plan->name);
  gs_pager_heading (pager, plan->name);
  if (!gs_result_is_sound (plan->proposed))
    {
      g_autoptr (GArray) only = g_array_new (FALSE, FALSE, sizeof (guint));

      g_array_append_vals (only, &plan->index, 1);
      gs_sheet_add_alert (pager, report, only);
      add_remedies (pager, plan);
    }
  add_volumes (pager, report, plan);
  add_capacity (pager, report, plan);
  if (plan->existing != NULL)
    add_comparison (pager, report, plan);
}

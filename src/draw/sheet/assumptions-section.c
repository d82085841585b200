/* What the design assumed, and why each plan came out as it did. */
#include "draw/sheet/sections.h"

#include "draw/table/rating-cells.h"
#include "draw/table/result-tables.h"

#include <glib/gi18n.h>
#include <string.h>

typedef enum
{
  OBJECTIVE,
  RINGS,
  SAME_TREATMENTS,
  CYCLE_RANGE,
  RESOLUTION,
  MIN_GREENS,
  MAX_VC,
  CHANGE_INTERVAL,
  BASE_SATURATION,
  AREA,
  PERMITTED_MODEL,
  OPPOSING_RIGHTS,
  SNEAKERS,
  WALKING,
  PEDESTRIAN_PHASE,
  N_ASSUMPTIONS
} Assumption;

static const char *const labels[N_ASSUMPTIONS] = {
  [OBJECTIVE] = N_ ("Objective"),
  [RINGS] = N_ ("Rings"),
  [SAME_TREATMENTS] = N_ ("Left-turn treatments"),
  [CYCLE_RANGE] = N_ ("Cycle range"),
  [RESOLUTION] = N_ ("Step of the splits"),
  [MIN_GREENS] = N_ ("Minimum green"),
  [MAX_VC] = N_ ("Highest v/c allowed"),
  [CHANGE_INTERVAL] = N_ ("Yellow and red"),
  [BASE_SATURATION] = N_ ("Base saturation flow"),
  [AREA] = N_ ("Central business district"),
  [PERMITTED_MODEL] = N_ ("Permitted left-turn model"),
  [OPPOSING_RIGHTS] = N_ ("Right turns in their own lane oppose a left"),
  [SNEAKERS] = N_ ("Sneakers a cycle"),
  [WALKING] = N_ ("Pedestrians"),
  [PEDESTRIAN_PHASE] = N_ ("Exclusive pedestrian phase"),
};

static char *
yes_or_no (gboolean is_so)
{
  return g_strdup (is_so ? _ ("Yes") : _ ("No"));
}

static char *
by_role (GsFigureText left, GsFigureText through)
{
  return g_strdup_printf (_ ("Left %s, through %s"), left.text, through.text);
}

static char *
describe_change_interval (const GsDesign *design)
{
  if (!gs_is_set (design->yellow_s) && !gs_is_set (design->red_s))
    return g_strdup (_ ("Computed for each phase"));
  return g_strdup_printf (
      _ ("Yellow %s, red %s"),
      gs_is_set (design->yellow_s) ? gs_figure_seconds (design->yellow_s).text : _ ("computed"),
      gs_is_set (design->red_s) ? gs_figure_seconds (design->red_s).text : _ ("computed"));
}

static char *
describe_walking (const GsDesign *design, GsUnits units)
{
  double speed = gs_quantity_to_user (GS_QUANTITY_WALKING_SPEED, units, design->walking_speed_fps);

  return g_strdup_printf (_ ("Walk of at least %s s, at %s %s"), gs_figure_time (design->walk_s).text,
                          gs_figure_trimmed (speed, 1, 2).text,
                          gs_quantity_unit (GS_QUANTITY_WALKING_SPEED, units));
}

static char *
describe (const GsProject *project, Assumption assumption)
{
  const GsDesign *design = &project->design;

  switch (assumption)
    {
    case OBJECTIVE:
      return g_strdup (gs_objective_label (design->objective));
    case RINGS:
      return g_strdup (design->rings == GS_RINGS_DUAL ? _ ("Dual ring") : _ ("Single ring"));
    case SAME_TREATMENTS:
      return g_strdup (design->same_treatments ? _ ("The same in all plans") : _ ("Chosen for each plan"));
    case CYCLE_RANGE:
      return g_strdup_printf (_ ("%s to %s s in steps of %s s"), gs_figure_time (design->min_cycle_s).text,
                              gs_figure_time (design->max_cycle_s).text,
                              gs_figure_time (design->cycle_step_s).text);
    case RESOLUTION:
      return g_strdup (design->resolution_s > 0 ? gs_figure_seconds (design->resolution_s).text
                                                : _ ("Continuous"));
    case MIN_GREENS:
      return by_role (gs_figure_seconds (design->min_green_s[GS_ROLE_LEFT]),
                      gs_figure_seconds (design->min_green_s[GS_ROLE_THROUGH]));
    case MAX_VC:
      return by_role (gs_figure_trimmed (design->max_vc[GS_ROLE_LEFT], 2, 4),
                      gs_figure_trimmed (design->max_vc[GS_ROLE_THROUGH], 2, 4));
    case CHANGE_INTERVAL:
      return describe_change_interval (design);
    case BASE_SATURATION:
      return g_strdup_printf (_ ("%s veh/h a lane"),
                              gs_figure (project->intersection.base_saturation_vph, 0).text);
    case AREA:
      return yes_or_no (project->intersection.central_business_district);
    case PERMITTED_MODEL:
      if (design->permitted_model == GS_PERMITTED_GAP_ACCEPTANCE)
        return g_strdup (_ ("Gap acceptance (HCM)"));
      return g_strdup_printf (_ ("Linear: %s veh/h less the opposing flow"),
                              gs_figure (design->base_flow_vph, 0).text);
    case OPPOSING_RIGHTS:
      return yes_or_no (!design->ignore_exclusive_rights);
    case SNEAKERS:
      return g_strdup (gs_figure_trimmed (design->sneakers, 0, 2).text);
    case WALKING:
      return describe_walking (design, project->units);
    default:
      return yes_or_no (design->exclusive_pedestrian_phase);
    }
}

static void
add_assumption (GsTable *table, const char *label, const char *value, const char *usual)
{
  gs_table_add_row (table, 0);
  gs_table_add_text (table, label);
  gs_table_add_text (table, value);
  if (strcmp (value, usual) != 0)
    gs_table_mark (table, GS_MARK_CHANGED);
  gs_table_add_text (table, usual);
}

/* Lists a figure for each movement that has its own, as "EBL 4, WBL 6". */
static void
append_own (GString *text, GsMovement movement, double value)
{
  if (gs_is_set (value))
    g_string_append_printf (text, "%s%s %s", text->len > 0 ? ", " : "", gs_movement_code (movement),
                            gs_figure_trimmed (value, 0, 3).text);
}

static void
add_own_values (GsTable *table, const GsIntersection *intersection)
{
  const char *const names[] = { _ ("Minimum green by phase (s)"), _ ("Highest v/c allowed by phase"),
                                _ ("Lost time added to yellow and red (s)") };
  GString *texts[] = { g_string_new (NULL), g_string_new (NULL), g_string_new (NULL) };

  for (GsMovement movement = GS_EBL; movement < GS_N_MOVEMENTS; movement++)
    {
      const GsApproach *approach = &intersection->approaches[gs_movement_direction (movement)];
      GsTurn turn = gs_movement_turn (movement);
      const GsPhaseOverrides *own = &approach->phases[turn == GS_LEFT ? GS_ROLE_LEFT : GS_ROLE_THROUGH];

      if (!approach->present)
        continue;
      append_own (texts[0], movement, turn != GS_RIGHT ? own->min_green_s : GS_UNSET);
      append_own (texts[1], movement, turn != GS_RIGHT ? own->max_vc : GS_UNSET);
      if (approach->lost_time_adjust_s[turn] != 0)
        append_own (texts[2], movement, approach->lost_time_adjust_s[turn]);
    }
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      if (texts[i]->len > 0)
        add_assumption (table, names[i], texts[i]->str, _ ("None"));
      g_string_free (texts[i], TRUE);
    }
}

static void
add_locked_splits (GsTable *table, const GsReportedPlan *plan)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autofree char *label = g_strdup_printf ("%s · %s", _ ("Locked splits (s)"), plan->name);

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      append_own (text, gs_movement (d, GS_LEFT), plan->scenario->locked_split_s[d][GS_ROLE_LEFT]);
      append_own (text, gs_movement (d, GS_THROUGH), plan->scenario->locked_split_s[d][GS_ROLE_THROUGH]);
    }
  if (text->len > 0)
    add_assumption (table, label, text->str, _ ("None"));
}

static GsTable *
assumptions_table (const GsReport *report)
{
  g_autoptr (GsProject) defaults = gs_project_new ();
  GsTable *table = gs_table_new ();

  defaults->units = report->project->units;
  gs_table_add_column (table, NULL, _ ("Setting"), NULL, GS_ALIGN_START);
  gs_table_add_column (table, NULL, _ ("This project"), NULL, GS_ALIGN_START);
  gs_table_add_column (table, NULL, _ ("Default"), NULL, GS_ALIGN_START);
  for (Assumption assumption = OBJECTIVE; assumption < N_ASSUMPTIONS; assumption++)
    {
      g_autofree char *value = describe (report->project, assumption);
      g_autofree char *usual = describe (defaults, assumption);

      add_assumption (table, _ (labels[assumption]), value, usual);
    }
  add_own_values (table, &report->project->intersection);
  for (guint i = 0; i < report->n_plans; i++)
    add_locked_splits (table, &report->plans[i]);
  gs_table_explain_marks (table, GS_MARK_NONE);
  gs_table_add_note (table,
                     _ ("The signal is isolated and pretimed. Vehicles arrive at random, with no queue "
                        "left from before the 15 minutes analyzed."));
  return table;
}

static GsTable *
saturation_table (const GsReport *report, const GsReportedPlan *plan)
{
  return gs_saturation_table (&plan->proposed->site, &plan->proposed->rating);
}

static const char *
explain_status (const GsResult *result)
{
  if (result->status == GS_STATUS_OPTIMAL)
    return _ ("The plan is optimal: it is proven the best for the objective within the limits.");
  if (result->status == GS_STATUS_INFEASIBLE)
    return _ ("The plan is infeasible: no timing meets the limits, and this one comes closest.");
  return _ ("The plan is feasible: it meets every limit, but is not proven the best.");
}

static void
add_reasons (GsPager *pager, const GsReportedPlan *plan)
{
  g_autofree char *title = g_strdup_printf ("%s · %s", _ ("Why this plan"), plan->name);

  gs_pager_subheading (pager, title);
  gs_pager_bullet (pager, NULL, explain_status (plan->proposed));
  for (guint i = 0; i < plan->reasons->len; i++)
    gs_pager_bullet (pager, NULL, ((const GsReason *) plan->reasons->pdata[i])->text);
}

void
gs_sheet_add_assumptions (GsPager *pager, const GsReport *report)
{
  g_autoptr (GsTable) table = assumptions_table (report);

  gs_pager_heading (pager, _ ("Assumptions"));
  gs_pager_table (pager, table, (GsTableLook){ 0 });
  gs_sheet_add_distinct_tables (pager, report, _ ("Saturation flows and their adjustment factors"),
                                saturation_table);
  for (guint i = 0; i < report->n_plans; i++)
    add_reasons (pager, &report->plans[i]);
}

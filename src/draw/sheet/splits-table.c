/* Each plan's cycle and splits, as a controller takes them. */
#include "draw/sheet/controller-tables.h"

#include "draw/phasing.h"
#include "draw/table/rating-cells.h"

#include <glib/gi18n.h>

/* Past this, unused phases give up their columns to the agency's higher numbers. */
#define MOST_COLUMNS_WITH_UNUSED 11
#define MOST_DAYS_CHARACTERS 60
#define LINE_TO_WRITE_ON "________"

int
gs_plan_find_number (const GsPlan *plan, guint number)
{
  for (guint i = 0; i < plan->n_phases; i++)
    if (plan->phases[i].number == number)
      return (int) i;
  return -1;
}

static GsPhaseColumns
list_numbers (const GsReport *report, guint n_always)
{
  GsPhaseColumns columns = { 0 };

  for (guint number = 1; number <= GS_MAX_PHASE_COLUMNS; number++)
    {
      gboolean is_listed = number <= n_always;

      for (guint i = 0; i < report->n_plans && !is_listed; i++)
        is_listed = gs_plan_find_number (&report->plans[i].plan, number) >= 0;
      if (is_listed)
        columns.numbers[columns.n++] = number;
    }
  return columns;
}

GsTable *
gs_phase_columns_table (const GsReport *report, const char *heading, GsPhaseColumns *columns)
{
  GsTable *table = gs_table_new ();
  guint n_always = report->project->design.rings == GS_RINGS_SINGLE ? 4 : 8;

  do
    *columns = list_numbers (report, n_always);
  while (columns->n > MOST_COLUMNS_WITH_UNUSED && n_always-- > 0);

  gs_table_add_column (table, NULL, heading, NULL, GS_ALIGN_START);
  for (guint i = 0; i < columns->n; i++)
    gs_table_add_column (table, NULL, gs_figure_phase (columns->numbers[i]).text, NULL, GS_ALIGN_CENTER);
  return table;
}

static void
add_keyed_span (GsTable *table, const char *text, guint n_columns)
{
  gs_table_add_text (table, text);
  gs_table_mark (table, GS_MARK_KEYED);
  gs_table_span (table, n_columns - 1);
}

static void
add_schedule (GsTable *table, const GsReportedPlan *plan, guint n_columns)
{
  g_autofree char *days = gs_shorten (plan->scenario->days, MOST_DAYS_CHARACTERS);
  g_autofree char *days_text = g_strdup_printf (_ ("Days %s"), days[0] != '\0' ? days : LINE_TO_WRITE_ON);
  g_autofree char *start_text =
      g_strdup_printf (_ ("Start %s"), gs_is_set (plan->scenario->start_minute)
                                           ? gs_figure_clock (plan->scenario->start_minute).text
                                           : "______");
  g_autofree char *cycle_text = g_strdup_printf (_ ("Cycle %s s"), gs_figure_time (plan->plan.cycle_s).text);
  guint quarter = MAX (n_columns / 4, 1);

  gs_table_add_row (table, 0)->marks = GS_MARK_HEADING;
  add_keyed_span (table, plan->name, n_columns > 5 ? 1 + quarter : 1);
  add_keyed_span (table, days_text, n_columns - (n_columns > 5 ? 3 : 2) * quarter);
  add_keyed_span (table, start_text, quarter);
  add_keyed_span (table, cycle_text, quarter);
}

static void
add_alarm (GsTable *table, const GsResult *result, guint n_columns)
{
  gs_table_add_row (table, 0)->marks = GS_MARK_HEADING | GS_MARK_OVER_LIMIT;
  gs_table_add_text (table,
                     result->status == GS_STATUS_INFEASIBLE
                         ? _ ("INFEASIBLE. These times are only the closest plan. Do not install them.")
                         : _ ("This plan breaks a limit. Do not install it."));
  gs_table_span (table, n_columns);
}

static void
add_times (GsTable *table, const GsPlan *plan, const GsPhaseColumns *columns, gboolean is_split)
{
  gs_table_add_row (table, 0);
  gs_table_add_text (table, is_split ? _ ("Split (s)") : _ ("Green, keyed as maximum (s)"));
  if (is_split)
    gs_table_mark (table, GS_MARK_TOTAL);
  for (guint i = 0; i < columns->n; i++)
    {
      int index = gs_plan_find_number (plan, columns->numbers[i]);
      double time_s = GS_UNSET;

      if (index >= 0)
        time_s = is_split ? gs_phase_split_s (&plan->phases[index]) : plan->phases[index].green_s;
      gs_table_add_figure (table, time_s, gs_figure_time (time_s));
      gs_table_mark (table, GS_MARK_KEYED | (is_split && index >= 0 ? GS_MARK_TOTAL : GS_MARK_NONE));
    }
}

/* Appends "φ1 φ2" to the order and "(12 + 30)" to the sum. */
static void
describe_barrier (const GsPlan *plan, guint ring, guint barrier, GString *order, GString *sum)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  double idle_s = gs_plan_barrier_end_s (plan, barrier) - gs_plan_barrier_end_s (plan, barrier - 1);

  if (idle_s < GS_TIME_SLACK_S)
    return;
  g_string_append (order, sum->len > 0 ? " |" : "");
  g_string_append (sum, sum->len > 0 ? " + " : "");

  gsize order_length = order->len;

  for (guint i = 0; i < plan->n_phases; i++)
    if (plan->phases[i].ring == ring && plan->phases[i].barrier == barrier)
      {
        g_string_append_printf (order, " %s", gs_figure_phase (plan->phases[i].number).text);
        g_strv_builder_add (builder, gs_figure_time (gs_phase_split_s (&plan->phases[i])).text);
        idle_s -= gs_phase_split_s (&plan->phases[i]);
      }
  g_string_append (order, order->len == order_length ? " " GS_NO_FIGURE : "");
  if (idle_s > GS_TIME_SLACK_S)
    {
      /* Translators: seconds in which a ring runs no phase, inside a sum. */
      g_autofree char *idle = g_strdup_printf (_ ("%s idle"), gs_figure_time (idle_s).text);

      g_strv_builder_add (builder, idle);
    }

  g_auto (GStrv) terms = g_strv_builder_end (builder);
  g_autofree char *joined = g_strjoinv (" + ", terms);

  g_string_append_printf (sum, g_strv_length (terms) > 1 ? "(%s)" : "%s", joined);
}

static void
add_ring_sums (GsTable *table, const GsPlan *plan, guint n_columns)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint ring = 1; ring <= gs_plan_count_rings (plan); ring++)
    {
      g_autoptr (GString) order = g_string_new (NULL);
      g_autoptr (GString) sum = g_string_new (NULL);

      for (guint barrier = 1; barrier <= GS_MAX_BARRIERS; barrier++)
        describe_barrier (plan, ring, barrier, order, sum);
      g_string_append (text, ring > 1 ? "        " : "");
      /* Translators: as in "Ring 1 (φ2 | φ3 φ4): 36 + (8 + 41) = 85 s". */
      g_string_append_printf (text, _ ("Ring %u (%s): %s = %s s"), ring, g_strchug (order->str), sum->str,
                              gs_figure_time (plan->cycle_s).text);
    }
  gs_table_add_row (table, 0);
  gs_table_add_text (table, text->str);
  gs_table_span (table, n_columns);
}

static void
add_notes (GsTable *table, const GsReport *report)
{
  gboolean has_leading_interval = FALSE;
  gboolean has_fraction = FALSE;
  gboolean has_pedestrian_fraction = FALSE;
  gboolean is_rounded = FALSE;
  guint n_warnings = 0;

  for (guint i = 0; i < report->n_plans; i++)
    n_warnings += report->plans[i].proposed->warnings->len;
  for (guint i = 0; i < report->n_plans; i++)
    for (guint j = 0; j < report->plans[i].plan.n_phases; j++)
      {
        const GsPhase *phase = &report->plans[i].plan.phases[j];

        has_leading_interval |= phase->leading_interval_s > 0;
        has_fraction |= !gs_is_multiple (gs_phase_split_s (phase), 1);
        has_pedestrian_fraction |=
            !gs_is_multiple (phase->walk_s, 1) || !gs_is_multiple (phase->flashing_dont_walk_s, 1);
        is_rounded |=
            fabs (phase->green_s - report->plans[i].proposed->plan.phases[j].green_s) > GS_TIME_SLACK_S;
      }

  gs_table_add_note (table, "%s",
                     has_leading_interval ? _ ("Split = leading pedestrian interval + green + yellow + red.")
                                          : _ ("Split = green + yellow + red."));
  if (n_warnings > 0)
    gs_table_add_note (table,
                       ngettext ("See the warning at the end of this sheet.",
                                 "See the %u warnings at the end of this sheet.", n_warnings),
                       n_warnings);
  if (is_rounded)
    gs_table_add_note (table, _ ("The splits were designed as continuous and are rounded here; the analysis "
                                 "is of the unrounded ones."));
  if (has_fraction)
    gs_table_add_note (table,
                       _ ("Some splits have fractions. If the controller takes only whole seconds, design "
                          "again in whole seconds: rounding can break a limit."));
  if (has_pedestrian_fraction)
    gs_table_add_note (
        table,
        _ ("Some pedestrian times have fractions, which not every controller takes. Never round them down."));
}

GsTable *
gs_plan_splits_table (const GsReport *report)
{
  GsPhaseColumns columns;
  GsTable *table = gs_phase_columns_table (report, _ ("Plans"), &columns);

  for (guint i = 0; i < report->n_plans; i++)
    {
      const GsReportedPlan *plan = &report->plans[i];

      add_schedule (table, plan, columns.n);
      if (!gs_result_is_sound (plan->proposed))
        add_alarm (table, plan->proposed, columns.n);
      add_times (table, &plan->plan, &columns, TRUE);
      add_times (table, &plan->plan, &columns, FALSE);
      add_ring_sums (table, &plan->plan, columns.n);
    }
  add_notes (table, report);
  return table;
}

/* A result for people to read in a terminal, with the same tables as the window and the sheet. */
#include "cli/text-report.h"

#include "cli/terminal.h"
#include "draw/figures.h"
#include "draw/table/result-tables.h"

#include <glib/gi18n.h>

#define BULLET "  - "

char *
gs_text_title (const char *file, const GsProject *project, guint scenario)
{
  g_autofree char *shown_file = g_filename_display_name (file);
  g_autofree char *intersection = gs_intersection_title (&project->intersection);
  const char *name = gs_project_scenario (project, scenario)->name;

  return g_strdup_printf ("%s: %s%s%s", shown_file, intersection, name[0] != '\0' ? " · " : "", name);
}

static void
begin_section (GString *out, const char *heading)
{
  g_string_append_printf (out, "\n%s\n", heading);
}

/* Takes the table. */
static void
append_table (GString *out, const char *heading, GsTable *table)
{
  begin_section (out, heading);
  gs_terminal_append_table (out, table);
  gs_table_free (table);
}

static void
append_reasons (GString *out, const char *heading, const GPtrArray *reasons)
{
  if (reasons == NULL || reasons->len == 0)
    return;
  begin_section (out, heading);
  for (guint i = 0; i < reasons->len; i++)
    gs_terminal_append_paragraph (out, BULLET, ((const GsReason *) reasons->pdata[i])->text);
}

static void
append_remedies (GString *out, const GPtrArray *remedies)
{
  if (remedies == NULL)
    return;
  begin_section (out, remedies->len > 0 ? _ ("Any one of these changes gives a plan")
                                        : _ ("No single change gives a plan."));
  for (guint i = 0; i < remedies->len; i++)
    gs_terminal_append_paragraph (out, BULLET, ((const GsRemedy *) remedies->pdata[i])->text);
}

static void
append_warnings (GString *out, const GPtrArray *warnings)
{
  if (warnings->len > 0)
    begin_section (out, _ ("Warnings"));
  for (guint i = 0; i < warnings->len; i++)
    gs_terminal_append_paragraph (out, BULLET, ((const GsWarning *) warnings->pdata[i])->text);
}

static void
append_left_turns (GString *out, const GsResult *result)
{
  gboolean has_heading = FALSE;

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (result->left_turns[d] != GS_TREATMENT_AUTO)
      {
        if (!has_heading)
          begin_section (out, _ ("Left turns"));
        has_heading = TRUE;
        g_string_append_printf (out, "  %s  %s\n", gs_movement_code (gs_movement (d, GS_LEFT)),
                                gs_treatment_label (result->left_turns[d]));
      }
}

static GsTable *
alternatives_table (const GPtrArray *alternatives)
{
  GsTable *table = gs_table_new ();

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    gs_table_add_column (table, "left", gs_movement_code (gs_movement (d, GS_LEFT)), "", GS_ALIGN_START);
  gs_table_add_column (table, "cycle", _ ("Cycle"), _ ("s"), GS_ALIGN_END);
  gs_table_add_column (table, "delay", _ ("Delay"), _ ("s/veh"), GS_ALIGN_END);
  gs_table_add_column (table, "reserve", _ ("Reserve"), _ ("%"), GS_ALIGN_END);
  gs_table_add_column (table, "remark", "", "", GS_ALIGN_START);
  for (guint i = 0; i < alternatives->len; i++)
    {
      const GsAlternative *alternative = alternatives->pdata[i];

      if (!alternative->has_plan)
        continue;
      gs_table_add_row (table, 0);
      for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
        gs_table_add_text (table, alternative->left_turns[d] != GS_TREATMENT_AUTO
                                      ? gs_treatment_label (alternative->left_turns[d])
                                      : "");
      gs_table_add_text (table, gs_figure_time (alternative->cycle_s).text);
      gs_table_add_number (table, alternative->delay_s, 1);
      gs_table_add_number (table, alternative->reserve_percent, 1);
      gs_table_add_text (table, alternative->is_current ? _ ("this plan") : "");
    }

  guint n_without = alternatives->len - table->rows->len;

  if (n_without > 0)
    gs_table_add_note (table,
                       ngettext ("%u combination has no plan that meets the limits.",
                                 "%u combinations have no plan that meets the limits.", n_without),
                       n_without);
  return table;
}

static void
append_comparison (GString *out, const GsFindings *findings)
{
  const GsComparedPlan plans[] = {
    { findings->result->status == GS_STATUS_INFEASIBLE ? _ ("Closest") : _ ("Proposed"), findings->result },
    { _ ("Existing"), findings->existing },
    { _ ("Webster"), findings->webster },
  };

  if (findings->existing != NULL || findings->webster != NULL)
    append_table (out, _ ("Comparison"),
                  gs_comparison_table (plans, G_N_ELEMENTS (plans), findings->project->units));
}

static void
append_heading (GString *out, const GsFindings *findings)
{
  const GsResult *result = findings->result;
  g_autofree char *title = gs_text_title (findings->label.file, findings->project, findings->scenario);
  g_autofree char *summary = gs_result_summary (result);

  g_string_append_printf (out, "%s\n%s\n", title, summary);
  if (result->objective == GS_OBJECTIVE_SHORTEST_CYCLE || !gs_is_set (result->shortest_cycle_s))
    return;
  /* Translators: an objective such as "Least delay", and a number. */
  g_string_append_printf (out, _ ("Objective: %s. The shortest cycle that meets the limits is %s s."),
                          gs_objective_label (result->objective),
                          gs_figure_time (result->shortest_cycle_s).text);
  g_string_append_c (out, '\n');
}

void
gs_text_append_report (GString *out, const GsFindings *findings)
{
  const GsResult *result = findings->result;
  gboolean is_closest = result->status == GS_STATUS_INFEASIBLE;
  g_autofree char *totals = gs_capacity_summary (findings->project, findings->scenario, result);

  append_heading (out, findings);
  if (is_closest)
    append_reasons (out, _ ("Why no plan meets the limits"), findings->reasons);
  append_remedies (out, findings->remedies);
  append_table (out, is_closest ? _ ("Timing of the closest plan: NOT FOR USE") : _ ("Timing"),
                gs_timing_table (&result->plan));
  append_left_turns (out, result);
  append_table (out, _ ("Capacity"),
                gs_capacity_table (findings->project, findings->scenario, result, GS_DETAIL_BRIEF));
  append_table (out, _ ("Approaches"), gs_approach_table (result));
  gs_terminal_append_paragraph (out, "  ", totals);
  append_comparison (out, findings);
  if (!is_closest)
    append_reasons (out, _ ("Why this plan"), findings->reasons);
  if (findings->alternatives != NULL && findings->alternatives->len > 0)
    append_table (out, _ ("Alternatives"), alternatives_table (findings->alternatives));
  append_warnings (out, result->warnings);
  g_string_append_c (out, '\n');
}

void
gs_text_append_line (GString *out, const GsFindings *findings)
{
  g_autofree char *title = gs_text_title (findings->label.file, findings->project, findings->scenario);
  g_autofree char *summary = gs_result_summary (findings->result);
  guint n_warnings = findings->result->warnings->len;

  g_string_append_printf (out, "%s: %s", title, summary);
  if (n_warnings > 0)
    {
      g_string_append (out, " · ");
      g_string_append_printf (out, ngettext ("%u warning", "%u warnings", n_warnings), n_warnings);
    }
  g_string_append_c (out, '\n');
}

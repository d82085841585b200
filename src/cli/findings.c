/* One scenario's result with what follows from it, printed as text, JSON or CSV. */
#include "cli/findings.h"

#include "cli/text-report.h"
#include "formats/results/json-writer.h"
#include "formats/results/precision.h"
#include "formats/results/result-json.h"

static gboolean
has_insight_columns (const GsView *view)
{
  return view->explain && view->table == GS_RECORDS_SUMMARY && !view->alternatives;
}

static GsRecords *
new_records (const GsView *view, const GsResultLabel *label)
{
  GsRecords *records =
      view->alternatives ? gs_alternative_records_new (label) : gs_result_records_new (view->table, label);

  if (has_insight_columns (view))
    {
      gs_records_add_text (records, "reasons");
      gs_records_add_text (records, "remedies");
    }
  return records;
}

void
gs_view_print_headings (const GsView *view, const char *parameter)
{
  if (view->format != GS_FORMAT_CSV)
    return;

  g_autoptr (GsRecords) records = new_records (view, &(GsResultLabel){ .file = "", .parameter = parameter });
  g_autofree char *csv = gs_records_to_csv (records, TRUE);

  gs_cli_print ("%s", csv);
}

static void
add_insight_cells (GsRecords *records, const GsFindings *findings)
{
  g_autoptr (GString) reasons = g_string_new (NULL);
  g_autoptr (GString) remedies = g_string_new (NULL);

  for (guint i = 0; i < findings->reasons->len; i++)
    g_string_append_printf (reasons, "%s ", ((const GsReason *) findings->reasons->pdata[i])->text);
  for (guint i = 0; findings->remedies != NULL && i < findings->remedies->len; i++)
    g_string_append_printf (remedies, "%s ", ((const GsRemedy *) findings->remedies->pdata[i])->text);
  gs_records_add_text (records, g_strchomp (reasons->str));
  gs_records_add_text (records, g_strchomp (remedies->str));
}

static void
append_csv (const GsView *view, const GsFindings *findings, GString *out)
{
  g_autoptr (GsRecords) records = new_records (view, &findings->label);

  if (view->alternatives)
    gs_alternative_records_add (records, &findings->label, findings->alternatives);
  else
    gs_result_records_add (records, view->table, &findings->label, findings->result);
  if (has_insight_columns (view))
    add_insight_cells (records, findings);

  g_autofree char *csv = gs_records_to_csv (records, FALSE);

  g_string_append (out, csv);
}

static void
append_json (const GsView *view, const GsFindings *findings, GString *json)
{
  gs_json_begin_object (json, NULL);
  gs_json_add_text (json, "file", findings->label.file);
  gs_json_add_text (json, "scenario", findings->label.scenario);
  if (findings->label.parameter != NULL)
    {
      gs_json_add_text (json, "parameter", findings->label.parameter);
      gs_json_add_number (json, "value", findings->label.value, GS_VALUE_DECIMALS);
    }
  gs_json_add_result (json, findings->project, findings->scenario, findings->result);
  if (findings->reasons != NULL)
    gs_json_add_reasons (json, findings->reasons);
  if (findings->remedies != NULL)
    gs_json_add_remedies (json, findings->remedies);
  if (view->explain)
    {
      gs_json_add_baseline (json, "webster", findings->webster);
      gs_json_add_baseline (json, "existing", findings->existing);
    }
  if (findings->alternatives != NULL)
    gs_json_add_alternatives (json, findings->alternatives);
  gs_json_end_object (json);
  g_string_append_c (json, '\n');
}

static void
investigate (const GsView *view, GsFindings *findings)
{
  const GsProject *project = findings->project;
  const GsResult *result = findings->result;
  guint scenario = findings->scenario;
  const GsPlan *existing = &gs_project_scenario (project, scenario)->existing;
  gboolean needs_remedies = view->remedies && result->status == GS_STATUS_INFEASIBLE;

  if (view->explain || needs_remedies)
    findings->reasons = gs_explain (project, scenario, result, NULL);
  if (needs_remedies)
    findings->remedies = gs_find_remedies (project, scenario, result, NULL);
  if (view->alternatives)
    findings->alternatives = gs_find_alternatives (project, scenario, result, NULL);
  if (view->explain)
    findings->webster = gs_webster_baseline (project, scenario, result);
  if (view->explain && existing->n_phases > 0)
    findings->existing = gs_evaluate (project, scenario, existing, NULL);
}

void
gs_view_append (const GsView *view, GsFindings findings, GString *out)
{
  findings.label.scenario = gs_project_scenario (findings.project, findings.scenario)->name;
  findings.label.units = findings.project->units;
  investigate (view, &findings);

  if (view->format == GS_FORMAT_JSON)
    append_json (view, &findings, out);
  else if (view->format == GS_FORMAT_CSV)
    append_csv (view, &findings, out);
  else if (view->one_line)
    gs_text_append_line (out, &findings);
  else
    gs_text_append_report (out, &findings);

  g_clear_pointer (&findings.reasons, g_ptr_array_unref);
  g_clear_pointer (&findings.remedies, g_ptr_array_unref);
  g_clear_pointer (&findings.alternatives, g_ptr_array_unref);
  g_clear_pointer (&findings.webster, gs_result_unref);
  g_clear_pointer (&findings.existing, gs_result_unref);
}

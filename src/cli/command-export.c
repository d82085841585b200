/* greensplit-cli export: hands a project and its timing to other programs. */
#include "cli/plans.h"
#include "cli/report.h"
#include "draw/svg.h"
#include "formats/sumo/sumo.h"
#include "formats/utdf/utdf.h"

#include <glib/gi18n.h>
#include <string.h>

typedef enum
{
  TARGET_UTDF,
  TARGET_SUMO,
  TARGET_LP,
  TARGET_CSV,
  TARGET_SVG,
  TARGET_PDF,
} Target;

typedef enum
{
  TIMING_PROPOSED,
  TIMING_EXISTING,
  TIMING_NOT_CHOSEN,
} Timing;

typedef struct
{
  const GsChoices *choices;
  const char *path;
  Target target;
  Timing timing;
  GsRecordKind table;
  GsSvgContent drawing;
} Request;

static GPtrArray *
rate_existing (const char *path, const GsProject *project, const GArray *scenarios, GError **error)
{
  g_autoptr (GPtrArray) results = g_ptr_array_new_with_free_func ((GDestroyNotify) gs_result_unref);

  for (guint i = 0; i < scenarios->len; i++)
    {
      guint index = g_array_index (scenarios, guint, i);
      const GsScenario *scenario = gs_project_scenario (project, index);

      if (scenario->existing.n_phases == 0)
        {
          g_set_error (error, GS_ERROR, GS_ERROR_INPUT,
                       _ ("%s: Scenario “%s” has no existing timing to export."), path, scenario->name);
          return NULL;
        }

      GsResult *result = gs_evaluate (project, index, &scenario->existing, error);

      g_prefix_error (error, "%s: ", path);
      if (result == NULL)
        return NULL;
      g_ptr_array_add (results, result);
    }
  return g_steal_pointer (&results);
}

/* A signal that was imported and never designed goes back with the timing that it came with. */
static Timing
choose_timing (const Request *request, const GsProject *project, guint scenario)
{
  if (request->timing != TIMING_NOT_CHOSEN)
    return request->timing;
  if (request->target != TARGET_UTDF || gs_project_scenario (project, scenario)->existing.n_phases == 0)
    return TIMING_PROPOSED;

  gboolean asks_for_design = request->choices->objective != NULL || request->choices->whole_day
                             || gs_project_scenario (project, scenario)->saved.n_phases > 0;

  gs_cli_note (asks_for_design
                   ? _ ("%s: Exporting the proposed timing; --timing existing gives the other.")
                   : _ ("%s: Exporting the existing timing; --timing proposed gives a new design."),
               request->path);
  return asks_for_design ? TIMING_PROPOSED : TIMING_EXISTING;
}

static GBytes *
make_csv (const Request *request, const GsProject *project, const GArray *scenarios, const GPtrArray *results)
{
  GsResultLabel label = { .units = project->units };
  g_autoptr (GsRecords) records = gs_result_records_new (request->table, &label);

  for (guint i = 0; i < scenarios->len; i++)
    {
      label.scenario = gs_project_scenario (project, g_array_index (scenarios, guint, i))->name;
      gs_result_records_add (records, request->table, &label, results->pdata[i]);
    }

  char *csv = gs_records_to_csv (records, TRUE);

  return g_bytes_new_take (csv, strlen (csv));
}

static gboolean
write_sumo (const Request *request, const GsProject *project, guint scenario, const GsResult *result,
            GPtrArray *notes, GError **error)
{
  g_autofree char *name = g_path_get_basename (request->path);
  char *extension = strrchr (name, '.');

  if (extension != NULL && extension != name)
    *extension = '\0';
  return gs_sumo_export (project, scenario, result, request->choices->output, name, notes, error);
}

static gboolean
write_timing (const Request *request, const GsProject *project, const GArray *scenarios,
              const GPtrArray *results, GError **error)
{
  guint scenario = g_array_index (scenarios, guint, 0);
  const GsResult *result = results->pdata[0];
  gboolean is_closest = result->status == GS_STATUS_INFEASIBLE;
  g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GBytes) contents = NULL;

  if (request->target == TARGET_UTDF)
    /* The format cannot mark a closest plan as unfit for use. */
    contents = gs_utdf_export (project, scenario, is_closest ? NULL : result, notes);
  else if (request->target == TARGET_CSV)
    contents = make_csv (request, project, scenarios, results);
  else if (request->target == TARGET_SVG)
    contents = gs_svg_export (project, scenario, result, request->drawing, error);

  if (request->target == TARGET_SUMO
          ? !write_sumo (request, project, scenario, result, notes, error)
          : contents == NULL || !gs_choices_write (request->choices, contents, error))
    return FALSE;
  if (is_closest)
    g_ptr_array_add (notes,
                     g_strdup (request->target == TARGET_UTDF ? _ ("The export has no timing.")
                                                              : _ ("The export shows the closest plan.")));
  for (guint i = 0; i < notes->len; i++)
    gs_cli_note ("%s: %s", request->path, (const char *) notes->pdata[i]);
  return TRUE;
}

static GsExit
export_project (const Request *request)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) scenarios = NULL;
  g_autoptr (GsProject) project = gs_choices_open (request->choices, request->path, &scenarios, &error);

  if (project == NULL)
    return gs_cli_fail (error);

  guint first = g_array_index (scenarios, guint, 0);

  if (request->target != TARGET_CSV && scenarios->len > 1)
    {
      gs_cli_note (_ ("%s: Exporting the first scenario, “%s”; --scenario picks another."), request->path,
                   gs_project_scenario (project, first)->name);
      g_array_set_size (scenarios, 1);
    }
  if (request->target == TARGET_LP)
    {
      g_autoptr (GBytes) lp = gs_solve_export_lp (project, first, &error);

      g_prefix_error (&error, "%s: ", request->path);
      return lp != NULL && gs_choices_write (request->choices, lp, &error) ? GS_EXIT_DONE
                                                                           : gs_cli_fail (error);
    }

  g_autoptr (GPtrArray) results = choose_timing (request, project, first) == TIMING_EXISTING
                                      ? rate_existing (request->path, project, scenarios, &error)
                                      : gs_plans_proposed (request->path, project, scenarios, &error);

  if (results == NULL || !write_timing (request, project, scenarios, results, &error))
    return gs_cli_fail (error);
  return gs_plans_outcome (request->path, project, scenarios, results);
}

static const char *
find_clash (const Request *request, gboolean has_drawing)
{
  if (has_drawing && request->target != TARGET_SVG)
    return _ ("--drawing applies only to SVG.");
  if (request->timing != TIMING_NOT_CHOSEN && (request->target == TARGET_LP || request->target == TARGET_PDF))
    return _ ("--timing does not apply to lp or pdf.");
  if (request->target == TARGET_SUMO && g_str_equal (request->choices->output, "-"))
    return _ ("A SUMO scenario is a folder. Name one with -o.");
  return NULL;
}

static GsExit
run (char **arguments)
{
  static const char *const targets[] = { "utdf", "sumo", "lp", "csv", "svg", "pdf", NULL };
  static const char *const timings[] = { "proposed", "existing", NULL };
  static const char *const drawings[] = { "intersection", "diagram", "both", NULL };
  const GsCommand *command = &gs_command_export;
  g_auto (GsChoices) choices = { 0 };
  g_autofree char *target = NULL;
  g_autofree char *timing = NULL;
  g_autofree char *drawing = NULL;
  const GOptionEntry options[] = {
    { "to", 0, 0, G_OPTION_ARG_FILENAME, &target, N_ ("utdf, sumo, lp, csv, svg or pdf"), N_ ("FORMAT") },
    gs_option_output (&choices),
    gs_option_scenario (&choices),
    gs_option_objective (&choices),
    gs_option_whole_day (&choices),
    { "timing", 0, 0, G_OPTION_ARG_FILENAME, &timing, N_ ("Export the proposed or the existing timing"),
      N_ ("TIMING") },
    gs_option_table (&choices),
    { "drawing", 0, 0, G_OPTION_ARG_FILENAME, &drawing, N_ ("In SVG: intersection, diagram or both"),
      N_ ("DRAWING") },
    G_OPTION_ENTRY_NULL,
  };
  g_auto (GStrv) files = gs_cli_parse (command, arguments, options, NULL);
  Request request = {
    .choices = &choices, .timing = TIMING_NOT_CHOSEN, .table = GS_RECORDS_LANE_GROUPS, .drawing = GS_SVG_BOTH
  };

  if (files != NULL && target == NULL)
    return gs_cli_usage_error (command, _ ("Name a format with --to: utdf, sumo, lp, csv, svg or pdf."));
  if (files == NULL || !gs_cli_choose (command, "--to", target, targets, &request.target)
      || !gs_cli_choose (command, "--timing", timing, timings, &request.timing)
      || !gs_cli_choose (command, "--drawing", drawing, drawings, &request.drawing)
      || !gs_choices_check (command, &choices, request.target == TARGET_CSV ? GS_FORMAT_CSV : GS_FORMAT_TEXT,
                            &request.table)
      || !gs_choices_check_output (command, &choices, files[0]))
    return GS_EXIT_USAGE;
  if (find_clash (&request, drawing != NULL) != NULL)
    return gs_cli_usage_error (command, "%s", find_clash (&request, drawing != NULL));

  request.path = files[0];
  if (request.target == TARGET_CSV)
    gs_cli_leave_locale ();
  if (request.target == TARGET_PDF)
    return gs_report_write (&choices, files[0], (GsSheetOptions){ 0 }, FALSE);
  return export_project (&request);
}

const GsCommand gs_command_export = {
  .name = "export",
  .operands = N_ ("FILE --to FORMAT -o OUT"),
  .summary = N_ ("Write a project for another program"),
  .details =
      N_ ("utdf is a file for Synchro, sumo a folder for the simulator, lp the shortest-cycle problem\n"
          "for glpsol, csv a table, svg the drawings and pdf the timing sheet."),
  .run = run,
};

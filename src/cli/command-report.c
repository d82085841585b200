/* greensplit-cli report: writes the timing sheet. */
#include "cli/plans.h"
#include "cli/report.h"

#include <glib/gi18n.h>

/* The reproducible-builds convention for a fixed date. */
static gint64
fixed_time (void)
{
  const gint64 year_9999_s = G_GINT64_CONSTANT (253370764800);
  const char *text = g_getenv ("SOURCE_DATE_EPOCH");
  gint64 unix_time = 0;

  return text != NULL && g_ascii_string_to_signed (text, 10, 0, year_9999_s, &unix_time, NULL)
             ? MAX (unix_time, 1)
             : 0;
}

static GBytes *
draw_pdf (const GsProject *project, const GArray *scenarios, const GPtrArray *results,
          const GsSheetOptions *options, GError **error)
{
  g_autoptr (GsProject) shown = gs_project_copy (project);

  g_array_set_size (shown->scenarios, 0);
  for (guint i = 0; i < scenarios->len; i++)
    g_array_append_vals (shown->scenarios, gs_project_scenario (project, g_array_index (scenarios, guint, i)),
                         1);

  g_autoptr (GsSheet) sheet = gs_sheet_new (shown, results, options, NULL, error);
  GBytes *pdf = sheet != NULL ? gs_sheet_to_pdf (sheet, NULL, error) : NULL;

  g_prefix_error (error, "%s: ", options->file_name);
  return pdf;
}

GsExit
gs_report_write (const GsChoices *choices, const char *path, GsSheetOptions options, gboolean has_paper)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) scenarios = NULL;
  g_autoptr (GsProject) project = gs_choices_open (choices, path, &scenarios, &error);
  g_autoptr (GPtrArray) results =
      project != NULL ? gs_plans_proposed (path, project, scenarios, &error) : NULL;

  if (results == NULL)
    return gs_cli_fail (error);
  if (project->design.same_treatments && scenarios->len < project->scenarios->len)
    {
      gs_cli_note (_ ("%s: The scenarios share their left-turn treatments, so the sheet must show them all."),
                   path);
      return GS_EXIT_USAGE;
    }
  options.file_name = path;
  options.unix_time = fixed_time ();
  if (!has_paper)
    options.paper = project->units == GS_UNITS_METRIC ? GS_PAPER_A4 : GS_PAPER_LETTER;

  g_autoptr (GBytes) pdf = draw_pdf (project, scenarios, results, &options, &error);

  if (pdf == NULL || !gs_choices_write (choices, pdf, &error))
    return gs_cli_fail (error);
  return gs_plans_outcome (path, project, scenarios, results);
}

static GsExit
run (char **arguments)
{
  static const char *const papers[] = { [GS_PAPER_LETTER] = "letter", [GS_PAPER_A4] = "a4", NULL };
  g_auto (GsChoices) choices = { 0 };
  g_autofree char *paper = NULL;
  g_auto (GStrv) charts = NULL;
  const GOptionEntry entries[] = {
    gs_option_output (&choices),
    gs_option_scenario (&choices),
    gs_option_objective (&choices),
    gs_option_whole_day (&choices),
    { "paper", 0, 0, G_OPTION_ARG_FILENAME, &paper, N_ ("letter or a4; by default a4 for a metric project"),
      N_ ("PAPER") },
    { "chart", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &charts,
      N_ ("Add the charts of a sweep: PARAMETER=FROM:TO:STEP"), N_ ("RANGE") },
    G_OPTION_ENTRY_NULL,
  };
  g_auto (GStrv) files = gs_cli_parse (&gs_command_report, arguments, entries, NULL);
  g_autoptr (GError) error = NULL;
  GsSheetOptions options = { 0 };

  if (files == NULL || !gs_choices_check (&gs_command_report, &choices, GS_FORMAT_TEXT, NULL)
      || !gs_cli_choose (&gs_command_report, "--paper", paper, papers, &options.paper)
      || !gs_choices_check_output (&gs_command_report, &choices, files[0]))
    return GS_EXIT_USAGE;
  for (; charts != NULL && charts[options.n_sweeps] != NULL; options.n_sweeps++)
    if (options.n_sweeps == GS_N_SWEEP_PARAMETERS)
      return gs_cli_usage_error (&gs_command_report, _ ("A sheet takes at most %d sweeps."),
                                 GS_N_SWEEP_PARAMETERS);
    else if (!gs_sweep_parse (charts[options.n_sweeps], &options.sweeps[options.n_sweeps], &error))
      return gs_cli_usage_error (&gs_command_report, "%s", error->message);
  return gs_report_write (&choices, files[0], options, paper != NULL);
}

const GsCommand gs_command_report = {
  .name = "report",
  .operands = N_ ("FILE -o OUT.pdf"),
  .summary = N_ ("Write the timing sheet as a PDF"),
  .details = N_ ("Solves first where the file holds no current plan. If no plan meets the limits, the sheet\n"
                 "shows the closest one, marked as such, and the exit status is 3."),
  .run = run,
};

/* greensplit-cli solve: designs a plan for every scenario of every file. */
#include "cli/batch.h"
#include "cli/choices.h"
#include "cli/findings.h"
#include "formats/project/project-file.h"

#include <glib/gi18n.h>

typedef struct
{
  char **files;
  const GsChoices *choices;
  GsView view;
  gboolean save;
} Request;

typedef struct
{
  const Request *request;
  const char *path;
  const GsProject *project;
  const GArray *scenarios;
  const GPtrArray *whole_day; /* every scenario's result, where they are solved together */
  GsResult **kept;            /* for saving; each job fills its own */
} File;

static void
solve_scenario (guint index, gpointer data, GsOutput *output)
{
  const File *file = data;
  guint scenario = g_array_index (file->scenarios, guint, index);
  g_autoptr (GError) error = NULL;
  g_autoptr (GsResult) result = file->whole_day != NULL ? gs_result_ref (file->whole_day->pdata[scenario])
                                                        : gs_solve (file->project, scenario, NULL, &error);

  if (error != NULL)
    {
      gs_output_note (output, GS_EXIT_FAILED, "%s: %s: %s", file->path,
                      gs_project_scenario (file->project, scenario)->name, error->message);
      return;
    }
  gs_view_append (
      &file->request->view,
      (GsFindings){
          .label.file = file->path, .project = file->project, .scenario = scenario, .result = result },
      output->text);
  if (result->status == GS_STATUS_INFEASIBLE)
    output->status = gs_exit_worst (output->status, GS_EXIT_NO_PLAN);
  if (file->request->save)
    file->kept[index] = g_steal_pointer (&result);
}

static void
save (const File *file, GsProject *project, GsOutput *output)
{
  g_autoptr (GError) error = NULL;

  for (guint i = 0; i < file->scenarios->len; i++)
    {
      gs_project_store_result (project, g_array_index (file->scenarios, guint, i), file->kept[i]);
      g_clear_pointer (&file->kept[i], gs_result_unref);
    }
  if (output->status != GS_EXIT_FAILED && !gs_project_save (project, file->path, &error))
    gs_output_note (output, GS_EXIT_FAILED, "%s", error->message);
}

static void
solve_file (guint index, gpointer data, GsOutput *output, GsOutput *enclosing)
{
  const Request *request = data;
  const char *path = request->files[index];
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) scenarios = NULL;
  g_autoptr (GsProject) project = gs_choices_open (request->choices, path, &scenarios, &error);
  g_autoptr (GPtrArray) whole_day = NULL;

  if (project != NULL && project->design.same_treatments)
    {
      whole_day = gs_solve_all (project, NULL, &error);
      g_prefix_error (&error, "%s: ", path);
    }
  if (project == NULL || error != NULL)
    {
      gs_output_note (output, GS_EXIT_FAILED, "%s", error->message);
      return;
    }

  g_autofree GsResult **kept = g_new0 (GsResult *, scenarios->len);
  File file = { request, path, project, scenarios, whole_day, kept };

  output->status = gs_batch_run (scenarios->len, solve_scenario, &file, enclosing);
  if (request->save)
    save (&file, project, output);
}

static const char *
find_clash (const GsView *view, const GsChoices *choices)
{
  if (view->one_line && (view->explain || view->alternatives))
    return _ ("--brief cannot go with --explain or --alternatives.");
  if (view->format == GS_FORMAT_CSV
      && (view->alternatives ? view->explain || choices->table != NULL
                             : view->explain && view->table != GS_RECORDS_SUMMARY))
    return _ ("CSV holds one table: give only one of --table, --explain and --alternatives.");
  return NULL;
}

static GsExit
run (char **arguments)
{
  g_auto (GsChoices) choices = { 0 };
  Request request = { .choices = &choices };
  GsView *view = &request.view;
  const GOptionEntry options[] = {
    gs_option_scenario (&choices),
    gs_option_objective (&choices),
    gs_option_whole_day (&choices),
    { "save", 0, 0, G_OPTION_ARG_NONE, &request.save, N_ ("Store the plans in the project files"), NULL },
    { "explain", 0, 0, G_OPTION_ARG_NONE, &view->explain,
      N_ ("Give reasons and baselines in JSON and CSV too"), NULL },
    { "alternatives", 0, 0, G_OPTION_ARG_NONE, &view->alternatives,
      N_ ("Rank every combination of left-turn treatments"), NULL },
    { "brief", 0, 0, G_OPTION_ARG_NONE, &view->one_line,
      N_ ("Skip reasons and remedies; in text, a line a scenario"), NULL },
    gs_option_table (&choices),
    G_OPTION_ENTRY_NULL,
  };
  g_auto (GStrv) files = gs_cli_parse (&gs_command_solve, arguments, options, &view->format);

  if (files == NULL || !gs_choices_check (&gs_command_solve, &choices, view->format, &view->table))
    return GS_EXIT_USAGE;
  if (find_clash (view, &choices) != NULL)
    return gs_cli_usage_error (&gs_command_solve, "%s", find_clash (view, &choices));

  view->explain |= view->format == GS_FORMAT_TEXT && !view->one_line;
  view->remedies = view->explain || (view->format == GS_FORMAT_JSON && !view->one_line);
  request.files = files;
  gs_view_print_headings (view, NULL);
  return gs_batch_run_nested (g_strv_length (files), solve_file, &request);
}

const GsCommand gs_command_solve = {
  .name = "solve",
  .operands = N_ ("FILE…"),
  .summary = N_ ("Design a plan for every scenario"),
  .details = N_ ("Files are solved on all cores and printed in the order given. Only --save changes a file;\n"
                 "it also stores --objective and --whole-day. Exits with 3 if no plan meets the limits."),
  .takes_many_files = TRUE,
  .run = run,
};

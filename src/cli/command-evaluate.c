/* greensplit-cli evaluate: rates the existing timing that each file holds. */
#include "cli/batch.h"
#include "cli/choices.h"
#include "cli/findings.h"

#include <glib/gi18n.h>

typedef struct
{
  char **files;
  const GsChoices *choices;
  GsView view;
} Request;

static void
evaluate_scenario (const GsView *view, const char *path, const GsProject *project, guint index,
                   GsOutput *output)
{
  const GsScenario *scenario = gs_project_scenario (project, index);

  if (scenario->existing.n_phases == 0)
    {
      gs_output_note (output, GS_EXIT_DONE, _ ("%s: Scenario “%s” has no existing timing to rate."), path,
                      scenario->name);
      return;
    }

  g_autoptr (GError) error = NULL;
  g_autoptr (GsResult) result = gs_evaluate (project, index, &scenario->existing, &error);

  if (result == NULL)
    gs_output_note (output, GS_EXIT_FAILED, "%s: %s: %s", path, scenario->name, error->message);
  else
    gs_view_append (
        view, (GsFindings){ .label.file = path, .project = project, .scenario = index, .result = result },
        output->text);
}

static void
evaluate_file (guint index, gpointer data, GsOutput *output)
{
  const Request *request = data;
  const char *path = request->files[index];
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) scenarios = NULL;
  g_autoptr (GsProject) project = gs_choices_open (request->choices, path, &scenarios, &error);

  if (project == NULL)
    {
      gs_output_note (output, GS_EXIT_FAILED, "%s", error->message);
      return;
    }
  for (guint i = 0; i < scenarios->len; i++)
    evaluate_scenario (&request->view, path, project, g_array_index (scenarios, guint, i), output);
  if (output->text->len == 0)
    output->status = GS_EXIT_FAILED;
}

static GsExit
run (char **arguments)
{
  g_auto (GsChoices) choices = { 0 };
  Request request = { .choices = &choices };
  const GOptionEntry options[] = {
    gs_option_scenario (&choices),
    { "brief", 0, 0, G_OPTION_ARG_NONE, &request.view.one_line, N_ ("In text, a line a scenario"), NULL },
    gs_option_table (&choices),
    G_OPTION_ENTRY_NULL,
  };
  g_auto (GStrv) files = gs_cli_parse (&gs_command_evaluate, arguments, options, &request.view.format);

  if (files == NULL
      || !gs_choices_check (&gs_command_evaluate, &choices, request.view.format, &request.view.table))
    return GS_EXIT_USAGE;
  request.files = files;
  gs_view_print_headings (&request.view, NULL);
  return gs_batch_run (g_strv_length (files), evaluate_file, &request, NULL);
}

const GsCommand gs_command_evaluate = {
  .name = "evaluate",
  .operands = N_ ("FILE…"),
  .summary = N_ ("Rate the existing timing stored in a project"),
  .details =
      N_ ("A timing that breaks a limit is rated, with warnings. A file with none to rate is bad input."),
  .takes_many_files = TRUE,
  .run = run,
};

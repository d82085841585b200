/* greensplit-cli sweep: solves once for each value of a parameter. */
#include "cli/batch.h"
#include "cli/choices.h"
#include "cli/findings.h"
#include "cli/terminal.h"
#include "cli/text-report.h"
#include "draw/figures.h"
#include "solver/sweep.h"

#include <glib/gi18n.h>

/* One row of the text table, which can be laid out only when all are known. */
typedef struct
{
  gboolean is_solved;
  GsStatus status;
  double cycle_s;
  guint phase_count;
  double capacity_vph;
  double delay_s;
  double reserve_percent;
  GsMovementSet arrows;
} Point;

typedef struct
{
  const char *path;
  const GsProject *project;
  guint scenario;
  GsSweep sweep;
  GsView view;
  Point *points; /* each job fills its own */
} Request;

static Point
summarize (const GsResult *result)
{
  Point point = { TRUE,
                  result->status,
                  result->plan.cycle_s,
                  result->plan.n_phases,
                  result->rating.total_capacity_vph,
                  result->rating.delay_s,
                  result->rating.reserve_percent,
                  0 };

  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    if (result->left_turns[d] != GS_TREATMENT_AUTO && result->left_turns[d] != GS_TREATMENT_PERMITTED)
      point.arrows |= GS_BIT (gs_movement (d, GS_LEFT));
  return point;
}

static void
solve_point (guint index, gpointer data, GsOutput *output)
{
  const Request *request = data;
  const GsResultLabel label = { .file = request->path,
                                .parameter = gs_sweep_parameter_code (request->sweep.parameter),
                                .value = gs_sweep_value (&request->sweep, index) };
  g_autoptr (GError) error = NULL;
  g_autoptr (GsResult) result =
      gs_sweep_solve (request->project, request->scenario, &request->sweep, index, NULL, &error);

  if (result == NULL)
    {
      gs_output_note (output, GS_EXIT_FAILED, "%s: %s=%g: %s", label.file, label.parameter, label.value,
                      error->message);
      return;
    }
  request->points[index] = summarize (result);
  if (request->view.format != GS_FORMAT_TEXT)
    gs_view_append (
        &request->view,
        (GsFindings){
            .label = label, .project = request->project, .scenario = request->scenario, .result = result },
        output->text);
}

static void
add_point (GsTable *table, double value, const Point *point)
{
  g_autoptr (GString) arrows = g_string_new (NULL);

  for (GsMovement m = GS_EBL; m < GS_N_MOVEMENTS; m++)
    if (point->arrows & GS_BIT (m))
      g_string_append_printf (arrows, "%s ", gs_movement_code (m));
  gs_table_add_row (table, 0);
  gs_table_add_text (table, gs_figure_trimmed (value, 0, 6).text);
  gs_table_add_text (table, gs_status_label (point->status));
  gs_table_add_text (table, gs_figure_time (point->cycle_s).text);
  gs_table_add_number (table, point->phase_count, 0);
  gs_table_add_number (table, point->capacity_vph, 0);
  gs_table_add_number (table, point->delay_s, 1);
  gs_table_add_number (table, point->reserve_percent, 1);
  gs_table_add_text (table, g_strchomp (arrows->str));
}

static void
print_table (const Request *request)
{
  GsSweepParameter parameter = request->sweep.parameter;
  g_autoptr (GsTable) table = gs_table_new ();
  g_autofree char *title = gs_text_title (request->path, request->project, request->scenario);
  g_autoptr (GString) text = g_string_new (NULL);
  gboolean has_closest = FALSE;

  gs_table_add_column (table, "value", gs_sweep_parameter_label (parameter),
                       gs_quantity_unit (gs_sweep_parameter_quantity (parameter), request->project->units),
                       GS_ALIGN_END);
  gs_table_add_column (table, "status", _ ("Status"), "", GS_ALIGN_START);
  gs_table_add_column (table, "cycle", _ ("Cycle"), _ ("s"), GS_ALIGN_END);
  gs_table_add_column (table, "phases", _ ("Phases"), "", GS_ALIGN_END);
  gs_table_add_column (table, "capacity", _ ("Capacity"), _ ("veh/h"), GS_ALIGN_END);
  gs_table_add_column (table, "delay", _ ("Delay"), _ ("s/veh"), GS_ALIGN_END);
  gs_table_add_column (table, "reserve", _ ("Reserve"), _ ("%"), GS_ALIGN_END);
  gs_table_add_column (table, "arrows", _ ("Left arrows"), "", GS_ALIGN_START);
  for (guint i = 0; i < gs_sweep_count (&request->sweep); i++)
    if (request->points[i].is_solved)
      {
        add_point (table, gs_sweep_value (&request->sweep, i), &request->points[i]);
        has_closest |= request->points[i].status == GS_STATUS_INFEASIBLE;
      }
  if (has_closest)
    gs_table_add_note (table, "%s", _ ("An infeasible row describes the closest plan."));
  gs_terminal_append_table (text, table);
  gs_cli_print ("%s\n\n%s\n", title, text->str);
}

static GsExit
sweep_scenario (Request *request)
{
  guint n_points = gs_sweep_count (&request->sweep);
  g_autofree Point *points = g_new0 (Point, n_points);

  request->points = points;

  GsExit status = gs_batch_run (n_points, solve_point, request, NULL);

  if (request->view.format == GS_FORMAT_TEXT)
    print_table (request);
  for (guint i = 0; i < n_points; i++)
    if (points[i].is_solved && points[i].status != GS_STATUS_INFEASIBLE)
      return status;
  return gs_exit_worst (status, GS_EXIT_NO_PLAN);
}

static GsExit
run (char **arguments)
{
  g_auto (GsChoices) choices = { 0 };
  g_auto (GStrv) ranges = NULL;
  Request request = { 0 };
  const GOptionEntry options[] = {
    { "vary", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &ranges, N_ ("What to vary, as PARAMETER=FROM:TO:STEP"),
      N_ ("RANGE") },
    gs_option_scenario (&choices),
    gs_option_objective (&choices),
    gs_option_table (&choices),
    G_OPTION_ENTRY_NULL,
  };
  g_auto (GStrv) files = gs_cli_parse (&gs_command_sweep, arguments, options, &request.view.format);
  g_autoptr (GError) error = NULL;

  if (files == NULL
      || !gs_choices_check (&gs_command_sweep, &choices, request.view.format, &request.view.table))
    return GS_EXIT_USAGE;
  if (ranges == NULL || ranges[1] != NULL)
    return gs_cli_usage_error (&gs_command_sweep, _ ("Give one range, such as --vary cycle=60:120:5."));
  if (!gs_sweep_parse (ranges[0], &request.sweep, &error))
    return gs_cli_usage_error (&gs_command_sweep, "%s", error->message);

  g_autoptr (GArray) scenarios = NULL;
  g_autoptr (GsProject) project = gs_choices_open (&choices, files[0], &scenarios, &error);
  GsExit status = GS_EXIT_DONE;

  if (project == NULL)
    return gs_cli_fail (error);
  request.path = files[0];
  request.project = project;
  gs_view_print_headings (&request.view, gs_sweep_parameter_code (request.sweep.parameter));
  for (guint i = 0; i < scenarios->len; i++)
    {
      request.scenario = g_array_index (scenarios, guint, i);
      status = gs_exit_worst (status, sweep_scenario (&request));
    }
  return status;
}

const GsCommand gs_command_sweep = {
  .name = "sweep",
  .operands = N_ ("FILE --vary PARAMETER=FROM:TO:STEP"),
  .summary = N_ ("Solve once for each value of a parameter"),
  .details = N_ ("PARAMETER is cycle, sneakers, lost-time (each phase’s yellow plus red), max-vc-left,\n"
                 "max-vc-through or growth (percent added). Exits with 3 only if no value has a plan."),
  .run = run,
};

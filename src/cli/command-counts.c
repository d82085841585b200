/* greensplit-cli counts: the peak hours of a turning-movement count, and scenarios made of them. */
#include "cli/command.h"
#include "cli/terminal.h"
#include "formats/counts/columns.h"
#include "formats/counts/peak-output.h"
#include "formats/counts/scenarios.h"
#include "formats/project/project-file.h"

#include <glib/gi18n.h>

typedef struct
{
  char *site;
  char *date;
  char *from;
  char *to;
  char *compass;
  GStrv rules;
  char *into;
  gboolean replace;
  gboolean keep_unserved;
  GsFormat format;
  guint from_minute;
  guint to_minute;
} Request;

static void
request_clear (Request *request)
{
  g_free (request->site);
  g_free (request->date);
  g_free (request->from);
  g_free (request->to);
  g_free (request->compass);
  g_strfreev (request->rules);
  g_free (request->into);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Request, request_clear)

static gboolean
parse_time (const char *text, guint *minute)
{
  GsClock clock;

  if (!g_utf8_validate (text, -1, NULL) || !gs_clock_parse (text, GS_DATE_ORDER_UNKNOWN, &clock)
      || clock.length_min > 0)
    return FALSE;
  *minute = clock.minute;
  return TRUE;
}

/* NULL if the options fit together. */
static const char *
find_misuse (Request *request)
{
  if ((request->from == NULL) != (request->to == NULL))
    return _ ("--from and --to go together.");
  if (request->from != NULL
      && !(parse_time (request->from, &request->from_minute)
           && parse_time (request->to, &request->to_minute)))
    return _ ("--from and --to take times such as 07:00 and 16:30.");
  if (request->from != NULL && request->to_minute < request->from_minute + GS_MINUTES_PER_HOUR)
    return _ ("--to must be at least an hour after --from.");
  if (request->compass != NULL && !g_str_equal (request->compass, "leg")
      && !g_str_equal (request->compass, "travel"))
    return _ ("--compass takes leg or travel.");
  if (request->into == NULL && (request->replace || request->keep_unserved))
    return _ ("--replace and --keep-unserved need --into.");
  return NULL;
}

static GsCount *
read_count (const GsCountFile *file, const Request *request, GError **error)
{
  g_autoptr (GsCountMapping) mapping = gs_count_mapping_new ();
  g_autoptr (GError) cause = NULL;
  guint day = 0;

  if (!gs_count_file_find_day (file, request->site, request->date, &day, error))
    return NULL;
  if (request->compass != NULL)
    mapping->compass = g_str_equal (request->compass, "leg") ? GS_SENSE_LEG : GS_SENSE_TRAVEL;
  for (char **rule = request->rules; rule != NULL && *rule != NULL; rule++)
    if (!gs_count_file_add_rule (file, day, *rule, mapping, error))
      return NULL;

  GsCount *count = gs_count_file_read_day (file, day, mapping, &cause);

  if (g_error_matches (cause, GS_ERROR, GS_ERROR_AMBIGUOUS))
    g_set_error (error, GS_ERROR, GS_ERROR_AMBIGUOUS, "%s %s", cause->message,
                 _ ("See --compass and --map in “greensplit-cli counts --help”."));
  else if (cause != NULL)
    g_propagate_error (error, g_steal_pointer (&cause));
  return count;
}

static GArray *
find_peaks (const GsCount *count, const Request *request, GError **error)
{
  GsPeak peak;

  if (request->from == NULL)
    return gs_count_find_peaks (count);
  if (gs_count_find_peak_between (count, request->from_minute, request->to_minute, &peak))
    return g_array_append_val (g_array_new (FALSE, FALSE, sizeof (GsPeak)), peak);
  g_set_error (error, GS_ERROR, GS_ERROR_INPUT, _ ("%s: The count has no complete hour between %s and %s."),
               count->file_name, request->from, request->to);
  return NULL;
}

static gboolean
check_lanes (const GsProject *project, const GsPeak *peak, const Request *request, GError **error)
{
  g_autofree char *unserved = gs_peak_list_unserved (peak, &project->intersection);

  if (unserved != NULL && !request->keep_unserved)
    {
      g_set_error (
          error, GS_ERROR, GS_ERROR_INPUT,
          _ ("The count has traffic on %s, which the project gives no lane or no exit. Nothing was changed. Add the lanes first, or import anyway with --keep-unserved."),
          unserved);
      return FALSE;
    }
  if (unserved != NULL)
    gs_cli_note (_ ("%s: The project cannot be solved until a lane and an exit serve %s."), request->into,
                 unserved);
  return TRUE;
}

static gboolean
add_to_project (const GsCount *count, const GArray *peaks, const Request *request, GError **error)
{
  gboolean is_new = !g_file_test (request->into, G_FILE_TEST_EXISTS);
  g_autoptr (GsProject) project = is_new ? gs_project_new_for_count (count)
                                         : gs_project_load (request->into, GS_READ_WITH_PROBLEMS, error);
  guint indexes[GS_N_PERIODS] = { 0 };

  if (project == NULL)
    return FALSE;
  for (guint i = 0; i < peaks->len; i++)
    if (!check_lanes (project, &g_array_index (peaks, GsPeak, i), request, error)
        || !gs_project_add_peak (project, count, &g_array_index (peaks, GsPeak, i),
                                 request->replace ? GS_SAME_NAME_REPLACE : GS_SAME_NAME_KEEP, &indexes[i],
                                 error))
      {
        g_prefix_error (error, "%s: ", request->into);
        return FALSE;
      }
  if (!gs_project_save (project, request->into, error))
    return FALSE;
  for (guint i = 0; i < peaks->len; i++)
    gs_cli_note (_ ("%s: Wrote the scenario “%s”."), request->into,
                 gs_project_scenario (project, indexes[i])->name);
  if (is_new)
    gs_cli_note ("%s: %s", request->into, (const char *) project->import_notes->pdata[0]);
  return TRUE;
}

static void
append_peak (GString *out, const GsCount *count, const GsPeak *peak)
{
  const char *const headings[] = { _ ("Left"), _ ("Through"), _ ("Right"), _ ("U-turn"), _ ("Pedestrians") };
  const GsTraffic *traffic = &peak->traffic;
  g_autoptr (GsTable) table = gs_table_new ();

  /* Translators: a period such as AM, two times, a number of vehicles and a peak-hour factor. */
  g_string_append_printf (out, _ ("%s peak hour %s–%s: %s vehicles, PHF %s"), gs_period_label (peak->period),
                          gs_clock_format (peak->start_minute).text,
                          gs_clock_format (peak->start_minute + GS_MINUTES_PER_HOUR).text,
                          gs_figure_trimmed (traffic->total_vehicles, 0, 2).text,
                          gs_figure (peak->phf, 3).text);
  if (count->has_heavy_vehicles)
    /* Translators: this continues the line that ends with the peak-hour factor. */
    g_string_append_printf (out, _ (", %s %% heavy vehicles"),
                            gs_figure (gs_traffic_total_heavy_percent (traffic), 1).text);
  g_string_append_c (out, '\n');
  gs_table_add_column (table, "approach", _ ("Approach"), "", GS_ALIGN_START);
  for (gsize i = 0; i < G_N_ELEMENTS (headings); i++)
    gs_table_add_column (table, "volume", headings[i], "", GS_ALIGN_END);
  for (GsDirection d = GS_EB; d < GS_N_DIRECTIONS; d++)
    {
      gs_table_add_row (table, 0);
      gs_table_add_text (table, gs_direction_label (d));
      for (GsTurn turn = GS_LEFT; turn < GS_N_TURNS; turn++)
        gs_table_add_number (table, gs_traffic_volume (traffic, gs_movement (d, turn)), 0);
      gs_table_add_number (table, traffic->vehicles[d][GS_COUNTED_U_TURN], 0);
      gs_table_add_number (table, count->has_pedestrians ? traffic->pedestrians[d] : GS_UNSET, 0);
    }
  gs_terminal_append_table (out, table);
  g_string_append_c (out, '\n');
}

static char *
peaks_to_text (const GsCount *count, const GArray *peaks)
{
  GString *out = g_string_new (count->file_name);

  g_string_append_printf (out, "%s%s%s%s\n\n", *count->site != '\0' ? " · " : "", count->site,
                          *count->date != '\0' ? " · " : "", count->date);
  for (guint i = 0; i < peaks->len; i++)
    append_peak (out, count, &g_array_index (peaks, GsPeak, i));
  for (guint i = 0; i < count->notes->len; i++)
    gs_terminal_append_paragraph (out, "- ", count->notes->pdata[i]);
  return g_string_free (out, FALSE);
}

static GsExit
report (const char *path, const Request *request)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GsCountFile) file = gs_count_file_load (path, NULL, &error);
  g_autoptr (GsCount) count = file != NULL ? read_count (file, request, &error) : NULL;
  g_autoptr (GArray) peaks = count != NULL ? find_peaks (count, request, &error) : NULL;

  if (peaks == NULL)
    return gs_cli_fail (error);

  g_autofree char *text = request->format == GS_FORMAT_JSON  ? gs_peaks_to_json (count, peaks)
                          : request->format == GS_FORMAT_CSV ? gs_peaks_to_csv (count, peaks)
                                                             : peaks_to_text (count, peaks);

  gs_cli_print ("%s", text);
  for (guint i = 0; request->format == GS_FORMAT_CSV && i < count->notes->len; i++)
    gs_cli_note ("%s: %s", count->file_name, (const char *) count->notes->pdata[i]);
  for (guint i = 0; i < count->warnings->len; i++)
    gs_cli_note (_ ("%s: warning: %s"), count->file_name, (const char *) count->warnings->pdata[i]);
  return request->into == NULL || add_to_project (count, peaks, request, &error) ? GS_EXIT_DONE
                                                                                 : gs_cli_fail (error);
}

static GsExit
run (char **arguments)
{
  g_auto (Request) request = { .format = GS_FORMAT_TEXT };
  const GOptionEntry options[] = {
    { "site", 0, 0, G_OPTION_ARG_FILENAME, &request.site, N_ ("The site, where the file has several"),
      N_ ("SITE") },
    { "date", 0, 0, G_OPTION_ARG_FILENAME, &request.date, N_ ("The date, where the file has several"),
      N_ ("DATE") },
    { "from", 0, 0, G_OPTION_ARG_FILENAME, &request.from,
      N_ ("Give only the busiest hour that starts at this time or later"), "HH:MM" },
    { "to", 0, 0, G_OPTION_ARG_FILENAME, &request.to, N_ ("…and ends at this time or earlier"), "HH:MM" },
    { "compass", 0, 0, G_OPTION_ARG_FILENAME, &request.compass,
      N_ ("Whether a bare “North” is the north leg or northbound"), "leg|travel" },
    { "map", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &request.rules,
      N_ ("Say what a column or table counts; may be repeated"), N_ ("RULE") },
    { "into", 0, 0, G_OPTION_ARG_FILENAME, &request.into,
      N_ ("Add a scenario for each peak hour to this project"), N_ ("PROJECT") },
    { "replace", 0, 0, G_OPTION_ARG_NONE, &request.replace,
      N_ ("Replace the traffic of scenarios with the same names"), NULL },
    { "keep-unserved", 0, 0, G_OPTION_ARG_NONE, &request.keep_unserved,
      N_ ("Import traffic on movements that have no lane yet"), NULL },
    G_OPTION_ENTRY_NULL,
  };
  g_auto (GStrv) files = gs_cli_parse (&gs_command_counts, arguments, options, &request.format);

  if (files == NULL)
    return GS_EXIT_USAGE;

  const char *misuse = find_misuse (&request);

  return misuse != NULL ? gs_cli_usage_error (&gs_command_counts, "%s", misuse) : report (files[0], &request);
}

const GsCommand gs_command_counts = {
  .name = "counts",
  .operands = N_ ("FILE"),
  .summary = N_ ("Find the peak hours of a turning-movement count"),
  .details = N_ ("FILE is CSV, TSV, xls or xlsx. A rule names columns or a table, and their meaning:\n"
                 "  C=NBL           a movement; also NBU, NB-RTOR, NB-pedestrians, NB-bicycles or skip\n"
                 "  B:E=SB          the approach of several columns, which keep their turns\n"
                 "  “Bank 1=heavy”  a sheet or table; also all, light, pedestrians, bicycles or skip"),
  .run = run,
};

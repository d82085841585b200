/* Third-party counts give their published peaks, as they come and when written out in other layouts. */
#include "formats/counts/count-file.h"
#include "formats/counts/peaks.h"
#include "support/fixtures.h"
#include "support/workbooks.h"

#include <string.h>

typedef enum
{
  AS_IT_COMES,
  TRANSPOSED,
  BY_LEG,
  RIGHT_FIRST,
  FIVE_MINUTES,
  CLASS_SHEETS,
  N_LAYOUTS
} Layout;

/* The columns of expected.tsv. */
enum
{
  FIELD_FILE,
  FIELD_SITE,
  FIELD_DATE,
  FIELD_PERIOD,
  FIELD_START,
  FIELD_VOLUMES,
  FIELD_TOTAL = FIELD_VOLUMES + GS_N_MOVEMENTS + 1,
  FIELD_PHF,
};

#define N_TURNS_WRITTEN 4
#define N_COLUMNS (GS_N_DIRECTIONS * N_TURNS_WRITTEN)

/* Two heading rows, then a row for each time. A tenth of the vehicles, rounded down, are trucks. */
static char *
write_cell (const GsCount *count, Layout layout, gboolean is_trucks, guint row, guint column)
{
  static const char *const legs[] = { "From West", "From East", "From South", "From North" };
  static const char *const turns[] = { "Left", "Thru", "Right", "U-Turn" };
  guint per_bin = layout == FIVE_MINUTES ? 3 : 1;
  GsDirection direction = (column - 1) / N_TURNS_WRITTEN;
  guint place = (column - 1) % N_TURNS_WRITTEN;
  guint turn = layout == RIGHT_FIRST && place < GS_N_TURNS ? GS_RIGHT - place : place;

  if (row == 0)
    return g_strdup (column == 0 || place > 0 ? ""
                     : layout == BY_LEG       ? legs[direction]
                                              : gs_direction_label (direction));
  if (row == 1)
    return g_strdup (column == 0 ? "Time" : turns[turn]);

  const GsCountBin *bin = gs_count_bin (count, (row - 2) / per_bin);

  if (column == 0)
    return g_strdup (gs_clock_format (bin->start_minute + (row - 2) % per_bin * 5).text);

  /* With a quarter hour's vehicles all in its first five minutes, no other hour or quarter is busier. */
  guint vehicles = (row - 2) % per_bin == 0 ? (guint) bin->traffic.vehicles[direction][turn] : 0;
  guint trucks = layout == CLASS_SHEETS ? vehicles / 10 : 0;

  return g_strdup_printf ("%u", is_trucks ? trucks : vehicles - trucks);
}

static char *
write_table (const GsCount *count, Layout layout, gboolean is_trucks)
{
  guint n_rows = 2 + count->bins->len * (layout == FIVE_MINUTES ? 3 : 1);
  gboolean is_across = layout == TRANSPOSED;
  GString *csv = g_string_new ("");

  for (guint i = 0; i < (is_across ? N_COLUMNS + 1 : n_rows); i++)
    for (guint j = 0; j < (is_across ? n_rows : N_COLUMNS + 1); j++)
      {
        g_autofree char *cell = write_cell (count, layout, is_trucks, is_across ? j : i, is_across ? i : j);

        g_string_append_printf (csv, "%s%s", j > 0 ? "," : i > 0 ? "\n" : "", cell);
      }
  return g_string_free (csv, FALSE);
}

static GsCount *
read_again (const GsCount *count, Layout layout, GError **error)
{
  g_autofree char *cars = write_table (count, layout, FALSE);
  g_autofree char *trucks = write_table (count, layout, TRUE);
  g_autofree char *cars_xml = gs_test_worksheet (cars);
  g_autofree char *trucks_xml = gs_test_worksheet (trucks);
  g_autoptr (GBytes) bytes =
      layout == CLASS_SHEETS
          ? gs_test_pack_xlsx ((const char *[]){ "Cars", cars_xml, "Trucks", trucks_xml, NULL })
          : g_bytes_new (cars, strlen (cars));
  g_autoptr (GsCountFile) file = gs_count_file_parse (bytes, "again", NULL, error);

  return file != NULL ? gs_count_file_read_day (file, 0, NULL, error) : NULL;
}

static void
check_peak (const GsCount *count, char **headings, char **fields, Layout layout)
{
  g_autoptr (GArray) peaks = gs_count_find_peaks (count);
  GsPeak peak = { .first_bin = 0 };
  GsMovement movement = GS_EBL;
  GsClock start;

  g_assert_true (gs_clock_parse (fields[FIELD_START], GS_DATE_ORDER_UNKNOWN, &start));
  for (guint i = 0; i < peaks->len; i++)
    if (g_str_equal (gs_period_code (g_array_index (peaks, GsPeak, i).period), fields[FIELD_PERIOD]))
      peak = g_array_index (peaks, GsPeak, i);

  /* Finer intervals allow other starts. */
  if (layout == FIVE_MINUTES)
    g_assert_true (
        gs_count_find_peak_between (count, start.minute, start.minute + GS_MINUTES_PER_HOUR, &peak));
  g_assert_cmpuint (peak.start_minute, ==, start.minute);
  g_assert_cmpfloat (peak.traffic.total_vehicles, ==, g_ascii_strtod (fields[FIELD_TOTAL], NULL));
  g_assert_cmpfloat_with_epsilon (peak.phf, g_ascii_strtod (fields[FIELD_PHF], NULL), 0.0005);
  for (guint i = FIELD_VOLUMES; gs_movement_parse (headings[i], &movement); i++)
    g_assert_cmpfloat (gs_traffic_volume (&peak.traffic, movement), ==, g_ascii_strtod (fields[i], NULL));
}

static void
check_line (const char *folder, char **headings, const char *line, Layout layout)
{
  g_auto (GStrv) fields = g_strsplit (line, "\t", -1);
  g_autofree char *path = g_build_filename (folder, fields[FIELD_FILE], NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (GsCountFile) file = gs_count_file_load (path, NULL, &error);
  gboolean has_choice = *fields[FIELD_SITE] != '\0';
  guint day = 0;

  g_assert_true (gs_count_file_find_day (file, has_choice ? fields[FIELD_SITE] : NULL,
                                         has_choice ? fields[FIELD_DATE] : NULL, &day, &error));

  g_autoptr (GsCount) count = gs_count_file_read_day (file, day, NULL, &error);
  g_autoptr (GsCount) again = layout != AS_IT_COMES ? read_again (count, layout, &error) : NULL;

  g_assert_no_error (error);
  check_peak (again != NULL ? again : count, headings, fields, layout);
}

static void
test_layout (gconstpointer layout)
{
  g_autofree char *path = gs_test_outside_path ("counts/expected.tsv");
  g_autofree char *text = NULL;

  if (path == NULL)
    return;
  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));

  g_autofree char *folder = g_path_get_dirname (path);
  g_auto (GStrv) lines = g_strsplit (g_strstrip (text), "\n", -1);
  g_auto (GStrv) headings = g_strsplit (lines[0], "\t", -1);

  g_assert_cmpuint (g_strv_length (lines), >, 1);
  for (char **line = lines + 1; *line != NULL; line++)
    check_line (folder, headings, *line, GPOINTER_TO_INT (layout));
}

int
main (int argc, char **argv)
{
  static const char *const names[] = { "as-it-comes", "transposed",   "by-leg",
                                       "right-first", "five-minutes", "class-sheets" };

  gs_test_init (&argc, &argv);
  for (Layout layout = AS_IT_COMES; layout < N_LAYOUTS; layout++)
    {
      g_autofree char *test = g_strconcat ("/counts/outside/", names[layout], NULL);

      g_test_add_data_func (test, GINT_TO_POINTER (layout), test_layout);
    }
  return g_test_run ();
}

/* From a day's records to its count: which records are in use, and the order of the steps. */
#include "formats/counts/assembly/assembly.h"

#include <glib/gi18n.h>

#define MAX_COUNT 1000000
#define MAX_QUOTED_CHARACTERS 40
#define FIRST_REAL_JULIAN 600000

gboolean
gs_assembly_fail (const GsAssembly *self, const GsEntry *place, GsError code, GError **error,
                  const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);

  g_autofree char *message = g_strdup_vprintf (format, arguments);

  va_end (arguments);
  if (place == NULL)
    g_set_error (error, GS_ERROR, code, "%s: %s", self->records->name, message);
  else
    g_set_error (error, GS_ERROR, code, "%s:%u: %s", self->records->name,
                 gs_view_line (&place->series->block->view, place->record->row, place->series->column),
                 message);
  return FALSE;
}

char *
gs_entry_cell_name (const GsEntry *entry)
{
  return gs_view_cell_name (&entry->series->block->view, entry->record->row, entry->series->column);
}

char *
gs_quote_names (const GPtrArray *names, guint most)
{
  GString *list = g_string_new ("");

  for (guint i = 0; i < MIN (names->len, most); i++)
    {
      g_string_append (list, i > 0 ? ", " : "");
      g_string_append_printf (list, _ ("“%s”"), (const char *) names->pdata[i]);
    }
  g_string_append (list, names->len > most ? ", …" : "");
  return g_string_free (list, FALSE);
}

char *
gs_day_date_text (const GsDay *day)
{
  if (day->date.julian == 0 || day->date.julian >= FIRST_REAL_JULIAN)
    return g_strdup (gs_date_format (day->date).text);
  return g_strdup_printf ("%u", day->date.julian);
}

/* What fills the column of a movement that does not exist. */
static gboolean
is_placeholder (const char *text)
{
  static const char *const placeholders[] = { "n/a", "na", "#n/a", "x", "xx", "null", "none", "nan", "." };

  for (gsize i = 0; i < G_N_ELEMENTS (placeholders); i++)
    if (g_ascii_strcasecmp (text, placeholders[i]) == 0)
      return TRUE;
  return FALSE;
}

static gboolean
check_number (const GsAssembly *self, GsEntry *entry, GError **error)
{
  if (entry->count >= 0 && entry->count <= MAX_COUNT)
    return TRUE;

  const char *text = gs_view_text (&entry->series->block->view, entry->record->row, entry->series->column);
  g_autofree char *cell = gs_entry_cell_name (entry);
  g_autofree char *start = g_utf8_substring (text, 0, MIN (g_utf8_strlen (text, -1), MAX_QUOTED_CHARACTERS));

  entry->count = 0;
  if (!entry->series->has_numbers && is_placeholder (text))
    return TRUE;
  return gs_assembly_fail (
      self, entry, GS_ERROR_INPUT, error,
      _ ("Cell %s holds “%s”, which is not a count. Enter a number from 0 up, or leave it blank for 0."),
      cell, start);
}

static gboolean
refuse_unclear (const GsAssembly *self, const GsEntry *entry, GError **error)
{
  const GsWords *words = &entry->series->words;
  g_autofree char *cell = gs_entry_cell_name (entry);
  const char *cause = _ ("Its approach is named only by a street, or not at all. Say which approach it is.");

  if (words->compass == GS_COMPASS_CONFLICT)
    cause = _ ("Its headings name two different approaches. Say which it is.");
  else if (words->compass == GS_COMPASS_DIAGONAL)
    cause = _ (
        "It is on a diagonal leg, and an intersection here has at most four legs. Say which of the four approaches it is, or leave it out.");
  else if (words->compass != GS_COMPASS_NONE && entry->use->column.direction == GS_NO_DIRECTION)
    cause = _ (
        "A bare compass point can mean the leg or the direction of travel, which are opposites. Say which it means.");
  else if (entry->use->column.direction != GS_NO_DIRECTION)
    cause = _ (
        "Its turn is not one left, through, right or U-turn, as at an intersection with more than four legs. Say which turn it is, or leave it out.");

  /* Translators: a cell such as C12, its heading, and sentences on what is unclear. */
  return gs_assembly_fail (self, entry, GS_ERROR_AMBIGUOUS, error, _ ("Cell %s has traffic under “%s”. %s"),
                           cell, entry->series->heading, cause);
}

static void
remark_left_out (const GsAssembly *self, const GsEntry *entry)
{
  const GsSeries *series = entry->series;
  gboolean is_on_foot = entry->use->counted != GS_COUNTED_NOTHING;

  if (entry->use->is_corrected || gs_words_say (&series->words, GS_SAYS_SUM))
    return;
  if (entry->use->table == GS_TABLE_LEFT_OUT)
    {
      gs_remarks_add (self->count->notes, "%s", _ ("Bicycles on the crosswalks were left out."));
      return;
    }

  g_autofree char *cell = gs_entry_cell_name (entry);

  gs_remarks_add (
      self->count->warnings,
      is_on_foot ? _ ("The numbers under “%s” (cell %s) were left out, because no leg is named for them.")
                 : _ ("The numbers under “%s” (cell %s) were left out, because no turn is named for them."),
      series->heading, cell);
}

typedef struct
{
  GsSeriesUse use;
  gboolean is_remarked;
} SeriesState;

static gboolean
sort_record (GsAssembly *self, const GsRecord *record, SeriesState *state, GError **error)
{
  const GsSeriesUse *use = &state->use;
  GsEntry entry = {
    record, gs_count_records_series (self->records, record), use, record->count, record->minute, 0
  };
  gboolean has_direction = use->column.direction != GS_NO_DIRECTION;
  gboolean is_on_foot = use->counted == GS_COUNTED_PEDESTRIANS || use->counted == GS_COUNTED_BICYCLES;

  if (use->counted == GS_COUNTED_NOTHING || (is_on_foot && !has_direction))
    {
      if (entry.count > 0 && !state->is_remarked)
        remark_left_out (self, &entry);
      state->is_remarked |= entry.count > 0;
      return TRUE;
    }
  if (!check_number (self, &entry, error))
    return FALSE;
  if (use->counted == GS_COUNTED_UNCLEAR || !has_direction)
    return entry.count == 0 || refuse_unclear (self, &entry, error);
  g_array_append_val (is_on_foot ? self->others : self->vehicles, entry);
  return TRUE;
}

/* A workbook repeats its pedestrians on several sheets, or has zeros on all but one. So they are added
 * within a block, and the largest block stands. */
static void
add_others (GsAssembly *self)
{
  guint n_bins = self->count->bins->len;
  g_autofree double (*sums)[2][GS_N_DIRECTIONS] = g_malloc0_n (n_bins, sizeof *sums);
  g_autofree const GsBlock **blocks = g_new0 (const GsBlock *, n_bins);

  for (guint i = 0; i < self->others->len; i++)
    {
      const GsEntry *entry = &g_array_index (self->others, GsEntry, i);
      GsTraffic *traffic = &gs_assembly_bin (self, entry->bin)->traffic;
      gboolean is_bicycle = entry->use->counted == GS_COUNTED_BICYCLES;
      double *kept = &(is_bicycle ? traffic->bicycles : traffic->pedestrians)[entry->use->column.direction];
      double *sum = &sums[entry->bin][is_bicycle][entry->use->column.direction];

      if (blocks[entry->bin] != entry->series->block)
        memset (sums[entry->bin], 0, sizeof *sums);
      blocks[entry->bin] = entry->series->block;
      *sum += entry->count;
      *kept = fmax (*kept, *sum);
      *(is_bicycle ? &self->count->has_bicycles : &self->count->has_pedestrians) = TRUE;
    }
}

static GsCount *
count_new (const GsCountRecords *records, const GsDay *day)
{
  GsCount *count = g_new0 (GsCount, 1);

  count->file_name = g_strdup (records->name);
  count->site = g_strdup (day->site);
  count->date = gs_day_date_text (day);
  count->bins = g_array_new (FALSE, TRUE, sizeof (GsCountBin));
  count->notes = g_ptr_array_new_with_free_func (g_free);
  count->warnings = g_ptr_array_new_with_free_func (g_free);
  for (guint i = 0; i < day->warnings->len; i++)
    gs_remarks_add (count->warnings, "%s", (const char *) day->warnings->pdata[i]);
  return count;
}

/* Whether any two rows that do not span an hour themselves start at different minutes past the hour. */
static gboolean
has_short_intervals (const GsDay *day)
{
  const GsRecord *first = NULL;

  for (guint i = 0; i < day->records->len; i++)
    {
      const GsRecord *record = &g_array_index (day->records, GsRecord, i);

      if (record->length_min >= GS_MINUTES_PER_HOUR)
        continue;
      first = first != NULL ? first : record;
      if (record->minute % GS_MINUTES_PER_HOUR != first->minute % GS_MINUTES_PER_HOUR)
        return TRUE;
    }
  return FALSE;
}

static gboolean
sort_records (GsAssembly *self, const GsDay *day, const GsCountMapping *mapping, GHashTable *states,
              GError **error)
{
  gboolean skips_hours = has_short_intervals (day);

  for (guint i = 0; i < day->records->len; i++)
    {
      const GsRecord *record = &g_array_index (day->records, GsRecord, i);
      GsSeries *series = gs_count_records_series (self->records, record);
      SeriesState *state = g_hash_table_lookup (states, series);

      /* A summary of the peak hours holds shares and remarks, which must not refuse the count. */
      if (skips_hours && record->length_min >= GS_MINUTES_PER_HOUR)
        continue;
      if (state == NULL)
        {
          state = g_new0 (SeriesState, 1);
          state->use = gs_series_use (self->records, series, mapping);
          g_hash_table_insert (states, series, state);
        }
      if (!sort_record (self, record, state, error))
        return FALSE;
    }
  if (self->vehicles->len > 0)
    return TRUE;
  return gs_assembly_fail (
      self, NULL, GS_ERROR_AMBIGUOUS, error, "%s",
      _ ("No column names both an approach and a turn of motor vehicles, as “NBL” or “Northbound” over “Left” does. Say what the columns count."));
}

GsCount *
gs_assemble_day (const GsCountRecords *records, const GsDay *day, const GsCountMapping *mapping,
                 GError **error)
{
  g_autoptr (GsCount) count = count_new (records, day);
  g_autoptr (GHashTable) states = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  g_autoptr (GArray) vehicles = g_array_new (FALSE, FALSE, sizeof (GsEntry));
  g_autoptr (GArray) others = g_array_new (FALSE, FALSE, sizeof (GsEntry));
  GsAssembly self = { records, count, vehicles, others, NULL };

  if (!sort_records (&self, day, mapping, states, error) || !gs_assemble_intervals (&self, error)
      || !gs_assemble_rates (&self, error))
    return NULL;

  g_autofree const GsEntry **sources = g_new0 (const GsEntry *, (gsize) count->bins->len *GS_N_SLOTS);

  self.sources = sources;
  if (!gs_assemble_classes (&self, error))
    return NULL;
  add_others (&self);
  gs_assemble_checks (&self);
  return g_steal_pointer (&count);
}

/* The length of a count's intervals, and which rows are intervals and which sum several. */
#include "formats/counts/assembly/assembly.h"

#include <glib/gi18n.h>

/* A table of hourly sums, even with a row for every 15 minutes, has four times the traffic. */
#define ROLLING_RATIO 2.5

typedef struct
{
  const GsBlock *block;
  const GsEntry *first;
  GArray *minutes;    /* of guint16, distinct and in order once measured */
  guint shortest_min; /* that a row states */
  guint step_min;     /* 0: a single row */
  double total;
  gboolean has_cars;
  gboolean is_named_part;
  gboolean is_summary;
} Rhythm;

static void
rhythm_free (gpointer data)
{
  g_array_unref (((Rhythm *) data)->minutes);
  g_free (data);
}

static int
compare_minutes (gconstpointer a, gconstpointer b)
{
  return *(const guint16 *) a - *(const guint16 *) b;
}

static void
measure_step (Rhythm *rhythm)
{
  guint frequency[GS_MINUTES_PER_HOUR + 1] = { 0 };
  guint16 *minutes = (guint16 *) (gpointer) rhythm->minutes->data;
  guint n_distinct = 1;

  g_array_sort (rhythm->minutes, compare_minutes);
  for (guint i = 1; i < rhythm->minutes->len; i++)
    {
      guint step = minutes[i] - minutes[n_distinct - 1];

      if (step == 0)
        continue;
      minutes[n_distinct++] = minutes[i];
      if (step <= GS_MINUTES_PER_HOUR)
        frequency[step]++;
    }
  g_array_set_size (rhythm->minutes, n_distinct);
  for (guint step = 1; step <= GS_MINUTES_PER_HOUR; step++)
    if (frequency[step] > frequency[rhythm->step_min])
      rhythm->step_min = step;

  /* Quarter hours through the peaks and whole hours between them. */
  if (rhythm->step_min == GS_MINUTES_PER_HOUR && frequency[15] >= 3)
    rhythm->step_min = 15;
  if (rhythm->shortest_min > 0)
    rhythm->step_min = rhythm->shortest_min;
}

static void
collect (const GArray *entries, GHashTable *by_block, GPtrArray *rhythms)
{
  for (guint i = 0; i < entries->len; i++)
    {
      const GsEntry *entry = &g_array_index (entries, GsEntry, i);
      Rhythm *rhythm = g_hash_table_lookup (by_block, entry->series->block);
      guint length_min = entry->record->length_min;

      if (rhythm == NULL)
        {
          rhythm = g_new0 (Rhythm, 1);
          *rhythm = (Rhythm){ .block = entry->series->block,
                              .first = entry,
                              .minutes = g_array_new (FALSE, FALSE, sizeof (guint16)) };
          g_hash_table_insert (by_block, (gpointer) rhythm->block, rhythm);
          g_ptr_array_add (rhythms, rhythm);
        }
      if (rhythm->minutes->len == 0
          || g_array_index (rhythm->minutes, guint16, rhythm->minutes->len - 1) != entry->record->minute)
        g_array_append_val (rhythm->minutes, entry->record->minute);
      if (length_min > 0 && (rhythm->shortest_min == 0 || length_min < rhythm->shortest_min))
        rhythm->shortest_min = length_min;
      if (entry->use->counted >= GS_N_VEHICLE_TURNS)
        continue;
      rhythm->total += entry->count;
      rhythm->has_cars |= entry->use->table != GS_TABLE_HEAVY_VEHICLES;
      rhythm->is_named_part |= entry->use->table > GS_TABLE_ALL_VEHICLES;
    }
}

static double
mean_per_row (const Rhythm *rhythm)
{
  return rhythm->total / rhythm->minutes->len;
}

/* Peak-hour sums and rolling hours have times too, and only their titles and their size give them away. */
static void
mark_summaries (GPtrArray *rhythms, guint n_with_vehicles)
{
  double usual = 0;

  for (guint i = 0; i < n_with_vehicles; i++)
    {
      const Rhythm *rhythm = rhythms->pdata[i];

      if (rhythm->has_cars && rhythm->step_min > 0 && (rhythm->block->says & GS_SAYS_HOUR) == 0)
        usual = fmax (usual, mean_per_row (rhythm));
    }
  for (guint i = 0; i < n_with_vehicles; i++)
    {
      Rhythm *rhythm = rhythms->pdata[i];
      gboolean is_large = usual > 0 && mean_per_row (rhythm) > ROLLING_RATIO * usual;
      gboolean says_hour = (rhythm->block->says & GS_SAYS_HOUR) != 0;

      if (rhythm->step_min == 0)
        rhythm->is_summary =
            n_with_vehicles > 1 && (is_large || (rhythm->block->says & (GS_SAYS_HOUR | GS_SAYS_PEAK)) != 0);
      else
        rhythm->is_summary = says_hour && is_large && !rhythm->is_named_part;
    }
}

/* Where no two times follow each other, only a title such as "60 Minute Counts" tells the interval. */
static void
assume_stated_hours (GPtrArray *rhythms, guint n_with_vehicles)
{
  const guint peak_hour = GS_SAYS_PEAK | GS_SAYS_HOUR;

  for (guint i = 0; i < n_with_vehicles; i++)
    if (((Rhythm *) rhythms->pdata[i])->step_min > 0)
      return;
  for (guint i = 0; i < n_with_vehicles; i++)
    {
      Rhythm *rhythm = rhythms->pdata[i];

      if ((rhythm->block->says & GS_SAYS_RATE) != 0 || (rhythm->block->says & peak_hour) == peak_hour)
        rhythm->step_min = GS_MINUTES_PER_HOUR;
    }
}

static gboolean
choose_interval (GsAssembly *self, const GPtrArray *rhythms, guint n_with_vehicles, GError **error)
{
  const Rhythm *finest = NULL;

  for (guint i = 0; i < n_with_vehicles; i++)
    {
      const Rhythm *rhythm = rhythms->pdata[i];

      if (!rhythm->is_summary && rhythm->step_min > 0
          && (finest == NULL || rhythm->step_min < finest->step_min))
        finest = rhythm;
    }

  const GsEntry *place = (finest != NULL ? finest : (Rhythm *) rhythms->pdata[0])->first;
  g_autofree char *cell = gs_entry_cell_name (place);

  if (finest == NULL)
    return gs_assembly_fail (
        self, place, GS_ERROR_INPUT, error,
        _ ("The count at cell %s has no complete hour: no two of its times follow each other."), cell);
  if (GS_MINUTES_PER_HOUR % finest->step_min != 0)
    return gs_assembly_fail (
        self, place, GS_ERROR_INPUT, error,
        _ ("The intervals from cell %s on last %u minutes, which do not add up to an hour."), cell,
        finest->step_min);
  self->count->bin_min = finest->step_min;
  return TRUE;
}

/* A row that stands a whole hour from the next, as that one does from its own next, is an hour's sum. */
static gboolean
is_hourly_row (const Rhythm *rhythm, guint16 minute)
{
  const guint16 *minutes = (const guint16 *) (gpointer) rhythm->minutes->data;
  int forward = rhythm->block->times_are_ends ? -1 : 1;
  guint index = 0;

  if (rhythm->step_min == GS_MINUTES_PER_HOUR || rhythm->shortest_min > 0
      || !g_array_binary_search (rhythm->minutes, &minute, compare_minutes, &index))
    return FALSE;
  for (int i = 1; i <= 2; i++)
    if (index + i * forward >= rhythm->minutes->len
        || minutes[index + i * forward] != minute + i * forward * GS_MINUTES_PER_HOUR)
      return FALSE;
  return TRUE;
}

static void
keep_intervals (GsAssembly *self, GArray *entries, GHashTable *by_block)
{
  guint bin_min = self->count->bin_min;
  const GsBlock *remarked = NULL;
  guint n_kept = 0;

  for (guint i = 0; i < entries->len; i++)
    {
      GsEntry entry = g_array_index (entries, GsEntry, i);
      const Rhythm *rhythm = g_hash_table_lookup (by_block, entry.series->block);
      guint shift_min = entry.series->block->times_are_ends && entry.record->length_min == 0 ? bin_min : 0;
      gboolean is_longer = entry.record->length_min > 0
                               ? entry.record->length_min != bin_min
                               : rhythm->step_min > bin_min && !entry.series->block->is_long_form;

      if (!rhythm->is_summary && !is_longer && !is_hourly_row (rhythm, entry.record->minute))
        {
          entry.start_minute = entry.start_minute >= shift_min
                                   ? entry.start_minute - shift_min
                                   : entry.start_minute + GS_MINUTES_PER_DAY - shift_min;
          g_array_index (entries, GsEntry, n_kept++) = entry;
        }
      else if (remarked != entry.series->block)
        {
          g_autofree char *cell = gs_entry_cell_name (&entry);

          gs_remarks_add (self->count->notes,
                          _ ("Rows that cover more than one interval were left out, from cell %s on."), cell);
          remarked = entry.series->block;
        }
    }
  g_array_set_size (entries, n_kept);
}

static void
assign_bins (GArray *entries, const guint *bin_at)
{
  guint n_kept = 0;

  for (guint i = 0; i < entries->len; i++)
    {
      GsEntry entry = g_array_index (entries, GsEntry, i);

      entry.bin = bin_at[entry.start_minute] - 1;
      if (bin_at[entry.start_minute] != 0)
        g_array_index (entries, GsEntry, n_kept++) = entry;
    }
  g_array_set_size (entries, n_kept);
}

static gboolean
make_bins (GsAssembly *self, GError **error)
{
  g_autofree const GsEntry **starts = g_new0 (const GsEntry *, GS_MAX_COUNT_MINUTES);
  g_autofree guint *bin_at = g_new0 (guint, GS_MAX_COUNT_MINUTES + GS_MINUTES_PER_HOUR); /* plus 1 */

  for (guint i = self->vehicles->len; i > 0; i--)
    starts[g_array_index (self->vehicles, GsEntry, i - 1).start_minute] =
        &g_array_index (self->vehicles, GsEntry, i - 1);
  for (guint minute = 0; minute < GS_MAX_COUNT_MINUTES; minute++)
    {
      GsCountBin bin = { .start_minute = minute };

      if (starts[minute] == NULL)
        continue;
      if (bin_at[minute] != 0)
        {
          g_autofree char *cell = gs_entry_cell_name (starts[minute]);

          return gs_assembly_fail (
              self, starts[minute], GS_ERROR_INPUT, error,
              _ ("The interval of cell %s starts at %s, inside the %u-minute interval before it."), cell,
              gs_clock_format (minute).text, self->count->bin_min);
        }
      g_array_append_val (self->count->bins, bin);
      for (guint i = 0; i < self->count->bin_min; i++)
        bin_at[minute + i] = self->count->bins->len;
    }
  assign_bins (self->vehicles, bin_at);
  assign_bins (self->others, bin_at);
  return TRUE;
}

gboolean
gs_assemble_intervals (GsAssembly *self, GError **error)
{
  g_autoptr (GHashTable) by_block = g_hash_table_new (NULL, NULL);
  g_autoptr (GPtrArray) rhythms = g_ptr_array_new_with_free_func (rhythm_free);

  collect (self->vehicles, by_block, rhythms);

  guint n_with_vehicles = rhythms->len;

  collect (self->others, by_block, rhythms);
  for (guint i = 0; i < rhythms->len; i++)
    measure_step (rhythms->pdata[i]);
  assume_stated_hours (rhythms, n_with_vehicles);
  mark_summaries (rhythms, n_with_vehicles);
  if (!choose_interval (self, rhythms, n_with_vehicles, error))
    return FALSE;
  keep_intervals (self, self->vehicles, by_block);
  keep_intervals (self, self->others, by_block);
  if (self->vehicles->len > 0 && g_array_index (self->vehicles, GsEntry, 0).series->block->times_are_ends)
    gs_remarks_add (self->count->notes, "%s", _ ("The times were read as the ends of their intervals."));
  return make_bins (self, error);
}

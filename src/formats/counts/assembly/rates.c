/* Figures that the file gives for an hour, in rows that follow each other more closely. They are flow rates,
 * which can be turned back into counts, or rolling sums, which cannot. */
#include "formats/counts/assembly/assembly.h"

#include <glib/gi18n.h>

/* Sums that are all multiples by chance must be rarer than one in so many. */
#define LEAST_ODDS 10000

static gboolean
is_hourly (const GsEntry *entry)
{
  return ((entry->series->words.says | entry->series->block->says) & GS_SAYS_RATE) != 0;
}

/* A rate is a count times the intervals in an hour. Returns NULL if the hourly figures are rates or there are
 * none, else one of them. */
static const GsEntry *
divide_rates (GsAssembly *self, GArray *entries)
{
  guint per_hour = GS_MINUTES_PER_HOUR / self->count->bin_min;
  const GsEntry *first = NULL;
  double odds = 1;

  for (guint i = 0; i < entries->len; i++)
    {
      const GsEntry *entry = &g_array_index (entries, GsEntry, i);

      if (!is_hourly (entry) || entry->count == 0)
        continue;
      first = first != NULL ? first : entry;
      if (fmod (entry->count, per_hour) != 0)
        return first;
      odds = fmin (odds * per_hour, LEAST_ODDS);
    }
  if (odds < LEAST_ODDS)
    return first;
  for (guint i = 0; i < entries->len; i++)
    if (is_hourly (&g_array_index (entries, GsEntry, i)))
      g_array_index (entries, GsEntry, i).count /= per_hour;

  g_autofree char *cell = gs_entry_cell_name (first);

  gs_remarks_add (self->count->notes,
                  _ ("The numbers from cell %s on are hourly flow rates, and were divided by %u."), cell,
                  per_hour);
  return NULL;
}

static void
leave_out_others (GsAssembly *self, const GsEntry *first)
{
  g_autofree char *cell = gs_entry_cell_name (first);
  guint n_kept = 0;

  gs_remarks_add (
      self->count->warnings,
      _ ("The pedestrians or bicycles from cell %s on were left out, because they are given by the hour in rows %u minutes apart."),
      cell, self->count->bin_min);
  for (guint i = 0; i < self->others->len; i++)
    if (!is_hourly (&g_array_index (self->others, GsEntry, i)))
      g_array_index (self->others, GsEntry, n_kept++) = g_array_index (self->others, GsEntry, i);
  g_array_set_size (self->others, n_kept);
}

gboolean
gs_assemble_rates (GsAssembly *self, GError **error)
{
  if (self->count->bin_min == GS_MINUTES_PER_HOUR)
    return TRUE;

  const GsEntry *vehicles = divide_rates (self, self->vehicles);
  const GsEntry *others = divide_rates (self, self->others);

  if (others != NULL)
    leave_out_others (self, others);
  if (vehicles == NULL)
    return TRUE;

  g_autofree char *cell = gs_entry_cell_name (vehicles);

  return gs_assembly_fail (
      self, vehicles, GS_ERROR_INPUT, error,
      _ ("The heading or title of cell %s speaks of vehicles an hour, but the rows are %u minutes apart, so their hours overlap. Keep only rows an hour apart, or reword it if each row counts its own interval."),
      cell, self->count->bin_min);
}

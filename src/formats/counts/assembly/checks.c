/* Warnings about a count that can be read but may be wrong: gaps, holes and numbers that are no counts. */
#include "formats/counts/assembly/assembly.h"

#include <glib/gi18n.h>

/* With this many vehicles before and after, an interval with none is no chance. */
#define BUSY_VEHICLES 20
#define MAX_HOLES 5
#define FEWEST_CUMULATIVE_BINS 6

static gboolean
is_counted (const GsAssembly *self, guint bin)
{
  return bin < self->count->bins->len && gs_is_set (gs_assembly_bin (self, bin)->traffic.total_vehicles);
}

static gboolean
are_adjacent (const GsAssembly *self, guint earlier, guint later)
{
  return is_counted (self, earlier) && is_counted (self, later)
         && gs_assembly_bin (self, earlier)->start_minute + self->count->bin_min
                == gs_assembly_bin (self, later)->start_minute;
}

static double
vehicles_in (const GsAssembly *self, guint bin, guint slot)
{
  return gs_assembly_bin (self, bin)->traffic.vehicles[slot / GS_N_VEHICLE_TURNS][slot % GS_N_VEHICLE_TURNS];
}

static const GsEntry *
source_of (const GsAssembly *self, guint bin, guint slot)
{
  return self->sources[(gsize) bin * GS_N_SLOTS + slot];
}

/* The bin's first cell in reading order. */
static char *
name_bin (const GsAssembly *self, guint bin)
{
  const GsEntry *first = NULL;

  for (guint slot = 0; slot < GS_N_SLOTS; slot++)
    if (source_of (self, bin, slot) != NULL && (first == NULL || source_of (self, bin, slot) < first))
      first = source_of (self, bin, slot);
  return first != NULL ? gs_entry_cell_name (first) : g_strdup ("");
}

/* A break between periods is by design; one of less than an hour is a fault. */
static void
remark_gaps (GsAssembly *self)
{
  guint previous = G_MAXUINT;

  for (guint bin = 0; bin < self->count->bins->len; bin++)
    {
      if (!is_counted (self, bin))
        continue;
      if (previous != G_MAXUINT && !are_adjacent (self, previous, bin))
        {
          guint from = gs_assembly_bin (self, previous)->start_minute + self->count->bin_min;
          guint to = gs_assembly_bin (self, bin)->start_minute;
          g_autofree char *before = name_bin (self, previous);
          g_autofree char *after = name_bin (self, bin);

          gs_remarks_add (
              to - from <= GS_MINUTES_PER_HOUR ? self->count->warnings : self->count->notes,
              _ ("The count has a gap from %s to %s, between cells %s and %s. No peak hour spans it."),
              gs_clock_format (from).text, gs_clock_format (to).text, before, after);
        }
      previous = bin;
    }
}

static gboolean
is_hole (const GsAssembly *self, guint bin, guint slot)
{
  gboolean has_before = are_adjacent (self, bin - 1, bin);
  gboolean has_after = are_adjacent (self, bin, bin + 1);

  /* A row of zeros at either end is the counter's last, unfinished interval. */
  if (!is_counted (self, bin) || vehicles_in (self, bin, slot) > 0
      || (gs_assembly_bin (self, bin)->traffic.total_vehicles == 0 && !(has_before && has_after)))
    return FALSE;
  return (has_before || has_after) && (!has_before || vehicles_in (self, bin - 1, slot) >= BUSY_VEHICLES)
         && (!has_after || vehicles_in (self, bin + 1, slot) >= BUSY_VEHICLES);
}

static void
warn_of_holes (GsAssembly *self)
{
  guint n_holes = 0;

  for (guint bin = 0; bin < self->count->bins->len; bin++)
    for (guint slot = 0; slot < GS_N_SLOTS && n_holes < MAX_HOLES; slot++)
      if (is_hole (self, bin, slot))
        {
          const GsEntry *neighbor =
              source_of (self, are_adjacent (self, bin - 1, bin) ? bin - 1 : bin + 1, slot);
          g_autofree char *cell = gs_entry_cell_name (
              source_of (self, bin, slot) != NULL ? source_of (self, bin, slot) : neighbor);

          gs_remarks_add (
              self->count->warnings,
              _ ("“%s” has no vehicles at %s, although it is busy just before or after. See cell %s."),
              neighbor->series->heading, gs_clock_format (gs_assembly_bin (self, bin)->start_minute).text,
              cell);
          n_holes++;
          break;
        }
}

/* Readings of a hand counter that nobody reset never fall. */
static gboolean
looks_cumulative (const GsAssembly *self)
{
  guint last = 0;

  for (; are_adjacent (self, last, last + 1); last++)
    for (guint slot = 0; slot < GS_N_SLOTS; slot++)
      if (vehicles_in (self, last + 1, slot) < vehicles_in (self, last, slot))
        return FALSE;
  return last + 1 >= FEWEST_CUMULATIVE_BINS
         && gs_assembly_bin (self, last)->traffic.total_vehicles
                > 4 * gs_assembly_bin (self, 0)->traffic.total_vehicles;
}

static void
warn_of_odd_numbers (GsAssembly *self)
{
  for (guint i = 0; i < self->vehicles->len; i++)
    {
      const GsEntry *entry = &g_array_index (self->vehicles, GsEntry, i);

      if (entry->count == floor (entry->count))
        continue;

      g_autofree char *cell = gs_entry_cell_name (entry);

      gs_remarks_add (self->count->warnings,
                      _ ("Cell %s was read as %g, which is not a whole number of vehicles."), cell,
                      entry->count);
      break;
    }
  if (looks_cumulative (self))
    {
      g_autofree char *cell = name_bin (self, 0);

      gs_remarks_add (
          self->count->warnings,
          _ ("The numbers from cell %s on never fall, as if they were running totals. They were read as vehicles in each interval."),
          cell);
    }
}

void
gs_assemble_checks (GsAssembly *self)
{
  guint n_kept = 0;

  remark_gaps (self);
  warn_of_holes (self);
  warn_of_odd_numbers (self);
  for (guint bin = 0; bin < self->count->bins->len; bin++)
    if (is_counted (self, bin))
      *gs_assembly_bin (self, n_kept++) = *gs_assembly_bin (self, bin);
  g_array_set_size (self->count->bins, n_kept);
}

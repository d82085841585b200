/* The steps from a day's records to its count, and what they share. */
#pragma once

#include "formats/counts/mapping.h"
#include "model/value.h"

#define GS_N_SLOTS ((gsize) GS_N_DIRECTIONS * GS_N_VEHICLE_TURNS)
#define GS_MAX_COUNT_MINUTES ((gsize) 2 * GS_MINUTES_PER_DAY)

/* A record that is in use. */
typedef struct
{
  const GsRecord *record;
  const GsSeries *series;
  const GsSeriesUse *use;
  double count;
  guint start_minute;
  guint bin; /* index into the count's bins */
} GsEntry;

typedef struct
{
  const GsCountRecords *records;
  GsCount *count;
  GArray *vehicles; /* of GsEntry */
  GArray *others;   /* of GsEntry: pedestrians and bicycles */

  /* For each bin and slot, a cell that counts it, or NULL. */
  const GsEntry **sources;
} GsAssembly;

static inline guint
gs_entry_slot (const GsEntry *entry)
{
  return entry->use->column.direction * GS_N_VEHICLE_TURNS + entry->use->counted;
}

static inline GsCountBin *
gs_assembly_bin (const GsAssembly *self, guint index)
{
  return &g_array_index (self->count->bins, GsCountBin, index);
}

/* Sets "FILE:LINE: message", or "FILE: message" where `place` is NULL, and returns FALSE. */
gboolean gs_assembly_fail (const GsAssembly *self, const GsEntry *place, GsError code, GError **error,
                           const char *format, ...) G_GNUC_PRINTF (5, 6);

/* The caller frees it. */
char *gs_entry_cell_name (const GsEntry *entry);

/* “Cars”, “Trucks”: at most `most` of them. The caller frees it. */
char *gs_quote_names (const GPtrArray *names, guint most);

/* Finds the interval, drops entries that sum several, and makes an empty bin for each start. */
gboolean gs_assemble_intervals (GsAssembly *self, GError **error);

/* Turns hourly flow rates into counts, and refuses rolling hours. */
gboolean gs_assemble_rates (GsAssembly *self, GError **error);

/* Fills the bins with vehicles, each counted once. Leaves the total of a bin that was not counted unset. */
gboolean gs_assemble_classes (GsAssembly *assembly, GError **error);

/* Removes the bins that were not counted, and warns of gaps and of numbers that are unlike a count's. */
void gs_assemble_checks (GsAssembly *self);

/* `mapping` may be NULL. */
GsCount *gs_assemble_day (const GsCountRecords *records, const GsDay *day, const GsCountMapping *mapping,
                          GError **error);

/* "2026-04-14", "Day 2" or "". The caller frees it. */
char *gs_day_date_text (const GsDay *day);

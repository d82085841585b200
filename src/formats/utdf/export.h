/* What the parts of the UTDF writer share. Private to this folder. */
#pragma once

#include "formats/utdf/utdf.h"
#include "formats/utdf/vocabulary.h"

#define GS_UTDF_SIGNAL_ID 1

typedef struct
{
  const GsProject *project;
  const GsScenario *scenario;
  const GsResult *result; /* may be NULL */
  GsPlan plan;            /* may have no phases */
  GString *csv;
  GPtrArray *notes; /* may be NULL */
} GsUtdfWriter;

void gs_utdf_write_lanes (GsUtdfWriter *self);
void gs_utdf_write_timing (GsUtdfWriter *self);

/* The section's name and title, and the start of its header. */
void gs_utdf_begin_section (GsUtdfWriter *self, GsUtdfSection section);

/* Ends the row before, and writes the record's name and the INTID. */
void gs_utdf_begin_record (GsUtdfWriter *self, GsUtdfRecord record, guint id);

/* Cells. An unset number makes an empty one. */
void gs_utdf_put_number (GsUtdfWriter *self, double value);
void gs_utdf_put_text (GsUtdfWriter *self, const char *text);

/* A model's value in the project's units. */
double gs_utdf_in_units (const GsUtdfWriter *self, GsQuantity quantity, double value);

/* The INTID of the node at the far end of a leg. */
guint gs_utdf_leg_id (GsDirection leg);

void gs_utdf_export_note (GsUtdfWriter *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Synchro's order: NB, SB, EB, WB. */
static inline GsDirection
gs_utdf_nth_direction (guint n)
{
  return (GsDirection) ((GS_NB + n) % GS_N_DIRECTIONS);
}

/* Cells copied from a spreadsheet, for the volume grid. */
#pragma once

#include "model/scenario.h"

#define GS_PASTE_MAX_BYTES ((gsize) 1024 * 1024)

/* One period's figures under their headings. What the paste does not give, or leaves blank, is unset.
 * All are within the ranges of model/quantity.h. */
typedef struct
{
  GsText name; /* empty if it has no heading of its own */
  double volume_vph[GS_N_MOVEMENTS];
  double u_turns_vph[GS_N_DIRECTIONS];
  double pedestrians_per_h[GS_N_DIRECTIONS];
  double phf;
  double heavy_percent;
} GsPastedScenario;

typedef struct
{
  /* Of GsPastedScenario where headings name movements, along either side ("NBL", "Northbound left",
   * "From South" over "Left", or approaches down and turns across). Else empty, and the block holds. */
  GArray *scenarios;

  /* The numbers, for pasting at the cursor: row after row, unset where blank, not checked for range.
   * A heading row or column that names no movement is dropped. */
  guint n_rows;
  guint n_columns;
  double *values;
} GsPaste;

/* Takes tabs, semicolons, commas or spaces between cells, and either decimal mark. The error is a
 * whole sentence that names the cell at fault. */
GsPaste *gs_paste_parse (const char *text, GError **error);
void gs_paste_free (GsPaste *paste);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsPaste, gs_paste_free)

/* Copies what is set into `scenario`, all but the name. */
void gs_pasted_scenario_apply (const GsPastedScenario *pasted, GsScenario *scenario);

/* The timing sheet: laid out once, then drawn page by page for a printer or a PDF. */
#pragma once

#include "solver/sweep.h"

#include <cairo.h>

typedef enum
{
  GS_PAPER_LETTER,
  GS_PAPER_A4,
} GsPaper;

/* Zero is a good default for every field. */
typedef struct
{
  GsPaper paper;
  const char *file_name; /* for the footer, which shows its last part; may be NULL */
  gint64 unix_time;      /* the footer's and the PDF's date; 0: now */

  /* Charts to include: those of each sweep (draw/chart/sweep-charts.h), for one scenario. */
  guint n_sweeps;
  GsSweep sweeps[GS_N_SWEEP_PARAMETERS];
  guint sweep_scenario;
} GsSheetOptions;

typedef struct GsSheet GsSheet;

/* `results` has a GsResult for each scenario, as from gs_solve_all(); with NULL they are solved here.
 * Rates the existing timings and finds reasons, remedies and Webster's plan itself, so call it in a worker
 * thread. Keeps no pointer to its arguments. Fails with the errors of solver/result.h. */
GsSheet *gs_sheet_new (const GsProject *project, const GPtrArray *results, const GsSheetOptions *options,
                       GCancellable *cancellable, GError **error);
void gs_sheet_free (GsSheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (GsSheet, gs_sheet_free)

guint gs_sheet_count_pages (const GsSheet *sheet);

/* In points, portrait. */
void gs_paper_size (GsPaper paper, double *width_pt, double *height_pt);

/* Draws in points from the corner of the paper, margins included: a GtkPrintOperation needs
 * use-full-page and GTK_UNIT_POINTS. Pages count from 0. Any thread may draw, one at a time. */
void gs_sheet_draw_page (const GsSheet *sheet, guint page, cairo_t *cr);

/* The same pages, for gs_file_write(). */
GBytes *gs_sheet_to_pdf (const GsSheet *sheet, GCancellable *cancellable, GError **error);

/* The kinds of file that the window exports, and how each is written. No GTK; runs in a worker thread. */
#pragma once

#include "app/snapshot.h"
#include "draw/sheet/sheet.h"

typedef struct
{
  GsSnapshot *snapshot;
  guint scenario;
  GsSheetOptions sheet;
  const char *path;
  const char *stem; /* of the files inside a folder */
  GPtrArray *notes; /* gets a sentence for each thing that the reader of the file must know */
  GCancellable *cancellable;
} GsExport;

typedef struct
{
  const char *name;      /* the target of the action "win.export" */
  const char *title;     /* marked with N_() */
  const char *extension; /* NULL for a folder */
  const char *qualifier; /* follows the project's name in the suggested file name; may be NULL */
  gboolean has_all_scenarios;

  /* The snapshot has already found the designs of the scenarios concerned. */
  gboolean (*write) (const GsExport *export, GError **error);
} GsExportFormat;

/* NULL if there is none by this name. */
const GsExportFormat *gs_export_format_find (const char *name);

/* The timing sheet of a snapshot that has found every design, for a PDF or a printer. */
GsSheet *gs_export_sheet (const GsExport *export, GError **error);

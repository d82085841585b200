/* The window's export formats. */
#include "app/export.h"

#include "draw/svg.h"
#include "formats/file-io.h"
#include "formats/results/result-records.h"
#include "formats/sumo/sumo.h"
#include "formats/utdf/utdf.h"

#include <glib/gi18n.h>
#include <string.h>

static const GsProject *
project_of (const GsExport *export)
{
  return gs_snapshot_project (export->snapshot);
}

static const GsResult *
result_of (const GsExport *export)
{
  return gs_snapshot_peek (export->snapshot, export->scenario);
}

static GPtrArray *
all_results (const GsExport *export)
{
  GPtrArray *results = g_ptr_array_new ();

  for (guint i = 0; i < project_of (export)->scenarios->len; i++)
    g_ptr_array_add (results, gs_snapshot_peek (export->snapshot, i));
  return results;
}

/* Takes `contents`, which is NULL where making them has set the error. */
static gboolean
write_bytes (const GsExport *export, GBytes *contents, GError **error)
{
  g_autoptr (GBytes) owned = contents;

  return owned != NULL && !g_cancellable_set_error_if_cancelled (export->cancellable, error)
         && gs_file_write (export->path, owned, error);
}

GsSheet *
gs_export_sheet (const GsExport *export, GError **error)
{
  g_autoptr (GPtrArray) results = all_results (export);

  return gs_sheet_new (project_of (export), results, &export->sheet, export->cancellable, error);
}

static gboolean
write_pdf (const GsExport *export, GError **error)
{
  g_autoptr (GsSheet) sheet = gs_export_sheet (export, error);

  return sheet != NULL && write_bytes (export, gs_sheet_to_pdf (sheet, export->cancellable, error), error);
}

/* For formats in which a timing cannot be marked as such. */
static void
note_if_infeasible (const GsExport *export)
{
  if (result_of (export)->status == GS_STATUS_INFEASIBLE)
    g_ptr_array_add (
        export->notes,
        g_strdup (_ (
            "No plan meets the limits. The exported timing is only the closest plan, and must not go into a controller.")));
}

static gboolean
write_utdf (const GsExport *export, GError **error)
{
  note_if_infeasible (export);
  return write_bytes (
      export, gs_utdf_export (project_of (export), export->scenario, result_of (export), export->notes),
      error);
}

static gboolean
write_sumo (const GsExport *export, GError **error)
{
  note_if_infeasible (export);
  return gs_sumo_export (project_of (export), export->scenario, result_of (export), export->path,
                         export->stem, export->notes, error);
}

static gboolean
write_lp (const GsExport *export, GError **error)
{
  return write_bytes (export, gs_solve_export_lp (project_of (export), export->scenario, error), error);
}

static gboolean
write_svg (const GsExport *export, GsSvgContent content, GError **error)
{
  return write_bytes (
      export, gs_svg_export (project_of (export), export->scenario, result_of (export), content, error),
      error);
}

static gboolean
write_intersection (const GsExport *export, GError **error)
{
  return write_svg (export, GS_SVG_INTERSECTION, error);
}

static gboolean
write_diagram (const GsExport *export, GError **error)
{
  return write_svg (export, GS_SVG_DIAGRAM, error);
}

static gboolean
write_csv (const GsExport *export, GsRecordKind kind, GError **error)
{
  g_autoptr (GPtrArray) results = all_results (export);
  g_autoptr (GsRecords) records = gs_result_records_for_project (kind, project_of (export), results);
  char *csv = gs_records_to_csv (records, TRUE);

  return write_bytes (export, g_bytes_new_take (csv, strlen (csv)), error);
}

static gboolean
write_summary (const GsExport *export, GError **error)
{
  return write_csv (export, GS_RECORDS_SUMMARY, error);
}

static gboolean
write_timing (const GsExport *export, GError **error)
{
  return write_csv (export, GS_RECORDS_PHASES, error);
}

static gboolean
write_capacity (const GsExport *export, GError **error)
{
  return write_csv (export, GS_RECORDS_LANE_GROUPS, error);
}

const GsExportFormat *
gs_export_format_find (const char *name)
{
  static const GsExportFormat formats[] = {
    { "pdf", N_ ("Export the Timing Sheet"), "pdf", NULL, TRUE, write_pdf },
    { "summary", N_ ("Export the Summary"), "csv", "summary", TRUE, write_summary },
    { "timing", N_ ("Export the Timing Table"), "csv", "phases", TRUE, write_timing },
    { "capacity", N_ ("Export the Capacity Table"), "csv", "lane-groups", TRUE, write_capacity },
    { "intersection", N_ ("Export the Drawing"), "svg", "intersection", FALSE, write_intersection },
    { "diagram", N_ ("Export the Diagram"), "svg", "diagram", FALSE, write_diagram },
    { "utdf", N_ ("Export to Synchro UTDF"), "csv", "utdf", FALSE, write_utdf },
    { "sumo", N_ ("Export to a New SUMO Folder"), NULL, "sumo", FALSE, write_sumo },
    { "lp", N_ ("Export the Linear Program"), "lp", NULL, FALSE, write_lp },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_str_equal (formats[i].name, name))
      return &formats[i];
  return NULL;
}

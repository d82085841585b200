/* Telling the kinds of file apart by their first bytes. */
#include "formats/counts/cells/workbook.h"

#include "formats/counts/cells/delimited.h"
#include "formats/counts/cells/spreadsheet.h"
#include "model/value.h"

#include <glib/gi18n.h>
#include <string.h>

static gboolean
starts_with (GBytes *bytes, const char *magic)
{
  gsize length = 0;
  const char *data = g_bytes_get_data (bytes, &length);

  return length >= strlen (magic) && g_ascii_strncasecmp (data, magic, strlen (magic)) == 0;
}

static void
ignore_message (const char *domain, GLogLevelFlags level, const char *message, gpointer unused)
{
}

/* libgsf also logs the damage that it reports as an error, or works around. */
static gpointer
start_libgsf (gpointer unused)
{
  static const char *const domains[] = { "libgsf", "libgsf:msole", "libgsf:zip" };

  gsf_init ();
  for (gsize i = 0; i < G_N_ELEMENTS (domains); i++)
    g_log_set_handler (domains[i], G_LOG_LEVEL_MASK, ignore_message, NULL);
  return NULL;
}

static GPtrArray *
parse_spreadsheet (GBytes *bytes, const char *name, GCancellable *cancellable, GError **error)
{
  static GOnce once = G_ONCE_INIT;
  GPtrArray *sheets = NULL;
  GsSpreadsheet spreadsheet;

  g_once (&once, start_libgsf, NULL);

  g_autoptr (GsfInput) input =
      gsf_input_memory_new (g_bytes_get_data (bytes, NULL), (gsf_off_t) g_bytes_get_size (bytes), FALSE);

  gs_spreadsheet_init (&spreadsheet, cancellable);
  if ((starts_with (bytes, "PK") ? gs_xlsx_read : gs_xls_read) (&spreadsheet, input, error))
    sheets = g_ptr_array_ref (spreadsheet.sheets);
  else
    g_prefix_error (error, "%s: ", name);
  gs_spreadsheet_clear (&spreadsheet);
  return sheets;
}

GPtrArray *
gs_workbook_parse (GBytes *bytes, const char *name, GCancellable *cancellable, GError **error)
{
  const char *refusal = NULL;

  if (starts_with (bytes, "PK\x03\x04") || starts_with (bytes, "\xd0\xcf\x11\xe0"))
    return parse_spreadsheet (bytes, name, cancellable, error);
  if (starts_with (bytes, "%PDF"))
    refusal = _ ("This is a PDF. Ask for the count as a spreadsheet or as CSV.");
  else if (starts_with (bytes, "<"))
    refusal = _ ("This is a web page or XML. Open it in a spreadsheet program and save it as xlsx or CSV.");
  if (refusal != NULL)
    {
      g_set_error (error, GS_ERROR, GS_ERROR_INPUT, "%s: %s", name, refusal);
      return NULL;
    }

  GsCells *cells = gs_delimited_parse (bytes, name, error);
  GPtrArray *sheets = cells != NULL ? g_ptr_array_new_with_free_func ((GDestroyNotify) gs_cells_free) : NULL;

  if (sheets != NULL)
    g_ptr_array_add (sheets, cells);
  return sheets;
}

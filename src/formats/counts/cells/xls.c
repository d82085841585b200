/* Excel 5 to 2003 workbooks ([MS-XLS]): a stream of records inside an OLE container. */
#include "formats/counts/cells/biff.h"
#include "formats/counts/cells/ole-directory.h"
#include "formats/counts/cells/spreadsheet.h"
#include "formats/counts/cells/workbook.h"
#include "model/value.h"

#include <glib/gi18n.h>

#define BIFF8_VERSION 0x0600
#define FORMULA_IS_NO_NUMBER 0xFFFF

typedef enum
{
  RECORD_FORMULA = 0x0006,
  RECORD_EOF = 0x000A,
  RECORD_DATE_1904 = 0x0022,
  RECORD_FILE_PASS = 0x002F,
  RECORD_BOUND_SHEET = 0x0085,
  RECORD_MUL_RK = 0x00BD,
  RECORD_RICH_LABEL = 0x00D6,
  RECORD_XF = 0x00E0,
  RECORD_MERGE_CELLS = 0x00E5,
  RECORD_SST = 0x00FC,
  RECORD_LABEL_SST = 0x00FD,
  RECORD_NUMBER = 0x0203,
  RECORD_LABEL = 0x0204,
  RECORD_BOOL_ERR = 0x0205,
  RECORD_STRING = 0x0207,
  RECORD_RK = 0x027E,
  RECORD_FORMAT = 0x041E,
  RECORD_BOF = 0x0809,
} RecordType;

typedef enum
{
  RESULT_STRING = 0,
  RESULT_EMPTY = 3,
} FormulaResult;

typedef struct
{
  GsSpreadsheet *spreadsheet;
  GsBiff biff;
  GString *text;
  GPtrArray *sheet_names;
  GArray *sheet_offsets; /* of gsize */
  guint row;             /* of the last cell, which a STRING record completes */
  guint column;
  gssize bytes_left; /* sheets that overlap must not be read without end */
} Reader;

static gboolean
read_shared_strings (Reader *self, GError **error)
{
  gs_biff_take (&self->biff, 8);
  while (gs_biff_has_more (&self->biff))
    {
      gs_biff_take_string (&self->biff, 2, self->text);
      if (!gs_spreadsheet_add_string (self->spreadsheet, self->text->str, error))
        return FALSE;
    }
  return TRUE;
}

static void
read_sheet_entry (Reader *self)
{
  gsize offset = gs_biff_take (&self->biff, 4);
  gboolean is_worksheet = gs_biff_take (&self->biff, 2) >> 8 == 0;

  gs_biff_take_string (&self->biff, 1, self->text);
  if (!is_worksheet || self->sheet_names->len > GS_WORKBOOK_MAX_SHEETS)
    return;
  g_array_append_val (self->sheet_offsets, offset);
  g_ptr_array_add (self->sheet_names, g_strdup (self->text->str));
}

static gboolean
read_global_record (Reader *self, GError **error)
{
  GsBiff *biff = &self->biff;
  guint format = 0;

  switch (biff->type)
    {
    case RECORD_FILE_PASS:
      return gs_spreadsheet_refuse_encrypted (error);
    case RECORD_DATE_1904:
      self->spreadsheet->counts_from_1904 = gs_biff_take (biff, 2) != 0;
      return TRUE;
    case RECORD_FORMAT:
      format = gs_biff_take (biff, 2);
      gs_biff_take_string (biff, biff->is_biff8 ? 2 : 1, self->text);
      gs_spreadsheet_add_format (self->spreadsheet, format, self->text->str);
      return TRUE;
    case RECORD_XF:
      format = gs_biff_take (biff, 4) >> 16;
      g_array_append_val (self->spreadsheet->styles, format);
      return TRUE;
    case RECORD_BOUND_SHEET:
      read_sheet_entry (self);
      return TRUE;
    case RECORD_SST:
      return read_shared_strings (self, error);
    default:
      return TRUE;
    }
}

static gboolean
set_number (Reader *self, double number, guint style, GError **error)
{
  return gs_spreadsheet_set_number (self->spreadsheet, self->row, self->column, number, style, error);
}

static gboolean
set_text (Reader *self, const char *text, GError **error)
{
  return gs_spreadsheet_set_text (self->spreadsheet, self->row, self->column, text, error);
}

static gboolean
read_formula (Reader *self, guint style, GError **error)
{
  GsBiff copy = self->biff;
  guint64 bits = gs_biff_take (&self->biff, 8);

  if (bits >> 48 != FORMULA_IS_NO_NUMBER)
    return set_number (self, gs_biff_take_double (&copy), style, error);
  return (bits & 0xFF) == RESULT_STRING || (bits & 0xFF) == RESULT_EMPTY || set_text (self, "#VALUE!", error);
}

static gboolean
read_packed_numbers (Reader *self, guint style, GError **error)
{
  const gsize entry_bytes = 6;

  while (set_number (self, gs_biff_take_rk (&self->biff), style, error))
    {
      if (self->biff.record_end - self->biff.position < entry_bytes)
        return TRUE;
      style = gs_biff_take (&self->biff, 2);
      self->column++;
    }
  return FALSE;
}

static gboolean
read_cell (Reader *self, GError **error)
{
  GsBiff *biff = &self->biff;
  RecordType type = biff->type;

  self->row = gs_biff_take (biff, 2);
  self->column = gs_biff_take (biff, 2);

  guint style = gs_biff_take (biff, 2);

  switch (type)
    {
    case RECORD_NUMBER:
      return set_number (self, gs_biff_take_double (biff), style, error);
    case RECORD_RK:
    case RECORD_MUL_RK:
      return read_packed_numbers (self, style, error);
    case RECORD_FORMULA:
      return read_formula (self, style, error);
    case RECORD_LABEL_SST:
      return gs_spreadsheet_set_shared (self->spreadsheet, self->row, self->column, gs_biff_take (biff, 4),
                                        error);
    case RECORD_BOOL_ERR:
      return set_text (self, "#VALUE!", error);
    default:
      gs_biff_take_string (biff, 2, self->text);
      return set_text (self, self->text->str, error);
    }
}

static void
read_merges (Reader *self)
{
  GPtrArray *sheets = self->spreadsheet->sheets;

  for (guint64 n_left = gs_biff_take (&self->biff, 2); n_left > 0 && gs_biff_has_more (&self->biff); n_left--)
    {
      guint row = gs_biff_take (&self->biff, 4) & 0xFFFF;
      guint column = gs_biff_take (&self->biff, 2);

      gs_cells_merge (sheets->pdata[sheets->len - 1], row, column, gs_biff_take (&self->biff, 2));
    }
}

static gboolean
read_sheet_record (Reader *self, GError **error)
{
  switch (self->biff.type)
    {
    case RECORD_NUMBER:
    case RECORD_RK:
    case RECORD_MUL_RK:
    case RECORD_FORMULA:
    case RECORD_LABEL_SST:
    case RECORD_BOOL_ERR:
    case RECORD_LABEL:
    case RECORD_RICH_LABEL:
      return read_cell (self, error);
    case RECORD_STRING:
      gs_biff_take_string (&self->biff, 2, self->text);
      return set_text (self, self->text->str, error);
    case RECORD_MERGE_CELLS:
      read_merges (self);
      return TRUE;
    default:
      return TRUE;
    }
}

/* From a BOF record to its EOF. A chart nests a pair of its own, with numbers that are no cells. */
static gboolean
read_substream (Reader *self, gsize offset, gboolean (*read_record) (Reader *, GError **), GError **error)
{
  GsBiff *biff = &self->biff;
  guint depth = 1;

  biff->record_end = MIN (offset, biff->size);
  if (!gs_biff_next_record (biff) || biff->type != RECORD_BOF)
    return gs_spreadsheet_refuse_damaged (error);
  if (offset == 0)
    biff->is_biff8 = gs_biff_take (biff, 2) >= BIFF8_VERSION;
  while (depth > 0 && gs_biff_next_record (biff))
    {
      depth += (biff->type == RECORD_BOF) - (biff->type == RECORD_EOF);
      if (depth == 1 && !read_record (self, error))
        return FALSE;
    }
  self->bytes_left -= (gssize) (biff->record_end - offset);
  if (depth > 0 || self->bytes_left < 0)
    return gs_spreadsheet_refuse_damaged (error);
  return !g_cancellable_set_error_if_cancelled (self->spreadsheet->cancellable, error);
}

static gboolean
read_stream (GsSpreadsheet *spreadsheet, const guint8 *data, gsize size, GError **error)
{
  g_autoptr (GString) text = g_string_new ("");
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GArray) offsets = g_array_new (FALSE, FALSE, sizeof (gsize));
  Reader self = { .spreadsheet = spreadsheet,
                  .biff = { .data = data, .size = size },
                  .text = text,
                  .sheet_names = names,
                  .sheet_offsets = offsets,
                  .bytes_left = (gssize) size };

  if (!read_substream (&self, 0, read_global_record, error))
    return FALSE;
  for (guint i = 0; i < names->len; i++)
    if (gs_spreadsheet_add_sheet (spreadsheet, names->pdata[i], error) == NULL
        || !read_substream (&self, g_array_index (offsets, gsize, i), read_sheet_record, error))
      return FALSE;
  return TRUE;
}

gboolean
gs_xls_read (GsSpreadsheet *spreadsheet, GsfInput *input, GError **error)
{
  static const char *const stream_names[] = { "Workbook", "WORKBOOK", "workbook", "Book", "BOOK" };

  if (!gs_ole_check_directory (input, error))
    return FALSE;

  g_autoptr (GsfInfile) container = gsf_infile_msole_new (input, NULL);
  g_autoptr (GsfInput) stream = NULL;

  if (container == NULL)
    return gs_spreadsheet_refuse_damaged (error);

  g_autoptr (GsfInput) encrypted = gsf_infile_child_by_name (container, "EncryptedPackage");

  if (encrypted != NULL)
    return gs_spreadsheet_refuse_encrypted (error);
  for (gsize i = 0; i < G_N_ELEMENTS (stream_names) && stream == NULL; i++)
    stream = gsf_infile_child_by_name (container, stream_names[i]);

  gsf_off_t size = stream != NULL ? gsf_input_size (stream) : 0;
  const guint8 *data =
      size > 0 && size <= gsf_input_size (input) ? gsf_input_read (stream, size, NULL) : NULL;

  return data != NULL ? read_stream (spreadsheet, data, size, error) : gs_spreadsheet_refuse_damaged (error);
}

/* What the readers of xls and xlsx share: shared strings, number formats and date serials. */
#include "formats/counts/cells/spreadsheet.h"

#include "formats/counts/cells/workbook.h"
#include "model/value.h"

#include <glib/gi18n.h>
#include <string.h>

#define SECONDS_PER_DAY 86400
#define JULIAN_OF_SERIAL_0 693594 /* 30 December 1899, which is right from March 1900 on */
#define DAYS_FROM_1900_TO_1904 1462
#define FIRST_DATE_SERIAL 367
#define LAST_DATE_SERIAL 2958465
#define MAX_NUMBER_FORMATS 65536

void
gs_spreadsheet_init (GsSpreadsheet *self, GCancellable *cancellable)
{
  *self = (GsSpreadsheet){
    .sheets = g_ptr_array_new_with_free_func ((GDestroyNotify) gs_cells_free),
    .budget = gs_cells_budget (),
    .cancellable = cancellable,
    .formats = g_hash_table_new (NULL, NULL),
    .styles = g_array_new (FALSE, FALSE, sizeof (guint)),
    .strings = g_string_new (""),
    .string_offsets = g_array_new (FALSE, FALSE, sizeof (guint)),
  };
}

void
gs_spreadsheet_clear (GsSpreadsheet *self)
{
  g_ptr_array_unref (self->sheets);
  g_hash_table_unref (self->formats);
  g_array_unref (self->styles);
  g_string_free (self->strings, TRUE);
  g_array_unref (self->string_offsets);
}

gboolean
gs_spreadsheet_refuse_damaged (GError **error)
{
  g_set_error_literal (
      error, GS_ERROR, GS_ERROR_INPUT,
      _ ("The workbook is damaged or cut short. Open it in a spreadsheet program and save it again."));
  return FALSE;
}

gboolean
gs_spreadsheet_refuse_encrypted (GError **error)
{
  g_set_error_literal (error, GS_ERROR, GS_ERROR_INPUT,
                       _ ("The workbook is protected by a password. Save a copy without one."));
  return FALSE;
}

gboolean
gs_spreadsheet_refuse_many_parts (GError **error)
{
  g_set_error (error, GS_ERROR, GS_ERROR_TOO_LARGE, _ ("The workbook has more than %u parts."),
               GS_WORKBOOK_MAX_PARTS);
  return FALSE;
}

GsCells *
gs_spreadsheet_add_sheet (GsSpreadsheet *self, const char *name, GError **error)
{
  if (self->sheets->len == GS_WORKBOOK_MAX_SHEETS)
    {
      g_set_error (error, GS_ERROR, GS_ERROR_TOO_LARGE, _ ("The workbook has more than %u sheets."),
                   GS_WORKBOOK_MAX_SHEETS);
      return NULL;
    }
  g_ptr_array_add (self->sheets, gs_cells_new (name));
  return self->sheets->pdata[self->sheets->len - 1];
}

/* Letters in quotes, after an escape or in brackets such as [Red] say nothing; [h] does. */
static gboolean
code_shows_time (const char *code)
{
  for (const char *at = code; *at != '\0'; at++)
    {
      if (strchr ("dmyhsDMYHS", *at) != NULL || g_ascii_strncasecmp (at, "[h", 2) == 0)
        return TRUE;
      if (*at == '"' || *at == '[')
        at = strchr (at + 1, *at == '"' ? '"' : ']');
      else if (strchr ("\\_*", *at) != NULL)
        at++;
      if (at == NULL || *at == '\0')
        break;
    }
  return FALSE;
}

void
gs_spreadsheet_add_format (GsSpreadsheet *self, guint id, const char *code)
{
  if (g_hash_table_size (self->formats) < MAX_NUMBER_FORMATS)
    g_hash_table_insert (self->formats, GUINT_TO_POINTER (id), GINT_TO_POINTER (code_shows_time (code)));
}

static gboolean
style_shows_time (const GsSpreadsheet *self, guint style)
{
  guint id = style < self->styles->len ? g_array_index (self->styles, guint, style) : 0;
  gpointer shows_time = NULL;

  if (id != 0 && g_hash_table_lookup_extended (self->formats, GUINT_TO_POINTER (id), NULL, &shows_time))
    return GPOINTER_TO_INT (shows_time);

  /* The built-in formats of ECMA-376 Part 1, 18.8.30. */
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
}

gboolean
gs_spreadsheet_add_string (GsSpreadsheet *self, const char *text, GError **error)
{
  guint offset = self->strings->len;
  gsize length = strlen (text) + 1;

  if (self->string_offsets->len == GS_CELLS_MAX_CELLS || length > self->budget.text_bytes)
    return gs_cells_refuse_size (error);
  self->budget.text_bytes -= length;
  g_array_append_val (self->string_offsets, offset);
  g_string_append_len (self->strings, text, (gssize) length);
  return TRUE;
}

gboolean
gs_spreadsheet_set_text (GsSpreadsheet *self, guint row, guint column, const char *text, GError **error)
{
  return gs_cells_set (self->sheets->pdata[self->sheets->len - 1], row, column, text, strlen (text),
                       &self->budget, error);
}

gboolean
gs_spreadsheet_set_shared (GsSpreadsheet *self, guint row, guint column, guint index, GError **error)
{
  if (index >= self->string_offsets->len)
    return gs_spreadsheet_refuse_damaged (error);
  return gs_spreadsheet_set_text (
      self, row, column, self->strings->str + g_array_index (self->string_offsets, guint, index), error);
}

static void
format_serial (const GsSpreadsheet *self, double serial, char *text, gsize size)
{
  gint64 seconds = llround (serial * SECONDS_PER_DAY);
  guint days = (guint) (seconds / SECONDS_PER_DAY);
  guint second = (guint) (seconds % SECONDS_PER_DAY);
  gsize length = 0;
  GDate date;

  /* Times filled down past midnight go on above 1 without meaning a date. */
  if (days >= FIRST_DATE_SERIAL)
    {
      g_date_clear (&date, 1);
      g_date_set_julian (&date,
                         JULIAN_OF_SERIAL_0 + days + (self->counts_from_1904 ? DAYS_FROM_1900_TO_1904 : 0));
      length = g_snprintf (text, size, "%04u-%02u-%02u ", g_date_get_year (&date), g_date_get_month (&date),
                           g_date_get_day (&date));
    }
  g_snprintf (text + length, size - length, "%02u:%02u:%02u", second / 3600, second / 60 % 60, second % 60);
}

gboolean
gs_spreadsheet_set_number (GsSpreadsheet *self, guint row, guint column, double number, guint style,
                           GError **error)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  if (number >= 0 && number <= LAST_DATE_SERIAL && style_shows_time (self, style)
      && (number < 3 || number >= 10000))
    format_serial (self, number, text, sizeof text);
  else
    g_ascii_formatd (text, sizeof text, "%.15g", number);
  return gs_spreadsheet_set_text (self, row, column, text, error);
}

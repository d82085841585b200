/* Rows of text and numbers, written as CSV or for the clipboard. */
#include "formats/results/records.h"

#include "formats/numbers.h"

#include <math.h>
#include <string.h>

typedef struct
{
  char *text; /* NULL for a number */
  double value;
  guint decimals;
} Cell;

struct GsRecords
{
  GPtrArray *rows; /* of GArray of Cell */
};

static void
cell_clear (gpointer data)
{
  Cell *cell = data;

  g_free (cell->text);
}

GsRecords *
gs_records_new (const char *first_heading, ...)
{
  GsRecords *records = g_new (GsRecords, 1);
  va_list headings;

  records->rows = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  gs_records_add_row (records);
  va_start (headings, first_heading);
  for (const char *heading = first_heading; heading != NULL; heading = va_arg (headings, const char *))
    gs_records_add_text (records, heading);
  va_end (headings);
  return records;
}

void
gs_records_free (GsRecords *records)
{
  if (records == NULL)
    return;
  g_ptr_array_unref (records->rows);
  g_free (records);
}

void
gs_records_add_row (GsRecords *records)
{
  GArray *row = g_array_new (FALSE, FALSE, sizeof (Cell));

  g_array_set_clear_func (row, cell_clear);
  g_ptr_array_add (records->rows, row);
}

static void
add_cell (GsRecords *records, Cell cell)
{
  g_array_append_val (records->rows->pdata[records->rows->len - 1], cell);
}

void
gs_records_add_text (GsRecords *records, const char *text)
{
  add_cell (records, (Cell){ .text = g_utf8_make_valid (text, -1) });
}

void
gs_records_add_number (GsRecords *records, double value, guint decimals)
{
  if (isfinite (value))
    add_cell (records, (Cell){ .value = value, .decimals = decimals });
  else
    gs_records_add_text (records, "");
}

static void
append_field (GString *out, const char *text, char separator)
{
  const char *first = text + strspn (text, " ");
  gboolean looks_like_formula = *first != '\0' && strchr ("=+-@\t\r", *first) != NULL;
  /* Spreadsheets in many locales split at semicolons, which could start a cell with a formula. */
  gboolean needs_quotes = strchr (text, separator) != NULL || strpbrk (text, "\";\r\n") != NULL;

  if (needs_quotes)
    g_string_append_c (out, '"');
  if (looks_like_formula)
    g_string_append_c (out, '\'');
  for (const char *at = text; *at != '\0'; at++)
    {
      if (*at == '"')
        g_string_append_c (out, '"');
      g_string_append_c (out, *at);
    }
  if (needs_quotes)
    g_string_append_c (out, '"');
}

void
gs_csv_append_text (GString *csv, const char *text)
{
  append_field (csv, text, ',');
}

static char *
number_in_locale (const Cell *cell)
{
  gboolean rounds_to_zero = g_str_equal (gs_number_format (cell->value, cell->decimals).text, "0");

  return g_strdup_printf ("%.*f", (int) cell->decimals, rounds_to_zero ? 0 : cell->value);
}

static char *
to_separated (const GsRecords *records, guint first_row, char separator)
{
  GString *out = g_string_new (NULL);

  for (guint r = first_row; r < records->rows->len; r++)
    {
      const GArray *row = records->rows->pdata[r];

      for (guint c = 0; c < row->len; c++)
        {
          const Cell *cell = &g_array_index (row, Cell, c);

          if (c > 0)
            g_string_append_c (out, separator);
          if (cell->text != NULL)
            append_field (out, cell->text, separator);
          else if (separator == ',')
            g_string_append (out, gs_number_format (cell->value, cell->decimals).text);
          else
            {
              g_autofree char *number = number_in_locale (cell);

              g_string_append (out, number);
            }
        }
      g_string_append_c (out, '\n');
    }
  return g_string_free (out, FALSE);
}

char *
gs_records_to_csv (const GsRecords *records, gboolean with_headings)
{
  return to_separated (records, with_headings ? 0 : 1, ',');
}

char *
gs_records_to_clipboard (const GsRecords *records)
{
  return to_separated (records, 0, '\t');
}

/* A grid of cells, packed so that a year of counts takes little more than its file. */
#include "formats/counts/cells/cells-builder.h"

#include "formats/numbers.h"
#include "model/value.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_TEXT_BYTES ((gsize) 256 * 1024 * 1024)
#define MAX_MERGES 100000
#define MAX_NUMBER_BYTES 48
#define DIGITS "0123456789"

typedef struct
{
  guint32 first; /* index into `offsets` */
  guint32 length;
  guint32 line; /* 0: the row's number */
  guint32 n_fields;
} Row;

struct _GsCells
{
  char *name;
  GString *text;      /* every cell with its terminator; offset 0 is the blank cell */
  GArray *offsets;    /* of guint32, into `text` */
  GArray *rows;       /* of Row */
  GHashTable *merges; /* packed row and column to last column */
  guint n_columns;
  gboolean expects_decimal_comma;
  gsize decimal_points; /* cells that can only be read with that mark */
  gsize decimal_commas;
};

GsCellsBudget
gs_cells_budget (void)
{
  return (GsCellsBudget){ GS_CELLS_MAX_CELLS, GS_CELLS_MAX_ROWS, MAX_TEXT_BYTES };
}

GsCells *
gs_cells_new (const char *name)
{
  GsCells *table = g_new0 (GsCells, 1);

  table->name = g_utf8_make_valid (name, -1);
  table->text = g_string_new_len ("", 1);
  table->offsets = g_array_new (FALSE, TRUE, sizeof (guint32));
  table->rows = g_array_new (FALSE, TRUE, sizeof (Row));
  table->merges = g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL);
  return table;
}

void
gs_cells_free (GsCells *table)
{
  g_free (table->name);
  g_string_free (table->text, TRUE);
  g_array_unref (table->offsets);
  g_array_unref (table->rows);
  g_hash_table_unref (table->merges);
  g_free (table);
}

gboolean
gs_cells_refuse_size (GError **error)
{
  g_set_error (error, GS_ERROR, GS_ERROR_TOO_LARGE,
               _ ("The table is too large: the limits are %u rows, %u columns and %u cells."),
               GS_CELLS_MAX_ROWS, GS_CELLS_MAX_COLUMNS, GS_CELLS_MAX_CELLS);
  return FALSE;
}

static gboolean
is_padding (const char *character)
{
  if ((guchar) *character < 0x80)
    return (guchar) *character <= ' ';

  gunichar code = g_utf8_get_char (character);

  return g_unichar_isspace (code) || g_unichar_type (code) == G_UNICODE_FORMAT;
}

static void
trim (const char **start, const char **end)
{
  while (*start < *end && is_padding (*start))
    *start = g_utf8_next_char (*start);
  while (*start < *end && is_padding (g_utf8_prev_char (*end)))
    *end = g_utf8_prev_char (*end);

  /* The way to keep a spreadsheet from dropping leading zeros. */
  if (*end - *start >= 3 && (*start)[0] == '=' && (*start)[1] == '"' && (*end)[-1] == '"')
    {
      *start += 2;
      *end -= 1;
    }
}

/* Whether `text` is digits in groups of three, such as "12,345", up to a decimal mark or its end. */
static gboolean
is_grouped (const char *text, char separator)
{
  gsize leading = strspn (text, DIGITS);

  if (leading == 0 || leading > 3 || text[0] == '0' || text[leading] != separator)
    return FALSE;
  for (text += leading; *text == separator; text += 4)
    if (strspn (text + 1, DIGITS) != 3)
      return FALSE;
  return TRUE;
}

static void
note_decimal_mark (GsCells *table, const char *text)
{
  const char *mark = text;

  while (g_ascii_isdigit (*mark))
    mark++;
  if (mark == text || (*mark != '.' && *mark != ',') || is_grouped (text, *mark))
    return;

  gsize decimals = strspn (mark + 1, DIGITS);

  if (decimals > 0 && mark[1 + decimals] == '\0')
    *(*mark == '.' ? &table->decimal_points : &table->decimal_commas) += 1;
}

/* A row's cells lie side by side, so one that grows after another was begun moves to the end. */
static gboolean
widen_row (GsCells *table, Row *row, guint length, GsCellsBudget *budget)
{
  gboolean is_last = row->first + row->length == table->offsets->len;
  guint end = table->offsets->len;
  guint added = is_last ? length - row->length : length;

  if (added > budget->cells)
    return FALSE;
  budget->cells -= added;
  g_array_set_size (table->offsets, end + added);
  if (!is_last)
    {
      for (guint i = 0; i < row->length; i++)
        g_array_index (table->offsets, guint32, end + i) =
            g_array_index (table->offsets, guint32, row->first + i);
      row->first = end;
    }
  row->length = length;
  table->n_columns = MAX (table->n_columns, length);
  return TRUE;
}

gboolean
gs_cells_set (GsCells *table, guint row, guint column, const char *text, gsize length, GsCellsBudget *budget,
              GError **error)
{
  const char *end = text + length;

  trim (&text, &end);
  length = end - text;
  if (length == 0)
    return TRUE;
  if (column >= GS_CELLS_MAX_COLUMNS || row >= table->rows->len + budget->rows
      || length >= budget->text_bytes)
    return gs_cells_refuse_size (error);
  if (row >= table->rows->len)
    {
      budget->rows -= row + 1 - table->rows->len;
      g_array_set_size (table->rows, row + 1);
    }

  Row *cells = &g_array_index (table->rows, Row, row);
  gsize offset = table->text->len;

  if (column >= cells->length && !widen_row (table, cells, column + 1, budget))
    return gs_cells_refuse_size (error);
  budget->text_bytes -= length + 1;
  g_array_index (table->offsets, guint32, cells->first + column) = (guint32) offset;
  g_string_append_len (table->text, text, (gssize) length);
  g_string_append_c (table->text, '\0');
  note_decimal_mark (table, table->text->str + offset);
  return TRUE;
}

void
gs_cells_set_line (GsCells *table, guint row, guint line, guint n_fields)
{
  if (row >= table->rows->len)
    return;
  g_array_index (table->rows, Row, row).line = line;
  g_array_index (table->rows, Row, row).n_fields = n_fields;
}

static gint64
merge_key (guint row, guint column)
{
  return (gint64) row * GS_CELLS_MAX_COLUMNS + column;
}

void
gs_cells_merge (GsCells *table, guint row, guint column, guint last_column)
{
  const char *text = gs_cells_text (table, row, column);
  gint64 key = merge_key (row, column);

  /* Only the extent of a heading matters. */
  if (last_column > column && *text != '\0' && !g_ascii_isdigit (*text)
      && g_hash_table_size (table->merges) < MAX_MERGES)
    g_hash_table_insert (table->merges, g_memdup2 (&key, sizeof key), GUINT_TO_POINTER (last_column));
}

guint
gs_cells_merge_end (const GsCells *table, guint row, guint column)
{
  gint64 key = merge_key (row, column);
  guint last_column = GPOINTER_TO_UINT (g_hash_table_lookup (table->merges, &key));

  return MAX (column, last_column);
}

void
gs_cells_expect_decimal_comma (GsCells *table)
{
  table->expects_decimal_comma = TRUE;
}

guint
gs_cells_n_rows (const GsCells *table)
{
  return table->rows->len;
}

guint
gs_cells_n_columns (const GsCells *table)
{
  return table->n_columns;
}

guint
gs_cells_row_length (const GsCells *table, guint row)
{
  return row < table->rows->len ? g_array_index (table->rows, Row, row).length : 0;
}

guint
gs_cells_n_fields (const GsCells *table, guint row)
{
  return row < table->rows->len ? g_array_index (table->rows, Row, row).n_fields : 0;
}

const char *
gs_cells_text (const GsCells *table, guint row, guint column)
{
  if (column >= gs_cells_row_length (table, row))
    return "";

  guint32 first = g_array_index (table->rows, Row, row).first;

  return table->text->str + g_array_index (table->offsets, guint32, first + column);
}

guint
gs_cells_line (const GsCells *table, guint row)
{
  guint line = row < table->rows->len ? g_array_index (table->rows, Row, row).line : 0;

  return line > 0 ? line : row + 1;
}

const char *
gs_cells_name (const GsCells *table)
{
  return table->name;
}

/* The character that parts the thousands in `digits`, or none. */
static char
thousands_separator (const GsCells *table, const char *digits)
{
  char separator = digits[strspn (digits, DIGITS)];
  gboolean comma_is_decimal = table->decimal_commas == table->decimal_points
                                  ? table->expects_decimal_comma
                                  : table->decimal_commas > table->decimal_points;

  if (separator == '\0' || strchr (",. '", separator) == NULL || !is_grouped (digits, separator))
    return '\0';

  /* A second mark settles it. */
  if (strpbrk (strchr (digits, separator) + 1, ",.") != NULL)
    return separator;
  if (separator == ',')
    return comma_is_decimal ? '\0' : ',';
  if (separator == '.')
    return table->decimal_commas > table->decimal_points ? '.' : '\0';
  return separator;
}

/* Turns the typographer's spaces, apostrophe and minus into their plain forms. */
static gboolean
copy_as_ascii (const char *text, char copy[MAX_NUMBER_BYTES])
{
  gsize length = 0;

  for (; *text != '\0'; text = g_utf8_next_char (text))
    {
      gunichar code = g_utf8_get_char (text);

      if (code == 0x2212)
        code = '-';
      else if (code == 0x2019)
        code = '\'';
      else if (g_unichar_isspace (code))
        code = ' ';
      else if (g_unichar_isdigit (code))
        code = '0' + g_unichar_digit_value (code);
      if (code >= 0x80 || length == MAX_NUMBER_BYTES - 1)
        return FALSE;
      copy[length++] = (char) code;
    }
  copy[length] = '\0';
  return TRUE;
}

gboolean
gs_cells_parse_number (const GsCells *table, const char *text, double *value)
{
  char plain[MAX_NUMBER_BYTES] = "";
  gsize length = 0;
  double whole = 0;

  /* Nearly every cell is a short whole number. */
  for (; g_ascii_isdigit (text[length]) && length < 15; length++)
    whole = whole * 10 + (text[length] - '0');
  if (length > 0 && text[length] == '\0')
    {
      *value = whole;
      return TRUE;
    }
  if (g_ascii_isalpha (*text) || !copy_as_ascii (text + (*text == '\''), plain))
    return FALSE;

  char separator = thousands_separator (table, plain + (*plain == '-' || *plain == '+'));

  length = 0;
  for (const char *next = plain; *next != '\0'; next++)
    if (*next != separator)
      plain[length++] = (char) (*next == ',' ? '.' : *next);
  plain[length] = '\0';
  return gs_number_parse (plain, value);
}

GsCellName
gs_column_name (guint column)
{
  GsCellName name = { "" };
  gsize length = 0;

  for (guint64 rest = (guint64) column + 1; rest > 0; rest = (rest - 1) / 26)
    name.text[length++] = (char) ('A' + (rest - 1) % 26);
  g_strreverse (name.text);
  return name;
}

GsCellName
gs_cell_name (guint row, guint column)
{
  GsCellName name = gs_column_name (column);
  gsize length = strlen (name.text);

  g_snprintf (name.text + length, sizeof name.text - length, "%u", row + 1);
  return name;
}

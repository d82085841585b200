/* A table as plain text. */
#include "draw/table/table.h"

#include <string.h>

static void
clear_column (gpointer data)
{
  GsColumn *column = data;

  g_free (column->heading);
  g_free (column->unit);
  g_free (column->group);
}

static void
clear_cell (gpointer data)
{
  g_free (((GsCell *) data)->text);
}

static void
clear_row (gpointer data)
{
  g_array_unref (((GsRow *) data)->cells);
}

static GArray *
new_array (guint element_size, GDestroyNotify clear)
{
  GArray *array = g_array_new (FALSE, FALSE, element_size);

  g_array_set_clear_func (array, clear);
  return array;
}

GsTable *
gs_table_new (void)
{
  GsTable *table = g_new0 (GsTable, 1);

  table->columns = new_array (sizeof (GsColumn), clear_column);
  table->rows = new_array (sizeof (GsRow), clear_row);
  table->notes = g_ptr_array_new_with_free_func (g_free);
  return table;
}

void
gs_table_free (GsTable *table)
{
  g_array_unref (table->columns);
  g_array_unref (table->rows);
  g_ptr_array_unref (table->notes);
  g_free (table);
}

const GsColumn *
gs_table_column (const GsTable *table, guint column)
{
  return &g_array_index (table->columns, GsColumn, column);
}

const GsRow *
gs_table_row (const GsTable *table, guint row)
{
  return &g_array_index (table->rows, GsRow, row);
}

const GsCell *
gs_table_cell (const GsTable *table, guint row, guint column)
{
  const GArray *cells = gs_table_row (table, row)->cells;

  g_assert (column < cells->len);
  return &g_array_index (cells, GsCell, column);
}

int
gs_table_find_column (const GsTable *table, const char *id)
{
  for (guint i = 0; i < table->columns->len; i++)
    if (g_strcmp0 (gs_table_column (table, i)->id, id) == 0)
      return (int) i;
  return -1;
}

char *
gs_column_label (const GsColumn *column)
{
  g_autofree char *label = gs_label_with_unit (column->heading, column->unit);

  return column->group != NULL ? g_strdup_printf ("%s: %s", column->group, label) : g_steal_pointer (&label);
}

char *
gs_marks_symbols (GsMarks marks)
{
  return g_strconcat (marks & GS_MARK_CRITICAL ? "*" : "", marks & GS_MARK_OVER_LIMIT ? "†" : "",
                      marks & GS_MARK_OVERFLOW ? "‡" : "", marks & GS_MARK_CHANGED ? "§" : "", NULL);
}

/* A spreadsheet would run words that begin like a formula. */
static void
append_field (GString *text, const char *field, gboolean is_figure, gboolean is_last)
{
  g_autofree char *one_line = g_strdelimit (g_strdup (field), "\t\r\n", ' ');

  if (!is_figure && field[0] != '\0' && strchr ("=+-@", field[0]) != NULL)
    g_string_append_c (text, '\'');
  g_string_append (text, one_line);
  g_string_append_c (text, is_last ? '\n' : '\t');
}

char *
gs_table_to_text (const GsTable *table)
{
  GString *text = g_string_new (NULL);
  guint n_columns = table->columns->len;

  for (guint column = 0; column < n_columns; column++)
    {
      g_autofree char *label = gs_column_label (gs_table_column (table, column));

      append_field (text, label, FALSE, column + 1 == n_columns);
    }
  for (guint row = 0; row < table->rows->len; row++)
    for (guint column = 0; column < n_columns; column++)
      {
        const GsCell *cell = gs_table_cell (table, row, column);

        append_field (text, cell->text, gs_is_set (cell->value), column + 1 == n_columns);
      }
  return g_string_free (text, FALSE);
}

void
gs_table_add_column (GsTable *table, const char *id, const char *heading, const char *unit, GsAlign align)
{
  GsColumn column = {
    .id = id, .heading = g_strdup (heading), .unit = g_strdup (unit != NULL ? unit : ""), .align = align
  };

  g_array_append_val (table->columns, column);
}

void
gs_table_group (GsTable *table, const char *group)
{
  g_array_index (table->columns, GsColumn, table->columns->len - 1).group = g_strdup (group);
}

static GsRow *
last_row (GsTable *table)
{
  return &g_array_index (table->rows, GsRow, table->rows->len - 1);
}

static GsCell *
last_cell (GsTable *table)
{
  GArray *cells = last_row (table)->cells;

  return &g_array_index (cells, GsCell, cells->len - 1);
}

GsRow *
gs_table_add_row (GsTable *table, GsMovementSet movements)
{
  GsRow row = { .cells = new_array (sizeof (GsCell), clear_cell), .movements = movements, .phase = -1 };

  g_array_append_val (table->rows, row);
  return last_row (table);
}

GsCell *
gs_table_add_text (GsTable *table, const char *text)
{
  GsCell cell = { .text = g_strdup (text), .value = GS_UNSET, .limit = GS_UNSET };

  g_array_append_val (last_row (table)->cells, cell);
  return last_cell (table);
}

GsCell *
gs_table_add_figure (GsTable *table, double value, GsFigureText figure)
{
  GsCell *cell = gs_table_add_text (table, figure.text);

  cell->value = value;
  return cell;
}

GsCell *
gs_table_add_number (GsTable *table, double value, guint decimals)
{
  return gs_table_add_figure (table, value, gs_figure (value, decimals));
}

void
gs_table_add_note (GsTable *table, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_ptr_array_add (table->notes, g_strdup_vprintf (format, arguments));
  va_end (arguments);
}

void
gs_table_mark (GsTable *table, GsMarks marks)
{
  last_cell (table)->marks |= marks;
  last_row (table)->marks |= marks;
}

GsMarks
gs_table_marks (const GsTable *table)
{
  GsMarks marks = GS_MARK_NONE;

  for (guint row = 0; row < table->rows->len; row++)
    marks |= gs_table_row (table, row)->marks;
  return marks;
}

void
gs_table_span (GsTable *table, guint n_covered)
{
  last_cell (table)->n_covered = n_covered;
  for (guint i = 0; i < n_covered; i++)
    gs_table_add_text (table, "");
}

GsTable *
gs_table_transpose (const GsTable *table)
{
  GsTable *turned = gs_table_new ();

  gs_table_add_column (turned, NULL, gs_table_column (table, 0)->heading, NULL, GS_ALIGN_START);
  for (guint row = 0; row < table->rows->len; row++)
    gs_table_add_column (turned, NULL, gs_table_cell (table, row, 0)->text, NULL, GS_ALIGN_END);

  for (guint column = 1; column < table->columns->len; column++)
    {
      g_autofree char *label = gs_column_label (gs_table_column (table, column));

      gs_table_add_row (turned, 0);
      gs_table_add_text (turned, label);
      for (guint row = 0; row < table->rows->len; row++)
        {
          const GsCell *cell = gs_table_cell (table, row, column);
          GsCell *copy = gs_table_add_text (turned, cell->text);

          copy->value = cell->value;
          copy->limit = cell->limit;
          gs_table_mark (turned, cell->marks);
        }
    }
  for (guint i = 0; i < table->notes->len; i++)
    g_ptr_array_add (turned->notes, g_strdup (table->notes->pdata[i]));
  return turned;
}

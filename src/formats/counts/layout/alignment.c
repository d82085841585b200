/* Refusing a table whose numbers may not stand under their own headings. */
#include "formats/counts/layout/alignment.h"

#include "model/value.h"

#include <glib/gi18n.h>
#include <math.h>

#define FEWEST_LINES 3

/* Where more than one line in so many differs, the file's writer drops the blanks at the ends of lines. */
#define RARE_SHARE 5

/* A table as the lines of its file, whichever way time runs. */
typedef struct
{
  const GsCells *cells;
  GArray *rows; /* of guint: those with counts */
  guint first_column;
  guint last_column; /* of the counts and their totals */
} Lines;

static guint
last_of (const GArray *columns)
{
  return columns->len > 0 ? g_array_index (columns, guint, columns->len - 1) : 0;
}

/* A heading row that lacks a cell for the times puts every count under its neighbor's name. */
static gboolean
check_headings (const GsCountRecords *records, const GsTableSource *source, GError **error)
{
  const GsPanel *panel = source->panel;
  const GsHeading *over_times = gs_panel_heading (panel, panel->time.column);
  gboolean names_turns = FALSE;

  for (guint i = 0; i < panel->count_columns->len; i++)
    names_turns |= gs_panel_heading (panel, g_array_index (panel->count_columns, guint, i))->words.turn
                   != GS_WORD_TURN_NONE;
  if (!names_turns || over_times->own.turn_rank < GS_RANK_PURE
      || gs_panel_heading (panel, last_of (panel->count_columns))->has_own)
    return TRUE;

  g_autofree char *cell = gs_view_cell_name (source->view, source->data.first, panel->time.column);

  g_set_error (
      error, GS_ERROR, GS_ERROR_INPUT,
      _ ("%s:%u: The time in cell %s stands under “%s”, and the last column has no heading. Move the headings over their columns."),
      records->name, gs_view_line (source->view, source->data.first, panel->time.column), cell,
      over_times->text);
  return FALSE;
}

static void
add_line (Lines *lines, guint row)
{
  if (gs_cells_row_length (lines->cells, row) > lines->first_column)
    g_array_append_val (lines->rows, row);
}

static Lines
collect_lines (const GsTableSource *source, GArray *rows)
{
  const GArray *columns = source->panel->count_columns;
  const GArray *times = source->times->rows;
  const GsRowTime *first = &g_array_index (times, GsRowTime, 0);
  Lines lines = { source->view->cells, rows, first->row,
                  g_array_index (times, GsRowTime, times->len - 1).row };

  if (source->view->is_transposed)
    {
      for (guint i = 0; i < columns->len; i++)
        add_line (&lines, g_array_index (columns, guint, i));
      return lines;
    }
  lines.first_column = g_array_index (columns, guint, 0);
  lines.last_column = MAX (last_of (columns), last_of (source->panel->sum_columns));

  /* A longer interval is a summary, which may have a shape of its own. */
  for (guint i = 0; i < times->len; i++)
    if (g_array_index (times, GsRowTime, i).length_min <= first->length_min)
      add_line (&lines, g_array_index (times, GsRowTime, i).row);
  return lines;
}

/* A row with the number of cells that most have, if most have the same: Boyer and Moore's majority vote. */
static guint
find_usual_row (const Lines *lines)
{
  guint usual = 0;
  guint lead = 0;

  for (guint i = 0; i < lines->rows->len; i++)
    {
      guint row = g_array_index (lines->rows, guint, i);

      if (lead == 0)
        usual = row;
      if (gs_cells_n_fields (lines->cells, row) == gs_cells_n_fields (lines->cells, usual))
        lead++;
      else
        lead--;
    }
  return usual;
}

/* NaN where there is none. */
static double
number_at (const Lines *lines, guint row, guint column)
{
  double number = 0;

  return gs_cells_parse_number (lines->cells, gs_cells_text (lines->cells, row, column), &number) ? number
                                                                                                  : NAN;
}

/* Remarks, factors and hourly sums stand beside some rows only, and shift nothing. */
static gboolean
may_be_shifted (const Lines *lines, guint row, guint usual, gboolean is_only)
{
  guint length = gs_cells_row_length (lines->cells, row);
  guint usual_length = gs_cells_row_length (lines->cells, usual);
  double last = number_at (lines, row, length - 1);
  double sum = 0;

  if (gs_cells_n_fields (lines->cells, row) < gs_cells_n_fields (lines->cells, usual))
    return length <= lines->last_column
           || (is_only && length < usual_length && !isnan (number_at (lines, usual, usual_length - 1)));
  if (length != usual_length + 1 || length <= lines->last_column + 1 || last != floor (last))
    return FALSE;
  for (guint column = lines->first_column; column <= lines->last_column; column++)
    sum += fmax (number_at (lines, row, column), 0);
  return last < sum;
}

/* In delimited text, a lost or a stray separator moves the rest of its line. */
static gboolean
check_lines (const GsCountRecords *records, const GsTableSource *source, GError **error)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) odd_rows = g_array_new (FALSE, FALSE, sizeof (guint));
  Lines lines = collect_lines (source, rows);
  guint usual = find_usual_row (&lines);
  guint n_fields = gs_cells_n_fields (lines.cells, usual);

  for (guint i = 0; i < rows->len; i++)
    if (gs_cells_n_fields (lines.cells, g_array_index (rows, guint, i)) != n_fields)
      g_array_append_val (odd_rows, g_array_index (rows, guint, i));
  if (rows->len < FEWEST_LINES || odd_rows->len > MAX (1, rows->len / RARE_SHARE))
    return TRUE;
  for (guint i = 0; i < odd_rows->len; i++)
    {
      guint row = g_array_index (odd_rows, guint, i);

      if (!may_be_shifted (&lines, row, usual, odd_rows->len == 1))
        continue;
      g_set_error (
          error, GS_ERROR, GS_ERROR_INPUT,
          _ ("%s:%u: The row that ends at cell %s has %u cells, and the others of its table have %u, so its counts may be in the wrong columns. Give it as many as the others."),
          records->name, gs_cells_line (lines.cells, row),
          gs_cell_name (row, gs_cells_row_length (lines.cells, row) - 1).text,
          gs_cells_n_fields (lines.cells, row), n_fields);
      return FALSE;
    }
  return TRUE;
}

gboolean
gs_check_alignment (const GsCountRecords *records, const GsTableSource *source, GError **error)
{
  return check_headings (records, source, error) && check_lines (records, source, error);
}

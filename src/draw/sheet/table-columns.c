/* Fitting a table's columns to the width of the page. */
#include "draw/sheet/table-columns.h"

#include "draw/sheet/pager.h"

#include <string.h>

/* A longer word is broken rather than given its own width. */
#define WIDEST_WORD_PT 70.0
/* Row labels keep this much, so that they take two lines at most. */
#define LEAST_LABEL_PT 120.0
#define WIDEST_COLUMN_PT 300.0
#define BISECTIONS 30

typedef struct
{
  double least;
  double natural;
  double hang;
} Need;

GsTextStyle
gs_cell_style (const GsRow *row, guint column)
{
  GsMarks marks = g_array_index (row->cells, GsCell, column).marks;
  GsMarks emphasis = GS_MARK_OVER_LIMIT | GS_MARK_OVERFLOW | GS_MARK_CHANGED | GS_MARK_TOTAL;

  return (GsTextStyle){ .size = marks & GS_MARK_KEYED ? GS_KEYED_PT : GS_SMALL_PT,
                        .bold = (marks & emphasis) || (row->marks & GS_MARK_HEADING) };
}

char *
gs_cell_text_within (const GsCell *cell, GsPen *pen, const GsTextStyle *style, double width)
{
  GString *text = g_string_new (cell->text);

  if (strchr (cell->text, '+') != NULL && strchr (cell->text, ' ') == NULL
      && gs_pen_measure (pen, style, cell->text).width > width)
    g_string_replace (text, "+", "+\n", 1);
  return g_string_free (text, FALSE);
}

static double
widest_word (GsPen *pen, const GsTextStyle *style, const char *text)
{
  double widest = 0;

  while (*text != '\0')
    {
      size_t length = strcspn (text, " +\n");
      g_autofree char *word = g_strndup (text, length + (text[length] == '+'));

      widest = fmax (widest, gs_pen_measure (pen, style, word).width);
      text += length + (text[length] != '\0');
    }
  return fmin (widest, WIDEST_WORD_PT);
}

static void
fit_cell (Need *need, const GsRow *row, guint column, GsPen *pen)
{
  const GsCell *cell = &g_array_index (row->cells, GsCell, column);
  GsTextStyle style = gs_cell_style (row, column);
  g_autofree char *symbols = gs_marks_symbols (cell->marks);

  if (cell->n_covered > 0 || cell->text[0] == '\0')
    return;

  double width = gs_pen_measure (pen, &style, cell->text).width;

  need->natural = fmax (need->natural, fmin (width, WIDEST_COLUMN_PT));
  if (width > need->least)
    need->least = fmax (need->least, widest_word (pen, &style, cell->text));
  if (symbols[0] != '\0')
    need->hang = fmax (need->hang, gs_pen_measure (pen, &style, symbols).width + 1 - GS_CELL_PADDING_PT);
}

static Need
measure_column (const GsTable *table, guint index, GsPen *pen)
{
  const GsColumn *column = gs_table_column (table, index);
  GsTextStyle bold = { .size = GS_SMALL_PT, .bold = TRUE };
  Need need = { fmax (widest_word (pen, &bold, column->heading), widest_word (pen, &bold, column->unit)),
                gs_pen_measure (pen, &bold, column->heading).width, 0 };

  for (guint row = 0; row < table->rows->len; row++)
    fit_cell (&need, gs_table_row (table, row), index, pen);
  if (index == 0)
    need.least = fmax (need.least, fmin (need.natural, LEAST_LABEL_PT));

  /* The last tenth keeps rounding from wrapping a line that just fits. */
  double around = 2 * GS_CELL_PADDING_PT + need.hang + 0.1;

  return (Need){ need.least + around, fmax (need.least, need.natural) + around, need.hang };
}

double
gs_table_least_width (const GsTable *table, GsPen *pen)
{
  double width = 0;

  for (guint i = 0; i < table->columns->len; i++)
    width += measure_column (table, i, pen).least;
  return width;
}

static gboolean
starts_group (const GsTable *table, guint column)
{
  const char *group = gs_table_column (table, column)->group;

  return group == NULL || g_strcmp0 (group, gs_table_column (table, column - 1)->group) != 0;
}

/* Where the run from `first` ends. Parts are of about the same width, and break between groups. */
static guint
find_end (const GsTable *table, const Need *needs, guint first, double room)
{
  double rest = 0;
  double used = 0;
  guint end = first + 1;

  for (guint i = first; i < table->columns->len; i++)
    rest += needs[i].least;
  if (rest <= room)
    return table->columns->len;

  double share = rest / ceil (rest / fmax (room, 1));

  for (guint i = first; i + 1 < table->columns->len; i++)
    {
      used += needs[i].least;
      if (used <= room && starts_group (table, i + 1))
        {
          end = i + 1;
          if (used >= 0.9 * share)
            break;
        }
    }
  return end;
}

static guint
next_column (const GsTablePart *part, guint column)
{
  return column == 0 ? part->first : column + 1;
}

/* From each column's least width at `ease` 0 to its natural one at 1. Past that the narrowest widen. */
static double
width_at (const Need *need, double ease)
{
  return ease <= 1 ? need->least + ease * (need->natural - need->least) : fmax (need->natural, ease);
}

static void
share_width (GsTablePart *part, const Need *needs, double width)
{
  double low = 0;
  double high = width;
  double x = 0;

  for (guint step = 0; step < BISECTIONS; step++)
    {
      double ease = (low + high) / 2;
      double total = 0;

      for (guint i = 0; i < part->end; i = next_column (part, i))
        total += width_at (&needs[i], ease);
      *(total > width ? &high : &low) = ease;
    }
  for (guint i = 0; i < part->end; i = next_column (part, i))
    {
      part->xs[i] = x;
      part->hangs[i] = needs[i].hang;
      x += width_at (&needs[i], low);
    }
  part->xs[part->end] = width;
}

static void
clear_part (gpointer data)
{
  GsTablePart *part = data;

  g_free (part->xs);
  g_free (part->hangs);
}

GArray *
gs_fit_columns (const GsTable *table, GsPen *pen, double width, double label_width)
{
  guint n_columns = table->columns->len;
  GArray *parts = g_array_new (FALSE, FALSE, sizeof (GsTablePart));
  g_autofree Need *needs = g_new0 (Need, n_columns);

  g_array_set_clear_func (parts, clear_part);
  for (guint i = 0; i < n_columns; i++)
    {
      double fixed = i == 0 ? label_width : (width - label_width) / (n_columns - 1);

      needs[i] = label_width > 0 ? (Need){ fixed, fixed, 0 } : measure_column (table, i, pen);
    }

  for (guint first = 1; first < n_columns;)
    {
      guint end = label_width > 0 ? n_columns : find_end (table, needs, first, width - needs[0].least);
      GsTablePart part = { first, end, g_new0 (double, n_columns + 1), g_new0 (double, n_columns) };

      share_width (&part, needs, width);
      g_array_append_val (parts, part);
      first = end;
    }
  return parts;
}

/* A sheet seen so that time runs down its rows. */
#include "formats/counts/layout/view.h"

#include <string.h>

guint
gs_view_n_rows (const GsView *view)
{
  return view->is_transposed ? gs_cells_n_columns (view->cells) : gs_cells_n_rows (view->cells);
}

guint
gs_view_row_length (const GsView *view, guint row)
{
  return view->is_transposed ? gs_cells_n_rows (view->cells) : gs_cells_row_length (view->cells, row);
}

typedef struct
{
  guint row;
  guint column;
} Position;

static Position
sheet_position (const GsView *view, guint row, guint column)
{
  return view->is_transposed ? (Position){ column, row } : (Position){ row, column };
}

const char *
gs_view_text (const GsView *view, guint row, guint column)
{
  Position at = sheet_position (view, row, column);

  return gs_cells_text (view->cells, at.row, at.column);
}

GsContent
gs_view_content (const GsView *view, guint row, guint column, double *number)
{
  const char *text = gs_view_text (view, row, column);
  double unused = 0;

  if (text[strspn (text, "-*")] == '\0' || g_str_equal (text, "–") || g_str_equal (text, "—"))
    return GS_CONTENT_BLANK;
  return gs_cells_parse_number (view->cells, text, number != NULL ? number : &unused) ? GS_CONTENT_NUMBER
                                                                                      : GS_CONTENT_TEXT;
}

gboolean
gs_view_clock (const GsView *view, guint row, guint column, GsClock *clock)
{
  const char *text = gs_view_text (view, row, column);

  return text[strspn (text, "0123456789")] != '\0' && gs_clock_parse (text, view->date_order, clock);
}

GsWords
gs_view_words (const GsView *view, guint row, guint column)
{
  return gs_words_read (gs_view_text (view, row, column));
}

guint
gs_view_line (const GsView *view, guint row, guint column)
{
  return gs_cells_line (view->cells, sheet_position (view, row, column).row);
}

char *
gs_view_cell_name (const GsView *view, guint row, guint column)
{
  const char *sheet = gs_cells_name (view->cells);
  Position at = sheet_position (view, row, column);

  return g_strconcat (sheet, *sheet != '\0' ? "!" : "", gs_cell_name (at.row, at.column).text, NULL);
}

GsCellName
gs_view_column_name (const GsView *view, guint column)
{
  GsCellName name = gs_column_name (column);

  if (view->is_transposed)
    g_snprintf (name.text, sizeof name.text, "%u", column + 1);
  return name;
}

GsRowSummary
gs_view_summarize (const GsView *view, guint row, GsSpan columns)
{
  GsRowSummary summary = { 0 };

  for (guint column = columns.first; column < MIN (columns.end, gs_view_row_length (view, row)); column++)
    {
      GsContent content = gs_view_content (view, row, column, NULL);

      summary.n_numbers += content == GS_CONTENT_NUMBER;
      if (content != GS_CONTENT_TEXT)
        continue;

      GsWords words = gs_view_words (view, row, column);

      if (summary.n_texts++ == 0)
        summary.first_text = column;
      summary.n_traffic += gs_words_name_traffic (&words);
      summary.n_approaches += words.compass != GS_COMPASS_NONE;
      if (words.is_pure && !g_str_has_suffix (gs_view_text (view, row, column), ":"))
        summary.says |= words.says;
    }
  return summary;
}

GsRowSummary
gs_view_summarize_row (const GsView *view, guint row)
{
  return gs_view_summarize (view, row, (GsSpan){ 0, G_MAXUINT });
}

GsDateOrder
gs_sheets_find_date_order (const GPtrArray *sheets)
{
  for (guint i = 0; i < sheets->len; i++)
    for (guint row = 0; row < gs_cells_n_rows (sheets->pdata[i]); row++)
      for (guint column = 0; column < gs_cells_row_length (sheets->pdata[i], row); column++)
        {
          GsDateOrder order = gs_date_order_of (gs_cells_text (sheets->pdata[i], row, column));

          if (order != GS_DATE_ORDER_UNKNOWN)
            return order;
        }
  return GS_DATE_ORDER_UNKNOWN;
}

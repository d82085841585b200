/* Captions that name the class of the table above them. */
#include "formats/counts/layout/captions.h"

#include "model/value.h"

#include <glib/gi18n.h>

#define MAX_FOOTNOTE_ROWS 20

/* Names no class unless the row is a lone text that does. */
static GsTitles
read_caption (const GsView *view, guint row)
{
  GsRowSummary summary = gs_view_summarize_row (view, row);

  if (summary.n_texts != 1 || summary.n_numbers > 0 || gs_row_includes_heavy (view, row, &summary))
    return (GsTitles){ .name = NULL };
  return gs_titles_of_text (view, gs_view_text (view, row, summary.first_text));
}

/* The first row of text after the sheet's last numbers, or the number of rows. */
static guint
find_last_caption (const GsView *view)
{
  guint n_rows = gs_view_n_rows (view);
  guint found = n_rows;

  for (guint row = n_rows; row > 0 && n_rows - row < MAX_FOOTNOTE_ROWS; row--)
    {
      GsRowSummary summary = gs_view_summarize_row (view, row - 1);

      if (summary.n_numbers > 0)
        return found;
      if (summary.n_texts > 0)
        found = row - 1;
    }
  return n_rows;
}

GsCaptions
gs_captions_find (const GsView *view, guint row, gboolean has_class)
{
  if (view->is_transposed || row >= gs_view_n_rows (view))
    return GS_CAPTIONS_ABOVE;

  GsWords first = read_caption (view, row).words;
  GsWords last = read_caption (view, find_last_caption (view)).words;
  gboolean touches_above = gs_view_row_length (view, row - 1) > 0;
  gboolean touches_below = gs_view_row_length (view, row + 1) > 0;

  /* Only a class under the last table, which can be no title, gives the arrangement away. */
  if (first.classes == 0 || last.classes == 0 || first.classes == last.classes
      || ((first.classes | last.classes) & GS_CLASSES_MOTOR) == 0 || (touches_below && !touches_above))
    return GS_CAPTIONS_ABOVE;
  if (touches_above == touches_below)
    return has_class ? GS_CAPTIONS_ABOVE : GS_CAPTIONS_UNCLEAR;

  /* A class among other words may be a footnote's. */
  return has_class || MIN (first.class_rank, last.class_rank) < GS_RANK_PURE ? GS_CAPTIONS_UNCLEAR
                                                                             : GS_CAPTIONS_BELOW;
}

gboolean
gs_captions_apply (GsCaptions captions, const GsView *view, guint row, const char *file_name,
                   GsTitles *titles, GError **error)
{
  if (captions == GS_CAPTIONS_ABOVE)
    return TRUE;

  GsTitles caption = read_caption (view, row);

  if (captions == GS_CAPTIONS_BELOW)
    {
      titles->words.classes = caption.words.classes;
      titles->words.class_rank = caption.words.class_rank;
      titles->words.number = caption.words.number;
      titles->name = caption.name;
      return TRUE;
    }

  guint column = gs_view_summarize_row (view, row).first_text;
  g_autofree char *cell = gs_view_cell_name (view, row, column);

  g_set_error (
      error, GS_ERROR, GS_ERROR_INPUT,
      _ ("%s:%u: “%s” in cell %s may name the table above it or the one below, because a class also follows the last table. Put each class above its table."),
      file_name, gs_view_line (view, row, column), caption.name, cell);
  return FALSE;
}

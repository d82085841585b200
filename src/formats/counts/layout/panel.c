/* Parting tables that stand side by side, each with its own column of times. */
#include "formats/counts/layout/roles.h"
#include "formats/counts/layout/time-column.h"

#define CONSECUTIVE_SAMPLES 32

static GsSample
take_sample (GsSpan data)
{
  GsSample sample = { .n_rows = 0 };
  guint stride = (data.end - data.first) / (GS_MAX_SAMPLE_ROWS - CONSECUTIVE_SAMPLES) + 1;

  for (guint row = data.first; row < data.end && sample.n_rows < GS_MAX_SAMPLE_ROWS;
       row += sample.n_rows < CONSECUTIVE_SAMPLES ? 1 : stride)
    sample.rows[sample.n_rows++] = row;
  return sample;
}

static GsPanel *
panel_new (GsSpan columns)
{
  GsPanel *panel = g_new0 (GsPanel, 1);

  panel->columns = columns;
  panel->minute_column = panel->meridiem_column = panel->class_column = GS_NO_COLUMN;
  panel->date_column = panel->year_column = panel->month_column = panel->day_column = GS_NO_COLUMN;
  panel->site_columns = g_array_new (FALSE, FALSE, sizeof (guint));
  panel->label_columns = g_array_new (FALSE, FALSE, sizeof (guint));
  panel->count_columns = g_array_new (FALSE, FALSE, sizeof (guint));
  panel->sum_columns = g_array_new (FALSE, FALSE, sizeof (guint));
  return panel;
}

static void
panel_free (gpointer data)
{
  GsPanel *panel = data;

  g_array_unref (panel->headings);
  g_array_unref (panel->site_columns);
  g_array_unref (panel->label_columns);
  g_array_unref (panel->count_columns);
  g_array_unref (panel->sum_columns);
  g_free (panel);
}

/* The last column in `columns` that is headed by a movement or a sum, or GS_NO_COLUMN. */
static guint
last_movement_column (const GsView *view, const GsHeadingRows *heading_rows, GsSpan columns)
{
  guint last = GS_NO_COLUMN;

  for (guint column = columns.first; column < columns.end; column++)
    for (guint i = 0; i < heading_rows->n_rows; i++)
      {
        GsWords words = gs_view_words (view, heading_rows->rows[i], column);
        gboolean is_lowest = i == 0;

        if (words.turn != GS_WORD_TURN_NONE || (is_lowest && words.compass != GS_COMPASS_NONE)
            || (is_lowest && last + 1 == column && words.is_pure
                && (words.classes != 0 || gs_words_say (&words, GS_SAYS_SUM))))
          last = column;
      }
  return last;
}

static GArray *
find_time_candidates (const GsView *view, const GsHeadingRows *heading_rows, const GsSample *sample,
                      guint n_columns)
{
  GArray *candidates = g_array_new (FALSE, FALSE, sizeof (GsTimeCandidate));
  GsTimeCandidate candidate;

  for (guint column = 0; column < n_columns; column++)
    if (gs_time_column_judge (view, heading_rows, sample, column, &candidate))
      g_array_append_val (candidates, candidate);
  return candidates;
}

GPtrArray *
gs_panels_read (const GsView *view, const GsHeadingRows *heading_rows, GsSpan data)
{
  GPtrArray *panels = g_ptr_array_new_with_free_func (panel_free);
  GsSample sample = take_sample (data);
  guint n_columns = gs_view_row_length (view, data.first);

  for (guint i = 0; i < heading_rows->n_rows; i++)
    n_columns = MAX (n_columns, gs_view_row_length (view, heading_rows->rows[i]));

  g_autoptr (GArray) found = find_time_candidates (view, heading_rows, &sample, n_columns);
  const GsTimeCandidate *candidates = (const GsTimeCandidate *) (gpointer) found->data;
  guint last_movement = last_movement_column (view, heading_rows, (GsSpan){ 0, n_columns });
  guint first_column = 0;
  guint first = 0;

  /* A column of times with movements on both sides starts another table. */
  for (guint next = 1; next <= found->len; next++)
    {
      guint last = n_columns - 1;

      if (next < found->len)
        {
          GsSpan between = { candidates[next - 1].time.column + 1, candidates[next].time.column };

          last =
              last_movement > between.end ? last_movement_column (view, heading_rows, between) : GS_NO_COLUMN;
          if (last == GS_NO_COLUMN)
            continue;
        }

      GsPanel *panel = panel_new ((GsSpan){ first_column, last + 1 });
      guint time_column = candidates[first].time.column;

      gs_time_column_choose (candidates + first, next - first, panel);
      panel->headings = gs_headings_read (view, heading_rows, panel->columns,
                                          time_column > last_movement ? first_column : time_column + 1);
      gs_panel_assign_roles (view, &sample, panel);
      g_ptr_array_add (panels, panel);
      first_column = last + 1;
      first = next;
    }
  return panels;
}

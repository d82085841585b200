/* Finding the tables of counts in the sheets of a file. A table is heading rows over rows that have a
 * time, and ends at a row of mere text. Rows of times after such a title keep the heading above it. */
#include "formats/counts/layout/scan.h"

#include "formats/counts/layout/captions.h"
#include "formats/counts/layout/extract.h"
#include "formats/counts/layout/time-column.h"

#define MAX_ROWS_UNDER_HEADING 8
#define MAX_ROWS_TO_SECOND_TIME 200
#define MAX_COLUMNS_BEFORE_TIME 64

/* Text costs this many times as much to look at as a number. */
#define COST_OF_TEXT 4

typedef enum
{
  HEADINGS_KNOWN,
  HEADINGS_ANY, /* the last resort, which leaves it to the user to say what the columns are */
} Headings;

/* The table that a block continues if it has no class of its own and its times are later. */
typedef struct
{
  GsWords title;
  const char *key;
  const char *name;
  guint last_minute;
  GsRowTime first;
} Previous;

typedef struct
{
  GsCountRecords *records;
  GCancellable *cancellable;
  Headings headings;
  GsSiteTracker site;
  GsCountDate date;

  GsView view;
  GsTitles sheet;
  GsCaptions captions;
  GsHeadingRows heading_rows;
  GPtrArray *panels; /* of GsPanel, or NULL */
  GPtrArray *totals; /* of GsTotals, one for each panel */
  Previous previous;
} Scanner;

static gboolean
has_time_or_number (const GsView *view, guint row, guint column)
{
  GsClock clock;

  return gs_view_content (view, row, column, NULL) == GS_CONTENT_NUMBER
         || gs_view_clock (view, row, column, &clock);
}

static gboolean
has_clock (const GsView *view, guint row)
{
  GsClock clock;

  for (guint column = 0; column < MIN (gs_view_row_length (view, row), MAX_COLUMNS_BEFORE_TIME); column++)
    if (gs_view_clock (view, row, column, &clock))
      return TRUE;
  return FALSE;
}

/* A row of long form whose time stands further up and whose count is blank. */
static gboolean
continues_labels (const GsView *view, guint row, guint first_row, const GsRowSummary *summary)
{
  GsWords above = gs_view_words (view, first_row, summary->first_text);

  return summary->n_traffic > 0 && above.is_pure && gs_words_name_traffic (&above)
         && summary->n_texts <= gs_view_summarize_row (view, first_row).n_texts
         && *gs_view_text (view, row, 0) == '\0';
}

static guint
find_end (const GsView *view, guint first_row, guint time_column)
{
  guint row = first_row + 1;

  for (; row < gs_view_n_rows (view); row++)
    {
      GsClock clock;

      if (gs_view_row_length (view, row) == 0 || (time_column == 0 && has_time_or_number (view, row, 0)))
        continue;
      if (time_column > 0 && has_time_or_number (view, row, time_column)
          && (gs_view_row_length (view, row) > time_column + 1
              || gs_view_row_length (view, first_row) == time_column + 1))
        continue;

      GsRowSummary summary = gs_view_summarize_row (view, row);

      if (summary.n_texts == 0 || (view->is_transposed && gs_view_clock (view, row, time_column, &clock)))
        continue;
      if (summary.n_numbers == 0 ? !continues_labels (view, row, first_row, &summary)
                                 : gs_row_is_site_or_date (view, row))
        break;
    }
  return row;
}

/* The column of a time in `row` that has another time below it, or GS_NO_COLUMN. */
static guint
find_time (Scanner *self, guint row, const GsHeadingRows *heading_rows)
{
  const GsView *view = &self->view;
  GsSample sample = { .n_rows = 0 };
  GsTimeCandidate candidate;
  GsClock clock;

  for (guint next = row; next < gs_view_n_rows (view) && sample.n_rows < GS_MAX_SAMPLE_ROWS / 4
                         && next - row < MAX_ROWS_TO_SECOND_TIME;
       next++)
    if (gs_view_row_length (view, next) > 0)
      sample.rows[sample.n_rows++] = next;
  for (guint column = 0; column < MIN (gs_view_row_length (view, row), MAX_COLUMNS_BEFORE_TIME); column++)
    {
      if (!has_time_or_number (view, row, column))
        continue;
      self->records->work_left -= sample.n_rows;

      /* In long form, hundreds of rows may share a time that reads like any number. */
      if (gs_time_column_judge (view, heading_rows, &sample, column, &candidate)
              ? gs_time_column_read (view, candidate.time, row, &clock)
              : candidate.time.style == GS_NUMERIC_TIME_NONE && (candidate.says & GS_SAYS_TIME) != 0
                    && gs_view_content (view, row, column, NULL) == GS_CONTENT_NUMBER)
        return column;
    }
  return GS_NO_COLUMN;
}

/* The sheet's name gives the class unless a title is more exact. */
static void
combine_with_sheet (const Scanner *self, GsWords *title)
{
  const GsWords *sheet = &self->sheet.words;
  gboolean is_first = self->previous.key == NULL;
  gboolean title_is_wider = (sheet->classes & ~title->classes) == 0 || title->classes == GS_CLASSES_MOTOR
                            || title->class_rank < sheet->class_rank;

  if (sheet->classes != 0
      && (title->classes == 0 || (is_first && title_is_wider && sheet->classes != GS_CLASSES_MOTOR)))
    {
      title->classes = sheet->classes;
      title->class_rank = sheet->class_rank;
      title->number = sheet->number;
    }
  if (title->compass == GS_COMPASS_NONE)
    {
      title->compass = sheet->compass;
      title->sense = sheet->sense;
    }
  if (title->turn == GS_WORD_TURN_NONE)
    title->turn = sheet->turn;
  if (title->exit == GS_COMPASS_NONE)
    title->exit = sheet->exit;
  title->says |= sheet->says;
}

static void
name_table (Scanner *self, const GsTitles *titles, GsTableSource *source)
{
  const char *sheet = gs_cells_name (self->view.cells);
  g_autofree char *key = gs_view_cell_name (&self->view, source->data.first, source->panel->time.column);
  gboolean title_tells = titles->name != NULL && (*sheet == '\0' || self->previous.key != NULL);
  g_autofree char *name = g_strdup (title_tells ? titles->name : *sheet != '\0' ? sheet : key);

  source->key = g_string_chunk_insert (self->records->texts, key);
  source->name = g_string_chunk_insert (self->records->texts, g_strdelimit (name, "\r\n\t", ' '));
  self->records->n_tables++;
}

static GsRowTimes
read_times (const Scanner *self, const GsPanel *panel, GsSpan data, guint says)
{
  GsRowTimes times = gs_row_times_read (&self->view, panel, data, self->date, says);

  if (self->previous.key == NULL || self->previous.last_minute >= GS_MINUTES_PER_DAY
      || !gs_row_times_hide_afternoon (&times, &self->previous.first))
    return times;
  g_array_unref (times.rows);
  return gs_row_times_read (&self->view, panel, data, self->date, says | GS_SAYS_PM);
}

static gboolean
read_table (Scanner *self, guint index, GsSpan above, GsSpan data, GError **error)
{
  const GsPanel *panel = self->panels->pdata[index];
  GsTitles titles = gs_titles_read (&self->view, panel, &self->heading_rows, above, &self->site);

  if (self->previous.key == NULL && self->panels->len == 1)
    self->captions = gs_captions_find (&self->view, data.end, titles.words.classes != 0);
  if (!gs_captions_apply (self->captions, &self->view, data.end, self->records->name, &titles, error))
    return FALSE;

  gboolean has_class = titles.words.classes != 0;

  combine_with_sheet (self, &titles.words);
  if (titles.date.julian != 0)
    self->date = titles.date;

  GsRowTimes times = read_times (self, panel, data, titles.words.says);
  g_autoptr (GArray) rows = times.rows;
  GsTableSource source = { .view = &self->view,
                           .panel = panel,
                           .data = data,
                           .times = &times,
                           .title = titles.words,
                           .site = self->site.name != NULL ? self->site.name : "",
                           .totals = self->totals->pdata[index] };

  if (!gs_count_records_spend (self->records, data.end - data.first, error))
    return FALSE;
  if (rows->len == 0 || panel->count_columns->len == 0)
    return TRUE;

  gboolean is_later =
      self->previous.key != NULL && g_array_index (rows, GsRowTime, 0).minute > self->previous.last_minute;

  if (is_later && !has_class && self->panels->len == 1)
    {
      source.title.classes = self->previous.title.classes;
      source.title.class_rank = self->previous.title.class_rank;
      source.title.number = self->previous.title.number;
      source.key = self->previous.key;
      source.name = self->previous.name;
      if (source.title.compass == GS_COMPASS_NONE)
        gs_words_merge (&source.title, &(GsWords){ .compass = self->previous.title.compass,
                                                   .sense = self->previous.title.sense,
                                                   .compass_rank = 1 });
    }
  else
    name_table (self, &titles, &source);

  /* An extract of the peak hour comes between a table and its continuation. */
  if (self->previous.key == NULL || is_later || has_class || !gs_words_say (&titles.words, GS_SAYS_PEAK))
    self->previous = (Previous){ source.title, source.key, source.name,
                                 g_array_index (rows, GsRowTime, rows->len - 1).minute,
                                 g_array_index (rows, GsRowTime, 0) };
  return gs_extract_table (self->records, &source, self->cancellable, error);
}

static void
forget_heading (Scanner *self)
{
  g_clear_pointer (&self->totals, g_ptr_array_unref);
  g_clear_pointer (&self->panels, g_ptr_array_unref);
}

/* Where `row` starts a table under a new heading, makes that heading the current one and returns the end. */
static guint
start_under_heading (Scanner *self, GsSpan above, gsize width)
{
  GsHeadingRows heading_rows = gs_heading_rows_find (&self->view, above);

  /* Beside other tables, a single row is their summary. */
  heading_rows.may_head_one_row = self->headings == HEADINGS_ANY && heading_rows.n_rows > 0
                                  && !self->view.is_transposed
                                  && gs_view_summarize_row (&self->view, heading_rows.rows[0]).n_traffic >= 2;

  guint time_column = heading_rows.n_rows > 0 ? find_time (self, above.end, &heading_rows) : GS_NO_COLUMN;

  self->records->work_left -= (gssize) (width * COST_OF_TEXT * MAX (heading_rows.n_rows, 1));
  if (time_column == GS_NO_COLUMN)
    return 0;

  GsSpan data = { above.end, find_end (&self->view, above.end, time_column) };

  forget_heading (self);
  self->heading_rows = heading_rows;
  self->panels = gs_panels_read (&self->view, &heading_rows, data);
  self->totals = g_ptr_array_new_with_free_func ((GDestroyNotify) gs_totals_free);
  for (guint i = 0; i < self->panels->len; i++)
    g_ptr_array_add (self->totals, gs_totals_new (&self->view, self->panels->pdata[i]));
  self->records->work_left -= (gssize) (width * MIN (data.end - data.first, GS_MAX_SAMPLE_ROWS) / COST_OF_TEXT
                                        + data.end - data.first);
  if (self->panels->len > 0)
    return data.end;
  forget_heading (self);
  return 0;
}

static guint
start_under_title (const Scanner *self, guint row)
{
  const GsPanel *panel = self->panels != NULL ? self->panels->pdata[0] : NULL;
  GsClock clock;

  if (panel == NULL || !gs_time_column_read (&self->view, panel->time, row, &clock))
    return 0;
  return find_end (&self->view, row, panel->time.column);
}

static gboolean
scan_view (Scanner *self, GError **error)
{
  guint first_free_row = 0;
  guint rows_left = 0; /* in which the table under the last heading may still start */
  gsize width = 0;

  for (guint row = 0; row < gs_view_n_rows (&self->view); row++)
    {
      guint length = gs_view_row_length (&self->view, row);

      if (length == 0)
        continue;
      if (!gs_count_records_spend (self->records, (gsize) length * COST_OF_TEXT, error)
          || g_cancellable_set_error_if_cancelled (self->cancellable, error))
        return FALSE;

      GsRowSummary summary = gs_view_summarize_row (&self->view, row);
      GsSpan above = { first_free_row, row };
      guint end = 0;

      width = MAX (width, length);
      if (self->previous.key != NULL && self->previous.title.classes == 0
          && gs_row_includes_heavy (&self->view, row, &summary))
        {
          gs_count_records_name_class (self->records, self->previous.key, GS_CLASSES_MOTOR);
          self->previous.title.classes = GS_CLASSES_MOTOR;
        }

      /* A row of long form is one even where its count is blank or damaged. */
      if (summary.n_numbers > 0 || (summary.n_traffic > 0 && has_clock (&self->view, row)))
        end = rows_left > 0 ? start_under_heading (self, above, width) : start_under_title (self, row);
      for (guint i = 0; end > 0 && i < self->panels->len; i++)
        if (!read_table (self, i, above, (GsSpan){ row, end }, error))
          return FALSE;
      if (end > 0)
        {
          first_free_row = end;
          row = end - 1;
          width = rows_left = 0;
        }
      else if (gs_row_is_heading (&summary)
               || (self->headings == HEADINGS_ANY && (summary.says & GS_SAYS_TIME) != 0))
        {
          forget_heading (self);
          rows_left = MAX_ROWS_UNDER_HEADING;
        }
      else if (rows_left > 0 && summary.n_numbers > 0)
        rows_left--;
    }
  return TRUE;
}

static gboolean
scan_sheet (Scanner *self, const GsCells *cells, GError **error)
{
  gboolean may_transpose =
      (gsize) gs_cells_n_rows (cells) * gs_cells_n_columns (cells) <= GS_CELLS_MAX_CELLS / COST_OF_TEXT;
  guint n_blocks = self->records->blocks->len;
  gboolean succeeded = TRUE;

  self->view.cells = cells;
  self->sheet = gs_titles_of_sheet (&self->view, &self->site);
  if (self->sheet.date.julian != 0)
    self->date = self->sheet.date;
  for (int transposed = 0; transposed <= may_transpose && succeeded && self->records->blocks->len == n_blocks;
       transposed++)
    {
      self->view.is_transposed = transposed;
      self->previous = (Previous){ .key = NULL };
      self->captions = GS_CAPTIONS_ABOVE;
      succeeded = scan_view (self, error);
      forget_heading (self);
    }
  return succeeded;
}

gboolean
gs_scan_sheets (GsCountRecords *records, GCancellable *cancellable, GError **error)
{
  GsDateOrder date_order = gs_sheets_find_date_order (records->sheets);
  gboolean succeeded = TRUE;

  for (Headings headings = HEADINGS_KNOWN; headings <= HEADINGS_ANY && succeeded && records->blocks->len == 0;
       headings++)
    {
      Scanner self = {
        .records = records, .cancellable = cancellable, .headings = headings, .view.date_order = date_order
      };

      gs_site_tracker_init (&self.site);
      for (guint i = 0; i < records->sheets->len && succeeded; i++)
        succeeded = scan_sheet (&self, records->sheets->pdata[i], error);
      gs_site_tracker_clear (&self.site);
    }
  gs_count_records_merge_days (records);
  return succeeded;
}

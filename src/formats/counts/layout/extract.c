/* Taking the numbers out of one table. */
#include "formats/counts/layout/extract.h"

#include "formats/counts/layout/alignment.h"
#include "model/value.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define SUM_ROW G_MAXUINT
#define MAX_NAME_CHARACTERS 120
#define ROWS_BETWEEN_CHECKS 1024

typedef struct
{
  GsCountRecords *records;
  const GsTableSource *source;
  GsBlock *block;
  gboolean columns_name_approaches;
  gboolean columns_name_turns;
  const char **labels;      /* for each label column; a blank cell repeats the one above */
  GString *key;             /* scratch */
  GHashTable *first_series; /* by the labels of a row, joined */
  double *counts;           /* of the row at hand, for each count column */
  GsContent *contents;
  GsDay *day;
  const GsRowTime *day_time; /* the row that found `day` */
} Extractor;

static void
append_name (GString *name, const char *separator, const char *text)
{
  const char *end = text;

  for (guint i = 0; i < MAX_NAME_CHARACTERS && *end != '\0'; i++)
    end = g_utf8_next_char (end);
  if (*text != '\0' && name->len > 0)
    g_string_append (name, separator);
  g_string_append_len (name, text, end - text);
  g_strdelimit (name->str, "\r\n\t", ' ');
}

/* A column's class beats the title's, except that the "Peds" columns of a table of bicycles on the
 * crosswalk hold bicycles. */
static void
apply_title (const Extractor *self, GsSeries *series)
{
  const GsWords *title = &self->source->title;
  GsWords *words = &series->words;
  gboolean is_on_foot = (words->classes & (GS_CLASS_PEDESTRIAN | GS_CLASS_CROSSWALK)) != 0;

  if (!self->columns_name_approaches && words->compass == GS_COMPASS_NONE)
    {
      words->compass = title->compass;
      words->sense = title->sense;
    }
  if (!self->columns_name_turns && words->turn == GS_WORD_TURN_NONE)
    words->turn = title->turn;
  if (!self->columns_name_turns && words->exit == GS_COMPASS_NONE)
    words->exit = title->exit;
  if (words->classes == 0 && title->classes != 0 && !series->has_class_label)
    {
      /* The numbers in "Cars, 2-axle and 3-axle trucks" must not make it a part to be added. */
      gboolean is_combined =
          (title->classes & GS_CLASSES_LIGHT) != 0 && (title->classes & GS_CLASSES_HEAVY) != 0;

      words->classes = title->classes;
      words->number = words->number * 31 + (is_combined ? 0 : title->number);
      series->has_doubtful_class = title->class_rank < GS_RANK_PURE;
    }
  else if (is_on_foot && title->classes == (GS_CLASS_BICYCLE | GS_CLASS_CROSSWALK))
    words->classes = title->classes;
  else if (words->classes == 0 && gs_words_say (words, GS_SAYS_SUM) && !series->has_class_label)
    words->classes = GS_CLASSES_MOTOR;
}

/* FALSE for a row of sums. */
static gboolean
read_labels (const Extractor *self, GsSeries *row, GString *text)
{
  const GsPanel *panel = self->source->panel;

  for (guint i = 0; i < panel->label_columns->len; i++)
    {
      guint column = g_array_index (panel->label_columns, guint, i);
      GsWords words = gs_panel_read_label (panel, column, self->labels[i]);
      gboolean is_sum = gs_words_say (&words, GS_SAYS_SUM) && words.turn == GS_WORD_TURN_NONE;

      if ((is_sum && column != panel->class_column && words.classes == 0)
          || gs_words_say (&words, GS_SAYS_NO_COUNT))
        return FALSE;
      if (column == panel->class_column)
        {
          words = (GsWords){ .classes = is_sum && words.classes == 0 ? GS_CLASSES_MOTOR : words.classes,
                             .class_rank = GS_RANK_PURE * (is_sum || words.classes != 0),
                             .number = words.number };
          row->table_key = row->table_name = self->labels[i];
          row->has_class_label = TRUE;
        }
      else
        append_name (text, " ", self->labels[i]);
      words.says = 0;
      gs_words_merge (&row->words, &words);
    }
  return TRUE;
}

/* Adds a series for each count column, and returns the index of the first. */
static guint
add_series (Extractor *self)
{
  const GsPanel *panel = self->source->panel;
  GsSeries row = { .block = self->block, .table_key = self->source->key, .table_name = self->source->name };
  g_autoptr (GString) text = g_string_new ("");
  guint first = self->records->series->len;

  if (!read_labels (self, &row, text))
    return SUM_ROW;
  for (guint i = 0; i < panel->count_columns->len; i++)
    {
      GsSeries series = row;
      gsize labels_length = text->len;

      series.column = g_array_index (panel->count_columns, guint, i);
      series.needs_turn_label = panel->labels_movements && !self->columns_name_turns;

      const GsHeading *heading = gs_panel_heading (panel, series.column);

      if (heading->has_own)
        {
          series.words = heading->words;
          gs_words_merge (&series.words, &row.words);
        }
      apply_title (self, &series);
      if (text->len == 0 || panel->count_columns->len > 1)
        append_name (text, " ", heading->text);
      series.heading = g_string_chunk_insert_const (self->records->texts, text->str);
      g_string_truncate (text, labels_length);
      g_array_append_val (self->records->series, series);
    }
  return first;
}

static guint
find_series (Extractor *self, guint row)
{
  const GArray *columns = self->source->panel->label_columns;
  gboolean is_new_group = FALSE;
  gpointer first = NULL;

  g_string_truncate (self->key, 0);
  for (guint i = 0; i < columns->len; i++)
    {
      const char *text = gs_view_text (self->source->view, row, g_array_index (columns, guint, i));

      /* Labels are left out only from the left, as in a pivot table. */
      is_new_group |= *text != '\0';
      if (is_new_group)
        self->labels[i] = text;
      g_string_append (self->key, self->labels[i]);
      g_string_append_c (self->key, '\n');
    }
  if (!g_hash_table_lookup_extended (self->first_series, self->key->str, NULL, &first))
    {
      first = GUINT_TO_POINTER (add_series (self));
      g_hash_table_insert (self->first_series, g_strdup (self->key->str), first);
    }
  return GPOINTER_TO_UINT (first);
}

static GsDay *
find_day (Extractor *self, const GsRowTime *time)
{
  const GArray *columns = self->source->panel->site_columns;

  if (self->day != NULL && time->site_row == self->day_time->site_row
      && time->date.julian == self->day_time->date.julian)
    return self->day;
  g_string_truncate (self->key, 0);
  for (guint i = 0; i < columns->len; i++)
    append_name (self->key, " · ",
                 gs_view_text (self->source->view, time->site_row, g_array_index (columns, guint, i)));
  if (self->key->len == 0)
    append_name (self->key, "", self->source->site);
  self->day = gs_count_records_day (self->records, self->key->str, time->date);
  self->day_time = time;
  return self->day;
}

static gboolean
counts_vehicles (const GsSeries *series)
{
  return (series->words.classes == 0 || (series->words.classes & GS_CLASSES_MOTOR) != 0)
         && (series->words.turn != GS_WORD_TURN_NONE || series->words.exit != GS_COMPASS_NONE);
}

/* Whether the row was counted. One whose turns are all blank is a gap, whatever stands beside them. */
static gboolean
read_counts (Extractor *self, guint row, const GsSeries *series)
{
  gboolean has_vehicle_columns = FALSE;
  gboolean has_vehicles = FALSE;
  gboolean has_numbers = FALSE;

  for (guint i = 0; i < self->source->panel->count_columns->len; i++)
    {
      self->counts[i] = 0;
      self->contents[i] = gs_view_content (self->source->view, row, series[i].column, &self->counts[i]);
      has_numbers |= self->contents[i] == GS_CONTENT_NUMBER;
      has_vehicle_columns |= counts_vehicles (&series[i]);
      has_vehicles |= counts_vehicles (&series[i]) && self->contents[i] == GS_CONTENT_NUMBER;
    }
  return has_vehicle_columns ? has_vehicles : has_numbers;
}

/* The row has a time, but a cell before its counts says "Total", or "Peak" where other rows say nothing. */
static gboolean
is_labeled_sum (const Extractor *self, const GsRowTime *time)
{
  const GsTableSource *source = self->source;

  for (guint column = source->panel->columns.first;
       column < g_array_index (source->panel->count_columns, guint, 0); column++)
    {
      const char *text = gs_view_text (source->view, time->row, column);
      gboolean is_set_apart =
          g_ascii_isalpha (*text) && *gs_view_text (source->view, source->data.first, column) == '\0';

      if (column == source->panel->class_column || (!is_set_apart && strcasestr (text, "total") == NULL))
        continue;

      GsWords words = gs_words_read (text);
      gboolean repeats_time = gs_words_say (&words, GS_SAYS_PEAK) && time->is_repeated;

      if (words.is_pure && words.turn == GS_WORD_TURN_NONE
          && (gs_words_say (&words, GS_SAYS_SUM) || repeats_time))
        return TRUE;
    }
  return FALSE;
}

static void
extract_row (Extractor *self, const GsRowTime *time)
{
  const GsPanel *panel = self->source->panel;
  guint first = find_series (self, time->row);

  if (first == SUM_ROW || is_labeled_sum (self, time))
    return;

  GsDay *day = find_day (self, time);
  GsSeries *series = &g_array_index (self->records->series, GsSeries, first);
  gboolean is_counted = read_counts (self, time->row, series);

  for (guint i = 0; i < panel->count_columns->len; i++)
    {
      const GsHeading *heading = gs_panel_heading (panel, series[i].column);
      gboolean is_blank = self->contents[i] == GS_CONTENT_BLANK;
      GsRecord record = { first + i, time->row,
                          self->contents[i] == GS_CONTENT_TEXT ? NAN : (float) self->counts[i], time->minute,
                          time->length_min };
      GsDay *own_day = day;

      if (self->block->is_long_form ? is_blank : !is_counted && self->contents[i] != GS_CONTENT_NUMBER)
        continue;
      if (heading->site != NULL || heading->date.julian != 0)
        own_day = gs_count_records_day (self->records, heading->site != NULL ? heading->site : day->site,
                                        heading->date.julian != 0 ? heading->date : day->date);
      series[i].has_numbers |= self->contents[i] == GS_CONTENT_NUMBER;
      series[i].has_traffic |= self->counts[i] != 0;
      g_array_append_val (own_day->records, record);
    }
  if (is_counted && time->length_min <= g_array_index (self->source->times->rows, GsRowTime, 0).length_min)
    gs_totals_check_row (self->source->totals, time->row, self->counts, self->block, day->warnings);
}

static void
warn_of_times (Extractor *self)
{
  const GsTableSource *source = self->source;
  const GsRowTimes *times = source->times;
  const GsRowTime *first = &g_array_index (times->rows, GsRowTime, 0);
  const GsRowTime *last = &g_array_index (times->rows, GsRowTime, times->rows->len - 1);
  GPtrArray *warnings = find_day (self, first)->warnings;
  g_autofree char *cell = gs_view_cell_name (source->view, first->row, source->panel->time.column);

  if (times->moved_to_pm)
    gs_remarks_add (
        warnings, _ ("The times from cell %s on have no AM or PM. They were read as running from %s to %s."),
        cell, gs_clock_format (first->minute).text, gs_clock_format (last->minute).text);
  if (times->is_utc)
    gs_remarks_add (
        warnings,
        _ ("The times from cell %s on are in UTC and the file gives no local time, so the periods may be misnamed."),
        cell);
  if (times->untimed_row != G_MAXUINT)
    {
      g_autofree char *place =
          gs_view_cell_name (source->view, times->untimed_row, source->panel->time.column);

      gs_remarks_add (warnings,
                      _ ("The rows from cell %s on have counts but no time, so they were left out."), place);
    }
  if (times->unreadable_row != G_MAXUINT)
    {
      g_autofree char *place =
          gs_view_cell_name (source->view, times->unreadable_row, source->panel->time.column);

      gs_remarks_add (warnings, _ ("“%s” in cell %s is not a time, so its counts were left out."),
                      gs_view_text (source->view, times->unreadable_row, source->panel->time.column), place);
    }
}

static gboolean
extract_rows (Extractor *self, GCancellable *cancellable, GError **error)
{
  const GsTableSource *source = self->source;
  const GArray *times = source->times->rows;
  guint next = 0;

  for (guint row = source->data.first; row < source->data.end; row++)
    {
      if (next < times->len && g_array_index (times, GsRowTime, next).row == row)
        extract_row (self, &g_array_index (times, GsRowTime, next++));
      else if (gs_view_row_length (source->view, row) == 0)
        continue;
      else if (self->day != NULL)
        gs_totals_check_sum_row (source->totals, row, self->day->warnings);
      if (!gs_count_records_spend (self->records,
                                   source->panel->count_columns->len + source->panel->sum_columns->len, error)
          || (row % ROWS_BETWEEN_CHECKS == 0 && g_cancellable_set_error_if_cancelled (cancellable, error)))
        return FALSE;
    }
  warn_of_times (self);
  return TRUE;
}

gboolean
gs_extract_table (GsCountRecords *records, const GsTableSource *source, GCancellable *cancellable,
                  GError **error)
{
  const GsPanel *panel = source->panel;
  g_autofree const char **labels = g_new (const char *, panel->label_columns->len + 1);
  g_autofree double *counts = g_new0 (double, panel->count_columns->len);
  g_autofree GsContent *contents = g_new0 (GsContent, panel->count_columns->len);
  g_autoptr (GString) key = g_string_new ("");
  g_autoptr (GHashTable) first_series = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Extractor self = { .records = records,
                     .source = source,
                     .block = g_new (GsBlock, 1),
                     .labels = labels,
                     .key = key,
                     .first_series = first_series,
                     .counts = counts,
                     .contents = contents };

  *self.block =
      (GsBlock){ .view = *source->view,
                 .name = source->name,
                 .says = source->title.says
                         | (gs_panel_heading (panel, panel->time.column)->own.says & GS_SAYS_RATE),
                 .is_long_form = panel->labels_movements,
                 .has_labels = panel->label_columns->len > 0,
                 .times_are_ends = panel->times_are_ends || gs_words_say (&source->title, GS_SAYS_END) };
  g_ptr_array_add (records->blocks, self.block);
  for (guint i = 0; i < panel->label_columns->len; i++)
    labels[i] = "";
  for (guint i = 0; i < panel->count_columns->len; i++)
    {
      const GsWords *words = &gs_panel_heading (panel, g_array_index (panel->count_columns, guint, i))->words;

      self.columns_name_approaches |= words->compass != GS_COMPASS_NONE;
      self.columns_name_turns |= words->turn != GS_WORD_TURN_NONE;
    }
  return gs_check_alignment (records, source, error) && extract_rows (&self, cancellable, error);
}

/* The rows that head a table, and what they say about each column. */
#include "formats/counts/layout/headings.h"

#define MAX_ROWS_SEARCHED 200
#define MAX_TEXTS_SEARCHED 16
#define MAX_LABEL_CHARACTERS 60
#define NO_COLUMN G_MAXUINT

typedef struct
{
  const GsView *view;
  const GsHeadingRows *rows;
  GsSpan columns;
  guint first_extending;
  guint *sources;     /* for each column, the one whose cell heads it in the row at hand */
  gboolean *is_start; /* for each column, whether a heading further up starts there */
} Reader;

gboolean
gs_row_is_heading (const GsRowSummary *summary)
{
  gboolean names_time = (summary->says & (GS_SAYS_TIME | GS_SAYS_START | GS_SAYS_END | GS_SAYS_HOUR)) != 0;
  gboolean names_key = (summary->says & (GS_SAYS_TURN | GS_SAYS_DIRECTION | GS_SAYS_LEG)) != 0;

  return summary->n_numbers < summary->n_texts && summary->n_texts >= 2
         && (summary->n_traffic >= 2 || (names_time && (names_key || summary->n_traffic == 1)));
}

gboolean
gs_heading_rows_contain (const GsHeadingRows *rows, guint row)
{
  for (guint i = 0; i < rows->n_rows; i++)
    if (rows->rows[i] == row)
      return TRUE;
  return FALSE;
}

/* "Pedestrians" alone in its row, over some columns to the right of the turns, is no title. */
static gboolean
heads_crosswalks (const GsView *view, const GsHeadingRows *rows, guint row, guint column)
{
  GsWords words = gs_view_words (view, row, column);
  gboolean has_turns = FALSE;

  if (rows->n_rows == 0 || words.classes == 0 || (words.classes & GS_CLASSES_MOTOR) != 0)
    return FALSE;
  for (guint left = 0; left < column && !has_turns; left++)
    has_turns = gs_view_words (view, rows->rows[0], left).turn != GS_WORD_TURN_NONE;
  return has_turns && gs_view_words (view, rows->rows[0], column).turn == GS_WORD_TURN_NONE;
}

/* "Comment: NB lane closed" and its kin. */
static gboolean
is_key_and_value (const GsView *view, guint row, const GsRowSummary *summary)
{
  GsWords key = gs_view_words (view, row, summary->first_text);

  if (summary->n_traffic >= 3 || gs_words_name_traffic (&key))
    return FALSE;
  if (gs_words_say (&key, GS_SAYS_LEG | GS_SAYS_DIRECTION | GS_SAYS_TURN) && summary->n_traffic == 2)
    return FALSE;
  if (g_str_has_suffix (gs_view_text (view, row, summary->first_text), ":"))
    return TRUE;
  return !view->is_transposed && summary->n_texts + summary->n_numbers == 2 && key.is_pure
         && !gs_words_say (&key, GS_SAYS_TRAVEL | GS_SAYS_LEG);
}

GsHeadingRows
gs_heading_rows_find (const GsView *view, GsSpan above)
{
  GsHeadingRows found = { .n_rows = 0 };
  gboolean has_approaches = FALSE;
  guint n_searched = 0;

  for (guint row = above.end; row > above.first && above.end - row < MAX_ROWS_SEARCHED;)
    {
      GsRowSummary summary = gs_view_summarize_row (view, --row);
      gboolean is_numeric = summary.n_numbers >= summary.n_texts && summary.n_traffic < 2;
      gboolean is_single = summary.n_texts + summary.n_numbers == 1;

      if (summary.n_texts + summary.n_numbers == 0 || (is_single && found.n_rows == 0))
        {
          if (has_approaches)
            break;
          continue;
        }
      if (++n_searched > MAX_TEXTS_SEARCHED || found.n_rows == GS_MAX_HEADING_ROWS)
        break;
      if (found.n_rows > 0 && summary.n_texts > 0 && !view->is_transposed
          && is_key_and_value (view, row, &summary))
        break;
      if (is_single ? heads_crosswalks (view, &found, row, summary.first_text)
                    : !is_numeric || (view->is_transposed && (summary.says & GS_SAYS_SITE) != 0))
        found.rows[found.n_rows++] = row;
      if (has_approaches && summary.n_traffic < 2 && !view->is_transposed
          && !(is_numeric && found.n_rows == 1))
        break;
      has_approaches |= summary.n_approaches >= 2;
    }
  return found;
}

static gboolean
is_blank (const Reader *self, guint row, guint column)
{
  return *gs_view_text (self->view, row, column) == '\0';
}

static guint
extension_end (const Reader *self, guint row, guint column, gboolean is_lowest)
{
  guint merge_end = self->view->is_transposed ? column : gs_cells_merge_end (self->view->cells, row, column);

  if (column < self->first_extending || is_lowest)
    return column + 1;
  return merge_end > column ? merge_end + 1 : self->columns.end;
}

static void
extend_rightward (Reader *self, guint row, gboolean is_lowest)
{
  guint source = NO_COLUMN;
  guint end = 0;

  for (guint column = self->columns.first; column < self->columns.end; column++)
    {
      guint index = column - self->columns.first;

      if (!is_blank (self, row, column))
        {
          source = column;
          end = extension_end (self, row, column, is_lowest);
        }
      else if (column >= end || self->is_start[index])
        source = NO_COLUMN;
      self->sources[index] = source;
    }
}

/* Where the lowest row's labels begin to repeat: L T R | L T R. */
static guint
group_end (const Reader *self, guint first)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  guint column = first;

  for (; column < self->columns.end; column++)
    {
      const char *label = gs_view_text (self->view, self->rows->rows[0], column);

      if (*label != '\0' && !g_hash_table_add (seen, (gpointer) label))
        break;
    }
  return column;
}

/* The one cell of the row that stands over `group`, or NO_COLUMN. Sums have headings of their own. */
static guint
sole_cell (const Reader *self, guint row, GsSpan group)
{
  guint found = NO_COLUMN;

  for (guint column = group.first; column < group.end; column++)
    {
      GsWords words = gs_view_words (self->view, row, column);

      if (is_blank (self, row, column) || (found != NO_COLUMN && words.compass == GS_COMPASS_NONE))
        continue;
      if (found != NO_COLUMN)
        return NO_COLUMN;
      found = column;
    }
  return found;
}

/* A heading typed over the middle of its columns must not extend to the right, into the next approach.
 * Where the columns fall into no clear groups, such headings head nothing. */
static void
recenter (Reader *self, guint row)
{
  guint first = self->first_extending;
  guint first_turn = first;

  while (first_turn < self->columns.end
         && gs_view_words (self->view, self->rows->rows[0], first_turn).turn == GS_WORD_TURN_NONE)
    first_turn++;
  if (first_turn == self->columns.end || self->sources[first_turn - self->columns.first] != NO_COLUMN
      || gs_view_summarize (self->view, row, (GsSpan){ first, self->columns.end }).n_approaches < 2)
    return;
  for (GsSpan group = { first, first }; group.end < self->columns.end;)
    {
      group = (GsSpan){ group.end, group_end (self, group.end) };

      guint source = sole_cell (self, row, group);

      for (guint column = group.first; column < group.end; column++)
        if (source == NO_COLUMN || is_blank (self, row, column))
          self->sources[column - self->columns.first] = source;
    }
}

static GsWords
read_row_label (const Reader *self, guint row)
{
  for (guint column = self->first_extending; column > self->columns.first; column--)
    if (!is_blank (self, row, column - 1))
      return gs_view_words (self->view, row, column - 1);
  return (GsWords){ 0 };
}

static gboolean
is_turn_letter (const Reader *self, guint row, guint column)
{
  GsWords words = gs_view_words (self->view, row, column);

  return words.turn != GS_WORD_TURN_NONE && words.compass == GS_COMPASS_NONE;
}

static GsWords
read_cell (const Reader *self, guint row, guint column, const GsWords *label)
{
  const char *text = gs_view_text (self->view, row, column);
  GsWords words = gs_words_read (text);

  /* Between L and R, S is straight on and no compass point. */
  if ((g_ascii_strcasecmp (text, "s") == 0 || g_ascii_strcasecmp (text, "st") == 0)
      && (is_turn_letter (self, row, column - 1) || is_turn_letter (self, row, column + 1)))
    return gs_words_read ("through");
  if (column >= self->first_extending)
    gs_words_qualify (&words, label);

  /* Above the turns and beside unknown words, "Station" or "Van" is part of a name. */
  if (!words.is_pure && row != self->rows->rows[0])
    {
      words.says &= GS_SAYS_SUM | GS_SAYS_HOUR | GS_SAYS_STREET
                    | (words.compass == GS_COMPASS_NONE ? GS_SAYS_NO_COUNT : 0);
      if (words.class_rank < GS_RANK_PURE)
        words.classes = words.class_rank = 0;
    }
  return words;
}

static void
append_text (GsHeading *heading, const char *text)
{
  g_autofree char *start = g_utf8_substring (text, 0, MIN (g_utf8_strlen (text, 400), MAX_LABEL_CHARACTERS));
  g_autofree char *before = heading->text;

  heading->text = g_strconcat (before, *before != '\0' ? " " : "", g_strdelimit (start, "\r\n\t", ' '), NULL);
}

static void
read_place_or_day (const Reader *self, guint row, guint source, const GsWords *label, GsHeading *heading)
{
  const char *text = gs_view_text (self->view, row, source);
  GsCountDate date = { 0, 0 };

  if (!self->view->is_transposed || !label->is_pure || source < self->first_extending)
    return;
  if (gs_words_say (label, GS_SAYS_DATE | GS_SAYS_DAY) && gs_date_find (text, self->view->date_order, &date))
    heading->date = date;
  else if (gs_words_say (label, GS_SAYS_SITE) && heading->site == NULL)
    heading->site = text;
}

/* "EB" as the last word under "North leg" is the way that people cross it, whatever names their class. */
static gboolean
crosses_leg (const GsWords *lowest, const GsWords *above)
{
  GsDirection walk = GS_EB;
  GsDirection approach = GS_EB;

  return lowest->sense == GS_SENSE_TRAVEL && above->sense == GS_SENSE_LEG && lowest->turn == GS_WORD_TURN_NONE
         && above->turn == GS_WORD_TURN_NONE && above->exit == GS_COMPASS_NONE
         && gs_words_direction (lowest, GS_SENSE_BARE, &walk)
         && gs_words_direction (above, GS_SENSE_BARE, &approach) && walk != approach
         && walk != gs_opposite (approach);
}

static void
add_row (Reader *self, guint row, GArray *headings)
{
  GsWords label = read_row_label (self, row);
  GsWords words = { 0 };
  guint read_source = NO_COLUMN;

  extend_rightward (self, row, row == self->rows->rows[0]);
  if (row != self->rows->rows[0])
    recenter (self, row);
  for (guint index = 0; index < headings->len; index++)
    {
      GsHeading *heading = &g_array_index (headings, GsHeading, index);
      guint source = self->sources[index];

      if (source == NO_COLUMN)
        continue;
      if (source != read_source)
        {
          words = read_cell (self, row, source, &label);
          self->is_start[index] |=
              words.is_pure && (gs_words_name_traffic (&words) || gs_words_say (&words, GS_SAYS_SUM));
          read_source = source;
        }
      read_place_or_day (self, row, source, &label, heading);

      /* Rows come from the top, and the lower of two headings is the more exact. */
      GsWords merged = words;

      if (row == self->rows->rows[0] && crosses_leg (&words, &heading->words))
        merged.classes |= merged.classes == 0 ? GS_CLASS_CROSSWALK : 0;
      gs_words_merge (&merged, &heading->words);
      if (!gs_words_say (&merged, GS_SAYS_EXIT | GS_SAYS_SUM))
        gs_words_qualify (&merged, &merged); /* "North" over "Bound" */
      heading->words = merged;
      append_text (heading, gs_view_text (self->view, row, source));
      if (source == self->columns.first + index)
        {
          merged = words;
          gs_words_merge (&merged, &heading->own);
          heading->own = merged;
          heading->has_own = TRUE;
        }
    }
}

static gboolean
is_lone_crosswalk (const GsHeading *heading)
{
  return heading->words.compass == GS_COMPASS_NONE && heading->words.turn == GS_WORD_TURN_NONE
         && (heading->words.classes & (GS_CLASS_PEDESTRIAN | GS_CLASS_BICYCLE)) != 0;
}

/* In "Peds, SB Right, SB Thru, Peds, WB Right", each Peds belongs to the approach beside it. */
static void
adopt_lone_crosswalks (GArray *headings)
{
  GsHeading *items = (GsHeading *) (gpointer) headings->data;
  guint n_between = 0;
  guint first = 0;

  while (first < headings->len && items[first].words.compass == GS_COMPASS_NONE
         && !is_lone_crosswalk (&items[first]))
    first++;
  for (guint i = first + 1; i + 1 < headings->len; i++)
    n_between += is_lone_crosswalk (&items[i]) && items[i + 1].words.turn != GS_WORD_TURN_NONE;
  if (n_between == 0)
    return;

  gboolean leads = is_lone_crosswalk (&items[first]);

  for (guint step = 1; step < headings->len; step++)
    {
      GsHeading *heading = &items[leads ? headings->len - 1 - step : step];
      const GsWords *neighbor = &heading[leads ? 1 : -1].words;

      if (is_lone_crosswalk (heading))
        {
          heading->words.compass = neighbor->compass;
          heading->words.sense = neighbor->sense;
          heading->words.compass_rank = neighbor->compass_rank;
        }
    }
}

static void
clear_heading (gpointer data)
{
  g_free (((GsHeading *) data)->text);
}

GArray *
gs_headings_read (const GsView *view, const GsHeadingRows *rows, GsSpan columns, guint first_extending)
{
  guint n_columns = columns.end - columns.first;
  GArray *headings = g_array_sized_new (FALSE, TRUE, sizeof (GsHeading), n_columns);
  g_autofree guint *sources = g_new (guint, n_columns);
  g_autofree gboolean *is_start = g_new0 (gboolean, n_columns);
  Reader self = { view, rows, columns, first_extending, sources, is_start };

  g_array_set_clear_func (headings, clear_heading);
  g_array_set_size (headings, n_columns);
  for (guint index = 0; index < n_columns; index++)
    g_array_index (headings, GsHeading, index).text = g_strdup ("");
  for (guint i = rows->n_rows; i > 0; i--)
    add_row (&self, rows->rows[i - 1], headings);
  adopt_lone_crosswalks (headings);
  return headings;
}

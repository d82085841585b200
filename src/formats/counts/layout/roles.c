/* The part that each column of a table plays, by its heading and by what it holds. */
#include "formats/counts/layout/roles.h"

#include "formats/counts/layout/time-column.h"

#define SAYS_LABEL                                                                                           \
  (GS_SAYS_LEG | GS_SAYS_TRAVEL | GS_SAYS_EXIT | GS_SAYS_DIRECTION | GS_SAYS_TURN | GS_SAYS_CLASS)

/* How many of a column's sampled cells hold what. */
typedef struct
{
  guint numbers;
  guint texts;
  guint dates;
  guint times;
  guint meridiems;
  guint movements; /* an approach, an exit or a turn */
  guint classes;
  guint answers; /* yes or no */
} Contents;

static gboolean
is_yes (const char *text)
{
  return g_ascii_strcasecmp (text, "true") == 0 || g_ascii_strcasecmp (text, "yes") == 0;
}

static gboolean
is_answer (const char *text)
{
  return is_yes (text) || g_ascii_strcasecmp (text, "false") == 0 || g_ascii_strcasecmp (text, "no") == 0;
}

static Contents
survey (const GsView *view, const GsSample *sample, guint column)
{
  Contents contents = { 0 };

  for (guint i = 0; i < sample->n_rows; i++)
    {
      GsContent content = gs_view_content (view, sample->rows[i], column, NULL);
      GsCountDate date;
      GsClock clock;

      contents.numbers += content == GS_CONTENT_NUMBER;
      if (content != GS_CONTENT_TEXT)
        continue;

      GsWords words = gs_view_words (view, sample->rows[i], column);

      contents.texts++;
      contents.times += gs_view_clock (view, sample->rows[i], column, &clock);
      contents.answers += is_answer (gs_view_text (view, sample->rows[i], column));
      contents.dates += gs_date_find (gs_view_text (view, sample->rows[i], column), view->date_order, &date);
      contents.meridiems += words.is_pure && gs_words_say (&words, GS_SAYS_AM | GS_SAYS_PM);
      contents.movements += words.compass_rank >= GS_RANK_PURE || words.turn_rank >= GS_RANK_PURE
                            || words.exit != GS_COMPASS_NONE;
      contents.classes += words.class_rank >= GS_RANK_PURE;
    }
  return contents;
}

GsWords
gs_panel_read_label (const GsPanel *panel, guint column, const char *text)
{
  const GsWords *heading = &gs_panel_heading (panel, column)->own;
  gboolean names_turn = (heading->says & SAYS_LABEL) == GS_SAYS_TURN;
  GsWords words = gs_words_read (names_turn && g_ascii_strcasecmp (text, "s") == 0 ? "through" : text);

  if ((heading->classes & GS_CLASSES_HEAVY) != 0 && is_answer (text))
    return gs_words_read (is_yes (text) ? "heavy" : "light");
  gs_words_qualify (&words, heading);
  if (gs_words_say (heading, GS_SAYS_LANE) && !gs_words_name_traffic (&words))
    words.number = g_str_hash (text);
  return words;
}

/* Only then are the minutes beside them a part of the time, and neither a copy nor a duration. */
static gboolean
times_are_hours (const GsView *view, const GsSample *sample, const GsPanel *panel)
{
  GsClock clock;

  for (guint i = 0; i < sample->n_rows; i++)
    if (gs_time_column_read (view, panel->time, sample->rows[i], &clock)
        && clock.minute % GS_MINUTES_PER_HOUR != 0)
      return FALSE;
  return TRUE;
}

static gboolean
assign_calendar_role (GsPanel *panel, guint column, const Contents *contents, gboolean starts_filled,
                      gboolean needs_minutes)
{
  const GsWords *heading = &gs_panel_heading (panel, column)->own;
  guint says = heading->says & ~(guint) (GS_SAYS_START | GS_SAYS_COUNT | GS_SAYS_TIME);
  gboolean holds_dates = contents->dates * 2 > contents->texts + contents->numbers && starts_filled;
  guint *role = NULL;

  if (holds_dates || (says == GS_SAYS_DATE && starts_filled))
    {
      /* A column that says it is the date beats one that merely holds dates. */
      if (!gs_words_say (heading, GS_SAYS_PRINTED | GS_SAYS_END | GS_SAYS_STUDY | GS_SAYS_SITE)
          && (panel->date_column == GS_NO_COLUMN || says == GS_SAYS_DATE))
        panel->date_column = column;
      return !gs_words_say (heading, GS_SAYS_STUDY | GS_SAYS_SITE);
    }
  if (contents->times * 2 > contents->texts + contents->numbers)
    return TRUE;
  if (contents->meridiems * 2 > contents->texts)
    role = &panel->meridiem_column;
  else if (says == GS_SAYS_MINUTE && needs_minutes)
    role = &panel->minute_column;
  else if (says == GS_SAYS_YEAR)
    role = &panel->year_column;
  else if (says == GS_SAYS_MONTH)
    role = &panel->month_column;
  else if (says == GS_SAYS_DAY)
    role = &panel->day_column;
  if (role != NULL && *role == GS_NO_COLUMN)
    *role = column;
  return role != NULL;
}

static gboolean
assign_label_role (GsPanel *panel, guint column, const Contents *contents, gboolean starts_filled)
{
  const GsWords *heading = &gs_panel_heading (panel, column)->own;
  gboolean is_named = heading->is_pure && gs_words_say (heading, SAYS_LABEL)
                      && !gs_words_name_traffic (heading)
                      && !gs_words_say (heading, GS_SAYS_SITE | GS_SAYS_COUNT | GS_SAYS_SUM | GS_SAYS_ID);
  gboolean is_lane = heading->is_pure && (heading->says & ~(guint) GS_SAYS_ID) == GS_SAYS_LANE
                     && !gs_words_name_traffic (heading);
  gboolean is_class =
      contents->classes * 2 > contents->texts
      || ((heading->classes & GS_CLASSES_HEAVY) != 0 && contents->answers * 2 > contents->texts)
      || (is_named && gs_words_say (heading, GS_SAYS_CLASS));
  gboolean is_movement = contents->movements * 2 > contents->texts || (is_named && !is_class);

  if (gs_words_say (heading, GS_SAYS_NO_COUNT) || (!starts_filled && !is_named))
    return FALSE;
  if (is_lane || ((is_class || is_movement) && (is_named || contents->texts > contents->numbers)))
    {
      g_array_append_val (panel->label_columns, column);
      panel->labels_movements |= is_movement;
      if (is_class && !is_movement && (panel->class_column == GS_NO_COLUMN || contents->classes > 0))
        panel->class_column = column;
      return TRUE;
    }
  if (heading->is_pure && gs_words_say (heading, GS_SAYS_SITE | GS_SAYS_STUDY)
      && !gs_words_name_traffic (heading)
      && !gs_words_say (heading, GS_SAYS_SUM | GS_SAYS_CLASS | GS_SAYS_VEHICLES) && starts_filled)
    {
      g_array_append_val (panel->site_columns, column);
      return TRUE;
    }
  return FALSE;
}

static void
assign_count_role (GsPanel *panel, guint column, const Contents *contents)
{
  const GsHeading *heading = gs_panel_heading (panel, column);
  const GsWords *words = &heading->words;
  gboolean has_turn = words->turn != GS_WORD_TURN_NONE || words->exit != GS_COMPASS_NONE;
  gboolean is_in_margin = column < panel->time.column && contents->numbers == 0 && !has_turn;
  gboolean names_traffic = heading->has_own && gs_words_name_traffic (words) && !is_in_margin;
  gboolean is_sum = gs_words_say (words, GS_SAYS_SUM);

  if (gs_words_say (words, GS_SAYS_NO_COUNT)
      || (gs_words_say (words, GS_SAYS_ID) && !names_traffic && !is_sum
          && !gs_words_say (words, GS_SAYS_VEHICLES)))
    return;
  if (gs_words_say (words, GS_SAYS_HOUR | GS_SAYS_PEAK) && !has_turn && !panel->labels_movements)
    return;
  if (heading->own.is_pure && (words->says == GS_SAYS_TIME || words->says == GS_SAYS_MINUTE) && !names_traffic
      && !panel->labels_movements)
    return;
  if (is_sum && !has_turn && !panel->labels_movements)
    {
      if (words->classes == 0)
        g_array_append_val (panel->sum_columns, column);
      if (words->classes == 0 || words->compass == GS_COMPASS_NONE)
        return;
    }
  if (is_sum && has_turn && words->compass == GS_COMPASS_NONE && !panel->labels_movements)
    return;

  /* Numbers under no known heading are kept, so that the user can hear of them and say what they are. */
  if (names_traffic
      || (contents->numbers > contents->texts && (column > panel->time.column || panel->labels_movements)))
    g_array_append_val (panel->count_columns, column);
}

/* An unknown heading such as "Other" straight after a class is one too, and must not go unremarked. */
static gboolean
follows_class (const GsPanel *panel, guint column)
{
  const GArray *kept = panel->count_columns;
  const GsWords *words = &gs_panel_heading (panel, column)->words;

  if (kept->len == 0 || g_array_index (kept, guint, kept->len - 1) != column - 1 || words->says != 0)
    return FALSE;
  for (guint i = 0; i < kept->len; i++)
    if (gs_panel_heading (panel, g_array_index (kept, guint, i))->words.classes != 0)
      return TRUE;
  return FALSE;
}

/* In long form, "Volume" or "Cars" holds the counts, and any other numbers are not counts. */
static void
narrow_count_columns (GsPanel *panel)
{
  g_autoptr (GArray) all = g_steal_pointer (&panel->count_columns);
  gboolean has_turns = FALSE;
  gboolean has_classes = FALSE;
  gboolean has_plain_count = FALSE;

  panel->count_columns = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint i = 0; i < all->len; i++)
    {
      const GsWords *words = &gs_panel_heading (panel, g_array_index (all, guint, i))->words;

      has_turns |= words->turn != GS_WORD_TURN_NONE;
      has_classes |= words->classes != 0;
      has_plain_count |= words->says == GS_SAYS_COUNT;
    }
  for (guint i = 0; i < all->len; i++)
    {
      const GsWords *words = &gs_panel_heading (panel, g_array_index (all, guint, i))->words;

      /* With no classes to add, a total beside "Count" is of several rows. */
      if (has_plain_count && !has_classes && !has_turns && gs_words_say (words, GS_SAYS_SUM))
        continue;
      if (has_turns && words->turn == GS_WORD_TURN_NONE && words->classes == 0
          && gs_words_say (words, GS_SAYS_SUM))
        g_array_append_val (panel->sum_columns, g_array_index (all, guint, i));
      else if (all->len == 1 || gs_words_name_traffic (words)
               || follows_class (panel, g_array_index (all, guint, i))
               || (gs_words_say (words, GS_SAYS_COUNT | GS_SAYS_SUM | GS_SAYS_VEHICLES)
                   && !gs_words_say (words, GS_SAYS_HOUR | GS_SAYS_PEAK | GS_SAYS_DAY)))
        g_array_append_val (panel->count_columns, g_array_index (all, guint, i));
    }
  if (panel->count_columns->len == 0)
    g_array_append_vals (panel->count_columns, all->data, all->len);
}

/* In a list of movements, a line without numbers such as "Trucks" or "Northbound" heads those below it. */
static void
apply_sections (GsPanel *panel, const Contents *contents)
{
  GsWords section = { 0 };
  gboolean has_counts = FALSE;

  for (guint column = panel->time.column + 1; column < panel->columns.end; column++)
    {
      GsHeading *heading = gs_panel_heading (panel, column);
      gboolean is_empty = contents[column - panel->columns.first].numbers == 0;
      gboolean is_section = is_empty && heading->own.is_pure && heading->own.turn == GS_WORD_TURN_NONE;

      if (is_section && heading->own.compass != GS_COMPASS_NONE && heading->own.classes == 0)
        section = (GsWords){ .compass = heading->own.compass,
                             .sense = heading->own.sense,
                             .compass_rank = 1,
                             .classes = section.classes,
                             .class_rank = section.class_rank };
      else if (is_section && heading->words.compass == GS_COMPASS_NONE
               && (!has_counts || section.classes != 0)
               && (heading->own.classes != 0 || gs_words_say (&heading->own, GS_SAYS_SUM)))
        section = (GsWords){ .classes = heading->own.classes != 0 ? heading->own.classes : GS_CLASSES_MOTOR,
                             .class_rank = GS_RANK_PURE };
      else if (heading->has_own)
        {
          if (heading->words.compass != GS_COMPASS_NONE)
            section.compass = GS_COMPASS_NONE;
          gs_words_merge (&heading->words, &section);
        }
      has_counts |= !is_empty;
    }
}

static gboolean
is_time_role (const GsPanel *panel, guint column)
{
  return column == panel->time.column || column == panel->end_time.column || column == panel->utc_time.column;
}

void
gs_panel_assign_roles (const GsView *view, const GsSample *sample, GsPanel *panel)
{
  guint n_columns = panel->columns.end - panel->columns.first;
  g_autofree Contents *contents = g_new0 (Contents, n_columns);
  g_autofree gboolean *has_role = g_new0 (gboolean, n_columns);
  gboolean needs_minutes = times_are_hours (view, sample, panel);

  for (guint i = 0; i < n_columns; i++)
    {
      guint column = panel->columns.first + i;
      gboolean starts_filled = *gs_view_text (view, sample->rows[0], column) != '\0';

      has_role[i] = is_time_role (panel, column);
      if (has_role[i])
        continue;
      contents[i] = survey (view, sample, column);

      /* Whatever stands under a turn is a count, or is refused as none. */
      GsWordTurn turn = gs_panel_heading (panel, column)->own.turn;

      if (turn != GS_WORD_TURN_NONE && turn != GS_WORD_TURN_OTHER
          && gs_panel_heading (panel, column)->words.compass != GS_COMPASS_NONE)
        continue;
      has_role[i] = assign_calendar_role (panel, column, &contents[i], starts_filled, needs_minutes)
                    || assign_label_role (panel, column, &contents[i], starts_filled);
    }
  if (view->is_transposed)
    apply_sections (panel, contents);
  for (guint i = 0; i < n_columns; i++)
    if (!has_role[i])
      assign_count_role (panel, panel->columns.first + i, &contents[i]);
  if (panel->labels_movements)
    narrow_count_columns (panel);
}

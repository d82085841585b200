/* The date and time of each row of a table, with what is left unsaid: AM or PM, and the next day. */
#include "formats/counts/layout/row-times.h"

#include "formats/counts/layout/time-column.h"

#include <string.h>

#define LATEST_UNMARKED_PM_START (5 * GS_MINUTES_PER_HOUR)
#define EARLIEST_USUAL_START (6 * GS_MINUTES_PER_HOUR)
#define EARLIEST_USUAL_END (7 * GS_MINUTES_PER_HOUR)
#define FARTHEST_EAST_OF_UTC_MIN (13 * GS_MINUTES_PER_HOUR)

static void
add_days (GsCountDate *date, int days)
{
  if (days != 0)
    *date = (GsCountDate){ date->julian + days, date->other_julian != 0 ? date->other_julian + days : 0 };
}

static double
number_or (const GsView *view, guint row, guint column, double fallback)
{
  double number = fallback;

  if (column != GS_NO_COLUMN)
    gs_view_content (view, row, column, &number);
  return number;
}

/* Leaves `date` as it is where the row has none. */
static void
read_date (const GsView *view, const GsPanel *panel, guint row, const GsClock *clock, GsCountDate *date)
{
  GsCountDate found = clock->date;
  GsClock utc;

  if (found.julian == 0 && panel->date_column != GS_NO_COLUMN
      && !gs_date_find (gs_view_text (view, row, panel->date_column), view->date_order, &found))
    gs_date_from_number (number_or (view, row, panel->date_column, 0), &found);
  if (found.julian == 0 && panel->day_column != GS_NO_COLUMN)
    gs_date_from_parts (number_or (view, row, panel->year_column, -1),
                        number_or (view, row, panel->month_column, 0),
                        number_or (view, row, panel->day_column, 0), &found);
  if (found.julian == 0 && gs_time_column_read (view, panel->utc_time, row, &utc) && utc.date.julian != 0)
    {
      int offset_min = (int) clock->minute - (int) utc.minute;

      found = utc.date;
      add_days (&found, (offset_min <= FARTHEST_EAST_OF_UTC_MIN - GS_MINUTES_PER_DAY)
                            - (offset_min > FARTHEST_EAST_OF_UTC_MIN));
    }
  if (found.julian != 0)
    *date = found;
}

/* Minutes past the hour, from the column of minutes or from a time such as ":15". */
static gboolean
read_minutes (const GsView *view, const GsPanel *panel, guint row, guint *minutes)
{
  gboolean has_column = panel->minute_column != GS_NO_COLUMN;
  const char *text = gs_view_text (view, row, has_column ? panel->minute_column : panel->time.column);
  double number = -1;

  if (*text == ':' && strlen (text) == 3 && strspn (text + 1, G_CSET_DIGITS) == 2)
    number = g_ascii_strtod (text + 1, NULL);
  else if (has_column)
    number = number_or (view, row, panel->minute_column, -1);
  if (number < 0 || number >= GS_MINUTES_PER_HOUR)
    return FALSE;
  *minutes = (guint) number;
  return TRUE;
}

/* The hour may stand once, beside the first of its intervals. */
static gboolean
continue_hour (const GsView *view, const GsPanel *panel, guint row, GsClock *clock)
{
  const char *text = gs_view_text (view, row, panel->time.column);
  guint minutes = 0;

  if ((*text != '\0' && *text != ':') || clock->minute >= GS_MINUTES_PER_DAY
      || !read_minutes (view, panel, row, &minutes))
    return FALSE;

  /* Beside the ends of intervals, the last is ":00" of the next hour. */
  clock->minute +=
      (minutes + GS_MINUTES_PER_HOUR - clock->minute % GS_MINUTES_PER_HOUR) % GS_MINUTES_PER_HOUR;
  clock->minute = MIN (clock->minute, GS_MINUTES_PER_DAY);
  return TRUE;
}

static void
complete_clock (const GsView *view, const GsPanel *panel, guint row, GsClock *clock)
{
  guint minutes = 0;
  GsClock end;

  if (clock->minute % GS_MINUTES_PER_HOUR == 0 && clock->minute < GS_MINUTES_PER_DAY
      && read_minutes (view, panel, row, &minutes))
    clock->minute += minutes;
  if (clock->length_min == 0 && gs_time_column_read (view, panel->end_time, row, &end))
    {
      guint length = (end.minute + GS_MINUTES_PER_DAY - clock->minute) % GS_MINUTES_PER_HALF_DAY;

      clock->length_min = length + (length % 5 == 4);
    }
  if (panel->meridiem_column == GS_NO_COLUMN || clock->is_certain)
    return;

  /* Such a column often names the period, and the AM period may run past noon. */
  GsWords words = gs_view_words (view, row, panel->meridiem_column);

  if (gs_words_say (&words, GS_SAYS_PM) && clock->minute < 10 * GS_MINUTES_PER_HOUR)
    clock->minute += GS_MINUTES_PER_HALF_DAY;
  clock->has_meridiem = clock->is_certain = gs_words_say (&words, GS_SAYS_AM | GS_SAYS_PM);
}

static gboolean
any_filled (const GsView *view, guint row, const GArray *columns)
{
  for (guint i = 0; i < columns->len; i++)
    if (*gs_view_text (view, row, g_array_index (columns, guint, i)) != '\0')
      return TRUE;
  return FALSE;
}

static gboolean
is_botched_time (const char *text)
{
  GsWords words = gs_words_read (text);
  GsCountDate date;

  return g_ascii_isdigit (*text) && strlen (text) <= 8 && words.says == 0
         && !gs_date_find (text, GS_DATE_ORDER_UNKNOWN, &date);
}

/* One row of bare numbers may be a sum, and so may several at the end. Several amid the times are not. */
static void
find_untimed_rows (const GsView *view, const GsPanel *panel, GsSpan between, GsRowTimes *times)
{
  guint n_bare = 0;

  for (guint row = between.first; row < between.end && times->untimed_row == G_MAXUINT; row++)
    {
      GsRowSummary summary = gs_view_summarize (view, row, panel->columns);

      n_bare = summary.n_texts == 0 && summary.n_numbers * 2 > panel->count_columns->len ? n_bare + 1 : 0;
      if (n_bare == 2)
        times->untimed_row = row - 1;
    }
}

static void
read_as_written (const GsView *view, const GsPanel *panel, GsSpan data, GsCountDate date, GsRowTimes *times)
{
  GsRowTime time = { .site_row = data.first, .date = date };

  for (guint row = data.first; row < data.end; row++)
    {
      const char *text = gs_view_text (view, row, panel->time.column);
      GsClock clock;

      if (gs_time_column_read (view, panel->time, row, &clock))
        {
          complete_clock (view, panel, row, &clock);
          time.clock = clock;
        }
      else if (times->rows->len == 0
               || (!continue_hour (view, panel, row, &time.clock)
                   && (*text != '\0' || !any_filled (view, row, panel->label_columns))))
        {
          /* In long form a time may stand once, over all the rows that share it. */
          if (times->unreadable_row == G_MAXUINT && is_botched_time (text))
            times->unreadable_row = row;
          continue;
        }
      if (times->rows->len > 0 && time.clock.minute == time.minute + GS_MINUTES_PER_HOUR)
        find_untimed_rows (view, panel, (GsSpan){ time.row + 1, row }, times);
      read_date (view, panel, row, &time.clock, &time.date);
      if (any_filled (view, row, panel->site_columns))
        time.site_row = row;
      time.row = row;
      time.minute = time.clock.minute;
      time.length_min = time.clock.length_min;
      times->is_utc |= time.clock.is_utc;
      g_array_append_val (times->rows, time);
    }
}

static gboolean
shows_24_hours (const GsRowTime *rows, guint n_rows)
{
  for (guint i = 0; i < n_rows; i++)
    if (rows[i].clock.is_certain && !rows[i].clock.has_meridiem)
      return TRUE;
  return FALSE;
}

/* Only rows in order can tell the afternoon from the morning. */
static gboolean
are_in_order (const GsRowTime *rows, guint n_rows)
{
  gboolean seen[GS_MINUTES_PER_DAY + 1] = { FALSE };
  guint n_descents = 0;
  guint n_distinct = 0;

  for (guint i = 0; i < n_rows; i++)
    {
      if (seen[rows[i].minute])
        continue;
      seen[rows[i].minute] = TRUE;
      n_distinct++;
      n_descents += i > 0 && rows[i].minute < rows[i - 1].minute;
    }
  return n_descents <= 1 || n_descents * 8 <= n_distinct;
}

/* Nobody starts a count at 4:00 in the morning without saying so. */
static gboolean
starts_after_noon (const GsRowTime *rows, guint n_rows, guint says)
{
  guint start = rows[0].minute;

  if (rows[0].clock.is_certain || start >= 10 * GS_MINUTES_PER_HOUR || (says & GS_SAYS_AM) != 0)
    return FALSE;
  if ((says & GS_SAYS_PM) != 0)
    return TRUE;
  return !rows[0].clock.is_padded
         && (start < LATEST_UNMARKED_PM_START
             || (start == LATEST_UNMARKED_PM_START && rows[n_rows - 1].minute > start
                 && rows[n_rows - 1].minute <= EARLIEST_USUAL_END));
}

/* Lets time run forward through the rows of one site and date. Long form passes through the same times
 * again and again, so there a time keeps the meaning that it first had. */
static gboolean
unwind (GsRowTime *rows, guint n_rows, gboolean repeats_times, gboolean twelve_hour, guint says)
{
  guint meanings[GS_MINUTES_PER_DAY + 1] = { 0 }; /* plus 1 */
  gboolean moved_to_pm = FALSE;
  guint previous =
      rows[0].minute + (twelve_hour && starts_after_noon (rows, n_rows, says) ? GS_MINUTES_PER_HALF_DAY : 0);

  for (guint i = 0; i < n_rows; i++)
    {
      guint written = rows[i].minute;
      guint dial = twelve_hour && !rows[i].clock.is_certain ? GS_MINUTES_PER_HALF_DAY : GS_MINUTES_PER_DAY;
      guint ahead = (written % dial + dial - previous % dial) % dial;
      guint midnight = previous / GS_MINUTES_PER_DAY * GS_MINUTES_PER_DAY;
      guint minute = midnight + written;

      if (meanings[written] != 0 && (repeats_times || ahead > GS_MINUTES_PER_HOUR))
        minute = meanings[written] - 1;
      else if (ahead <= GS_MINUTES_PER_HOUR || previous + ahead < midnight + GS_MINUTES_PER_DAY)
        minute = previous + ahead;
      moved_to_pm |= minute % GS_MINUTES_PER_DAY != written % GS_MINUTES_PER_DAY;
      rows[i].is_repeated = meanings[written] == minute + 1;
      meanings[written] = minute + 1;
      rows[i].minute = previous = minute;
    }

  /* A whole day that starts at a bare 12:00 starts at midnight. */
  if (twelve_hour && !rows[0].clock.is_certain && rows[0].minute / GS_MINUTES_PER_HOUR == 12
      && previous >= rows[0].minute + 22 * GS_MINUTES_PER_HOUR)
    for (guint i = 0; i < n_rows; i++)
      rows[i].minute -= MIN (rows[i].minute, GS_MINUTES_PER_HALF_DAY);
  return moved_to_pm;
}

/* Up to 24 hours are one count, even through a midnight. More are a count for each date. */
static void
split_days (GsRowTime *rows, guint n_rows, gboolean are_ends)
{
  guint earliest = G_MAXUINT;
  guint latest = 0;

  for (guint i = 0; i < n_rows; i++)
    {
      earliest = MIN (earliest, rows[i].minute);
      latest = MAX (latest, rows[i].minute);
    }
  for (guint i = 0; i < n_rows; i++)
    if (are_ends && rows[i].minute == 0 && rows[i].date.julian != 0)
      {
        add_days (&rows[i].date, -1);
        rows[i].minute = GS_MINUTES_PER_DAY;
      }
    else if (latest - earliest > GS_MINUTES_PER_DAY || latest >= 2 * GS_MINUTES_PER_DAY)
      {
        guint days = (MAX (rows[i].minute, 1) - are_ends) / GS_MINUTES_PER_DAY;

        rows[i].date.julian = MAX (rows[i].date.julian, 1);
        add_days (&rows[i].date, (int) days);
        rows[i].minute -= days * GS_MINUTES_PER_DAY;
      }
}

static gboolean
is_same_count (const GsView *view, const GsPanel *panel, const GsRowTime *a, const GsRowTime *b)
{
  for (guint i = 0; i < panel->site_columns->len; i++)
    {
      guint column = g_array_index (panel->site_columns, guint, i);

      if (!g_str_equal (gs_view_text (view, a->site_row, column), gs_view_text (view, b->site_row, column)))
        return FALSE;
    }
  return a->date.julian == b->date.julian;
}

GsRowTimes
gs_row_times_read (const GsView *view, const GsPanel *panel, GsSpan data, GsCountDate date, guint says)
{
  GsRowTimes times = { .rows = g_array_new (FALSE, FALSE, sizeof (GsRowTime)),
                       .unreadable_row = G_MAXUINT,
                       .untimed_row = G_MAXUINT };

  read_as_written (view, panel, data, date, &times);

  GsRowTime *rows = (GsRowTime *) (gpointer) times.rows->data;
  gboolean may_be_twelve_hour = !shows_24_hours (rows, times.rows->len);

  for (guint first = 0, end = 1; first < times.rows->len; end++)
    if (end == times.rows->len || !is_same_count (view, panel, &rows[first], &rows[end]))
      {
        gboolean twelve_hour = may_be_twelve_hour && are_in_order (rows + first, end - first);

        times.moved_to_pm |=
            unwind (rows + first, end - first, panel->label_columns->len > 0, twelve_hour, says);
        split_days (rows + first, end - first, panel->times_are_ends || (says & GS_SAYS_END) != 0);
        first = end;
      }
  return times;
}

gboolean
gs_row_times_hide_afternoon (const GsRowTimes *times, const GsRowTime *before)
{
  const GsRowTime *rows = (const GsRowTime *) (gpointer) times->rows->data;

  return times->rows->len > 0 && !before->clock.is_certain && rows[0].date.julian == before->date.julian
         && rows[0].minute < EARLIEST_USUAL_START && rows[times->rows->len - 1].minute < before->minute;
}

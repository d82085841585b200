/* Telling a column of times from any other. */
#include "formats/counts/layout/time-column.h"

#include <math.h>

#define SAYS_CLOCK (GS_SAYS_TIME | GS_SAYS_START | GS_SAYS_END | GS_SAYS_HOUR)

gboolean
gs_time_column_read (const GsView *view, GsTimeColumn time, guint row, GsClock *clock)
{
  double number = 0;

  if (time.column == GS_NO_COLUMN)
    return FALSE;
  if (gs_view_clock (view, row, time.column, clock))
    return TRUE;
  if (gs_view_content (view, row, time.column, &number) != GS_CONTENT_NUMBER
      || !gs_clock_from_number (number, time.style, clock))
    return FALSE;
  clock->is_padded |= *gs_view_text (view, row, time.column) == '0';
  return TRUE;
}

static GsNumericTime
find_style (const double *numbers, guint n_numbers, guint says)
{
  double largest = 0;
  gboolean are_whole = TRUE;
  gboolean have_minutes = TRUE;

  for (guint i = 0; i < n_numbers; i++)
    {
      double hundredths = fmod (round (numbers[i] * 100), 100);

      largest = fmax (largest, numbers[i]);
      are_whole &= numbers[i] == floor (numbers[i]);
      have_minutes &= hundredths < GS_MINUTES_PER_HOUR && fmod (hundredths, 5) == 0;
    }
  if (!are_whole && (largest < 2 || largest > 2400))
    return GS_NUMERIC_TIME_DAYS;
  if (!are_whole)
    return have_minutes ? GS_NUMERIC_TIME_HOUR_DOT_MINUTE : GS_NUMERIC_TIME_HOURS;

  /* Under "Interval", 1, 2, 3 number the rows. */
  if (largest <= 24)
    return (says & GS_SAYS_HOUR) != 0 ? GS_NUMERIC_TIME_HOURS : GS_NUMERIC_TIME_NONE;
  return largest >= 100 ? GS_NUMERIC_TIME_HHMM : GS_NUMERIC_TIME_NONE;
}

static gboolean
steps_like_a_clock (const GsView *view, const GsSample *sample, GsTimeColumn time)
{
  guint minutes[4];
  GsClock clock;

  for (guint i = 0; i < G_N_ELEMENTS (minutes); i++)
    {
      if (i >= sample->n_rows || !gs_time_column_read (view, time, sample->rows[i], &clock))
        return FALSE;
      minutes[i] = clock.minute;
    }

  guint step = minutes[1] - minutes[0];

  return step >= 5 && GS_MINUTES_PER_HOUR % step == 0 && minutes[2] - minutes[1] == step
         && minutes[3] - minutes[2] == step;
}

static GsNumericTime
judge_numbers (const GsView *view, const GsSample *sample, guint column, const GsWords *heading)
{
  double numbers[GS_MAX_SAMPLE_ROWS];
  guint n_numbers = 0;

  if (gs_words_name_traffic (heading)
      || gs_words_say (heading, GS_SAYS_SUM | GS_SAYS_NO_COUNT | GS_SAYS_ID | GS_SAYS_VEHICLES | GS_SAYS_PEAK)
      || (!gs_words_say (heading, GS_SAYS_TIME) && gs_words_say (heading, GS_SAYS_COUNT | GS_SAYS_DATE)))
    return GS_NUMERIC_TIME_NONE;
  for (guint i = 0; i < sample->n_rows; i++)
    n_numbers += gs_view_content (view, sample->rows[i], column, &numbers[n_numbers]) == GS_CONTENT_NUMBER;

  GsTimeColumn time = { column, find_style (numbers, n_numbers, heading->says) };

  return gs_words_say (heading, SAYS_CLOCK) || steps_like_a_clock (view, sample, time) ? time.style
                                                                                       : GS_NUMERIC_TIME_NONE;
}

gboolean
gs_time_column_judge (const GsView *view, const GsHeadingRows *heading_rows, const GsSample *sample,
                      guint column, GsTimeCandidate *candidate)
{
  GsWords heading = { 0 };
  guint first_minute = 0;
  guint n_filled = 0;

  for (guint i = 0; i < heading_rows->n_rows; i++)
    {
      GsWords words = gs_view_words (view, heading_rows->rows[i], column);

      /* Further up stand the labels of other heading rows, such as "From" or "Exit". */
      if (i > 0 && !gs_words_say (&words, GS_SAYS_TIME | GS_SAYS_SUM | GS_SAYS_HOUR | GS_SAYS_PEAK)
          && gs_words_say (&words, GS_SAYS_LEG | GS_SAYS_EXIT))
        continue;
      gs_words_merge (&heading, &words);
    }
  *candidate = (GsTimeCandidate){ .time = { column, judge_numbers (view, sample, column, &heading) },
                                  .says = heading.says,
                                  .is_utc = gs_words_say (&heading, GS_SAYS_UTC) };
  for (guint i = 0; i < sample->n_rows; i++)
    {
      GsClock clock;

      n_filled += gs_view_content (view, sample->rows[i], column, NULL) == GS_CONTENT_NUMBER;
      if (!gs_time_column_read (view, candidate->time, sample->rows[i], &clock))
        continue;
      if (candidate->n_times++ == 0)
        first_minute = clock.minute;
      candidate->varies |= clock.minute != first_minute;
      candidate->is_utc |= clock.is_utc;
      candidate->is_range |= clock.length_min > 0 && clock.length_min < GS_MINUTES_PER_HOUR;
      candidate->has_date |= clock.date.julian != 0;
    }
  return candidate->n_times >= (heading_rows->may_head_one_row ? 1 : 2)
         && candidate->n_times * 4 >= n_filled * 3;
}

static gboolean
is_end (const GsTimeCandidate *candidate)
{
  return (candidate->says & (GS_SAYS_START | GS_SAYS_END)) == GS_SAYS_END;
}

/* Weights in order of importance. */
static guint
rate (const GsTimeCandidate *candidate)
{
  return 32 * candidate->varies + 16 * ((candidate->says & (GS_SAYS_PEAK | GS_SAYS_PRINTED)) == 0)
         + 8 * !candidate->is_utc + 4 * candidate->is_range + 2 * !is_end (candidate)
         + ((candidate->says & GS_SAYS_START) != 0);
}

void
gs_time_column_choose (const GsTimeCandidate *candidates, guint n_candidates, GsPanel *panel)
{
  const GsTimeCandidate *best = candidates;

  for (guint i = 1; i < n_candidates; i++)
    if (rate (&candidates[i]) > rate (best))
      best = &candidates[i];
  panel->time = best->time;
  panel->times_are_ends = is_end (best);
  panel->end_time = panel->utc_time = (GsTimeColumn){ .column = GS_NO_COLUMN };
  for (const GsTimeCandidate *other = candidates; other < candidates + n_candidates; other++)
    {
      gboolean follows = other == best + 1 && other->time.column <= best->time.column + 2
                         && (other->says & ~(guint) GS_SAYS_TIME) == 0 && !other->has_date;

      if (other == best)
        continue;
      if (other->is_utc ? !best->is_utc
                        : other->varies && other->has_date && !best->has_date && !is_end (other))
        panel->utc_time = other->time;
      else if (other->varies && (is_end (other) || follows) && !is_end (best))
        panel->end_time = other->time;
    }
}

/* Times as counts spell them. */
#include "formats/counts/layout/cursor.h"

#include <math.h>
#include <string.h>

typedef struct
{
  guint minute;
  gboolean has_meridiem;
  gboolean has_minutes;
  gboolean is_padded;
  gboolean is_plain; /* digits alone */
} Time;

static void
take_meridiem (const char **text, Time *time)
{
  const char *rest = *text;

  gs_skip_any (&rest, "");

  char letter = g_ascii_tolower (*rest);

  if (letter != 'a' && letter != 'p')
    return;
  rest++;
  gs_take (&rest, ".");
  if (gs_take (&rest, "m") || gs_take (&rest, " m"))
    gs_take (&rest, ".");
  if (g_ascii_isalpha (*rest))
    return;
  *text = rest;
  time->has_meridiem = TRUE;
  time->is_plain = FALSE;

  /* "16:00 PM" is common enough, and clear. */
  if (time->minute < GS_MINUTES_PER_HALF_DAY + GS_MINUTES_PER_HOUR)
    time->minute = time->minute % GS_MINUTES_PER_HALF_DAY + (letter == 'p' ? GS_MINUTES_PER_HALF_DAY : 0);
}

static gboolean
take_time (const char **text, Time *time)
{
  if (gs_take (text, "noon") || gs_take (text, "midnight"))
    {
      *time = (Time){ .minute = g_ascii_tolower ((*text)[-1]) == 'n' ? GS_MINUTES_PER_HALF_DAY : 0,
                      .has_meridiem = TRUE };
      return TRUE;
    }
  *time = (Time){ .is_padded = **text == '0', .is_plain = TRUE };

  GsDigits hour = gs_take_digits (text);
  GsDigits minute = { 0, 2 };
  guint rounding = 0;

  if (hour.n_digits == 3 || hour.n_digits == 4)
    {
      minute.value = hour.value % 100;
      hour = (GsDigits){ hour.value / 100, 2 };
      time->has_minutes = TRUE;
    }
  else if (g_str_has_prefix (*text, " h ") && g_ascii_isdigit ((*text)[3]))
    {
      *text += strlen (" h ");
      time->is_plain = FALSE;
      time->has_minutes = TRUE;
      minute = gs_take_digits (text);
    }
  else if (**text != '\0' && strchr (":.hH", **text) != NULL && g_ascii_isdigit ((*text)[1]))
    {
      time->is_plain = *(*text)++ == '.';
      time->has_minutes = TRUE;
      minute = gs_take_digits (text);
      if (gs_take (text, ":"))
        rounding = gs_take_digits (text).value >= 30;
      if (!time->is_plain && (gs_take (text, ".") || gs_take (text, ",")))
        gs_take_digits (text);
    }
  time->minute = hour.value * GS_MINUTES_PER_HOUR + minute.value + rounding;
  if (hour.n_digits == 0 || hour.n_digits > 2 || minute.n_digits != 2 || minute.value >= GS_MINUTES_PER_HOUR
      || time->minute > GS_MINUTES_PER_DAY)
    return FALSE;
  take_meridiem (text, time);
  return TRUE;
}

static void
take_zone (const char **text, GsClock *clock)
{
  static const char *const local_words[] = { "hrs", "uhr", "h",   "est", "edt", "cst",
                                             "cdt", "mst", "mdt", "pst", "pdt" };

  gs_skip_any (text, "");
  clock->is_utc = gs_take (text, "z") || gs_take (text, "utc") || gs_take (text, "gmt");
  for (gsize i = 0; i < G_N_ELEMENTS (local_words) && !gs_take (text, local_words[i]); i++)
    continue;
}

/* In "2026-04-14T07:00:00-05:00" the dash starts no range. */
static gboolean
take_offset (const char **text, GsClock *clock)
{
  const char *rest = *text;

  gs_skip_any (&rest, "");
  if (*rest != '+' && *rest != '-')
    return FALSE;
  rest++;

  gsize length = strspn (rest, "0123456789:");

  if (length < 2 || length > 5 || rest[length] != '\0')
    return FALSE;
  clock->is_utc = strspn (rest, "0:") == length;
  *text = rest + length;
  return TRUE;
}

/* A date and what parts it from a time. Takes nothing where there is none. */
static GsCountDate
take_leading_date (const char **text, GsDateOrder order)
{
  const char *rest = *text;
  GsCountDate date = gs_take_date (&rest, order);

  if (date.julian == 0)
    return date;
  gs_skip_any (&rest, ",Tt_-:@");
  gs_take (&rest, "at ");
  *text = rest;
  return date;
}

static gboolean
take_range_end (const char **text, Time *start, GsClock *clock)
{
  const char *rest = *text;
  Time end;

  gs_skip_any (&rest, "");
  if (!gs_take (&rest, "-") && !gs_take (&rest, "–") && !gs_take (&rest, "—") && !gs_take (&rest, "to")
      && !gs_take (&rest, "~"))
    return TRUE;
  gs_skip_any (&rest, "-");
  *text = rest;
  if (*rest == '\0')
    return TRUE;
  if (clock->date.julian != 0)
    take_leading_date (text, GS_DATE_ORDER_UNKNOWN);
  if (!take_time (text, &end))
    return FALSE;

  guint length = (end.minute + GS_MINUTES_PER_DAY - start->minute) % GS_MINUTES_PER_HALF_DAY;

  if (end.has_meridiem && !start->has_meridiem)
    {
      start->minute = (end.minute + GS_MINUTES_PER_DAY - length) % GS_MINUTES_PER_DAY;
      start->has_meridiem = TRUE;
    }

  /* Some write the first or the last minute inside the interval: 7:01-7:15, 7:00-7:14. */
  if (length % 5 == 4 && start->minute % 5 == 1)
    start->minute--;
  clock->length_min = length == 0 ? GS_MINUTES_PER_HALF_DAY : length + (length % 5 == 4);
  start->is_plain = start->is_plain && end.is_plain && !(start->has_minutes && end.has_minutes);
  return TRUE;
}

static void
skip_weekday (const char **text)
{
  static const char *const names[] = { "mon", "tue", "wed", "thu", "fri", "sat", "sun" };

  for (gsize i = 0; g_ascii_isalpha (**text) && i < G_N_ELEMENTS (names); i++)
    if (gs_take (text, names[i]))
      {
        while (g_ascii_isalpha (**text))
          (*text)++;
        gs_skip_any (text, ",.");
        return;
      }
}

gboolean
gs_clock_parse (const char *text, GsDateOrder order, GsClock *clock)
{
  Time time;

  *clock = (GsClock){ 0 };
  gs_skip_any (&text, "'*");
  skip_weekday (&text);
  clock->date = take_leading_date (&text, order);

  const char *start = text;

  if (!take_time (&text, &time))
    return FALSE;

  gboolean has_seconds = text - start >= 8 && start[2] == ':' && start[5] == ':';
  gboolean is_stamp = clock->date.julian != 0 && (has_seconds || start[-1] == 'T');

  if (!(is_stamp && take_offset (&text, clock)))
    {
      if (!take_range_end (&text, &time, clock))
        return FALSE;
      take_zone (&text, clock);
    }
  if (*text != '\0' && clock->date.julian == 0 && !time.is_plain)
    clock->date = take_leading_date (&text, order);
  gs_skip_any (&text, "*"); /* marks the rows of the peak hour */
  if (*text != '\0' || (time.is_plain && (clock->date.julian == 0 || !time.has_minutes)))
    return FALSE;

  /* A time without a date, as some programs write it, falls on the spreadsheet's day 0. */
  if (clock->date.julian < GS_SERIAL_EPOCH_JULIAN + GS_FIRST_SERIAL)
    clock->date = (GsCountDate){ 0, 0 };
  clock->minute = time.minute;
  clock->is_padded = time.is_padded;
  clock->has_meridiem = time.has_meridiem;
  clock->is_certain = time.has_meridiem || time.minute < GS_MINUTES_PER_HOUR
                      || time.minute >= GS_MINUTES_PER_HALF_DAY + GS_MINUTES_PER_HOUR || is_stamp;
  return TRUE;
}

gboolean
gs_clock_from_number (double number, GsNumericTime style, GsClock *clock)
{
  double minute = -1;

  *clock = (GsClock){ .is_padded = style == GS_NUMERIC_TIME_DAYS };
  if (style == GS_NUMERIC_TIME_HOUR_DOT_MINUTE)
    number = round (number * 100);
  if (style == GS_NUMERIC_TIME_HOURS)
    minute = round (number * GS_MINUTES_PER_HOUR);
  else if (style == GS_NUMERIC_TIME_DAYS
           && (number < 2 || (number >= GS_FIRST_SERIAL && number <= GS_LAST_SERIAL)))
    {
      minute = round (number * GS_MINUTES_PER_DAY);
      gs_date_from_number (floor (minute / GS_MINUTES_PER_DAY), &clock->date);
      minute = fmod (minute, GS_MINUTES_PER_DAY);
    }
  else if ((style == GS_NUMERIC_TIME_HHMM || style == GS_NUMERIC_TIME_HOUR_DOT_MINUTE)
           && number == floor (number) && fmod (number, 100) < GS_MINUTES_PER_HOUR)
    minute = floor (number / 100) * GS_MINUTES_PER_HOUR + fmod (number, 100);
  if (number < 0 || minute < 0 || minute > GS_MINUTES_PER_DAY)
    return FALSE;
  clock->minute = (guint) minute;
  clock->is_certain = minute < GS_MINUTES_PER_HOUR || minute >= GS_MINUTES_PER_HALF_DAY + GS_MINUTES_PER_HOUR;
  return TRUE;
}

GsClockText
gs_clock_format (guint minute)
{
  GsClockText clock;

  g_snprintf (clock.text, sizeof clock.text, "%02u:%02u", minute % GS_MINUTES_PER_DAY / GS_MINUTES_PER_HOUR,
              minute % GS_MINUTES_PER_HOUR);
  return clock;
}

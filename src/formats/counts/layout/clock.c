/* Times and dates as counts spell them. */
#include "formats/counts/layout/clock.h"

#include <math.h>
#include <string.h>

#define MAX_TEXT_BYTES 120
#define SERIAL_EPOCH_JULIAN 693594 /* 30 December 1899, from which spreadsheets count */
#define FIRST_SERIAL 20000         /* in 1954 */
#define LAST_SERIAL 80000          /* in 2119 */

typedef struct
{
  guint value;
  guint n_digits;
} Digits;

typedef struct
{
  guint minute;
  gboolean has_meridiem;
  gboolean has_minutes;
  gboolean is_padded;
  gboolean is_plain; /* digits alone */
} Time;

static Digits
take_digits (const char **text)
{
  Digits digits = { 0, 0 };

  for (; g_ascii_isdigit (**text); (*text)++)
    if (digits.n_digits++ < 9)
      digits.value = digits.value * 10 + (guint) (**text - '0');
  return digits;
}

static gboolean
take (const char **text, const char *word)
{
  if (**text == '\0' || g_ascii_strncasecmp (*text, word, strlen (word)) != 0)
    return FALSE;
  *text += strlen (word);
  return TRUE;
}

static void
skip_any (const char **text, const char *characters)
{
  while (**text != '\0'
         && (strchr (characters, **text) != NULL || g_unichar_isspace (g_utf8_get_char (*text))))
    *text = g_utf8_next_char (*text);
}

static guint32
julian_of (guint year, guint month, guint day)
{
  GDate date;

  if (year < 100)
    year += year < 70 ? 2000 : 1900;
  if (year < 1899 || year > 2200 || month > 12 || day > 31 || !g_date_valid_dmy (day, month, year))
    return 0;
  g_date_clear (&date, 1);
  g_date_set_dmy (&date, day, month, year);
  return g_date_get_julian (&date);
}

/* 0 unless a month's name, whole or cut to three letters or more, starts here. */
static guint
take_month (const char **text)
{
  static const char *const names[] = {
    "january", "february", "march",     "april",   "may",      "june",
    "july",    "august",   "september", "october", "november", "december"
  };
  gsize length = 0;

  while (g_ascii_isalpha ((*text)[length]))
    length++;
  for (guint i = 0; length >= 3 && i < G_N_ELEMENTS (names); i++)
    if (g_ascii_strncasecmp (*text, names[i], length) == 0)
      {
        *text += length;
        return i + 1;
      }
  return 0;
}

static GsCountDate
order_date (guint first, guint second, guint year, GsDateOrder order)
{
  guint32 month_first = julian_of (year, first, second);
  guint32 day_first = julian_of (year, second, first);

  if (month_first == 0 || (day_first != 0 && order == GS_DATE_ORDER_DAY_FIRST))
    return (GsCountDate){ day_first, 0 };
  return (GsCountDate){ month_first, order == GS_DATE_ORDER_UNKNOWN && first != second ? day_first : 0 };
}

static void
skip_ordinal (const char **text)
{
  if (!take (text, "st") && !take (text, "nd") && !take (text, "rd"))
    take (text, "th");
}

static GsCountDate
take_named_date (const char **text, Digits leading)
{
  skip_ordinal (text);
  skip_any (text, "-./");

  guint month = take_month (text);
  Digits day = leading;

  skip_any (text, "-./,");
  if (leading.n_digits == 0)
    {
      day = take_digits (text);
      skip_ordinal (text);
      skip_any (text, "-./,");
    }

  Digits year = take_digits (text);

  if (day.n_digits == 4)
    return (GsCountDate){ julian_of (day.value, month, year.value), 0 };
  if (year.n_digits != 2 && year.n_digits != 4)
    return (GsCountDate){ 0, 0 };
  return (GsCountDate){ **text == ':' ? 0 : julian_of (year.value, month, day.value), 0 };
}

/* Leaves `text` anywhere if no date starts there. */
static GsCountDate
take_date (const char **text, GsDateOrder order)
{
  Digits first = take_digits (text);
  char separator = **text;

  if (first.n_digits == 8)
    return (GsCountDate){ julian_of (first.value / 10000, first.value / 100 % 100, first.value % 100), 0 };
  if (first.n_digits == 0 || separator == '\0' || strchr ("/-._", separator) == NULL
      || !g_ascii_isdigit ((*text)[1]))
    return take_named_date (text, first);
  (*text)++;

  Digits second = take_digits (text);

  if (**text != separator)
    return (GsCountDate){ 0, 0 };
  (*text)++;

  Digits third = take_digits (text);

  if (first.n_digits == 4)
    return (GsCountDate){ julian_of (first.value, second.value, third.value), 0 };
  if (third.n_digits != 2 && third.n_digits != 4)
    return (GsCountDate){ 0, 0 };
  if (separator == '.' && order == GS_DATE_ORDER_UNKNOWN)
    order = GS_DATE_ORDER_DAY_FIRST;
  return order_date (first.value, second.value, third.value, order);
}

gboolean
gs_date_find (const char *text, GsDateOrder order, GsCountDate *date)
{
  if (strnlen (text, MAX_TEXT_BYTES) == MAX_TEXT_BYTES)
    return FALSE;
  for (const char *start = text; *start != '\0'; start++)
    if (g_ascii_isalnum (*start) && (start == text || !g_ascii_isalnum (start[-1])))
      {
        const char *rest = start;

        *date = take_date (&rest, order);
        if (date->julian != 0)
          return TRUE;
      }
  return FALSE;
}

GsDateOrder
gs_date_order_of (const char *text)
{
  const char *rest = text;
  Digits first = take_digits (&rest);

  if (first.n_digits == 0 || first.n_digits > 2 || (*rest != '/' && *rest != '-')
      || !g_ascii_isdigit (rest[1]))
    return GS_DATE_ORDER_UNKNOWN;
  rest++;

  Digits second = take_digits (&rest);

  if ((first.value > 12) == (second.value > 12) || take_date (&text, GS_DATE_ORDER_UNKNOWN).julian == 0)
    return GS_DATE_ORDER_UNKNOWN;
  return first.value > 12 ? GS_DATE_ORDER_DAY_FIRST : GS_DATE_ORDER_MONTH_FIRST;
}

gboolean
gs_date_from_parts (double year, double month, double day, GsCountDate *date)
{
  if (!(year >= 0 && year < 10000 && month >= 1 && month <= 12 && day >= 1 && day <= 31))
    return FALSE;
  *date = (GsCountDate){ julian_of ((guint) year, (guint) month, (guint) day), 0 };
  return date->julian != 0;
}

gboolean
gs_date_from_number (double number, GsCountDate *date)
{
  if (number < FIRST_SERIAL || number > LAST_SERIAL)
    return gs_date_from_parts (floor (number / 10000), fmod (floor (number / 100), 100), fmod (number, 100),
                               date)
           && number > 19000000;
  *date = (GsCountDate){ SERIAL_EPOCH_JULIAN + (guint32) number, 0 };
  return TRUE;
}

static void
take_meridiem (const char **text, Time *time)
{
  const char *rest = *text;

  skip_any (&rest, "");

  char letter = g_ascii_tolower (*rest);

  if (letter != 'a' && letter != 'p')
    return;
  rest++;
  take (&rest, ".");
  if (take (&rest, "m") || take (&rest, " m"))
    take (&rest, ".");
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
  if (take (text, "noon") || take (text, "midnight"))
    {
      *time = (Time){ .minute = g_ascii_tolower ((*text)[-1]) == 'n' ? GS_MINUTES_PER_HALF_DAY : 0,
                      .has_meridiem = TRUE };
      return TRUE;
    }
  *time = (Time){ .is_padded = **text == '0', .is_plain = TRUE };

  Digits hour = take_digits (text);
  Digits minute = { 0, 2 };
  guint rounding = 0;

  if (hour.n_digits == 3 || hour.n_digits == 4)
    {
      minute.value = hour.value % 100;
      hour = (Digits){ hour.value / 100, 2 };
      time->has_minutes = TRUE;
    }
  else if (**text != '\0' && strchr (":.hH", **text) != NULL && g_ascii_isdigit ((*text)[1]))
    {
      time->is_plain = *(*text)++ == '.';
      time->has_minutes = TRUE;
      minute = take_digits (text);
      if (take (text, ":"))
        rounding = take_digits (text).value >= 30;
      if (!time->is_plain && (take (text, ".") || take (text, ",")))
        take_digits (text);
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

  skip_any (text, "");
  clock->is_utc = take (text, "z") || take (text, "utc") || take (text, "gmt");
  for (gsize i = 0; i < G_N_ELEMENTS (local_words) && !take (text, local_words[i]); i++)
    continue;
}

/* In "2026-04-14T07:00:00-05:00" the dash starts no range. */
static gboolean
take_offset (const char **text, GsClock *clock)
{
  const char *rest = *text;

  skip_any (&rest, "");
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

static gboolean
take_range_end (const char **text, Time *start, GsClock *clock)
{
  const char *rest = *text;
  Time end;

  skip_any (&rest, "");
  if (!take (&rest, "-") && !take (&rest, "–") && !take (&rest, "—") && !take (&rest, "to")
      && !take (&rest, "~"))
    return TRUE;
  skip_any (&rest, "-");
  *text = rest;
  if (*rest == '\0')
    return TRUE;
  if (!take_time (text, &end))
    return FALSE;

  guint length = (end.minute + GS_MINUTES_PER_DAY - start->minute) % GS_MINUTES_PER_HALF_DAY;

  if (end.has_meridiem && !start->has_meridiem)
    {
      start->minute = (end.minute + GS_MINUTES_PER_DAY - length) % GS_MINUTES_PER_DAY;
      start->has_meridiem = TRUE;
    }

  /* Some write the last minute inside the interval: 7:00-7:14. */
  clock->length_min = length == 0 ? GS_MINUTES_PER_HALF_DAY : length + (length % 5 == 4);
  start->is_plain = start->is_plain && end.is_plain && !(start->has_minutes && end.has_minutes);
  return TRUE;
}

static void
skip_weekday (const char **text)
{
  static const char *const names[] = { "mon", "tue", "wed", "thu", "fri", "sat", "sun" };

  for (gsize i = 0; g_ascii_isalpha (**text) && i < G_N_ELEMENTS (names); i++)
    if (take (text, names[i]))
      {
        while (g_ascii_isalpha (**text))
          (*text)++;
        skip_any (text, ",.");
        return;
      }
}

gboolean
gs_clock_parse (const char *text, GsDateOrder order, GsClock *clock)
{
  Time time;

  *clock = (GsClock){ 0 };
  take (&text, "'");
  skip_weekday (&text);

  const char *after_date = text;

  clock->date = take_date (&after_date, order);
  if (clock->date.julian != 0)
    {
      text = after_date;
      skip_any (&text, ",Tt_");
    }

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
  if (*text != '\0' || (time.is_plain && (clock->date.julian == 0 || !time.has_minutes)))
    return FALSE;

  /* A time without a date, as some programs write it, falls on the spreadsheet's day 0. */
  if (clock->date.julian < SERIAL_EPOCH_JULIAN + FIRST_SERIAL)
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
  else if (style == GS_NUMERIC_TIME_DAYS && (number < 2 || (number >= FIRST_SERIAL && number <= LAST_SERIAL)))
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

GsClockText
gs_date_format (GsCountDate date)
{
  GsClockText text = { "" };
  GDate day;

  if (date.julian == 0)
    return text;
  g_date_clear (&day, 1);
  g_date_set_julian (&day, date.julian);
  if (date.other_julian != 0)
    g_snprintf (text.text, sizeof text.text, "%02u/%02u/%04u", g_date_get_month (&day), g_date_get_day (&day),
                g_date_get_year (&day));
  else
    g_snprintf (text.text, sizeof text.text, "%04u-%02u-%02u", g_date_get_year (&day),
                g_date_get_month (&day), g_date_get_day (&day));
  return text;
}

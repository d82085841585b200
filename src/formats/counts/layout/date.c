/* Dates as counts spell them. */
#include "formats/counts/layout/cursor.h"

#include <math.h>

#define MAX_TEXT_BYTES 120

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
  if (!gs_take (text, "st") && !gs_take (text, "nd") && !gs_take (text, "rd"))
    gs_take (text, "th");
}

static GsCountDate
take_named_date (const char **text, GsDigits leading)
{
  skip_ordinal (text);
  gs_skip_any (text, "-./");

  guint month = take_month (text);
  GsDigits day = leading;

  gs_skip_any (text, "-./,");
  if (leading.n_digits == 0)
    {
      day = gs_take_digits (text);
      skip_ordinal (text);
      gs_skip_any (text, "-./,");
    }

  GsDigits year = gs_take_digits (text);

  if (day.n_digits == 4)
    return (GsCountDate){ julian_of (day.value, month, year.value), 0 };
  if (year.n_digits != 2 && year.n_digits != 4)
    return (GsCountDate){ 0, 0 };
  return (GsCountDate){ **text == ':' && year.n_digits == 2 ? 0 : julian_of (year.value, month, day.value),
                        0 };
}

GsCountDate
gs_take_date (const char **text, GsDateOrder order)
{
  GsDigits first = gs_take_digits (text);
  char separator = **text;

  if (first.n_digits == 8)
    return (GsCountDate){ julian_of (first.value / 10000, first.value / 100 % 100, first.value % 100), 0 };
  if (first.n_digits == 0 || separator == '\0' || strchr ("/-._", separator) == NULL
      || !g_ascii_isdigit ((*text)[1]))
    return take_named_date (text, first);
  (*text)++;

  GsDigits second = gs_take_digits (text);

  if (**text != separator)
    return (GsCountDate){ 0, 0 };
  (*text)++;

  GsDigits third = gs_take_digits (text);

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

        *date = gs_take_date (&rest, order);
        if (date->julian != 0)
          return TRUE;
      }
  return FALSE;
}

GsDateOrder
gs_date_order_of (const char *text)
{
  const char *rest = text;
  GsDigits first = gs_take_digits (&rest);

  if (first.n_digits == 0 || first.n_digits > 2 || (*rest != '/' && *rest != '-')
      || !g_ascii_isdigit (rest[1]))
    return GS_DATE_ORDER_UNKNOWN;
  rest++;

  GsDigits second = gs_take_digits (&rest);

  if ((first.value > 12) == (second.value > 12) || gs_take_date (&text, GS_DATE_ORDER_UNKNOWN).julian == 0)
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
  if (number < GS_FIRST_SERIAL || number > GS_LAST_SERIAL)
    return gs_date_from_parts (floor (number / 10000), fmod (floor (number / 100), 100), fmod (number, 100),
                               date)
           && number > 19000000;
  *date = (GsCountDate){ GS_SERIAL_EPOCH_JULIAN + (guint32) number, 0 };
  return TRUE;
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

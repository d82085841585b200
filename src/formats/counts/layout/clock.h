/* Times and dates as counts spell them. */
#pragma once

#include <glib.h>

#define GS_MINUTES_PER_HOUR 60
#define GS_MINUTES_PER_HALF_DAY 720
#define GS_MINUTES_PER_DAY 1440

/* The order of 01/02/2026. */
typedef enum
{
  GS_DATE_ORDER_UNKNOWN,
  GS_DATE_ORDER_MONTH_FIRST,
  GS_DATE_ORDER_DAY_FIRST,
} GsDateOrder;

typedef struct
{
  guint32 julian;       /* as GDate counts; 0: no date */
  guint32 other_julian; /* with day and month swapped, where the order is unknown; else 0 */
} GsCountDate;

typedef struct
{
  guint minute;        /* of the day, up to 24:00 */
  guint length_min;    /* of a range; else 0 */
  gboolean is_certain; /* has AM or PM, or is a time that only a 24-hour clock shows */
  gboolean has_meridiem;
  gboolean is_padded; /* "04:00" */
  gboolean is_utc;
  GsCountDate date;
} GsClock;

/* How a column writes times as plain numbers. */
typedef enum
{
  GS_NUMERIC_TIME_NONE,
  GS_NUMERIC_TIME_HHMM,            /* 715 */
  GS_NUMERIC_TIME_DAYS,            /* a spreadsheet's 0.302083 or 46126.302083 */
  GS_NUMERIC_TIME_HOURS,           /* 7 or 7.25 */
  GS_NUMERIC_TIME_HOUR_DOT_MINUTE, /* 7.15 */
} GsNumericTime;

/* Reads "7:15", "7:15 a.m.", "7h15", "0700-0715", "7:00 to 7:15 PM", with or without a date. */
gboolean gs_clock_parse (const char *text, GsDateOrder order, GsClock *clock);
gboolean gs_clock_from_number (double number, GsNumericTime style, GsClock *clock);

/* Finds the first date in the text: "2026-04-14", "4/14/26", "14.04.2026", "Tuesday, April 14th, 2026". */
gboolean gs_date_find (const char *text, GsDateOrder order, GsCountDate *date);

/* 20260414, or a spreadsheet's 46126. */
gboolean gs_date_from_number (double number, GsCountDate *date);
gboolean gs_date_from_parts (double year, double month, double day, GsCountDate *date);

/* The order that a text such as "11/18/2025" proves, if any. */
GsDateOrder gs_date_order_of (const char *text);

typedef struct
{
  char text[16];
} GsClockText;

/* "07:15"; minutes past midnight start again from 00:00. */
GsClockText gs_clock_format (guint minute);

/* "2026-04-14", or as it was written where the order is unknown; "" for no date. */
GsClockText gs_date_format (GsCountDate date);

/* The date and time of each row of a table. */
#pragma once

#include "formats/counts/layout/panel.h"

typedef struct
{
  guint row;
  guint minute; /* from the midnight that starts `date`; a count that runs through one night passes 24:00 */
  guint length_min;     /* 0 unless the row says it */
  guint site_row;       /* the row whose cells name the site */
  gboolean is_repeated; /* an earlier row has the same time */
  GsCountDate date;
  GsClock clock; /* as written */
} GsRowTime;

typedef struct
{
  GArray *rows;         /* of GsRowTime, for the rows that have a time */
  gboolean moved_to_pm; /* times without AM or PM were taken to be after noon */
  gboolean is_utc;
  guint unreadable_row; /* the first with a botched time, or G_MAXUINT */
  guint untimed_row;    /* the first of several with counts but no time, or G_MAXUINT */
} GsRowTimes;

/* `date` holds for rows that have none; `says` is what the titles say of AM, PM and interval ends. The
 * caller unrefs `rows`. */
GsRowTimes gs_row_times_read (const GsView *view, const GsPanel *panel, GsSpan data, GsCountDate date,
                              guint says);

/* A table from 04:00 to 05:45 holds the afternoon if the one above starts, at `before`, with a bare 07:00. */
gboolean gs_row_times_hide_afternoon (const GsRowTimes *times, const GsRowTime *before);

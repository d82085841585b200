/* What stands around a table: its vehicle class, its site and its date. */
#pragma once

#include "formats/counts/layout/panel.h"

typedef struct
{
  /* The class, and an approach or a turn that holds for the whole table. All vehicles are GS_CLASSES_MOTOR.
   */
  GsWords words;
  const char *name; /* the title that gave the class, else the nearest, else NULL */
  GsCountDate date;
} GsTitles;

/* Follows the site from table to table. It changes when a key such as "Site Code" gets another value. */
typedef struct
{
  GHashTable *values; /* by key */
  char *name;         /* NULL until a title names one */
} GsSiteTracker;

void gs_site_tracker_init (GsSiteTracker *tracker);
void gs_site_tracker_clear (GsSiteTracker *tracker);

/* Reads the name of a sheet. */
GsTitles gs_titles_of_sheet (const GsView *view, GsSiteTracker *site);

/* Reads one cell as a title, but for its site. */
GsTitles gs_titles_of_text (const GsView *view, const char *text);

/* Reads the rows `above` a panel's data, but for its headings. Texts belong to the view's cells. */
GsTitles gs_titles_read (const GsView *view, const GsPanel *panel, const GsHeadingRows *heading_rows,
                         GsSpan above, GsSiteTracker *site);

/* Whether a row amid counts gives a new site or date, as "Site Code, 17" does. */
gboolean gs_row_is_site_or_date (const GsView *view, guint row);

/* Whether a row is a footnote such as "Volumes include heavy vehicles". */
gboolean gs_row_includes_heavy (const GsView *view, guint row, const GsRowSummary *summary);

/* The rows that head a table, and what they say about each column. */
#pragma once

#include "formats/counts/layout/view.h"

#define GS_MAX_HEADING_ROWS 12

typedef struct
{
  guint rows[GS_MAX_HEADING_ROWS]; /* from the lowest upward */
  guint n_rows;
  gboolean may_head_one_row;
} GsHeadingRows;

typedef struct
{
  GsWords words; /* with the headings that extend over the column from its left */
  GsWords own;   /* of the column's own cells */
  gboolean has_own;
  char *text;
  const char *site; /* where each column has its own; else NULL */
  GsCountDate date;
} GsHeading;

/* Whether a row could be one that names the columns of a count. */
gboolean gs_row_is_heading (const GsRowSummary *summary);

/* Looks upward from the end of `above`, passing over titles and rows of lane counts. */
GsHeadingRows gs_heading_rows_find (const GsView *view, GsSpan above);
gboolean gs_heading_rows_contain (const GsHeadingRows *rows, guint row);

/* Of GsHeading, one for each of `columns`. Headings extend to the right from `first_extending` on; what
 * stands left of that labels the row. The caller unrefs the array. */
GArray *gs_headings_read (const GsView *view, const GsHeadingRows *rows, GsSpan columns,
                          guint first_extending);
